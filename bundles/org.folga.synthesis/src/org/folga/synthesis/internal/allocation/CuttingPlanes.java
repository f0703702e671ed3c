package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.folga.core.InputException;
import org.folga.core.Progress;
import org.folga.model.Elements;
import org.folga.synthesis.AllocationProblem;
import org.folga.synthesis.Allotment;
import org.folga.synthesis.Budget;
import org.folga.synthesis.internal.continuous.Ranges;

/**
 * Solves a problem with curved chains by Veinott's supporting hyperplanes. Each answer is scaled
 * until it just meets such a chain, and a budget that touches the chain's true boundary there joins
 * the problem. A budget that shuts out widths known to be good is dropped, so the boundary need not
 * be convex.
 */
final class CuttingPlanes {
  /** After so many answers, budgets are only added, and ever tighter, so that the search ends. */
  private static final int FREE_TRIALS = 40;

  private static final int MOST_TRIALS = 60;

  /** The search stays within this many times the widths that are known to matter. */
  private static final double OPEN = 1000;

  private final Draft draft;
  private final AllocationProblem tangents;
  private final Map<Integer, CurvedChain> curved;
  private final Map<Integer, List<Cut>> cuts = new TreeMap<>();
  private final Map<Integer, Double> ceilings = new HashMap<>();

  /** For each budget of the last problem, its chain; -1 for a ceiling. */
  private final List<Integer> owners = new ArrayList<>();

  /** A budget that touches the boundary of a chain at a point. */
  record Cut(Budget budget, double[] point) {}

  /**
   * What the search ended with.
   *
   * @param problem its first budgets are the chains
   * @param allotment its savings and shortfalls go by chain
   * @param binding for each curved chain, the cuts that limit the answer
   */
  record Outcome(AllocationProblem problem, Allotment allotment, Map<Integer, List<Cut>> binding) {}

  CuttingPlanes(Draft draft, AllocationProblem tangents, Map<Integer, CurvedChain> curved) {
    this.draft = draft;
    this.tangents = tangents;
    this.curved = curved;
    curved.keySet().forEach(r -> cuts.put(r, new ArrayList<>()));
  }

  /**
   * Searches.
   *
   * @param progress when it cancels, the search closes in on widths that fit
   * @throws InputException if nothing limits a width
   */
  Outcome solve(Function<AllocationProblem, Allotment> rule, Progress progress) {
    if (curved.isEmpty()) {
      return new Outcome(tangents, rule.apply(tangents), Map.of());
    }
    start();
    boolean triedTightest = false;
    for (int trial = 0; ; trial++) {
      trial = progress.isCancelled() ? Math.max(trial, FREE_TRIALS + 10) : trial;
      AllocationProblem problem = problem();
      Allotment answer = rule.apply(problem);
      boolean solved = answer.optimality().isSolved();
      if (!solved && (triedTightest || answer.shortfalls().isEmpty())) {
        return outcome(problem, answer);
      }
      triedTightest = !solved;
      if (trial >= MOST_TRIALS
          || !refine(solved ? answer.widths() : new Ranges(problem).tightest(), trial)) {
        return outcome(problem, answer);
      }
    }
  }

  private void start() {
    double[] present = draft.widths();
    double[] first = new double[tangents.unknowns().size()];
    curved.forEach(
        (r, chain) -> {
          for (int i : chain.free) {
            Member member = draft.members.get(i);
            double own =
                member
                    .present()
                    .map(size -> size.width())
                    .filter(width -> width > 0)
                    .orElse(Math.max(present[i], 1e-4));
            double breaking = chain.breakingWidth(i, own);
            first[i] = Double.isFinite(breaking) ? breaking : own;
            double factor =
                !Double.isFinite(breaking) || member.startsAtZero()
                    ? OPEN
                    : chain.aim.statistical ? 50 : 2;
            ceilings.merge(i, factor * first[i], Math::max);
          }
          cut(r, first, 0);
        });
  }

  /** Adds a cut for each chain that some widths break, or that holds them back without need. */
  private boolean refine(double[] widths, int trial) {
    boolean changed = false;
    for (int r : cuts.keySet()) {
      changed |= cut(r, widths, trial + 1);
    }
    for (int r : cuts.keySet()) {
      changed = changed || curved.get(r).cornersHaveMisled(widths) && cut(r, widths, trial + 1);
    }
    return changed;
  }

