package org.folga.exchange.internal.selection;

import static org.folga.exchange.internal.selection.OptionColumns.ALL;
import static org.folga.exchange.internal.selection.OptionColumns.COST;
import static org.folga.exchange.internal.selection.OptionColumns.DIMENSION;
import static org.folga.exchange.internal.selection.OptionColumns.DIRECTION;
import static org.folga.exchange.internal.selection.OptionColumns.HOLDS;
import static org.folga.exchange.internal.selection.OptionColumns.LIMIT;
import static org.folga.exchange.internal.selection.OptionColumns.MACHINE;
import static org.folga.exchange.internal.selection.OptionColumns.NOMINAL;
import static org.folga.exchange.internal.selection.OptionColumns.PART;
import static org.folga.exchange.internal.selection.OptionColumns.SETUP;
import static org.folga.exchange.internal.selection.OptionColumns.SETUP_COST;
import static org.folga.exchange.internal.selection.OptionColumns.SETUP_TIME;
import static org.folga.exchange.internal.selection.OptionColumns.STACK;
import static org.folga.exchange.internal.selection.OptionColumns.TIME;
import static org.folga.exchange.internal.selection.OptionColumns.UNCERTAINTY;
import static org.folga.exchange.internal.selection.OptionColumns.UNIT;
import static org.folga.exchange.internal.selection.OptionColumns.WORDS;

import java.util.List;
import org.folga.exchange.Column;
import org.folga.exchange.GroupRules;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableRules;

/** How a table of machine options is found and interpreted. */
public record OptionKind() implements TableKind {
  @Override
  public List<Column> columns() {
    return ALL;
  }

  @Override
  public void interpret(InterpretationDraft draft) {
    List.of(TIME, SETUP_TIME, SETUP)
        .forEach(column -> TableRules.findTrailingUnit(draft, column, TIME::hasUnit));
    TableRules.leaveOutSpareRows(
        draft, List.of(DIMENSION, MACHINE, COST, TIME, HOLDS, UNCERTAINTY, LIMIT));
    GroupRules.splitAtCaptions(draft, caption -> WORDS.mentions("stack", caption));
    GroupRules.fillDown(draft, STACK);
    GroupRules.fillDown(draft, DIMENSION, LIMIT, NOMINAL, DIRECTION, PART);
    TableRules.applyUnitColumn(draft, UNIT);
    List.of(HOLDS, UNCERTAINTY, LIMIT).forEach(column -> TableRules.dropEitherSign(draft, column));
    GroupRules.keepShared(draft, MACHINE, SETUP, SETUP_COST, SETUP_TIME);
    TableRules.warnOfUnknownColumns(draft, STACK, heading -> WORDS.has("machine.vague", heading));
  }
}
