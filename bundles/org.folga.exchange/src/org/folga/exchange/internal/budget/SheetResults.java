package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.BUDGET;
import static org.folga.exchange.internal.budget.BudgetColumns.FREEDOM;
import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;

/** Compares the results that a sheet has under a budget with those of its rows. */
final class SheetResults {
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?:[^(]*= ?)?±? ?((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+) ?+(\\D*+)");

  private final Table table;
  private final Interpretation read;
  private final Optional<Sum> sum;

  /**
   * Prepares to compare.
   *
   * @param sum absent where a formula takes its place
   */
  SheetResults(Table table, Optional<Sum> sum) {
    this.table = table;
    this.sum = sum;
    read = table.interpretation();
  }

  /** Tells the user of each result from the row of an index to the next input. */
  void compare(int start) {
    List<Integer> results = new ArrayList<>();
    Double factor = null;
    for (int index = start;
        index < read.region().end() && read.row(index).role() != RowRole.DATA;
        index++) {
      if (read.row(index).role() == RowRole.TOTAL) {
        results.add(index);
        factor = factor == null ? coverageFactor(index) : factor;
      }
    }
    for (int index : results) {
      String label = ResultRows.label(read.cells(index));
      if (ResultRows.isLabel(label, "expanded-result")) {
        compare(index, label, "expanded uncertainty", factor);
      } else if (!ResultRows.isLabel(label, "other-result") && !ResultRows.isSymbol(label)) {
        compare(index, label, "combined standard uncertainty", 1.0);
      }
    }
  }

  private Double coverageFactor(int index) {
    List<Cell> cells = read.cells(index);
    String label = ResultRows.label(cells);
    if (WORDS.spells(label, "k", "result-word") || "k".equals(label)) {
      return figures(index).stream().findFirst().orElse(null);
    }
    return Coverage.in(String.join(" ", cells.stream().map(Cell::text).toList())).factor();
  }

  private void compare(int index, String label, String quantity, Double factor) {
    Location place = table.grid().location(index);
    List<Double> figures = figures(index);
    if (sum.isEmpty() || factor == null || figures.isEmpty()) {
      table.note(
          Problem.note(
                  place, "The row " + Words.quote(label) + " was taken for a result, and not read.")
              .coded("total-row"));
      return;
    }
    double own = factor * sum.get().standardUncertainty();
    String ours = Numbers.significant(own, 3) + (" " + sum.get().unit()).stripTrailing();
    if (figures.stream().anyMatch(figure -> Amounts.agree(figure, own))) {
      table.note(
          Problem.note(
                  place, "The sheet's " + quantity + " agrees with that of the rows, " + ours + ".")
              .coded("total-agrees"));
    } else {
      table.note(
          Problem.warning(
                  place,
                  "The row %s was taken for the sheet's %s, %s. The rows give %s, without correlations."
                      .formatted(
                          Words.quote(label),
                          quantity,
                          Numbers.plain(figures.get(figures.size() - 1)),
                          ours),
                  "Check the sheet's formulas and units. If the row is an input, say so (--row "
                      + table.grid().number(index)
                      + "=data).")
              .coded("total-differs"));
    }
  }

  /** The numbers of a row, in the unit of the sum where they state one that converts to it. */
  private List<Double> figures(int index) {
    List<Double> figures = new ArrayList<>();
    List<Cell> cells = read.cells(index);
    for (Heading heading : table.headings()) {
      boolean other = heading.column().filter(List.of(FREEDOM, BUDGET)::contains).isPresent();
      Matcher figure =
          FIGURE.matcher(heading.index() < cells.size() ? plain(cells.get(heading.index())) : "");
      if (figure.matches() && !other) {
        String next =
            heading.index() + 1 < cells.size() ? cells.get(heading.index() + 1).text() : "";
        String unit =
            figure.group(2).isEmpty()
                ? UnitLabels.isUnit(next) ? next : heading.unit()
                : figure.group(2);
        double conversion = UnitLabels.factor(unit, sum.map(Sum::unit).orElse("")).orElse(1);
        figures.add(Amounts.rounded(Double.parseDouble(figure.group(1)) * conversion));
      }
    }
    return figures;
  }

  /** A result that cannot be read is only not compared. */
  private String plain(Cell cell) {
    try {
      return table.plain(cell);
    } catch (InputException e) {
      return "";
    }
  }
}
