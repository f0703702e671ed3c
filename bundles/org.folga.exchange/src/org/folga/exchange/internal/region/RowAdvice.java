package org.folga.exchange.internal.region;

import org.folga.exchange.Grid;
import org.folga.exchange.RowRole;

/**
 * Writes the option by which the user gives a row another role.
 *
 * @param selector the options that single the grid out, each followed by a space
 */
public record RowAdvice(Grid grid, String selector) {
  String option(int index, RowRole role) {
    return optionFor(grid.number(index), role);
  }

  /** The options for a row by its number, which an empty row has too. */
  public String optionFor(int number, RowRole role) {
    return selector
        + "--row "
        + (grid.isTransposed() ? Grid.letters(number - 1) : number)
        + "="
        + role.word();
  }
}
