package org.folga.exchange.internal.format.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.folga.core.Numbers;
import org.folga.exchange.internal.format.formula.Value.Area;
import org.folga.exchange.internal.format.formula.Value.Blank;
import org.folga.exchange.internal.format.formula.Value.Failure;
import org.folga.exchange.internal.format.formula.Value.Logical;
import org.folga.exchange.internal.format.formula.Value.Numeric;
import org.folga.exchange.internal.format.formula.Value.Text;

/** Excel's operators, and its conversions between numbers, texts and truth values. */
final class Values {

  private static final MathContext SHOWN = new MathContext(15, RoundingMode.HALF_UP);
  private static final int LONGEST_TEXT = 32_767;

  /** Two numbers that differ by less than this share of their size are equal. */
  private static final double NOISE = 0x1p-48;

  /** A number that means the same in every language, which 1.234 and 1/2 do not. */
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile(
          "[-+]?+(?![1-9]\\d{0,2}\\.\\d{3}$)(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d{1,2})?+");

  private static final Pattern ORDERED_TEXT = Pattern.compile("[A-Za-z0-9]*+");

  private Values() {}

  static Value of(double number) {
    CellError.unless(Double.isFinite(number), CellError.NUMBER);
    return new Numeric(number + 0.0);
  }

  static Value of(boolean truth) {
    return new Logical(truth);
  }

  static Value of(String text) {
    CellError.unless(text.length() <= LONGEST_TEXT, CellError.VALUE);
    return new Text(text);
  }

  /** The one value of a cell. Versions of Excel differ on what a larger range gives here. */
  static Value single(Value value) {
    if (value instanceof Area area) {
      NotCalculable.unless(area.size() == 1);
      return area.at(0, 0);
    }
    return value;
  }

  /** Like {@link #single}, but passes an error on. */
  static Value sound(Value value) {
    Value single = single(value);
    if (single instanceof Failure failure) {
      throw new CellError(failure.code());
    }
    return single;
  }

  static Area area(Value value) {
    return value instanceof Area area ? area : new Area(1, 1, index -> value);
  }

  static boolean isNumber(String text) {
    return PLAIN_NUMBER.matcher(text.strip()).matches();
  }

  static double number(Value value) {
    Value single = sound(value);
    if (single instanceof Text typed) {
      CellError.unless(typed.text().chars().anyMatch(Character::isDigit), CellError.VALUE);
      NotCalculable.unless(isNumber(typed.text()));
      return Double.parseDouble(typed.text().strip());
    }
    if (single instanceof Logical logical) {
      return logical.truth() ? 1 : 0;
    }
    return single instanceof Numeric numeric ? numeric.number() : 0;
  }

  static String text(Value value) {
    Value single = sound(value);
    if (single instanceof Numeric numeric) {
      return Numbers.significant(numeric.number(), SHOWN.getPrecision());
    }
    if (single instanceof Logical logical) {
      return logical.truth() ? "TRUE" : "FALSE";
    }
    return single instanceof Text typed ? typed.text() : "";
  }

  static boolean truth(Value value) {
    Value single = sound(value);
    NotCalculable.unless(!(single instanceof Text));
    return number(single) != 0;
  }

  /** A number as the decimal that a spreadsheet shows, so that 2.675 is rounded up. */
  static BigDecimal decimal(double number) {
    CellError.unless(Double.isFinite(number), CellError.NUMBER);
    return new BigDecimal(number, SHOWN);
  }

  static Value operate(String operator, Value left, Value right) {
    return switch (operator) {
      case "+" -> of(add(number(left), number(right)));
      case "-" -> of(add(number(left), -number(right)));
      case "*" -> of(number(left) * number(right));
      case "/" -> of(divide(number(left), number(right)));
      case "^" -> of(power(number(left), number(right)));
      case "&" -> of(text(left) + text(right));
      case "=" -> of(equal(sound(left), sound(right)));
      case "<>" -> of(!equal(sound(left), sound(right)));
      case "<" -> of(compare(sound(left), sound(right)) < 0);
      case "<=" -> of(compare(sound(left), sound(right)) <= 0);
      case ">" -> of(compare(sound(left), sound(right)) > 0);
      default -> of(compare(sound(left), sound(right)) >= 0);
    };
  }

  /** A sum in which numbers that cancel leave no noise. */
  static double add(double first, double second) {
    double sum = first + second;
    return Math.abs(sum) < NOISE * Math.abs(first) ? 0 : sum;
  }

  static double divide(double dividend, double divisor) {
    CellError.unless(divisor != 0, CellError.DIVISION);
    return dividend / divisor;
  }

  static double power(double base, double exponent) {
    // Excel and LibreOffice differ on zero to the power of zero.
    NotCalculable.unless(base != 0 || exponent != 0);
    CellError.unless(base != 0 || exponent > 0, CellError.DIVISION);
    return Math.pow(base, exponent);
  }

  static boolean equal(Value left, Value right) {
    return left instanceof Text || right instanceof Text
        ? rank(left, right) == rank(right, left) && text(left).equalsIgnoreCase(text(right))
        : compare(left, right) == 0;
  }

  /** Numbers come before texts, and those before truth values. */
  static int compare(Value left, Value right) {
    int order = rank(left, right) - rank(right, left);
    if (order != 0) {
      return order;
    }
    if (left instanceof Text || right instanceof Text) {
      // The order of other characters depends on the user's language.
      NotCalculable.unless(ORDERED_TEXT.matcher(text(left) + text(right)).matches());
      return text(left).compareToIgnoreCase(text(right));
    }
    return (int) Math.signum(add(number(left), -number(right)));
  }

  /** An empty cell takes the type of what it is compared with. */
  private static int rank(Value value, Value other) {
    Value typed = value instanceof Blank ? other : value;
    if (typed instanceof Logical) {
      return 2;
    }
    return typed instanceof Text ? 1 : 0;
  }
}
