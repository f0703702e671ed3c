package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.QuantityUnit;

/** Questions about the units in a budget as they were typed, in which an empty one is none. */
final class UnitLabels {
  private static final List<String> KINDS = WORDS.words("known-unit");

  private UnitLabels() {}

  /** Whether a text is a unit, and neither a remark nor a slip of the keyboard. */
  static boolean isUnit(String text) {
    return !text.matches("[-1()]*")
        && KINDS.stream().anyMatch(kind -> factor(text, kind).isPresent());
  }

  /** The share of a value that one per cent or one ppm is; empty for any other unit. */
  static Optional<Double> share(String unit) {
    return isUnit(unit) ? factor(unit, "1").stream().boxed().findFirst() : Optional.empty();
  }

  /** Whether two units are temperatures, and may count from different zeros. */
  static boolean areOtherTemperatures(String first, String second) {
    return factor(first, "K").isPresent()
        && !second.isEmpty()
        && !QuantityUnit.parse(first).equals(QuantityUnit.parse(second));
  }

  /** What turns a difference in one unit into another; empty if they are not known to be alike. */
  static OptionalDouble factor(String from, String to) {
    if (from.equals(to)) {
      return OptionalDouble.of(1);
    }
    return from.isEmpty() || to.isEmpty()
        ? OptionalDouble.empty()
        : QuantityUnit.parse(from).factorTo(QuantityUnit.parse(to));
  }
}
