package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.ADDING;
import static org.folga.exchange.internal.chain.DimensionColumns.CLASS;
import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.MINUS;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SENSITIVITY;
import static org.folga.exchange.internal.chain.DimensionColumns.SIGMA;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZES;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_FACTORS;
import static org.folga.exchange.internal.chain.DimensionColumns.SUBTRACTING;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCES;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.TableOptions;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.interpretation.MappingCheck;
import org.folga.exchange.internal.interpretation.UnknownColumns;
import org.folga.exchange.internal.table.Cells;

/**
 * Checks that the columns of a stack-up make sense together, and that none which matters is unread.
 */
final class StackColumnChecks {
  private static final int MOST_ROWS = 2000;
  private static final String UNKNOWN = "unknown-column";

  private final InterpretationDraft draft;
  private boolean complete = true;

  StackColumnChecks(InterpretationDraft draft) {
    this.draft = draft;
  }

  /** Refuses a table whose columns cannot give sizes, and tells whether they can. */
  boolean sizesAreComplete() {
    if (SIZES.stream().noneMatch(draft::has)
        && !draft.has(MEASURED)
        && !draft.has(MIN)
        && !draft.has(MAX)) {
      checkTolerancesAlone();
    } else if (SIZES.stream().noneMatch(draft::has)
        && draft.unknown().stream().anyMatch(heading -> ChainRows.isFormula(heading.text()))) {
      refuseAsNoSizes();
    }
    checkPair(List.of(UPPER, PLUS), List.of(LOWER, MINUS));
    checkPair(List.of(MAX), List.of(MIN));
    checkPair(List.of(ADDING), List.of(SUBTRACTING));
    return complete;
  }

  /**
   * A table of tolerances alone gives the variation about zero, unless the nominals are just not
   * found.
   */
  private void checkTolerancesAlone() {
    List<Heading> numbers = unknownNumbers();
    if (TOLERANCES.stream().noneMatch(draft::has) && !draft.has(SIGMA) || draft.has(CLASS)) {
      refuseAsNoSizes();
    } else if (numbers.isEmpty()) {
      draft.note(
          Problem.note(
                  draft.region().grid().location(),
                  "The table has no nominal sizes, so each row varies about 0.")
              .coded("no-nominals"));
    } else {
      Heading first = numbers.get(0);
      refuse(
          Problem.error(
                  draft.location(first),
                  "The table has no column of sizes, and this heading is not known.",
                  "Say whether it holds them (%s or %s)."
                      .formatted(
                          draft.option(first, numbers.size() == 1 ? NOMINAL.name() : "MEANING"),
                          draft.option(first, TableOptions.IGNORE)))
              .coded(UNKNOWN));
    }
  }

  private void refuseAsNoSizes() {
    refuse(
        Problem.error(
                draft.region().grid().location(),
                "The table has no column of sizes. "
                    + MappingCheck.describe(draft.region().headings()),
                "Head the columns like name, nominal, tolerance, or say which holds the sizes"
                    + " (--column \"HEADING=nominal\").")
            .coded("missing-column"));
  }

  private void checkPair(List<Column> above, List<Column> below) {
    List<Column> upper = above.stream().filter(draft::has).toList();
    List<Column> lower = below.stream().filter(draft::has).toList();
    if (upper.isEmpty() != lower.isEmpty()) {
      Column found = upper.isEmpty() ? lower.get(0) : upper.get(0);
      Column missing =
          upper.isEmpty() ? above.get(below.indexOf(found)) : below.get(above.indexOf(found));
      refuse(
          Problem.error(
                  draft.location(draft.heading(found).orElseThrow()),
                  "This column gives one side of the "
                      + (SIZES.contains(found) ? "stack-up" : "tolerance")
                      + ", but none gives the other.",
                  "Add a column %s, or say which holds it (--column \"HEADING=%s\")."
                      .formatted(Words.quote(missing.name()), missing.name()))
              .coded("missing-column"));
    }
    for (List<Column> side : List.of(upper, lower)) {
      if (side.size() > 1) {
        refuse(
            Problem.error(
                    draft.location(draft.heading(side.get(1)).orElseThrow()),
                    "This side of the tolerance is also in "
                        + draft.heading(side.get(0)).orElseThrow().describe()
                        + ".",
                    "Keep one, and ignore the other (--column \"HEADING=ignore\").")
                .coded("doubled-column"));
      }
    }
  }

  private void refuse(Problem problem) {
    complete = false;
    draft.note(problem);
  }

  /**
   * Names each unknown column that could hold directions, tell stack-ups apart, or add to the
   * sizes.
   */
  void questionUnknown(boolean summed) {
    List<Heading> unknown =
        draft.unknown().stream()
            .filter(
                heading -> !UnknownColumns.isHarmless(heading) && !draft.sample(heading).isEmpty())
            .toList();
    if (!complete || unknown.isEmpty()) {
      return;
    }
    List<Heading> numbers = new ArrayList<>(unknownNumbers());
    Table table = draft.table();
    List<Row> rows = summed ? table.rows().stream().limit(MOST_ROWS).toList() : List.of();
    boolean allAdd = allAdd(table, rows);
    for (Heading heading : unknown) {
      if (!draft.has(STACK) && questionAsStacks(heading, table, rows)) {
        numbers.remove(heading);
      } else if (allAdd && !draft.holdsNumbers(heading) && isTwoValued(heading)) {
        questionAsDirections(heading, table, rows);
      } else if (!draft.holdsNumbers(heading) && maySelect(heading)) {
        draft.note(
            Problem.warning(
                    draft.location(heading),
                    "This heading is not known, and the column may say which rows apply. All rows"
                        + " were read.",
                    "Leave out any row that does not, or say that the column does not count ("
                        + draft.option(heading, TableOptions.IGNORE)
                        + ").")
                .coded(UNKNOWN));
      }
    }
    if (!numbers.isEmpty()) {
      List<String> names = numbers.stream().map(Heading::describe).toList();
      draft.note(
          Problem.warning(
                  draft.location(numbers.get(0)),
                  "The numbers in "
                      + Words.list(names)
                      + " were not read, as the heading is not known.",
                  "If they are a tolerance, a factor or a limit, say which ("
                      + draft.option(numbers.get(0), "MEANING")
                      + ").")
              .coded(UNKNOWN));
    }
  }

