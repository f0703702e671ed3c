package org.folga.exchange;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;

/**
 * The rows that belong to one of several things in a file, such as one of its budgets. Things are
 * told apart by their table, by their section of it, and by columns that name them.
 *
 * @param title what a caption or the sheet calls the rows; may be empty
 * @param names what the naming columns say of them
 */
public record RowGroup(Table table, String title, Map<Column, String> names, List<Row> rows) {
  /** Keeps its own copies. */
  public RowGroup {
    names = Map.copyOf(names);
    rows = List.copyOf(rows);
  }

  /**
   * The groups in some tables, in the order of their first rows. Empty cells in a naming column are
   * filled beforehand, by {@link GroupRules#fillDown}.
   *
   * @throws InputException if a table has no rows, or it is open to which group a row belongs
   */
  public static List<RowGroup> of(List<Table> tables, Column... naming) {
    List<RowGroup> groups = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      groups.addAll(of(tables.get(i), List.of(naming)));
      if (i > 0 && mayContinue(tables.get(i - 1), tables.get(i), List.of(naming))) {
        Table table = tables.get(i);
        table.note(
            Problem.warning(
                    table.rows().get(0).location(),
                    "A second table starts here, and was read apart from the one before it.",
                    "If they belong together, put their rows under one row of headings.")
                .coded("separate-tables"));
      }
    }
    return groups;
  }

  /** Whether two tables share a sheet, and neither names nor a total set them apart. */
  private static boolean mayContinue(Table first, Table second, List<Column> naming) {
    return first.grid().name().equals(second.grid().name())
        && naming.stream().noneMatch(second::has)
        && first.interpretation().rows().values().stream()
            .noneMatch(row -> row.role() == RowRole.TOTAL);
  }

  private static List<RowGroup> of(Table table, List<Column> naming) {
    SortedMap<Integer, String> sections = table.interpretation().sections();
    Map<Column, String> names = new LinkedHashMap<>();
    naming.forEach(column -> onlyName(table, column).forEach(name -> names.put(column, name)));
    Map<List<Object>, RowGroup> firsts = new LinkedHashMap<>();
    Map<List<Object>, List<Row>> rows = new LinkedHashMap<>();
    table.forEach(
        row -> {
          SortedMap<Integer, String> above = sections.headMap(row.index() + 1);
          List<Object> key = new ArrayList<>(List.of(above.size()));
          for (Column column : naming) {
            if (row.has(column)) {
              names.put(column, row.text(column));
            }
            key.add(key(names.getOrDefault(column, "")));
          }
          String title = above.isEmpty() ? title(table) : above.get(above.lastKey());
          firsts.computeIfAbsent(key, any -> new RowGroup(table, title, names, List.of()));
          rows.computeIfAbsent(key, any -> new ArrayList<>()).add(row);
        });
    List<RowGroup> groups = new ArrayList<>();
    firsts.forEach(
        (key, first) -> groups.add(new RowGroup(table, first.title, first.names, rows.get(key))));
    for (Column column : naming) {
      if (names.containsKey(column) && !groups.get(0).names.containsKey(column)) {
        throw new InputException(
                groups.get(0).rows.get(0).location(column),
                "The cell is empty, while other rows each name their " + column.name() + ".",
                "Say to which " + column.name() + " this row belongs.")
            .coded("unnamed-group");
      }
    }
    return groups;
  }

  /** A name that is the only one in its column holds for the rows above it too. */
  private static Stream<String> onlyName(Table table, Column column) {
    List<String> names =
        table.heading(column).stream()
            .flatMap(heading -> table.rows().stream().map(row -> row.cell(heading).text()))
            .filter(name -> !name.isEmpty())
            .toList();
    return names.stream().limit(names.stream().map(RowGroup::key).distinct().count() == 1 ? 1 : 0);
  }

  /** Signs and points count, since "-10" and "1.0" are other test points than "10". */
  private static String key(String name) {
    return Words.key(name) + name.replaceAll("[^-+.,]|[-.,](?!\\d)|(?<=\\p{L})-", "");
  }

  private static String title(Table table) {
    String title = table.interpretation().title();
    return title.isEmpty() ? table.grid().name() : title;
  }

  /** Like {@link Table#forEach}, for the rows of this group. */
  public void forEach(Consumer<Row> reader) {
    var own = new BitSet();
    rows.forEach(row -> own.set(row.index()));
    table.forEach(
        row -> {
          if (own.get(row.index())) {
            reader.accept(row);
          }
        });
  }

  /**
   * A name that tells this group from the others.
   *
   * @param all the groups of the file, with this one
   * @param fileName the name of a group that is alone and that no column names
   */
  public String name(List<RowGroup> all, String fileName) {
    String own = all.size() == 1 && names.isEmpty() ? fileName : name(fileName);
    return all.stream().filter(other -> other.name(fileName).equals(own)).count() > 1
        ? own + " " + (all.indexOf(this) + 1)
        : own;
  }

  private String name(String fileName) {
    if (names.isEmpty()) {
      return title.isEmpty() ? fileName : title;
    }
    return table.columns().stream()
        .filter(names::containsKey)
        .map(names::get)
        .collect(Collectors.joining(", "));
  }

  /** What was skipped or assumed so far in the tables of some groups. */
  public static List<Problem> notes(List<RowGroup> groups) {
    return groups.stream()
        .map(RowGroup::table)
        .distinct()
        .flatMap(table -> table.notes().stream())
        .distinct()
        .toList();
  }

  /**
   * The only group, for a reader that takes no more.
   *
   * @param noun what a group is: {@code budget}
   * @throws InputException if there are several
   */
  public static RowGroup single(List<RowGroup> all, String noun) {
    if (all.size() > 1) {
      throw new InputException(
              all.get(1).rows.get(0).location(),
              "Another %s starts here: there are %s."
                  .formatted(
                      noun,
                      Words.quotedList(all.stream().map(one -> one.name(all, noun)).toList())),
              "One is read at a time: split the table.")
          .coded("several-tables");
    }
    return all.get(0);
  }
}
