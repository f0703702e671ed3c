package org.folga.exchange.internal.plan;

import static org.folga.exchange.internal.plan.PlanColumns.ALL;
import static org.folga.exchange.internal.plan.PlanColumns.DATUM;
import static org.folga.exchange.internal.plan.PlanColumns.ECCENTRICITY;
import static org.folga.exchange.internal.plan.PlanColumns.FIXED;
import static org.folga.exchange.internal.plan.PlanColumns.KIND;
import static org.folga.exchange.internal.plan.PlanColumns.MACHINE;
import static org.folga.exchange.internal.plan.PlanColumns.MATERIAL;
import static org.folga.exchange.internal.plan.PlanColumns.OPERATION;
import static org.folga.exchange.internal.plan.PlanColumns.PLAN;
import static org.folga.exchange.internal.plan.PlanColumns.SURFACE;
import static org.folga.exchange.internal.plan.PlanColumns.TOLERANCE;
import static org.folga.exchange.internal.plan.PlanColumns.UNIT;
import static org.folga.exchange.internal.plan.PlanColumns.WORDS;

import java.util.List;
import org.folga.exchange.Column;
import org.folga.exchange.GroupRules;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableRules;

/** How the table of a process plan is found and interpreted. */
public record PlanKind() implements TableKind {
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
    TableRules.leaveOutSpareRows(
        draft,
        ALL.stream().filter(column -> !List.of(UNIT, FIXED, KIND).contains(column)).toList());
    GroupRules.splitAtCaptions(draft, caption -> WORDS.mentions("plan-caption", caption));
    GroupRules.fillDown(draft, PLAN);
    GroupRules.fillDown(draft, OPERATION, KIND, MACHINE, ECCENTRICITY);

    if (draft.has(OPERATION)
        && draft.sample(draft.heading(OPERATION).get()).stream()
            .anyMatch(cell -> RowKind.of(cell.text()) == RowKind.CYLINDER)) {
      // The cuts of a radial plan share the datum of their operation.
      GroupRules.fillDown(draft, OPERATION, DATUM);
    }
    GroupRules.keepShared(draft, SURFACE, MATERIAL);
    TableRules.applyUnitColumn(draft, UNIT);
    TableRules.dropEitherSign(draft, TOLERANCE);
    TableRules.warnOfUnknownColumns(draft, PLAN, heading -> WORDS.mentions("tooling", heading));
  }
}
