package org.folga.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.NumberReader;

/**
 * A row of a {@link Table}. A column that the table lacks reads as empty. Bad input raises an
 * {@link InputException} that names file, sheet, row and column.
 */
public final class Row {

  /** A ditto mark is followed up so many rows at most. */
  private static final int LONGEST_RUN_OF_DITTOS = 1000;

  private final Table table;
  private final int index;
  private final List<Cell> cells;

  Row(Table table, int index) {
    this.table = table;
    this.index = index;
    cells = table.interpretation().cells(index);
  }

  Table table() {
    return table;
  }

  /** The index of this row in its {@link Table#grid()}. */
  public int index() {
    return index;
  }

  /** The number that a spreadsheet shows for this row. */
  public int line() {
    return table.grid().number(index);
  }

  /** The place of this row. */
  public Location location() {
    return table.grid().location(index);
  }

  /** The place of a cell, or of the row if the table lacks the column. */
  public Location location(Column column) {
    return table.heading(column).map(this::location).orElseGet(this::location);
  }

  /** An error in a cell, for the reader to throw. */
  public InputException error(Column column, String cause, String cure) {
    return new InputException(location(column), cause, cure).coded("bad-cell");
  }

  /** Does some work, and places any bad input that it meets at a cell. */
  public <T> T at(Column column, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.at(location(column)).coded("bad-cell");
    }
  }

  /** A cell as the file holds it; for a ditto mark, the cell that it repeats. */
  public Cell cell(Heading heading) {
    Cell cell = Cells.at(cells, heading.index());
    return Cells.isDitto(cell) ? repeated(heading, cell) : cell;
  }

  private Cell repeated(Heading heading, Cell mark) {
    Interpretation read = table.interpretation();
    int top = Math.max(read.region().bodyStart(), index - LONGEST_RUN_OF_DITTOS);
    for (int above = index - 1; above >= top; above--) {
      Cell cell = Cells.at(read.cells(above), heading.index());
      if (read.row(above).role() == RowRole.DATA && !Cells.isDitto(cell)) {
        // Under another unit, a quote may be the sign of the inch as well as a ditto mark.
        boolean doubtful =
            Label.unit(mark.text()).isPresent()
                && Label.unit(cell.text()).filter(unit -> unit != Unit.INCH).isPresent();
        return doubtful ? Cell.of("ditto or inch") : cell;
      }
    }
    return mark;
  }

  /** Whether this row has anything in a column. */
  public boolean has(Column column) {
    for (Heading heading : table.places(column)) {
      if (!cell(heading).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The text of a cell, which may be empty. The cells of a repeated column are joined. */
  public String text(Column column) {
    List<String> texts = new ArrayList<>(1);
    for (Heading heading : table.places(column)) {
      if (!cell(heading).isEmpty()) {
        texts.add(read(heading, Cells::text));
      }
    }
    return String.join("; ", texts);
  }

  /** The text of a cell that must not be empty. */
  public String requiredText(Column column) {
    filled(column);
    return text(column);
  }

  /**
   * A cell that must not be empty, read by a parser whose errors are placed at the cell. In a
   * column that is not of text, the parser sees each number with a decimal point and no grouping.
   */
  public <T> T parse(Column column, Function<String, T> parser) {
    return read(
        filled(column),
        cell -> parser.apply(column.isNumeric() ? table.numbers().plain(cell) : Cells.text(cell)));
  }

  /** A number as it was typed, in the cell's {@link #unit}. The cell must not be empty. */
  public double number(Column column) {
    return amount(column, filled(column)).value();
  }

  /** A length or angle in the given unit. One that states no unit is taken to be in that one. */
  public double number(Column column, Unit unit) {
    Heading heading = filled(column);
    return read(heading, cell -> amount(column, heading, cell).in(unit));
  }

  /** Like {@link #number(Column)}, for a cell that may be empty. */
  public OptionalDouble optionalNumber(Column column) {
    return has(column) ? OptionalDouble.of(number(column)) : OptionalDouble.empty();
  }

  /** Like {@link #number(Column, Unit)}, for a cell that may be empty. */
  public OptionalDouble optionalNumber(Column column, Unit unit) {
    return has(column) ? OptionalDouble.of(number(column, unit)) : OptionalDouble.empty();
  }

  /**
   * All numbers of a column, in the given unit: those of each cell of a repeated column, and those
   * that one cell lists between semicolons or spaces.
   */
  public List<Double> numbers(Column column, Unit unit) {
    List<Double> values = new ArrayList<>();
    for (Heading heading : table.places(column)) {
      values.addAll(
          read(
              heading,
              cell ->
                  NumberReader.split(cell).stream()
                      .map(item -> amount(column, heading, item).in(unit))
                      .toList()));
    }
    return values;
  }

  /** The unit of a number: that typed in its cell, or else that of its heading. */
  public Unit unit(Column column) {
    return has(column) ? amount(column, filled(column)).unit() : table.unit(column);
  }

  /**
   * A yes or no in any of the languages of {@link Vocabulary}, or 1, 0 or x. An empty cell says no.
   */
  public boolean flag(Column column) {
    if (!has(column) || Vocabulary.common().has("no", text(column))) {
      return false;
    }
    if (Vocabulary.common().has("yes", text(column))) {
      return true;
    }
    throw error(column, Words.quote(text(column)) + " is neither yes nor no.", "Write yes or no.");
  }

  /**
   * What a word stands for, whatever its letter case, accents and punctuation. The cell must not be
   * empty. The message for an unknown word offers the first word for each meaning.
   */
  public <T> T choice(Column column, Map<String, T> words) {
    return lookUp(column, words)
        .orElseThrow(
            () -> {
              Map<T, String> first = new LinkedHashMap<>();
              words.forEach((word, meaning) -> first.putIfAbsent(meaning, word));
              return error(
                  column,
                  Words.quote(text(column)) + " has no meaning here.",
                  "Choose among " + Words.list(first.values().stream().sorted().toList()) + ".");
            });
  }

  private <T> Optional<T> lookUp(Column column, Map<String, T> words) {
    String text = requiredText(column);
    String key = Label.key(text);
    return Optional.ofNullable(words.get(text))
        .or(
            () ->
                words.entrySet().stream()
                    .filter(word -> !key.isEmpty() && Label.key(word.getKey()).equals(key))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  private Amount amount(Column column, Heading heading) {
    return read(heading, cell -> amount(column, heading, cell));
  }

  private Amount amount(Column column, Heading heading, Cell cell) {
    return table
        .numbers()
        .amount(cell, heading.unit(), column.content() == Column.Content.MEASURE, column::hasUnit);
  }

  private Heading filled(Column column) {
    for (Heading heading : table.places(column)) {
      if (!cell(heading).isEmpty()) {
        return heading;
      }
    }
    throw table.has(column)
        ? error(column, "The cell is empty.", "Fill it in, or delete the row.")
        : error(column, "This row needs a column " + Words.quote(column.name()) + ".", "Add it.");
  }

  private <T> T read(Heading heading, Function<Cell, T> reader) {
    try {
      return reader.apply(cell(heading));
    } catch (InputException e) {
      throw e.at(location(heading)).coded("bad-cell");
    }
  }

  /** The place of a cell. */
  public Location location(Heading heading) {
    Location column = heading.in(table.grid());
    String name = column.text().substring(table.location().text().length()).replaceFirst("^, ", "");
    return location().then(new Location(name, Optional.empty(), column.cell()));
  }
}
