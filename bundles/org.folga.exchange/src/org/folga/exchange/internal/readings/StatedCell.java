package org.folga.exchange.internal.readings;

import java.util.function.Supplier;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Unit;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;

/**
 * One cell of a requirement: in a column, in a labelled row, or in a title block.
 *
 * @param meaning one of {@link ReadingColumns#LIMITS}, or the unit
 * @param unit the unit of its heading or label
 */
record StatedCell(Column meaning, Cell cell, Unit unit, Location location) {
  /** The same cell under another meaning. */
  StatedCell as(Column other) {
    return new StatedCell(other, cell, unit, location);
  }

  /** Does some work on the cell, and places its errors there unless they have a place. */
  <T> T read(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.problems().get(0).location().text().isEmpty() ? e.at(location) : e;
    }
  }

  InputException error(String code, String cause, String cure) {
    return new InputException(location, cause, cure).coded(code);
  }
}
