package org.folga.metrology;

import static org.folga.metrology.Bench.METROLOGY;
import static org.folga.metrology.Bench.assertMentions;
import static org.folga.metrology.Bench.assertRefused;
import static org.folga.metrology.Bench.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.Formula;
import org.folga.core.Progress;
import org.folga.metrology.Conformity.Decision;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.UncertaintyBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetVerdictTest {

  private final UncertaintyBudget budget = Bench.FACTORY.createUncertaintyBudget();
  private final Random random = new Random(14);

  private BudgetInput input(String name) {
    BudgetInput input = Bench.FACTORY.createBudgetInput();
    input.setName(name);
    budget.getInputs().add(input);
    return input;
  }

  /** Inputs such as {@code arm 120 0.02 mm; tilt 30 0.05 deg}. */
  private void inputs(String rows) {
    budget.getInputs().clear();
    for (String row : rows.split("; ")) {
      String[] cells = row.split(" ");
      BudgetInput input = input(cells[0]);
      input.setValue(Double.valueOf(cells[1]));
      input.setStandardUncertainty(Double.valueOf(cells[2]));
      input.setUnitLabel(cells.length > 3 ? cells[3] : null);
    }
  }

  private BudgetResult evaluate(String formula, long samples) {
    budget.setFormula(formula);
    return METROLOGY.evaluate(budget, AnalysisOptions.DEFAULT.withSamples(samples), Progress.NONE);
  }

  private double uncertainty(String formula) {
    return evaluate(formula, 0).firstOrder().orElseThrow().standardUncertainty();
  }

  private Conformity conformity(String formula, long samples) {
    return evaluate(formula, samples).conformity().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arm 120 0.02 mm; tilt 30 0.05 deg   | arm*sin(tilt)          |    | 60     | 0.09124   | mm
          arm 120 0.02 mm; tilt 30 0.05 deg   | arm*sind(tilt)         |    | 60     | 0.09124   | mm
          arm 120 0.02 mm; tilt 30 0.05 deg   | arm*sin(tilt*pi/180)   | µm | 60000  | 91.24     | µm
          drift 3 0.5 µm; block 40 0.0002 mm  |                        |    | 40.003 | 0.0005385 | mm
          drift 3 0.5 µm; block 40 0.0002 mm  | block + drift/1000     |    | 40.003 | 0.0005385 | mm
          a 30 3 nm; b 2 0.004 µm             |                        |    | 2.03   | 0.005     | µm
          a 30 3 mV; b 2 0.004 V              |                        |    | 2.03   | 0.005     | V
          f 250 0 N; e 2 0.4 %                | f*(1 + e)              |    | 255    | 1         | N
          l 6 0 in; a 13 0 ppm/°F; t 168 1 °F | l*a*(t - 68)           |    | 0.0078 | 0.000078  | in
          t 20 0.5 °C                         | t*1.8 + 32             | °F | 68     | 0.9       | °F
          t 68 0.9 °F                         | (t - 32)/1.8           | °C | 20     | 0.5       | °C
          a 10 0.3; b 20 0.4                  |                        | °  | 30     | 0.5       | °
          """)
  void unitsAreConvertedOnce(
      String rows, String formula, String wanted, double value, double u, String unit) {
    inputs(rows);
    budget.setUnitLabel(wanted);
    assertEquals(value, evaluate(formula, 0).value(), 1e-9 * value);
    assertEquals(u, uncertainty(formula), 1e-4 * u);
    assertEquals(unit, evaluate(formula, 0).unitLabel());
  }

  @Test
  void theEndGaugeKeepsItsResultWithUnits() {
    inputs(
        "ls 50.000623 0.000025 mm; d0 215 5.8 nm; d1 0 3.9 nm; d2 0 6.7 nm; alpha 11.5 1.1547"
            + " ppm/K; da 0 0.57735e-6 1/°C; dt 0 0.028868 K; theta -0.1 0.2 °C; swing 0 0.35355"
            + " °C");
    budget.setUnitLabel("nm");
    String formula = "ls + d0 + d1 + d2 - ls*(da*(theta + swing) + alpha*dt)";
    assertEquals(50000838, evaluate(formula, 0).value(), 1e-6);
    assertEquals(31.664, uncertainty(formula), 1e-3);
  }

  @Test
  void unlikeQuantitiesAndAnUnclearTemperatureAreRefused() {
    inputs("a 40 0.1 mm; t 21 0.1 °C");
    assertRefused("adds or compares", () -> evaluate(null, 0));
    budget.setUnitLabel("°F");
    assertRefused("with the factor 1.8", () -> evaluate("t", 0));
  }

  @Test
  void aNumberBeforeAnAngleMayBeALeverOrASensitivity() {
    inputs("h 10 0.01 mm; tilt 1 0.01 deg");
    budget.setMax(11.0);
    assertEquals(Decision.UNDECIDED, conformity("h + 50*tilt", 0).decision());
    assertEquals(Decision.CONFORMS, conformity("h + 50*radians(tilt)", 0).decision());
  }

  /** GUM H.2: 127.732 ohms with u 0.071 from the five sets, and 0.195 if they were independent. */
  @Test
  void pairedReadingsGiveTheResistanceOfTheGum() {
    input("v").setReadings("5.007 4.994 5.005 4.990 4.999");
    input("i").setReadings("0.019663 0.019639 0.019640 0.019685 0.019678");
    input("phi").setReadings("1.0456 1.0438 1.0468 1.0428 1.0433");
    assertEquals(0.195, uncertainty("v/i*cos(phi)"), 0.001);
    assertWarns("u is 0.071 and not 0.19", evaluate("v/i*cos(phi)", 0).warnings());
    budget.setPaired(true);
    BudgetResult result = evaluate("v/i*cos(phi)", 50_000);
    assertEquals(127.732, result.value(), 0.001);
    assertEquals(0.071, result.firstOrder().orElseThrow().standardUncertainty(), 0.0005);
    assertEquals(4, result.firstOrder().orElseThrow().degreesOfFreedom(), 1e-9);
    assertTrue(result.monteCarlo().orElseThrow().confirms());
  }

  @Test
  void pairingThatWouldChangeTheDecisionMustBeStated() {
    input("a").setReadings("10.1 10.3 9.9 10.2 10.0");
    input("b").setReadings("5.1 5.3 4.9 5.2 5.1");
    budget.setMax(15.5);
    assertMentions("--paired", conformity("a + b", 0).doubt().orElseThrow());
    budget.setPaired(false);
    assertEquals(Decision.CONFORMS, conformity("a + b", 0).decision());
    budget.setPaired(true);
    assertEquals(Decision.UNDECIDED, conformity("a + b", 0).decision());
    assertEquals(0.02, uncertainty("a - b"), 1e-9);
    input("c").setReadings("1 2");
    assertRefused("\"c\" has 2", () -> evaluate("a + b + c", 0));
  }

  /** More inputs than sets, so the correlations are singular. */
  @Test
  void pairedReadingsOfASumGiveTheUncertaintyOfItsOwnReadings() {
    budget.setPaired(true);
    for (int sets = 2; sets < 8; sets++) {
      budget.getInputs().clear();
      double[] sums = new double[sets];
      for (String name : List.of("a", "b", "c", "d")) {
        double[] values = DoubleStream.generate(random::nextGaussian).limit(sets).toArray();
        input(name).setReadings(Readings.of(values).toString());
        IntStream.range(0, sets).forEach(i -> sums[i] += values[i]);
      }
      assertEquals(Readings.of(sums).sigma() / Math.sqrt(sets), uncertainty(null), 1e-7);
      assertTrue(evaluate(null, 20_000).monteCarlo().orElseThrow().confirms(), sets + " sets");
    }
  }

  /** The mean of 200 values of this process has a sigma of 1 / (0.4 sqrt 200), nearly. */
  @Test
  void dependentReadingsGiveTheTrueScatterOfTheirMean() {
    BudgetInput length = input("length");
    double sum = 0;
    for (int trial = 0; trial < 40; trial++) {
      DoubleStream walk = DoubleStream.iterate(0, last -> 0.6 * last + random.nextGaussian());
      length.setReadings(Readings.of(walk.limit(200).toArray()).toString());
      sum += uncertainty(null) / 40;
    }
    assertEquals(0.177, sum, 0.03);
    length.setReadings(Cases.WANDERING);
    assertEquals(0.00027, uncertainty(null), 5e-6);
  }

  @Test
  void anInputThatIsSplitInTwoChangesNoDecision() {
    for (double max = 5.5; max < 8.6; max += 0.7) {
      budget.setMax(max);
      inputs("a 7 0.5 mm");
      Decision whole = conformity(null, 0).decision();
      inputs("b 2000 300 µm; a 5 0.4 mm");
      assertEquals(whole, conformity(null, 0).decision());
    }
  }

  @Test
  void aFlatFormulaIsNotExactUnlessItsInputsAre() {
    budget.setMax(0.7);
    inputs("x 0.4 0.3");
    assertWarns("flat at the estimates", evaluate("max(x, 0.5)", 0).warnings());
    assertTrue(evaluate("max(x, 0.5)", 0).conformity().isEmpty());
    assertWarns("no slope", evaluate("round(x)", 0).warnings());
    assertTrue(evaluate("round(x)", 0).conformity().isEmpty());
    inputs("x 2 0");
    assertEquals(Decision.NONCONFORMING, conformity("x^2", 0).decision());
  }

  @ParameterizedTest
  @CsvSource({"0", "100000"})
  void aDecisionThatItsSimulationContradictsIsUndecided(long samples) {
    inputs("ex 0.002 0.004; ey 0 0.015");
    budget.setMax(0.012);
    Conformity conformity = conformity("hypot(ex, ey)", samples);
    assertEquals(Decision.UNDECIDED, conformity.decision());
    assertEquals(0.536, conformity.probability().orElseThrow(), 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"hypot(a, b)", "max(a, b)", "a*b", "a/(b + 0.5)", "sqrt(a) + b", "abs(a - b)"})
  void aDecisionAgreesWithBruteForceInAnyOrderOfRows(String text) {
    Formula formula = Formula.parse(text);
    for (int trial = 0; trial < 8; trial++) {
      double[] drawn = DoubleStream.generate(random::nextDouble).limit(5).toArray();
      double first = 0.3 * drawn[2];
      double second = 0.02 * Math.pow(50, drawn[3]);
      inputs("a %s %s; b %s %s".formatted(drawn[0], first, drawn[1], second));
      double max = formula.evaluate(drawn[0], drawn[1]) + 2 * drawn[4] - 0.7;
      budget.setMax(max);
      long inside =
          DoubleStream.generate(
                  () ->
                      formula.evaluate(
                          drawn[0] + first * random.nextGaussian(),
                          drawn[1] + second * random.nextGaussian()))
              .limit(2000)
              .filter(value -> value <= max)
              .count();
      Decision decision = conformity(text, 0).decision();
      assertTrue(decision != Decision.CONFORMS || inside > 1890, inside + " of 2000 inside");
      assertTrue(decision != Decision.NONCONFORMING || inside < 110, inside + " of 2000 inside");
      var rows = new ArrayList<>(budget.getInputs());
      Collections.reverse(rows);
      inputs("unused 1 1 kg");
      budget.getInputs().addAll(rows);
      assertEquals(decision, conformity(text, 0).decision());
    }
  }

  /** The radius follows Rayleigh's law: 1 - exp(-r²/2u²) of it lies below r. */
  @ParameterizedTest
  @CsvSource({"0.03, CONFORMS", "0.015, UNDECIDED", "0.001, NONCONFORMING"})
  void theSimulationDecidesWhereThereIsNoSlope(double max, Decision decision) {
    budget.setMax(max);
    inputs("x 0 0.01; y 0 0.01");
    Conformity found = conformity("hypot(x, y)", 50_000);
    assertEquals(decision, found.decision());
    assertEquals(1 - Math.exp(-max * max / 0.0002), found.probability().orElseThrow(), 0.01);
    budget.setMax(max * max);
    assertEquals(decision, conformity("x^2 + y^2", 50_000).decision());
  }

  /** GUM, tables G.1 and G.2. */
  @ParameterizedTest
  @CsvSource({
    "NORMAL, 99, , 2.576",
    "NORMAL, 95, 5, 2.571",
    "UNIFORM, 95, , 1.645",
    "UNIFORM, 100, , 1.732"
  })
  void aLevelOfConfidenceGivesItsFactor(InputShape shape, double level, Double dof, double k) {
    assertEquals(k, shape.coverageFactor(level, dof), 0.001);
    assertEquals(level, shape.confidence(k, dof), 0.05);
  }
}
