package org.folga.report.internal.xlsx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.core.CellAddress;
import org.folga.core.Formula;
import org.folga.core.Words;
import org.folga.drawing.Colour;
import org.folga.report.internal.TextColumns;
import org.folga.report.internal.xlsx.CellStyle.Alignment;
import org.folga.report.internal.xlsx.CellStyle.Font;

/**
 * A worksheet that is filled from the top down, and goes on in a further one when it is full. Text
 * is stored as text, whatever it starts with.
 */
final class Sheet {

  private static final int FIRST_WIDTH = 30;
  private static final int OTHER_WIDTH = 15;
  private static final int WIDEST = 100;
  private static final int SIZED_COLUMNS = 14;

  /** Running text is merged across so many columns, which hold about so many characters. */
  private static final int TEXT_COLUMNS = 7;

  private static final int TEXT_LINE = 115;
  private static final double LINE_HEIGHT = 15;
  private static final double TITLE_LEADING = 1.5;

  /** A row is at most 409 points high, so longer text goes on in the next one. */
  private static final int MOST_LINES = 25;

  private static final CellStyle INPUT =
      new CellStyle(
          new Font(Font.PLAIN.size(), false, Colour.ACCENT),
          Optional.of(Colour.ACCENT_TINT),
          "",
          Alignment.RIGHT,
          false);

  private final Workbook book;
  private final String name;

  /** The values of the inputs and formulas, by address. */
  private final Map<String, Double> values = new HashMap<>();

  private Worksheet cells;
  private int row;

  Sheet(Workbook book, String name) {
    this.book = book;
    this.name = name;
    startWorksheet();
  }

  /** The number of the present row, from 1 as formulas count. */
  int row() {
    return row;
  }

  Sheet at(int number) {
    row = number;
    return this;
  }

  Sheet next() {
    row++;
    if (row > Worksheet.MOST_ROWS) {
      startWorksheet();
    }
    return this;
  }

  void title(String text, int size) {
    put(0, text, CellStyle.of(new Font(size, true, Colour.INK), Alignment.left(0)));
    cells.height(row, TITLE_LEADING * size);
    next();
  }

  /** Running text, from the given column on. */
  void paragraph(int column, String text, Colour colour) {
    var style =
        CellStyle.of(
            new Font(Font.PLAIN.size(), false, colour), Alignment.left(column).wrappedAt("top"));
    int line = TEXT_LINE - column * FIRST_WIDTH;
    for (String part : TextColumns.wrap(Words.oneLine(text), MOST_LINES * line)) {
      put(column, part, style);
      cells.merge(row, column, TEXT_COLUMNS - 1);
      cells.height(row, LINE_HEIGHT * (1 + TextColumns.of(part) / line));
      next();
    }
  }

  /** A label, and running text beside it. */
  void fact(String label, String value) {
    fitted(0, label, CellStyle.of(Font.PLAIN, new Alignment("left", "top", 0, false)));
    paragraph(1, value, Colour.INK);
  }

  void headings(List<String> headings, List<Boolean> numeric) {
    var font = new Font(Font.PLAIN.size(), true, Colour.INK);
    for (int column = 0; column < headings.size(); column++) {
      Alignment side = numeric.get(column) ? Alignment.RIGHT : Alignment.left(column);
      put(
          column,
          headings.get(column),
          new CellStyle(font, Optional.empty(), "", side.wrappedAt("bottom"), true));
    }
    next();
  }

  Sheet text(int column, String text) {
    return fitted(column, text, CellStyle.of(Font.PLAIN, Alignment.left(column)));
  }

  Sheet textToTheRight(int column, String text) {
    return fitted(column, text, CellStyle.PLAIN);
  }

  /** A number in a format of the spreadsheet's; an empty cell if it is not finite. */
  Sheet number(int column, double value, String format) {
    cells.number(row, column, value, CellStyle.number(format));
    return this;
  }

  /** A number that the reader is meant to change; an empty cell if it is not finite. */
  Sheet input(int column, double value) {
    cells.number(row, column, value, INPUT);
    return remember(column, Double.isFinite(value) ? value : 0);
  }

  /** A formula, which never holds any of the user's text, and its value. */
  Sheet formula(int column, String formula, double value, String format) {
    cells.formula(row, column, formula, value, CellStyle.number(format));
    return remember(column, Double.isFinite(value) ? value : Double.NaN);
  }

  /** A formula on cells that are already filled, which reads the same in Folga's own language. */
  Sheet arithmetic(int column, String text, String format) {
    Formula formula = Formula.parse(text);
    double[] point = formula.variables().stream().mapToDouble(this::value).toArray();
    return formula(column, text, formula.evaluate(point), format);
  }

  /** A formula that now gives empty text. */
  Sheet emptyFormula(int column, String formula, String format) {
    cells.emptyFormula(row, column, formula, CellStyle.number(format));
    return this;
  }

  /** The value of an input or formula, as other formulas see it: 0 if empty, NaN for an error. */
  double value(String address) {
    return values.getOrDefault(address, 0.0);
  }

  private Sheet remember(int column, double value) {
    values.put(CellAddress.letters(column) + row, value);
    return this;
  }

  /** A cell of text, for which its column is widened, since a neighbour would cut it off. */
  private Sheet fitted(int column, String text, CellStyle style) {
    put(column, text, style);
    cells.widen(column, Math.max(OTHER_WIDTH, Math.min(WIDEST, TextColumns.of(text) + 2)));
    return this;
  }

  private void put(int column, String text, CellStyle style) {
    cells.text(row, column, Words.oneLine(text), style);
  }

  private void startWorksheet() {
    cells = book.addSheet(name);
    row = 1;
    for (int column = 0; column < SIZED_COLUMNS; column++) {
      cells.widen(column, column == 0 ? FIRST_WIDTH : OTHER_WIDTH);
    }
  }
}
