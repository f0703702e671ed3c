package org.folga.exchange.internal.trial;

import static org.folga.exchange.Column.Content.MEASURE;
import static org.folga.exchange.Column.Content.NUMBER;
import static org.folga.exchange.Column.Content.TEXT;

import java.util.List;
import org.folga.exchange.Column;
import org.folga.exchange.Vocabulary;

/** The columns of a table of trials. */
final class TrialColumns {
  static final Vocabulary WORDS = Vocabulary.load(TrialColumns.class, "trial");

  static final Column SPEED = converted("speed").required();
  static final Column FEED = converted("feed");
  static final Column LIFE = converted("life").required();
  static final Column DEPTH = WORDS.column(MEASURE, "depth");
  static final Column WEAR = WORDS.column(MEASURE, "wear");
  static final Column TOOL = WORDS.column(TEXT, "tool");
  static final Column MATERIAL = WORDS.column(TEXT, "material");

  /** Every column, in the order in which they are offered to the user. */
  static final List<Column> ALL = List.of(SPEED, FEED, DEPTH, WEAR, LIFE, TOOL, MATERIAL);

  private TrialColumns() {}

  private static Column converted(String name) {
    return WORDS.column(NUMBER, name).in(WORDS.words(name + "-unit").toArray(new String[0]));
  }
}
