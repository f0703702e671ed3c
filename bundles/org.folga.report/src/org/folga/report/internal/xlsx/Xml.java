package org.folga.report.internal.xlsx;

import java.util.regex.Pattern;

/** Text and numbers as the XML of a workbook holds them. */
final class Xml {

  static final String NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  /** A spreadsheet reads {@code _x0041_} as the letter A, unless its underscore is written so. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private Xml() {}

  /** Text that is read back as it is, but for the characters that XML cannot hold. */
  static String text(String text) {
    String allowed = FORBIDDEN.matcher(text).replaceAll("�");
    return LIKE_AN_ESCAPE
        .matcher(allowed)
        .replaceAll("_x005F_")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A finite number. Excel has no negative zero and no subnormal numbers. */
  static String number(double value) {
    return Math.abs(value) < Double.MIN_NORMAL ? "0" : Double.toString(value);
  }
}
