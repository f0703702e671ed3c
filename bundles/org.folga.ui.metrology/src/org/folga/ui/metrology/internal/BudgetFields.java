package org.folga.ui.metrology.internal;

import static org.folga.model.metrology.MetrologyPackage.Literals.BUDGET_CORRELATION__COEFFICIENT;
import static org.folga.model.metrology.MetrologyPackage.Literals.BUDGET_CORRELATION__FIRST;
import static org.folga.model.metrology.MetrologyPackage.Literals.BUDGET_CORRELATION__SECOND;
import static org.folga.model.metrology.MetrologyPackage.Literals.BUDGET_INPUT__COVERAGE_FACTOR;
import static org.folga.model.metrology.MetrologyPackage.Literals.BUDGET_INPUT__DEGREES_OF_FREEDOM;
import static org.folga.model.metrology.MetrologyPackage.Literals.BUDGET_INPUT__UNIT_LABEL;
import static org.folga.model.metrology.MetrologyPackage.Literals.BUDGET_INPUT__VALUE;
import static org.folga.model.metrology.MetrologyPackage.Literals.UNCERTAINTY_BUDGET__COVERAGE;
import static org.folga.model.metrology.MetrologyPackage.Literals.UNCERTAINTY_BUDGET__UNIT_LABEL;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.LimitsNotation;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.metrology.BudgetFormula;
import org.folga.metrology.InputShape;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.metrology.BudgetCorrelation;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** The fields of budgets, their inputs and their correlations. */
final class BudgetFields {

  private BudgetFields() {}

  static Field<UncertaintyBudget> formula() {
    return Fields.<UncertaintyBudget>text(
            "Formula",
            UncertaintyBudget::getFormula,
            (budget, text) -> {
              if (!text.isEmpty()) {
                Formula.parse(text);
              }
              budget.setFormula(text.isEmpty() ? null : text);
            })
        .withPlaceholder("the sum of the inputs");
  }

  static List<Field<? super UncertaintyBudget>> budget() {
    return List.of(
        Fields.<UncertaintyBudget>of(UNCERTAINTY_BUDGET__UNIT_LABEL)
            .withLabel("Unit")
            .withPlaceholder(BudgetFields::unit),
        Fields.<UncertaintyBudget>of(UNCERTAINTY_BUDGET__COVERAGE).withUnit("%"),
        ReadingFields.<UncertaintyBudget>limits(
            "Limits",
            budget -> Unit.find(unit(budget)).orElse(Unit.NONE),
            budget -> Limits.of(budget.getMin(), budget.getMax()),
            UncertaintyBudget::setMin,
            UncertaintyBudget::setMax),
        Fields.<UncertaintyBudget, Optional<Boolean>>choice(
                "Readings",
                budget -> List.of(Optional.empty(), Optional.of(true), Optional.of(false)),
                paired -> paired.map(yes -> yes ? "paired" : "independent").orElse("not stated"),
                budget -> Optional.ofNullable(budget.getPaired()),
                (budget, paired) -> budget.setPaired(paired.orElse(null)))
            .withHint("Paired readings were taken together, one of each input at a time."));
  }

  /** The unit of the result: the stated one, or else what the inputs give. */
  private static String unit(UncertaintyBudget budget) {
    try {
      return BudgetFormula.of(budget).unit().symbol();
    } catch (InputException reportedAsAProblem) {
      return Objects.requireNonNullElse(budget.getUnitLabel(), "");
    }
  }

  /** The name, which the formula follows. */
  static Field<BudgetInput> name() {
    return Fields.text(
        "Name",
        BudgetInput::getName,
        (input, name) -> {
          var budget = (UncertaintyBudget) input.eContainer();
          if (name.isEmpty()
              || budget.getInputs().stream()
                  .anyMatch(other -> other != input && name.equals(other.getName()))) {
            throw new InputException("Each input needs a name of its own.", "Choose another.");
          }
          String old = Elements.name(input);
          input.setName(name);
          if (budget.getFormula() != null) {
            budget.setFormula(
                Formula.rename(
                    budget.getFormula(), variable -> variable.equals(old) ? name : variable));
          }
        });
  }

  static Field<BudgetInput> standardUncertainty() {
    return way("u", BudgetInput::getStandardUncertainty, BudgetInput::setStandardUncertainty)
        .withHint("The standard uncertainty.");
  }

  static Field<BudgetInput> halfWidth() {
    return way("Half width", BudgetInput::getHalfWidth, BudgetInput::setHalfWidth);
  }

  /** The value and the half width in one. */
  private static Field<BudgetInput> bounds() {
    return Fields.<BudgetInput>text(
            "Bounds",
            input ->
                input.getValue() == null || input.getHalfWidth() == null || input.getHalfWidth() < 0
                    ? ""
                    : LimitsNotation.format(
                        Size.symmetric(input.getValue(), input.getHalfWidth()).limits()),
            BudgetFields::setBounds)
        .withHint("The least and the greatest value, like 1.96..2.02. The value is their middle.");
  }

