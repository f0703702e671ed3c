package org.folga.report.internal.pdf;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.folga.drawing.TextDirection;

/** Turns a line as it is typed into the characters to draw from left to right, as PDF wants. */
final class Shaping {

  /** Below this come only letters and signs that are drawn as they stand. */
  private static final int FIRST_MARK = 0x300;

  /** Pairs of signs, each of which is the other's mirror image. */
  private static final String MIRRORED = "()[]{}<>«»‹›≤≥";

  /** Scripts whose letters are joined or reordered by rules inside a font. */
  private static final Set<UnicodeScript> BEYOND_REACH =
      EnumSet.of(
          UnicodeScript.DEVANAGARI,
          UnicodeScript.BENGALI,
          UnicodeScript.GURMUKHI,
          UnicodeScript.GUJARATI,
          UnicodeScript.ORIYA,
          UnicodeScript.TAMIL,
          UnicodeScript.TELUGU,
          UnicodeScript.KANNADA,
          UnicodeScript.MALAYALAM,
          UnicodeScript.SINHALA,
          UnicodeScript.TIBETAN,
          UnicodeScript.MYANMAR,
          UnicodeScript.KHMER,
          UnicodeScript.MONGOLIAN,
          UnicodeScript.SYRIAC,
          UnicodeScript.NKO);

  private Shaping() {}

  static int[] visual(String line) {
    String text = line;
    if (text.chars().anyMatch(code -> code >= FIRST_MARK)) {
      text = Normalizer.normalize(text, Normalizer.Form.NFC);
      if (Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
        text = TextDirection.marked(text);
        text =
            reordered(text.chars().anyMatch(Shaping::isArabic) ? ArabicJoining.joined(text) : text);
      }
    }
    return text.codePoints().filter(code -> !isInvisible(code)).toArray();
  }

  /** A character, and the forms in which it may be drawn. */
  static IntStream forms(int code) {
    return isArabic(code)
        ? IntStream.concat(IntStream.of(code), ArabicJoining.forms(code))
        : IntStream.of(code).filter(each -> !isInvisible(each));
  }

  /** Whether a letter may be drawn in the wrong form or place. */
  static boolean isBeyondReach(int code) {
    if (code < FIRST_MARK || Character.getType(code) != Character.OTHER_LETTER) {
      return false;
    }
    return isArabic(code)
        ? ArabicJoining.forms(code).findAny().isEmpty()
        : BEYOND_REACH.contains(UnicodeScript.of(code));
  }

  /** Arabic as it is typed, without the presentation forms. */
  private static boolean isArabic(int code) {
    return code >= 0x600 && code <= 0x6FF || code >= 0x750 && code <= 0x77F;
  }

  /** Marks of direction, joiners and selectors of variants. */
  private static boolean isInvisible(int code) {
    return Character.getType(code) == Character.FORMAT
        || code >= 0xFE00 && code <= 0xFE0F
        || code >= 0xE0100 && code <= 0xE01EF;
  }

  private static String reordered(String text) {
    var bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[bidi.getRunCount()];
    String[] runs = new String[levels.length];
    for (int i = 0; i < runs.length; i++) {
      levels[i] = (byte) bidi.getRunLevel(i);
      String run = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
      runs[i] = levels[i] % 2 == 0 ? run : reversed(run);
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    return String.join("", runs);
  }

  private static String reversed(String run) {
    var result = new StringBuilder(run).reverse();
    for (int i = 0; i < result.length(); i++) {
      int index = MIRRORED.indexOf(result.charAt(i));
      if (index >= 0) {
        result.setCharAt(i, MIRRORED.charAt(index ^ 1));
      }
    }
    return result.toString();
  }
}
