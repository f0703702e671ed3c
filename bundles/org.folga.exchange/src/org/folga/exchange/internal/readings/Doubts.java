package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.NOMINAL;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.List;
import java.util.stream.IntStream;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Region;
import org.folga.exchange.RowRole;
import org.folga.exchange.TableOptions;
import org.folga.exchange.internal.table.Cells;

/** Says what the rules have left open, where that could change a result. */
final class Doubts {
  private final InterpretationDraft draft;
  private final boolean byPiece;
  private final Contents contents;

  Doubts(InterpretationDraft draft, boolean byPiece) {
    this.draft = draft;
    this.byPiece = byPiece;
    contents = new Contents(draft);
  }

  void raise() {
    if (!contents.hasAny(VALUES)) {
      refuse(
          "no-readings",
          "No column holds readings.",
          "Head one \"reading\", or say which it is (--column \"HEADING=reading\").");
      return;
    }
    if (draft.headings(CHARACTERISTIC).size() > 1 && contents.hasAny(LIMITS)) {
      refuse(
          "whose-limits",
          "Columns of limits stand beside several characteristics, so it is not clear whose they"
              + " are.",
          "Give the limits in rows labelled LSL and USL, or use a row for each characteristic.");
    }
    draft.unknown().forEach(this::askAboutColumn);
    askAboutLabels();
    askAboutTitleBlock();
  }

  /** Rows full of numbers above the headings may be a table whose own headings were missed. */
  private void askAboutTitleBlock() {
    Region region = draft.region();
    Grid grid = region.grid();
    var meanings = new RowMeanings();
    int[] full =
        IntStream.range(region.first(), region.bodyStart())
            .filter(index -> draft.row(index).role() == RowRole.TITLE && !draft.isChosen(index))
            .filter(
                index ->
                    Contents.numbers(grid.row(index)).length
                        > Cells.filled(grid.row(index)).size() / 2)
            .filter(index -> meanings.of(RowMeanings.label(grid.row(index))).isEmpty())
            .toArray();
    if (full.length > 1) {
      draft.note(
          Problem.error(
                  grid.location(full[0]),
                  "This row and "
                      + Words.count(full.length - 1, "other")
                      + " above the headings hold numbers, which could be limits or readings.",
                  "Put them under the headings, or name the cells to read (--range).")
              .coded("unknown-row"));
    }
  }

  private void refuse(String code, String cause, String cure) {
    draft.note(Problem.error(draft.region().grid().location(), cause, cure).coded(code));
  }

  private void askAboutColumn(Heading heading) {
    List<Cell> cells = contents.cells(heading);
    String ignore = draft.option(heading, TableOptions.IGNORE);
    if (cells.isEmpty()) {
      return;
    }
    if (contents.holdsResults(heading)
        || cells.stream().anyMatch(cell -> CellTexts.calloutIn(cell.text()).isPresent())) {
      boolean grave = byPiece && !hasLimits() && WORDS.mentions("limit-hint", heading.text());
      draft.note(
          new Problem(
                  grave ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                  draft.location(heading),
                  "This column is not understood, and its numbers could be limits or readings.",
                  "Say what it holds, such as min, max or reading, or that it does not count (%s or %s)."
                      .formatted(draft.option(heading, "MEANING"), ignore))
              .coded("unknown-column"));
    }
  }

  private boolean hasLimits() {
    return contents.headings(LIMITS).stream()
        .anyMatch(each -> !ReadingColumns.means(each, NOMINAL));
  }

  /** In a table without names, looks at the words that start a row of readings. */
  private void askAboutLabels() {
    Heading first = contents.headings().get(0);
    if (contents.hasAny(List.of(NAME, BALLOON))
        || !contents.cells(first).stream().anyMatch(Cells::isWords)) {
      return;
    }
    if (!byPiece
        && contents.headings(VALUES).size() > 1
        && !draft.has(CHARACTERISTIC)
        && !draft.isChosen(first)
        && contents.all(
            first, cell -> Numbering.of(cell.text()).filter(Numbering::isOfReadings).isPresent())) {
      refuse(
          "doubtful-layout",
          "The rows are numbered like readings, so each column may be a subgroup.",
          "Say whether the columns or the rows are the subgroups (--transposed or "
              + draft.option(first, SUBGROUP.name())
              + ").");
    }
    Region region = draft.region();
    for (int index = region.bodyStart(); index < region.end(); index++) {
      if (draft.row(index).role() == RowRole.DATA
          && !draft.isChosen(index)
          && !RowMeanings.isNumbered(region.grid().firstText(index))) {
        askAboutLabel(index, first);
      }
    }
  }

  private void askAboutLabel(int index, Heading first) {
    String label = RowMeanings.label(draft.region().grid().row(index));
    if (label.isEmpty() || ReadingColumns.means(first, VALUES)) {

      return;
    }
    if (WORDS.mentions("limit-hint", label) || isStranger(label, first)) {
      askAboutRow(draft, index, label);
    }
  }

  /** Whether a label is the odd one among numbers. */
  private boolean isStranger(String label, Heading first) {
    return contents.most(first, CellTexts::isWhole)
        && label.chars().noneMatch(Character::isDigit)
        && !CellTexts.isMissing(Cell.of(label))
        && !Cells.isDitto(Cell.of(label));
  }

  /** Refuses a row of numbers whose label is not understood. */
  static void askAboutRow(InterpretationDraft draft, int index, String label) {
    Grid grid = draft.region().grid();
    draft.note(
        Problem.error(
                grid.location(index),
                (label.isEmpty() ? "This row" : "The row " + Words.quote(label))
                    + " is not understood, and its numbers could be limits or readings.",
                "Label a limit LSL, USL, nominal or tolerance. Or say that the row holds readings, or does not count (%s or %s)."
                    .formatted(
                        draft.option(grid.number(index), RowRole.DATA),
                        draft.option(grid.number(index), RowRole.IGNORE)))
            .coded("unknown-row"));
  }
}
