package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.GREATEST;
import static org.folga.exchange.internal.readings.ReadingColumns.LEAST;
import static org.folga.exchange.internal.readings.ReadingColumns.MAX;
import static org.folga.exchange.internal.readings.ReadingColumns.MEAN;
import static org.folga.exchange.internal.readings.ReadingColumns.MIN;
import static org.folga.exchange.internal.readings.ReadingColumns.RANGE;
import static org.folga.exchange.internal.readings.ReadingColumns.STATISTICS;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.internal.region.RowAdvice;
import org.folga.exchange.internal.table.Cells;

/** Compares the means, extremes and ranges that a file gives with those of its readings. */
final class FileFigures {
  private static final int MOST_LISTED = 10;

  /** What a figure may be off by, beyond its own rounding, as a share of its size. */
  private static final double NOISE = 1e-9;

  private final Table table;
  private final List<Heading> ofRows;
  private final Map<Integer, Column> ofColumns = new LinkedHashMap<>();
  private final Map<Heading, DoubleSummaryStatistics> columns = new LinkedHashMap<>();
  private int compared;
  private int differing;

  FileFigures(Table table, List<Heading> values) {
    this.table = table;
    ofRows =
        table.has(CHARACTERISTIC) || values.size() < 2
            ? List.of()
            : ReadingColumns.headings(table, STATISTICS);
    Interpretation read = table.interpretation();
    var meanings = new RowMeanings();
    Set<Column> met = new HashSet<>();
    read.rows().keySet().stream()
        .filter(index -> read.row(index).role() == RowRole.TOTAL)
        .forEach(
            index ->
                meanings
                    .of(RowMeanings.label(read.cells(index)))
                    .map(
                        meaning ->
                            meaning.equals(MIN) ? LEAST : meaning.equals(MAX) ? GREATEST : meaning)
                    .filter(STATISTICS::contains)
                    .ifPresent(meaning -> keepIfOnly(index, meaning, met)));
    if (!ofColumns.isEmpty()) {
      values.forEach(heading -> columns.put(heading, new DoubleSummaryStatistics()));
    }
  }

  /** Several rows of means are each of a part of the table, which is not known. */
  private void keepIfOnly(int index, Column meaning, Set<Column> met) {
    if (met.add(meaning)) {
      ofColumns.put(index, meaning);
    } else {
      ofColumns.values().remove(meaning);
    }
  }

  /** Whether a figure is a value, as far as its decimals go. */
  private static boolean agrees(String figure, double value) {
    OptionalDouble shown = Numbers.tryParse(figure);
    int mark = Math.max(figure.lastIndexOf('.'), figure.lastIndexOf(','));
    double rounding = 0.5 * Math.pow(10, mark < 0 ? 0 : mark + 1 - figure.length());
    return shown.isPresent()
        && Math.abs(shown.getAsDouble() - value) <= rounding + NOISE * Math.abs(value);
  }

  void compare(Row row, List<Entry> entries) {
    if (!columns.isEmpty()) {
      entries.forEach(
          entry -> entry.values().forEach(columns.get(entry.column().heading())::accept));
    }
    if (!ofRows.isEmpty()) {
      var found = new DoubleSummaryStatistics();
      entries.forEach(entry -> entry.values().forEach(found::accept));
      for (Heading heading : ofRows) {
        compare(
            row.cell(heading),
            heading.column().orElseThrow(),
            found,
            () -> row.location(heading),
            "");
      }
    }
  }

  private void compare(
      Cell figure,
      Column meaning,
      DoubleSummaryStatistics found,
      Supplier<Location> place,
      String advice) {
    if (found.getCount() == 0 || Numbers.tryParse(figure.text()).isEmpty()) {
      return;
    }
    double value = value(meaning, found);
    compared++;
    if (!agrees(figure.text(), value) && differing++ < MOST_LISTED) {
      table.note(
          Problem.warning(
                  place.get(),
                  "The file gives the "
                      + meaning.name()
                      + " as "
                      + figure.text()
                      + ", but its readings give "
                      + Numbers.significant(value, 8)
                      + ".",
                  "Check that all readings were read, and that the figure is up to date." + advice)
              .coded("statistic-differs"));
    }
  }

  private static double value(Column meaning, DoubleSummaryStatistics found) {
    if (meaning.equals(MEAN)) {
      return found.getAverage();
    }
    if (meaning.equals(RANGE)) {
      return Numbers.sum(found.getMax(), -found.getMin());
    }
    return meaning.equals(LEAST) ? found.getMin() : found.getMax();
  }

  void report() {
    Grid grid = table.grid();
    ofColumns.forEach(
        (index, meaning) -> {
          String advice =
              meaning.equals(LEAST) || meaning.equals(GREATEST)
                  ? " If it is a limit, say so ("
                      + new RowAdvice(grid, "").optionFor(grid.number(index), RowRole.REQUIREMENT)
                      + ")."
                  : "";
          columns.forEach(
              (heading, found) ->
                  compare(
                      Cells.at(grid.row(index), heading.index()),
                      meaning,
                      found,
                      () -> grid.location(index, heading.index()),
                      advice));
        });
    if (compared > 0 && differing == 0) {
      table.note(
          Problem.note(
                  table.location(),
                  "The file's own statistics agree with its readings, in "
                      + Words.count(compared, "figure")
                      + ".")
              .coded("statistic-agrees"));
    }
  }
}
