package org.folga.metrology.internal;

import java.util.Arrays;
import java.util.List;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.metrology.ProcessResult;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.ProcessSample;
import org.folga.standards.MeasuredSizes;
import org.folga.standards.Tolerances;

/** Gives a dimension the distribution of a measured process. */
final class Adoption {

  private static final int QUANTILES = 200;
  private static final int DIGITS = 6;

  private Adoption() {}

  /** Changes the dimension, once nothing can fail any more, and returns it. */
  static Dimension adopt(ProcessSample sample, boolean keepShape) {
    Dimension dimension = sample.getDimension();
    if (dimension == null) {
      throw new InputException("It names no dimension.", "Choose the one that was measured.");
    }
    if (MeasuredSizes.formerLimits(sample).isPresent()) {
      throw new InputException(
          "The readings were taken against %s, and do not stand for the revised size."
              .formatted(sample.getMeasuredAgainst()),
          "If they do stand for it, clear \"Measured against\" of the sample.");
    }
    var evaluation = new ProcessEvaluation(sample);
    ProcessResult result = evaluation.evaluate();
    double factor = result.specification().unit().convert(1, Elements.unit(dimension));
    if (keepShape) {
      List<Double> values =
          quantiles(evaluation.corrected(), result.specification().limits()).stream()
              .map(value -> tidy(factor * value, 2 * DIGITS))
              .toList();
      set(dimension, DistributionFamily.MEASURED, null, 0);
      dimension.getParameters().addAll(values);
    } else {
      double middle = Tolerances.size(dimension).map(Size::middle).orElse(dimension.getNominal());
      double sigma =
          result.overall().map(ProcessResult.Overall::sigma).orElse(result.sigmaWithin());
      set(
          dimension,
          null,
          tidy(factor * sigma, DIGITS),
          tidy(Numbers.sum(factor * result.mean(), -middle), DIGITS));
    }
    MeasuredSizes.record(dimension);
    return dimension;
  }

  /** Whether the measured values of a dimension all come from these readings. */
  static boolean cameFrom(Dimension dimension, Readings readings, Unit unit) {
    double factor = unit.convert(1, Elements.unit(dimension));
    double[] sorted = readings.stream().map(value -> factor * value).sorted().toArray();
    return dimension.getParameters().stream()
        .allMatch(
            value -> {
              double slack = 1e-9 * Math.abs(value);
              int found = Arrays.binarySearch(sorted, value - slack);
              int next = found < 0 ? -found - 1 : found;
              return next < sorted.length && sorted[next] <= value + slack;
            });
  }

  /** Thinning would lose a rare piece outside the limits, so the worst at each end is kept. */
  private static List<Double> quantiles(Readings readings, Limits limits) {
    if (readings.size() == 0) {
      throw new InputException(
          "A summary shows no shape.", "Give readings, or take the process as normal.");
    }
    double[] sorted = readings.stream().sorted().toArray();
    int count = Math.min(QUANTILES, sorted.length);
    double[] kept = new double[count];
    Arrays.setAll(kept, i -> sorted[(int) ((i + 0.5) * sorted.length / count)]);
    if (sorted[0] < limits.min() && kept[0] >= limits.min()) {
      kept[0] = sorted[0];
    }
    if (sorted[sorted.length - 1] > limits.max() && kept[count - 1] <= limits.max()) {
      kept[count - 1] = sorted[sorted.length - 1];
    }
    return Arrays.stream(kept).boxed().toList();
  }

  private static void set(Dimension dimension, String family, Double sigma, double shift) {
    dimension.setDistribution(family);
    dimension.getParameters().clear();
    dimension.setCp(null);
    dimension.setSigma(sigma);
    dimension.setShift(shift);
  }

  private static double tidy(double value, int digits) {
    return Numbers.parse(Numbers.significant(value, digits));
  }
}
