package org.folga.exchange.internal.format.text;

import java.util.List;
import java.util.regex.Pattern;

/** Finds what separates the cells of a text: the character that does so in most of its lines. */
final class Separators {

  /** For a single column. Cells never hold this character. */
  static final char NONE = 0x1F;

  private static final int LINES_TRIED = 200;
  private static final Pattern COMMENT = Pattern.compile("(?m)^# .*+");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\s,;|])\"[^\"]*+(?:\"\"[^\"]*+)*+\"");
  private static final Pattern OTHER_THAN_DECIMAL = Pattern.compile("(?<!\\d),|,(?!\\d)");
  private static final Pattern ONE_NUMBER =
      Pattern.compile("[-+−]?+[\\d.]++,\\d++(?: ?+\\p{L}++)?+");

  /** Numbers with spaces between or within them, such as {@code 20 ±0,1} or {@code 1 234,5}. */
  private static final Pattern SPACED_NUMBERS =
      Pattern.compile("(?:[-+−±Ø]?+\\d++(?:,\\d++)?+(?:[ /]++|$)){2,50}+");

  private Separators() {}

  static char find(String sample) {
    List<String> lines =
        QUOTED
            .matcher(COMMENT.matcher(sample).replaceAll(""))
            .replaceAll("x")
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    char best = NONE;
    long most = 0;
    for (char candidate : new char[] {'\t', ';', '|'}) {
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (count > most) {
        best = candidate;
        most = count;
      }
    }
    char rival = best;
    List<String> withCommas =
        lines.stream()
            .filter(
                line ->
                    line.contains(",")
                        && (line.indexOf(rival) < 0 || OTHER_THAN_DECIMAL.matcher(line).find()))
            .toList();
    return withCommas.size() > most && !isColumnOfNumbers(lines) ? ',' : best;
  }

  /**
   * Whether a separator is in few lines, or only a decimal comma, so that spaces may be the real
   * one.
   */
  static boolean isIncidental(char separator, String sample) {
    List<String> lines =
        sample
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(LINES_TRIED)
            .toList();
    long separated =
        lines.stream()
            .filter(line -> line.indexOf(separator) >= 0)
            .filter(
                line ->
                    separator != ','
                        || !line.contains(" ")
                        || OTHER_THAN_DECIMAL.matcher(line).find())
            .count();
    return 2 * separated < lines.size() && lines.stream().anyMatch(line -> line.contains(" "));
  }

  /** Whether the commas are decimal ones, in a single column under a heading that has none. */
  private static boolean isColumnOfNumbers(List<String> lines) {
    int first = 0;
    while (first < lines.size() && !isNumber(lines.get(first), first > 0)) {
      first++;
    }
    if (first == lines.size()) {
      return false;
    }
    List<String> rest = lines.subList(Math.max(0, first - 1), lines.size() - 1);
    boolean headed = first > 0 && !lines.get(first - 1).contains(",");
    return rest.stream().allMatch(line -> !line.contains(",") || isNumber(line, headed));
  }

  private static boolean isNumber(String line, boolean headed) {
    return ONE_NUMBER.matcher(line.strip()).matches()
        || headed && line.contains(",") && SPACED_NUMBERS.matcher(line.strip()).matches();
  }
}
