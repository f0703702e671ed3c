package org.folga.synthesis.internal.allocation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RectangularCholeskyDecomposition;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.analysis.InputCorrelation;
import org.folga.core.Distribution;
import org.folga.core.Formula;

/**
 * One fixed sample of assemblies, which is stretched to any widths. Its tails therefore change
 * smoothly with the widths, and can steer a search. It confirms nothing: the analysis does.
 */
final class TrialAssemblies {
  private static final int MOST_SAMPLES = 1 << 16;
  private static final int MOST_VALUES = 1 << 22;
  private static final int BLOCK = 512;

  private final Formula.BlockEvaluator evaluator;
  private final int count;

  /** For each input and assembly, the deviation from the mean in sigmas. */
  private final float[][] deviations;

  TrialAssemblies(ChainModel chain) {
    List<Input> inputs = chain.inputs();
    evaluator = chain.function().blockEvaluator(BLOCK);
    count = BLOCK * Math.max(8, Math.min(MOST_SAMPLES, MOST_VALUES / inputs.size()) / BLOCK);
    deviations = new float[inputs.size()][count];
    for (int k = 0; k < deviations.length; k++) {
      // Seeded by name, so that the order of the rows does not matter.
      long seed = inputs.get(k).name().hashCode();
      seed +=
          31L
              * inputs.subList(0, k).stream()
                  .map(Input::name)
                  .filter(inputs.get(k).name()::equals)
                  .count();
      var random = new Random(seed * 0x9E3779B97F4A7C15L >>> 16);
      for (int i = 0; i < count; i++) {
        deviations[k][i] = (float) random.nextGaussian();
      }
    }
    if (!chain.correlations().isEmpty()) {
      correlate(chain.correlations());
    }
    for (int k = 0; k < deviations.length; k++) {
      var shape = new QuantileTable(Aim.probe(inputs.get(k)).distribution());
      for (int i = 0; i < count; i++) {
        deviations[k][i] = (float) shape.at(deviations[k][i]);
      }
    }
  }

  private void correlate(List<InputCorrelation> pairs) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(deviations.length);
    for (InputCorrelation pair : pairs) {
      matrix.setEntry(pair.first(), pair.second(), pair.coefficient());
      matrix.setEntry(pair.second(), pair.first(), pair.coefficient());
    }
    RealMatrix root = new RectangularCholeskyDecomposition(matrix, 1e-6).getRootMatrix();
    double[] scores = new double[root.getColumnDimension()];
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < scores.length; k++) {
        scores[k] = deviations[k][i];
      }
      double[] mixed = root.operate(scores);
      for (int k = 0; k < mixed.length; k++) {
        deviations[k][i] = (float) mixed[k];
      }
    }
  }

  /** The value of each assembly, if the inputs have these means and so many times these sigmas. */
  double[] values(List<Distribution> inputs, double stretch) {
    double[] values = new double[count];
    double[][] block = new double[deviations.length][BLOCK];
    for (int start = 0; start < count; start += BLOCK) {
      for (int k = 0; k < block.length; k++) {
        double mean = inputs.get(k).mean();
        double sigma = stretch * inputs.get(k).sigma();
        for (int i = 0; i < BLOCK; i++) {
          block[k][i] = mean + sigma * deviations[k][start + i];
        }
      }
      System.arraycopy(evaluator.evaluate(block, BLOCK), 0, values, start, BLOCK);
    }
    return values;
  }

  /**
   * The level that a share of the values pass, as the mean of those ranked near it. An assembly
   * without a value passes every level.
   */
  static double level(double[] values, DoubleUnaryOperator measure, double share) {
    int rank = Math.max(4, (int) Math.round(share * values.length));
    int last = Math.min(values.length - 1, rank + rank / 2);
    double[] negated = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      negated[i] =
          Double.isFinite(values[i]) ? -measure.applyAsDouble(values[i]) : Double.NEGATIVE_INFINITY;
    }
    // The level of a thinned sample cuts off nearly all values cheaply, even if many are equal.
    double[] thinned = new double[values.length / 16];
    Arrays.setAll(thinned, i -> negated[16 * i]);
    Arrays.sort(thinned);
    double cutOff = thinned[Math.min(thinned.length - 1, last / 8 + 16)];
    double[] tail = Arrays.stream(negated).filter(value -> value < cutOff).sorted().toArray();
    double sum = 0;
    for (int i = rank / 2; i <= last; i++) {
      sum -= i < tail.length ? tail[i] : cutOff;
    }
    return sum / (last - rank / 2 + 1);
  }
}
