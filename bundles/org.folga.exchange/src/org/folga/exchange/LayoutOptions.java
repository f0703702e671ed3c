package org.folga.exchange;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Words;

/**
 * What the user has decided about where a table lies on its sheet.
 *
 * @param range the only cells to read
 * @param transposed whether the headings run down a column, with a column for each record
 * @param rows the roles of rows, by the number that a spreadsheet shows. In a transposed table a
 *     number stands for a column, from 1 for A
 */
public record LayoutOptions(
    Optional<CellRange> range, Optional<Boolean> transposed, Map<Integer, RowRole> rows) {
  /** Nothing is decided. */
  public static final LayoutOptions AUTOMATIC =
      new LayoutOptions(Optional.empty(), Optional.empty(), Map.of());

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?:([1-9]\\d{0,6})(?:[-:]([1-9]\\d{0,6}))?+|([A-Za-z]{1,3})) *+= *+(.++)");

  /** Keeps its own copy of the roles. */
  public LayoutOptions {
    rows = Map.copyOf(rows);
  }

  /** These options with the only cells to read, or with all again. */
  public LayoutOptions withRange(Optional<CellRange> cells) {
    return new LayoutOptions(cells, transposed, rows);
  }

  /** These options with the way that the table runs, or with that left to be found. */
  public LayoutOptions withTransposed(Optional<Boolean> decision) {
    return new LayoutOptions(range, decision, rows);
  }

  /** These options with the role of one more row. */
  public LayoutOptions withRow(int number, RowRole role) {
    Map<Integer, RowRole> more = new TreeMap<>(rows);
    more.put(number, role);
    return new LayoutOptions(range, transposed, more);
  }

  /**
   * These options with a role written like {@code 7=ignore} or {@code 7-9=ignore}, or like {@code
   * C=ignore} for a transposed table.
   *
   * @throws InputException if it has another form
   */
  public LayoutOptions withRow(String assignment) {
    Matcher parts = ASSIGNMENT.matcher(assignment.strip());
    if (!parts.matches()) {
      throw new InputException(
          Words.quote(assignment) + " does not give a row a role.",
          "Write it like 7=ignore, 7-9=ignore or 12=requirement.");
    }
    RowRole role = RowRole.named(parts.group(4));
    int first =
        parts.group(3) == null
            ? Integer.parseInt(parts.group(1))
            : CellRange.parse(parts.group(3)).firstColumn() + 1;
    int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
    Map<Integer, RowRole> more = new TreeMap<>(rows);
    for (int number = Math.min(first, last);
        number <= Math.min(Math.max(first, last), Grid.MOST_ROWS);
        number++) {
      more.put(number, role);
    }
    return new LayoutOptions(range, transposed, more);
  }
}
