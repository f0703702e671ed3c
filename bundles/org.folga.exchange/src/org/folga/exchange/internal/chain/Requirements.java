package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.STACK_LIMITS;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_MIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.Row;
import org.folga.exchange.RowReading;
import org.folga.exchange.RowRole;
import org.folga.exchange.StatedLimits;
import org.folga.exchange.Table;
import org.folga.exchange.Vocabulary;

/** Gathers what a sheet requires of a stack-up, from around its table and from columns of it. */
final class Requirements {
  private Requirements() {}

  /**
   * The limits of a stack-up, if its sheet states any.
   *
   * @throws org.folga.core.InputException if they are doubtful
   */
  static Optional<StatedLimits> of(Stack stack) {
    Table table = stack.table();
    List<LabelledValues> values = new ArrayList<>();
    for (LabelledValues value : stack.values()) {
      if (value.role() == RowRole.REQUIREMENT && !value.figures().isEmpty()) {
        if (isOfGap(table, value)) {
          values.add(value);
        } else {
          table.note(
              Problem.warning(
                      value.location(),
                      Words.quote(value.label()) + " is no limit of the gap, and was not read.",
                      "If it is one, say so ("
                          + table
                              .interpretation()
                              .option(table.grid().number(value.index()), RowRole.REQUIREMENT)
                          + ").")
                  .coded("unread-value"));
        }
      }
    }
    addColumn(stack, STACK_MIN, "min", values);
    addColumn(stack, STACK_MAX, "max", values);
    addColumn(stack, STACK_LIMITS, "", values);
    Optional<StatedLimits> limits = StatedLimits.of(table, values);
    if (limits.isEmpty() && !values.isEmpty()) {
      table.note(
          Problem.warning(
                  values.get(0).location(),
                  "This states a size for the gap, but no limits.",
                  "Give its tolerance too, or set the limits yourself (--min and --max).")
              .coded("unread-value"));
    }
    return limits;
  }

  /**
   * The stack-up with "Min gap" and "Max gap" beside its rows as its requirement, unless the rows
   * give them. The role of their rows is that of the data, and so cannot say it.
   */
  static Stack withLimitsBeside(Stack stack) {
    Table table = stack.table();
    List<LabelledValues> beside =
        stack.values().stream()
            .filter(
                value ->
                    value.role() == RowRole.TITLE
                        && table.interpretation().row(value.index()).role() != RowRole.TITLE
                        && ClosingRows.isAboutLimits(value))
            .toList();
    if (beside.isEmpty()
        || stack.values().stream().anyMatch(value -> value.role() == RowRole.REQUIREMENT)) {
      return stack;
    }
    StackFigures figures = stack.figures();
    if (beside.stream().allMatch(value -> SheetTotals.agrees(table, value, figures))) {
      return stack;
    }
    table.note(
        Problem.warning(
                beside.get(0).location(),
                "These limits are not those that the rows give, so they were taken for the"
                    + " requirement.",
                "If they are the sheet's own result, see why it differs.")
            .coded("requirement-row"));
    List<LabelledValues> values =
        stack.values().stream()
            .map(
                value ->
                    beside.contains(value)
                        ? new LabelledValues(
                            value.index(),
                            RowRole.REQUIREMENT,
                            value.label(),
                            value.caption(),
                            value.text(),
                            value.figures(),
                            value.location())
                        : value)
            .toList();
    return new Stack(table, stack.title(), stack.rows(), values);
  }

  /**
   * Questions limits that have nothing to do with the sum of the rows.
   *
   * @throws InputException if they stand among the rows, where they may be a part with an unlucky
   *     name
   */
  static void question(Stack stack, StatedLimits stated) {
    StackFigures figures = stack.figures();
    if (!figures.isFarFrom(stated.in(figures.unit().or(Unit.MILLIMETRE)))) {
      return;
    }
    Interpretation read = stack.table().interpretation();
    String cause =
        "These limits lie far from the sum of the rows, " + Numbers.plain(figures.nominal()) + ".";
    for (LabelledValues value : stack.values()) {
      RowReading row = read.row(value.index());
      if (value.location().equals(stated.location())
          && row.role() == RowRole.REQUIREMENT
          && !row.evidence().isChosen()
          && value.index() >= read.region().bodyStart()
          && value.figures().size() > 1) {
        int number = read.grid().number(value.index());
        throw new InputException(
                stated.location(),
                cause,
                "Check the directions, and say whether this row is the requirement or a dimension (%s or %s)."
                    .formatted(
                        read.option(number, RowRole.REQUIREMENT),
                        read.option(number, RowRole.DATA)))
            .coded("doubtful-row");
      }
    }
    stack
        .table()
        .note(
            Problem.warning(stated.location(), cause, "Check the directions and the units.")
                .coded("implausible-requirement"));
  }

  /** "Target Cpk" and "Max temperature allowed" are requirements, but on something else. */
  private static boolean isOfGap(Table table, LabelledValues value) {
    Vocabulary words = Vocabulary.common();
    return table.interpretation().row(value.index()).evidence().isChosen()
        || !words.mentions("not-a-size", value.label())
            && !words.mentions("setting", value.label())
            && value.figures().stream().noneMatch(figure -> figure.cell().text().endsWith("%"));
  }

  private static void addColumn(
      Stack stack, Column column, String label, List<LabelledValues> values) {
    Optional<Heading> heading = stack.table().heading(column);
    for (Row row : heading.isPresent() ? stack.rows() : List.<Row>of()) {
      if (row.has(column)) {
        var figure =
            new LabelledValues.Figure(row.cell(heading.get()), -1, "", heading.get().unit());
        values.add(
            new LabelledValues(
                row.index(),
                RowRole.REQUIREMENT,
                label,
                "",
                "",
                List.of(figure),
                row.location(column)));
      }
    }
  }
}
