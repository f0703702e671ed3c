package org.folga.exchange.internal.interpretation;

import java.util.Optional;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.Table;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Label;

/** What one figure says of a size. */
public enum Side {
  MIN,
  MAX,
  NOMINAL,
  /** The half width. */
  TOLERANCE,
  UPPER_DEVIATION,
  LOWER_DEVIATION,
  /** The lower deviation, with or without its minus sign. */
  MINUS;

  private static final Vocabulary WORDS = Vocabulary.common();

  /** What the words of a label or a heading say. */
  public static Optional<Side> named(String text) {
    if (text.isEmpty()) {
      return Optional.empty();
    }
    boolean least =
        WORDS.mentions("least", text)
            || WORDS.spells(text, "least", "closing", "requirement", "modifier");
    boolean greatest =
        WORDS.mentions("greatest", text)
            || WORDS.spells(text, "greatest", "closing", "requirement", "modifier");
    String key = Label.key(text);
    boolean deviation =
        WORDS.mentions("deviation-word", text) && !WORDS.mentions("limit-word", text);
    if (least != greatest) {
      return Optional.of(deviation ? least ? LOWER_DEVIATION : UPPER_DEVIATION : least ? MIN : MAX);
    }
    if (least) {
      return Optional.empty();
    }
    return bySign(key)
        .or(() -> Optional.of(TOLERANCE).filter(side -> deviation))
        .or(() -> Optional.of(NOMINAL).filter(side -> WORDS.mentions("middle", text)));
  }

  private static Optional<Side> bySign(String key) {
    if (key.startsWith("plusminus")) {
      return Optional.of(TOLERANCE);
    }
    return key.startsWith("plus")
        ? Optional.of(UPPER_DEVIATION)
        : Optional.of(MINUS).filter(side -> key.startsWith("minus"));
  }

  /** What the table's column says, for a figure that stands under its headings. */
  public static Optional<Side> ofColumn(
      Table table, LabelledValues value, LabelledValues.Figure figure) {
    if (value.index() < table.interpretation().region().bodyStart()) {
      return Optional.empty();
    }
    return table.headings().stream()
        .filter(heading -> heading.index() == figure.column())
        .map(Heading::column)
        .flatMap(Optional::stream)
        .findFirst()
        .flatMap(Side::of);
  }

  private static Optional<Side> of(Column column) {
    return Optional.ofNullable(
        switch (column.name()) {
          case "min", "stack min" -> MIN;
          case "max", "stack max" -> MAX;
          case "nominal", "size" -> NOMINAL;
          case "tolerance" -> TOLERANCE;
          case "upper", "plus" -> UPPER_DEVIATION;
          case "lower" -> LOWER_DEVIATION;
          case "minus" -> MINUS;
          default -> null;
        });
  }
}
