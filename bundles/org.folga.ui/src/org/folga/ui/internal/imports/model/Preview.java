package org.folga.ui.internal.imports.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.exchange.Column;
import org.folga.exchange.Grid;
import org.folga.exchange.Interpretation;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.ui.TableReader;

/**
 * How a file is understood under the user's corrections. Making one may take long.
 *
 * @param variants the other ways in which the reader can read it
 * @param source the cells under the corrections; absent if the file cannot be opened or searched
 * @param sheets all sheets of the file, read or not
 * @param problems those that are known before the reader has seen the rows
 */
public record Preview(
    Corrections corrections,
    List<TableReader.Variant> variants,
    Optional<TableSource> source,
    List<MarkedSheet> sheets,
    List<Problem> problems) {

  /** What is shown before anything has been read. */
  public static final Preview EMPTY =
      new Preview(Corrections.NONE, List.of(), Optional.empty(), List.of(), List.of());

  /** Opens and interprets a file. What keeps it from that is among the problems. */
  public static Preview of(TableReader offered, ImportInput input, Corrections corrections) {
    TableReader reader = corrections.choose(offered);
    List<Grid> grids = List.of();
    try {
      TableSource source = corrections.applyTo(input.open(corrections.fileOptions()));
      grids = source.sheets();
      List<Table> tables = tables(reader, source);
      return new Preview(
          corrections,
          offered.variants(),
          Optional.of(source),
          grids.stream().map(grid -> mark(grid, tables, reader, corrections)).toList(),
          tables.stream().flatMap(table -> table.notes().stream()).distinct().toList());
    } catch (InputException refusal) {
      return new Preview(
          corrections,
          offered.variants(),
          Optional.empty(),
          grids.stream().map(grid -> mark(grid, List.of(), reader, corrections)).toList(),
          refusal.problems());
    }
  }

  /** The sheet of a name. */
  public Optional<MarkedSheet> sheet(String name) {
    return sheets.stream().filter(sheet -> sheet.name().equals(name)).findFirst();
  }

  /** All tables that will be imported. */
  public List<MarkedTable> tables() {
    return sheets.stream().flatMap(sheet -> sheet.tables().stream()).toList();
  }

  /** The errors of a reader that has failed, with the problems of the tables. */
  public List<Problem> problemsWith(List<Problem> errors) {
    return Stream.concat(errors.stream(), problems.stream().filter(problem -> !problem.isError()))
        .distinct()
        .toList();
  }

  /** A reader of one table may find it in its own way, as those without a kind do. */
  private static List<Table> tables(TableReader reader, TableSource source) {
    TableKind kind = reader.kind();
    return kind.readsSeveralTables() || !kind.companions().isEmpty()
        ? source.preview(kind)
        : List.of(reader.preview(source));
  }

  private static MarkedSheet mark(
      Grid grid, List<Table> all, TableReader reader, Corrections corrections) {
    List<Table> tables =
        all.stream()
            .filter(table -> table.grid().name().equals(grid.name()) && table.grid().size() > 0)
            .toList();
    List<Interpretation> onSheet = tables.stream().map(Table::interpretation).toList();
    List<MarkedTable> marked =
        tables.stream()
            .map(
                table ->
                    new MarkedTable(table.interpretation(), meanings(table, all, reader), onSheet))
            .toList();
    return new MarkedSheet(grid, marked, corrections.on(grid.name()).layout());
  }

  /** A companion table takes no meanings from the user. */
  private static List<Column> meanings(Table table, List<Table> all, TableReader reader) {
    return table.kind().columns().equals(all.get(0).kind().columns())
        ? reader.columns()
        : List.of();
  }
}
