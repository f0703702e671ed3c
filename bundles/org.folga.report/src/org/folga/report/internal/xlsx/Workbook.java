package org.folga.report.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * An XLSX file after ECMA-376, with no more than a report needs. Fastexcel cannot save the value of
 * a formula, without which a program that does not calculate shows an empty cell.
 */
final class Workbook {

  private static final int LONGEST_NAME = 31;

  /** Excel forbids some punctuation in the name of a sheet, and formulas stumble over more. */
  private static final Pattern UNFIT_FOR_A_NAME =
      Pattern.compile("(?:[^\\p{L}\\p{M}\\p{N}.°…-]|[^\\x00-\\uFFFF])++");

  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
  private static final String TYPES = "application/vnd.openxmlformats-officedocument.";

  private final List<Worksheet> sheets = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Styles styles = new Styles();
  private final Numbering<String> strings = new Numbering<>();

  /** A further sheet, whose name is as near to the given one as Excel allows. */
  Worksheet addSheet(String wanted) {
    String plain = UNFIT_FOR_A_NAME.matcher(wanted).replaceAll(" ").strip();
    String name = shortened(plain, LONGEST_NAME);
    for (int copy = 2; !names.add(name.toUpperCase(Locale.ROOT)); copy++) {
      String suffix = " (" + copy + ")";
      name = shortened(plain, LONGEST_NAME - suffix.length()) + suffix;
    }
    var sheet = new Worksheet(name, styles, strings);
    sheets.add(sheet);
    return sheet;
  }

  /** Titles often differ only at their end, so a long one loses its middle. */
  private static String shortened(String name, int longest) {
    int half = (longest - 1) / 2;
    return name.length() <= longest
        ? name
        : name.substring(0, half) + "…" + name.substring(name.length() - half);
  }

  void write(OutputStream out) throws IOException {
    var types = new StringBuilder(type("workbook", "sheet.main"));
    var relations = new StringBuilder();
    var list = new StringBuilder();
    for (int i = 1; i <= sheets.size(); i++) {
      types.append(type("worksheets/sheet" + i, "worksheet"));
      relations.append(relation("rId" + i, "worksheet", "worksheets/sheet" + i));
      list.append(
          "<sheet name=\"%1$s\" sheetId=\"%2$s\" r:id=\"rId%2$s\"/>"
              .formatted(Xml.text(sheets.get(i - 1).name()), i));
    }
    int id = sheets.size();
    for (String part : List.of("styles", "sharedStrings")) {
      types.append(type(part, part));
      id++;
      relations.append(relation("rId" + id, part, part));
    }
    try (var zip = new ZipOutputStream(out);
        var text = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
      start("[Content_Types].xml", zip, text).write(contentTypes(types));
      start("_rels/.rels", zip, text)
          .write(relations(relation("rId1", "officeDocument", "xl/workbook")));
      start("xl/workbook.xml", zip, text).write(workbook(list));
      start("xl/_rels/workbook.xml.rels", zip, text).write(relations(relations));
      start("xl/styles.xml", zip, text).write(styles.xml());
      start("xl/sharedStrings.xml", zip, text).write(sharedStrings());
      for (int i = 1; i <= sheets.size(); i++) {
        sheets.get(i - 1).write(start("xl/worksheets/sheet" + i + ".xml", zip, text));
      }
    }
  }

  private static Writer start(String part, ZipOutputStream zip, Writer text) throws IOException {
    text.flush();
    zip.putNextEntry(new ZipEntry(part));
    return text.append("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
  }

  private static String workbook(CharSequence sheetList) {
    return """
    <workbook xmlns="%s" xmlns:r="%s"><bookViews><workbookView/></bookViews>\
    <sheets>%s</sheets></workbook>\
    """
        .formatted(Xml.NAMESPACE, RELATIONS, sheetList);
  }

  private String sharedStrings() {
    return "<sst xmlns=\"%s\">%s</sst>"
        .formatted(
            Xml.NAMESPACE,
            strings.children(
                each -> "<si><t xml:space=\"preserve\">" + Xml.text(each) + "</t></si>"));
  }

  private static String contentTypes(CharSequence overrides) {
    return """
    <Types xmlns="%spackage/2006/content-types"><Default Extension="rels" \
    ContentType="application/vnd.openxmlformats-package.relationships+xml"/>\
    <Default Extension="xml" ContentType="application/xml"/>%s</Types>\
    """
        .formatted(SCHEMAS, overrides);
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"/xl/%s.xml\" ContentType=\"%sspreadsheetml.%s+xml\"/>"
        .formatted(part, TYPES, kind);
  }

  private static String relations(CharSequence list) {
    return "<Relationships xmlns=\"%spackage/2006/relationships\">%s</Relationships>"
        .formatted(SCHEMAS, list);
  }

  private static String relation(String id, String kind, String part) {
    return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s.xml\"/>"
        .formatted(id, RELATIONS, kind, part);
  }
}
