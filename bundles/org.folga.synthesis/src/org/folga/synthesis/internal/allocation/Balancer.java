package org.folga.synthesis.internal.allocation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.folga.analysis.ChainModel;
import org.folga.core.Limits;
import org.folga.synthesis.internal.Digits;
import org.folga.synthesis.internal.OjAlgo;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Moves nominals until every chain lies within its limits (Lopes, 5.15 to 5.17), and no further. A
 * chain that is outside is brought in by one dimension, and the others that this disturbs likewise,
 * by elimination. Where chains depend on each other and cannot all be brought in by modest moves, a
 * linear program finds the places that leave the most room to the worst off.
 */
final class Balancer {
  private static final int MOST_PASSES = 14;

  /** The share of its width by which a chain that has room to spare is brought inside a limit. */
  private static final double MARGIN = 0.02;

  /** A move that gains less than this share of its own length is not made. */
  private static final double LEAST_GAIN = 0.01;

  /** The share of itself by which a nominal may move, unless the user has named it. */
  private static final double FARTHEST = 0.25;

  /** The share of itself by which a named nominal may shrink. It may grow freely. */
  private static final double FARTHEST_NAMED = 0.95;

  private final Draft draft;
  private final double[] spreads;
  private final int chainCount;
  private final int movableCount;

  /**
   * In units of each chain's width: its slope in each movable member, and its way to the centre.
   */
  private double[][] slopes;

  private double[] ways;

  /** How far each movable member has moved so far. */
  private final double[] moved;

  /** For a bent chain, the inputs that move it one way throughout, if it has any. */
  private final Map<Integer, BitSet> levers;

  /**
   * Prepares to balance a draft.
   *
   * @param spreads the width that each chain takes up
   * @param levers for some chains, the only inputs by which they are to be moved
   */
  Balancer(Draft draft, double[] spreads, Map<Integer, BitSet> levers) {
    this.levers = levers;
    this.draft = draft;
    this.spreads = spreads.clone();
    chainCount = spreads.length;
    movableCount = draft.movable.size();
    moved = new double[movableCount];
  }

  /** Balances, and tells each aim how far off centre its chain has to stay. */
  void run() {
    Map<Integer, Double> goals = new LinkedHashMap<>();
    boolean stuck = false;
    for (int pass = 0; pass < MOST_PASSES && measure() && !(stuck && pass > 3); pass++) {
      Optional<double[]> exact = bringIn(goals);
      stuck = exact.isEmpty();
      move(exact.or(() -> compromise(true)).orElse(new double[movableCount]), pass);
    }
    measure();
    for (int r = 0; r < chainCount; r++) {
      Aim aim = draft.aims.get(r);
      aim.lastOffCentre = Math.max(0, shortage(r, ways[r])) * aim.width;
      if (stuck && isOutside(r, ways[r])) {
        aim.stuck = true;
        aim.offCentre = aim.isCurved() ? 0 : aim.lastOffCentre;
      }
    }
  }

  /** Whether no moves, however far, bring the middle of every linear chain within its limits. */
  boolean provesMisplaced() {
    for (int k = 0; k < movableCount; k++) {
      moved[k] = member(k).size().nominal() - member(k).nominal();
    }
    measure();
    return draft.aims.stream().allMatch(Aim::isLinear)
        && compromise(false).filter(this::leavesOneBeyondLimit).isPresent();
  }

  private boolean leavesOneBeyondLimit(double[] shifts) {
    return IntStream.range(0, chainCount)
        .anyMatch(r -> shortage(r, ways[r] - dot(slopes[r], shifts)) >= 0.5);
  }

  /** Reads where the chains lie; true if one is outside its limits. */
  private boolean measure() {
    slopes = new double[chainCount][movableCount];
    ways = new double[chainCount];
    for (int r = 0; r < chainCount; r++) {
      Aim aim = draft.aims.get(r);
      ChainModel chain = draft.models().get(r);
      double[] own = aim.slopes(chain);
      for (int k = 0; k < own.length; k++) {
        int column = Collections.binarySearch(draft.movable, draft.indexOf(chain.inputs().get(k)));
        if (column >= 0 && (!levers.containsKey(r) || levers.get(r).get(k))) {
          slopes[r][column] += own[k] / aim.width;
        }
      }
      if (aim.isCurved() && !aim.statistical && Double.isFinite(aim.place(chain))) {
        Limits range =
            chain
                .function()
                .extremes(chain.inputs().stream().map(input -> input.size().limits()).toList())
                .found();
        spreads[r] = range.width();
        aim.skew = range.middle() - aim.place(chain);
      }
      ways[r] = (aim.centre - aim.place(chain) - aim.skew) / aim.width;
    }
    return IntStream.range(0, chainCount).anyMatch(r -> isOutside(r, ways[r]));
  }

