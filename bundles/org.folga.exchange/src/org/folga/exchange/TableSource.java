package org.folga.exchange;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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
import org.folga.exchange.internal.interpretation.TableSearch;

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
  private final Map<String, SheetOptions> bySheet;
  private final Consumer<Interpretation> listener;

  private TableSource(
      String name,
      Location location,
      Function<FileOptions, List<Grid>> reader,
      List<Grid> sheets,
      TableOptions options,
      Map<String, SheetOptions> bySheet,
      Consumer<Interpretation> listener) {
    this.bySheet = Map.copyOf(bySheet);
    this.listener = listener;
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
        options,
        Map.of(),
        read -> {});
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
    return new TableSource(
        name, location, decisions -> sheets, sheets, TableOptions.AUTOMATIC, Map.of(), read -> {});
  }

  /**
   * The same file under other decisions. It is read again only if those on the file have changed.
   *
   * @throws InputException if it then cannot be read
   */
  public TableSource with(TableOptions decisions) {
    List<Grid> cells =
        decisions.file().equals(options.file()) ? sheets : reader.apply(decisions.file());
    return new TableSource(name, location, reader, cells, decisions, bySheet, listener);
  }

  /**
   * The same file with decisions on single sheets, by their names. So one sheet can be corrected
   * while all are read.
   */
  public TableSource withSheetOptions(Map<String, SheetOptions> decisions) {
    return new TableSource(name, location, reader, sheets, options, decisions, listener);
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

  /** The same source, which tells a listener how each table that is read from it is understood. */
  public TableSource reportingTo(Consumer<Interpretation> newListener) {
    return new TableSource(name, location, reader, sheets, options, bySheet, newListener);
  }

  /**
   * Finds the table with these columns: its sheet, its headings and their meanings.
   *
   * @throws InputException if that is ambiguous, or a required column is missing
   */
  public Table table(List<Column> columns) {
    return tables(TableKind.of(columns)).get(0);
  }

  /**
   * Finds and interprets the tables of a kind, at least one, and after them any of its companions.
   *
   * @throws InputException with the errors of their interpretations
   */
  public List<Table> tables(TableKind kind) {
    List<Table> tables = preview(kind);
    tables.forEach(table -> listener.accept(table.interpretation()));
    List<Problem> errors =
        tables.stream()
            .flatMap(table -> table.notes().stream())
            .filter(Problem::isError)
            .distinct()
            .toList();
    if (!errors.isEmpty()) {
      throw amongSeveral(errors, tables);
    }
    return tables;
  }

  /** Errors that may lie in a table which the user did not mean, with the way to choose another. */
  static InputException amongSeveral(List<Problem> errors, List<Table> tables) {
    if (tables.size() < 2) {
      return new InputException(errors);
    }
    Problem choice =
        Problem.note(
                tables.get(0).location(),
                "This is the first of "
                    + tables.size()
                    + " tables that were found. To read only one, name its sheet or its cells"
                    + " (--sheet, --range).")
            .coded("several-tables");
    return new InputException(Stream.concat(errors.stream(), Stream.of(choice)).toList());
  }

  /**
   * Like {@link #tables}, but gives the best attempt, with any errors among each table's {@link
   * Table#notes()}, so that the user can see and correct it.
   *
   * @throws InputException only if the chosen sheet does not exist, or cannot be transposed
   */
  public List<Table> preview(TableKind kind) {
    return search(kind, table -> true);
  }

  /** Like {@link #preview(TableKind)}, for one table that is told by its headings alone. */
  public Table preview(List<Column> columns) {
    return preview(columns, table -> true);
  }

  /** Like {@link #preview(List)}, with a further test of whether a sheet holds such a table. */
  public Table preview(List<Column> columns, Predicate<Table> suitable) {
    return search(TableKind.of(columns), suitable).get(0);
  }

  private List<Table> search(TableKind kind, Predicate<Table> suitable) {
    List<Grid> searched =
        sheets.isEmpty()
            ? List.of(new Grid.Builder(location, "").build())
            : options.sheet().map(wanted -> List.of(sheet(wanted))).orElse(sheets);
    return new TableSearch(location, kind, options, suitable).in(searched, bySheet);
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
                                + ", by name or by number from 1.")
                    .coded("no-such-sheet"));
  }

  private static String names(Stream<Grid> grids) {
    return Words.quotedList(grids.map(Grid::name).toList());
  }
}
