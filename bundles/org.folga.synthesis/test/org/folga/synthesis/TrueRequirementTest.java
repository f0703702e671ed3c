package org.folga.synthesis;

import static org.folga.model.design.StackBasis.RSS;
import static org.folga.model.design.StackBasis.WORST_CASE;
import static org.folga.synthesis.Designs.sizes;
import static org.folga.synthesis.Designs.widths;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.Distribution;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Progress;
import org.folga.model.design.Dimension;
import org.folga.model.design.StackBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Least cost under the true worst case and the true reject rate, against independent searches. */
class TrueRequirementTest {
  private static final AnalysisOptions QUICK = AnalysisOptions.DEFAULT.withSamples(90_000);
  private static final Distribution NORMAL = Distribution.normal(0, 1);

  @Test
  void eachArgumentOfAMinimumGetsItsOwnDistanceFromTheLimit() {
    AllocationResult result = pair("5", "5.01", 1, "min(a, b)", 4.9, null, WORST_CASE).allocate();
    assertEquals(List.of("5 ±0.1", "5.01 ±0.11"), sizes(result));
    assertEquals(1 / 0.2 + 1 / 0.22, result.cost().orElseThrow(), 1e-6);
    assertEquals(Optimality.OPTIMAL, result.optimality());
  }

  @Test
  void distanceWithoutASlopeIsAllocated() {
    // On a circle of radius 0.2, 1/x + 4/y is least at (1 + 4^(2/3))^(3/2) / 0.2.
    AllocationResult result = pair("0", "0", 4, "hypot(a, b)", 0.0, 0.1, WORST_CASE).allocate();
    assertEquals(Math.pow(1 + Math.cbrt(16), 1.5) / 0.2, result.cost().orElseThrow(), 1e-4);
    assertTrue(result.optimality().gap().orElseThrow() < 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "hypot(a, b); 0.01; 0.001; ; 0.1",
        "abs(a - b); 5; 5; ; 0.1",
        "max(a, b) - min(a, b); 5; 5.02; ; 0.1",
        "max(a, 2*b); 10; 4.99; 9.5; 10.1",
        "a*b; 0; 0.1; -0.02; 0.03",
        "a*cos(b); 20; 0; 19.9; 20.2",
        "a/b; 3; 2; 1.2; 1.7",
        "sqrt(a) + b^2; 0.05; 0; ; 0.4",
        "sqrt(a - b); 1.1; 1; ; 5",
        "a^2 - b^2; 0; 0; -0.01; 0.04"
      })
  void worstCaseCostsWhatBruteForceFinds(
      String formula, String a, String b, Double min, Double max) {
    Designs design = pair(a, b, 4, formula, min, max, WORST_CASE);
    Formula function = Formula.parse(formula);
    Limits limits = Limits.of(min, max);
    double least =
        leastCost(
            4,
            (first, second) -> {
              for (int i = 0; i < 25; i++) {
                double value =
                    function.evaluate(
                        Double.parseDouble(a) + first * (i / 5 - 2) / 4,
                        Double.parseDouble(b) + second * (i % 5 - 2) / 4);
                if (!limits.widened(1e-13).contains(value)) {
                  return 1;
                }
              }
              return 0;
            });
    AllocationResult result = design.allocate();
    design.assertMetWith(result, AnalysisOptions.ANALYTIC, formula);
    double cost = result.cost().orElseThrow();
    assertEquals(least, cost, 1e-3 * least);
    assertTrue(cost * (1 - result.optimality().gap().orElse(1)) <= least * (1 + 2e-6));
  }

  @ParameterizedTest
  @CsvSource({"1", "9"})
  void uniformLinksAreSharedByTheirTrueRejects(double price) {
    Designs design = pair("20", "19.8", price, "a - b", 0.1, 0.3, RSS);
    design.study.getDimensions().forEach(dimension -> dimension.setDistribution("uniform"));
    // Their difference has two triangular tails, which reach beyond the limits by d.
    double least =
        leastCost(price, (a, b) -> Math.pow(Math.max(0, (a + b) / 2 - 0.1), 2) / (a * b) - 0.0027);
    AllocationResult result = design.allocate();
    design.assertMetWith(result, AnalysisOptions.ANALYTIC, "uniform");
    assertEquals(least, result.cost().orElseThrow(), 2e-3 * least);
    assertNotEquals(Optimality.OPTIMAL, result.optimality());
  }

  @Test
  void worstCaseInsideTheTolerancesIsFound() {
    // The peak lies at a = 0.02, so b may reach 0.05 however wide a is.
    Designs design = pair("0", "0", 4, "b - (a - 0.02)^2", null, 0.05, WORST_CASE);
    design.study.getDimensions().get(0).setMaxWidth(0.5);
    assertArrayEquals(new double[] {0.5, 0.1}, widths(design.allocate()), 1e-6);
  }

  @Test
  void minimumOfNormalPartsIsSharedByItsTrueRejects() {
    Designs design = pair("5", "5.01", 4, "min(a, b)", 4.9, null, RSS);
    double least =
        leastCost(
            4, (a, b) -> 1 - NORMAL.cumulative(0.6 / a) * NORMAL.cumulative(0.66 / b) - 0.0027);
    AllocationResult result = design.allocate(QUICK);
    design.assertMetWith(result, QUICK, "min");
    assertEquals(1.01 * least, result.cost().orElseThrow(), 0.02 * least);
  }

