package org.folga.report.internal.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.util.Matrix;

/**
 * A font of just the glyphs that a report uses, each as a path: a Type 3 font, in PDF's terms. It
 * takes them from any kind of font, whereas PDFBox can make a subset only of TrueType outlines. Its
 * text can be searched and copied.
 */
final class OutlineFont extends PDType3Font {

  /** A character is one byte, and 0 is kept for the blank m. */
  private static final int MOST_GLYPHS = 255;

  /** Viewers guess the size of such a font from its m, to tell which words make up a line. */
  private static final int WIDTH_OF_M = 600;

  private static final int PEN_WIDTH = 70;

  private static final String UNICODE_MAP =
      """
      /CIDInit /ProcSet findresource begin 12 dict begin begincmap
      /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
      /CMapName /Adobe-Identity-UCS def /CMapType 2 def
      1 begincodespacerange <00> <FF> endcodespacerange
      %sendcmap CMapName currentdict /CMap defineresource pop end end
      """;

  /** The byte of each character. */
  private final Map<Integer, Integer> codes = new LinkedHashMap<>();

  private final List<Glyph> glyphs = new ArrayList<>();

  OutlineFont() throws IOException {
    super(dictionary());
  }

  private static COSDictionary dictionary() {
    var font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
    float unit = (float) (1 / Glyph.EM);
    font.setItem(COSName.FONT_MATRIX, Matrix.getScaleInstance(unit, unit).toCOSArray());
    font.setItem(COSName.RESOURCES, new COSDictionary());
    return font;
  }

  boolean isFull() {
    return glyphs.size() == MOST_GLYPHS;
  }

  void add(int character, Glyph glyph) {
    glyphs.add(glyph);
    codes.put(character, glyphs.size());
  }

  @Override
  protected byte[] encode(int character) {
    return new byte[] {codes.get(character).byteValue()};
  }

  /** Writes the glyphs into the document, once all have been added. */
  void embed(PDDocument document) throws IOException {
    var procedures = new COSDictionary();
    var names = new COSArray(List.of(COSInteger.ZERO, COSName.getPDFName("m")));
    var widths = new COSArray(List.of(COSInteger.get(WIDTH_OF_M)));
    procedures.setItem("m", stream(document, operator("d0", WIDTH_OF_M, 0)));
    var unicode = new StringBuilder();
    var all = new Rectangle2D.Double();
    for (var entry : codes.entrySet()) {
      Glyph glyph = glyphs.get(entry.getValue() - 1);
      String text = Character.toString(entry.getKey());
      String hex = HexFormat.of().withUpperCase().formatHex(text.getBytes(UTF_16BE));
      var name = COSName.getPDFName((hex.length() == 4 ? "uni" : "g") + hex);
      names.add(name);
      widths.add(COSInteger.get(Math.round(glyph.advance())));
      procedures.setItem(name, stream(document, procedure(glyph)));
      unicode.append("1 beginbfchar <%02X> <%s> endbfchar\n".formatted(entry.getValue(), hex));
      all.add(bounds(glyph));
    }
    var encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    var box = new PDRectangle((float) all.x, (float) all.y, (float) all.width, (float) all.height);
    COSDictionary font = getCOSObject();
    font.setItem(COSName.ENCODING, encoding);
    font.setItem(COSName.CHAR_PROCS, procedures);
    font.setItem(COSName.FONT_BBOX, box);
    font.setInt(COSName.FIRST_CHAR, 0);
    font.setInt(COSName.LAST_CHAR, glyphs.size());
    font.setItem(COSName.WIDTHS, widths);
    font.setItem(COSName.TO_UNICODE, stream(document, UNICODE_MAP.formatted(unicode)));
  }

  private static Rectangle2D bounds(Glyph glyph) {
    Rectangle2D ink = glyph.filled().getBounds2D().createUnion(glyph.stroked().getBounds2D());
    return new Rectangle2D.Double(
        ink.getX() - PEN_WIDTH,
        ink.getY() - PEN_WIDTH,
        ink.getWidth() + 2 * PEN_WIDTH,
        ink.getHeight() + 2 * PEN_WIDTH);
  }

  private static String procedure(Glyph glyph) {
    Rectangle2D box = bounds(glyph);
    String filled = path(glyph.filled());
    String stroked = path(glyph.stroked());
    return operator("d1", glyph.advance(), 0, box.getX(), box.getY(), box.getMaxX(), box.getMaxY())
        + (filled.isEmpty() ? "" : filled + "f\n")
        + (stroked.isEmpty() ? "" : PEN_WIDTH + " w 1 J 1 j [] 0 d\n" + stroked + "S\n");
  }

  /** PDF has only cubic curves, so TrueType's quadratic ones are raised by a degree. */
  private static String path(Path2D path) {
    var text = new StringBuilder();
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator segments = path.getPathIterator(null); !segments.isDone(); segments.next()) {
      int kind = segments.currentSegment(p);
      text.append(
          switch (kind) {
            case PathIterator.SEG_MOVETO -> operator("m", p[0], p[1]);
            case PathIterator.SEG_LINETO -> operator("l", p[0], p[1]);
            case PathIterator.SEG_CUBICTO -> operator("c", p);
            case PathIterator.SEG_QUADTO ->
                operator(
                    "c",
                    towards(x, p[0]),
                    towards(y, p[1]),
                    towards(p[2], p[0]),
                    towards(p[3], p[1]),
                    p[2],
                    p[3]);
            default -> operator("h");
          });
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      x = p[end];
      y = p[end + 1];
    }
    return text.toString();
  }

  private static double towards(double end, double control) {
    return (end + 2 * control) / 3;
  }

  private static String operator(String name, double... operands) {
    var text = new StringBuilder();
    for (double operand : operands) {
      text.append(Math.round(operand)).append(' ');
    }
    return text.append(name).append('\n').toString();
  }

  private static COSStream stream(PDDocument document, String content) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(content.getBytes(US_ASCII));
    }
    return stream;
  }
}
