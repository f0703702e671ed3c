package org.folga.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Problems;
import org.folga.model.Elements;
import org.folga.model.Study;

/**
 * Chapters bound together.
 *
 * @param title usually the name of the study
 * @param description a paragraph about the study; may be empty
 * @param problems those that belong to no section, such as how a table was read
 * @param chapters the results
 */
public record Report(
    String title, String description, List<Problem> problems, List<Chapter> chapters) {

  /** Keeps its own copies of the lists. */
  public Report {
    problems = List.copyOf(problems);
    chapters = List.copyOf(chapters);
  }

  /** A report on a study, headed by its name and note. */
  public static Report of(Study study, List<Problem> problems, List<Chapter> chapters) {
    return new Report(
        Elements.name(study), Objects.requireNonNullElse(study.getNote(), ""), problems, chapters);
  }

  /** This report with further problems before its own. */
  public Report noting(List<Problem> notes) {
    return new Report(
        title, description, Stream.concat(notes.stream(), problems.stream()).toList(), chapters);
  }

  /** This report with the file that it was read from added to the place of each error. */
  public Report from(Path file) {
    UnaryOperator<List<Problem>> place =
        list ->
            list.stream()
                .map(each -> each.isError() ? each.at(Location.of(file.toString())) : each)
                .toList();
    UnaryOperator<Section> placed =
        section ->
            new Section(
                section.title(),
                section.conclusion(),
                place.apply(section.problems()),
                section.blocks());
    return new Report(
        title,
        description,
        place.apply(problems),
        chapters.stream()
            .map(
                chapter ->
                    new Chapter(chapter.sections().stream().map(placed).toList(), chapter.data()))
            .toList());
  }

  /** The sections of all chapters. */
  public List<Section> sections() {
    return chapters.stream().flatMap(chapter -> chapter.sections().stream()).toList();
  }

  /** The problems of the report and of its sections, each once. */
  public List<Problem> allProblems() {
    return Problems.once(
        Stream.concat(
                problems.stream(),
                sections().stream().flatMap(section -> section.problems().stream()))
            .toList());
  }

  /** The problems that no section shows. */
  public List<Problem> generalProblems() {
    Set<Problem> shown =
        sections().stream()
            .flatMap(section -> section.problems().stream())
            .collect(Collectors.toSet());
    return Problems.once(
        problems.stream()
            .filter(problem -> !shown.contains(problem) && !isToldByAVerdict(problem))
            .toList());
  }

  /** Whether a verdict already says this warning of the study as a whole, word for word. */
  public boolean isToldByAVerdict(Problem problem) {
    return !problem.isError()
        && !problem.code().isEmpty()
        && problems.contains(problem)
        && sections().stream()
            .flatMap(section -> section.conclusion().stream())
            .anyMatch(conclusion -> conclusion.explanation().contains(problem.advice()));
  }

  /** Whether any section came to the given outcome. */
  public boolean concludes(Conclusion.Outcome outcome) {
    return sections().stream()
        .flatMap(section -> section.conclusion().stream())
        .anyMatch(conclusion -> conclusion.outcome() == outcome);
  }
}
