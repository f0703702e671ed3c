package org.folga.core.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.folga.core.Callout.Marks;
import org.folga.core.TypedSize;

/** Gathers what stands around the figures of a callout: its count, its prefix and its remarks. */
final class MarksReader {

  private static final int COUNT_DIGITS = 4;
  private static final Map<Term, String> PREFIXES =
      Map.of(
          Term.DIAMETER, "Ø",
          Term.RADIUS, "R",
          Term.SPHERICAL_RADIUS, "SR",
          Term.SPHERICAL_DIAMETER, "SØ",
          Term.SQUARE, "□",
          Term.CHAMFER, "C");

  private final Cursor in;
  private final List<String> remarks = new ArrayList<>();
  private int count;
  private String prefix = "";
  private boolean reference;
  private boolean basic;
  private boolean depthHasLimits;

  MarksReader(Cursor in) {
    this.in = in;
  }

  Marks marks() {
    return count == 0 && prefix.isEmpty() && remarks.isEmpty()
        ? Marks.NONE
        : new Marks(Math.max(1, count), prefix, remarks);
  }

  boolean hasPrefix() {
    return !prefix.isEmpty();
  }

  boolean isReference() {
    return reference;
  }

  boolean isBasic() {
    return basic;
  }

  /** Whether a remark gave a depth with limits of its own. */
  boolean depthHasLimits() {
    return depthHasLimits;
  }

  /** Whether a count such as {@code 2 PLACES} or {@code - 4X} comes next. */
  static boolean isCountAhead(Cursor in) {
    int start = in.position();
    in.takeAny("-,");
    boolean found = new MarksReader(in).trailingCount();
    in.moveTo(start);
    return found;
  }

  /** Takes {@code 4X}, {@code (4X)}, {@code 2 PLACES}, or the {@code 2-} of {@code 2-Ø6}. */
  boolean leadingCount() {
    int start = in.position();
    boolean bracket = in.take('(');
    int number = wholeNumber();
    int end = in.position();
    // "20 x6" has the tolerance class x6.
    boolean isClass = in.at(end) == ' ' && Cursor.isDigit(in.at(end + 2));
    boolean found =
        number > 0 && (!isClass && in.takeAny("xX*") || in.take(Term.PLACES) || takeDash());
    if (found && (!bracket || in.take(')')) && !in.atEnd()) {
      count = number;
      return true;
    }
    in.moveTo(start);
    return false;
  }

  private boolean takeDash() {
    return in.take('-') && "ØRSCM□".indexOf(in.peek()) >= 0;
  }

  private int wholeNumber() {
    in.peek();
    int start = in.position();
    int end = in.afterDigits(start);
    if (end == start || end - start > COUNT_DIGITS) {
      return 0;
    }
    in.moveTo(end);
    return Integer.parseInt(in.between(start, end));
  }

  /** Takes the prefixes and words that may stand before the figures. */
  void before() {
    while (!in.atFigure() && (prefix() || status() || remark(Term.HOLE_FORM))) {
      in.takeAny(":=");
    }
  }

  private boolean prefix() {
    if (hasPrefix()) {
      return false;
    }
    int start = in.position();
    if (in.take('C') && in.atFigure()) {
      prefix = "C";
      return true;
    }
    in.moveTo(start);
    Term term = in.take(Term.class).orElse(Term.REMARK);
    prefix = term == Term.DEPTH ? "↧" : PREFIXES.getOrDefault(term, "");
    if (!hasPrefix()) {
      in.moveTo(start);
    }
    return hasPrefix();
  }

  private boolean status() {
    if (in.take(Term.REFERENCE)) {
      reference = true;
      return true;
    }
    boolean found = in.take(Term.BASIC);
    basic |= found;
    return found;
  }

  /** Takes all the remarks that follow the figures. */
  void after() {
    while (!in.atEnd()) {
      int start = in.position();
      in.takeAny(",;-");
      if (!one() && !(in.take('(') && one() && in.take(')'))) {
        in.moveTo(start);
        return;
      }
    }
  }

  private boolean one() {
    return remark(Term.REMARK)
        || remark(Term.HOLE_FORM)
        || status()
        || depth()
        || trailingCount()
        || prefix();
  }

  private boolean remark(Term term) {
    int start = in.position();
    boolean found = in.take(term);
    if (found) {
      remarks.add(in.since(start));
    }
    return found;
  }

  /** {@code 4X} or {@code 2 PLACES}. */
  private boolean trailingCount() {
    int start = in.position();
    int number = wholeNumber();
    boolean found = number > 0 && (in.take(Term.PLACES) || in.takeAny("xX") && !in.atFigure());
    if (found && count == 0) {
      count = number;
      return true;
    }
    in.moveTo(start);
    return false;
  }

  /** {@code ↧10}, {@code x 10 DEEP} or {@code 10 DP}, after a diameter or a thread. */
  private boolean depth() {
    int start = in.position();
    in.takeAny("xX");
    boolean wordFirst = in.take(Term.DEPTH);
    if (in.atFigure() && !isCountAhead(in)) {
      int figures = in.position();
      boolean limited = !(new SizeGrammar(in).size() instanceof TypedSize.Bare);
      limited |= in.take(Term.AT_LEAST) || in.take(Term.AT_MOST);
      String depth = in.since(figures);
      if (wordFirst || in.take(Term.DEPTH)) {
        depthHasLimits |= limited;
        remarks.add("↧" + depth);
        return true;
      }
    }
    in.moveTo(start);
    return false;
  }
}
