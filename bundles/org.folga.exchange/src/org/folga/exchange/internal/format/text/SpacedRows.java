package org.folga.exchange.internal.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.format.text.SpacedLine.Piece;

/**
 * Reads a table whose columns are separated by spaces. It is one only if a line of headings has as
 * many parts as the rows under it, which a column of sizes or a list of readings does not have.
 */
final class SpacedRows {

  private static final int LINES_TRIED = 60;
  private static final int HEADINGS_TRIED = 30;
  private static final Pattern RULE = Pattern.compile("(?=.*?[-=_─]{3})[-=_─+\\s]++");
  private static final Pattern SEPARATOR = Pattern.compile("[,;|\\t]");
  private static final Pattern LIST =
      Pattern.compile("[;|]|(?<!\\d),|,(?!\\d)|,\\d++[.,]|\\.\\d++,");
  private static final Pattern COMMENT = Pattern.compile("# ++(?:\\p{L}++: ++)?+");
  private static final Pattern GROUPED_NUMBER =
      Pattern.compile("\\s*+[-+]?+[1-9]\\d{0,2}(?: \\d{3})++(?:[.,]\\d++)?+\\s*+");

  /** The index of the line that gives the columns. */
  private final int start;

  private SpacedColumns columns;
  private boolean mayBeOneList;

  private SpacedRows(int start, SpacedColumns columns) {
    this.start = start;
    this.columns = columns;
  }

  /** The table in the start of a text, if it holds one. */
  static Optional<SpacedRows> find(String sample) {
    List<SpacedLine> lines = sample.lines().limit(LINES_TRIED).map(SpacedLine::new).toList();
    SpacedRows best = null;
    long most = 0;
    for (int i = 0; i < Math.min(lines.size(), HEADINGS_TRIED); i++) {
      SpacedLine line = uncommented(lines.get(i));
      for (SpacedColumns columns : asHeadings(line)) {
        long fitting = fitting(columns, lines.subList(i + 1, lines.size()));
        if (fitting > most
            || fitting == most && best != null && best.start < i && !best.columns.aligned()) {
          best = new SpacedRows(i, columns);
          most = fitting;
        }
      }
    }
    if (best != null) {
      best.mayBeOneList = mayBeOneList(best.columns, lines.subList(best.start + 1, lines.size()));
    }
    return Optional.ofNullable(best).or(() -> withoutHeadings(lines));
  }

  /** Like numbers under "Bore diameter" may be two columns, or the readings of one size. */
  private static boolean mayBeOneList(SpacedColumns columns, List<SpacedLine> lines) {
    List<List<String>> rows =
        lines.stream()
            .filter(line -> line.numbers() > 0)
            .flatMap(line -> columns.cells(line).stream())
            .toList();
    return !columns.aligned() && !areApart(rows);
  }

  /** A line with spaces in place of the mark that makes it a comment. */
  private static SpacedLine uncommented(SpacedLine line) {
    Matcher mark = COMMENT.matcher(line.text());
    return mark.lookingAt()
        ? new SpacedLine(" ".repeat(mark.end()) + line.text().substring(mark.end()))
        : line;
  }

  private static boolean isPassedOver(SpacedLine line) {
    return line.words().isEmpty()
        || line.text().startsWith("# ")
        || RULE.matcher(line.text()).matches();
  }

  private static List<SpacedColumns> asHeadings(SpacedLine line) {
    List<SpacedColumns> ways = new ArrayList<>();
    boolean aligned = line.betweenGaps().size() > 1;
    for (List<Piece> headings : List.of(line.betweenGaps(), line.headings())) {
      if (headings.size() > 1
          && headings.size() <= Grid.MOST_COLUMNS
          && !isPassedOver(line)
          && (aligned || !SEPARATOR.matcher(line.text()).find())
          && headings.stream().noneMatch(line::isNumber)
          && !line.texts(headings).stream()
              .allMatch(text -> Unit.find(text.replaceAll("[()\\[\\]]", "")).isPresent())) {
        ways.add(new SpacedColumns(headings, aligned));
      }
    }
    return ways;
  }

  /** How many rows of numbers fit some columns, or 0 if those are not the columns of the rows. */
  private static long fitting(SpacedColumns columns, List<SpacedLine> lines) {
    int rows = 0;
    int fitting = 0;
    boolean several = columns.aligned();
    for (SpacedLine line : lines) {
      if (isPassedOver(line)) {
        continue;
      }
      Optional<List<String>> cells = columns.cells(line);
      if (line.numbers() == 0 && rows == 0 && cells.isEmpty()) {
        return 0;
      }
      if (rows > 0 && startsTable(line)) {
        break;
      }
      if (line.numbers() > 0 && (cells.isPresent() || !isProse(line))) {
        rows++;
        fitting += cells.isPresent() ? 1 : 0;
        several |= cells.isPresent() && !isOneValue(line);
      }
    }
    return several && 2 * fitting > rows ? fitting : 0;
  }

  private static boolean startsTable(SpacedLine line) {
    return line.numbers() == 0 && line.betweenGaps().size() > 1;
  }

