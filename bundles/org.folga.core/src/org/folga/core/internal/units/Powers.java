package org.folga.core.internal.units;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.folga.core.Numbers;

/**
 * A unit as a product of powers of simple ones.
 *
 * @param exponents none of which is zero, in the order written
 */
public record Powers(Map<Symbol, Double> exponents) {

  /** The unit of a plain number. */
  public static final Powers ONE = new Powers(Map.of());

  static Powers of(Symbol symbol) {
    return new Powers(Map.of(symbol, 1.0));
  }

  Powers times(Powers other, double exponent) {
    Map<Symbol, Double> product = new LinkedHashMap<>(exponents);
    other.exponents.forEach((symbol, n) -> product.merge(symbol, n * exponent, Double::sum));
    product.values().removeIf(n -> Math.abs(n) < 1e-9);
    return new Powers(Collections.unmodifiableMap(product));
  }

  /** This unit with another in place of one of its symbols. */
  Powers replacing(Symbol symbol, Powers other) {
    double exponent = exponents.get(symbol);
    return times(of(symbol), -exponent).times(other, exponent);
  }

  /** How many coherent SI units it is. */
  public double size() {
    double size = 1;
    for (Map.Entry<Symbol, Double> each : exponents.entrySet()) {
      size *= Math.pow(each.getKey().size(), each.getValue());
    }
    return size;
  }

  /** The factor that turns a value in this unit into one in another, without binary noise. */
  public double factorTo(Powers other) {
    double factor = times(other, -1).size();
    double tidy = Double.parseDouble(String.format(Locale.ROOT, "%.9e", factor));
    return Math.abs(tidy / factor - 1) < 1e-14 ? tidy : factor;
  }

  /** The exponent of each base quantity, of which the angle is one. */
  public Map<String, Double> kind() {
    Map<String, Double> kind = new HashMap<>();
    exponents.forEach(
        (symbol, n) -> symbol.kind().forEach((base, m) -> kind.merge(base, n * m, Double::sum)));
    kind.values().removeIf(n -> Math.abs(n) < 1e-9);
    return kind;
  }

  /** Whether both can be added. An angle counts as a number, since radius × angle is a length. */
  boolean isLike(Powers other) {
    return times(other, -1).kind().keySet().stream().allMatch(Symbol.ANGLE::equals);
  }

  /** Whether it measures lengths. */
  public boolean isLength() {
    return kind().equals(Symbol.LENGTH);
  }

  /** Whether it measures angles. */
  public boolean isAngle() {
    return kind().equals(Symbol.RADIAN.kind());
  }

  /** Whether one counts from 0 °F and the other from 0 °C. */
  public boolean hasOtherZeroThan(Powers other) {
    return List.of(this, other).containsAll(List.of(of(Symbol.FAHRENHEIT), of(Symbol.CELSIUS)));
  }

  boolean has(Symbol symbol) {
    return exponents.getOrDefault(symbol, 0.0) == 1;
  }

  /** Its symbol, if it is a simple unit. */
  Optional<Symbol> single() {
    return exponents.keySet().stream().filter(each -> exponents.size() == 1 && has(each)).findAny();
  }

  /** As it is written: {@code N/mm²}. */
  public String text() {
    List<String> above = names(1);
    List<String> below = names(-1);
    if (below.isEmpty()) {
      return String.join("·", above);
    }
    String divisor = String.join("·", below);
    return (above.isEmpty() ? "1" : String.join("·", above))
        + (below.size() == 1 ? "/" + divisor : "/(" + divisor + ")");
  }

  private List<String> names(int sign) {
    return exponents.entrySet().stream()
        .filter(each -> each.getValue() * sign > 0)
        .map(
            each ->
                (each.getKey().equals(Symbol.ASKED_DEGREE) ? "°" : each.getKey().name())
                    + raised(each.getValue() * sign))
        .toList();
  }

  private static String raised(double exponent) {
    return Map.of(1.0, "", 2.0, "²", 3.0, "³")
        .getOrDefault(exponent, "^" + Numbers.plain(exponent));
  }
}
