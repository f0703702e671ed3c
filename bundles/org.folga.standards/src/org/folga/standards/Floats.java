package org.folga.standards;

import java.util.Collection;
import java.util.Optional;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.FeatureSide;

/** Tells how often the fastener of a float is too large for its hole. */
public final class Floats {

  private static final int DIGITS = 3;

  /** Below this share, parts per million are easier to read than per cent. */
  private static final double RARE = 1e-4;

  private Floats() {}

  /**
   * A warning with the share of fasteners that do not enter, where the limits allow that. Holes and
   * fasteners are paired at random at 20 °C, each with the distribution of its dimension.
   *
   * @param families the distributions that the dimensions may name
   * @throws InputException if the float is faulty
   */
  public static Optional<Problem> interference(
      FastenerFloat play, Collection<DistributionFamily> families) {
    Limits clearance = GeometricLinks.clearance(play);
    if (clearance.min() >= 0) {
      return Optional.empty();
    }
    Unit unit = Elements.unit(play).or(Unit.MILLIMETRE);
    var mating =
        new Mating(
            Fits.member(play.getHole(), FeatureSide.INNER, unit, families),
            Fits.member(play.getFastener(), FeatureSide.OUTER, unit, families),
            unit);
    double share = mating.interferenceProbability();
    return Optional.of(
        Problem.warning(
                Elements.location(play),
                ("The largest fastener, %s, does not enter the smallest hole, %s. Paired at random,"
                        + " %s of the fasteners do not enter. Chains count them with no float.")
                    .formatted(
                        Numbers.plain(mating.shaftSize().limits().max()),
                        Numbers.plain(mating.holeSize().limits().min()),
                        share < RARE
                            ? Numbers.ppm(1e6 * share)
                            : Numbers.significant(100 * share, DIGITS) + " %"),
                "If all must enter, open the hole by %s."
                    .formatted(Elements.unit(play).label(Numbers.plain(-clearance.min()))))
            .coded("float-interference"));
  }
}
