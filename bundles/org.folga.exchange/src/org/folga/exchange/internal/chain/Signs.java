package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.ADDING;
import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.SENSITIVITY;
import static org.folga.exchange.internal.chain.DimensionColumns.SUBTRACTING;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.model.design.Dimension;
import org.folga.standards.Tolerances;

/** Reads the directions of the rows in turn, and watches for the usual slips in them. */
final class Signs {

  private static final Pattern NO_ENTRY = Pattern.compile("[-–—]|0(?:[.,]0++)?+");

  private final Table table;
  private final List<String> unstated = new ArrayList<>();
  private boolean anyPositive;

  Signs(Table table) {
    this.table = table;
  }

  static boolean isStated(Row row) {
    return row.has(DIRECTION)
        || row.has(SENSITIVITY)
        || hasEntry(row, ADDING)
        || hasEntry(row, SUBTRACTING);
  }

  /**
   * Whether a cell of the sizes that add or subtract is filled in: forms fill the other with 0 or a
   * dash.
   */
  static boolean isEntry(Cell cell) {
    return !cell.isEmpty() && !NO_ENTRY.matcher(cell.text()).matches();
  }

  static boolean hasEntry(Row row, Column column) {
    return row.has(column) && isEntry(Cell.of(row.text(column)));
  }

  /** The direction of a row times its sensitivity. */
  static double of(Row row) {
    if (hasEntry(row, ADDING) && hasEntry(row, SUBTRACTING)) {
      throw row.error(
          SUBTRACTING,
          "The row both adds and subtracts.",
          "Empty one of the two cells, or give each size a row of its own.");
    }
    double direction =
        hasEntry(row, SUBTRACTING) ? -Math.abs(factor(row, DIRECTION)) : factor(row, DIRECTION);
    double sensitivity = factor(row, SENSITIVITY);
    if (direction < 0 && sensitivity < 0) {
      throw row.error(
          SENSITIVITY,
          "Both the direction and the sensitivity are negative.",
          "Put the sign in one of them.");
    }
    return direction * sensitivity;
  }

  private static double factor(Row row, Column column) {
    if (!row.has(column)) {
      return 1;
    }
    return row.parse(
        column,
        text ->
            CellWords.direction(text)
                .orElseThrow(
                    () ->
                        new InputException(
                            Words.quote(text) + " is not a direction.",
                            "Write + or -, or a factor such as -0.5.")));
  }

  /** Takes a row into the sum. */
  void add(Row row, Dimension dimension, double sensitivity) {

    anyPositive |= isStated(row) && sensitivity > 0;
    if (!isStated(row) && !table.interpretation().row(row.index()).evidence().isChosen()) {
      unstated.add(Integer.toString(row.line()));
    }
    if (dimension.getNominal() < 0 && sensitivity < 0) {
      table.note(
          Problem.warning(
                  row.location(),
                  "Both the size and the direction are negative, so the row adds.",
                  "If it should subtract, put the sign in one of them.")
              .coded("doubled-sign"));
    } else if (dimension.getNominal() < 0
        && Tolerances.size(dimension).filter(size -> size.upper() != -size.lower()).isPresent()) {
      table.note(
          Problem.warning(
                  row.location(),
                  "The size is negative, and its deviations were added to it as they are: "
                      + Tolerances.size(dimension).orElseThrow().limits().describe(Unit.NONE)
                      + ".",
                  "For a size that subtracts, give it as on the drawing, with the direction -1.")
              .coded("negative-size"));
    }
  }

  /** Says which rows were taken as positive, where other rows say so themselves. */
  void finish() {
    if (anyPositive && !unstated.isEmpty()) {
      table.note(
          Problem.warning(
                  table.location(DIRECTION),
                  "No direction is given in "
                      + (unstated.size() == 1 ? "row " : "rows ")
                      + Words.list(unstated)
                      + ", so + was taken.",
                  "Fill it in, or delete a row that is no dimension.")
              .coded("no-direction"));
    }
  }
}
