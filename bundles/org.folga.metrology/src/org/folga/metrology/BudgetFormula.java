package org.folga.metrology;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.QuantityUnit;
import org.folga.core.UnitFormula;
import org.folga.model.Elements;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.UncertaintyBudget;

/** Reads the formula of a budget with the units of its inputs and of its result. */
public final class BudgetFormula {

  private static final QuantityUnit KELVIN = QuantityUnit.parse("K");

  private final String text;
  private final Formula typed;
  private final Map<String, BudgetInput> inputs = new HashMap<>();

  /**
   * An estimate in its unit.
   *
   * @param unit as it is written
   */
  public record Amount(double value, String unit) {}

  private BudgetFormula(UncertaintyBudget budget) {
    text = text(budget);
    typed = Formula.parse(text);
    budget.getInputs().forEach(input -> inputs.put(Elements.name(input), input));
  }

  /** The formula as typed, or else the sum of the inputs. */
  public static String text(UncertaintyBudget budget) {
    return budget.getFormula() == null || budget.getFormula().isBlank()
        ? budget.getInputs().stream()
            .map(input -> Formula.reference(Elements.name(input)))
            .collect(Collectors.joining(" + "))
        : budget.getFormula();
  }

  /**
   * The formula with its conversions. If no input states a unit, nothing is converted, and the unit
   * of the result is only a label.
   *
   * @throws InputException for a fault in the text, or quantities that do not go together
   */
  public static UnitFormula of(UncertaintyBudget budget) {
    return new BudgetFormula(budget).in(QuantityUnit.parse(budget.getUnitLabel()));
  }

  /**
   * The unit of the greatest of those amounts that can be expressed in a given unit, or the largest
   * of their units if they are equal. A sum in it does not depend on the order of its terms.
   */
  public static Optional<String> leadingUnit(List<Amount> amounts, String like) {
    QuantityUnit common = QuantityUnit.parse(like);
    Map<String, Double> sizes = new HashMap<>();
    for (Amount amount : amounts) {
      QuantityUnit unit = QuantityUnit.parse(amount.unit);
      if (unit.isStated() && common.isStated()) {
        unit.factorTo(common).ifPresent(size -> sizes.put(amount.unit, size));
      }
    }
    return amounts.stream()
        .filter(amount -> sizes.containsKey(amount.unit))
        .max(
            Comparator.comparingDouble((Amount each) -> Math.abs(each.value) * sizes.get(each.unit))
                .thenComparingDouble(each -> sizes.get(each.unit)))
        .map(Amount::unit);
  }

  private UnitFormula in(QuantityUnit wanted) {
    if (typed.variables().stream().noneMatch(name -> unit(name).isStated())) {
      return new UnitFormula(typed, wanted, List.of());
    }
    if (wanted.isStated() && !isTemperature(wanted)) {
      return parse(wanted);
    }
    UnitFormula natural = parse(QuantityUnit.UNSTATED);
    if (wanted.isStated()) {
      return onScale(natural, wanted);
    }
    return leadingUnit(amounts(), natural.unit().symbol())
        .map(QuantityUnit::parse)
        .filter(lead -> !lead.isLength() && !lead.isAngle() && !isTemperature(lead))
        .filter(lead -> !lead.equals(natural.unit()) && natural.notes().isEmpty())
        .map(this::parse)
        .orElse(natural);
  }

  private UnitFormula parse(QuantityUnit result) {
    QuantityUnit lengths =
        result.isLength()
            ? QuantityUnit.UNSTATED
            : QuantityUnit.parse(leadingUnit(amounts(), "mm").orElse(""));
    return UnitFormula.parse(text, this::unit, lengths, result);
  }

  /** A temperature and a difference of two convert differently, and a unit does not tell which. */
  private UnitFormula onScale(UnitFormula natural, QuantityUnit wanted) {
    double factor = natural.unit().factorTo(wanted).orElse(1);
    if (factor == 1) {
      return parse(wanted);
    }
    double[] point = typed.variables().stream().mapToDouble(this::value).toArray();
    if (DoubleStream.of(natural.formula().gradient(point))
        .anyMatch(slope -> Math.abs(Math.abs(slope) / factor - 1) < 1e-3)) {
      return new UnitFormula(natural.formula(), wanted, natural.notes());
    }
    throw new InputException(
            "The formula gives %s, and a temperature converts to %s in another way than a difference."
                .formatted(natural.unit(), wanted),
            "Write the conversion into the formula, with the factor %s, or keep the result in %s."
                .formatted(Numbers.significant(factor, 6), natural.unit()))
        .coded("temperature-scale");
  }

  private static boolean isTemperature(QuantityUnit unit) {
    return unit.isStated() && unit.factorTo(KELVIN).isPresent();
  }

  private QuantityUnit unit(String name) {
    return QuantityUnit.parse(inputs.containsKey(name) ? inputs.get(name).getUnitLabel() : null);
  }

  private double value(String name) {
    BudgetInput input = inputs.get(name);
    if (input == null || input.getValue() != null) {
      return input == null ? 0 : input.getValue();
    }
    Readings readings = Readings.parse(input.getReadings());
    return readings.size() == 0 ? 0 : readings.mean();
  }

  private List<Amount> amounts() {
    return typed.variables().stream()
        .map(name -> new Amount(value(name), unit(name).symbol()))
        .toList();
  }
}
