package org.folga.core.internal.units;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.core.internal.Recorder;

/** Converts the parts of a formula, unless the formula does so itself. */
final class Conversions {

  private final Recorder out;
  private final Symbol length;
  private final Set<Problem> notes = new LinkedHashSet<>();

  /** Lengths are worked out in the given unit. */
  Conversions(Recorder out, Symbol length) {
    this.out = out;
    this.length = length;
  }

  List<Problem> notes() {
    return List.copyOf(notes);
  }

  void note(String code, String text) {
    notes.add(Problem.note(Location.UNKNOWN, text).coded(code));
  }

  /** The part in another unit. */
  Part to(Part part, Powers unit) {
    if (isTyped(part, unit)) {
      return byHand(part, unit, part.unit().factorTo(unit));
    }
    return part.with(out.scale(part.unit().factorTo(unit), part.step()), unit);
  }

  /** Whether a typed number converts the part to another unit. Ten is taken for a count. */
  boolean isTyped(Part part, Powers unit) {
    double factor = part.unit().factorTo(unit);
    return DoubleStream.of(0.1, 1, 10).noneMatch(count -> near(factor, count, 1e-9))
        && has(part, factor, 1e-5);
  }

  /** The part with lengths in their one unit, angles in radians and ratios as plain numbers. */
  Part working(Part part) {
    return to(part, working(part.unit()));
  }

  Powers working(Powers unit) {
    Powers result = unit;
    for (Symbol symbol : unit.exponents().keySet()) {
      if (result.exponents().containsKey(symbol)) {
        result = result.replacing(symbol, working(symbol, unit));
      }
    }
    return result;
  }

  /** Other kinds have no fixed unit: in {@code 6.5e-6*(t - 68)}, t must stay in °F. */
  private Powers working(Symbol symbol, Powers whole) {
    if (symbol.isLength() || symbol.isRatio()) {
      return symbol.isRatio() ? Powers.ONE : Powers.of(length);
    }
    if (symbol.isAngle()) {
      return Powers.of(symbol.equals(Symbol.ASKED_DEGREE) ? symbol : Symbol.RADIAN);
    }
    return Powers.of(
        whole.exponents().keySet().stream()
            .filter(each -> each.kind().equals(symbol.kind()))
            .findFirst()
            .orElseThrow());
  }

  /** The part with its angle, if it has one, in the given unit. */
  Part angleIn(Part part, Symbol unit) {
    Optional<Symbol> own =
        part.unit().exponents().keySet().stream().filter(Symbol::isAngle).findFirst();
    return own.isEmpty()
        ? working(part)
        : to(
            part,
            working(part.unit().replacing(own.get(), Powers.ONE))
                .times(Powers.of(unit), part.unit().exponents().get(own.get())));
  }

  /** A product in the unit that its typed numbers have given it, as in {@code drift/1000}. */
  Part recognised(Part product) {
    if (product.name().isEmpty() || product.factors().isEmpty()) {
      return product;
    }
    Part part = angleByHand(product);
    for (Symbol symbol : part.unit().exponents().keySet()) {
      if (!symbol.isAngle() && part.unit().exponents().containsKey(symbol)) {
        Powers unit = part.unit().replacing(symbol, working(symbol, part.unit()));
        part = isTyped(part, unit) ? to(part, unit) : part;
      }
    }
    boolean ninths = has(part, 5, 0) && has(part, 1.0 / 9, 0) || has(part, 5.0 / 9, 1e-3);
    if (ninths && part.unit().has(Symbol.FAHRENHEIT)) {
      Powers kelvins = part.unit().replacing(Symbol.FAHRENHEIT, Powers.of(Symbol.KELVIN));
      return byHand(part, kelvins, 5, 1.0 / 9, 5.0 / 9);
    }
    return part;
  }

  private Part angleByHand(Part part) {
    double degree = Symbol.DEGREE.size();
    for (Symbol symbol : List.of(Symbol.DEGREE, Symbol.ASKED_DEGREE)) {
      boolean toRadians =
          has(part, Math.PI, 1e-3) && has(part, 1.0 / 180, 0) || has(part, degree, 3e-3);
      if (part.unit().has(symbol) && (toRadians || has(part, 1.0 / 360, 0))) {
        return part.giving(part.step(), part.unit().replacing(symbol, Powers.ONE));
      }
    }
    boolean toDegrees =
        has(part, 1 / Math.PI, 1e-3) && has(part, 180, 0) || has(part, 1 / degree, 1e-4);
    if (toDegrees && part.unit().isLike(Powers.ONE)) {
      return part.giving(angleIn(part, Symbol.RADIAN).step(), Powers.of(Symbol.ASKED_DEGREE));
    }
    return part;
  }

  private Part byHand(Part part, Powers unit, double... typed) {
    if (!part.unit().isAngle() && !part.unit().equals(Powers.ONE)) {
      note(
          "converted-by-hand",
          "A number in the formula converts %s from %s to %s, so it is not converted again."
              .formatted(
                  Words.quote(part.name()),
                  part.unit().text(),
                  unit.equals(Powers.ONE) ? "a fraction" : unit.text()));
    }
    List<Double> left = new ArrayList<>(part.factors());
    for (double factor : typed) {
      left.stream().filter(each -> near(each, factor, 1e-3)).findFirst().ifPresent(left::remove);
    }
    return new Part(part.step(), unit, part.knowledge(), left, part.name());
  }

  static boolean has(Part part, double factor, double accuracy) {
    return part.factors().stream().anyMatch(each -> near(each, factor, accuracy));
  }

  private static boolean near(double typed, double factor, double accuracy) {
    return Math.abs(Math.abs(typed) / factor - 1) <= accuracy + 1e-12;
  }
}
