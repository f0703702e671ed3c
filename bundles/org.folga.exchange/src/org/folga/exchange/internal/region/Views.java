package org.folga.exchange.internal.region;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.folga.exchange.Cell;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;

/** Other views of a grid, in which every cell keeps its address on the sheet. */
final class Views {
  private Views() {}

  /** The cells within a range; those outside are empty. */
  static Grid cropped(Grid grid, CellRange range) {
    Grid.Builder view = grid.withoutRows();
    Set<CellRange> merges = new LinkedHashSet<>();
    for (int index = 0; index < grid.size(); index++) {
      if (range.contains(grid.number(index), range.firstColumn())) {
        List<Cell> row = grid.row(index);
        List<Cell> cells =
            new ArrayList<>(row.subList(0, Math.min(row.size(), range.lastColumn() + 1)));
        Collections.fill(cells.subList(0, Math.min(cells.size(), range.firstColumn())), Cell.EMPTY);
        view.add(grid.number(index), grid.isHidden(index), cells);
        merges.addAll(grid.merged(index));
      }
    }
    merges.forEach(view::merged);
    return view.build();
  }

  /** Whether a grid is short enough for its rows to become columns. */
  static boolean canTranspose(Grid grid) {
    return grid.size() > 0 && grid.number(grid.size() - 1) <= Grid.MOST_COLUMNS;
  }

  /** The grid with a row for each of its columns. */
  static Grid transposed(Grid grid) {
    List<List<Cell>> columns = new ArrayList<>();
    var hiddenRows = new BitSet();
    Set<CellRange> merges = new LinkedHashSet<>();
    for (int index = 0; index < grid.size(); index++) {
      int place = grid.number(index) - 1;
      List<Cell> row = grid.row(index);
      hiddenRows.set(place, grid.isHidden(index));
      for (int column = 0; column < row.size(); column++) {
        if (column == columns.size()) {
          columns.add(new ArrayList<>());
        }
        put(columns.get(column), place, row.get(column));
      }
      merges.addAll(grid.merged(index));
    }
    for (CellRange merge : merges) {
      repeatAcross(columns, merge);
    }
    Grid.Builder view = grid.withoutRows().transposed().hiddenColumns(hiddenRows);
    for (int column = 0; column < columns.size(); column++) {
      view.add(column + 1, grid.hidesColumn(column), columns.get(column));
    }
    merges.forEach(merge -> view.merged(merge.transposed()));
    return view.build();
  }

  /** A merged cell holds its value in the first column of each row, and so it must when turned. */
  private static void repeatAcross(List<List<Cell>> columns, CellRange merge) {
    int place = merge.firstRow() - 1;
    if (merge.firstColumn() >= columns.size() || place >= columns.get(merge.firstColumn()).size()) {
      return;
    }
    List<Cell> first = columns.get(merge.firstColumn());
    for (int below = place + 1; below < Math.min(merge.lastRow(), first.size()); below++) {
      first.set(below, Cell.EMPTY);
    }
    for (int column = merge.firstColumn() + 1;
        column <= Math.min(merge.lastColumn(), columns.size() - 1);
        column++) {
      put(columns.get(column), place, first.get(place));
    }
  }

  private static void put(List<Cell> cells, int place, Cell cell) {
    while (cells.size() <= place) {
      cells.add(Cell.EMPTY);
    }
    cells.set(place, cell);
  }
}
