package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.CLASS;
import static org.folga.exchange.internal.readings.ReadingColumns.LOWER;
import static org.folga.exchange.internal.readings.ReadingColumns.MAX;
import static org.folga.exchange.internal.readings.ReadingColumns.MIN;
import static org.folga.exchange.internal.readings.ReadingColumns.MINUS;
import static org.folga.exchange.internal.readings.ReadingColumns.PLUS;
import static org.folga.exchange.internal.readings.ReadingColumns.SIZE;
import static org.folga.exchange.internal.readings.ReadingColumns.TOLERANCE;
import static org.folga.exchange.internal.readings.ReadingColumns.UPPER;
import static org.folga.exchange.internal.readings.ReadingColumns.WIDTH;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.folga.core.Callout;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.standards.Tolerances;

/** Reads the limits that a tolerance, two deviations, or a least and a greatest value give. */
final class ToleranceCells {
  private final Map<Column, StatedCell> cells;
  private final Figures figures;
  private final Statement size;
  private final Unit unit;
  private final Double nominal;
  private final Map<StatedCell, Limits> stated;

  /**
   * Prepares to read some cells.
   *
   * @param cells by their meaning; a size among them is one that was left blank
   * @param size the nominal, the unit and the kind of the requirement
   * @param stated takes the limits that each way of stating them gives
   */
  ToleranceCells(
      Map<Column, StatedCell> cells,
      Figures figures,
      Statement size,
      Map<StatedCell, Limits> stated) {
    this.cells = cells;
    this.figures = figures;
    this.size = size;
    this.stated = stated;
    unit = size.unit();
    nominal = size.nominal();
  }

  void read() {
    readTolerance();
    readDeviations();
    readLimits(cells.get(MIN), cells.get(MAX));
  }

  private double number(StatedCell cell) {
    return figures.number(cell, unit, size.otherUnit());
  }

  private void readTolerance() {
    for (Column meaning : List.of(CLASS, TOLERANCE, WIDTH)) {
      StatedCell cell = cells.get(meaning);
      if (cell != null && figures.isOneNumber(cell.cell())) {
        readSymmetric(cell);
      } else if (cell != null) {
        stated.put(cell, cell.read(() -> notation(cell)));
      }
    }
  }

  private void readSymmetric(StatedCell cell) {
    double value = number(cell);
    if (value < 0 || value > 0 && cell.cell().text().startsWith("+") && !size.isZone()) {
      throw cell.error(
          "bad-tolerance",
          Words.quote(cell.cell().text())
              + " has a sign, but stands for a tolerance to both sides.",
          "Write it without the sign, or give both deviations like 0/-0.1.");
    }
    double half = cell.meaning().equals(WIDTH) ? value / 2 : value;
    if (size.isZone()) {
      stated.put(cell, Limits.of(null, value));
    } else if (value > 0) {
      stated.put(cell, around(cell, half, -half));
    }
  }

  /** What follows the nominal on a drawing: {@code ±0.1}, {@code +0.1/-0.05} or {@code H7}. */
  private Limits notation(StatedCell cell) {
    String text = figures.plain(cell.cell());
    boolean deviations = CellTexts.isDeviations(text);
    Limits alone = Callout.tryParse(text).map(this::limits).orElse(Limits.NONE);
    if (!deviations
        && alone.isTwoSided()
        && (nominal == null || areLimits(alone.max(), alone.min()))) {
      return alone;
    }
    double middle = requiredNominal(cell);
    if (WORDS.has("greatest", text) || WORDS.has("least", text)) {
      return WORDS.has("least", text) ? Limits.of(middle, null) : Limits.of(null, middle);
    }
    boolean micrometres = cell.unit() == Unit.MICROMETRE && text.matches("\\P{L}*\\d");
    return limits(
        Callout.parse(
            unit.label(Numbers.plain(middle)) + " " + text + (micrometres ? " µm" : ""), unit));
  }

