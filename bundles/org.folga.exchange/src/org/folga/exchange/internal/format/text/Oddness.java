package org.folga.exchange.internal.format.text;

import java.lang.Character.UnicodeScript;

/**
 * How odd a text would be in an engineer's table, in bits: roughly the negative logarithm of its
 * probability. Read in the wrong code page, {@code 20 ±0.1} becomes {@code 20 ñ0.1} or {@code 20
 * ¡À0.1}, which is far odder. Detectors that count the letters of prose have nothing to go by in
 * such a file.
 */
final class Oddness {

  private static final int EXPECTED = 3;
  private static final int COMMON = 6;
  private static final int POSSIBLE = 9;
  private static final int UNUSUAL = 13;
  private static final int ODD = 19;
  private static final int IMPOSSIBLE = 40;

  private static final String SIGNS =
      "±µμ®™©°ºª×÷·²³¼½¾–—−‘’“”„«»′″€£¥§≤≥≦≧→←↑↓…•№‰∅⌀ΦφσΔ℃㎜、。・\u00A0\u3000";

  private Oddness() {}

  static long of(String text, CodePage page) {
    String padded = "  " + text + "  ";
    long bits = 0;
    for (int i = 2; i < padded.length() - 2; i++) {
      if (padded.charAt(i) > 0x7F) {
        bits += isExpected(padded, i) ? 1 : character(padded, i, page);
      }
    }
    return bits;
  }

  /** Whether a sign of drawing notation stands where a drawing has it. */
  private static boolean isExpected(String text, int at) {
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    boolean beforeNumber =
        isDigit(after) || " .,".indexOf(after) >= 0 && isDigit(text.charAt(at + 2));
    return switch (text.charAt(at)) {
      case '±' ->
          beforeNumber && (isDigit(after) || !Character.isLetter(before))
              || !Character.isLetter(before) && after < 0x7F;
      case 'µ', 'μ' -> after == 'm' && !Character.isLetter(before);
      case 'Ø', 'ø', 'Φ', 'φ', '–', '−' -> beforeNumber && !Character.isLetterOrDigit(before);
      case '°' -> isDigit(before) || after == 'C' && !Character.isLetter(before);
      default -> false;
    };
  }

  private static int character(String text, int at, CodePage page) {
    char c = text.charAt(at);
    char before = text.charAt(at - 1);
    char after = text.charAt(at + 1);
    if (SIGNS.indexOf(c) >= 0 || c >= '！' && c <= '～') {
      boolean inWord = isAlphabetic(after) && (isAlphabetic(before) || "²³¼½¾ºª£¥".indexOf(c) >= 0);
      return inWord && "’\u00A0".indexOf(c) < 0 ? ODD : POSSIBLE;
    }
    if (c == '\uFFFD'
        || Character.isISOControl(c)
        || Character.getType(c) == Character.PRIVATE_USE) {
      return IMPOSSIBLE;
    }
    if (!Character.isLetter(c)) {
      return ODD;
    }
    int beside = (isAsciiLetter(before) ? 1 : 0) + (isAsciiLetter(after) ? 1 : 0);
    return switch (UnicodeScript.of(c)) {
      case LATIN -> latin(c, before, after, page);
      case CYRILLIC -> cyrillic(c, before, after, page) + beside * POSSIBLE;
      default -> eastAsian(c, before, page) + beside * EXPECTED;
    };
  }

  private static int latin(char c, char before, char after, CodePage page) {
    boolean alone = !Character.isLetter(before) && !Character.isLetter(after);
    if (alone && (c == 'Ø' || c == 'ø') && !isDigit(before)) {
      return COMMON;
    }
    int bits = page.isCommon(c) ? COMMON : UNUSUAL;
    if (alone) {
      return bits + ("àéè".indexOf(c) >= 0 && before == ' ' && after == ' ' ? 0 : POSSIBLE);
    }
    boolean amongAscii = isAsciiLetter(before) || isAsciiLetter(after);
    return bits + wrongCase(c, before, after) + (amongAscii ? 0 : EXPECTED);
  }

  private static int cyrillic(char c, char before, char after, CodePage page) {
    boolean russian = c >= 'А' && c <= 'я' || "ёіїєІ".indexOf(c) >= 0;
    boolean alone = !Character.isLetter(before) && !Character.isLetter(after);
    return (page.isCommon(c) ? EXPECTED + 1 : russian ? COMMON : UNUSUAL)
        + (Character.isUpperCase(c) ? 2 : 0)
        + (alone ? COMMON : wrongCase(c, before, after));
  }

  /** A capital seldom follows a small letter, or stands between a capital and a small one. */
  private static int wrongCase(char c, char before, char after) {
    boolean wrong =
        Character.isUpperCase(c)
            ? Character.isLowerCase(before)
                || Character.isUpperCase(before) && Character.isLowerCase(after)
            : c != 'ß' && isAsciiLetter(after) && Character.isUpperCase(after);
    return wrong ? POSSIBLE : 0;
  }

  private static int eastAsian(char c, char before, CodePage page) {
    if (c >= 'ぁ' && c <= 'ー') {
      return page.isJapanese() ? COMMON : ODD;
    }
    if (c >= 'ｦ' && c <= 'ﾟ') {
      return before >= 'ｦ' && "ﾞﾟｰﾝｯ".indexOf(c) >= 0 ? COMMON - 1 : POSSIBLE;
    }
    return page.isCommon(c) ? COMMON + 1 : page.isUsual(c) ? UNUSUAL : ODD;
  }

  private static boolean isAlphabetic(char c) {
    return Character.isLetter(c) && c < 'ぁ';
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x7F && Character.isLetter(c);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
