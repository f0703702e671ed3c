package org.folga.charting.internal;

import static org.folga.charting.internal.Findings.quoted;

import java.util.List;
import org.folga.charting.Plans;
import org.folga.charting.Resultant.Kind;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.DimensionKind;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.Condition;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.EccentricityLimit;
import org.folga.model.manufacturing.MethodDimension;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.OperationKind;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.standards.Tolerances;

/** Finds the nodes and the chain of each condition of a plan. */
record ConditionReader(ProcessPlan plan, Route route, Findings findings) {

  /**
   * What a condition demands.
   *
   * @throws InputException if it is incomplete or makes no sense in this plan
   */
  Demand read(Condition condition) {
    if (condition instanceof DrawingCondition drawn) {
      return dimension(drawn);
    }
    return condition instanceof DistanceLimit limit
        ? distance(limit)
        : eccentricity((EccentricityLimit) condition);
  }

  private Demand dimension(DrawingCondition condition) {
    Dimension dimension = condition.getDimension();
    if (dimension == null) {
      throw new InputException(
          "It refers to no dimension of the drawing.", "Choose one, or remove the condition.");
    }
    Limits limits = limits(dimension);
    Surface to = route.require(dimension.getTo(), "surface");
    Route.State end = state(condition, to, null);
    if (Plans.isRadial(plan) && Plans.isFromAxis(dimension)) {
      return demand(condition, Kind.DRAWING, List.of(to), end.axis(), end.node(), limits);
    }
    Surface from = route.require(dimension.getFrom(), "first surface");
    if (from == to) {
      throw new InputException(
          "Both ends of dimension %s are surface %s.".formatted(quoted(dimension), quoted(to)),
          "For a case depth or a coating, give these limits to the step that makes the layer. For"
              + " the layer that is ground off, use a method dimension.");
    }
    if (Route.direction(from, to) * limits.middle() < 0) {
      throw new InputException(
          "Dimension %s puts %s and %s in the opposite order to their locations."
              .formatted(quoted(dimension), quoted(from), quoted(to)),
          "Swap its two surfaces, or move one of them.");
    }
    return demand(
        condition,
        Kind.DRAWING,
        List.of(from, to),
        state(condition, from, null).node(),
        end.node(),
        limits);
  }

  private Limits limits(Dimension dimension) {
    Limits own =
        Tolerances.size(dimension)
            .orElseThrow(
                () ->
                    new InputException(
                        "Dimension %s has no tolerance.".formatted(quoted(dimension)),
                        "Give it one."))
            .limits();
    double share = dimension.getKind() == DimensionKind.DIAMETER ? 0.5 : 1;
    double factor =
        share * Elements.unit(dimension).convert(1, Plans.unit(plan).or(Unit.MILLIMETRE));
    var limits = new Limits(Stacking.clean(own.min() * factor), Stacking.clean(own.max() * factor));
    PlanValues.length(Math.abs(limits.middle()) + limits.width(), "size");
    return limits;
  }

  private Demand distance(DistanceLimit condition) {
    Limits limits = PlanValues.limits(condition.getMin(), condition.getMax());
    if (!limits.isStated()) {
      throw new InputException("It has no limit.", "Give a least or a greatest distance.");
    }
    Surface from = route.require(condition.getFrom(), "first surface");
    Surface to = route.require(condition.getTo(), "second surface");
    MethodDimension method = condition instanceof MethodDimension staged ? staged : null;
    if (method != null
        && from == to
        && method.getFromAfter() == null
        && method.getToAfter() == null) {
      return layerRemoved(method, limits);
    }
    int first = state(condition, from, method == null ? null : method.getFromAfter()).node();
    int second = state(condition, to, method == null ? null : method.getToAfter()).node();
    if (first == second) {
      throw new InputException(
          "Both its ends are the same surface at the same stage.",
          "Choose another surface or stage.");
    }
    // Nodes are numbered in the order in which they are made.
    int direction =
        from == to
            ? Route.intoMaterial(from) * Integer.signum(second - first)
            : Route.direction(from, to);
    Kind kind = method == null ? Kind.DRAWING : Kind.METHOD;
    return direction > 0
        ? demand(condition, kind, List.of(from, to), first, second, limits)
        : demand(condition, kind, List.of(to, from), second, first, limits);
  }

  /** A method dimension from a surface to itself, with no stages: what its last cut removes. */
  private Demand layerRemoved(MethodDimension method, Limits limits) {
    Surface surface = method.getTo();
    List<Demand> stocks =
        route.stocks().stream()
            .filter(stock -> stock.isStock() && stock.surfaces().contains(surface))
            .toList();
    if (stocks.isEmpty()) {
      throw new InputException(
          "Both its ends are surface %s, from which no cut removes a layer."
              .formatted(quoted(surface)),
          "Choose another surface, or add the cut.");
    }
    if (stocks.stream().filter(stock -> isGround((Cut) stock.element())).count() > 1) {
      throw new InputException(
          "Surface %s is ground more than once, so it is unclear where the layer starts."
              .formatted(quoted(surface)),
          "Name the operation after which it starts: \"From after\", or the column \"after\" of a"
              + " table.");
    }
    Demand last = stocks.get(stocks.size() - 1);
    findings.note(
        method,
        "It limits the layer that cut %s removes from %s."
            .formatted(quoted(last.element()), quoted(surface)));
    return demand(method, Kind.METHOD, List.of(surface, surface), last.from(), last.to(), limits);
  }

  private static boolean isGround(Cut cut) {
    OperationKind kind = ((Operation) cut.eContainer()).getKind();
    return kind == OperationKind.GRINDING || kind == OperationKind.SECOND_GRINDING;
  }

  private Demand eccentricity(EccentricityLimit condition) {
    if (!Plans.isRadial(plan)) {
      throw new InputException(
          "An axial plan has no eccentricities.", "Move the condition to a radial plan.");
    }
    Surface from = route.require(condition.getFrom(), "first surface");
    Surface to = route.require(condition.getTo(), "second surface");
    Limits limits =
        Limits.around(0, PlanValues.length(condition.getMax(), "greatest offset").orElseThrow());
    return demand(
        condition,
        Kind.ECCENTRICITY,
        List.of(from, to),
        state(condition, from, null).axis(),
        state(condition, to, null).axis(),
        limits);
  }

  /** The state of a surface or, if it has none, a stand-in that is joined to nothing. */
  private Route.State state(Condition condition, Surface surface, Operation after) {
    return route
        .state(surface, after)
        .orElseGet(
            () -> {
              String when =
                  after == null ? "never cut" : "not cut by the end of operation " + quoted(after);
              findings.error(
                  condition,
                  "Surface %s is %s, and is not on the blank.".formatted(quoted(surface), when),
                  "Add a cut that makes it.");
              return new Route.State(route.tree().addNode(), route.tree().addNode());
            });
  }

  private Demand demand(
      Condition condition, Kind kind, List<Surface> surfaces, int from, int to, Limits limits) {
    return new Demand(
        condition,
        Plans.name(condition),
        kind,
        surfaces,
        from,
        to,
        limits,
        route.tree().path(from, to));
  }
}
