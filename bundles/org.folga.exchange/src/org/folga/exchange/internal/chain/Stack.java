package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.STACK;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.folga.core.Words;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Typography;

/**
 * The rows of a table that form one stack-up.
 *
 * @param title what the sheet calls it; empty if nothing does
 * @param values what stands around the table and is about this stack-up
 */
record Stack(Table table, String title, List<Row> rows, List<LabelledValues> values) {
  /** The stack-ups of a table, by its sections and by its column of stack-ups: at least one. */
  static List<Stack> of(Table table) {
    Interpretation read = table.interpretation();
    Optional<Heading> ids = table.heading(STACK);
    if (ids.isEmpty() && read.sections().isEmpty() || table.rows().isEmpty()) {
      return List.of(new Stack(table, read.title(), table.rows(), read.labelledValues()));
    }
    NavigableMap<Integer, String> sections = new TreeMap<>(read.sections());
    Map<List<Object>, Stack> stacks = new LinkedHashMap<>();
    NavigableMap<Integer, Stack> byIndex = new TreeMap<>();
    String id = "";
    for (Row row : table.rows()) {
      id = ids.isPresent() && row.has(STACK) ? row.cell(ids.get()).text() : id;
      Map.Entry<Integer, String> section = sections.floorEntry(row.index());
      String title = id.isEmpty() ? section == null ? read.title() : section.getValue() : id;
      Stack stack =
          stacks.computeIfAbsent(
              List.of(
                  section == null ? -1 : section.getKey(),
                  Typography.plain(id).toLowerCase(Locale.ROOT).replaceFirst("\\.$", "")),
              key -> new Stack(table, title, new ArrayList<>(), new ArrayList<>()));
      if (stack.rows.isEmpty() && section != null) {
        byIndex.putIfAbsent(section.getKey(), stack);
      }
      stack.rows.add(row);
      byIndex.put(row.index(), stack);
    }
    List<Stack> all = List.copyOf(stacks.values());
    read.labelledValues()
        .forEach(value -> owners(value, all, byIndex).forEach(stack -> stack.values.add(value)));
    return all;
  }

  /** A value is about the stack-up that its row names; or else the one above it; or else all. */
  private static List<Stack> owners(
      LabelledValues value, List<Stack> all, NavigableMap<Integer, Stack> byIndex) {
    Table table = all.get(0).table;
    List<String> keys =
        Cells.filled(table.grid().row(value.index())).stream()
            .filter(Cells::isWords)
            .map(cell -> Words.key(cell.text()))
            .toList();
    List<Stack> named =
        all.stream().filter(stack -> keys.contains(Words.key(stack.title))).toList();
    if (named.isEmpty()) {
      named =
          all.stream()
              .filter(
                  stack ->
                      Words.key(stack.title).length() > 2
                          && Words.key(value.label()).contains(Words.key(stack.title)))
              .toList();
    }
    if (named.size() == 1) {
      return named;
    }
    Map.Entry<Integer, Stack> above = byIndex.floorEntry(value.index());
    if (above == null) {
      return all;
    }
    // One requirement under all the stack-ups of an id column is for all, as one above them is.
    boolean last = byIndex.higherEntry(value.index()) == null;
    boolean others =
        table.interpretation().labelledValues().stream()
            .anyMatch(
                other ->
                    other.role() == RowRole.REQUIREMENT
                        && other.index() > byIndex.firstKey()
                        && other.index() < byIndex.lastKey());
    return last && !others && value.role() == RowRole.REQUIREMENT && table.has(STACK)
        ? all
        : List.of(above.getValue());
  }

  StackFigures figures() {
    return StackFigures.of(table, rows);
  }
}
