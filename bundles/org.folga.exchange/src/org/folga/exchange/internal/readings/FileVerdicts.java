package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.EXCESS;
import static org.folga.exchange.internal.readings.ReadingColumns.VERDICT;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Cells;

/** Compares the file's own verdict on each row with what its readings and limits give. */
final class FileVerdicts {
  private static final int MOST_LISTED = 10;

  private final Table table;
  private final List<Heading> judging;
  private final Map<Heading, Boolean> columnsPass = new LinkedHashMap<>();
  private int compared;
  private int differing;

  FileVerdicts(Table table) {
    this.table = table;
    judging =
        table.headings().stream()
            .filter(heading -> ReadingColumns.means(heading, List.of(VERDICT, EXCESS)))
            .filter(heading -> table.rows().stream().anyMatch(row -> !row.cell(heading).isEmpty()))
            .toList();
  }

  /** Whether a cell says yes or no in a word. A digit or a cross may mean either. */
  static boolean isYesOrNo(Cell cell) {
    return cell.text().matches("(?i)[^\\dx-]++")
        && (WORDS.has("common.yes", cell.text()) || WORDS.has("common.no", cell.text()));
  }

  /** What a cell under a heading such as "Passed" says. */
  static Optional<Boolean> verdict(Cell cell) {
    return CellTexts.verdict(cell.text())
        .or(
            () ->
                isYesOrNo(cell)
                    ? Optional.of(WORDS.has("common.yes", cell.text()))
                    : Optional.empty());
  }

  /** Whether the file passes a row; nothing if it does not say. */
  Optional<Boolean> of(Row row) {
    return judging.stream()
        .flatMap(heading -> says(row, heading).stream())
        .reduce(Boolean::logicalAnd);
  }

  private Optional<Boolean> says(Row row, Heading heading) {
    Cell cell = row.cell(heading);
    if (ReadingColumns.means(heading, VERDICT)) {
      // A form may have two columns to tick: "OK" and "Not OK".
      boolean ticked = table.has(EXCESS) && cell.text().equalsIgnoreCase("x");
      return ticked ? Optional.of(true) : verdict(cell);
    }
    if (CellTexts.isBlank(cell)) {
      return table.has(VERDICT) ? Optional.empty() : Optional.of(true);
    }
    if (CellTexts.isResult(cell)) {
      return Optional.of(CellTexts.roughly(cell) == 0);
    }
    return Optional.of(
        isYesOrNo(cell) ? WORDS.has("common.no", cell.text()) : WORDS.has("pass", cell.text()));
  }

  /** Compares a row, and says whether the file rejects it where there are no limits to judge by. */
  boolean compare(Row row, List<Entry> entries) {
    List<Entry> judged =
        entries.stream()
            .filter(entry -> entry.limits().isStated() || entry.results().isVerdict())
            .toList();
    judged.forEach(
        entry -> columnsPass.merge(entry.column().heading(), passes(entry), Boolean::logicalAnd));
    Optional<Boolean> said = of(row);
    if (said.isPresent() && judged.isEmpty()) {
      warn(
          !said.get(),
          row::location,
          "The file rejects this row, which has no limits in the table.");
      return !said.get();
    }
    said.ifPresent(
        verdict -> compare(verdict, judged.stream().allMatch(FileVerdicts::passes), row::location));
    return false;
  }

  private static boolean passes(Entry entry) {
    return entry.results().form() != Results.Form.FAIL
        && entry.values().stream().allMatch(entry.limits()::contains);
  }

  private void compare(boolean said, boolean passes, Supplier<Location> place) {
    compared++;
    warn(
        passes != said,
        place,
        passes
            ? "The file rejects this, but its readings lie within their limits."
            : "The file accepts this, but a reading lies outside its limits.");
  }

  /** A row under the readings may give a verdict on each column. */
  private void compareColumns() {
    Interpretation read = table.interpretation();
    for (int index : read.rows().keySet()) {
      String label =
          read.row(index).role() == RowRole.TOTAL ? RowMeanings.label(read.cells(index)) : "";
      if (WORDS.has("verdict", label) || WORDS.has("reading", label)) {
        columnsPass.forEach(
            (heading, passes) ->
                verdict(Cells.at(read.cells(index), heading.index()))
                    .ifPresent(
                        said ->
                            compare(
                                said,
                                passes,
                                () -> table.grid().location(index, heading.index()))));
      }
    }
  }

  private void warn(boolean differs, Supplier<Location> place, String cause) {
    if (differs && differing++ < MOST_LISTED) {
      table.note(
          Problem.warning(
                  place.get(), cause, "Check the limits and the readings against the drawing.")
              .coded("verdict-differs"));
    }
  }

  void report() {
    compareColumns();
    if (differing > MOST_LISTED) {
      table.note(
          Problem.warning(
                  table.location(),
                  "The file's own verdict differs from Folga's in "
                      + Words.count(differing, "place")
                      + ".",
                  "Check which columns give the limits.")
              .coded("verdict-differs"));
    } else if (differing == 0 && compared > 0) {
      table.note(
          Problem.note(
                  table.location(),
                  "The file's own verdicts agree with the readings and limits, in "
                      + Words.count(compared, "place")
                      + ".")
              .coded("verdict-agrees"));
    }
  }
}
