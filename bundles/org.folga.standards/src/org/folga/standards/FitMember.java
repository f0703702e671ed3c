package org.folga.standards;

import java.util.Optional;
import org.folga.core.Distribution;
import org.folga.core.InputException;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.standards.internal.Lengths;

/**
 * The hole or the shaft of a fit.
 *
 * @param size its limits
 * @param toleranceClass the class that gives them, if one does
 * @param distribution how its size varies from part to part
 */
public record FitMember(
    Size size, Optional<ToleranceClass> toleranceClass, Distribution distribution) {

  /** A member made by a centred normal process with its limits at three sigma. */
  public static FitMember of(Size size) {
    return new FitMember(
        size, Optional.empty(), Distribution.normal(size.middle(), size.width() / 6));
  }

  /** Likewise, from a class; one that is not defined at the nominal is refused. */
  public static FitMember of(ToleranceClass toleranceClass, double nominal, Unit unit) {
    Size size = toleranceClass.size(nominal, unit);
    return new FitMember(size, Optional.of(toleranceClass), of(size).distribution());
  }

  /**
   * Reads a hole with a class or any other tolerance, into millimetres.
   *
   * @throws InputException if it is no toleranced length, or has the class of a shaft
   */
  public static FitMember parseHole(String text) {
    return of(TypedSize.parse(text, Unit.NONE), Unit.MILLIMETRE, true);
  }

  /** Likewise for a shaft. */
  public static FitMember parseShaft(String text) {
    return of(TypedSize.parse(text, Unit.NONE), Unit.MILLIMETRE, false);
  }

  /**
   * A hole or a shaft in millimetres, from a size that is in a given unit unless it has its own.
   */
  static FitMember of(TypedSize typed, Unit usualUnit, boolean hole) {
    Unit unit = typed.unit().or(usualUnit);
    double nominal =
        Lengths.positive(Lengths.toMillimetres(typed.nominal(), unit), "The nominal size");
    if (typed instanceof TypedSize.Toleranced given) {
      return of(Lengths.convert(given.size(), unit, Unit.MILLIMETRE));
    }
    if (!(typed instanceof TypedSize.Classed classed)) {
      throw new InputException(
          "It has no tolerance.", "Add a class or deviations, like 25 H7 or 25 0/-0.01.");
    }
    ToleranceClass toleranceClass = ToleranceClass.parse(classed.toleranceClass());
    if (toleranceClass.isHole() != hole) {
      throw new InputException(
          toleranceClass + " is the class of a " + (hole ? "shaft." : "hole."),
          "Write a hole in capitals, and a shaft in small letters.");
    }
    Tolerances.size(typed, unit); // Checks any figures in brackets.
    return of(toleranceClass, nominal, Unit.MILLIMETRE);
  }

  /** The size as on a drawing: {@code 25 H7 (+0.021/0)}. */
  public String describe(Unit unit) {
    return toleranceClass
        .map(known -> known.describe(size.nominal(), unit))
        .orElseGet(size::toString);
  }
}
