package org.folga.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.CellAddress;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.UserFiles;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.report.Chapter;
import org.folga.report.Data;
import org.folga.report.Report;
import org.folga.report.ReportSection;
import org.folga.report.Reports;
import org.folga.report.internal.pdf.PdfFormat;
import org.folga.report.internal.xlsx.XlsxFormat;
import org.osgi.service.component.ComponentServiceObjects;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gathers the registered checks and sections, which are loaded only when a study is compiled. */
@Component
public final class ReportService implements Reports {

  private static final List<ReportFormat> FORMATS =
      List.of(new HtmlFormat(), new PdfFormat(), new XlsxFormat());

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<ComponentServiceObjects<StudyCheck>> checks = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<ComponentServiceObjects<ReportSection>> sections =
      new CopyOnWriteArrayList<>();

  @Override
  public Report compile(Study study, AnalysisOptions options, Progress progress) {
    List<Problem> problems = new ArrayList<>();
    for (StudyCheck check :
        load(checks).stream()
            .sorted(Comparator.comparing(each -> each.getClass().getName()))
            .toList()) {
      guarded(check, problems, () -> problems.addAll(check.check(study)));
    }
    Map<Integer, List<ReportSection>> ordered = new TreeMap<>();
    for (ReportSection section : load(sections)) {
      guarded(
          section,
          problems,
          () -> ordered.computeIfAbsent(section.order(), order -> new ArrayList<>()).add(section));
    }
    List<Chapter> chapters = new ArrayList<>();
    for (ReportSection section : ordered.values().stream().flatMap(List::stream).toList()) {
      guarded(
          section,
          problems,
          () -> section.write(study, options, progress).ifPresent(chapters::add));
    }
    if (chapters.isEmpty() && problems.isEmpty()) {
      problems.add(
          Problem.warning(
              Location.UNKNOWN,
              "The study holds nothing to work out.",
              "Add a chain or another task to it."));
    }
    return Report.of(study, problems, chapters);
  }

  @Override
  public List<String> extensions() {
    return FORMATS.stream().map(ReportFormat::extension).toList();
  }

  @Override
  public void checkName(Path file) {
    format(file);
  }

  @Override
  public void save(Report report, Path file) {
    export(report, file);
  }

  @Override
  public List<Problem> export(Report report, Path file) {
    ReportFormat format = format(file);
    List<Problem> warnings = new ArrayList<>();
    UserFiles.write(file, out -> warnings.addAll(format.write(report, out)));
    return warnings.stream().map(warning -> warning.at(Location.of(file.toString()))).toList();
  }

  @Override
  public String text(Report report) {
    return TerminalText.of(report);
  }

  @Override
  public String json(Report report) {
    var all = new Data();
    report.chapters().forEach(chapter -> all.putAll(chapter.data()));
    return all.put("problems", report.allProblems().stream().map(ReportService::data).toList())
        .toJson();
  }

  private static Data data(Problem problem) {
    CellAddress address = problem.location().cell().orElse(CellAddress.ofSheet(""));
    boolean hasRow = address.row().isPresent();
    boolean hasColumn = address.column().isPresent();
    return new Data()
        .put("severity", problem.severity().name().toLowerCase(Locale.ROOT))
        .put("place", problem.location().text())
        .put("cause", problem.cause())
        .put("cure", problem.cure())
        .put("code", problem.code().isEmpty() ? null : problem.code())
        .put("sheet", address.sheet().isEmpty() ? null : address.sheet())
        .put("row", hasRow ? address.row().getAsInt() : null)
        .put("column", hasColumn ? CellAddress.letters(address.column().getAsInt()) : null)
        .put("cell", hasRow && hasColumn ? address.reference() : null);
  }

  private ReportFormat format(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return FORMATS.stream()
        .filter(format -> name.endsWith(format.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Location.of(file.toString()),
                    "The ending of this name is not that of a report.",
                    "End it in " + String.join(" or ", extensions()) + "."));
  }

  /** The services that can be started. The framework releases them with this component. */
  private static <T> List<T> load(List<ComponentServiceObjects<T>> references) {
    return references.stream()
        .map(ComponentServiceObjects::getService)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Keeps the failure of one service from harming the rest of the report. */
  private static void guarded(Object service, List<Problem> problems, Runnable work) {
    try {
      work.run();
    } catch (InputException e) {
      problems.addAll(e.problems());
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      Location place = Location.of(service.getClass().getName());
      String cause = "It failed, so its part of the report is missing: " + e + ".";
      // A gap left by Folga itself must fail a check; an add-on's must not.
      problems.add(
          place.text().matches("org\\.folga\\.\\w+\\.internal\\..*")
              ? Problem.error(place, cause, "Report this fault in Folga.")
              : Problem.warning(place, cause, "Tell the maker of its bundle, or remove it."));
    }
  }
}
