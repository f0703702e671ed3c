package org.folga.core.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.folga.core.Callout;
import org.folga.core.ControlFrame;
import org.folga.core.ControlFrame.Datum;
import org.folga.core.ControlFrame.Kind;
import org.folga.core.ControlFrame.Modifier;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Unit;

/** Reads a feature control frame. */
public final class FrameGrammar {

  private static final int MOST_DATUMS = 3;

  /** The patterns, which are compiled only once a frame is met. */
  private static final class Parts {
    static final Pattern DATUM =
        Pattern.compile("[A-Z]{1,2}\\d?(?:-[A-Z]{1,2}\\d?)*+(?![A-Za-z\\d])");
    static final Pattern LETTER_MODIFIER = Pattern.compile("[ML](?![A-Za-z\\d-])");
    static final Pattern JOINED_MODIFIER = Pattern.compile("[A-KN-Z][ML]");
    static final Pattern OUTSIDE = Pattern.compile("\\(U\\)|U(?=\\s++[\\d.,]*\\d|\\d*+[.,]\\d)");
    static final Pattern OFFSET = Pattern.compile("UZ(?![A-Za-z])");
    static final Pattern PROJECTED =
        Pattern.compile("\\(P\\)|P(?=\\s++[\\d.,]*\\d|\\d\\d|\\d*+[.,]\\d)|(?i:projected)");
    static final Pattern PER_LENGTH =
        Pattern.compile("/\\s*+\\d[\\d.,]*+(?:\\s*+x\\s*+[\\d.,]++)?");
  }

  private final Cursor in;
  private final Figures figures;
  private final List<String> others = new ArrayList<>();
  private final List<Datum> datums = new ArrayList<>();
  private Figure zone;
  private boolean diametral;
  private Modifier modifier;
  private Double offset;
  private Double projection;

  private FrameGrammar(Cursor in) {
    this.in = in;
    this.figures = new Figures(in);
  }

  /** See {@link ControlFrame#kindOf}. */
  public static Optional<Kind> kindOf(String text) {
    return kind(new Cursor(text, Unit.NONE));
  }

  /** See {@link ControlFrame#parse}. */
  public static ControlFrame parse(String text) {
    var in = new Cursor(text, Unit.NONE);
    try {
      Optional<ControlFrame> frame = read(in);
      if (frame.isEmpty() || !in.atEnd()) {
        throw notAFrame(in);
      }
      return frame.get();
    } catch (InputException e) {
      throw (in.isGeneral(e) ? notAFrame(in) : e).coded(Callout.BAD_SIZE);
    }
  }

  /** Takes a frame, if the name or symbol of a characteristic comes next. */
  static Optional<ControlFrame> read(Cursor in) {
    return kind(in).map(kind -> new FrameGrammar(in).frame(kind));
  }

  /** Takes the rest of {@code 0.05 flatness} or {@code .002 TIR A}, whose zone was read. */
  static Optional<ControlFrame> readAfter(Figure zone, boolean diametral, Cursor in) {
    return in.take(Kind.class)
        .map(
            kind -> {
              var grammar = new FrameGrammar(in);
              grammar.zone = zone;
              grammar.diametral = diametral;
              return grammar.rest(kind);
            });
  }

  static InputException notAFrame(Cursor in) {
    return in.refusal(
        "is not a geometric tolerance.",
        "Write the characteristic, the zone, MMC or LMC if any, and up to three datums, like"
            + " position Ø0.2 MMC A B C or flatness 0.05.");
  }

  private static Optional<Kind> kind(Cursor in) {
    int start = in.position();
    takeBars(in);
    Optional<Kind> kind = in.take(Kind.class);
    if (kind.isEmpty()) {
      in.moveTo(start);
    } else {
      // A symbol may be followed by its name.
      int end = in.position();
      in.moveTo(in.take(Kind.class).equals(kind) ? in.position() : end);
    }
    return kind;
  }

  private static boolean takeBars(Cursor in) {
    boolean found = false;
    while (in.takeAny("|[]")) {
      found = true;
    }
    return found;
  }

  private ControlFrame frame(Kind kind) {
    takeBars(in);
    in.takeAny(":=");
    if (Bounds.before(in).orElse(Bounds.UPPER) != Bounds.UPPER) {
      throw notAFrame(in);
    }
    diametral = in.take(Term.DIAMETER);
    if (in.take(Term.SPHERICAL_DIAMETER)) {
      others.add("SØ");
    }
    if (in.atFigure()) {
      zone = figure();
      diametral |= in.take(Term.DIAMETER);
    }
    return rest(kind);
  }

  private ControlFrame rest(Kind kind) {
    if (zone != null && zone.scale() != Scale.NONE && !unit().isLength()) {
      throw notAFrame(in);
    }
    boolean more = true;
    while (more) {
      more = condition() || disposition(kind) || projectedZone() || otherSymbol();
    }
    datums();
    return new ControlFrame(
        kind,
        zone == null ? OptionalDouble.empty() : OptionalDouble.of(zone.value()),
        unit(),
        diametral,
        modifier == null ? Modifier.NONE : modifier,
        offset == null ? 0 : offset,
        projection == null ? OptionalDouble.empty() : OptionalDouble.of(projection),
        others,
        datums);
  }

