package org.folga.exchange.internal.region;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.folga.exchange.Cell;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.Typography;

/** Reads the headings that start at a row. They may take two rows, and a row of units. */
final class HeaderRows {
  private static final Pattern BRACKETS = Pattern.compile("^[(\\[](.*)[)\\]]$");
  private static final Pattern NO_UNIT = Pattern.compile("[-+/±]*+");

  /** The start of a comment that lists the columns: {@code # columns: name}. */
  private static final Pattern COMMENT =
      Pattern.compile("(?:#++|//) *+(?:([^:]++): *+)?+(?=\\p{L})");

  private final Grid grid;
  private final KnownHeadings known;

  HeaderRows(Grid grid, KnownHeadings known) {
    this.grid = grid;
    this.known = known;
  }

  Header at(int row) {
    int start = row;
    int end = row + 1;
    List<Label> labels = labels(row);
    if (isWords(end)
        && !isUnits(end)
        && (known.count(merged(row)) > known.count(labels) && known.count(labels(end)) > 0
            || isMergedDown(row)
            || Cells.hasNumber(grid.row(end)))) {
      labels = merged(row);
      end++;
    } else if (isWords(row - 1)
        && grid.number(row - 1) + 1 == grid.number(row)
        && Cells.filled(grid.row(row - 1)).size() > 1
        && !isOwnRow(row - 1)
        && known.count(merged(row - 1)) >= known.count(labels)) {
      labels = merged(row - 1);
      start--;
    }
    if (isUnits(end)) {
      List<Cell> units = grid.row(end++);
      for (int column = 0; column < labels.size(); column++) {
        labels.set(column, labels.get(column).in(unit(Cells.at(units, column))));
      }
    }
    return new Header(start, end, List.copyOf(labels));
  }

  /** Whether a row belongs to a title block, as "Units | inch" does, and groups no headings. */
  private boolean isOwnRow(int index) {
    String first = Cells.filled(grid.row(index)).get(0).text();
    Vocabulary words = Vocabulary.common();
    return first.contains(":")
        || words.has("unit", first)
        || words.has("title-block", first)
        || words.has("title", first)
            && Cells.filled(grid.row(index)).size() == 2
            && !known.isKnown(Label.of(Cells.filled(grid.row(index)).get(1).text()));
  }

  private boolean isMergedDown(int row) {
    return grid.merged(row).stream().anyMatch(range -> range.lastRow() == grid.number(row + 1));
  }

  /**
   * Two rows as one. A cell of the upper row may span several columns, as Tolerance over + and -.
   */
  private List<Label> merged(int upperRow) {
    List<Cell> upper = grid.row(upperRow);
    List<Cell> lower = grid.row(upperRow + 1);
    List<Label> labels = new ArrayList<>();
    for (int column = 0; column < Math.max(upper.size(), lower.size()); column++) {
      Label own = Label.of(Cells.at(lower, column).text());
      Label above = Label.of(Cells.at(upper, column).text());
      boolean spanned =
          above.text().isEmpty() && column > 0 && !Cells.at(lower, column - 1).isEmpty();
      int groupColumn =
          grid.merged(upperRow, column)
              .map(CellRange::firstColumn)
              .orElse(spanned ? column - 1 : column);
      labels.add(
          own.text().isEmpty() || own.equals(above)
              ? above
              : under(Label.of(Cells.at(upper, groupColumn).text()), own));
    }
    return labels;
  }

  private Label under(Label group, Label own) {
    if (Label.isUnit(unit(Cell.of(own.text()))) && !known.isKnown(own) && !group.text().isEmpty()) {
      return group.in(unit(Cell.of(own.text())));
    }
    Label joined = Label.of((group.name() + " " + own.text()).strip());
    boolean numbered = Cells.startsWithNumber(Cell.of(own.text()));
    return (numbered || known.isKnown(joined) ? joined : own)
        .in(Label.isUnit(group.remark()) ? group.remark() : "");
  }

