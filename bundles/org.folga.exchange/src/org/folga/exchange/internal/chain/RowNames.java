package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.NAME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Row;
import org.folga.exchange.Table;

/**
 * Gives each row a name of its own: the second "washer" is "washer 2", a nameless third row "d3".
 */
final class RowNames {

  private final List<Table> tables;
  private final boolean forFormulas;
  private final Set<String> inTable = new HashSet<>();
  private final Set<String> given = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();
  private final List<String> madeUp = new ArrayList<>();

  RowNames(List<Table> tables, boolean forFormulas) {
    this.tables = tables;
    this.forFormulas = forFormulas;
  }

  /** The name for the next part, whose row calls it so. */
  String give(Row row, String typed) {
    if (!typed.isEmpty() && given.add(typed)) {
      return typed;
    }
    if (forFormulas && !typed.isEmpty()) {
      throw row.error(
          NAME,
          "The name "
              + Words.quote(typed)
              + " stands for several parts, so a formula cannot tell them apart.",
          "Give each part a row and a name of its own.");
    }
    if (inTable.isEmpty()) {
      for (Table table : tables) {
        table
            .heading(NAME)
            .ifPresent(
                heading -> table.rows().forEach(each -> inTable.add(each.cell(heading).text())));
      }
    }
    int suffix = typed.isEmpty() ? given.size() : lastSuffix.getOrDefault(typed, 1);
    String fresh;
    do {
      fresh = (typed.isEmpty() ? "d" : typed + " ") + ++suffix;
    } while (inTable.contains(fresh) || !given.add(fresh));
    lastSuffix.put(typed, suffix);
    madeUp.add(fresh);
    return fresh;
  }

  /** Tells the user which names were made up. */
  void finish() {
    if (!madeUp.isEmpty()) {
      Table table = tables.get(0);
      table.note(
          Problem.note(
                  table.location(),
                  "Rows without a name of their own are separate parts, and were called "
                      + Words.quotedList(madeUp)
                      + ".")
              .coded("made-up-name"));
    }
  }
}
