package org.folga.exchange;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Words;

/**
 * A rectangle of cells, with all four bounds inside it. Rows count from 1, as a spreadsheet shows
 * them, and columns from 0.
 */
public record CellRange(int firstRow, int firstColumn, int lastRow, int lastColumn) {
  private static final int LAST_ROW = Integer.MAX_VALUE;
  private static final int LAST_COLUMN = 16_383;
  private static final int LETTERS = 26;
  private static final String CORNER = "\\$?+([A-Z]{0,3}+)\\$?+([1-9]\\d{0,6}+)?+";
  private static final Pattern NOTATION = Pattern.compile(CORNER + "(?::" + CORNER + ")?+");

  /** Every cell of a sheet. */
  public static final CellRange ALL = new CellRange(1, 0, LAST_ROW, LAST_COLUMN);

  /**
   * Reads {@code A13:H30}, whole rows such as {@code 13:30}, whole columns such as {@code B:F}, or
   * one cell such as {@code A13}, which stands for all that lies below it and to its right.
   *
   * @throws InputException for anything else
   */
  public static CellRange parse(String text) {
    Matcher corners = NOTATION.matcher(text.strip().toUpperCase(Locale.ROOT));
    if (text.isBlank() || !corners.matches() || text.strip().equals(":")) {
      throw new InputException(
          Words.quote(text) + " is not a range of cells.", "Write it like A13:H30, 13:30 or B:F.");
    }
    int top = row(corners.group(2), 1);
    int left = column(corners.group(1), 0);
    int bottom = row(corners.group(4), LAST_ROW);
    int right = column(corners.group(3), LAST_COLUMN);
    return new CellRange(
        Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right));
  }

  private static int row(String digits, int otherwise) {
    return digits == null ? otherwise : Integer.parseInt(digits);
  }

  private static int column(String letters, int otherwise) {
    return letters == null || letters.isEmpty()
        ? otherwise
        : letters.chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1) - 1;
  }

  /** Whether a cell lies inside. */
  public boolean contains(int row, int column) {
    return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
  }

  /** The same cells in a sheet whose rows and columns have changed places. */
  public CellRange transposed() {
    return new CellRange(firstColumn + 1, firstRow - 1, lastColumn + 1, lastRow - 1);
  }

  /** The notation that {@link #parse} reads back. */
  @Override
  public String toString() {
    String end =
        (lastColumn == LAST_COLUMN ? "" : Grid.letters(lastColumn))
            + (lastRow == LAST_ROW ? "" : lastRow);
    return Grid.letters(firstColumn) + firstRow + (end.isEmpty() ? "" : ":" + end);
  }
}
