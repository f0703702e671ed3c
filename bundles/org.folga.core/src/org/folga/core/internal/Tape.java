package org.folga.core.internal;

import java.util.List;

/**
 * Expressions as a list of steps, each using only earlier ones. Unlike a tree, a tape shares common
 * parts, and is walked without recursion however long a chain is.
 *
 * @param steps the steps, in order of evaluation
 * @param variables the names of the variables, in the order in which values are passed
 * @param outputs the steps that hold the results
 */
public record Tape(List<Step> steps, List<String> variables, List<Integer> outputs) {

  /** The value of each output. */
  public double[] evaluate(double[] point) {
    double[] values = new double[steps.size()];
    for (int i = 0; i < values.length; i++) {
      Step step = steps.get(i);
      values[i] =
          switch (step.operation()) {
            case CONSTANT -> step.value();
            case VARIABLE -> point[step.first()];
            default -> step.operation().apply(values[step.first()], values[step.second()]);
          };
    }
    double[] results = new double[outputs.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = values[outputs.get(i)];
    }
    return results;
  }

  /** Bounds on each output over a box. */
  Interval[] enclose(Interval[] box) {
    Interval[] values = new Interval[steps.size()];
    for (int i = 0; i < values.length; i++) {
      Step step = steps.get(i);
      values[i] =
          switch (step.operation()) {
            case CONSTANT -> Interval.of(step.value());
            case VARIABLE -> box[step.first()];
            default -> step.operation().apply(values[step.first()], values[step.second()]);
          };
    }
    return outputs.stream().map(output -> values[output]).toArray(Interval[]::new);
  }

  /** Whether a step rounds to a whole number. */
  public boolean rounds() {
    return steps.stream()
        .anyMatch(
            step -> step.operation() == Operation.ROUND || step.operation() == Operation.FLOOR);
  }

  /** Whether no output depends on a variable. */
  public boolean isConstant() {
    return outputs.stream().allMatch(i -> steps.get(i).operation() == Operation.CONSTANT);
  }
}
