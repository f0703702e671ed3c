package org.folga.exchange.internal.plan;

import static org.folga.exchange.internal.plan.PlanColumns.ECCENTRICITY;
import static org.folga.exchange.internal.plan.PlanColumns.LOWER;
import static org.folga.exchange.internal.plan.PlanColumns.MAX;
import static org.folga.exchange.internal.plan.PlanColumns.MIN;
import static org.folga.exchange.internal.plan.PlanColumns.SIZE;
import static org.folga.exchange.internal.plan.PlanColumns.TOLERANCE;
import static org.folga.exchange.internal.plan.PlanColumns.UPPER;
import static org.folga.exchange.internal.plan.PlanColumns.WIDTH;
import static org.folga.exchange.internal.plan.PlanColumns.WORDS;

import java.util.List;
import java.util.Locale;
import org.folga.exchange.Column;

/** What a row is, by the word in its column {@code operation}. */
enum RowKind {
  FACE,
  CYLINDER,
  BLANK,
  DRAWING,
  METHOD,
  COAXIAL,
  CUT;

  static RowKind of(String word) {
    return WORDS
        .topicOf("row.", word)
        .map(name -> valueOf(name.toUpperCase(Locale.ROOT)))
        .orElse(CUT);
  }

  boolean isSurface() {
    return this == FACE || this == CYLINDER;
  }

  /** Whether a row of this kind has a use for a column of lengths. */
  boolean uses(Column column, boolean radial) {
    return switch (this) {
      case FACE, CYLINDER -> false;
      case BLANK, DRAWING, METHOD ->
          List.of(WIDTH, TOLERANCE, SIZE, UPPER, LOWER, MIN, MAX).contains(column);
      case COAXIAL -> column.equals(MAX) || column.equals(ECCENTRICITY);
      case CUT -> radial || !column.equals(ECCENTRICITY);
    };
  }
}
