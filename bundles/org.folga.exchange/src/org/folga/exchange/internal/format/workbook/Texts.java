package org.folga.exchange.internal.format.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.folga.exchange.internal.format.display.RichText.Font;
import org.folga.exchange.internal.format.display.RichText.Run;

/** The texts that the sheets of a workbook share. A guide to pronunciation is no part of a text. */
final class Texts {

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final List<String> starts = new ArrayList<>();
  private final Map<Integer, List<Run>> runs = new HashMap<>();

  /**
   * A text as it is stored.
   *
   * @param start its first part, which is in the font of its cell
   * @param rest the parts in fonts of their own
   */
  record Text(String start, List<Run> rest) {

    List<Run> inFont(Font font) {
      List<Run> all = new ArrayList<>();
      if (!start.isEmpty()) {
        all.add(new Run(start, font));
      }
      all.addAll(rest);
      return all;
    }
  }

  Texts(Archive archive, Optional<String> part) throws IOException, XMLStreamException {
    if (part.filter(archive::has).isEmpty()) {
      return;
    }
    try (XmlPart xml = archive.open(part.get())) {
      while (xml.nextIn(1, "si")) {
        Text text = read(xml);
        if (!text.rest().isEmpty()) {
          runs.put(starts.size(), text.rest());
        }
        starts.add(text.start());
      }
    }
  }

  Text get(int index) {
    return new Text(
        starts.get(index), runs.isEmpty() ? List.of() : runs.getOrDefault(index, List.of()));
  }

  /** Reads the current element, which is a shared or an inline text. */
  static Text read(XmlPart xml) throws XMLStreamException {
    String start = "";
    List<Run> rest = new ArrayList<>(0);
    long length = 0;
    for (int text = xml.depth(); xml.nextIn(text); ) {
      Optional<Font> font = Optional.empty();
      String part = "";
      if ("t".equals(xml.name())) {
        part = unescaped(xml.text());
      } else if ("r".equals(xml.name())) {
        while (xml.nextIn(text + 1)) {
          if ("rPr".equals(xml.name())) {
            font = Optional.of(Styles.font(xml));
          } else if ("t".equals(xml.name())) {
            part = unescaped(xml.text());
          }
        }
      }
      length += part.length();
      Allowance.requireShort(length);
      if (font.isEmpty() && start.isEmpty() && rest.isEmpty()) {
        start = part;
      } else if (!part.isEmpty()) {
        rest.add(new Run(part, font.orElse(Font.PLAIN)));
      }
    }
    return new Text(start, rest);
  }

  /** A character that XML cannot hold is written like {@code _x000D_}. */
  static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }
}
