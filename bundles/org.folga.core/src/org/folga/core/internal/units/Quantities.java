package org.folga.core.internal.units;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.internal.FormulaParser;
import org.folga.core.internal.Functions;
import org.folga.core.internal.Meaning;
import org.folga.core.internal.Operation;
import org.folga.core.internal.PlainNumbers;
import org.folga.core.internal.Recorder;
import org.folga.core.internal.Tape;
import org.folga.core.internal.Token;
import org.folga.core.internal.units.Part.Knowledge;

/** Records a formula whose inputs have units, with the conversions that it needs. */
public final class Quantities implements Meaning<Part> {

  private static final int MOST_FACTORS = 16;

  private final Recorder out = new Recorder();
  private final Function<String, Optional<Powers>> inputs;
  private final Conversions conversions;
  private final Sums sums;

  /**
   * A formula with its conversions.
   *
   * @param tape takes each input in its own unit
   * @param unit that of the result, if it can be told
   * @param notes how the formula was understood
   * @param typedLengths the numbers that it adds to lengths
   */
  public record Converted(
      Tape tape, Optional<Powers> unit, List<Problem> notes, List<Double> typedLengths) {}

  private Quantities(
      Function<String, Optional<Powers>> inputs, Symbol length, boolean givesLength) {
    this.inputs = inputs;
    conversions = new Conversions(out, length);
    sums = new Sums(out, conversions, givesLength);
  }

  /** See {@link org.folga.core.UnitFormula#parse}. */
  public static Converted convert(
      String text,
      Function<String, Optional<Powers>> inputs,
      Optional<Powers> lengths,
      Optional<Powers> result) {
    List<Symbol> used =
        FormulaParser.parse(text).variables().stream()
            .flatMap(name -> inputs.apply(name).stream())
            .flatMap(unit -> unit.exponents().keySet().stream())
            .filter(Symbol::isLength)
            .distinct()
            .toList();
    Symbol length =
        lengths
            .flatMap(Powers::single)
            .filter(Symbol::isLength)
            .or(() -> used.stream().filter(only -> used.size() == 1).findAny())
            .or(() -> result.flatMap(Powers::single).filter(Symbol::isLength))
            .orElse(Symbol.MILLIMETRE);
    var meaning = new Quantities(inputs, length, result.filter(Powers::isLength).isPresent());
    Part whole = FormulaParser.parse(text, meaning);
    Part done =
        result.isPresent() ? meaning.in(whole, result.get(), length) : meaning.natural(whole);
    return new Converted(
        meaning.out.finish(done.step()),
        result.or(() -> told(done)),
        meaning.conversions.notes(),
        meaning.sums.typedLengths());
  }

  private Part in(Part whole, Powers unit, Symbol length) {
    if (whole.isKnown() && whole.unit().isLike(unit) && !whole.isBare()) {
      boolean ratio = unit.kind().isEmpty() && !conversions.isTyped(whole, unit);
      return conversions.to(ratio ? conversions.working(whole) : whole, unit);
    }
    if (whole.knowledge() == Knowledge.FIRM && !whole.isBare()) {
      throw new InputException(
              "The formula gives %s, which cannot be expressed in %s."
                  .formatted(
                      whole.unit().equals(Powers.ONE) ? "a plain number" : whole.unit().text(),
                      unit.text()),
              "Check the formula, and the unit of its result.")
          .coded("unlike-quantities");
    }
    Part working = conversions.working(whole);
    if (unit.isAngle()) {
      Symbol own = working.unit().has(Symbol.ASKED_DEGREE) ? Symbol.ASKED_DEGREE : Symbol.RADIAN;
      return conversions.to(working.with(working.step(), Powers.of(own)), unit);
    }
    return unit.isLength()
        ? conversions.to(working.with(working.step(), Powers.of(length)), unit)
        : working;
  }

  /** An angle or a percentage keeps its unit; all else comes out in the working units. */
  private Part natural(Part whole) {
    boolean keeps =
        whole.isKnown() && whole.unit().single().filter(each -> !each.isLength()).isPresent();
    Part part = keeps ? whole : conversions.working(whole);
    return part.unit().isAngle() || !part.unit().exponents().containsKey(Symbol.RADIAN)
        ? part
        : part.with(part.step(), part.unit().replacing(Symbol.RADIAN, Powers.ONE));
  }

  /** A factor such as 1000 that converts nothing known has probably changed the unit. */
  private static Optional<Powers> told(Part whole) {
    boolean rescaled =
        DoubleStream.of(1e3, 1e6, 25.4, 60, 3600)
            .flatMap(factor -> DoubleStream.of(factor, 1 / factor))
            .anyMatch(factor -> Conversions.has(whole, factor, 1e-5));
    return Optional.of(whole.unit())
        .filter(unit -> whole.isKnown() && !rescaled && !unit.equals(Powers.ONE));
  }

  @Override
  public Part number(double value) {
    return new Part(out.constant(value), Powers.ONE, Knowledge.SCALED, List.of(value), "");
  }

