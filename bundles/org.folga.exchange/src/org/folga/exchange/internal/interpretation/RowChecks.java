package org.folga.exchange.internal.interpretation;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Region;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;

/**
 * What is checked of the rows of every kind of table: hidden ones, merged ones and split numbers.
 */
final class RowChecks {
  private static final Pattern WHOLE = Pattern.compile(".*\\d");
  private static final Pattern FRACTION = Pattern.compile("\\d++");

  private final InterpretationDraft draft;
  private final Region region;
  private final Grid grid;

  RowChecks(InterpretationDraft draft) {
    this.draft = draft;
    region = draft.region();
    grid = region.grid();
  }

  private List<Heading> used() {
    return draft.columns().stream()
        .map(ColumnReading::heading)
        .filter(heading -> heading.column().isPresent())
        .toList();
  }

  private IntStream dataRows() {
    return IntStream.range(region.bodyStart(), region.end())
        .filter(index -> draft.row(index).role() == RowRole.DATA);
  }

  /** A record whose cells are merged over two rows is one record. */
  void leaveOutMergedRepeats() {
    List<Heading> used =
        used().stream()
            .filter(
                heading ->
                    heading.column().get().isNumeric() || !heading.column().get().isRepeated())
            .toList();
    IntStream.range(region.bodyStart(), region.end())
        .filter(index -> !grid.merged(index).isEmpty() && draft.row(index).role() == RowRole.DATA)
        .filter(
            index ->
                used.stream()
                    .anyMatch(
                        heading -> heading.column().get().isNumeric() && isRepeat(index, heading)))
        .filter(
            index ->
                used.stream()
                    .allMatch(
                        heading ->
                            isRepeat(index, heading)
                                || Cells.at(grid.row(index), heading.index()).isEmpty()))
        .filter(
            index ->
                draft.unknown().stream()
                    .noneMatch(
                        heading ->
                            !isRepeat(index, heading)
                                && Cells.startsWithNumber(
                                    Cells.at(grid.row(index), heading.index()))))
        .forEach(
            index ->
                draft.assignRow(
                    index,
                    RowRole.IGNORE,
                    Evidence.position("its cells are merged with those above")));
  }

  private boolean isRepeat(int index, Heading heading) {
    return grid.merged(index, heading.index())
        .filter(range -> range.firstRow() < grid.number(index))
        .isPresent();
  }

  void check() {
    List<String> hidden =
        IntStream.range(region.bodyStart(), region.end())
            .filter(
                index ->
                    grid.isHidden(index)
                        && draft.row(index).role() == RowRole.DATA
                        && !draft.isChosen(index))
            .mapToObj(index -> Integer.toString(grid.number(index)))
            .toList();
    if (!hidden.isEmpty()) {
      draft.note(
          Problem.warning(
                  grid.location(),
                  "Hidden rows were read like the others: " + Words.list(hidden) + ".",
                  "Leave out one that does not belong ("
                      + draft.option(Integer.parseInt(hidden.get(0)), RowRole.IGNORE)
                      + ").")
              .coded("hidden-row"));
    }
    List<Heading> columns =
        used().stream()
            .filter(heading -> grid.hidesColumn(heading.index()) && !draft.isChosen(heading))
            .toList();
    if (!columns.isEmpty()) {
      draft.note(
          Problem.warning(
                  grid.location(),
                  "Hidden columns were read like the others: "
                      + Words.list(
                          columns.stream()
                              .map(
                                  heading ->
                                      Grid.letters(heading.index())
                                          + " ("
                                          + Words.quote(heading.text())
                                          + ")")
                              .toList())
                      + ".",
                  "Ignore one that does not belong ("
                      + draft.option(columns.get(0), "ignore")
                      + ").")
              .coded("hidden-column"));
    }
    checkSplitNumbers();
  }

  /** A decimal comma in a file of commas splits a number, and shifts all cells after it. */
  private void checkSplitNumbers() {
    int width =
        region.rows().headMap(region.bodyStart()).entrySet().stream()
            .filter(row -> row.getValue().role() == RowRole.HEADINGS)
            .mapToInt(row -> grid.length(row.getKey()))
            .max()
            .orElse(0);
    if (!grid.isSeparatedBy(',') || grid.isTransposed() || width == 0) {
      return;
    }
    int shortest = draft.sample().stream().mapToInt(List::size).min().orElse(0);
    dataRows()
        .filter(index -> grid.length(index) > width && isSplit(grid.row(index), width, shortest))
        .limit(20)
        .forEach(
            index ->
                draft.note(
                    Problem.error(
                            grid.location(index),
                            "The row has "
                                + grid.length(index)
                                + " cells under "
                                + width
                                + " headings, so a comma may have split a number.",
                            "Use decimal points, put such numbers in quotes, or separate the cells"
                                + " by semicolons.")
                        .coded("split-number")));
  }

  private static boolean isSplit(List<Cell> row, int width, int shortest) {
    boolean besideTable =
        row.get(width).isEmpty() && Cells.filled(row.subList(width, row.size())).size() > 0;
    return !besideTable
        && (row.size() > shortest || Cells.startsWithNumber(row.get(width)))
        && IntStream.range(1, row.size())
            .anyMatch(
                i ->
                    Cells.startsWithNumber(row.get(i - 1))
                        && !row.get(i - 1).text().contains(".")
                        && WHOLE.matcher(row.get(i - 1).text()).matches()
                        && FRACTION.matcher(row.get(i).text()).lookingAt());
  }
}
