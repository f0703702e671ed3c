package org.folga.exchange.internal.interpretation;

import java.util.List;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.ColumnReading;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.RowRole;
import org.folga.exchange.TableOptions;
import org.folga.exchange.internal.region.KnownHeadings;
import org.folga.exchange.internal.region.SheetLayout;
import org.folga.exchange.internal.table.Label;

/**
 * Takes a region to its interpretation: by its headings, by the rules of its kind, and then the
 * checks.
 */
final class Interpreter {
  private Interpreter() {}

  static Interpretation interpret(
      SheetLayout.Found found, KnownHeadings known, TableOptions options) {
    var draft = new InterpretationDraft(found.region(), options, found.selector());
    Grid grid = found.region().grid();
    if (grid.size() == 0) {
      draft.note(
          Problem.error(
                  grid.location(),
                  "There is no table: "
                      + options.layout().range().map(range -> "the range " + range).orElse("it")
                      + " is empty.",
                  "Give a row of headings, and rows of values under it.")
              .coded("no-table"));
      return draft.build();
    }
    new ColumnMapper(draft, known.matcher()).map(options);
    var rows = new RowChecks(draft);
    rows.leaveOutMergedRepeats();
    Selectors.apply(draft);
    UnknownColumns.findUnits(draft, known.matcher().columns());
    known.kind().interpret(draft);
    UnknownColumns.warn(draft);
    Interpretation sofar = draft.build();
    applyUnit(draft, sofar);
    noteTitleBlock(draft, sofar);
    if (!known.kind().readsRequirements()) {
      warnOfUnreadValues(draft, sofar);
    }
    new MappingCheck(draft, known.matcher()).check();
    rows.check();
    return draft.build();
  }

  /**
   * The unit of the title block holds for the columns that state none, unless others state another.
   */
  private static void applyUnit(InterpretationDraft draft, Interpretation sofar) {
    List<Unit> stated = TitleBlock.units(sofar.labelledValues());
    List<Heading> measures =
        draft.columns().stream()
            .map(ColumnReading::heading)
            .filter(
                heading ->
                    heading
                        .column()
                        .filter(column -> column.content() == Column.Content.MEASURE)
                        .isPresent())
            .toList();
    if (stated.size() > 1) {
      draft.note(
          Problem.warning(
                  sofar.grid().location(),
                  "The words around the table name several units, "
                      + Words.list(stated.stream().map(Unit::symbol).toList())
                      + ", and none of them was taken.",
                  "State the unit in the headings, like \"Nominal (mm)\".")
              .coded("doubtful-unit"));
    }
    boolean statedOtherwise =
        measures.stream()
                .flatMap(heading -> Label.unit(heading.unit()).stream())
                .anyMatch(unit -> unit != Unit.MICROMETRE && unit != sofar.unit())
            || sofar.headings().stream()
                .anyMatch(
                    heading ->
                        heading
                            .column()
                            .filter(column -> column.name().equals("unit"))
                            .isPresent());
    if (sofar.unit() != Unit.NONE && !statedOtherwise) {
      measures.stream()
          .filter(heading -> heading.unit().isEmpty())
          .forEach(
              heading ->
                  draft.assignUnit(
                      heading, sofar.unit().symbol(), Evidence.label("the title block says so")));
    }
  }

  private static void warnOfUnreadValues(InterpretationDraft draft, Interpretation sofar) {
    for (LabelledValues value : sofar.labelledValues()) {
      boolean under =
          value.index() >= sofar.region().bodyStart()
              && sofar.row(value.index()).role() == RowRole.TITLE;
      if (!value.figures().isEmpty()
          && !draft.isChosen(value.index())
          && (value.role() == RowRole.REQUIREMENT || under && TitleBlock.isUnexplained(value))) {
        draft.note(
            Problem.warning(
                    value.location(),
                    (value.label().isEmpty()
                            ? "These values were"
                            : Words.quote(value.label()) + " was")
                        + " not read.",
                    value.role() == RowRole.REQUIREMENT
                        ? "If it is a limit, give it in a column or as an option."
                        : "If the row is a record, say so ("
                            + draft.option(sofar.grid().number(value.index()), RowRole.DATA)
                            + ").")
                .coded("unread-value"));
      }
    }
  }

  private static void noteTitleBlock(InterpretationDraft draft, Interpretation sofar) {
    int first = sofar.region().first();
    int start = first;
    while (start < sofar.region().bodyStart() && sofar.row(start).role() != RowRole.HEADINGS) {
      start++;
    }
    if (start > first && start < sofar.grid().size() && !sofar.grid().isTransposed()) {
      draft.note(
          Problem.note(
                  sofar.grid().location(),
                  "The table starts in row "
                      + sofar.grid().number(start)
                      + "; what stands above it was taken for its title block.")
              .coded("title-block"));
    }
  }
}
