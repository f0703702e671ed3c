package org.folga.standards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.TypedSize;
import org.folga.core.Unit;

/**
 * A hole and a shaft that were typed together, so that each helps to read the other.
 *
 * @param hole in millimetres
 * @param shaft in millimetres
 * @param unit the unit in which both were typed or taken; millimetres if they differ
 * @param remarks how they were understood, and what is odd about them
 */
public record TypedFit(FitMember hole, FitMember shaft, Unit unit, List<Problem> remarks) {

  private static final String FAR_APART = "nominals-far-apart";

  /** No hole is this many times its shaft, or the reverse: a unit or a decimal mark is wrong. */
  private static final double ABSURD_RATIO = 5;

  /** The loosest fits of ISO 286 and close clearance holes stay within this share of the size. */
  private static final double LOOSEST = 0.1;

  /** A press fit is a few thousandths of its size; this leaves room for plastics. */
  private static final double TIGHTEST = 0.03;

  private static final int DIGITS = 5;

  /** Keeps its own copy of the remarks. */
  public TypedFit {
    remarks = List.copyOf(remarks);
  }

  /**
   * Reads two sizes. If only one has a unit, the other is in that unit or in millimetres, whichever
   * makes the two sizes alike.
   *
   * @param holePlace where the hole was typed, for problems
   * @throws InputException if one is no toleranced length, or they are too far apart to be a fit
   */
  public static TypedFit parse(String hole, Location holePlace, String shaft, Location shaftPlace) {
    TypedSize typedHole = InputException.located(holePlace, () -> TypedSize.parse(hole, Unit.NONE));
    TypedSize typedShaft =
        InputException.located(shaftPlace, () -> TypedSize.parse(shaft, Unit.NONE));
    List<Problem> remarks = new ArrayList<>();
    Unit holeUnit = unit(typedHole, typedShaft, holePlace, remarks);
    Unit shaftUnit = unit(typedShaft, typedHole, shaftPlace, remarks);
    var mating =
        new Mating(
            InputException.located(holePlace, () -> FitMember.of(typedHole, holeUnit, true)),
            InputException.located(shaftPlace, () -> FitMember.of(typedShaft, shaftUnit, false)),
            Unit.MILLIMETRE);
    Optional<Problem> doubt = farApart(mating, Location.UNKNOWN);
    double ratio = mating.hole().size().nominal() / mating.shaft().size().nominal();
    if (doubt.isPresent() && Math.max(ratio, 1 / ratio) >= ABSURD_RATIO) {
      throw new InputException(doubt.get().cause(), doubt.get().cure()).coded(FAR_APART);
    }
    doubt.ifPresent(remarks::add);
    return new TypedFit(
        mating.hole(), mating.shaft(), holeUnit == shaftUnit ? holeUnit : Unit.MILLIMETRE, remarks);
  }

  /** The remarks, with the clearance of a mating of these parts in the unit that was typed. */
  public List<Problem> remarksOn(Mating mating) {
    if (unit == Unit.MILLIMETRE) {
      return remarks;
    }
    Limits clearance = mating.clearance();
    boolean pressed = clearance.max() <= 0;
    double factor = mating.unit().convert(pressed ? -1 : 1, unit);
    String least =
        Numbers.significant(factor * (pressed ? clearance.max() : clearance.min()), DIGITS);
    String most =
        Numbers.significant(factor * (pressed ? clearance.min() : clearance.max()), DIGITS);
    List<Problem> all = new ArrayList<>(remarks);
    all.add(
        Problem.note(
                Location.UNKNOWN,
                "The results are in mm. In the unit typed, the parts have %s of %s."
                    .formatted(
                        unit.label(least + ".." + most), pressed ? "interference" : "clearance"))
            .coded("unit-converted"));
    return all;
  }

  private static Unit unit(TypedSize size, TypedSize mate, Location place, List<Problem> remarks) {
    Unit other = mate.unit();
    if (size.unit() != Unit.NONE || !other.isLength() || other == Unit.MILLIMETRE) {
      return size.unit().or(Unit.MILLIMETRE);
    }
    double inSameUnit = Math.abs(Math.log(size.nominal() / mate.nominal()));
    double inMillimetres =
        Math.abs(Math.log(size.nominal() / other.convert(mate.nominal(), Unit.MILLIMETRE)));
    Unit taken = inSameUnit < inMillimetres ? other : Unit.MILLIMETRE;
    remarks.add(
        Problem.note(
                place,
                "It has no unit. It is taken as %s, which suits the other part's %s."
                    .formatted(
                        taken.label(Numbers.plain(size.nominal())),
                        other.label(Numbers.plain(mate.nominal()))))
            .coded("unit-assumed"));
    return taken;
  }

  /** A warning where the nominal sizes are too unlike for a fit. */
  static Optional<Problem> farApart(Mating mating, Location place) {
    double hole = mating.hole().size().nominal();
    double shaft = mating.shaft().size().nominal();
    if (hole - shaft <= LOOSEST * hole && shaft - hole <= TIGHTEST * hole) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.warning(
                place,
                "The hole is %s and the shaft %s, which is far apart for a fit."
                    .formatted(
                        mating.unit().label(Numbers.plain(hole)),
                        mating.unit().label(Numbers.plain(shaft))),
                "Check both sizes, and give each its unit, like 1.5 ±0.001 in.")
            .coded(FAR_APART));
  }
}
