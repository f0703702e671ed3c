package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.LOWER;
import static org.folga.exchange.internal.readings.ReadingColumns.MAX;
import static org.folga.exchange.internal.readings.ReadingColumns.MIN;
import static org.folga.exchange.internal.readings.ReadingColumns.MINUS;
import static org.folga.exchange.internal.readings.ReadingColumns.NOMINAL;
import static org.folga.exchange.internal.readings.ReadingColumns.PLUS;
import static org.folga.exchange.internal.readings.ReadingColumns.SIZE;
import static org.folga.exchange.internal.readings.ReadingColumns.TOLERANCE;
import static org.folga.exchange.internal.readings.ReadingColumns.UNIT;
import static org.folga.exchange.internal.readings.ReadingColumns.UPPER;
import static org.folga.exchange.internal.readings.ReadingColumns.WIDTH;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.exchange.Column;
import org.folga.exchange.internal.readings.Statement.Kind;
import org.folga.exchange.internal.table.Label;
import org.folga.standards.Tolerances;

/**
 * Puts the cells of one requirement together. Unlike a link of a stack-up, it may have one limit or
 * none. Where it states its limits twice, they must agree.
 */
final class StatementReader {
  /** The share of the width by which a derived limit may differ, since it is often rounded. */
  private static final double ROUNDING = 0.02;

  private final Figures figures;
  private final Map<Column, StatedCell> cells = new HashMap<>();
  private final Map<StatedCell, Callout> callouts = new LinkedHashMap<>();
  private final Map<StatedCell, Limits> stated = new LinkedHashMap<>();
  private Kind kind;
  private Unit unit = Unit.NONE;
  private String otherUnit = "";
  private Double nominal;
  private int count = 1;

  private StatementReader(Figures figures, boolean zone) {
    this.figures = figures;
    kind = zone ? Kind.ZONE : Kind.SIZE;
  }

  /**
   * Reads some cells, of which any may be blank.
   *
   * @param zone whether the characteristic is named like a geometric tolerance
   */
  static Statement read(List<StatedCell> all, boolean zone, Figures figures) {
    var reader = new StatementReader(figures, zone);
    for (StatedCell cell : all) {
      if (!CellTexts.isBlank(cell.cell())) {
        cell.read(() -> reader.sort(cell));
      } else if (cell.meaning().equals(NOMINAL) || cell.meaning().equals(SIZE)) {
        reader.cells.put(SIZE, cell);
      }
    }
    return reader.statement();
  }

  /** Files a cell by what it holds, since a column of tolerances may hold limits, and so on. */
  private StatedCell sort(StatedCell cell) {
    Column meaning = cell.meaning();
    String text = meaning.equals(UNIT) ? "" : figures.plain(cell.cell());
    boolean size = meaning.equals(SIZE) || meaning.equals(NOMINAL);
    if (CellTexts.isDeviations(text) && !meaning.equals(LOWER) && !meaning.equals(MINUS)) {
      cells.put(TOLERANCE, cell.as(TOLERANCE));
    } else if (size && WORDS.has("material-condition", text)) {
      kind = Kind.ZONE;
    } else if (size && figures.isOneNumber(cell.cell())) {
      cells.merge(NOMINAL, cell, this::sameNominal);
    } else if (size || meaning.equals(TOLERANCE) && standsAlone(text)) {
      readCallout(cell, text);
    } else if (cells.putIfAbsent(meaning, cell) != null) {
      throw cell.error(
          "doubled-limit", "The " + meaning.name() + " is stated twice.", "Delete one of them.");
    }
    return cell;
  }

  /** Whether a text needs no nominal before it, as a frame or a single limit does not. */
  private static boolean standsAlone(String text) {
    return Callout.tryParse(text)
        .filter(callout -> !(callout instanceof Callout.Sized))
        .isPresent();
  }

  private StatedCell sameNominal(StatedCell first, StatedCell second) {
    if (figures.amount(first.cell()).value() != figures.amount(second.cell()).value()) {
      throw contradiction(second, second.cell().text(), first.cell().text());
    }
    return first;
  }

  private void readCallout(StatedCell cell, String text) {
    Callout callout = Callout.parse(text, cell.unit());
    callouts.put(cell, callout);
    count = Math.max(count, callout.marks().count());
    if (callout instanceof Callout.Geometric frame) {
      kind = frame.hasMaterialModifier() ? Kind.ZONE_WITH_BONUS : Kind.ZONE;
    } else if (callout instanceof Callout.Finish finish) {
      kind = finish.typedInMicroinches() ? Kind.FINISH_IN_MICROINCHES : Kind.FINISH;
    } else if (callout instanceof Callout.Basic || callout instanceof Callout.Reference) {
      kind = Kind.FOR_INFORMATION;
    } else if (callout instanceof Callout.Quantity quantity) {
      otherUnit = quantity.unitLabel();
    } else if (callout.isAttribute()) {
      kind = Kind.ATTRIBUTE;
    }
  }

