package org.folga.ui.charting.internal;

import java.util.Optional;
import org.folga.charting.Balance;
import org.folga.charting.Chart;
import org.folga.charting.Resultant;
import org.folga.core.Numbers;
import org.folga.core.Words;

/** One line that says what to do next, or what was done. */
final class Hints {

  private Hints() {}

  static String next(Chart chart, Optional<Resultant> lit) {
    if (lit.flatMap(Resultant::betterDatum).isPresent()) {
      return "Another datum shortens this chain: right-click the row to take it.";
    }
    if (chart.conditions().isEmpty()) {
      return "Add the part's surfaces, then drag between their lines in the last row to state its"
          + " sizes.";
    }
    if (chart.cuts().isEmpty()) {
      return "Dimension the blank, then drag in the row for a new operation to make the first cut.";
    }
    return "Drag between two lines to add a row. Double-click a figure to change it.";
  }

  static String balanced(Balance balance) {
    String changed =
        balance.changes().isEmpty()
            ? "No tolerance changed."
            : "New tolerances: "
                + Words.list(
                    balance.changes().stream()
                        .map(change -> change.name() + " " + Numbers.plain(change.width()))
                        .toList())
                + ".";
    String cost =
        balance.costAfter().isEmpty()
            ? ""
            : " The cuts cost " + Numbers.significant(balance.costAfter().getAsDouble(), 5) + ".";
    return changed
        + cost
        + (balance.chart().holdsOnPaper() ? "" : " No tolerances that can be held meet this plan.");
  }
}
