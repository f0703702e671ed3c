package org.folga.core.internal.notation;

import org.folga.core.Numbers;
import org.folga.core.Unit;

/**
 * A number as it was typed, with what follows it.
 *
 * @param signed whether a sign stood before it
 * @param digits its text, without sign or unit
 */
record Figure(double number, Scale scale, boolean signed, String digits) {

  static final Figure ZERO = new Figure(0, Scale.NONE, false, "0");

  /** The value in the unit of its own scale. */
  double value() {
    return in(Unit.NONE);
  }

  /** The value in a unit, without the noise of binary arithmetic. */
  double in(Unit target) {
    double value = scale.unit().convert(number / scale.parts(), target);
    return value == number ? value : rounded(value);
  }

  static double rounded(double value) {
    return Numbers.parse(Numbers.plain(value));
  }

  /** This figure, in a given scale if it has none of its own. */
  Figure orIn(Scale fallback) {
    return scale == Scale.NONE ? new Figure(number, fallback, signed, digits) : this;
  }

  Figure negated() {
    return new Figure(0 - number, scale, true, digits);
  }

  boolean isFraction() {
    return digits.indexOf('/') >= 0;
  }

  /** Whether it was typed as a whole number. */
  boolean isWhole() {
    return decimals() == 0 && !isFraction() && number == Math.rint(number);
  }

  /** How many digits follow the decimal mark. */
  int decimals() {
    int mark = Math.max(digits.indexOf('.'), digits.indexOf(','));
    return mark < 0 ? 0 : digits.length() - mark - 1;
  }
}
