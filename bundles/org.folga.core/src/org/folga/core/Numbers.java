package org.folga.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.folga.core.internal.notation.DrawingText;

/** Reads numbers as people type them and writes them with sensible digits, in any locale alike. */
public final class Numbers {

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++(?:[.,]\\d*+)?+|[.,]\\d++)(?:[eE][+-]?+\\d++)?+");
  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212\\uFE63\\uFF0D]");
  private static final Pattern SPACES = Pattern.compile("[\\u00A0\\u2007\\u2009\\u202F]");

  /** Enough digits for any typed value, and few enough to hide the noise of binary arithmetic. */
  private static final int TYPED_DIGITS = 12;

  private static final double PLAIN_FROM = 1e-7;
  private static final double PLAIN_BELOW = 1e15;

  private Numbers() {}

  /** Replaces typographic minus signs and spaces by plain ones, and strips the ends. */
  public static String normalise(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\u00A0' || text.charAt(i) >= '\u2000') {
        return SPACES.matcher(DASHES.matcher(text).replaceAll("-")).replaceAll(" ").strip();
      }
    }
    return text.strip();
  }

  /** Reads a finite number with a decimal point or comma, and no grouping of thousands. */
  public static OptionalDouble tryParse(String text) {
    String plain = normalise(DrawingText.halfWidth(text));
    if (!NUMBER.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }

  /** Like {@link #tryParse}, but throws an {@link InputException} for anything else. */
  public static double parse(String text) {
    return tryParse(text)
        .orElseThrow(
            () ->
                new InputException(
                    Words.quote(text) + " is not a number.", "Write it like 12.5 or 12,5."));
  }

  /** A value as it would be typed: {@code 0.3} for {@code 0.1 + 0.2}. */
  public static String plain(double value) {
    return significant(value, TYPED_DIGITS);
  }

  /** Like {@link #plain}, with a sign unless the value is zero, as deviations are written. */
  public static String signed(double value) {
    return (value > 0 ? "+" : "") + plain(value);
  }

  /** A value rounded to at most so many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double magnitude = Math.abs(value);
    return magnitude >= PLAIN_FROM && magnitude < PLAIN_BELOW
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** A value with exactly so many decimals, never as a negative zero. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /**
   * A value rounded so that it resolves a spread to three digits, without trailing zeros. Beside a
   * spread of 0.0955, 0.061538 is {@code 0.0615}.
   */
  public static String resolving(double value, double spread) {
    String aligned = aligned(value, spread);
    return Double.isFinite(value) ? plain(Double.parseDouble(aligned)) : aligned;
  }

  /** Like {@link #resolving}, but with its trailing zeros, so that a column of them lines up. */
  public static String aligned(double value, double spread) {
    if (!(spread > 0) || !Double.isFinite(spread)) {
      return significant(value, TYPED_DIGITS - 3);
    }
    return fixed(
        value,
        Math.max(0, Math.min(TYPED_DIGITS, 2 - (int) Math.floor(Math.log10(spread) + 1e-9))));
  }

  /**
   * A share in parts per million, to the digits that matter: {@code 5056 ppm}, {@code 0.68 ppm}.
   */
  public static String ppm(double ppm) {
    if (ppm > 0 && ppm < 1e-3) {
      return "under 0.001 ppm";
    }
    return (ppm >= 10 ? fixed(ppm, 0) : significant(ppm, 2)) + " ppm";
  }

  /** The decimal sum of two typed values: 19.9 + 0.2 is 20.1, not 20.099999999999998. */
  public static double sum(double first, double second) {
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      return first + second;
    }
    return BigDecimal.valueOf(first).add(BigDecimal.valueOf(second)).doubleValue();
  }

  private static String notFinite(double value) {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    return value > 0 ? "∞" : "-∞";
  }
}
