package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.AXIS;
import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.TYPE;

import java.util.List;
import java.util.stream.Stream;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Cells;

/**
 * Says which characteristic each row of a long table is of. An empty name repeats the one above.
 */
final class Identities {
  private final Table table;
  private final String title;
  private final boolean named;
  private final Identity ofTable;
  private final List<Heading> balloons;
  private final List<Heading> names;
  private final List<Heading> axes;
  private final List<Heading> types;
  private Identity above;

  /**
   * Prepares to read a table.
   *
   * @param title the name of its readings where no column gives one
   */
  Identities(Table table, String title) {
    this.table = table;
    this.title = title;
    named = Stream.of(NAME, BALLOON, AXIS, TYPE).anyMatch(table::has) && !table.has(CHARACTERISTIC);
    ofTable = Identity.named(title);
    balloons = ReadingColumns.headings(table, List.of(BALLOON));
    names = ReadingColumns.headings(table, List.of(NAME));
    axes = ReadingColumns.headings(table, List.of(AXIS));
    types = ReadingColumns.headings(table, List.of(TYPE));
  }

  private static String text(Row row, List<Heading> columns) {
    String text = "";
    for (Heading heading : columns) {
      String own = Cells.text(row.cell(heading));
      text = text.isEmpty() ? own : (text + " " + own).strip();
    }
    return text;
  }

  /** Whether the rows name their characteristics. */
  boolean areNamed() {
    return named;
  }

  Identity of(Row row) {
    if (!named) {
      return ofTable;
    }
    var own =
        new Identity(text(row, balloons), text(row, names), text(row, axes), text(row, types));
    if (!table.has(NAME) && !table.has(BALLOON)) {
      String caption = table.interpretation().title();
      return new Identity(
          "",
          own.axis().isEmpty() && own.type().isEmpty() ? title : caption,
          own.axis(),
          own.type());
    }
    if (own.balloon().isEmpty() && own.name().isEmpty()) {
      if (above == null) {
        row.requiredText(table.has(NAME) ? NAME : BALLOON);
      }
      boolean continued = own.axis().isEmpty() && own.type().isEmpty();
      own =
          continued
              ? above
              : new Identity(
                  above.balloon(),
                  above.name(),
                  own.axis(),
                  own.type().isEmpty() ? above.type() : own.type());
    }
    above = own;
    return own;
  }
}
