package org.folga.exchange.internal.plan;

import static org.folga.exchange.internal.plan.PlanColumns.MAX;
import static org.folga.exchange.internal.plan.PlanColumns.MIN;
import static org.folga.exchange.internal.plan.PlanColumns.SIZE;
import static org.folga.exchange.internal.plan.PlanColumns.TOLERANCE;
import static org.folga.exchange.internal.plan.PlanColumns.WIDTH;

import java.util.Optional;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.standards.Tolerances;

/** Reads the lengths of a row in the unit of the plan. Null stands for an empty cell. */
record Lengths(Table table, Unit unit) {

  Double length(Row row, Column column) {
    if (!row.has(column)) {
      return null;
    }
    double value = Double.parseDouble(Numbers.plain(row.number(column, unit)));
    if (value < 0) {
      throw row.error(
          column,
          "The length " + Numbers.plain(value) + " is negative.",
          "Write it without a sign: the order of the surfaces gives the direction.");
    }
    return value;
  }

  /** The full width, from either of its columns. */
  Double width(Row row) {
    if (row.has(WIDTH) && row.has(TOLERANCE)) {
      throw row.error(
          TOLERANCE, "The row has both a full width and a ± tolerance.", "Keep one of them.");
    }
    return row.has(TOLERANCE) ? Double.valueOf(2 * length(row, TOLERANCE)) : length(row, WIDTH);
  }

  /**
   * The size of a row: as on a drawing, or a mean with the row's tolerance, or two limits. One
   * limit alone is no size.
   */
  Optional<TypedSize> size(Row row) {
    if (!row.has(SIZE)) {
      Limits limits = minAndMax(row);
      return limits.isTwoSided()
          ? Optional.of(new TypedSize.Toleranced(Size.between(limits), Unit.NONE))
          : Optional.empty();
    }
    if (row.has(MIN) || row.has(MAX)) {
      throw row.error(SIZE, "The row has both a size and limits.", "Keep one of them.");
    }
    if (oneSided(row).isPresent()) {
      return Optional.empty();
    }
    TypedSize typed = row.parse(SIZE, text -> TypedSize.parse(text, table.unit(SIZE).or(unit)));
    Unit own = typed.unit().or(table.unit(SIZE));
    if (typed instanceof TypedSize.Classed classed) {
      return Optional.of(classed.at(classed.nominal(), own));
    }
    if (typed instanceof TypedSize.Toleranced given) {
      return Optional.of(new TypedSize.Toleranced(given.size(), own));
    }
    Double width = width(row);
    if (width == null) {
      throw row.error(
          SIZE,
          "The size has no tolerance.",
          "Write it like 20 ±0.1, or leave it out to have it solved.");
    }
    return Optional.of(
        new TypedSize.Toleranced(
            Size.symmetric(own.convert(typed.nominal(), unit), width / 2), Unit.NONE));
  }

  /** The limits of a row, of which either or both may be absent. */
  Limits limits(Row row) {
    if (!row.has(SIZE)) {
      return minAndMax(row);
    }
    return size(row).map(typed -> limitsOf(typed, row)).or(() -> oneSided(row)).orElseThrow();
  }

  private Limits limitsOf(TypedSize typed, Row row) {
    return InputException.located(
        row.location(SIZE),
        () -> {
          Limits limits = Tolerances.size(typed, unit).orElseThrow().limits();
          return converted(limits, typed.unit());
        });
  }

  /** The limit of a size cell such as {@code 0.5 min}. */
  private Optional<Limits> oneSided(Row row) {
    return row.parse(
        SIZE,
        text ->
            Callout.tryParse(text)
                .filter(Callout.OneSided.class::isInstance)
                .map(limit -> converted(limit.limits(), limit.unit().or(table.unit(SIZE)))));
  }

  private Limits converted(Limits limits, Unit from) {
    return new Limits(from.convert(limits.min(), unit), from.convert(limits.max(), unit));
  }

  private Limits minAndMax(Row row) {
    return Limits.of(length(row, MIN), length(row, MAX));
  }
}
