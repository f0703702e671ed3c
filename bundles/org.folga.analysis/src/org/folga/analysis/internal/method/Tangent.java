package org.folga.analysis.internal.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.folga.analysis.ChainModel;
import org.folga.analysis.InputCorrelation;
import org.folga.core.Limits;

/** A chain linearised at a point. */
public final class Tangent {

  private final ChainModel chain;
  private final double value;
  private final double[] sensitivities;

  private Tangent(ChainModel chain, double value, double[] sensitivities) {
    this.chain = chain;
    this.value = value;
    this.sensitivities = sensitivities;
  }

  /**
   * The tangent at a point, unless the formula has no value or no finite slope there. One that
   * rounds has none, since its slopes do not show its steps.
   */
  public static Optional<Tangent> at(ChainModel chain, double[] point) {
    double value = chain.function().evaluate(point);
    double[] sensitivities = chain.function().gradient(point);
    return !chain.function().rounds()
            && Double.isFinite(value)
            && Arrays.stream(sensitivities).allMatch(Double::isFinite)
        ? Optional.of(new Tangent(chain, value, sensitivities))
        : Optional.empty();
  }

  /**
   * The limits of a chain's requirement, widened by the rounding error of its formula. Without
   * that, 0.1 + 0.2 would break a limit of 0.3.
   */
  public static Limits lenientLimits(ChainModel chain) {
    double[] point = chain.middles();
    double[] slopes = chain.function().gradient(point);
    double magnitude = Math.abs(chain.function().evaluate(point));
    for (int i = 0; i < point.length; i++) {
      double reach =
          Math.abs(slopes[i]) * (Math.abs(point[i]) + chain.inputs().get(i).size().width());
      magnitude += Double.isFinite(reach) ? reach : 0;
    }
    return chain
        .requirement()
        .limits()
        .widened((chain.function().rounds() ? 1e-9 : 1e-14) * magnitude);
  }

  /** A probability of lying outside in ppm, or nothing if the chain has no limits. */
  static OptionalDouble ppm(ChainModel chain, double probability) {
    return chain.requirement().limits().isStated()
        ? OptionalDouble.of(1e6 * probability)
        : OptionalDouble.empty();
  }

  /** The value of the chain at the point. */
  public double value() {
    return value;
  }

  /** The derivative by an input. */
  public double sensitivity(int input) {
    return sensitivities[input];
  }

  /** What an input adds to the worst-case width: |c_i| T_i. */
  public double width(int input) {
    return Math.abs(sensitivities[input]) * chain.inputs().get(input).size().width();
  }

  /** The worst-case width. */
  public double width() {
    return Arrays.stream(each(this::width)).sum();
  }

  /** The signed scatter that an input passes on: c_i sigma_i. */
  public double scatter(int input) {
    return sensitivities[input] * chain.inputs().get(input).distribution().sigma();
  }

  /** What each input adds to the variance. A covariance is shared by its two inputs. */
  public double[] variances() {
    double[] variances = each(i -> scatter(i) * scatter(i));
    for (InputCorrelation pair : chain.correlations()) {
      double covariance = pair.coefficient() * scatter(pair.first()) * scatter(pair.second());
      variances[pair.first()] += covariance;
      variances[pair.second()] += covariance;
    }
    return variances;
  }

  /** The standard deviation (Bulba and Ho, equation 3). */
  public double sigma() {
    return Math.sqrt(Math.max(0, Arrays.stream(variances()).sum()));
  }

  /** One figure for each input. */
  public double[] each(IntToDoubleFunction figure) {
    double[] figures = new double[sensitivities.length];
    Arrays.setAll(figures, figure);
    return figures;
  }
}
