package org.folga.core.internal;

import java.util.Arrays;

/**
 * Turns a tape into the tape of its exact gradient, by one reverse sweep. At a kink of {@code abs},
 * {@code min} or {@code max} the derivative is the mean of the slopes on either side. The jumps of
 * {@code round} and its like have no slope.
 */
public final class Differentiator {

  private final Recorder out = new Recorder();
  private final int zero = out.constant(0);
  private final int one = out.constant(1);

  private Differentiator() {}

  /** A tape over the same variables, with one output for each. */
  public static Tape gradient(Tape tape) {
    return new Differentiator().sweep(tape);
  }

  private Tape sweep(Tape tape) {
    int[] values = out.copy(tape, out::variable);
    int[] adjoints = new int[values.length];
    int[] gradient = new int[tape.variables().size()];
    Arrays.fill(adjoints, zero);
    Arrays.fill(gradient, zero);
    adjoints[tape.outputs().get(0)] = one;
    for (int i = values.length - 1; i >= 0; i--) {
      Step step = tape.steps().get(i);
      if (step.operation() == Operation.VARIABLE) {
        gradient[step.first()] = adjoints[i];
      } else if (step.hasOperands() && adjoints[i] != zero) {
        int a = values[step.first()];
        int b = values[step.second()];
        accumulate(adjoints, step.first(), adjoints[i], byFirst(step.operation(), a, b, values[i]));
        accumulate(
            adjoints, step.second(), adjoints[i], bySecond(step.operation(), a, b, values[i]));
      }
    }
    return out.finish(gradient);
  }

  private void accumulate(int[] adjoints, int operand, int adjoint, int partial) {
    if (partial != zero) {
      adjoints[operand] = out.add(adjoints[operand], out.multiply(adjoint, partial));
    }
  }

  /** The derivative of {@code y = operation(a, b)} by {@code a}. */
  private int byFirst(Operation operation, int a, int b, int y) {
    return switch (operation) {
      case CONSTANT, VARIABLE, SIGN, FLOOR, ROUND -> zero;
      case ADD, SUBTRACT -> one;
      case MULTIPLY -> b;
      case DIVIDE -> out.divide(one, b);
      case POWER -> out.multiply(b, out.apply(Operation.POWER, a, out.subtract(b, one)));
      case MIN -> oneIfAbove(b, a);
      case MAX -> oneIfAbove(a, b);
      case ATAN2 -> out.divide(b, out.add(square(a), square(b)));
      case HYPOT -> out.divide(a, y);
      case ABS -> out.apply(Operation.SIGN, a);
      case SQRT -> out.divide(out.constant(0.5), y);
      case CBRT -> out.divide(out.constant(1.0 / 3), square(y));
      case EXP -> y;
      case LN -> out.divide(one, a);
      case SIN -> out.apply(Operation.COS, a);
      case COS -> out.scale(-1, out.apply(Operation.SIN, a));
      case TAN -> out.add(one, square(y));
      case ASIN -> out.divide(one, complement(a));
      case ACOS -> out.divide(out.constant(-1), complement(a));
      case ATAN -> out.divide(one, out.add(one, square(a)));
      case TANH -> out.subtract(one, square(y));
      case ERF ->
          out.scale(2 / Math.sqrt(Math.PI), out.apply(Operation.EXP, out.scale(-1, square(a))));
    };
  }

  /** The derivative of {@code y = operation(a, b)} by {@code b}. */
  private int bySecond(Operation operation, int a, int b, int y) {
    if (out.isConstant(b)) {
      return zero;
    }
    return switch (operation) {
      case ADD, MULTIPLY, MIN, MAX, HYPOT -> byFirst(operation, b, a, y);
      case SUBTRACT -> out.constant(-1);
      case DIVIDE -> out.scale(-1, out.divide(y, b));
      case POWER -> out.multiply(y, out.apply(Operation.LN, a));
      case ATAN2 -> out.scale(-1, byFirst(operation, b, a, y));
      default -> zero;
    };
  }

  private int square(int a) {
    return out.multiply(a, a);
  }

  private int complement(int a) {
    return out.apply(Operation.SQRT, out.subtract(one, square(a)));
  }

  private int oneIfAbove(int a, int b) {
    return out.scale(0.5, out.add(one, out.apply(Operation.SIGN, out.subtract(a, b))));
  }
}
