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

import java.util.List;
import java.util.Random;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.Fit;
import org.folga.model.design.StackBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An allocation keeps the whole study in order, and changes no more than it must. */
class WholeStudyTest {
  private static final AnalysisOptions QUICK = AnalysisOptions.DEFAULT.withSamples(30_000);

  @Test
  void hotAndColdShareTheWidthAndOnlyTheBodyMoves() {
    var design = new Designs().by("proportional", RSS);
    design.dimension("body", "60.06 ±0.015").setExpansion(23.0);
    design.dimension("gear", "20 0/-0.01").setExpansion(11.5);
    design.dimension("bushes", "40 0/-0.03").setExpansion(18.0);
    design.chain("body - gear - bushes", 0.04, 0.11).setTemperature(20.0);
    design.chain("body - gear - bushes", 0.04, 0.11).setTemperature(90.0);
    AllocationResult result = design.allocate();
    design.assertMetWith(result, QUICK, "hot and cold");
    // The gap is 0.08 cold and 0.1102 hot, and the middle of its limits is 0.075.
    assertArrayEquals(new double[] {-0.0201, 0, 0}, shifts(result), 2e-4);
    assertEquals(0.07 - 0.0302, result.chains().get(0).width(), 2e-4);
  }

  @Test
  void partThatIsUsedTwiceGetsOneSizeAndCostsTwice() {
    var design = new Designs().by(null, WORST_CASE);
    design.costed("body", "40.2", "1/T");
    Dimension bush = design.costed("bush", "20", "1/T");
    design.costed("twin", "20", "1/T").setSameAs(bush);
    design.chain("body - bush - twin", 0.0, 0.3);
    design.chain("twin", 19.9, 20.2);
    design.study.getDimensions().get(0).setMaxWidth(0.06);
    design.request.getBalancing().add(bush);
    AllocationResult result = design.allocate();
    assertEquals(List.of("40.2 ±0.03", "20.025 ±0.06", "20.025 ±0.06"), sizes(result));
    assertEquals(1 / 0.06 + 2 / 0.12, result.cost().orElseThrow(), 1e-6);
  }

  @Test
  void piecesOfOnePartStillVaryOnTheirOwn() {
    var design = new Designs().by("equal", RSS);
    Dimension bush = design.dimension("bush", "20");
    design.dimension("twin", "20").setSameAs(bush);
    design.chain("bush - twin", -0.1, 0.1);
    assertEquals(0.2 / Math.sqrt(2), widths(design.allocate())[1], 1e-9);
    design.study.getDimensions().get(1).setNominal(21);
    assertEquals(
        "pieces-differ",
        assertThrows(InputException.class, design::allocate).problems().get(0).code());
  }

  @Test
  void fitAtItsTemperatureIsKeptAndItsNominalsStayEqual() {
    var design = new Designs().by("proportional", RSS);
    Fit fit = bearing(design, 0.025, 0.075);
    fit.setTemperature(90.0);
    AllocationResult result = design.allocate();
    design.assertMetWith(result, QUICK, "fit");
    assertEquals(0.05, widths(result)[0] + widths(result)[1], 1e-4);
    result.dimensions().forEach(each -> assertEquals(16, each.size().nominal()));
  }

  @Test
  void fitThatStatesNoClearanceKeepsTheOneThatItHas() {
    var design = new Designs().by("equal", RSS);
    Fit fit = bearing(design, null, null);
    AllocationResult result = design.allocate();
    // 16 E7 is +50/+32 and 16 h6 is 0/-11.
    fit.setMinClearance(0.032);
    fit.setMaxClearance(0.061);
    design.assertMetWith(result, QUICK, "fit");
  }

