package org.folga.core.internal.units;

import java.util.Map;

/**
 * A simple unit, such as mm or kN.
 *
 * @param name how it is written
 * @param size how many coherent SI units it is
 * @param kind the exponent of each base quantity; none for a ratio such as per cent
 */
public record Symbol(String name, double size, Map<String, Double> kind) {

  static final String ANGLE = "angle";
  static final Map<String, Double> LENGTH = Map.of("length", 1.0);
  static final Map<String, Double> TEMPERATURE = Map.of("temperature", 1.0);

  static final Symbol MILLIMETRE = new Symbol("mm", 1e-3, LENGTH);
  static final Symbol RADIAN = new Symbol("rad", 1, Map.of(ANGLE, 1.0));
  static final Symbol DEGREE = new Symbol("°", Math.PI / 180, RADIAN.kind);

  /** Degrees that a formula asked for, as with {@code asind}. They never become radians unasked. */
  static final Symbol ASKED_DEGREE = new Symbol("deg", DEGREE.size, RADIAN.kind);

  static final Symbol KELVIN = new Symbol("K", 1, TEMPERATURE);
  static final Symbol CELSIUS = new Symbol("°C", 1, TEMPERATURE);
  static final Symbol FAHRENHEIT = new Symbol("°F", 5.0 / 9, TEMPERATURE);

  boolean isAngle() {
    return kind.equals(RADIAN.kind);
  }

  boolean isLength() {
    return kind.equals(LENGTH);
  }

  boolean isRatio() {
    return kind.isEmpty();
  }
}
