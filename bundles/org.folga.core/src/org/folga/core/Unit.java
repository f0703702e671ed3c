package org.folga.core;

import java.util.Optional;
import org.folga.core.internal.notation.Scale;

/** The unit in which a value was typed. */
public enum Unit {
  /** Not stated: the value is in the unit of its surroundings. */
  NONE("", 1),
  MILLIMETRE("mm", 1),
  MICROMETRE("µm", 1e-3),
  INCH("in", 25.4),
  DEGREE("°", Math.PI / 180),
  RADIAN("rad", 1),
  CENTIMETRE("cm", 10),
  METRE("m", 1000);

  private final String symbol;
  private final double inBaseUnits;

  Unit(String symbol, double inBaseUnits) {
    this.symbol = symbol;
    this.inBaseUnits = inBaseUnits;
  }

  /**
   * The unit that a symbol or name stands for, in any letter case and width. A capital M is none:
   * on a drawing it is a thread or the maximum material condition.
   */
  public static Optional<Unit> find(String text) {
    for (Unit unit : values()) {
      if (unit != NONE && unit.symbol.equals(text)) {
        return Optional.of(unit);
      }
    }
    return Scale.unitNamed(text);
  }

  /** The symbol; empty for {@link #NONE}. */
  public String symbol() {
    return symbol;
  }

  /** Whether this unit measures lengths. */
  public boolean isLength() {
    return this != NONE && !isAngle();
  }

  /** Whether this unit measures angles. */
  public boolean isAngle() {
    return this == DEGREE || this == RADIAN;
  }

  /** This unit if it is stated, otherwise the given one. */
  public Unit or(Unit fallback) {
    return this == NONE ? fallback : this;
  }

  /**
   * Converts a value from this unit. Where either unit is {@link #NONE} the value is unchanged.
   *
   * @throws InputException between a length and an angle
   */
  public double convert(double value, Unit target) {
    if (this == target || this == NONE || target == NONE) {
      return value;
    }
    if (isAngle() != target.isAngle()) {
      throw new InputException(
          "A value in " + symbol + " cannot be expressed in " + target.symbol + ".",
          "Keep lengths and angles apart, or relate them by a formula.");
    }
    return value * inBaseUnits / target.inBaseUnits;
  }

  /** A formatted number followed by this unit: {@code 12.5 mm}, {@code 30°}. */
  public String label(String number) {
    return this == NONE || this == DEGREE ? number + symbol : number + " " + symbol;
  }
}
