package org.folga.exchange.internal.region;

import java.util.BitSet;
import java.util.List;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;

/** Checks that a row which is named like a total is one, and no record with an unlucky name. */
final class Totals {
  /** The share by which a total may differ from the sum, since it is often rounded. */
  private static final double ROUNDING = 0.005;

  private final Grid grid;
  private final RowShape shape;
  private final BitSet sinceTotal = new BitSet();
  private final double[] grandSums;

  Totals(Grid grid, RowShape shape) {
    this.grid = grid;
    this.shape = shape;
    grandSums = new double[shape.width()];
  }

  /** Takes note of a row of data. */
  void count(int index) {
    sinceTotal.set(index);
  }

  /**
   * What to tell the user of a row that is labelled as a total.
   *
   * @param sure whether its formulas or its place leave no doubt
   */
  Problem judge(int index, List<Cell> row, String label, boolean sure, RowAdvice advice) {
    Location location = grid.location(index);
    boolean summed = isSummed(row);
    if (sure || !shape.fillsKnownColumns(row) || summed && !shape.hasWordsOfData(row)) {
      return Problem.note(location, "This row was taken for a total, and not read.")
          .coded("total-row");
    }
    String name = Words.quote(label);
    if (!shape.hasData() || shape.hasWordsOfData(row)) {
      return Problem.error(
              location,
              "The row " + name + " is named like a total, but filled in like the other rows.",
              "Say whether it is a total or a record (%s or %s)."
                  .formatted(
                      advice.option(index, RowRole.TOTAL), advice.option(index, RowRole.DATA)))
          .coded("doubtful-row");
    }
    return Problem.warning(
            location,
            "The row "
                + name
                + " was taken for a total and not read, though not all its values are sums.",
            "If it is no total, say so (" + advice.option(index, RowRole.DATA) + ").")
        .coded("total-row");
  }

  /** Whether each known column holds the sum since the last total, or that of all rows. */
  private boolean isSummed(List<Cell> row) {
    double[] sums = new double[grandSums.length];
    sinceTotal.stream()
        .forEach(
            index -> {
              List<Cell> cells = grid.row(index);
              for (int column = 0; column < sums.length; column++) {
                sums[column] += Numbers.tryParse(Cells.at(cells, column).text()).orElse(0);
              }
            });
    sinceTotal.clear();
    boolean summed = true;
    for (int column = 0; column < sums.length; column++) {
      grandSums[column] += sums[column];
      Cell cell = Cells.at(row, column);
      if (shape.isKnown(column) && Cells.startsWithNumber(cell)) {
        double value = Numbers.tryParse(cell.text()).orElse(Double.NaN);
        summed &=
            Math.min(Math.abs(value - sums[column]), Math.abs(value - grandSums[column]))
                <= ROUNDING * Math.abs(value) + 1e-9;
      }
    }
    return summed;
  }
}
