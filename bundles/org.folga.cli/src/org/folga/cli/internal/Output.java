package org.folga.cli.internal;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Interpretation;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Report;
import org.folga.report.Reports;
import picocli.CommandLine.Option;

/** The options that every command has, and what they do with its report. */
final class Output {

  private static final Report NOTHING = new Report("", "", List.of(), List.of());

  private static final Pattern LONGEST_LINE = Pattern.compile("\\G(?=.{97})(.{1,95},) ");

  private final Reports reports;
  private final PrintStream out;
  private final PrintStream err;
  private final Set<String> interpretations = new LinkedHashSet<>();

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write a report, in the format that the file's ending names. May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--check", description = "Exit with status 1 unless every requirement is met.")
  private boolean check;

  @Option(names = "--help", usageHelp = true, description = "Show this help. So does -h.")
  boolean help;

  /** Whether the one JSON object is still to be printed. */
  private boolean jsonIsDue;

  /** What the command has found so far, which a failure in a later step does not take away. */
  private Report found = NOTHING;

  /** Whether JSON is wanted is told beforehand, for a line that cannot be parsed. */
  Output(Reports reports, PrintStream out, PrintStream err, boolean jsonIsWanted) {
    this.jsonIsDue = jsonIsWanted;
    this.reports = reports;
    this.out = out;
    this.err = err;
  }

  /** A problem as one line for standard error. */
  static String line(Problem problem) {
    return problem.severity().name().toLowerCase(Locale.ROOT)
        + ": "
        + Words.oneLine(problem.message());
  }

  /** The reports that were asked for, once their names are seen to be of known formats. */
  List<Path> reportFiles() {
    files.forEach(reports::checkName);
    return files;
  }

  /** Keeps how a table was understood, to be said before the results or after a refusal. */
  void interpreted(Path file, Interpretation table) {
    List<String> lines = table.summary();
    var text = new StringBuilder(Words.oneLine("Read " + file.getFileName() + ", " + lines.get(0)));
    lines.stream()
        .skip(1)
        .forEach(more -> text.append("\n  ").append(wrapped(Words.oneLine(more))));
    if (!json && table.grid().size() > 0) {
      interpretations.add(text.toString());
    }
  }

  /** A list, broken after a comma where it would pass the width of the other text. */
  private static String wrapped(String list) {
    return LONGEST_LINE.matcher(list).replaceAll("$1\n    ");
  }

  /** Prints a report, writes it where asked, and returns the exit status. */
  int show(Report result) {
    Report report = noteAnIdleCheck(result);
    found = report;
    jsonIsDue = json;
    if (!json) {
      if (!interpretations.isEmpty()) {
        out.println(String.join("\n", interpretations) + "\n");
      }
      out.println(reports.text(report));
    }
    interpretations.clear();
    report.allProblems().stream()
        .filter(problem -> json || !report.isToldByAVerdict(problem))
        .forEach(problem -> err.println(line(problem)));
    for (Path file : files) {
      List<Problem> warnings = reports.export(report, file);
      warnings.forEach(warning -> err.println(line(warning)));
      found = found.noting(warnings);
      if (!json) {
        out.println("Report written to " + file);
      }
    }
    finishJson(List.of());
    if (json && out.checkError()) {
      throw new InputException(
          Location.of("standard output"),
          "The JSON could not be written in full.",
          "Check that its disk has room, or that its reader takes it all.");
    }
    return ExitStatus.of(report, check);
  }

  /** Says why the command cannot go on. */
  void refuse(List<Problem> problems) {
    problems.forEach(problem -> err.println(line(problem)));
    interpretations.forEach(err::println);
    finishJson(problems);
  }

  /** Prints the JSON with some last problems, if it was asked for and has not been printed. */
  void finishJson(List<Problem> problems) {
    if (jsonIsDue) {
      Report report = found.noting(problems);
      found = NOTHING; // Should the results be too large to print, the refusal still can be.
      String text = reports.json(report);
      jsonIsDue = false;
      out.println(text);
    }
  }

  /** A check that had nothing to judge passes, which a script's author should know. */
  private Report noteAnIdleCheck(Report report) {
    boolean judged =
        Stream.of(Outcome.values())
            .anyMatch(outcome -> outcome != Outcome.NEUTRAL && report.concludes(outcome));
    return !check || judged
        ? report
        : report.noting(
            List.of(
                Problem.warning(
                        Location.of("--check"),
                        "No requirement is stated, so nothing was checked.",
                        "State the limits that must hold.")
                    .coded("nothing-checked")));
  }
}
