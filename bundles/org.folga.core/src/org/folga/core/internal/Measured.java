package org.folga.core.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.folga.core.Distribution;

/** The empirical distribution of measured values: each is as likely as any other. */
final class Measured implements Distribution {

  private final double[] sorted;
  private final double mean;
  private final double sigma;

  Measured(double[] values) {
    sorted = values.clone();
    Arrays.sort(sorted);
    mean = StatUtils.mean(sorted);
    sigma = Math.sqrt(StatUtils.populationVariance(sorted, mean));
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sigma() {
    return sigma;
  }

  @Override
  public double cumulative(double x) {
    // Arrays.binarySearch may land anywhere among equal values, and the last one is wanted.
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (double) low / sorted.length;
  }

  @Override
  public double quantile(double p) {
    return sorted[Math.max(0, (int) Math.ceil(p * sorted.length) - 1)];
  }

  @Override
  public double[] discreteValues() {
    return sorted.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Measured measured && Arrays.equals(sorted, measured.sorted);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sorted);
  }
}
