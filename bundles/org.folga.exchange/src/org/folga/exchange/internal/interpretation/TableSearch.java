package org.folga.exchange.internal.interpretation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.SheetOptions;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableOptions;
import org.folga.exchange.internal.region.KnownHeadings;
import org.folga.exchange.internal.region.SheetLayout;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/** Interprets every region of some sheets, and picks the tables that are to be read. */
public final class TableSearch {
  private final Location file;
  private final TableOptions options;
  private final KnownHeadings known;
  private final Predicate<Table> wish;
  private final List<Table> all = new ArrayList<>();
  private final List<Table> companions = new ArrayList<>();

  /**
   * Prepares a search.
   *
   * @param wish a further test of whether a table is of the kind
   */
  public TableSearch(Location file, TableKind kind, TableOptions options, Predicate<Table> wish) {
    this.file = file;
    this.options = options;
    this.wish = wish;
    known = new KnownHeadings(kind, options);
  }

  /**
   * The tables of the kind, at least one, with any errors among their notes; then their companions.
   */
  public List<Table> in(List<Grid> sheets, Map<String, SheetOptions> bySheet) {
    for (Grid sheet : sheets) {
      String selector =
          sheets.size() > 1 || options.sheet().isPresent()
              ? "--sheet \"" + sheet.name() + "\" "
              : "";
      SheetOptions own = bySheet.get(sheet.name());
      TableOptions decided = own == null ? options : own.over(options);
      KnownHeadings headings = own == null ? known : new KnownHeadings(known.kind(), decided);
      new SheetLayout(headings, decided.layout(), selector)
          .regions(sheet)
          .forEach(found -> interpret(found, headings, decided));
    }
    if (all.isEmpty()) {
      all.add(
          new Table(
              Interpreter.interpret(
                  new SheetLayout(known, options.layout(), "").regions(sheets.get(0)).get(0),
                  known,
                  options),
              known.kind()));
      companions.clear();
    }
    List<Table> chosen = choose();
    excuseMissingColumns(chosen);
    tellOfOthers(chosen, sheets);
    List<Table> tables = new ArrayList<>(chosen);
    companions.stream().filter(table -> belongs(table, chosen)).forEach(tables::add);
    return tables;
  }

  private void interpret(SheetLayout.Found found, KnownHeadings sought, TableOptions decided) {
    List<Heading> headings = found.region().headings();
    for (KnownHeadings other : sought.companions()) {
      if (!sought.suit(headings) && other.suit(headings)) {
        var plain =
            new TableOptions(
                decided.sheet(), Map.of(), decided.decimalMark(), decided.layout(), decided.file());
        companions.add(new Table(Interpreter.interpret(found, other, plain), other.kind()));
        return;
      }
    }
    all.add(new Table(Interpreter.interpret(found, sought, decided), sought.kind()));
  }

  /** A companion on another sheet must show by a third known column that it is no page of notes. */
  private static boolean belongs(Table companion, List<Table> chosen) {
    return chosen.stream().anyMatch(table -> table.grid().name().equals(companion.grid().name()))
        || !companion.grid().isHidden() && companion.columns().stream().anyMatch(Column::isNumeric);
  }

  private List<Table> choose() {
    List<Table> tables = preferring(all, table -> table.grid().size() > 0);
    tables = preferring(tables, table -> table.interpretation().dataRows().findAny().isPresent());
    tables = preferring(tables, this::suits);
    tables = preferring(tables, table -> !table.grid().isHidden());
    tables = preferring(tables, table -> table.columns().size() > 1);
    tables = preferring(tables, TableSearch::holdsNumbers);
    tables = preferring(tables, this::namesNumbers);
    Table best =
        tables.stream().max(Comparator.comparingInt(table -> table.columns().size())).orElseThrow();
    if (tables.size() == 1 || !suits(best)) {
      return List.of(best);
    }
    List<String> sheets = tables.stream().map(table -> table.grid().name()).distinct().toList();
    if (!known.kind().readsSeveralTables()) {
      best.note(sheets.size() > 1 ? onSeveralSheets(sheets) : onOneSheet(tables));
      return List.of(best);
    }
    if (sheets.size() > 1 && !options.layout().rows().isEmpty()) {
      best.note(
          Problem.error(
                  file,
                  "A row is given a role, but the sheets "
                      + Words.quotedList(sheets)
                      + " each hold such a table.",
                  "Choose one by name or number (--sheet).")
              .coded("several-tables"));
    }
    return tables;
  }

