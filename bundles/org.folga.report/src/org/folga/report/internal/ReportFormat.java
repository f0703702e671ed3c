package org.folga.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.folga.core.Problem;
import org.folga.report.Report;

/** A kind of report file. */
public interface ReportFormat {

  /** The ending of the file's name, with its dot. */
  String extension();

  /**
   * Writes a report to a stream, which the caller closes, and returns warnings of what it cannot
   * show.
   */
  List<Problem> write(Report report, OutputStream out) throws IOException;
}
