package org.folga.exchange.internal.format.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.folga.core.InputException;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.format.display.NumberFormat;
import org.folga.exchange.internal.format.display.RichText;
import org.folga.exchange.internal.format.display.RichText.Font;
import org.folga.exchange.internal.format.display.RichText.Run;
import org.folga.exchange.internal.format.workbook.CellFormula.Entry;
import org.folga.exchange.internal.format.workbook.StoredCell.Type;

/** Reads the XML of one sheet. A row or a cell without an address follows the one before it. */
final class SheetReader {

  private static final int LONGEST_COLUMN_NAME = 3;
  private static final int MOST_CONDITIONAL = 20;

  private final XmlPart xml;
  private final Styles styles;
  private final Texts texts;
  private final Formulas formulas;
  private final Allowance allowance;
  private final int index;
  private final StoredSheet sheet = new StoredSheet();
  private final Map<String, Written> shared = new HashMap<>();

  /** For each column, the last formula there that fills a block of cells. */
  private final Block[] blocks = new Block[Grid.MOST_COLUMNS];

  private int row;
  private int column;

  private record Written(CellFormula formula, boolean total) {
    Written(CellFormula formula) {
      this(formula, formula.isTotal());
    }
  }

  private record Block(Written written, int lastRow) {}

  SheetReader(
      XmlPart xml, int index, Styles styles, Texts texts, Formulas formulas, Allowance allowance) {
    this.xml = xml;
    this.index = index;
    this.styles = styles;
    this.texts = texts;
    this.formulas = formulas;
    this.allowance = allowance;
  }

  StoredSheet read() throws XMLStreamException {
    while (xml.nextIn(1)) {
      switch (xml.name()) {
        case "cols" -> readColumns();
        case "sheetData" -> {
          while (xml.nextIn(2, "row")) {
            readRow();
          }
        }
        case "mergeCells" -> readMerges();
        case "conditionalFormatting" -> readConditions();
        default -> {
          // The rest is about the view, printing and drawings.
        }
      }
    }
    return sheet;
  }

  private void readColumns() throws XMLStreamException {
    while (xml.nextIn(2, "col")) {
      if (xml.flag("hidden")) {
        int last = Math.min(xml.number("max", 1), Grid.MOST_COLUMNS);
        sheet.hiddenColumns().set(Math.min(xml.number("min", 1) - 1, last), last);
      }
    }
  }

  private void readMerges() throws XMLStreamException {
    while (xml.nextIn(2, "mergeCell")) {
      String range = xml.attribute("ref");
      if (range.contains(":")) {
        CellRange merge = range(range);
        allowance.countMerge(Math.max(0, Math.min(merge.lastRow(), row) - merge.firstRow()));
        sheet.merges().add(merge);
      }
    }
  }

  private static CellRange range(String text) throws XMLStreamException {
    try {
      return CellRange.parse(text);
    } catch (InputException noRange) {
      throw new XMLStreamException(noRange);
    }
  }

  private void readConditions() throws XMLStreamException {
    String ranges = xml.attribute("sqref");
    boolean changesMeaning = false;
    while (xml.nextIn(2, "cfRule")) {
      changesMeaning |= styles.changesMeaning(xml.number("dxfId", -1));
    }
    if (changesMeaning && sheet.conditional().size() < MOST_CONDITIONAL) {
      sheet.conditional().add(ranges);
    }
  }

  private void readRow() throws XMLStreamException {
    row = Math.max(Math.incrementExact(row), xml.number("r", 0));
    column = -1;
    boolean hidden = xml.flag("hidden");
    List<StoredCell> cells = new ArrayList<>();
    while (xml.nextIn(3, "c")) {
      readCell(cells);
    }
    if (!cells.isEmpty()) {
      Allowance.require(
          sheet.rows().size() < Grid.MOST_ROWS,
          "The table has more than " + Grid.MOST_ROWS + " rows.");
      sheet.rows().add(new StoredRow(row, hidden, cells));
    }
  }

  /** Keeps the cells in the order of their columns, in which a script may not have written them. */
  private static void insert(List<StoredCell> cells, StoredCell cell) {
    int place = cells.size();
    while (place > 0 && cells.get(place - 1).column() >= cell.column()) {
      place--;
    }
    if (place < cells.size() && cells.get(place).column() == cell.column()) {
      cells.set(place, cell);
    } else {
      cells.add(place, cell);
    }
  }

