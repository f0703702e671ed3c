package org.folga.core.internal.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.folga.core.Limits;
import org.folga.core.TypedSize;

/** Reads the figures of a size: a nominal with deviations or a class, or two limits. */
final class SizeGrammar {

  private static final int WIDEST_GRADE = 18;

  /** The letters of ISO 286, but for x: "20 x 6" is 20 by 6. */
  private static final Set<String> SPACED_LETTERS =
      Set.of(
          "a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "j", "js", "k", "m", "n", "p",
          "r", "s", "t", "u", "v", "y", "z", "za", "zb", "zc");

  private final Cursor in;
  private final Figures figures;
  private Figure nominal = Figure.ZERO;

  SizeGrammar(Cursor in) {
    this.in = in;
    this.figures = new Figures(in);
  }

  /** The first figure of the size that was read last. */
  Figure firstFigure() {
    return nominal;
  }

  /** Reads as much as belongs to one size. */
  TypedSize size() {
    nominal = figures.number();
    int start = in.position();
    boolean classNext = toleranceClass().isPresent();
    in.moveTo(start);
    if (!classNext) {
      nominal = figures.withScale(nominal);
    }
    if (nominal.scale() == Scale.PERCENT) {
      throw in.notASize();
    }
    var bare = new TypedSize.Bare(nominal.value(), nominal.scale().unit());
    if (in.atEnd() || !classNext && MarksReader.isCountAhead(in)) {
      return bare;
    }
    return toleranceClass()
        .map(this::classed)
        .or(new LimitPairs(in, figures, nominal)::read)
        .or(() -> Deviations.read(in, figures).map(both -> both.at(nominal, in)))
        .orElse(bare);
  }

  /** The class of the shaft that follows that of a hole: {@code /g6}, {@code -g6}, {@code g6}. */
  Optional<String> secondClass() {
    int start = in.position();
    boolean joined = in.takeAny("/-");
    Optional<String> found = toleranceClass().filter(name -> joined || !name.matches("[xX].*"));
    if (found.isEmpty()) {
      in.moveTo(start);
    }
    return found;
  }

  /** {@code H7}, {@code js6} or {@code h 6}. */
  private Optional<String> toleranceClass() {
    if (!Cursor.isLatin(in.peek())) {
      return Optional.empty();
    }
    int start = in.position();
    int gap = start + (Cursor.isLatin(in.at(start + 1)) ? 2 : 1);
    int grade = in.afterSpaces(gap);
    int end = in.afterDigits(grade);
    if (end == grade || end - grade > 2 || continuesFigure(end)) {
      return Optional.empty();
    }
    String letters = in.between(start, gap);
    int number = Integer.parseInt(in.between(grade, end));
    if (grade > gap ? !isSpacedClass(letters, number) : !isClass(letters, end)) {
      return Optional.empty();
    }
    in.moveTo(end);
    return Optional.of(letters + in.between(grade, end));
  }

  private boolean continuesFigure(int place) {
    return ".,/".indexOf(in.at(place)) >= 0 && Cursor.isDigit(in.at(place + 1))
        || in.at(place) == '°';
  }

  /** Some words and units look like a class: "1to5", "700 HV10", "Ø6x10 deep". */
  private boolean isClass(String letters, int end) {
    if ("x".equalsIgnoreCase(letters)) {
      char before = in.at(in.position() - 1);
      char after = in.at(in.afterSpaces(end));
      return !Cursor.isDigit(before) && (after == Cursor.END || after == '/' || after == '(');
    }
    return !Set.of("to", "hv", "dp").contains(letters.toLowerCase(Locale.ROOT));
  }

  private boolean isSpacedClass(String letters, int grade) {
    if (grade > WIDEST_GRADE || !SPACED_LETTERS.contains(letters.toLowerCase(Locale.ROOT))) {
      return false;
    }
    if ("a".equalsIgnoreCase(letters)) {
      // It is also the word for "to". The class exists in grades 9 to 13.
      if (grade < 9 || grade > 13 || !nominal.isWhole()) {
        return false;
      }
      if (grade > nominal.number()) {
        throw in.refusal(
            "could be two limits, or a size with a tolerance class.",
            "Write %s..%s or %s %s%s."
                .formatted(nominal.digits(), grade, nominal.digits(), letters, grade));
      }
    }
    return true;
  }

  private TypedSize classed(String toleranceClass) {
    Optional<Limits> restated = restated();
    Scale scale = nominal.scale() == Scale.NONE ? in.scale() : nominal.scale();
    return new TypedSize.Classed(
        nominal.orIn(scale).value(), toleranceClass, scale.unit(), restated);
  }

  /** The deviations or limits that may follow a class, as they were typed. */
  private Optional<Limits> restated() {
    Optional<Deviations> deviations = Deviations.read(in, figures);
    if (deviations.isPresent()) {
      return deviations.map(both -> ordered(both.first(), both.second()));
    }
    int start = in.position();
    if (!in.take('(') || MarksReader.isCountAhead(in) || !in.atFigure()) {
      in.moveTo(start);
      return Optional.empty();
    }
    Figure first = figures.next();
    Figure second = Figure.ZERO;
    if (!in.take(')')) {
      if (!in.takeAny("/-") && !in.take(Term.RANGE) && !in.atFigure() && in.take('.')) {
        in.take('.');
        in.moveTo(in.position() + (in.at(in.position()) == '.' && first.number() >= 1 ? 1 : 0));
      }
      second = figures.next();
      if (!in.take(')')) {
        throw in.notASize();
      }
    }
    return Optional.of(ordered(first, second));
  }

  private static Limits ordered(Figure one, Figure other) {
    return new Limits(
        Math.min(one.number(), other.number()), Math.max(one.number(), other.number()));
  }
}
