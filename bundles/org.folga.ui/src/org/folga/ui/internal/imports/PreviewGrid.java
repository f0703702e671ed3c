package org.folga.ui.internal.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.nebula.widgets.nattable.viewport.event.ScrollEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;
import org.folga.ui.Inspection;
import org.folga.ui.internal.imports.model.Corrector;
import org.folga.ui.internal.imports.model.MarkedColumn;
import org.folga.ui.internal.imports.model.MarkedSheet;
import org.folga.ui.internal.imports.model.SheetCell;
import org.folga.ui.internal.imports.model.ShownProblem;
import org.folga.ui.internal.table.NatTables;
import org.folga.ui.internal.widgets.Texts;

/**
 * A sheet as a spreadsheet shows it, with what each column and row is taken for. A click on a
 * meaning or a role offers the others; a right click or Space offers all corrections.
 */
final class PreviewGrid {
  private static final int CONTEXT_ROWS = 3;
  private static final int LONGEST_TIP = 500;

  private final GridLayers layers = new GridLayers();
  private final GridPainter painter = new GridPainter(layers);
  private final NatTable table;
  private final CorrectionMenus menus;
  private Optional<MarkedSheet> sheet = Optional.empty();
  private Optional<SheetCell> pressedRole = Optional.empty();

  /** Tells a listener whenever other cells are selected. */
  PreviewGrid(Composite parent, Corrector corrector, Runnable onSelect) {
    table = NatTables.create(parent, layers.grid(), painter);
    menus = new CorrectionMenus(table, corrector);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
    layers
        .selection()
        .addLayerListener(
            event -> {
              if (event instanceof ISelectionEvent) {
                onSelect.run();
              }
            });
    // The meanings in the header are those of the table that is first in view.
    layers
        .viewport()
        .addLayerListener(
            event -> {
              if (event instanceof ScrollEvent) {
                table.redraw();
              }
            });
    table.addListener(SWT.MouseDown, event -> pressedRole = roleAt(event));
    table.addListener(SWT.MouseMove, this::dragged);
    table.addListener(SWT.MouseUp, this::clicked);
    table.addListener(SWT.MouseMove, this::hovered);
    table.addListener(SWT.MenuDetect, this::askedForMenu);
    table.addListener(SWT.KeyDown, this::pressed);
    table.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    Inspection.name(table, "preview");
    Inspection.describe(table, this::inView);
  }

  /** Shows a sheet. If it is the same one under other corrections, the selection stays. */
  void show(Optional<MarkedSheet> next, List<ShownProblem> problems) {
    painter.show(next, problems);
    if (!next.equals(sheet)) {
      boolean same = next.map(MarkedSheet::name).equals(sheet.map(MarkedSheet::name));
      SheetCell cell = same ? cursor() : next.map(MarkedSheet::firstCell).orElse(SheetCell.A1);
      SheetCell origin = same ? layers.origin() : SheetCell.A1;
      layers.selection().clear();
      sheet = next;
      layers.fit(next);
      table.refresh();
      layers.scrollTo(origin);
      select(cell);
    }
    table.redraw();
  }

  /** The cell that has the cursor. */
  SheetCell cursor() {
    PositionCoordinate anchor = layers.selection().getSelectionAnchor();
    return new SheetCell(Math.max(0, anchor.rowPosition) + 1, Math.max(0, anchor.columnPosition));
  }

  /** The blocks of cells that are selected: at least that of the cursor. */
  List<CellRange> selected() {
    SelectionLayer selection = layers.selection();
    var whole = new Rectangle(0, 0, selection.getColumnCount(), selection.getRowCount());
    List<CellRange> blocks =
        selection.getSelectionModel().getSelections().stream()
            .map(
                block ->
                    new Rectangle(
                        block.x,
                        block.y,
                        Math.min(block.width, whole.width),
                        Math.min(block.height, whole.height)))
            .map(whole::intersection)
            .filter(block -> !block.isEmpty())
            .map(
                block ->
                    new CellRange(
                        block.y + 1, block.x, block.y + block.height, block.x + block.width - 1))
            .toList();
    return blocks.isEmpty() ? List.of(cursor().asRange()) : blocks;
  }

  /** Selects the cell nearest to one, and brings it into view. */
  private void select(SheetCell cell) {
    SelectionLayer selection = layers.selection();
    int column = Math.min(cell.column(), selection.getColumnCount() - 1);
    int row = Math.min(cell.row(), selection.getRowCount()) - 1;
    if (column >= 0 && row >= 0) {
      selection.doCommand(new SelectCellCommand(selection, column, row, false, false));
      layers.viewport().moveCellPositionIntoViewport(column, row);
    }
  }

  /** Selects a cell, with a few rows in view above and below it. */
  void reveal(SheetCell cell) {
    select(new SheetCell(cell.row() + CONTEXT_ROWS, cell.column()));
    select(new SheetCell(Math.max(1, cell.row() - CONTEXT_ROWS), cell.column()));
    select(cell);
  }

  void setFocus() {
    table.forceFocus();
  }

  /** The first cell in view of the line whose role the pointer is on. */
  private Optional<SheetCell> roleAt(Event pointer) {
    int x = table.getColumnPositionByX(pointer.x);
    int y = table.getRowPositionByY(pointer.y);
    return sheet
        .filter(shown -> isBand(x, y, pointer) && (shown.isTransposed() ? y : x) == 1)
        .map(shown -> cellAt(x, y));
  }

