package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.SENSITIVITY;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_FACTORS;

import java.util.ArrayList;
import java.util.List;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.internal.interpretation.UnknownColumns;
import org.folga.exchange.internal.table.Cells;

/**
 * A table that lists each dimension once, and has a column for each stack-up with the factors of
 * the dimensions that it takes.
 */
public final class StackMatrix {
  private StackMatrix() {}

  /** Finds the columns of such a table among those that are not known. */
  static void find(InterpretationDraft draft) {
    List<Heading> columns =
        draft.unknown().stream()
            .filter(
                heading ->
                    !heading.text().isEmpty()
                        && !UnknownColumns.isHarmless(heading)
                        && holdsFactors(draft.sample(heading)))
            .toList();
    if (columns.size() > 1
        && !draft.has(DIRECTION)
        && !draft.has(SENSITIVITY)
        && !draft.has(STACK)) {
      columns.forEach(
          heading ->
              draft.assign(
                  heading,
                  STACK_FACTORS,
                  Evidence.content("its cells are the directions of one of several stack-ups")));
    }
  }

  private static boolean holdsFactors(List<Cell> cells) {
    List<Double> factors =
        cells.stream().map(cell -> CellWords.direction(cell.text()).orElse(Double.NaN)).toList();
    return factors.stream()
            .allMatch(factor -> Math.abs(factor) <= 2 && 2 * factor == Math.rint(2 * factor))
        && factors.stream().anyMatch(factor -> factor > 0)
        && factors.stream().anyMatch(factor -> factor < 0);
  }

  /**
   * A table for each column of factors, in which that is the direction; any other table as it is.
   */
  public static List<Table> split(Table table) {
    List<Heading> columns =
        table.headings().stream()
            .filter(heading -> heading.column().filter(STACK_FACTORS::equals).isPresent())
            .toList();
    return columns.isEmpty()
        ? List.of(table)
        : columns.stream().map(column -> ofColumn(table, column, columns)).toList();
  }

  private static Table ofColumn(Table table, Heading own, List<Heading> all) {
    Interpretation whole = table.interpretation();
    InterpretationDraft draft = InterpretationDraft.from(whole);
    all.forEach(heading -> draft.passOver(heading, Evidence.CHOSEN));
    draft.assign(own, DIRECTION, Evidence.CHOSEN);
    draft.startSection(whole.region().first(), own.text());
    whole
        .dataRows()
        .filter(index -> isAbsent(Cells.at(whole.cells(index), own.index())))
        .forEach(
            index ->
                draft.assignRow(
                    index, RowRole.SPARE, Evidence.content("it is no part of this stack-up")));
    ClosingRows.findLimitsAround(draft, narrowed(draft.build(), own, all, table));
    return narrowed(draft.build(), own, all, table);
  }

  private static Table narrowed(Interpretation part, Heading own, List<Heading> all, Table table) {
    List<LabelledValues> values =
        part.labelledValues().stream().map(value -> forColumn(value, own, all)).toList();
    return new Table(part.withLabelledValues(values), table.kind());
  }

  private static boolean isAbsent(Cell cell) {
    return cell.isEmpty()
        || CellWords.direction(cell.text()).filter(factor -> factor == 0).isPresent();
  }

  /** Limits and totals that stand under the columns of factors are each for their own. */
  private static LabelledValues forColumn(LabelledValues value, Heading own, List<Heading> all) {
    List<LabelledValues.Figure> figures = new ArrayList<>(value.figures());
    figures.removeIf(
        figure ->
            figure.column() != own.index()
                && all.stream().anyMatch(heading -> heading.index() == figure.column()));
    return new LabelledValues(
        value.index(),
        value.role(),
        value.label(),
        value.caption(),
        value.text(),
        figures,
        value.location());
  }
}
