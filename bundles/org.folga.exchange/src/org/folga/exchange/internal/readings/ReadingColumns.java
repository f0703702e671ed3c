package org.folga.exchange.internal.readings;

import java.util.List;
import java.util.stream.Stream;
import org.folga.exchange.Column;
import org.folga.exchange.internal.chain.DimensionColumns;

/** The columns of a table of readings, in English, Portuguese, Spanish and German. */
public final class ReadingColumns {

  /** The column of a long table, or the numbered columns of repeated readings. */
  public static final Column READING =
      Column.measure(
              "reading",
              words(
                  "readings, value, values, measured, measured value, measured values, measurement,"
                      + " measurements, meas, actual, observation, trial, x, leitura, leituras,"
                      + " medicao, medicoes, medida, valor, valor medido, lectura, lecturas,"
                      + " medicion, mediciones, messwert, messwerte, messung, istwert, istmass,"
                      + " wert"))
          .repeated();

  static final Column NAME =
      Column.text("name", words("characteristic, char, nome, nombre, caracteristica, merkmal"))
          .orElse(words("dimension, dim, feature, parameter, cota, dimensao"));
  static final Column PIECE =
      Column.text(
          "piece",
          words(
              "part, part no, part id, serial, serial number, serial no, sn, workpiece, peca,"
                  + " pieza, teil, werkstuck, seriennummer"));
  static final Column SUBGROUP =
      Column.text(
              "subgroup",
              words(
                  "group, sample, sample no, subgroup no, subgrupo, amostra, muestra, stichprobe,"
                      + " untergruppe"))
          .orElse(words("batch, lot, lote, charge"));

  /** Equal to that of a table of dimensions, without the vague headings that a reading may have. */
  static final Column NOMINAL =
      Column.measure(
          "nominal",
          words(
              "nom, nominal size, nominal value, target, valor nominal, nennmass, sollwert,"
                  + " sollmass"));

  static final Column MIN = shared("min");
  static final Column MAX = shared("max");
  static final Column UNIT = shared("unit");
  static final Column NOTE = shared("note");
  static final Column TEMPERATURE = shared("temperature");
  static final Column BONUS = Column.measure("bonus");
  static final Column MACHINE = Column.text("machine", words("maquina, maschine"));
  static final Column INSTRUMENT =
      Column.text("instrument", words("gauge, gage, device, instrumento, messmittel"));
  static final Column UNCERTAINTY =
      Column.measure(
          "instrument u",
          words("instrument uncertainty, incerteza do instrumento, incertidumbre del instrumento"));
  static final Column FACTOR = Column.number("instrument k");
  static final Column ERROR = Column.measure("instrument error", words("mpe, max error"));
  static final Column RESOLUTION =
      Column.measure("resolution", words("resolucao, resolucion, auflosung"));

  /** Yes for what is no length of the piece, such as a hardness: it gets no thermal terms. */
  static final Column NO_THERMAL = Column.text("no thermal terms");

  /** Yes for a reading that a process sample leaves out. An inspection still judges it. */
  static final Column NOT_IN_STATISTICS = Column.text("not in statistics");

  /** What counts, dates or sums up the readings, and would pass for a characteristic. */
  static final Column UNUSED =
      Column.text(
              "not a reading",
              words(
                  "no, nr, n, #, number, index, id, row, order, seq, run, repeat, date, time,"
                      + " timestamp, hour, day, shift, operator, data, hora, fecha, datum, zeit,"
                      + " mean, average, avg, xbar, range, r, sum, total, sd, stdev, sigma,"
                      + " deviation, dev, outtol, out of tolerance, status, media, amplitude,"
                      + " rango, desvio, mittelwert, spannweite, abweichung"))
          .repeated();

  /** The columns that state a size with its tolerance, as in a table of dimensions. */
  static final List<Column> TOLERANCES =
      Stream.of("size", "tolerance", "upper", "lower", "plus", "minus", "tolerance class")
          .map(ReadingColumns::shared)
          .toList();

  /** Every column, in the order in which they are offered to the user. */
  public static final List<Column> ALL =
      Stream.of(
              List.of(READING, NAME, PIECE, SUBGROUP, NOMINAL, MIN, MAX),
              TOLERANCES,
              List.of(
                  BONUS,
                  UNIT,
                  MACHINE,
                  TEMPERATURE,
                  INSTRUMENT,
                  UNCERTAINTY,
                  FACTOR,
                  ERROR,
                  RESOLUTION,
                  NO_THERMAL,
                  NOT_IN_STATISTICS,
                  NOTE,
                  UNUSED))
          .flatMap(List::stream)
          .toList();

  private ReadingColumns() {}

  static String[] words(String list) {
    return list.split(", ");
  }

  static Column shared(String name) {
    return DimensionColumns.ALL.stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
