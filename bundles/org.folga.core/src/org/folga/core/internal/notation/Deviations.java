package org.folga.core.internal.notation;

import java.util.Optional;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;

/** The two deviations that follow a nominal, in either order. */
record Deviations(Figure first, Figure second) {

  /** Nothing that is measured in millimetres is held to less than this many micrometres. */
  private static final double FINEST = 0.1;

  /** Reads {@code ±0.1}, {@code +0.1/-0.05}, {@code 0 -0.1} or {@code +0.1}, in brackets or not. */
  static Optional<Deviations> read(Cursor in, Figures figures) {
    int start = in.position();
    char open = in.peek();
    boolean bracketed = in.takeAny("([");
    Optional<Deviations> found = unbracketed(in, figures);
    if (found.isEmpty()) {
      in.moveTo(start);
    } else if (bracketed) {
      if (!in.take(open == '(' ? ')' : ']')) {
        throw in.notASize();
      }
      Scale scale = in.scale();
      return found.map(both -> new Deviations(both.first.orIn(scale), both.second.orIn(scale)));
    }
    return found;
  }

  private static Optional<Deviations> unbracketed(Cursor in, Figures figures) {
    if (takePlusMinus(in)) {
      Figure halfWidth = figures.next();
      if (halfWidth.signed()) {
        throw in.notASize();
      }
      return Optional.of(new Deviations(halfWidth, halfWidth.negated()));
    }
    Optional<Figure> first = deviation(in, figures);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    int after = in.position();
    in.takeAny("/;^,");
    Optional<Figure> second = deviation(in, figures);
    if (second.isPresent()) {
      return Optional.of(new Deviations(first.get(), second.get()));
    }
    in.moveTo(after);
    return first.filter(Figure::signed).map(only -> new Deviations(only, Figure.ZERO));
  }

  private static boolean takePlusMinus(Cursor in) {
    int start = in.position();
    if (in.take('±')) {
      return true;
    }
    char sign = in.peek();
    if (in.takeAny("+-")) {
      boolean slash = in.take('/');
      if (sign == '+' ? in.take('-') : slash && in.take('+')) {
        return true;
      }
    }
    in.moveTo(start);
    return false;
  }

  /** A figure with a sign, or a zero. */
  private static Optional<Figure> deviation(Cursor in, Figures figures) {
    int start = in.position();
    boolean signed = !MarksReader.isCountAhead(in) && in.takeAny("+-");
    if (in.atFigure()) {
      in.moveTo(start);
      Figure figure = figures.next();
      if (signed || figure.number() == 0) {
        return Optional.of(figure);
      }
    }
    in.moveTo(start);
    return Optional.empty();
  }

  /** The size that these deviations make of a nominal. */
  TypedSize.Toleranced at(Figure nominal, Cursor in) {
    if (isDateAfter(nominal, in)) {
      throw in.refusal("looks like a date.", "Write the size again, like 20 -0.1/-0.2.");
    }
    Scale scale = second.scale().or(first.scale());
    Figure one = first.orIn(scale);
    Figure other = second.orIn(scale);
    Unit unit = nominal.scale() == Scale.NONE ? unitOf(nominal, scale, in) : nominal.scale().unit();
    // In "10 thou ±1" the deviation is in thou as well.
    double a = amount(one.orIn(nominal.scale()), nominal, unit);
    double b = amount(other.orIn(nominal.scale()), nominal, unit);
    var size = new Size(nominal.value(), Math.max(a, b), Math.min(a, b));
    if (scale == Scale.NONE && !nominal.scale().isFine()) {
      Micrometres.question(in, size, unit, first, second);
    }
    return new TypedSize.Toleranced(size, unit);
  }

  /** A spreadsheet turns some sizes into dates, such as 2024-11-12. */
  private static boolean isDateAfter(Figure year, Cursor in) {
    return year.isWhole()
        && year.digits().length() == "yyyy".length()
        && in.between(0, in.position()).matches("\\d{4}-\\d\\d?-\\d\\d?\\s*");
  }

  private static double amount(Figure deviation, Figure nominal, Unit unit) {
    return deviation.scale() == Scale.PERCENT
        ? Figure.rounded(deviation.value() * Math.abs(nominal.value()))
        : deviation.in(unit);
  }

  /** The unit of a nominal that has none, where its deviations have a scale. */
  private Unit unitOf(Figure nominal, Scale scale, Cursor in) {
    boolean micrometres = scale == Scale.MICROMETRE;
    if (!scale.isFine()
        || nominal.number() == 0
        || micrometres && in.surroundings() == Unit.MICROMETRE) {
      return scale.unit();
    }
    Unit coarse = micrometres ? Unit.MILLIMETRE : Unit.INCH;
    // A coating of 20 ±5 µm is as common as a shaft of 20 mm ±5 µm.
    boolean couldBeFine =
        first.number() == -second.number()
            && Math.abs(first.number()) < Math.abs(nominal.number())
            && !nominal.isFraction()
            && nominal.decimals() < first.decimals() + 2;
    boolean tooFine = Math.max(Math.abs(first.number()), Math.abs(second.number())) < FINEST;
    if (couldBeFine || tooFine || in.surroundings().or(coarse) != coarse) {
      String fine = micrometres ? "µm" : scale == Scale.THOU ? "thou" : "µin";
      String value = Numbers.plain(nominal.number());
      double upper = Math.max(first.number(), second.number());
      String both = new Size(0, upper, Math.min(first.number(), second.number())).deviations();
      throw in.refusal(
          "does not say whether the nominal is in " + fine + " too.",
          "Give the nominal its unit, like %s %s %s or %s %s %s %s."
              .formatted(coarse.label(value), both, fine, value, fine, both, fine));
    }
    return coarse;
  }
}
