package org.folga.synthesis;

import static org.folga.model.design.StackBasis.RSS;
import static org.folga.model.design.StackBasis.WORST_CASE;
import static org.folga.synthesis.Designs.sizes;
import static org.folga.synthesis.Designs.widths;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Verdict;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Progress;
import org.folga.model.Study;
import org.folga.model.design.Allocation;
import org.folga.model.design.Chain;
import org.folga.model.design.Correlation;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.SurfaceFinish;
import org.folga.synthesis.internal.allocation.Allocator;
import org.junit.jupiter.api.Test;

class AllocationTest {
  private static final AnalysisOptions QUICK = AnalysisOptions.DEFAULT.withSamples(30_000);

  @Test
  void appliedAllocationsOfRandomStudiesAreJudgedMet() {
    for (int seed = 0; seed < 10; seed++) {
      Designs design = random(new Random(seed));
      AllocationResult result = design.allocate(QUICK);
      assertTrue(result.optimality().isSolved(), "seed " + seed + ": " + result.obstacles());
      for (ChainResult chain : design.applied(result, QUICK)) {
        assertEquals(Verdict.Status.MET, chain.verdict().status(), "seed " + seed);
      }
    }
  }

  @Test
  void rssRowRespectsShapeCapabilitySigmaAndCorrelation() {
    var design = new Designs().by("equal", RSS);
    Dimension first = design.dimension("a", "10");
    Dimension second = design.dimension("b", "10");
    second.setCp(2.0);
    design.dimension("c", "10").setDistribution("triangular");
    design.dimension("d", "10 ±0.5").setSigma(0.05);
    Correlation pair = DesignFactory.eINSTANCE.createCorrelation();
    pair.setFirst(first);
    pair.setSecond(second);
    pair.setCoefficient(0.5);
    design.study.getCorrelations().add(pair);
    design.chain("a - b + c - d", -0.3, 0.3);
    double perWidth = Math.sqrt(1 / 36.0 + 1 / 144.0 - 2 * 0.5 / 72 + 1 / 24.0);
    assertEquals(Math.sqrt(0.1 * 0.1 - 0.05 * 0.05) / perWidth, widths(design.allocate())[0], 1e-9);
  }

  @Test
  void nonLinearChainMeetsItsTargetInAnotherSimulationWithoutMuchToSpare() {
    var design = new Designs();
    design.costed("hub", "55.29", "1/T");
    design.costed("r1", "22.86", "0.5/T");
    design.costed("r2", "22.86", "0.5/T");
    design.costed("cage", "101.6", "2/T");
    design.chain("acos((hub + (r1 + r2)/2) / (cage - (r1 + r2)/2))", 0.087, 0.157);
    design.request.setTargetPpm(2000.0);
    double ppm =
        design
            .applied(design.allocate(), new AnalysisOptions(1_000_000, 77, 2))
            .get(0)
            .simulation()
            .orElseThrow()
            .ppm()
            .orElseThrow();
    assertTrue(ppm <= 2000 && ppm > 1400, ppm + " ppm");
  }

  @Test
  void targetPpmUsesTheShortTailsOfUniformLinks() {
    var design = new Designs().by("equal", RSS);
    design.dimension("a", "10").setDistribution("uniform");
    design.dimension("b", "10").setDistribution("uniform");
    design.chain("a - b", -0.09, 0.09);
    design.study.getChains().get(0).setAllowedPpm(1e4);
    design.request.setTargetPpm(1e4);
    // The difference is triangular over ±T, and (1 - 0.09 / T)² of it lies outside.
    assertEquals(0.1, widths(design.allocate())[0], 2e-4);
  }

  @Test
  void targetCpkScalesTheSigmaOfALinearChain() {
    Designs design = Designs.fiveParts();
    design.request.setTargetCpk(1.5);
    AllocationResult result = design.allocate(QUICK);
    assertEquals(
        0.5 / 1.5,
        Math.sqrt(Arrays.stream(widths(result)).map(width -> width * width).sum()),
        1e-8);
    assertTrue(
        design.applied(result, AnalysisOptions.ANALYTIC).get(0).capability().cpk().orElseThrow()
            >= 1.5);
  }

