package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.BUDGET;
import static org.folga.exchange.internal.budget.BudgetColumns.DIRECTION;
import static org.folga.exchange.internal.budget.BudgetColumns.DISTRIBUTION;
import static org.folga.exchange.internal.budget.BudgetColumns.DIVISOR;
import static org.folga.exchange.internal.budget.BudgetColumns.NAME;
import static org.folga.exchange.internal.budget.BudgetColumns.SENSITIVITY;
import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;
import static org.folga.exchange.internal.budget.BudgetColumns.error;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.Row;
import org.folga.exchange.RowGroup;
import org.folga.exchange.Table;
import org.folga.exchange.TableSource;
import org.folga.exchange.Vocabulary;
import org.folga.model.Elements;
import org.folga.model.metrology.BudgetCorrelation;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.model.metrology.UncertaintyBudget;

/** Turns the rows of one budget into its inputs and its formula. */
public final class BudgetRows {
  private final RowGroup group;
  private final Table table;
  private final List<InputRow> inputs = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();

  /** Prepares to read one of the {@link #groups}. */
  public BudgetRows(RowGroup group) {
    this.group = group;
    table = group.table();
  }

  /** The rows of each budget in some tables. */
  public static List<RowGroup> groups(List<Table> tables) {
    return RowGroup.of(tables, BUDGET);
  }

  /** The budget, with the given formula, or else the sheet's, or else the sum of its rows. */
  public UncertaintyBudget read(Optional<String> given) {
    var sum = new Sum(table);
    group.forEach(this::add);
    checkNamesOfResults();
    Optional<String> formula = given.or(this::formulaOfSheet);
    if (formula.isPresent()) {
      checkUseOfFormula();
    } else {
      Map<Integer, InputRow> byIndex = new HashMap<>();
      inputs.forEach(input -> byIndex.put(input.row().index(), input));
      sum.chooseUnit(inputs);
      group.forEach(row -> sum.add(byIndex.get(row.index())));
      checkLastRow();
    }
    new SheetResults(table, formula.isPresent() ? Optional.empty() : Optional.of(sum))
        .compare(inputs.get(inputs.size() - 1).row().index() + 1);
    UncertaintyBudget budget = MetrologyFactory.eINSTANCE.createUncertaintyBudget();
    inputs.forEach(input -> budget.getInputs().add(input.input()));
    formula.ifPresentOrElse(budget::setFormula, () -> sum.writeTo(budget));
    return budget;
  }

  private void add(Row row) {
    String name = row.requiredText(NAME);
    Integer earlier = lines.putIfAbsent(name, row.line());
    if (earlier != null) {
      throw error(
          row,
          NAME,
          "doubled-name",
          Words.quote(name) + " is in row " + earlier + " too.",
          "If the rows belong to one budget, rename one. Otherwise name the budget of each row in a"
              + " column \"budget\".");
    }
    inputs.add(new InputRow(table, row));
  }

  /** The model in the title block. Sensitivities in the table stand for it already. */
  private Optional<String> formulaOfSheet() {
    for (LabelledValues value : table.interpretation().labelledValues()) {
      if (WORDS.has("model", value.label()) && !table.has(SENSITIVITY)) {
        String text = value.text().replaceFirst("^[^=]*= *", "");
        if (usesInputs(text)) {
          table.note(
              Problem.note(value.location(), "The formula is " + Words.quote(text) + ".")
                  .coded("sheet-formula"));
          return Optional.of(text);
        }
        table.note(
            Problem.warning(
                    value.location(),
                    "This is no formula of the inputs, so the rows were added up.",
                    "If the result is not their sum, give the formula (--formula).")
                .coded("unread-value"));
      }
    }
    return Optional.empty();
  }

  private boolean usesInputs(String text) {
    try {
      List<String> names = Formula.parse(text).variables();
      return !names.isEmpty() && lines.keySet().containsAll(names);
    } catch (InputException e) {
      return false;
    }
  }