  @Override
  public Part variable(String name) {
    Optional<Powers> unit = inputs.apply(name);
    return new Part(
        out.variable(name),
        unit.orElse(Powers.ONE),
        unit.isPresent() ? Knowledge.FIRM : Knowledge.UNSTATED,
        List.of(),
        name);
  }

  @Override
  public Part sum(List<Part> terms, List<Token> signs) {
    Sums.Aligned aligned = sums.align(terms);
    return aligned.giving(new PlainNumbers(out).sum(aligned.steps(), signs));
  }

  @Override
  public Part product(Operation operation, Part left, Part right) {
    double exponent = operation == Operation.MULTIPLY ? 1 : -1;
    return conversions.recognised(
        new Part(
            out.apply(operation, left.step(), right.step()),
            left.unit().times(right.unit(), exponent),
            left.knowledge().times(right.knowledge()),
            Stream.concat(left.factors().stream(), raised(right, exponent))
                .limit(MOST_FACTORS)
                .toList(),
            left.name().isEmpty() || left.unit().equals(Powers.ONE) && !right.name().isEmpty()
                ? right.name()
                : left.name()));
  }

  @Override
  public Part power(Part base, Part exponent) {
    if (!out.isConstant(exponent.step())) {
      int step =
          out.apply(
              Operation.POWER,
              conversions.working(base).step(),
              conversions.working(exponent).step());
      return new Part(step, Powers.ONE, Knowledge.UNKNOWN, List.of(), exponent.name());
    }
    return raised(
        base, out.value(exponent.step()), out.apply(Operation.POWER, base.step(), exponent.step()));
  }

  private static Part raised(Part base, double exponent, int step) {
    return new Part(
        step,
        Powers.ONE.times(base.unit(), exponent),
        base.knowledge().times(Knowledge.FIRM),
        raised(base, exponent).toList(),
        base.name());
  }

  private static Stream<Double> raised(Part part, double exponent) {
    return part.factors().stream().map(factor -> Math.pow(factor, exponent));
  }

  @Override
  public Part negative(Part operand) {
    return operand.with(out.scale(-1, operand.step()), operand.unit());
  }

  @Override
  public Part degrees(Part operand) {
    Part angle = conversions.angleIn(operand, Symbol.DEGREE);
    return new Part(
        angle.step(), Powers.of(Symbol.DEGREE), Knowledge.FIRM, List.of(), operand.name());
  }

  @Override
  public Part call(Token name, List<Part> arguments) {
    String function = name.text().toLowerCase(Locale.ROOT);
    return switch (function) {
      case "pi" -> number(Math.PI);
      case "pow" -> power(arguments.get(0), arguments.get(1));
      case "min", "max", "hypot", "atan2", "yield" -> several(function, sums.align(arguments));
      default -> unary(function, arguments.get(0));
    };
  }

  private Part several(String function, Sums.Aligned aligned) {
    int step =
        Functions.call(out, function, aligned.steps().stream().mapToInt(each -> each).toArray());
    return switch (function) {
      case "atan2" -> result(aligned.like(), step, Powers.of(Symbol.RADIAN));
      case "yield" -> result(aligned.like(), step, Powers.ONE);
      default -> aligned.giving(step);
    };
  }

  private Part unary(String function, Part x) {
    return switch (function) {
      case "abs" -> x.with(Functions.call(out, function, x.step()), x.unit());
      case "sqrt" -> raised(x, 0.5, Functions.call(out, function, x.step()));
      case "cbrt" -> raised(x, 1.0 / 3, Functions.call(out, function, x.step()));
      case "round", "floor", "ceil" -> {
        Part own = natural(x);
        yield own.giving(Functions.call(out, function, own.step()), own.unit());
      }
      case "sin", "cos", "tan" -> of(function, conversions.angleIn(x, Symbol.RADIAN), Powers.ONE);
      case "sind", "cosd", "tand" ->
          of(function, conversions.angleIn(x, Symbol.DEGREE), Powers.ONE);
      case "rad", "radians" ->
          of(function, conversions.angleIn(x, Symbol.DEGREE), Powers.of(Symbol.RADIAN));
      case "deg", "degrees" ->
          of(function, conversions.angleIn(x, Symbol.RADIAN), Powers.of(Symbol.ASKED_DEGREE));
      case "asin", "acos", "atan" -> of(function, conversions.working(x), Powers.of(Symbol.RADIAN));
      case "asind", "acosd", "atand" ->
          of(function, conversions.working(x), Powers.of(Symbol.ASKED_DEGREE));
      default -> of(function, conversions.working(x), Powers.ONE);
    };
  }

  private Part of(String function, Part argument, Powers unit) {
    return result(argument, Functions.call(out, function, argument.step()), unit);
  }

  private static Part result(Part argument, int step, Powers unit) {
    boolean number = argument.name().isEmpty() && unit.equals(Powers.ONE);
    return new Part(
        step, unit, number ? Knowledge.SCALED : Knowledge.FIRM, List.of(), argument.name());
  }
}
