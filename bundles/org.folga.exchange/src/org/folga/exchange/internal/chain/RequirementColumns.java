package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.CLASS;
import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_LIMITS;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;
import static org.folga.exchange.internal.chain.DimensionColumns.WIDTH;

import java.util.List;
import java.util.stream.Stream;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Vocabulary;

/**
 * Tells the columns that hold the limits of a whole stack-up from those with the limits of each
 * row.
 */
final class RequirementColumns {
  private static final Vocabulary WORDS = Vocabulary.common();

  private final InterpretationDraft draft;

  RequirementColumns(InterpretationDraft draft) {
    this.draft = draft;
  }

  /**
   * Limits that only the first row states, beside its own tolerance, are those of the whole stack.
   */
  void find() {
    List<Heading> limits =
        Stream.of(MIN, MAX).flatMap(column -> draft.heading(column).stream()).toList();
    boolean ownTolerances =
        draft.has(SIZE) || Stream.of(TOLERANCE, UPPER, PLUS, WIDTH, CLASS).anyMatch(draft::has);
    boolean labelled =
        limits.stream().allMatch(heading -> WORDS.mentions("requirement", heading.text()));
    if (!limits.isEmpty()
        && ownTolerances
        && labelled
        && draft.sample().size() > 1
        && limits.stream().allMatch(this::isOneForEachStack)
        && !statesOwnSize(limits.get(0))) {
      for (Heading heading : limits) {
        draft.assign(
            heading,
            heading.column().orElseThrow().equals(MIN) ? STACK_MIN : STACK_MAX,
            Evidence.content("it has one value for all rows"));
      }
    }
    for (Heading heading : draft.headings(STACK_LIMITS)) {
      if (!isOneForEachStack(heading) || !draft.holdsNumbers(heading)) {
        draft.forget(heading);
      }
    }
  }

  private boolean isOneForEachStack(Heading heading) {
    long stacks =
        draft
            .heading(STACK)
            .map(stack -> draft.sample(stack).stream().distinct().count())
            .orElse(1L);
    return draft.sample(heading).stream().distinct().count() <= stacks;
  }

  private boolean statesOwnSize(Heading limit) {
    List<Cell> first = draft.sample().get(0);
    return Stream.of(NOMINAL, SIZE)
        .flatMap(column -> draft.heading(column).stream())
        .anyMatch(
            size ->
                Math.abs(
                        ColumnsByContent.number(first, size)
                            - ColumnsByContent.number(first, limit))
                    < Math.abs(ColumnsByContent.number(first, size)) / 10);
  }
}
