package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.core.Doubt;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.PlanCheck;
import org.folga.synthesis.Proposal;

/** Finds the process plans that may not hold the sizes which an allocation proposes. */
final class PlanDoubts {
  private PlanDoubts() {}

  /**
   * A doubt for each such plan.
   *
   * @param check without one, every plan is in doubt that must hold a size with less room
   */
  static List<Doubt> of(Study study, AllocationResult result, Optional<PlanCheck> check) {
    List<Doubt> doubts = new ArrayList<>();
    for (ProcessPlan plan : study.getPlans()) {
      List<Proposal> changed = changed(plan, result);
      if (changed.isEmpty()) {
        continue;
      }
      boolean stricter = changed.stream().anyMatch(PlanDoubts::isStricter);
      boolean inDoubt =
          check
              .map(
                  charts ->
                      (stricter || charts.holds(plan)) && !charts.holds(trial(study, plan, result)))
              .orElse(stricter);
      if (inDoubt) {
        doubts.add(
            Doubt.mayBeWorse(
                "plan-unconfirmed",
                Elements.location(plan),
                "The process plan %s is not known to hold with the proposed %s of %s."
                    .formatted(
                        Words.quote(Elements.name(plan)),
                        changed.size() == 1 ? "size" : "sizes",
                        Words.quotedList(changed.stream().map(Proposal::name).toList())),
                "After you apply the sizes, check its tolerance chart and rebalance it if it"
                    + " fails; or mark those dimensions as fixed."));
      }
    }
    return doubts;
  }

  private static List<Proposal> changed(ProcessPlan plan, AllocationResult result) {
    Set<String> ids =
        plan.getConditions().stream()
            .filter(DrawingCondition.class::isInstance)
            .flatMap(each -> Optional.ofNullable(((DrawingCondition) each).getDimension()).stream())
            .map(Dimension::getId)
            .collect(Collectors.toSet());
    return result.dimensions().stream()
        .filter(each -> ids.contains(each.id()) && !each.present().equals(Optional.of(each.size())))
        .toList();
  }

  private static boolean isStricter(Proposal proposal) {
    return proposal
        .present()
        .filter(old -> proposal.size().limits().contains(old.limits()))
        .isEmpty();
  }

  /** The plan in a copy of its study that has the proposed sizes. */
  private static ProcessPlan trial(Study study, ProcessPlan plan, AllocationResult result) {
    Study copy = EcoreUtil.copy(study);
    result.applyTo(copy);
    return (ProcessPlan) Studies.find(copy, plan.getId()).orElseThrow();
  }
}