  private boolean cut(int r, double[] widths, int trial) {
    CurvedChain chain = curved.get(r);
    List<Cut> own = cuts.get(r);
    double scale = chain.free.length == 0 ? Double.POSITIVE_INFINITY : chain.boundary(widths);
    double margin = 1 - chain.aim.reserve;
    boolean closing = trial > FREE_TRIALS;
    boolean heldBack = !closing && own.stream().anyMatch(cut -> binds(cut.budget(), widths));
    if (trial > 0
        && scale * margin >= 1 - chain.accuracy()
        && (!heldBack || scale * margin <= 1 + chain.accuracy())) {
      return false;
    }
    if (scale == 0) {
      // What is kept breaks it already: no width is small enough.
      own.add(new Cut(Budget.worstCase(chain.chain.name(), 1e-30, terms(chain, j -> 1.0)), widths));
      return true;
    }
    double[] point = CurvedChain.scaled(widths, Math.min(scale, OPEN));
    if (!closing) {
      own.removeIf(
          cut ->
              margin * cut.budget().spread(point) > cut.budget().width() * (1 + chain.accuracy()));
    }
    if (Double.isFinite(scale)) {
      double shrink = closing ? 1 - Math.min(0.3, 1e-6 * Math.pow(2, trial - FREE_TRIALS)) : 1;
      own.add(new Cut(touching(chain, point, margin * shrink), point));
    }
    return true;
  }

  private static boolean binds(Budget budget, double[] widths) {
    return budget.spread(widths) > budget.width() * (1 - 1e-5);
  }

  /** A plane for the worst case; for rejects an ellipsoid, which is right for normal sums. */
  private static Budget touching(CurvedChain chain, double[] point, double share) {
    double[] slopes = chain.slopes(point);
    double width =
        IntStream.range(0, slopes.length).mapToDouble(j -> slopes[j] * point[chain.free[j]]).sum();
    return new Budget(
        chain.chain.name(),
        chain.aim.statistical,
        share * width,
        terms(
            chain,
            j ->
                chain.aim.statistical
                    ? Math.sqrt(slopes[j] * width / point[chain.free[j]])
                    : slopes[j]),
        List.of());
  }

  private static List<Budget.Term> terms(CurvedChain chain, Function<Integer, Double> factor) {
    return IntStream.range(0, chain.free.length)
        .mapToObj(j -> Budget.Term.of(chain.free[j], factor.apply(j)))
        .toList();
  }

  private AllocationProblem problem() {
    List<Budget> budgets = new ArrayList<>(tangents.budgets());
    owners.clear();
    IntStream.range(0, budgets.size()).forEach(owners::add);
    cuts.forEach(
        (r, own) -> {
          Budget tangent = budgets.get(r);
          budgets.set(
              r,
              own.isEmpty()
                  ? Budget.worstCase(tangent.name(), tangent.width(), List.of(Budget.Term.of(0, 0)))
                  : own.get(own.size() - 1).budget());
          for (int c = 0; c < own.size() - 1; c++) {
            budgets.add(own.get(c).budget());
            owners.add(r);
          }
        });
    for (int i : unlimited(budgets)) {
      budgets.add(Budget.worstCase("", ceilings.get(i), List.of(Budget.Term.of(i, 1))));
      owners.add(-1);
    }
    return new AllocationProblem(tangents.unknowns(), budgets);
  }

  /** The members that neither a bound nor a budget keeps under their ceiling. */
  private int[] unlimited(List<Budget> budgets) {
    double[] reach =
        tangents.unknowns().stream().mapToDouble(unknown -> unknown.widths().max()).toArray();
    for (Budget budget : budgets) {
      for (Budget.Term term : budget.terms()) {
        reach[term.unknown()] =
            Math.min(reach[term.unknown()], budget.width() / Math.abs(term.factor()));
      }
    }
    return ceilings.keySet().stream()
        .mapToInt(i -> i)
        .filter(i -> reach[i] > ceilings.get(i))
        .sorted()
        .toArray();
  }

  private Outcome outcome(AllocationProblem problem, Allotment answer) {
    int chainCount = tangents.budgets().size();
    if (!answer.optimality().isSolved()) {
      Map<Integer, Allotment.Shortfall> byChain = new TreeMap<>();
      for (Allotment.Shortfall each : answer.shortfalls()) {
        int r = owners.get(each.budget());
        if (r >= 0) {
          byChain.putIfAbsent(r, new Allotment.Shortfall(r, each.leastWidth(), each.culprits()));
        }
      }
      return new Outcome(problem, Allotment.none(List.copyOf(byChain.values())), Map.of());
    }
    double[] widths = answer.widths();
    double[] savings = new double[answer.savings().isEmpty() ? 0 : chainCount];
    for (int b = 0; b < owners.size(); b++) {
      Budget budget = problem.budgets().get(b);
      if (owners.get(b) < 0 && binds(budget, widths)) {
        throw new InputException(
                Elements.location(draft.members.get(budget.terms().get(0).unknown()).dimension()),
                "Nothing limits its width: its chains are met however wide it is.",
                "Give it a greatest width, or fix it.")
            .coded("unlimited-width");
      }
      if (owners.get(b) >= 0 && savings.length > 0) {
        savings[owners.get(b)] += answer.savings().get(b);
      }
    }
    Map<Integer, List<Cut>> binding = new TreeMap<>();
    cuts.forEach(
        (r, own) ->
            binding.put(r, own.stream().filter(cut -> binds(cut.budget(), widths)).toList()));
    return new Outcome(
        problem,
        new Allotment(
            answer.optimality(),
            answer.shares(),
            Arrays.stream(savings).boxed().toList(),
            List.of()),
        binding);
  }
}
