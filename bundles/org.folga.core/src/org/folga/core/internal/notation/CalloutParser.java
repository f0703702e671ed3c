package org.folga.core.internal.notation;

import java.util.List;
import java.util.Optional;
import org.folga.core.Callout;
import org.folga.core.ControlFrame;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.TypedSize;
import org.folga.core.Unit;

/** Finds out which kind of callout a text is, and has it read. */
public final class CalloutParser {

  private static final double USUAL_CHAMFER = 45;

  private final Cursor in;
  private final MarksReader marks;

  private CalloutParser(Cursor in) {
    this.in = in;
    this.marks = new MarksReader(in);
  }

  /** See {@link Callout#parse}. */
  public static Callout parse(String text, Unit surroundings) {
    return parse(new Cursor(text, surroundings));
  }

  /** Like {@link #parse(String, Unit)}, but takes deviations as they stand, however large. */
  public static Callout parseTrusting(String text) {
    return parse(new Cursor(text, Unit.NONE).trusting());
  }

  private static Callout parse(Cursor in) {
    try {
      return new CalloutParser(in).whole();
    } catch (InputException e) {
      throw e.coded(Callout.BAD_SIZE);
    }
  }

  /** Like {@link #parse}, but a text that fits no rule is told how to write limits. */
  public static Callout parseLimits(String text, Unit surroundings, String cure) {
    var in = new Cursor(text, surroundings);
    try {
      return new CalloutParser(in).whole();
    } catch (InputException e) {
      throw (in.isGeneral(e) ? in.refusal("cannot be read as limits.", cure) : e)
          .coded(Callout.BAD_SIZE);
    }
  }

