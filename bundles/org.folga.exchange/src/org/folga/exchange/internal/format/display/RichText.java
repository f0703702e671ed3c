package org.folga.exchange.internal.format.display;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes as plain text what the raised, lowered and struck-out parts of a cell tell its reader. */
public final class RichText {

  private static final Pattern NUMBER = Pattern.compile("[-+−–＋－±]?+ ?+[.,]?+\\d.*+");
  private static final Pattern DEVIATION = Pattern.compile("[-+−–＋－±] ?+[.,]?+\\d.*+|0[ /].*+");
  private static final Pattern EXPONENT = Pattern.compile("[-−]?+\\d{1,2}");
  private static final Pattern POWER_OF_TEN = Pattern.compile("(?:^|[^\\d.,])10$");
  private static final Pattern FOOTNOTE =
      Pattern.compile("[(\\[]?+(?:\\d{1,2}|[a-z])[)\\]]|[a-d]|[*†‡]++");
  private static final Pattern END_OF_WORD = Pattern.compile("(?:\\p{L}{3}|\\p{IsHan}|[)\\]])$");
  private static final String DIGITS = "0123456789-−";
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻";

  /** So many characters before a raised or lowered part tell what it is. */
  private static final int CONTEXT = 4;

  /** Where text stands. */
  public enum Level {
    /** On the line. */
    NORMAL,
    /** As a superscript. */
    RAISED,
    /** As a subscript. */
    LOWERED
  }

  /** What a font does to the meaning of a text. */
  public record Font(Level level, boolean struck) {
    /** Nothing. */
    public static final Font PLAIN = new Font(Level.NORMAL, false);
  }

  /** A part of a text in one font. */
  public record Run(String text, Font font) {}

  private final StringBuilder shown = new StringBuilder();
  private final StringBuilder raised = new StringBuilder();
  private final StringBuilder lowered = new StringBuilder();

  private RichText() {}

  /** Whether all that can be seen of a text is struck out. */
  public static boolean isStruck(List<Run> runs) {
    return runs.stream().anyMatch(run -> !run.text().isBlank())
        && runs.stream().allMatch(run -> run.font().struck() || run.text().isBlank());
  }

  /** All the characters, as a formula would get them. */
  public static String typed(List<Run> runs) {
    return runs.stream().map(Run::text).collect(Collectors.joining());
  }

  /** The text without what is struck out: {@code 20 0/-0.1} for 20 with two deviations. */
  public static String shown(List<Run> runs) {
    List<Run> kept = runs.stream().filter(run -> !run.font().struck()).toList();
    if (kept.stream().map(run -> run.font().level()).distinct().count() < 2) {
      return typed(kept);
    }
    var text = new RichText();
    for (int i = 0; i < kept.size(); i++) {
      text.add(kept.get(i), i + 1 < kept.size() ? kept.get(i + 1).font().level() : Level.NORMAL);
    }
    text.settle("");
    return text.shown.toString();
  }

  private void add(Run run, Level next) {
    switch (run.font().level()) {
      case RAISED -> raised.append(run.text());
      case LOWERED -> lowered.append(run.text());
      case NORMAL -> {
        boolean pairs =
            next == Level.LOWERED && lowered.isEmpty() && !raised.isEmpty()
                || next == Level.RAISED && raised.isEmpty() && !lowered.isEmpty();
        if (!pairs || !run.text().strip().matches("[/⁄]?")) {
          settle(run.text());
          shown.append(run.text());
        }
      }
    }
  }

  /** Writes the raised and lowered text that has been collected. */
  private void settle(String following) {
    String upper = raised.toString().strip();
    String lower = lowered.toString().strip();
    boolean spaced = (raised + "|" + lowered + "|").contains(" |");
    raised.setLength(0);
    lowered.setLength(0);
    String before = shown.substring(Math.max(0, shown.length() - CONTEXT));
    shown.append(
        upper.isEmpty() ? lowered(lower, before) : withRaised(upper, lower, before, following));
    // Digits on different levels never run together into one number.
    if (spaced
        || endsInDigit(shown)
            && NUMBER.matcher(following).lookingAt()
            && !(upper + lower).isEmpty()) {
      shown.append(' ');
    }
  }

  private static String withRaised(String upper, String lower, String before, String following) {
    if (lower.isEmpty()) {
      boolean deviation =
          "0".equals(upper) && DEVIATION.matcher(following.replace('/', ' ').strip()).matches();
      return deviation ? " 0" : raised(upper, before);
    }
    boolean pair =
        endsInDigit(before) || NUMBER.matcher(upper).matches() && NUMBER.matcher(lower).matches();
    return pair ? " " + upper.replaceFirst("/$", "") + "/" + lower : lower + raised(upper, "");
  }

  /** A lowered part that stands alone: a deviation, or the index of a name. */
  private static String lowered(String text, String before) {
    boolean apart = !text.isEmpty() && endsInDigit(before) || DEVIATION.matcher(text).matches();
    return apart ? " " + text : text;
  }

  /** A raised part that stands alone: a power, a deviation, a degree sign or a footnote mark. */
  private static String raised(String text, String before) {
    boolean afterNumber = endsInDigit(before.stripTrailing());
    if (FOOTNOTE.matcher(text).matches()) {
      return "";
    }
    if ("o".equals(text) || "°".equals(text)) {
      return "°";
    }
    if (EXPONENT.matcher(text).matches()) {
      boolean negative = !Character.isDigit(text.charAt(0));
      if (afterNumber && !POWER_OF_TEN.matcher(before).find()) {
        return (negative ? " " : "^") + text;
      }
      return !negative && END_OF_WORD.matcher(before).find() ? "" : power(text);
    }
    return afterNumber || NUMBER.matcher(text).matches() ? " " + text : text;
  }

  private static String power(String exponent) {
    var power = new StringBuilder();
    exponent.chars().forEach(c -> power.append(RAISED_DIGITS.charAt(DIGITS.indexOf(c))));
    return power.toString();
  }

  private static boolean endsInDigit(CharSequence text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
  }
}
