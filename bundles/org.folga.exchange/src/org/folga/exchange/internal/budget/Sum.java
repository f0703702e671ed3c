package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.DIRECTION;
import static org.folga.exchange.internal.budget.BudgetColumns.SENSITIVITY;
import static org.folga.exchange.internal.budget.BudgetColumns.error;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.SignedFactor;
import org.folga.exchange.StatedNumber;
import org.folga.exchange.Table;
import org.folga.metrology.BudgetFormula;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.UncertaintyBudget;

/** The sum of a budget's rows times their sensitivities, in the unit of the greatest. */
final class Sum {
  /**
   * An input in the sum.
   *
   * @param unit that of the input times its factor; empty if it is not known
   * @param conversion the part of the factor that takes it to the unit of the sum
   */
  private record Term(InputRow input, double factor, String unit, double conversion) {
    Term(InputRow input, double factor, String unit) {
      this(input, factor, unit, 1);
    }
  }

  private final Table table;
  private final List<Term> terms = new ArrayList<>();
  private String unit = "";

  Sum(Table table) {
    this.table = table;
  }

  /** Chooses the unit from all the rows that will be added, so that their order does not matter. */
  void chooseUnit(List<InputRow> inputs) {
    List<BudgetFormula.Amount> amounts = new ArrayList<>();
    for (InputRow input : inputs) {
      try {
        Term term = term(input);
        if (!term.unit.isEmpty()) {
          amounts.add(new BudgetFormula.Amount(term.factor * input.estimate(), term.unit));
        }
      } catch (InputException reportedWhenTheRowIsAdded) {
        return;
      }
    }
    if (!amounts.isEmpty()) {
      unit = BudgetFormula.leadingUnit(amounts, amounts.get(0).unit()).orElse("");
    }
  }

  void add(InputRow input) {
    Row row = input.row();
    Term term = term(input);
    unit = unit.isEmpty() ? term.unit : unit;
    double factor = term.factor * (row.has(DIRECTION) ? SignedFactor.of(row, DIRECTION) : 1);
    OptionalDouble conversion =
        term.unit.isEmpty()
            ? OptionalDouble.of(conversionOfBare(term))
            : UnitLabels.factor(term.unit, unit);
    if (conversion.isEmpty() && !row.has(SENSITIVITY)) {
      throw new InputException(
              row.location(),
              "The row is in %s, and cannot be added to a sum in %s."
                  .formatted(Words.quote(term.unit), Words.quote(unit)),
              "Give its sensitivity, or the formula (--formula).")
          .coded("unlike-quantities");
    }
    terms.add(
        new Term(
            input, Amounts.rounded(factor * conversion.orElse(1)), unit, conversion.orElse(1)));
  }

  /** A bare factor may or may not turn a µm into the mm of the sum. Its size tells which. */
  private double conversionOfBare(Term term) {
    InputRow input = term.input;
    double conversion = UnitLabels.factor(input.unit(), unit).orElse(1);
    if (unit.isEmpty()) {
      warnOfUnknownSum(input);
    }
    if (conversion == 1 || term.factor == 0) {
      return 1;
    }
    boolean holdsIt =
        Math.abs(Math.log(Math.abs(term.factor)))
            >= Math.abs(Math.log(Math.abs(term.factor / conversion)));
    if (!holdsIt || Math.abs(Math.abs(term.factor) / conversion - 1) > 1e-3) {
      table.note(
          Problem.warning(
                  input.row().location(),
                  "The row is in %s and the sum in %s, and its sensitivity was taken to %s that conversion."
                      .formatted(input.unit(), unit, holdsIt ? "include" : "leave out"),
                  "To settle it, write the sensitivity with its unit, such as %s/%s."
                      .formatted(unit, input.unit()))
              .coded("mixed-units"));
    }
    return holdsIt ? 1 : conversion;
  }

  /** Where no row shows the unit of the sum, nothing tells whether a factor converts. */
  private void warnOfUnknownSum(InputRow input) {
    terms.stream()
        .map(earlier -> earlier.input.unit())
        .filter(other -> UnitLabels.factor(input.unit(), other).orElse(1) != 1)
        .findFirst()
        .ifPresent(
            other ->
                table.note(
                    Problem.warning(
                            input.row().location(),
                            "The row is in %s and another in %s, and only their sensitivities were applied."
                                .formatted(input.unit(), other),
                            "Unless those convert them, give both rows in one unit.")
                        .coded("mixed-units")));
  }

