package org.folga.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.model.Study;
import org.folga.model.design.Dimension;

/** A study that was read from a table of dimensions, and the rows that it came from. */
public final class ChainImport {

  private final Study study;
  private final List<Table> tables;
  private final List<Entry> entries;

  /**
   * A dimension and its origin.
   *
   * @param dimension the dimension, which is in the study and carries any unit that was stated
   * @param sensitivity its factor in the signed sum
   * @param rows the row that gave its size, and then those of its other processes
   */
  public record Entry(Dimension dimension, double sensitivity, List<Row> rows) {
    /** Keeps its own copy of the rows. */
    public Entry {
      rows = List.copyOf(rows);
    }
  }

  ChainImport(Study study, List<Table> tables, List<Entry> entries) {
    this.study = study;
    this.tables = List.copyOf(tables);
    this.entries = List.copyOf(entries);
  }

  /** The new study. */
  public Study study() {
    return study;
  }

  /** The table of dimensions; the first, where the file has several. */
  public Table table() {
    return tables.get(0);
  }

  /** The dimensions in the order of their rows. Geometric links are not among them. */
  public List<Entry> entries() {
    return entries;
  }

  /**
   * Reads further columns: calls a reader with each row and the dimension that it belongs to.
   *
   * @throws InputException with the errors of all rows, as {@link Table#forEach} does
   */
  public void forEach(BiConsumer<Dimension, Row> reader) {
    Map<Table, Map<Integer, List<Dimension>>> byRow = new LinkedHashMap<>();
    for (Entry entry : entries) {
      for (Row row : entry.rows) {
        byRow
            .computeIfAbsent(row.table(), table -> new HashMap<>())
            .computeIfAbsent(row.index(), index -> new ArrayList<>())
            .add(entry.dimension);
      }
    }
    byRow.forEach(
        (table, dimensions) ->
            table.forEach(
                row ->
                    dimensions
                        .getOrDefault(row.index(), List.of())
                        .forEach(dimension -> reader.accept(dimension, row))));
  }

  /** What was skipped or assumed so far in any of the tables, for the user to see. */
  public List<Problem> notes() {
    return tables.stream().flatMap(table -> table.notes().stream()).distinct().toList();
  }
}
