package org.folga.core;

import org.folga.core.internal.notation.CalloutParser;

/**
 * Both limits in one field: {@code 0.1..0.5}, {@code min 0.1}, or any other {@link Callout} that
 * has limits.
 */
public final class LimitsNotation {
  private static final String CURE = "Write them like 0.1..0.5, 0.3 ±0.2, min 0.1 or max 0.5.";

  private LimitsNotation() {}

  /** The text that {@link #parse} reads back; empty for no limits. */
  public static String format(Limits limits) {
    if (limits.hasMin()) {
      return limits.hasMax()
          ? Numbers.plain(limits.min()) + ".." + Numbers.plain(limits.max())
          : "min " + Numbers.plain(limits.min());
    }
    return limits.hasMax() ? "max " + Numbers.plain(limits.max()) : "";
  }

  /**
   * The limits that were typed, converted to a unit if they name another; none for an empty text.
   *
   * @throws InputException if the text does not state limits
   */
  public static Limits parse(String entry, Unit unit) {
    if (Numbers.normalise(entry).isEmpty()) {
      return Limits.NONE;
    }
    Callout callout = CalloutParser.parseLimits(entry, unit, CURE);
    Limits limits = callout.limits();
    if (!limits.isStated()) {
      throw new InputException(Words.quote(entry) + " does not say where the limits lie.", CURE)
          .coded(Callout.BAD_SIZE);
    }
    if (callout instanceof Callout.Quantity quantity && unit != Unit.NONE) {
      throw new InputException(
              "%s is in %s, not in %s."
                  .formatted(Words.quote(entry), quantity.unitLabel(), unit.symbol()),
              CURE)
          .coded(Callout.BAD_SIZE);
    }
    return new Limits(
        convert(limits.min(), callout.unit(), unit), convert(limits.max(), callout.unit(), unit));
  }

  private static double convert(double value, Unit from, Unit to) {
    return Double.isFinite(value) ? Numbers.parse(Numbers.plain(from.convert(value, to))) : value;
  }
}
