package org.folga.core;

import java.util.List;
import java.util.function.IntFunction;
import org.folga.core.internal.Differentiator;
import org.folga.core.internal.SpreadsheetWriter;

/**
 * A formula of any size as cells of a spreadsheet. Parts that are long or deeply nested go to
 * helper cells, so that every cell stays far within Excel's limits.
 *
 * @param results the cells that were asked for
 * @param helpers the intermediate steps, each of which refers only to variables and earlier steps
 */
public record SpreadsheetFormulas(List<Cell> results, List<Cell> helpers) {

  /**
   * What a cell holds.
   *
   * @param formula as a spreadsheet file stores it, without the equals sign
   * @param value what a spreadsheet calculates from it; NaN where it shows an error
   */
  public record Cell(String formula, double value) {}

  /** Keeps its own copies of the lists. */
  public SpreadsheetFormulas {
    results = List.copyOf(results);
    helpers = List.copyOf(helpers);
  }

  /**
   * The value of a formula, as one result.
   *
   * @param point the values of the variables
   * @param variable the address of the cell that holds the variable of a given index
   * @param helper the address that the caller gives to the helper of a given index
   */
  public static SpreadsheetFormulas value(
      Formula formula, double[] point, IntFunction<String> variable, IntFunction<String> helper) {
    return SpreadsheetWriter.spread(formula.tape(), point, variable, helper);
  }

  /** Like {@link #value}, with the partial derivative by each variable as the results. */
  public static SpreadsheetFormulas gradient(
      Formula formula, double[] point, IntFunction<String> variable, IntFunction<String> helper) {
    return SpreadsheetWriter.spread(
        Differentiator.gradient(formula.tape()), point, variable, helper);
  }
}
