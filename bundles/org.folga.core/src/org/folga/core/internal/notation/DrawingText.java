package org.folga.core.internal.notation;

import java.text.Normalizer;

/** Reduces the many ways to type a drawing's symbols to one way each. */
public final class DrawingText {

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋";
  private static final String SCRIPTS_PLAIN = "0123456789+-";
  private static final String SCRIPT_POINTS = ".,·˙⋅‧";
  private static final int FULL_WIDTH_OFFSET = 'Ａ' - 'A';

  private DrawingText() {}

  /** Replaces the full-width forms of ASCII characters, as typed in Chinese and Japanese. */
  public static String halfWidth(String text) {
    char[] changed = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '！' && c <= '～') {
        changed = changed == null ? text.toCharArray() : changed;
        changed[i] = (char) (c - FULL_WIDTH_OFFSET);
      }
    }
    return changed == null ? text : new String(changed);
  }

  /**
   * The text without CAD codes, accents, raised or wide characters. A diameter sign is {@code Ø},
   * and a circled letter stands in brackets.
   */
  static String plain(String typed) {
    if (isPlain(typed)) {
      return typed.strip();
    }
    String text = lowered(CadCodes.decoded(halfWidth(typed)));
    var symbols = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      appendSymbol(symbols, text.charAt(i));
    }
    var bare = new StringBuilder();
    for (char c : Normalizer.normalize(symbols, Normalizer.Form.NFKD).toCharArray()) {
      // The stroke through ≮ or ≠ is no accent.
      if (c < '\u0300' || c > '\u0330') {
        bare.append(c == '⁄' ? '/' : c);
      }
    }
    return bare.toString().replace("''", "\"").strip();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 'z' && "±Ø°|~".indexOf(c) < 0 || "%\\<'".indexOf(c) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static void appendSymbol(StringBuilder text, char c) {
    if (c >= 'Ⓐ' && c <= 'ⓩ') {
      text.append('(').append((char) ('A' + (c - 'Ⓐ') % 26)).append(')');
      return;
    }
    boolean fraction = c >= '¼' && c <= '¾' || c >= '⅐' && c <= '⅞';
    if (fraction && endsInDigit(text)) {
      text.append(' ');
    }
    text.append(
        switch (c) {
          case '⌀', 'ø', '∅', 'φ', 'Φ', 'ϕ', 'Ф', 'ф' -> "Ø";
          case 'º', '˚' -> "°";
          case '′', '’', '´' -> "'";
          case '″', '”', '“' -> "\"";
          case '分' -> endsInDigit(text) ? "'" : "分";
          case '秒' -> endsInDigit(text) ? "\"" : "秒";
          case '×', '✕' -> "x";
          case '…', '‥' -> " .. ";
          case '〜', '∼' -> "~";
          case '∓' -> "±";
          case '∕' -> "/";
          case '│', '┃', '¦' -> "|";
          case '【' -> "[";
          case '】' -> "]";
          case '‐', '‑', '‒', '–', '—', '―', '−', '﹣' -> "-";
          case '\u200B', '\uFE0E', '\uFE0F', '\uFEFF' -> "";
          default -> String.valueOf(c);
        });
  }

  private static boolean endsInDigit(StringBuilder text) {
    return !text.isEmpty() && Cursor.isDigit(text.charAt(text.length() - 1));
  }

  /** Brings raised and lowered figures onto the line, with a space before each. */
  private static String lowered(String text) {
    var plain = new StringBuilder();
    String run = "";
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      String script = scriptOf(c);
      String next = i + 1 < text.length() ? scriptOf(text.charAt(i + 1)) : "";
      if (!script.isEmpty()) {
        // A fraction, a sign or a decimal mark on the line may belong to the raised figure.
        boolean joined = script.equals(run) || i > 0 && "/⁄+-±".indexOf(text.charAt(i - 1)) >= 0;
        plain.append(joined ? "" : " ").append(SCRIPTS_PLAIN.charAt(script.indexOf(c)));
        run = script;
      } else if (!run.isEmpty() && run.equals(next) && SCRIPT_POINTS.indexOf(c) >= 0) {
        plain.append('.');
      } else {
        plain.append(!run.isEmpty() && Cursor.isDigit(c) ? " " : "").append(c);
        run = "";
      }
    }
    return plain.toString();
  }

  private static String scriptOf(char c) {
    if (SUPERSCRIPTS.indexOf(c) >= 0) {
      return SUPERSCRIPTS;
    }
    return SUBSCRIPTS.indexOf(c) >= 0 ? SUBSCRIPTS : "";
  }
}
