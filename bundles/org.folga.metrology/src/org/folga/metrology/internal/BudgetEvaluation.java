package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Estimate;
import org.folga.analysis.Rss;
import org.folga.analysis.Simulation;
import org.folga.core.Doubt;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.metrology.BudgetResult;
import org.folga.metrology.Conformity;
import org.folga.metrology.InputShape;
import org.folga.metrology.Uncertainty;
import org.folga.model.Elements;
import org.folga.model.metrology.UncertaintyBudget;

/** Evaluates one budget with the RSS and the simulation of chains. */
final class BudgetEvaluation {

  /** By so much the second-order uncertainty may differ before the user is told. */
  private static final double NOTABLE = 0.05;

  private static final int CHECK_SAMPLES = 20_000;

  private static final double LARGEST = 1e100;

  private final ChainAnalysis analysis;
  private final UncertaintyBudget budget;
  private final Location location;
  private final List<Problem> warnings = new ArrayList<>();

  BudgetEvaluation(ChainAnalysis analysis, UncertaintyBudget budget) {
    this.analysis = analysis;
    this.budget = budget;
    location = Elements.location(budget);
  }

  BudgetResult evaluate(AnalysisOptions options, Progress progress) {
    double coverage = Checks.coverage(budget.getCoverage());
    Limits limits = Limits.of(budget.getMin(), budget.getMax());
    MeasurementModel model = MeasurementModel.of(budget, warnings::add);
    double value = value(model);
    var series = new TaylorSeries(model);
    Optional<Uncertainty> firstOrder =
        estimate(AnalysisMethod.RSS, model.asChain(source -> InputShape.NORMAL), options, progress)
            .map(rss -> series.firstOrder((Rss) rss, coverage));
    if (firstOrder.filter(result -> !(result.standardUncertainty() < LARGEST)).isPresent()) {
      throw new InputException(
          "The uncertainty is too large to compute with.", "Check the inputs and their units.");
    }
    // Otherwise an uncertainty of zero only shows that the formula is flat at the estimates.
    boolean exact =
        model.function().isLinear()
            || model.sources().stream().allMatch(source -> source.standardUncertainty() == 0);
    OptionalDouble secondOrder =
        firstOrder
            .map(result -> series.secondOrder(result.standardUncertainty()))
            .filter(second -> exact || second.orElse(0) > 0)
            .orElse(OptionalDouble.empty());
    doubt(firstOrder, secondOrder);
    Optional<BudgetResult.MonteCarlo> monteCarlo =
        simulate(model, options, progress)
            .map(simulation -> CoverageIntervals.of(simulation, coverage, firstOrder));
    // A slope of zero hides the uncertainty, and then the first order proves nothing.
    Optional<Conformity> conformity =
        firstOrder
            .filter(result -> limits.isStated() && (result.standardUncertainty() > 0 || exact))
            .map(result -> SeriesEvaluation.judge(limits, result, location, warnings::add));
    // The first order alone cannot be trusted with a decision on a formula that bends.
    Optional<BudgetResult.MonteCarlo> check =
        monteCarlo.isPresent() || conformity.isEmpty() || model.function().isLinear()
            ? monteCarlo
            : estimate(
                    AnalysisMethod.MONTE_CARLO,
                    model.simulated(),
                    options.withSamples(CHECK_SAMPLES),
                    progress)
                .map(run -> CoverageIntervals.of((Simulation) run, coverage, firstOrder));
    Optional<Conformity> weighed =
        firstOrder
            .flatMap(
                result -> new BudgetDoubts(model, result, conformity, warnings::add).weigh(check))
            .or(() -> monteCarlo.flatMap(run -> bySimulation(limits, model, run)));
    return new BudgetResult(
        budget.getId(),
        Elements.name(budget),
        model.unit().symbol(),
        value,
        coverage,
        firstOrder,
        secondOrder,
        monteCarlo,
        weighed,
        warnings,
        model.correlations().stream()
            .map(
                pair ->
                    new BudgetResult.Correlation(
                        model.sources().get(pair.first()).name(),
                        model.sources().get(pair.second()).name(),
                        pair.coefficient()))
            .toList());
  }