  /** How much nearer to a limit than the centre a chain lies, with so far to go to that centre. */
  private double shortage(int chain, double way) {
    Limits limits = draft.aims.get(chain).limits;
    return limits.isTwoSided() ? Math.abs(way) : limits.hasMin() ? way : -way;
  }

  /** How far off centre a chain may lie, as a share of its width. */
  private double slack(int chain) {
    return Math.max(0, 1 - spreads[chain] / draft.aims.get(chain).width) / 2;
  }

  private boolean isOutside(int chain, double way) {
    return shortage(chain, way) > slack(chain) + 1e-10;
  }

  private Member member(int column) {
    return draft.members.get(draft.movable.get(column));
  }

  /** The further shifts that leave a nominal the size that it was meant to be. */
  private Limits allowed(int column) {
    return draft.balancingNamed
        ? range(column, FARTHEST_NAMED, Double.POSITIVE_INFINITY)
        : range(column, FARTHEST, FARTHEST);
  }

  /** The further shifts by which a nominal shrinks or grows by at most these shares of itself. */
  private Limits range(int column, double shrinking, double growing) {
    double nominal = member(column).nominal();
    if (nominal == 0) {
      return Limits.NONE;
    }
    double shrink = Math.abs(nominal) * shrinking;
    double grow = Math.abs(nominal) * growing;
    return new Limits(
        Math.min(0, -(nominal > 0 ? shrink : grow) - moved[column]),
        Math.max(0, (nominal > 0 ? grow : shrink) - moved[column]));
  }

  /**
   * The shifts that bring in the chains that need it, if they are allowed and leave none outside.
   *
   * @param goals for each chain that is moved, the way to its centre that may remain
   */
  private Optional<double[]> bringIn(Map<Integer, Double> goals) {
    double[] shifts = new double[movableCount];
    while (true) {
      int known = goals.size();
      boolean inside = true;
      for (int r = 0; r < chainCount; r++) {
        double way = ways[r] - dot(slopes[r], shifts);
        if (isOutside(r, way)) {
          inside = false;
          goals.putIfAbsent(r, Math.signum(way) * Math.max(0, slack(r) - MARGIN));
        }
      }
      double[] tried = shifts;
      if (inside) {
        return Optional.of(shifts)
            .filter(
                all ->
                    IntStream.range(0, movableCount).allMatch(k -> allowed(k).contains(tried[k])));
      }
      if (goals.size() == known && Arrays.stream(shifts).anyMatch(shift -> shift != 0)) {
        return Optional.empty();
      }
      shifts = eliminate(goals);
      if (Arrays.stream(shifts).allMatch(shift -> shift == 0)) {
        return Optional.empty();
      }
    }
  }

  private double[] eliminate(Map<Integer, Double> goals) {
    List<Integer> chains = List.copyOf(goals.keySet());
    double[][] rows =
        chains.stream()
            .map(
                r ->
                    DoubleStream.concat(
                            Arrays.stream(slopes[r]), DoubleStream.of(ways[r] - goals.get(r)))
                        .toArray())
            .toArray(double[][]::new);
    long[] uses =
        IntStream.range(0, movableCount)
            .mapToLong(k -> Arrays.stream(slopes).filter(row -> row[k] != 0).count())
            .toArray();
    int[] pivots = new int[rows.length];
    for (int p = 0; p < rows.length; p++) {
      pivots[p] = pivot(rows[p], slopes[chains.get(p)], uses);
      for (int q = 0; q < rows.length && pivots[p] >= 0; q++) {
        double factor = q == p ? 0 : rows[q][pivots[p]] / rows[p][pivots[p]];
        for (int k = 0; factor != 0 && k <= movableCount; k++) {
          rows[q][k] -= factor * rows[p][k];
        }
      }
    }
    double[] shifts = new double[movableCount];
    IntStream.range(0, rows.length)
        .filter(p -> pivots[p] >= 0)
        .forEach(p -> shifts[pivots[p]] = rows[p][movableCount] / rows[p][pivots[p]]);
    return shifts;
  }

  /**
   * Of the members that act firmly, one that few chains use, and then the one that moves least for
   * its size.
   */
  private int pivot(double[] row, double[] original, long[] uses) {
    double firm = Math.max(0.05 * largest(row), LEAST_GAIN * largest(original));
    return IntStream.range(0, movableCount)
        .filter(k -> Math.abs(row[k]) > firm && allowed(k).contains(row[movableCount] / row[k]))
        .boxed()
        .min(
            Comparator.comparing((Integer k) -> member(k).nominal() == 0)
                .thenComparingLong(k -> uses[k])
                .thenComparingDouble(k -> -Math.abs(row[k] * member(k).nominal()))
                .thenComparing(k -> member(k).unknown().name()))
        .orElse(-1);
  }

