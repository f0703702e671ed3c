package org.folga.exchange.internal.interpretation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.LabelledValues.Figure;
import org.folga.exchange.StatedLimits;
import org.folga.exchange.Table;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Label;
import org.folga.standards.Tolerances;

/** Gathers the figures of a requirement, which may stand in several cells and rows, into limits. */
public final class LimitFigures {
  private static final String CODE = "doubtful-requirement";
  private static final String CURE =
      "Label the limits \"Min\" and \"Max\", write them like 0.2..0.6, or set them"
          + " yourself (--min and --max).";
  private static final Pattern ONE_NUMBER =
      Pattern.compile("(±|\\+/?+-)?+ ?+([-+]?+[\\d.]++(?:[eE][-+]?+\\d++)?+) ?+(\\D*+)");

  private final Table table;
  private final Map<Side, Amount> sides = new EnumMap<>(Side.class);
  private Location location;

  /** One number, and the side that its own sign or heading gives it. */
  private record Value(Amount amount, Optional<Side> side, Figure figure) {}

  /** Prepares to read the values that stand around a table. */
  public LimitFigures(Table table) {
    this.table = table;
  }

  /** The number in a figure, if it is just one. */
  public static Optional<Amount> amount(Table table, Figure figure) {
    Matcher number = ONE_NUMBER.matcher(table.plain(figure.cell()));
    if (!number.matches()
        || Numbers.tryParse(number.group(2)).isEmpty()
        || !number.group(3).isEmpty() && Label.unit(number.group(3)).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Amount(
            Numbers.parse(number.group(2)),
            Label.unit(number.group(3)).or(() -> Label.unit(figure.unit())).orElse(Unit.NONE)));
  }

  /** Takes the figures of one label. */
  public void add(LabelledValues value) {
    if (value.figures().isEmpty()) {
      return;
    }
    location = location == null ? value.location() : location;
    try {
      List<Value> numbers = new ArrayList<>();
      for (Figure figure : value.figures()) {
        Optional<Amount> amount = amount(table, figure);
        if (amount.isPresent()) {
          boolean eitherWay = table.plain(figure.cell()).matches("(?:±|\\+/?+-).*");
          numbers.add(
              new Value(
                  amount.get(),
                  eitherWay ? Optional.of(Side.TOLERANCE) : Side.named(figure.heading()),
                  figure));
        } else {
          addNotation(figure, value.figures().size() > 1 && !numbers.isEmpty());
        }
      }
      addNumbers(value, numbers);
    } catch (InputException e) {
      throw e.at(value.location()).coded(CODE);
    }
  }

  private void addNotation(Figure figure, boolean afterNominal) {
    String text = table.plain(figure.cell());
    boolean deviations = afterNominal && (text.startsWith("+") || text.startsWith("0/"));
    Callout callout = Callout.parse(deviations ? "0 " + text : text);
    Limits limits = Tolerances.limits(callout, Unit.NONE);
    Unit unit = callout.unit().or(Label.unit(figure.unit()).orElse(Unit.NONE));
    if (!limits.isStated()) {
      throw new InputException(Words.quote(text) + " does not say where the limits lie.", CURE);
    }
    if (limits.hasMin()) {
      put(deviations ? Side.LOWER_DEVIATION : Side.MIN, new Amount(limits.min(), unit));
    }
    if (limits.hasMax()) {
      put(deviations ? Side.UPPER_DEVIATION : Side.MAX, new Amount(limits.max(), unit));
    }
  }

  private void addNumbers(LabelledValues value, List<Value> numbers) {
    Optional<Side> labelled = Side.named(value.label());
    if (numbers.isEmpty()) {
      return;
    }
    if (numbers.size() == 1 && labelled.filter(side -> side != Side.NOMINAL).isPresent()) {
      put(labelled.get(), inColumnUnit(value, numbers.get(0)));
      return;
    }
    List<Optional<Side>> found =
        numbers.stream()
            .map(number -> number.side.or(() -> Side.ofColumn(table, value, number.figure)))
            .toList();
    boolean ownSides = numbers.stream().allMatch(number -> number.side.isPresent());
    if (ownSides
        || found.stream().allMatch(Optional::isPresent) && !isPairOfLimits(value, numbers, found)) {
      for (int i = 0; i < numbers.size(); i++) {
        put(found.get(i).orElseThrow(), inColumnUnit(value, numbers.get(i)));
      }
    } else {
      addInOrder(value, numbers, labelled);
    }
  }

  /** Whether two figures that happen to stand under "nominal" and "tolerance" are limits. */
  private static boolean isPairOfLimits(
      LabelledValues value, List<Value> numbers, List<Optional<Side>> found) {
    if (numbers.size() != 2
        || numbers.get(1).side.isPresent()
        || found.get(0).get() != Side.NOMINAL) {
      return false;
    }
    boolean ascending = numbers.get(0).amount.value() < numbers.get(1).amount.value();
    return found.get(1).get() != Side.TOLERANCE || ascending;
  }

