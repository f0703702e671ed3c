package org.folga.core.internal;

import org.apache.commons.math3.special.Erf;

/** What one step of a formula does, to numbers and to intervals. Unary steps ignore {@code b}. */
public enum Operation {
  CONSTANT,
  VARIABLE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  ATAN2,
  HYPOT,
  ABS,
  SIGN,
  SQRT,
  CBRT,
  EXP,
  LN,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  TANH,
  ERF,
  FLOOR,
  ROUND;

  double apply(double a, double b) {
    return switch (this) {
      case CONSTANT, VARIABLE -> a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> Math.atan2(a, b);
      case HYPOT -> Math.sqrt(a * a + b * b);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case EXP -> Math.exp(a);
      case LN -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case TANH -> Math.tanh(a);
      case ERF -> Double.isNaN(a) ? a : Erf.erf(a);
      case FLOOR -> Math.floor(a + slack(a)) + 0.0;
      case ROUND -> Math.copySign(Math.floor(Math.abs(a) + 0.5 + slack(a)), a) + 0.0;
    };
  }

  Interval apply(Interval a, Interval b) {
    if (a.isEmpty() || b.isEmpty()) {
      return Interval.EMPTY;
    }
    Interval result =
        switch (this) {
          case CONSTANT, VARIABLE -> a;
          case ADD -> a.plus(b);
          case SUBTRACT -> a.minus(b);
          case MULTIPLY -> a.times(b);
          case DIVIDE -> MULTIPLY.apply(a, b.reciprocal());
          case POWER -> a.power(b);
          case MIN, MAX -> Interval.between(apply(a.low(), b.low()), apply(a.high(), b.high()));
          case HYPOT ->
              Interval.between(
                  apply(a.abs().low(), b.abs().low()), apply(a.magnitude(), b.magnitude()));
          case ATAN2 -> a.angle(b);
          case ABS -> a.abs();
          case SIN -> a.wave(Math::sin, Math.PI / 2);
          case COS -> a.wave(Math::cos, 0);
          case TAN -> a.tangent();
          case SQRT, LN -> a.map(x -> apply(x, x), 0, Double.POSITIVE_INFINITY);
          case ASIN, ACOS -> a.map(x -> apply(x, x), -1, 1);
          case SIGN, CBRT, EXP, ATAN, TANH, ERF -> a.map(x -> apply(x, x));
          case FLOOR, ROUND -> a.staircase(x -> apply(x, x));
        };
    return result.regularIf(a.regular() && b.regular());
  }

  /** In binary, 0.3 / 0.1 is just below 3, and must still be rounded down to 3. */
  private static double slack(double a) {
    return Double.isFinite(a) ? 1e-9 : 0;
  }
}
