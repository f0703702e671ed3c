package org.folga.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.core.CellAddress;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;

/**
 * The cells of one sheet, before any meaning is given to them. Empty rows are left out, and the
 * others keep the number that a spreadsheet shows. A grid is immutable.
 */
public final class Grid {

  /** The most rows in a grid: those of a spreadsheet. */
  public static final int MOST_ROWS = 1 << 20;

  /** The most columns in a grid. */
  public static final int MOST_COLUMNS = 1000;

  /** The most cells in all grids of a file, up to the last that is filled in each row. */
  public static final int MOST_CELLS = 12_000_000;

  /** The most characters in all grids of a file. */
  public static final int MOST_CHARACTERS = 50_000_000;

  private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());

  /** So many empty cells are kept at the end of a row, whose length may betray a split number. */
  private static final int KEPT_EMPTY = 32;

  private final Location file;
  private final String name;
  private final Location location;
  private final boolean hidden;
  private final BitSet hiddenColumns;
  private final char separator;
  private final List<Line> lines;
  private final List<Problem> notes;
  private final boolean transposed;
  private final Map<Integer, List<CellRange>> mergesByRow;

  /**
   * A row in one string, which takes a tenth of the memory of its cells. Each cell starts with the
   * ordinal of its kind as a control character, which no cell's text holds.
   */
  private record Line(int number, boolean hidden, String packed) {}

  private Grid(Builder builder) {
    file = builder.file;
    name = builder.name;
    location = builder.location;
    hidden = builder.hidden;
    hiddenColumns = builder.hiddenColumns;
    separator = builder.separator;
    lines = List.copyOf(builder.lines);
    notes = List.copyOf(builder.notes);
    transposed = builder.transposed;
    mergesByRow = builder.mergesByRow();
  }

  /** The letters by which a spreadsheet calls a column: A for 0, AA for 26. */
  public static String letters(int column) {
    return CellAddress.letters(column);
  }

  /** The name of the sheet; empty where the format has no sheets. */
  public String name() {
    return name;
  }

  /** The file, and the sheet if it has a name. */
  public Location location() {
    return location;
  }

  /** The place of the row of an index. */
  public Location location(int index) {
    int number = number(index);
    return location.then(
        transposed
            ? Location.cell(CellAddress.ofColumn(name, number - 1), "column " + letters(number - 1))
            : Location.cell(CellAddress.ofRow(name, number), "row " + number));
  }

  /** The place of a cell in the row of an index. */
  public Location location(int index, int column) {
    CellAddress address =
        transposed
            ? CellAddress.of(name, column + 1, number(index) - 1)
            : CellAddress.of(name, number(index), column);
    return location.then(Location.cell(address, "cell " + address.reference()));
  }

  /**
   * Whether the rows of this grid are the columns of the sheet. Locations are still those of the
   * sheet.
   */
  public boolean isTransposed() {
    return transposed;
  }

  /**
   * The merged cell that covers a place in the row of an index. Each of its rows holds its value,
   * in its first column.
   */
  public Optional<CellRange> merged(int index, int column) {
    return merged(index).stream()
        .filter(range -> range.contains(number(index), column))
        .findFirst();
  }

  /** The merged cells that reach into the row of an index. */
  public List<CellRange> merged(int index) {
    return mergesByRow.isEmpty() ? List.of() : mergesByRow.getOrDefault(number(index), List.of());
  }

  /** Whether the workbook hides this sheet. */
  public boolean isHidden() {
    return hidden;
  }

  /** Whether the sheet hides the row of an index. */
  public boolean isHidden(int index) {
    return lines.get(index).hidden;
  }

  /** Whether the sheet hides a column, counted from 0. */
  public boolean hidesColumn(int column) {
    return hiddenColumns.get(column);
  }

  /** Whether the cells came from text in which this character separates them. */
  public boolean isSeparatedBy(char character) {
    return separator == character;
  }

  /** The number of rows that are not empty. */
  public int size() {
    return lines.size();
  }

  /** The number, from 1, that a spreadsheet shows for the row of an index. */
  public int number(int index) {
    return lines.get(index).number;
  }

  /** The cells of a row from column A on. Rows may differ in length. */
  public List<Cell> row(int index) {
    String packed = lines.get(index).packed;
    List<Cell> cells = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= packed.length(); end++) {
      if (end == packed.length() || packed.charAt(end) < KINDS.size()) {
        cells.add(
            end == start + 1
                ? Cell.EMPTY
                : new Cell(KINDS.get(packed.charAt(start)), packed.substring(start + 1, end)));
        start = end;
      }
    }
    return cells;
  }

  /** The text of the first cell that is filled in a row, which is quicker to have than the row. */
  public String firstText(int index) {
    String packed = lines.get(index).packed;
    int start = 0;
    while (start < packed.length() && packed.charAt(start) < KINDS.size()) {
      start++;
    }
    int end = start;
    while (end < packed.length() && packed.charAt(end) >= KINDS.size()) {
      end++;
    }
    return packed.substring(start, end);
  }

  /** The number of cells in the row of an index, which is quicker to have than the cells. */
  public int length(int index) {
    String packed = lines.get(index).packed;
    int length = 0;
    for (int i = 0; i < packed.length(); i++) {
      length += packed.charAt(i) < KINDS.size() ? 1 : 0;
    }
    return length;
  }

  /**
   * A builder for another view of this sheet, which has all of it but its rows and merged cells.
   */
  public Builder withoutRows() {
    var view =
        new Builder(file, name).hidden(hidden).hiddenColumns(hiddenColumns).separatedBy(separator);
    view.notes.addAll(notes);
    view.transposed = transposed;
    return view;
  }

  /** What was assumed in reading the file. */
  public List<Problem> notes() {
    return notes;
  }

  /** Collects the rows of a grid from top to bottom, and keeps it within the limits. */
  public static final class Builder {

    private final Location file;
    private final String name;
    private final Location location;
    private final List<Line> lines = new ArrayList<>();
    private final List<Problem> notes = new ArrayList<>();
    private final List<CellRange> merges = new ArrayList<>();
    private boolean transposed;
    private boolean hidden;
    private BitSet hiddenColumns = new BitSet();
    private char separator;
    private long cellCount;
    private long characters;

    /** Starts a grid of a file, with an empty name where the format has no sheets. */
    public Builder(Location file, String sheet) {
      this.file = file;
      name = sheet;
      location =
          file.then(
              Location.cell(
                  CellAddress.ofSheet(sheet),
                  sheet.isEmpty() ? "" : "sheet " + Words.quote(sheet)));
    }

    /** Starts a further sheet of the same file, which shares its limits. */
    public Builder nextSheet(String sheet) {
      var next = new Builder(file, sheet);
      next.cellCount = cellCount;
      next.characters = characters;
      return next;
    }

    /** Says whether the workbook hides the sheet. */
    public Builder hidden(boolean isHidden) {
      hidden = isHidden;
      return this;
    }

    /** Says which columns the sheet hides, counted from 0. */
    public Builder hiddenColumns(BitSet columns) {
      hiddenColumns = (BitSet) columns.clone();
      return this;
    }

    /** Says what separated the cells, which hints at the decimal mark. */
    public Builder separatedBy(char character) {
      separator = character;
      return this;
    }

    /** Tells the user what was assumed. */
    public Builder note(String text) {
      return note(Problem.note(Location.UNKNOWN, text));
    }

    /** Tells the user of a problem, whose place lies within this sheet. */
    public Builder note(Problem problem) {
      notes.add(problem.at(location).coded("file-note"));
      return this;
    }

    /**
     * Says that some cells are one. The caller puts its value into the first column of each of its
     * rows.
     */
    public Builder merged(CellRange range) {
      merges.add(range);
      return this;
    }

    /** Says that the rows to be added are the columns of the sheet. */
    public Builder transposed() {
      transposed = true;
      return this;
    }

    /**
     * Adds a row.
     *
     * @param number its number, from 1, as the user sees it
     * @throws InputException past a limit
     */
    public Builder add(int number, boolean isHidden, List<Cell> cells) {
      int filled = cells.size();
      while (filled > 0 && cells.get(filled - 1).isEmpty()) {
        filled--;
      }
      if (filled == 0) {
        return this;
      }
      cellCount += filled;
      require(filled <= MOST_COLUMNS, MOST_COLUMNS, "columns");
      require(lines.size() < MOST_ROWS, MOST_ROWS, "rows");
      require(cellCount <= MOST_CELLS, MOST_CELLS, "cells");
      var packed = new StringBuilder();
      for (Cell cell : cells.subList(0, Math.min(cells.size(), filled + KEPT_EMPTY))) {
        characters += cell.text().length();
        require(characters <= MOST_CHARACTERS, MOST_CHARACTERS, "characters");
        packed.append((char) cell.kind().ordinal()).append(cell.text());
      }
      lines.add(new Line(number, isHidden, packed.toString()));
      return this;
    }

    /** The grid of the rows so far. */
    public Grid build() {
      return new Grid(this);
    }

    private Map<Integer, List<CellRange>> mergesByRow() {
      Map<Integer, List<CellRange>> byRow = new HashMap<>();
      int[] numbers =
          merges.isEmpty() ? new int[0] : lines.stream().mapToInt(Line::number).toArray();
      long covered = 0;
      for (CellRange range : merges) {
        int found = Arrays.binarySearch(numbers, range.firstRow());
        for (int i = found < 0 ? -found - 1 : found;
            i < numbers.length && numbers[i] <= range.lastRow();
            i++) {
          require(++covered <= MOST_CELLS, MOST_CELLS, "merged cells");
          byRow.computeIfAbsent(numbers[i], number -> new ArrayList<>(1)).add(range);
        }
      }
      return byRow;
    }

    private void require(boolean within, int limit, String things) {
      if (!within) {
        throw new InputException(
                location,
                "The table has more than " + limit + " " + things + ".",
                "Copy the part that you need to a file of its own.")
            .coded("too-large");
      }
    }
  }
}
