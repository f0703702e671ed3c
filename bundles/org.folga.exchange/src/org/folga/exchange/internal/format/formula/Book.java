package org.folga.exchange.internal.format.formula;

import java.util.Optional;

/** The workbook as its formulas see it. Sheets and columns count from 0, and rows from 1. */
public interface Book {

  /**
   * The value of a cell.
   *
   * @throws NotCalculable if it has none that can be trusted
   */
  Value value(int sheet, int row, int column);

  /** The sheet of a name, in any letter case. */
  Optional<Integer> sheet(String name);

  /** The formula that a defined name stands for on a sheet. */
  Optional<String> definition(String name, int sheet);

  /** The last row of a sheet that holds anything. */
  int lastRow(int sheet);
}
