package org.folga.exchange.internal.format.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.exchange.Grid;

/** Takes a text from its bytes to its grid. */
public final class TextReader {

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?[,;\\t ]*+(?=[\\r\\n])");

  private TextReader() {}

  /**
   * Reads a file.
   *
   * @param stated its character set, if the user has named it
   * @throws InputException if it is no table, too large, or not in that character set
   */
  public static Grid read(byte[] content, Optional<Charset> stated, Location origin)
      throws IOException {
    Encoding encoding = InputException.located(origin, () -> Encoding.of(content, stated));
    var grid = new Grid.Builder(origin, "");
    encoding.assumption().ifPresent(grid::note);
    try (Reader text = encoding.reader()) {
      return read(text, grid, origin);
    }
  }

  /** Reads text that is already decoded. */
  public static Grid read(Reader text, Location origin) throws IOException {
    return read(text, new Grid.Builder(origin, ""), origin);
  }

  private static Grid read(Reader text, Grid.Builder grid, Location origin) throws IOException {
    var lines = new Lines(text, origin);
    String sample = lines.sample();
    OtherFormats.refuse(sample, origin);
    Matcher declaration = DECLARATION.matcher(sample);
    if (declaration.lookingAt()) {
      lines.peek(0);
      lines.endRow(1);
      new SeparatedRows(lines, declaration.group(1).charAt(0)).addTo(grid);
    } else if (MarkdownRows.recognises(sample)) {
      new MarkdownRows(lines).addTo(grid);
    } else {
      char separator = Separators.find(sample);
      Optional<SpacedRows> spaced =
          Separators.isIncidental(separator, sample) ? SpacedRows.find(sample) : Optional.empty();
      if (spaced.isPresent()) {
        spaced.get().addTo(lines, grid);
      } else {
        new SeparatedRows(lines, separator).addTo(grid);
      }
    }
    return grid.build();
  }
}
