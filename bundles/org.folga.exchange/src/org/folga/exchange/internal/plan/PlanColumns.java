package org.folga.exchange.internal.plan;

import static org.folga.exchange.Column.Content.MEASURE;
import static org.folga.exchange.Column.Content.TEXT;

import java.util.List;
import org.folga.exchange.Column;
import org.folga.exchange.Vocabulary;

/** The columns of a process plan. */
final class PlanColumns {
  static final Vocabulary WORDS = Vocabulary.load(PlanColumns.class, "plan");

  static final Column OPERATION = WORDS.column(TEXT, "operation").required();
  static final Column NAME = WORDS.column(TEXT, "name");
  static final Column DATUM = WORDS.column(TEXT, "datum");
  static final Column SURFACE = WORDS.column(TEXT, "surface").required();
  static final Column WIDTH = WORDS.column(MEASURE, "width");
  static final Column TOLERANCE = WORDS.column(MEASURE, "tolerance");
  static final Column SIZE = WORDS.column(MEASURE, "size");
  static final Column UPPER = WORDS.column(MEASURE, "upper");
  static final Column LOWER = WORDS.column(MEASURE, "lower");
  static final Column MIN = WORDS.column(MEASURE, "min");
  static final Column MAX = WORDS.column(MEASURE, "max");
  static final Column LEAST_STOCK = WORDS.column(MEASURE, "least stock");
  static final Column GREATEST_STOCK = WORDS.column(MEASURE, "greatest stock");
  static final Column MATERIAL = WORDS.column(TEXT, "material");
  static final Column KIND = WORDS.column(TEXT, "kind");
  static final Column MACHINE = WORDS.column(TEXT, "machine");
  static final Column ECCENTRICITY = WORDS.column(MEASURE, "eccentricity");
  static final Column AFTER = WORDS.column(TEXT, "after");
  static final Column MIN_WIDTH = WORDS.column(MEASURE, "minwidth");
  static final Column MAX_WIDTH = WORDS.column(MEASURE, "maxwidth");
  static final Column FIXED = WORDS.column(TEXT, "fixed");
  static final Column COST = WORDS.column(TEXT, "cost");
  static final Column UNIT = WORDS.column(TEXT, "unit");
  static final Column PLAN = WORDS.column(TEXT, "plan");
  static final Column NOTE = WORDS.column(TEXT, "note").repeated();

  /** All of them, in the order in which they are offered to the user. */
  static final List<Column> ALL =
      List.of(
          OPERATION,
          NAME,
          DATUM,
          SURFACE,
          WIDTH,
          TOLERANCE,
          SIZE,
          MIN,
          MAX,
          LEAST_STOCK,
          GREATEST_STOCK,
          MATERIAL,
          KIND,
          MACHINE,
          ECCENTRICITY,
          MIN_WIDTH,
          MAX_WIDTH,
          FIXED,
          COST,
          NOTE,
          UPPER,
          LOWER,
          UNIT,
          PLAN,
          AFTER);

  private PlanColumns() {}
}
