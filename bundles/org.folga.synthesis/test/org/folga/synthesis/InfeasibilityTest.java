package org.folga.synthesis;

import static org.folga.model.design.StackBasis.WORST_CASE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.model.design.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An allocation is called infeasible only if no move that the search left out could cure it. */
class InfeasibilityTest {
  private final Designs design = new Designs().by("equal", WORST_CASE);
  private final Dimension body = design.dimension("body", "20 ±0.02");
  private final Dimension gear = design.dimension("gear", "19.8 ±0.02");

  @ParameterizedTest
  @CsvSource({"0.3, 0.5", "0.19, 0.39"})
  void measuredDimensionThatMayMoveLeavesItOpen(double min, double max) {
    body.setDistribution("measured");
    body.getParameters().addAll(List.of(19.99, 20.0, 20.01));
    gear.setFixed(true);
    design.chain("body - gear", min, max);
    assertEquals(Optimality.UNDECIDED, design.allocate().optimality());
    design.request.getBalancing().add(body);
    assertEquals(Optimality.UNDECIDED, design.allocate().optimality());
    design.request.setKeepNominals(true);
    assertEquals(Optimality.INFEASIBLE, design.allocate().optimality());
  }

  @ParameterizedTest
  @CsvSource({"0.3", "0.19"})
  void chainThatCouldMoveAwayFromItsOnlyLimitLeavesItOpen(double min) {
    gear.setFixed(true);
    design.chain("body - gear", min, null);
    AllocationResult result = design.allocate();
    assertEquals(Optimality.UNDECIDED, result.optimality());
    assertTrue(result.obstacles().get(0).cure().contains("a nominal"));
    design.request.setKeepNominals(true);
    assertEquals(Optimality.INFEASIBLE, design.allocate().optimality());
    body.setNominal(20.2);
    assertTrue(design.allocate().optimality().isSolved());
  }

  @Test
  void chainThatIsTooWideWhereverItLiesIsInfeasible() {
    body.setDistribution("measured");
    body.getParameters().addAll(List.of(19.99, 20.0, 20.01));
    gear.setFixed(true);
    design.chain("body - gear", 0.19, 0.21);
    assertEquals(Optimality.INFEASIBLE, design.allocate().optimality());
  }

  @Test
  void chainsThatContradictEachOtherAreInfeasible() {
    design.chain("body - gear", 0.1, 0.3);
    design.chain("body - gear", 0.5, 0.7);
    assertEquals(Optimality.INFEASIBLE, design.allocate().optimality());
  }
}