  /** See {@link Callout#tryParse}. */
  public static Optional<Callout> tryParse(String text) {
    // Most names have no figure, and are turned down without the cost of an exception.
    if (text.chars().noneMatch(c -> Character.isDigit(c) || isOtherNumber(c))) {
      return Optional.empty();
    }
    try {
      return Optional.of(new CalloutParser(new Cursor(text, Unit.NONE)).whole());
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private static boolean isOtherNumber(int character) {
    return Character.getType(character) == Character.OTHER_NUMBER;
  }

  private Callout whole() {
    Callout callout = counted();
    if (!in.atEnd()) {
      throw callout instanceof Callout.Geometric ? FrameGrammar.notAFrame(in) : in.notASize();
    }
    if (marks.depthHasLimits() && isBare(callout)) {
      throw in.refusal(
          "has two sizes, and only the depth has limits.", "Give each size a row of its own.");
    }
    if (in.otherUnit().isEmpty()) {
      return callout;
    }
    if (callout.unit() != Unit.NONE || !callout.limits().isStated() && !isBare(callout)) {
      throw in.notASize();
    }
    return new Callout.Quantity(callout.limits(), in.otherUnit(), callout.marks());
  }

  private static boolean isBare(Callout callout) {
    return callout instanceof Callout.Sized sized && sized.size() instanceof TypedSize.Bare;
  }

  /** An x after a whole number makes it a count, the leg of a chamfer, or one of two sizes. */
  private Callout counted() {
    if (!marks.leadingCount()) {
      return uncounted();
    }
    int mark = in.position();
    while (Character.isWhitespace(in.at(mark - 1))) {
      mark--;
    }
    boolean cross = "xX*".indexOf(in.at(mark - 1)) >= 0;
    boolean spacedAsCount = Cursor.isDigit(in.at(mark - 2)) && Character.isWhitespace(in.at(mark));
    Callout callout = uncounted();
    if (!cross || !(callout instanceof Callout.Sized sized)) {
      return callout;
    }
    boolean chamfer = "C".equals(sized.marks().prefix());
    if (sized.unit() == Unit.DEGREE && (chamfer || !spacedAsCount)) {
      return chamferOrAngles(sized, chamfer);
    }
    if (!spacedAsCount && !marks.hasPrefix() && isBare(sized)) {
      String count = String.valueOf(sized.marks().count());
      String size = Numbers.plain(sized.size().nominal());
      throw in.refusal(
          "could be a count and a size, two sizes, or a tolerance class.",
          "Write a count like %sX %s, a class like 20 x6, or each size by itself."
              .formatted(count, size));
    }
    return callout;
  }

  private Callout chamferOrAngles(Callout.Sized angle, boolean named) {
    if (!named && (!isBare(angle) || angle.size().nominal() != USUAL_CHAMFER)) {
      throw in.refusal(
          "could be a chamfer, or a count and an angle.",
          "Write a count like 4X 30° ±1°, or a chamfer like 4.0 x 30°.");
    }
    Callout.Marks around = angle.marks();
    return new Callout.Chamfer(
        new TypedSize.Bare(around.count(), Unit.NONE),
        angle.size(),
        new Callout.Marks(1, around.prefix(), around.remarks()));
  }

  private Callout uncounted() {
    Optional<String> thread = Threads.read(in);
    if (thread.isPresent()) {
      marks.after();
      return new Callout.ScrewThread(thread.get(), marks.marks());
    }
    return FrameGrammar.read(in)
        .map(this::geometric)
        .or(() -> FinishGrammar.read(in, marks))
        .orElseGet(this::enclosed);
  }

  private Callout geometric(ControlFrame frame) {
    if (frame.zone().isEmpty()) {
      throw FrameGrammar.notAFrame(in);
    }
    marks.after();
    return new Callout.Geometric(frame, marks.marks());
  }

  /** A size, which round brackets make a reference and square ones basic. */
  private Callout enclosed() {
    marks.before();
    char open = in.peek();
    boolean enclosed = in.takeAny("([");
    Callout callout = sized();
    if (enclosed) {
      if (!in.take(open == '(' ? ')' : ']')) {
        throw in.notASize();
      }
      Unit unit = callout.unit() == Unit.NONE ? in.scale().unit() : callout.unit();
      marks.after();
      return untoleranced(callout, unit, open == '[');
    }
    return marks.isBasic() || marks.isReference()
        ? untoleranced(callout, callout.unit(), marks.isBasic())
        : callout;
  }

  private Callout untoleranced(Callout callout, Unit unit, boolean basic) {
    if (callout.nominal().isEmpty() || basic && (!isBare(callout) || marks.isReference())) {
      throw in.notASize();
    }
    if (!isBare(callout) && !marks.isReference()) {
      throw in.refusal(
          "has a tolerance, but the brackets of a reference size.",
          "Remove the brackets if the tolerance holds, or else add REF.");
    }
    double value = callout.nominal().getAsDouble();
    return basic
        ? new Callout.Basic(value, unit, marks.marks())
        : new Callout.Reference(value, unit, marks.marks());
  }

  private Callout sized() {
    marks.before();
    int start = in.position();
    // A scale of hardness stands before its figures.
    if (in.peek() != 'H' || in.scale() != Scale.OTHER_UNIT) {
      in.moveTo(start);
    }
    Optional<Bounds> bound = Bounds.before(in);
    marks.before();
    if (bound.isPresent()) {
      Figure limit = new Figures(in).next();
      if (limit.scale() == Scale.PERCENT) {
        throw in.notASize();
      }
      return bound.get().complete(limit, in, marks);
    }
    var sizes = new SizeGrammar(in);
    TypedSize size = DualSizes.resolved(sizes.size(), in);
    return in.atEnd() ? new Callout.Sized(size, marks.marks()) : continued(size, sizes);
  }

  /** What follows the figures can make a size a fit, a chamfer, a frame or a limit. */
  private Callout continued(TypedSize size, SizeGrammar sizes) {
    if (size instanceof TypedSize.Classed hole && hole.restated().isEmpty()) {
      Optional<String> shaft = sizes.secondClass();
      if (shaft.isPresent()) {
        Unit unit = hole.unit() == Unit.NONE ? in.scale().unit() : hole.unit();
        marks.after();
        return new Callout.Fit(
            hole.nominal(), hole.toleranceClass(), shaft.get(), unit, marks.marks());
      }
    }
    Optional<Callout> chamfer = chamfer(size);
    if (chamfer.isPresent()) {
      return chamfer.get();
    }
    marks.after();
    var plain = new Callout.Sized(size, marks.marks());
    if (!(size instanceof TypedSize.Bare)) {
      return plain;
    }
    Figure figure = sizes.firstFigure();
    return Bounds.after(in)
        .map(bound -> bound.complete(figure, in, marks))
        .or(() -> FrameGrammar.readAfter(figure, marks.hasPrefix(), in).map(this::geometric))
        .orElse(plain);
  }

  /** The rest of {@code 0.5 x 45°}, {@code 45° x 0.5}, or the countersink {@code Ø12 x 90°}. */
  private Optional<Callout> chamfer(TypedSize first) {
    int start = in.position();
    boolean possible = List.of("", "C", "Ø").contains(marks.marks().prefix());
    if (possible && in.takeAny("xX*") && in.atFigure()) {
      TypedSize second = new SizeGrammar(in).size();
      if (first.unit().isAngle() != second.unit().isAngle()) {
        marks.after();
        return Optional.of(
            second.unit().isAngle()
                ? new Callout.Chamfer(first, second, marks.marks())
                : new Callout.Chamfer(second, first, marks.marks()));
      }
    }
    in.moveTo(start);
    return Optional.empty();
  }
}
