package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.Callout;
import org.folga.core.Numbers;
import org.folga.core.TypedSize;
import org.folga.exchange.Cell;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.Typography;

/** What the text of one cell of a table of readings looks like. */
final class CellTexts {
  private static final Pattern DATE_OR_TIME =
      Pattern.compile(
          "(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2\\d{2}(?:\\d\\d)?+)(?:["
              + " T].*+)?+|\\d\\d?:\\d\\d.*+|\\d{1,4}[年月].*+|\\d\\d?[- ]\\p{L}{3}[- ]\\d{2,4}.*+");

  /** What an inspector writes before a result: a count, the sign of a diameter, or Ra. */
  static final Pattern PREFIX =
      Pattern.compile("(?:\\d++ ?+[xX×] ++)?+(?:S?+[Ø⌀ø∅φΦR]|R[azqt])?+ ?+");

  private static final Pattern RESULT =
      Pattern.compile(
          "(?:\\d++ ?+[xX×] ++)?+(?:[Ø⌀ø∅φΦ]|R[azqt]|R(?=\\d*+[.,]))?+ ?+[-+]?+ ?+[.,]?+\\d"
              + "(?:[-+\\d.,;/|~ '\"°]|[eE](?=[-+\\d])|to)*+([^\\d]*+)");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
  private static final Pattern FIRST_NUMBER = Pattern.compile("-?+(?:\\d++[.,]?+\\d*+|[.,]\\d++)");

  /** Where a callout may start within a heading or a name. */
  private static final Pattern CALLOUT_START =
      Pattern.compile(
          String.join(
              "|",
              "(?<=^|[ (\\[:])(?=[Ø⌀ø∅≤≥<>.\\d]|R[a\\d.]|-[\\d.,]++ ?+±)",
              "(?=[Ø⌀∅≤≥]|[φΦ]\\d)",
              "(?<=[_=\\p{L}])(?=[\\d.,]++ ?+(?:±|\\+\\d[.,]))",
              "(?<=[(\\[])(?=(?i:max|min)\\.?+ ?+\\d)"));

  private static final Pattern WORDS_AFTER = Pattern.compile("[)\\]]| (?=[\\p{L}(\\[])");
  private static final Pattern LAST_DEVIATIONS =
      Pattern.compile("[ (\\[]([±+][^()\\[\\]]++)[)\\]]?+$");

  private static final Pattern DEVIATIONS =
      Pattern.compile(
          "(?:±|\\+/?-) ?+[\\d.,]++.*+|[-+][\\d.,]++ ?+/? ?+[-+][\\d.,]++\\D*+"
              + "|[-+][\\d.,]++ ?+/ ?+[\\d.,]++\\D*+|0 ?+/ ?+[-+][\\d.,]++\\D*+");

  private static final int LONGEST = 120;

  private CellTexts() {}

  /** Whether a cell says that there is no value, as NA and a dash do. */
  static boolean isMissing(Cell cell) {
    return !startsWithDigit(cell) && WORDS.has("missing", cell.text());
  }

  static boolean isBlank(Cell cell) {
    return cell.isEmpty() || isMissing(cell);
  }

  static boolean startsWithDigit(Cell cell) {
    return !cell.isEmpty() && cell.text().charAt(0) >= '0' && cell.text().charAt(0) <= '9';
  }

  static boolean isDate(Cell cell) {
    return cell.kind() == Cell.Kind.DATE || DATE_OR_TIME.matcher(cell.text()).matches();
  }

  /** Whether a cell holds one or more results, and no name, date or requirement. */
  static boolean isResult(Cell cell) {
    if (cell.kind() != Cell.Kind.TEXT) {
      return Cells.startsWithNumber(cell);
    }
    Matcher result = RESULT.matcher(Typography.plain(cell.text()));
    return result.matches()
        && !isDate(cell)
        && (result.group(1).isEmpty()
            || Label.isUnit(result.group(1))
            || result.group(1).matches("\\*|H[RVB][A-Z]?+")
            || verdict(result.group(1)).isPresent());
  }

  static boolean isWhole(Cell cell) {
    return WHOLE.matcher(cell.text()).matches();
  }

  /** The first number of a cell, which is good enough to compare columns; NaN if it has none. */
  static double roughly(Cell cell) {
    return Numbers.tryParse(cell.text())
        .orElseGet(
            () -> {
              Matcher number = FIRST_NUMBER.matcher(Typography.plain(cell.text()));
              return number.find()
                  ? Double.parseDouble(number.group().replace(',', '.'))
                  : Double.NaN;
            });
  }

  /** True for a word such as OK, false for one such as NG, and nothing for any other text. */
  static Optional<Boolean> verdict(String text) {
    if (WORDS.has("fail", text)) {
      return Optional.of(false);
    }
    return WORDS.has("pass", text) ? Optional.of(true) : Optional.empty();
  }

  /** Whether a text is a callout that says more than a number does. */
  static boolean isCallout(String text) {
    return text.length() <= LONGEST
        && Callout.tryParse(text).filter(callout -> !isBare(callout)).isPresent();
  }

  /** Whether a text is a tolerance without its nominal: {@code ±0.1}, {@code +0.1/0}. */
  static boolean isDeviations(String text) {
    return DEVIATIONS.matcher(Typography.plain(text)).matches();
  }

  static boolean isBare(Callout callout) {
    return callout instanceof Callout.Sized sized && sized.size() instanceof TypedSize.Bare;
  }

  /** The callout with limits in a name, as in "Bore Ø12 ±0.05" or "Bore (12 H7)". */
  static Optional<String> calloutIn(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String name = Typography.plain(text);
    Matcher start = CALLOUT_START.matcher(name);
    while (start.find()) {
      boolean bracketed = start.start() > 0 && "([".indexOf(name.charAt(start.start() - 1)) >= 0;
      String rest = name.substring(start.start());
      String callout = bracketed ? rest.replaceFirst("[)\\]]$", "") : rest;
      // "Holes 1-4" is a name.
      if (!callout.matches("\\d++ ?+[-/] ?+\\d++|\\d++[A-Za-z]\\d++") && hasLimits(callout)) {
        return Optional.of(callout);
      }
      Optional<String> inner = beforeWords(rest);
      if (inner.isPresent()) {
        return inner;
      }
    }
    return Optional.empty();
  }

  /** Words may follow a callout whose signs leave no doubt of it: "12 ±0.05 left". */
  private static Optional<String> beforeWords(String text) {
    return WORDS_AFTER
        .matcher(text)
        .results()
        .map(words -> text.substring(0, words.start()))
        .filter(start -> start.matches(".*[±+Ø⌀∅≤≥].*") && hasLimits(start))
        .reduce((shorter, longer) -> longer);
  }

  /** The tolerance without a nominal at the end of a name, as in "Bore ±0.05". */
  static Optional<String> deviationsIn(String name) {
    Matcher found = LAST_DEVIATIONS.matcher(Typography.plain(name));
    return found.find()
        ? Optional.of(found.group(1)).filter(CellTexts::isDeviations)
        : Optional.empty();
  }

  private static boolean hasLimits(String text) {
    return Callout.tryParse(text)
        .filter(
            callout ->
                callout.limits().isStated()
                    || callout instanceof Callout.Sized sized
                        && sized.size() instanceof TypedSize.Classed)
        .isPresent();
  }
}
