package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.AXIS;
import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.TYPE;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.readings.Results.Form;

/** Takes the rows of one interpreted table into a {@link Lot}. */
final class ReadingRows {
  private final Table table;
  private final Lot lot;
  private final boolean wide;
  private final List<Heading> values;
  private final Figures figures;
  private final Identities identities;
  private final RowStatements statements;
  private final CommonLimits common;
  private final FileFigures fileFigures;
  private final Skipped skipped;
  private final Destination destination;
  private final List<ValueColumn> columns = new ArrayList<>();
  private final Map<Identity, Statement> commonStatements = new HashMap<>();
  private final boolean alone;

  ReadingRows(Table table, Lot lot, String title) {
    this.table = table;
    this.lot = lot;
    values = ReadingColumns.headings(table, VALUES);
    wide = table.has(CHARACTERISTIC);
    figures = new Figures(table);
    String name = title.isEmpty() ? lot.fileName() : title;
    identities = new Identities(table, name);
    statements = new RowStatements(table, figures);
    common = new CommonLimits(table, figures, values);
    fileFigures = new FileFigures(table, values);
    skipped = new Skipped(table);
    destination =
        lot.kind().byPiece()
            ? new InspectedRows(table, lot, title, values)
            : new SampledRows(table, lot, values, skipped);
    values.forEach(heading -> columns.add(new ValueColumn(heading, values, name)));
    alone = wide ? values.size() == 1 : hasOneName();
  }

  private boolean hasOneName() {
    if (!identities.areNamed()) {
      return true;
    }
    Column naming =
        Stream.of(NAME, BALLOON, AXIS, TYPE).filter(table::has).findFirst().orElseThrow();
    Heading heading = table.heading(naming).orElseThrow();
    return !table.has(AXIS)
        && table.rows().stream()
                .map(row -> row.cell(heading))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(2)
                .count()
            < 2;
  }

  void read() {
    for (ValueColumn column : wide ? columns : List.<ValueColumn>of()) {
      commonStatements.put(
          lot.characteristics().spelled(column.identity()),
          commonTo(column.identity(), List.of(column.heading())));
    }
    table.forEach(this::read);
    common.reportUnread(alone);
    destination.finish();
    skipped.report();
    fileFigures.report();
  }

  private Statement commonTo(Identity identity, List<Heading> own) {
    Statement stated = common.of(identity.name(), own, alone);
    Statement listed =
        stated.limits().isStated() ? Statement.NONE : lot.listed().of(identity.names().get(0));
    return listed.isEmpty() ? stated : listed;
  }

  private void read(Row row) {
    Identity identity = identities.of(row);
    Statement stated = statement(row, identity);
    List<Entry> entries = new ArrayList<>(columns.size());
    for (ValueColumn column : columns) {
      Identity own = wide ? column.identity() : identity;
      Characteristic characteristic = lot.characteristics().of(own, stated);
      Statement asked = complete(stated, characteristic);
      if (!column.isMergedWithAbove(table.grid(), row, characteristic)) {
        entries.add(new Entry(column, characteristic, asked, results(row, column, asked)));
      }
    }
    if (!entries.isEmpty()) {
      destination.add(row, entries, statements);
      fileFigures.compare(row, entries);
    }
  }

  /** A requirement in words is an attribute, unless its result is a number. */
  private Statement statement(Row row, Identity identity) {
    try {
      return statements.of(row, identity);
    } catch (InputException e) {
      String text = statements.text(row);
      if (text.isEmpty()
          || e.problems().stream().noneMatch(problem -> Callout.BAD_SIZE.equals(problem.code()))
          || values.stream().anyMatch(heading -> CellTexts.isResult(row.cell(heading)))) {
        throw e;
      }
      return new Statement(Unit.NONE, null, Limits.NONE, Statement.Kind.ATTRIBUTE, 1, "");
    }
  }

  /** What a row asks; or else what an earlier row or the table as a whole does. */
  private Statement complete(Statement stated, Characteristic characteristic) {
    if (stated.limits().isStated() || stated.kind() != Statement.Kind.SIZE) {
      characteristic.state(stated);
      return stated;
    }
    Statement known = characteristic.statement();
    if (known == Statement.NONE) {
      known =
          commonStatements.computeIfAbsent(
              characteristic.identity(), each -> commonTo(each, values));
      known = known.limits().isStated() || stated.isEmpty() ? known : stated;
      characteristic.state(known);
    }
    return stated == Statement.NONE
        ? known
        : new Statement(
            stated.unit().or(known.unit()),
            known.in(stated.unit()).nominal(),
            known.in(stated.unit()).limits(),
            known.kind(),
            known.count(),
            stated.otherUnit().isEmpty() ? known.otherUnit() : stated.otherUnit());
  }

  private Results results(Row row, ValueColumn column, Statement asked) {
    Cell cell = row.cell(column.heading());
    try {
      Results results =
          asked.kind() == Statement.Kind.ATTRIBUTE && !cell.isEmpty() && !CellTexts.isMissing(cell)
              ? ofAttribute(cell)
              : Results.of(cell, figures, asked.otherUnit());
      if (results.form() == Form.MISSING) {
        skipped.missing(row, column.heading());
      }
      return results;
    } catch (InputException e) {
      throw e.at(row.location(column.heading())).coded("bad-cell");
    }
  }

  /** "Yes" accepts a note. Other words, such as the number of a certificate, decide nothing. */
  private Results ofAttribute(Cell cell) {
    if (CellTexts.isResult(cell)) {
      return Results.of(cell, figures, "");
    }
    return new Results(
        FileVerdicts.verdict(cell).map(passed -> passed ? Form.PASS : Form.FAIL).orElse(Form.WORDS),
        List.of());
  }
}
