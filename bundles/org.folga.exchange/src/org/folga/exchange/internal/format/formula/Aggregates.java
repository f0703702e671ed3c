package org.folga.exchange.internal.format.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.folga.exchange.internal.format.formula.Value.Area;
import org.folga.exchange.internal.format.formula.Value.Blank;
import org.folga.exchange.internal.format.formula.Value.Failure;
import org.folga.exchange.internal.format.formula.Value.Numeric;
import org.folga.exchange.internal.format.formula.Value.Text;

/** The functions that make one value of many. In a range they pass over all but numbers. */
final class Aggregates {

  private static final Pattern CRITERION = Pattern.compile("(?s)(<=|>=|<>|[=<>]?+)(.*+)");
  private static final int MOST_NUMBERS = 5_000_000;

  private Aggregates() {}

  static Optional<Function<Arguments, Value>> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "SUM" -> ofNumbers(Aggregates::sum);
          case "SUMSQ" -> ofNumbers(all -> Arrays.stream(all).map(x -> x * x).sum());
          case "PRODUCT" -> ofNumbers(all -> Arrays.stream(all).reduce((x, y) -> x * y).orElse(0));
          case "MIN" -> ofNumbers(all -> Arrays.stream(all).min().orElse(0));
          case "MAX" -> ofNumbers(all -> Arrays.stream(all).max().orElse(0));
          case "AVERAGE" -> ofNumbers(Aggregates::mean);
          case "MEDIAN" -> ofNumbers(Aggregates::median);
          case "STDEV", "STDEV.S" -> ofNumbers(all -> Math.sqrt(variance(all, 1)));
          case "STDEVP", "STDEV.P" -> ofNumbers(all -> Math.sqrt(variance(all, 0)));
          case "VAR", "VAR.S" -> ofNumbers(all -> variance(all, 1));
          case "VARP", "VAR.P" -> ofNumbers(all -> variance(all, 0));
          case "COUNT" -> given -> count(given, Numeric.class::isInstance);
          case "COUNTA" -> given -> count(given, value -> !(value instanceof Blank));
          case "AND" -> given -> Values.of(!truths(given).contains(false));
          case "OR" -> given -> Values.of(truths(given).contains(true));
          case "SUMPRODUCT" -> Aggregates::sumOfProducts;
          case "COUNTIF" -> given -> Values.of(matches(given.between(2, 2), 0, 2).size());
          case "COUNTIFS" -> given -> Values.of(matches(given, 0, given.count()).size());
          case "SUMIF" -> given -> sumWhere(given.between(2, 3), given.count() == 3 ? 2 : 0, 0, 2);
          case "SUMIFS" -> given -> sumWhere(given, 0, 1, given.count());
          default -> null;
        });
  }

  private static Function<Arguments, Value> ofNumbers(ToDoubleFunction<double[]> function) {
    return given -> {
      DoubleStream.Builder numbers = DoubleStream.builder();
      long size = 0;
      for (Value argument : given.all()) {
        if (argument instanceof Area area) {
          size += area.size();
          NotCalculable.unless(size <= MOST_NUMBERS);
          for (Value value : area.values()) {
            if (Values.sound(value) instanceof Numeric numeric) {
              numbers.add(numeric.number());
            }
          }
        } else {
          numbers.add(Values.number(argument));
        }
      }
      return Values.of(function.applyAsDouble(numbers.build().toArray()));
    };
  }

  private static double sum(double[] numbers) {
    return Arrays.stream(numbers).reduce(0, Values::add);
  }

  private static double mean(double[] numbers) {
    return Values.divide(sum(numbers), numbers.length);
  }

  private static double median(double[] numbers) {
    CellError.unless(numbers.length > 0, CellError.NUMBER);
    Arrays.sort(numbers);
    return (numbers[numbers.length / 2] + numbers[(numbers.length - 1) / 2]) / 2;
  }

  private static double variance(double[] numbers, int lostDegrees) {
    double mean = mean(numbers);
    double squares = Arrays.stream(numbers).map(x -> (x - mean) * (x - mean)).sum();
    return Values.divide(squares, numbers.length - lostDegrees);
  }

  private static Value count(Arguments given, Predicate<Value> counts) {
    long count = 0;
    for (Value argument : given.all()) {
      NotCalculable.unless(argument instanceof Area || argument instanceof Numeric);
      count += Values.area(argument).values().stream().filter(counts).count();
    }
    return Values.of(count);
  }

  private static List<Boolean> truths(Arguments given) {
    List<Boolean> truths = new ArrayList<>();
    for (Value argument : given.all()) {
      for (Value value : Values.area(argument).values()) {
        boolean passedOver =
            argument instanceof Area && (value instanceof Text || value instanceof Blank);
        if (!passedOver && !truths.contains(Values.truth(value))) {
          truths.add(Values.truth(value));
        }
      }
    }
    CellError.unless(!truths.isEmpty(), CellError.VALUE);
    return truths;
  }

  private static Value sumOfProducts(Arguments given) {
    List<Area> factors = given.all().stream().map(Values::area).toList();
    NotCalculable.unless(
        !factors.isEmpty() && factors.stream().allMatch(factors.get(0)::hasShapeOf));
    double sum = 0;
    for (int i = 0; i < factors.get(0).size(); i++) {
      double product = 1;
      for (Area factor : factors) {
        product *= numberOrZero(factor.byIndex().apply(i));
      }
      sum = Values.add(sum, product);
    }
    return Values.of(sum);
  }

  private static double numberOrZero(Value value) {
    return Values.sound(value) instanceof Numeric numeric ? numeric.number() : 0;
  }

  private static Value sumWhere(Arguments given, int summed, int from, int to) {
    Area terms = given.area(summed);
    NotCalculable.unless(terms.hasShapeOf(given.area(from)));
    double sum = 0;
    for (int index : matches(given, from, to)) {
      sum = Values.add(sum, numberOrZero(terms.byIndex().apply(index)));
    }
    return Values.of(sum);
  }

  /** The places that meet all of some arguments, which are pairs of a range and a criterion. */
  private static List<Integer> matches(Arguments given, int from, int to) {
    Area first = given.area(from);
    Predicate<Integer> all = index -> true;
    for (int i = from; i < to; i += 2) {
      Area range = given.area(i);
      NotCalculable.unless(range.hasShapeOf(first) && to - from <= 2 * Byte.SIZE);
      Predicate<Value> criterion = criterion(given.text(i + 1));
      all = all.and(index -> criterion.test(range.byIndex().apply(index)));
    }
    List<Integer> matches = new ArrayList<>();
    for (int index = 0; index < first.size(); index++) {
      if (all.test(index)) {
        matches.add(index);
      }
    }
    return matches;
  }

  private static Predicate<Value> criterion(String text) {
    Matcher parts = CRITERION.matcher(text);
    NotCalculable.unless(parts.matches() && !parts.group(2).isEmpty());
    String operator = parts.group(1).isEmpty() ? "=" : parts.group(1);
    String operand = parts.group(2);
    boolean unequal = "<>".equals(operator);
    if (Values.isNumber(operand)) {
      Value bound = Values.of(Double.parseDouble(operand.strip()));
      return value -> {
        NotCalculable.unless(!(value instanceof Text typed && Values.isNumber(typed.text())));
        return value instanceof Numeric
            ? Values.truth(Values.operate(operator, value, bound))
            : unequal;
      };
    }
    NotCalculable.unless(
        (unequal || "=".equals(operator))
            && !Lookups.hasWildcard(operand)
            && !operand.matches("[^\\p{L}]*\\d[^\\p{L}]*|#.*"));
    return value ->
        unequal != (!(value instanceof Failure) && Values.text(value).equalsIgnoreCase(operand));
  }
}
