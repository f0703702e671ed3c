package org.folga.exchange.internal.format.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.folga.core.CellAddress;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.exchange.Grid;

/** The lines of a text, with a look ahead. It counts rows, which may take several lines. */
final class Lines {

  static final int LONGEST_ROW = 1 << 20;

  private static final int SAMPLE = 1 << 16;
  private static final int MOST_LINES = 2 * Grid.MOST_ROWS;

  /** Lines are looked at again after each stray quote. This bounds their characters. */
  private static final long MOST_LOOKED_AHEAD = 4L * Grid.MOST_CHARACTERS;

  private final Reader reader;
  private final Location origin;
  private final char[] buffer = new char[SAMPLE];
  private final List<String> ahead = new ArrayList<>();
  private final String sample;
  private int position;
  private int end;
  private boolean afterReturn;
  private long lookedAhead;
  private int current;
  private int row = 1;

  Lines(Reader reader, Location origin) throws IOException {
    this.reader = reader;
    this.origin = origin;
    for (int count = 0; count >= 0 && end < SAMPLE; end += Math.max(0, count)) {
      count = reader.read(buffer, end, SAMPLE - end);
    }
    position = end > 0 && buffer[0] == '\uFEFF' ? 1 : 0;
    sample = new String(buffer, position, end - position);
  }

  /** The start of the text, without a byte-order mark. */
  String sample() {
    return sample;
  }

  /** The number, from 1, of the row that starts at the current line. */
  int row() {
    return row;
  }

  /** The current line or one after it; null past the end. */
  String peek(int distance) throws IOException {
    while (ahead.size() <= current + distance) {
      String line = read();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    String line = ahead.get(current + distance);
    lookedAhead += distance > 0 ? line.length() + 1 : 0;
    if (lookedAhead > MOST_LOOKED_AHEAD) {
      throw refusal(
          "doubtful-quote",
          "The text has too many quotes that may or may not open a cell.",
          "Remove the quotes that are ditto or inch marks.");
    }
    return line;
  }

  /** Moves past a row of so many lines, which have been looked at. */
  void endRow(int lines) {
    current += lines;
    if (2 * current >= ahead.size()) {
      ahead.subList(0, current).clear();
      current = 0;
    }
    if (row++ > MOST_LINES) {
      throw new InputException(
              origin,
              "The text has more than " + MOST_LINES + " lines, if only empty ones.",
              "Copy the part that you need to a file of its own.")
          .coded("too-large");
    }
  }

  /** An error in the current row. */
  InputException refusal(String code, String cause, String cure) {
    Location place = origin.then(Location.cell(CellAddress.ofRow("", row), "row " + row));
    return new InputException(place, cause, cure).coded(code);
  }

  private String read() throws IOException {
    StringBuilder start = null;
    while (position < end || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int from = position;
      while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      String part = new String(buffer, from, position - from);
      if (position < end) {
        afterReturn = buffer[position++] == '\r';
        return start == null ? part : start.append(part).toString();
      }
      start = (start == null ? new StringBuilder() : start).append(part);
      if (start.length() > LONGEST_ROW) {
        throw refusal(
            "too-large",
            "The row is longer than " + LONGEST_ROW + " characters.",
            "Put each row of the table on a line of its own.");
      }
    }
    return start == null || start.isEmpty() ? null : start.toString();
  }

  private boolean fill() throws IOException {
    position = 0;
    end = Math.max(0, reader.read(buffer));
    return end > 0;
  }
}
