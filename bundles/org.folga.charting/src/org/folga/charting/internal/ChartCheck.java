package org.folga.charting.internal;

import org.folga.model.manufacturing.ProcessPlan;
import org.folga.synthesis.PlanCheck;
import org.osgi.service.component.annotations.Component;

/**
 * Tells an allocation whether a chart holds. It is apart from the {@link Planner}, which needs the
 * allocation service itself.
 */
@Component
public final class ChartCheck implements PlanCheck {
  @Override
  public boolean holds(ProcessPlan plan) {
    return new ChartSolver(plan).solve().holds();
  }
}
