package org.folga.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.core.internal.Token.Kind;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom {"°" | "²" | "³"} ["^" signed]
 * atom    = number | name | name "(" [sum {("," | ";") sum}] ")" | "(" sum ")"
 * </pre>
 *
 * @param <T> what a part of the formula becomes
 */
public final class FormulaParser<T> {

  private static final int DEEPEST = 200;

  private final Meaning<T> out;
  private final List<Token> tokens;
  private int position;
  private int depth;

  private FormulaParser(String text, Meaning<T> meaning) {
    tokens = Token.scan(text);
    out = meaning;
  }

  /** The tape of a formula of plain numbers. */
  public static Tape parse(String text) {
    var recorder = new Recorder();
    return recorder.finish(parse(text, new PlainNumbers(recorder)));
  }

  /** The meaning of a formula, which may start with the equals sign of a spreadsheet. */
  public static <T> T parse(String text, Meaning<T> meaning) {
    var parser = new FormulaParser<>(text, meaning);
    parser.take("=");
    T result = parser.sum();
    if (parser.next().kind() != Kind.END) {
      throw parser.unexpected("an operator");
    }
    return result;
  }

  /** Whether a name, written without brackets, is the constant pi. */
  public static boolean isPi(String name) {
    return "pi".equalsIgnoreCase(name) || "π".equals(name);
  }

  private T sum() {
    List<T> terms = new ArrayList<>();
    List<Token> signs = new ArrayList<>();
    terms.add(product());
    while (next().is("+") || next().is("-")) {
      signs.add(advance());
      terms.add(product());
    }
    return signs.isEmpty() ? terms.get(0) : out.sum(terms, signs);
  }

  private T product() {
    T result = signed();
    while (next().is("*") || next().is("/")) {
      Operation operation = advance().is("*") ? Operation.MULTIPLY : Operation.DIVIDE;
      result = out.product(operation, result, signed());
    }
    return result;
  }

  private T signed() {
    if (++depth > DEEPEST) {
      throw next()
          .error(
              "The formula is nested more than " + DEEPEST + " deep.",
              "Split it into several chains.");
    }
    T result;
    if (take("-")) {
      result = out.negative(signed());
    } else {
      result = take("+") ? signed() : power();
    }
    depth--;
    return result;
  }

  private T power() {
    T base = atom();
    while (next().is("°") || next().is("²") || next().is("³")) {
      Token suffix = advance();
      base =
          suffix.is("°") ? out.degrees(base) : out.power(base, out.number(suffix.is("²") ? 2 : 3));
    }
    return take("^") ? out.power(base, signed()) : base;
  }

  private T atom() {
    if (take("(")) {
      T inner = sum();
      close();
      return inner;
    }
    return switch (next().kind()) {
      case NUMBER -> out.number(Numbers.parse(advance().text()));
      case BRACKETED_NAME -> out.variable(advance().text());
      case NAME -> named(advance());
      case SYMBOL, END -> throw unexpected("a number or a name");
    };
  }

  private T named(Token name) {
    if (take("(")) {
      return call(name);
    }
    return isPi(name.text()) ? out.number(Math.PI) : out.variable(name.text());
  }

  private T call(Token name) {
    Functions.Definition function = Functions.find(name.text()).orElseThrow(() -> unknown(name));
    List<T> list = new ArrayList<>();
    Token inNumber = null;
    if (!next().is(")")) {
      Token separator = null;
      list.add(sum());
      while (next().is(",") || next().is(";")) {
        // In "max(a; 1,5)" the comma is surely a decimal one, and must not split the number.
        if (separator != null && !next().is(separator.text())) {
          throw next()
              .error(
                  "The arguments are separated by both commas and semicolons.",
                  "Use one of them, and write decimals with a point.");
        }
        inNumber = inNumber == null && splitsDigits() ? next() : inNumber;
        separator = advance();
        list.add(sum());
      }
    }
    close();
    checkCount(name, function, list.size());
    // With two arguments the comma cannot be a decimal one, since that would leave too few.
    if (inNumber != null && list.size() > 2) {
      throw inNumber.error(
          "This comma may be a decimal one, or stand between two arguments.",
          "Write decimals with a point, or put a space after the comma.");
    }
    return out.call(name, list);
  }

  /** Whether the next token is a comma that touches a whole number and digits, as in 1,5. */
  private boolean splitsDigits() {
    Token before = tokens.get(position - 1);
    Token after = tokens.get(position + 1);
    return next().is(",")
        && before.end() + 1 == after.start()
        && Stream.of(before, after)
            .allMatch(token -> token.kind() == Kind.NUMBER && !token.text().contains("."));
  }

  private static void checkCount(Token name, Functions.Definition function, int count) {
    boolean several = function.arity() == Functions.SEVERAL;
    if (several ? count < 2 : count != function.arity()) {
      throw name.error(
          "%s takes %s, not %s."
              .formatted(
                  name.text(),
                  several ? "2 arguments or more" : Words.count(function.arity(), "argument"),
                  count),
          "Separate arguments by commas, and write decimals with a point.");
    }
  }

  private static InputException unknown(Token name) {
    if ("log".equalsIgnoreCase(name.text())) {
      return name.error(
          "log means base 10 in a spreadsheet and base e elsewhere.", "Write log10 or ln.");
    }
    return name.error(
        "There is no function called " + Words.quote(name.text()) + ".",
        "Write * to multiply, or use one of " + String.join(", ", Functions.names()) + ".");
  }

  private void close() {
    if (!take(")")) {
      throw unexpected("a closing parenthesis");
    }
  }

  private InputException unexpected(String expected) {
    Token found = next();
    if (found.kind() == Kind.END) {
      return found.error("The formula ends where " + expected + " should follow.", "Complete it.");
    }
    return found.error(
        Words.quote(found.text()) + " stands where " + expected + " should.",
        found.is(",")
            ? "Write decimals in a formula with a point."
            : "Write every * out, and put a name with spaces in brackets, like [front bearing].");
  }

  private Token next() {
    return tokens.get(position);
  }

  private Token advance() {
    return tokens.get(position++);
  }

  private boolean take(String symbol) {
    boolean found = next().is(symbol);
    if (found) {
      position++;
    }
    return found;
  }
}
