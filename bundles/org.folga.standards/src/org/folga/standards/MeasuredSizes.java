package org.folga.standards;

import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.ReadingSet;

/**
 * Ties the measured values, samples and series of a dimension to the limits that they were taken
 * against.
 */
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
    Optional<String> former = limits(dimension);
    change.run();
    before.ifPresent(dimension::setMeasuredAgainst);
    if (former.isPresent() && !former.equals(limits(dimension))) {
      Elements.study(dimension).stream()
          .flatMap(MeasuredSizes::readingSets)
          .filter(set -> set.getDimension() == dimension && isFilled(set))
          .forEach(set -> keepWith(set, former.get()));
    }
  }

  private static Stream<ReadingSet> readingSets(Study study) {
    return Stream.concat(
        study.getProcessSamples().stream(),
        study.getInspections().stream().flatMap(piece -> piece.getSeries().stream()));
  }

  private static boolean isFilled(ReadingSet set) {
    return set.getReadings() != null && !set.getReadings().isBlank()
        || set instanceof ProcessSample sample && sample.getMean() != null;
  }

  /** Records the limits that a sample or a series was taken against, unless it has a record. */
  public static void keepWith(ReadingSet set, String limits) {
    String kept = recorded(set).orElse(limits);
    if (set instanceof ProcessSample sample) {
      sample.setMeasuredAgainst(kept);
    } else if (set instanceof MeasurementSeries series) {
      series.setMeasuredAgainst(kept);
    }
  }

  private static Optional<String> recorded(ReadingSet set) {
    String text = null;
    if (set instanceof ProcessSample sample) {
      text = sample.getMeasuredAgainst();
    } else if (set instanceof MeasurementSeries series) {
      text = series.getMeasuredAgainst();
    }
    return Optional.ofNullable(text).filter(any -> !any.isBlank());
  }

  /** The limits that a sample or a series was taken against, if its dimension now has others. */
  public static Optional<String> formerLimits(ReadingSet set) {
    return recorded(set)
        .filter(
            text ->
                Optional.ofNullable(set.getDimension())
                    .flatMap(MeasuredSizes::limits)
                    .filter(present -> !present.equals(text))
                    .isPresent());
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
