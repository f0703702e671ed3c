package org.folga.synthesis;

import static org.folga.model.design.StackBasis.WORST_CASE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.Doubt;
import org.folga.core.Progress;
import org.folga.model.design.Dimension;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.ProcessPlan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An allocation does not pass over a process plan that must hold its sizes. */
class PlanDoubtsTest {
  private final Designs design = new Designs().by("equal", WORST_CASE);
  private final Dimension body = design.dimension("body", "20 ±0.1");

  @BeforeEach
  void planTheBody() {
    design.dimension("gear", "19 ±0.1");
    DrawingCondition condition = ManufacturingFactory.eINSTANCE.createDrawingCondition();
    condition.setDimension(body);
    ProcessPlan plan = ManufacturingFactory.eINSTANCE.createProcessPlan();
    plan.setName("milling");
    plan.getConditions().add(condition);
    design.study.getPlans().add(plan);
  }

  @Test
  void narrowerSizeIsInDoubtIfNothingChecksThePlan() {
    design.chain("body - gear", 0.9, 1.1);
    Doubt doubt = design.allocate().doubts().get(0);
    assertEquals("plan-unconfirmed", doubt.code());
    assertTrue(doubt.cause().contains("\"milling\""), doubt.cause());
    body.setFixed(true);
    design.study.getChains().get(0).setMax(1.2);
    assertEquals(List.of(), design.allocate().doubts());
  }

  @Test
  void widerSizeIsNotInDoubtEvenIfThePlanAlreadyFails() {
    design.chain("body - gear", 0.6, 1.4);
    assertEquals(List.of(), design.allocate().doubts());
    assertEquals(List.of(), doubtsIfThePlanNeeds(0.3));
  }

  @Test
  void movedSizeIsInDoubtThoughItIsWider() {
    design.chain("body - gear", 1.6, 2.4);
    design.request.getBalancing().add(body);
    assertEquals(1, design.allocate().doubts().size());
  }

  @Test
  void checkJudgesThePlanWithTheProposedSizes() {
    design.chain("body - gear", 0.9, 1.1);
    assertEquals(List.of(), doubtsIfThePlanNeeds(0.04));
    assertEquals(1, doubtsIfThePlanNeeds(0.06).size());
    assertEquals(0.1, body.getUpper(), "the study stays as it is");
  }

  private List<Doubt> doubtsIfThePlanNeeds(double upper) {
    PlanCheck check =
        plan -> ((DrawingCondition) plan.getConditions().get(0)).getDimension().getUpper() >= upper;
    return ToleranceAllocation.standard(check)
        .allocate(
            design.request, AnalysisOptions.ANALYTIC, ToleranceAllocation.TIME_LIMIT, Progress.NONE)
        .doubts();
  }
}
