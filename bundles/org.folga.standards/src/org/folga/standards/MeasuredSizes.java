package org.folga.standards;

import java.util.Optional;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.design.Dimension;

/** Ties the measured values of a dimension to the limits that they were taken against. */
public final class MeasuredSizes {

  private MeasuredSizes() {}

  /** Whether a dimension's distribution is that of measured values. */
  public static boolean hasReadings(Dimension dimension) {
    return DistributionFamily.MEASURED.equals(
            Words.key(String.valueOf(dimension.getDistribution())))
        && !dimension.getParameters().isEmpty();
  }

  /** The limits that its readings belong to: those recorded, or else its present ones. */
  public static Optional<String> takenAgainst(Dimension dimension) {
    return hasReadings(dimension)
        ? Optional.ofNullable(dimension.getMeasuredAgainst())
            .filter(text -> !text.isBlank())
            .or(() -> limits(dimension))
        : Optional.empty();
  }

  /** Records that its readings belong to its present limits. */
  public static void record(Dimension dimension) {
    dimension.setMeasuredAgainst(
        limits(dimension).filter(any -> hasReadings(dimension)).orElse(null));
  }

  /** Makes a change to its size. Its readings stay with the limits that they were taken against. */
  public static void revise(Dimension dimension, Runnable change) {
    Optional<String> before = takenAgainst(dimension);
    change.run();
    before.ifPresent(dimension::setMeasuredAgainst);
  }

  /** The recorded limits, if they are no longer its own. */
  public static Optional<String> formerLimits(Dimension dimension) {
    return Optional.ofNullable(dimension.getMeasuredAgainst())
        .filter(text -> !text.isBlank())
        .filter(text -> limits(dimension).filter(present -> !present.equals(text)).isPresent());
  }

  /** Whether its limits have changed since its readings were taken. */
  public static boolean isRevised(Dimension dimension) {
    return hasReadings(dimension) && formerLimits(dimension).isPresent();
  }

  /** Its present limits, as they would be recorded. */
  public static Optional<String> limits(Dimension dimension) {
    try {
      return Tolerances.size(dimension).map(size -> size.limits().describe(Unit.NONE));
    } catch (InputException faulty) {
      return Optional.empty();
    }
  }
}
