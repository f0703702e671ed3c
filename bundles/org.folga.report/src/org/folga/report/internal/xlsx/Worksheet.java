package org.folga.report.internal.xlsx;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.folga.core.CellAddress;

/** The cells of one sheet, and their XML. Rows count from 1, and columns from 0. */
final class Worksheet {

  // Excel's limits.
  static final int MOST_ROWS = 1_048_576;
  static final int MOST_COLUMNS = 16_384;
  private static final int LONGEST_TEXT = 32_767;

  private final String name;
  private final Styles styles;
  private final Numbering<String> strings;
  private final TreeMap<Integer, SortedMap<Integer, Cell>> rows = new TreeMap<>();
  private final Map<Integer, Double> heights = new HashMap<>();
  private final SortedMap<Integer, Integer> widths = new TreeMap<>();
  private final Numbering<String> merged = new Numbering<>();
  private int lastColumn;

  /** The type is the one that the file format names; the content is XML. */
  private record Cell(int style, String type, String content) {}

  Worksheet(String name, Styles styles, Numbering<String> strings) {
    this.name = name;
    this.styles = styles;
    this.strings = strings;
  }

  String name() {
    return name;
  }

  /** Text, which ends in an ellipsis if it is too long for a cell. */
  void text(int row, int column, String text, CellStyle style) {
    String kept = text;
    if (text.length() > LONGEST_TEXT) {
      int end = LONGEST_TEXT - 1;
      kept = text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }
    if (kept.isEmpty()) {
      put(row, column, style, "n", "");
    } else {
      put(row, column, style, "s", "<v>" + strings.indexOf(kept) + "</v>");
    }
  }

  /** A number, or an empty cell if it is not finite. */
  void number(int row, int column, double value, CellStyle style) {
    put(row, column, style, "n", Double.isFinite(value) ? "<v>" + Xml.number(value) + "</v>" : "");
  }

  /**
   * A formula with its value. One that has no finite value is made to show #N/A, since programs
   * differ in which error they would give.
   */
  void formula(int row, int column, String formula, double value, CellStyle style) {
    if (Double.isFinite(value)) {
      put(row, column, style, "n", content(formula, Xml.number(value)));
    } else {
      put(row, column, style, "e", content("IFERROR(" + formula + ",NA())", "#N/A"));
    }
  }

  /** A formula whose value is empty text. */
  void emptyFormula(int row, int column, String formula, CellStyle style) {
    put(row, column, style, "str", content(formula, ""));
  }

  void merge(int row, int first, int last) {
    merged.indexOf(CellAddress.letters(first) + row + ":" + CellAddress.letters(last) + row);
    lastColumn = Math.max(lastColumn, last);
  }

  void height(int row, double points) {
    heights.put(row, points);
  }

  /** Makes a column at least so many digits wide. */
  void widen(int column, int digits) {
    widths.merge(column, digits, Math::max);
  }

  /** Writes the sheet's part, with its elements in the order of the schema. */
  void write(Writer out) throws IOException {
    out.write(
        """
        <worksheet xmlns="%s"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>\
        <dimension ref="A1:%s%s"/>\
        <sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>\
        <sheetFormatPr defaultRowHeight="15"/>\
        """
            .formatted(
                Xml.NAMESPACE,
                CellAddress.letters(lastColumn),
                rows.isEmpty() ? 1 : rows.lastKey()));
    if (!widths.isEmpty()) {
      out.write("<cols>");
      for (var width : widths.entrySet()) {
        out.write(
            "<col min=\"%1$s\" max=\"%1$s\" width=\"%2$s\" customWidth=\"1\"/>"
                .formatted(width.getKey() + 1, width.getValue()));
      }
      out.write("</cols>");
    }
    out.write("<sheetData>");
    for (var row : rows.entrySet()) {
      writeRow(row.getKey(), row.getValue(), out);
    }
    out.write("</sheetData>");
    out.write(merged.xml("mergeCells", range -> "<mergeCell ref=\"" + range + "\"/>"));
    out.write(
        """
        <pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>\
        <pageSetup fitToHeight="0" orientation="landscape"/></worksheet>\
        """);
  }

  private void writeRow(int row, Map<Integer, Cell> cells, Writer out) throws IOException {
    Double height = heights.get(row);
    out.write("<row r=\"" + row + '"');
    out.write(height == null ? ">" : " ht=\"" + height + "\" customHeight=\"1\">");
    for (var entry : cells.entrySet()) {
      Cell cell = entry.getValue();
      out.write("<c r=\"" + CellAddress.letters(entry.getKey()) + row);
      out.write("\" s=\"" + cell.style + "\" t=\"" + cell.type + "\">" + cell.content + "</c>");
    }
    out.write("</row>");
  }

  private static String content(String formula, String value) {
    return "<f>" + Xml.text(formula) + "</f><v>" + value + "</v>";
  }

  private void put(int row, int column, CellStyle style, String type, String content) {
    if (row > MOST_ROWS || column >= MOST_COLUMNS) {
      throw new IllegalArgumentException("No sheet has row " + row + " of column " + column);
    }
    rows.computeIfAbsent(row, added -> new TreeMap<>())
        .put(column, new Cell(styles.indexOf(style), type, content));
    lastColumn = Math.max(lastColumn, column);
  }
}
