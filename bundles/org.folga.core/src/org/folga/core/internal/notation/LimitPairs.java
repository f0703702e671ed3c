package org.folga.core.internal.notation;

import java.util.Optional;
import java.util.Set;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;

/** Reads a second limit, and tells it from a deviation, a fraction or a thread. */
final class LimitPairs {

  /** Two figures whose ratio is at least this are the limits of one size. */
  private static final double CLOSE = 0.8;

  /** A figure that is at most this share of the one before it is a deviation. */
  private static final double SMALL = 0.1;

  private static final double HUNDREDFOLD = 100;
  private static final int LARGEST_DENOMINATOR = 10;
  private static final Set<String> NUMBERED_THREADS =
      Set.of("0-80", "2-56", "3-48", "4-40", "5-40", "6-32", "8-32", "10-24", "10-32", "12-24");

  private final Cursor in;
  private final Figures figures;
  private final Figure first;

  LimitPairs(Cursor in, Figures figures, Figure first) {
    this.in = in;
    this.figures = figures;
    this.first = first;
  }

  /** The size between the first figure and the next, if they are two limits. */
  Optional<TypedSize> read() {
    int start = in.position();
    Optional<Figure> second =
        switch (in.peek()) {
          case '±', '+' -> Optional.empty();
          case '/' -> afterSlash();
          case '-' -> afterDash();
          default -> in.atFigure() ? stacked() : afterRangeMark();
        };
    if (second.isEmpty()) {
      in.moveTo(start);
    }
    return second.map(this::between);
  }

  /** The size between the first figure and another. A unit after one of them holds for both. */
  TypedSize between(Figure second) {
    if (second.scale() == Scale.PERCENT) {
      throw in.notASize();
    }
    Unit unit = first.scale().or(second.scale()).unit();
    double one = firstBeside(second);
    double other = secondValue(second);
    return new TypedSize.Toleranced(
        Size.between(new Limits(Math.min(one, other), Math.max(one, other))), unit);
  }

  private double firstBeside(Figure second) {
    return first.orIn(second.scale()).value();
  }

  private double secondValue(Figure second) {
    return second.orIn(first.scale()).in(first.scale().unit());
  }

  private double ratio(Figure second) {
    return secondValue(second) / firstBeside(second);
  }

  private boolean isClose(Figure second) {
    return ratio(second) >= CLOSE && ratio(second) <= 1 / CLOSE;
  }

  /** The second limit may repeat the prefix of the first. */
  private Figure secondLimit() {
    if (!in.take(Term.DIAMETER)) {
      in.take(Term.RADIUS);
    }
    return figures.next();
  }

  private Optional<Figure> afterRangeMark() {
    int start = in.position();
    if (in.at(start) == '.' && in.at(start + 1) == '.') {
      boolean three = in.at(start + 2) == '.' && !startsFraction(start + 3);
      in.moveTo(start + (three ? 3 : 2));
    } else if (Character.toLowerCase(in.at(start)) == 'a' && in.at(start + 1) == ' ') {
      // "To" in Portuguese, Spanish, French and Italian.
      in.moveTo(start + 1);
    } else if (!in.take(Term.RANGE)) {
      return Optional.empty();
    }
    Figure second = secondLimit();
    if (firstBeside(second) > 0 && ratio(second) > 0 && ratio(second) <= 1 / HUNDREDFOLD) {
      throw farApart(second);
    }
    return Optional.of(second);
  }

  /** Whether the last of three dots is the decimal point of the digits here, as in .248...250. */
  private boolean startsFraction(int place) {
    int end = in.afterDigits(place);
    boolean ownMark = ".,/".indexOf(in.at(end)) >= 0 && Cursor.isDigit(in.at(end + 1));
    int count = end - place;
    if (count == 0 || ownMark) {
      return false;
    }
    return in.at(place) == '0' && count > 1 || areDecimals(in.between(place, end));
  }

  /** Whether some digits are written like the decimals of the first figure. */
  private boolean areDecimals(String digits) {
    int count = digits.length();
    boolean leadingDot = first.digits().startsWith(".");
    boolean alike = count > 1 && count == first.decimals();
    double share = Numbers.parse("." + digits) / Math.abs(first.number());
    boolean near = count > 1 && share > CLOSE && share < 1 / CLOSE;
    if (near && first.decimals() > 0 || leadingDot && alike) {
      return true;
    }
    if (leadingDot || alike && Math.abs(first.number()) < 1) {
      String from = Numbers.plain(first.number());
      throw in.refusal(
          "could end at " + digits + " or at 0." + digits + ".",
          "Write %s..%s or %s..0.%s.".formatted(from, digits, from, digits));
    }
    return false;
  }

