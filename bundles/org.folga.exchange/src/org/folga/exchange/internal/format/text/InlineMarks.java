package org.folga.exchange.internal.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.exchange.internal.format.display.RichText.Font;
import org.folga.exchange.internal.format.display.RichText.Level;
import org.folga.exchange.internal.format.display.RichText.Run;

/**
 * The marks within a cell of Markdown. Unlike Markdown itself, this leaves the stars of a formula
 * such as {@code a*b*c} alone.
 */
final class InlineMarks {

  private static final Pattern ANY = Pattern.compile("[*_`~<&\\\\\\[$]");
  private static final Pattern CODE = Pattern.compile("`([^`]++)`");
  private static final Pattern BOLD =
      Pattern.compile("(?<![\\p{L}\\p{N})])(\\*\\*|__)(?=\\S)(.{1,200}?)\\1(?![\\p{L}\\p{N}(])");
  private static final Pattern AROUND_ALL = Pattern.compile("^([*_$])([^*$]+)\\1$");
  private static final Pattern LINK =
      Pattern.compile("\\[([^\\[\\]]++)]\\([^()\\s]*[/#.][^()\\s]*\\)");
  private static final Pattern BREAK = Pattern.compile("(?i)<br ?+/?+>");
  private static final Pattern EMPHASIS = Pattern.compile("(?i)</?+(?:b|i|em|strong|code)>");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
  private static final Pattern SPAN =
      Pattern.compile("~~([^~]++)~~|<(sup|sub|s|del|strike)>([^<]*+)</\\2>");
  private static final Map<String, String> SIGNS =
      Map.of(
          "&plusmn;",
          "±",
          "$\\pm$",
          "±",
          "&minus;",
          "-",
          "&micro;",
          "µ",
          "&deg;",
          "°",
          "&Oslash;",
          "Ø",
          "&nbsp;",
          " ",
          "&lt;",
          "<",
          "&gt;",
          ">");
  private static final int LONGEST = 1000;

  private InlineMarks() {}

  static List<Run> runs(String cell) {
    if (cell.length() > LONGEST || !ANY.matcher(cell).find()) {
      return List.of(new Run(cell, Font.PLAIN));
    }
    String text = BOLD.matcher(cell.strip()).replaceAll("$2");
    text = CODE.matcher(text).replaceAll("$1");
    text = LINK.matcher(EMPHASIS.matcher(text).replaceAll("")).replaceAll("$1");
    for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
      text = text.replace(sign.getKey(), sign.getValue());
    }
    text = AROUND_ALL.matcher(text.replace("\\pm", "±").replace("&amp;", "&")).replaceAll("$2");
    text = ESCAPE.matcher(BREAK.matcher(text).replaceAll("\n")).replaceAll("$1");
    List<Run> runs = new ArrayList<>();
    int end = 0;
    for (Matcher span = SPAN.matcher(text); span.find(); end = span.end()) {
      if (span.start() > end) {
        runs.add(new Run(text.substring(end, span.start()), Font.PLAIN));
      }
      runs.add(
          span.group(1) == null
              ? new Run(span.group(3), font(span.group(2)))
              : new Run(span.group(1), font("s")));
    }
    runs.add(new Run(text.substring(end), Font.PLAIN));
    return runs;
  }

  private static Font font(String tag) {
    return switch (tag) {
      case "sup" -> new Font(Level.RAISED, false);
      case "sub" -> new Font(Level.LOWERED, false);
      default -> new Font(Level.NORMAL, true);
    };
  }
}
