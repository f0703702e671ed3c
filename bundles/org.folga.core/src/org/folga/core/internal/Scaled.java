package org.folga.core.internal;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.folga.core.Distribution;

/** The distribution of {@code offset + scale * shape}, for a positive scale. */
public record Scaled(Distribution shape, double offset, double scale) implements Distribution {

  /** A shape moved and stretched to a given mean and standard deviation. */
  static Distribution withMoments(Distribution shape, double mean, double sigma) {
    double scale = sigma / shape.sigma();
    return scale == 0 ? new Constant(mean) : new Scaled(shape, mean - scale * shape.mean(), scale);
  }

  @Override
  public double mean() {
    return offset + scale * shape.mean();
  }

  @Override
  public double sigma() {
    return scale * shape.sigma();
  }

  @Override
  public double cumulative(double x) {
    return shape.cumulative((x - offset) / scale);
  }

  @Override
  public double survival(double x) {
    return shape.survival((x - offset) / scale);
  }

  @Override
  public double quantile(double p) {
    return offset + scale * shape.quantile(p);
  }

  @Override
  public double[] discreteValues() {
    return Arrays.stream(shape.discreteValues()).map(value -> offset + scale * value).toArray();
  }

  @Override
  public boolean isNormal() {
    return shape.isNormal();
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    Sampler standard = shape.sampler(random);
    return (values, count) -> {
      standard.fill(values, count);
      for (int i = 0; i < count; i++) {
        values[i] = offset + scale * values[i];
      }
    };
  }
}
