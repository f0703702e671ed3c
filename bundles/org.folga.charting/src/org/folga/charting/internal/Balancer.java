package org.folga.charting.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.folga.charting.Plans;
import org.folga.model.Elements;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.Operation;

/**
 * Chooses the widths of some cuts. Each demand with two limits is an allowance from the start.
 * Demands that conflict with each other add further allowances, one loop at a time, until none is
 * left.
 */
final class Balancer {

  private static final MathContext DRAWN_DIGITS = new MathContext(3, RoundingMode.DOWN);

  /** A solver's 0.2999999 is meant as 0.3, if the allowances allow. */
  private static final double SOLVER_ERROR = 1e-6;

  private final Network network;
  private final Stacking stacking;
  private final double[] planned;
  private final double[] least;
  private final double[] most;
  private final List<Allowance> allowances = new ArrayList<>();

  /** Prepares to change the cuts that pass a test and have no given limits. Layers stay. */
  Balancer(Network network, Predicate<Cut> adjustable) {
    this.network = network;
    stacking = network.stacking();
    planned = network.plannedWidths();
    least = planned.clone();
    most = planned.clone();
    List<Allowance> direct =
        network.chained().stream()
            .filter(demand -> demand.required().isTwoSided())
            .map(demand -> new Allowance(demand.terms(), Stacking.clean(demand.required().width())))
            .toList();
    for (Edge edge : network.edges()) {
      if (edge.element() instanceof Cut cut
          && !Plans.isLayer(cut)
          && !edge.given().isStated()
          && adjustable.test(cut)) {
        int index = edge.index();
        least[index] = leastWidth(cut);
        // A cut that no limit bounds is not widened unasked: that would only add stock.
        double bound =
            direct.stream()
                .filter(allowance -> allowance.uses(index))
                .mapToDouble(Allowance::width)
                .min()
                .orElse(planned[index]);
        double valid =
            cut.getCost() == null
                ? Double.POSITIVE_INFINITY
                : Elements.optional(cut.getCost().getMaxWidth()).orElse(Double.POSITIVE_INFINITY);
        most[index] =
            Math.max(
                least[index],
                Math.min(valid, cut.getMaxWidth() == null ? bound : cut.getMaxWidth()));
      }
    }
    direct.forEach(this::admit);
  }

  /** The narrowest tolerance that a cut can hold; zero where that is unknown. */
  static double leastWidth(Cut cut) {

    Machine machine = ((Operation) cut.eContainer()).getMachine();
    double ofMachine = machine == null ? 0 : 2 * positive(machine.getHolds());
    double ofCurve = cut.getCost() == null ? 0 : positive(cut.getCost().getMinWidth());
    return Math.max(ofCurve, cut.getMinWidth() == null ? ofMachine : cut.getMinWidth());
  }

  private static double positive(Double value) {
    return value != null && value > 0 && Double.isFinite(value) ? value : 0;
  }

  /**
   * The rule that keeps the planned proportions. A cut without a width counts as an average one.
   */
  Sharing widest() {
    double usual = Arrays.stream(planned).filter(width -> width > 0).average().orElse(1);
    return new WidestSharing(
        Arrays.stream(planned).map(width -> width > 0 ? width : usual).toArray());
  }

  /** The width of every edge. New ones are rounded down to three digits. */
  double[] widths(Sharing sharing) {
    List<Demand> watched = new ArrayList<>(network.chained());
    double[] widths = share(sharing);
    for (Optional<Conflict> found = Conflict.find(network, watched, widths);
        found.isPresent();
        found = Conflict.find(network, watched, widths)) {
      Conflict conflict = found.get();
      if (resolve(conflict, widths)) {
        widths = share(sharing);
      } else {
        watched.remove(
            conflict.demands().stream()
                .filter(Demand::isStock)
                .findFirst()
                .orElse(conflict.demands().get(0)));
      }
    }
    return widths;
  }

  /**
   * Adds an allowance or, if it is beyond reach, holds its cuts as near to it as is known to be
   * possible.
   */
  private void admit(Allowance allowance) {
    if (allowance.spare(least, stacking) > Stacking.NOISE) {
      allowances.add(allowance);
      return;
    }
    for (Term term : allowance.terms()) {
      int index = term.edge().index();
      most[index] = least[index] > 0 ? least[index] : Math.min(most[index], planned[index]);
    }
  }

  /** Adds the allowances that end a conflict, unless it outlasts even the least widths. */
  private boolean resolve(Conflict conflict, double[] widths) {
    List<Term> all =
        conflict.demands().stream().flatMap(demand -> demand.terms().stream()).toList();
    double now =
        conflict.demands().stream()
            .mapToDouble(demand -> stacking.spread(demand.terms(), widths))
            .sum();
    double floor =
        conflict.demands().stream()
            .mapToDouble(demand -> stacking.spread(demand.terms(), least))
            .sum();
    double allowed = now - conflict.excess();
    if (allowed < floor - Stacking.NOISE || now <= floor + Stacking.NOISE) {
      return false;
    }
    if (allowed <= floor + Stacking.NOISE
        && all.stream()
            .map(Term::edge)
            .anyMatch(edge -> least[edge.index()] == 0 && widths[edge.index()] > 0)) {
      return false;
    }
    if (stacking == Stacking.WORST_CASE) {
      admit(new Allowance(all, allowed));
      return true;
    }
    // A sum of roots is no allowance, so each chain gives up the same share of what it can.
    double kept = (allowed - floor) / (now - floor);
    for (Demand demand : conflict.demands()) {
      double narrowest = stacking.spread(demand.terms(), least);
      admit(
          new Allowance(
              demand.terms(),
              narrowest + kept * (stacking.spread(demand.terms(), widths) - narrowest)));
    }
    return true;
  }

  private double[] share(Sharing sharing) {
    double[] exact = sharing.share(allowances, least, most, stacking);
    double[] generous = rounded(exact, 1 + SOLVER_ERROR);
    boolean fits =
        allowances.stream()
            .allMatch(allowance -> allowance.spare(generous, stacking) >= -Stacking.NOISE / 2);
    return fits ? generous : rounded(exact, 1 - SOLVER_ERROR);
  }

  private double[] rounded(double[] exact, double factor) {
    var widths = new double[exact.length];
    for (int index = 0; index < widths.length; index++) {
      double drawn = BigDecimal.valueOf(exact[index] * factor).round(DRAWN_DIGITS).doubleValue();
      widths[index] =
          exact[index] >= most[index]
              ? most[index]
              : Math.max(least[index], Math.min(most[index], drawn));
    }
    return widths;
  }
}
