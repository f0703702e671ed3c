package org.folga.exchange;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.internal.format.CsvImporter;
import org.folga.exchange.internal.format.SheetFiles;

/**
 * The cells of a file or of pasted text, with what the user has decided about them. A front makes
 * one, and a reader asks it for a {@link Table}. It is immutable, so a preview can try one mapping
 * after another without reading the file again.
 */
public final class TableSource {

  private final String name;
  private final Location location;
  private final Function<FileOptions, List<Grid>> reader;
  private final List<Grid> sheets;
  private final TableOptions options;

  private TableSource(
      String name,
      Location location,
      Function<FileOptions, List<Grid>> reader,
      List<Grid> sheets,
      TableOptions options) {
    this.reader = reader;
    this.name = name;
    this.location = location;
    this.sheets = List.copyOf(sheets);
    this.options = options;
  }

  /** Like {@link #open(Path, Collection)}, with Folga's own formats only. */
  public static TableSource open(Path file) {
    return open(file, List.of());
  }

  /**
   * Reads a file by the first importer that claims its ending and its content. Any other file is
   * read as a workbook or as text, whichever it is.
   *
   * @throws InputException if the file is unreadable, too large, or no table
   */
  public static TableSource open(Path file, Collection<Importer> importers) {
    return open(file, importers, TableOptions.AUTOMATIC);
  }

  /** Like {@link #open(Path, Collection)}, under what the user has decided. */
  public static TableSource open(Path file, Collection<Importer> importers, TableOptions options) {
    String fileName = String.valueOf(file.getFileName());
    int dot = fileName.lastIndexOf('.');
    Function<FileOptions, List<Grid>> reader =
        decisions -> SheetFiles.read(file, importers, decisions);
    return new TableSource(
        dot > 0 ? fileName.substring(0, dot) : fileName,
        Location.of(file.toString()),
        reader,
        reader.apply(options.file()),
        options);
  }

  /**
   * Reads text, such as rows copied from a spreadsheet.
   *
   * @param name what messages call it, such as {@code pasted rows}
   * @throws InputException if it is too large, or a quote is not closed
   */
  public static TableSource ofText(String name, String text) {
    Location location = Location.of(name);
    List<Grid> sheets = List.of(CsvImporter.read(text, location));
    return new TableSource(name, location, decisions -> sheets, sheets, TableOptions.AUTOMATIC);
  }

  /**
   * The same file under other decisions. It is read again only if those on the file have changed.
   *
   * @throws InputException if it then cannot be read
   */
  public TableSource with(TableOptions decisions) {
    List<Grid> cells =
        decisions.file().equals(options.file()) ? sheets : reader.apply(decisions.file());
    return new TableSource(name, location, reader, cells, decisions);
  }

  /** The name of the file without its ending, which suits a study made from it. */
  public String name() {
    return name;
  }

  /** The sheets, in the order of the file. */
  public List<Grid> sheets() {
    return sheets;
  }

  /** What the user has decided. */
  public TableOptions options() {
    return options;
  }

  /**
   * Finds the table with these columns: its sheet, its headings and their meanings.
   *
   * @throws InputException if that is ambiguous, or a required column is missing
   */
  public Table table(List<Column> columns) {
    return preview(columns).checked();
  }

  /**
   * Like {@link #table}, but gives the best attempt, with any errors among its {@link
   * Table#notes()}, so that the user can see and mend the mapping.
   *
   * @throws InputException only if the chosen sheet does not exist
   */
  public Table preview(List<Column> columns) {
    return preview(columns, table -> true);
  }

  /** Like {@link #preview(List)}, with a further test of whether a sheet holds such a table. */
  public Table preview(List<Column> columns, Predicate<Table> suitable) {
    if (sheets.isEmpty()) {
      return new Table(new Mapper(new Grid.Builder(location, "").build(), columns, options));
    }
    if (options.sheet().isPresent() || sheets.size() == 1) {
      return new Table(
          new Mapper(options.sheet().map(this::sheet).orElse(sheets.get(0)), columns, options));
    }
    List<Table> tables =
        sheets.stream().map(sheet -> new Table(new Mapper(sheet, columns, options))).toList();
    List<Table> candidates = tables.stream().filter(table -> table.grid().size() > 0).toList();
    candidates = preferring(candidates, table -> table.isComplete() && suitable.test(table));
    candidates = preferring(candidates, table -> !table.grid().isHidden());
    candidates = preferring(candidates, table -> table.columns().size() > 1);
    candidates = preferring(candidates, Table::startsWithNumbers);
    Table best =
        candidates.stream()
            .max(Comparator.comparingInt(table -> table.columns().size()))
            .orElse(tables.get(0));
    if (candidates.size() > 1 && best.isComplete() && suitable.test(best)) {
      best.note(
          Problem.error(
              location,
              "The sheets "
                  + names(candidates.stream().map(Table::grid))
                  + " each hold such a table.",
              "Choose one by name or number (--sheet)."));
    } else if (tables.stream().filter(table -> table.grid().size() > 0).count() > 1) {
      best.note(
          Problem.note(
              location,
              "Of the sheets "
                  + names(sheets.stream())
                  + ", only "
                  + Words.quote(best.grid().name())
                  + " was read."));
    }
    return best;
  }

  private static List<Table> preferring(List<Table> tables, Predicate<Table> wish) {
    List<Table> preferred = tables.stream().filter(wish).toList();
    return preferred.isEmpty() ? tables : preferred;
  }

  private Grid sheet(String wanted) {
    Stream<Grid> named =
        sheets.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.strip()));
    Stream<Grid> numbered =
        IntStream.range(0, sheets.size())
            .filter(i -> wanted.strip().equals(Integer.toString(i + 1)))
            .mapToObj(sheets::get);
    return Stream.concat(named, numbered)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    location,
                    "There is no sheet " + Words.quote(wanted) + ".",
                    sheets.get(0).name().isEmpty()
                        ? "This format has no sheets: do not choose one."
                        : "Choose among "
                            + names(sheets.stream())
                            + ", by name or by number from 1."));
  }

  private static String names(Stream<Grid> grids) {
    return Words.quotedList(grids.map(Grid::name).toList());
  }
}
