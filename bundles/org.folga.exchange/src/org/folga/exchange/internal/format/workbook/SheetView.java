package org.folga.exchange.internal.format.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.folga.core.CellAddress;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.format.display.NumberFormat;
import org.folga.exchange.internal.format.display.Remarks;
import org.folga.exchange.internal.format.display.Remarks.Kind;
import org.folga.exchange.internal.format.display.Shown;
import org.folga.exchange.internal.format.display.StackedDeviations;
import org.folga.exchange.internal.format.workbook.StruckCells.Extent;

/** Turns a stored sheet into what its user sees. */
final class SheetView {

  private final String name;
  private final StoredSheet sheet;
  private final Styles styles;
  private final Formulas formulas;
  private final boolean from1904;
  private final StruckCells struck;
  private final Remarks remarks = new Remarks();
  private final BitSet struckColumns = new BitSet();

  SheetView(String name, StoredSheet sheet, Styles styles, Formulas formulas, boolean from1904) {
    this.name = name;
    this.sheet = sheet;
    this.styles = styles;
    this.formulas = formulas;
    this.from1904 = from1904;
    struck = new StruckCells(sheet.rows());
  }

  static void put(List<Cell> cells, int column, Cell cell) {
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  /** Moves the rows into a grid. Each is let go of at once, so that they are never held twice. */
  void moveTo(Grid.Builder grid) {
    var merges = new MergedCells(sheet.merges());
    for (int i = 0; i < sheet.rows().size(); i++) {
      StoredRow row = sheet.rows().set(i, null);
      List<StoredCell> stored = merges.visible(row);
      stored.replaceAll(cell -> settled(row.number(), cell));
      boolean counts = !row.hasStruckCell() || counts(row.number(), stored, merges);
      List<Cell> cells = new ArrayList<>(stored.size());
      boolean filled = false;
      for (StoredCell cell : stored) {
        Cell shown =
            cell.struck() && !cell.text().isBlank()
                ? struckOut(row.number(), cell, counts, stored)
                : shown(row.number(), cell);
        put(cells, cell.column(), shown);
        filled |= !shown.isEmpty();
      }
      merges.repeat(cells);
      if (counts && filled) {
        grid.add(row.number(), row.isHidden(), cells);
      }
    }
    sheet.merges().forEach(grid::merged);
    sheet
        .conditional()
        .forEach(
            ranges ->
                remarks.add(
                    Kind.CONDITIONAL_FORMAT, CellAddress.ofSheet(name), Words.quote(ranges)));
    remarks.tell(grid.hiddenColumns(sheet.hiddenColumns()));
  }

  private StoredCell settled(int row, StoredCell cell) {
    if (formulas.isCalculated(cell)) {
      remark(Kind.CALCULATED, row, cell, "");
    }
    if (formulas.isOutOfDate(cell)) {
      remark(Kind.OUT_OF_DATE, row, cell, "");
    }
    return formulas.settled(cell);
  }

  /** Takes out what belongs to struck-out columns, and says whether the rest of a row counts. */
  private boolean counts(int row, List<StoredCell> cells, MergedCells merges) {
    for (StoredCell cell : cells) {
      int column = cell.column();
      if (struck.isInStruckColumn(row, cell) && !struckColumns.get(column)) {
        struckColumns.set(column);
        remarks.add(
            Kind.STRUCK_COLUMN,
            CellAddress.ofColumn(name, column),
            Grid.letters(column) + " (" + Words.quote(cell.text()) + ")");
      }
    }
    cells.removeIf(cell -> struck.isInStruckColumn(row, cell));
    // A cell that is shared with the rows below cannot be struck out for this row alone.
    Extent extent =
        StruckCells.extent(
            cells.stream()
                .filter(cell -> cell.struck() || !merges.goesOnBelow(cell.column()))
                .toList());
    if (extent != Extent.NOT_THE_ROW) {
      Kind kind = extent == Extent.WHOLE_ROW ? Kind.STRUCK_ROW : Kind.MOSTLY_STRUCK_ROW;
      remarks.add(kind, CellAddress.ofRow(name, row), Integer.toString(row));
    }
    return extent == Extent.NOT_THE_ROW;
  }

  /**
   * Neither the value nor an empty cell may be meant, so a reader that needs the cell refuses it.
   */
  private Cell struckOut(int row, StoredCell cell, boolean rowCounts, List<StoredCell> cells) {
    if (rowCounts) {
      remark(Kind.STRUCK_CELL, row, cell, "");
    }
    return StruckCells.isRemark(cell, cells) ? Cell.EMPTY : Cell.struckOut(cell.text());
  }

  private Cell shown(int row, StoredCell cell) {
    NumberFormat format = styles.get(cell.style()).format();
    return switch (cell.type()) {
      case NUMBER, SUM -> number(row, cell, format.show(cell.text(), from1904));
      case TEXT, RICH_TEXT -> Cell.of(format.show(StackedDeviations.joined(cell.text())));
      case LOGICAL -> Cell.of(cell.text());
      case DATE -> new Cell(Cell.Kind.DATE, cell.text());
      case ERROR -> new Cell(Cell.Kind.ERROR, cell.text());
      case PENDING, UNCALCULATED -> new Cell(Cell.Kind.UNCALCULATED, cell.text());
    };
  }

  private Cell number(int row, StoredCell cell, Shown shown) {
    if (shown.misleading()) {
      remark(
          Kind.MISLEADING_FORMAT,
          row,
          cell,
          " (" + cell.text() + ", read as " + shown.cell().text() + ")");
    }
    return cell.type() == StoredCell.Type.SUM && shown.cell().kind() != Cell.Kind.DATE
        ? new Cell(Cell.Kind.SUM, shown.cell().text())
        : shown.cell();
  }

  private void remark(Kind kind, int row, StoredCell cell, String detail) {
    CellAddress address = CellAddress.of(name, row, cell.column());
    remarks.add(kind, address, address.reference() + detail);
  }
}
