package org.folga.report.internal.pdf;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Joins Arabic letters, by putting Unicode's presentation forms in their place. */
final class ArabicJoining {

  /** In this order, the index of a form is 1 if it joins the letter before, plus 2 if the next. */
  private static final List<String> FORM_NAMES =
      List.of("ISOLATED FORM", "FINAL FORM", "INITIAL FORM", "MEDIAL FORM");

  private static final int FINAL = 1;
  private static final int INITIAL = 2;
  private static final char LAM = '\u0644';
  private static final char TATWEEL = '\u0640';
  private static final char JOINER = '\u200D';

  /** The forms of each letter, and of lam with alef; 0 where there is none. */
  private static final Map<String, char[]> FORMS = readForms();

  private ArabicJoining() {}

  /** The presentation forms of a letter; none for any other character. */
  static IntStream forms(int code) {
    return new String(formsOf(Character.toString(code))).chars().filter(form -> form != 0);
  }

  /** The text with each letter in the form that its neighbours call for, in the same order. */
  static String joined(String text) {
    var result = new StringBuilder(text);
    boolean reachedFor = false;
    for (int i = 0; i < result.length(); i = nextLetter(result, i)) {
      int next = nextLetter(result, i);
      String letters = result.substring(i, i + 1);
      if (result.charAt(i) == LAM
          && next < result.length()
          && FORMS.containsKey(letters + result.charAt(next))) {
        letters += result.charAt(next);
        result.deleteCharAt(next);
        next = nextLetter(result, i);
      }
      char[] forms = formsOf(letters);
      boolean reaches =
          forms[INITIAL] != 0
              && next < result.length()
              && formsOf(result.substring(next, next + 1))[FINAL] != 0;
      char form = forms[(reachedFor ? FINAL : 0) + (reaches ? INITIAL : 0)];
      if (form != 0 && (reachedFor || reaches || letters.length() > 1)) {
        result.setCharAt(i, form);
      }
      reachedFor = reaches;
    }
    return result.toString();
  }

  /** Vowel marks do not part two letters. */
  private static int nextLetter(CharSequence text, int index) {
    int next = index + 1;
    while (next < text.length()
        && Character.getType(text.charAt(next)) == Character.NON_SPACING_MARK) {
      next++;
    }
    return next;
  }

  private static char[] formsOf(String letters) {
    return FORMS.getOrDefault(letters, new char[FORM_NAMES.size()]);
  }

  /** Unicode's own data say which letter each form stands for, and its name says which it is. */
  private static Map<String, char[]> readForms() {
    Map<String, char[]> all = new HashMap<>();
    IntStream.concat(IntStream.rangeClosed(0xFE80, 0xFEFC), IntStream.rangeClosed(0xFB50, 0xFBFF))
        .filter(Character::isLetter)
        .forEach(
            form -> {
              String letters = Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC);
              char[] forms = all.computeIfAbsent(letters, added -> new char[FORM_NAMES.size()]);
              for (int i = 0; i < forms.length; i++) {
                if (Character.getName(form).endsWith(FORM_NAMES.get(i))) {
                  forms[i] = (char) form;
                }
              }
            });
    for (char link : List.of(TATWEEL, JOINER)) {
      char[] forms = new char[FORM_NAMES.size()];
      Arrays.fill(forms, link);
      all.put(String.valueOf(link), forms);
    }
    return all;
  }
}
