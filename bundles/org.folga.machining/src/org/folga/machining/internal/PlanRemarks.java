package org.folga.machining.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.machining.Cutter;
import org.folga.machining.CuttingData;
import org.folga.machining.TurningPlan;

/** What the reader of a plan should know about the laws on which it rests. */
final class PlanRemarks {

  private PlanRemarks() {}

  static List<Problem> of(TurningPlan plan, Location lathe) {
    List<Problem> remarks = new ArrayList<>();
    List<String> slow =
        plan.operations().stream()
            .filter(CuttingData::isLifeCapped)
            .map(data -> data.removal().name())
            .toList();
    if (!slow.isEmpty()) {
      remarks.add(
          Problem.warning(
              lathe,
              "It cannot cut fast enough for the range in which tool life is known: "
                  + Words.list(slow)
                  + ". The longest known life is counted, and no more.",
              "Watch for a built-up edge, or add trials at lower speeds."));
    }
    plan.operations().stream()
        .filter(PlanRemarks::outwearsTolerance)
        .min(Comparator.comparingDouble(CuttingData::flankWear))
        .ifPresent(
            data ->
                remarks.add(
                    Problem.note(
                        lathe,
                        "The tolerance of Ø%s allows a flank wear of %s mm, but the law of %s has no term for wear and gives the life of a fully worn edge. Correct the tool offset as the edge wears."
                            .formatted(
                                Numbers.significant(data.removal().inner(), 6),
                                Numbers.significant(data.flankWear(), 2),
                                Words.quote(data.cutter().name())))));
    if (plan.costGap() > 0) {
      remarks.add(
          Problem.note(
              lathe,
              "The search within the deadline was cut short. A plan may exist that is cheaper by up to %s a piece."
                  .formatted(Numbers.significant(plan.costGap(), 2))));
    }
    return remarks;
  }

  private static boolean outwearsTolerance(CuttingData data) {
    Cutter cutter = data.cutter();
    Limits measured = cutter.law().validity().wear();
    return cutter.law().wearExponent() == 0
        && cutter.edge().wearFor(data.removal().width())
            < (measured.hasMax() ? measured.max() : cutter.wear().finishing());
  }
}
