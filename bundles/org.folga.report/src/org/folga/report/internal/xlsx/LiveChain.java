package org.folga.report.internal.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.folga.core.Formula;
import org.folga.core.SpreadsheetFormulas;
import org.folga.core.SpreadsheetFormulas.Cell;

/**
 * A chain's function as formulas on the rows of its links. What is too long for one cell is split
 * into intermediate steps, which stand in column B under everything else.
 */
final class LiveChain {

  private final Formula function;
  private final Sheet sheet;
  private final int firstLinkRow;
  private final int headingRow;
  private final List<Cell> steps = new ArrayList<>();

  LiveChain(Formula function, Sheet sheet, int firstLinkRow, int headingRow) {
    this.function = function;
    this.sheet = sheet;
    this.firstLinkRow = firstLinkRow;
    this.headingRow = headingRow;
  }

  /** The chain with each link at the value in a column, which is already filled. */
  Cell value(char column) {
    return results(SpreadsheetFormulas.value(function, point(column), link(column), this::step))
        .get(0);
  }

  /** The sensitivity of each link, with the links at the values in a column. */
  List<Cell> sensitivities(char column) {
    return results(SpreadsheetFormulas.gradient(function, point(column), link(column), this::step));
  }

  /** Writes the steps to which the formulas so far refer. */
  void writeSteps() {
    if (steps.isEmpty()) {
      return;
    }
    sheet.at(headingRow).headings(List.of("Intermediate steps", "Live"), List.of(false, true));
    for (int i = 0; i < steps.size(); i++) {
      Cell step = steps.get(i);
      sheet.text(0, "Step " + (i + 1)).formula(1, step.formula(), step.value(), "").next();
    }
  }

  private List<Cell> results(SpreadsheetFormulas formulas) {
    steps.addAll(formulas.helpers());
    return formulas.results();
  }

  private String step(int index) {
    return "B" + (headingRow + 1 + steps.size() + index);
  }

  private IntFunction<String> link(char column) {
    return index -> String.valueOf(column) + (firstLinkRow + index);
  }

  private double[] point(char column) {
    return IntStream.range(0, function.variables().size())
        .mapToObj(link(column))
        .mapToDouble(sheet::value)
        .toArray();
  }
}
