package org.folga.charting.internal;

import static org.folga.charting.internal.Findings.quoted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import org.folga.charting.Plans;
import org.folga.charting.Resultant;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.design.MaterialSide;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.BlankDimension;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.model.manufacturing.WorkingDimension;

/**
 * Follows a plan from the blank to the finished part, and grows its tree: each cut makes a new
 * state of a surface from the present state of its datum. A faulty cut still makes its surface,
 * joined to nothing, so that one fault gives one message.
 */
final class Route {

  /** A surface at some stage: its node and, in a radial plan, the node of its axis. */
  record State(int node, int axis) {}

  private final ProcessPlan plan;
  private final Findings findings;

  private final boolean radial;
  private final List<Surface> surfaces;
  private final Tree tree = new Tree();
  private final int rawAxis = tree.addNode();
  private final Map<Surface, State> present = new LinkedHashMap<>();
  private final Map<Operation, Map<Surface, State>> afterOperation = new HashMap<>();
  private final Map<Element, Map<Surface, Integer>> possibleDatums = new HashMap<>();
  private final List<Demand> stocks = new ArrayList<>();
  private final Layers layers = new Layers(tree);

  Route(ProcessPlan plan, Findings findings) {
    this.plan = plan;
    this.findings = findings;

    this.radial = Plans.isRadial(plan);
    this.surfaces = Plans.surfaces(plan);
    plan.getBlank().forEach(size -> attempt(size, () -> cast(size)));
    checkBlankIsWhole();
    for (Operation operation : plan.getOperations()) {
      int axis = tree.addNode();
      if (radial && !Plans.makesOnlyLayers(operation)) {
        attempt(operation, () -> centre(operation, axis));
      }
      for (Cut cut : operation.getCuts()) {
        attempt(cut, Plans.isLayer(cut) ? () -> layer(cut) : () -> cut(cut, operation, axis));
      }
      afterOperation.put(operation, new HashMap<>(present));
    }
    present.forEach((surface, state) -> layers.close(surface, state.node()));
    stocks.addAll(layers.demands());
  }

  Tree tree() {
    return tree;
  }

  /** The stock of each cut that is not made from the solid, then what is left of each layer. */
  List<Demand> stocks() {
    return stocks;
  }

  /** A surface as an operation leaves it or, for {@code null}, as the plan does. */
  Optional<State> state(Surface surface, Operation after) {
    return Optional.ofNullable(
        (after == null ? present : afterOperation.getOrDefault(after, Map.of())).get(surface));
  }

  /** The surfaces that a cut or an operation could start from, each with its node. */
  Map<Surface, Integer> possibleDatums(Element element) {
    return possibleDatums.getOrDefault(element, Map.of());
  }

  /** Refuses a surface that is missing, or that this plan cannot chart. */
  Surface require(Surface surface, String role) {
    if (surface == null) {
      throw new InputException("It names no " + role + ".", "Choose one.");
    }
    if (!surfaces.contains(surface)) {
      throw new InputException(
          "Its %s %s is not a %s of the plan's part."
              .formatted(role, quoted(surface), radial ? "cylinder" : "face"),
          "Choose another, or change the kind of that surface.");
    }
    return surface;
  }

  /** +1 if the second surface lies to the right of the first, else -1. */
  static int direction(Surface from, Surface to) {
    if (from.getLocation() == to.getLocation()) {
      throw new InputException(
          "Surfaces %s and %s have the same location, so their order is unknown."
              .formatted(quoted(from), quoted(to)),
          "Move one of them.");
    }
    return to.getLocation() > from.getLocation() ? 1 : -1;
  }

  /** +1 if cutting moves a surface to the right, else -1. */
  static int intoMaterial(Surface surface) {
    if (surface.getMaterial() == MaterialSide.UNSTATED) {
      throw new InputException(
          "Stock is removed from surface %s, but the side of its material is not stated."
              .formatted(quoted(surface)),
          "State it: left or right.");
    }
    return surface.getMaterial() == MaterialSide.RIGHT ? 1 : -1;
  }

