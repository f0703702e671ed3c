package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.TEMPERATURE;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.folga.core.Numbers;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;

/** Reads values that may be given in degrees Fahrenheit, or per one. */
public final class Temperatures {

  private static final double FAHRENHEIT_PER_KELVIN = 1.8;
  private static final Pattern FAHRENHEIT = Pattern.compile("(?i)(?:f|fahrenheit|℉)\\)?$");
  private static final Pattern PLAIN = Pattern.compile("[\\d.,]$");

  private Temperatures() {}

  /** The temperature of a row in °C, if it has one. */
  public static OptionalDouble celsius(Table table, Row row) {
    OptionalDouble value = row.optionalNumber(TEMPERATURE);
    return value.isPresent() && isFahrenheit(table, row, TEMPERATURE)
        ? OptionalDouble.of(tidy((value.getAsDouble() - 32) / FAHRENHEIT_PER_KELVIN))
        : value;
  }

  /** A coefficient per kelvin. */
  static double perKelvin(Table table, Row row, Column column) {
    double value = row.number(column);
    return isFahrenheit(table, row, column) ? tidy(value * FAHRENHEIT_PER_KELVIN) : value;
  }

  /** The unit in a cell counts before that in its heading. */
  private static boolean isFahrenheit(Table table, Row row, Column column) {
    String text = row.text(column);
    String unit =
        PLAIN.matcher(text).find() ? table.heading(column).map(Heading::unit).orElse("") : text;
    return FAHRENHEIT.matcher(unit).find();
  }

  private static double tidy(double value) {
    return Numbers.parse(Numbers.plain(value));
  }
}
