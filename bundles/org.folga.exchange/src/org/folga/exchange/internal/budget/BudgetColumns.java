package org.folga.exchange.internal.budget;

import static org.folga.exchange.Column.Content.MEASURE;
import static org.folga.exchange.Column.Content.NUMBER;
import static org.folga.exchange.Column.Content.TEXT;

import java.util.List;
import org.folga.core.InputException;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Vocabulary;

/** The columns of a budget. Its numbers may be in any unit, so only a size is a measure. */
final class BudgetColumns {
  static final Vocabulary WORDS = Vocabulary.load(BudgetColumns.class, "budget");

  static final Column NAME = WORDS.column(TEXT, "name").required();
  static final Column VALUE = WORDS.column(NUMBER, "value");
  static final Column STANDARD = WORDS.column(NUMBER, "u");
  static final Column HALF_WIDTH = WORDS.column(NUMBER, "halfwidth");
  static final Column EXPANDED = WORDS.column(NUMBER, "expanded");

  /** A figure as its source quotes it. The rest of the row says by what it is divided. */
  static final Column QUOTED = WORDS.column(NUMBER, "uncertainty");

  static final Column FACTOR = WORDS.column(NUMBER, "k");
  static final Column DIVISOR = WORDS.column(NUMBER, "divisor");
  static final Column CONFIDENCE = WORDS.column(NUMBER, "confidence");
  static final Column MIN = WORDS.column(NUMBER, "min");
  static final Column MAX = WORDS.column(NUMBER, "max");
  static final Column SIZE = WORDS.column(MEASURE, "size");
  static final Column DISTRIBUTION = WORDS.column(TEXT, "distribution");
  static final Column FREEDOM = WORDS.column(NUMBER, "dof");
  static final Column READINGS = WORDS.column(NUMBER, "readings").repeated();
  static final Column SENSITIVITY = WORDS.column(NUMBER, "sensitivity");
  static final Column DIRECTION = WORDS.column(TEXT, "direction");
  static final Column CONTRIBUTION = WORDS.column(NUMBER, "contribution").repeated();
  static final Column BUDGET = WORDS.column(TEXT, "budget");
  static final Column UNIT = WORDS.column(TEXT, "unit");
  static final Column NOTE = WORDS.column(TEXT, "note").repeated();

  /** Every column, in the order in which they are offered to the user. */
  static final List<Column> ALL =
      List.of(
          NAME,
          VALUE,
          STANDARD,
          HALF_WIDTH,
          EXPANDED,
          FACTOR,
          DISTRIBUTION,
          FREEDOM,
          READINGS,
          SENSITIVITY,
          UNIT,
          NOTE,
          QUOTED,
          DIVISOR,
          CONFIDENCE,
          MIN,
          MAX,
          SIZE,
          DIRECTION,
          CONTRIBUTION,
          BUDGET);

  /** The columns that state an uncertainty. One that a sheet derives from another follows it. */
  static final List<Column> SPREADS =
      List.of(READINGS, SIZE, MIN, HALF_WIDTH, EXPANDED, QUOTED, STANDARD);

  /** The columns whose numbers are in a unit of the input. */
  static final List<Column> AMOUNTS =
      List.of(VALUE, STANDARD, HALF_WIDTH, EXPANDED, QUOTED, MIN, MAX, SIZE, READINGS);

  private BudgetColumns() {}

  /** Whether a cell holds more than a dash or the like. */
  static boolean states(Row row, Column column) {
    return row.has(column) && !WORDS.has("nothing", row.text(column));
  }

  static InputException error(Row row, Column column, String code, String cause, String cure) {
    return new InputException(row.location(column), cause, cure).coded(code);
  }
}