  private void attempt(Element element, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      findings.add(element, e);
    }
  }

  private State raw(Surface surface) {
    return present.computeIfAbsent(surface, absent -> new State(tree.addNode(), rawAxis));
  }

  private void cast(BlankDimension size) {
    Surface surface = require(size.getSurface(), "surface");
    int to = raw(surface).node();
    int from = radial ? rawAxis : raw(require(size.getDatum(), "datum")).node();
    if (tree.path(from, to).isPresent()) {
      throw new InputException(
          "The blank's other dimensions already fix this one.", "Remove one of them.");
    }
    join(size, from, to, radial ? 1 : direction(size.getDatum(), surface));
  }

  private void checkBlankIsWhole() {
    if (present.isEmpty() || findings.hasErrors()) {
      return;
    }
    Surface first = present.keySet().iterator().next();
    present.keySet().stream()
        .filter(other -> tree.path(raw(first).node(), raw(other).node()).isEmpty())
        .findFirst()
        .ifPresent(
            other ->
                findings.error(
                    plan,
                    "Nothing on the blank ties surface %s to surface %s."
                        .formatted(quoted(other), quoted(first)),
                    "Add a dimension of the blank between them."));
  }

  private void centre(Operation operation, int axis) {
    possibleDatums.put(operation, nodesBeside(operation.getCuts(), State::axis));
    Surface locator = operation.getLocatedOn();
    int from = locator == null ? rawAxis : made(require(locator, "locating surface")).axis();
    double offset = PlanValues.length(operation.getEccentricity(), "eccentricity").orElse(0);
    String name = "e" + Elements.name(operation);
    tree.add(
        new Edge(
            tree.edges().size(),
            operation,
            name,
            from,
            axis,
            1,
            OptionalDouble.of(2 * offset),
            Limits.around(0, offset)));
  }

  private void layer(Cut layer) {
    Surface surface = require(layer.getSurface(), "surface");
    State before = present.get(surface);
    if (before == null) {
      throw new InputException(
          "Surface %s is not yet made, so it can take no layer.".formatted(quoted(surface)),
          "Cut it earlier, or dimension it on the blank.");
    }
    int after = tree.addNode(); // Joined to nothing, if the layer is faulty.
    try {
      after = layers.make(layer, before.node());
    } finally {
      present.put(surface, new State(after, before.axis()));
    }
  }

  private void cut(Cut cut, Operation operation, int axis) {
    Surface surface = require(cut.getSurface(), "surface");
    Surface datum = cut.getDatum();
    if (!radial && present.isEmpty() && datum != null) {
      raw(datum); // Without a blank, the first datum is all that is known of it.
    }
    possibleDatums.put(cut, nodesBeside(List.of(cut), State::node));
    State before = present.get(surface);
    var after = new State(tree.addNode(), axis);
    try {
      PlanValues.check(cut);
      if (radial) {
        join(cut, axis, after.node(), 1);
      } else {
        int from = made(require(datum, "datum")).node();
        join(
            cut,
            from,
            after.node(),
            datum == surface ? intoMaterial(surface) : direction(datum, surface));
      }
    } finally {
      present.put(surface, after);
    }
    if (before != null) {
      stocks.add(stock(cut, operation, before.node(), after.node()));
    } else if (cut.getLeastStock() != null || cut.getGreatestStock() != null) {
      findings.warning(
          cut,
          "Surface %s is cut from the solid, so the limit on its stock does not apply."
              .formatted(quoted(surface)),
          "Dimension that surface on the blank, or remove the limit.");
    }
  }

  /** A node of each present surface that some cuts leave alone. */
  private Map<Surface, Integer> nodesBeside(List<Cut> cuts, ToIntFunction<State> node) {
    Map<Surface, Integer> nodes = new LinkedHashMap<>();
    present.forEach((surface, state) -> nodes.put(surface, node.applyAsInt(state)));
    cuts.forEach(cut -> nodes.remove(cut.getSurface()));
    return nodes;
  }

  private State made(Surface datum) {
    State state = present.get(datum);
    if (state != null) {
      return state;
    }
    Optional<Cut> maker =
        Plans.cuts(plan).stream().filter(cut -> cut.getSurface() == datum).findFirst();
    throw new InputException(
        "Its datum %s is not yet made: %s."
            .formatted(
                quoted(datum),
                maker
                    .map(cut -> "it first appears with cut " + quoted(cut))
                    .orElse("it is neither on the blank nor ever cut")),
        "Work from another surface, cut that one earlier, or dimension it on the blank.");
  }

  private void join(WorkingDimension size, int from, int to, int sign) {
    tree.add(
        new Edge(
            tree.edges().size(),
            size,
            Elements.name(size),
            from,
            to,
            sign,
            PlanValues.width(size),
            PlanValues.given(size)));
  }

  private Demand stock(Cut cut, Operation operation, int before, int after) {
    boolean rightwards = intoMaterial(cut.getSurface()) > 0;
    int from = rightwards ? before : after;
    int to = rightwards ? after : before;
    Optional<List<Term>> path = tree.path(from, to);
    double usual = LeastStock.of(operation.getKind(), radial, path.map(List::size).orElse(0));
    double least =
        cut.getLeastStock() != null
            ? cut.getLeastStock()
            : Unit.MILLIMETRE.convert(usual, Plans.unit(plan));
    if (cut.getGreatestStock() != null && cut.getGreatestStock() < least) {
      throw new InputException(
          "The greatest stock is below the least, %s.".formatted(findings.length(least)),
          "Correct one of them.");
    }
    return new Demand(
        cut,
        Elements.name(cut),
        Resultant.Kind.STOCK,
        List.of(cut.getSurface(), cut.getSurface()),
        from,
        to,
        Limits.of(least, cut.getGreatestStock()),
        path);
  }
}
