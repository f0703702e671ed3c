package org.folga.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Writes a {@link Tape}. Each method returns the index of a step. Constants are folded and equal
 * steps are shared, so a variable that occurs twice is one variable.
 */
public final class Recorder {

  private final List<Step> steps = new ArrayList<>();
  private final Map<Step, Integer> known = new HashMap<>();
  private final Map<String, Integer> variables = new LinkedHashMap<>();

  /** Records a number. */
  public int constant(double value) {
    return record(new Step(Operation.CONSTANT, 0, 0, value + 0.0));
  }

  /** Records a variable. Variables are numbered in the order in which they are first named. */
  public int variable(String name) {
    variables.putIfAbsent(name, variables.size());
    return record(new Step(Operation.VARIABLE, variables.get(name), 0, 0));
  }

  /** Records a unary operation. */
  public int apply(Operation operation, int operand) {
    return apply(operation, operand, operand);
  }

  /** Records a binary operation. */
  public int apply(Operation operation, int a, int b) {
    if (isConstant(a) && isConstant(b)) {
      return constant(operation.apply(steps.get(a).value(), steps.get(b).value()));
    }
    int simpler =
        switch (operation) {
          case ADD -> is(a, 0) ? b : keptIf(is(b, 0), a);
          case SUBTRACT -> keptIf(is(b, 0), a);
          case MULTIPLY -> is(a, 1) ? b : keptIf(is(b, 1), a);
          case DIVIDE, POWER -> keptIf(is(b, 1), a);
          default -> -1;
        };
    if (simpler >= 0) {
      return simpler;
    }
    // Intervals must know that a square is never negative.
    if (operation == Operation.MULTIPLY && a == b) {
      return apply(Operation.POWER, a, constant(2));
    }
    return record(new Step(operation, a, b, 0));
  }

  /** Records {@code a + b}. */
  public int add(int a, int b) {
    return apply(Operation.ADD, a, b);
  }

  /** Records {@code a - b}. */
  public int subtract(int a, int b) {
    return apply(Operation.SUBTRACT, a, b);
  }

  /** Records {@code a * b}. */
  public int multiply(int a, int b) {
    return apply(Operation.MULTIPLY, a, b);
  }

  /** Records {@code a / b}. */
  public int divide(int a, int b) {
    return apply(Operation.DIVIDE, a, b);
  }

  /** Records {@code factor * a}. */
  public int scale(double factor, int a) {
    return multiply(constant(factor), a);
  }

  /** Copies a tape, with other steps in place of its variables; returns its first output. */
  public int inline(Tape tape, ToIntFunction<String> arguments) {
    return copy(tape, arguments)[tape.outputs().get(0)];
  }

  /** Copies a tape, and tells where each of its steps went. */
  int[] copy(Tape tape, ToIntFunction<String> arguments) {
    int[] actual = tape.variables().stream().mapToInt(arguments).toArray();
    int[] copies = new int[tape.steps().size()];
    for (int i = 0; i < copies.length; i++) {
      Step step = tape.steps().get(i);
      copies[i] =
          switch (step.operation()) {
            case CONSTANT -> constant(step.value());
            case VARIABLE -> actual[step.first()];
            default -> apply(step.operation(), copies[step.first()], copies[step.second()]);
          };
    }
    return copies;
  }

  /** The tape of the steps that the given outputs need, over all variables named so far. */
  public Tape finish(int... outputs) {
    boolean[] needed = new boolean[steps.size()];
    for (int output : outputs) {
      needed[output] = true;
    }
    for (int i = needed.length - 1; i >= 0; i--) {
      Step step = steps.get(i);
      if (needed[i] && step.hasOperands()) {
        needed[step.first()] = true;
        needed[step.second()] = true;
      }
    }
    List<Step> kept = new ArrayList<>();
    int[] moved = new int[needed.length];
    for (int i = 0; i < needed.length; i++) {
      Step step = steps.get(i);
      if (needed[i]) {
        moved[i] = kept.size();
        kept.add(
            step.hasOperands()
                ? new Step(step.operation(), moved[step.first()], moved[step.second()], 0)
                : step);
      }
    }
    return new Tape(
        List.copyOf(kept),
        List.copyOf(variables.keySet()),
        Arrays.stream(outputs).mapToObj(output -> moved[output]).toList());
  }

  /** The value of a step that is a number. */
  public double value(int step) {
    return steps.get(step).value();
  }

  /** Whether a step is a number. */
  public boolean isConstant(int step) {
    return steps.get(step).operation() == Operation.CONSTANT;
  }

  boolean is(int step, double value) {
    return isConstant(step) && steps.get(step).value() == value;
  }

  private static int keptIf(boolean condition, int step) {
    return condition ? step : -1;
  }

  private int record(Step step) {
    return known.computeIfAbsent(
        step,
        fresh -> {
          steps.add(fresh);
          return steps.size() - 1;
        });
  }
}
