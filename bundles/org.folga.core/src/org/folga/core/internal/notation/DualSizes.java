package org.folga.core.internal.notation;

import org.folga.core.TypedSize;
import org.folga.core.Unit;

/** Reads a size that is repeated in the other unit: {@code 25.4 ±0.1 [1.000 ±.004]}. */
final class DualSizes {

  /** How far the rounding of the second size may take it from the first. */
  private static final double ROUNDING = 0.03;

  private DualSizes() {}

  /**
   * The first size, which is the one that holds, in the unit that a repetition shows it to have.
   */
  static TypedSize resolved(TypedSize size, Cursor in) {
    if (!in.take('[')) {
      return size;
    }
    in.take(Term.DIAMETER);
    TypedSize repeated = new SizeGrammar(in).size();
    Unit unit = size.nominal() > repeated.nominal() ? Unit.MILLIMETRE : Unit.INCH;
    Unit other = unit == Unit.INCH ? Unit.MILLIMETRE : Unit.INCH;
    double ratio = other.convert(repeated.nominal(), unit) / size.nominal();
    boolean agrees =
        Math.abs(ratio - 1) <= ROUNDING
            && size.unit().or(unit) == unit
            && repeated.unit().or(other) == other;
    // A tolerance that stands only in the brackets would be lost.
    boolean loses = size instanceof TypedSize.Bare && !(repeated instanceof TypedSize.Bare);
    if (!in.take(']') || !agrees || loses) {
      throw in.notASize();
    }
    if (size instanceof TypedSize.Toleranced given) {
      return new TypedSize.Toleranced(given.size(), unit);
    }
    return size instanceof TypedSize.Classed classed
        ? classed.at(size.nominal(), unit)
        : new TypedSize.Bare(size.nominal(), unit);
  }
}