  private Optional<Figure> afterSlash() {
    in.take('/');
    if (first.signed() || "+-".indexOf(in.peek()) >= 0) {
      return first.number() < 0 && in.peek() == '-' && Math.abs(first.number()) >= 1
          ? Optional.of(secondLimit()).filter(this::isClose)
          : Optional.empty();
    }
    Figure second = secondLimit();
    if (first.isFraction() && second.isWhole() && !isClose(second)) {
      throw in.notASize();
    }
    boolean whole = first.isWhole() && second.isWhole();
    if (whole && (!isClose(second) || second.number() <= LARGEST_DENOMINATOR)) {
      throw in.refusal(
          "could be a fraction, or two limits.",
          "Write a decimal, or limits like " + range(second) + ".");
    }
    if (!(ratio(second) >= SMALL && ratio(second) <= 1 / SMALL)) {
      throw farApart(second);
    }
    return Optional.of(second);
  }

  /** Two limits one above the other, which reach us with a space or a line break between them. */
  private Optional<Figure> stacked() {
    if (first.decimals() == 0 || !Character.isWhitespace(in.at(in.position() - 1))) {
      return Optional.empty();
    }
    Figure second = figures.next();
    return Optional.of(second)
        .filter(any -> second.decimals() == first.decimals() && isClose(second) && in.atEnd());
  }

  private Optional<Figure> afterDash() {
    int dash = in.position();
    boolean likeSign =
        Character.isWhitespace(in.at(dash - 1)) && !Character.isWhitespace(in.at(dash + 1));
    in.take('-');
    if (!in.atFigure() && in.peek() != 'Ø' && in.peek() != 'R') {
      return Optional.empty();
    }
    Figure second = secondLimit();
    int end = in.position();
    in.takeAny("/;^,");
    boolean anotherDeviation = "+-0".indexOf(in.peek()) >= 0 && !MarksReader.isCountAhead(in);
    in.moveTo(end);
    if (anotherDeviation || second.scale() == Scale.PERCENT) {
      return Optional.empty();
    }
    return Optional.of(second).filter(any -> likeSign ? isLimitAfterSign(second) : isLimit(second));
  }

  /** As in "20 -0.1", where the dash stands like a sign. */
  private boolean isLimitAfterSign(Figure second) {
    if (first.number() <= 0 || first.scale() == Scale.NONE && second.scale().isFine()) {
      return false;
    }
    if (ratio(second) < (first.signed() ? SMALL : CLOSE)) {
      return false;
    }
    if (isClose(second) && !second.isWhole() && !first.signed()) {
      return true;
    }
    if (second.isWhole() && second.scale() == Scale.NONE) {
      new Deviations(second.negated(), Figure.ZERO).at(first, in);
    }
    throw limitsOrDeviation(second);
  }

  /** As in "20-0.1" and "19.9-20.1", where only the figures can tell. */
  private boolean isLimit(Figure second) {
    if (NUMBERED_THREADS.contains(first.digits() + "-" + second.digits())
        && second.scale() == Scale.NONE
        && in.otherUnit().isEmpty()) {
      throw in.refusal(
          "could be two limits, or a thread.",
          "Write " + range(second) + ", or #" + first.digits() + "-" + second.digits() + ".");
    }
    double ratio = Math.abs(ratio(second));
    if (first.number() == 0 || !first.signed() && ratio >= CLOSE) {
      boolean likeThread = ratio > 1 / SMALL && second.isWhole() && first.decimals() > 2;
      if (first.number() != 0 && (ratio >= HUNDREDFOLD || likeThread)) {
        throw farApart(second);
      }
      return true;
    }
    if (!isDeviation(second, ratio)) {
      throw limitsOrDeviation(second);
    }
    return false;
  }

  /** Limits are written with equally many decimals, and a deviation often with more. */
  private boolean isDeviation(Figure second, double ratio) {
    boolean finer = second.decimals() > first.decimals() && first.isWhole();
    double small = Math.abs(first.number()) >= 1 ? SMALL : SMALL / 2;
    return ratio > 0 && (ratio <= small || finer && ratio < 0.5);
  }

  private String range(Figure second) {
    double one = firstBeside(second);
    double other = secondValue(second);
    return unit(second)
        .label(Numbers.plain(Math.min(one, other)) + ".." + Numbers.plain(Math.max(one, other)));
  }

  private Unit unit(Figure second) {
    return first.scale().or(second.scale()).unit();
  }

  private InputException limitsOrDeviation(Figure second) {
    var size = new Size(firstBeside(second), 0, 0 - secondValue(second));
    return in.refusal(
        "could be two limits, or a size with one deviation.",
        "Write %s for the limits, or %s for the deviation."
            .formatted(
                range(second),
                unit(second).label(Numbers.plain(size.nominal()))
                    + " "
                    + Micrometres.unmistakable(size)));
  }

  private InputException farApart(Figure second) {
    return in.refusal(
        "has figures that are too far apart to be the limits of one size.",
        "Write " + range(second) + " if they are, or else a size like 20 ±0.1.");
  }
}
