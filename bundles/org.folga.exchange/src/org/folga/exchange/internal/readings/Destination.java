package org.folga.exchange.internal.readings;

import java.util.List;
import org.folga.exchange.Row;

/** Where the readings of a table go: to their pieces, or to a process. */
interface Destination {
  /** Takes the cells of readings of one row. */
  void add(Row row, List<Entry> entries, RowStatements statements);

  /** Follows the last row. */
  void finish();
}
