package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.MAX;
import static org.folga.exchange.internal.budget.BudgetColumns.MIN;
import static org.folga.exchange.internal.budget.BudgetColumns.READINGS;
import static org.folga.exchange.internal.budget.BudgetColumns.SIZE;
import static org.folga.exchange.internal.budget.BudgetColumns.UNIT;
import static org.folga.exchange.internal.budget.BudgetColumns.error;
import static org.folga.exchange.internal.budget.BudgetColumns.states;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.StatedNumber;
import org.folga.exchange.Table;
import org.folga.metrology.Readings;
import org.folga.standards.Tolerances;

/**
 * The numbers of one row, all in the unit of its value. A number has the unit in its cell, or else
 * that in its heading, or else that in the column of units.
 */
final class Amounts {
  private final Table table;
  private final Row row;
  private final String rowUnit;

  /** Null until a number has settled it. A 0 without a unit leaves it open. */
  private String unit;

  Amounts(Table table, Row row) {
    this.table = table;
    this.row = row;
    rowUnit = states(row, UNIT) && !row.text(UNIT).equals("1") ? row.text(UNIT) : "";
  }

  /** The unit of what has been read; empty if it has none. */
  String unit() {
    return unit == null ? rowUnit : unit;
  }

  /** A value or a bound. */
  double value(Column column) {
    if (row.text(column).matches(".*\\d.*(?:±|\\+ ?/? ?-).*")) {
      throw error(
          row,
          column,
          "value-with-tolerance",
          Words.quote(row.text(column)) + " does not say what its ± covers.",
          "Put that in a column \"u\" or \"expanded\". If it gives bounds, head this column"
              + " \"size\".");
    }
    return level(column, StatedNumber.of(row, column, this::isUnit));
  }

  /** An uncertainty, which may be a share of the estimate if there is one. */
  double spread(Column column, Double estimate) {
    StatedNumber stated = StatedNumber.spread(row, column, this::isUnit).orIn(rowUnit);
    Optional<Double> share = UnitLabels.share(stated.unit());
    if (share.isEmpty()
        || estimate == null
        || UnitLabels.share(unit()).isPresent() && unit != null) {
      return convert(column, stated);
    }
    if (estimate == 0 && unit != null && stated.value() != 0) {
      throw error(
          row,
          column,
          "share-of-zero",
          "This uncertainty is a share of the value, which is 0.",
          "Give it in the unit of the value.");
    }
    return estimate == 0
        ? convert(column, stated)
        : rounded(Math.abs(estimate) * stated.value() * share.get());
  }

  Readings readings() {
    List<String> units =
        table.headings().stream()
            .filter(heading -> heading.column().equals(Optional.of(READINGS)))
            .map(Heading::unit)
            .filter(UnitLabels::isUnit)
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw error(
          row,
          READINGS,
          "mixed-units",
          "The readings are in " + Words.list(units) + ".",
          "Give them all in one unit.");
    }
    String own = units.isEmpty() ? "" : units.get(0);
    return Readings.of(
        row.numbers(READINGS, Unit.NONE).stream()
            .mapToDouble(reading -> level(READINGS, new StatedNumber(reading, own)))
            .toArray());
  }

  /** The bounds that a size or two limits give. */
  Limits bounds(Column column) {
    if (column.equals(MIN)) {
      double min = value(MIN);
      double max = value(MAX);
      return InputException.located(row.location(MIN), () -> Limits.of(min, max));
    }
    Unit around = table.unit(SIZE).or(Unit.find(rowUnit).orElse(Unit.NONE));
    TypedSize typed = row.parse(SIZE, text -> TypedSize.parse(text, around));
    Unit own = typed.unit().or(around);
    Limits limits =
        InputException.located(row.location(SIZE), () -> Tolerances.size(typed, own))
            .orElseGet(() -> Size.symmetric(typed.nominal(), 0))
            .limits();
    return new Limits(
        level(SIZE, new StatedNumber(limits.min(), own.symbol())),
        level(SIZE, new StatedNumber(limits.max(), own.symbol())));
  }

  private boolean isUnit(String text) {
    return UnitLabels.isUnit(text)
        || text.equals(rowUnit)
        || table.headings().stream().anyMatch(heading -> heading.unit().equals(text));
  }

  /** Unlike a difference, a temperature does not convert between °C and K by a factor. */
  private double level(Column column, StatedNumber number) {
    StatedNumber stated = number.orIn(rowUnit);
    if (unit != null && UnitLabels.areOtherTemperatures(unit, stated.unit())) {
      throw mixed(column, stated);
    }
    return convert(column, stated);
  }

  private double convert(Column column, StatedNumber stated) {
    if (unit == null && (stated.value() != 0 || !stated.unit().isEmpty())) {
      unit = stated.unit();
    }
    if (stated.unit().isEmpty() || stated.unit().equals(unit)) {
      return stated.value();
    }
    OptionalDouble factor = UnitLabels.factor(stated.unit(), unit);
    return rounded(stated.value() * factor.orElseThrow(() -> mixed(column, stated)));
  }

  private InputException mixed(Column column, StatedNumber stated) {
    return error(
        row,
        column,
        "mixed-units",
        "This is in "
            + Words.quote(stated.unit())
            + ", and the value "
            + (unit.isEmpty() ? "states no unit." : "in " + Words.quote(unit) + "."),
        "Give both in one unit, and state it in both headings.");
  }

  /** A product without the noise in its last bits. */
  static double rounded(double value) {
    return Double.isFinite(value) ? Double.parseDouble(Numbers.plain(value)) : value;
  }

  /** Whether a figure of a sheet is a value, but for the rounding of it and of its inputs. */
  static boolean agree(double figure, double value) {
    String digits = Numbers.plain(figure).replaceAll("[eE].*|\\D", "").replaceAll("^0+|0+$", "");
    double rounding = digits.isEmpty() ? 0 : 0.5 / Double.parseDouble(digits);
    return Math.abs(figure - value) <= (Math.min(rounding, 0.05) + 0.005) * Math.abs(figure);
  }
}
