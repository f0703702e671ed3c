package org.folga.metrology.internal;

import java.util.Optional;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.metrology.Readings;

/**
 * How much each reading follows those before it, and what that does to the uncertainty of their
 * mean. The method is N. F. Zhang's (Metrologia 43, 2006): the variance of the mean takes in the
 * autocorrelations up to the lag where they are no longer beyond chance.
 *
 * @param first the correlation between neighbours
 * @param inflation the variance of the mean over that of independent readings; 1 if they are so
 * @param count the number of readings
 * @param sigma their standard deviation
 */
record Autocorrelation(double first, double inflation, int count, double sigma) {

  private static final int FEWEST = 10;
  private static final int MOST_LAGS = 1000;
  private static final double Z_95 = 1.96;

  /** Of readings in the order taken. A negative correlation never makes the uncertainty smaller. */
  static Autocorrelation of(Readings readings) {
    return upTo(MOST_LAGS, readings);
  }

  /** The same with fewer lags. One tells whether there is any dependence. */
  static Autocorrelation upTo(int lags, Readings readings) {
    int n = readings.size();
    double sigma = readings.sigma();
    if (n < FEWEST || sigma == 0) {
      return new Autocorrelation(0, 1, n, sigma);
    }
    double mean = readings.mean();
    double[] scores = readings.stream().map(value -> (value - mean) / sigma).toArray();
    double inflation = 1;
    double squares = 0;
    for (int lag = 1; lag <= Math.min(lags, n / 4); lag++) {
      double r = at(lag, scores);
      // Bartlett's standard error, if no later lag is correlated.
      if (!(r > Z_95 * Math.sqrt((1 + 2 * squares) / n))) {
        break;
      }
      inflation += 2 * r * (n - lag) / n;
      squares += r * r;
    }
    return new Autocorrelation(at(1, scores), inflation, n, sigma);
  }

  private static double at(int lag, double[] scores) {
    double sum = 0;
    for (int i = lag; i < scores.length; i++) {
      sum += scores[i] * scores[i - lag];
    }
    return sum / (scores.length - 1);
  }

  boolean isDependent() {
    return inflation > 1;
  }

  /** The standard uncertainty of the mean. */
  double ofMean() {
    return sigma * Math.sqrt(inflation) / Math.sqrt(count);
  }

  /** Those of as many independent readings as these are worth. */
  double degreesOfFreedom() {
    return Math.max(1, count / inflation - 1);
  }

  /** The finding, as a clause. */
  String finding() {
    return "The readings depend on each other (their autocorrelation is "
        + Numbers.fixed(first, 2)
        + ")";
  }

  /** Says that the uncertainty of the mean was raised, if it was. */
  Optional<Problem> warning(Location location) {
    if (!isDependent()) {
      return Optional.empty();
    }
    return Optional.of(
        Problem.warning(
                location,
                "%s, so these %s are worth about %s independent ones. The u of their mean is taken as %s (Zhang's method), and not %s."
                    .formatted(
                        finding(),
                        count,
                        Math.round(count / inflation),
                        Numbers.significant(ofMean(), 2),
                        Numbers.significant(sigma / Math.sqrt(count), 2)),
                "Look for a drift, or leave more time between readings. If they were sorted, give"
                    + " them in the order taken.")
            .coded("dependent-readings"));
  }
}
