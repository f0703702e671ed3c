package org.folga.drawing;

import java.text.Bidi;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the figures of an English line in order around names in Hebrew or Arabic. Left alone,
 * Unicode's bidirectional algorithm turns round whatever follows such a name, so that {@code 20
 * +0.1/-0.2} would show its deviations first, and {@code a - b} would look like {@code b - a}.
 */
public final class TextDirection {
  private static final String LEFT_TO_RIGHT_MARK = "\u200E";
  private static final String RIGHT_TO_LEFT_EMBEDDING = "\u202B";
  private static final String END_OF_EMBEDDING = "\u202C";

  /** What lies after one word and before the next. */
  private static final Pattern GAP = Pattern.compile("(?<=[\\p{L}\\p{M}])[^\\p{L}\\p{M}]++");

  /** Signs of a size, a formula or a list, which a name seldom holds. */
  private static final Pattern FIGURES = Pattern.compile("[±+−*×/=<>^%,;:\\[\\]]|\\s-|\\.[.\\d]");

  private static final Pattern ONE_NUMBER = Pattern.compile(" *+\\d++[.,]\\d++ *+");

  private TextDirection() {}

  /** The text with the invisible marks that end each right-to-left name; most text needs none. */
  public static String marked(String text) {
    if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
      return text;
    }
    var marked = new StringBuilder();
    int copied = 0;
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      if (endsAName(text, gap)) {
        marked.append(text, copied, gap.start()).append(LEFT_TO_RIGHT_MARK);
        copied = gap.start();
      }
    }
    return copied == 0 && isOneName(text)
        ? RIGHT_TO_LEFT_EMBEDDING + text + END_OF_EMBEDDING
        : marked.append(text, copied, text.length()).toString();
  }

  private static boolean endsAName(String text, Matcher gap) {
    int letter = gap.start() - 1;
    while (letter > 0 && Character.getType(text.charAt(letter)) == Character.NON_SPACING_MARK) {
      letter--;
    }
    boolean goesOn = gap.end() < text.length() && isRightToLeft(text.codePointAt(gap.end()));
    return isRightToLeft(text.charAt(letter))
        && FIGURES.matcher(gap.group()).find()
        && !(goesOn && ONE_NUMBER.matcher(gap.group()).matches());
  }

  /** A name may hold a few Latin letters, and still runs from right to left as a whole. */
  private static boolean isOneName(String text) {
    long letters = text.codePoints().filter(Character::isLetter).count();
    long rightToLeft = text.codePoints().filter(TextDirection::isRightToLeft).count();
    return isRightToLeft(text.codePointAt(0)) && 2 * rightToLeft > letters;
  }

  private static boolean isRightToLeft(int code) {
    byte direction = Character.getDirectionality(code);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }
}
