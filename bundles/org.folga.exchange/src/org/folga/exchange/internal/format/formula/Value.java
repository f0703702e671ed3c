package org.folga.exchange.internal.format.formula;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;

/** What a cell holds or a formula gives. */
public sealed interface Value {

  /** An empty cell, or an argument that is left out. */
  Value BLANK = new Blank();

  /** A finite number. */
  record Numeric(double number) implements Value {}

  /** A text, which may be empty. */
  record Text(String text) implements Value {}

  /** TRUE or FALSE. */
  record Logical(boolean truth) implements Value {}

  /** An error such as {@code #DIV/0!}. */
  record Failure(String code) implements Value {}

  /** See {@link #BLANK}. */
  record Blank() implements Value {}

  /**
   * A range of cells, or an array. A cell is calculated only when it is asked for.
   *
   * @param byIndex the values, row after row
   */
  record Area(int rows, int columns, IntFunction<Value> byIndex) implements Value {

    int size() {
      return rows * columns;
    }

    Value at(int row, int column) {
      return byIndex.apply(row * columns + column);
    }

    Area row(int row) {
      return new Area(1, columns, column -> at(row, column));
    }

    Area column(int column) {
      return new Area(rows, 1, row -> at(row, column));
    }

    boolean hasShapeOf(Area other) {
      return rows == other.rows && columns == other.columns;
    }

    List<Value> values() {
      return new AbstractList<>() {
        @Override
        public Value get(int index) {
          return byIndex.apply(index);
        }

        @Override
        public int size() {
          return Area.this.size();
        }
      };
    }
  }
}