  private void addInOrder(LabelledValues value, List<Value> numbers, Optional<Side> labelled) {
    List<Amount> amounts = numbers.stream().map(Value::amount).toList();
    boolean ascending = amounts.get(0).value() < amounts.get(amounts.size() - 1).value();
    boolean calledLimits =
        Vocabulary.common().mentions("both-limits", value.label())
            || Vocabulary.common().mentions("least", value.label())
                && Vocabulary.common().mentions("greatest", value.label());
    if (amounts.size() == 1 && (labelled.isPresent() || value.figures().size() > 1)) {
      put(Side.NOMINAL, amounts.get(0));
    } else if (amounts.size() == 2 && numbers.get(1).side.equals(Optional.of(Side.TOLERANCE))) {
      put(Side.NOMINAL, amounts.get(0));
      put(Side.TOLERANCE, amounts.get(1));
    } else if (amounts.size() == 2
        && ascending
        && (calledLimits
            || amounts.get(0).value() > 0
            || Side.ofColumn(table, value, numbers.get(1).figure).isEmpty())) {
      put(Side.MIN, amounts.get(0));
      put(Side.MAX, amounts.get(1));
    } else {
      throw new InputException(
          "It is not clear which limits %s %s."
              .formatted(
                  Words.list(numbers.stream().map(number -> number.figure.cell().text()).toList()),
                  amounts.size() == 1 ? "states" : "state"),
          CURE);
    }
  }

  /** A figure under a heading such as "Tol (µm)" is in that unit. */
  private Amount inColumnUnit(LabelledValues value, Value number) {
    if (number.amount.unit() != Unit.NONE
        || Side.ofColumn(table, value, number.figure).isEmpty()
        || Side.named(value.label()).filter(side -> side != Side.NOMINAL).isPresent()) {
      return number.amount;
    }
    Unit unit =
        table.headings().stream()
            .filter(heading -> heading.index() == number.figure.column())
            .flatMap(heading -> Label.unit(heading.unit()).stream())
            .findFirst()
            .orElse(Unit.NONE);
    return new Amount(number.amount.value(), unit);
  }

  private void put(Side side, Amount amount) {
    Amount earlier = sides.putIfAbsent(side, amount);
    if (earlier != null && earlier.value() != amount.in(earlier.unit())) {
      throw new InputException(
          "This states "
              + Numbers.plain(amount.value())
              + " where another cell states "
              + Numbers.plain(earlier.value())
              + ".",
          "Keep one requirement, or set the limits yourself (--min and --max).");
    }
  }

  /** The limits of all figures together, if they state any. */
  public Optional<StatedLimits> limits() {
    Amount first = sides.values().stream().findFirst().orElse(new Amount(0, Unit.NONE));
    Unit unit =
        first.unit() == Unit.NONE
                && sides.values().stream().anyMatch(amount -> amount.unit() == Unit.MICROMETRE)
            ? Unit.MILLIMETRE
            : first.unit();
    Double nominal = get(Side.NOMINAL, unit);
    Double upper = get(Side.UPPER_DEVIATION, unit);
    Double lower =
        sides.containsKey(Side.MINUS)
            ? Double.valueOf(-Math.abs(get(Side.MINUS, unit)))
            : get(Side.LOWER_DEVIATION, unit);
    Double halfWidth = get(Side.TOLERANCE, unit);
    if (upper == null && lower == null && halfWidth != null) {
      upper = halfWidth;
      lower = -halfWidth;
    }
    double origin = nominal == null || areLimits(nominal, lower, upper) ? 0 : nominal;
    Double min = sides.containsKey(Side.MIN) ? get(Side.MIN, unit) : sum(origin, lower);
    Double max = sides.containsKey(Side.MAX) ? get(Side.MAX, unit) : sum(origin, upper);
    if (min == null && max == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(new StatedLimits(Limits.of(min, max), unit, location));
    } catch (InputException e) {
      throw e.at(location).coded(CODE);
    }
  }

  /**
   * Whether the figures under "upper" and "lower" enclose the nominal, and so are no deviations.
   */
  private static boolean areLimits(double nominal, Double lower, Double upper) {
    return lower != null && upper != null && lower > 0 && lower <= nominal && nominal <= upper;
  }

  private Double get(Side side, Unit unit) {
    return sides.containsKey(side) ? sides.get(side).in(unit) : null;
  }

  private static Double sum(double origin, Double deviation) {
    return deviation == null ? null : Numbers.sum(origin, deviation);
  }
}
