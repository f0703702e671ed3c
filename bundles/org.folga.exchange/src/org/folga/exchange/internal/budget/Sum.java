package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.DIRECTION;
import static org.folga.exchange.internal.budget.BudgetColumns.SENSITIVITY;
import static org.folga.exchange.internal.budget.BudgetColumns.error;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.folga.core.Formula;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.SignedFactor;
import org.folga.exchange.StatedNumber;
import org.folga.exchange.Table;

/** The sum of a budget's rows times their sensitivities, in the unit of the first. */
final class Sum {
  /**
   * An input in the sum.
   *
   * @param unit that of the input times its factor; empty if it is not known
   */
  private record Term(InputRow input, double factor, String unit) {}

  private final Table table;
  private final List<Term> terms = new ArrayList<>();
  private String unit = "";

  Sum(Table table) {
    this.table = table;
  }

  void add(InputRow input) {
    Row row = input.row();
    Term term = term(input);
    unit = unit.isEmpty() ? term.unit : unit;
    double factor = term.factor * (row.has(DIRECTION) ? SignedFactor.of(row, DIRECTION) : 1);
    if (!term.unit.isEmpty()) {
      OptionalDouble conversion = UnitLabels.factor(term.unit, unit);
      factor *= conversion.orElse(1);
      if (conversion.isEmpty() && !row.has(SENSITIVITY)) {
        warn(
            row,
            "The row is in %s, and was added as it stands to a sum in %s."
                .formatted(Words.quote(term.unit), Words.quote(unit)),
            "Give its sensitivity, or the formula (--formula).");
      }
    }
    terms.add(new Term(input, Amounts.rounded(factor), unit));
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

  /** Warns of each bare factor that may or may not turn a µm into the mm of the sum. */
  void checkFactors() {
    String usual = unit.isEmpty() ? terms.get(0).input.unit() : unit;
    for (Term term : terms) {
      InputRow input = term.input;
      double conversion = UnitLabels.factor(input.unit(), usual).orElse(1);
      if (conversion != 1
          && term(input).unit.isEmpty()
          && term.factor != 0
          && Math.abs(Math.log(Math.abs(term.factor)))
              < Math.abs(Math.log(Math.abs(term.factor / conversion)))) {
        warn(
            input.row(),
            "The row is in %s and the sum in %s, and only its sensitivity was applied."
                .formatted(input.unit(), usual),
            "Unless that converts it, give the row in " + usual + ".");
      }
    }
  }

  private void warn(Row row, String cause, String cure) {
    table.note(Problem.warning(row.location(), cause, cure).coded("mixed-units"));
  }

  /** The unit of the result; empty if it is not known. */
  String unit() {
    return unit;
  }

  /** Whether the inputs are in several units, so that the reader must be told that of the sum. */
  boolean isConverted() {
    return terms.stream()
        .anyMatch(term -> UnitLabels.factor(term.input.unit(), unit).orElse(1) != 1);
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

  String formula() {
    var text = new StringBuilder();
    for (Term term : terms) {
      double size = Math.abs(term.factor);
      text.append(term.factor < 0 ? " - " : " + ")
          .append(size == 1 ? "" : Numbers.plain(size) + " * ")
          .append(Formula.reference(term.input.input().getName()));
    }
    return text.toString().replaceFirst("^ \\+ ", "").strip();
  }
}
