package org.folga.synthesis.internal.allocation;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.folga.synthesis.AllocationProblem;
import org.folga.synthesis.Allotment;
import org.folga.synthesis.Allotment.Share;

/**
 * What one round was asked, and its answer.
 *
 * @param budgets the width that each chain's tangent was given
 * @param necessary whether no budget asked for more than its requirement does
 * @param curved the chains that were followed by their formula, by their index
 * @param binding the cuts of those chains that limit the answer
 */
record Round(
    AllocationProblem problem,
    Allotment allotment,
    List<Double> budgets,
    boolean necessary,
    Map<Integer, CurvedChain> curved,
    Map<Integer, List<CuttingPlanes.Cut>> binding) {
  /** The most by which sizes are trimmed for a simulation's sake while the widths stand. */
  private static final double TRIM = 0.02;

  /** Whether this round has the processes of an earlier one, and nearly its widths. */
  boolean isTrimOf(Round earlier) {
    return curved.isEmpty()
        && IntStream.range(0, budgets.size())
            .allMatch(r -> Math.abs(budgets.get(r) / earlier.budgets.get(r) - 1) < TRIM)
        && allotment.shares().stream()
            .map(Share::process)
            .toList()
            .equals(earlier.allotment.shares().stream().map(Share::process).toList());
  }
}