  private void readCell(List<StoredCell> cells) throws XMLStreamException {
    column = column(xml.attribute("r"));
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    style = style >= 0 && style < Styles.MOST_STYLES ? style : 0;
    Written written = blockHere();
    String value = "";
    Texts.Text inline = null;
    while (xml.nextIn(4)) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "f" -> written = readFormula();
        case "is" -> inline = Texts.read(xml);
        default -> {
          // An extension.
        }
      }
    }
    StoredCell cell = inline == null ? cell(type, value, style) : text(inline, style);
    if (written != null) {
      cell = formulas.admit(written.formula(), written.total(), index, row, cell);
    }
    if (written != null || !cell.text().isEmpty()) {
      allowance.countCell(cell.column(), cell.text());
      insert(cells, cell);
    }
  }

  private Written blockHere() {
    Block block = column < blocks.length ? blocks[column] : null;
    return block != null && row <= block.lastRow() ? block.written() : null;
  }

  private int column(String address) {
    int number = 0;
    for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
      Allowance.require(
          i < LONGEST_COLUMN_NAME,
          "A cell of the workbook lies beyond the last column of a spreadsheet.");
      number = number * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return number == 0 ? column + 1 : number - 1;
  }

  private StoredCell cell(String type, String value, int style) {
    boolean struck = styles.get(style).font().struck();
    if (value.isBlank() && !"str".equals(type)) {
      return new StoredCell(column, Type.NUMBER, "", style, struck);
    }
    return switch (type) {
      case "s" -> text(texts.get(Integer.parseInt(value.strip())), style);
      case "str", "inlineStr" ->
          new StoredCell(column, Type.TEXT, Texts.unescaped(value), style, struck);
      case "b" ->
          new StoredCell(
              column, Type.LOGICAL, Boolean.toString(value.matches("(?i)1|true")), style, struck);
      case "d" ->
          new StoredCell(
              column,
              Type.DATE,
              value.replaceFirst("T00:00(?::00(?:\\.0++)?+)?+Z?+$", ""),
              style,
              struck);
      case "e" -> new StoredCell(column, Type.ERROR, value, style, struck);
      default ->
          new StoredCell(column, Type.NUMBER, NumberFormat.digits(value.strip()), style, struck);
    };
  }

  private StoredCell text(Texts.Text text, int style) {
    Font font = styles.get(style).font();
    if (text.rest().isEmpty()) {
      return new StoredCell(column, Type.TEXT, text.start(), style, font.struck());
    }
    List<Run> runs = text.inFont(font);
    String typed = RichText.typed(runs);
    allowance.countRichText(typed.length());
    boolean struck = RichText.isStruck(runs);
    String shown = struck ? typed : RichText.shown(runs);
    return new StoredCell(
        column, shown.equals(typed) ? Type.TEXT : Type.RICH_TEXT, shown, style, struck);
  }

  /** The formula of the current element, or null if that is empty. */
  private Written readFormula() throws XMLStreamException {
    String kind = xml.attribute("t");
    String extent = xml.attribute("ref");
    String id = xml.attribute("si");
    String text = xml.text();
    if ("shared".equals(kind)) {
      if (!text.isBlank()) {
        allowance.countFormula(text);
        shared.put(id, new Written(new CellFormula(text, Entry.ORDINARY, row, column)));
      }
      return shared.containsKey(id)
          ? shared.get(id)
          : new Written(new CellFormula("", Entry.ORDINARY, row, column));
    }
    if ("array".equals(kind) || "dataTable".equals(kind)) {
      return array(
          text, extent.contains(":") ? range(extent) : new CellRange(row, column, row, column));
    }
    return text.isBlank() ? null : new Written(new CellFormula(text, Entry.ORDINARY, row, column));
  }

  private Written array(String text, CellRange extent) {
    if (extent.lastRow() == row && extent.lastColumn() == column) {
      return new Written(new CellFormula(text, Entry.ARRAY, row, column));
    }
    allowance.countFormula(text);
    var block =
        new Block(new Written(new CellFormula(text, Entry.BLOCK, row, column)), extent.lastRow());
    for (int i = column; i <= extent.lastColumn() && i < blocks.length; i++) {
      blocks[i] = block;
    }
    return block.written();
  }
}
