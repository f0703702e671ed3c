package org.folga.machining.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.machining.TaylorFit;
import org.folga.machining.TaylorFit.Coefficient;
import org.folga.machining.TaylorFit.Trial;
import org.folga.machining.TaylorLaw;

/**
 * The regression ln T = b0 + b1 ln V + b2 ln f + b3 ln ap + b4 ln VB. Solved for the speed it is
 * Taylor's law, with G = 1/b1, ln C = -b0/b1, E = -b2/b1 and so on.
 */
public final class LifeRegression {
  private static final double WORST_CONDITION = 1e6;

  /** The lives of like edges differ by this factor without any fault. */
  private static final double USUAL_SCATTER = 1.1;

  private static final double POOR_DETERMINATION = 0.9;
  private static final int FEW_DEGREES = 3;

  /** A quantity that the trials may record, with the symbol of its exponent. */
  private enum Factor {
    FEED("E", Trial::feed),
    DEPTH("F", Trial::depth),
    WEAR("H", Trial::wear);

    private final String symbol;
    private final Function<Trial, OptionalDouble> value;

    Factor(String symbol, Function<Trial, OptionalDouble> value) {
      this.symbol = symbol;
      this.value = value;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final List<Trial> trials;
  private final List<Factor> varied;
  private final RealMatrix design;
  private final RealVector logLives;
  private final int degrees;

  /** Sets the regression up, or throws an {@link InputException} for trials that allow none. */
  public LifeRegression(List<Trial> trials) {
    this.trials = trials;
    IntStream.range(0, trials.size()).forEach(this::check);
    if (trials.stream().map(Trial::speed).distinct().count() < 2) {
      throw new InputException(
          "The trials have fewer than two cutting speeds.", "Add a trial at another speed.");
    }
    varied =
        Stream.of(Factor.values())
            .filter(factor -> range(factor).isTwoSided() && range(factor).width() > 0)
            .toList();
    degrees = trials.size() - varied.size() - 2;
    if (degrees < 0) {
      throw new InputException(
          "%s cannot give the %s coefficients for %s."
              .formatted(Words.count(trials.size(), "trial"), varied.size() + 2, quantities()),
          "Add trials: twice as many as coefficients is a fair number.");
    }
    design = MatrixUtils.createRealMatrix(trials.stream().map(this::row).toArray(double[][]::new));
    logLives =
        new ArrayRealVector(trials.stream().mapToDouble(trial -> Math.log(trial.life())).toArray());
  }

  /** See {@link TaylorFit#of(List)}. */
  public TaylorFit fit() {
    var decomposition = new SingularValueDecomposition(design);
    if (!(decomposition.getConditionNumber() < WORST_CONDITION)) {
      throw new InputException(
          "The trials cannot tell %s apart, since they vary together.".formatted(quantities()),
          "Add trials that change one of them at a time.");
    }
    RealVector slopes = decomposition.getSolver().solve(logLives);
    if (!(slopes.getEntry(1) < -1)) {
      throw new InputException(
          "In these trials life goes with speed to the power %s. Unless that is below -1, no speed is the most economic."
              .formatted(Numbers.fixed(slopes.getEntry(1), 2)),
          "Check that speed and life are not swapped, and leave out trials with a built-up edge.");
    }
    RealVector residuals = logLives.subtract(design.operate(slopes));
    double squares = residuals.dotProduct(residuals);
    RealMatrix unscaled = decomposition.getCovariance(0);
    List<Coefficient> coefficients = coefficients(slopes, unscaled, squares);
    double determination =
        1 - squares / (StatUtils.populationVariance(logLives.toArray()) * trials.size());
    List<Problem> doubts = doubts(determination);
    outlier(residuals, unscaled).ifPresent(doubts::add);
    return new TaylorFit(
        law(coefficients),
        trials,
        coefficients,
        degrees,
        degrees == 0 ? OptionalDouble.empty() : OptionalDouble.of(determination),
        degrees == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.exp(Math.sqrt(squares / degrees))),
        doubts);
  }

  private void check(int index) {
    Trial trial = trials.get(index);
    Location location = Location.of("trial " + (index + 1));
    DoubleStream recorded =
        Stream.of(Factor.values()).flatMapToDouble(factor -> factor.value.apply(trial).stream());
    if (!DoubleStream.concat(DoubleStream.of(trial.speed(), trial.life()), recorded)
        .allMatch(value -> value > 0 && Double.isFinite(value))) {
      throw new InputException(
          location, "A value is not above 0.", "Correct it, or delete the trial.");
    }
    for (Factor factor : Factor.values()) {
      if (factor.value.apply(trial).isPresent() != factor.value.apply(trials.get(0)).isPresent()) {
        throw new InputException(
            location,
            "Only some trials record the " + factor.label() + ".",
            "Give it for all of them, or for none.");
      }
    }
  }

  private double[] row(Trial trial) {
    return DoubleStream.concat(
            DoubleStream.of(1, Math.log(trial.speed())),
            varied.stream()
                .mapToDouble(factor -> Math.log(factor.value.apply(trial).orElseThrow())))
        .toArray();
  }

