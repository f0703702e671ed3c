package org.folga.exchange.internal.format.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;

/**
 * A sheet as the workbook stores it.
 *
 * @param rows those that are not empty, from the top
 * @param conditional the ranges in which a conditional format may change what a cell means
 */
record StoredSheet(
    List<StoredRow> rows, BitSet hiddenColumns, List<CellRange> merges, List<String> conditional) {

  StoredSheet() {
    this(new ArrayList<>(), new BitSet(), new ArrayList<>(), new ArrayList<>());
  }

  int lastRow() {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).number();
  }

  Optional<StoredCell> at(int row, int column) {
    int low = 0;
    int high = column < Grid.MOST_COLUMNS ? rows.size() - 1 : -1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int number = rows.get(middle).number();
      if (number == row) {
        return rows.get(middle).at(column);
      } else if (number < row) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return Optional.empty();
  }
}
