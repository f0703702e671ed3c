package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.PROCESS;
import static org.folga.exchange.internal.chain.DimensionColumns.SENSITIVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.model.design.Dimension;
import org.folga.standards.Tolerances;

/** Reads the directions of the rows in turn, and watches for the usual slips in them. */
final class Signs {

  private static final Pattern CLOSING =
      Pattern.compile(
          "|(?:total|sum|soma|gesamt|gap|result|stack|clearance|closing|folga|holgura|juego|spiel|schlie|ergebnis).*");

  private final Table table;
  private final List<String> unstated = new ArrayList<>();
  private boolean anyPositive;
  private int count;
  private double signedSum;
  private double plainSum;

  Signs(Table table) {
    this.table = table;
  }

  static boolean isStated(Row row) {
    return row.has(DIRECTION) || row.has(SENSITIVITY);
  }

  /** The direction of a row times its sensitivity. */
  static double of(Row row) {
    double direction = factor(row, DIRECTION);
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

  /** Whether a row is the result of those above: unnamed or named so, unsigned, and their sum. */
  boolean closes(Row row, Optional<Double> nominal) {
    return count > 1
        && !isStated(row)
        && !row.has(PROCESS)
        && table.has(NAME)
        && CLOSING.matcher(Words.key(row.text(NAME))).matches()
        && nominal
            .filter(value -> isClose(value, signedSum) || isClose(value, plainSum))
            .isPresent();
  }

  /** Takes a row into the sum. */
  void add(Row row, Dimension dimension, double sensitivity) {
    count++;
    signedSum += sensitivity * dimension.getNominal();
    plainSum += dimension.getNominal();
    anyPositive |= isStated(row) && sensitivity > 0;
    if (!isStated(row)) {
      unstated.add(Integer.toString(row.line()));
    }
    if (dimension.getNominal() < 0 && sensitivity < 0) {
      table.note(
          Problem.warning(
              row.location(),
              "Both the size and the direction are negative, so the row adds.",
              "If it should subtract, put the sign in one of them."));
    } else if (dimension.getNominal() < 0
        && Tolerances.size(dimension).filter(size -> size.upper() != -size.lower()).isPresent()) {
      table.note(
          Problem.warning(
              row.location(),
              "The size is negative, and its deviations were added to it as they are: "
                  + Tolerances.size(dimension).orElseThrow().limits().describe(Unit.NONE)
                  + ".",
              "For a size that subtracts, give it as on the drawing, with the direction -1."));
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
              "Fill it in, or delete a row that is no dimension."));
    }
  }

  private boolean isClose(double nominal, double sum) {
    return Math.abs(nominal - sum) <= 1e-9 * Math.abs(plainSum);
  }
}
