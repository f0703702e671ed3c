package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.CONFIDENCE;
import static org.folga.exchange.internal.budget.BudgetColumns.DISTRIBUTION;
import static org.folga.exchange.internal.budget.BudgetColumns.FACTOR;
import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;
import static org.folga.exchange.internal.budget.BudgetColumns.states;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.exchange.Row;
import org.folga.exchange.StatedNumber;
import org.folga.metrology.InputShape;

/**
 * What a row or a heading says of how much a quoted uncertainty covers. Null stands for what it
 * does not say.
 *
 * @param factor the coverage factor k
 * @param percent the level of confidence
 */
record Coverage(Double factor, Double percent) {
  private static final String NUMBER = "(\\d++(?:[.,]\\d++)?+)";
  private static final Pattern STATED_FACTOR =
      Pattern.compile("(?i)(?<!\\p{L})k ?+[=≈] ?+" + NUMBER + "|" + NUMBER + " ?+(?:σ|sigma|s\\b)");
  private static final Pattern STATED_PERCENT =
      Pattern.compile(NUMBER + " ?+%|(?i:^U_?+(9\\d)\\b)");
  private static final Pattern ROOT =
      Pattern.compile("(?:" + NUMBER + " ?+[*·×x]?+ ?+)?+(√|\\p{L}++) ?+\\(?+" + NUMBER + "\\)?+");

  /** Finds "k=2", "2σ", "95 %" or "U95" in a text. */
  static Coverage in(String text) {
    return new Coverage(find(STATED_FACTOR, text), find(STATED_PERCENT, text));
  }

  /** A text without what {@link #in} finds, and without brackets. */
  static String without(String text) {
    String rest = STATED_PERCENT.matcher(STATED_FACTOR.matcher(text).replaceAll("")).replaceAll("");
    return rest.replaceAll("^[ ,;@(（]++|[ ,;@()（）]++$", "");
  }

  private static Double find(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find()
        ? Double.valueOf(number(found.group(found.group(1) == null ? 2 : 1)))
        : null;
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }

  /** That of a row's own columns, or else of the remark in its distribution. */
  static Coverage of(Row row) {
    Double factor = states(row, FACTOR) ? row.parse(FACTOR, Coverage::divisor) : null;
    Double percent = null;
    if (states(row, CONFIDENCE)) {
      StatedNumber level = StatedNumber.of(row, CONFIDENCE, "%"::equals);
      percent = level.value() <= 1 && level.unit().isEmpty() ? 100 * level.value() : level.value();
    }
    return new Coverage(factor, percent).or(in(row.text(DISTRIBUTION)));
  }

  /** Reads a number above 0, which may be written like √3, 2√3, sqrt(3) or k=2. */
  static double divisor(String text) {
    Matcher root = ROOT.matcher(text);
    double value;
    if (root.matches() && (root.group(2).equals("√") || WORDS.has("root", root.group(2)))) {
      value =
          (root.group(1) == null ? 1 : number(root.group(1))) * Math.sqrt(number(root.group(3)));
    } else {
      value = Numbers.tryParse(text.replaceFirst("(?i)^k ?= ?", "")).orElse(0);
    }
    if (!(value > 0)) {
      throw new InputException(
              Words.quote(text) + " is not a number above 0.", "Write it like 2, 1.732 or √3.")
          .coded("bad-divisor");
    }
    return value;
  }

  boolean isStated() {
    return factor != null || percent != null;
  }

  /** This coverage if it is stated, otherwise the given one. */
  Coverage or(Coverage fallback) {
    return isStated() ? this : fallback;
  }

  /**
   * By what a figure of this coverage is divided (GUM 4.3.3 and 4.3.4). With degrees of freedom, a
   * level of confidence is taken to rest on Student's t, as in GUM H.1.3.2.
   */
  Optional<Double> divisor(InputShape shape, Double degreesOfFreedom) {
    if (factor != null || percent == null) {
      return Optional.ofNullable(factor).filter(value -> value > 0);
    }
    return Optional.of(
        (shape == null ? InputShape.NORMAL : shape).coverageFactor(percent, degreesOfFreedom));
  }

  static boolean isBounded(InputShape shape) {
    return shape != null && shape != InputShape.NORMAL && shape != InputShape.STUDENT;
  }
}
