package org.folga.synthesis.internal.allocation;

import org.folga.core.Distribution;

/** The shape of a distribution: its deviations from the mean, in sigmas, by normal score. */
final class QuantileTable {
  private static final int STEPS = 240;
  private static final double REACH = 6;
  private static final Distribution NORMAL = Distribution.normal(0, 1);

  private final double[] deviations = new double[STEPS + 1];

  QuantileTable(Distribution distribution) {
    for (int i = 0; i <= STEPS && distribution.sigma() > 0; i++) {
      deviations[i] =
          distribution.isNormal()
              ? score(i)
              : (distribution.quantile(NORMAL.cumulative(score(i))) - distribution.mean())
                  / distribution.sigma();
    }
  }

  private static double score(int step) {
    return REACH * (2.0 * step / STEPS - 1);
  }

  /** The deviation that is as rare as a normal score. */
  double at(double score) {
    double place = Math.max(0, Math.min(STEPS - 1e-9, (score / REACH + 1) * STEPS / 2));
    int below = (int) place;
    return deviations[below] + (place - below) * (deviations[below + 1] - deviations[below]);
  }

  /** The mean deviation once each value is weighted by {@code exp(tilt * deviation)}. */
  double tiltedMean(double tilt) {
    double top = tilt * deviations[tilt > 0 ? STEPS : 0];
    double weights = 0;
    double sum = 0;
    for (int i = 0; i <= STEPS; i += 2) {
      double weight = Math.exp(tilt * deviations[i] - top - score(i) * score(i) / 2);
      weights += weight;
      sum += weight * deviations[i];
    }
    return sum / weights;
  }
}
