package org.folga.exchange.internal.format.formula;

import java.util.List;

/** A formula, or a part of one. */
public sealed interface Expression {

  /** A number, text, truth value, error or array that is written out. */
  record Constant(Value value) implements Expression {}

  /** A defined name. */
  record Name(String name) implements Expression {}

  /** An operator between two operands. A minus sign and a percent sign are written as one too. */
  record Operation(String operator, Expression left, Expression right) implements Expression {}

  /** A function, by its name in capitals. */
  record Call(String function, List<Expression> arguments) implements Expression {}

  /**
   * A cell or a range.
   *
   * @param sheet its name; empty for the sheet of the formula
   */
  record Reference(String sheet, Corner first, Corner last) implements Expression {}

  /**
   * A corner of a range.
   *
   * @param row from 1, or 0 for a whole column
   * @param column from 0
   * @param fixedRow whether a dollar sign keeps the row when the formula is copied
   * @param fixedColumn likewise for the column
   */
  record Corner(int row, int column, boolean fixedRow, boolean fixedColumn) {

    int rowAt(Place place) {
      return fixedRow || row == 0 ? row : row + place.rowShift();
    }

    int columnAt(Place place) {
      return fixedColumn ? column : column + place.columnShift();
    }
  }
}
