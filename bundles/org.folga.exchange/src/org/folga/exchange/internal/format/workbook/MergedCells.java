package org.folga.exchange.internal.format.workbook;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.folga.exchange.Cell;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;

/** Applies the merged cells of a sheet to its rows, which must come from the top. */
final class MergedCells {

  private final Deque<CellRange> waiting;
  private final List<Open> open = new ArrayList<>();
  private final BitSet goingOn = new BitSet();
  private int row;

  /** A merged cell that reaches into the current row, and what it shows. */
  private static final class Open {
    private final CellRange range;
    private Cell value = Cell.EMPTY;

    Open(CellRange range) {
      this.range = range;
    }
  }

  MergedCells(List<CellRange> ranges) {
    waiting =
        new ArrayDeque<>(
            ranges.stream().sorted(Comparator.comparingInt(CellRange::firstRow)).toList());
  }

  /** Moves on to a row, and gives those of its cells that no merged cell covers up. */
  List<StoredCell> visible(StoredRow stored) {
    row = stored.number();
    goingOn.clear();
    while (!waiting.isEmpty() && waiting.peek().firstRow() <= row) {
      open.add(new Open(waiting.poll()));
    }
    open.removeIf(merge -> merge.range.lastRow() < row);
    List<StoredCell> cells = stored.cells();
    if (open.isEmpty()) {
      return cells;
    }
    var covered = new BitSet();
    for (Open merge : open) {
      int first = merge.range.firstColumn() + (merge.range.firstRow() == row ? 1 : 0);
      int end = Math.min(merge.range.lastColumn() + 1, Grid.MOST_COLUMNS);
      covered.set(Math.min(first, end), end);
      if (merge.range.lastRow() > row) {
        goingOn.set(merge.range.firstColumn());
      }
    }
    cells.removeIf(cell -> covered.get(cell.column()));
    return cells;
  }

  /** Whether a cell of the current row is merged with the one under it. */
  boolean goesOnBelow(int column) {
    return goingOn.get(column);
  }

  /** Keeps the value of each merged cell that starts in the current row, and repeats the others. */
  void repeat(List<Cell> cells) {
    for (Open merge : open) {
      int column = merge.range.firstColumn();
      if (merge.range.firstRow() == row) {
        merge.value = column < cells.size() ? cells.get(column) : Cell.EMPTY;
      } else if (!merge.value.isEmpty()) {
        SheetView.put(cells, column, merge.value);
      }
    }
  }
}
