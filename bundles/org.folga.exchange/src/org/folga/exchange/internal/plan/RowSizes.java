package org.folga.exchange.internal.plan;

import static org.folga.exchange.internal.plan.PlanColumns.LOWER;
import static org.folga.exchange.internal.plan.PlanColumns.MAX;
import static org.folga.exchange.internal.plan.PlanColumns.MIN;
import static org.folga.exchange.internal.plan.PlanColumns.SIZE;
import static org.folga.exchange.internal.plan.PlanColumns.UPPER;

import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.exchange.Column;
import org.folga.exchange.Row;

/** The size of a row, whose deviations may have columns of their own; and what is odd about it. */
record RowSizes(Lengths lengths) {

  /** See {@link Lengths#size}. */
  Optional<TypedSize> size(Row row) {
    limits(row);
    return hasDeviations(row)
        ? Optional.of(new TypedSize.Toleranced(withDeviations(row), Unit.NONE))
        : lengths.size(row);
  }

  /** See {@link Lengths#limits}. */
  Limits limits(Row row) {
    Limits limits = hasDeviations(row) ? withDeviations(row).limits() : lengths.limits(row);
    Double width = lengths.width(row);
    if (width != null && limits.isTwoSided() && Math.abs(width - limits.width()) > 1e-6 * width) {
      warn(
          row,
          "tolerance-twice",
          "The tolerance does not match the limits, which count.",
          "Correct one of them.");
    }
    if (limits.isTwoSided() && limits.min() < 0 && limits.middle() > 0) {
      warn(
          row,
          "implausible-size",
          "The tolerance is larger than its size.",
          "If it is in micrometres, say so in its heading, like \"tolerance (µm)\".");
    }
    return limits;
  }

  /** Warns of the lengths in a row that its kind has no use for. */
  void checkUse(Row row, RowKind kind, boolean radial) {
    for (Column column : lengths.table().columns()) {
      if (column.isNumeric()
          && !kind.uses(column, radial)
          && row.has(column)
          && row.text(column).matches(".*[1-9].*")) {
        lengths
            .table()
            .note(
                Problem.warning(
                        row.location(column),
                        "This was not read, since such a row has no " + column.name() + ".",
                        "Move it to the row that it belongs to, or correct the operation.")
                    .coded("unread-value"));
      }
    }
  }

  private static boolean hasDeviations(Row row) {
    return row.has(UPPER) || row.has(LOWER);
  }

  private Size withDeviations(Row row) {
    if (row.has(MIN) || row.has(MAX)) {
      throw row.error(MIN, "The row has both deviations and limits.", "Keep one of them.");
    }
    Unit unit = lengths.unit();
    double nominal = row.number(SIZE, unit);
    double upper = row.number(UPPER, unit);
    double lower = row.number(LOWER, unit);
    if (lower > 0 && !row.text(LOWER).startsWith("+") || lower > upper) {
      throw new InputException(
              row.location(LOWER),
              "The deviations %s and %s may be read in two ways."
                  .formatted(Numbers.plain(upper), Numbers.plain(lower)),
              "Give the greater one as the upper, and each with its sign; or write the size like 20"
                  + " +0.1/-0.05.")
          .coded("doubtful-sign");
    }
    return new Size(nominal, upper, lower);
  }

  private void warn(Row row, String code, String cause, String cure) {
    lengths.table().note(Problem.warning(row.location(), cause, cure).coded(code));
  }
}
