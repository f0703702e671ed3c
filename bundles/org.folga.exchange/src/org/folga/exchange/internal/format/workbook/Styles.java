package org.folga.exchange.internal.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.folga.exchange.internal.format.display.NumberFormat;
import org.folga.exchange.internal.format.display.RichText.Font;
import org.folga.exchange.internal.format.display.RichText.Level;

/**
 * The number format and font of each style. A cell has just the style that it names: Excel gives
 * that of its row or column only to a cell that is typed there later.
 */
final class Styles {

  /** Excel allows fewer of each. */
  static final int MOST_STYLES = 1 << 16;

  private static final int LONGEST_CODE = 255;
  private static final int MOST_CODES = 5000;
  private static final Style PLAIN = new Style(NumberFormat.GENERAL, Font.PLAIN);

  private final Map<Integer, String> codes = new HashMap<>();
  private final Map<Integer, NumberFormat> formats = new HashMap<>();
  private final List<Font> fonts = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();
  private final BitSet meaningfulConditions = new BitSet();

  /** What counts of a style. */
  record Style(NumberFormat format, Font font) {}

  Styles(Archive archive, Optional<String> part) throws IOException, XMLStreamException {
    if (part.filter(archive::has).isEmpty()) {
      return;
    }
    List<int[]> formatAndFont = new ArrayList<>();
    try (XmlPart xml = archive.open(part.get())) {
      while (xml.nextIn(1)) {
        String list = xml.name();
        for (int index = 0; xml.nextIn(2) && index < MOST_STYLES; index++) {
          switch (list) {
            case "numFmts" -> codes.put(xml.number("numFmtId", -1), code(xml));
            case "fonts" -> fonts.add(font(xml));
            case "cellXfs" ->
                formatAndFont.add(new int[] {xml.number("numFmtId", 0), xml.number("fontId", 0)});
            case "dxfs" ->
                meaningfulConditions.set(index, index < MOST_CODES && changesMeaning(xml));
            default -> {
              // Fills and borders say nothing about a value.
            }
          }
        }
      }
    }
    Allowance.require(
        codes.size() <= MOST_CODES,
        "The workbook has more than " + MOST_CODES + " number formats.");
    for (int[] ids : formatAndFont) {
      styles.add(
          new Style(
              formats.computeIfAbsent(ids[0], this::format),
              ids[1] < fonts.size() ? fonts.get(ids[1]) : Font.PLAIN));
    }
  }

  private static String code(XmlPart xml) {
    String code = xml.attribute("formatCode");
    Allowance.require(
        code.length() <= 4 * LONGEST_CODE,
        "A number format of the workbook is longer than a spreadsheet allows.");
    return code;
  }

  private NumberFormat format(int id) {
    return codes.containsKey(id) ? NumberFormat.of(codes.get(id)) : NumberFormat.builtIn(id);
  }

  /** Reads the current element, which is a font or the properties of a run. */
  static Font font(XmlPart xml) throws XMLStreamException {
    Level level = Level.NORMAL;
    boolean struck = false;
    for (int font = xml.depth(); xml.nextIn(font); ) {
      if ("strike".equals(xml.name())) {
        struck = xml.attribute("val").isEmpty() || xml.flag("val");
      } else if ("vertAlign".equals(xml.name())) {
        level =
            switch (xml.attribute("val")) {
              case "superscript" -> Level.RAISED;
              case "subscript" -> Level.LOWERED;
              default -> Level.NORMAL;
            };
      }
    }
    return level == Level.NORMAL && !struck ? Font.PLAIN : new Font(level, struck);
  }

  private static boolean changesMeaning(XmlPart xml) throws XMLStreamException {
    boolean changes = false;
    for (int style = xml.depth(); xml.nextIn(style); ) {
      changes |=
          "font".equals(xml.name())
              ? font(xml).struck()
              : "numFmt".equals(xml.name()) && NumberFormat.of(code(xml)).changesMeaning();
    }
    return changes;
  }

  Style get(int index) {
    return index < styles.size() ? styles.get(index) : PLAIN;
  }

  /** Whether a conditional style strikes cells out, or gives them a unit or a sign. */
  boolean changesMeaning(int conditionalStyle) {
    return conditionalStyle >= 0 && meaningfulConditions.get(conditionalStyle);
  }
}