  private Term term(InputRow input) {
    Row row = input.row();
    if (!row.has(SENSITIVITY)) {
      return new Term(input, 1, input.unit());
    }
    String heading = table.heading(SENSITIVITY).map(Heading::unit).orElse("");
    StatedNumber stated =
        row.parse(SENSITIVITY, SignedFactor::find)
            .map(value -> new StatedNumber(value, heading))
            .orElseGet(() -> StatedNumber.of(row, SENSITIVITY, Sum::isRatio));
    if (!isRatio(stated.unit())) {
      // Any other bare factor may hold a conversion, so the unit of its term is not known.
      return new Term(input, stated.value(), Math.abs(stated.value()) == 1 ? input.unit() : "");
    }
    String[] units = stated.unit().split("/");
    double conversion =
        input.unit().isEmpty()
            ? 1
            : UnitLabels.factor(input.unit(), units[1])
                .orElseThrow(
                    () ->
                        error(
                            row,
                            SENSITIVITY,
                            "mixed-units",
                            "This sensitivity is per %s, and the input is in %s."
                                .formatted(units[1], input.unit()),
                            "Give both with one unit."));
    return new Term(input, stated.value() * conversion, units[0]);
  }

  private static boolean isRatio(String text) {
    String[] units = text.split("/");
    return units.length == 2 && UnitLabels.isUnit(units[0]) && UnitLabels.isUnit(units[1]);
  }

  /** The unit of the result; empty if it is not known. */
  String unit() {
    return unit;
  }

  double value() {
    return terms.stream().mapToDouble(term -> term.factor * term.input.estimate()).sum();
  }

  /** The combined standard uncertainty of independent inputs (GUM 5.1.2). */
  double standardUncertainty() {
    return terms.stream()
        .mapToDouble(term -> term.factor * term.input.standardUncertainty())
        .reduce(0, Math::hypot);
  }

  /**
   * Gives a budget of these rows the plainest formula that applies these factors. A budget converts
   * its inputs, so a row whose sensitivity is per degree or per cent keeps its unit only as a note.
   */
  void writeTo(UncertaintyBudget budget) {
    boolean mixed = terms.stream().anyMatch(term -> !term.input.unit().equals(unit));
    if (mixed && !unit.isEmpty()) {
      budget.setUnitLabel(unit);
    }
    budget.setFormula(formula(term -> Amounts.rounded(term.factor / term.conversion)));
    if (!isAppliedBy(budget)) {
      budget.setFormula(formula(Term::factor));
    }
    for (boolean all : new boolean[] {false, true}) {
      if (!isAppliedBy(budget)) {
        terms.stream()
            .filter(
                term -> all || term.input.row().has(SENSITIVITY) && !term.input.unit().equals(unit))
            .forEach(term -> moveUnitToNote(term.input.input()));
      }
    }
  }

  private boolean isAppliedBy(UncertaintyBudget budget) {
    try {
      double[] slopes = BudgetFormula.of(budget).formula().gradient(new double[terms.size()]);
      return IntStream.range(0, slopes.length)
          .allMatch(i -> Math.abs(slopes[i] - terms.get(i).factor) <= 1e-9 * Math.abs(slopes[i]));
    } catch (InputException unlike) {
      return false;
    }
  }

  private static void moveUnitToNote(BudgetInput input) {
    if (input.getUnitLabel() != null) {
      String note = "In " + input.getUnitLabel() + ".";
      input.setNote(input.getNote() == null ? note : note + " " + input.getNote());
      input.setUnitLabel(null);
    }
  }

  private String formula(ToDoubleFunction<Term> factor) {
    var text = new StringBuilder();
    for (Term term : terms) {
      double size = Math.abs(factor.applyAsDouble(term));
      text.append(term.factor < 0 ? " - " : " + ")
          .append(size == 1 ? "" : Numbers.plain(size) + " * ")
          .append(Formula.reference(term.input.input().getName()));
    }
    return text.toString().replaceFirst("^ \\+ ", "").strip();
  }
}
