package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.BUDGET;
import static org.folga.exchange.internal.budget.BudgetColumns.CONTRIBUTION;
import static org.folga.exchange.internal.budget.BudgetColumns.DIVISOR;
import static org.folga.exchange.internal.budget.BudgetColumns.NAME;
import static org.folga.exchange.internal.budget.BudgetColumns.SENSITIVITY;
import static org.folga.exchange.internal.budget.BudgetColumns.SPREADS;
import static org.folga.exchange.internal.budget.BudgetColumns.VALUE;
import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;
import static org.folga.exchange.internal.budget.BudgetColumns.states;

import java.util.List;
import java.util.stream.IntStream;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.TableRules;
import org.folga.exchange.Vocabulary;

/** Tells the results and limits under a budget from its inputs. */
final class ResultRows {
  private final InterpretationDraft draft;
  private final Table table;

  /** The first result since the last input, or -1. */
  private int firstResult = -1;

  private String caption = "";
  private int lastInput = -1;

  ResultRows(InterpretationDraft draft) {
    this.draft = draft;
    table = draft.table();
  }

  /** Whether a label is made of the words for results, with one of a topic. */
  static boolean isLabel(String label, String topic) {
    String words = label.replaceAll("[(\\[（][^)\\]）]*+[)\\]）]?+|[=≈].*|[\\d.,]++ ?+%?+", "");
    return WORDS.spells(words, topic, "result-word");
  }

  /** Whether a label is "U" or the like, which may as well be that of an input. */
  static boolean isSymbol(String label) {
    return WORDS.has("result-symbol", label) || WORDS.has("result-symbol", Coverage.without(label));
  }

  private static boolean isResult(String label) {
    return isLabel(label, "combined")
        || isLabel(label, "expanded-result")
        || isLabel(label, "other-result");
  }

  /** The name of a row if that is a result's, or else its first words. */
  static String label(List<Cell> cells) {
    return cells.stream()
        .map(Cell::text)
        .filter(text -> !text.isEmpty())
        .limit(2)
        .filter(text -> !text.equalsIgnoreCase("rss") && isResult(text))
        .findFirst()
        .orElseGet(() -> TableRules.label(cells));
  }

  void mark() {
    List<Row> rows = table.rows();
    rows.stream()
        .filter(
            row -> isUncertain(row) && !isResult(label(table.interpretation().cells(row.index()))))
        .forEach(row -> lastInput = row.index());
    int next = 0;
    for (int index = draft.region().bodyStart(); index < draft.region().end(); index++) {
      String label = label(table.interpretation().cells(index));
      if (next < rows.size() && rows.get(next).index() == index) {
        markData(rows.get(next++), label);
      } else if (!draft.isChosen(index)) {
        markOther(index, label);
      }
    }
    markMeasurand(
        rows.stream().filter(row -> draft.row(row.index()).role() == RowRole.DATA).toList());
  }

  private void markOther(int index, String label) {
    RowRole role = draft.row(index).role();
    if (isResult(label)
        && (role == RowRole.TITLE || role == RowRole.TOTAL || draft.region().unsure().get(index))) {
      result(index, label);
    } else if (role == RowRole.TOTAL && firstResult < 0 && index < lastInput && !isSum(label)) {
      // An input may be called "Output" or "Linear", like a result of a stack-up.
      draft.withdrawNotes(index);
      draft.assignRow(index, RowRole.DATA, Evidence.position("inputs follow it"));
    } else if (role == RowRole.TITLE) {
      caption = label;
    }
  }

  private void markData(Row row, String label) {
    int index = row.index();
    Evidence labelled = Evidence.label("it is labelled " + Words.quote(label));
    if (draft.isChosen(index)) {
      firstResult = -1;
    } else if (isResult(label) || firstResult >= 0 && isSymbol(label)) {
      result(index, label);
    } else if (!isUncertain(row) && isLimit(label)) {
      draft.assignRow(index, RowRole.REQUIREMENT, labelled);
    } else if (isUncertain(row) || row.has(NAME)) {
      if (firstResult >= 0) {
        afterResult(row);
      }
      firstResult = -1;
      caption = "";
    }
  }

  private static boolean isSum(String label) {
    return label.isEmpty()
        || Vocabulary.common().mentions("total", label)
        || Vocabulary.common().mentions("subtotal", label);
  }

  private static boolean isLimit(String label) {
    Vocabulary words = Vocabulary.common();
    return words.spells(label, "requirement", "least", "greatest")
        || words.has("min", label)
        || words.has("max", label)
        || words.has("tolerance", label);
  }

  private void result(int index, String label) {
    draft.withdrawNotes(index);
    draft.assignRow(index, RowRole.TOTAL, Evidence.label("it is labelled " + Words.quote(label)));
    firstResult = firstResult < 0 ? index : firstResult;
    caption = "";
  }

  /** An input after a result starts another budget, or shows that the result was an input. */
  private void afterResult(Row row) {
    if (draft.has(BUDGET)) {
      return;
    }
    if (!caption.isEmpty() && isUncertain(row) && !WORDS.mentions("sorting", caption)) {
      draft.startSection(row.index(), caption);
      return;
    }
    int number = table.grid().number(firstResult);
    draft.note(
        Problem.error(
                row.location(),
                "This row is filled in like an input, but follows the result in row "
                    + number
                    + ".",
                ("If another budget starts here, put its title in a row above. Otherwise say that"
                     + " row %d is an input or a subtotal, or that this row is a result (%s, %s or"
                     + " %s).")
                    .formatted(
                        number,
                        draft.option(number, RowRole.DATA),
                        draft.option(number, RowRole.TOTAL),
                        draft.option(row.line(), RowRole.TOTAL)))
            .coded("doubtful-row"));
  }

  /** The layout of EA-4/02 ends in the measurand, with a value and the combined contribution. */
  private void markMeasurand(List<Row> rows) {
    IntStream.range(1, rows.size())
        .filter(
            i ->
                i + 1 == rows.size()
                    || draft.has(BUDGET)
                        && rows.get(i + 1).has(BUDGET)
                        && !rows.get(i + 1).text(BUDGET).equals(rows.get(i).text(BUDGET)))
        .mapToObj(rows::get)
        .filter(row -> !isUncertain(row) && !row.has(SENSITIVITY) && states(row, CONTRIBUTION))
        .filter(row -> lastInput >= 0)
        .filter(row -> row.text(CONTRIBUTION).matches(".*[1-9].*"))
        .forEach(
            row ->
                draft.assignRow(
                    row.index(),
                    RowRole.TOTAL,
                    Evidence.content("it has a contribution, but no uncertainty of its own")));
  }

  private boolean isUncertain(Row row) {
    for (Column column : SPREADS) {
      if (draft.headings(column).stream().anyMatch(heading -> !row.cell(heading).isEmpty())) {
        return true;
      }
    }
    return row.has(DIVISOR) && row.has(VALUE);
  }
}
