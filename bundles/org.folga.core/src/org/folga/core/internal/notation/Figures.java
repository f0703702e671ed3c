package org.folga.core.internal.notation;

import java.util.Optional;
import org.folga.core.Numbers;
import org.folga.core.Unit;

/** Reads one figure: a decimal, a fraction or a mixed number, with its unit; or an angle. */
final class Figures {

  private static final int FINEST_FRACTION = 128;
  private static final int SIXTY = 60;

  /** From this ratio on, two numbers around a slash may well be limits. */
  private static final double CLOSE = 0.8;

  private final Cursor in;
  private boolean angular;

  Figures(Cursor in) {
    this.in = in;
    this.angular = in.surroundings() == Unit.DEGREE;
  }

  /** The next figure with its unit. */
  Figure next() {
    return withScale(number());
  }

  /** The next figure without its unit. */
  Figure number() {
    boolean negative = in.peek() == '-';
    boolean signed = in.takeAny("+-");
    if (!in.atFigure()) {
      throw in.notASize();
    }
    int start = in.position();
    double number = fraction().or(this::mixedNumber).orElseGet(this::decimal);
    return new Figure(negative ? 0 - number : number, Scale.NONE, signed, in.since(start));
  }

  /** A figure with the unit that follows it. After an angle, ' and " are minutes and seconds. */
  Figure withScale(Figure figure) {
    Scale scale;
    if (angular && in.take('\'')) {
      scale = Scale.MINUTE;
    } else if (angular && in.take('"')) {
      scale = Scale.SECOND;
    } else {
      scale = in.scale();
    }
    if (scale == Scale.MILLIMETRE && isNearlyOne(figure)) {
      throw in.refusal(
          "could be a fraction, or two limits.", "Write a decimal, or limits like 15..16.");
    }
    if (scale.unit() != Unit.DEGREE) {
      return figure.orIn(scale);
    }
    angular = true;
    double parts =
        (scale == Scale.DEGREE ? part('\'') / SIXTY : 0)
            + (scale == Scale.SECOND ? 0 : part('"') / SIXTY / SIXTY * scale.parts());
    if (parts == 0) {
      return figure.orIn(scale);
    }
    double whole = Figure.rounded(Math.abs(figure.number()) + parts);
    return new Figure(isNegative(figure) ? -whole : whole, scale, figure.signed(), figure.digits());
  }

  private static boolean isNearlyOne(Figure figure) {
    return figure.isFraction() && figure.number() >= CLOSE && figure.number() < 1;
  }

  /** The sign of -0°30' is not in its degrees, so it is looked up in the text. */
  private boolean isNegative(Figure figure) {
    if (figure.number() != 0 || !figure.signed()) {
      return figure.number() < 0;
    }
    int place = in.position();
    while (in.at(place - 1) != '-' && in.at(place - 1) != '+') {
      place--;
    }
    return in.at(place - 1) == '-';
  }

  /** The minutes or seconds that come next, or zero. */
  private double part(char mark) {
    int start = in.position();
    if (Cursor.isDigit(in.peek())) {
      double value = decimal();
      if (in.take(mark)) {
        if (value >= SIXTY) {
          throw in.refusal("has 60 or more minutes or seconds.", "Write it like 20°30'15\".");
        }
        return value;
      }
    }
    in.moveTo(start);
    return 0;
  }

  /** An exponent needs its sign, so that {@code 20e7} is the shaft class e7. */
  private double decimal() {
    int start = in.position();
    int end = in.afterDigits(start);
    if (hasDecimalsAt(end)) {
      end = in.afterDigits(end + 1);
    }
    // A whole number may end in a point, as in "20. ±.1".
    if (in.at(end) == '.'
        && end == in.afterDigits(start)
        && (" ±+" + Cursor.END).indexOf(in.at(end + 1)) >= 0) {
      end++;
    }
    boolean exponent =
        Character.toLowerCase(in.at(end)) == 'e'
            && "+-".indexOf(in.at(end + 1)) >= 0
            && Cursor.isDigit(in.at(end + 2));
    in.moveTo(exponent ? in.afterDigits(end + 2) : end);
    String digits = in.since(start);
    double value = Double.parseDouble(digits.replace(',', '.'));
    return Double.isFinite(value) ? value : Numbers.parse(digits);
  }

  private boolean hasDecimalsAt(int place) {
    return (in.at(place) == '.' || in.at(place) == ',') && Cursor.isDigit(in.at(place + 1));
  }

  /** A proper fraction of an inch rule: halves, quarters and so on. */
  private Optional<Double> fraction() {
    int start = in.position();
    int slash = in.afterDigits(start);
    int end = in.afterDigits(slash + 1);
    boolean shaped = slash > start && slash - start <= 3 && in.at(slash) == '/';
    if (!shaped || end == slash + 1 || end - slash > 4 || hasDecimalsAt(end)) {
      return Optional.empty();
    }
    int above = Integer.parseInt(in.between(start, slash));
    int below = Integer.parseInt(in.between(slash + 1, end));
    if (above == 0 || above >= below || below > FINEST_FRACTION || Integer.bitCount(below) != 1) {
      return Optional.empty();
    }
    if (above % 2 == 0 && above >= CLOSE * below) {
      throw in.refusal(
          "could be a fraction, or two limits.",
          "Write a decimal, or limits like " + above + ".." + below + ".");
    }
    in.moveTo(end);
    return Optional.of((double) above / below);
  }

  /** {@code 1 1/2} or {@code 1-1/2}. */
  private Optional<Double> mixedNumber() {
    int start = in.position();
    int end = in.afterDigits(start);
    int next = in.at(end) == '-' ? end + 1 : in.afterSpaces(end);
    if (end == start || next == end) {
      return Optional.empty();
    }
    in.moveTo(next);
    Optional<Double> fraction = fraction();
    if (fraction.isEmpty()) {
      in.moveTo(start);
    }
    return fraction.map(part -> Numbers.parse(in.between(start, end)) + part);
  }
}
