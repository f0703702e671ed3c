package org.folga.exchange.internal.format.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions of single numbers and texts. */
final class ScalarFunctions {

  private static final Pattern DECIMALS = Pattern.compile("0(?:\\.(0{1,15}))?");
  private static final int MOST_PLACES = 300;

  private ScalarFunctions() {}

  static Optional<Function<Arguments, Value>> named(String name) {
    return arithmetic(name).or(() -> trigonometry(name)).or(() -> test(name)).or(() -> text(name));
  }

  private static Optional<Function<Arguments, Value>> arithmetic(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "ABS" -> unary(Math::abs);
          case "SIGN" -> unary(Math::signum);
          case "SQRT" -> unary(Math::sqrt);
          case "EXP" -> unary(Math::exp);
          case "LN" -> unary(Math::log);
          case "LOG10" -> unary(Math::log10);
          case "LOG" ->
              given ->
                  Values.of(
                      Values.divide(
                          Math.log10(given.between(1, 2).number(0)),
                          Math.log10(given.number(1, 10))));
          case "POWER" -> binary(Values::power);
          case "MOD" -> binary((x, y) -> Values.add(x, -multiple(x, y, RoundingMode.FLOOR)));
          case "INT" -> unary(x -> round(x, 0, RoundingMode.FLOOR));
          case "TRUNC" ->
              given ->
                  Values.of(
                      round(given.between(1, 2).number(0), given.number(1, 0), RoundingMode.DOWN));
          case "ROUND" -> binary((x, places) -> round(x, places, RoundingMode.HALF_UP));
          case "ROUNDUP" -> binary((x, places) -> round(x, places, RoundingMode.UP));
          case "ROUNDDOWN" -> binary((x, places) -> round(x, places, RoundingMode.DOWN));
          case "MROUND" -> toStep(RoundingMode.HALF_UP);
          case "CEILING" -> toStep(RoundingMode.CEILING);
          case "FLOOR" -> toStep(RoundingMode.FLOOR);
          case "VALUE" -> unary(x -> x);
          default -> null;
        });
  }

  private static Optional<Function<Arguments, Value>> trigonometry(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "PI" -> constant(Values.of(Math.PI));
          case "RADIANS" -> unary(Math::toRadians);
          case "DEGREES" -> unary(Math::toDegrees);
          case "SIN" -> unary(Math::sin);
          case "COS" -> unary(Math::cos);
          case "TAN" -> unary(Math::tan);
          case "ASIN" -> unary(Math::asin);
          case "ACOS" -> unary(Math::acos);
          case "ATAN" -> unary(Math::atan);
          case "ATAN2" -> binary(ScalarFunctions::angle);
          default -> null;
        });
  }

  private static Optional<Function<Arguments, Value>> test(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "TRUE", "FALSE" -> constant(Values.of("TRUE".equals(name)));
          case "NA" -> constant(new Value.Failure(CellError.NOT_FOUND));
          case "NOT" -> is(value -> !Values.truth(value));
          case "ISBLANK" -> is(Value.Blank.class::isInstance);
          case "ISNUMBER" -> is(Value.Numeric.class::isInstance);
          case "ISTEXT" -> is(Value.Text.class::isInstance);
          case "ISERROR" -> is(Value.Failure.class::isInstance);
          case "ISNA" -> is(new Value.Failure(CellError.NOT_FOUND)::equals);
          default -> null;
        });
  }

  private static Optional<Function<Arguments, Value>> text(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "CONCATENATE" ->
              given ->
                  given.all().stream()
                      .reduce(Values.of(""), (left, right) -> Values.operate("&", left, right));
          case "LEN" -> given -> Values.of(Values.text(given.only()).length());
          case "UPPER" -> onText(text -> text.toUpperCase(Locale.ROOT));
          case "LOWER" -> onText(text -> text.toLowerCase(Locale.ROOT));
          case "TRIM" -> onText(text -> text.replaceAll(" ++", " ").replaceAll("^ | $", ""));
          case "LEFT" -> given -> part(given.between(1, 2).text(0), 1, given.number(1, 1));
          case "MID" ->
              given -> part(given.between(3, 3).text(0), given.number(1), given.number(2));
          case "RIGHT" -> given -> end(given.between(1, 2).text(0), (int) given.number(1, 1));
          case "TEXT" -> given -> withDecimals(given.between(2, 2).number(0), given.text(1));
          default -> null;
        });
  }

  private static Function<Arguments, Value> constant(Value value) {
    return given -> {
      given.between(0, 0);
      return value;
    };
  }

  private static Function<Arguments, Value> unary(DoubleUnaryOperator function) {
    return given -> Values.of(function.applyAsDouble(Values.number(given.only())));
  }

  private static Function<Arguments, Value> binary(DoubleBinaryOperator function) {
    return given ->
        Values.of(function.applyAsDouble(given.between(2, 2).number(0), given.number(1)));
  }

  private static Function<Arguments, Value> is(Predicate<Value> test) {
    return given -> Values.of(test.test(Values.single(given.only())));
  }

  private static Function<Arguments, Value> onText(UnaryOperator<String> change) {
    return given -> Values.of(change.apply(Values.text(given.only())));
  }

  /** Versions of Excel differ on negative numbers here. */
  private static Function<Arguments, Value> toStep(RoundingMode mode) {
    return binary(
        (x, step) -> {
          NotCalculable.unless(x >= 0 && step > 0);
          return multiple(x, step, mode);
        });
  }

  private static double multiple(double x, double step, RoundingMode mode) {
    return round(Values.divide(x, step), 0, mode) * step;
  }

  private static double round(double x, double places, RoundingMode mode) {
    NotCalculable.unless(Math.abs(places) <= MOST_PLACES);
    return Values.decimal(x).setScale((int) places, mode).doubleValue();
  }

  /** A spreadsheet takes x first, unlike Java. */
  private static double angle(double x, double y) {
    CellError.unless(x != 0 || y != 0, CellError.DIVISION);
    return Math.atan2(y, x);
  }

  private static Value part(String text, double first, double length) {
    CellError.unless(first >= 1 && length >= 0, CellError.VALUE);
    String rest = text.substring(Math.min(text.length(), (int) first - 1));
    return Values.of(rest.substring(0, Math.min(rest.length(), (int) length)));
  }

  private static Value end(String text, int length) {
    return part(text, Math.max(1, text.length() + 1.0 - length), length);
  }

  private static Value withDecimals(double number, String format) {
    Matcher decimals = DECIMALS.matcher(format);
    NotCalculable.unless(decimals.matches());
    int places = decimals.group(1) == null ? 0 : decimals.group(1).length();
    BigDecimal rounded = Values.decimal(number).setScale(places, RoundingMode.HALF_UP);
    return Values.of(rounded.toPlainString());
  }
}
