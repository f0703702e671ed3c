package org.folga.metrology;

import static org.folga.metrology.Bench.METROLOGY;
import static org.folga.metrology.Bench.assertRefused;
import static org.folga.metrology.Bench.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.folga.metrology.ControlChart.Rule;
import org.folga.metrology.ControlChart.Signal;
import org.folga.metrology.ProcessResult.Indices;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.ProcessSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessTest {

  /** The figures expected of these readings are NumPy's and SciPy's. */
  private static final String TWELVE =
      "10.02 9.98 10.01 10.05 9.97 10.00 10.03 9.99 10.04 9.96 10.01 10.02";

  private final Bench bench = new Bench();

  private ProcessResult control(String readings, Double min, Double max) {
    return METROLOGY.control(bench.sample(readings, min, max));
  }

  private static double[] stable(int count) {
    var random = new Random(3);
    return DoubleStream.generate(() -> Math.rint(20_000 + 10 * random.nextGaussian()) / 1000)
        .limit(count)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1.128379, 0.852502",
    "5, 2.325929, 0.864082",
    "10, 3.077505, 0.797051",
    "25, 3.930629, 0.708441"
  })
  void theFactorsAgreeWithSciPy(int size, double d2, double d3) {
    assertEquals(d2, ChartFactors.of(size).d2(), 1e-6);
    assertEquals(d3, ChartFactors.of(size).d3(), 1e-6);
  }

  @Test
  void theMisprintsOfLopesTableAreMended() {
    ChartFactors two = ChartFactors.of(2);
    assertEquals(0.188, two.d2() / 6, 5e-4);
    assertEquals(0.779, 3 / two.d2() - two.a2(), 5e-4);
    assertEquals(0.308, ChartFactors.of(10).a2(), 5e-4);
  }

  @Test
  void lopesMachineIsInControlAndNotCapable() {
    ProcessSample sample = bench.sample(null, 0.137, 0.143);
    sample.setMean(0.1406);
    sample.setMeanRange(0.0086);
    sample.setSubgroupSize(5);
    sample.setSubgroups(27);
    ProcessResult result = METROLOGY.control(sample);
    assertEquals(0.1356, result.location().limits().min(), 5e-5);
    assertEquals(0.1456, result.location().limits().max(), 5e-5);
    assertEquals(0.0182, result.spread().limits().max(), 5e-5);
    assertEquals(0.0023, result.tests().orElseThrow().allowedRange(), 5e-5);
    assertEquals(0.0061318, result.tests().orElseThrow().neededMargin(), 5e-6);
    assertTrue(result.isInControl());
    assertFalse(result.isCapable());
    assertFalse(result.tests().orElseThrow().holds());
  }

  @Test
  void aFineMachineOffCentreIsToBeReset() {
    ProcessResult.Tests tests = control(TWELVE, 9.95, 10.25).tests().orElseThrow();
    assertTrue(tests.holds());
    assertFalse(tests.isWellSet());
    assertEquals(10.1 - 10.0066667, tests.reset(), 1e-6);
  }

  @Test
  void individualsTakeSigmaFromTheMovingRange() {
    ProcessResult result = control(TWELVE, 9.85, 10.15);
    assertEquals(0.04363636 / 1.128379, result.sigmaWithin(), 1e-7);
    Indices performance = result.overall().orElseThrow().performance().orElseThrow();
    assertEquals(1.802230, performance.potential().orElseThrow().value(), 1e-6);
    assertEquals(1.061460, performance.potential().orElseThrow().interval().min(), 1e-6);
    assertEquals(2.544102, performance.potential().orElseThrow().interval().max(), 1e-6);
    assertEquals(1.722130, performance.actual().value(), 1e-6);
    assertEquals(0.978208, performance.actual().interval().min(), 1e-6);
  }

  @Test
  void subgroupsTakeSigmaFromTheMeanRange() {
    ProcessSample sample = bench.sample(TWELVE, null, 10.15);
    sample.setSubgroupSize(3);
    ProcessResult result = METROLOGY.control(sample);
    assertEquals(0.0575, result.spread().centre(), 1e-12);
    assertEquals(1.023 * 0.0575, result.location().limits().width() / 2, 3e-5);
    assertTrue(result.capability().orElseThrow().potential().isEmpty());
  }

  @Test
  void theIntervalOfCpCoversTheTruthNineteenTimesInTwenty() {
    var random = new Random(7);
    int covered = 0;
    for (int trial = 0; trial < 400; trial++) {
      Readings readings =
          Readings.of(DoubleStream.generate(random::nextGaussian).limit(40).toArray());
      ProcessResult result =
          control(readings.inSubgroupsOf(trial % 2 == 0 ? 4 : 1).toString(), -3.0, 3.0);
      covered +=
          result.capability().orElseThrow().potential().orElseThrow().interval().contains(1)
              ? 1
              : 0;
    }
    assertEquals(380, covered, 12);
  }

  @Test
  void aSmallerSubgroupHasWiderLimits() {
    ProcessResult result = control("1 2 3 4; 2 3 4 6; 3; 1 2 4 4", null, null);
    assertEquals(
        2 * result.location().limits().width(), result.location().limits(2).width(), 1e-12);
    assertWarns("differ in size", result.warnings());
  }

  @Test
  void eachRuleSignalsAtThePointThatCompletesIt() {
    assertEquals(
        List.of(new Signal(10, Rule.BEYOND_LIMITS)),
        control("1 9 1 9 1 9 1 9 1 9 50 1 9 1 9", null, null).location().signals());
    assertEquals(
        List.of(new Signal(8, Rule.RUN)),
        control("6 7 6 7 6 7 6 7 6 7 1 9 1 9 1", null, null).location().signals());
    ProcessResult drifting = control("9 1 2 3 4 5 6 7 1 9", null, null);
    assertEquals(List.of(new Signal(6, Rule.TREND)), drifting.location().signals());
    assertFalse(drifting.isInControl());
  }

  @Test
  void aLongChartMaySignalByChanceButNotHideAWildPoint() {
    double[] values = stable(50_000);
    ProcessResult calm = control(Readings.of(values).toString(), null, null);
    assertTrue(calm.location().signals().size() > 100);
    assertTrue(calm.isInControl());
    assertEquals(
        1,
        calm.overall().orElseThrow().histogram().shares().stream()
            .mapToDouble(share -> share)
            .sum(),
        1e-9);
    values[777] = 20.08;
    assertFalse(control(Readings.of(values).toString(), null, null).isInControl());
  }

  @Test
  void tooLittleToChartIsSaidSo() {
    assertRefused("One reading", () -> control("5", 4.0, 6.0));
    assertRefused("no readings", () -> control("", 4.0, 6.0));
    ProcessResult equal = control("5.1 5.1 5.1 5.1 5.1 5.1 5.1 5.1 5.1 5.1", 4.0, 6.0);
    assertTrue(equal.capability().isEmpty());
    assertEquals(List.of(), equal.location().signals());
    Bench.assertMentions("Every range is zero", equal.verdict().explanation());
  }

  @Test
  void aMeasuredProcessBecomesTheDistributionOfItsDimension() {
    ProcessSample sample = bench.sample(TWELVE, null, null);
    Dimension dimension = bench.dimension("10 +0.2/-0.1");
    dimension.setCp(2.0);
    sample.setDimension(dimension);
    METROLOGY.adopt(sample, false);
    assertEquals(0.0277434, dimension.getSigma(), 1e-7);
    assertEquals(-0.0433333, dimension.getShift(), 1e-7);
    assertNull(dimension.getCp());
    METROLOGY.adopt(sample, true);
    assertEquals("measured", dimension.getDistribution());
    assertEquals(
        Readings.parse(TWELVE).stream().sorted().boxed().toList(), dimension.getParameters());
  }
}
