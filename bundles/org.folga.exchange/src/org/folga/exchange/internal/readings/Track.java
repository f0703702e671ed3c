package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.BONUS;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.NOTE;
import static org.folga.exchange.internal.readings.ReadingColumns.NO_THERMAL;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Label;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.metrology.ReadingSet;

/** The readings of one characteristic, of one piece or of a process, as the rows add to them. */
final class Track {
  private static final double MICROINCH = 0.0254;

  private final Table table;
  private final Characteristic characteristic;
  private final Row firstRow;
  private final Heading column;
  private final Readings.Builder readings = new Readings.Builder();
  private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
  private final Set<String> subgroups = new HashSet<>();
  private String subgroup = "";
  private Statement statement = Statement.NONE;
  private Unit unit = Unit.NONE;
  private double bonus;
  private String attribute;

  /** Starts a track at the cell of its first reading. */
  Track(Table table, Characteristic characteristic, Row firstRow, Heading column) {
    this.table = table;
    this.characteristic = characteristic;
    this.firstRow = firstRow;
    this.column = column;
  }

  Table table() {
    return table;
  }

  Characteristic characteristic() {
    return characteristic;
  }

  String name() {
    return characteristic.name();
  }

  Row firstRow() {
    return firstRow;
  }

  Heading column() {
    return column;
  }

  Unit unit() {
    return unit;
  }

  /** What is asked, in the unit of the readings. */
  Statement statement() {
    return statement.unit() == unit ? statement : statement.in(unit);
  }

  /** The limits of this piece. The bonus of a material condition widens only a zone. */
  Limits limits() {
    Limits limits = statement().limits();
    return bonus == 0 || !limits.hasMax() || limits.hasMin() && limits.min() != 0
        ? limits
        : new Limits(limits.min(), Numbers.sum(limits.max(), bonus));
  }

  /** The number and the extremes of the readings. */
  DoubleSummaryStatistics seen() {
    return seen;
  }

  boolean hasReadings() {
    return seen.getCount() > 0;
  }

  /** Whether it is a rejected attribute, or the mean of its readings lies outside its limits. */
  boolean fails() {
    if (isAttribute() || !hasReadings()) {
      return seen.getMax() > 0;
    }
    // Rounding must not take the mean of equal readings past their limit.
    return !limits().contains(Math.max(seen.getMin(), Math.min(seen.getMax(), seen.getAverage())));
  }

  boolean isAttribute() {
    return attribute != null;
  }

  /** Takes what a row asks. Later rows may repeat that or leave it out, but not change it. */
  void state(Statement stated) {
    if (stated == statement) {
      return;
    }
    adopt(stated.unit());
    if (hasReadings()
        && !stated.otherUnit().equals(statement.otherUnit())
        && stated != Statement.NONE) {
      throw new InputException(
              "The unit of " + Words.quote(name()) + " differs from that in an earlier row.",
              "Use one unit, or mm, µm, cm, m, in, ° or rad, which Folga converts.")
          .coded("unknown-unit");
    }
    if (!statement.isEmpty() && !stated.isEmpty() && !statement().equals(stated.in(unit))) {
      throw new InputException(
              "The nominal or the limits of "
                  + Words.quote(name())
                  + " differ from those in an earlier row.",
              "Make them equal, use another name, or ignore the column (--column"
                  + " \"HEADING=ignore\").")
          .coded("contradictory-limits");
    }
    if (statement.isEmpty()) {
      statement = stated;
    }
  }

  /** Takes the bonus of a material condition. */
  void allow(Row row) {
    if (table.heading(BONUS).filter(heading -> !CellTexts.isBlank(row.cell(heading))).isPresent()) {
      bonus = row.number(BONUS, unit);
    }
  }

