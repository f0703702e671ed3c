package org.folga.exchange.internal.readings;

import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;

/** Counts the cells among the readings that hold no number, to tell the user once. */
final class Skipped {
  private final Table table;
  private final Tally missing = new Tally();
  private final Tally verdicts = new Tally();

  private static final class Tally {
    private long count;
    private Location first;
    private String text;

    void add(Row row, Heading heading) {
      if (count++ == 0) {
        first = row.location(heading);
        text = row.cell(heading).text();
      }
    }

    String describe() {
      return Words.quote(text)
          + (count == 1 ? " is" : " and " + Words.count(count - 1, "more such cell") + " are");
    }
  }

  Skipped(Table table) {
    this.table = table;
  }

  void missing(Row row, Heading heading) {
    missing.add(row, heading);
  }

  void verdict(Row row, Heading heading) {
    verdicts.add(row, heading);
  }

  void report() {
    if (missing.count > 0) {
      table.note(
          Problem.note(missing.first, missing.describe() + " skipped as not measured.")
              .coded("missing-reading"));
    }
    if (verdicts.count > 0) {
      table.note(
          Problem.warning(
                  verdicts.first,
                  verdicts.describe() + " skipped, since only numbers can be charted.",
                  "Judge attributes piece by piece (folga measure).")
              .coded("attribute-not-charted"));
    }
  }
}
