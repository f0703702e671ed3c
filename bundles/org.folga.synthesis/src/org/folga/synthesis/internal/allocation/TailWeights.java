package org.folga.synthesis.internal.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.folga.analysis.ChainModel;

/**
 * How much each input of a nearly linear chain adds to its rejects. That is its mean deviation in
 * the assemblies that lie on a limit, which the saddlepoint approximation gives. For normal inputs
 * it goes with the variance; a wide uniform input adds less than its variance says.
 */
final class TailWeights {
  /** The greatest tilt, times the sigma of the chain. Beyond it only the limits of inputs count. */
  private static final double STEEPEST = 200;

  private static final int HALVINGS = 16;

  private final List<QuantileTable> shapes;

  /** Each input's signed sigma in the chain, over the sigma of the chain. */
  private final double[] scatters;

  private final double sigma;

  private TailWeights(ChainModel chain, double[] slopes) {
    shapes = chain.inputs().stream().map(input -> new QuantileTable(input.distribution())).toList();
    double[] own = new double[slopes.length];
    Arrays.setAll(own, k -> slopes[k] * chain.inputs().get(k).distribution().sigma());
    sigma = Math.sqrt(Arrays.stream(own).map(each -> each * each).sum());
    scatters = Arrays.stream(own).map(each -> each / sigma).toArray();
  }

  /**
   * The factors on the inputs' sigmas with which RSS has the right slope by each width, and the
   * same value.
   *
   * @param reach the distance from the mean at which the rejects begin
   */
  static double[] of(ChainModel chain, Aim aim, double reach) {
    if (!chain.correlations().isEmpty()
        || chain.inputs().stream().allMatch(input -> input.distribution().isNormal())) {
      return aim.tailWeights;
    }
    var weights = new TailWeights(chain, aim.slopes(chain));
    if (!(weights.sigma > 0 && reach > 0)) {
      return aim.tailWeights;
    }
    double[] parts = new double[weights.scatters.length];
    if (aim.limits.hasMax()) {
      weights.addParts(parts, 1, reach);
    }
    if (aim.limits.hasMin()) {
      weights.addParts(parts, -1, reach);
    }
    double total = Arrays.stream(parts).sum();
    return IntStream.range(0, parts.length)
        .mapToDouble(
            k ->
                Math.abs(weights.scatters[k]) > 1e-3 && parts[k] > 0
                    ? Math.sqrt(parts[k] / total) / Math.abs(weights.scatters[k])
                    : 1)
        .toArray();
  }

  private void addParts(double[] parts, int side, double reach) {
    double low = 0.1;
    double high = STEEPEST;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double tilt = Math.sqrt(low * high);
      if (Arrays.stream(means(side, tilt)).sum() < reach / sigma) {
        low = tilt;
      } else {
        high = tilt;
      }
    }
    double[] means = means(side, low);
    Arrays.setAll(parts, k -> parts[k] + means[k]);
  }

  private double[] means(int side, double tilt) {
    double[] means = new double[scatters.length];
    Arrays.setAll(
        means, k -> side * scatters[k] * shapes.get(k).tiltedMean(side * tilt * scatters[k]));
    return means;
  }
}
