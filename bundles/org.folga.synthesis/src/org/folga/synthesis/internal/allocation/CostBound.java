package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.folga.core.FormulaBuilder;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Progress;
import org.folga.synthesis.AllocationProblem;
import org.folga.synthesis.Allotment;
import org.folga.synthesis.Budget;
import org.folga.synthesis.Optimality;

/**
 * Proves how good an allocation is. It solves the problem again with only those budgets that every
 * acceptable set of widths is known to meet: nothing can cost less than that.
 */
final class CostBound {
  /** A cost this near to the bound is the least, to the accuracy of a search for extremes. */
  private static final double CLOSED = 1e-6;

  /** A bound further off than this says nothing of use. */
  private static final double WIDEST_GAP = 0.5;

  private static final int MOST_CUTS = 8;

  private final Draft draft;

  CostBound(Draft draft) {
    this.draft = draft;
  }

  /** Whether the present budget of a chain asks no more than its requirement does. */
  boolean isNecessary(int chain) {
    Aim aim = draft.aims.get(chain);
    return aim.exact && aim.reserve == 0 && (aim.offCentre == 0 || draft.isPinned(chain));
  }

  /** How far the answer of a round is proved. */
  Optimality of(Round round, Progress progress) {
    Optimality claimed = round.allotment().optimality();
    if (claimed.gap().isEmpty()
        || round.necessary()
            && IntStream.range(0, draft.aims.size()).noneMatch(this::hasGainedRoom)) {
      return claimed;
    }
    if (!draft.aims.get(0).settings.minimisesCost()) {
      return Optimality.FEASIBLE;
    }
    try {
      Allotment relaxed = relaxation(round).leastCost(progress);
      if (relaxed.cost().isEmpty() || relaxed.optimality().gap().isEmpty()) {
        return Optimality.FEASIBLE;
      }
      double least = relaxed.cost().getAsDouble();
      Optimality found =
          Optimality.within(
              round.allotment().cost().orElseThrow(),
              least - Math.abs(least) * relaxed.optimality().gap().getAsDouble());
      double gap = found.gap().orElse(1);
      return gap <= CLOSED ? Optimality.OPTIMAL : gap < WIDEST_GAP ? found : Optimality.FEASIBLE;
    } catch (InputException unbounded) {
      return Optimality.FEASIBLE;
    }
  }

  /** Whether a chain with one limit has come to lie further from it than its budget assumes. */
  private boolean hasGainedRoom(int chain) {
    Aim aim = draft.aims.get(chain);
    double rise = aim.place(draft.models().get(chain)) - aim.centre;
    return !aim.limits.isTwoSided() && (aim.limits.hasMin() ? rise : -rise) > 1e-7 * aim.width;
  }

  private AllocationProblem relaxation(Round round) {
    double[] offCentre = draft.aims.stream().mapToDouble(aim -> aim.offCentre).toArray();
    IntStream.range(0, offCentre.length)
        .filter(r -> !draft.isPinned(r))
        .forEach(r -> draft.aims.get(r).offCentre = 0);
    AllocationProblem centred = draft.problem(aim -> aim.room() > 0 ? aim.room() : aim.width);
    List<Budget> budgets = new ArrayList<>();
    for (int r = 0; r < offCentre.length; r++) {
      draft.aims.get(r).offCentre = offCentre[r];
      CurvedChain curved = round.curved().get(r);
      if (draft.aims.get(r).exact && !hasGainedRoom(r)) {
        budgets.add(centred.budgets().get(r));
      } else if (curved != null && !curved.aim.statistical && staysInPlace(r)) {
        List<CuttingPlanes.Cut> cuts = round.binding().getOrDefault(r, List.of());
        cuts.subList(Math.max(0, cuts.size() - MOST_CUTS), cuts.size())
            .forEach(cut -> proved(curved, cut).ifPresent(budgets::add));
      }
    }
    return new AllocationProblem(centred.unknowns(), budgets);
  }

  /** A chain with one limit is never moved to gain room, so its place is given too. */
  boolean staysInPlace(int chain) {
    return draft.isPinned(chain)
        || !draft.aims.get(chain).limits.isTwoSided()
            && draft
                .membersOf(chain)
                .noneMatch(
                    i ->
                        draft.isLaidToOneSide(i)
                            || draft.members.get(i).size().nominal()
                                != draft.members.get(i).nominal());
  }

  /**
   * A cut, widened until all acceptable widths meet it. One corner of the tolerances must be within
   * the limit at any widths, and interval arithmetic bounds how far the cut can exceed that corner.
   */
  private Optional<Budget> proved(CurvedChain curved, CuttingPlanes.Cut cut) {
    int sign = curved.failingSide(cut.point()) == 0 ? 1 : -1;
    double[] corner = Corners.worst(curved.chain.function(), curved.box(cut.point()), sign);
    double[] middles = curved.chain.middles();
    var builder = new FormulaBuilder();
    List<Limits> ranges = new ArrayList<>();
    FormulaBuilder.Term spread = builder.constant(0);
    for (Budget.Term term : cut.budget().terms()) {
      int i = term.unknown();
      spread = spread.plus(builder.variable("T" + i).times(term.factor()));
      double most =
          Math.min(
              curved.breakingWidth(i, cut.point()[i]),
              draft.members.get(i).unknown().widths().max());
      if (Double.isInfinite(most)) {
        return Optional.empty();
      }
      ranges.add(new Limits(0, most));
    }
    FormulaBuilder.Term value =
        builder.inline(
            curved.chain.function(),
            name -> {
              int k = curved.chain.function().variables().indexOf(name);
              int i = curved.memberOf[k];
              return i < 0
                  ? builder.constant(corner[k])
                  : builder
                      .constant(middles[k])
                      .plus(
                          builder
                              .variable("T" + i)
                              .times((corner[k] - middles[k]) / cut.point()[i]));
            });
    double limit = sign > 0 ? curved.aim.limits.max() : curved.aim.limits.min();
    var formula = builder.build(spread.minus(value.minus(builder.constant(limit)).times(2 * sign)));
    if (!Double.isFinite(formula.evaluate(ranges.stream().mapToDouble(Limits::middle).toArray()))) {
      return Optional.empty();
    }
    double width = formula.extremes(ranges).bounds().max();
    return width > 0 && Double.isFinite(width)
        ? Optional.of(cut.budget().withWidth(width))
        : Optional.empty();
  }
}
