package org.folga.analysis.internal.resolve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.Part;

/** The growth of a length from the 20 °C at which ISO 1 defines it. */
final class Thermal {

  private static final double REFERENCE = 20;
  private static final double ABSOLUTE_ZERO = -273.15;

  /** In µm/(m·K). No solid has so little, so a value below it was surely typed per kelvin. */
  private static final double LEAST_EXPANSION = 1e-3;

  private Thermal() {}

  /** That of a dimension, or of its part, or else the working temperature. */
  static double temperature(Dimension dimension, double working) {
    return ownOrParts(dimension, dimension.getTemperature(), Part::getTemperature).orElse(working);
  }

  /** The factor by which a dimension has grown in a chain at the given working temperature. */
  static double growth(Dimension dimension, double working, Scope scope) {
    if (scope.unit(dimension).isAngle()) {
      return 1;
    }
    double temperature = temperature(dimension, working);
    check(temperature, dimension);
    Optional<Double> expansion =
        ownOrParts(dimension, dimension.getExpansion(), Part::getExpansion);
    if (expansion.isEmpty() && temperature != REFERENCE) {
      scope.remark(
          Problem.warning(
                  Elements.location(dimension),
                  "It works at "
                      + Numbers.plain(temperature)
                      + " °C but has no coefficient of expansion, so it does not grow.",
                  "Give it or its part one, in µm/(m·K); steel has 11.5.")
              .coded("no-expansion"));
    }
    Elements.part(dimension).ifPresent(part -> noteOverride(dimension, part, scope));
    double coefficient = expansion.orElse(0.0);
    if (coefficient != 0 && Math.abs(coefficient) < LEAST_EXPANSION) {
      throw new InputException(
          Elements.location(dimension),
          "Its coefficient of expansion is " + Numbers.plain(coefficient) + " µm/(m·K).",
          "Write 11.5 for 11.5e-6 per kelvin.");
    }
    return 1 + coefficient * 1e-6 * (temperature - REFERENCE);
  }

  /** Whoever changes a part's value expects its dimensions to follow. */
  private static void noteOverride(Dimension dimension, Part part, Scope scope) {
    noteOverride(dimension, "expansion", dimension.getExpansion(), part.getExpansion(), scope);
    noteOverride(
        dimension, "temperature", dimension.getTemperature(), part.getTemperature(), scope);
  }

  private static void noteOverride(
      Dimension dimension, String what, Double own, Double ofPart, Scope scope) {
    if (own != null && ofPart != null && !own.equals(ofPart)) {
      scope.remark(
          Problem.warning(
                  Elements.location(dimension),
                  "Its own %s, %s, is used, and not the %s of %s."
                      .formatted(
                          what,
                          Numbers.plain(own),
                          Numbers.plain(ofPart),
                          Elements.describe(Elements.part(dimension).orElseThrow())),
                  "Clear the dimension's %s to use that of the part.".formatted(what))
              .coded("own-" + what));
    }
  }

  /** Says that the lengths which a hot formula has as numbers stay as they are. */
  static void noteTypedLengths(Chain chain, List<Double> lengths, double working, Scope scope) {
    if (!lengths.isEmpty() && working != REFERENCE) {
      List<String> numbers =
          lengths.stream().map(length -> Numbers.significant(length, 6)).toList();
      scope.remark(
          new Problem(
              Problem.Severity.NOTE,
              Elements.location(chain),
              "Numbers in its formula do not grow at %s °C: %s."
                  .formatted(Numbers.plain(working), Words.list(numbers)),
              "If one is a length of a part, add it as a dimension such as %s ±0 with that part's expansion, and write its name in the formula."
                  .formatted(numbers.get(0)),
              "typed-length"));
    }
  }

  /** Refuses a temperature that cannot be. */
  static void check(double temperature, Element owner) {
    if (!(temperature >= ABSOLUTE_ZERO)) {
      throw new InputException(
          Elements.location(owner),
          "Its temperature, " + Numbers.plain(temperature) + " °C, is below absolute zero.",
          "Give it in degrees Celsius.");
    }
  }

  private static Optional<Double> ownOrParts(
      Dimension dimension, Double own, Function<Part, Double> ofPart) {
    return Optional.ofNullable(own).or(() -> Elements.part(dimension).map(ofPart));
  }
}
