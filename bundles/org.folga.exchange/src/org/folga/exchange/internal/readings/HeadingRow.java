package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.ALL;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.HeadingMatcher;
import org.folga.exchange.internal.table.Label;

/**
 * Finds the headings of a table of readings. Those of a wide table are the user's own words, or
 * numbers, and a title block often has more known words than they have.
 */
final class HeadingRow {
  private static final int SEARCHED_ROWS = 100;

  /** So many rows of numbers are a table, and no longer a title block. */
  private static final int RUN_OF_DATA = 3;

  /** Fewer numbers under a row of words may be details of a title block. */
  private static final int LEAST_NUMBERS = 4;

  private final Grid grid;
  private final List<List<Cell>> rows;
  private final HeadingMatcher matcher = new HeadingMatcher(ALL);
  private final RowMeanings meanings = new RowMeanings();

  private HeadingRow(Grid grid) {
    this.grid = grid;
    rows = IntStream.range(0, Math.min(grid.size(), SEARCHED_ROWS)).mapToObj(grid::row).toList();
  }

  /** The first row of headings, and those of further wide tables under it. */
  static List<Integer> of(Grid grid) {
    var search = new HeadingRow(grid);
    OptionalInt named = search.best(search::knownHeadings);
    if (named.isPresent() && search.namesReadings(named.getAsInt())) {
      return List.of(named.getAsInt());
    }
    var found = new TreeSet<Integer>();
    named.ifPresent(found::add);
    if (named.isEmpty()) {
      search.best(search::readingsUnder).ifPresent(found::add);
    }
    List<List<Cell>> known = found.stream().map(search.rows::get).toList();
    IntStream.range(0, search.rows.size())
        .filter(index -> search.startsBlock(index) && !known.contains(search.rows.get(index)))
        .filter(index -> found.stream().noneMatch(other -> Math.abs(other - index) < 2))
        .filter(index -> search.readingsUnder(index) >= (named.isPresent() ? 2 : LEAST_NUMBERS))
        .forEach(found::add);
    return List.copyOf(found);
  }

  private boolean namesReadings(int index) {
    return rows.get(index).stream()
        .anyMatch(
            cell ->
                Numbering.of(cell.text()).isPresent()
                    || matcher.match(Label.of(cell.text())).called().stream()
                        .anyMatch(VALUES::contains));
  }

  /** Whether a row with several cells comes first, or after an empty row and perhaps a caption. */
  private boolean startsBlock(int index) {
    int top =
        index > 0
                && Cells.filled(rows.get(index - 1)).size() == 1
                && grid.number(index) == grid.number(index - 1) + 1
            ? index - 1
            : index;
    return Cells.filled(rows.get(index)).size() > 1
        && (top == 0 || grid.number(top) > grid.number(top - 1) + 1);
  }

