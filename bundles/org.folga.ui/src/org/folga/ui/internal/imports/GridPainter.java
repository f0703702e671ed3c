package org.folga.ui.internal.imports;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.folga.core.CellAddress;
import org.folga.core.Problem.Severity;
import org.folga.exchange.Grid;
import org.folga.exchange.RowRole;
import org.folga.ui.Look;
import org.folga.ui.internal.imports.model.MarkedColumn;
import org.folga.ui.internal.imports.model.MarkedSheet;
import org.folga.ui.internal.imports.model.SheetCell;
import org.folga.ui.internal.imports.model.ShownProblem;
import org.folga.ui.internal.widgets.Texts;

/** Paints a sheet with the meanings of its columns, the roles of its rows, and its problems. */
final class GridPainter extends AbstractCellPainter {
  static final int PADDING = 6;
  static final String ARROW = " ▾";

  private static final int FLAG = 7;
  private static final int STRIPE = 3;

  private final GridLayers layers;
  private MarkedSheet sheet;
  private List<ShownProblem> problems = List.of();

  GridPainter(GridLayers layers) {
    this.layers = layers;
  }

  /** Whether a cell's text may run on over the empty cells to its right, as a title's does. */
  static boolean runsOn(MarkedSheet sheet, SheetCell cell) {
    return sheet
        .mark(cell)
        .role()
        .filter(role -> role == RowRole.DATA || role == RowRole.HEADINGS)
        .isEmpty();
  }

  void show(Optional<MarkedSheet> shown, List<ShownProblem> found) {
    sheet = shown.orElse(null);
    problems = found;
  }

  @Override
  public void paintCell(ILayerCell cell, GC gc, Rectangle box, IConfigRegistry registry) {
    LabelStack labels = cell.getConfigLabels();
    boolean selected = cell.getDisplayMode() == DisplayMode.SELECT;
    int column = cell.getColumnIndex();
    int row = cell.getRowIndex();
    gc.setFont(JFaceResources.getDefaultFont());
    fill(gc, box, sheet == null ? Look.PAPER : Look.PANEL);
    if (sheet == null || labels.hasLabel(GridRegion.CORNER)) {
      return;
    }
    if (labels.hasLabel(GridRegion.BODY)) {
      paintBody(gc, new SheetCell(row + 1, column), box, selected);
      if (labels.hasLabel(SelectionStyleLabels.SELECTION_ANCHOR_STYLE)) {
        gc.setForeground(Look.ACCENT);
        gc.drawRectangle(box.x, box.y, box.width - 1, box.height - 1);
        gc.drawRectangle(box.x + 1, box.y + 1, box.width - 3, box.height - 3);
      }
    } else if (labels.hasLabel(GridRegion.COLUMN_HEADER) && row == 0) {
      paintName(
          gc, Grid.letters(column), CellAddress.ofColumn(sheet.name(), column), box, selected);
    } else if (labels.hasLabel(GridRegion.COLUMN_HEADER)) {
      paintBand(gc, new SheetCell(layers.origin().row(), column), box, !sheet.isTransposed());
    } else if (column == 0) {
      paintName(
          gc, String.valueOf(row + 1), CellAddress.ofRow(sheet.name(), row + 1), box, selected);
    } else {
      paintBand(gc, new SheetCell(row + 1, layers.origin().column()), box, sheet.isTransposed());
    }
  }