  @ParameterizedTest
  @CsvSource({"0.1,", "0.1, 0.32"})
  void chainThatIsNotCentredMayLoseAllItsRejectsAtTheNearerLimit(double min, Double max) {
    AllocationResult result = pair("20", "19.8", 4, "a - b", min, max, RSS).allocate();
    double least =
        leastCost(
            4,
            (a, b) ->
                Distribution.normal(0.2, Math.hypot(a, b) / 6).outside(Limits.of(min, max))
                    - 0.0027);
    assertEquals(least, result.cost().orElseThrow(), 1e-5 * least);
    assertEquals(Optimality.OPTIMAL, result.optimality());
  }

  @ParameterizedTest
  @CsvSource({"0.1, FEASIBLE", "0.11, INFEASIBLE"})
  void uniformLinksAreInfeasibleOnlyIfTheirTrueRejectsSaySo(
      double leastWidth, Optimality.Status status) {
    Designs design = pair("20", "19.8", 1, "a - b", 0.1, 0.3, RSS);
    for (Dimension dimension : design.study.getDimensions()) {
      dimension.setDistribution("uniform");
      dimension.setMinWidth(leastWidth);
    }
    assertEquals(status, design.allocate().optimality().status());
  }

  @Test
  void curvedChainThatTheTightestWidthsBreakSaysByHowMuch() {
    Designs design = pair("0", "0", 1, "hypot(a, b)", null, 0.04, WORST_CASE);
    design.study.getDimensions().get(0).setMinWidth(0.06);
    design.study.getDimensions().get(1).setMinWidth(0.08);
    design.request.setKeepNominals(true);
    AllocationResult result = design.allocate();
    assertEquals(Optimality.INFEASIBLE, result.optimality());
    assertEquals(0.1, result.obstacles().get(0).needed().orElseThrow(), 1e-6);
    design.study.getChains().get(0).setMax(0.0501);
    design.assertMetWith(design.allocate(), QUICK, "cured");
  }

  @Test
  void widthThatNothingLimitsIsRefusedUntilItHasABound() {
    Designs design = pair("5", "5.01", 1, "max(a, b)", 4.9, null, WORST_CASE);
    assertEquals(
        "unlimited-width",
        assertThrows(InputException.class, design::allocate).problems().get(0).code());
    design.study.getDimensions().forEach(dimension -> dimension.setMaxWidth(1.0));
    design.assertMetWith(design.allocate(), QUICK, "bounded");
  }

  @Test
  void ruleWithoutCostsAlsoFollowsAChainWithoutASlope() {
    Designs design =
        pair("0", "0", 1, "hypot(a, b)", null, 0.1, WORST_CASE).by("equal", WORST_CASE);
    assertArrayEquals(
        new double[] {Math.sqrt(0.02), Math.sqrt(0.02)}, widths(design.allocate()), 1e-6);
  }

  @Test
  void staircaseIsAllocatedUpToItsStep() {
    // It passes 1 once a - b reaches 0.15, and 1/a + 4/b is least where b is twice a.
    Designs design = pair("20", "20", 4, "floor(10*(a - b) + 0.5)", -1.0, 1.0, WORST_CASE);
    AllocationResult result = design.allocate();
    design.assertMetWith(result, QUICK, "floor");
    assertEquals(30, result.cost().orElseThrow(), 0.3);
  }

  @Test
  void eccentricitiesStayAboveZero() {
    var design = new Designs().by(null, WORST_CASE);
    design.costed("a", "0 +0.02/0", "1/T").setDistribution("rayleigh");
    design.costed("b", "0", "9/T").setDistribution("rayleigh");
    design.chain("a + b", null, 0.1);
    assertEquals(List.of("0 +0.025/0", "0 +0.075/0"), sizes(design.allocate()));
  }

  @Test
  void sizesThatNoSimulationHasConfirmedAreInDoubt() {
    Designs design = pair("0", "0", 4, "hypot(a, b)", null, 0.1, RSS);
    assertEquals(
        "allocation-unconfirmed", design.allocate(AnalysisOptions.ANALYTIC).doubts().get(0).code());
  }

  @Test
  void searchWithoutTimeStillGivesSizesThatAreMet() {
    Designs design = pair("0.01", "0.001", 4, "hypot(a, b)", null, 0.1, WORST_CASE);
    design.assertMetWith(
        ToleranceAllocation.standard()
            .allocate(design.request, QUICK, Duration.ZERO, Progress.NONE),
        QUICK,
        "no time");
  }

  private static Designs pair(
      String a,
      String b,
      double priceOfB,
      String formula,
      Double min,
      Double max,
      StackBasis basis) {
    var design = new Designs().by(null, basis);
    design.costed("a", a + " ±0.02", "1/T");
    design.costed("b", b + " ±0.02", priceOfB + "/T");
    design.chain(formula, min, max);
    design.request.setKeepNominals(true);
    return design;
  }

  /** The least of 1/a + price/b where the excess is not positive, over ever finer fans of rays. */
  private static double leastCost(double price, DoubleBinaryOperator excess) {
    double least = Double.POSITIVE_INFINITY;
    double best = 0;
    for (double step = 0.25; step > 1e-6; step /= 8) {
      double middle = best;
      for (int i = -12; i <= 12; i++) {
        double ratio = Math.exp(middle + i * step);
        double good = 0;
        double bad = 4;
        for (int halving = 0; halving < 36; halving++) {
          double a = (good + bad) / 2;
          boolean fits = excess.applyAsDouble(a, ratio * a) <= 0;
          good = fits ? a : good;
          bad = fits ? bad : a;
        }
        if ((1 + price / ratio) / good < least) {
          least = (1 + price / ratio) / good;
          best = Math.log(ratio);
        }
      }
    }
    return least;
  }
}
