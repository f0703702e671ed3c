package org.folga.ui.internal.imports;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.painter.layer.CellLayerPainter;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.folga.exchange.RowRole;
import org.folga.ui.Look;
import org.folga.ui.internal.imports.model.MarkedColumn;
import org.folga.ui.internal.imports.model.MarkedSheet;
import org.folga.ui.internal.imports.model.MarkedTable;
import org.folga.ui.internal.imports.model.SheetCell;
import org.folga.ui.internal.table.Cells;
import org.folga.ui.internal.widgets.Texts;

/**
 * NatTable's layers over a sheet, and the sizes of its rows and columns. Each header has two bands:
 * the letter or number, and then the meaning or role. The layers hold no text; the painter asks the
 * sheet.
 */
final class GridLayers {
  /** The number of bands in each header. */
  static final int BANDS = 2;

  private static final int SAMPLE_ROWS = 60;
  private static final int MEASURED_COLUMNS = 60;
  private static final int NARROWEST = 44;
  private static final int USUAL = 100;
  private static final int WIDEST = 190;

  private final int rowHeight = Texts.lineHeight() + 7;
  private final DataLayer body;
  private final DataLayer margin;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private final GridLayer grid;
  private int columns;
  private int rows;

  GridLayers() {
    body = new DataLayer(Cells.blank(() -> columns, () -> rows), USUAL, rowHeight);
    selection = new SelectionLayer(body);
    viewport = new ViewportLayer(selection);
    var letters = new DataLayer(Cells.blank(() -> columns, () -> BANDS), USUAL, rowHeight);
    letters.setRowHeightByPosition(0, Texts.lineHeight() + 3);
    letters.setRowHeightByPosition(1, bandHeight());
    margin = new DataLayer(Cells.blank(() -> BANDS, () -> rows), USUAL, rowHeight);
    var top = new ColumnHeaderLayer(letters, viewport, selection);
    var side = new RowHeaderLayer(margin, viewport, selection);
    var corner = new CornerLayer(new DataLayer(Cells.blank(() -> BANDS, () -> BANDS)), side, top);
    grid = new GridLayer(viewport, top, side, corner, false);
    selection.setLayerPainter(new CellLayerPainter());
    top.setLayerPainter(new CellLayerPainter());
    side.setLayerPainter(new CellLayerPainter());
    corner.setLayerPainter(new CellLayerPainter());
  }

  GridLayer grid() {
    return grid;
  }

  SelectionLayer selection() {
    return selection;
  }

  ViewportLayer viewport() {
    return viewport;
  }

  /** The height of the meanings over a table. */
  int bandHeight() {
    return rowHeight + 3;
  }

  /** The width of the margin that holds the roles, or the meanings of a transposed table. */
  int bandWidth() {
    return margin.getColumnWidthByPosition(1);
  }

  int width(int column) {
    return body.getColumnWidthByPosition(column);
  }

  /** The first cell in view. */
  SheetCell origin() {
    return new SheetCell(
        Math.max(0, viewport.getRowIndexByPosition(0)) + 1,
        Math.max(0, viewport.getColumnIndexByPosition(0)));
  }

  /** Scrolls until a cell is the first in view, or as near to that as the sheet allows. */
  void scrollTo(SheetCell cell) {
    viewport.setOriginX(
        cell.column() < columns ? body.getStartXOfColumnPosition(cell.column()) : 0);
    viewport.setOriginY(cell.row() <= rows ? body.getStartYOfRowPosition(cell.row() - 1) : 0);
  }

  /** Takes the size of a sheet, and fits the columns to its first rows. */
  void fit(Optional<MarkedSheet> shown) {
    columns = shown.map(MarkedSheet::columnCount).orElse(0);
    rows = shown.map(MarkedSheet::rowCount).orElse(0);
    body.resetRowHeightConfiguration(false);
    body.resetColumnWidthConfiguration(false);
    shown.ifPresent(this::fit);
  }

  private void fit(MarkedSheet sheet) {
    int band = Texts.width(MarkedSheet.word(RowRole.REQUIREMENT)) + 2 * GridPainter.PADDING + 4;
    int[] widths = textWidths(sheet);
    for (MarkedTable table : sheet.tables()) {
      for (MarkedColumn column : table.columns()) {
        int index = column.heading().index();
        if (sheet.isTransposed()) {
          band = Math.max(band, labelWidth(column));
        } else if (index < widths.length) {
          widths[index] = Math.max(widths[index], labelWidth(column));
        }
      }
    }
    margin.setColumnWidthByPosition(0, Texts.width(Math.max(rows, 10) + "0") + 8, false);
    margin.setColumnWidthByPosition(1, band, false);
    for (int column = 0; column < widths.length; column++) {
      body.setColumnWidthByPosition(column, Math.min(WIDEST, widths[column]), false);
    }
    for (MarkedTable table : sheet.tables()) {
      SheetCell corner = table.corner();
      if (sheet.startsFurtherTable(corner) && sheet.isTransposed()) {
        body.setColumnWidthByPosition(corner.column(), width(corner.column()) + band, false);
      } else if (sheet.startsFurtherTable(corner)) {
        body.setRowHeightByPosition(corner.row() - 1, rowHeight + bandHeight(), false);
      }
    }
  }

  private static int labelWidth(MarkedColumn column) {
    return Math.min(
        WIDEST, Texts.width(column.label() + GridPainter.ARROW) + 3 * GridPainter.PADDING + 4);
  }

  /** The room that the longest text of each column needs. One that may run on needs none. */
  private int[] textWidths(MarkedSheet sheet) {
    var longest = new String[Math.min(columns, MEASURED_COLUMNS)];
    Arrays.fill(longest, "");
    int first = sheet.tables().isEmpty() ? 1 : sheet.tables().get(0).corner().row();
    for (int row = Math.max(1, first - SAMPLE_ROWS / 2); row < first + SAMPLE_ROWS; row++) {
      List<String> texts = sheet.texts(row);
      for (int column = 0; column < Math.min(texts.size(), longest.length); column++) {
        boolean mayRunOn =
            column + 1 < columns && (column + 1 == texts.size() || texts.get(column + 1).isEmpty());
        if (texts.get(column).length() > longest[column].length()
            && !(mayRunOn && GridPainter.runsOn(sheet, new SheetCell(row, column)))) {
          longest[column] = texts.get(column);
        }
      }
    }
    int least = sheet.isTransposed() ? USUAL : NARROWEST;
    return Arrays.stream(longest)
        .map(text -> text.substring(0, Math.min(text.length(), WIDEST)))
        .mapToInt(text -> Texts.extent(text, Look.bold(), SWT.DEFAULT).x)
        .map(width -> Math.max(least, width + 2 * GridPainter.PADDING + 2))
        .toArray();
  }
}
