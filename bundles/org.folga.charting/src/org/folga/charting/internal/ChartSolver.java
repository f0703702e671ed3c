package org.folga.charting.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.charting.Chart;
import org.folga.charting.ChartSurface;
import org.folga.charting.Plans;
import org.folga.charting.Resultant;
import org.folga.charting.Setup;
import org.folga.charting.WorkingSize;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.Condition;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.folga.model.manufacturing.LayerKind;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.model.manufacturing.WorkingDimension;

/** Solves one plan once, and puts the chart together. */
final class ChartSolver {

  private final ProcessPlan plan;
  private final Findings findings;
  private final Network network;
  private final Map<Element, Edge> edges = new HashMap<>();
  private final Map<Element, Resultant> resultants = new HashMap<>();

  ChartSolver(ProcessPlan plan) {
    this.plan = plan;
    findings = new Findings(plan);
    if (plan.getPart() == null) {
      findings.error(plan, "It names no part.", "Choose the part that it makes.");
    }
    network = Network.read(plan, findings);
    network.edges().forEach(edge -> edges.put(edge.element(), edge));
  }

  Network network() {
    return network;
  }

  /** What has been found so far. */
  List<Problem> problems() {
    return findings.problems();
  }

  /** The chart with the planned widths, where cuts without one share what those leave. */
  Chart solve() {
    var balancer = new Balancer(network, cut -> cut.getWidth() == null);
    boolean wanting =
        Plans.cuts(plan).stream()
            .anyMatch(cut -> edges.containsKey(cut) && edges.get(cut).width().isEmpty());
    return solve(wanting ? balancer.widths(balancer.widest()) : network.plannedWidths());
  }

  /** The chart with a width for each edge. */
  Chart solve(double[] widths) {
    boolean chainsAreWhole = !findings.hasErrors();
    var solution = new Solution(network, widths, stockStep(), findings);
    var diagnosis = new Diagnosis(network, solution, findings);
    var datums = new DatumSearch(network, widths);
    diagnosis.checkPlan(chainsAreWhole);
    for (Demand demand : network.demands()) {
      Resultant result = resultant(demand, solution, Optional.empty());
      Optional<DatumSearch.Offer> offer =
          isTooWide(result) ? datums.best(demand) : Optional.empty();
      resultants.put(
          demand.element(), offer.isPresent() ? resultant(demand, solution, offer) : result);
      diagnosis.check(demand, result, offer);
    }
    return new Chart(
        plan.getId(),
        Elements.name(plan),
        plan.getPart() == null ? "" : Elements.name(plan.getPart()),
        Plans.isRadial(plan),
        network.stacking() == Stacking.RSS,
        Plans.unit(plan),
        Plans.surfaces(plan).stream()
            .map(
                surface ->
                    new ChartSurface(
                        surface.getId(),
                        Elements.name(surface),
                        surface.getMaterial(),
                        surface.isInner()))
            .toList(),
        plan.getBlank().stream().map(size -> size(size, solution)).toList(),
        plan.getOperations().stream().map(operation -> setup(operation, solution)).toList(),
        plan.getConditions().stream()
            .map(condition -> resultants.getOrDefault(condition, unread(condition)))
            .toList(),
        findings.problems(),
        findings.doubts());
  }

  /** Whether a shorter chain would help. It does not where only the mean is misplaced. */
  private static boolean isTooWide(Resultant result) {
    return result.broken()
        && (!result.required().isTwoSided()
            || result.achieved().orElseThrow().width() > result.required().width());
  }

  private double stockStep() {
    try {
      return PlanValues.length(plan.getStockStep(), "step of the stock").orElse(0);
    } catch (InputException e) {
      findings.add(plan, e);
      return 0;
    }
  }

  private Resultant resultant(Demand demand, Solution solution, Optional<DatumSearch.Offer> offer) {
    List<Surface> ends = demand.surfaces();
    return new Resultant(
        demand.element().getId(),
        demand.name(),
        demand.kind(),
        ends.size() > 1 ? id(ends.get(0)) : Optional.empty(),
        id(ends.get(ends.size() - 1)),
        demand.required(),
        demand.terms().stream()
            .map(
                term ->
                    new Resultant.Link(
                        term.edge().element().getId(), term.edge().name(), sign(term)))
            .toList(),
        solution.limits(demand, network.stacking()),
        solution.limits(demand, Stacking.WORST_CASE),
        solution.limits(demand, Stacking.RSS),
        offer.map(
            better ->
                new Resultant.DatumChange(
                    better.element().getId(),
                    Elements.name(better.element()),
                    better.datum().getId(),
                    better.width())));
  }

  /** An eccentricity has no direction, so it counts either way. */
  private static int sign(Term term) {
    return term.edge().element() instanceof Operation ? 0 : term.sign();
  }

  /** What can be shown of a condition that could not be read. */
  private static Resultant unread(Condition condition) {
    Optional<DistanceLimit> limit =
        Optional.of(condition)
            .filter(DistanceLimit.class::isInstance)
            .map(DistanceLimit.class::cast);
    return new Resultant(
        condition.getId(),
        Plans.name(condition),
        Resultant.Kind.DRAWING,
        limit.flatMap(known -> id(known.getFrom())),
        limit.flatMap(known -> id(known.getTo())),
        Limits.NONE,
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  private Setup setup(Operation operation, Solution solution) {
    Optional<WorkingSize> eccentricity =
        Optional.of(operation)
            .filter(any -> Plans.isRadial(plan) && !Plans.makesOnlyLayers(operation))
            .map(
                any ->
                    new WorkingSize(
                        operation.getId(),
                        "e" + Elements.name(operation),
                        id(operation.getLocatedOn()),
                        Optional.empty(),
                        edge(operation).map(Edge::given),
                        edge(operation).map(Edge::width).orElse(OptionalDouble.empty()),
                        true,
                        Optional.empty()));
    String note = operation.getNote();
    return new Setup(
        operation.getId(),
        Elements.name(operation),
        note == null || note.isBlank() ? kindInWords(operation) : note,
        operation.getMachine() == null ? "" : Elements.name(operation.getMachine()),
        eccentricity,
        operation.getCuts().stream().map(cut -> size(cut, solution)).toList());
  }

  private static String kindInWords(Operation operation) {
    if (Plans.makesOnlyLayers(operation)) {
      return operation.getCuts().get(0).getLayer() == LayerKind.CASE ? "case hardening" : "coating";
    }
    return operation.getKind().getLiteral().replace("second-", "second ");
  }

  private WorkingSize size(WorkingDimension size, Solution solution) {
    return new WorkingSize(
        size.getId(),
        Elements.name(size),
        Plans.isRadial(plan) || Plans.isLayer(size) ? Optional.empty() : id(size.getDatum()),
        id(size.getSurface()),
        edge(size).flatMap(solution::limits),
        edge(size).map(solution::width).orElse(Elements.optional(size.getWidth())),
        size.getMin() != null || size.getMax() != null,
        Optional.ofNullable(resultants.get(size)),
        size instanceof Cut cut ? cut.getLayer() : LayerKind.NONE);
  }

  private Optional<Edge> edge(Element element) {
    return Optional.ofNullable(edges.get(element));
  }

  private static Optional<String> id(Element element) {
    return Optional.ofNullable(element).map(Element::getId);
  }
}
