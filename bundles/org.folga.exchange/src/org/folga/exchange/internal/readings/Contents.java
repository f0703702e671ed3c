package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Region;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;

/** What the first rows of data hold, column by column: the evidence on which the rules decide. */
final class Contents {
  /** Characteristics lie further apart than this share of their size. */
  private static final double APART = 0.03;

  /** And further than so many times their own scatter. */
  private static final double SCATTERS_APART = 5;

  private final InterpretationDraft draft;

  Contents(InterpretationDraft draft) {
    this.draft = draft;
  }

  List<Heading> headings() {
    return draft.columns().stream().map(ColumnReading::heading).toList();
  }

  List<Heading> headings(List<Column> meanings) {
    return headings().stream().filter(heading -> ReadingColumns.means(heading, meanings)).toList();
  }

  boolean hasAny(List<Column> meanings) {
    return !headings(meanings).isEmpty();
  }

  /** The headings with one of some meanings that the user has not decided on. */
  List<Heading> open(Column... meanings) {
    return headings(List.of(meanings)).stream().filter(each -> !draft.isChosen(each)).toList();
  }

  /** The cells of a column, without the empty ones and those that say NA. */
  List<Cell> cells(Heading heading) {
    return draft.sample(heading).stream()
        .filter(cell -> !CellTexts.isMissing(cell) && !Cells.isDitto(cell))
        .toList();
  }

  boolean all(Heading heading, Predicate<Cell> test) {
    List<Cell> cells = cells(heading);
    return !cells.isEmpty() && cells.stream().allMatch(test);
  }

  boolean most(Heading heading, Predicate<Cell> test) {
    List<Cell> cells = cells(heading);
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
  }

  /** Whether a column holds numbers, among which may be verdicts on attributes. */
  boolean holdsResults(Heading heading) {
    return cells(heading).stream().anyMatch(CellTexts::isResult)
        && most(
            heading,
            cell -> CellTexts.isResult(cell) || CellTexts.verdict(cell.text()).isPresent());
  }

  /** Whether a column holds results, and not just whole numbers. */
  boolean holdsDecimals(Heading heading) {
    return holdsResults(heading)
        && cells(heading).stream().anyMatch(cell -> cell.text().matches("-?+\\d*+[.,]\\d.*+"));
  }

  boolean holdsVerdicts(Heading heading) {
    return all(heading, cell -> CellTexts.verdict(cell.text()).isPresent());
  }

  /** Whether a column holds words, such as names. */
  boolean holdsWords(Heading heading) {
    return !cells(heading).isEmpty() && !holdsResults(heading) && !most(heading, CellTexts::isDate);
  }

  /** The rows above or among the readings whose label says beyond doubt that they give limits. */
  List<List<Cell>> rowsOfLimits() {
    Region region = draft.region();
    var meanings = new RowMeanings();
    return IntStream.range(region.first(), region.end())
        .filter(
            index ->
                draft.row(index).role()
                    == (index < region.bodyStart() ? RowRole.TITLE : RowRole.REQUIREMENT))
        .filter(
            index ->
                UnlabelledLimits.includes(draft, index)
                    || isLabelledAsLimit(region.grid().row(index), meanings))
        .mapToObj(region.grid()::row)
        .toList();
  }

  private static boolean isLabelledAsLimit(List<Cell> row, RowMeanings meanings) {
    String label = RowMeanings.label(row);
    return meanings.of(label).filter(LIMITS::contains).isPresent()
        && !RowMeanings.isExtreme(label)
        && row.stream().filter(cell -> meanings.of(cell.text()).isPresent()).count() == 1;
  }

  long distinct(Heading heading) {
    return cells(heading).stream().map(Cell::text).distinct().count();
  }

  /** Whether rows that agree in some columns always agree in another. */
  boolean follows(Heading heading, List<Heading> keys) {
    Map<List<String>, String> seen = new HashMap<>();
    for (List<Cell> row : draft.sample()) {
      String text = Cells.at(row, heading.index()).text();
      List<String> key = keys.stream().map(each -> Cells.at(row, each.index()).text()).toList();
      if (!text.isEmpty() && !seen.computeIfAbsent(key, any -> text).equals(text)) {
        return false;
      }
    }
    return true;
  }

  /** Whether whole numbers start at 0 or 1, and then only count on, stay or start again. */
  boolean counts(Heading heading) {
    if (!all(heading, CellTexts::isWhole) || distinct(heading) < 2) {
      return false;
    }
    double[] values = numbers(cells(heading));
    return values[0] <= 1
        && IntStream.range(1, values.length)
            .allMatch(
                i ->
                    values[i] == values[i - 1] + 1
                        || values[i] == values[i - 1]
                        || values[i] == values[0]);
  }

  /** Whether whole numbers rise from row to row, as serial numbers do. */
  boolean rises(Heading heading) {
    if (!all(heading, CellTexts::isWhole)) {
      return false;
    }
    double[] values = numbers(cells(heading));
    return values.length > 1
        && IntStream.range(1, values.length)
            .allMatch(
                i ->
                    values[i] == values[i - 1] + 1
                        || values[i] > values[i - 1] && values[0] >= 1000);
  }

  /** Whether some columns hold numbers of different sizes, as different characteristics do. */
  boolean columnsDiffer(List<Heading> columns) {
    return differ(columns.stream().map(heading -> numbers(cells(heading))).toList());
  }

  /** Whether the numbers of some columns differ in size from one value of a key to another. */
  boolean differBy(Heading key, List<Heading> columns) {
    Map<String, List<Cell>> groups = new HashMap<>();
    for (List<Cell> row : draft.sample()) {
      groups
          .computeIfAbsent(Cells.at(row, key.index()).text(), any -> new ArrayList<>())
          .addAll(at(row, columns));
    }
    List<double[]> numbers = groups.values().stream().map(Contents::numbers).toList();
    return numbers.stream().anyMatch(group -> group.length > 1) && differ(numbers);
  }

  static List<Cell> at(List<Cell> row, List<Heading> columns) {
    return columns.stream().map(heading -> Cells.at(row, heading.index())).toList();
  }

  static double[] numbers(List<Cell> cells) {
    return cells.stream()
        .filter(CellTexts::isResult)
        .mapToDouble(CellTexts::roughly)
        .filter(Double::isFinite)
        .toArray();
  }

  private static boolean differ(List<double[]> groups) {
    List<double[]> filled = groups.stream().filter(group -> group.length > 0).toList();
    if (filled.size() < 2) {
      return false;
    }
    double[] middles = filled.stream().mapToDouble(Contents::median).sorted().toArray();
    double scatter =
        median(
            filled.stream()
                .mapToDouble(
                    group ->
                        Arrays.stream(group).max().orElse(0) - Arrays.stream(group).min().orElse(0))
                .toArray());
    double low = middles[0];
    double high = middles[middles.length - 1];
    return high - low > APART * Math.max(Math.abs(low), Math.abs(high))
        && high - low > SCATTERS_APART * scatter;
  }

  /** The middle one of some numbers; of two, the lesser. */
  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[(values.length - 1) / 2];
  }
}
