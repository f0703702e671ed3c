package org.folga.exchange.internal.trial;

import static org.folga.exchange.internal.trial.TrialColumns.ALL;
import static org.folga.exchange.internal.trial.TrialColumns.DEPTH;
import static org.folga.exchange.internal.trial.TrialColumns.FEED;
import static org.folga.exchange.internal.trial.TrialColumns.LIFE;
import static org.folga.exchange.internal.trial.TrialColumns.MATERIAL;
import static org.folga.exchange.internal.trial.TrialColumns.SPEED;
import static org.folga.exchange.internal.trial.TrialColumns.TOOL;
import static org.folga.exchange.internal.trial.TrialColumns.WEAR;
import static org.folga.exchange.internal.trial.TrialColumns.WORDS;

import java.util.List;
import java.util.Optional;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.GroupRules;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableRules;
import org.folga.exchange.Vocabulary;

/** How a table of tool-life trials is found and interpreted. */
public record TrialKind() implements TableKind {
  @Override
  public List<Column> columns() {
    return ALL;
  }

  @Override
  public boolean readsSeveralTables() {
    return true;
  }

  @Override
  public void interpret(InterpretationDraft draft) {
    for (Column column : List.of(SPEED, FEED, LIFE)) {
      TableRules.findTrailingUnit(
          draft,
          column,
          text -> column.hasUnit(text) || text.contains("/") || WORDS.has("other-unit", text));
    }
    TableRules.leaveOutSpareRows(draft, List.of(SPEED, LIFE));
    leaveOutStatistics(draft);
    GroupRules.splitAtCaptions(draft, caption -> WORDS.mentions("law-caption", caption));
    GroupRules.fillDown(draft, TOOL);
    GroupRules.fillDown(draft, MATERIAL);
    checkInchUnits(draft);
    TableRules.warnOfUnknownColumns(draft, TOOL, heading -> WORDS.mentions("outcome", heading));
  }

  /** A row of means has a number in every column, like a trial. */
  private static void leaveOutStatistics(InterpretationDraft draft) {
    Table table = draft.table();
    for (Row row : table.rows()) {
      String label = TableRules.label(table.interpretation().cells(row.index()));
      if (!draft.isChosen(row.index()) && Vocabulary.common().has("statistic", label)) {
        draft.assignRow(
            row.index(), RowRole.TOTAL, Evidence.label("it is labelled " + Words.quote(label)));
        draft.note(
            Problem.warning(
                    row.location(),
                    "The row " + Words.quote(label) + " was taken for a summary, and not read.",
                    "If it is a trial, say so (" + draft.option(row.line(), RowRole.DATA) + ").")
                .coded("total-row"));
      }
    }
  }

  /** Beside inches, a bare speed or feed is probably not metric. */
  private static void checkInchUnits(InterpretationDraft draft) {
    Table table = draft.table();
    boolean inches =
        table.interpretation().unit() == Unit.INCH
            || table.headings().stream()
                .map(Heading::unit)
                .anyMatch(
                    unit ->
                        WORDS.has("speed-unit.0.3048", unit) || WORDS.has("feed-unit.25.4", unit));
    for (Column column : List.of(SPEED, FEED, DEPTH, WEAR)) {
      Optional<Heading> bare =
          draft
              .heading(column)
              .filter(heading -> heading.unit().isEmpty())
              .filter(
                  heading ->
                      draft.sample(heading).stream()
                          .anyMatch(cell -> cell.text().matches("[\\d.,]+")));
      boolean fromTitle = column.units().isEmpty() && table.interpretation().unit() != Unit.NONE;
      if (inches && bare.isPresent() && !fromTitle) {
        String unit = column.units().isEmpty() ? "mm" : column.units().get(0);
        draft.note(
            Problem.warning(
                    draft.location(bare.get()),
                    "This column was read in " + unit + ", though the table has inch units.",
                    "State its unit in its heading, in brackets.")
                .coded("doubtful-unit"));
      }
    }
  }
}
