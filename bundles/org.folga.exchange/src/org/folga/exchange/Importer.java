package org.folga.exchange;

import java.io.IOException;
import java.util.List;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.exchange.internal.format.CsvImporter;
import org.folga.exchange.internal.format.XlsxImporter;

/**
 * A file format. Register one as an OSGi service, and every command and import that takes a table
 * takes this format too. An importer delivers only cells: headings, numbers and units are then
 * understood as in any other table. For a format that is no table, make up a row of headings such
 * as {@code name}, {@code size} and {@code direction}.
 */
public interface Importer {

  /** Folga's own formats, for use without a framework. */
  static List<Importer> standard() {
    return List.of(new XlsxImporter(), new CsvImporter());
  }

  /** What a file dialog calls the format. */
  String name();

  /** The endings of its files' names, in lower case and with their dot. */
  List<String> extensions();

  /** Whether a file with one of the endings really has this format, judged by its content. */
  default boolean recognises(byte[] content) {
    return true;
  }

  /**
   * The sheets of a file, at least one.
   *
   * @param origin the file, for {@link Grid.Builder} and for messages
   * @throws InputException if the file is damaged
   */
  List<Grid> read(byte[] content, Location origin) throws IOException;

  /**
   * The sheets of a file, for a format that heeds the user's options or reads files beside it. This
   * is the method that Folga calls.
   */
  default List<Grid> read(SourceFile file) throws IOException {
    return read(file.content(), file.origin());
  }
}
