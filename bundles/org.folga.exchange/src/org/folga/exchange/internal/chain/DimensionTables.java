package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.MINUS;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.NOTE;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SENSITIVITY;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.TableOptions;
import org.folga.exchange.TableSource;
import org.folga.exchange.internal.table.Cells;

/** Finds a table of dimensions, and checks that its columns make sense together. */
public final class DimensionTables {

  private static final int SAMPLE_ROWS = 200;

  private DimensionTables() {}

  /** The best attempt at the table, with any errors among its notes. */
  public static Table find(TableSource source, List<Column> columns) {
    Table table = source.preview(columns, DimensionTables::statesSizes);
    if (table.grid().size() == 0) {
      return table;
    }
    if (table.has(SIZE) && table.has(NOMINAL)) {
      // Beside the sizes, a vague heading such as "mean" does not stand for the nominal.
      table =
          source.preview(
              columns.stream()
                  .map(column -> column.equals(NOMINAL) ? column.orElse() : column)
                  .toList(),
              DimensionTables::statesSizes);
    }
    if (table.headings().stream().allMatch(heading -> heading.text().isEmpty())) {
      table = guess(source, columns, table);
    }
    if (!statesSizes(table)) {
      List<String> found =
          table.headings().stream().map(Heading::text).filter(text -> !text.isEmpty()).toList();
      table.note(
          Problem.error(
              table.location(),
              "The table has no column of sizes. "
                  + (found.isEmpty()
                      ? "No row of headings was found."
                      : "The headings found are " + Words.quotedList(found) + "."),
              "Head the columns like name, nominal, tolerance, or say which holds the sizes"
                  + " (--column \"HEADING=nominal\")."));
    }
    checkPair(table, List.of(UPPER, PLUS), List.of(LOWER, MINUS));
    checkPair(table, List.of(MAX), List.of(MIN));
    checkStraySigns(table);
    return table;
  }

  private static boolean statesSizes(Table table) {
    boolean limits =
        table.has(MIN)
            && table.has(MAX)
            && table.unknown().stream().noneMatch(heading -> ChainRows.isFormula(heading.text()));
    return table.has(NOMINAL) || table.has(SIZE) || table.has(MEASURED) || limits;
  }

  private static void checkPair(Table table, List<Column> above, List<Column> below) {
    List<Column> upper = above.stream().filter(table::has).toList();
    List<Column> lower = below.stream().filter(table::has).toList();
    if (upper.isEmpty() != lower.isEmpty()) {
      Column found = upper.isEmpty() ? lower.get(0) : upper.get(0);
      Column missing =
          upper.isEmpty() ? above.get(below.indexOf(found)) : below.get(above.indexOf(found));
      table.note(
          Problem.error(
              table.location(found),
              "This column gives one side of the tolerance, but none gives the other.",
              "Add a column %s, or say which holds it (--column \"HEADING=%s\")."
                  .formatted(Words.quote(missing.name()), missing.name())));
    }
    for (List<Column> side : List.of(upper, lower)) {
      if (side.size() > 1) {
        table.note(
            Problem.error(
                table.location(side.get(1)),
                "This side of the tolerance is also in "
                    + table.heading(side.get(0)).orElseThrow().describe()
                    + ".",
                "Keep one, and ignore the other (--column \"HEADING=ignore\")."));
      }
    }
  }

  /** Directions under an unknown heading would leave every row positive. */
  private static void checkStraySigns(Table table) {
    if (table.has(DIRECTION) || table.has(SENSITIVITY)) {
      return;
    }
    List<Row> rows = sample(table);
    for (Heading heading : table.unknown()) {
      if (holdsDirections(cells(rows, heading))) {
        String name = heading.text().isEmpty() ? Grid.letters(heading.index()) : heading.text();
        table.note(
            Problem.error(
                table.location().then(heading.describe()),
                "This heading is not known, but the column seems to hold directions.",
                "Head it \"direction\", or give it a meaning (--column %s or %s)."
                    .formatted(Words.quote(name + "=direction"), Words.quote(name + "=ignore"))));
      }
    }
  }

  private static boolean holdsDirections(List<Cell> cells) {
    List<Double> signs =
        cells.stream().map(cell -> CellWords.direction(cell.text()).orElse(0.0)).toList();
    return signs.contains(-1.0)
        && signs.contains(1.0)
        && signs.stream().allMatch(sign -> Math.abs(sign) == 1);
  }

  /** Rows that were copied without their headings, in the usual order of columns. */
  private static Table guess(TableSource source, List<Column> columns, Table bare) {
    Map<Heading, Column> meanings = new LinkedHashMap<>();
    List<Heading> numeric = new ArrayList<>();
    List<Row> rows = sample(bare);
    for (Heading heading : bare.headings()) {
      List<Cell> cells = cells(rows, heading);
      boolean signs =
          holdsDirections(cells)
              || cells.stream().allMatch(cell -> cell.text().matches("[-+]|[-+]?1"));
      if (signs
          && !meanings.containsValue(DIRECTION)
          && (!numeric.isEmpty() || holdsDirections(cells))) {
        meanings.put(heading, DIRECTION);
      } else if (cells.stream().allMatch(Cells::startsWithNumber)) {
        numeric.add(heading);
      } else {
        meanings.put(heading, meanings.containsValue(NAME) ? NOTE : NAME);
      }
    }
    List<List<Column>> orders =
        List.of(
            List.of(), List.of(SIZE), List.of(NOMINAL, TOLERANCE), List.of(NOMINAL, UPPER, LOWER));
    if (numeric.isEmpty() || numeric.size() >= orders.size()) {
      return bare;
    }
    IntStream.range(0, numeric.size())
        .forEach(i -> meanings.put(numeric.get(i), orders.get(numeric.size()).get(i)));
    meanings.values().removeIf(bare::has);
    Map<String, String> all = new LinkedHashMap<>();
    meanings.forEach((heading, column) -> all.put(heading.reference(), column.name()));
    TableOptions given = source.options();
    all.putAll(given.meanings());
    Table table =
        source
            .with(new TableOptions(given.sheet(), all, given.decimalMark()))
            .preview(columns, DimensionTables::statesSizes);
    if (!meanings.isEmpty()) {
      table.note(
          Problem.warning(
              table.location(),
              "There are no headings, so the columns were taken as "
                  + Words.list(table.columns().stream().map(Column::name).toList())
                  + ".",
              "If that is wrong, add a row of headings."));
    }
    return table;
  }

  private static List<Row> sample(Table table) {
    return table.rows().stream().limit(SAMPLE_ROWS).toList();
  }

  private static List<Cell> cells(List<Row> rows, Heading heading) {
    return rows.stream().map(row -> row.cell(heading)).filter(cell -> !cell.isEmpty()).toList();
  }
}
