package org.folga.metrology.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.analysis.Input;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Scatter;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.metrology.InputShape;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.metrology.BudgetInput;

/**
 * An input of a budget, evaluated.
 *
 * @param input where it comes from
 * @param value its estimate
 * @param standardUncertainty that of the estimate
 * @param degreesOfFreedom may be infinite
 * @param shape its distribution
 * @param evaluation how its uncertainty was found
 * @param readings its observations; none for type B
 * @param warning what was noticed in them
 */
record Source(
    BudgetInput input,
    double value,
    double standardUncertainty,
    double degreesOfFreedom,
    InputShape shape,
    String evaluation,
    Readings readings,
    Optional<Problem> warning) {

  /** Evaluates an input by type A or type B (GUM 4.2 and 4.3). */
  static Source of(BudgetInput input) {
    return Checks.at(
        input,
        () -> {
          Readings readings = Readings.parse(input.getReadings());
          check(input, readings);
          return readings.size() > 0 ? observed(input, readings) : stated(input);
        });
  }

  private static void check(BudgetInput input, Readings readings) {
    Checks.notNegative("standard uncertainty", input.getStandardUncertainty());
    Checks.notNegative("half width", input.getHalfWidth());
    Checks.notNegative("expanded uncertainty", input.getExpandedUncertainty());
    Checks.positive("coverage factor", input.getCoverageFactor());
    if (input.getDegreesOfFreedom() != null && !(input.getDegreesOfFreedom() >= 1)) {
      throw new InputException(
          "It has " + Numbers.plain(input.getDegreesOfFreedom()) + " degrees of freedom.",
          "Give 1 or more, or none for infinitely many.");
    }
    long ways =
        Stream.of(
                input.getStandardUncertainty(),
                input.getHalfWidth(),
                input.getExpandedUncertainty())
            .filter(Objects::nonNull)
            .count();
    if (ways + Math.min(1, readings.size()) > 1) {
      throw new InputException(
          "Its uncertainty is stated in more than one way.",
          "Keep one of readings, standard uncertainty, half width and expanded uncertainty.");
    }
  }

  private static Source observed(BudgetInput input, Readings readings) {
    if (readings.size() < 2) {
      throw new InputException(
          "One reading shows no scatter.", "Give two or more, or a value with its uncertainty.");
    }
    InputShape shape = shape(input, InputShape.STUDENT);
    Autocorrelation order = Autocorrelation.of(readings);
    return new Source(
        input,
        Elements.optional(input.getValue()).orElseGet(readings::mean),
        order.ofMean(),
        Elements.optional(input.getDegreesOfFreedom()).orElse(order.degreesOfFreedom()),
        shape,
        "A, " + Words.count(readings.size(), "reading"),
        readings,
        order.warning(Elements.location(input)));
  }

  private static Source stated(BudgetInput input) {
    if (input.getValue() == null) {
      throw new InputException(
          "It has no value.", "Give one, 0 for a correction, or give readings.");
    }
    InputShape shape =
        shape(input, input.getHalfWidth() == null ? InputShape.NORMAL : InputShape.UNIFORM);
    double uncertainty =
        Elements.optional(input.getStandardUncertainty()).orElse(0)
            + Elements.optional(input.getHalfWidth()).orElse(0) / shape.divisor()
            + Elements.optional(input.getExpandedUncertainty()).orElse(0)
                / input.getCoverageFactor();
    return new Source(
        input,
        input.getValue(),
        uncertainty,
        Elements.optional(input.getDegreesOfFreedom()).orElse(Double.POSITIVE_INFINITY),
        shape,
        uncertainty == 0 ? "constant" : "B, " + shape.word(),
        Readings.of(),
        Optional.empty());
  }

  private static InputShape shape(BudgetInput input, InputShape usual) {
    String name = input.getDistribution();
    return name == null || name.isBlank() ? usual : InputShape.parse(name);
  }

  String name() {
    return Elements.name(input);
  }

  /** Whether its distribution has no finite variance. */
  boolean isHeavyTailed() {
    return shape == InputShape.STUDENT && degreesOfFreedom <= 2 && standardUncertainty > 0;
  }

  /** This source as the input of a chain, with a given shape. */
  Input asInput(InputShape drawn) {
    return new Input(
        name(),
        name(),
        Unit.NONE,
        Size.symmetric(value, drawn.divisor() * standardUncertainty),
        DistributionFamily.find(DistributionFamily.standard(), DistributionFamily.NORMAL),
        Scatter.DEFAULT,
        drawn.about(value, standardUncertainty, degreesOfFreedom));
  }
}
