package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.PROCESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.interpretation.Side;
import org.folga.exchange.internal.region.RowLabels;
import org.folga.exchange.internal.table.Cells;

/**
 * Finds the rows that are about the gap itself, and tells by the sums of the other rows whether
 * they are its result or its requirement. Taken for a link, such a row would be added to the
 * stack-up.
 */
final class ClosingRows {
  private static final Vocabulary WORDS = Vocabulary.common();

  /** The gap stands among so many rows at either end of its stack-up. */
  private static final int AT_AN_END = 6;

  private static final int MOST_ROWS = 5000;

  private final InterpretationDraft draft;
  private final Table table;
  private final Stack stack;
  private final List<Row> links;

  private ClosingRows(InterpretationDraft draft, Stack stack) {
    this.draft = draft;
    this.stack = stack;
    table = stack.table();
    links = new ArrayList<>(stack.rows());
  }

  static void find(InterpretationDraft draft) {
    if (draft.region().end() - draft.region().bodyStart() > MOST_ROWS) {
      return;
    }
    for (Stack stack : Stack.of(draft.table())) {
      new ClosingRows(draft, stack).judgeRows();
    }
    findLimitsAround(draft, draft.table());
  }

  /** Judges only the limits that stand around the table of a draft. */
  static void findLimitsAround(InterpretationDraft draft, Table table) {
    for (Stack stack : Stack.of(table)) {
      new ClosingRows(draft, stack).judgeLimitsAround();
    }
  }

  private void judgeRows() {
    List<Row> candidates = new ArrayList<>();
    for (int i = 0; i < links.size(); i++) {
      Row row = links.get(i);
      boolean atAnEnd = i == 0 || i >= links.size() - AT_AN_END;
      if (!draft.isChosen(row.index())
          && (isMarked(row) || atAnEnd && mayClose(row) && isNamedSo(row))) {
        candidates.add(row);
      }
    }
    links.removeAll(candidates);
    if (!candidates.isEmpty()) {
      StackFigures others = StackFigures.of(table, links);
      candidates.forEach(row -> judgeNamed(row, others));
    } else if (links.size() > 2 && mayClose(links.get(links.size() - 1))) {
      judgeLast(links.remove(links.size() - 1));
    }
  }

  private boolean isMarked(Row row) {
    return table
        .heading(DIRECTION)
        .filter(heading -> CellWords.isClosing(row.cell(heading).text()))
        .isPresent();
  }

  private boolean mayClose(Row row) {
    return !draft.isChosen(row.index())
        && !Signs.isStated(row)
        && !row.has(PROCESS)
        && table.has(NAME);
  }

  private boolean isNamedSo(Row row) {
    String name = name(row);
    return name.isEmpty() && links.stream().filter(other -> name(other).isEmpty()).count() == 1
        || WORDS.mentions("closing", name)
        || RowLabels.role(name) != RowRole.TITLE
        || RowLabels.isStatistic(name);
  }

  private void judgeNamed(Row row, StackFigures others) {
    Optional<Size> size = size(row);
    boolean onlyWords =
        WORDS.spells(name(row), "closing", "modifier", "statistic", "filler")
            || RowLabels.isStatistic(name(row));
    boolean overlaps = size.filter(known -> others.overlaps(known.limits())).isPresent();
    boolean setApart = areOthersDirected() || isSetApart(row);
    boolean bare = size.filter(known -> known.width() > 0).isEmpty();
    if (isMarked(row) || isSum(size, others) || setApart && (overlaps || onlyWords && bare)) {
      take(row, size, others);
    } else if (others.links() > 1
        && (overlaps && isLast(row) || onlyWords && setApart || followsTotal(row))) {
      ask(row, "is named like the gap or its result");
    }
  }

  private static boolean isSum(Optional<Size> size, StackFigures others) {
    return others.links() > 1
        && size.filter(known -> others.isSum(known.nominal()) || isResult(known, others))
            .isPresent();
  }

  /** A last row whose name says nothing may be the gap in a language that is not known. */
  private void judgeLast(Row row) {
    if (followsTotal(row) && !areOthersUndirected()) {
      ask(row, "stands under the total");
    } else if (areOthersDirected() || isSetApart(row)) {
      StackFigures others = StackFigures.of(table, links);
      Optional<Size> size =
          size(row).filter(known -> others.hasBothSigns() && others.overlaps(known.limits()));
      if (size.isPresent() && isResult(size.get(), others)) {
        take(row, size, others);
      } else if (size.isPresent()) {
        ask(row, "has no direction, and is about as large as the sum of the rows above");
      }
    }
  }

  private void take(Row row, Optional<Size> size, StackFigures others) {
    String name = name(row);
    boolean bare = size.filter(known -> known.width() == 0).isPresent();
    boolean result =
        name.isEmpty()
            || RowLabels.role(name) == RowRole.TOTAL
            || size.filter(known -> isResult(known, others)).isPresent()
            || bare && others.isSum(size.get().nominal());
    if (bare && !result && RowLabels.role(name) == RowRole.TITLE) {
      draft.assignRow(
          row.index(),
          RowRole.TITLE,
          Evidence.content("it is about the gap, and has no direction"));
      return;
    }
    draft.assignRow(
        row.index(),
        result ? RowRole.TOTAL : RowRole.REQUIREMENT,
        Evidence.content(
            result
                ? "it is the sum of the other rows"
                : "it is the gap, with other limits than the rows give"));
    if (!isMarked(row)) {
      draft.note(
          Problem.warning(
                  row.location(),
                  result
                      ? "This row is the sum of the others, so it was taken for their result and"
                          + " not read."
                      : "This row is about the gap itself, so it was taken for the requirement and"
                          + " not added.",
                  "If it is a dimension, give it a direction ("
                      + draft.option(row.line(), RowRole.DATA)
                      + ").")
              .coded(result ? "total-row" : "requirement-row"));
    }
  }

