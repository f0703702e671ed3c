package org.folga.exchange;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.NumberReader;

/**
 * The rows of an {@link Interpretation}, under headings whose meanings are known. Titles, comments,
 * empty rows and totals are left out. A table gathers notes as it is read, so it serves one thread.
 *
 * <pre>{@code
 * Column machine = Column.text("machine", "máquina", "Maschine").required();
 * Column holds = Column.measure("holds").required();
 * Table table = source.table(List.of(machine, holds));
 * List<Option> options =
 *     table.map(row -> new Option(row.requiredText(machine), row.number(holds, Unit.MILLIMETRE)));
 * List<Problem> forTheUser = table.notes();
 * }</pre>
 */
public final class Table {

  /** Reading stops at this many errors, and further notes are not kept beyond five times that. */
  private static final int MOST_ERRORS = 20;

  private static final int MOST_NOTES = 5 * MOST_ERRORS;

  private final Interpretation interpretation;
  private final TableKind kind;
  private final List<Heading> headings;
  private final List<Column> others;
  private final Map<Column, List<Heading>> places = new LinkedHashMap<>();
  private final Set<Problem> notes = new LinkedHashSet<>();
  private final NumberReader numbers;
  private int[] body;

  /** The table that an interpretation describes. {@link TableSource} finds and makes both. */
  public Table(Interpretation interpretation, TableKind kind) {
    this(interpretation, kind, List.of());
  }

  private Table(Interpretation interpretation, TableKind kind, List<Column> others) {
    this.interpretation = interpretation;
    this.kind = kind;
    this.others = List.copyOf(others);
    headings = interpretation.headings();
    for (Heading heading : headings) {
      heading
          .column()
          .ifPresent(
              column -> places.computeIfAbsent(column, key -> new ArrayList<>()).add(heading));
    }
    interpretation.problems().forEach(this::note);
    numbers =
        new NumberReader(grid(), interpretation.decimalMark(), this::numericCells, this::note);
  }

  /** The role and unit of each column and row, with the evidence. */
  public Interpretation interpretation() {
    return interpretation;
  }

  /** The kind of table that this is: the one that was asked for, or a companion of it. */
  public TableKind kind() {
    return kind;
  }

  /** The sheet that holds the table. */
  public Grid grid() {
    return interpretation.grid();
  }

  /** The file and the sheet. */
  public Location location() {
    return grid().location();
  }

  /** The place of a column, or of the table if it lacks the column. */
  public Location location(Column column) {
    return heading(column).map(heading -> heading.in(grid())).orElse(location());
  }

  /** Every column of the sheet that holds anything, from left to right, used or not. */
  public List<Heading> headings() {
    return headings;
  }