  /**
   * Adds a reading, and gives it in this track's unit, which the first one that states any decides.
   *
   * @param ofColumn the unit of its heading, which does not hold for an angle or a finish among
   *     lengths
   * @param stated what its row asks
   */
  double add(Amount amount, Unit ofColumn, Statement stated, boolean deviation) {
    boolean own =
        stated.isFinish()
            || stated.unit().isAngle() && ofColumn.isLength()
            || !stated.otherUnit().isEmpty();
    Unit typed = amount.unit().or(own ? Unit.NONE : ofColumn).or(stated.unit());
    adopt(typed);
    double value = typed == unit ? amount.value() : new Amount(amount.value(), typed).in(unit);
    if (stated.kind() == Statement.Kind.FINISH_IN_MICROINCHES
        && amount.unit() == Unit.NONE
        && typed == Unit.MICROMETRE) {
      value = Numbers.parse(Numbers.plain(value * MICROINCH));
    }
    if (deviation && !statement.isZone()) {
      value = Numbers.sum(value, origin());
    }
    if (value < 0 && statement.isZone()) {
      throw new InputException(
              "The reading is negative, but a geometric tolerance is judged by the width of a"
                  + " zone.",
              "Give the width that the feature needs, or state both limits of a signed deviation.")
          .coded("negative-zone");
    }
    readings.add(value);
    seen.accept(value);
    return value;
  }

  private double origin() {
    Statement stated = statement();
    if (stated.nominal() == null && stated.limits().min() > 0) {
      throw new InputException(
              "The table gives a deviation, but no nominal from which it counts.",
              "Add a column \"nominal\".")
          .coded("no-nominal");
    }
    return Objects.requireNonNullElse(stated.nominal(), 0.0);
  }

  /** Counts the defects of what is only judged as good or bad. None is allowed. */
  void judge(boolean passed, String words) {
    statement = Statement.NONE;
    unit = Unit.NONE;
    attribute = words;
    readings.add(passed ? 0 : 1);
    seen.accept(passed ? 0 : 1);
  }

  private void adopt(Unit stated) {
    if (unit == Unit.NONE && stated != Unit.NONE) {
      if (hasReadings()) {
        throw new InputException(
                "This row is in "
                    + stated.symbol()
                    + ", but earlier readings of "
                    + Words.quote(name())
                    + " state no unit.",
                "State the unit in the heading, or in every row.")
            .coded("unknown-unit");
      }
      unit = stated;
    }
  }

  void endSubgroup() {
    readings.endSubgroup();
  }

  /** Goes on in the subgroup of a label; an empty one continues the last. */
  void enter(String label) {
    if (!label.isEmpty() && !label.equals(subgroup)) {
      readings.endSubgroup();
      subgroup = label;

      if (!subgroups.add(label) && !CellTexts.isDate(Cell.of(label))) {
        table.note(
            Problem.warning(
                    table.location(SUBGROUP),
                    "Some labels come back after others, and each time start a new subgroup.",
                    "Sort the rows by subgroup if they belong together.")
                .coded("scattered-subgroup"));
      }
    }
  }

  /** Whether it is the size of a piece, which heat changes. */
  boolean isThermal() {
    String remark =
        ReadingColumns.means(column, CHARACTERISTIC) ? Label.of(column.text()).remark() : "";
    return !(isAttribute()
        || statement.isFinish()
        || !statement.otherUnit().isEmpty()
        || unit == Unit.NONE && Label.isUnit(remark)
        || firstRow.flag(NO_THERMAL));
  }

  /** Gives an element of a study what was read. */
  void fill(ReadingSet set) {
    Limits limits = isAttribute() ? Limits.of(null, 0.0) : limits();
    set.setName(name());
    set.setUnit(Elements.unitKind(unit));
    set.setNominal(statement().nominal());
    set.setMin(limits.hasMin() ? limits.min() : null);
    set.setMax(limits.hasMax() ? limits.max() : null);
    set.setReadings(hasReadings() ? readings.build().toString() : null);
    if (isAttribute()) {
      set.setNote(attribute);
    } else if (firstRow.has(NOTE) && (table.has(NAME) || table.has(BALLOON))) {
      set.setNote(firstRow.text(NOTE));
    } else if (!statement.otherUnit().isEmpty()) {
      set.setNote("in " + statement.otherUnit());
    }
  }
}
