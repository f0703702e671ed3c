package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.folga.exchange.Cell;
import org.folga.exchange.Interpretation;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;

/** Finds the piece that a title block names: "Serial No: 1041", in one cell or in two. */
final class SerialNumbers {
  private static final List<String> TOPICS = List.of("serial", "sample", "part", "piece-label");

  private SerialNumbers() {}

  /** The names of pieces by the row in which they stand. Only the surest kind of label counts. */
  static TreeMap<Integer, String> of(Interpretation read) {
    TreeMap<Integer, String> found = new TreeMap<>();
    for (int i = 0; i < TOPICS.size() && found.isEmpty(); i++) {
      for (int index : read.rows().keySet()) {
        if (read.row(index).role() == RowRole.TITLE) {
          inRow(read, index, TOPICS.get(i)).ifPresent(name -> found.put(index, name));
        }
      }
    }
    return found;
  }

  private static Optional<String> inRow(Interpretation read, int index, String topic) {
    List<Cell> row = read.cells(index);
    for (int column = 0; column < row.size(); column++) {
      String[] parts = row.get(column).text().split(" ?+[:：] ?+", 2);
      if (is(topic, parts[0])) {
        String value =
            parts.length > 1 && !parts[1].isEmpty() ? parts[1] : valueOf(read, index, column);
        return Optional.of(value)
            .filter(text -> !CellTexts.isBlank(Cell.of(text)))
            .map(text -> is("piece", parts[0]) ? text : parts[0] + " " + text);
      }
    }
    return Optional.empty();
  }

  /** The value stands beside its label; or under it, in a form whose labels stand in a row. */
  private static String valueOf(Interpretation read, int index, int column) {
    List<Cell> row = read.cells(index);
    List<Cell> after = Cells.filled(row.subList(column + 1, row.size()));
    String beside = after.isEmpty() ? "" : after.get(0).text();
    if (!beside.isEmpty()
        && !beside.matches("\\d++\\. .*+")
        && !RowMeanings.isOfTitleBlock(beside)) {
      return beside;
    }
    boolean titleUnder =
        index + 1 < read.region().end() && read.row(index + 1).role() == RowRole.TITLE;
    String under = titleUnder ? Cells.at(read.cells(index + 1), column).text() : "";
    return RowMeanings.isOfTitleBlock(under) ? "" : under;
  }

  private static boolean is(String topic, String label) {
    return WORDS.has(topic, label.replaceFirst("^\\d++\\. ", ""));
  }
}
