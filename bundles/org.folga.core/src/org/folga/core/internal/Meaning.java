package org.folga.core.internal;

import java.util.List;

/**
 * What the parser makes of each part of a formula.
 *
 * @param <T> what a part becomes
 */
public interface Meaning<T> {

  /** A number. */
  T number(double value);

  /** A name. */
  T variable(String name);

  /** Two terms or more, with the plus or minus sign before each but the first. */
  T sum(List<T> terms, List<Token> signs);

  /** A product or a quotient. */
  T product(Operation operation, T left, T right);

  /** A power. */
  T power(T base, T exponent);

  /** A part with a minus sign before it. */
  T negative(T operand);

  /** A part with a degree sign after it. */
  T degrees(T operand);

  /** A call of a function that exists, with the right number of arguments. */
  T call(Token name, List<T> arguments);
}
