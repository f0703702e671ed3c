package org.folga.ui.charting.internal;

import java.util.ArrayList;
import java.util.List;
import org.folga.charting.Plans;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.PlanReader;
import org.folga.exchange.TableKind;
import org.folga.exchange.TableSource;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.ui.TableReader;

/** Imports each table of cuts as a new part with its plan. */
final class PlanImport implements TableReader {

  @Override
  public String title() {
    return "Process Plan";
  }

  @Override
  public List<Column> columns() {
    return PlanReader.columns();
  }

  @Override
  public TableKind kind() {
    return PlanReader.kind();
  }

  @Override
  public Imported read(TableSource source, Study study) {
    PlanReader.Result read = PlanReader.read(source);
    List<ProcessPlan> plans = List.copyOf(read.study().getPlans());
    plans.forEach(plan -> requireUnitOf(study, plan));
    List<Problem> notes = new ArrayList<>(read.notes());
    notes.addAll(TableReader.merge(read.study(), study));
    int cuts = plans.stream().mapToInt(plan -> Plans.cuts(plan).size()).sum();
    int conditions = plans.stream().mapToInt(plan -> plan.getConditions().size()).sum();
    return new Imported(
        plans.get(0),
        Words.count(cuts, "cut")
            + " and "
            + Words.count(conditions, "condition")
            + (plans.size() > 1 ? " of " + Words.count(plans.size(), "plan") : ""),
        notes);
  }

  private static void requireUnitOf(Study study, ProcessPlan plan) {
    Unit own = Plans.unit(plan);
    Unit wanted = Elements.unit(study.getUnit()).or(Unit.MILLIMETRE);
    if (own != Unit.NONE && own != wanted && !study.eContents().isEmpty()) {
      throw new InputException(
          "The table is in "
              + own.symbol()
              + ", and a plan takes the unit of its study, "
              + wanted.symbol()
              + ".",
          "Import it into a new study.");
    }
  }
}
