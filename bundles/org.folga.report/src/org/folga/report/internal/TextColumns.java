package org.folga.report.internal;

import java.util.ArrayList;
import java.util.List;

/** Measures text in the columns of a terminal, where an ideograph takes two and an accent none. */
public final class TextColumns {

  /** The first and last code of each run of wide characters, after Unicode's East Asian Width. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, // Hangul initials
    {0x231A, 0x231B},
    {0x2329, 0x232A},
    {0x23E9, 0x23EC},
    {0x23F0, 0x23F0},
    {0x23F3, 0x23F3},
    {0x25FD, 0x25FE},
    {0x26A1, 0x26A1},
    {0x26AA, 0x26AB},
    {0x26D4, 0x26D4},
    {0x2705, 0x2705},
    {0x274C, 0x274C},
    {0x274E, 0x274E},
    {0x2753, 0x2755},
    {0x2757, 0x2757},
    {0x2795, 0x2797},
    {0x2B1B, 0x2B1C},
    {0x2B50, 0x2B50},
    {0x2B55, 0x2B55}, // Emoji among narrow symbols
    {0x2E80, 0x303E},
    {0x3041, 0xA4CF}, // Ideographs, kana and their punctuation
    {0xA960, 0xA97F},
    {0xAC00, 0xD7A3}, // Hangul
    {0xF900, 0xFAFF},
    {0xFE10, 0xFE19},
    {0xFE30, 0xFE6F}, // Compatibility forms
    {0xFF01, 0xFF60},
    {0xFFE0, 0xFFE6}, // Full-width letters and signs
    {0x1F200, 0x1F64F},
    {0x1F680, 0x1F6FF},
    {0x1F7E0, 0x1F7F0},
    {0x1F900, 0x1F9FF},
    {0x1FA70, 0x1FAFF}, // Emoji
    {0x20000, 0x3FFFD} // Rare ideographs
  };

  private static final int SOFT_HYPHEN = 0xAD;

  private TextColumns() {}

  /** The columns that a line of text takes. */
  public static int of(String text) {
    return text.codePoints().map(TextColumns::of).sum();
  }

  private static int of(int code) {
    if (code <= SOFT_HYPHEN) {
      return 1;
    }
    int type = Character.getType(code);
    boolean endsHangulSyllable = code >= 0x1160 && code <= 0x11FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || endsHangulSyllable) {
      return 0;
    }
    for (int[] run : WIDE) {
      if (code <= run[1]) {
        return code >= run[0] ? 2 : 1;
      }
    }
    return 1;
  }

  /** The text in one or more parts of at most so many columns, broken at spaces if it can be. */
  public static List<String> wrap(String text, int columns) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    do {
      int end = start;
      for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
        used += of(text.codePointAt(end));
        if (used > columns) {
          break;
        }
      }
      int space = end < text.length() ? text.lastIndexOf(' ', end) : -1;
      parts.add(text.substring(start, space > start ? space : end));
      start = space > start ? space + 1 : end;
    } while (start < text.length());
    return parts;
  }
}
