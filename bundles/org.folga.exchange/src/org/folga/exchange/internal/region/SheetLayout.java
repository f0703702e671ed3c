package org.folga.exchange.internal.region;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.folga.core.InputException;
import org.folga.exchange.Cell;
import org.folga.exchange.CellRange;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.LayoutOptions;
import org.folga.exchange.Region;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/**
 * Finds the regions of a sheet: one under another, side by side, or with their headings down a
 * column.
 */
public final class SheetLayout {
  /** A longer sheet is an export, which has no tables side by side. */
  private static final int MOST_ROWS_SIDE_BY_SIDE = 2000;

  private static final int MOST_BANDS = 50;

  /** The headings of a transposed table are looked for in so many rows, and so many columns. */
  private static final int MOST_HEADINGS = 24;

  private static final int COLUMNS_OF_TITLE_BLOCK = 8;

  private final KnownHeadings known;
  private final LayoutOptions layout;
  private final String selector;

  /**
   * A region, with the options that single out the cells in which it was found.
   *
   * @param selector each option is followed by a space
   */
  public record Found(Region region, String selector) {}

  /** Prepares to search a sheet, which the selector singles out among others. */
  public SheetLayout(KnownHeadings known, LayoutOptions layout, String selector) {
    this.known = known;
    this.layout = layout;
    this.selector = selector;
  }

  /**
   * The regions in reading order: at least one, if only a poor one.
   *
   * @throws InputException if the user asks to transpose a sheet that is too long for that
   */
  public List<Found> regions(Grid sheet) {
    Grid grid = layout.range().map(range -> Views.cropped(sheet, range)).orElse(sheet);
    if (layout.transposed().orElse(false) && grid.size() > 0) {
      if (!Views.canTranspose(grid)) {
        throw new InputException(
                grid.location(),
                "A transposed table must lie within the first " + Grid.MOST_COLUMNS + " rows.",
                "Name its cells (--range), or copy it to a sheet of its own.")
            .coded("too-large");
      }
      return find(Views.transposed(grid), selector);
    }
    List<Found> upright = find(grid, selector);
    if (layout.transposed().isEmpty() && Views.canTranspose(grid)) {
      long score = score(upright);
      if (score < 2 || !isWide(upright.get(0).region()) && hasHeadingsDownTheSide(grid, score)) {
        List<Found> turned = find(Views.transposed(grid), selector);
        if (score(turned) > Math.max(1, score)
            && (score < 2 || knownShare(turned) > knownShare(upright))) {
          return turned;
        }
      }
    }
    return grid.size() <= MOST_ROWS_SIDE_BY_SIDE && known.kind().readsSeveralTables()
        ? sideBySide(grid, upright.get(0).region()).orElse(upright)
        : upright;
  }

  private List<Found> find(Grid grid, String options) {
    return new RegionFinder(known, layout, new RowAdvice(grid, options))
        .find().stream().map(region -> new Found(region, options)).toList();
  }

  /** The most known headings of any region that suits the kind; 2 or more is a table to trust. */
  private long score(List<Found> found) {
    return found.stream()
        .map(Found::region)
        .filter(region -> hasData(region) && known.suitAny(labels(region)))
        .mapToLong(region -> Math.max(known.count(labels(region)), isWide(region) ? 2 : 0))
        .max()
        .orElse(0);
  }

  /** A few of many names may be like headings by chance, as the results under a budget are. */
  private double knownShare(List<Found> found) {
    List<Label> labels = labels(found.get(0).region());
    return known.count(labels) / (double) Math.max(1, labels.size());
  }

  /** Whether a region suits a kind that needs no known heading, as a column of readings does. */
  private boolean isWide(Region region) {
    return known.suit(
        region.headings().stream()
            .filter(heading -> !known.isKnown(Label.of(heading.text())))
            .toList());
  }

  private static List<Label> labels(Region region) {
    return region.headings().stream().map(heading -> Label.of(heading.text())).toList();
  }

  private Optional<List<Found>> sideBySide(Grid grid, Region whole) {
    List<Integer> starts = tableStarts(grid, afterEmptyColumns(grid));
    if (starts.size() < 2) {
      starts = tableStarts(grid, atRepeatedHeadings(whole.headings()));
    }
    if (starts.size() < 2) {
      return Optional.empty();
    }
    List<Found> found = new ArrayList<>();
    starts.set(0, 0);
    for (int i = 0; i < starts.size(); i++) {
      CellRange band = band(starts, i);
      found.addAll(find(Views.cropped(grid, band), selector + "--range " + band + " "));
    }
    return Optional.of(found);
  }

  /** Those of some columns at which a table with names of its own starts. */
  private List<Integer> tableStarts(Grid grid, List<Integer> candidates) {
    List<Integer> starts = new ArrayList<>();
    for (int i = 0;
        candidates.size() > 1 && candidates.size() <= MOST_BANDS && i < candidates.size();
        i++) {
      List<Found> found = find(Views.cropped(grid, band(candidates, i)), selector);
      Region region = found.get(0).region();
      List<Label> labels = labels(region);

      if (known.count(labels) >= 2
          && known.suitAny(labels)
          && labels.stream().anyMatch(known::mayName)
          && hasData(region)) {
        starts.add(candidates.get(i));
      }
    }
    return starts;
  }

  private static CellRange band(List<Integer> starts, int i) {
    CellRange all = CellRange.ALL;
    return new CellRange(
        1,
        starts.get(i),
        all.lastRow(),
        i + 1 < starts.size() ? starts.get(i + 1) - 1 : all.lastColumn());
  }

  private static List<Integer> afterEmptyColumns(Grid grid) {
    var filled = new BitSet();
    for (int index = 0; index < grid.size(); index++) {
      List<Cell> row = grid.row(index);
      for (int column = 0; column < row.size(); column++) {
        if (!row.get(column).isEmpty()) {
          filled.set(column);
        }
      }
    }
    return filled.stream()
        .filter(column -> column == 0 || !filled.get(column - 1))
        .boxed()
        .toList();
  }

  private static List<Integer> atRepeatedHeadings(List<Heading> headings) {
    return headings.stream()
        .filter(
            heading -> !heading.text().isEmpty() && heading.text().equals(headings.get(0).text()))
        .map(Heading::index)
        .toList();
  }

  /** Whether any of the first columns has more known headings than so many. */
  private boolean hasHeadingsDownTheSide(Grid grid, long moreThan) {
    List<List<Cell>> rows =
        IntStream.range(0, Math.min(grid.size(), MOST_HEADINGS)).mapToObj(grid::row).toList();
    return IntStream.range(0, COLUMNS_OF_TITLE_BLOCK)
        .mapToObj(
            column ->
                rows.stream()
                    .map(row -> Cells.at(row, column))
                    .filter(Cells::isWords)
                    .distinct()
                    .toList())
        .filter(words -> words.size() > moreThan)
        .anyMatch(
            words ->
                words.stream().filter(cell -> known.mayBeKnown(cell.text())).count() > moreThan);
  }

  private static boolean hasData(Region region) {
    return region.end() - region.bodyStart()
        > region.rows().tailMap(region.bodyStart()).values().stream()
            .filter(row -> row.role() != RowRole.DATA)
            .count();
  }
}
