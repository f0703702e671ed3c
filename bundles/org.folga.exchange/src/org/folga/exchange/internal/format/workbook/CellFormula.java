package org.folga.exchange.internal.format.workbook;

import java.util.Optional;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.format.formula.Expression;
import org.folga.exchange.internal.format.formula.FormulaParser;
import org.folga.exchange.internal.format.formula.Place;
import org.folga.exchange.internal.format.formula.RowTotals;

/**
 * A formula as it is written in one cell. Other cells may share it.
 *
 * @param row that of the cell in which it is written
 * @param column likewise
 */
record CellFormula(String text, Entry entry, int row, int column) {

  /** How a formula was entered. */
  enum Entry {
    ORDINARY,
    /** As an array formula in one cell. */
    ARRAY,
    /** As an array formula or a data table that fills several cells, which is not calculated. */
    BLOCK
  }

  Optional<Expression> parse() {
    return entry == Entry.BLOCK ? Optional.empty() : FormulaParser.parse(text);
  }

  /** The place of this formula in a cell that has or shares it. */
  Place at(int sheet, int cellRow, int cellColumn) {
    return new Place(sheet, cellRow, cellColumn, cellRow - row, cellColumn - column);
  }

  /**
   * Whether it adds up the rows above. Whichever cell shares it, it is judged in its own, since the
   * cells that it names move with it.
   */
  boolean isTotal() {
    return mayBeTotal()
        && parse().filter(sum -> RowTotals.isTotal(sum, at(0, row, column))).isPresent();
  }

  /** Most formulas work within their own row, and are spared the parser. */
  private boolean mayBeTotal() {
    String own = Integer.toString(row);
    for (int at = text.indexOf(own); at > 0; at = text.indexOf(own, at + 1)) {
      int end = at + own.length();
      if (Character.isLetter(text.charAt(at - 1))
          && (end == text.length() || "+-*/^),:".indexOf(text.charAt(end)) >= 0)) {
        return false;
      }
    }
    return true;
  }

  /** The formula for a message about a cell that has or shares it. */
  String shown(int cellRow, int cellColumn) {
    boolean own = cellRow == row && cellColumn == column;
    return "=" + text + (own ? "" : " (copied from " + Grid.letters(column) + row + ")");
  }
}