  private Unit unit() {
    return zone == null ? Unit.NONE : zone.scale().unit();
  }

  private boolean condition() {
    if (modifier != null) {
      return false;
    }
    int start = in.position();
    // After a bar, only a bare letter could be a datum.
    modifier = modifier(!takeBars(in)).orElse(null);
    if (modifier == null) {
      in.moveTo(start);
    }
    return modifier != null;
  }

  private Optional<Modifier> modifier(boolean bareLetter) {
    if (in.take(Term.MAXIMUM_MATERIAL)) {
      return Optional.of(Modifier.MAXIMUM_MATERIAL);
    }
    if (in.take(Term.LEAST_MATERIAL)) {
      return Optional.of(Modifier.LEAST_MATERIAL);
    }
    if (in.take(Term.REGARDLESS)) {
      return Optional.of(Modifier.NONE);
    }
    return bareLetter
        ? in.take(Parts.LETTER_MODIFIER).map(letter -> modifierOf(letter.group()))
        : Optional.empty();
  }

  private static Modifier modifierOf(String text) {
    return text.endsWith("M") ? Modifier.MAXIMUM_MATERIAL : Modifier.LEAST_MATERIAL;
  }

  /** ASME's U gives the part of the zone outside the material, and ISO's UZ its middle. */
  private boolean disposition(Kind kind) {
    boolean middle = in.take(Parts.OFFSET).isPresent();
    if (!middle && in.take(Parts.OUTSIDE).isEmpty()) {
      return false;
    }
    if (zone == null
        || offset != null
        || kind != Kind.SURFACE_PROFILE && kind != Kind.LINE_PROFILE) {
      throw in.refusal(
          "has U or UZ, which belongs once after the zone of a profile.",
          "Write it like profile 0.4 U 0.1 A or profile 0.4 UZ -0.1 A.");
    }
    double value = length();
    if (!middle && (value < 0 || value > zone.value())) {
      throw in.refusal(
          "puts a part of its zone outside the material that is not between zero and the zone.",
          "Write the whole zone first, and after U the part outside, like profile 0.4 U 0.1 A.");
    }
    offset = middle ? value : Numbers.sum(value, -zone.value() / 2);
    return true;
  }

  private boolean projectedZone() {
    if (projection != null || in.take(Parts.PROJECTED).isEmpty()) {
      return false;
    }
    if (in.atFigure()) {
      projection = length();
    } else {
      others.add("(P)");
    }
    return true;
  }

  /** A figure with its unit. A single letter is no unit here: N and G are datums. */
  private Figure figure() {
    Figure number = figures.number();
    char next = in.peek();
    boolean letter = Cursor.isLatin(next) && !Cursor.isLatin(in.at(in.position() + 1));
    return letter ? number : figures.withScale(number);
  }

  private double length() {
    Figure figure = figure();
    if (figure.scale() != Scale.NONE && (zone == null || zone.scale() == Scale.NONE)) {
      if (zone == null || !figure.scale().unit().isLength() || figure.scale().isFine()) {
        throw notAFrame(in);
      }
      zone = zone.orIn(figure.scale());
    }
    return zone == null ? figure.value() : figure.orIn(zone.scale()).in(unit());
  }

  private boolean otherSymbol() {
    int start = in.position();
    if (in.take(Term.FRAME_SYMBOL) || zone != null && in.take(Parts.PER_LENGTH).isPresent()) {
      others.add(in.since(start));
      return true;
    }
    return in.take(Term.AT_MOST) || in.take(Term.AT_MOST_AFTER) || takeIndicatorReading();
  }

  /** The TIR of {@code run-out .002 TIR} says nothing new. */
  private boolean takeIndicatorReading() {
    int start = in.position();
    boolean found = in.take(Kind.class).filter(Kind.CIRCULAR_RUNOUT::equals).isPresent();
    if (!found) {
      in.moveTo(start);
    }
    return found;
  }

  private void datums() {
    boolean lead = true;
    while (lead) {
      lead = in.take(Term.DATUM_LEAD);
    }
    while (true) {
      boolean barred = takeBars(in);
      int start = in.position();
      in.takeAny(",/");
      Optional<String> label =
          isRemarkAhead() ? Optional.empty() : in.take(Parts.DATUM).map(found -> found.group());
      if (label.isEmpty()) {
        in.moveTo(start);
        break;
      }
      datums.add(datum(label.get(), barred));
    }
    if (datums.size() > MOST_DATUMS) {
      throw notAFrame(in);
    }
  }

  /** Two capitals are a datum even if they spell a remark, but "EQ SP" is none. */
  private boolean isRemarkAhead() {
    int start = in.position();
    boolean found = in.take(Term.REMARK) && in.since(start).length() > 2;
    in.moveTo(start);
    return found;
  }

  private Datum datum(String label, boolean barred) {
    if (!barred && Parts.JOINED_MODIFIER.matcher(label).matches()) {
      return new Datum(label.substring(0, 1), modifierOf(label));
    }
    int start = in.position();
    boolean bar = takeBars(in);
    if (!bar) {
      in.takeAny(",/");
    }
    Optional<Modifier> own = modifier(!bar);
    if (own.isEmpty()) {
      in.moveTo(start);
    }
    return new Datum(label, own.orElse(Modifier.NONE));
  }
}
