package org.folga.exchange.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reduces headings and words to the form in which they are compared: lower-case letters and digits
 * without accents. Thousands of words pass here at the start of a command, so the usual ones meet
 * no regular expression.
 */
public final class Keys {
  /** What stands in a key for the signs of a heading, the longest first. */
  public static final List<String> SIGNS = List.of("plusminus", "plus", "minus");

  static final String EITHER_SIGN = "±";
  static final Pattern BOTH_SIGNS = Pattern.compile("\\+1? ?(?:/|or)? ?-1?|- ?/ ?\\+");

  private static final Pattern PLUS =
      Pattern.compile("^\\+|\\+$|[(\\[]\\+[)\\]]|[ /]\\+\\p{L}|\\p{L}\\+ [(\\[/]");
  private static final Pattern MINUS =
      Pattern.compile("^-|-$|[(\\[]-[)\\]]|[ /]-\\p{L}|\\p{L}- [(\\[/]");

  /** The letters from À to ÿ without their accents; a space where one has none to lose. */
  private static final String LATIN_1 =
      "aaaaaa ceeeeiiii nooooo  uuuuy  aaaaaa ceeeeiiii nooooo  uuuuy y";

  private static final char FIRST_NON_ASCII = 0x80;
  private static final char FIRST_NON_LATIN = 0x250;
  private static final char FIRST_CYRILLIC = 0x400;
  private static final char FIRST_IDEOGRAPHIC = 0x2E80;
  private static final char FIRST_COMPATIBILITY = 0xF900;

  private Keys() {}

  /** The letters and digits of a text, after a word for any sign at its ends. */
  public static String of(String text) {
    if (!hasSign(text)) {
      return unsigned(text);
    }
    String plain = BOTH_SIGNS.matcher(Typography.plain(text)).replaceAll(EITHER_SIGN);
    String sign = "";
    if (plain.contains(EITHER_SIGN)) {
      sign = "plusminus";
    } else if (PLUS.matcher(plain).find()) {
      sign = "plus";
    } else if (MINUS.matcher(plain).find()) {
      sign = "minus";
    }
    return sign + unsigned(plain);
  }

  /** Like {@link #of}; but a text without letters, such as an arrow or a number, is its own key. */
  public static String orSymbol(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        return of(text);
      }
    }
    return Typography.plain(text);
  }

  /** The letters and digits of a text. */
  public static String unsigned(String text) {
    var key = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= FIRST_COMPATIBILITY) {
        String usual = Normalizer.normalize(text, Normalizer.Form.NFKC);
        if (!usual.equals(text)) {
          return unsigned(usual);
        }
      }
      append(key, c);
    }
    return key.toString();
  }

  private static void append(StringBuilder key, char c) {
    if (c == 'ß') {
      key.append("ss");
    } else if (c == '²') {
      key.append('2');
    } else if (c >= 'À' && c <= 'ÿ' && LATIN_1.charAt(c - 'À') != ' ') {
      key.append(LATIN_1.charAt(c - 'À'));
    } else if (Character.isLetterOrDigit(c)) {
      boolean accented = c >= FIRST_NON_ASCII && c < FIRST_IDEOGRAPHIC;
      key.append(
          Character.toLowerCase(
              accented
                  ? Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).charAt(0)
                  : c));
    }
  }

  private static boolean hasSign(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '+' || c == '-' || c >= FIRST_NON_ASCII && !Character.isLetter(c)) {
        return true;
      }
    }
    return false;
  }

  /** The keys of the words of a text, which also end where a capital or another script starts. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      boolean letter = end < text.length() && Character.isLetter(text.charAt(end));
      if (!letter || end > start && startsWord(text.charAt(end - 1), text.charAt(end))) {
        if (end > start) {
          words.add(unsigned(text.substring(start, end)));
        }
        start = letter ? end : end + 1;
      }
    }
    return words;
  }

  private static boolean startsWord(char before, char letter) {
    return Character.isLowerCase(before) && Character.isUpperCase(letter)
        || isForeign(before) != isForeign(letter);
  }

  /** Where a key first changes between Latin letters and another script; 0 if it does not. */
  public static int changeOfScript(String key) {
    for (int i = 1; i < key.length(); i++) {
      if (Character.isLetter(key.charAt(i))
          && isForeign(key.charAt(i)) != isForeign(key.charAt(0))) {
        return i;
      }
    }
    return 0;
  }

  /** Greek letters are the symbols of every language. */
  private static boolean isForeign(char letter) {
    return letter >= FIRST_CYRILLIC;
  }

  /** Whether a text has no letter of the Latin alphabet, and some other. */
  public static boolean isNonLatin(String text) {
    return text.chars().noneMatch(c -> c < FIRST_NON_LATIN && Character.isLetterOrDigit(c))
        && text.chars().anyMatch(c -> Character.isLetter(c) && isForeign((char) c));
  }

  /** Whether a key is in a script that puts no spaces between words. */
  public static boolean isIdeographic(String key) {
    return !key.isEmpty() && key.charAt(0) >= FIRST_IDEOGRAPHIC;
  }

  /** A key without the number at its end. */
  public static String unnumbered(String key) {
    int end = key.length();
    while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
      end--;
    }
    return key.substring(0, end);
  }
}
