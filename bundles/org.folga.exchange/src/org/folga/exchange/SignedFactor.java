package org.folga.exchange;

import java.util.Optional;
import org.folga.core.Words;
import org.folga.exchange.internal.chain.CellWords;

/** Reads a direction or a sensitivity: a sign, an arrow, a word, a number or a fraction. */
public final class SignedFactor {
  private SignedFactor() {}

  /** The factor that a text stands for, if any. */
  public static Optional<Double> find(String text) {
    return CellWords.direction(text);
  }

  /** The factor in a cell that must not be empty. */
  public static double of(Row row, Column column) {
    return row.parse(column, SignedFactor::find)
        .orElseThrow(
            () ->
                row.error(
                    column,
                    Words.quote(row.text(column)) + " is neither a sign nor a factor.",
                    "Write +, - or a number."));
  }
}