  private Statement statement() {
    findUnit();
    if (cells.containsKey(NOMINAL)) {
      nominal = figures.number(cells.get(NOMINAL), unit, otherUnit);
    }
    callouts.forEach((cell, callout) -> cell.read(() -> take(cell, callout)));
    if (kind == Kind.ZONE && nominal != null && nominal != 0) {
      kind = Kind.SIZE;
    }
    boolean zone = kind == Kind.ZONE || kind == Kind.ZONE_WITH_BONUS;
    new ToleranceCells(
            cells,
            figures,
            new Statement(unit, nominal, Limits.NONE, kind, count, otherUnit),
            stated)
        .read();
    Limits limits = agreed();
    if (zone && limits.hasMax() && limits.min() == 0) {
      limits = Limits.of(null, limits.max());
    } else if (kind == Kind.ZONE && (limits.hasMin() || !limits.hasMax())
        || kind == Kind.ATTRIBUTE && limits.isStated()) {
      kind = Kind.SIZE;
    }
    return new Statement(unit, nominal, limits, kind, count, otherUnit);
  }

  private void findUnit() {
    StatedCell named = cells.remove(UNIT);
    if (named != null) {
      unit = Label.unit(named.cell().text()).orElse(Unit.NONE);
      otherUnit = unit == Unit.NONE ? named.cell().text() : "";
    }
    callouts.forEach(
        (cell, callout) ->
            unit = unit.or(callout.unit()).or(otherUnit.isEmpty() ? cell.unit() : Unit.NONE));
    for (Column meaning : List.of(NOMINAL, MIN, MAX, TOLERANCE, UPPER, LOWER, PLUS, MINUS, WIDTH)) {
      StatedCell cell = cells.get(meaning);
      if (unit == Unit.NONE && otherUnit.isEmpty() && cell != null) {
        unit =
            (figures.isOneNumber(cell.cell()) ? figures.amount(cell.cell()).unit() : Unit.NONE)
                .or(cell.unit());
        assumeMillimetres(cell);
      }
    }
  }

  /** Deviations in µm go with sizes in mm, as in ISO 286. */
  private void assumeMillimetres(StatedCell cell) {
    StatedCell size = cells.get(NOMINAL);
    if (unit == Unit.MICROMETRE
        && size != null
        && !List.of(NOMINAL, SIZE, MIN, MAX).contains(cell.meaning())
        && figures.amount(size.cell()).value() != 0) {
      unit = Unit.MILLIMETRE;
    }
  }

  private Callout take(StatedCell cell, Callout callout) {
    Statement own =
        new Statement(
                callout.unit().or(otherUnit.isEmpty() ? cell.unit() : Unit.NONE),
                callout.nominal().isPresent() ? callout.nominal().getAsDouble() : null,
                Tolerances.limits(callout, unit),
                kind,
                count,
                otherUnit)
            .in(unit);
    if (own.limits().isStated()) {
      stated.put(cell, own.limits());
    }
    if (nominal == null) {
      nominal = own.nominal();
    } else if (own.nominal() != null
        && !own.limits().isStated()
        && !own.nominal().equals(nominal)) {
      throw contradiction(cell, Numbers.plain(own.nominal()), Numbers.plain(nominal));
    }
    return callout;
  }

  private Limits agreed() {
    Limits first = stated.values().stream().findFirst().orElse(Limits.NONE);
    stated.forEach(
        (cell, other) -> {
          double margin = first.isTwoSided() ? ROUNDING * first.width() : 0;
          boolean sameMin =
              first.min() == other.min()
                  || Math.abs(first.min() - other.min()) <= margin
                  || !(first.hasMin() && other.hasMin()) && Math.max(first.min(), other.min()) == 0;
          if (!sameMin
              || first.max() != other.max() && Math.abs(first.max() - other.max()) > margin) {
            throw contradiction(cell, other.describe(unit), first.describe(unit));
          }
        });
    return first;
  }

  private static InputException contradiction(StatedCell cell, String here, String elsewhere) {
    return cell.error(
        "contradictory-limits",
        "This gives " + here + ", but another cell gives " + elsewhere + ".",
        "Correct one of them, or ignore a column (--column \"HEADING=ignore\").");
  }
}
