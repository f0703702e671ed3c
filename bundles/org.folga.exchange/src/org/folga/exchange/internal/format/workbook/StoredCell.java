package org.folga.exchange.internal.format.workbook;

/**
 * A cell that is not empty, as the workbook stores it.
 *
 * @param column from 0
 * @param style its index among the {@link Styles}
 * @param struck whether all of it is struck out
 */
record StoredCell(int column, Type type, String text, int style, boolean struck) {

  /** What the text of a cell is. */
  enum Type {
    NUMBER,
    /** A number that a formula adds up from the rows above. */
    SUM,
    TEXT,
    /** What the cell shows, which is not the text that a formula would get from it. */
    RICH_TEXT,
    /** {@code true} or {@code false}. */
    LOGICAL,
    /** A date by ISO 8601. */
    DATE,
    ERROR,
    /** The index of a formula among the {@link Formulas} that are to be calculated. */
    PENDING,
    /** A formula that has no value. */
    UNCALCULATED
  }

  StoredCell with(Type newType, String newText) {
    return new StoredCell(column, newType, newText, style, struck);
  }
}
