package org.folga.ui.internal.imports.model;

import org.folga.exchange.CellRange;

/**
 * A cell of a sheet, as a spreadsheet shows it.
 *
 * @param row from 1
 * @param column from 0 for column A
 */
public record SheetCell(int row, int column) {
  /** The first cell of a sheet. */
  public static final SheetCell A1 = new SheetCell(1, 0);

  /** The range of just this cell. */
  public CellRange asRange() {
    return new CellRange(row, column, row, column);
  }

  /** The same cell once rows and columns have changed places, if they do. */
  public SheetCell turnedIf(boolean transposed) {
    return transposed ? new SheetCell(column + 1, row - 1) : this;
  }
}
