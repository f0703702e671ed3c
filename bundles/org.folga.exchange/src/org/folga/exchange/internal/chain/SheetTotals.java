package org.folga.exchange.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Grid;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.LabelledValues.Figure;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.interpretation.LimitFigures;
import org.folga.exchange.internal.interpretation.Side;
import org.folga.exchange.internal.interpretation.TitleBlock;
import org.folga.exchange.internal.region.RowLabels;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Label;

/** Compares the totals that a sheet has worked out with the sums of the rows as they were read. */
final class SheetTotals {
  private static final Pattern DECIMALS = Pattern.compile("\\.(\\d++)");

  private SheetTotals() {}

  /**
   * Says whether the totals of a stack-up agree, and names the values around it that were not read.
   */
  static void compare(Stack stack) {
    Table table = stack.table();
    List<LabelledValues> values =
        stack.values().stream()
            .filter(
                value -> value.role() != RowRole.REQUIREMENT && !compared(table, value).isEmpty())
            .toList();
    if (values.isEmpty()) {
      return;
    }
    StackFigures figures = stack.figures();
    List<LabelledValues> agreeing = new ArrayList<>();
    List<LabelledValues> differing = new ArrayList<>();
    for (LabelledValues value : values) {
      boolean total = value.role() == RowRole.TOTAL || RowLabels.isStatistic(value.label());
      boolean under = value.index() >= table.interpretation().region().bodyStart();
      if (agrees(table, value, figures) && (total || under)) {
        agreeing.add(value);
        withdrawDoubts(table, value);
      } else if (total && !figures.isComplete()) {
        table.note(
            Problem.note(
                    value.location(),
                    "This total was not compared with Folga's, as not every row is a plain size.")
                .coded("total-not-compared"));
      } else if (total) {
        differing.add(value);
      } else if (isUnread(table, value)) {
        table.note(unread(table, value));
      }
    }
    if (!differing.isEmpty()) {
      table.note(difference(table, differing, figures));
    }
    if (!agreeing.isEmpty()) {
      table.note(
          Problem.note(
                  agreeing.get(0).location(),
                  "The sheet's own totals in " + rows(table, agreeing) + " agree with Folga's.")
              .coded("total-agrees"));
    }
  }

  private static String rows(Table table, List<LabelledValues> values) {
    Grid grid = table.grid();
    List<String> rows =
        values.stream()
            .map(value -> grid.number(value.index()))
            .distinct()
            .map(number -> grid.isTransposed() ? Grid.letters(number - 1) : number.toString())
            .toList();
    return (grid.isTransposed() ? "column" : "row")
        + (rows.size() == 1 ? " " : "s ")
        + Words.list(rows);
  }

  /** A row whose figures are all Folga's own is a total beyond doubt. */
  private static void withdrawDoubts(Table table, LabelledValues value) {
    table.notes().stream()
        .filter(
            note ->
                note.code().equals("total-row")
                    && note.location().equals(table.grid().location(value.index())))
        .filter(
            note ->
                note.severity() == Problem.Severity.NOTE
                    || table.has(DimensionColumns.DIRECTION) && value.figures().size() > 1)
        .forEach(table::withdraw);
  }

  private static boolean isUnread(Table table, LabelledValues value) {
    boolean under =
        value.index() >= table.interpretation().region().bodyStart()
            && table.interpretation().row(value.index()).role() == RowRole.TITLE;
    boolean mayMatter =
        Side.named(value.label()).isPresent()
            || Vocabulary.common().mentions("setting", value.label());
    return !table.interpretation().row(value.index()).evidence().isChosen()
        && (mayMatter
            || ClosingRows.isAboutLimits(value)
            || TitleBlock.isUnexplained(value)
                && (under
                    || value.figures().stream()
                        .anyMatch(
                            figure -> figure.cell().text().matches("[-+±]?+\\d*+[.,]\\d++"))));
  }

  private static Problem unread(Table table, LabelledValues value) {
    int number = table.grid().number(value.index());
    if (Vocabulary.common().mentions("setting", value.label())) {
      return Problem.warning(
              value.location(),
              Words.quote(value.label()) + " was not read.",
              "If it bears on the result, give it in a column of the table, or as an option.")
          .coded("unread-value");
    }
    boolean ownRow = table.interpretation().row(value.index()).role() == RowRole.TITLE;
    return Problem.warning(
            value.location(),
            (value.label().isEmpty() ? "The figures here are" : Words.quote(value.label()) + " is")
                + " not understood, and not read.",
            ownRow
                ? "If it is a limit of the gap, say so ("
                    + table.interpretation().option(number, RowRole.REQUIREMENT)
                    + ")."
                : "If it is a limit of the gap, set that yourself (--min and --max).")
        .coded("unread-value");
  }

