package org.folga.exchange;

import java.util.Optional;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.internal.table.Typography;

/**
 * What a file holds at one place of a grid.
 *
 * @param kind how the file stores it
 * @param text its content, without control characters and surrounding space
 */
public record Cell(Kind kind, String text) {

  /** A cell with nothing in it. */
  public static final Cell EMPTY = new Cell(Kind.TEXT, "");

  private static final String STRUCK_OUT = "struck out: ";

  /** How a file stores a cell. */
  public enum Kind {
    /** As it was typed, which may be a number in any convention; or a number shown with a unit. */
    TEXT,
    /** As a number, so the text has a decimal point and no grouping. */
    NUMBER,
    /** As a number that a formula adds up from the rows above, with any unit that it shows. */
    SUM,
    /** As a date or a time; the text follows ISO 8601. */
    DATE,
    /** As a spreadsheet's error, such as {@code #REF!}; or struck out. */
    ERROR,
    /** As a formula whose value was not saved and cannot be calculated; the text is the formula. */
    UNCALCULATED
  }

  /** Cleans the text. */
  public Cell {
    text = Typography.clean(text);
  }

  /** A cell as it was typed. */
  public static Cell of(String text) {
    return text.isEmpty() ? EMPTY : new Cell(Kind.TEXT, text);
  }

  /** A cell that is struck out in a row that is not. It is of the kind {@link Kind#ERROR}. */
  public static Cell struckOut(String text) {
    return new Cell(Kind.ERROR, STRUCK_OUT + text);
  }

  /** Why the cell has no value that could be used, if that is so. The caller adds the place. */
  public Optional<Problem> fault() {
    if (kind == Kind.UNCALCULATED) {
      return fault(
          "uncalculated-formula",
          "The formula "
              + Words.quote(text)
              + " was saved without its value, and Folga cannot calculate it.",
          "Open the workbook, recalculate it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice),"
              + " and save it.");
    }
    if (kind != Kind.ERROR) {
      return Optional.empty();
    }
    return text.startsWith(STRUCK_OUT)
        ? fault(
            "struck-cell",
            Words.quote(text.substring(STRUCK_OUT.length()))
                + " is struck out, but the rest of its row is not.",
            "Type the value that now holds, without strikethrough, or strike out the whole row.")
        : fault(
            "spreadsheet-error",
            "The cell holds the spreadsheet's error " + Words.quote(text) + ".",
            "Correct its formula, or type the value.");
  }

  private static Optional<Problem> fault(String code, String cause, String cure) {
    return Optional.of(Problem.error(Location.UNKNOWN, cause, cure).coded(code));
  }

  /** Whether there is nothing in it. */
  public boolean isEmpty() {
    return text.isEmpty();
  }

  // Written out, as Java takes longer to generate these two than a command takes to read a small
  // table.
  @Override
  public boolean equals(Object other) {
    return other instanceof Cell cell && kind == cell.kind && text.equals(cell.text);
  }

  @Override
  public int hashCode() {
    return 31 * kind.ordinal() + text.hashCode();
  }
}