  /** The first heading with a meaning. */
  public Optional<Heading> heading(Column column) {
    List<Heading> found = places(column);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /** The meanings that were found, from left to right. */
  public List<Column> columns() {
    return List.copyOf(places.keySet());
  }

  /** Whether the table has a column. */
  public boolean has(Column column) {
    return places.containsKey(column);
  }

  /** The unit of length or angle in or under a column's heading. */
  public Unit unit(Column column) {
    List<Heading> found = places(column);
    return found.isEmpty() ? Unit.NONE : Label.unit(found.get(0).unit()).orElse(Unit.NONE);
  }

  /** The headings that have no meaning, and that the user did not ask to ignore. */
  public List<Heading> unknown() {
    return interpretation.columns().stream()
        .filter(ColumnReading::isUnknown)
        .map(ColumnReading::heading)
        .toList();
  }

  /**
   * This table read as a wide one: each unknown column that holds numbers becomes a column of
   * measures, named after its heading, and is listed by {@link #others()}.
   */
  public Table withOthers() {
    InterpretationDraft draft = InterpretationDraft.from(interpretation);
    List<Column> added = new ArrayList<>(others);
    added.addAll(draft.assignOthers(kind.columns()));
    var wide = new Table(draft.build(), kind, added);
    notes.forEach(wide::note);
    return wide;
  }

  /** The columns that {@link #withOthers()} added, from left to right. */
  public List<Column> others() {
    return others;
  }

  /** The rows of data. Each is made when it is asked for, so a million take little memory. */
  public List<Row> rows() {
    int[] indices = body();
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return new Row(Table.this, indices[index]);
      }

      @Override
      public int size() {
        return indices.length;
      }
    };
  }

  /**
   * Reads every row, and goes on after bad input so that the user sees several errors at once. An
   * error that has no place in this table is placed at its row.
   *
   * @throws InputException with the errors of all rows, or if there is no row
   */
  public void forEach(Consumer<Row> reader) {
    List<Row> rows = rows();
    List<Problem> errors = new ArrayList<>(notes.stream().filter(Problem::isError).toList());
    if (rows.isEmpty() && errors.isEmpty()) {
      throw new InputException(
              location(),
              "The table has headings, but no rows of values.",
              "Add rows under the headings.")
          .coded("no-rows");
    }
    for (Row row : rows) {
      if (errors.size() >= MOST_ERRORS) {
        errors.add(
            Problem.note(
                    row.location(), "Reading stopped here, after " + errors.size() + " errors.")
                .coded("stopped"));
        break;
      }
      try {
        reader.accept(row);
      } catch (InputException e) {
        for (Problem problem : e.problems()) {
          errors.add(
              (problem.location().cell().isPresent() ? problem : problem.at(row.location()))
                  .coded("bad-row"));
        }
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  /** Like {@link #forEach}, with a result for each row. */
  public <T> List<T> map(Function<Row, T> reader) {
    List<T> results = new ArrayList<>();
    forEach(row -> results.add(reader.apply(row)));
    return results;
  }

  /** Adds to the notes. An error makes {@link #checked()} and {@link #forEach} fail. */
  public void note(Problem problem) {
    if (notes.size() < MOST_NOTES || problem.isError() && notes.size() < MOST_NOTES + MOST_ERRORS) {
      notes.add(problem.coded(problem.isError() ? "bad-table" : "table-note"));
    }
  }

  /** Takes a problem out of the notes, where the caller has settled it in another way. */
  public void withdraw(Problem problem) {
    notes.remove(problem);
  }

  /** The text of a cell beside the table, in which each number has a point and no grouping. */
  public String plain(Cell cell) {
    return numbers.plain(cell);
  }

  /** What was skipped or assumed so far, gravest first. Show it to the user after reading. */
  public List<Problem> notes() {
    List<Problem> all = new ArrayList<>(notes);
    List<String> unused =
        unknown().stream()
            .map(
                heading ->
                    heading.text().isEmpty()
                        ? Grid.letters(heading.index())
                        : Words.quote(heading.text()))
            .toList();
    if (!unused.isEmpty()) {
      all.add(
          Problem.note(
                  location(),
                  unused.size() == 1
                      ? "The column " + unused.get(0) + " is not used."
                      : "The columns " + Words.list(unused) + " are not used.")
              .coded("unused-column"));
    }
    all.sort(Comparator.comparing(Problem::severity));
    return all;
  }

  /**
   * This table, if its mapping is sound.
   *
   * @throws InputException with the errors among its notes
   */
  public Table checked() {
    List<Problem> errors = notes.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return this;
  }

  List<Heading> places(Column column) {
    return places.getOrDefault(column, List.of());
  }

  NumberReader numbers() {
    return numbers;
  }

  private int[] body() {
    if (body == null) {
      body = interpretation.dataRows().toArray();
    }
    return body;
  }

  private Stream<Cell> numericCells() {
    List<Heading> numeric =
        headings.stream()
            .filter(heading -> heading.column().filter(Column::isNumeric).isPresent())
            .toList();
    return Arrays.stream(body())
        .mapToObj(interpretation::cells)
        .flatMap(cells -> numeric.stream().map(heading -> Cells.at(cells, heading.index())));
  }
}
