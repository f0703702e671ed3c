package org.folga.exchange.internal.selection;

import static org.folga.exchange.Column.Content.MEASURE;
import static org.folga.exchange.Column.Content.NUMBER;
import static org.folga.exchange.Column.Content.TEXT;

import java.util.List;
import org.folga.exchange.Column;
import org.folga.exchange.Vocabulary;

/** The columns of a table of machine options, and of the table of chains that goes with it. */
public final class OptionColumns {
  static final Vocabulary WORDS = Vocabulary.load(OptionColumns.class, "selection");
  private static final String[] TIME_UNITS = WORDS.words("time-unit").toArray(new String[0]);

  public static final Column NAME = WORDS.column(TEXT, "name");
  public static final Column FORMULA = WORDS.column(TEXT, "formula").required();
  public static final Column TOTAL = WORDS.column(MEASURE, "total");
  public static final Column MIN = WORDS.column(MEASURE, "min");
  public static final Column MAX = WORDS.column(MEASURE, "max");
  public static final Column LOSS = WORDS.column(NUMBER, "loss");

  static final Column DIMENSION = WORDS.column(TEXT, "dimension").required();
  static final Column MACHINE = WORDS.column(TEXT, "machine").required();
  static final Column COST = WORDS.column(NUMBER, "cost");
  static final Column TIME = WORDS.column(NUMBER, "time").in(TIME_UNITS);
  static final Column HOLDS = WORDS.column(MEASURE, "holds");
  static final Column UNCERTAINTY = WORDS.column(MEASURE, "uncertainty");
  static final Column LIMIT = WORDS.column(MEASURE, "limit");
  static final Column PART = WORDS.column(TEXT, "part");
  static final Column DIRECTION = WORDS.column(NUMBER, "direction");
  static final Column NOMINAL = WORDS.column(MEASURE, "nominal");
  static final Column SHIFT = WORDS.column(MEASURE, "shift");
  static final Column MEAN = WORDS.column(MEASURE, "mean");
  static final Column SETUP_COST = WORDS.column(NUMBER, "setup cost");
  static final Column SETUP_TIME = WORDS.column(NUMBER, "setup time").in(TIME_UNITS);
  static final Column SETUP = WORDS.column(NUMBER, "setup");
  static final Column NOTE = WORDS.column(TEXT, "note").repeated();
  static final Column STACK = WORDS.column(TEXT, "stack");
  static final Column UNIT = WORDS.column(TEXT, "unit");

  /** The columns of the options, in the order in which they are offered to the user. */
  static final List<Column> ALL =
      List.of(
          DIMENSION,
          MACHINE,
          COST,
          TIME,
          HOLDS,
          UNCERTAINTY,
          LIMIT,
          PART,
          DIRECTION,
          NOMINAL,
          SHIFT,
          MEAN,
          SETUP_COST,
          SETUP_TIME,
          SETUP,
          NOTE,
          STACK,
          UNIT);

  private OptionColumns() {}
}
