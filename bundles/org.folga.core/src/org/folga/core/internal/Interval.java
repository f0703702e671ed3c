package org.folga.core.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * A range that encloses every value of an expression over a box (Moore's interval arithmetic). Ends
 * are not rounded outwards: the error is some units in the last place, far below the accuracy that
 * {@link ExtremeSearch} claims.
 *
 * @param low the lower bound, or NaN if the expression is defined nowhere in the box
 * @param high the upper bound, likewise
 * @param regular whether the expression is sure to be defined and continuous in all the box
 */
record Interval(double low, double high, boolean regular) {

  static final Interval EMPTY = new Interval(Double.NaN, Double.NaN, false);
  static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  static Interval of(double value) {
    return new Interval(value, value, true);
  }

  static Interval between(double one, double other) {
    if (Double.isNaN(one) || Double.isNaN(other)) {
      return ALL;
    }
    return new Interval(Math.min(one, other), Math.max(one, other), Double.isFinite(one - other));
  }

  boolean isEmpty() {
    return Double.isNaN(low);
  }

  boolean contains(double value) {
    return low <= value && value <= high;
  }

  double width() {
    return high - low;
  }

  double middle() {
    return low / 2 + high / 2;
  }

  double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  Interval regularIf(boolean condition) {
    return condition || !regular ? this : new Interval(low, high, false);
  }

  Interval plus(Interval other) {
    return between(low + other.low, high + other.high);
  }

  Interval minus(Interval other) {
    return between(low - other.high, high - other.low);
  }

  Interval times(Interval other) {
    return between(product(low, other.low), product(low, other.high))
        .hull(between(product(high, other.low), product(high, other.high)));
  }

  Interval reciprocal() {
    if (low < 0 && high > 0) {
      return ALL;
    }
    if (low == 0 && high == 0) {
      return EMPTY;
    }
    return between(1 / (low == 0 ? 0.0 : low), 1 / (high == 0 ? -0.0 : high));
  }

  Interval abs() {
    return contains(0) ? between(0, magnitude()) : map(Math::abs);
  }

  Interval hull(Interval other) {
    return between(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** The image under a monotonic function. */
  Interval map(DoubleUnaryOperator function) {
    return between(function.applyAsDouble(low), function.applyAsDouble(high));
  }

  /** The image under a monotonic function that is defined only on {@code from..to}. */
  Interval map(DoubleUnaryOperator function, double from, double to) {
    if (high < from || low > to) {
      return EMPTY;
    }
    return between(Math.max(low, from), Math.min(high, to))
        .map(function)
        .regularIf(low >= from && high <= to);
  }

  /** The image under a rising function that is constant between its jumps. */
  Interval staircase(DoubleUnaryOperator function) {
    Interval image = map(function);
    return image.regularIf(image.width() == 0);
  }

  Interval power(Interval exponent) {
    double n = exponent.low;
    if (exponent.width() > 0) {
      Interval logarithm = map(Math::log, 0, Double.POSITIVE_INFINITY);
      return low < 0 ? ALL : logarithm.times(exponent).map(Math::exp).regularIf(low > 0);
    }
    if (n != Math.rint(n)) {
      return map(x -> Math.pow(x, n), 0, Double.POSITIVE_INFINITY);
    }
    Interval positive = (n % 2 == 0 ? abs() : this).map(x -> Math.pow(x, Math.abs(n)));
    return n < 0 ? positive.reciprocal() : positive;
  }

  /** The image under a wave between -1 and 1 that has a crest at the given angle. */
  Interval wave(DoubleUnaryOperator function, double crest) {
    if (!(width() < 2 * Math.PI)) {
      return between(-1, 1);
    }
    Interval ends = map(function);
    return between(
        holds(crest + Math.PI, 2 * Math.PI) ? -1 : ends.low,
        holds(crest, 2 * Math.PI) ? 1 : ends.high);
  }

  Interval tangent() {
    return holds(Math.PI / 2, Math.PI) ? ALL : map(Math::tan);
  }

  /** The angle of a point whose ordinate lies in this interval. */
  Interval angle(Interval x) {
    if (x.low <= 0 && contains(0)) {
      return between(-Math.PI, Math.PI).regularIf(false);
    }
    return map(y -> Math.atan2(y, x.low)).hull(map(y -> Math.atan2(y, x.high)));
  }

  private boolean holds(double phase, double period) {
    return phase + period * Math.ceil((low - phase) / period) <= high;
  }

  /** In bounds, zero times infinity is zero. */
  private static double product(double one, double other) {
    return one == 0 || other == 0 ? 0 : one * other;
  }
}
