package org.folga.exchange.internal.interpretation;

import java.util.ArrayList;
import java.util.List;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.RowRole;
import org.folga.exchange.TableKind;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;

/** Applies the columns that switch rows on and off, which any kind of table may have. */
final class Selectors {
  private static final Vocabulary WORDS = Vocabulary.common();

  private final InterpretationDraft draft;
  private final Heading heading;
  private final boolean includes;
  private final Grid grid;

  private Selectors(InterpretationDraft draft, Heading heading, boolean includes) {
    this.draft = draft;
    this.heading = heading;
    this.includes = includes;
    grid = draft.region().grid();
  }

  static void apply(InterpretationDraft draft) {
    for (Heading heading : draft.unknown()) {
      if (holdsStates(draft.sample(heading))) {
        draft.assign(
            heading,
            TableKind.SELECTORS.get(0),
            Evidence.content("its cells say which rows are in use"));
      }
    }
    for (Column column : TableKind.SELECTORS) {
      for (Heading heading : draft.headings(column)) {
        new Selectors(draft, heading, column.name().equals("include")).apply();
      }
    }
  }

  /** Whether cells are words such as "active" and "inactive", which need no heading. */
  private static boolean holdsStates(List<Cell> cells) {
    return !cells.isEmpty()
        && Cells.isWords(cells.get(0))
        && cells.stream()
            .allMatch(
                cell ->
                    isYes(cell) && WORDS.has("include", cell.text())
                        || isNo(cell) && WORDS.has("exclude", cell.text()))
        && cells.stream().anyMatch(Selectors::isNo);
  }

  static boolean isYes(Cell cell) {
    return WORDS.has("yes", cell.text());
  }

  static boolean isNo(Cell cell) {
    return WORDS.has("no", cell.text());
  }

  private void apply() {
    List<Cell> cells = draft.sample(heading);
    boolean flags = cells.stream().anyMatch(cell -> isYes(cell) || isNo(cell));
    boolean fewValues = cells.stream().distinct().count() <= 2 && !Cells.areNumbers(cells);
    if (!draft.isChosen(heading) && (cells.isEmpty() || !flags && !fewValues)) {
      // "Use" may as well head remarks, and "On" a characteristic.
      draft.forget(heading);
      return;
    }
    boolean anyYes = cells.stream().anyMatch(Selectors::isYes);
    boolean anyNo = cells.stream().anyMatch(Selectors::isNo);
    List<String> off = new ArrayList<>();
    for (int index = draft.region().bodyStart(); index < draft.region().end(); index++) {
      if (draft.row(index).role() == RowRole.DATA
          && !draft.isChosen(index)
          && isOff(index, anyYes, anyNo)) {
        draft.assignRow(
            index, RowRole.IGNORE, Evidence.content(heading.describe() + " switches it off"));
        off.add(Integer.toString(grid.number(index)));
      }
    }
    if (!off.isEmpty()) {
      draft.note(
          Problem.note(
                  draft.location(heading),
                  "This column switches off "
                      + (off.size() == 1 ? "row " : "rows ")
                      + Words.list(off)
                      + ".")
              .coded("excluded-row"));
    }
  }

  /** An empty cell is the opposite of the one mark that the others have. */
  private boolean isOff(int index, boolean anyYes, boolean anyNo) {
    Cell cell = Cells.at(grid.row(index), heading.index());
    if (isYes(cell) || isNo(cell)) {
      return isYes(cell) != includes;
    }
    if (cell.isEmpty() && (anyYes != anyNo || !includes || hasNoValue(index))) {
      return includes && anyYes;
    }
    draft.note(
        Problem.error(
                grid.location(index, heading.index()),
                (cell.isEmpty()
                        ? "The cell is empty"
                        : Words.quote(cell.text()) + " is neither yes nor no")
                    + ", so it is not clear whether the row counts.",
                "Write yes or no, or say what the row is (%s or %s)."
                    .formatted(
                        draft.option(grid.number(index), RowRole.DATA),
                        draft.option(grid.number(index), RowRole.IGNORE)))
            .coded("doubtful-row"));
    return false;
  }

  /** Whether a row has neither a name nor a number, as those that a form has to spare. */
  private boolean hasNoValue(int index) {
    return draft.columns().stream()
        .map(ColumnReading::heading)
        .filter(
            other ->
                other
                    .column()
                    .filter(column -> column.isNumeric() || column.name().equals("name"))
                    .isPresent())
        .allMatch(other -> Cells.at(grid.row(index), other.index()).isEmpty());
  }
}
