package org.folga.charting.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.folga.charting.Balance;
import org.folga.charting.Chart;
import org.folga.charting.Charting;
import org.folga.charting.Plans;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.synthesis.Costing;
import org.folga.synthesis.ProcessCurve;
import org.folga.synthesis.ToleranceAllocation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Solves and balances plans, and lists their problems for a whole study. */
@Component
public final class Planner implements Charting, StudyCheck {

  private final ToleranceAllocation allocation;

  /** A planner that knows the cost models of a service for allocation. */
  @Activate
  public Planner(@Reference ToleranceAllocation allocation) {
    this.allocation = allocation;
  }

  @Override
  public Chart solve(ProcessPlan plan) {
    return new ChartSolver(plan).solve();
  }

  @Override
  public Balance balance(ProcessPlan plan, Balance.Goal goal) {
    var solver = new ChartSolver(plan);
    Network network = solver.network();
    refuse(solver.problems());
    boolean byCost = goal == Balance.Goal.LEAST_COST;
    var cheapest = new CheapestSharing(network.edges(), curves(network, byCost));
    var balancer =
        new Balancer(network, cut -> !cut.isFixed() && (!byCost || cut.getCost() != null));
    double[] widths =
        InputException.located(
            Elements.location(plan), () -> balancer.widths(byCost ? cheapest : balancer.widest()));
    Chart chart = solver.solve(widths);
    refuse(chart.problems());
    List<Balance.Change> changes = new ArrayList<>();
    for (Edge edge : network.edges()) {
      if (widths[edge.index()] != edge.width().orElse(0)) {
        changes.add(
            new Balance.Change(
                edge.element().getId(), edge.name(), edge.width(), widths[edge.index()]));
      }
    }
    return new Balance(
        changes, chart, cheapest.cost(network.plannedWidths()), cheapest.cost(widths));
  }

  @Override
  public List<Problem> check(Study study) {
    return study.getPlans().stream().flatMap(plan -> solve(plan).problems().stream()).toList();
  }

  private Map<Edge, ProcessCurve> curves(Network network, boolean needed) {
    Map<Edge, ProcessCurve> curves = new HashMap<>();
    for (Edge edge : network.edges()) {
      if (edge.element() instanceof Cut cut && cut.getCost() != null && !Plans.isLayer(cut)) {
        curves.put(
            edge,
            InputException.located(
                Elements.location(cut),
                () -> Costing.of(cut.getCost(), allocation.costModels()).curve()));
      } else if (needed && edge.element() instanceof Cut cut && edge.width().isEmpty()) {
        throw new InputException(
            Elements.location(cut),
            "It has neither a tolerance nor a cost.",
            "Give it one of them.");
      }
    }
    if (needed && curves.isEmpty()) {
      throw new InputException(
          Elements.location(network.plan()),
          "No cut has a cost.",
          "Give the cuts a cost such as 2/T, or balance for the widest tolerances.");
    }
    return curves;
  }

  private static void refuse(List<Problem> problems) {
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }
}
