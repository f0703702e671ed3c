package org.folga.report;

import java.nio.file.Path;
import java.util.List;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.model.Study;
import org.folga.report.internal.ReportService;

/** The service that compiles reports and writes them out. */
public interface Reports {

  /** The formats alone, for use without a framework: it has no sections to compile. */
  static Reports standard() {
    return new ReportService();
  }

  /**
   * Everything that a study holds, by every {@link ReportSection}, with the problems of every
   * {@link org.folga.model.StudyCheck}. A section that throws is reported, and harms no other.
   * Nothing may change the study meanwhile, so an editor passes a copy.
   */
  Report compile(Study study, AnalysisOptions options, Progress progress);

  /** The file endings that {@link #save} knows, such as {@code .html}. */
  List<String> extensions();

  /**
   * Checks, before any long work, that a file is named for a known format.
   *
   * @throws InputException if it is not
   */
  void checkName(Path file);

  /**
   * Writes a report atomically, in the format that the file's ending names.
   *
   * @throws InputException if there is no such format, or the file cannot be written
   */
  void save(Report report, Path file);

  /**
   * Like {@link #save}, and returns warnings of what the file cannot show, such as characters that
   * no font has.
   */
  default List<Problem> export(Report report, Path file) {
    save(report, file);
    return List.of();
  }

  /** The report for a terminal: conclusions and main tables, without figures and problems. */
  String text(Report report);

  /** The data of all chapters side by side, and the problems, as one JSON object. */
  String json(Report report);
}