  private Limits limits(Callout callout) {
    return Statement.of(callout.unit(), null, Tolerances.limits(callout, unit)).in(unit).limits();
  }

  private double requiredNominal(StatedCell cell) {
    if (nominal == null && !size.isZone()) {
      throw cell.error(
          "no-nominal",
          "There is a tolerance, but no nominal to which it belongs.",
          "Give the nominal. Write 0 where the readings are deviations, or for a tolerance of"
              + " form.");
    }
    return nominal == null ? 0 : nominal;
  }

  private Limits around(StatedCell cell, double upper, double lower) {
    double middle = requiredNominal(cell);
    return new Limits(Numbers.sum(middle, lower), Numbers.sum(middle, upper));
  }

  private void readDeviations() {
    StatedCell above = cells.getOrDefault(UPPER, cells.get(PLUS));
    StatedCell below = cells.getOrDefault(LOWER, cells.get(MINUS));
    if (above == null || below == null) {
      Stream.of(above, below)
          .filter(Objects::nonNull)
          .forEach(cell -> readOneSide(cell, cell == above));
      return;
    }
    double upper = number(above);
    double lower = number(below);
    if (below.meaning().equals(LOWER) && areLimits(upper, lower)) {
      readLimits(below, above);
      return;
    }
    if (below.meaning().equals(MINUS) && !(below.cell().text().startsWith("+") && lower < upper)) {
      lower = 0 - Math.abs(lower);
    }
    if (lower > upper || lower == upper && lower != 0) {
      throw below.error(
          "swapped-limits",
          "The lower deviation "
              + Numbers.signed(lower)
              + " is not below the upper one, "
              + Numbers.signed(upper)
              + ".",
          "Give it its minus sign, or swap the two.");
    }
    if (upper != lower) {
      stated.put(below, around(below, upper, lower));
    } else if (size.isZone()) {
      stated.put(above, Limits.of(null, 0.0));
    }
  }

  /** "Upper" and "Lower" may head the limits themselves. */
  private boolean areLimits(double upper, double lower) {
    if (nominal == null) {
      return !size.isZone() && (lower > 0 || !cells.containsKey(SIZE));
    }
    return nominal > 0 && Math.min(upper, lower) > nominal / 2;
  }

  private void readOneSide(StatedCell cell, boolean upper) {
    double value = number(cell);
    boolean limit =
        nominal == null
            || nominal > 0 && value > nominal / 2 && List.of(UPPER, LOWER).contains(cell.meaning());
    if (limit && !cell.meaning().equals(MINUS) || upper && nominal != null && nominal == 0) {
      stated.put(cell, upper ? Limits.of(null, value) : Limits.of(value, null));
    } else if (value != 0 || stated.isEmpty()) {
      throw cell.error(
          "one-deviation",
          "The other side of the tolerance is not given.",
          "Fill it in; write 0 for a deviation of zero. Give a single limit under \"min\" or"
              + " \"max\".");
    }
  }

  private void readLimits(StatedCell low, StatedCell high) {
    if (low == null && high == null) {
      return;
    }
    Double min = low == null ? null : number(low);
    Double max = high == null ? null : number(high);
    if (min != null && max != null) {
      checkLimits(low, min, max);
    }
    stated.put(low == null ? high : low, Limits.of(min, max));
  }

  private void checkLimits(StatedCell low, double min, double max) {
    if (min > max) {
      throw low.error(
          "swapped-limits",
          "The lower limit "
              + Numbers.plain(min)
              + " lies above the upper one, "
              + Numbers.plain(max)
              + ".",
          "Swap the two, or their headings.");
    }
    if (nominal != null && Math.max(Math.abs(min), Math.abs(max)) < Math.abs(nominal) / 2) {
      throw low.error(
          "deviations-for-limits",
          "The values look like deviations, not like the limits of a size of "
              + Numbers.plain(nominal)
              + ".",
          "Head them \"lower\" and \"upper\", or give the least and greatest size.");
    }
  }
}
