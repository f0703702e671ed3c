package org.folga.ui.internal.imports.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.Unit;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.TableOptions;

/**
 * A column of a table in the preview, which on the sheet of a transposed table is a row.
 *
 * @param key what stands for it among the meanings that the user gives on its sheet
 * @param meanings those that the user may give it; none in a companion table
 */
public record MarkedColumn(String sheet, ColumnReading reading, String key, List<Column> meanings) {
  /** What is shown for a column without a meaning. */
  public static final String NOT_USED = "not used";

  /** Its place, heading, unit and meaning. */
  public Heading heading() {
    return reading.heading();
  }

  /** Whether it has a meaning. */
  public boolean isUsed() {
    return heading().column().isPresent();
  }

  /** The name of its meaning, or {@link #NOT_USED}. */
  public String meaning() {
    return heading().column().map(Column::name).orElse(NOT_USED);
  }

  /** The unit in which it is read; empty if it has none. */
  public String unit() {
    return heading().column().filter(Column::isNumeric).isPresent() ? heading().unit() : "";
  }

  /** Meaning and unit, as they stand over the column: {@code upper (µm)}. */
  public String label() {
    return withUnit(meaning(), unit());
  }

  /** The meanings to offer. The empty one stands for automatic. */
  public List<String> meaningChoices() {
    return meanings.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("", NOT_USED), meanings.stream().map(Column::name)).toList();
  }

  /** The units to offer, if it holds lengths or angles. The empty one stands for automatic. */
  public List<String> unitChoices() {
    return isMeasure(meaning()) ? Stream.of(Unit.values()).map(Unit::symbol).toList() : List.of();
  }

  /** The decision for one of {@link #meaningChoices()}. A unit that the user chose is kept. */
  public Optional<String> meaningFor(String choice) {
    if (choice.isEmpty()) {
      return Optional.empty();
    }
    boolean keepsUnit =
        isMeasure(choice) && reading.unitEvidence().filter(Evidence::isChosen).isPresent();
    return Optional.of(
        NOT_USED.equals(choice) ? TableOptions.IGNORE : withUnit(choice, keepsUnit ? unit() : ""));
  }

  /** The decision for one of {@link #unitChoices()}. */
  public Optional<String> meaningIn(String unit) {
    return Optional.of(withUnit(meaning(), unit))
        .filter(any -> !unit.isEmpty() || reading.isChosen());
  }

  private boolean isMeasure(String name) {
    return meanings.stream()
        .anyMatch(
            column -> column.name().equals(name) && column.content() == Column.Content.MEASURE);
  }

  private static String withUnit(String meaning, String unit) {
    return unit.isEmpty() ? meaning : meaning + " (" + unit + ")";
  }
}