  /** The first row that is like the one with the highest score. */
  private OptionalInt best(IntUnaryOperator score) {
    int best = -1;
    int highest = 0;
    for (int index = 0; index < rows.size(); index++) {
      int own = score.applyAsInt(index);
      if (own > highest) {
        best = index;
        highest = own;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(rows.indexOf(rows.get(best)));
  }

  /** How many headings of a row are known, if they name readings or limits; otherwise 0. */
  private int knownHeadings(int index) {
    List<Cell> filled = Cells.filled(rows.get(index));
    if (filled.size() < 2 || !mayHead(index)) {
      return 0;
    }
    List<HeadingMatcher.Match> known =
        filled.stream()
            .map(cell -> matcher.match(Label.of(cell.text())))
            .filter(HeadingMatcher.Match::isKnown)
            .toList();
    boolean numeric =
        known.stream()
            .flatMap(match -> match.called().stream())
            .anyMatch(each -> VALUES.contains(each) || LIMITS.contains(each));
    long words = filled.stream().filter(cell -> Numbering.of(cell.text()).isEmpty()).count();
    return numeric && known.size() > 1 && 2 * known.size() >= words ? known.size() : 0;
  }

  /** How many numbers stand right under the cells of a row, in the first rows of data. */
  private int readingsUnder(int index) {
    if (!mayHead(index)) {
      return 0;
    }
    List<Cell> headings = rows.get(index);
    int score = 0;
    int run = 0;
    for (int next = index + 1; next < rows.size() && run < RUN_OF_DATA; next++) {
      List<Cell> row = rows.get(next);
      if (isData(row) && !mayHead(next)) {
        long filled = Cells.filled(row).size();
        int[] headed =
            IntStream.range(0, row.size())
                .filter(i -> !row.get(i).isEmpty() && !Cells.at(headings, i).isEmpty())
                .toArray();
        score +=
            2 * headed.length >= filled
                ? (int) Arrays.stream(headed).filter(i -> CellTexts.isResult(row.get(i))).count()
                : 0;
        run++;
      } else if (mayHead(next)
              && Cells.filled(row).size() >= Math.min(2, Cells.filled(headings).size())
          || run == 0 && grid.number(next) > grid.number(next - 1) + 2) {
        break;
      }
    }
    return score;
  }

  private boolean isData(List<Cell> row) {
    String label = RowMeanings.label(row);
    return row.stream().anyMatch(cell -> !cell.isEmpty() && CellTexts.isResult(cell))
        && meanings.of(label).isEmpty()
        && !RowMeanings.isOfTitleBlock(label);
  }

  /** Whether a row holds words, the numbers of pieces, or sizes that stand over readings. */
  private boolean mayHead(int index) {
    List<Cell> row = rows.get(index);
    List<Cell> numbers =
        row.stream()
            .filter(
                cell -> !cell.isEmpty() && CellTexts.isResult(cell) && !cell.text().endsWith("#"))
            .toList();
    if (!numbers.isEmpty() && !numberPieces(index, numbers)
        || index > 0 && UnlabelledLimits.holdsTolerances(row)) {
      return false;
    }
    List<Cell> filled = Cells.filled(row);
    return filled.stream()
            .noneMatch(
                cell -> cell.text().matches(".*[:：](?: .*)?+") && !cell.text().startsWith("#"))
        && !filled.stream().skip(filled.size() > 1 ? 1 : 0).allMatch(HeadingRow::isUnitOrResult)
        && IntStream.range(0, row.size())
            .filter(i -> Cells.startsWithNumber(row.get(i)) && !numbers.contains(row.get(i)))
            .allMatch(i -> isOverReading(index, i));
  }

  private static boolean isUnitOrResult(Cell cell) {
    return cell.text().length() > 1
            && Label.unit(cell.text().replaceAll("[()\\[\\]]", "")).isPresent()
        || CellTexts.isMissing(cell)
        || CellTexts.verdict(cell.text()).isPresent();
  }

  private boolean numberPieces(int index, List<Cell> numbers) {
    List<Cell> row = rows.get(index);
    Cell first = Cells.filled(row).get(0);
    return numbers.size() > 1
        && numbers.stream().allMatch(CellTexts::isWhole)
        && numbers.stream().distinct().count() == numbers.size()
        && meanings
            .of(RowMeanings.label(row))
            .filter(any -> !Cells.isWords(Cells.filled(row).get(1)))
            .isEmpty()
        && (row.get(0).isEmpty()
            || Cells.isWords(first)
                && matcher.match(Label.of(first.text())).isKnown()
                && !first.text().matches(".*\\d"))
        && (Cells.areCounting(numbers)
            || numbers.stream()
                .anyMatch(cell -> below(index, row.indexOf(cell)).text().matches(".*\\d[.,]\\d.*")))
        && numbers.stream()
            .noneMatch(
                cell ->
                    index > 0
                        && Cells.at(rows.get(index - 1), row.indexOf(cell))
                            .text()
                            .matches(".*\\d[.,]\\d++"));
  }

  private boolean isOverReading(int index, int column) {
    Cell cell = rows.get(index).get(column);
    return cell.text().matches("\\d++(?:#|[a-z]?+[.)] \\p{L}.*+)")
        || meanings.of(RowMeanings.label(rows.get(index))).isEmpty()
            && CellTexts.isResult(below(index, column));
  }

  private Cell below(int index, int column) {
    return index + 1 < rows.size() ? Cells.at(rows.get(index + 1), column) : Cell.EMPTY;
  }
}
