package org.folga.exchange.internal.readings;

import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.exchange.internal.table.Amount;

/**
 * What a table asks of a characteristic.
 *
 * @param unit the unit of its figures, or none
 * @param nominal null if none is stated
 * @param limits on one side, both or neither
 * @param kind what sort of requirement it is
 * @param count how many features it applies to, as in {@code 4X}
 * @param otherUnit a unit that is neither a length nor an angle, as typed; or else empty
 */
record Statement(Unit unit, Double nominal, Limits limits, Kind kind, int count, String otherUnit) {

  static final Statement NONE = of(Unit.NONE, null, Limits.NONE);

  /** The sorts of requirement. */
  enum Kind {
    SIZE,
    /** A geometric tolerance. */
    ZONE,
    /** One that a material condition may widen. */
    ZONE_WITH_BONUS,
    FINISH,
    /** A finish whose readings are in microinches. */
    FINISH_IN_MICROINCHES,
    /** A basic or a reference size. */
    FOR_INFORMATION,
    /** A thread or a note in words, which is judged as good or bad. */
    ATTRIBUTE
  }

  /** A plain size. */
  static Statement of(Unit unit, Double nominal, Limits limits) {
    return new Statement(unit, nominal, limits, Kind.SIZE, 1, "");
  }

  boolean isEmpty() {
    return nominal == null && !limits.isStated() && kind == Kind.SIZE;
  }

  boolean isZone() {
    return kind == Kind.ZONE || kind == Kind.ZONE_WITH_BONUS;
  }

  boolean isFinish() {
    return kind == Kind.FINISH || kind == Kind.FINISH_IN_MICROINCHES;
  }

  /** Whether this and another statement cannot be of one feature. */
  boolean isOfAnotherFeature(Statement other) {
    if (isEmpty() || other.isEmpty() || unit.isAngle() != other.unit.isAngle()) {
      return !isEmpty() && !other.isEmpty();
    }
    Statement alike = other.in(unit);
    return nominal != null && alike.nominal != null && !nominal.equals(alike.nominal)
        || limits.min() > alike.limits.max()
        || limits.max() < alike.limits.min();
  }

  /** This statement in another unit; unchanged where either is none. */
  Statement in(Unit target) {
    return new Statement(
        target,
        nominal == null ? null : Double.valueOf(convert(nominal, target)),
        new Limits(convert(limits.min(), target), convert(limits.max(), target)),
        kind,
        count,
        otherUnit);
  }

  private double convert(double value, Unit target) {
    return Double.isFinite(value) ? new Amount(value, unit).in(target) : value;
  }
}
