package org.folga.core;

import java.util.Optional;
import org.folga.core.internal.notation.CalloutParser;
import org.folga.core.internal.notation.Links;

/** A size as the user wrote it, before any standard has been looked up. */
public sealed interface TypedSize {

  /**
   * Reads a size as on a drawing: {@code 20}, {@code 20 ±0.1}, {@code 20 +0.1/-0.05}, {@code
   * 19.9..20.1}, {@code 3X ⌀20 H7}, {@code 30° ±0.5°}, or any other {@link Callout} that can be a
   * link of a chain. A basic size is exact: {@code 15 BSC} is 15 ±0. Deviations are taken as they
   * stand, however large; for what a user has typed, {@link #parse(String, Unit)} questions them.
   *
   * @throws InputException for anything else; with the code {@link Callout#NOT_A_LINK} for a
   *     callout of another kind, such as a one-sided limit or a thread
   */
  static TypedSize parse(String text) {
    return Links.size(CalloutParser.parseTrusting(text), text);
  }

  /**
   * Likewise, but refuses deviations that look like micrometres, as {@link Callout#parse} does.
   *
   * @param surroundings the unit that applies where none is typed, or {@link Unit#NONE}
   */
  static TypedSize parse(String text, Unit surroundings) {
    return Links.size(Callout.parse(text, surroundings), text);
  }

  /** The nominal size. */
  double nominal();

  /** The unit typed with it, or {@link Unit#NONE}. */
  Unit unit();

  /** A nominal alone, whose tolerance must come from elsewhere. */
  record Bare(double nominal, Unit unit) implements TypedSize {}

  /** A size with its deviations, or with its limits. */
  record Toleranced(Size size, Unit unit) implements TypedSize {
    @Override
    public double nominal() {
      return size.nominal();
    }
  }

  /**
   * A nominal with an ISO 286 tolerance class such as {@code H7}, which is not yet checked.
   *
   * @param restated the deviations or limits that follow the class in brackets, as in {@code 25 H7
   *     (+0.021/0)}. Whoever looks the class up must see that they agree
   */
  record Classed(double nominal, String toleranceClass, Unit unit, Optional<Limits> restated)
      implements TypedSize {

    /** A class without figures in brackets. */
    public Classed(double nominal, String toleranceClass, Unit unit) {
      this(nominal, toleranceClass, unit, Optional.empty());
    }

    /** This class at another nominal or in another unit. */
    public Classed at(double newNominal, Unit newUnit) {
      return new Classed(newNominal, toleranceClass, newUnit, restated);
    }
  }
}
