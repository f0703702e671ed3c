package org.folga.exchange;

import java.util.Optional;
import org.folga.core.CellAddress;
import org.folga.core.Location;
import org.folga.core.Words;

/**
 * A column of a file, and how it was understood.
 *
 * @param index its place, from 0 for column A
 * @param text its heading; empty if it has none
 * @param unit the unit or remark in or under the heading, as typed; empty if there is none
 * @param column its meaning, unless it is not used
 */
public record Heading(int index, String text, String unit, Optional<Column> column) {

  /** The key that stands for just this column in {@link TableOptions#meanings()}. */
  public String reference() {
    return "$" + Grid.letters(index);
  }

  /** The column as a message names it: by its heading, or else by its letter. */
  public String describe() {
    return "column " + (text.isEmpty() ? Grid.letters(index) : Words.quote(text));
  }

  /** The place of this column of a grid, which on the sheet of a transposed table is a row. */
  public Location in(Grid grid) {
    String row = "row " + (text.isEmpty() ? index + 1 : Words.quote(text));
    return grid.location()
        .then(
            grid.isTransposed()
                ? Location.cell(CellAddress.ofRow(grid.name(), index + 1), row)
                : Location.cell(CellAddress.ofColumn(grid.name(), index), describe()));
  }
}
