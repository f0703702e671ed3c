package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.DEVIATION;

import java.util.List;
import org.folga.core.Unit;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.Typography;

/** A column of readings, with what holds for all its cells. */
final class ValueColumn {
  private final Heading heading;
  private final Unit unit;
  private final Identity identity;
  private final boolean deviation;
  private Characteristic above;

  /**
   * Describes one of the columns of a table.
   *
   * @param tableName the name of its characteristic if it has no heading and is alone
   */
  ValueColumn(Heading heading, List<Heading> all, String tableName) {
    this.heading = heading;
    unit = Figures.unit(heading);
    deviation = ReadingColumns.means(heading, DEVIATION);
    String name = name(heading);
    if (all.stream()
                .filter(other -> Typography.plain(name(other)).equals(Typography.plain(name)))
                .count()
            > 1
        || name.isEmpty()) {
      identity =
          Identity.named(
              all.size() == 1 ? tableName : (name + " " + Grid.letters(heading.index())).strip());
    } else {
      identity = Identity.named(name);
    }
  }

  /** The heading without its unit. Any other remark tells it from its neighbours. */
  private static String name(Heading heading) {
    Label label = Label.of(heading.text());
    return Label.isUnit(label.remark()) ? label.name() : heading.text();
  }

  Heading heading() {
    return heading;
  }

  Unit unit() {
    return unit;
  }

  /** The characteristic, or the piece, that its heading names. */
  Identity identity() {
    return identity;
  }

  boolean holdsDeviations() {
    return deviation;
  }

  /** Whether its cell in a row only shows again what was read in the row above. */
  boolean isMergedWithAbove(Grid grid, Row row, Characteristic characteristic) {
    boolean same = characteristic == above;
    above = characteristic;
    return same
        && !grid.merged(row.index()).isEmpty()
        && grid.merged(row.index(), heading.index())
            .filter(range -> range.firstRow() < row.line())
            .isPresent();
  }
}