  private static Problem difference(
      Table table, List<LabelledValues> values, StackFigures figures) {
    LabelledValues value = values.get(0);
    List<String> differing =
        compared(table, value).stream()
            .filter(figure -> !agrees(table, value, figure, figures))
            .map(figure -> figure.cell().text())
            .distinct()
            .toList();
    double spread = figures.worstCase().max() - figures.worstCase().min();
    return Problem.warning(
            value.location(),
            "The sheet's %s %s does not agree with Folga's figures: nominal %s, worst case %s..%s, RSS ±%s."
                    .formatted(
                        value.label().isEmpty() ? "total" : Words.quote(value.label()),
                        Words.list(differing),
                        Numbers.resolving(figures.nominal(), spread),
                        Numbers.resolving(figures.worstCase().min(), spread),
                        Numbers.resolving(figures.worstCase().max(), spread),
                        Numbers.resolving(figures.rss(), spread / 10))
                + (values.size() == 1
                    ? ""
                    : " Nor do the totals in "
                        + rows(table, values.subList(1, values.size()))
                        + "."),
            "Check that the rows and their directions were read as meant, and that the sheet's"
                + " formula takes them all.")
        .coded("total-differs");
  }

  /** Whether the sums give all the figures of a value. */
  static boolean agrees(Table table, LabelledValues value, StackFigures figures) {
    return compared(table, value).stream()
        .allMatch(figure -> agrees(table, value, figure, figures));
  }

  /** The figures that are sizes: no percentage, no index of capability, nothing under "Qty". */
  private static List<Figure> compared(Table table, LabelledValues value) {
    if (Vocabulary.common().mentions("not-a-size", value.label())
        || Vocabulary.common().has("title-block", value.label())) {
      return List.of();
    }
    boolean underHeadings =
        value.role() == RowRole.TOTAL
            && value.index() >= table.interpretation().region().bodyStart()
            && table.interpretation().row(value.index()).role() != RowRole.DATA;
    return value.figures().stream()
        .filter(
            figure ->
                !figure.cell().text().endsWith("%")
                    && !Vocabulary.common().mentions("not-a-size", figure.heading()))
        .filter(
            figure ->
                !underHeadings
                    || value.figures().size() == 1
                    || !figure.heading().isEmpty()
                    || isUnderSizes(table, figure))
        .toList();
  }

  private static boolean isUnderSizes(Table table, Figure figure) {
    return table.headings().stream()
        .filter(heading -> heading.index() == figure.column() && !heading.text().isEmpty())
        .allMatch(
            heading ->
                heading
                    .column()
                    .filter(column -> column.content() == Column.Content.MEASURE)
                    .isPresent());
  }

  private static boolean agrees(
      Table table, LabelledValues value, Figure figure, StackFigures figures) {
    try {
      String text = table.plain(figure.cell());
      Matcher decimals = DECIMALS.matcher(text);
      double rounding =
          0.5
              * Math.pow(
                  10,
                  -decimals.results().mapToInt(found -> found.group(1).length()).max().orElse(0));
      Optional<Amount> amount = LimitFigures.amount(table, figure);
      if (amount.isPresent()) {
        Unit unit = amount.get().unit().or(columnUnit(table, value, figure));
        double scale = unit.convert(1, figures.unit().or(Unit.MILLIMETRE));
        Optional<Side> side =
            Side.named(figure.heading())
                .or(() -> Side.named(value.label()).filter(named -> value.figures().size() == 1));
        return figures.gives(scale * amount.get().value(), scale * rounding, side);
      }
      Limits limits = Callout.parse(text).limits();
      return figures.gives(limits.min(), 2 * rounding, Optional.of(Side.MIN))
          && figures.gives(limits.max(), 2 * rounding, Optional.of(Side.MAX));
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static Unit columnUnit(Table table, LabelledValues value, Figure figure) {
    return Side.ofColumn(table, value, figure).isEmpty()
        ? Unit.NONE
        : table.headings().stream()
            .filter(heading -> heading.index() == figure.column())
            .flatMap(heading -> Label.unit(heading.unit()).stream())
            .findFirst()
            .orElse(Unit.NONE);
  }
}
