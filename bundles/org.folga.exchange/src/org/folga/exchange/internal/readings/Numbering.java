package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.READING;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.exchange.Cell;
import org.folga.exchange.internal.table.Keys;
import org.folga.exchange.internal.table.Label;

/** A heading that numbers its column among others: "Sample 3", "x2", "1041", "Part B". */
record Numbering(String stem) {
  private static final Pattern DIGITS = Pattern.compile("\\d++(?:st|nd|rd|th)?+");
  private static final Pattern LETTERED = Pattern.compile("(.{2,}?)[ _#-]++[A-Z]");
  private static final List<String> PIECES = List.of("piece", "piece-label", "sample");

  /** The numbering of a heading, if it has one. A heading that states a size has none. */
  static Optional<Numbering> of(String heading) {
    String name = Label.of(heading).name();
    if (name.matches(".*(?:\\d[.,]\\d|[±Ø⌀∅]).*|\\d++\\. .*") && !CellTexts.isDate(Cell.of(name))) {
      return Optional.empty();
    }
    Matcher digits = DIGITS.matcher(name);
    if (digits.find()) {
      return Optional.of(new Numbering(Keys.unsigned(digits.replaceAll(""))));
    }
    Matcher lettered = LETTERED.matcher(name);
    return lettered.matches()
        ? Optional.of(new Numbering(Keys.unsigned(lettered.group(1))))
            .filter(found -> found.isOfPieces() || found.isOfRepeats())
        : Optional.empty();
  }

  boolean isOfPieces() {
    return PIECES.stream().anyMatch(topic -> WORDS.has(topic, stem))
        || WORDS.has("number-word", stem);
  }

  boolean isOfRepeats() {
    return WORDS.has("repeat", stem) || WORDS.spells(stem, "repeat", "reading", "number-word");
  }

  boolean isOfReadings() {
    return READING.isCalled(stem);
  }
}
