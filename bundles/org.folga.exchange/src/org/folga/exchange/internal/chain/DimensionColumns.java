package org.folga.exchange.internal.chain;

import static org.folga.exchange.Column.Content.MEASURE;
import static org.folga.exchange.Column.Content.NUMBER;
import static org.folga.exchange.Column.Content.TEXT;

import java.util.List;
import org.folga.exchange.Column;
import org.folga.exchange.Vocabulary;

/** The columns of a table of dimensions. Their headings are in the common vocabulary. */
public final class DimensionColumns {
  public static final Column NAME = column(TEXT, "name");
  public static final Column NOMINAL = column(MEASURE, "nominal");
  public static final Column SIZE = column(MEASURE, "size");
  public static final Column UPPER = column(MEASURE, "upper");
  public static final Column LOWER = column(MEASURE, "lower");
  public static final Column PLUS = column(MEASURE, "plus");
  public static final Column MINUS = column(MEASURE, "minus");
  public static final Column TOLERANCE = column(MEASURE, "tolerance");
  public static final Column WIDTH = column(MEASURE, "total tolerance");
  public static final Column CLASS = column(TEXT, "tolerance class");
  public static final Column MIN = column(MEASURE, "min");
  public static final Column MAX = column(MEASURE, "max");
  public static final Column UNIT = column(TEXT, "unit");
  public static final Column NOTE = column(TEXT, "note").repeated();
  public static final Column TEMPERATURE =
      column(NUMBER, "temperature")
          .in("°C", "ºC", "℃", "deg C", "celsius", "°F", "ºF", "℉", "deg F", "fahrenheit");

  static final Column ADDING = column(MEASURE, "adding size");
  static final Column SUBTRACTING = column(MEASURE, "subtracting size");
  static final Column DIRECTION = column(TEXT, "direction");
  static final Column SENSITIVITY = column(TEXT, "sensitivity");
  static final Column COUNT = column(NUMBER, "quantity");
  static final Column DISTRIBUTION = column(TEXT, "distribution");
  static final Column PARAMETERS = column(NUMBER, "parameters").repeated();
  static final Column MEASURED = column(MEASURE, "measured").repeated();
  static final Column SIGMA = column(MEASURE, "sigma");
  static final Column SIGMA_LEVEL = column(TEXT, "sigma level");
  static final Column CP = column(NUMBER, "cp");
  static final Column SHIFT = column(MEASURE, "shift");
  static final Column MEAN = column(MEASURE, "mean");
  static final Column PART = column(TEXT, "part");
  static final Column SIDE = column(TEXT, "side");
  static final Column EXPANSION =
      column(NUMBER, "expansion")
          .in(
              "µm/(m·K)",
              "μm/m/K",
              "um/m/K",
              "µm/m/°C",
              "μm/m/°C",
              "um/m/°C",
              "ppm/K",
              "ppm/°C",
              "1e-6/K",
              "10^-6/K",
              "1/K",
              "1/°C",
              "/K",
              "/°C",
              "ppm/°F",
              "µin/in/°F",
              "μin/in/°F",
              "uin/in/°F",
              "in/in/°F",
              "1e-6/°F",
              "10^-6/°F",
              "1/°F",
              "/°F");
  static final Column PROCESS = column(TEXT, "process");
  static final Column LENGTH = column(MEASURE, "length");
  static final Column REACH = column(MEASURE, "reach");
  static final Column STACK = column(TEXT, "stack");
  static final Column STACK_FACTORS = column(TEXT, "stack factors").repeated();
  static final Column STACK_MIN = column(MEASURE, "stack min");
  static final Column STACK_MAX = column(MEASURE, "stack max");
  static final Column STACK_LIMITS = column(MEASURE, "stack limits");

  /** Every column, in the order in which they are offered to the user. */
  public static final List<Column> ALL =
      List.of(
          NAME,
          NOMINAL,
          SIZE,
          TOLERANCE,
          UPPER,
          LOWER,
          PLUS,
          MINUS,
          WIDTH,
          CLASS,
          MIN,
          MAX,
          DIRECTION,
          SENSITIVITY,
          ADDING,
          SUBTRACTING,
          COUNT,
          DISTRIBUTION,
          PARAMETERS,
          MEASURED,
          SIGMA,
          SIGMA_LEVEL,
          CP,
          SHIFT,
          MEAN,
          UNIT,
          PART,
          SIDE,
          EXPANSION,
          TEMPERATURE,
          PROCESS,
          LENGTH,
          REACH,
          STACK,
          STACK_FACTORS,
          STACK_MIN,
          STACK_MAX,
          STACK_LIMITS,
          NOTE);

  /** The columns that can state a tolerance by themselves. */
  static final List<Column> TOLERANCES =
      List.of(TOLERANCE, UPPER, LOWER, PLUS, MINUS, WIDTH, CLASS, MIN, MAX);

  /** The columns that can state a nominal size, the fullest first. */
  static final List<Column> SIZES = List.of(SIZE, NOMINAL, ADDING, SUBTRACTING);

  private DimensionColumns() {}

  private static Column column(Column.Content content, String name) {
    return Vocabulary.common().column(content, name);
  }
}
