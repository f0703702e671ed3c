package org.folga.standards;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.standards.internal.Lengths;

/**
 * A nominal size with the class of a hole, of a shaft, of both, or as yet of neither.
 *
 * @param nominal in millimetres, whatever the unit in which it was typed
 */
public record Designation(
    double nominal, Optional<ToleranceClass> hole, Optional<ToleranceClass> shaft) {

  /**
   * Reads {@code 25}, {@code 25 H7}, {@code 25 g6}, {@code ⌀25 H7/g6} or {@code 1 in H7g6}.
   *
   * @throws InputException for anything else, and for a class not defined at that size
   */
  public static Designation parse(String text) {
    Callout callout = Callout.tryParse(text).orElseThrow(Designation::notADesignation);
    if (callout instanceof Callout.Fit fit) {
      var classes =
          new FitClasses(
              ToleranceClass.parse(fit.holeClass()), ToleranceClass.parse(fit.shaftClass()));
      double nominal = millimetres(fit.value(), fit.unit());
      classes.at(nominal, Unit.MILLIMETRE);
      return of(nominal, classes);
    }
    if (!(callout instanceof Callout.Sized sized) || sized.size() instanceof TypedSize.Toleranced) {
      throw notADesignation();
    }
    TypedSize typed = sized.size();
    double nominal = millimetres(typed.nominal(), typed.unit());
    if (!(typed instanceof TypedSize.Classed classed)) {
      return new Designation(nominal, Optional.empty(), Optional.empty());
    }
    ToleranceClass first = ToleranceClass.parse(classed.toleranceClass());
    Tolerances.size(typed, Unit.MILLIMETRE);
    Optional<ToleranceClass> only = Optional.of(first);
    return new Designation(
        nominal, only.filter(ToleranceClass::isHole), only.filter(any -> !first.isHole()));
  }

  /** A fit at a nominal size in millimetres. */
  public static Designation of(double nominal, FitClasses classes) {
    return new Designation(nominal, Optional.of(classes.hole()), Optional.of(classes.shaft()));
  }

  private static double millimetres(double nominal, Unit unit) {
    return Lengths.positive(Lengths.toMillimetres(nominal, unit), "The nominal size");
  }

  private static InputException notADesignation() {
    return new InputException(
            "This is not a size with tolerance classes.", "Write it like 25 H7, 25 g6 or 25 H7/g6.")
        .coded(Callout.BAD_SIZE);
  }

  /** Whether there is no class yet. */
  public boolean isBare() {
    return hole.isEmpty() && shaft.isEmpty();
  }

  /** Both classes, if there are two. */
  public Optional<FitClasses> classes() {
    return hole.flatMap(first -> shaft.map(second -> new FitClasses(first, second)));
  }

  /** The designation as on a drawing, which {@link #parse} reads back. */
  @Override
  public String toString() {
    String classes =
        Stream.concat(hole.stream(), shaft.stream())
            .map(ToleranceClass::toString)
            .collect(Collectors.joining("/"));
    return (Numbers.plain(nominal) + " " + classes).strip();
  }
}
