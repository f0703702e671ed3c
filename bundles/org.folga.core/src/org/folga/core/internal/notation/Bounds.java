package org.folga.core.internal.notation;

import java.util.Optional;
import org.folga.core.Callout;
import org.folga.core.Limits;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;

/** Reads the words that make a figure a limit: {@code max}, {@code ≥}, {@code 以下}. */
enum Bounds {
  UPPER,
  LOWER;

  /** Takes a word that may stand before its figure. */
  static Optional<Bounds> before(Cursor in) {
    Optional<Bounds> found = take(in, Term.AT_MOST_BEFORE, Term.AT_LEAST_BEFORE);
    found.ifPresent(any -> in.takeAny(":="));
    return found;
  }

  /** Takes a word that may follow its figure, in brackets or not. */
  static Optional<Bounds> after(Cursor in) {
    int start = in.position();
    boolean bracket = in.take('(');
    Optional<Bounds> found =
        take(in, Term.AT_MOST_AFTER, Term.AT_LEAST_AFTER).filter(any -> !bracket || in.take(')'));
    if (found.isEmpty()) {
      in.moveTo(start);
    }
    return found;
  }

  private static Optional<Bounds> take(Cursor in, Term atMost, Term atLeast) {
    if (in.take(Term.AT_MOST) || in.take(atMost)) {
      return Optional.of(UPPER);
    }
    return in.take(Term.AT_LEAST) || in.take(atLeast) ? Optional.of(LOWER) : Optional.empty();
  }

  Limits at(double value) {
    return this == UPPER ? Limits.of(null, value) : Limits.of(value, null);
  }

  /** A figure with this bound, and the opposite one if it follows: {@code min 1, max 2}. */
  Callout complete(Figure figure, Cursor in, MarksReader marks) {
    int start = in.position();
    in.takeAny(",;/-~");
    Optional<Bounds> opposite = before(in);
    if ((in.atFigure() || opposite.isPresent()) && !MarksReader.isCountAhead(in)) {
      Figure second = new Figures(in).next();
      if (opposite.or(() -> after(in)).filter(other -> other != this).isPresent()) {
        Unit unit = figure.scale().or(second.scale()).unit();
        double own = figure.orIn(second.scale()).value();
        double other = second.orIn(figure.scale()).in(unit);
        Limits limits = this == LOWER ? new Limits(own, other) : new Limits(other, own);
        marks.after();
        return new Callout.Sized(
            new TypedSize.Toleranced(Size.between(limits), unit), marks.marks());
      }
    }
    in.moveTo(start);
    marks.after();
    return new Callout.OneSided(at(figure.value()), figure.scale().unit(), marks.marks());
  }
}
