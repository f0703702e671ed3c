package org.folga.exchange.internal.format.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The cells of a row, packed so that a sheet at the limits fits into memory. */
final class StoredRow {

  private static final List<StoredCell.Type> TYPES = List.of(StoredCell.Type.values());

  // The bits of a cell, from the highest: column, style, type, struck, and the end of its text.
  private static final int COLUMN = 52;
  private static final int STYLE = 36;
  private static final int TYPE = 32;
  private static final int STRUCK = 31;

  private final int number;
  private final boolean hidden;
  private final long[] cells;
  private final String texts;

  /** Packs cells that come from left to right. */
  StoredRow(int number, boolean hidden, List<StoredCell> content) {
    this.number = number;
    this.hidden = hidden;
    cells = new long[content.size()];
    var joined = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      StoredCell cell = content.get(i);
      cells[i] =
          (long) cell.column() << COLUMN
              | (long) cell.style() << STYLE
              | (long) cell.type().ordinal() << TYPE
              | (cell.struck() ? 1L : 0L) << STRUCK
              | joined.append(cell.text()).length();
    }
    texts = joined.toString();
  }

  int number() {
    return number;
  }

  boolean isHidden() {
    return hidden;
  }

  boolean hasStruckCell() {
    for (long cell : cells) {
      if (isStruck(cell)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isStruck(long cell) {
    return (cell >> STRUCK & 1) == 1;
  }

  List<StoredCell> cells() {
    List<StoredCell> all = new ArrayList<>(cells.length);
    for (int i = 0; i < cells.length; i++) {
      all.add(unpack(i));
    }
    return all;
  }

  Optional<StoredCell> at(int column) {
    int found = Arrays.binarySearch(cells, (long) column << COLUMN);
    int index = found < 0 ? -found - 1 : found;
    return index < cells.length && cells[index] >> COLUMN == column
        ? Optional.of(unpack(index))
        : Optional.empty();
  }

  private StoredCell unpack(int index) {
    long bits = cells[index];
    return new StoredCell(
        (int) (bits >> COLUMN),
        TYPES.get((int) (bits >> TYPE) & 0xF),
        texts.substring(index == 0 ? 0 : end(index - 1), end(index)),
        (int) (bits >> STYLE) & 0xFFFF,
        isStruck(bits));
  }

  private int end(int index) {
    return (int) cells[index] & Integer.MAX_VALUE;
  }
}
