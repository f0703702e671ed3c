package org.folga.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.ECollections;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.Progress;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.design.Fit;
import org.folga.model.design.FormulaChain;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.ProcessOption;
import org.folga.model.manufacturing.Selection;
import org.folga.model.manufacturing.SelectionGoal;
import org.folga.synthesis.ProcessFigures.Figure;
import org.folga.synthesis.ProcessFigures.Kind;
import org.junit.jupiter.api.Test;

/** The examples of Oliveira, and of Oliveira and Mesquita, and where figures come from. */
class SelectionTest {
  private final Designs design = new Designs();
  private final Study study = design.study;
  private final Selection request = ManufacturingFactory.eINSTANCE.createSelection();

  @Test
  void functionalLimitsMakeOliveirasChoiceDearerThanKusiakAndFengs() {
    threeLathes();
    assertChoice(182, 2, 2, 2);
    request.setIgnoreLimits(true);
    assertChoice(174, 3, 2, 2);
  }

  @Test
  void shaftEndIsAllMadeOnTheCncLathe() {
    shaftEnd(0.23, 0.21, 0.05);
    assertChoice(0.49, 1, 1, 1);
  }

  @Test
  void dearerCncLatheSplitsTheShaftUnlessItMustStayOnOneMachine() {
    shaftEnd(0.45, 0.25, 0.09);
    assertChoice(0.78, 1, 1, 2);
    request.setOneMachine(true);
    assertChoice(0.79, 1, 1, 1);
  }

  @Test
  void setUpIsSharedByTheBatch() {
    shaftEnd(0.45, 0.25, 0.09);
    study.getMachines().get(1).setSetupCost(2.0);
    request.setBatch(100);
    assertChoice(0.79, 1, 1, 1);
    request.setBatch(1000);
    assertChoice(0.782, 1, 1, 2);
  }

  @Test
  void leastTimeIsOnTheFirstLatheUnlessThePapersTableIsTaken() {
    request.setGoal(SelectionGoal.TIME);
    pose(
        1.1,
        new double[] {0.3, 0.8, 0.7},
        new double[][] {
          {0.46054, 1.26305, 0.47132}, {0.97084, 1.76135, 1.03875}, {0.46054, 1.26305, 0.47132}
        },
        new double[][] {{0.02, 0.02, 0.02}, {0.05, 0.03, 0.02}, {0.02, 0.02, 0.02}});
    assertChoice(1.89192, 1, 1, 1);
    study.getProcessOptions().get(5).setTime(0.89);
    assertChoice(1.81108, 1, 3, 1);
  }

  @Test
  void taguchisLossMindsTheMeansAndTheScatter() {
    threeLathes();
    study.getChains().get(0).setLossAtLimit(256.0);
    // k is 1 for each square micrometre.
    assertChoice(182 + (16 + 9 + 36) / 9.0, 2, 2, 2);
    study.getProcessOptions().get(7).setShift(0.005);
    assertChoice(205 + (16 + 9 + 16) / 9.0, 2, 2, 1);
  }

  @Test
  void missingFiguresComeFromServicesAndMachinesWithTheirOrigin() {
    shaftEnd(0.23, 0.21, 0.05);
    ProcessOption option = study.getProcessOptions().get(0);
    option.setCost(null);
    option.setHolds(null);
    option.getMachine().setHolds(0.01);
    assertEquals(1, select().dimensions().get(0).candidates().size());
    assertEquals(
        "\"d1\" on \"1\": It has no cost. The option is left out. Give it one.",
        select().remarks().get(0).message());
    ProcessFigures turning = (asked, missing) -> Map.of(Kind.COST, new Figure(0.2, "turning"));
    var chosen = select(turning).dimensions().get(0).chosen().orElseThrow();
    assertEquals(
        List.of(new Figure(0.2, "turning"), new Figure(0.01, "the machine")),
        List.of(chosen.price(), chosen.halfWidth()));
    SelectionResult measured =
        select(turning, (asked, missing) -> Map.of(Kind.UNCERTAINTY, new Figure(0.02, "readings")));
    assertEquals(
        new Figure(0.02, "uncertainty, readings"),
        measured.dimensions().get(0).chosen().orElseThrow().halfWidth());
    assertEquals(0.46, measured.objective().orElseThrow(), 1e-12);
  }

  @Test
  void appliedSelectionIsMetAndCanBeRepeated() {
    threeLathes();
    select().applyTo(study);
    ChainAnalysis analysis = ChainAnalysis.standard();
    assertEquals(
        0.013,
        analysis
            .analyse(
                analysis.resolver(study).resolve(study.getChains().get(0)),
                AnalysisOptions.ANALYTIC,
                Progress.NONE)
            .worstCase()
            .range()
            .max(),
        1e-15);
    assertEquals(182, select().presentObjective().orElseThrow());
    request.setIgnoreLimits(true);
    select().applyTo(study);
    request.setIgnoreLimits(false);
    assertChoice(182, 2, 2, 2);
  }