  private static boolean isOneValue(SpacedLine line) {
    List<Piece> sizes = line.sizes();
    return sizes.size() == 1
        || sizes.size() == 3
            && line.sizesWithDeviations().size() == 1
            && line.text(sizes.get(1)).startsWith("+")
        || GROUPED_NUMBER.matcher(line.text()).matches();
  }

  private static boolean isProse(SpacedLine line) {
    return line.betweenGaps().size() == 1 && line.words().size() > 3 * line.numbers();
  }

  /**
   * Rows that all have the same form: with a name, or with columns of clearly different numbers.
   */
  private static Optional<SpacedRows> withoutHeadings(List<SpacedLine> lines) {
    List<SpacedLine> rows = lines.stream().filter(line -> !isPassedOver(line)).toList();
    if (rows.size() < 2
        || rows.stream()
            .anyMatch(
                row ->
                    row.numbers() == 0
                        || isOneValue(row)
                        || row.words().stream()
                            .anyMatch(word -> LIST.matcher(row.text(word)).find()))) {
      return Optional.empty();
    }
    SpacedLine first = rows.get(0);
    boolean aligned = first.betweenGaps().size() > 1;
    var columns =
        new SpacedColumns(aligned ? first.betweenGaps() : first.withNames(first.sizes()), aligned);
    List<List<String>> cells = rows.stream().flatMap(row -> columns.cells(row).stream()).toList();
    boolean table =
        columns.headings().size() > 1
            && cells.size() == rows.size()
            && (!first.isNumber(first.words().get(0)) || areApart(cells));
    return table ? Optional.of(new SpacedRows(lines.indexOf(first), columns)) : Optional.empty();
  }

  /** Whether some column lies further from the first than the numbers of either from each other. */
  private static boolean areApart(List<List<String>> rows) {
    DoubleSummaryStatistics first = column(rows, 0);
    return IntStream.range(1, rows.get(0).size())
        .mapToObj(i -> column(rows, i))
        .anyMatch(
            other ->
                first.getCount() < rows.size()
                    || other.getCount() < rows.size()
                    || Math.abs(other.getAverage() - first.getAverage())
                            > 10 * Math.min(spread(first), spread(other))
                        && (rows.size() > 2 || Math.min(spread(first), spread(other)) > 0)
                        && (other.getMin() > first.getMax() || other.getMax() < first.getMin()));
  }

  private static double spread(DoubleSummaryStatistics column) {
    return column.getMax() - column.getMin();
  }

  private static DoubleSummaryStatistics column(List<List<String>> rows, int index) {
    return rows.stream()
        .flatMapToDouble(row -> Numbers.tryParse(row.get(index)).stream())
        .summaryStatistics();
  }

  void addTo(Lines lines, Grid.Builder grid) throws IOException {
    boolean afterBlank = false;
    for (String text = lines.peek(0); text != null; text = lines.peek(0)) {
      var line = new SpacedLine(text);
      List<String> cells;
      if (lines.row() - 1 == start) {
        cells = headings(line, grid);
      } else if (isPassedOver(line)) {
        cells = text.startsWith("# ") ? List.of(text) : List.of();
      } else if (lines.row() - 1 < start) {
        cells = line.texts(line.betweenGaps());
      } else {
        cells = row(line, lines, afterBlank);
      }
      afterBlank = text.isBlank() || afterBlank && cells.size() < 2;
      grid.add(lines.row(), false, cells.stream().map(Cell::of).toList());
      lines.endRow(1);
    }
    grid.separatedBy(' ');
  }

  private List<String> headings(SpacedLine line, Grid.Builder grid) {
    List<Piece> pieces = new ArrayList<>(columns.headings());
    String note =
        "Spaces were taken to separate the columns, which start with "
            + Words.quotedList(line.texts(pieces))
            + ".";
    Problem problem =
        mayBeOneList
            ? Problem.warning(
                Location.UNKNOWN,
                note,
                "If the numbers are all readings of one size, give them a heading of one word."
                    + " Otherwise put two spaces between the headings.")
            : Problem.note(Location.UNKNOWN, note + " If that is wrong, save the table as CSV.");
    grid.note(problem.coded("spaced-columns"));
    if (line.text().startsWith("# ")) {
      pieces.set(0, new Piece(0, pieces.get(0).end()));
    }
    return line.texts(pieces);
  }

  private List<String> row(SpacedLine line, Lines lines, boolean afterBlank) {
    if (afterBlank && startsTable(line)) {
      columns = new SpacedColumns(line.betweenGaps(), true);
    }
    boolean sentence =
        isProse(line)
            && (columns.aligned()
                || line.words().size() != columns.headings().size() && line.numbers() == 0);
    Optional<List<String>> cells = sentence ? Optional.empty() : columns.cells(line);
    if (cells.isEmpty() && line.numbers() > 0 && !isProse(line)) {
      throw lines.refusal(
          "misaligned-row",
          "Spaces separate the "
              + columns.headings().size()
              + " columns of this table, but it is not clear to which of them the values of this"
              + " row belong.",
          "Give the row a value for each column, with two spaces between them, or save the table as"
              + " CSV.");
    }
    return cells.orElseGet(() -> line.texts(line.betweenGaps()));
  }
}
