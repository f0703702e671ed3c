package org.folga.core.internal.notation;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The codes in text that was copied from AutoCAD or SolidWorks. */
final class CadCodes {

  /** What the letters a to z show in AutoCAD's font of geometric symbols. */
  private static final String GDT_FONT = "∠⊥⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂØ□Ⓟq◎Ⓢ⌰⏤⌴⌵↧yz";

  /** The pattern, which is compiled only once a code is met. */
  private static final class Codes {
    static final Pattern ANY =
        Pattern.compile(
            "%%([cCpPdDvVuUoO%])|\\\\U\\+(\\p{XDigit}{4})|\\\\S([^;]{0,80});"
                + "|\\{\\\\[fF](?i:a?m?gdt)[^;]{0,80};([a-z])}|<MOD-(DIAM|PM|DEG)>"
                + "|\\\\[ACcFfHQTW][^;\\\\]{0,80};|(\\\\[PX~])|[{}]");
  }

  private CadCodes() {}

  /** The text as the CAD program shows it. Stacked text becomes two figures on one line. */
  static String decoded(String text) {
    if (!text.contains("%%") && !text.contains("\\") && !text.contains("<MOD-")) {
      return text;
    }
    return Codes.ANY.matcher(text).replaceAll(code -> Matcher.quoteReplacement(shown(code)));
  }

  private static String shown(MatchResult code) {
    if (code.group(2) != null) {
      return String.valueOf((char) Integer.parseInt(code.group(2), 16));
    }
    if (code.group(3) != null) {
      return " " + unstacked(decoded(code.group(3).replace("\\S", ""))) + " ";
    }
    if (code.group(4) != null) {
      return String.valueOf(GDT_FONT.charAt(code.group(4).charAt(0) - 'a'));
    }
    String name = code.group(1) != null ? code.group(1) : code.group(5);
    if (name == null) {
      return code.group(6) == null ? "" : " ";
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "c", "diam" -> "Ø";
      case "p", "pm" -> "±";
      case "d", "deg" -> "°";
      case "v" -> "|";
      case "%" -> "%";
      default -> "";
    };
  }

  /** A caret stacks two deviations or limits, and a slash or a hash a fraction. */
  private static String unstacked(String stack) {
    int caret = stack.indexOf('^');
    if (caret < 0) {
      return stack.replace('#', '/');
    }
    String above = stack.substring(0, caret).strip();
    String below = stack.substring(caret + 1).strip();
    return above.isEmpty() || below.isEmpty() ? above + below : above + " / " + below;
  }
}
