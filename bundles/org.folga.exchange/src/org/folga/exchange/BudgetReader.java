package org.folga.exchange;

import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.exchange.internal.budget.BudgetRows;
import org.folga.model.metrology.UncertaintyBudget;

/** Reads an uncertainty budget from a table with a row for each input quantity. */
public final class BudgetReader {

  /** A budget that is in no study yet, and what was skipped or assumed in reading it. */
  public record Result(UncertaintyBudget budget, List<Problem> notes) {

    /** Keeps its own copy of the notes. */
    public Result {
      notes = List.copyOf(notes);
    }
  }

  private BudgetReader() {}

  /** How the table is found and interpreted. */
  public static TableKind kind() {
    return TableKind.of(columns());
  }

  /** The meanings that a column of the table can have. */
  public static List<Column> columns() {
    return BudgetRows.COLUMNS;
  }

  /**
   * Reads the inputs.
   *
   * @param formula the measurement function; without it, the sum of the rows times their
   *     sensitivities
   * @throws InputException with the errors of the rows
   */
  public static Result read(TableSource source, Optional<String> formula) {
    Table table = source.tables(kind()).get(0);
    UncertaintyBudget budget = new BudgetRows(table).read(formula);
    budget.setName(source.name());
    return new Result(budget, table.notes());
  }

  /**
   * Adds a table of correlations, with the columns first, second and coefficient, to a budget.
   *
   * @return what was skipped or assumed
   * @throws InputException with the errors of the rows, before the budget is changed
   */
  public static List<Problem> correlate(UncertaintyBudget budget, TableSource source) {
    return BudgetRows.correlate(budget, source);
  }
}
