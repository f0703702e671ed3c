package org.folga.exchange;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;

/**
 * A number in a table with its unit as it was typed, which may be that of any quantity.
 *
 * @param unit the one in its cell, or else that of its heading; empty if there is none
 */
public record StatedNumber(double value, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "([-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+)"
              + " ?+((?:1?+/|[\\p{L}%°℃\"]).*+)?+");
  static final Pattern EITHER_SIGN = Pattern.compile("^(?:±|\\+ ?/? ?[-−]) ?");

  /**
   * Reads a cell that must not be empty.
   *
   * @param isUnit whether a text after the number is a unit that the column may have
   */
  public static StatedNumber of(Row row, Column column, Predicate<String> isUnit) {
    return read(row, column, row.parse(column, text -> split(text, isUnit)));
  }

  /** Like {@link #of}, for a half width or the like, which may follow a ± and is not negative. */
  public static StatedNumber spread(Row row, Column column, Predicate<String> isUnit) {
    StatedNumber number =
        read(
            row,
            column,
            row.parse(column, text -> split(EITHER_SIGN.matcher(text).replaceFirst(""), isUnit)));
    if (number.value < 0) {
      throw new InputException(
              row.location(column),
              Words.quote(row.text(column)) + " is negative.",
              "Give 0 or more.")
          .coded("negative-value");
    }
    return number;
  }

  private static StatedNumber read(Row row, Column column, Optional<StatedNumber> typed) {
    StatedNumber number = typed.orElseGet(() -> new StatedNumber(row.number(column), ""));
    return number.orIn(row.table().heading(column).map(Heading::unit).orElse(""));
  }

  private static Optional<StatedNumber> split(String text, Predicate<String> isUnit) {
    Matcher parts = WITH_UNIT.matcher(text);
    if (!parts.matches() || parts.group(2) != null && !isUnit.test(parts.group(2))) {
      return Optional.empty();
    }
    String unit = parts.group(2) == null ? "" : parts.group(2);
    return Numbers.tryParse(parts.group(1)).stream()
        .mapToObj(value -> new StatedNumber(value, unit))
        .findFirst();
  }

  /** This number, in the given unit if it has none of its own. */
  public StatedNumber orIn(String fallback) {
    return unit.isEmpty() ? new StatedNumber(value, fallback) : this;
  }

  /**
   * The value in the base unit of a topic. Each of its units is a topic whose name ends in its
   * size, such as {@code time-unit.60} and {@code time-unit.1/60}. Without one of them, the value
   * is in the base unit already.
   */
  public double inBaseUnit(Vocabulary words, String topic) {
    String[] fraction = words.topicOf(topic + ".", unit).orElse("1").split("/");
    double divisor = fraction.length > 1 ? Double.parseDouble(fraction[1]) : 1;
    return value * Double.parseDouble(fraction[0]) / divisor;
  }
}
