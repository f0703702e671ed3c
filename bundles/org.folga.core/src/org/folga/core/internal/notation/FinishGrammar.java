package org.folga.core.internal.notation;

import java.util.Locale;
import java.util.Optional;
import org.folga.core.Callout;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;

/**
 * Reads a surface finish: {@code Ra 1.6}, {@code Rz ≤ 6.3}, {@code Ra 0.4-0.8}, {@code 32 µin Ra}.
 */
final class FinishGrammar {

  private FinishGrammar() {}

  /** Takes a finish, if one comes next. */
  static Optional<Callout> read(Cursor in, MarksReader marks) {
    int start = in.position();
    if (in.take(Term.FINISH)) {
      in.takeAny(":=");
    }
    Optional<Bounds> bound = Bounds.before(in);
    Optional<String> parameter = parameter(in);
    if (parameter.isPresent()) {
      in.takeAny(":=");
      bound = bound.or(() -> Bounds.before(in));
    }
    if (!in.atFigure() || parameter.isEmpty() && !mentionsParameter(in)) {
      in.moveTo(start);
      return Optional.empty();
    }
    var figures = new Figures(in);
    Figure first = figures.next();
    Optional<Figure> second = secondFigure(in, figures);
    if (second.isEmpty() && in.take('±')) {
      Figure half = figures.next().orIn(first.scale());
      second = Optional.of(moved(first, half, 1, in));
      first = moved(first, half, -1, in);
    }
    parameter = parameter.or(() -> parameter(in));
    if (parameter.isEmpty()) {
      in.moveTo(start);
      return Optional.empty();
    }
    Scale scale = first.scale().or(second.map(Figure::scale).orElse(Scale.NONE)).or(in.scale());
    bound = bound.or(() -> Bounds.after(in));
    if (second.isPresent() && bound.isPresent()
        || scale != Scale.NONE && !scale.unit().isLength()) {
      throw in.notASize();
    }
    double one = first.orIn(scale).in(Unit.MICROMETRE);
    Limits limits =
        second
            .map(figure -> figure.orIn(scale).in(Unit.MICROMETRE))
            .map(other -> new Limits(Math.min(one, other), Math.max(one, other)))
            .orElse(bound.orElse(Bounds.UPPER).at(one));
    marks.after();
    return Optional.of(
        new Callout.Finish(parameter.get(), limits, scale == Scale.MICROINCH, marks.marks()));
  }

  private static Figure moved(Figure middle, Figure half, int sign, Cursor in) {
    if (middle.scale().or(half.scale()) != half.scale()) {
      throw in.notASize();
    }
    return new Figure(
        Numbers.sum(middle.number(), sign * half.number()), half.scale(), false, middle.digits());
  }

  /** A finish has no signed deviations, so a dash always stands between two limits. */
  private static Optional<Figure> secondFigure(Cursor in, Figures figures) {
    if (MarksReader.isCountAhead(in)) {
      return Optional.empty();
    }
    int start = in.position();
    if (in.takeAny("-/") || in.take(Term.RANGE) || in.take('.') && in.take('.')) {
      // The third dot of "0.4...0.8" is no decimal point.
      if (in.peek() == '.' && ".,".indexOf(in.at(in.afterDigits(in.position() + 1))) >= 0) {
        in.take('.');
      }
      parameter(in);
      if (in.atFigure() && in.at(in.position() - 1) != '.' || Cursor.isDigit(in.peek())) {
        return Optional.of(figures.next());
      }
    }
    in.moveTo(start);
    return Optional.empty();
  }

  private static boolean mentionsParameter(Cursor in) {
    for (int place = in.position(); in.at(place) != Cursor.END; place++) {
      if (in.at(place) == 'R' && "aAzZqt".indexOf(in.at(place + 1)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static Optional<String> parameter(Cursor in) {
    int start = in.position();
    return in.take(Term.ROUGHNESS)
        ? Optional.of("R" + in.since(start).substring(1).replace(".", "").toLowerCase(Locale.ROOT))
        : Optional.empty();
  }
}
