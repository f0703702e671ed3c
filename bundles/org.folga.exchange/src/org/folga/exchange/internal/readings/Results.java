package org.folga.exchange.internal.readings;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.NumberReader;
import org.folga.exchange.internal.table.Typography;

/**
 * What one cell says of a characteristic.
 *
 * @param amounts its numbers, each with the unit that the cell states
 */
record Results(Form form, List<Amount> amounts) {
  static final Results EMPTY = new Results(Form.EMPTY, List.of());

  private static final String NUMBER = "(?:\\d++(?:[.,]\\d++)?+|[.,]\\d++)";
  private static final Pattern SPAN =
      Pattern.compile(
          "([-+]?+"
              + NUMBER
              + "[^-~\\d.,]{0,3}?) ?+(?:-|~|\\.\\.\\.?+|…|to) ?+([-+]?+"
              + NUMBER
              + "\\D*+)");
  private static final Pattern SLASHES = Pattern.compile("(?<=\\d|\\d[°\"]) ?+/ ?+(?=[-+.,\\d])");
  private static final Pattern FRACTION =
      Pattern.compile("(?:\\d++[- ])?+(\\d{1,2})/(2|4|8|16|32|64)\\D*+");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?+[1-9]\\d{0,2}(?: \\d{3})++[.,]\\d++\\D*+");
  private static final Pattern MAY_BE_GROUPED = Pattern.compile("[-+]?+[1-9]\\d?+ \\d{3}");
  private static final Pattern LAST_WORD =
      Pattern.compile("(?<=\\d) ?+(\\*|\\(?+\\p{L}[\\p{L}. ]*+\\)?+)$");

  /** The forms of a result. */
  enum Form {
    EMPTY,
    /** NA or the like. */
    MISSING,
    /** One number or several. */
    NUMBERS,
    /** The least and the greatest of several features. */
    SPAN,
    /** A remark in place of a verdict on an attribute. */
    WORDS,
    PASS,
    FAIL
  }

  /**
   * Reads a cell.
   *
   * @param otherUnit a unit that may follow a number, and is no length or angle
   */
  static Results of(Cell cell, Figures figures, String otherUnit) {
    if (cell.isEmpty()) {
      return EMPTY;
    }
    if (cell.kind() != Cell.Kind.TEXT || isBare(cell.text())) {
      return new Results(Form.NUMBERS, List.of(figures.amount(cell)));
    }
    if (CellTexts.isMissing(cell)) {
      return new Results(Form.MISSING, List.of());
    }
    Optional<Boolean> verdict = CellTexts.verdict(cell.text());
    if (verdict.isPresent()) {
      return new Results(verdict.get() ? Form.PASS : Form.FAIL, List.of());
    }
    return ofText(cell, withoutWords(Typography.plain(Cells.text(cell)), otherUnit), figures);
  }

  private static Results ofText(Cell cell, String text, Figures figures) {
    Matcher fraction = FRACTION.matcher(text);
    boolean inches =
        fraction.matches()
            && Integer.parseInt(fraction.group(1)) < Integer.parseInt(fraction.group(2));
    if (inches || MAY_BE_GROUPED.matcher(text).matches()) {
      throw new InputException(
              Words.quote(cell.text()) + " may be one reading or several.",
              "Write a number with decimals and without spaces, and put a semicolon between"
                  + " readings.")
          .coded("doubtful-reading");
    }
    if (text.isEmpty() || CellTexts.isDate(cell) || GROUPED.matcher(text).matches()) {
      return new Results(Form.NUMBERS, List.of(figures.amount(cell)));
    }
    if (text.matches("\\d++° ?+\\d++'.*+") && Callout.parse(text) instanceof Callout.Sized angle) {
      return new Results(Form.NUMBERS, List.of(new Amount(angle.size().nominal(), angle.unit())));
    }
    Matcher span = SPAN.matcher(text);
    // "0.02 -0.01" lists two signed readings.
    if (span.matches() && !text.matches(".*\\d -[\\d.].*")) {
      return new Results(
          Form.SPAN, amounts(List.of(Cell.of(span.group(1)), Cell.of(span.group(2))), figures));
    }
    return new Results(
        Form.NUMBERS,
        amounts(NumberReader.split(Cell.of(SLASHES.matcher(text).replaceAll("; "))), figures));
  }

  /** A unit after the last of several numbers holds for all that have none. */
  private static List<Amount> amounts(List<Cell> items, Figures figures) {
    List<Amount> amounts =
        items.stream().map(item -> figures.amount(Cell.of(withoutPrefix(item.text())))).toList();
    Unit last = amounts.isEmpty() ? Unit.NONE : amounts.get(amounts.size() - 1).unit();
    return amounts.stream().map(each -> new Amount(each.value(), each.unit().or(last))).toList();
  }

  private static String withoutWords(String text, String otherUnit) {
    Matcher word = LAST_WORD.matcher(text);
    boolean harmless =
        word.find()
            && (word.group(1).equalsIgnoreCase(otherUnit)
                || word.group(1).matches("\\*|H[RVB][A-Z]?+|R[azqt]")
                || CellTexts.verdict(word.group(1)).isPresent());
    return withoutPrefix(harmless ? text.substring(0, word.start()) : text);
  }

  /** Whether a word after the number rejects it, as in "5.02 NG". */
  static boolean isMarkedAsRejected(Cell cell) {
    Matcher word = LAST_WORD.matcher(cell.text());
    return word.find() && !CellTexts.verdict(word.group(1)).orElse(true);
  }

  private static String withoutPrefix(String text) {
    Matcher prefix = CellTexts.PREFIX.matcher(text);
    String rest = prefix.lookingAt() ? text.substring(prefix.end()) : text;
    return rest.isEmpty() || Character.isLetter(rest.charAt(0)) ? text : rest;
  }

  /** Whether a text can only be one number without a unit, which is the quickest to read. */
  private static boolean isBare(String text) {
    int marks = 0;
    for (int i = text.charAt(0) == '-' ? 1 : 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == '.' || next == ',') {
        marks++;
      } else if (next < '0' || next > '9') {
        return false;
      }
    }
    return marks <= 1 && Character.isDigit(text.charAt(text.length() - 1));
  }

  /** Whether there is a number or a verdict. */
  boolean isGiven() {
    return !amounts.isEmpty() || isVerdict();
  }

  boolean isVerdict() {
    return form == Form.PASS || form == Form.FAIL;
  }
}
