package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.ALL;
import static org.folga.exchange.internal.chain.DimensionColumns.CLASS;
import static org.folga.exchange.internal.chain.DimensionColumns.COUNT;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.PROCESS;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_MIN;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.folga.core.Problem;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.RowRole;
import org.folga.exchange.TableKind;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;

/**
 * Finds the rows of a form that hold only what the form came with: a number, a default direction or
 * distribution, and the zeros of its formulas.
 */
final class SpareRows {
  /** A form has no more rows than this. */
  private static final int MOST_ROWS = 2000;

  private static final Pattern NOTHING = Pattern.compile("[-+±]?+0*+[.,]?+0*+");

  /** The name that a form gives a row: "7", "G", "Dim 7". */
  private static final Pattern PRESET_NAME =
      Pattern.compile("\\d++|\\p{Lu}|\\p{L}++[ ._#-]*+\\d++");

  private SpareRows() {}

  static void mark(InterpretationDraft draft) {
    int start = draft.region().bodyStart();
    List<Heading> headings = draft.columns().stream().map(ColumnReading::heading).toList();
    List<Heading> values =
        headings.stream()
            .filter(heading -> heading.column().filter(SpareRows::holdsValue).isPresent())
            .toList();
    Optional<Heading> names = draft.heading(NAME);
    // A preset name marks a spare row only after the last row that is filled in.
    boolean trailing = true;
    for (int index = Math.min(draft.region().end(), start + MOST_ROWS) - 1;
        index >= start && !values.isEmpty();
        index--) {
      if (draft.row(index).role() != RowRole.DATA) {
        continue;
      }
      List<Cell> row = draft.region().grid().row(index);
      String name = names.map(heading -> Cells.at(row, heading.index()).text()).orElse("");
      boolean unnamed =
          isBlank(name)
              || trailing
                  && index > start
                  && PRESET_NAME.matcher(name).matches()
                  && values.stream().anyMatch(heading -> Cells.at(row, heading.index()).isEmpty());
      if (unnamed
          && values.stream().allMatch(heading -> isBlank(Cells.at(row, heading.index()).text()))) {
        draft.assignRow(
            index, RowRole.SPARE, Evidence.content("it has neither a name of its own nor a size"));
      } else {
        trailing = false;
        leaveOutIfNone(draft, index, row);
      }
    }
  }

  /** A quantity of 0 is how a sheet switches a part off. */
  private static void leaveOutIfNone(InterpretationDraft draft, int index, List<Cell> row) {
    if (!draft.isChosen(index)
        && draft
            .heading(COUNT)
            .filter(heading -> Cells.at(row, heading.index()).text().equals("0"))
            .isPresent()) {
      draft.assignRow(index, RowRole.IGNORE, Evidence.content("its quantity is 0"));
      draft.note(
          Problem.note(
                  draft.region().grid().location(index),
                  "The quantity is 0, so the row was left out.")
              .coded("excluded-row"));
    }
  }

  /** Whether a column holds what a user fills in, and no default of the form. */
  private static boolean holdsValue(Column column) {
    return column.content() == Column.Content.MEASURE
            && !column.equals(STACK_MIN)
            && !column.equals(STACK_MAX)
        || column.equals(CLASS)
        || column.equals(PROCESS)
        || !ALL.contains(column) && !TableKind.SELECTORS.contains(column);
  }

  private static boolean isBlank(String text) {
    return text.isEmpty()
        || NOTHING.matcher(text).matches()
        || !Character.isDigit(text.charAt(0)) && Vocabulary.common().has("placeholder", text);
  }
}
