package org.folga.exchange.internal.region;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;

/**
 * Finds the first headings under any titles: the first row that suits the kind of table, or else
 * the row that names most known columns, or else the row of words that stands over the first
 * numbers.
 */
final class HeaderSearch {
  private static final int SEARCHED_ROWS = 100;

  /** So many rows of numbers in a run are data, and no longer the details of an export. */
  private static final int RUN_OF_DATA = 3;

  private final Grid grid;
  private final KnownHeadings known;
  private final LayoutOptions layout;
  private final HeaderRows headerRows;
  private final List<List<Cell>> rows;
  private final List<Integer> told;

  HeaderSearch(Grid grid, KnownHeadings known, LayoutOptions layout) {
    this.grid = grid;
    this.known = known;
    this.layout = layout;
    headerRows = new HeaderRows(grid, known);
    told = known.kind().headingRows(grid);
    rows =
        IntStream.range(0, Math.min(grid.size(), SEARCHED_ROWS))
            .mapToObj(index -> HeaderRows.headingCells(grid.row(index)))
            .toList();
  }

  /** The headings, which may be none. */
  Header find() {
    int best = -1;
    long bestScore = 0;
    for (int index = 0; index < rows.size(); index++) {
      long score = score(index);
      if (score > bestScore) {
        best = index;
        bestScore = score;
      }
    }
    OptionalInt chosen =
        IntStream.range(0, grid.size())
            .limit(layout.rows().isEmpty() ? 0 : grid.size())
            .filter(index -> role(index) == RowRole.HEADINGS)
            .findFirst();

    int start = bestScore > 1 ? firstTable(best) : overNumbers().orElse(best);
    if (!told.isEmpty() && role(told.get(0)) == null) {
      start = firstTable(told.get(0));
    }
    if (chosen.isPresent()
        && (start < 0
            || chosen.getAsInt() < start
            || !known.kind().readsSeveralTables()
            || !known.suitAny(headerRows.at(start).labels()))) {
      start = chosen.getAsInt();
    }
    return start < 0
        ? new Header(firstOfHeadless(), firstOfHeadless(), List.of())
        : headerRows.at(start);
  }

  /** The headings of a further table that starts at a row, if one does. */
  Optional<Header> further(int index, List<Cell> row) {
    if (role(index) == RowRole.HEADINGS || role(index) == null && told.contains(index)) {
      return Optional.of(headerRows.at(index));
    }
    List<Cell> cells = HeaderRows.headingCells(row);
    int filled = Cells.filled(cells).size();
    if (role(index) != null || filled < 2 || Cells.hasNumber(cells)) {
      return Optional.empty();
    }
    long score = known.count(headerRows.labels(index));
    if (score < 2 || 2 * score < filled) {
      return Optional.empty();
    }
    return Optional.of(headerRows.at(index))
        .filter(header -> known.suitAny(header.labels()) && isNamed(header));
  }

  /** A block of results has headings such as "Min" and "Max" too, but none over its labels. */
  private boolean isNamed(Header header) {
    return header.labels().stream().anyMatch(known::mayName)
        || header.end() < grid.size()
            && IntStream.range(0, grid.row(header.end()).size())
                .anyMatch(
                    column ->
                        Cells.isWords(grid.row(header.end()).get(column))
                            && !header.label(column).text().isEmpty())
            && known.count(header.labels()) > 2;
  }

  /** An earlier table may know fewer headings than a later one, and is a table all the same. */
  private int firstTable(int best) {
    for (int index = 0; index < best; index++) {
      if (further(index, grid.row(index))
          .filter(header -> header.end() < best && hasRowOfData(header))
          .isPresent()) {
        return index;
      }
    }
    return best;
  }

  private boolean hasRowOfData(Header header) {
    return Cells.hasNumber(grid.row(header.end())) && !isOfTitleBlock(header);
  }

  /** A form may have the labels of its title block in one row, and their values in the next. */
  private boolean isOfTitleBlock(Header header) {
    long labels =
        header.labels().stream()
            .filter(label -> label.keys().stream().anyMatch(RowLabels::isOfTitleBlock))
            .count();
    return labels > 1
        && 2 * labels >= header.texts().size()
        && (header.end() + 1 >= grid.size() || !Cells.hasNumber(grid.row(header.end() + 1)));
  }

  private long score(int index) {
    long numbers = numbers(index);
    boolean counting = numbers > 0 && hasCountingHeadings(index);
    if (role(index) != null || numbers > 0 && index > 0 && !counting) {
      return 0;
    }
    long score = known.count(headerRows.labels(index));
    boolean numbered = counting && (score > 1 || index == 0 && numbers > 1);
    return numbers == 0 || index == 0 && score > numbers || numbered ? score : 0;
  }

  /** Whether the numbers in a row are 1, 2, 3 and so on, as over repeated readings. */
  private boolean hasCountingHeadings(int index) {
    List<String> numbers =
        rows.get(index).stream().filter(Cells::startsWithNumber).map(Cell::text).toList();
    return IntStream.range(0, numbers.size())
        .allMatch(
            i ->
                numbers.get(i).replace("#", "").equals(Integer.toString(i + 1))
                    || numbers.get(i).matches(".*\\p{L}.*"));
  }

  private OptionalInt overNumbers() {
    long width =
        IntStream.range(0, rows.size())
            .filter(index -> numbers(index) > 0)
            .mapToLong(this::filled)
            .max()
            .orElse(0);
    int run = 0;
    for (int index = 0; index + 1 < rows.size() && run < RUN_OF_DATA; index++) {
      int next = headerRows.isUnits(index + 1) && index + 2 < rows.size() ? index + 2 : index + 1;
      boolean words = numbers(index) == 0 || index == 0 && numbersItsColumns();
      if (role(index) == null && words && numbers(next) > 0 && 2 * filled(index) > width) {
        return OptionalInt.of(index);
      }
      run = numbers(index) > 0 && filled(index) == width ? run + 1 : 0;
    }
    return OptionalInt.empty();
  }

  /** Whether the first row is a word and then 1, 2, 3, over rows that start with numbers. */
  private boolean numbersItsColumns() {
    List<Cell> first = Cells.filled(rows.get(0));
    return first.size() > 2
        && Cells.isWords(first.get(0))
        && first.get(1).text().equals("1")
        && Cells.areCounting(first.subList(1, first.size()));
  }

  private int firstOfHeadless() {
    return IntStream.range(0, rows.size())
        .filter(index -> numbers(index) > 0 || filled(index) > 1)
        .findFirst()
        .orElse(0);
  }

  /** The role that the user gave a row, or null. */
  private RowRole role(int index) {
    return layout.rows().get(grid.number(index));
  }

  private long numbers(int index) {
    return rows.get(index).stream().filter(Cells::startsWithNumber).count();
  }

  private long filled(int index) {
    return Cells.filled(rows.get(index)).size();
  }
}
