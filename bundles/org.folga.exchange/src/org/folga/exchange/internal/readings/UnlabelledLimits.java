package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;

import java.util.List;
import java.util.stream.IntStream;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;

/** Finds the rows of a wide table that give limits, though no known label says so. */
final class UnlabelledLimits {
  private static final Evidence EVIDENCE = Evidence.content("it gives each column its limits");

  private UnlabelledLimits() {}

  /** Sets apart a row of callouts, or a row of nominals with one of tolerances under it. */
  static void find(InterpretationDraft draft) {
    Grid grid = draft.region().grid();
    int first = draft.region().bodyStart();
    int left = draft.region().end() - first;
    if (left < 2 || new Contents(draft).hasAny(LIMITS)) {
      return;
    }
    int last = draft.region().end() - 1;
    if (statesLimits(grid.row(first), grid.row(first + 1))) {
      setApart(draft, first, RowRole.DATA);
    } else if (left > 2
        && Cells.at(grid.row(first), 0).isEmpty()
        && holdsTolerances(grid.row(first + 1))) {
      setApart(draft, first, RowRole.DATA);
      setApart(draft, first + 1, RowRole.DATA);
    } else if (left > 2
        && statesLimits(grid.row(last), grid.row(last - 1))
        && hasSigns(grid.row(last))) {
      setApart(draft, last, RowRole.DATA);
    }
    IntStream.range(draft.region().first(), first)
        .filter(index -> Cells.at(grid.row(index), 0).isEmpty() && hasSigns(grid.row(index)))
        .filter(index -> statesLimits(grid.row(index), grid.row(first)))
        .forEach(index -> setApart(draft, index, RowRole.TITLE));
  }

  private static void setApart(InterpretationDraft draft, int index, RowRole taken) {
    if (!draft.isChosen(index) && draft.row(index).role() == taken) {
      draft.assignRow(index, RowRole.REQUIREMENT, EVIDENCE);
    }
  }

  /** Whether a row was set apart by this rule. */
  static boolean includes(InterpretationDraft draft, int index) {
    return EVIDENCE.equals(draft.row(index).evidence());
  }

  /** Whether a row holds only tolerances without their nominals, after its label. */
  static boolean holdsTolerances(List<Cell> row) {
    List<Cell> figures = Cells.filled(row.subList(Math.min(1, row.size()), row.size()));
    return !figures.isEmpty()
        && figures.stream().allMatch(cell -> CellTexts.isDeviations(cell.text()));
  }

  /** "11.95-12.05" may be the result of a piece, but not in the only row that names none. */
  private static boolean statesLimits(List<Cell> row, List<Cell> readings) {
    List<Cell> figures =
        IntStream.range(1, row.size())
            .filter(i -> !row.get(i).isEmpty() && CellTexts.isResult(Cells.at(readings, i)))
            .mapToObj(row::get)
            .toList();
    String label = Cells.at(row, 0).text();
    if (label.matches(".*\\d.*") && CellTexts.calloutIn(label).isEmpty()) {
      return false;
    }
    boolean unnamed = Cells.at(row, 0).isEmpty() && !Cells.at(readings, 0).isEmpty();
    return figures.stream().allMatch(cell -> CellTexts.isCallout(cell.text()))
        && figures.stream().anyMatch(cell -> CellTexts.calloutIn(cell.text()).isPresent())
        && (unnamed || hasSigns(figures))
        && readings.stream()
            .skip(1)
            .noneMatch(cell -> CellTexts.calloutIn(cell.text()).isPresent());
  }

  /** Whether some cell has limits in a form that no result has. "&lt;0.01" may be a result. */
  private static boolean hasSigns(List<Cell> cells) {
    return cells.stream()
        .filter(cell -> !cell.text().matches("[<>].*"))
        .filter(cell -> CellTexts.calloutIn(cell.text()).isPresent())
        .anyMatch(
            cell ->
                !CellTexts.isResult(cell)
                    || cell.text()
                        .matches("[\\d.,]++(?: ?+\\+| -?+)[\\d.,]++ ?+/ ?+[-+]?+[\\d.,]++"));
  }
}
