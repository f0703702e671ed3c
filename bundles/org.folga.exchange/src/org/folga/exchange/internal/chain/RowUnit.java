package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MEAN;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.MINUS;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SHIFT;
import static org.folga.exchange.internal.chain.DimensionColumns.SIGMA;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.UNIT;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;
import static org.folga.exchange.internal.chain.DimensionColumns.WIDTH;

import java.util.List;
import java.util.regex.Pattern;
import org.folga.core.Problem;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;

/**
 * Finds the unit of a row: in its own column, in its size or the heading of that, or in its
 * tolerance.
 */
final class RowUnit {
  private static final Pattern ONE_NUMBER =
      Pattern.compile("[-+]?+ ?+[\\d.]++(?:[eE][-+]?+\\d++)?+ ?+[^-+/\\d]*+");

  private RowUnit() {}

  static Unit of(Table table, Row row, NominalCell cell) {
    Unit stated =
        row.has(UNIT) && !"-".equals(row.text(UNIT)) ? SizeReader.unit(row, UNIT) : Unit.NONE;
    Unit inCell = cell.size().map(TypedSize::unit).orElse(Unit.NONE);
    Unit own =
        inCell.or(
            cell.column().map(table::unit).orElseGet(() -> row.unit(MIN).or(table.unit(MEASURED))));
    if (stated != Unit.NONE && own != Unit.NONE && stated != own) {
      throw row.error(
          UNIT,
          "The unit is "
              + stated.symbol()
              + " here, but "
              + own.symbol()
              + " in the size or its heading.",
          "State it in one place.");
    }
    return stated == Unit.NONE && own == Unit.NONE ? unitOfDeviations(table, row) : stated.or(own);
  }

  /** Deviations in µm go with sizes in mm, as in ISO 286. */
  private static Unit unitOfDeviations(Table table, Row row) {
    for (Column column :
        List.of(
            TOLERANCE, UPPER, LOWER, PLUS, MINUS, WIDTH, MIN, MAX, SIGMA, SHIFT, MEAN, MEASURED)) {
      boolean single = column != MEASURED && row.has(column) && isOneNumber(row, column);
      Unit found = single ? row.unit(column) : table.unit(column);
      if (found == Unit.MICROMETRE) {
        table.note(
            Problem.warning(
                    table.location(column),
                    "The sizes state no unit beside these µm, and were taken as mm.",
                    "State it in their heading, like \"Nominal (mm)\".")
                .coded("assumed-unit"));
        return Unit.MILLIMETRE;
      }
      if (found != Unit.NONE) {
        return found;
      }
    }
    return Unit.NONE;
  }

  /** Whether a cell holds one number, perhaps with a unit, and no drawing notation. */
  static boolean isOneNumber(Row row, Column column) {
    return row.parse(
        column, text -> isBare(text) || ONE_NUMBER.matcher(text).matches() && !text.endsWith("%"));
  }

  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isDigit(c) && c != '.' && (i > 0 || c != '-' || text.length() == 1)) {
        return false;
      }
    }
    return true;
  }
}
