package org.folga.metrology.internal;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.folga.core.Distribution;

/**
 * The root of the degrees of freedom over chi-squared. Normal errors that share one draw of it
 * follow the multivariate t distribution, so every weighted sum of them is Student's.
 */
record StudentScale(double degreesOfFreedom) implements Distribution {

  @Override
  public double mean() {
    double half = degreesOfFreedom / 2;
    return half > 0.5
        ? Math.sqrt(half) * Math.exp(Gamma.logGamma(half - 0.5) - Gamma.logGamma(half))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double sigma() {
    return degreesOfFreedom > 2
        ? Math.sqrt(Math.max(0, degreesOfFreedom / (degreesOfFreedom - 2) - mean() * mean()))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double cumulative(double x) {
    return x <= 0 ? 0 : 1 - chiSquared().cumulativeProbability(degreesOfFreedom / (x * x));
  }

  @Override
  public double quantile(double p) {
    return Math.sqrt(degreesOfFreedom / chiSquared().inverseCumulativeProbability(1 - p));
  }

  @Override
  public Sampler sampler(UniformRandomProvider random) {
    ContinuousSampler source =
        AhrensDieterMarsagliaTsangGammaSampler.of(random, degreesOfFreedom / 2, 2);
    return (values, count) -> {
      for (int i = 0; i < count; i++) {
        values[i] = Math.sqrt(degreesOfFreedom / source.sample());
      }
    };
  }

  private ChiSquaredDistribution chiSquared() {
    return new ChiSquaredDistribution(null, degreesOfFreedom);
  }
}
