package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MINUS;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.NOTE;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.UNIT;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;
import static org.folga.exchange.internal.chain.DimensionColumns.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.exchange.Cell;
import org.folga.exchange.CellRange;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.Typography;

/** The rules for the columns that state a size, in any kind of table that has them. */
public final class SizeRules {
  private static final Pattern FIGURE = Pattern.compile("\\d*+[.,]?+\\d++|\\d++");
  private static final Pattern DEVIATIONS = Pattern.compile("[-+±/()\\d., ]++");
  private static final Pattern ISO_HEADING = Pattern.compile("(?i)(?<![a-z])e[si](?![a-z])");
  private static final Pattern DEVIATION = Pattern.compile("[-+]?+ ?+[\\d.,]++");

  /** Deviations are looked for in a second row only so far down a table. */
  private static final int MOST_ROWS = 5000;

  /** The least whole number that is taken for a deviation in micrometres. */
  private static final double LEAST_MICROMETRES = 3;

  /** The shares of its size from which a whole deviation is odd, doubtful and absurd. */
  private static final double ODD = 0.01;

  private static final double DOUBTFUL = 0.1;
  private static final double ABSURD = 0.25;

  private final InterpretationDraft draft;
  private final Grid grid;

  private SizeRules(InterpretationDraft draft) {
    this.draft = draft;
    grid = draft.region().grid();
  }

  /**
   * Joins a tolerance that takes two cells or rows, and questions deviations that lack their unit.
   */
  public static void interpret(InterpretationDraft draft) {
    var rules = new SizeRules(draft);
    int end = Math.min(draft.region().end(), draft.region().bodyStart() + MOST_ROWS);
    for (int index = draft.region().bodyStart(); index < end; index++) {
      if (draft.row(index).role() == RowRole.DATA && !rules.grid.merged(index).isEmpty()) {
        rules.spreadMergedTolerance(index);
      }
    }
    draft.heading(TOLERANCE).ifPresent(heading -> rules.joinStackedDeviations(heading, end));
    if (end == draft.region().end()) {
      rules
          .headings(TOLERANCE, UPPER, LOWER, PLUS, MINUS, WIDTH)
          .forEach(rules::moveScaleIntoCells);
    }
    rules.questionWholeDeviations();
  }

  /**
   * Thou and per cent are no units of a size, but drawing notation knows them beside a tolerance.
   */
  private void moveScaleIntoCells(Heading heading) {
    boolean percent = heading.unit().equals("%") && !heading.column().equals(Optional.of(WIDTH));
    if (!percent && !heading.unit().matches("(?i)thou|mils?+")) {
      return;
    }
    for (int index = draft.region().bodyStart(); index < draft.region().end(); index++) {
      String text = Cells.at(grid.row(index), heading.index()).text();
      if (draft.row(index).role() == RowRole.DATA
          && !text.isEmpty()
          && Character.isDigit(text.charAt(text.length() - 1))) {
        draft.amend(index, heading, Cell.of(text + (percent ? "%" : " thou")));
      }
    }
    draft.assignUnit(heading, "", Evidence.label("its heading gives the scale"));
  }

  /** A cell that is merged across "plus" and "minus" holds for both. */
  private void spreadMergedTolerance(int index) {
    List<Heading> sides = headings(UPPER, PLUS, LOWER, MINUS);
    Optional<CellRange> merge =
        sides.size() == 2 ? grid.merged(index, sides.get(0).index()) : Optional.empty();
    if (merge
        .filter(range -> range.contains(grid.number(index), sides.get(1).index()))
        .isPresent()) {
      String text = Cells.at(grid.row(index), merge.get().firstColumn()).text();
      if (text.matches("[\\d.,]++")) {
        draft.amend(index, sides.get(0), Cell.of("±" + text));
        draft.amend(index, sides.get(1), Cell.EMPTY);
      }
    }
  }

  /** As on a drawing, the lower deviation may stand under the upper one, in a row of its own. */
  private void joinStackedDeviations(Heading tolerance, int end) {
    List<Heading> others =
        draft.columns().stream()
            .map(ColumnReading::heading)
            .filter(
                heading ->
                    heading
                        .column()
                        .filter(column -> !column.equals(TOLERANCE) && !column.equals(NOTE))
                        .isPresent())
            .toList();
    if (headings(SIZE, NOMINAL).isEmpty()) {
      return;
    }
    for (int index = draft.region().bodyStart() + 1; index < end; index++) {
      int row = index;
      List<Cell> cells = grid.row(index);
      if (others.stream()
              .allMatch(
                  heading -> Cells.at(cells, heading.index()).isEmpty() || isRepeat(row, heading))
          && draft.row(index).role() == RowRole.DATA
          && draft.row(index - 1).role() == RowRole.DATA
          && grid.number(index) == grid.number(index - 1) + 1) {
        join(
            index,
            tolerance,
            Cells.at(grid.row(index - 1), tolerance.index()),
            Cells.at(cells, tolerance.index()));
      }
    }
  }

