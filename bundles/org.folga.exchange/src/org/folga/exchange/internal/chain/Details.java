package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.EXPANSION;
import static org.folga.exchange.internal.chain.DimensionColumns.LENGTH;
import static org.folga.exchange.internal.chain.DimensionColumns.NOTE;
import static org.folga.exchange.internal.chain.DimensionColumns.PART;
import static org.folga.exchange.internal.chain.DimensionColumns.REACH;
import static org.folga.exchange.internal.chain.DimensionColumns.SIDE;
import static org.folga.exchange.internal.chain.DimensionColumns.TEMPERATURE;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.Part;

/** Reads what a row says beside size and process: part, side, expansion, temperature and note. */
final class Details {

  /** No solid expands by less than this in µm/(m·K), or by more than this per kelvin. */
  private static final double LEAST_EXPANSION = 1e-3;

  private static final double MICRO = 1e6;
  private static final double ABSOLUTE_ZERO = -273.15;

  private final Study study;
  private final Map<String, Part> parts = new HashMap<>();

  Details(Study study) {
    this.study = study;
  }

  void read(Table table, Row row, Dimension dimension) {
    if (row.has(PART)) {
      dimension.setPart(parts.computeIfAbsent(row.text(PART), this::part));
    }
    if (row.has(SIDE)) {
      dimension.setSide(row.choice(SIDE, CellWords.sides()));
    }
    if (row.has(EXPANSION)) {
      dimension.setExpansion(expansion(table, Temperatures.perKelvin(table, row, EXPANSION)));
    }
    temperature(table, row).ifPresent(dimension::setTemperature);
    dimension.setNote(note(table, row));
    Stream.of(LENGTH, REACH)
        .filter(row::has)
        .forEach(
            column ->
                table.note(
                    Problem.note(
                        table.location(column),
                        "This column is used for geometric tolerances only.")));
  }

  /** The remarks of a row, or null. A broken formula in one is no reason to refuse the row. */
  static String note(Table table, Row row) {
    if (!row.has(NOTE)) {
      return null;
    }
    return table.headings().stream()
        .filter(heading -> heading.column().filter(NOTE::equals).isPresent())
        .map(heading -> row.cell(heading).text())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("; "));
  }

  static OptionalDouble temperature(Table table, Row row) {
    OptionalDouble temperature = Temperatures.celsius(table, row);
    if (temperature.orElse(0) < ABSOLUTE_ZERO) {
      throw row.error(
          TEMPERATURE,
          row.text(TEMPERATURE) + " is below absolute zero.",
          "Give the temperature in °C or °F.");
    }
    return temperature;
  }

  private static double expansion(Table table, double value) {
    if (value == 0 || Math.abs(value) >= LEAST_EXPANSION) {
      return value;
    }
    table.note(
        Problem.note(
            table.location(EXPANSION),
            "Coefficients like 11.5e-6 were read as per kelvin, which is 11.5 µm/(m·K)."));
    return Numbers.parse(Numbers.plain(value * MICRO));
  }

  private Part part(String name) {
    Part part = DesignFactory.eINSTANCE.createPart();
    part.setName(name);
    study.getParts().add(part);
    return part;
  }
}
