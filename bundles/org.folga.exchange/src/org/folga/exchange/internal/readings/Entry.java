package org.folga.exchange.internal.readings;

import java.util.ArrayList;
import java.util.List;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.exchange.Row;
import org.folga.exchange.internal.table.Amount;

/** One cell of readings on its way into a track. It remembers what it has put there. */
final class Entry {
  private final ValueColumn column;
  private final Characteristic characteristic;
  private final Statement statement;
  private final Results results;
  private final List<Double> values = new ArrayList<>(1);
  private final List<Track> tracks = new ArrayList<>(1);

  Entry(ValueColumn column, Characteristic characteristic, Statement statement, Results results) {
    this.column = column;
    this.characteristic = characteristic;
    this.statement = statement;
    this.results = results;
  }

  ValueColumn column() {
    return column;
  }

  Characteristic characteristic() {
    return characteristic;
  }

  Statement statement() {
    return statement;
  }

  Results results() {
    return results;
  }

  /** The readings that were added, in the unit of their track. */
  List<Double> values() {
    return values;
  }

  /** The limits by which those readings are judged. */
  Limits limits() {
    return tracks.isEmpty() ? Limits.NONE : tracks.get(0).limits();
  }

  /** Where its readings went. */
  List<Track> tracks() {
    return tracks;
  }

  /** Adds one of its numbers to a track. */
  void addTo(Track target, Amount amount, Row row) {
    tracks.add(target);
    try {
      values.add(target.add(amount, column.unit(), statement, column.holdsDeviations()));
    } catch (InputException e) {
      throw e.at(row.location(column.heading()));
    }
  }
}
