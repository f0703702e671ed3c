package org.folga.exchange.internal.format.workbook;

import java.util.BitSet;
import java.util.List;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.format.workbook.StoredCell.Type;

/** Tells what the author of a sheet meant by striking out whole cells. */
final class StruckCells {

  /** For each column, the row of the heading from which all of it is struck out; otherwise 0. */
  private final int[] struckFrom = new int[Grid.MOST_COLUMNS];

  /** What is struck out of a row. */
  enum Extent {
    /** Nothing, or only some of its cells. */
    NOT_THE_ROW,
    /** All of it. */
    WHOLE_ROW,
    /** Its name and its numbers, but not an item number, a sign or a remark. */
    NAME_AND_NUMBERS
  }

  /** Finds the columns that are struck out from a heading to their end. */
  StruckCells(List<StoredRow> rows) {
    if (rows.stream().noneMatch(StoredRow::hasStruckCell)) {
      return;
    }
    var underHeading = new BitSet();
    var above = new BitSet();
    int previous = 0;
    for (StoredRow row : rows) {
      List<StoredCell> cells = filled(row.cells());
      if (row.number() > previous + 1) {
        above.clear();
      }
      for (StoredCell cell : cells) {
        int column = cell.column();
        if (!cell.struck()) {
          struckFrom[column] = 0;
          underHeading.clear(column);
        } else if (struckFrom[column] > 0) {
          underHeading.set(column);
        } else if (isWords(cell) && !above.get(column) && extent(cells) == Extent.NOT_THE_ROW) {
          struckFrom[column] = row.number();
        }
      }
      // A title above a heading does not make it part of a column.
      above.clear();
      if (cells.size() > 1) {
        cells.forEach(cell -> above.set(cell.column()));
      }
      previous = row.number();
    }
    for (int column = 0; column < struckFrom.length; column++) {
      struckFrom[column] = underHeading.get(column) ? struckFrom[column] : 0;
    }
  }

  /** Whether a cell belongs to a column that is struck out with its heading. */
  boolean isInStruckColumn(int row, StoredCell cell) {
    return struckFrom[cell.column()] > 0 && row >= struckFrom[cell.column()];
  }

  static Extent extent(List<StoredCell> row) {
    List<StoredCell> cells = filled(row);
    long struck = cells.stream().filter(StoredCell::struck).count();
    if (struck == cells.size()) {
      return struck == 0 ? Extent.NOT_THE_ROW : Extent.WHOLE_ROW;
    }
    boolean name =
        cells.stream()
            .filter(StruckCells::isWords)
            .findFirst()
            .filter(StoredCell::struck)
            .isPresent();
    List<StoredCell> numbers =
        cells.stream().skip(1).filter(cell -> !isWords(cell) && hasDigit(cell)).toList();
    return name && !numbers.isEmpty() && numbers.stream().allMatch(StoredCell::struck)
        ? Extent.NAME_AND_NUMBERS
        : Extent.NOT_THE_ROW;
  }

  /** Whether a cell is a remark: several words, to the right of all the numbers of its row. */
  static boolean isRemark(StoredCell cell, List<StoredCell> row) {
    List<StoredCell> numbers =
        row.stream().filter(other -> !isWords(other) && hasDigit(other)).toList();
    return isWords(cell)
        && cell.text().strip().contains(" ")
        && !numbers.isEmpty()
        && numbers.get(numbers.size() - 1).column() < cell.column();
  }

  private static List<StoredCell> filled(List<StoredCell> row) {
    return row.stream().filter(cell -> !cell.text().isBlank()).toList();
  }

  private static boolean isWords(StoredCell cell) {
    String text = cell.text().strip();
    return (cell.type() == Type.TEXT || cell.type() == Type.RICH_TEXT)
        && !text.isEmpty()
        && Character.isLetter(text.charAt(0))
        && "Øø".indexOf(text.charAt(0)) < 0;
  }

  private static boolean hasDigit(StoredCell cell) {
    return cell.text().chars().anyMatch(Character::isDigit);
  }
}
