package org.folga.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.model.StudyFiles;
import org.folga.report.Block;
import org.folga.report.Chapter;
import org.folga.report.Report;
import org.folga.report.ReportSection;
import org.folga.report.Reports;
import org.folga.report.Section;
import org.folga.synthesis.Optimality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Spoils the examples at random, and gives each to every check and every section of the report. For
 * a longer run, set the system property {@code folga.mutants} to the number for each example.
 */
class SenselessStudiesTest {
  private static final int MUTANTS = Integer.getInteger("folga.mutants", 12);
  private static final AnalysisOptions OPTIONS = new AnalysisOptions(500, 1, 1);
  private static final Duration HANG = Duration.ofMinutes(1);
  private static final Pattern FOR_NOBODY =
      Pattern.compile(
          "\\b(?:NaN|Infinity|null|Optional\\w*)\\b|\\w+Impl@|\\w(?:Exception|Error)\\b|undefined"
              + " %");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      return files.filter(StudyFiles::isStudy).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachGivesAResultOrALocatedError(Path example) throws IOException {
    for (int seed = 0; seed < MUTANTS; seed++) {
      List<String> changes = new ArrayList<>();
      Study study = mutant(example, seed, changes);
      try {
        assertTimeoutPreemptively(HANG, () -> examine(study));
      } catch (RuntimeException | AssertionError e) {
        fail("Seed " + seed + ", " + changes, e);
      }
    }
  }

  /** Faults that longer runs have found, each as the one change that shows it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          five-parts   | max="0.65"                | max="1e300"                             | too great to compute with
          five-parts   | formula="1.5/(T/2)^3"     | formula="1/T" minWidth="1e300"          | The least width
          shaft-end    | uncertainty="0.02"        | uncertainty="1e300"                     | too large to compute with
          """)
  void aHugeFigureIsExplainedInWords(String example, String text, String spoilt, String words)
      throws IOException {
    String saved = Files.readString(Path.of("../../examples", example + ".folga"));
    assertTrue(saved.contains(text));
    assertSays(saved.replace(text, spoilt), words);
  }

  @Test
  void aSelectionWhoseSumOverflowsIsExplained() throws IOException {
    assertSays(
        Files.readString(Path.of("../../examples/three-lathes.folga"))
            .replace("quantity=\"dimension1\"", "quantity=\"dimension1\" sensitivity=\"1e300\"")
            .replaceAll(" functionalLimit=\"[^\"]*\"", "")
            .replaceAll("holds=\"0.00([247])\"", "holds=\"$1e10\""),
        "Infeasible");
  }

  private static void assertSays(String study, String words) throws IOException {
    var in = new ByteArrayInputStream(study.getBytes(StandardCharsets.UTF_8));
    Report report = examine(StudyFiles.read(in, Location.UNKNOWN));
    String all = Reports.standard().text(report) + report.allProblems();
    assertTrue(all.contains(words), all);
  }

  @Test
  void aSearchWithoutABoundStatesNoGap() {
    assertEquals(Optimality.FEASIBLE, Optimality.within(12, Double.NEGATIVE_INFINITY));
  }

  /** An example with one to three changes, as it comes back from a file. */
  static Study mutant(Path example, int seed, List<String> changes) throws IOException {
    Study study = StudyFiles.load(example);
    long start = 1_000_003L * example.getFileName().toString().hashCode() + seed;
    var mutations = new Mutations(study, new Random(new SplittableRandom(start).nextLong()));
    for (int i = 0; i <= seed % 3; i++) {
      changes.add(mutations.apply());
    }
    var bytes = new ByteArrayOutputStream();
    StudyFiles.write(study, bytes);
    return StudyFiles.read(new ByteArrayInputStream(bytes.toByteArray()), Location.UNKNOWN);
  }

  static Report examine(Study study) {
    List<Problem> problems = new ArrayList<>();
    Components.services(StudyCheck.class).forEach(check -> problems.addAll(check.check(study)));
    List<Chapter> chapters = new ArrayList<>();
    for (ReportSection section : Components.services(ReportSection.class)) {
      try {
        section.write(study, OPTIONS, Progress.NONE).ifPresent(chapters::add);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    Report report = Report.of(study, problems, chapters);
    for (Problem problem : report.allProblems()) {
      assertReadable(problem.message());
      assertFalse(
          problem.isError() && (problem.location().text().isEmpty() || problem.cure().isEmpty()),
          () -> "No place or no cure: " + problem.message());
    }
    assertReadable(Reports.standard().text(report));
    assertReadable(Reports.standard().json(report).replace("null", ""));
    for (Section section : report.sections()) {
      for (Block block : section.allBlocks()) {
        if (block instanceof Block.Figure figure) {
          assertReadable(figure.caption() + " " + figure.drawing().get().toSvg());
        } else if (!(block instanceof Block.Calculation)) {
          assertReadable(block.toString());
        }
      }
    }
    return report;
  }

  private static void assertReadable(String text) {
    Matcher word = FOR_NOBODY.matcher(text);
    if (word.find()) {
      fail(
          text.substring(Math.max(0, word.start() - 80), Math.min(text.length(), word.end() + 40)));
    }
  }
}
