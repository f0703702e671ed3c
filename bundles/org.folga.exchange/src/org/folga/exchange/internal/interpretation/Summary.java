package org.folga.exchange.internal.interpretation;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.folga.core.Words;
import org.folga.exchange.CellRange;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Label;

/** Says an interpretation in a few lines. */
public final class Summary {
  private static final List<Map.Entry<RowRole, String>> OTHER_ROWS =
      List.of(
          Map.entry(RowRole.TITLE, "titles and remarks"),
          Map.entry(RowRole.REQUIREMENT, "requirement"),
          Map.entry(RowRole.TOTAL, "totals"),
          Map.entry(RowRole.SPARE, "spare"),
          Map.entry(RowRole.IGNORE, "left out"));

  private Summary() {}

  /** A line for the place of the table, one for its columns, and one for any other rows. */
  public static List<String> of(Interpretation read) {
    Grid grid = read.grid();
    long count = read.dataRows().count();
    String across = grid.isTransposed() ? "column" : "row";
    List<String> lines = new ArrayList<>();
    lines.add(
        (grid.name().isEmpty() ? "" : "sheet " + Words.quote(grid.name()) + ", ")
            + range(read)
            + (read.title().isEmpty() ? "" : ", " + Words.quote(read.title()))
            + ": "
            + Words.count(count, across)
            + " of data");
    lines.add(
        (grid.isTransposed() ? "Rows: " : "Columns: ")
            + Words.list(read.columns().stream().map(column -> describe(column, grid)).toList()));
    List<String> others = new ArrayList<>();
    for (Map.Entry<RowRole, String> role : OTHER_ROWS) {
      SortedSet<Integer> numbers = new TreeSet<>();
      read.rows().keySet().stream()
          .filter(index -> read.shownRole(index) == role.getKey())
          .forEach(index -> numbers.add(grid.number(index)));
      if (!numbers.isEmpty()) {
        others.add(Words.list(runs(numbers, grid)) + " " + role.getValue());
      }
    }
    if (!others.isEmpty()) {
      lines.add("Other " + across + "s: " + String.join("; ", others));
    }
    return lines;
  }

  /** The cells of the headings and the data, on the sheet. */
  static CellRange range(Interpretation read) {
    Grid grid = read.grid();
    if (grid.size() == 0) {
      return new CellRange(1, 0, 1, 0);
    }
    int bodyStart = read.region().bodyStart();
    int first = bodyStart;
    while (first > 0 && read.row(first - 1).role() == RowRole.HEADINGS) {
      first--;
    }
    int last = Math.max(first, read.dataRows().max().orElse(bodyStart - 1));
    IntSummaryStatistics columns =
        read.headings().stream().mapToInt(Heading::index).summaryStatistics();
    var range =
        new CellRange(
            grid.number(Math.min(first, grid.size() - 1)),
            columns.getCount() == 0 ? 0 : columns.getMin(),
            grid.number(Math.min(last, grid.size() - 1)),
            Math.max(0, columns.getMax()));
    return grid.isTransposed() ? range.transposed() : range;
  }

  private static String describe(ColumnReading column, Grid grid) {
    Heading heading = column.heading();
    String place = place(heading, grid);
    String meaning = heading.column().map(Column::name).orElse("not used");
    boolean evident =
        heading.text().isEmpty() || Label.of(heading.text()).name().equalsIgnoreCase(meaning);
    boolean guessed =
        heading.column().isPresent()
            && column
                .evidence()
                .filter(why -> why.basis().compareTo(Evidence.Basis.LABEL) > 0)
                .isPresent();
    return place
        + " "
        + (evident
            ? ""
            : Words.quote(heading.text()) + (heading.column().isPresent() ? " as " : " "))
        + meaning
        + (heading.column().isPresent() && Label.isUnit(heading.unit())
            ? " in " + heading.unit()
            : "")
        + (guessed ? " (" + column.evidence().get().text() + ")" : "");
  }

  /** The letter of a column; in a transposed table, the number of its row. */
  static String place(Heading heading, Grid grid) {
    return grid.isTransposed()
        ? Integer.toString(heading.index() + 1)
        : Grid.letters(heading.index());
  }

  /** Numbers as runs: 4-7 and 9. */
  private static List<String> runs(SortedSet<Integer> numbers, Grid grid) {
    List<String> runs = new ArrayList<>();
    int start = numbers.first();
    for (int number : numbers) {
      start = numbers.contains(number - 1) ? start : number;
      if (!numbers.contains(number + 1)) {
        runs.add(name(start, grid) + (start == number ? "" : "-" + name(number, grid)));
      }
    }
    return runs;
  }

  private static String name(int number, Grid grid) {
    return grid.isTransposed() ? Grid.letters(number - 1) : Integer.toString(number);
  }
}
