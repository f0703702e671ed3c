package org.folga.charting.internal;

import static org.folga.charting.internal.Findings.quoted;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.folga.charting.Plans;
import org.folga.charting.Resultant;
import org.folga.core.Limits;
import org.folga.core.Words;
import org.folga.model.design.Dimension;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.Condition;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.model.manufacturing.WorkingDimension;

/** Says in a planner's words what is wrong with a solved plan. */
record Diagnosis(Network network, Solution solution, Findings findings) {

  /** Checks the surfaces and the working dimensions. */
  void checkPlan(boolean chainsAreWhole) {
    ProcessPlan plan = network.plan();
    for (Surface surface : Plans.surfaces(plan)) {
      boolean needed =
          network.demands().stream().anyMatch(demand -> demand.surfaces().contains(surface));
      if (network.route().state(surface, null).isEmpty() && !needed) {
        findings.warning(
            surface, "It is never cut, and is not on the blank.", "Add a cut that makes it.");
      } else if (needed
          && network.route().state(surface, null).isPresent()
          && Plans.cuts(plan).stream().noneMatch(cut -> cut.getSurface() == surface)) {
        findings.note(surface, "It is never cut, so its conditions rest on the blank.");
      }
    }
    List<Dimension> uncharted = Plans.unchartedDimensions(plan);
    if (!uncharted.isEmpty()) {
      findings.doubt(
          "not-charted",
          plan,
          (uncharted.size() == 1
                  ? "Dimension %s of the drawing is not among its conditions."
                  : "Dimensions %s of the drawing are not among its conditions.")
              .formatted(Words.list(uncharted.stream().map(Findings::quoted).toList())),
          uncharted.size() == 1
              ? "Add it, or it is not checked."
              : "Add them, or they are not checked.");
    }
    checkEccentricities();
    for (Edge edge : network.edges()) {
      if (edge.element() instanceof WorkingDimension size) {
        checkSize(edge, size, chainsAreWhole);
      }
    }
  }

  /** Explains a resultant that is not met, and notes a change of datum behind a condition. */
  void check(Demand demand, Resultant result, Optional<DatumSearch.Offer> offer) {
    if (result.broken()) {
      Limits achieved = result.achieved().orElseThrow();
      if (demand.isStock()) {
        explainStock(demand, result, achieved, offer);
      } else {
        explainCondition(demand, result, achieved, offer);
      }
    } else if (result.met()
        && demand.isCentred()
        && demand.terms().stream().anyMatch(term -> !term.edge().given().isStated())) {
      double shift = result.achieved().orElseThrow().middle() - demand.required().middle();
      if (Math.abs(shift) > 10 * Stacking.NOISE) {
        findings.note(
            demand.element(),
            "It lies %s off the middle of its limits, to make room for another demand."
                .formatted(findings.length(Math.abs(shift))));
      }
    }
    if (demand.element() instanceof Condition condition && demand.kind() != Resultant.Kind.METHOD) {
      compareDatums(condition, demand, result);
    }
  }

  /**
   * An eccentricity that is not stated counts as 0, which matters where a chain runs through it.
   */
  private void checkEccentricities() {
    List<String> unstated =
        network.chained().stream()
            .flatMap(demand -> demand.terms().stream())
            .map(Term::edge)
            .distinct()
            .sorted(Comparator.comparingInt(Edge::index))
            .filter(
                edge ->
                    edge.element() instanceof Operation setup && setup.getEccentricity() == null)
            .map(edge -> quoted(edge.element()))
            .toList();
    if (!unstated.isEmpty()) {
      findings.doubt(
          "no-eccentricity",
          network.plan(),
          "No eccentricity is stated for %s %s, so 0 is taken."
              .formatted(unstated.size() == 1 ? "operation" : "operations", Words.list(unstated)),
          "Give how far the axis of each may lie from the one that centres it; 0 if the part stays"
              + " clamped.");
    }
  }

  private void checkSize(Edge edge, WorkingDimension size, boolean chainsAreWhole) {
    if (solution.isFree(edge) && chainsAreWhole) {
      findings.error(
          size,
          "This dimension is left free: no condition or stock fixes it.",
          "Add a condition that depends on it, or give its limits.");
    }
    solution
        .limits(edge)
        .map(limits -> limits.hasMax() ? limits.max() : limits.min())
        .filter(reach -> reach < -Stacking.NOISE)
        .ifPresent(
            reach ->
                findings.doubt(
                    "negative-size",
                    size,
                    "Dimension %s comes out negative, at %s."
                        .formatted(quoted(size), findings.length(reach)),
                    "Check the order of the surfaces and the sides of their material."));
    if (size instanceof Cut cut
        && solution.width(edge).orElse(Double.POSITIVE_INFINITY)
            < Balancer.leastWidth(cut) - Stacking.NOISE) {
      findings.doubt(
          "narrower-than-machine",
          cut,
          "For cut %s, the tolerance of %s is narrower than the %s that can be held."
              .formatted(
                  quoted(cut),
                  findings.length(solution.width(edge).orElseThrow()),
                  findings.length(Balancer.leastWidth(cut))),
          "Widen it, or choose a more precise machine.");
    }
  }

