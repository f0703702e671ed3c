package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.NOTE;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;

import java.util.ArrayList;
import java.util.List;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.internal.table.Cells;

/**
 * Gives meanings to rows that were copied without their headings, by the usual order of columns.
 */
final class HeadlessColumns {
  private static final Evidence BY_ORDER =
      Evidence.position("there are no headings, and that is the usual order");
  private static final List<List<Column>> ORDERS =
      List.of(
          List.of(), List.of(SIZE), List.of(NOMINAL, TOLERANCE), List.of(NOMINAL, UPPER, LOWER));

  private final InterpretationDraft draft;
  private boolean guessed;

  HeadlessColumns(InterpretationDraft draft) {
    this.draft = draft;
  }

  void guess() {
    List<Heading> headings = draft.region().headings();
    if (headings.stream().anyMatch(heading -> !heading.text().isEmpty())) {
      return;
    }
    List<Heading> numeric = new ArrayList<>();
    List<Heading> texts = new ArrayList<>();
    Heading direction = null;
    for (Heading heading : headings) {
      List<Cell> cells = draft.sample(heading);
      boolean mixedSigns = ColumnsByContent.holdsDirections(cells);
      if (direction == null
          && (mixedSigns
              || !numeric.isEmpty()
                  && cells.stream().allMatch(cell -> cell.text().matches("[-+]|[-+]?1")))) {
        direction = heading;
      } else if (cells.stream().allMatch(Cells::startsWithNumber)) {
        numeric.add(heading);
      } else {
        texts.add(heading);
      }
    }
    if (numeric.size() > 1
        && Cells.areCounting(draft.sample(numeric.get(0)))
        && !texts.isEmpty()
        && numeric.get(0).index() < texts.get(0).index()) {
      draft.passOver(numeric.remove(0), Evidence.content("it numbers the rows"));
    }
    if (!numeric.isEmpty() && numeric.size() < ORDERS.size()) {
      assign(texts, numeric, direction);
    }
  }

  private void assign(List<Heading> texts, List<Heading> numeric, Heading direction) {
    for (int i = 0; i < numeric.size(); i++) {
      assign(numeric.get(i), ORDERS.get(numeric.size()).get(i));
    }
    texts.forEach(heading -> assign(heading, draft.has(NAME) ? NOTE : NAME));
    if (direction != null) {
      assign(direction, DIRECTION);
    }
    if (guessed) {
      List<String> meanings =
          draft.columns().stream()
              .flatMap(column -> column.heading().column().stream())
              .map(Column::name)
              .distinct()
              .toList();
      draft.note(
          Problem.warning(
                  draft.region().grid().location(),
                  "There are no headings, so the columns were taken as "
                      + Words.list(meanings)
                      + ".",
                  "If that is wrong, add a row of headings.")
              .coded("assumed-column"));
    }
  }

  private void assign(Heading heading, Column meaning) {
    if (draft.unknown().contains(heading) && (meaning.isRepeated() || !draft.has(meaning))) {
      draft.assign(heading, meaning, BY_ORDER);
      guessed = true;
    }
  }
}