  @Test
  void chainThatIsNotListedIsKeptAndItsOwnDimensionsStay() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "10 ±0.01");
    design.dimension("b", "10 ±0.01");
    design.dimension("c", "10 ±0.02");
    design.request.getChains().add(design.chain("a - b", -0.5, 0.5));
    design.chain("b - c", -0.1, 0.1).setMethod("worst-case");
    assertEquals(List.of("10 ±0.42", "10 ±0.08", "10 ±0.02"), sizes(design.allocate()));
  }

  @Test
  void functionalLimitBoundsTheWidth() {
    Designs design = Designs.fiveParts();
    design.study.getDimensions().get(0).setFunctionalLimit(0.04);
    assertEquals(0.08, widths(design.allocate())[0]);
  }

  @Test
  void toleranceIsNotLaidToOneSideWhereThatBreaksAChain() {
    var design = new Designs().by("proportional", RSS);
    design.request.getBalancing().add(design.dimension("body", "60 ±0.015"));
    design.dimension("ring", "1.78 ±0.08").setSide(FeatureSide.OUTER);
    design.dimension("gland", "1.4 ±0.03").setSide(FeatureSide.INNER);
    design.chain("body", 59.9, 60.1);
    design.chain("ring - gland", 0.28, 0.48);
    AllocationResult result = design.allocate();
    design.assertMetWith(result, QUICK, "ring");
    assertEquals(1.78, result.dimensions().get(1).size().middle());
    design.request.getBalancing().clear();
    assertArrayEquals(new double[3], shifts(design.allocate()));
  }

  @Test
  void nominalMovesOnlyUntilTheChainIsInside() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "20").setMaxWidth(0.1);
    design.dimension("b", "19").setMaxWidth(0.1);
    design.chain("a - b", 1.0, 2.0);
    // The least move is 0.1, and a fiftieth of the width is left in hand.
    assertArrayEquals(new double[] {0.12, 0}, shifts(design.allocate()), 1e-9);
  }

  @Test
  void noNominalMovesOutOfAllProportionUnlessItIsNamed() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "20");
    Dimension shim = design.dimension("b", "1");
    Chain chain = design.chain("a + b", 0.9, 1.1);
    assertEquals(Optimality.UNDECIDED, design.allocate().optimality());
    chain.setMin(29.9);
    chain.setMax(30.1);
    assertFalse(design.allocate().optimality().isSolved());
    design.request.getBalancing().add(shim);
    assertEquals(List.of("20 ±0.05", "10 ±0.05"), sizes(design.allocate()));
  }

  @Test
  void chainsOfUnlikeWidthsMeetInTheMiddleOfTheirOverlap() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "10");
    design.dimension("b", "9");
    design.chain("a - b", 0.0, 1.0);
    design.chain("a - b", 0.8, 1.1);
    assertArrayEquals(new double[] {0.1, 0.1}, widths(design.allocate()), 1e-3);
  }

  @Test
  void eachPairOfChainsIsEvenedOutThoughAnotherIsWorseOff() {
    var design = new Designs().by("equal", WORST_CASE);
    design.dimension("a", "10");
    design.dimension("b", "20");
    design.chain("a", 9.5, 10.5);
    design.chain("a", 10.4, 11.4);
    design.chain("b", 19.5, 20.5);
    design.chain("b", 19.9, 20.9);
    assertArrayEquals(new double[] {0.1, 0.6}, widths(design.allocate()), 1e-3);
  }

  @Test
  void chainThatItsPlacementCarriesAwayFromItsLimitIsNotCalledOptimal() {
    var design = new Designs().by(null, WORST_CASE);
    design.costed("slot", "20.1", "1/T").setSide(FeatureSide.INNER);
    design.costed("tongue", "20", "1/T").setSide(FeatureSide.OUTER);
    design.chain("slot - tongue", 0.0, null);
    assertEquals(Optimality.FEASIBLE, design.allocate().optimality());
  }

  @Test
  void remarkOnManyRowsIsMadeOnce() {
    var design = new Designs().by(null, WORST_CASE);
    for (int i = 0; i < 8; i++) {
      design.costed("x" + i, "10", "1/T - 100");
      design.chain("x" + i, 9.9, 10.1);
    }
    assertEquals(
        List.of("negative-cost"),
        design.allocate().remarks().stream().map(each -> each.code()).toList());
  }

  @Test
  void everyRequirementOfARandomStudyIsMetOnceTheResultIsApplied() {
    for (int seed = 0; seed < 10; seed++) {
      Designs design = random(new Random(seed * 7919L));
      AllocationResult result = design.allocate(QUICK);
      design.assertMetWith(result, QUICK, "seed " + seed);
      for (Proposal each : result.dimensions()) {
        assertTrue(Math.abs(each.shift()) < 0.05 * each.size().nominal(), "seed " + seed);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a - b - c; RSS; uniform",
        "abs(a - b - c); WORST_CASE; normal",
        "a*b/c; WORST_CASE; normal"
      })
  void orderOfRowsUnitAndAnUnusedDimensionChangeNothing(
      String formula, StackBasis basis, String distribution) {
    double[] costs = new double[2];
    for (int variant = 0; variant < 2; variant++) {
      double scale = variant == 0 ? 1 : 1000;
      var design = new Designs().by(null, basis);
      for (int i : variant == 0 ? List.of(0, 1, 2) : List.of(2, 3, 0, 1)) {
        design
            .costed(
                "abcd".substring(i, i + 1),
                String.valueOf(scale * (30 - 10 * i)),
                scale * (1 + 3 * i) + "/T")
            .setDistribution(distribution);
      }
      double middle = Formula.parse(formula).evaluate(30, 20, 10);
      design.chain(formula, scale * (middle - 0.1), scale * (middle + 0.2));
      design.request.setKeepNominals(true);
      costs[variant] = design.allocate().cost().orElseThrow();
    }
    assertEquals(costs[0], costs[1], 1e-3 * costs[0]);
  }

  @Test
  void fixedDimensionSplitInTwoChangesNothing() {
    var whole = new Designs().by(null, WORST_CASE);
    whole.dimension("c", "10 ±0.03").setFixed(true);
    whole.chain("hypot(a, b) - c", 2.8, 3.2);
    var split = new Designs().by(null, WORST_CASE);
    split.dimension("c", "4 ±0.01").setFixed(true);
    split.dimension("d", "6 ±0.02").setFixed(true);
    split.chain("hypot(a, b) - c - d", 2.8, 3.2);
    for (Designs design : List.of(whole, split)) {
      design.costed("a", "5", "1/T");
      design.costed("b", "12", "3/T");
    }
    assertArrayEquals(widths(whole.allocate()), widths(split.allocate()), 1e-4);
  }

  private static Fit bearing(Designs design, Double least, Double most) {
    Dimension bore = design.dimension("bore", "16 E7");
    Dimension journal = design.dimension("journal", "16 h6");
    bore.setExpansion(18.0);
    journal.setExpansion(11.5);
    design.chain("(bore - journal)/2", -0.1, 0.1);
    return design.fit(bore, journal, least, most);
  }

  /** A study that is met as it stands, so that an allocation exists. */
  private static Designs random(Random random) {
    var design =
        new Designs()
            .by(
                pick(random, "least-cost", "least-cost", "equal", "proportional"),
                pick(random, RSS, WORST_CASE));
    design.request.setKeepNominals(random.nextInt(3) == 0);
    design.request.setIsoGrades(random.nextInt(5) == 0);
    String shape = pick(random, "normal", "normal", "uniform", "triangular");
    for (String name : List.of("a", "b", "c", "d")) {
      Dimension dimension =
          design.costed(name, "20 ±0.004", (1 + random.nextInt(9)) + pick(random, "/T", "/T^2"));
      dimension.setSide(
          name.equals("a")
              ? FeatureSide.INNER
              : pick(random, FeatureSide.OUTER, FeatureSide.UNSTATED));
      dimension.setDistribution(pick(random, shape, "normal"));
      dimension.setExpansion(pick(random, 11.5, 23.0));
      dimension.setMaxWidth(2.0);
    }
    if (random.nextInt(3) == 0) {
      design.study.getDimensions().get(3).setSameAs(design.study.getDimensions().get(2));
    }
    for (String formula :
        List.of(
            pick(random, "a - b + c - d", "min(a, b) - c", "abs(a - b) + c", "a*b/c", "a - b"),
            pick(random, "b - d", "max(c, d) - a", "c + d - a"))) {
      Formula parsed = Formula.parse(formula);
      double value = parsed.evaluate(parsed.variables().stream().mapToDouble(name -> 20).toArray());
      Double min = random.nextInt(4) == 0 ? null : value - 0.1 - random.nextDouble() / 3;
      double max = value + 0.1 + random.nextDouble() / 3;
      design.chain(formula, min, max);
      if (random.nextInt(3) == 0) {
        design.chain(formula, min, max).setTemperature(80.0);
      }
    }
    if (random.nextInt(3) == 0) {
      design.fit(
          design.study.getDimensions().get(0), design.study.getDimensions().get(1), -0.02, 0.09);
    }
    return design;
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... values) {
    return values[random.nextInt(values.length)];
  }

  private static double[] shifts(AllocationResult result) {
    return result.dimensions().stream().mapToDouble(Proposal::shift).toArray();
  }

  @Test
  void readingsStayWithTheSizeThatAnAllocationReplaces() {
    var design = new Designs().by("equal", WORST_CASE);
    Dimension body = design.dimension("body", "20 ±0.02");
    body.setDistribution("measured");
    body.getParameters().addAll(List.of(19.981, 20.0, 20.019));
    design.dimension("gear", "19.8 ±0.02");
    design.chain("body - gear", 0.18, 0.22);
    AllocationResult result = design.allocate(QUICK);
    design.assertMetWith(result, QUICK, "the old parts do not count");
    result.applyTo(design.study);
    assertEquals(0.01, body.getUpper(), 1e-9);
    assertEquals("19.98..20.02", body.getMeasuredAgainst());
  }
}