  /**
   * The shifts after which the tolerances must shrink least, unless the solver fails.
   *
   * @param sparing whether moves count against the gain; if not, only the middles are placed, by
   *     any moves that keep the signs of the nominals
   */
  private Optional<double[]> compromise(boolean sparing) {
    if (movableCount == 0) {
      return Optional.of(new double[0]);
    }
    ExpressionsBasedModel model = OjAlgo.model();
    double[] scales =
        IntStream.range(0, movableCount)
            .mapToDouble(
                k -> Arrays.stream(slopes).mapToDouble(row -> Math.abs(row[k])).max().orElse(0))
            .toArray();
    double longest =
        IntStream.range(0, movableCount)
            .mapToDouble(k -> Math.abs(member(k).nominal()))
            .max()
            .orElse(0);
    for (int k = 0; k < movableCount; k++) {
      // Of two moves that do the same, that of the longer dimension is the smaller change.
      double price =
          sparing
              ? LEAST_GAIN * (1.1 - 0.1 * Math.abs(member(k).nominal()) / (longest + 1e-300))
              : 0;
      Limits range = sparing ? allowed(k) : range(k, 1, Double.POSITIVE_INFINITY);
      for (double most : new double[] {range.max(), -range.min()}) {
        Variable move = model.addVariable().lower(0).weight(price);
        if (Double.isFinite(most)) {
          move.upper(most * scales[k]);
        }
      }
    }
    Variable worst = model.addVariable().lower(0).weight(1);
    Map<Integer, Variable> worstOfKind = new HashMap<>();
    for (int r = 0; r < chainCount; r++) {
      double used = sparing ? Math.max(0.05, 1 - 2 * slack(r)) : 1;
      double free = sparing ? slack(r) - MARGIN * used : 0;
      Variable own = model.addVariable().lower(0).weight(sparing ? 0.2 : 0);
      model.addExpression().set(worst, used).set(own, -1).lower(0);
      // One gap under several conditions is evened out, even where another chain is worse off.
      Variable ofKind =
          worstOfKind.computeIfAbsent(
              firstParallel(r), first -> model.addVariable().lower(0).weight(sparing ? 0.5 : 0));
      model.addExpression().set(ofKind, used).set(own, -1).lower(0);
      for (int sign : new int[] {1, -1}) {
        if (shortage(r, sign) > 0) {
          Expression side = model.addExpression().set(own, 1).lower(sign * ways[r] - free);
          double[] row = slopes[r];
          IntStream.range(0, movableCount)
              .filter(k -> row[k] != 0)
              .forEach(
                  k ->
                      side.set(2 * k, sign * row[k] / scales[k])
                          .set(2 * k + 1, -sign * row[k] / scales[k]));
        }
      }
    }
    return shifts(model.minimise(), scales, sparing);
  }

  private Optional<double[]> shifts(Optimisation.Result result, double[] scales, boolean sparing) {
    if (!(sparing ? result.getState().isFeasible() : result.getState().isOptimal())) {
      return Optional.empty();
    }
    double[] shifts = new double[movableCount];
    Arrays.setAll(
        shifts,
        k ->
            scales[k] > 0
                ? (result.doubleValue(2 * k) - result.doubleValue(2 * k + 1)) / scales[k]
                : 0);
    return Optional.of(shifts);
  }

  /** The first chain that every move shifts in nearly the same proportion as a given one. */
  private int firstParallel(int chain) {
    double[] own = slopes[chain];
    return IntStream.range(0, chain)
        .filter(
            r ->
                Math.pow(dot(slopes[r], own), 2) > 0.99 * dot(slopes[r], slopes[r]) * dot(own, own))
        .findFirst()
        .orElse(chain);
  }

  /** Shifts by figures as round as the tolerances, with one more decimal in each further pass. */
  private void move(double[] shifts, int pass) {
    for (int k = 0; k < movableCount; k++) {
      if (shifts[k] != 0) {
        Member member = member(k);
        double scale = member.size().width() > 0 ? member.size().width() : Math.abs(shifts[k]);
        double shift = Digits.decimals(shifts[k], 2 + pass - (int) Math.floor(Math.log10(scale)));
        member.shift(shift);
        moved[k] += shift;
      }
    }
    draft.refresh();
  }

  private double largest(double[] row) {
    return Arrays.stream(row, 0, movableCount).map(Math::abs).max().orElse(0);
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(k -> first[k] * second[k]).sum();
  }
}
