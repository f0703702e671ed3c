package org.folga.exchange.internal.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Divides lines at a separator, in each of the two ways in which their quotes can be meant. */
final class Fields {

  private static final char QUOTE = '"';

  private final char separator;

  /**
   * The fields of a row.
   *
   * @param lines how many it takes
   * @param stray the first field with a quote that opens nothing, or -1
   */
  record Split(List<String> fields, int lines, int stray) {
    int width() {
      return fields.size();
    }
  }

  Fields(char separator) {
    this.separator = separator;
  }

  /**
   * Reads one line, in which a quote counts only if it is closed at the end of a field. Any other
   * is text.
   *
   * @param dittos whether a quote that is alone in its field is text too, even if it could be
   *     closed
   */
  Split ofLine(String line, boolean dittos) {
    List<String> fields = new ArrayList<>();
    int stray = -1;
    for (int start = 0; start <= line.length(); ) {
      int first = afterSpaces(line, start);
      int end = fieldEnd(line, first);
      if (isQuote(line, first)) {
        int close = dittos && endsField(line, first + 1) ? -1 : closingQuote(line, first + 1);
        if (close >= 0 && endsField(line, close + 1)) {
          fields.add(undoubled(line, first + 1, close));
          start = fieldEnd(line, close + 1) + 1;
          continue;
        }
        // A word in quotes at the start of a text, as in: "A" side.
        stray = stray < 0 && (close < 0 || close > end) ? fields.size() : stray;
      }
      fields.add(line.substring(first, end));
      start = end + 1;
    }
    return new Split(fields, 1, stray);
  }

  /**
   * Reads the current row by RFC 4180, so that a quoted field may go on over further lines.
   *
   * @return nothing if a quote is not closed at the end of a field, within the longest row
   */
  Optional<Split> ofRecord(Lines lines) throws IOException {
    List<String> fields = new ArrayList<>();
    String line = lines.peek(0);
    int taken = 1;
    int length = 0;
    for (int start = 0; start <= line.length(); ) {
      int from = afterSpaces(line, start);
      if (!isQuote(line, from)) {
        start = fieldEnd(line, from) + 1;
        fields.add(line.substring(from, start - 1));
        continue;
      }
      var field = new StringBuilder();
      int close = closingQuote(line, ++from);
      while (close < 0) {
        field.append(undoubled(line, from, line.length())).append('\n');
        length += line.length() + 1;
        line = length > Lines.LONGEST_ROW ? null : lines.peek(taken++);
        if (line == null) {
          return Optional.empty();
        }
        from = 0;
        close = closingQuote(line, 0);
      }
      if (!endsField(line, close + 1)) {
        return Optional.empty();
      }
      fields.add(field.append(undoubled(line, from, close)).toString());
      start = fieldEnd(line, close + 1) + 1;
    }
    return Optional.of(new Split(fields, taken, -1));
  }

  private static boolean isQuote(String line, int at) {
    return at < line.length() && line.charAt(at) == QUOTE;
  }

  private static String undoubled(String line, int from, int to) {
    return line.substring(from, to).replace("\"\"", "\"");
  }

  /** The next quote that is not doubled, or -1. */
  private static int closingQuote(String line, int from) {
    int quote = line.indexOf(QUOTE, from);
    while (quote >= 0 && isQuote(line, quote + 1)) {
      quote = line.indexOf(QUOTE, quote + 2);
    }
    return quote;
  }

  private int afterSpaces(String line, int from) {
    int at = from;
    while (at < line.length()
        && line.charAt(at) != separator
        && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  private boolean endsField(String line, int from) {
    int at = afterSpaces(line, from);
    return at == line.length() || line.charAt(at) == separator;
  }

  private int fieldEnd(String line, int from) {
    int end = line.indexOf(separator, from);
    return end < 0 ? line.length() : end;
  }
}
