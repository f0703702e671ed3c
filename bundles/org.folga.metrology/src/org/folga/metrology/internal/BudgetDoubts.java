package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.folga.analysis.Simulation;
import org.folga.core.Doubt;
import org.folga.core.Formula;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.QuantityUnit;
import org.folga.core.Words;
import org.folga.metrology.BudgetFormula;
import org.folga.metrology.BudgetResult.MonteCarlo;
import org.folga.metrology.Conformity;
import org.folga.metrology.Uncertainty;
import org.folga.model.Elements;

/** Sets the first-order result of a budget against other ways to read and to evaluate it. */
final class BudgetDoubts {

  /** By so much pairing must change u before the user is told. */
  private static final double NOTABLE = 0.1;

  private final MeasurementModel model;
  private final Uncertainty result;
  private final Optional<Conformity> judged;
  private final Consumer<Problem> warnings;
  private final Location location;
  private final List<Doubt> doubts = new ArrayList<>();

  /** A doubt that cannot change a decision goes to the warnings. */
  BudgetDoubts(
      MeasurementModel model,
      Uncertainty result,
      Optional<Conformity> judged,
      Consumer<Problem> warnings) {
    this.model = model;
    this.result = result;
    this.judged = judged;
    this.warnings = warnings;
    location = Elements.location(model.budget());
  }

  /** The decision with its doubts, and with the simulated probability where the two differ. */
  Optional<Conformity> weigh(Optional<MonteCarlo> simulation) {
    pairing();
    typedFactors();
    return judged.map(
        plain -> {
          OptionalDouble probability =
              simulation
                  .filter(run -> !run.confirms() || run.simulation().undefined() > 0)
                  .map(run -> OptionalDouble.of(simulated(plain, run)))
                  .orElse(plain.probability());
          return new Conformity(
              plain.limits(), plain.value(), plain.guardBand(), probability, doubts);
        });
  }

  private void pairing() {
    List<Integer> group = new PairedReadings(model.sources()).candidates();
    if (model.budget().getPaired() != null || group.isEmpty() || model.statesCorrelation(group)) {
      return;
    }
    double paired =
        model.pairing(group).standardUncertainty(model.function().gradient(model.estimates()));
    if (Math.abs(paired - result.standardUncertainty()) > NOTABLE * result.standardUncertainty()) {
      raise(
          Doubt.eitherWay(
              "paired-readings",
              location,
              "%s have as many readings each. If those were taken together, u is %s and not %s."
                  .formatted(
                      Words.quotedList(
                          group.stream().map(i -> model.sources().get(i).name()).toList()),
                      Numbers.significant(paired, 2),
                      Numbers.significant(result.standardUncertainty(), 2)),
              "Say whether the readings are paired (--paired or --no-paired)."),
          result.value(),
          paired);
    }
  }

  /**
   * In {@code h + 50*tilt} the 50 is a lever, and the angle counts in radians. But in a weighted
   * sum it may as well be a sensitivity per degree.
   */
  private void typedFactors() {
    Formula typed = Formula.parse(BudgetFormula.text(model.budget()));
    if (!typed.isLinear() || !model.function().isLinear()) {
      return;
    }
    double[] point = model.estimates();
    double[] written = typed.gradient(point);
    double[] used = model.function().gradient(point);
    List<Integer> unclear =
        IntStream.range(0, point.length)
            .filter(i -> Math.abs(written[i]) != 1 && isOfOtherKind(i))
            .filter(i -> Math.abs(used[i] / written[i] - 1) > 1e-9)
            .boxed()
            .toList();
    if (unclear.isEmpty()) {
      return;
    }
    double value = result.value();
    for (int i : unclear) {
      value += (written[i] - used[i]) * point[i];
      used[i] = written[i];
    }
    raise(
        Doubt.eitherWay(
            "converted-factor",
            location,
            "The formula multiplies %s by a number, after a conversion to radians, to a fraction or to the unit of lengths."
                .formatted(
                    Words.quotedList(
                        unclear.stream().map(i -> model.sources().get(i).name()).toList())),
            "If that is meant, write it out, as in radians(x) or x/100. If the number is a"
                + " sensitivity per stated unit, remove the unit of the input."),
        value,
        model.standardUncertainty(used));
  }

  /** Whether it is an angle, a percentage or a length, and the result is none. */
  private boolean isOfOtherKind(int index) {
    QuantityUnit own = QuantityUnit.parse(model.sources().get(index).input().getUnitLabel());
    boolean converts =
        own.isAngle() || own.isLength() || own.factorTo(QuantityUnit.parse("1")).isPresent();
    return own.isStated()
        && converts
        && (!model.unit().isStated() || own.factorTo(model.unit()).isEmpty());
  }

  /** A doubt if the other result would be decided otherwise, and else a warning. */
  private void raise(Doubt doubt, double value, double standardUncertainty) {
    Uncertainty other =
        Uncertainty.of(
            value, standardUncertainty, result.degreesOfFreedom(), result.coverage(), List.of());
    if (judged
        .filter(plain -> Conformity.of(plain.limits(), other).finding() != plain.finding())
        .isPresent()) {
      doubts.add(doubt);
    } else {
      warnings.accept(doubt.warning());
    }
  }

  /** The simulated probability of conformity. A sample without a value counts as outside. */
  private double simulated(Conformity plain, MonteCarlo run) {
    Limits limits = plain.limits();
    Simulation simulation = run.simulation();
    double undefined = (double) simulation.undefined() / simulation.samples();
    double inside = Math.max(0, 1 - simulation.distribution().outside(limits)) * (1 - undefined);
    Limits interval = run.symmetric();
    boolean contradicts =
        switch (plain.finding()) {
          case MET -> !limits.contains(interval) || undefined > (1 - result.coverage()) / 2;
          case NOT_MET -> interval.min() <= limits.max() && interval.max() >= limits.min();
          case UNDECIDED, NOT_JUDGED -> false;
        };
    if (contradicts) {
      doubts.add(
          Doubt.eitherWay(
              "simulation-disagrees",
              location,
              "But that is to first order, and in the simulation the probability of conformity is %s %%."
                  .formatted(Numbers.fixed(100 * inside, 1)),
              "Make the uncertainties of the inputs smaller."));
    }
    return inside;
  }
}
