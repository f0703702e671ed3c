package org.folga.ui.internal.imports.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.folga.core.CellAddress;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.RowRole;

/**
 * A whole sheet, with what each of its cells is taken for. It looks a cell up when it is asked, and
 * keeps nothing for each row. Cells are those of the sheet, even where its tables are transposed.
 */
public final class MarkedSheet {
  private final Grid grid;
  private final List<MarkedTable> tables;
  private final LayoutOptions layout;
  private final int width;

  /**
   * What a cell is taken for.
   *
   * @param role absent for a cell outside all tables
   * @param isRead false for a cell that has no effect on the import
   */
  public record Mark(Optional<RowRole> role, boolean isRead) {
    private static final Mark NONE = new Mark(Optional.empty(), false);
  }

  MarkedSheet(Grid grid, List<MarkedTable> tables, LayoutOptions layout) {
    this.grid = grid;
    this.tables = List.copyOf(tables);
    this.layout = layout;
    width = IntStream.range(0, grid.size()).map(grid::length).max().orElse(0);
  }

  /** The word for a role in the margin and in menus. */
  public static String word(RowRole role) {
    return role == RowRole.IGNORE ? "ignored" : role.word();
  }

  /** Its name; empty where the format has no sheets. */
  public String name() {
    return grid.name();
  }

  /** Its tables that will be imported. */
  public List<MarkedTable> tables() {
    return tables;
  }

  /** What the user has decided about its range and its rows. */
  public LayoutOptions layout() {
    return layout;
  }

  /** The number of its last row that is not empty. */
  public int rowCount() {
    return grid.size() == 0 ? 0 : grid.number(grid.size() - 1);
  }

  /** The number of cells in its longest row. */
  public int columnCount() {
    return width;
  }

  /** Whether the headings run down a column. */
  public boolean isTransposed() {
    return tables.isEmpty()
        ? layout.transposed().orElse(false)
        : tables.get(0).interpretation().grid().isTransposed();
  }

  /** The texts of a row, from column A on. */
  public List<String> texts(int row) {
    int index = MarkedTable.indexOf(grid, row);
    return index < 0 ? List.of() : grid.row(index).stream().map(Cell::text).toList();
  }

  /** The text of a cell. */
  public String text(SheetCell cell) {
    List<String> texts = texts(cell.row());
    return cell.column() < texts.size() ? texts.get(cell.column()) : "";
  }

  /** The corner of its first table. */
  public SheetCell firstCell() {
    return tables.isEmpty() ? SheetCell.A1 : tables.get(0).corner();
  }

  /** The cell that stands for a cell, a row or a column. */
  public SheetCell cellOf(CellAddress address) {
    return new SheetCell(
        address.row().orElse(firstCell().row()), address.column().orElse(firstCell().column()));
  }

  /** The number under which a cell's row has a role. In a transposed table its column has one. */
  public int line(SheetCell cell) {
    return cell.turnedIf(isTransposed()).row();
  }

  /** The table that a cell is in, or else the nearest that starts before it, or else the first. */
  public Optional<MarkedTable> tableAt(SheetCell cell) {
    SheetCell at = cell.turnedIf(isTransposed());
    return tables.stream()
        .min(
            Comparator.comparing((MarkedTable table) -> table.distance(at.column()) > 0)
                .thenComparingInt(table -> table.firstRow() <= at.row() ? -table.firstRow() : 0)
                .thenComparingInt(table -> table.distance(at.column())));
  }

  /** The column of {@link #tableAt} in which a cell lies. */
  public Optional<MarkedColumn> columnAt(SheetCell cell) {
    return tableAt(cell).flatMap(table -> table.column(cell.turnedIf(isTransposed()).column()));
  }

  /** Whether a table starts in a line, with another before it in the same columns. */
  public boolean startsFurtherTable(SheetCell cell) {
    SheetCell at = cell.turnedIf(isTransposed());
    SheetCell first = new SheetCell(1, at.column()).turnedIf(isTransposed());
    return tables.size() > 1
        && tableAt(cell)
            .filter(table -> table.top() == at.row() && table != tableAt(first).orElseThrow())
            .isPresent();
  }

  /** The table that has something in a cell's line, and is nearest to the cell. */
  Optional<MarkedTable> ownerOf(SheetCell cell) {
    SheetCell at = cell.turnedIf(isTransposed());
    return tables.stream()
        .filter(table -> table.index(at.row()) >= 0)
        .min(Comparator.comparingInt(table -> table.distance(at.column())));
  }

  /** The role of a cell's line; absent if no table has anything in it, and none was chosen. */
  public Optional<RowRole> roleOfLine(SheetCell cell) {
    int line = line(cell);
    return ownerOf(cell)
        .map(table -> table.interpretation().shownRole(table.index(line)))
        .or(() -> Optional.ofNullable(layout.rows().get(line)));
  }

  /** The word in the margin of a line. Tables side by side may each give it another role. */
  public String margin(int line) {
    String roles =
        tables.stream()
            .filter(table -> table.index(line) >= 0)
            .map(table -> word(table.interpretation().shownRole(table.index(line))))
            .distinct()
            .collect(Collectors.joining(", "));
    return roles.isEmpty() && layout.rows().containsKey(line)
        ? word(layout.rows().get(line))
        : roles;
  }

  /** Whether a cell lies outside the range that the user has chosen. */
  public boolean isOutsideRange(SheetCell cell) {
    return layout.range().filter(range -> !range.contains(cell.row(), cell.column())).isPresent();
  }

  /** What a cell is taken for. */
  public Mark mark(SheetCell cell) {
    Optional<RowRole> ofLine = roleOfLine(cell);
    MarkedTable table = ownerOf(cell).orElse(null);
    if (isOutsideRange(cell) || table == null) {
      return isOutsideRange(cell) ? Mark.NONE : new Mark(ofLine, false);
    }
    SheetCell at = cell.turnedIf(isTransposed());
    RowRole role = ofLine.orElseThrow();
    if (role != RowRole.DATA && role != RowRole.HEADINGS) {
      return new Mark(ofLine, role != RowRole.SPARE && role != RowRole.IGNORE);
    }
    if (table.column(at.column()).filter(MarkedColumn::isUsed).isPresent()) {
      return new Mark(ofLine, true);
    }
    return table
        .valueAt(table.index(at.row()), at.column())
        .map(LabelledValues::role)
        .map(beside -> new Mark(Optional.of(beside), true))
        .orElse(table.distance(at.column()) > 0 ? Mark.NONE : new Mark(ofLine, false));
  }
}