  private void join(int index, Heading tolerance, Cell above, Cell below) {
    String upper = Typography.plain(above.text());
    String lower = Typography.plain(below.text());
    if (DEVIATION.matcher(upper).matches()
        && DEVIATION.matcher(lower).matches()
        && !isRepeat(index, tolerance)) {
      draft.amend(index - 1, tolerance, Cell.of(signed(upper) + "/" + signed(lower)));
      draft.assignRow(
          index,
          RowRole.IGNORE,
          Evidence.position("it holds the lower deviation of the row above"));
    }
  }

  private static String signed(String deviation) {
    return Character.isDigit(deviation.charAt(0)) && Numbers.tryParse(deviation).orElse(0) > 0
        ? "+" + deviation
        : deviation;
  }

  private boolean isRepeat(int index, Heading heading) {
    return grid.merged(index, heading.index())
        .filter(range -> range.firstRow() < grid.number(index))
        .isPresent();
  }

  /** ISO 286 gives deviations in µm beside sizes in mm, and tables often leave that unsaid. */
  private void questionWholeDeviations() {
    List<Heading> columns = headings(TOLERANCE, UPPER, LOWER, PLUS, MINUS, WIDTH);
    List<Heading> sizes = headings(NOMINAL, SIZE);
    if (columns.isEmpty()
        || sizes.isEmpty()
        || columns.stream().anyMatch(heading -> !heading.unit().isEmpty())
        || Label.unit(sizes.get(0).unit()).filter(unit -> unit != Unit.MILLIMETRE).isPresent()) {
      return;
    }
    double share = greatestShare(columns, sizes.get(0));
    boolean sided = columns.size() > 1;
    if (share >= ODD
        && columns.stream().allMatch(heading -> ISO_HEADING.matcher(heading.text()).find())) {
      columns.forEach(
          heading ->
              draft.assignUnit(
                  heading, "µm", Evidence.content("ES and EI in whole numbers are micrometres")));
      draft.note(
          Problem.warning(
                  draft.location(columns.get(0)),
                  "The deviations are whole numbers without a unit, and were read as µm.",
                  "If they are mm, say so (" + options(columns, "mm") + ").")
              .coded("deviations-in-micrometres"));
    } else if (share >= (sided ? 2 * ODD : DOUBTFUL)) {
      String cause =
          "The deviations are whole numbers without a unit, and reach "
              + Numbers.significant(100 * share, 2)
              + " % of their size: they may be in µm.";
      String cure =
          "State their unit in the heading, or choose it ("
              + options(columns, "µm")
              + " or "
              + options(columns, "mm")
              + ").";
      draft.note(
          (share >= (sided ? DOUBTFUL : ABSURD)
                  ? Problem.error(draft.location(columns.get(0)), cause, cure)
                  : Problem.warning(draft.location(columns.get(0)), cause, cure))
              .coded("deviations-in-micrometres"));
    }
  }

  /**
   * The greatest share of its size that a deviation has; 0 unless all are whole or half numbers.
   */
  private double greatestShare(List<Heading> columns, Heading size) {
    double share = 0;
    Optional<Heading> unit = draft.heading(UNIT);
    for (List<Cell> row : draft.sample()) {
      boolean inMillimetres =
          unit.flatMap(heading -> Label.unit(Cells.at(row, heading.index()).text()))
                  .orElse(Unit.MILLIMETRE)
              == Unit.MILLIMETRE;
      double nominal =
          Math.abs(
              Numbers.tryParse(Cells.at(row, size.index()).text().replaceAll("^[⌀Øø∅φΦ]| ?mm$", ""))
                  .orElse(0));
      for (double deviation : inMillimetres ? deviations(row, columns) : List.<Double>of()) {
        if (deviation != 0 && (deviation < 1 || 2 * deviation != Math.rint(2 * deviation))) {
          return 0;
        }
        share =
            nominal > 0 && deviation >= LEAST_MICROMETRES
                ? Math.max(share, deviation / nominal)
                : share;
      }
    }
    return share;
  }

  private static List<Double> deviations(List<Cell> row, List<Heading> columns) {
    List<Double> deviations = new ArrayList<>();
    for (Heading heading : columns) {
      String text = Typography.plain(Cells.at(row, heading.index()).text());
      if (DEVIATIONS.matcher(text).matches()) {
        FIGURE
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .forEach(figure -> deviations.add(Numbers.tryParse(figure).orElse(0)));
      }
    }
    return deviations;
  }

  private String options(List<Heading> columns, String unit) {
    return columns.stream()
        .map(
            heading ->
                draft.option(heading, heading.column().orElseThrow().name() + " (" + unit + ")"))
        .collect(Collectors.joining(" "));
  }

  private List<Heading> headings(Column... columns) {
    return Stream.of(columns)
        .flatMap(column -> draft.heading(column).stream())
        .sorted(Comparator.comparingInt(Heading::index))
        .toList();
  }
}
