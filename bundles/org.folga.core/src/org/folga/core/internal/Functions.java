package org.folga.core.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;

/** The functions that a formula may call, in terms of the basic operations. */
public final class Functions {

  static final double DEGREE = Math.PI / 180;

  /** The arity of a function that takes two arguments or more. */
  static final int SEVERAL = -1;

  private static final Map<String, Definition> ALL = define();

  /** How many arguments a function takes, and how it is recorded. */
  record Definition(int arity, ToIntBiFunction<Recorder, int[]> body) {}

  private Functions() {}

  /** The names of all functions, in alphabetical order. */
  public static List<String> names() {
    return List.copyOf(ALL.keySet());
  }

  /** Records a call of a function that exists, with the right number of arguments. */
  public static int call(Recorder out, String name, int... arguments) {
    return find(name).orElseThrow().body().applyAsInt(out, arguments);
  }

  static Optional<Definition> find(String name) {
    return Optional.ofNullable(ALL.get(name.toLowerCase(Locale.ROOT)));
  }

  private static Map<String, Definition> define() {
    Map<String, Definition> all = new TreeMap<>();
    for (String name :
        "abs sqrt cbrt exp ln sin cos tan asin acos atan tanh erf floor round".split(" ")) {
      all.put(name, unary((out, x) -> out.apply(operation(name), x[0])));
    }
    for (String name : List.of("sin", "cos", "tan")) {
      all.put(name + "d", unary((out, x) -> out.apply(operation(name), out.scale(DEGREE, x[0]))));
      all.put(
          "a" + name + "d",
          unary((out, x) -> out.scale(1 / DEGREE, out.apply(operation("a" + name), x[0]))));
    }
    for (String name : List.of("min", "max", "hypot")) {
      all.put(name, new Definition(SEVERAL, (out, x) -> fold(out, operation(name), x)));
    }
    all.put(
        "ceil", unary((out, x) -> out.scale(-1, out.apply(Operation.FLOOR, out.scale(-1, x[0])))));
    all.put("atan2", new Definition(2, (out, x) -> out.apply(Operation.ATAN2, x[0], x[1])));
    all.put("pow", new Definition(2, (out, x) -> out.apply(Operation.POWER, x[0], x[1])));
    all.put("log10", unary((out, x) -> out.scale(1 / Math.log(10), out.apply(Operation.LN, x[0]))));
    all.put("sinh", unary((out, x) -> hyperbolic(out, Operation.SUBTRACT, x[0])));
    all.put("cosh", unary((out, x) -> hyperbolic(out, Operation.ADD, x[0])));
    all.put("radians", unary((out, x) -> out.scale(DEGREE, x[0])));
    all.put("degrees", unary((out, x) -> out.scale(1 / DEGREE, x[0])));
    all.put("rad", all.get("radians"));
    all.put("deg", all.get("degrees"));
    all.put("pi", new Definition(0, (out, x) -> out.constant(Math.PI)));
    // Sanz et al.: the share of a centred normal process in a width T, 2 Phi(T / (2 sigma)) - 1.
    all.put(
        "yield",
        new Definition(
            2,
            (out, x) -> out.apply(Operation.ERF, out.divide(x[0], out.scale(Math.sqrt(8), x[1])))));
    return all;
  }

  private static Definition unary(ToIntBiFunction<Recorder, int[]> body) {
    return new Definition(1, body);
  }

  private static Operation operation(String name) {
    return Operation.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static int fold(Recorder out, Operation operation, int[] arguments) {
    int result = arguments[0];
    for (int i = 1; i < arguments.length; i++) {
      result = out.apply(operation, result, arguments[i]);
    }
    return result;
  }

  private static int hyperbolic(Recorder out, Operation combine, int x) {
    int falling = out.apply(Operation.EXP, out.scale(-1, x));
    return out.scale(0.5, out.apply(combine, out.apply(Operation.EXP, x), falling));
  }
}
