package org.folga.core.internal.units;

import java.util.List;

/**
 * A part of a formula, with what is known of its unit.
 *
 * @param step the step that holds its value
 * @param unit the unit of that value, as far as the inputs state it
 * @param knowledge how far that can be trusted
 * @param factors the typed numbers that multiply it, among which may be a conversion by hand
 * @param name the first input in it, for messages; empty if it has none
 */
record Part(int step, Powers unit, Knowledge knowledge, List<Double> factors, String name) {

  /** How well the unit is known, best first. */
  enum Knowledge {
    /** Every input states its unit. */
    FIRM,
    /** A typed number multiplies it, which may stand for a lever or a coefficient. */
    SCALED,
    /** It is one input that states no unit, or a sum of such. */
    UNSTATED,
    /** Such an input multiplies it. */
    UNKNOWN;

    Knowledge times(Knowledge other) {
      Knowledge worse = compareTo(other) > 0 ? this : other;
      return worse == UNSTATED ? UNKNOWN : worse;
    }
  }

  /** Whether it is a number without a unit, which takes that of what it is added to. */
  boolean isBare() {
    return name.isEmpty() && unit.equals(Powers.ONE);
  }

  boolean isKnown() {
    return knowledge == Knowledge.FIRM || knowledge == Knowledge.SCALED;
  }

  /** A value made from this one, which the typed numbers no longer multiply. */
  Part giving(int result, Powers resultUnit) {
    return new Part(result, resultUnit, knowledge, List.of(), name);
  }

  Part with(int otherStep, Powers otherUnit) {
    return new Part(otherStep, otherUnit, knowledge, factors, name);
  }
}
