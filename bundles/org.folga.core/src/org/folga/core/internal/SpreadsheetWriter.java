package org.folga.core.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.folga.core.SpreadsheetFormulas;
import org.folga.core.SpreadsheetFormulas.Cell;

/** Writes a tape in the formula language of spreadsheets, with few parentheses. */
public final class SpreadsheetWriter {

  // Excel's limits: the characters of a formula, its nested functions, and their arguments.
  private static final int LONGEST = 8192;
  private static final int DEEPEST = 64;
  private static final int MOST_ARGUMENTS = 255;

  // Beyond these a part gets a helper cell; much sooner if it would be written out twice.
  private static final int LONGEST_PART = 1000;
  private static final int DEEPEST_PART = 24;
  private static final int LONGEST_REPEATED_PART = 60;

  private static final int LONGEST_PLAIN_NUMBER = 24;

  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;

  /**
   * A part of a formula.
   *
   * @param depth how many functions are nested in it
   * @param call its arguments, if it is a call of a function that takes any number of them
   */
  private record Piece(String text, int binding, int depth, Optional<Call> call) {
    Piece(String text, int binding, int depth) {
      this(text, binding, depth, Optional.empty());
    }

    String bound(int least) {
      return binding >= least ? text : "(" + text + ")";
    }
  }

  private record Call(Operation operation, List<Piece> arguments) {}

  private SpreadsheetWriter() {}

  /** See {@link org.folga.core.Formula#toSpreadsheet}. */
  public static Optional<String> write(Tape tape, IntFunction<String> cell) {
    Piece[] pieces = new Piece[tape.steps().size()];
    for (int i = 0; i < pieces.length; i++) {
      pieces[i] = piece(tape.steps().get(i), pieces, cell);
      if (pieces[i].text.length() >= LONGEST || pieces[i].depth > DEEPEST) {
        return Optional.empty();
      }
    }
    return Optional.of(pieces[tape.outputs().get(0)].text);
  }

  /** See {@link SpreadsheetFormulas#value}. */
  public static SpreadsheetFormulas spread(
      Tape tape, double[] point, IntFunction<String> variable, IntFunction<String> helper) {
    int[] uses = uses(tape);
    Piece[] pieces = new Piece[uses.length];
    double[] values = new double[uses.length];
    List<Cell> helpers = new ArrayList<>();
    for (int i = 0; i < pieces.length; i++) {
      Step step = tape.steps().get(i);
      Piece piece = piece(step, pieces, variable);
      double value = value(step, values, point);
      values[i] = Double.isFinite(value) ? value : Double.NaN;
      int longest = uses[i] > 1 ? LONGEST_REPEATED_PART : LONGEST_PART;
      if (uses[i] > 0 && (piece.text.length() > longest || piece.depth > DEEPEST_PART)) {
        pieces[i] = new Piece(helper.apply(helpers.size()), ATOM, 0);
        helpers.add(new Cell(piece.text, values[i]));
      } else {
        pieces[i] = piece;
      }
    }
    return new SpreadsheetFormulas(
        tape.outputs().stream().map(i -> new Cell(pieces[i].text, values[i])).toList(), helpers);
  }

  /** How many other steps use each step. */
  private static int[] uses(Tape tape) {
    int[] uses = new int[tape.steps().size()];
    for (Step step : tape.steps()) {
      if (step.hasOperands()) {
        uses[step.first()]++;
        uses[step.second()] += step.second() == step.first() ? 0 : 1;
      }
    }
    return uses;
  }

  /** Unlike Java, a spreadsheet never recovers from an error, and has no angle for the origin. */
  private static double value(Step step, double[] values, double[] point) {
    if (!step.hasOperands()) {
      return step.operation() == Operation.CONSTANT ? step.value() : point[step.first()];
    }
    double a = values[step.first()];
    double b = values[step.second()];
    boolean atOrigin = step.operation() == Operation.ATAN2 && a == 0 && b == 0;
    return Double.isNaN(a) || Double.isNaN(b) || atOrigin
        ? Double.NaN
        : step.operation().apply(a, b);
  }

  private static Piece piece(Step step, Piece[] earlier, IntFunction<String> cell) {
    return switch (step.operation()) {
      case CONSTANT -> constant(step.value());
      case VARIABLE -> new Piece(cell.apply(step.first()), ATOM, 0);
      default -> combine(step.operation(), earlier[step.first()], earlier[step.second()]);
    };
  }

  /** A negative number is bracketed, since a spreadsheet takes -2^2 for 4. */
  private static Piece constant(double value) {
    if (!Double.isFinite(value)) {
      return new Piece("NA()", ATOM, 1);
    }
    String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    String text = plain.length() <= LONGEST_PLAIN_NUMBER ? plain : Double.toString(value);
    return new Piece(text, value < 0 ? SUM : ATOM, 0);
  }

  private static Piece combine(Operation operation, Piece a, Piece b) {
    int depth = Math.max(a.depth, b.depth);
    return switch (operation) {
      case ADD -> new Piece(a.text + "+" + b.text, SUM, depth);
      case SUBTRACT -> new Piece(a.text + "-" + b.bound(PRODUCT), SUM, depth);
      case MULTIPLY -> new Piece(a.bound(PRODUCT) + "*" + b.bound(PRODUCT), PRODUCT, depth);
      case DIVIDE -> new Piece(a.bound(PRODUCT) + "/" + b.bound(POWER), PRODUCT, depth);
      case POWER -> new Piece(a.bound(ATOM) + "^" + b.bound(ATOM), POWER, depth);
      case MIN, MAX, HYPOT -> call(operation, a, b);
      case ATAN2 -> new Piece("ATAN2(" + b.text + "," + a.text + ")", ATOM, depth + 1);
      case ROUND -> new Piece("ROUND(ROUND(" + a.text + ",9),0)", ATOM, depth + 2);
      case FLOOR -> new Piece("INT(ROUND(" + a.text + ",9))", ATOM, depth + 2);
      case CBRT -> new Piece("SIGN(" + a.text + ")*ABS(" + a.text + ")^(1/3)", PRODUCT, depth + 1);
      default -> new Piece(operation + "(" + a.text + ")", ATOM, depth + 1);
    };
  }

  /** A tape takes a minimum two values at a time; a spreadsheet takes them all in one call. */
  private static Piece call(Operation operation, Piece a, Piece b) {
    List<Piece> arguments =
        Stream.concat(arguments(operation, a), arguments(operation, b)).toList();
    if (arguments.size() > MOST_ARGUMENTS) {
      arguments = List.of(a, b);
    }
    String list = String.join(",", arguments.stream().map(Piece::text).toList());
    int depth = arguments.stream().mapToInt(Piece::depth).max().orElse(0);
    var call = Optional.of(new Call(operation, arguments));
    return operation == Operation.HYPOT
        ? new Piece("SQRT(SUMSQ(" + list + "))", ATOM, depth + 2, call)
        : new Piece(operation + "(" + list + ")", ATOM, depth + 1, call);
  }

  private static Stream<Piece> arguments(Operation operation, Piece piece) {
    return piece
        .call
        .filter(call -> call.operation == operation)
        .map(call -> call.arguments.stream())
        .orElseGet(() -> Stream.of(piece));
  }
}
