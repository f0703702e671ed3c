package org.folga.core;

import org.apache.commons.rng.UniformRandomProvider;
import org.folga.core.internal.Constant;
import org.folga.core.internal.Scaled;
import org.folga.core.internal.StandardNormal;

/**
 * How a quantity varies from part to part. Implementations are immutable, and should be equal when
 * they describe the same distribution, so that results can be reused.
 */
public interface Distribution {

  /** A normal distribution, or a constant if {@code sigma} is zero. */
  static Distribution normal(double mean, double sigma) {
    return sigma == 0 ? new Constant(mean) : new Scaled(StandardNormal.INSTANCE, mean, sigma);
  }

  /** The expected value. */
  double mean();

  /** The standard deviation. */
  double sigma();

  /** The probability of a value at or below {@code x}. */
  double cumulative(double x);

  /** The probability of a value above {@code x}; override it to be accurate far into the tail. */
  default double survival(double x) {
    return 1 - cumulative(x);
  }

  /** The least value whose cumulative probability is {@code p}, for {@code 0 < p < 1}. */
  double quantile(double p);

  /** Whether this distribution is normal or constant, so that sums of its like are normal. */
  default boolean isNormal() {
    return false;
  }

  /** If it takes only certain values, each as likely as any other, those; otherwise none. */
  default double[] discreteValues() {
    return new double[0];
  }

  /** The probability of a value beyond either limit. */
  default double outside(Limits limits) {
    return (limits.hasMin() ? cumulative(Math.nextDown(limits.min())) : 0)
        + (limits.hasMax() ? survival(limits.max()) : 0);
  }

  /** A source of values for one thread. The default inverts the distribution function. */
  default Sampler sampler(UniformRandomProvider random) {
    return (values, count) -> {
      for (int i = 0; i < count; i++) {
        values[i] = quantile(((random.nextLong() >>> 12) + 0.5) * 0x1p-52);
      }
    };
  }

  /** Draws values in blocks. Not safe for use by several threads. */
  @FunctionalInterface
  interface Sampler {
    /** Overwrites the first {@code count} values with fresh draws. */
    void fill(double[] values, int count);
  }
}