  private void checkUseOfFormula() {
    Stream.of(SENSITIVITY, DIRECTION)
        .filter(table::has)
        .forEach(
            column ->
                table.note(
                    Problem.note(
                            table.location(column),
                            "The sensitivities come from the formula, so this column is not used.")
                        .coded("unused-column")));
  }

  /** "Expanded uncertainty of the gauge" may be an input, but seldom is one at the table's end. */
  private void checkNamesOfResults() {
    List<Problem> doubts = new ArrayList<>();
    for (int i = inputs.size() - 1; i >= 2 && isNamedLikeResult(inputs.get(i)); i--) {
      if (!isChosen(inputs.get(i).row())) {
        doubts.add(
            0, doubt(inputs.get(i), " is named like a result, but filled in like an input."));
      }
    }
    if (!doubts.isEmpty()) {
      throw new InputException(doubts);
    }
  }

  private static boolean isNamedLikeResult(InputRow input) {
    String name = input.input().getName();
    return (WORDS.mentions("combined", name) || WORDS.mentions("expanded-result", name))
        && WORDS.mentions("uncertainty", name);
  }

  private boolean isChosen(Row row) {
    return table.interpretation().row(row.index()).evidence().isChosen();
  }

  private static Problem doubt(InputRow input, String reason) {
    int line = input.row().line();
    return Problem.error(
            input.row().location(),
            Words.quote(input.input().getName()) + reason,
            "Say which the row is (--row %s=total or --row %s=data).".formatted(line, line))
        .coded("doubtful-row");
  }

  /** A last row that repeats the sum of the others is the measurand, or an odd coincidence. */
  private void checkLastRow() {
    InputRow last = inputs.get(inputs.size() - 1);
    Row row = last.row();
    if (inputs.size() < 3 || isChosen(row)) {
      return;
    }
    var others = new Sum(table);
    others.chooseUnit(inputs);
    inputs.subList(0, inputs.size() - 1).forEach(others::add);
    boolean bare =
        Stream.of(SENSITIVITY, DISTRIBUTION, DIVISOR)
            .anyMatch(
                column ->
                    !row.has(column)
                        && group.rows().stream().filter(one -> !one.has(column)).count() == 1);
    boolean sameValue =
        last.estimate() != 0
            && Math.abs(last.estimate() - others.value()) <= others.standardUncertainty();
    if ((bare || sameValue)
        && last.standardUncertainty() > 0
        && Amounts.agree(last.standardUncertainty(), others.standardUncertainty())) {
      throw new InputException(
          List.of(
              doubt(
                  last,
                  " may be the result, since its uncertainty is that of the rows above it"
                      + " combined.")));
    }
  }

  /** See {@link org.folga.exchange.BudgetReader#correlate}. */
  public static List<Problem> correlate(UncertaintyBudget budget, TableSource source) {
    Vocabulary words = Vocabulary.common();
    List<Column> columns =
        List.of(
            words.column(Column.Content.TEXT, "first").required(),
            words.column(Column.Content.TEXT, "second").required(),
            words.column(Column.Content.NUMBER, "coefficient").required());
    Table pairs = source.table(columns);
    budget
        .getCorrelations()
        .addAll(
            pairs.map(
                row -> {
                  BudgetCorrelation pair = MetrologyFactory.eINSTANCE.createBudgetCorrelation();
                  pair.setFirst(row.parse(columns.get(0), name -> input(budget, name)));
                  pair.setSecond(row.parse(columns.get(1), name -> input(budget, name)));
                  pair.setCoefficient(row.number(columns.get(2)));
                  pair.setName(pair.getFirst().getName() + " and " + pair.getSecond().getName());
                  return pair;
                }));
    return pairs.notes();
  }

  private static BudgetInput input(UncertaintyBudget budget, String name) {
    return budget.getInputs().stream()
        .filter(input -> name.equals(input.getName()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "No input is called " + Words.quote(name) + ".",
                    "Choose among "
                        + Words.quotedList(budget.getInputs().stream().map(Elements::name).toList())
                        + "."));
  }
}
