package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.DATE;
import static org.folga.exchange.internal.readings.ReadingColumns.MACHINE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_LABEL;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_READING;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.TRIAL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.exchange.Cell;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;

/** Names the piece of each row of one table. An empty cell repeats the one above. */
final class PieceNames {
  private final Table table;
  private final String ofTable;
  private final List<Heading> naming;
  private final List<Heading> surrounding;
  private final TreeMap<Integer, String> serials;
  private final Map<Heading, String> above = new HashMap<>();

  /**
   * Prepares to name pieces.
   *
   * @param ofTable what tells this table from the others of its file; empty if it is alone
   */
  PieceNames(Table table, String ofTable) {
    this.table = table;
    this.ofTable = ofTable;
    naming =
        ReadingColumns.headings(
            table, table.has(PIECE) ? List.of(PIECE, PIECE_LABEL) : List.of(PIECE_LABEL, SUBGROUP));
    surrounding = ReadingColumns.headings(table, List.of(SUBGROUP, DATE, MACHINE));
    serials = SerialNumbers.of(table.interpretation());
  }

  PieceName of(Row row) {
    String label =
        Stream.concat(Stream.of(outer(row)), naming.stream().map(heading -> part(row, heading)))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    boolean unique = table.has(PIECE) && row.has(PIECE);
    String context =
        surrounding.stream()
            .map(
                heading ->
                    ReadingColumns.means(heading, DATE)
                        ? day(carried(row, heading))
                        : carried(row, heading))
            .collect(Collectors.joining("\n"));
    return new PieceName(label, unique, context, table.has(TRIAL) ? row.text(TRIAL) : null);
  }

  /** A bare number needs its heading, as in "Cavity 3", unless it is the number of the piece. */
  private String part(Row row, Heading heading) {
    String text = carried(row, heading);
    boolean bare = CellTexts.startsWithDigit(Cell.of(text)) && !heading.text().isEmpty();
    boolean evident =
        naming.size() == 1
            && (ReadingColumns.means(heading, PIECE) || ReadingColumns.says(heading, "counter"));
    return bare && !evident ? heading.text() + " " + text : text;
  }

  /** What the title block or the sheet says of a piece that no column or heading names. */
  private String outer(Row row) {
    if (table.has(PIECE)) {
      return "";
    }
    if (serials.isEmpty()) {
      return table.has(PIECE_READING) ? "" : ofTable;
    }
    // The last serial number above the row counts, or else the first one under it.
    return Objects.requireNonNullElse(serials.floorEntry(row.index()), serials.firstEntry())
        .getValue();
  }

  private static String day(String stamp) {
    return stamp.replaceFirst("[ T]?+\\d\\d?:\\d\\d.*+", "");
  }

  private String carried(Row row, Heading heading) {
    if (!row.cell(heading).isEmpty()) {
      above.put(heading, row.cell(heading).text());
    }
    return above.getOrDefault(heading, "");
  }
}
