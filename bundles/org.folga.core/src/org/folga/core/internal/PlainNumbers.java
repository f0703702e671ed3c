package org.folga.core.internal;

import java.util.List;

/** Records a formula as it is written, without regard to units. Each part is a step. */
public record PlainNumbers(Recorder out) implements Meaning<Integer> {

  @Override
  public Integer number(double value) {
    return out.constant(value);
  }

  @Override
  public Integer variable(String name) {
    return out.variable(name);
  }

  @Override
  public Integer sum(List<Integer> terms, List<Token> signs) {
    int total = terms.get(0);
    for (int i = 1; i < terms.size(); i++) {
      total =
          signs.get(i - 1).is("+")
              ? out.add(total, terms.get(i))
              : out.subtract(total, terms.get(i));
    }
    return total;
  }

  @Override
  public Integer product(Operation operation, Integer left, Integer right) {
    return out.apply(operation, left, right);
  }

  @Override
  public Integer power(Integer base, Integer exponent) {
    return out.apply(Operation.POWER, base, exponent);
  }

  @Override
  public Integer negative(Integer operand) {
    return out.scale(-1, operand);
  }

  @Override
  public Integer degrees(Integer operand) {
    return out.scale(Functions.DEGREE, operand);
  }

  @Override
  public Integer call(Token name, List<Integer> arguments) {
    return Functions.call(out, name.text(), arguments.stream().mapToInt(step -> step).toArray());
  }
}
