package org.folga.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Verdict;
import org.folga.core.Doubt;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Dimension;

/**
 * The answer to an allocation of a study.
 *
 * @param rule the rule that was used
 * @param optimality whether it is the best, or exists at all
 * @param problem what the rule was given in the end; its first budgets are the chains, in order. A
 *     chain that is not linear may have further budgets of its name
 * @param dimensions one for each dimension of the chains, if it is solved
 * @param chains one for each chain, and each other requirement that was kept, if it is solved
 * @param obstacles why it is not solved, if it is not
 * @param remarks warnings, and notes on how the study was understood
 * @param planDoubts the process plans that may not hold the proposed sizes
 */
public record AllocationResult(
    AllocationRule rule,
    Optimality optimality,
    AllocationProblem problem,
    List<Proposal> dimensions,
    List<ChainOutcome> chains,
    List<Obstacle> obstacles,
    List<Problem> remarks,
    List<Doubt> planDoubts) {
  private static final double[] TRADE_OFF_FACTORS = {
    0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.4, 1.6, 1.8, 2
  };

  /** The steps of each search of a trade-off, times its unknowns. A count is the same anywhere. */
  private static final int TRADE_OFF_EFFORT = 20_000;

  /** Keeps its own copies of the lists. */
  public AllocationResult {
    dimensions = List.copyOf(dimensions);
    chains = List.copyOf(chains);
    obstacles = List.copyOf(obstacles);
    remarks = List.copyOf(remarks);
    planDoubts = List.copyOf(planDoubts);
  }

  /** A result that puts no process plan in doubt. */
  public AllocationResult(
      AllocationRule rule,
      Optimality optimality,
      AllocationProblem problem,
      List<Proposal> dimensions,
      List<ChainOutcome> chains,
      List<Obstacle> obstacles,
      List<Problem> remarks) {
    this(rule, optimality, problem, dimensions, chains, obstacles, remarks, List.of());
  }

  /**
   * How one chain fares, in its own unit.
   *
   * @param statistical whether it was shared statistically
   * @param width what its limits leave to share
   * @param spread how much of that the unrounded widths take up
   * @param presentSpread the same for the present widths, if all dimensions have one
   * @param saving by how much the least cost falls for each unit by which it is widened
   * @param confirmation the analysis of the proposed sizes
   */
  public record ChainOutcome(
      boolean statistical,
      double width,
      double spread,
      OptionalDouble presentSpread,
      OptionalDouble saving,
      ChainResult confirmation) {}

  /** Why the proposed sizes are not known to meet every requirement; nothing if they are. */
  public List<Doubt> doubts() {
    return Stream.concat(chainDoubts().stream(), planDoubts.stream()).toList();
  }

  private List<Doubt> chainDoubts() {
    List<ChainResult> open =
        chains.stream()
            .map(ChainOutcome::confirmation)
            .filter(each -> each.verdict().status() != Verdict.Status.MET)
            .toList();
    if (open.isEmpty()) {
      return List.of();
    }
    ChainResult first = open.get(0);
    return List.of(
        Doubt.mayBeWorse(
            "allocation-unconfirmed",
            first.chain().location(),
            "The analysis cannot confirm "
                + Words.quote(first.chain().name())
                + (open.size() > 1 ? " and " + (open.size() - 1) + " more" : "")
                + " with the proposed sizes. "
                + first.verdict().explanation(),
            "Settle that before you use these sizes."));
  }

  /** The total cost of the dimensions that have a curve, at their unrounded widths. */
  public OptionalDouble cost() {
    return dimensions.stream()
        .flatMapToDouble(each -> each.share().cost().stream())
        .reduce(Double::sum);
  }

  /** What the same dimensions cost now, if that is known for all of them. */
  public OptionalDouble presentCost() {
    List<Proposal> costed =
        dimensions.stream().filter(each -> each.share().cost().isPresent()).toList();
    return costed.stream().allMatch(each -> each.presentCost().isPresent())
        ? costed.stream().mapToDouble(each -> each.presentCost().getAsDouble()).reduce(Double::sum)
        : OptionalDouble.empty();
  }

  /**
   * The total cost against the width of one chain, from half to twice what it is, with all other
   * chains as they are. Widths that cannot be met are left out; each search gets a fixed number of
   * steps.
   */
  public List<CostModel.Sample> tradeOff(int chain, Progress progress) {
    List<CostModel.Sample> samples = new ArrayList<>();
    for (double factor : TRADE_OFF_FACTORS) {
      progress.checkCancelled();
      List<Budget> budgets = new ArrayList<>(problem.budgets());
      for (int b = 0; b < budgets.size(); b++) {
        Budget budget = budgets.get(b);
        if (b == chain || b >= chains.size() && budget.name().equals(budgets.get(chain).name())) {
          budgets.set(b, budget.withWidth(factor * budget.width()));
        }
      }
      var steps = new AtomicInteger(TRADE_OFF_EFFORT / problem.unknowns().size());
      OptionalDouble total =
          factor == 1
              ? cost()
              : rule.allocate(
                      new AllocationProblem(problem.unknowns(), budgets),
                      () -> progress.isCancelled() || steps.decrementAndGet() < 0)
                  .cost();
      total.ifPresent(
          value -> samples.add(new CostModel.Sample(factor * chains.get(chain).width(), value)));
    }
    return samples;
  }

  /** Writes the proposals into the study that they were found for. */
  public void applyTo(Study study) {
    dimensions.forEach(
        proposal -> proposal.applyTo((Dimension) Studies.find(study, proposal.id()).orElseThrow()));
  }
}
