package org.folga.exchange.internal.format.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.exchange.internal.format.formula.Expression.Call;
import org.folga.exchange.internal.format.formula.Expression.Constant;
import org.folga.exchange.internal.format.formula.Expression.Corner;
import org.folga.exchange.internal.format.formula.Expression.Name;
import org.folga.exchange.internal.format.formula.Expression.Operation;
import org.folga.exchange.internal.format.formula.Expression.Reference;

/** Reads a formula as a workbook stores it: in English, with commas between its arguments. */
public final class FormulaParser {

  /** Excel's own limits. */
  private static final int LONGEST = 8192;

  private static final int DEEPEST = 64;

  /** From the loosest to the tightest. All bind from the left, the power too. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("<=", ">=", "<>", "=", "<", ">"),
          List.of("&"),
          List.of("+", "-"),
          List.of("*", "/"),
          List.of("^"));

  private static final String CORNER = "(\\$?+)([A-Za-z]{1,3}+)(?:(\\$?+)([1-9]\\d{0,6}+))?+";
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:'((?:[^'\\[]|'')++)'!|([\\p{L}\\p{N}_.]++)!)?+"
              + (CORNER + "(?::" + CORNER + ")?+")
              + "(?![\\p{L}\\p{N}_.(])");
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+");
  private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
  private static final Pattern ERROR = Pattern.compile("#N/A|#[A-Z/0]++[!?]");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_\\\\][\\p{L}\\p{N}_.]*+");

  private final String text;
  private final Matcher token;
  private int position;
  private int depth;

  private FormulaParser(String text) {
    this.text = text;
    token = NUMBER.matcher(text);
  }

  /** The formula; nothing if it is faulty, or refers to a table or to another workbook. */
  public static Optional<Expression> parse(String formula) {
    try {
      NotCalculable.unless(formula.length() <= LONGEST);
      var parser = new FormulaParser(formula.strip());
      parser.take("=");
      Expression whole = parser.expression();
      NotCalculable.unless(parser.position == parser.text.length());
      return Optional.of(whole);
    } catch (NotCalculable | CellError unknown) {
      return Optional.empty();
    }
  }

  private Expression expression() {
    NotCalculable.unless(depth++ <= DEEPEST);
    Expression expression = operation(0);
    depth--;
    return expression;
  }

  private Expression operation(int level) {
    if (level == OPERATORS.size()) {
      return signed();
    }
    Expression left = operation(level + 1);
    for (String operator = operator(level); !operator.isEmpty(); operator = operator(level)) {
      left = new Operation(operator, left, operation(level + 1));
    }
    return left;
  }

  private String operator(int level) {
    for (String operator : OPERATORS.get(level)) {
      if (take(operator)) {
        return operator;
      }
    }
    return "";
  }

  /** A sign binds more tightly than a power, so {@code -2^2} is 4. */
  private Expression signed() {
    int minusSigns = 0;
    for (boolean minus = take("-"); minus || take("+"); minus = take("-")) {
      minusSigns += minus ? 1 : 0;
    }
    Expression operand = operand();
    if (minusSigns > 0) {
      operand = new Operation("*", number(minusSigns % 2 == 0 ? 1 : -1), operand);
    }
    while (take("%")) {
      operand = new Operation("/", operand, number(100));
    }
    return operand;
  }

  private Expression operand() {
    if (take("(")) {
      Expression inner = expression();
      NotCalculable.unless(take(")"));
      return inner;
    }
    if (take("{")) {
      return array();
    }
    if (sees(REFERENCE) && (token.group(6) != null || token.group(8) != null)) {
      position = token.end();
      return reference();
    }
    if (take(NUMBER)) {
      return number(Double.parseDouble(token.group()));
    }
    if (take(TEXT)) {
      return new Constant(new Value.Text(token.group(1).replace("\"\"", "\"")));
    }
    if (take(ERROR)) {
      return new Constant(new Value.Failure(token.group()));
    }
    NotCalculable.unless(take(WORD));
    String word = token.group().toUpperCase(Locale.ROOT);
    if (take("(")) {
      return new Call(word.replace("_XLFN.", ""), arguments());
    }
    return "TRUE".equals(word) || "FALSE".equals(word)
        ? new Constant(new Value.Logical("TRUE".equals(word)))
        : new Name(word);
  }

  private Expression reference() {
    String sheet = token.group(1) != null ? token.group(1).replace("''", "'") : token.group(2);
    Corner first = corner(3);
    Corner last = token.group(8) == null ? first : corner(7);
    NotCalculable.unless(first.row() == 0 == (last.row() == 0));
    return new Reference(sheet == null ? "" : sheet, first, last);
  }

  private Corner corner(int group) {
    int column = 0;
    for (char letter : token.group(group + 1).toCharArray()) {
      column = column * 26 + Character.toUpperCase(letter) - 'A' + 1;
    }
    String row = token.group(group + 3);
    return new Corner(
        row == null ? 0 : Integer.parseInt(row),
        column - 1,
        row == null || !token.group(group + 2).isEmpty(),
        !token.group(group).isEmpty());
  }

  private List<Expression> arguments() {
    List<Expression> arguments = new ArrayList<>();
    if (take(")")) {
      return arguments;
    }
    do {
      arguments.add(sees(",") || sees(")") ? new Constant(Value.BLANK) : expression());
    } while (take(","));
    NotCalculable.unless(take(")"));
    return arguments;
  }

  private Expression array() {
    List<Value> values = new ArrayList<>();
    int rows = 0;
    int columns = 0;
    do {
      do {
        values.add(arrayItem());
      } while (take(","));
      columns = rows++ == 0 ? values.size() : columns;
      NotCalculable.unless(values.size() == rows * columns);
    } while (take(";"));
    NotCalculable.unless(take("}"));
    return new Constant(new Value.Area(rows, columns, values::get));
  }

  private Value arrayItem() {
    boolean negative = take("-");
    if (!sees("{") && !sees("(") && operand() instanceof Constant item) {
      return negative ? Values.of(-Values.number(item.value())) : item.value();
    }
    throw new NotCalculable();
  }

  private static Expression number(double value) {
    return new Constant(Values.of(value));
  }

  private boolean sees(String symbol) {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
    return text.startsWith(symbol, position);
  }

  private boolean sees(Pattern pattern) {
    return token.usePattern(pattern).region(position, text.length()).lookingAt();
  }

  private boolean take(String symbol) {
    boolean seen = sees(symbol);
    position += seen ? symbol.length() : 0;
    return seen;
  }

  private boolean take(Pattern pattern) {
    boolean seen = sees(pattern);
    position = seen ? token.end() : position;
    return seen;
  }
}
