package org.folga.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.folga.core.Location;
import org.folga.exchange.internal.format.XlsxImporter;

/** Writes the XML of a small workbook, with inline texts and without addresses. */
final class Workbooks {

  /** The style of a cell that is struck out. */
  static final int STRUCK = 2;

  private final List<String> names = new ArrayList<>(List.of("S"));
  private final List<StringBuilder> sheets = new ArrayList<>(List.of(new StringBuilder()));
  private String before = "";
  private String after = "";
  private String settings = "";
  private String format = "General";
  private int formatId = 164;

  static String formula(String text) {
    return "<c><f>" + escaped(text) + "</f></c>";
  }

  static String struck(Object value) {
    return cell(value).replaceFirst("<c", "<c s='" + STRUCK + "'");
  }

  /** The rows with bars between their cells, and " / " between them. */
  static String shown(Grid grid) {
    return IntStream.range(0, grid.size())
        .mapToObj(i -> grid.row(i).stream().map(Cell::text).collect(Collectors.joining("|")))
        .collect(Collectors.joining(" / "));
  }

  static Cell last(Grid grid) {
    List<Cell> row = grid.row(grid.size() - 1);
    return row.get(row.size() - 1);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
  }

  private static String cell(Object value) {
    String text = value.toString();
    if (value instanceof Number) {
      return "<c><v>" + text + "</v></c>";
    }
    return text.startsWith("<c") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  /** Adds a row of numbers, texts, and cells that are given as XML. */
  Workbooks row(Object... values) {
    StringBuilder rows = sheets.get(sheets.size() - 1).append("<row>");
    List.of(values).forEach(value -> rows.append(cell(value)));
    rows.append("</row>");
    return this;
  }

  Workbooks sheet(String name) {
    names.add(name);
    sheets.add(new StringBuilder());
    return this;
  }

  /** Sets the XML before and after the cells of each sheet. */
  Workbooks around(String first, String second) {
    before = first;
    after = second;
    return this;
  }

  Workbooks merged(String... ranges) {
    return around(
        "",
        "<mergeCells><mergeCell ref='"
            + String.join("'/><mergeCell ref='", ranges)
            + "'/></mergeCells>");
  }

  Workbooks settings(String xml) {
    settings = xml;
    return this;
  }

  /** Sets the number format of the style 1. */
  Workbooks format(String code) {
    format = code;
    return this;
  }

  Workbooks builtInFormat(int id) {
    formatId = id;
    return this;
  }

  /** The first sheet, as it is read. */
  Grid grid() {
    var bytes = new ByteArrayOutputStream();
    var list = new StringBuilder();
    var relations = new StringBuilder("<Relationship Id='s' Type='/styles' Target='styles.xml'/>");
    try (var zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < sheets.size(); i++) {
        list.append("<sheet name='" + names.get(i) + "' id='" + i + "'/>");
        relations.append("<Relationship Id='" + i + "' Type='/worksheet' Target='/" + i + "'/>");
        part(
            zip,
            Integer.toString(i),
            "worksheet",
            before + "<sheetData>" + sheets.get(i) + "</sheetData>" + after);
      }
      part(zip, "xl/workbook.xml", "workbook", "<sheets>" + list + "</sheets>" + settings);
      part(zip, "xl/_rels/workbook.xml.rels", "Relationships", relations.toString());
      part(
          zip,
          "xl/styles.xml",
          "styleSheet",
          ("<numFmts><numFmt numFmtId='164' formatCode='" + escaped(format) + "'/></numFmts>")
              + "<fonts><font><strike val='0'/></font><font><strike/></font></fonts>"
              + ("<cellXfs><xf/><xf numFmtId='" + formatId + "'/><xf fontId='1'/></cellXfs>")
              + "<dxfs><dxf><font><b/></font></dxf><dxf><font><strike/></font></dxf></dxfs>");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new XlsxImporter().read(bytes.toByteArray(), Location.of("t.xlsx")).get(0);
  }

  private static void part(ZipOutputStream zip, String name, String root, String content)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(("<" + root + ">" + content + "</" + root + ">").getBytes(StandardCharsets.UTF_8));
  }
}
