package org.folga.exchange.internal.readings;

import static org.folga.exchange.Column.Content.MEASURE;
import static org.folga.exchange.Column.Content.NUMBER;
import static org.folga.exchange.Column.Content.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Table;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.chain.DimensionColumns;
import org.folga.exchange.internal.table.Label;

/** The meanings that a column of a table of readings can have. Their headings are in words/. */
public final class ReadingColumns {
  static final Vocabulary WORDS = Vocabulary.load(ReadingColumns.class, "words/readings");

  /**
   * Readings of the row's characteristic. Several such columns are doubtful, and count as pieces.
   */
  static final Column READING = column(MEASURE, "reading").repeated();

  /** Readings of the piece that the heading names. */
  static final Column PIECE_READING = Column.measure("reading of a piece").repeated();

  /** Readings that repeat one another on the row's piece. */
  static final Column REPEAT = WORDS.column(MEASURE, "repeated reading", "repeat").repeated();

  /** Readings of the characteristic that the heading names. */
  public static final Column CHARACTERISTIC = Column.measure("measured characteristic").repeated();

  /** Readings less their nominal. They count only where the table has no others. */
  static final Column DEVIATION = column(MEASURE, "deviation").repeated();

  static final Column NAME = column(TEXT, "name");
  static final Column BALLOON = column(TEXT, "balloon");
  static final Column AXIS = column(TEXT, "axis");

  /** What else tells two characteristics of one name apart. */
  static final Column TYPE = column(TEXT, "type").repeated();

  /** The name of one piece, such as its serial number. */
  static final Column PIECE = column(TEXT, "piece").repeated();

  /** A name that several pieces may share, such as that of their cavity. */
  static final Column PIECE_LABEL = column(TEXT, "piece label").repeated();

  static final Column SUBGROUP = column(TEXT, "subgroup").repeated();
  static final Column TRIAL = column(TEXT, "trial number");
  static final Column DATE = column(TEXT, "date").repeated();

  static final Column SIZE = column(MEASURE, "size").repeated();
  static final Column NOMINAL = column(MEASURE, "nominal");
  static final Column TOLERANCE = DimensionColumns.TOLERANCE;
  static final Column UPPER = DimensionColumns.UPPER;
  static final Column LOWER = DimensionColumns.LOWER;
  static final Column PLUS = DimensionColumns.PLUS;
  static final Column MINUS = DimensionColumns.MINUS;
  static final Column WIDTH = DimensionColumns.WIDTH;
  static final Column CLASS = DimensionColumns.CLASS;
  static final Column MIN = limit("min", "least");
  static final Column MAX = limit("max", "greatest");
  static final Column UNIT = DimensionColumns.UNIT;
  static final Column BONUS = column(MEASURE, "bonus");

  static final Column VERDICT = column(TEXT, "verdict").repeated();
  static final Column EXCESS = column(TEXT, "out of tolerance").repeated();
  static final Column MEAN = column(NUMBER, "mean").repeated();
  static final Column LEAST = column(MEASURE, "least reading").repeated();
  static final Column GREATEST = column(MEASURE, "greatest reading").repeated();
  static final Column RANGE = column(NUMBER, "range").repeated();

  static final Column NOTE = DimensionColumns.NOTE;
  static final Column TEMPERATURE = DimensionColumns.TEMPERATURE;
  static final Column MACHINE = column(TEXT, "machine");
  static final Column INSTRUMENT = column(TEXT, "instrument");
  static final Column UNCERTAINTY = column(MEASURE, "instrument u");
  static final Column FACTOR = column(NUMBER, "instrument k");
  static final Column ERROR = column(MEASURE, "instrument error");
  static final Column RESOLUTION = column(MEASURE, "resolution");

  /** Yes for what is no length of the piece, such as a hardness: it gets no thermal terms. */
  static final Column NO_THERMAL = column(TEXT, "no thermal terms");

  /** Yes for a reading that a process sample leaves out. An inspection still judges it. */
  static final Column NOT_IN_STATISTICS = column(TEXT, "not in statistics");

  /** What counts or describes the readings, and would pass for a characteristic. */
  static final Column UNUSED =
      Column.of(
              TEXT,
              "not a reading",
              Stream.of("not-a-reading", "counter")
                  .flatMap(topic -> WORDS.words(topic).stream())
                  .toList())
          .repeated();

  /** The meanings of the columns from which readings are taken. */
  static final List<Column> VALUES =
      List.of(READING, PIECE_READING, REPEAT, CHARACTERISTIC, DEVIATION);

  /** The meanings that state what is asked of a characteristic. */
  static final List<Column> LIMITS =
      List.of(NOMINAL, SIZE, TOLERANCE, UPPER, LOWER, PLUS, MINUS, WIDTH, CLASS, MIN, MAX);

  /** The figures that a file works out from its readings. */
  static final List<Column> STATISTICS = List.of(MEAN, LEAST, GREATEST, RANGE);

  /** Every meaning, in the order in which they are offered to the user. */
  public static final List<Column> ALL =
      Stream.of(
              VALUES,
              List.of(NAME, BALLOON, AXIS, TYPE, PIECE, PIECE_LABEL, SUBGROUP, TRIAL, DATE),
              LIMITS,
              List.of(BONUS, UNIT, VERDICT, EXCESS),
              STATISTICS,
              List.of(MACHINE, TEMPERATURE, INSTRUMENT, UNCERTAINTY, FACTOR, ERROR, RESOLUTION),
              List.of(NO_THERMAL, NOT_IN_STATISTICS, NOTE, UNUSED))
          .flatMap(List::stream)
          .toList();

  private ReadingColumns() {}

  private static Column column(Column.Content content, String name) {
    return WORDS.column(content, name);
  }

  private static Column limit(String name, String extreme) {
    return Column.of(
            MEASURE,
            name,
            Stream.of("common." + name, name, extreme)
                .flatMap(topic -> WORDS.words(topic).stream())
                .toList())
        .compounding(
            WORDS.words("common." + name + ".qualifier"), WORDS.words("common." + name + ".noun"));
  }

  /** Whether a heading has one of some meanings. */
  static boolean means(Heading heading, List<Column> meanings) {
    return heading.column().filter(meanings::contains).isPresent();
  }

  /** The headings of a table that have one of some meanings. */
  static List<Heading> headings(Table table, List<Column> meanings) {
    return table.headings().stream().filter(heading -> means(heading, meanings)).toList();
  }

  /** Whether a heading has a meaning. */
  static boolean means(Heading heading, Column meaning) {
    return heading.column().filter(meaning::equals).isPresent();
  }

  /** Whether a heading, without its unit, is one of a topic's words. */
  static boolean says(Heading heading, String topic) {
    return WORDS.has(topic, heading.text()) || WORDS.has(topic, Label.of(heading.text()).name());
  }
}
