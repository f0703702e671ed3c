package org.folga.exchange.internal.region;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.folga.core.Problem;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.Region;
import org.folga.exchange.RowReading;
import org.folga.exchange.RowRole;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;

/** Divides a grid into the tables that stand one under another. */
final class RegionFinder {
  private static final int SAMPLE_ROWS = 200;
  private static final RowReading HEADINGS =
      new RowReading(RowRole.HEADINGS, Evidence.label("it names the columns"));
  private static final RowReading ABOVE =
      new RowReading(RowRole.TITLE, Evidence.position("it stands above the headings"));

  private final Grid grid;
  private final KnownHeadings known;
  private final LayoutOptions layout;
  private final RowAdvice advice;
  private final HeaderSearch search;

  /** One set of headings, with the rows down to the next. */
  private record Block(Header header, BodyRows body, int end) {
    long count(RowRole role) {
      return body.rows().values().stream().filter(row -> row.role() == role).count();
    }

    long dataRows() {
      return end
          - header.end()
          - body.rows().size()
          - body.unsure().cardinality()
          + count(RowRole.DATA);
    }
  }

  RegionFinder(KnownHeadings known, LayoutOptions layout, RowAdvice advice) {
    grid = advice.grid();
    this.known = known;
    this.layout = layout;
    this.advice = advice;
    search = new HeaderSearch(grid, known, layout);
  }

