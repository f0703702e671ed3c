package org.folga.metrology;

import static org.folga.metrology.Bench.METROLOGY;
import static org.folga.metrology.Bench.assertRefused;
import static org.folga.metrology.Bench.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.folga.analysis.AnalysisOptions;
import org.folga.core.Progress;
import org.folga.model.metrology.BudgetCorrelation;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.UncertaintyBudget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest {

  private final UncertaintyBudget budget = Bench.FACTORY.createUncertaintyBudget();

  private BudgetInput input(String name, Double value, Double standardUncertainty, Double freedom) {
    BudgetInput input = Bench.FACTORY.createBudgetInput();
    input.setName(name);
    input.setValue(value);
    input.setStandardUncertainty(standardUncertainty);
    input.setDegreesOfFreedom(freedom);
    budget.getInputs().add(input);
    return input;
  }

  private void bounded(String name, double value, double halfWidth, String shape, Double freedom) {
    BudgetInput input = input(name, value, null, freedom);
    input.setHalfWidth(halfWidth);
    input.setDistribution(shape);
  }

  private void correlate(int first, int second, double coefficient) {
    BudgetCorrelation pair = Bench.FACTORY.createBudgetCorrelation();
    pair.setFirst(budget.getInputs().get(first));
    pair.setSecond(budget.getInputs().get(second));
    pair.setCoefficient(coefficient);
    budget.getCorrelations().add(pair);
  }

  private BudgetResult evaluate(String formula, long samples) {
    new Bench().study.getBudgets().add(budget);
    budget.setFormula(formula);
    return METROLOGY.evaluate(budget, AnalysisOptions.DEFAULT.withSamples(samples), Progress.NONE);
  }

  @Test
  void theEndGaugeOfTheGumReproduces() {
    input("ls", 50000623.0, 25.0, 18.0);
    input("d0", 215.0, 5.8, 24.0);
    input("d1", 0.0, 3.9, 5.0);
    input("d2", 0.0, 6.7, 8.0);
    bounded("alpha", 11.5e-6, 2e-6, "uniform", null);
    bounded("da", 0, 1e-6, "uniform", 50.0);
    bounded("dt", 0, 0.05, "uniform", 2.0);
    input("theta", -0.1, 0.2, null);
    bounded("swing", 0, 0.5, "arcsine", null);
    budget.setCoverage(99);
    BudgetResult result =
        evaluate("ls + d0 + d1 + d2 - ls*(da*(theta + swing) + alpha*dt)", 200_000);
    Uncertainty linear = result.firstOrder().orElseThrow();
    assertEquals(50000838, result.value(), 1e-6);
    assertEquals(31.664, linear.standardUncertainty(), 5e-4);
    assertEquals(16.75, linear.degreesOfFreedom(), 5e-3);
    assertEquals(2.92078, linear.coverageFactor(), 5e-6);
    assertEquals(34, result.secondOrder().orElseThrow(), 0.5);
    assertEquals(
        result.secondOrder().orElseThrow(),
        result.monteCarlo().orElseThrow().simulation().sigma(),
        0.2);
  }

  @Test
  void theCorrelatedResistanceOfTheGumKeepsFourDegreesOfFreedom() {
    // GUM H.2: 127.732 ohm with u = 0.071, from coefficients that are printed to two digits.
    input("V", null, null, null).setReadings("5.007 4.994 5.005 4.990 4.999");
    input("I", null, null, null).setReadings("0.019663 0.019639 0.019640 0.019685 0.019678");
    input("phi", null, null, null).setReadings("1.0456 1.0438 1.0468 1.0428 1.0433");
    correlate(0, 1, -0.36);
    correlate(0, 2, 0.86);
    correlate(1, 2, -0.65);
    BudgetResult result = evaluate("V / I * cos(phi)", 20_000);
    Uncertainty linear = result.firstOrder().orElseThrow();
    assertEquals(127.732, linear.value(), 5e-4);
    assertEquals(0.071, linear.standardUncertainty(), 1e-3);
    assertEquals(4, linear.degreesOfFreedom(), 1e-9);
    assertEquals(1, linear.terms().stream().mapToDouble(linear::share).sum(), 1e-9);
    assertEquals(
        linear.interval().width(), result.monteCarlo().orElseThrow().symmetric().width(), 0.08);
  }

  @Test
  void theSimulationConfirmsASumOfNormals() {
    input("a", 1.0, 3.0, null);
    input("b", 2.0, null, null).setExpandedUncertainty(8.0);
    BudgetResult result = evaluate(null, 300_000);
    assertEquals("3 ± 10", result.firstOrder().orElseThrow().statement());
    assertTrue(result.monteCarlo().orElseThrow().confirms());
  }

  @Test
  void aSumOfSquaresAtZeroIsExponentialAndDefeatsTheFirstOrder() {
    input("x", 0.0, 1.0, null);
    input("y", 0.0, 1.0, null);
    budget.setCoverage(95);
    budget.setMax(1.0);
    BudgetResult result = evaluate("x^2 + y^2", 300_000);
    BudgetResult.MonteCarlo simulated = result.monteCarlo().orElseThrow();
    assertEquals(0, result.firstOrder().orElseThrow().standardUncertainty());
    assertEquals(2, result.secondOrder().orElseThrow(), 1e-12);
    assertEquals(-2 * Math.log(0.025), simulated.symmetric().max(), 0.08);
    assertEquals(0, simulated.shortest().min(), 0.005);
    assertEquals(-2 * Math.log(0.05), simulated.shortest().max(), 0.06);
    assertFalse(simulated.confirms());
    assertEquals(Conformity.Decision.UNDECIDED, result.conformity().orElseThrow().decision());
  }

  @Test
  void theThirdDerivativeAndTheCovarianceEnterTheSecondOrder() {
    input("x", 0.0, 0.1, null);
    input("y", 0.0, 0.1, null);
    correlate(0, 1, 0.5);
    // The sum has the variance 0.03, and exp of it has v + 3/2 v² to second order.
    assertEquals(
        Math.sqrt(0.03 + 1.5 * 0.03 * 0.03),
        evaluate("exp(x + y)", 0).secondOrder().orElseThrow(),
        1e-12);
  }

  @Test
  void theMeanOfReadingsIsSimulatedAsStudents() {
    input("x", null, null, null).setReadings("1 2 3 4 5");
    BudgetResult result = evaluate("x", 300_000);
    assertEquals(
        3 + 2.8693 * Math.sqrt(0.5), result.monteCarlo().orElseThrow().symmetric().max(), 0.03);
    assertTrue(result.monteCarlo().orElseThrow().confirms());
  }

  @ParameterizedTest
  @CsvSource({
    "rectangular, 0.57735, 0.9545",
    "triangular, 0.40825, 0.78669",
    "U-shaped, 0.70711, 0.99745"
  })
  void eachShapeHasItsDivisorAndItsInterval(String shape, double uncertainty, double end) {
    bounded("x", 0, 1, shape, null);
    BudgetResult result = evaluate("x", 100_000);
    assertEquals(uncertainty, result.firstOrder().orElseThrow().standardUncertainty(), 1e-5);
    assertEquals(end, result.monteCarlo().orElseThrow().symmetric().max(), 0.008);
  }

  @Test
  void aDistanceAtZeroHasOnlyASimulation() {
    input("x", 0.0, 1.0, null);
    input("y", 0.0, 1.0, null);
    BudgetResult result = evaluate("sqrt(x^2 + y^2)", 100_000);
    assertWarns("no slope", result.warnings());
    assertEquals(
        Math.sqrt(Math.PI / 2), result.monteCarlo().orElseThrow().simulation().mean(), 0.01);
  }

  @Test
  void faultsAreNamed() {
    input("a", 1.0, 0.1, null);
    input("b", 0.0, 0.1, null);
    input("c", 1.0, 0.1, null);
    assertWarns("does not use it", evaluate("a + b", 0).warnings());
    assertRefused("\"d\", which no input is called", () -> evaluate("a + d", 0));
    assertRefused("no usable value", () -> evaluate("a / b", 0));
    correlate(0, 1, 0.9);
    correlate(1, 2, 0.9);
    correlate(0, 2, -0.9);
    assertRefused("all these correlations", () -> evaluate("a + b + c", 0));
    budget.getInputs().get(0).setHalfWidth(1.0);
    assertRefused("more than one way", () -> evaluate("a", 0));
  }
}
