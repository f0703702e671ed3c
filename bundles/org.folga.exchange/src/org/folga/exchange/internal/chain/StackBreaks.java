package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.region.RowLabels;
import org.folga.exchange.internal.table.Cells;

/**
 * Finds where one stack-up ends and the next starts under the same headings. A caption, a total or
 * an empty row may as well divide the parts of one stack-up, so the rows on either side must show
 * by their signs and sums which it is.
 */
final class StackBreaks {
  /** A longer table is an export of one chain. */
  private static final int MOST_ROWS = 5000;

  private final InterpretationDraft draft;
  private final Grid grid;
  private Table table;

  /** What may divide rows, the plainest first. */
  private enum Mark {
    CHOSEN,
    CAPTION_OF_STACK,
    CAPTION_OR_TOTAL,
    HEADINGS,
    EMPTY_ROW
  }

  /**
   * A place between two rows of data.
   *
   * @param next the position, among the rows of data, of the one after it
   * @param number the row that marks it
   * @param start the index at which the next stack-up would start
   */
  private record Break(int next, Mark mark, int number, int start, String caption) {}

  StackBreaks(InterpretationDraft draft) {
    this.draft = draft;
    grid = draft.region().grid();
  }

  void find() {
    int start = draft.region().bodyStart();
    int end = draft.region().end();
    if (draft.has(STACK) || end - start > MOST_ROWS) {
      return;
    }
    int[] data =
        IntStream.range(start, end)
            .filter(index -> draft.row(index).role() == RowRole.DATA)
            .toArray();
    List<Break> breaks = new ArrayList<>();
    for (int next = 1; next < data.length; next++) {
      between(data[next - 1], data[next], next).ifPresent(breaks::add);
    }
    if (!breaks.isEmpty()) {
      table = draft.table();
      List<Break> taken =
          table.rows().size() == data.length ? choose(table.rows(), breaks) : List.of();
      if (!taken.isEmpty()) {
        between(start - 1, data[0], 0)
            .filter(first -> !first.caption.isEmpty())
            .ifPresent(this::startAt);
        taken.forEach(this::startAt);
      }
    }
  }

  private void startAt(Break place) {
    draft.startSection(place.start, place.caption);
    if (!place.caption.isEmpty()) {
      draft.withdrawNotes(place.start);
      draft.assignRow(
          place.start, RowRole.TITLE, Evidence.content("it names a stack-up of its own"));
    }
  }

  private Optional<Break> between(int above, int below, int next) {
    int firstNumber = above < 0 ? 1 : grid.number(above) + 1;
    if (firstNumber == grid.number(below)) {
      return Optional.empty();
    }
    Break found =
        below == above + 1
            ? new Break(next, Mark.EMPTY_ROW, firstNumber, below, "")
            : plainestMark(above, below, next);
    for (int number = firstNumber;
        number < grid.number(below) && number < firstNumber + MOST_ROWS;
        number++) {
      if (draft.chosenRole(number).equals(Optional.of(RowRole.TITLE))) {
        return Optional.of(
            found == null
                ? new Break(next, Mark.CHOSEN, number, below, "")
                : new Break(next, Mark.CHOSEN, number, found.start, found.caption));
      }
      if (draft.chosenRole(number).equals(Optional.of(RowRole.IGNORE))
          && (found == null || found.number == number)) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(found);
  }

  /** The break that the rows between two rows of data mark most plainly, or null. */
  private Break plainestMark(int above, int below, int next) {
    return IntStream.range(above + 1, below)
        .mapToObj(index -> markedBy(index, below, next))
        .filter(Objects::nonNull)
        .min(Comparator.comparing(Break::mark).thenComparing(place -> place.caption.isEmpty()))
        .orElse(null);
  }

  private Break markedBy(int index, int below, int next) {
    List<Cell> cells = grid.row(index);
    String label = cells.stream().filter(Cells::isWords).map(Cell::text).findFirst().orElse("");
    int number = grid.number(index);
    return switch (draft.row(index).role()) {
      case TITLE -> {
        boolean caption =
            Cells.filled(cells).size() == 1
                && !label.isEmpty()
                && RowLabels.role(label) == RowRole.TITLE;
        Mark mark =
            Vocabulary.common().mentions("stack-word", label)
                ? Mark.CAPTION_OF_STACK
                : Mark.CAPTION_OR_TOTAL;
        yield caption ? new Break(next, mark, number, index, label) : null;
      }
      case TOTAL, REQUIREMENT ->
          RowLabels.isSubtotal(label)
              ? null
              : new Break(next, Mark.CAPTION_OR_TOTAL, number, below, "");
      case HEADINGS -> new Break(next, Mark.HEADINGS, number, below, "");
      case DATA, SPARE, IGNORE -> null;
    };
  }

  /** The breaks at which a stack-up starts. Where that cannot be told, the user is asked. */
  private List<Break> choose(List<Row> rows, List<Break> all) {
    List<Break> taken =
        new ArrayList<>(all.stream().filter(place -> place.mark == Mark.CHOSEN).toList());
    for (Mark mark :
        List.of(Mark.CAPTION_OF_STACK, Mark.CAPTION_OR_TOTAL, Mark.HEADINGS, Mark.EMPTY_ROW)) {
      List<Break> candidates = all.stream().filter(place -> place.mark == mark).toList();
      List<Break> trial = new ArrayList<>(taken);
      trial.addAll(candidates);
      List<StackFigures> parts = candidates.isEmpty() ? List.of() : parts(rows, trial);
      boolean captioned = mark.compareTo(Mark.CAPTION_OR_TOTAL) <= 0;
      if (captioned
          && (every(parts, StackFigures::closesLoop)
              || mark == Mark.CAPTION_OF_STACK
                  && every(
                      parts,
                      part ->
                          part.links() > 1 && (part.hasBothSigns() || !draft.has(DIRECTION))))) {
        taken = trial;
      } else if (every(parts, captioned ? StackFigures::hasBothSigns : StackFigures::closesLoop)) {
        candidates.forEach(this::ask);
      }
    }
    return taken;
  }

  private static boolean every(List<StackFigures> parts, Predicate<StackFigures> test) {
    return !parts.isEmpty() && parts.stream().allMatch(test);
  }

  private List<StackFigures> parts(List<Row> rows, List<Break> breaks) {
    List<StackFigures> parts = new ArrayList<>();
    int from = 0;
    for (int to :
        IntStream.concat(breaks.stream().mapToInt(Break::next), IntStream.of(rows.size()))
            .sorted()
            .toArray()) {
      parts.add(StackFigures.of(table, rows.subList(from, to)));
      from = to;
    }
    return parts;
  }

  private void ask(Break place) {
    Location next = table.rows().get(place.next).location();
    RowRole dividing = place.mark == Mark.HEADINGS ? RowRole.HEADINGS : RowRole.TITLE;
    draft.note(
        Problem.error(
                next,
                "The rows from here on may be a second stack-up, or more of the first.",
                "Say whether a new one starts (%s or %s)."
                    .formatted(
                        draft.option(place.number, dividing),
                        draft.option(place.number, RowRole.IGNORE)))
            .coded("doubtful-break"));
  }
}