  private void explainStock(
      Demand demand, Resultant result, Limits achieved, Optional<DatumSearch.Offer> offer) {
    Limits required = demand.required();
    String cure = cure(offer, "Leave more on the blank or the earlier cut, or tighten the chain.");
    if (achieved.min() < required.min() - Stacking.NOISE) {
      findings.warning(
          demand.element(),
          "The cut may not clean up: its stock, %s, can fall to %s, which is %s short of the least."
              .formatted(
                  result.formula(),
                  findings.length(achieved.min()),
                  findings.length(required.min() - achieved.min())),
          cure);
    } else {
      findings.warning(
          demand.element(),
          "The cut may be too heavy: its stock, %s, can reach %s, which is %s over the greatest."
              .formatted(
                  result.formula(),
                  findings.length(achieved.max()),
                  findings.length(achieved.max() - required.max())),
          cure(offer, "Tighten the chain, or add a cut before it."));
    }
  }

  private void explainCondition(
      Demand demand, Resultant result, Limits achieved, Optional<DatumSearch.Offer> offer) {
    Limits required = demand.required();
    if (achieved.width() > required.width() + Stacking.NOISE) {
      findings.warning(
          demand.element(),
          "It cannot be held: %s varies by %s, which is %s more than the %s allowed."
              .formatted(
                  result.formula(),
                  findings.length(achieved.width()),
                  findings.length(achieved.width() - required.width()),
                  findings.length(required.width())),
          cure(offer, "Tighten the chain, or widen the condition."));
      return;
    }
    boolean low = achieved.min() < required.min() - Stacking.NOISE;
    double reach = low ? achieved.min() : achieved.max();
    double limit = low ? required.min() : required.max();
    findings.warning(
        demand.element(),
        "It cannot be held: %s can be %s, which is %s %s its limit."
            .formatted(
                result.formula(),
                findings.length(reach),
                findings.length(Math.abs(reach - limit)),
                low ? "under" : "over"),
        cure(offer, "Change the given limits or the other conditions that fix this chain."));
  }

  private String cure(Optional<DatumSearch.Offer> offer, String otherwise) {
    return offer
        .map(
            better ->
                "%s %s %s %s: the chain then varies by %s."
                    .formatted(
                        better.element() instanceof Cut ? "Make cut" : "Centre operation",
                        quoted(better.element()),
                        better.element() instanceof Cut ? "from" : "on",
                        quoted(better.datum()),
                        findings.length(better.width())))
        .orElse(otherwise);
  }

  /** Lopes' fourth law: drawing, machining and inspection should start from the same surface. */
  private void compareDatums(Condition condition, Demand demand, Resultant result) {
    List<Surface> ends = demand.surfaces();
    Optional<Cut> last =
        demand.terms().stream()
            .map(Term::edge)
            .max(Comparator.comparingInt(Edge::index))
            .map(Edge::element)
            .filter(Cut.class::isInstance)
            .filter(cut -> !Plans.isLayer(cut))
            .map(Cut.class::cast);
    if (!Plans.isRadial(network.plan()) && demand.terms().size() > 1 && last.isPresent()) {
      Cut cut = last.get();
      Surface drawn = ends.get(0) == cut.getSurface() ? ends.get(1) : ends.get(0);
      findings.note(
          condition,
          "The drawing places %s from %s, but cut %s makes it from %s%s, so %s share its tolerance."
              .formatted(
                  quoted(cut.getSurface()),
                  quoted(drawn),
                  quoted(cut),
                  quoted(cut.getDatum()),
                  drawn == cut.getDatum() ? " as it is then" : "",
                  Words.list(result.chain().stream().map(Resultant.Link::name).toList())));
    } else if (demand.kind() == Resultant.Kind.ECCENTRICITY && demand.terms().size() > 1) {
      findings.note(
          condition,
          "Neither %s nor %s is cut while the part is centred on the other, so %s add up."
              .formatted(
                  quoted(ends.get(0)),
                  quoted(ends.get(1)),
                  Words.count(demand.terms().size(), "set-up")));
    }
    Surface inspected = condition.getInspectedFrom();
    if (inspected != null && !ends.contains(inspected)) {
      findings.note(
          condition,
          "It is inspected from %s, which is not its datum on the drawing, so the errors of two readings enter the check."
              .formatted(quoted(inspected)));
    } else if (inspected != null
        && last.isPresent()
        && last.get().getDatum() != null
        && last.get().getDatum() != inspected) {
      findings.note(
          condition,
          "It is inspected from %s, but cut %s is set from %s."
              .formatted(quoted(inspected), quoted(last.get()), quoted(last.get().getDatum())));
    }
  }
}