  /** Whether a row holds no values, though it may number the columns of a group: 1, 2, 3. */
  private boolean isWords(int index) {
    if (index < 0 || index >= grid.size()) {
      return false;
    }
    List<Cell> numbers = grid.row(index).stream().filter(Cells::startsWithNumber).toList();
    return numbers.isEmpty()
        || index > 0 && Cells.areCounting(numbers) && numbersAGroup(index, numbers.size());
  }

  private boolean numbersAGroup(int index, int count) {
    List<Cell> above = grid.row(index - 1);
    List<Cell> row = grid.row(index);
    long unheaded =
        IntStream.range(0, row.size())
            .filter(
                column ->
                    Cells.startsWithNumber(row.get(column)) && Cells.at(above, column).isEmpty())
            .count();
    return unheaded == count - 1;
  }

  boolean isUnits(int index) {
    if (index >= grid.size()) {
      return false;
    }
    List<Cell> filled = Cells.filled(grid.row(index));
    if (filled.stream()
        .anyMatch(
            cell ->
                Cells.startsWithNumber(cell) && !cell.text().matches("[(\\[]?+1[^/ ]*+/\\D.*"))) {
      return false;
    }
    List<Cell> stated = filled.stream().filter(cell -> !unit(cell).isEmpty()).toList();
    boolean dashes =
        filled.size() > 1
            && filled.stream().allMatch(cell -> "-".equals(Typography.plain(cell.text())));
    return (dashes || !stated.isEmpty())
        && stated.stream()
            .allMatch(
                cell ->
                    Label.isUnit(unit(cell))
                        || BRACKETS.matcher(cell.text()).matches()
                            && !Cells.startsWithNumber(cell));
  }

  private static String unit(Cell cell) {
    String text = BRACKETS.matcher(Typography.plain(cell.text())).replaceFirst("$1").strip();
    return NO_UNIT.matcher(text).matches() || Vocabulary.common().has("unit", text) ? "" : text;
  }

  /** The cells of one row as headings, without any block of values that stands beside them. */
  List<Label> labels(int index) {
    List<Label> labels = new ArrayList<>();
    for (Cell cell : headingCells(grid.row(index))) {
      labels.add(cell.isEmpty() ? Label.NONE : Label.of(cell.text()));
    }
    return labels;
  }

  /** The cells of a row that may be headings. */
  static List<Cell> headingCells(List<Cell> row) {
    List<Cell> cells = new ArrayList<>(row);
    if (cells.isEmpty()) {
      return cells;
    }
    Matcher comment = COMMENT.matcher(cells.get(0).text());
    if (Cells.filled(row).size() > 1
        && comment.lookingAt()
        && (comment.group(1) == null
            || Vocabulary.common().has("heading-prefix", comment.group(1)))) {
      cells.set(0, Cell.of(cells.get(0).text().substring(comment.end())));
    }
    joinBrackets(cells);
    return withoutSideBlock(cells);
  }

  /** A comma in a remark splits a heading of a text file: "direction (1 opens, -1 closes)". */
  private static void joinBrackets(List<Cell> cells) {
    for (int column = 0; column + 1 < cells.size(); column++) {
      String text = cells.get(column).text();
      String next = cells.get(column + 1).text();
      if (text.lastIndexOf('(') > text.lastIndexOf(')')
          && next.contains(")")
          && !next.contains("(")) {
        cells.set(column, Cell.of(text + ", " + cells.remove(column + 1).text()));
      }
    }
  }

  /**
   * Cuts a row off at an empty cell that has only words before it, and a label with a value after.
   */
  private static List<Cell> withoutSideBlock(List<Cell> cells) {
    int gap = -1;
    int words = 0;
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      if (cell.isEmpty()) {
        gap = words > 1 ? column : gap;
      } else if (Cells.startsWithNumber(cell)) {
        boolean labelled = gap >= 0 && gap + 1 < column && !cells.get(column - 1).isEmpty();
        return labelled ? cells.subList(0, gap) : cells;
      } else {
        words++;
      }
    }
    return cells;
  }
}
