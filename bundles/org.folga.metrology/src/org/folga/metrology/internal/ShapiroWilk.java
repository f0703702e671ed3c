package org.folga.metrology.internal;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.folga.core.Distribution;

/**
 * The Shapiro-Wilk test of normality, by Royston's approximations (Statistics and Computing 2,
 * 1992). Commons Math has none.
 *
 * @param w the statistic: the squared correlation of the sorted values with those of a normal
 *     sample
 * @param p the chance that a normal sample gives a lower one
 */
record ShapiroWilk(double w, double p) {

  /** The fewest values that can be tested. */
  static final int FEWEST = 8;

  private static final int MOST = 5000;
  private static final int FEWEST_OF_LARGE = 12;
  private static final Distribution NORMAL = Distribution.normal(0, 1);

  /**
   * Tests values that differ, or an even selection of 5000 where there are more.
   *
   * @param step that to which they were rounded. Equal values are spread evenly over it, since the
   *     ties alone would fail the test
   */
  static ShapiroWilk of(double[] values, double step) {
    int n = Math.min(MOST, values.length);
    double[] sorted = new double[n];
    Arrays.setAll(sorted, i -> values[(int) ((long) i * values.length / n)]);
    Arrays.sort(sorted);
    spreadTies(sorted, step);
    double mean = StatUtils.mean(sorted);
    double[] weights = weights(n);
    double fitted = 0;
    double squares = 0;
    for (int i = 0; i < n; i++) {
      fitted += weights[i] * (sorted[i] - mean);
      squares += (sorted[i] - mean) * (sorted[i] - mean);
    }
    double w = squares == 0 ? 1 : Math.min(1, fitted * fitted / squares);
    return new ShapiroWilk(w, w == 1 ? 1 : NORMAL.survival(score(Math.log(1 - w), n)));
  }

  private static void spreadTies(double[] sorted, double step) {
    int start = 0;
    while (start < sorted.length) {
      int end = start + 1;
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      for (int i = start; i < end; i++) {
        sorted[i] += step * ((i - start + 0.5) / (end - start) - 0.5);
      }
      start = end;
    }
  }

  private static double[] weights(int n) {
    double[] scores = new double[n];
    Arrays.setAll(scores, i -> NORMAL.quantile((i + 0.625) / (n + 0.25)));
    double squares = StatUtils.sumSq(scores);
    double u = 1 / Math.sqrt(n);
    double norm = Math.sqrt(squares);
    double last = at(u, scores[n - 1] / norm, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056);
    double next = at(u, scores[n - 2] / norm, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
    double scale =
        Math.sqrt(
            (squares - 2 * StatUtils.sumSq(scores, n - 2, 2))
                / (1 - 2 * last * last - 2 * next * next));
    double[] weights = Arrays.stream(scores).map(score -> score / scale).toArray();
    weights[0] = -last;
    weights[1] = -next;
    weights[n - 2] = next;
    weights[n - 1] = last;
    return weights;
  }

  /** Turns ln(1 - W) into a standard normal score. */
  private static double score(double logDeficit, int n) {
    if (n < FEWEST_OF_LARGE) {
      return (-Math.log(at(n, -2.273, 0.459) - logDeficit)
              - at(n, 0.544, -0.39978, 0.025054, -0.0006714))
          / Math.exp(at(n, 1.3822, -0.77857, 0.062767, -0.0020322));
    }
    double x = Math.log(n);
    return (logDeficit - at(x, -1.5861, -0.31082, -0.083751, 0.0038915))
        / Math.exp(at(x, -0.4803, -0.082676, 0.0030302));
  }

  private static double at(double x, double... coefficients) {
    return new PolynomialFunction(coefficients).value(x);
  }
}