  @Override
  public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
    List<String> texts = sheet == null ? List.of() : sheet.texts(cell.getRowIndex() + 1);
    return Texts.width(text(texts, cell.getColumnIndex())) + 6 * PADDING;
  }

  @Override
  public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
    return layers.bandHeight();
  }

  private void paintName(GC gc, String name, CellAddress address, Rectangle box, boolean selected) {
    Optional<Severity> problem = ShownProblem.gravestAt(problems, address);
    problem.ifPresent(severity -> flag(gc, box, severity, true));
    rule(gc, box, true);
    gc.setForeground(problem.map(Look::colour).orElse(selected ? Look.ACCENT : Look.FAINT));
    gc.setFont(selected || problem.isPresent() ? Look.bold() : JFaceResources.getDefaultFont());
    Texts.drawLine(gc, name, box, SWT.CENTER);
  }

  private void paintBand(GC gc, SheetCell cell, Rectangle box, boolean ofMeanings) {
    if (ofMeanings) {
      sheet.columnAt(cell).ifPresent(column -> paintMeaning(gc, column, box));
    } else {
      sheet.roleOfLine(cell).ifPresent(role -> paintRole(gc, role, sheet.line(cell), box));
    }
    rule(gc, box, true);
  }

  private void paintRole(GC gc, RowRole role, int line, Rectangle box) {
    Color colour = Palette.word(role);
    boolean chosen = sheet.layout().rows().containsKey(line);
    if (role != RowRole.DATA) {
      fill(gc, box, Palette.background(role));
      fill(gc, new Rectangle(box.x, box.y, STRIPE, box.height), colour);
    }
    var words = new Rectangle(box.x + PADDING + 2, box.y, box.width - PADDING - 4, box.height);
    if (chosen) {
      gc.setBackground(Look.ACCENT);
      gc.fillRoundRectangle(box.x + 4, box.y + 2, box.width - 7, box.height - 5, 6, 6);
    }
    gc.setForeground(chosen ? Look.PAPER : colour == Look.FAINT ? Look.MUTED : colour);
    Texts.drawLine(gc, sheet.margin(line), words, SWT.LEFT);
  }

  /** A meaning that the user has chosen is filled in. */
  private static void paintMeaning(GC gc, MarkedColumn column, Rectangle box) {
    boolean chosen = column.reading().isChosen();
    Color colour = column.isUsed() ? Look.ACCENT : Look.FAINT;
    gc.setAntialias(SWT.ON);
    gc.setBackground(chosen ? colour : column.isUsed() ? Look.SELECTED : Look.PANEL);
    gc.fillRoundRectangle(box.x + 2, box.y + 2, box.width - 5, box.height - 5, 6, 6);
    gc.setAntialias(SWT.DEFAULT);
    gc.setForeground(chosen ? Look.PAPER : colour);
    var inner = new Rectangle(box.x + PADDING, box.y, box.width - 2 * PADDING, box.height - 1);
    if (!column.meanings().isEmpty()) {
      Texts.drawLine(gc, ARROW, inner, SWT.RIGHT);
      inner.width -= gc.stringExtent(ARROW).x;
    }
    Texts.drawLine(gc, column.label(), inner, SWT.LEFT);
  }

  private void paintBody(GC gc, SheetCell cell, Rectangle whole, boolean selected) {
    Rectangle box = sheet.startsFurtherTable(cell) ? underMeaning(gc, cell, whole) : whole;
    MarkedSheet.Mark mark = sheet.mark(cell);
    Color paper = sheet.isOutsideRange(cell) ? Look.PANEL : Look.PAPER;
    fill(gc, box, selected ? Look.SELECTED : mark.role().map(Palette::background).orElse(paper));
    ShownProblem.gravestAt(problems, CellAddress.of(sheet.name(), cell.row(), cell.column()))
        .ifPresent(severity -> flag(gc, box, severity, !selected));
    List<String> texts = sheet.texts(cell.row());
    boolean runsOn = runsOn(sheet, cell);
    rule(gc, box, !runsOn);
    int first = cell.column();
    var room = new Rectangle(box.x + PADDING, box.y, box.width - 2 * PADDING, box.height);
    while (runsOn && first > 0 && text(texts, first).isEmpty()) {
      first--;
      room.x -= layers.width(first);
      room.width += layers.width(first);
    }
    var origin = new SheetCell(cell.row(), first);
    if (first == cell.column() || runsOn(sheet, origin)) {
      room.width += runsOn ? roomAfter(cell, texts) : 0;
      paintText(gc, text(texts, first), sheet.mark(origin), room);
    }
  }

  /** The width of the empty cells that follow a cell, as far as a text is likely to reach. */
  private int roomAfter(SheetCell cell, List<String> texts) {
    int room = 0;
    int end = Math.min(sheet.columnCount(), cell.column() + 20);
    for (int next = cell.column() + 1;
        next < end && text(texts, next).isEmpty() && runsOn(sheet, new SheetCell(cell.row(), next));
        next++) {
      room += layers.width(next);
    }
    return room;
  }

  private static void paintText(GC gc, String text, MarkedSheet.Mark mark, Rectangle room) {
    RowRole role = mark.role().orElse(RowRole.DATA);
    gc.setFont(role == RowRole.HEADINGS ? Look.bold() : JFaceResources.getDefaultFont());
    gc.setForeground(mark.isRead() ? Look.INK : Look.FAINT);
    String start = text.substring(0, Math.min(text.length(), room.width));
    Texts.drawLine(gc, start, room, SWT.LEFT);
    if (role == RowRole.IGNORE && !text.isEmpty()) {
      int y = room.y + room.height / 2;
      gc.drawLine(room.x, y, room.x + Math.min(room.width, gc.stringExtent(start).x), y);
    }
  }

  /** Paints the meaning that stands before a further table's heading, and gives what is left. */
  private Rectangle underMeaning(GC gc, SheetCell cell, Rectangle box) {
    int across = sheet.isTransposed() ? layers.bandWidth() : 0;
    int down = sheet.isTransposed() ? 0 : layers.bandHeight();
    var band =
        new Rectangle(box.x, box.y, across > 0 ? across : box.width, down > 0 ? down : box.height);
    paintBand(gc, cell, band, true);
    return new Rectangle(box.x + across, box.y + down, box.width - across, box.height - down);
  }

  private static void flag(GC gc, Rectangle box, Severity severity, boolean tinted) {
    if (tinted && severity != Severity.NOTE) {
      fill(gc, box, Look.tint(Look.colour(severity)));
    }
    int right = box.x + box.width - 1;
    gc.setBackground(Look.colour(severity));
    gc.fillPolygon(new int[] {right - FLAG - 2, box.y, right, box.y, right, box.y + FLAG + 2});
  }

  private static void rule(GC gc, Rectangle box, boolean atRight) {
    int right = box.x + box.width - 1;
    int bottom = box.y + box.height - 1;
    gc.setForeground(Look.LINE);
    gc.drawLine(box.x - 1, bottom, right + 1, bottom);
    if (atRight) {
      gc.drawLine(right, box.y - 1, right, bottom + 1);
    }
  }

  private static void fill(GC gc, Rectangle box, Color colour) {
    gc.setBackground(colour);
    gc.fillRectangle(box);
  }

  private static String text(List<String> texts, int column) {
    return column < texts.size() ? texts.get(column) : "";
  }
}
