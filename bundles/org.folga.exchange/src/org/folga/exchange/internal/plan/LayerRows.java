package org.folga.exchange.internal.plan;

import static org.folga.exchange.internal.plan.PlanColumns.GREATEST_STOCK;
import static org.folga.exchange.internal.plan.PlanColumns.KIND;
import static org.folga.exchange.internal.plan.PlanColumns.LEAST_STOCK;
import static org.folga.exchange.internal.plan.PlanColumns.OPERATION;
import static org.folga.exchange.internal.plan.PlanColumns.WORDS;

import java.util.List;
import java.util.Optional;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.LayerKind;

/** Tells a row that makes a coating or a case from one that cuts, and reads the stock of both. */
record LayerRows(Lengths lengths) {

  /** The layer that a word for an operation names. */
  static Optional<LayerKind> named(String word) {
    return WORDS.topicOf("layer.", word).map(LayerKind::get);
  }

  /** A row makes a layer if its kind or its operation says so, or if its stock is negative. */
  LayerKind kind(Row row) {
    return stated(row).orElseGet(() -> isNegative(row) ? LayerKind.COATING : LayerKind.NONE);
  }

  /** Reads the limits on the stock of a cut, or on what is left of a layer. */
  void readStock(Row row, Cut cut) {
    if (!isNegative(row)) {
      cut.setLeastStock(isNumber(row, LEAST_STOCK) ? lengths.length(row, LEAST_STOCK) : null);
      cut.setGreatestStock(lengths.length(row, GREATEST_STOCK));
      return;
    }
    double first = thickness(row, LEAST_STOCK);
    double second = thickness(row, GREATEST_STOCK);
    cut.setLeastStock(Math.min(first, second));
    cut.setGreatestStock(Math.max(first, second));
    if (stated(row).isEmpty()) {
      lengths
          .table()
          .note(
              Problem.note(
                      row.location(LEAST_STOCK),
                      "The stock is negative, so this row adds a coating, %s to %s thick on each side."
                          .formatted(
                              Numbers.plain(cut.getLeastStock()),
                              Numbers.plain(cut.getGreatestStock())))
                  .coded("coating"));
    }
  }

  private static Optional<LayerKind> stated(Row row) {
    return row.has(KIND) ? named(row.text(KIND)) : named(row.text(OPERATION));
  }

  private boolean isNegative(Row row) {
    return List.of(LEAST_STOCK, GREATEST_STOCK).stream()
        .anyMatch(column -> isNumber(row, column) && row.number(column, lengths.unit()) < 0);
  }

  private static boolean isNumber(Row row, Column column) {
    String text = row.text(column);
    return !Words.key(text).isEmpty() && !WORDS.has("solid", text);
  }

  private double thickness(Row row, Column column) {
    if (!isNumber(row, column) || row.number(column, lengths.unit()) > 0) {
      throw row.error(
          column == LEAST_STOCK || row.has(column) ? column : LEAST_STOCK,
          "A negative stock is a layer that is added, but only one of its limits is negative.",
          "For a coating, give both limits with a minus sign, or write \"plating\" as the kind."
              + " For a cut, leave out the sign.");
    }
    return Math.abs(Double.parseDouble(Numbers.plain(row.number(column, lengths.unit()))));
  }
}
