package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.DEVIATION;
import static org.folga.exchange.internal.readings.ReadingColumns.EXCESS;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.STATISTICS;
import static org.folga.exchange.internal.readings.ReadingColumns.UNIT;
import static org.folga.exchange.internal.readings.ReadingColumns.UNUSED;
import static org.folga.exchange.internal.readings.ReadingColumns.VERDICT;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.HeadingMatcher;
import org.folga.exchange.internal.table.Label;

/** What the label of a row, or of a value in a title block, says that its figures are. */
final class RowMeanings {
  private static final int MOST_REMEMBERED = 10_000;
  private static final List<Column> MEANINGS =
      Stream.of(LIMITS, STATISTICS, List.of(UNIT, DEVIATION, VERDICT, EXCESS))
          .flatMap(List::stream)
          .toList();

  private final HeadingMatcher matcher = new HeadingMatcher(MEANINGS);
  private final Map<String, Optional<Column>> remembered = new HashMap<>();

  /** The first cell of a row with words in it, or else -1. */
  static int labelColumn(List<Cell> row) {
    for (int column = 0; column < row.size(); column++) {
      Cell cell = row.get(column);
      if (!CellTexts.startsWithDigit(cell) && Cells.isWords(cell)) {
        return column;
      }
    }
    return -1;
  }

  /** The first words of a row; empty if it has none. */
  static String label(List<Cell> row) {
    int column = labelColumn(row);
    return column < 0 ? "" : row.get(column).text();
  }

  /** Whether a label, which is not empty, ends in a number. */
  static boolean isNumbered(String label) {
    return Character.isDigit(label.charAt(label.length() - 1));
  }

  /** Whether a label is a bare "Min" or "Max", which may be a limit or an extreme. */
  static boolean isExtreme(String label) {
    String name = Label.of(label).name();
    return WORDS.has("least", name) || WORDS.has("greatest", name);
  }

  /** Whether a label is one of a title block, such as "Date" or "Serial No". */
  static boolean isOfTitleBlock(String label) {
    return label.endsWith(":")
        || WORDS.has("common.title-block", label)
        || WORDS.has("not-a-reading", label) && label.length() > 1
        || WORDS.has("serial", label);
  }

  /** The meaning of a label. Single letters and numbered labels name pieces, and have none. */
  Optional<Column> of(String label) {
    if (label.isEmpty()
        || isNumbered(label)
        || label.length() == 1 && Character.isLetter(label.charAt(0))) {
      return Optional.empty();
    }
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(label, this::lookUp);
  }

  private Optional<Column> lookUp(String label) {
    if (WORDS.has("statistic", label)) {
      return Optional.of(UNUSED);
    }
    return CellTexts.verdict(label).isPresent()
        ? Optional.empty()
        : matcher.match(Label.of(label)).called().stream().findFirst();
  }
}
