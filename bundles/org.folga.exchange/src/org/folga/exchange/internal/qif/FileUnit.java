package org.folga.exchange.internal.qif;

import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.core.Words;

/**
 * A unit as a QIF file declares it: a value in SI units is (value + offset) × factor.
 *
 * @param factor not a number where the file gives no conversion, and the name implies none
 */
record FileUnit(String name, double factor, double offset) {

  /** Files print the factor of a degree to as few as six digits. */
  private static final double SAME = 1e-5;

  /** The factor of a degree Fahrenheit has nine digits, of which the last is rounded. */
  private static final int DIGITS_WITH_OFFSET = 8;

  static double factorOf(Unit unit) {
    return unit.isAngle() ? unit.convert(1, Unit.RADIAN) : unit.convert(1e-3, Unit.MILLIMETRE);
  }

  /** The first of some units that is this one. */
  Optional<Unit> among(List<Unit> units) {
    return units.stream().filter(unit -> Math.abs(factorOf(unit) / factor - 1) < SAME).findFirst();
  }

  /** This unit for the difference of two values, such as a deviation. */
  FileUnit difference() {
    return new FileUnit(name, factor, 0);
  }

  /**
   * A value of this unit in another.
   *
   * @throws InputException if the conversion is not known
   */
  double convert(double value, FileUnit target) {
    if (equals(target)) {
      return value;
    }
    if (Double.isNaN(factor / target.factor)) {
      throw new InputException(
          "The unit "
              + Words.quote(name)
              + " cannot be converted to "
              + Words.quote(target.name)
              + ".",
          "Export the limits and the values in one unit.");
    }
    if (offset == 0 && target.offset == 0) {
      return rounded(value * (factor / target.factor), 15);
    }
    return Numbers.sum(
        rounded((value + offset) * factor / target.factor, DIGITS_WITH_OFFSET), -target.offset);
  }

  private static double rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      throw new InputException("A value is too large for its unit.", "Export the QIF file again.");
    }
    return Numbers.parse(Numbers.significant(value, digits));
  }
}
