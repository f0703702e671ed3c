package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.LOWER;
import static org.folga.exchange.internal.readings.ReadingColumns.MINUS;
import static org.folga.exchange.internal.readings.ReadingColumns.NOMINAL;
import static org.folga.exchange.internal.readings.ReadingColumns.PLUS;
import static org.folga.exchange.internal.readings.ReadingColumns.SIZE;
import static org.folga.exchange.internal.readings.ReadingColumns.UNIT;
import static org.folga.exchange.internal.readings.ReadingColumns.UPPER;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.CellRange;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.RowRole;
import org.folga.exchange.StatedLimits;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/**
 * The limits that stand outside the rows of readings: in labelled rows, a title block or a heading.
 */
final class CommonLimits {
  private final Table table;
  private final Interpretation read;
  private final Figures figures;
  private final List<Heading> values;
  private final RowMeanings meanings = new RowMeanings();
  private final List<Integer> rows;
  private final List<LabelledValues> unread = new ArrayList<>();

  CommonLimits(Table table, Figures figures, List<Heading> values) {
    this.table = table;
    this.figures = figures;
    this.values = values;
    read = table.interpretation();
    rows =
        read.rows().keySet().stream()
            .filter(index -> read.row(index).role() == RowRole.REQUIREMENT && isAcross(index))
            .toList();
    read.labelledValues().stream()
        .filter(
            value ->
                !rows.contains(value.index()) && read.row(value.index()).role() != RowRole.TOTAL)
        .filter(value -> !value.figures().isEmpty() || CellTexts.isCallout(value.text()))
        .forEach(unread::add);
  }

  /** Whether a row has its figures in the columns of readings, and its label in another. */
  private boolean isAcross(int index) {
    List<Cell> cells = read.cells(index);
    int label = RowMeanings.labelColumn(cells);
    return values.stream()
            .noneMatch(
                heading ->
                    heading.index() == label && !CellTexts.isCallout(cells.get(label).text()))
        && !Cells.filled(Contents.at(cells, values)).isEmpty();
  }

  /**
   * What is asked of a characteristic.
   *
   * @param columns those that hold its readings
   * @param alone whether the table has no other characteristic
   */
  Statement of(String name, List<Heading> columns, boolean alone) {
    List<StatedCell> cells = new ArrayList<>();
    if (alone || table.has(CHARACTERISTIC)) {
      rows.forEach(index -> cellOf(index, columns).ifPresent(cells::add));
    }
    signLower(cells);
    List<LabelledValues> own = takeValues(name, alone);
    boolean plain =
        own.stream()
            .allMatch(value -> value.figures().size() <= 1 && meaning(value, name).isPresent());
    if (plain) {
      own.forEach(value -> cells.add(cellOf(value, meaning(value, name).orElseThrow())));
    }
    Statement stated = StatementReader.read(cells, RowStatements.namesZone(name), figures);
    if (!stated.limits().isStated()) {
      Optional<StatedCell> named = inName(name, columns, alone, stated);
      if (named.isPresent()) {
        cells.add(named.get());
        stated = StatementReader.read(cells, RowStatements.namesZone(name), figures);
      }
    }
    if (plain || stated.limits().isStated()) {
      unread.addAll(plain ? List.of() : own);
      return stated;
    }
    Optional<StatedLimits> found = StatedLimits.of(table, own);
    unread.addAll(found.isPresent() ? List.of() : own);
    return found.map(each -> Statement.of(each.unit(), null, each.limits())).orElse(stated);
  }

  /** The limits that stand in the name of a characteristic, or in the headings of its readings. */
  private Optional<StatedCell> inName(
      String name, List<Heading> columns, boolean alone, Statement stated) {
    Heading first = columns.get(0);
    boolean headed =
        (alone || table.has(CHARACTERISTIC))
            && columns.stream().map(each -> CellTexts.calloutIn(each.text())).distinct().count()
                == 1;
    String heading = headed ? first.text() : "";
    Optional<String> found =
        CellTexts.calloutIn(name)
            .or(() -> CellTexts.calloutIn(heading))
            .or(() -> CellTexts.deviationsIn(name).filter(any -> stated.nominal() != null));
    if (found.isEmpty() && (name + heading).contains("±")) {
      table.note(
          Problem.warning(
                  first.in(table.grid()),
                  Words.quote(name.contains("±") ? name : heading)
                      + " seems to hold a tolerance, which was not used.",
                  "Write it after a space and its nominal, like \"Bore 12 ±0.05\".")
              .coded("unread-value"));
    }
    return found.map(
        text -> new StatedCell(SIZE, Cell.of(text), Figures.unit(first), first.in(table.grid())));
  }

  private Optional<StatedCell> cellOf(int index, List<Heading> columns) {
    List<Cell> row = read.cells(index);
    String label = RowMeanings.label(row);
    List<Heading> filled =
        columns.stream()
            .filter(heading -> !cellAt(index, heading).isEmpty())
            .filter(heading -> !describesAttribute(cellAt(index, heading), heading))
            .toList();
    if (filled.stream().map(heading -> cellAt(index, heading)).distinct().count() > 1) {
      throw new InputException(
              table.grid().location(index),
              "This row gives different limits to the readings of one characteristic.",
              "Make them equal, or say that each column is a characteristic (--column \"HEADING="
                  + CHARACTERISTIC.name()
                  + "\").")
          .coded("whose-limits");
    }
    return filled.stream()
        .findFirst()
        .map(
            heading ->
                new StatedCell(
                    meanings
                        .of(label)
                        .filter(each -> LIMITS.contains(each) || each.equals(UNIT))
                        .orElse(SIZE),
                    cellAt(index, heading),
                    Label.unit(Label.of(label).remark()).orElse(Figures.unit(heading)),
                    table.grid().location(index, heading.index())));
  }

