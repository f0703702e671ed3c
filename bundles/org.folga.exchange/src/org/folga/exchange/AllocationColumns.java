package org.folga.exchange;

import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.design.CostCurve;
import org.folga.model.design.Dimension;
import org.folga.standards.Tolerances;

/** The columns that an allocation adds to a table of dimensions. */
public final class AllocationColumns {
  private static final Vocabulary WORDS =
      Vocabulary.load(AllocationColumns.class, "words/allocation");
  private static final Column COST = WORDS.column(Column.Content.TEXT, "cost");
  private static final Column WEIGHT = WORDS.column(Column.Content.NUMBER, "weight");
  private static final Column LEAST = WORDS.column(Column.Content.MEASURE, "minwidth");
  private static final Column GREATEST = WORDS.column(Column.Content.MEASURE, "maxwidth");
  private static final Column FIXED = WORDS.column(Column.Content.TEXT, "fixed");
  private static final Column PROCESS = WORDS.column(Column.Content.TEXT, "process");

  /** The columns, for {@link ChainReader#alsoReading}. */
  public static final List<Column> ALL = List.of(COST, WEIGHT, LEAST, GREATEST, FIXED, PROCESS);

  private AllocationColumns() {}

  /**
   * Enters costs, weights, bounds and what is fixed into the dimensions. The bounds in the row of a
   * named process are that process's own.
   *
   * @throws InputException with the errors of all rows
   */
  public static void read(ChainImport stack) {
    List<Table> tables =
        stack.entries().stream().map(entry -> entry.rows().get(0).table()).distinct().toList();
    tables.forEach(table -> Prices.check(table, COST));
    stack.forEach(
        (dimension, row) -> {
          Unit unit =
              Elements.unit(dimension)
                  .or(
                      row.unit(LEAST).or(row.unit(GREATEST)) == Unit.NONE
                          ? Unit.NONE
                          : Unit.MILLIMETRE);
          Double least = bound(row, LEAST, unit);
          Double most = bound(row, GREATEST, unit);
          InputException.located(row.location(LEAST), () -> Limits.of(least, most));
          if (row.has(COST)) {
            dimension.getCosts().add(curve(row));
          }
          if (row.has(PROCESS) && row.has(COST)) {
            CostCurve own = dimension.getCosts().get(dimension.getCosts().size() - 1);
            own.setMinWidth(least);
            own.setMaxWidth(most);
          } else {
            Optional.ofNullable(least).ifPresent(dimension::setMinWidth);
            Optional.ofNullable(most).ifPresent(dimension::setMaxWidth);
          }
          if (row.has(WEIGHT)) {
            dimension.setWeight(positive(row, WEIGHT, row.number(WEIGHT)));
          }
          if (row.has(FIXED)) {
            fix(dimension, row);
          }
        });
    for (ChainImport.Entry entry : stack.entries()) {
      if (!entry.dimension().getCosts().isEmpty()) {
        entry.rows().stream()
            .filter(row -> !row.has(COST))
            .forEach(
                row ->
                    row.table()
                        .note(
                            Problem.error(
                                    row.location(COST),
                                    "This process has no cost, while others of its dimension have.",
                                    "Give it one, or delete the row.")
                                .coded("missing-cost")));
      }
    }
    tables.forEach(Table::checked);
  }

  private static CostCurve curve(Row row) {
    CostCurve curve = Prices.curve(row, COST);
    curve.setProcess(row.has(PROCESS) ? row.text(PROCESS) : null);
    return curve;
  }

  private static Double bound(Row row, Column column, Unit unit) {
    if (!row.has(column)) {
      return null;
    }
    double width = row.number(column, unit);
    return width == 0 && column.equals(LEAST) ? width : positive(row, column, width);
  }

  private static double positive(Row row, Column column, double value) {
    if (!(value > 0)) {
      throw row.error(
          column,
          Words.quote(row.text(column)) + " is not above 0.",
          "Correct it, or leave the cell empty.");
    }
    return value;
  }

  /** A yes or no; or, for a dimension without a tolerance, the full width at which it is fixed. */
  private static void fix(Dimension dimension, Row row) {
    double number = Numbers.tryParse(row.text(FIXED)).orElse(0);
    Optional<Size> size = Tolerances.size(dimension);
    if (number == 0 || number == 1) {
      dimension.setFixed(dimension.isFixed() || row.flag(FIXED));
      return;
    }
    Unit stated = row.table().unit(FIXED);
    double width =
        stated.convert(positive(row, FIXED, number), Elements.unit(dimension).or(Unit.MILLIMETRE));
    if (size.isEmpty()) {
      Tolerances.assign(
          dimension,
          new TypedSize.Toleranced(Size.symmetric(dimension.getNominal(), width / 2), Unit.NONE));
    } else if (Math.abs(size.get().width() - width) > 1e-9 * width) {
      throw row.error(
          FIXED,
          "The width "
              + Numbers.plain(width)
              + " is not that of the row's tolerance, "
              + Numbers.plain(size.get().width())
              + ".",
          "Write yes to keep the tolerance.");
    }
    dimension.setFixed(true);
  }
}
