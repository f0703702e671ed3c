package org.folga.analysis.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.folga.analysis.Histogram;
import org.folga.core.Distribution;
import org.folga.core.Limits;

/** A distribution that is uniform within each of many equal bins, with known moments. */
final class Binned implements Distribution {

  /** The share of a normal distribution beyond three sigma on one side. */
  private static final double THREE_SIGMA_TAIL = 0.0013498980316300946;

  /** The share that a histogram may leave out on each side. */
  private static final double UNDRAWN_TAIL = 2e-5;

  private static final int DRAWN_BINS = 72;

  private final double start;
  private final double step;
  private final double mean;
  private final double sigma;

  /** The probability below each edge of a bin, and above it: each is accurate in its own tail. */
  private final double[] below;

  private final double[] above;

  /**
   * Takes weights of any total.
   *
   * @param weights of what lies below the bins, then of each bin, then of what lies above them
   */
  Binned(Limits span, double[] weights, double mean, double sigma) {
    int edges = weights.length - 1;
    start = span.min();
    step = span.width() / (edges - 1);
    this.mean = mean;
    this.sigma = sigma;
    below = new double[edges];
    above = new double[edges];
    double total = Arrays.stream(weights).sum();
    double rising = 0;
    double falling = 0;
    for (int i = 0; i < edges; i++) {
      rising += weights[i];
      falling += weights[edges - i];
      below[i] = rising / total;
      above[edges - 1 - i] = falling / total;
    }
  }

  /** The range that holds as much of any distribution as three sigma holds of a normal one. */
  static Limits centralRange(Distribution distribution) {
    return new Limits(
        distribution.quantile(THREE_SIGMA_TAIL), distribution.quantile(1 - THREE_SIGMA_TAIL));
  }

  /** A distribution in as many bins as can be drawn. */
  static Histogram histogram(Distribution distribution) {
    var span =
        new Limits(distribution.quantile(UNDRAWN_TAIL), distribution.quantile(1 - UNDRAWN_TAIL));
    if (span.width() == 0) {
      return new Histogram(span, List.of(1.0));
    }
    double[] edges = new double[DRAWN_BINS + 1];
    Arrays.setAll(edges, i -> distribution.cumulative(span.min() + i * span.width() / DRAWN_BINS));
    // Measured values may lie on the ends themselves.
    edges[0] = distribution.cumulative(Math.nextDown(span.min()));
    edges[DRAWN_BINS] = distribution.cumulative(span.max());
    return new Histogram(
        span, IntStream.range(0, DRAWN_BINS).mapToObj(i -> edges[i + 1] - edges[i]).toList());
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
    return interpolate(below, x);
  }

  @Override
  public double survival(double x) {
    return interpolate(above, x);
  }

  @Override
  public double quantile(double p) {
    int found = Arrays.binarySearch(below, p);
    int edge = found >= 0 ? found : -found - 1;
    if (found >= 0 || edge == 0 || edge == below.length) {
      return start + step * Math.min(edge, below.length - 1);
    }
    return start + step * (edge - (below[edge] - p) / (below[edge] - below[edge - 1]));
  }

  private double interpolate(double[] atEdges, double x) {
    double place = Math.max(0, Math.min(atEdges.length - 1, (x - start) / step));
    int bin = Math.min((int) place, atEdges.length - 2);
    return atEdges[bin] + (place - bin) * (atEdges[bin + 1] - atEdges[bin]);
  }
}