  /** Words such as "No burrs" may stand over a column that has verdicts for its results. */
  private boolean describesAttribute(Cell cell, Heading heading) {
    return Cells.isWords(cell)
        && !CellTexts.isCallout(cell.text())
        && table.rows().stream().noneMatch(row -> CellTexts.isResult(row.cell(heading)));
  }

  /** A limit that is merged across several columns holds for each. */
  private Cell cellAt(int index, Heading heading) {
    return Cells.at(
        read.cells(index),
        table
            .grid()
            .merged(index, heading.index())
            .map(CellRange::firstColumn)
            .orElse(heading.index()));
  }

  /** A row of lower deviations may lack its signs, as a column may. */
  private void signLower(List<StatedCell> cells) {
    Optional<Integer> upper = rowOf(UPPER).or(() -> rowOf(PLUS));
    Optional<Integer> lower = rowOf(LOWER);
    if (upper.isEmpty() || lower.isEmpty() || rowOf(NOMINAL).isEmpty()) {
      return;
    }
    LowerSign sign =
        LowerSign.of(
            values.stream()
                .map(each -> List.of(cellAt(upper.get(), each), cellAt(lower.get(), each)))
                .toList());
    if (sign == LowerSign.LEFT_OUT) {
      cells.replaceAll(cell -> cell.meaning().equals(LOWER) ? cell.as(MINUS) : cell);
    }
  }

  private Optional<Integer> rowOf(Column meaning) {
    return rows.stream()
        .filter(
            index -> meanings.of(RowMeanings.label(read.cells(index))).equals(Optional.of(meaning)))
        .findFirst();
  }

  private List<LabelledValues> takeValues(String name, boolean alone) {
    List<LabelledValues> own =
        unread.stream()
            .filter(
                value ->
                    alone
                        ? isLimit(value) || meaning(value, name).isPresent()
                        : !without(name, value).equals(value.label())
                            && meaning(value, name).isPresent())
            .toList();
    unread.removeAll(own);
    // Beside LSL and USL, or a tolerance, "Min" and "Max" are the extremes of the readings.
    boolean stated =
        own.stream()
            .anyMatch(
                value ->
                    !RowMeanings.isExtreme(value.label())
                        && meaning(value, name).filter(each -> !each.equals(NOMINAL)).isPresent());
    return own.stream().filter(value -> !stated || !RowMeanings.isExtreme(value.label())).toList();
  }

  private boolean isLimit(LabelledValues value) {
    return value.role() == RowRole.REQUIREMENT
        || meanings.of(value.label()).filter(LIMITS::contains).isPresent();
  }

  /** The meaning of a label, which may also name its characteristic: "Bore USL", "Bore". */
  private Optional<Column> meaning(LabelledValues value, String name) {
    String rest = without(name, value);
    boolean callout = CellTexts.isCallout(figure(value).text());
    return meanings
        .of(rest)
        .filter(LIMITS::contains)
        .or(() -> Optional.of(SIZE).filter(any -> rest.isEmpty() && callout));
  }

  private static String without(String name, LabelledValues value) {
    return value
        .label()
        .replaceFirst("(?iu)^" + Pattern.quote(name) + "(?: |$)| " + Pattern.quote(name) + "$", "");
  }

  private static Cell figure(LabelledValues value) {
    return value.figures().isEmpty() ? Cell.of(value.text()) : value.figures().get(0).cell();
  }

  private static StatedCell cellOf(LabelledValues value, Column meaning) {
    String unit = value.figures().isEmpty() ? "" : value.figures().get(0).unit();
    return new StatedCell(
        meaning, figure(value), Label.unit(unit).orElse(Unit.NONE), value.location());
  }

  /** Tells the user of the limits that no characteristic has taken. */
  void reportUnread(boolean alone) {
    if (!alone && !table.has(CHARACTERISTIC) && !rows.isEmpty()) {
      throw new InputException(
              table.grid().location(rows.get(0)),
              "This row gives a limit, but it is not clear to which characteristic.",
              "Give the limits in columns headed \"min\" and \"max\".")
          .coded("whose-limits");
    }
    for (LabelledValues value : unread) {
      if (isLimit(value)
          || WORDS.mentions("limit-hint", value.label())
          || CellTexts.calloutIn(figure(value).text()).isPresent()
              && !WORDS.has("common.title-block", value.label())
              && !WORDS.has("piece", value.label())) {
        table.note(
            Problem.warning(
                    value.location(),
                    (value.label().isEmpty() ? "This value" : Words.quote(value.label()))
                        + " could be a limit, but was not used.",
                    "Give the limits of each characteristic in its own row or column.")
                .coded("unread-value"));
      }
    }
  }
}