  /**
   * Where the slopes say nothing, the symmetric interval of the simulation takes the place of the
   * first-order one. Samples without a value count as outside.
   */
  private Optional<Conformity> bySimulation(
      Limits limits, MeasurementModel model, BudgetResult.MonteCarlo run) {
    if (!limits.isStated()) {
      return Optional.empty();
    }
    Simulation simulation = run.simulation();
    double undefined = (double) simulation.undefined() / simulation.samples();
    double inside = Math.max(0, 1 - simulation.distribution().outside(limits)) * (1 - undefined);
    List<Doubt> doubts = new ArrayList<>();
    if (inside < Checks.coverage(budget.getCoverage()) && undefined > 0) {
      doubts.add(
          Doubt.mayBeWorse(
              "undefined-samples",
              location,
              "The formula has no value for %s %% of the samples."
                  .formatted(Numbers.significant(100 * undefined, 2)),
              "Check the distributions of the inputs."));
    }
    List<Integer> group = new PairedReadings(model.sources()).candidates();
    if (budget.getPaired() == null && !group.isEmpty() && !model.statesCorrelation(group)) {
      doubts.add(
          Doubt.eitherWay(
              "paired-readings",
              location,
              "Some inputs have as many readings each, which may have been taken together.",
              "Say whether the readings are paired (--paired or --no-paired)."));
    }
    Limits interval = run.symmetric();
    return Optional.of(
        new Conformity(
            limits, interval.middle(), interval.width() / 2, OptionalDouble.of(inside), doubts));
  }

  private static double value(MeasurementModel model) {
    if (model.sources().isEmpty()) {
      throw new InputException(
          "The formula uses no input.", "Write it in the names of the inputs.");
    }
    double value = model.function().evaluate(model.estimates());
    if (!(Math.abs(value) < LARGEST)) {
      throw new InputException(
          "The formula has no usable value at the estimates of its inputs.",
          "Look for a division by zero, or the root or logarithm of a negative number.");
    }
    return value;
  }

  private void doubt(Optional<Uncertainty> firstOrder, OptionalDouble secondOrder) {
    if (firstOrder.isEmpty()) {
      warnings.add(
          Problem.warning(
              location,
              "The formula has no slope at the estimates, so the law of propagation does not"
                  + " apply.",
              "Use the simulation."));
      return;
    }
    double linear = firstOrder.get().standardUncertainty();
    if (secondOrder.isEmpty()) {
      warnings.add(
          Problem.warning(
              location,
              linear == 0
                  ? "The formula is flat at the estimates, so its slopes show no uncertainty."
                  : "The formula bends too sharply for terms of second order.",
              "Use the simulation."));
    } else if (Math.abs(secondOrder.getAsDouble() - linear) > NOTABLE * linear) {
      warnings.add(
          Problem.warning(
              location,
              "Terms of second order take u from "
                  + Numbers.significant(linear, 3)
                  + " to "
                  + Numbers.significant(secondOrder.getAsDouble(), 3)
                  + ".",
              Math.abs(secondOrder.getAsDouble() - linear) < linear / 2
                  ? "Quote that figure, or the simulated interval."
                  : "Neither figure can be trusted, so quote the simulated interval."));
    }
  }

  private Optional<Simulation> simulate(
      MeasurementModel model, AnalysisOptions options, Progress progress) {
    if (options.samples() == 0) {
      return Optional.empty();
    }
    for (Source source : model.sources()) {
      if (source.isHeavyTailed()) {
        warnings.add(
            Problem.warning(
                Elements.location(source.input()),
                "With so few degrees of freedom Student's distribution has no variance, so "
                    + (model.isCorrelated(source) && !model.isJoint(source)
                        ? "it is simulated as normal, to keep its correlation."
                        : "only the intervals of the simulation are meaningful, and not its u."),
                "Take four readings or more."));
      }
    }
    ChainModel chain = model.simulated();
    Optional<Simulation> simulation =
        estimate(AnalysisMethod.MONTE_CARLO, chain, options, progress).map(Simulation.class::cast);
    simulation
        .filter(run -> run.undefined() > 0)
        .ifPresent(
            run ->
                warnings.add(
                    Problem.warning(
                        location,
                        "The formula has no value for "
                            + run.undefined()
                            + " of "
                            + run.samples()
                            + " samples, which are left out.",
                        "Check that each input's distribution keeps to the values that it can"
                            + " have.")));
    return simulation;
  }

  private Optional<Estimate> estimate(
      String method, ChainModel chain, AnalysisOptions options, Progress progress) {
    return analysis.methods().stream()
        .filter(each -> each.id().equals(method))
        .findFirst()
        .orElseThrow()
        .estimate(chain, options, progress);
  }
}
