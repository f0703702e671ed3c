package org.folga.ui.internal.table;

import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.painter.layer.GridLineCellLayerPainter;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.folga.ui.Look;
import org.folga.ui.internal.widgets.Texts;

/** NatTable's stack of layers over a sheet. */
final class Layers {
  private static final int PADDING = 14;

  private final Sheet<?> sheet;
  private final DataLayer data;
  private final DataLayer rowNumbers;
  private final SelectionLayer selection;
  private final ViewportLayer viewport;
  private final GridLayer grid;
  private int[] fitted;
  private final int digitWidth = Texts.width("0");

  Layers(Sheet<?> sheet) {
    this.sheet = sheet;
    int height = Texts.lineHeight() + 8;
    IntSupplier columns = () -> sheet.columns().size();
    data = new DataLayer(new Cells(columns, sheet::rowCount, sheet::text), 100, height);
    selection = new SelectionLayer(data);
    viewport = new ViewportLayer(selection);
    var headings = new Cells(columns, () -> 1, (column, row) -> sheet.heading(column));
    var numbers =
        new Cells(
            () -> 1,
            sheet::rowCount,
            (column, row) -> row < sheet.rows().size() ? Integer.toString(row + 1) : "+");
    rowNumbers = new DataLayer(numbers, 4 * digitWidth + 8, height);
    var top = new ColumnHeaderLayer(new DataLayer(headings, 100, height), viewport, selection);
    var side = new RowHeaderLayer(rowNumbers, viewport, selection);
    var corner =
        new CornerLayer(new DataLayer(new Cells(() -> 1, () -> 1, (column, row) -> "")), side, top);
    grid = new GridLayer(viewport, top, side, corner, false);
    selection.setLayerPainter(new GridLineCellLayerPainter(Look.LINE));
    top.setLayerPainter(new GridLineCellLayerPainter(Look.LINE));
    side.setLayerPainter(new GridLineCellLayerPainter(Look.LINE));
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

  /** Gives each column its least width. What room is left goes first to those with longer text. */
  void fit(int width) {
    int[] widths =
        sheet.columns().stream()
            .mapToInt(
                field ->
                    Math.max(field.width() * digitWidth, Texts.width(field.label()) + 4) + PADDING)
            .toArray();
    int[] lack =
        IntStream.range(0, widths.length)
            .map(
                column ->
                    Math.max(
                        0, Texts.width(sheet.longestText(column)) + 4 + PADDING - widths[column]))
            .toArray();
    int spare = Math.max(0, width - rowNumbers.getWidth() - 1 - Arrays.stream(widths).sum());
    int lacking = Arrays.stream(lack).sum();
    double granted = Math.min(1, spare / Math.max(1.0, lacking));
    Arrays.setAll(
        widths,
        column ->
            widths[column]
                + (int) (lack[column] * granted)
                + Math.max(0, spare - lacking) / widths.length);
    if (!Arrays.equals(widths, fitted)) {
      fitted = widths;
      for (int column = 0; column < widths.length; column++) {
        data.setColumnWidthByPosition(column, widths[column], column == widths.length - 1);
      }
      viewport.invalidateHorizontalStructure();
    }
  }
}
