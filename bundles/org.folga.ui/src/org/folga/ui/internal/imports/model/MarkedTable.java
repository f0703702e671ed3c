package org.folga.ui.internal.imports.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.RowRole;

/**
 * A table that will be imported, as it lies on its sheet. Its rows and columns are those of its own
 * grid, so a transposed table's rows are the sheet's columns. Rows are given by their numbers.
 */
public final class MarkedTable {
  private final Interpretation read;
  private final Grid grid;
  private final NavigableMap<Integer, MarkedColumn> columns = new TreeMap<>();
  private final Map<Integer, List<LabelledValues>> valuesByIndex;
  private final String summary;
  private final int top;

  /**
   * Takes the meanings that the user may give, and all tables of the sheet, whose columns such a
   * meaning should not reach.
   */
  MarkedTable(Interpretation read, List<Column> meanings, List<Interpretation> onSheet) {
    this.read = read;
    grid = read.grid();
    for (ColumnReading column : read.columns()) {
      Heading heading = column.heading();
      columns.put(
          heading.index(), new MarkedColumn(grid.name(), column, key(heading, onSheet), meanings));
    }
    valuesByIndex =
        read.labelledValues().stream().collect(Collectors.groupingBy(LabelledValues::index));
    summary = read.summary().get(0);
    int start = read.region().bodyStart();
    while (start > read.region().first() && read.row(start - 1).role() == RowRole.HEADINGS) {
      start--;
    }
    top = grid.number(Math.min(start, grid.size() - 1));
  }

  /** The index in a grid of the row of a number; negative if that row is empty. */
  static int indexOf(Grid grid, int number) {
    int low = 0;
    int high = grid.size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (grid.number(middle) == number) {
        return middle;
      } else if (grid.number(middle) < number) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** The name of its sheet. */
  public String sheet() {
    return grid.name();
  }

  /** Its cells, its title and its number of rows, in a line. */
  public String summary() {
    return summary;
  }

  /** The cell of the sheet at which its headings start, or its data if it has none. */
  public SheetCell corner() {
    return new SheetCell(top, columns.isEmpty() ? 0 : columns.firstKey())
        .turnedIf(grid.isTransposed());
  }

  /** The number of its first row of headings, or of data if it has none. */
  public int top() {
    return top;
  }

  /** Its columns from left to right, used or not. */
  public Collection<MarkedColumn> columns() {
    return columns.values();
  }

  /** Its column at a place, from 0. */
  public Optional<MarkedColumn> column(int place) {
    return Optional.ofNullable(columns.get(place));
  }

  Interpretation interpretation() {
    return read;
  }

  /** The number of its first row, which may lie in the title block. */
  int firstRow() {
    return grid.number(Math.min(read.region().first(), grid.size() - 1));
  }

  /** The index of a row in its grid; negative if the table has nothing in that row. */
  int index(int number) {
    int index = indexOf(grid, number);
    return index >= read.region().first() && index < read.region().end() ? index : -1;
  }

  /** How many columns lie between a place and the table. */
  int distance(int place) {
    return columns.isEmpty()
        ? 0
        : Math.max(0, Math.max(columns.firstKey() - place, place - columns.lastKey()));
  }

  /** The labels with values in the row of an index. */
  List<LabelledValues> values(int index) {
    return valuesByIndex.getOrDefault(index, List.of());
  }

  /** The label, and the values that go with it, to which a cell belongs. */
  Optional<LabelledValues> valueAt(int index, int place) {
    return values(index).stream().filter(value -> covers(value, place)).findFirst();
  }

  private boolean covers(LabelledValues value, int place) {
    IntStream label =
        value.location().cell().stream()
            .flatMapToInt(
                cell ->
                    grid.isTransposed()
                        ? cell.row().stream().map(row -> row - 1)
                        : cell.column().stream());
    var span =
        IntStream.concat(label, value.figures().stream().mapToInt(LabelledValues.Figure::column))
            .summaryStatistics();
    return place >= span.getMin() && place <= span.getMax();
  }

  /** A letter reaches all tables one under another, so where they differ the heading serves. */
  private String key(Heading heading, List<Interpretation> onSheet) {
    boolean shared =
        onSheet.stream()
            .flatMap(table -> table.headings().stream())
            .anyMatch(
                other ->
                    other.index() == heading.index()
                        && !other.text().equalsIgnoreCase(heading.text()));
    long alike =
        read.headings().stream()
            .filter(other -> other.text().equalsIgnoreCase(heading.text()))
            .count();
    return shared && alike == 1 && !heading.text().isEmpty() ? heading.text() : heading.reference();
  }
}
