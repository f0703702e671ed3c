package org.folga.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.folga.core.internal.BlockMachine;
import org.folga.core.internal.Differentiator;
import org.folga.core.internal.ExtremeSearch;
import org.folga.core.internal.FormulaParser;
import org.folga.core.internal.Functions;
import org.folga.core.internal.JumpSearch;
import org.folga.core.internal.SpreadsheetWriter;
import org.folga.core.internal.Staircases;
import org.folga.core.internal.Tape;
import org.folga.core.internal.Token;

/**
 * A function of named variables, with exact derivatives. Values are passed in the order of {@link
 * #variables()}. Where the function is undefined its value is not finite, which callers must check.
 * Formulas are immutable, and equal when they do the same steps on the same variables.
 */
public final class Formula {

  private final Tape tape;

  /** Derived on first use. Threads that race derive equal, immutable tapes. */
  private Tape gradientTape;

  Formula(Tape tape) {
    this.tape = tape;
  }

  /**
   * Reads a formula: {@code + - * / ^}, parentheses, {@link #functions()}, {@code pi}, angles such
   * as {@code 30°}, and names, in square brackets if they hold spaces or signs.
   *
   * <p>All values are plain numbers. {@link UnitFormula} reads a formula whose inputs have units.
   *
   * @throws InputException which names the character at fault
   */
  public static Formula parse(String text) {
    return new Formula(FormulaParser.parse(text));
  }

  /** The names of the functions that a formula may call. */
  public static List<String> functions() {
    return Functions.names();
  }

  /** A name as it must be written in a formula. */
  public static String reference(String name) {
    boolean plain = Token.PLAIN_NAME.matcher(name).matches() && !FormulaParser.isPi(name);
    return plain ? name : "[" + name.replace("]", "]]") + "]";
  }

  /**
   * The text of a formula with its variables renamed, and all else as typed.
   *
   * @throws InputException if the text holds a character that no formula may hold
   */
  public static String rename(String text, UnaryOperator<String> newName) {
    List<Token> tokens = Token.scan(text);
    var result = new StringBuilder(text);
    for (int i = tokens.size() - 2; i >= 0; i--) {
      Token token = tokens.get(i);
      boolean plain = token.kind() == Token.Kind.NAME && !FormulaParser.isPi(token.text());
      if (token.kind() == Token.Kind.BRACKETED_NAME || plain && !tokens.get(i + 1).is("(")) {
        String name = newName.apply(token.text());
        if (!name.equals(token.text())) {
          result.replace(token.start(), token.end(), reference(name));
        }
      }
    }
    return result.toString();
  }

  /** The variables, each once, in the order of their first occurrence. */
  public List<String> variables() {
    return tape.variables();
  }

  /** The value at a point. */
  public double evaluate(double... point) {
    return tape.evaluate(point)[0];
  }

  /** The exact partial derivatives at a point; at a kink, the mean of the two slopes. */
  public double[] gradient(double... point) {
    return gradientTape().evaluate(point);
  }

  /** The partial derivative by the variable of the given index, over the same variables. */
  public Formula derivative(int variable) {
    Tape all = gradientTape();
    var single = new Tape(all.steps(), all.variables(), List.of(all.outputs().get(variable)));
    var builder = new FormulaBuilder();
    return builder.build(builder.inline(new Formula(single), builder::variable));
  }

  /** Whether the gradient is the same everywhere, and the formula does not jump. */
  public boolean isLinear() {
    return !rounds() && gradientTape().isConstant();
  }

  /** Whether it calls {@code round}, {@code floor} or {@code ceil}, whose steps no slope shows. */
  public boolean rounds() {
    return tape.rounds();
  }

  /**
   * The true extremes over a box, which may lie inside it.
   *
   * @param box two-sided limits for each variable; the formula must be defined in their middle
   */
  public Extremes extremes(List<Limits> box) {
    return rounds()
        ? Staircases.extremes(tape, gradientTape(), box)
        : new ExtremeSearch(tape, gradientTape(), box).run();
  }

  /** Whether it is proved, at little cost, to have a value and no pole or jump in all of a box. */
  public boolean isSurelyContinuous(List<Limits> box) {
    return new JumpSearch(tape, box).isNeedless();
  }

  /**
   * The values on either side of the greatest jump that is found in a box, such as that of {@code
   * atan2} at ±180°. A pole is no jump: it shows in the {@link #extremes}.
   */
  public Optional<Limits> jump(List<Limits> box) {
    return new JumpSearch(tape, box).run().stream().max(Comparator.comparingDouble(Limits::width));
  }

  /** An evaluator of up to {@code capacity} points at a time, for one thread. */
  public BlockEvaluator blockEvaluator(int capacity) {
    return new BlockMachine(tape, capacity);
  }

  /**
   * This formula as a spreadsheet file stores it, without the equals sign; nothing if it is too
   * long for a cell.
   *
   * @param cell the address of the cell that holds the variable of a given index
   */
  public Optional<String> toSpreadsheet(IntFunction<String> cell) {
    return SpreadsheetWriter.write(tape, cell);
  }

  Tape tape() {
    return tape;
  }

  private Tape gradientTape() {
    Tape derived = gradientTape;
    if (derived == null) {
      derived = Differentiator.gradient(tape);
      gradientTape = derived;
    }
    return derived;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Formula formula && tape.equals(formula.tape);
  }

  @Override
  public int hashCode() {
    return tape.hashCode();
  }

  /** Evaluates a formula at many points at once, without allocating. */
  public interface BlockEvaluator {
    /**
     * Evaluates the first {@code count} points.
     *
     * @param variables a block of values for each variable
     * @return the results, to be read before the next call and never changed
     */
    double[] evaluate(double[][] variables, int count);
  }
}