  private static void setBounds(BudgetInput input, String text) {
    if (text.isEmpty()) {
      input.setHalfWidth(null);
      return;
    }
    Limits bounds =
        LimitsNotation.parse(
            text,
            Unit.find(Objects.requireNonNullElse(input.getUnitLabel(), "")).orElse(Unit.NONE));
    if (!bounds.isTwoSided()) {
      throw new InputException("An input needs both bounds.", "Write them like 1.96..2.02.");
    }
    Size size = Size.between(bounds);
    forgetUncertainty(input);
    input.setValue(size.nominal());
    input.setHalfWidth(size.halfWidth());
  }

  /** Another way to give k. */
  private static Field<BudgetInput> confidence() {
    return Fields.<BudgetInput>optionalNumber(
            "Confidence",
            BudgetFields::level,
            (input, percent) -> {
              if (percent != null) {
                input.setCoverageFactor(
                    shape(input).coverageFactor(percent, input.getDegreesOfFreedom()));
              }
            })
        .withUnit("%")
        .withHint(
            "The level of confidence of U. It sets k, so give the distribution and dof first.")
        .when(input -> input.getExpandedUncertainty() != null);
  }

  private static Double level(BudgetInput input) {
    Double freedom = input.getDegreesOfFreedom();
    if (!(input.getCoverageFactor() > 0) || freedom != null && !(freedom > 0)) {
      return null;
    }
    try {
      return Numbers.parse(
          Numbers.fixed(shape(input).confidence(input.getCoverageFactor(), freedom), 2));
    } catch (InputException reportedAsAProblem) {
      return null;
    }
  }

  private static InputShape shape(BudgetInput input) {
    return input.getDistribution() == null
        ? InputShape.NORMAL
        : InputShape.parse(input.getDistribution());
  }

  /** One way to state the uncertainty. Typing in it gives the others up. */
  private static Field<BudgetInput> way(
      String label, Function<BudgetInput, Double> getter, BiConsumer<BudgetInput, Double> setter) {
    return Fields.optionalNumber(
        label,
        getter,
        (input, value) -> {
          if (value != null) {
            forgetUncertainty(input);
          }
          setter.accept(input, value);
        });
  }

  private static void forgetUncertainty(BudgetInput input) {
    if (input.getValue() == null && input.getReadings() != null) {
      input.setValue(Numbers.parse(Numbers.plain(Readings.parse(input.getReadings()).mean())));
    }
    input.setStandardUncertainty(null);
    input.setHalfWidth(null);
    input.setExpandedUncertainty(null);
    input.setReadings(null);
  }

  static Field<BudgetInput> distribution() {
    List<String> words =
        Stream.concat(Stream.of(""), Stream.of(InputShape.values()).map(InputShape::word)).toList();
    return Fields.<BudgetInput, String>choice(
            "Distribution",
            input -> words,
            word -> word.isEmpty() ? "usual" : word,
            input -> Objects.requireNonNullElse(input.getDistribution(), ""),
            (input, word) -> input.setDistribution(word.isEmpty() ? null : word))
        .withHint("Usually student for readings, uniform for a half width, and otherwise normal.");
  }

  static Field<BudgetInput> freedom() {
    return Fields.<BudgetInput>of(BUDGET_INPUT__DEGREES_OF_FREEDOM).withLabel("dof");
  }

  static List<Field<? super BudgetInput>> input() {
    Field<BudgetInput> readings =
        Fields.text(
            "Readings",
            BudgetInput::getReadings,
            (input, text) -> {
              String normalised = ReadingFields.normalised(text);
              if (normalised != null) {
                forgetUncertainty(input);
                input.setValue(null);
              }
              input.setReadings(normalised);
            });
    return List.of(
        Fields.of(BUDGET_INPUT__VALUE),
        Fields.<BudgetInput>of(BUDGET_INPUT__UNIT_LABEL).withLabel("Unit"),
        standardUncertainty(),
        halfWidth(),
        bounds(),
        way("Expanded U", BudgetInput::getExpandedUncertainty, BudgetInput::setExpandedUncertainty),
        Fields.<BudgetInput>of(BUDGET_INPUT__COVERAGE_FACTOR)
            .withLabel("k")
            .when(input -> input.getExpandedUncertainty() != null),
        confidence(),
        readings,
        distribution(),
        freedom());
  }

  static List<Field<? super BudgetCorrelation>> correlation() {
    Function<BudgetCorrelation, List<? extends EObject>> inputs =
        pair -> ((UncertaintyBudget) pair.eContainer()).getInputs();
    return List.of(
        Fields.reference(BUDGET_CORRELATION__FIRST, inputs),
        Fields.reference(BUDGET_CORRELATION__SECOND, inputs),
        Fields.of(BUDGET_CORRELATION__COEFFICIENT));
  }
}