  private boolean allAdd(Table table, List<Row> rows) {
    return !rows.isEmpty()
        && Stream.of(DIRECTION, SENSITIVITY, STACK_FACTORS).noneMatch(draft::has)
        && !StackFigures.of(table, rows).hasBothSigns();
  }

  private void questionAsDirections(Heading heading, Table table, List<Row> rows) {
    Map<Boolean, List<Row>> sides =
        rows.stream()
            .collect(
                Collectors.partitioningBy(
                    row -> row.cell(heading).equals(rows.get(0).cell(heading))));
    boolean closes =
        StackFigures.of(table, sides.get(true))
            .closesAgainst(StackFigures.of(table, sides.get(false)));
    String cause =
        "This column divides the rows in two, as directions would, but its words are not known.";
    String cure =
        "If they are directions, write + and - in their place. Otherwise say that the column does"
            + " not count ("
            + draft.option(heading, TableOptions.IGNORE)
            + ").";
    draft.note(
        (closes
                ? Problem.error(draft.location(heading), cause, cure)
                : Problem.warning(draft.location(heading), cause + " Every row was added.", cure))
            .coded(UNKNOWN));
  }

  /**
   * Whether words sort the rows into kinds, other than by yes and no, which all tables are checked
   * for.
   */
  private boolean maySelect(Heading heading) {
    List<Cell> cells = draft.sample(heading);
    long kinds = cells.stream().distinct().count() + (cells.size() < draft.sample().size() ? 1 : 0);
    boolean flags =
        cells.stream()
            .allMatch(
                cell ->
                    Vocabulary.common().has("yes", cell.text())
                        || Vocabulary.common().has("no", cell.text()));
    return kinds > 1
        && !flags
        && !isBesideTable(heading)
        && (Vocabulary.common().mentions("selector", heading.text())
            || kinds == 2 && cells.size() > 2);
  }

  private boolean isTwoValued(Heading heading) {
    List<Cell> cells = draft.sample(heading);
    long values =
        cells.stream().distinct().count() + (cells.size() < draft.sample().size() ? 1 : 0);
    return values == 2;
  }

  private boolean questionAsStacks(Heading heading, Table table, List<Row> rows) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    String id = "";
    for (Row row : rows) {
      id = row.cell(heading).isEmpty() ? id : row.cell(heading).text();
      groups.computeIfAbsent(id, key -> new ArrayList<>()).add(row);
    }
    if (groups.size() < 2
        || groups.containsKey("")
        || groups.values().stream().anyMatch(group -> group.size() < 2)) {
      return false;
    }
    List<StackFigures> figures =
        groups.values().stream().map(group -> StackFigures.of(table, group)).toList();
    if (!figures.stream().allMatch(StackFigures::hasBothSigns)) {
      return false;
    }
    String cause =
        "This heading is not known, but the rows of "
            + Words.quotedList(List.copyOf(groups.keySet()))
            + " each look like a stack-up of their own.";
    String cure =
        "Say whether the column tells stack-ups apart (%s or %s)."
            .formatted(
                draft.option(heading, STACK.name()), draft.option(heading, TableOptions.IGNORE));
    draft.note(
        (figures.stream().allMatch(StackFigures::closesLoop)
                ? Problem.error(draft.location(heading), cause, cure)
                : Problem.warning(draft.location(heading), cause + " All were added up.", cure))
            .coded(UNKNOWN));
    return true;
  }

  /** The unknown columns of numbers, but those that count the rows, or that a formula adds up. */
  private List<Heading> unknownNumbers() {
    return draft.unknown().stream()
        .filter(heading -> draft.holdsNumbers(heading) && !UnknownColumns.isHarmless(heading))
        .filter(
            heading ->
                !Cells.areCounting(draft.sample(heading))
                    && !isBesideTable(heading)
                    && !repeatsKnownColumn(heading))
        .toList();
  }

  private boolean isBesideTable(Heading heading) {
    List<Heading> all = draft.region().headings();
    return heading.text().isEmpty()
        && all.stream().filter(other -> other.index() <= heading.index()).count()
            <= heading.index() - all.get(0).index();
  }

  /** Spreadsheets repeat a size with its sign, or a tolerance, in a column for their sums. */
  private boolean repeatsKnownColumn(Heading heading) {
    return draft.columns().stream()
        .map(ColumnReading::heading)
        .filter(other -> other.column().filter(SIZES::contains).isPresent())
        .anyMatch(
            other ->
                draft.sample().stream()
                        .allMatch(row -> magnitude(row, heading) == magnitude(row, other))
                    && (draft.has(DIRECTION) || draft.sample(heading).equals(draft.sample(other))));
  }

  private static double magnitude(List<Cell> row, Heading heading) {
    return Math.abs(Numbers.tryParse(Cells.at(row, heading.index()).text()).orElse(Double.NaN));
  }
}