  private Problem onSeveralSheets(List<String> sheets) {
    return Problem.error(
            file,
            "The sheets " + Words.quotedList(sheets) + " each hold such a table.",
            "Choose one by name or number (--sheet).")
        .coded("several-tables");
  }

  private static Problem onOneSheet(List<Table> tables) {
    List<String> ranges =
        tables.stream().map(table -> Summary.range(table.interpretation()).toString()).toList();
    return Problem.error(
            tables.get(0).location(),
            "There are such tables in " + Words.list(ranges) + ".",
            "Choose one (--range " + ranges.get(0) + ").")
        .coded("several-tables");
  }

  private boolean suits(Table table) {
    return known
            .kind()
            .suits(
                table.columns().stream().collect(Collectors.toSet()),
                table.unknown().stream()
                    .map(Heading::text)
                    .filter(text -> !text.isEmpty())
                    .toList())
        && wish.test(table);
  }

  private static boolean holdsNumbers(Table table) {
    Interpretation read = table.interpretation();
    return read.dataRows().limit(1).anyMatch(index -> Cells.hasNumber(read.cells(index)));
  }

  /**
   * A list of settings under "Name" and "Value" has numbers, but under no more than a vague
   * heading.
   */
  private boolean namesNumbers(Table table) {
    return table.headings().stream()
        .anyMatch(
            heading ->
                heading.column().filter(Column::isNumeric).isPresent()
                    && !known.matcher().match(Label.of(heading.text())).called().isEmpty());
  }

  private static List<Table> preferring(List<Table> tables, Predicate<Table> wish) {
    List<Table> preferred = tables.size() == 1 ? tables : tables.stream().filter(wish).toList();
    return preferred.isEmpty() ? tables : preferred;
  }

  /** A heading that the user names need be in only one of the tables. */
  private static void excuseMissingColumns(List<Table> tables) {
    List<String> causes =
        tables.stream().flatMap(TableSearch::missingColumns).map(Problem::cause).toList();
    for (Table table : tables) {
      missingColumns(table)
          .filter(
              problem -> causes.stream().filter(problem.cause()::equals).count() < tables.size())
          .forEach(table::withdraw);
    }
  }

  private static Stream<Problem> missingColumns(Table table) {
    return table.interpretation().problems().stream()
        .filter(problem -> problem.code().equals(ColumnMapper.NO_SUCH_COLUMN));
  }

  private void tellOfOthers(List<Table> chosen, List<Grid> sheets) {
    Table first = chosen.get(0);
    List<String> read =
        Stream.concat(chosen.stream(), companions.stream().filter(table -> belongs(table, chosen)))
            .map(table -> table.grid().name())
            .distinct()
            .toList();
    if (sheets.stream().anyMatch(sheet -> sheet.size() > 0 && !read.contains(sheet.name()))) {
      first.note(
          Problem.note(
                  file,
                  "Of the sheets "
                      + Words.quotedList(sheets.stream().map(Grid::name).toList())
                      + ", only "
                      + Words.quotedList(read)
                      + (read.size() == 1 ? " was" : " were")
                      + " read.")
              .coded("unread-sheet"));
    }
    for (Table other : all) {
      if (!chosen.contains(other)
          && read.contains(other.grid().name())
          && other.interpretation().dataRows().findAny().isPresent()) {
        String range = Summary.range(other.interpretation()).toString();
        first.note(
            Problem.warning(
                    other.location(),
                    "The table in " + range + " was not read.",
                    "To read it, name its cells (--range " + range + ").")
                .coded("unread-table"));
      }
    }
  }
}
