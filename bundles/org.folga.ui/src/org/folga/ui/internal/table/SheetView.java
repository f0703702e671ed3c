package org.folga.ui.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.folga.ui.Inspection;
import org.folga.ui.Workbench;

/** Shows a sheet in a NatTable, and keeps its selection and the workbench's the same. */
public final class SheetView<T> {
  private final Workbench workbench;
  private final Sheet<T> sheet;
  private final Layers layers;
  private final NatTable table;
  private final CellEditing<T> editing;
  private final SheetClipboard<T> clipboard;
  private Consumer<List<T>> selectionListener = rows -> {};
  private boolean following;
  private boolean publishing;

  /** Creates the table in a parent. */
  public SheetView(Composite parent, Workbench workbench, Sheet<T> sheet) {
    this.workbench = workbench;
    this.sheet = sheet;
    layers = new Layers(sheet);
    table = NatTables.create(parent, layers.grid(), new SheetPainter<>(sheet));
    editing = new CellEditing<>(this, workbench, sheet, table);
    clipboard = new SheetClipboard<>(this, workbench, sheet, table);
    table.addListener(SWT.Resize, event -> layers.fit(table.getClientArea().width));
    table.addListener(SWT.MouseDoubleClick, this::sortByHeading);
    table.addListener(SWT.MouseMove, this::explain);
    table.addListener(
        SWT.MouseDown,
        event -> {
          Point cell = cellAt(event.x, event.y);
          if (event.button == 3
              && cell != null
              && !layers.selection().isCellPositionSelected(cell.x, cell.y)) {
            select(cell);
          }
        });
    layers
        .selection()
        .addLayerListener(
            event -> {
              if (event instanceof ISelectionEvent && !following) {
                publishSelection();
              }
            });
    Inspection.name(table, "table");
    Inspection.describe(table, this::visibleCells);
  }

  /** Shows rows, with those selected that the workbench has selected. */
  public void show(List<? extends T> rows) {
    if (sheet.setRows(rows) || layers.selection().getRowCount() != sheet.rowCount()) {
      editing.abandon();
      rearranged();
    }
    layers.fit(table.getClientArea().width);
    followSelection();
    redraw();
  }

  /** Paints the cells again. */
  public void redraw() {
    table.redraw();
  }

  /** Offers pasted text to a reader first. */
  public void onPaste(Predicate<String> reader) {
    clipboard.onPaste(reader);
  }

  /** Tells a listener of the rows that the user selects. */
  public void onSelect(Consumer<List<T>> listener) {
    selectionListener = listener;
  }

  /** Has whole rows copied by a writer. */
  public void onCopy(Function<List<T>, String> writer) {
    clipboard.onCopy(writer);
  }

  /** Whether a paste would land on rows that exist. */
  public boolean hasSelection() {
    return selectedRows().length > 0;
  }

  SelectionLayer selection() {
    return layers.selection();
  }

  /** The column and row of the cell that takes typing; null if none is selected. */
  Point anchor() {
    PositionCoordinate anchor = layers.selection().getSelectionAnchor();
    return anchor.columnPosition < 0
            || anchor.rowPosition < 0
            || anchor.rowPosition >= sheet.rowCount()
        ? null
        : new Point(anchor.columnPosition, anchor.rowPosition);
  }

  /** The column and row under a point of the table; null outside its body. */
  Point cellAt(int x, int y) {
    int column = table.getColumnPositionByX(x);
    int row = table.getRowPositionByY(y);
    return column < 1 || row < 1
        ? null
        : new Point(table.getColumnIndexByPosition(column), table.getRowIndexByPosition(row));
  }

  /** Scrolls a cell into view, and returns its bounds. */
  Rectangle reveal(Point cell) {
    ViewportLayer viewport = layers.viewport();
    viewport.moveCellPositionIntoViewport(cell.x, cell.y);
    return table.getBoundsByPosition(
        viewport.getColumnPositionByIndex(cell.x) + 1, viewport.getRowPositionByIndex(cell.y) + 1);
  }