  /** A drag over the roles selects their rows, which NatTable does only over the cells. */
  private void dragged(Event event) {
    Optional<SheetCell> reached = roleAt(event);
    if ((event.stateMask & (SWT.BUTTON1 | SWT.MODIFIER_MASK)) == SWT.BUTTON1
        && pressedRole.isPresent()
        && reached.isPresent()) {
      SelectionLayer selection = layers.selection();
      select(pressedRole.get());
      selection.doCommand(
          new SelectCellCommand(
              selection, reached.get().column(), reached.get().row() - 1, true, false));
    }
  }

  private void clicked(Event event) {
    int x = table.getColumnPositionByX(event.x);
    int y = table.getRowPositionByY(event.y);
    if (event.button != 1 || (event.stateMask & SWT.MODIFIER_MASK) != 0 || !isBand(x, y, event)) {
      return;
    }
    Rectangle box = table.getBoundsByPosition(x, y);
    if (roleAt(event).isPresent()) {
      dragged(event);
      menus.offerRoles(box);
    } else {
      select(cellAt(x, y));
      menus.offerMeanings(box);
    }
  }

  /** Whether the pointer is on a meaning or a role. */
  private boolean isBand(int x, int y, Event pointer) {
    if (sheet.isEmpty() || x < 1 || y < 1 || x == 1 && y == 1) {
      return false;
    }
    Rectangle box = table.getBoundsByPosition(x, y);
    boolean onEdge = Math.min(pointer.x - box.x, box.x + box.width - pointer.x) < 5;
    boolean atStart =
        sheet.get().isTransposed()
            ? pointer.x < box.x + layers.bandWidth()
            : pointer.y < box.y + layers.bandHeight();
    return !onEdge && (x == 1 || y == 1 || atStart && sheet.get().startsFurtherTable(cellAt(x, y)));
  }

  /** The cell at a position of the table. In a header it is the nearest one in view. */
  private SheetCell cellAt(int x, int y) {
    SheetCell origin = layers.origin();
    return new SheetCell(
        y < GridLayers.BANDS ? origin.row() : table.getRowIndexByPosition(y) + 1,
        x < GridLayers.BANDS ? origin.column() : table.getColumnIndexByPosition(x));
  }

  private void hovered(Event event) {
    int x = table.getColumnPositionByX(event.x);
    int y = table.getRowPositionByY(event.y);
    String tip = null;
    if (x >= GridLayers.BANDS && y >= GridLayers.BANDS && sheet.isPresent()) {
      String text = sheet.get().text(cellAt(x, y));
      String start = text.substring(0, Math.min(text.length(), LONGEST_TIP));
      int room = table.getBoundsByPosition(x, y).width - 2 * GridPainter.PADDING;
      tip = Texts.width(start) > room ? LegacyActionTools.escapeMnemonics(start) : null;
    }
    if (!Objects.equals(tip, table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }

  private void askedForMenu(Event event) {
    if (event.detail == SWT.MENU_KEYBOARD) {
      offerAllAtCursor();
      return;
    }
    var point = table.toControl(event.x, event.y);
    int x = table.getColumnPositionByX(point.x);
    int y = table.getRowPositionByY(point.y);
    if (x >= 0 && y >= 0 && sheet.isPresent()) {
      SheetCell cell = cellAt(x, y);
      if (!layers.selection().isCellPositionSelected(cell.column(), cell.row() - 1)) {
        select(cell);
      }
      menus.offerAll(new Rectangle(point.x, point.y, 0, 0));
    }
  }

  private void pressed(Event event) {
    if (event.character == ' ') {
      offerAllAtCursor();
    }
  }

  private void offerAllAtCursor() {
    if (sheet.filter(shown -> shown.rowCount() > 0).isPresent()) {
      ViewportLayer viewport = layers.viewport();
      SheetCell cell = cursor();
      viewport.moveCellPositionIntoViewport(cell.column(), cell.row() - 1);
      menus.offerAll(
          table.getBoundsByPosition(
              viewport.getColumnPositionByIndex(cell.column()) + GridLayers.BANDS,
              viewport.getRowPositionByIndex(cell.row() - 1) + GridLayers.BANDS));
    }
  }

  /** Cells are named like {@code C4}, and what stands over and beside them like {@code Row 4}. */
  private List<Inspection.Item> inView() {
    List<Inspection.Item> items = new ArrayList<>();
    for (int y = 1; y < table.getRowCount() && sheet.isPresent(); y++) {
      for (int x = y == 1 ? GridLayers.BANDS : 1; x < table.getColumnCount(); x++) {
        items.add(item(sheet.get(), x, y));
      }
    }
    return items;
  }

  private Inspection.Item item(MarkedSheet shown, int x, int y) {
    SheetCell cell = cellAt(x, y);
    String letters = Grid.letters(cell.column());
    Rectangle box = table.getBoundsByPosition(x, y);
    if (x > 1 && y > 1) {
      return new Inspection.Item(letters + cell.row(), shown.text(cell), box);
    }
    String text =
        shown.isTransposed() == (y == 1)
            ? shown.margin(shown.line(cell))
            : shown.columnAt(cell).map(MarkedColumn::label).orElse("");
    return new Inspection.Item(y == 1 ? "Column " + letters : "Row " + cell.row(), text, box);
  }
}
