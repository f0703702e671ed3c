package org.folga.exchange.internal.format.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of the parts of a number format that semicolons separate (ECMA-376, part 1, 18.8.31).
 *
 * @param literals the text before, between and after the placeholders: one more than there are
 * @param placeholders the runs of signs that stand for digits or for the cell's text
 * @param power the power of ten by which percent signs and trailing commas scale the number
 */
record FormatSection(
    List<String> literals,
    List<String> placeholders,
    int power,
    boolean date,
    boolean coloured,
    Optional<DoublePredicate> condition) {

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"(?<quoted>[^\"]*+)\"?+|\\\\(?<escaped>.)|[_*].|\\[(?<bracket>[^\\]]*+)]"
              + "|(?<digits>(?i:general|standard)|G/[^\\s\";]++|@"
              + "|(?:[0#?]++ ++)?+[0#?]++ ?+/ ?+[\\d#?]++"
              + "|\\.?+[0#?][0#?,.]*+(?:[eE][-+][0#?]++)?+)|(?<other>.)");
  private static final Pattern CONDITION =
      Pattern.compile(
          "(<=|>=|<>|[<>=]) *+([-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+)");
  private static final Pattern COLOUR =
      Pattern.compile("(?i)red|blue|green|cyan|magenta|yellow|color ?\\d++");
  private static final Pattern ELAPSED = Pattern.compile("(?i)h++|m++|s++");
  private static final String DATE_LETTERS = "dmyhsegbaDMYHSEGBAวดปชนท";

  static List<FormatSection> parse(String code) {
    List<FormatSection> sections = new ArrayList<>();
    var section = new Builder();
    for (Matcher token = TOKEN.matcher(code); token.find(); ) {
      if (";".equals(token.group())) {
        sections.add(section.build());
        section = new Builder();
      } else {
        section.add(token);
      }
    }
    sections.add(section.build());
    return sections;
  }

  String prefix() {
    return literals.get(0);
  }

  String suffix() {
    return placeholders.isEmpty() ? "" : literals.get(literals.size() - 1);
  }

  boolean isForText() {
    return placeholders.contains("@");
  }

  private static final class Builder {
    private final List<String> literals = new ArrayList<>();
    private final List<String> placeholders = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();
    private int power;
    private boolean date;
    private boolean coloured;
    private Optional<DoublePredicate> condition = Optional.empty();

    void add(Matcher token) {
      if (token.group("quoted") != null) {
        literal.append(token.group("quoted"));
      } else if (token.group("escaped") != null) {
        literal.append(token.group("escaped"));
      } else if (token.group("bracket") != null) {
        bracket(token.group("bracket"));
      } else if (token.group("digits") != null) {
        digits(token.group());
      } else if (token.group("other") != null) {
        // After a digit, a letter is a unit that a script forgot to quote, as in 0.0 mm.
        date |= placeholders.isEmpty() && DATE_LETTERS.contains(token.group());
        power += "%".equals(token.group()) ? 2 : 0;
        literal.append(token.group());
      }
    }

    private void digits(String run) {
      // Letters before the digits make a date only with the decimals of its seconds.
      date &= run.startsWith(".");
      for (int end = run.length() - 1; run.charAt(end) == ','; end--) {
        power -= 3;
      }
      // Spaces between the places, as in "# ##0", only group the digits.
      if (placeholders.isEmpty() || !literal.toString().matches("[\\h'’]*+")) {
        literals.add(literal.toString());
        placeholders.add(run);
      }
      literal.setLength(0);
    }

    private void bracket(String content) {
      Matcher comparison = CONDITION.matcher(content.strip());
      if (comparison.matches()) {
        String operator = comparison.group(1);
        double bound = Double.parseDouble(comparison.group(2));
        condition = Optional.of(x -> operator.contains(x < bound ? "<" : x > bound ? ">" : "="));
      } else if (content.startsWith("$")) {
        literal.append(content.substring(1).replaceFirst("(?s)-.*+", ""));
      }
      date |= ELAPSED.matcher(content).matches();
      coloured |= COLOUR.matcher(content).matches();
    }

    FormatSection build() {
      literals.add(literal.toString());
      return new FormatSection(literals, placeholders, power, date, coloured, condition);
    }
  }
}
