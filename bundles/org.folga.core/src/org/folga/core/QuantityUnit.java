package org.folga.core;

import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.internal.units.Powers;
import org.folga.core.internal.units.UnitNames;

/**
 * The unit of any quantity: {@code mm}, {@code °F}, {@code %}, {@code N/mm²}, {@code µm/(m·K)}.
 * {@link Unit} has only those of a drawing. {@link UnitFormula} takes them through a formula.
 */
public final class QuantityUnit {

  /** No unit was stated. */
  public static final QuantityUnit UNSTATED = new QuantityUnit(Optional.empty(), "");

  private final Optional<Powers> powers;
  private final String symbol;

  private QuantityUnit(Optional<Powers> powers, String symbol) {
    this.powers = powers;
    this.symbol = symbol;
  }

  /**
   * The unit that a text names; {@link #UNSTATED} if it is blank or null. {@code 1} is the unit of
   * a plain number. An unknown word, such as {@code HRC}, is a unit that converts to no other.
   */
  public static QuantityUnit parse(String text) {
    return text == null || text.isBlank()
        ? UNSTATED
        : new QuantityUnit(Optional.of(UnitNames.parse(text)), text.strip());
  }

  /** A unit of a drawing. */
  public static QuantityUnit of(Unit unit) {
    return parse(unit.symbol());
  }

  static QuantityUnit of(Powers powers) {
    return new QuantityUnit(Optional.of(powers), powers.text());
  }

  /** How it is written; empty for {@link #UNSTATED}. */
  public String symbol() {
    return symbol;
  }

  /** Whether it is another than {@link #UNSTATED}. */
  public boolean isStated() {
    return powers.isPresent();
  }

  /** Whether it measures lengths. */
  public boolean isLength() {
    return powers.filter(Powers::isLength).isPresent();
  }

  /** Whether it measures angles. */
  public boolean isAngle() {
    return powers.filter(Powers::isAngle).isPresent();
  }

  /** The same as a unit of a drawing, or {@link Unit#NONE}. */
  public Unit drawingUnit() {
    return powers.flatMap(unit -> Unit.find(unit.text())).orElse(Unit.NONE);
  }

  /**
   * The factor that turns a value in this unit into one in another; nothing if they measure unlike
   * quantities, and 1 if either is unstated. Between temperatures it holds for differences only.
   */
  public OptionalDouble factorTo(QuantityUnit other) {
    if (powers.isEmpty() || other.powers.isEmpty()) {
      return OptionalDouble.of(1);
    }
    return powers.get().kind().equals(other.powers.get().kind())
        ? OptionalDouble.of(powers.get().factorTo(other.powers.get()))
        : OptionalDouble.empty();
  }

  Optional<Powers> powers() {
    return powers;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof QuantityUnit unit && powers.equals(unit.powers);
  }

  @Override
  public int hashCode() {
    return powers.hashCode();
  }

  @Override
  public String toString() {
    return symbol;
  }
}