  private List<Coefficient> coefficients(RealVector slopes, RealMatrix unscaled, double squares) {
    double steepness = slopes.getEntry(1);
    double reach = degrees == 0 ? 0 : quantile(degrees, 0.975) * Math.sqrt(squares / degrees);
    List<Coefficient> coefficients = new ArrayList<>();
    for (int i = 0; i < slopes.getDimension(); i++) {
      double value = (i == 1 ? 1 : -slopes.getEntry(i)) / steepness;
      var gradient = new ArrayRealVector(slopes.getDimension());
      gradient.setEntry(i, -1 / steepness);
      gradient.setEntry(1, -value / steepness);
      Limits interval =
          degrees == 0
              ? Limits.NONE
              : Limits.around(value, reach * Math.sqrt(form(unscaled, gradient)));
      if (i == 0) {
        coefficients.add(
            new Coefficient(
                "C",
                Math.exp(value),
                degrees == 0
                    ? interval
                    : new Limits(Math.exp(interval.min()), Math.exp(interval.max()))));
      } else {
        coefficients.add(new Coefficient(i == 1 ? "G" : varied.get(i - 2).symbol, value, interval));
      }
    }
    coefficients.sort(Comparator.comparing(Coefficient::symbol));
    return coefficients;
  }

  private TaylorLaw law(List<Coefficient> coefficients) {
    Map<String, Double> values =
        coefficients.stream().collect(Collectors.toMap(Coefficient::symbol, Coefficient::value));
    return new TaylorLaw(
        values.get("C"),
        values.getOrDefault("E", 0.0),
        values.getOrDefault("F", 0.0),
        values.get("G"),
        values.getOrDefault("H", 0.0),
        new TaylorLaw.Validity(
            range(Factor.FEED),
            range(Factor.DEPTH),
            span(trials.stream().mapToDouble(Trial::life)),
            range(Factor.WEAR)));
  }

  private List<Problem> doubts(double determination) {
    List<Problem> doubts = new ArrayList<>();
    if (degrees < FEW_DEGREES) {
      doubts.add(
          Problem.warning(
              Location.UNKNOWN,
              "With %s for %s coefficients, the quality of the fit can %s be judged."
                  .formatted(
                      Words.count(trials.size(), "trial"),
                      varied.size() + 2,
                      degrees == 0 ? "not" : "hardly"),
              "Add trials."));
    }
    if (degrees > 0 && determination < POOR_DETERMINATION) {
      doubts.add(
          Problem.warning(
              Location.UNKNOWN,
              "The law explains only %s %% of the variation of life."
                  .formatted(Numbers.fixed(100 * determination, 0)),
              "Look for a condition that changed between the trials."));
    }
    return doubts;
  }

  /**
   * The trial with the greatest externally studentised residual, if it fails Bonferroni's test. A
   * few trials may agree so well by chance that an ordinary one would.
   */
  private Optional<Problem> outlier(RealVector residuals, RealMatrix unscaled) {
    double squares = residuals.dotProduct(residuals);
    if (degrees < 2 || squares < 1e-6 * degrees) {
      return Optional.empty();
    }
    int worst = -1;
    double greatest = quantile(degrees - 1, 1 - 0.025 / trials.size());
    for (int i = 0; i < trials.size(); i++) {
      double freedom = 1 - form(unscaled, design.getRowVector(i));
      double own = freedom < 1e-9 ? 0 : residuals.getEntry(i) * residuals.getEntry(i) / freedom;
      double studentised = Math.sqrt(own * (degrees - 1) / Math.max(0, squares - own));
      // How far the life is from the law of the other trials, in its logarithm.
      double miss = freedom < 1e-9 ? 0 : Math.abs(residuals.getEntry(i)) / freedom;
      if (studentised > greatest && miss > Math.log(USUAL_SCATTER)) {
        greatest = studentised;
        worst = i;
      }
    }
    return worst < 0
        ? Optional.empty()
        : Optional.of(
            Problem.warning(
                Location.of("trial " + (worst + 1)),
                "Its life of %s min does not agree with the other trials."
                    .formatted(Numbers.plain(trials.get(worst).life())),
                "Check it, and repeat it if the edge chipped."));
  }

  private static double form(RealMatrix matrix, RealVector vector) {
    return Math.max(0, vector.dotProduct(matrix.operate(vector)));
  }

  private static double quantile(int degrees, double probability) {
    return new TDistribution(null, degrees).inverseCumulativeProbability(probability);
  }

  private Limits range(Factor factor) {
    return span(trials.stream().flatMapToDouble(trial -> factor.value.apply(trial).stream()));
  }

  private static Limits span(DoubleStream values) {
    var summary = values.summaryStatistics();
    return summary.getCount() == 0 ? Limits.NONE : new Limits(summary.getMin(), summary.getMax());
  }

  private String quantities() {
    return Words.list(
        Stream.concat(Stream.of("speed"), varied.stream().map(Factor::label)).toList());
  }
}