  @Test
  void tightestChainSettlesTheDimensionsThatItShares() {
    var design = new Designs().by("equal", WORST_CASE);
    Stream.of("a", "b", "c").forEach(name -> design.dimension(name, "10"));
    design.chain("a - b", -0.25, 0.25);
    design.chain("b - c", -0.1, 0.1);
    assertArrayEquals(new double[] {0.4, 0.1, 0.1}, widths(design.allocate()), 1e-12);
  }

  @Test
  void equalGradeIsTheCoarsestThatFits() {
    // IT11 is 0.13, 0.16, 0.19, 0.075 and 0.075, or 0.63 in all; IT10 is 0.4 in all.
    AllocationResult result = Designs.fiveParts().by("equal-grade", WORST_CASE).allocate();
    assertArrayEquals(new double[] {0.084, 0.1, 0.12, 0.048, 0.048}, widths(result), 1e-12);
  }

  @Test
  void deviationsGoIntoTheMaterialAndOneNominalBalances() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("slot", "20").setSide(FeatureSide.INNER);
    design.dimension("tongue", "18").setSide(FeatureSide.OUTER);
    design.dimension("shim", "2");
    design.chain("slot - tongue - shim", 0.1, 0.4);
    assertEquals(List.of("20.15 +0.1/0", "18 0/-0.1", "2 ±0.05"), sizes(design.allocate()));
  }

  @Test
  void nominalThatMustMoveFarIsWarnedOf() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "20");
    design.dimension("b", "19");
    design.chain("a - b", 3.9, 4.1);
    assertEquals(
        "It must move from 20 to 23 to bring a chain between its limits.",
        design.allocate().remarks().get(0).cause());
  }

  @Test
  void chainThatAKeptDimensionBreaksGivesNoSizes() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("x", "0 ±30").setFixed(true);
    design.dimension("y", "5");
    design.chain("x^2 + y", 0.0, 100.0);
    AllocationResult result = design.allocate();
    assertFalse(result.optimality().isSolved());
    assertEquals(List.of("gap1"), result.obstacles().get(0).chains());
  }

  @Test
  void chainThatMayNotMoveSharesOnlyWhatItsPlaceLeaves() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "10.2");
    design.dimension("b", "10");
    design.chain("a - b", 0.1, 0.9);
    design.request.setKeepNominals(true);
    assertEquals(List.of("10.2 ±0.05", "10 ±0.05"), sizes(design.allocate()));
  }

  @Test
  void oneSidedChainSharesTwiceItsDistanceFromTheLimit() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "10.2");
    design.dimension("b", "10");
    design.chain("a - b", 0.0, null);
    assertEquals(List.of("10.2 ±0.1", "10 ±0.1"), sizes(design.allocate()));
  }

  @Test
  void chainsThatCannotAllBeCentredMeetInTheirOverlap() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "10");
    design.dimension("b", "10");
    design.chain("a - b", 0.0, 1.0);
    design.chain("b - a", -1.6, -0.6);
    assertArrayEquals(new double[] {0.2, 0.2}, widths(design.allocate()), 1e-6);
  }

  @Test
  void finishThatAsksForLessBoundsTheWidth() {
    Designs design = Designs.fiveParts();
    SurfaceFinish finish = DesignFactory.eINSTANCE.createSurfaceFinish();
    finish.setRa(3.0);
    design.study.getDimensions().get(0).getReasons().add(finish);
    Proposal first = design.allocate().dimensions().get(0);
    assertEquals(0.09, first.share().width());
    assertEquals(Proposal.Role.AT_GREATEST_WIDTH, first.role());
  }

  @Test
  void theCureOfAnInfeasibleChainMakesItFeasible() {
    Designs design = Designs.fiveParts().by(null, WORST_CASE);
    design.study.getDimensions().forEach(dimension -> dimension.setMinWidth(0.11));
    AllocationResult result = design.allocate();
    assertEquals(Optimality.INFEASIBLE, result.optimality());
    assertEquals(List.of("gap1"), result.obstacles().get(0).chains());
    assertTrue(
        result
            .obstacles()
            .get(0)
            .cure()
            .startsWith("Widen its limits by 0.05, or let \"x1\" be 0.06"),
        result.obstacles().get(0).cure());
    design.study.getChains().get(0).setMax(0.7);
    assertEquals(Optimality.OPTIMAL, design.allocate().optimality());
  }

  @Test
  void allocatingLeavesTheStudyAsItIs() {
    Designs design = Designs.fiveParts();
    Study before = EcoreUtil.copy(design.study);
    design.allocate();
    assertTrue(EcoreUtil.equals(before, design.study));
  }

  @Test
  void tradeOffFallsAsTheSavingSays() {
    AllocationResult result = Designs.fiveParts().allocate();
    Map<Long, Double> costs =
        result.tradeOff(0, Progress.NONE).stream()
            .collect(
                Collectors.toMap(
                    sample -> Math.round(100 * sample.width()), CostModel.Sample::cost));
    double saving = result.chains().get(0).saving().orElseThrow();
    assertTrue(
        costs.get(45L) - costs.get(50L) > 0.05 * saving
            && 0.05 * saving > costs.get(50L) - costs.get(55L));
  }

  @Test
  void dimensionWithNeitherCostNorToleranceIsAnError() {
    Designs design = Designs.fiveParts();
    design.study.getDimensions().get(1).getCosts().clear();
    assertEquals(
        "dimension \"x2\": It has no tolerance, and cannot be given one, since no cost is given."
            + " Give it a tolerance to keep, or a cost.",
        assertThrows(InputException.class, design::allocate).getMessage());
  }

  @Test
  void answerOfAnotherRuleIsCheckedAgainstTheChains() {
    var careless =
        new AllocationRule() {
          @Override
          public String id() {
            return "careless";
          }

          @Override
          public String label() {
            return "Careless";
          }

          @Override
          public Allotment allocate(AllocationProblem problem, Progress progress) {
            return new Allotment(
                Optimality.OPTIMAL,
                Collections.nCopies(
                    5, new Allotment.Share(0.3, Optional.empty(), Optional.empty())),
                List.of(),
                List.of());
          }
        };
    Allocation request = Designs.fiveParts().by("careless", RSS).request;
    var failure =
        assertThrows(
            InputException.class,
            () ->
                Allocator.standard(careless)
                    .allocate(request, QUICK, Duration.ofSeconds(1), Progress.NONE));
    assertTrue(failure.getMessage().contains("The widths overrun gap1"), failure.getMessage());
  }

  private static Designs random(Random random) {
    var design =
        new Designs()
            .by(
                pick(random, "least-cost", "least-cost", "equal", "sensitivity", "weights"),
                pick(random, RSS, RSS, WORST_CASE));
    design.request.setIsoGrades(random.nextInt(4) == 0);
    for (String name : List.of("a", "b", "c", "d")) {
      Dimension dimension =
          design.costed(
              name, String.valueOf(10 + random.nextInt(30)), (1 + random.nextInt(9)) + "/T");
      dimension.setWeight(1.0 + random.nextInt(5));
      dimension.setSide(pick(random, FeatureSide.values()));
      dimension.setDistribution(pick(random, "normal", "normal", "normal", "uniform", "rayleigh"));
      dimension.setCp(pick(random, null, null, 0.8, 1.33));
      dimension.setShift(pick(random, 0.0, 0.0, 0.01));
    }
    for (String formula :
        List.of(
            pick(random, "a - b + c/3", "a*b/c", "hypot(a, b) - c"),
            pick(random, "b - d", "c + d - a"))) {
      Formula parsed = Formula.parse(formula);
      double value =
          parsed.evaluate(
              parsed.variables().stream()
                  .mapToDouble(
                      name -> design.study.getDimensions().get(name.charAt(0) - 'a').getNominal())
                  .toArray());
      Chain chain =
          design.chain(
              formula,
              value - 0.1 - random.nextDouble(),
              random.nextInt(5) == 0 ? null : value + 0.1 + random.nextDouble());
      chain.setMethod(
          pick(
              random,
              null,
              null,
              null,
              "evans",
              "modified-rss",
              "rss",
              "worst-case",
              "monte-carlo"));
    }
    return design;
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... values) {
    return values[random.nextInt(values.length)];
  }
}
