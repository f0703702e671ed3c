package org.folga.report.internal.xlsx;

import java.util.HexFormat;
import org.folga.drawing.Colour;

/** The styles that the cells of a workbook use. */
final class Styles {

  /** Lower numbers stand for the number formats that are built in. */
  private static final int FIRST_OWN_FORMAT = 164;

  private static final int OPAQUE = 0xFF000000;

  private static final String BORDERS =
      """
      <borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border>\
      <border><left/><right/><top/><bottom style="thin"/><diagonal/></border></borders>\
      """;

  private static final String BASE =
      """
      <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
      """;

  private static final String NORMAL =
      """
      <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>\
      """;

  private final Numbering<CellStyle> styles = new Numbering<>();
  private final Numbering<CellStyle.Font> fonts = new Numbering<>();
  private final Numbering<String> fills = new Numbering<>();
  private final Numbering<String> formats = new Numbering<>();

  /** The first style is that of empty cells, and Excel reserves the first two fills. */
  Styles() {
    styles.indexOf(
        CellStyle.of(CellStyle.Font.PLAIN, new CellStyle.Alignment("general", "bottom", 0, false)));
    fills.indexOf("<patternFill patternType=\"none\"/>");
    fills.indexOf("<patternFill patternType=\"gray125\"/>");
  }

  int indexOf(CellStyle style) {
    return styles.indexOf(style);
  }

  /** The part that describes all styles so far, with its elements in the order of the schema. */
  String xml() {
    String cells = styles.xml("cellXfs", this::style);
    return "<styleSheet xmlns=\"%s\">".formatted(Xml.NAMESPACE)
        + formats.xml("numFmts", this::format)
        + fonts.xml("fonts", Styles::font)
        + fills.xml("fills", fill -> "<fill>" + fill + "</fill>")
        + BORDERS
        + BASE
        + cells
        + NORMAL
        + "</styleSheet>";
  }

  private String style(CellStyle style) {
    CellStyle.Alignment alignment = style.alignment();
    return """
    <xf numFmtId="%s" fontId="%s" fillId="%s" borderId="%s" xfId="0" applyNumberFormat="1" \
    applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">\
    <alignment horizontal="%s" vertical="%s" indent="%s" wrapText="%s"/></xf>\
    """
        .formatted(
            style.format().isEmpty() ? 0 : formatId(style.format()),
            fonts.indexOf(style.font()),
            style.fill().map(Styles::solid).map(fills::indexOf).orElse(0),
            style.underlined() ? 1 : 0,
            alignment.horizontal(),
            alignment.vertical(),
            alignment.indent(),
            alignment.wrapped() ? 1 : 0);
  }

  private int formatId(String code) {
    return FIRST_OWN_FORMAT + formats.indexOf(code);
  }

  private String format(String code) {
    return "<numFmt numFmtId=\"%s\" formatCode=\"%s\"/>".formatted(formatId(code), Xml.text(code));
  }

  private static String font(CellStyle.Font font) {
    return "<font>%s<sz val=\"%s\"/><color rgb=\"%s\"/><name val=\"Arial\"/></font>"
        .formatted(font.bold() ? "<b/>" : "", font.size(), argb(font.colour()));
  }

  private static String solid(Colour colour) {
    return "<patternFill patternType=\"solid\"><fgColor rgb=\"%s\"/></patternFill>"
        .formatted(argb(colour));
  }

  private static String argb(Colour colour) {
    return HexFormat.of().withUpperCase().toHexDigits(OPAQUE | colour.rgb());
  }
}