  /** The regions from top to bottom: at least one, if only without rows. */
  List<Region> find() {
    List<Block> blocks = new ArrayList<>();
    Header header = search.find();
    while (header != null) {
      var body =
          new BodyRows(
              new RowShape(header, known, width(header)), known.kind().readsRequirements(), advice);
      Header next = readBody(header, body);
      blocks.add(new Block(header, body, next == null ? grid.size() : next.start()));
      header = next;
    }
    if (blocks.stream().anyMatch(this::isTable)) {
      blocks.removeIf(block -> !isTable(block));
    } else {
      blocks.subList(1, blocks.size()).clear();
    }
    List<Region> regions = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < blocks.size(); i++) {
      int end =
          i + 1 < blocks.size()
              ? boundary(blocks.get(0), blocks.get(i), blocks.get(i + 1))
              : grid.size();
      regions.add(region(blocks.get(i), first, end));
      first = end;
    }
    return regions;
  }

  /** Sorts the rows under some headings, and gives the headings of the next table, or null. */
  private Header readBody(Header header, BodyRows body) {
    List<List<Cell>> headingRows = new ArrayList<>();
    for (int index = header.start(); index < header.end(); index++) {
      headingRows.add(grid.row(index));
    }
    for (int index = header.end(); index < grid.size(); index++) {
      List<Cell> row = grid.row(index);
      RowRole chosen = layout.rows().isEmpty() ? null : layout.rows().get(grid.number(index));
      boolean repeated = chosen == null && headingRows.contains(row);
      if (repeated && (!row.equals(headingRows.get(0)) || continues(body, index))) {
        repeat(body, index, row);
      } else if (repeated) {
        return new Header(
            index,
            Math.min(grid.size(), index + repeatedRows(headingRows, index)),
            header.labels());
      } else if (chosen != null && chosen != RowRole.HEADINGS) {
        body.add(index, row, new RowReading(chosen, Evidence.CHOSEN));
      } else {
        Optional<Header> next =
            chosen == null && startsWithValue(row) ? Optional.empty() : search.further(index, row);
        if (next.filter(found -> found.start() >= header.end()).isPresent()) {
          return next.get();
        }
        body.add(index, row);
      }
    }
    return null;
  }

  /** A quick test that spares the rows of data the search for headings. */
  private static boolean startsWithValue(List<Cell> row) {
    boolean started = false;
    for (Cell cell : row) {
      if (cell.isEmpty() ? started : Cells.startsWithNumber(cell)) {
        return !cell.isEmpty();
      }
      started |= !cell.isEmpty();
    }
    return false;
  }

  private int repeatedRows(List<List<Cell>> headingRows, int index) {
    int count = 1;
    while (count < headingRows.size()
        && index + count < grid.size()
        && grid.row(index + count).equals(headingRows.get(count))) {
      count++;
    }
    return count;
  }

  /** Whether repeated headings are those of the next page of one table. */
  private boolean continues(BodyRows body, int index) {
    if (!known.kind().readsSeveralTables()
        || body.lastData() < 0
        || grid.number(index) == grid.number(body.lastData()) + 1) {
      return true;
    }
    for (int between = body.lastData() + 1; between < index; between++) {
      if (grid.row(between).stream()
          .anyMatch(cell -> Vocabulary.common().mentions("continued", cell.text()))) {
        return true;
      }
    }
    return false;
  }

  private void repeat(BodyRows body, int index, List<Cell> row) {
    if (body.lastData() >= 0
        && body.rows().getOrDefault(index - 1, ABOVE).role() != RowRole.HEADINGS) {
      body.problems()
          .add(
              Problem.warning(
                      grid.location(index),
                      "The headings are repeated here, and the rows under them were read as more of"
                          + " the same table.",
                      "If a second table starts here, say so ("
                          + advice.option(index, RowRole.HEADINGS)
                          + ").")
                  .coded("repeated-headings"));
    }
    body.add(
        index, row, new RowReading(RowRole.HEADINGS, Evidence.label("it repeats the headings")));
  }

  /** Headings such as "Min" and "Max" over results or over a requirement start no table. */
  private boolean isTable(Block block) {
    Header header = block.header;
    if (header.start() < header.end()
        && layout.rows().get(grid.number(header.start())) == RowRole.HEADINGS) {
      return true;
    }
    long others = block.count(RowRole.TOTAL) + block.count(RowRole.REQUIREMENT);
    long data = block.dataRows();
    if (data == 0 && block.body.unsure().isEmpty()) {
      return false;
    }
    if (!known.kind().readsRequirements()
        || header.texts().size() > 4
        || known.companions().stream().anyMatch(other -> other.suitAny(header.labels()))) {
      return true;
    }
    return !isAnnouncedAsResult(header) && (data > 1 || others == 0 && !isOfClosingLink(block));
  }

  private boolean isAnnouncedAsResult(Header header) {
    int above = header.start() - 1;
    return above >= 0
        && !Cells.hasNumber(grid.row(above))
        && (RowLabels.isRequirement(firstText(above)) || RowLabels.isResult(firstText(above)));
  }

  private boolean isOfClosingLink(Block block) {
    return block.body.lastData() >= 0
        && grid.row(block.body.lastData()).stream()
            .anyMatch(cell -> Vocabulary.common().mentions("closing", cell.text()));
  }

  /** The first row between two tables that belongs to the second. */
  private int boundary(Block top, Block upper, Block lower) {
    int from = Math.max(upper.body.lastData() + 1, upper.header.end());
    int start = lower.header.start();
    boolean limitsAbove = false;
    for (int index = 0; index < top.header.start(); index++) {
      limitsAbove |=
          Cells.hasNumber(grid.row(index))
              && RowLabels.role(firstText(index)) == RowRole.REQUIREMENT;
    }
    int boundary = start;
    for (int index = start - 1; index >= from; index--) {
      RowRole role = RowLabels.role(firstText(index));
      boolean caption = !Cells.hasNumber(grid.row(index)) && role == RowRole.TITLE;
      boolean joinsNext = grid.number(index) + 1 == grid.number(index + 1) && boundary == index + 1;
      if (role == RowRole.TOTAL
          || !limitsAbove && !caption && !(joinsNext && startsAfterGap(index, from))) {
        break;
      }
      boundary = index;
    }
    return boundary;
  }

  /** Whether the run of rows that a row is in starts after an empty row or with a caption. */
  private boolean startsAfterGap(int index, int from) {
    for (int row = index; row >= from; row--) {
      if (grid.number(row) > grid.number(row - 1) + 1
          || !Cells.hasNumber(grid.row(row)) && RowLabels.role(firstText(row)) == RowRole.TITLE) {
        return true;
      }
    }
    return false;
  }

  private String firstText(int index) {
    return grid.row(index).stream().filter(Cells::isWords).map(Cell::text).findFirst().orElse("");
  }

  private Region region(Block block, int first, int end) {
    Header header = block.header;
    SortedMap<Integer, RowReading> rows = new TreeMap<>(block.body.rows().headMap(end));
    var under =
        new RowReading(RowRole.TITLE, Evidence.position("it stands in a block under the table"));
    for (int index = first; index < header.end(); index++) {
      rows.put(index, index < header.start() ? chosenOr(index, ABOVE) : HEADINGS);
    }
    for (int index = block.end; index < end; index++) {
      rows.put(index, chosenOr(index, under));
    }
    BitSet unsure = block.body.unsure().get(0, end);
    List<Problem> problems = new ArrayList<>(grid.notes());
    block.body.problems().stream()
        .filter(problem -> end >= block.end || !isBelow(problem, end, block.end))
        .forEach(problems::add);
    return new Region(
        grid, first, header.end(), end, headings(header, rows, end), rows, unsure, problems);
  }

  private boolean isBelow(Problem problem, int from, int to) {
    for (int index = from; index < to; index++) {
      if (problem.location().equals(grid.location(index))) {
        return true;
      }
    }
    return false;
  }

  private RowReading chosenOr(int index, RowReading otherwise) {
    RowRole chosen = layout.rows().get(grid.number(index));
    return chosen == null || chosen == RowRole.DATA
        ? otherwise
        : new RowReading(chosen, Evidence.CHOSEN);
  }

  private List<Heading> headings(Header header, SortedMap<Integer, RowReading> rows, int end) {
    var filled = new BitSet();
    for (int index = header.end(); index < Math.min(end, header.end() + SAMPLE_ROWS); index++) {
      List<Cell> row =
          rows.getOrDefault(index, RowReading.DATA).role() == RowRole.DATA
              ? grid.row(index)
              : List.of();
      for (int column = 0; column < row.size(); column++) {
        filled.set(column, filled.get(column) || !row.get(column).isEmpty());
      }
    }
    for (int column = 0; column < header.labels().size(); column++) {
      filled.set(column, filled.get(column) || !header.label(column).text().isEmpty());
    }
    return filled.stream()
        .mapToObj(
            column ->
                new Heading(
                    column,
                    header.label(column).text(),
                    header.label(column).remark(),
                    Optional.empty()))
        .toList();
  }

  private int width(Header header) {
    int width = header.labels().size();
    for (int index = header.end();
        index < Math.min(grid.size(), header.end() + SAMPLE_ROWS);
        index++) {
      width = Math.max(width, grid.row(index).size());
    }
    return width;
  }
}
