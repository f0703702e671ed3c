package org.folga.core;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Bad input. The fronts show its problems to the user, and never its stack trace. */
public final class InputException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  /** Reports several problems at once, so that the user can mend them in one go. */
  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Reports one error. */
  public InputException(Location location, String cause, String cure) {
    this(List.of(Problem.error(location, cause, cure)));
  }

  /** Reports one error in a value whose place the caller knows. */
  public InputException(String cause, String cure) {
    this(Location.UNKNOWN, cause, cure);
  }

  /** Runs some work, and places any bad input that it meets inside the given location. */
  public static <T> T located(Location location, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.at(location);
    }
  }

  /** What is wrong, in the order found. */
  public List<Problem> problems() {
    return problems;
  }

  /** The same problems, placed inside a wider location. */
  public InputException at(Location outer) {
    return new InputException(problems.stream().map(problem -> problem.at(outer)).toList());
  }

  /** The same problems, with a code for those that have none. */
  public InputException coded(String code) {
    var coded = new InputException(problems.stream().map(problem -> problem.coded(code)).toList());
    coded.initCause(getCause());
    return coded;
  }
}