  /** Selects the cell of the sheet that is nearest to a column and row. */
  void select(Point cell) {
    int column = Math.max(0, Math.min(cell.x, sheet.columns().size() - 1));
    int row = Math.max(0, Math.min(cell.y, sheet.rowCount() - 1));
    layers
        .selection()
        .doCommand(new SelectCellCommand(layers.selection(), column, row, false, false));
    layers.viewport().moveCellPositionIntoViewport(column, row);
  }

  int[] selectedRows() {
    return layers.selection().getSelectedRowPositions().stream()
        .flatMapToInt(range -> IntStream.range(range.start, range.end))
        .filter(row -> row < sheet.rows().size())
        .sorted()
        .toArray();
  }

  List<EObject> selectedObjects() {
    return Arrays.stream(selectedRows())
        .mapToObj(sheet.rows()::get)
        .filter(EObject.class::isInstance)
        .map(EObject.class::cast)
        .toList();
  }

  private void rearranged() {
    following = true;
    try {
      layers.selection().clear();
      table.refresh();
    } finally {
      following = false;
    }
  }

  private void publishSelection() {
    if (hasSelection() && !publishing) {
      // Other views may change the rows in answer, which NatTable cannot bear within its own event.
      publishing = true;
      table
          .getDisplay()
          .asyncExec(
              () -> {
                publishing = false;
                if (!table.isDisposed() && hasSelection()) {
                  List<T> rows = Arrays.stream(selectedRows()).mapToObj(sheet.rows()::get).toList();
                  if (!selectedObjects().isEmpty()) {
                    workbench.select(selectedObjects());
                  }
                  selectionListener.accept(rows);
                }
              });
    }
  }

  private void followSelection() {
    Set<Object> wanted = new HashSet<>(workbench.selection());
    int[] rows =
        IntStream.range(0, sheet.rows().size())
            .filter(row -> wanted.contains(sheet.rows().get(row)))
            .toArray();
    boolean foreign = rows.length == 0 && selectedObjects().isEmpty();
    if (publishing || foreign || Arrays.equals(rows, selectedRows())) {
      return;
    }
    following = true;
    try {
      layers.selection().clear();
      if (rows.length > 0) {
        layers
            .selection()
            .doCommand(new SelectRowsCommand(layers.selection(), 0, rows, false, true, rows[0]));
        layers.selection().moveSelectionAnchor(0, rows[0]);
        layers.viewport().moveRowPositionIntoViewport(rows[0]);
      }
    } finally {
      following = false;
    }
  }

  private void sortByHeading(Event event) {
    int column = table.getColumnPositionByX(event.x);
    if (table.getRowPositionByY(event.y) == 0 && column > 0) {
      sheet.sortBy(table.getColumnIndexByPosition(column));
      rearranged();
    }
  }

  private void explain(Event event) {
    int column = table.getColumnPositionByX(event.x);
    String hint =
        table.getRowPositionByY(event.y) == 0 && column > 0
            ? (sheet.columns().get(table.getColumnIndexByPosition(column)).hint()
                    + " Double-click to sort.")
                .strip()
            : null;
    if (!Objects.equals(hint, table.getToolTipText())) {
      table.setToolTipText(hint);
    }
  }

  /** Each cell is named by the first cell of its row and by its column: {@code spacer/Size}. */
  private List<Inspection.Item> visibleCells() {
    List<Inspection.Item> cells = new ArrayList<>();
    for (int y = 1; y < table.getRowCount(); y++) {
      int row = table.getRowIndexByPosition(y);
      String rowName = row < sheet.rows().size() ? sheet.text(0, row) : "+";
      cells.add(
          new Inspection.Item(
              rowName,
              selection().isRowPositionSelected(row) ? "selected" : "",
              table.getBoundsByPosition(0, y)));
      for (int x = 1; x < table.getColumnCount(); x++) {
        int column = table.getColumnIndexByPosition(x);
        cells.add(
            new Inspection.Item(
                rowName + "/" + sheet.columns().get(column).label(),
                sheet.text(column, row),
                table.getBoundsByPosition(x, y)));
      }
    }
    return cells;
  }
}