  private void ask(Row row, String reason) {
    draft.note(
        Problem.error(
                row.location(),
                "This row " + reason + ", so it may be no dimension.",
                "Say whether it is the requirement, a total or a dimension (%s or %s or %s)."
                    .formatted(
                        draft.option(row.line(), RowRole.REQUIREMENT),
                        draft.option(row.line(), RowRole.TOTAL),
                        draft.option(row.line(), RowRole.DATA)))
            .coded("doubtful-row"));
  }

  /**
   * "Min gap" and "Max gap" around a table are its results if the rows give them, and else its
   * limits.
   */
  private void judgeLimitsAround() {
    List<LabelledValues> unsettled =
        stack.values().stream()
            .filter(
                value ->
                    value.role() == RowRole.TITLE
                        && draft.row(value.index()).role() == RowRole.TITLE
                        && isAboutLimits(value))
            .toList();
    if (unsettled.isEmpty()) {
      return;
    }
    StackFigures figures = stack.figures();
    boolean results =
        unsettled.stream().allMatch(value -> SheetTotals.agrees(table, value, figures))
            || stack.values().stream()
                .anyMatch(
                    value -> value.role() == RowRole.REQUIREMENT && value.figures().size() > 1);
    for (LabelledValues value : unsettled) {
      draft.assignRow(
          value.index(),
          results ? RowRole.TOTAL : RowRole.REQUIREMENT,
          Evidence.content(
              results
                  ? "it holds what the rows give"
                  : "it holds limits that the rows do not give"));
    }
    LabelledValues first = unsettled.get(0);
    if (!results && first.index() >= draft.region().bodyStart() && !draft.isChosen(first.index())) {
      draft.note(
          Problem.warning(
                  first.location(),
                  "These limits are not those that the rows give, so they were taken for the"
                      + " requirement.",
                  "If they are the sheet's own result, say so, and see why it differs ("
                      + unsettled.stream()
                          .map(
                              value ->
                                  draft.option(table.grid().number(value.index()), RowRole.TOTAL))
                          .distinct()
                          .collect(Collectors.joining(" "))
                      + ").")
              .coded("requirement-row"));
    }
  }

  /** Whether a value names a limit of the gap, and not one of a temperature or a load. */
  static boolean isAboutLimits(LabelledValues value) {
    String label = value.label();
    boolean sided =
        isLimit(label) || value.figures().stream().anyMatch(figure -> isLimit(figure.heading()));
    boolean ofGap = WORDS.mentions("closing", label);
    boolean plain = label.isEmpty() || RowLabels.isStatistic(label);
    boolean severalFigures =
        value.figures().size() > 1
            || value.figures().stream()
                .anyMatch(figure -> !figure.cell().text().matches("[-+]?+[\\d.,]++\\D*+"));
    return !value.figures().isEmpty() && (sided && (plain || ofGap) || ofGap && severalFigures);
  }

  private static boolean isLimit(String text) {
    return Side.named(text).filter(side -> side == Side.MIN || side == Side.MAX).isPresent();
  }

  private static boolean isResult(Size size, StackFigures others) {
    Limits limits = size.limits();
    double rounding = SizeReader.ROUNDING * size.halfWidth();
    return size.width() > 0
        && others.gives(limits.min(), rounding, Optional.of(Side.MIN))
        && others.gives(limits.max(), rounding, Optional.of(Side.MAX));
  }

  private Optional<Size> size(Row row) {
    try {
      var reader = new SizeReader(table, row);
      return reader.size().or(() -> reader.nominal().map(nominal -> Size.symmetric(nominal, 0)));
    } catch (InputException noSize) {
      return Optional.empty();
    }
  }

  private boolean areOthersDirected() {
    return !links.isEmpty() && links.stream().allMatch(Signs::isStated);
  }

  /** Whether + is left unsaid in a table that has directions. */
  private boolean areOthersUndirected() {
    return table.has(DIRECTION) && !areOthersDirected();
  }

  private boolean isLast(Row row) {
    return !links.isEmpty() && row.index() > links.get(links.size() - 1).index();
  }

  /** Whether an empty row divides a last row from links that have none between them. */
  private boolean isSetApart(Row row) {
    return isLast(row)
        && row.line() > links.get(links.size() - 1).line() + 1
        && table.grid().number(links.get(links.size() - 1).index() + 1)
            > links.get(links.size() - 1).line() + 1
        && links.get(links.size() - 1).line() - links.get(0).line()
            == links.get(links.size() - 1).index() - links.get(0).index();
  }

  /** Whether a row stands under the last total of its table. */
  private boolean followsTotal(Row row) {
    List<Integer> totals =
        table.interpretation().rows().keySet().stream()
            .filter(
                index ->
                    draft.row(index).role() == RowRole.TOTAL
                        && index >= stack.rows().get(0).index())
            .toList();
    return !totals.isEmpty()
        && totals.get(totals.size() - 1) < row.index()
        && table.grid().row(totals.get(totals.size() - 1)).stream()
            .filter(Cells::isWords)
            .map(Cell::text)
            .noneMatch(RowLabels::isSubtotal);
  }

  private String name(Row row) {
    return table.heading(NAME).map(heading -> row.cell(heading).text()).orElse("");
  }
}
