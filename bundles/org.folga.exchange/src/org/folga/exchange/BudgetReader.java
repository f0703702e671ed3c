package org.folga.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.internal.budget.BudgetKind;
import org.folga.exchange.internal.budget.BudgetRows;
import org.folga.model.Study;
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
    return new BudgetKind();
  }

  /** The meanings that a column of the table can have. */
  public static List<Column> columns() {
    return kind().columns();
  }

  /**
   * Reads the inputs of the only budget in a file.
   *
   * @param formula the measurement function; without it, the one that the sheet states, or else the
   *     sum of the rows times their sensitivities
   * @throws InputException with the errors of the rows
   */
  public static Result read(TableSource source, Optional<String> formula) {
    List<Table> tables = source.tables(kind());
    List<RowGroup> groups = BudgetRows.groups(tables);
    UncertaintyBudget budget = new BudgetRows(RowGroup.single(groups, "budget")).read(formula);
    budget.setName(groups.get(0).name(groups, source.name()));
    return new Result(budget, tables.get(0).notes());
  }

  /**
   * Like {@link #read}, for a file that may hold several budgets, which it adds to a study.
   *
   * @throws InputException with the errors of the rows, before the study is changed
   */
  public static StudyReader.Added readAll(
      TableSource source, Optional<String> formula, Study study) {
    List<Table> tables = source.tables(kind());
    List<RowGroup> groups = BudgetRows.groups(tables);
    List<UncertaintyBudget> budgets = new ArrayList<>();
    int inputs = 0;
    for (RowGroup group : groups) {
      UncertaintyBudget budget = new BudgetRows(group).read(formula);
      budget.setName(group.name(groups, source.name()));
      budgets.add(budget);
      inputs += budget.getInputs().size();
    }
    study.getBudgets().addAll(budgets);
    return new StudyReader.Added(
        budgets.get(0),
        Words.count(inputs, "input")
            + (budgets.size() > 1 ? " of " + Words.count(budgets.size(), "budget") : ""),
        RowGroup.notes(groups));
  }

  /** The reader that adds each budget of a file to a study. */
  public static StudyReader studyReader() {
    return new SimpleStudyReader(
        "Uncertainty Budget", kind(), (source, study) -> readAll(source, Optional.empty(), study));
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
