package org.folga.core;

import java.util.List;
import java.util.function.Function;
import org.folga.core.internal.units.Quantities;

/**
 * A formula whose inputs have units, and the unit of its result. Chains and uncertainty budgets
 * read their formulas through it.
 *
 * <ul>
 *   <li>Like quantities are converted: 40 mm + 3 µm is 40.003 mm, and 2 % is 0.02.
 *   <li>An angle is taken in its stated unit: {@code sin(tilt)} and {@code sind(tilt)} are the
 *       same.
 *   <li>A formula that converts by hand is not converted twice: {@code radians(tilt)}, {@code
 *       tilt*pi/180}, {@code drift/1000}, {@code x*25.4}, {@code share/100}, {@code (t - 32)/1.8}.
 *   <li>A sum of unlike quantities is refused, and so is one of °F and °C. A term that a typed
 *       number multiplies is never refused, since that number may be a lever or a coefficient.
 *   <li>A number that is added to a length is in the unit of lengths. Beside any other quantity it
 *       is in that quantity's unit, unless it is a multiple of pi, or the 1 of {@code 1 + share}.
 * </ul>
 *
 * @param formula takes each input in that input's own unit, and gives the result in {@code unit},
 *     so its derivatives are the sensitivities. Its variables are those of {@link Formula#parse}
 * @param unit the unit of the result; unstated if it is a plain number or cannot be told
 * @param notes how the formula was understood, without a place
 * @param typedLengths the numbers that it adds to lengths, or to inputs that state no unit
 */
public record UnitFormula(
    Formula formula, QuantityUnit unit, List<Problem> notes, List<Double> typedLengths) {

  /** Keeps its own copies of the lists. */
  public UnitFormula {
    notes = List.copyOf(notes);
    typedLengths = List.copyOf(typedLengths);
  }

  /** A formula that adds no numbers to lengths. */
  public UnitFormula(Formula formula, QuantityUnit unit, List<Problem> notes) {
    this(formula, unit, notes, List.of());
  }

  /**
   * Reads a formula and writes the conversions into it.
   *
   * @param unitOf the unit of the input of a given name, which may be unstated
   * @param lengths the unit of lengths that state none, and of numbers added to lengths. If it is
   *     unstated: the only one that the inputs use, failing that the result's, failing that mm
   * @param result the unit wanted; if it is unstated, it is worked out
   * @throws InputException for a fault in the text, or with the code {@code unlike-quantities}
   */
  public static UnitFormula parse(
      String text,
      Function<String, QuantityUnit> unitOf,
      QuantityUnit lengths,
      QuantityUnit result) {
    Quantities.Converted converted =
        Quantities.convert(
            text, name -> unitOf.apply(name).powers(), lengths.powers(), result.powers());
    return new UnitFormula(
        new Formula(converted.tape()),
        result.isStated() ? result : converted.unit().map(QuantityUnit::of).orElse(result),
        converted.notes(),
        converted.typedLengths());
  }
}
