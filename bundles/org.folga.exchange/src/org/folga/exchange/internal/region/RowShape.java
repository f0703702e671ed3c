package org.folga.exchange.internal.region;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/** What the rows of data of one table look like, as far as they have been seen. */
final class RowShape {
  /** After so many rows, the next ones teach nothing new. */
  private static final int LEARNT_ROWS = 200;

  private final int width;
  private final BitSet known = new BitSet();
  private final BitSet names = new BitSet();
  private final BitSet counters = new BitSet();
  private final BitSet remarks = new BitSet();
  private final BitSet words = new BitSet();
  private final BitSet alwaysFilled = new BitSet();
  private final BitSet alwaysNumbers = new BitSet();
  private int dataRows;
  private long fewestNumbers = Long.MAX_VALUE;

  RowShape(Header header, KnownHeadings headings, int width) {
    this.width = width;
    for (int column = 0; column < width; column++) {
      Label label = header.label(column);
      Set<Column> meanings = headings.meanings(label);
      known.set(column, headings.isKnown(label, column));
      names.set(column, headings.mayName(label));
      counters.set(column, Vocabulary.common().has("counter", label.text()));
      remarks.set(
          column,
          !names.get(column)
              && meanings.stream()
                  .anyMatch(meaning -> !meaning.isNumeric() && meaning.isRepeated()));
      words.set(column, !meanings.isEmpty() && meanings.stream().noneMatch(Column::isNumeric));
    }
    alwaysFilled.set(0, width);
    alwaysNumbers.set(0, width);
    alwaysFilled.andNot(remarks);
    alwaysFilled.andNot(counters);
    if (!known.isEmpty()) {
      alwaysFilled.and(known);
    }
  }

  int width() {
    return width;
  }

  boolean isKnown(int column) {
    return known.isEmpty() || known.get(column);
  }

  boolean hasData() {
    return dataRows > 0;
  }

  void learn(List<Cell> row) {
    if (dataRows++ >= LEARNT_ROWS) {
      return;
    }
    fewestNumbers = Math.min(fewestNumbers, numbers(row));
    for (int column = 0; column < width; column++) {
      Cell cell = Cells.at(row, column);
      if (cell.isEmpty()) {
        alwaysFilled.clear(column);
      } else if (!Cells.startsWithNumber(cell)) {
        alwaysNumbers.clear(column);
      }
    }
  }

  /** Whether every row of data so far has a number. */
  boolean hasNumbersInEveryRow() {
    return hasData() && fewestNumbers > 0;
  }

  /**
   * Whether a row has fewer numbers than any row of data so far, or lacks words that all those
   * have.
   */
  boolean hasLessThanData(List<Cell> row) {
    return hasData()
        && (numbers(row) < fewestNumbers
            || words.stream()
                .anyMatch(
                    column ->
                        !names.get(column)
                            && alwaysFilled.get(column)
                            && Cells.at(row, column).isEmpty()));
  }

  private static long numbers(List<Cell> row) {
    return row.stream().filter(Cells::startsWithNumber).count();
  }

  /** Whether a row fills every column that the rows of data so far do. */
  boolean isComplete(List<Cell> row) {
    return hasData() && alwaysFilled.stream().noneMatch(column -> Cells.at(row, column).isEmpty());
  }

  /** Whether a row has a number wherever the rows of data so far all have one. */
  boolean hasNumbersOfData(List<Cell> row) {
    return alwaysFilled.stream()
        .allMatch(
            column ->
                words.get(column)
                    || !alwaysNumbers.get(column)
                    || Cells.startsWithNumber(Cells.at(row, column)));
  }

  /** Whether a row fills every known column, remarks apart. */
  boolean fillsKnownColumns(List<Cell> row) {
    return known.stream()
        .allMatch(
            column ->
                remarks.get(column) || counters.get(column) || !Cells.at(row, column).isEmpty());
  }

  /** Whether a row has anything under a known heading. */
  boolean touchesKnownColumn(List<Cell> row) {
    for (int column = known.nextSetBit(0); column >= 0; column = known.nextSetBit(column + 1)) {
      if (!Cells.at(row, column).isEmpty()) {
        return true;
      }
    }
    return known.isEmpty();
  }

  /** Whether a row fills a column of words beside its name, as with a direction. */
  boolean hasWordsOfData(List<Cell> row) {
    int label = labelColumn(row);
    return words.stream()
        .anyMatch(
            column ->
                column > label
                    && !names.get(column)
                    && !remarks.get(column)
                    && !counters.get(column)
                    && !Cells.at(row, column).isEmpty());
  }

  /** The column of the words that name a row: its name, or else words in its first cell; or -1. */
  int labelColumn(List<Cell> row) {
    int first = -1;
    for (int column = 0; column < row.size(); column++) {
      Cell cell = row.get(column);
      if (!cell.isEmpty() && (first < 0 || names.get(column))) {
        boolean isWords = Cells.isWords(cell);
        if (isWords && names.get(column)) {
          return column;
        }
        first = first < 0 && (isWords || !counters.get(column)) ? column : first;
      }
    }
    return first >= 0 && Cells.isWords(row.get(first)) ? first : -1;
  }

  /** Whether a row holds only its number, and the words that a form shows until it is filled in. */
  boolean isSpare(List<Cell> row) {
    for (int column = row.size() - 1; column >= 0; column--) {
      Cell cell = row.get(column);
      boolean counted = counters.get(column) && width > 1 && Cells.startsWithNumber(cell);
      if (!cell.isEmpty()
          && !counted
          && !(Cells.isWords(cell) && Vocabulary.common().has("placeholder", cell.text()))) {
        return false;
      }
    }
    return true;
  }
}
