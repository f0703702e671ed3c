package org.folga.synthesis;

import org.folga.model.manufacturing.ProcessPlan;

/** The service by which an allocation learns whether a process plan can hold the new sizes. */
public interface PlanCheck {
  /** Whether the tolerance chart of a plan is complete and holds. The plan is not changed. */
  boolean holds(ProcessPlan plan);
}
