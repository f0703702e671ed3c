package org.folga.exchange.internal.format.display;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts on one line the deviations that a cell shows one above the other, as a drawing does. */
public final class StackedDeviations {

  private static final int LONGEST = 120;
  private static final String DEVIATION = "([-+−–＋－]\\h?+[.,]?+\\d[\\d.,]*+|0(?:[.,]0++)?+)";
  private static final String NOMINAL = "([^-+−–＋－±\\v\\d]{0,4}\\d[^-+−–＋－±\\v]*?)";
  private static final String GAP = "(?:\\h++|(?=[-+−–＋－]))";
  private static final String BREAK = "\\h*+\\v\\s*+";

  /** The nominal, if there is one, stands on the first line, or above both deviations. */
  private static final Pattern NOMINAL_FIRST =
      Pattern.compile(
          "(?:" + NOMINAL + "(?:" + BREAK + "|" + GAP + "))??" + DEVIATION + BREAK + DEVIATION);

  /** It stands on the second line, or on a line between them. */
  private static final Pattern UPPER_FIRST =
      Pattern.compile(DEVIATION + BREAK + NOMINAL + "(?:" + BREAK + "|" + GAP + ")" + DEVIATION);

  private StackedDeviations() {}

  /** A size such as {@code 20 +0.1/-0.05}, or else the text as it is. */
  public static String joined(String text) {
    if (text.length() > LONGEST || text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
      return text;
    }
    Matcher lines = NOMINAL_FIRST.matcher(text.strip());
    if (lines.matches()) {
      String nominal = lines.group(1) == null ? "" : lines.group(1) + " ";
      return nominal + lines.group(2) + "/" + lines.group(3);
    }
    lines = UPPER_FIRST.matcher(text.strip());
    return lines.matches() ? lines.group(2) + " " + lines.group(1) + "/" + lines.group(3) : text;
  }
}
