package org.folga.core;

import java.util.OptionalInt;

/**
 * A cell of a sheet, or a whole row or column of it, or the whole sheet.
 *
 * @param sheet the name of the sheet; empty where the format has no sheets
 * @param row the number that a spreadsheet shows, from 1; absent for a whole column
 * @param column from 0 for column A; absent for a whole row
 */
public record CellAddress(String sheet, OptionalInt row, OptionalInt column) {
  private static final int LETTERS = 26;

  /** One cell. */
  public static CellAddress of(String sheet, int row, int column) {
    return new CellAddress(sheet, OptionalInt.of(row), OptionalInt.of(column));
  }

  /** A whole row. */
  public static CellAddress ofRow(String sheet, int row) {
    return new CellAddress(sheet, OptionalInt.of(row), OptionalInt.empty());
  }

  /** A whole column. */
  public static CellAddress ofColumn(String sheet, int column) {
    return new CellAddress(sheet, OptionalInt.empty(), OptionalInt.of(column));
  }

  /** A whole sheet. */
  public static CellAddress ofSheet(String sheet) {
    return new CellAddress(sheet, OptionalInt.empty(), OptionalInt.empty());
  }

  /** The letters by which a spreadsheet calls a column: A for 0, AA for 26. */
  public static String letters(int column) {
    return (column < LETTERS ? "" : letters(column / LETTERS - 1))
        + (char) ('A' + column % LETTERS);
  }

  /** This address, narrowed by what another one says: a row and a column make a cell. */
  public CellAddress narrowedBy(CellAddress inner) {
    return new CellAddress(
        inner.sheet.isEmpty() ? sheet : inner.sheet,
        inner.row.isPresent() ? inner.row : row,
        inner.column.isPresent() ? inner.column : column);
  }

  /** As a spreadsheet writes it, without the sheet: {@code C4}, {@code 4:4} or {@code C:C}. */
  public String reference() {
    String letters = column.isPresent() ? letters(column.getAsInt()) : "";
    String number = row.isPresent() ? Integer.toString(row.getAsInt()) : "";
    String given = letters + number;
    return row.isPresent() == column.isPresent() ? given : given + ":" + given;
  }
}
