package org.folga.report.internal.machining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.core.Doubt;
import org.folga.core.Problem;
import org.folga.machining.Comparison;
import org.folga.machining.CuttingData;
import org.folga.machining.Effort;
import org.folga.machining.Expense;
import org.folga.machining.Limit;
import org.folga.machining.Removal;
import org.folga.machining.Shaft;
import org.folga.machining.TurningPlan;
import org.folga.model.Elements;
import org.folga.model.manufacturing.TurningJob;
import org.folga.report.Data;

/** The JSON of a job on one lathe. */
public final class TurningData {

  private TurningData() {}

  /**
   * One item of the key {@code turning}. Without a plan its figures are null and its lists empty.
   */
  public static Data of(TurningJob job, Comparison comparison, Comparison.Entry entry) {
    Optional<TurningPlan> plan = entry.plan();
    return new Data()
        .put("machine", entry.name())
        .put("job", Elements.name(job))
        .put("objective", comparison.leastTime() ? "time" : "cost")
        .put("status", status(entry))
        .put("best", comparison.best().filter(best -> best == entry).isPresent())
        .put("cost", plan.map(found -> found.effort().cost()))
        .put("time", plan.map(found -> found.effort().time()))
        .put(
            "accuracy",
            Stream.concat(entry.shortfalls().stream(), entry.doubts().stream().map(Doubt::warning))
                .map(
                    problem ->
                        new Data().put("code", problem.code()).put("message", problem.advice()))
                .toList())
        .put("batch", comparison.batch().pieces())
        .put("batchTime", plan.map(TurningPlan::batchTime))
        .put("deadline", comparison.batch().deadline())
        .put("breakdown", plan.map(found -> breakdown(found.expenses())).orElse(List.of()))
        .put("steps", plan.map(found -> steps(job, comparison.shaft(), found)).orElse(List.of()))
        .put(
            "operations",
            plan.stream()
                .flatMap(found -> found.operations().stream())
                .map(data -> operation(comparison.shaft(), data))
                .toList())
        .put(
            "obstacles",
            entry.obstacles().stream()
                .map(
                    obstacle ->
                        new Data()
                            .put("operation", obstacle.removal().name())
                            .put("limit", obstacle.limit().label())
                            .put("message", obstacle.message()))
                .toList());
  }

  private static String status(Comparison.Entry entry) {
    if (!entry.shortfalls().isEmpty()) {
      return "infeasible";
    }
    if (entry.succeeds() && !entry.doubts().isEmpty()) {
      return "undecided";
    }
    if (entry.succeeds()) {
      return entry.plan().orElseThrow().costGap() > 0 ? "feasible" : "optimal";
    }
    if (entry.plan().isPresent()) {
      return "late";
    }
    return entry.problems().stream().anyMatch(Problem::isError) ? "invalid" : "infeasible";
  }

  private static List<Data> breakdown(Map<Expense, Effort> expenses) {
    return expenses.entrySet().stream()
        .map(
            item ->
                new Data()
                    .put("item", item.getKey().label().toLowerCase(Locale.ROOT))
                    .put("cost", item.getValue().cost())
                    .put("time", item.getValue().time()))
        .toList();
  }

  private static List<Data> steps(TurningJob job, Shaft shaft, TurningPlan plan) {
    return IntStream.range(0, shaft.steps().size())
        .mapToObj(
            i ->
                new Data()
                    .put("name", shaft.steps().get(i).name())
                    .put("diameter", Elements.name(job.getSteps().get(i).getDiameter()))
                    .put("length", Elements.name(job.getSteps().get(i).getLength()))
                    .put("cost", plan.effort(i).cost())
                    .put("time", plan.effort(i).time()))
        .toList();
  }

  private static Data operation(Shaft shaft, CuttingData data) {
    Removal removal = data.removal();
    CuttingData.Binding binding = data.binding();
    return new Data()
        .put("name", removal.name())
        .put("kind", removal.kind().name().toLowerCase(Locale.ROOT))
        .put("step", shaft.steps().get(removal.step()).name())
        .put("tool", data.cutter().name())
        .put("fromDiameter", removal.outer())
        .put("toDiameter", removal.inner())
        .put("travel", removal.travel())
        .put("passes", data.passes().size())
        .put("depth", data.depth())
        .put("feed", data.feed())
        .put("speed", data.speed())
        .put("rpm", data.rpm())
        .put("passRpm", data.passes().stream().map(CuttingData.Pass::rpm).toList())
        .put("toolLife", data.toolLife())
        .put("lifeCapped", data.isLifeCapped())
        .put("cost", data.effort().cost())
        .put("time", data.cuttingTime())
        .put("totalTime", data.effort().time())
        .put("force", data.force())
        .put("power", data.power())
        .put("flankWear", data.flankWear())
        .put("leastCostSpeed", data.speeds().leastCost())
        .put("leastTimeSpeed", data.speeds().leastTime())
        .put("limitedBy", Optional.of(binding.describe()).filter(text -> !text.isEmpty()))
        .put(
            "limits",
            new Data()
                .put("speed", binding.speed().map(Limit::label))
                .put("passes", binding.passes().map(Limit::label))
                .put("feed", binding.feed().map(Limit::label)))
        .put("breakdown", breakdown(data.expenses()));
  }
}