  @Test
  void dimensionThatNoMachineHoldsIsNamedWithTheLimitThatWouldDo() {
    threeLathes();
    study.getDimensions().get(2).setFunctionalLimit(0.003);
    Obstacle obstacle = select().assignment().obstacles().get(0);
    assertEquals(List.of("d3"), obstacle.dimensions());
    assertEquals(0.004, obstacle.needed().orElseThrow());
  }

  @Test
  void randomStudiesCostWhatEnumerationFindsInAnyOrderOfTheirOptions() {
    for (int seed = 0; seed < 20; seed++) {
      var random = new Random(seed);
      double[][] prices = new double[3][];
      double[][] holds = new double[3][];
      Arrays.setAll(prices, i -> random.ints(3, 1, 99).asDoubleStream().toArray());
      Arrays.setAll(
          holds,
          i -> random.ints(3, 1, 12).mapToDouble(micrometres -> micrometres / 1000.0).toArray());
      double least = Double.POSITIVE_INFINITY;
      for (int j = 0; j < 27; j++) {
        if (holds[0][j / 9] + holds[1][j / 3 % 3] + holds[2][j % 3] < 0.0141) {
          least = Math.min(least, prices[0][j / 9] + prices[1][j / 3 % 3] + prices[2][j % 3]);
        }
      }
      var own = new SelectionTest();
      own.pose(0.014, new double[] {1, 1, 1}, prices, holds);
      ECollections.move(own.study.getProcessOptions(), 0, random.nextInt(9));
      SelectionResult result = own.select();
      assertEquals(least, result.objective().orElse(Double.POSITIVE_INFINITY), "seed " + seed);
      assertEquals(
          Double.isFinite(least) ? Optimality.OPTIMAL : Optimality.INFEASIBLE,
          result.assignment().optimality());
    }
  }

  @Test
  void chainWithoutASlopeStillLimitsTheMachines() {
    threeLathes();
    request.setIgnoreLimits(true);
    ((FormulaChain) study.getChains().get(0)).setFormula("hypot(d1, d2, d3)");
    study.getChains().get(0).setMax(0.009);
    SelectionResult result = select();
    // By enumeration, 0.004, 0.003 and 0.006 are the cheapest within 0.009.
    assertEquals(182, result.objective().orElseThrow());
    assertEquals(Optimality.FEASIBLE, result.assignment().optimality());
    assertEquals(List.of(), result.doubts());
  }

  @Test
  void fitThatTheMachinesBreakIsADoubt() {
    threeLathes();
    Fit fit = design.fit(study.getDimensions().get(0), study.getDimensions().get(1), -0.007, 0.007);
    study.getDimensions().forEach(dimension -> dimension.setNominal(10));
    study.getChains().get(0).setMin(29.984);
    study.getChains().get(0).setMax(30.016);
    assertEquals(List.of(), select().doubts());
    fit.setMaxClearance(0.006);
    assertEquals("selection-unconfirmed", select().doubts().get(0).code());
  }

  private void threeLathes() {
    pose(
        0.016,
        new double[] {0.006, 0.005, 0.01},
        new double[][] {{92, 65, 57}, {92, 75, 57}, {65, 42, 20}},
        new double[][] {{0.002, 0.004, 0.007}, {0.002, 0.003, 0.008}, {0.004, 0.006, 0.012}});
  }

  private void shaftEnd(double... cnc) {
    pose(
        0.14,
        new double[] {0.08, 0.1, 0.11},
        new double[][] {{cnc[0], 0.4}, {cnc[1], 0.32}, {cnc[2], 0.08}},
        new double[][] {{0.03, 0.07}, {0.03, 0.05}, {0.08, 0.07}});
  }

  /** Three dimensions whose tolerances are their limits, on machines that are named by number. */
  private void pose(double total, double[] limits, double[][] prices, double[][] holds) {
    study.getSelections().add(request);
    for (int j = 0; j < prices[0].length; j++) {
      study.getMachines().add(ManufacturingFactory.eINSTANCE.createMachine());
      study.getMachines().get(j).setName(String.valueOf(j + 1));
    }
    for (int i = 0; i < limits.length; i++) {
      Dimension dimension = design.dimension("d" + (i + 1), "0 ±" + limits[i]);
      for (int j = 0; j < prices[i].length; j++) {
        ProcessOption option = ManufacturingFactory.eINSTANCE.createProcessOption();
        option.setDimension(dimension);
        option.setMachine(study.getMachines().get(j));
        option.setCost(prices[i][j]);
        option.setTime(prices[i][j]);
        option.setHolds(holds[i][j]);
        study.getProcessOptions().add(option);
      }
    }
    design.chain("d1 + d2 + d3", -total, total);
  }

  private SelectionResult select(ProcessFigures... sources) {
    return ProcessSelection.standard(sources)
        .select(request, ToleranceAllocation.TIME_LIMIT, Progress.NONE);
  }

  private void assertChoice(double objective, int... machines) {
    SelectionResult result = select();
    assertEquals(Optimality.OPTIMAL, result.assignment().optimality());
    assertEquals(objective, result.objective().orElseThrow(), 1e-9);
    assertArrayEquals(
        machines,
        result.dimensions().stream()
            .mapToInt(each -> Integer.parseInt(each.chosen().orElseThrow().machine()))
            .toArray());
  }
}
