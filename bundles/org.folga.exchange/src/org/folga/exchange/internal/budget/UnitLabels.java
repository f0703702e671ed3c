package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.folga.core.Unit;

/** What can be known of the units in a budget, which may be those of any quantity. */
final class UnitLabels {
  private static final Map<String, Double> PREFIXES =
      Map.of(
          "p", 1e-12, "n", 1e-9, "µ", 1e-6, "μ", 1e-6, "u", 1e-6, "m", 1e-3, "h", 1e2, "k", 1e3,
          "M", 1e6, "G", 1e9);
  private static final Map<String, Double> SHARES = Map.of("%", 1e-2, "ppm", 1e-6);
  private static final Set<String> KELVIN_STEPS = Set.of("°C", "ºC", "℃");
  private static final List<String> SI_UNITS = WORDS.words("si-unit");
  private static final List<String> OTHER_UNITS = WORDS.words("other-unit");

  /** A unit as so many of a base unit. */
  private record Multiple(double size, String base) {}

  private UnitLabels() {}

  /** Whether a text is a unit, and neither a remark nor a slip of the keyboard. */
  static boolean isUnit(String text) {
    return multiple(text).isPresent() || OTHER_UNITS.contains(text);
  }

  /** The share of a value that one per cent or one ppm is; empty for any other unit. */
  static Optional<Double> share(String unit) {
    return Optional.ofNullable(SHARES.get(unit));
  }

  /** Whether a unit is a temperature from another zero than that of the kelvin. */
  static boolean isCelsius(String unit) {
    return KELVIN_STEPS.contains(unit);
  }

  /** What turns a difference in one unit into another; empty if they are not known to be alike. */
  static OptionalDouble factor(String from, String to) {
    if (from.equals(to)) {
      return OptionalDouble.of(1);
    }
    Optional<Multiple> source = multiple(from);
    Optional<Multiple> target = multiple(to);
    return source.isPresent() && target.isPresent() && source.get().base.equals(target.get().base)
        ? OptionalDouble.of(source.get().size / target.get().size)
        : OptionalDouble.empty();
  }

  private static Optional<Multiple> multiple(String text) {
    if (SI_UNITS.contains(text) || isCelsius(text)) {
      return Optional.of(new Multiple(1, isCelsius(text) ? "K" : text));
    }
    Optional<Unit> own = text.isEmpty() ? Optional.empty() : Unit.find(text);
    if (own.isPresent()) {
      Unit base = own.get().isAngle() ? Unit.RADIAN : Unit.METRE;
      return Optional.of(new Multiple(own.get().convert(1, base), base.symbol()));
    }
    if (text.length() > 1
        && PREFIXES.containsKey(text.substring(0, 1))
        && SI_UNITS.contains(text.substring(1))) {
      return Optional.of(new Multiple(PREFIXES.get(text.substring(0, 1)), text.substring(1)));
    }
    return share(text).map(size -> new Multiple(size, "1"));
  }
}
