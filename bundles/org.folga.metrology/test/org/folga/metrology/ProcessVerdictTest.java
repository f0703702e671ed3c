package org.folga.metrology;

import static org.folga.metrology.Bench.METROLOGY;
import static org.folga.metrology.Bench.assertMentions;
import static org.folga.metrology.Bench.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.folga.core.Doubt;
import org.folga.core.Judgement.Answer;
import org.folga.model.metrology.ProcessSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessVerdictTest {

  private final Bench bench = new Bench();
  private final Random random = new Random(14);

  private ProcessResult control(String name, String readings, Double min, Double max) {
    ProcessSample sample = bench.sample(readings, min, max);
    sample.setName(name);
    return METROLOGY.control(sample);
  }

  private static List<String> doubts(ProcessResult result) {
    return result.verdict().doubts().stream().map(Doubt::code).toList();
  }

  private static double cpk(ProcessResult result) {
    return result.capability().orElseThrow().actual().value();
  }

  private static String drawn(int count, int subgroup, DoubleSupplier source) {
    return Readings.of(DoubleStream.generate(source).limit(count).toArray())
        .inSubgroupsOf(subgroup)
        .toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"runout", "Total Run-out A", "Rundlaufabweichung", "TIR_2", "端面跳动", "⌖ 3"})
  void zeroIsANaturalBoundOfAForm(String name) {
    ProcessResult result = control(name, Cases.RUNOUT, 0.0, 0.03);
    assertEquals(2.68, cpk(result), 0.005);
    assertTrue(result.isCapable());
  }

  @Test
  void zeroIsARealLimitOfAGap() {
    ProcessResult result = control("end gap", Cases.RUNOUT, 0.0, 0.03);
    assertEquals(0.57, cpk(result), 0.005);
    assertEquals(Answer.NOT_MET, result.verdict().answer());
  }

  @Test
  void whereTheNameDoesNotTellTheUpperLimitAloneSettlesIt() {
    assertEquals(List.of("natural-bound"), doubts(control("M7", Cases.RUNOUT, 0.0, 0.03)));
    assertTrue(control("M7", Cases.RUNOUT, null, 0.03).isCapable());
  }

  @Test
  void aRunoutThatIsTooWideIsNotSentBelowZero() {
    assertMentions(
        "The spread is at fault: bring sigma from 0.00308 down to 0.00169.",
        control("runout", Cases.RUNOUT, 0.0, 0.012).verdict().explanation());
  }

  /** SciPy gives p = 0.00025. */
  @Test
  void aSkewedProcessIsNotCalledCapable() {
    ProcessResult result = control("roughness", Cases.SKEWED, null, 1.6);
    assertEquals(1.47, cpk(result), 0.005);
    assertFalse(result.isCapable());
    assertEquals(List.of("not-normal"), doubts(result));
    assertMentions("0.0003 (Shapiro-Wilk", result.verdict().explanation());
  }

  @Test
  void readingsOutsideTheLimitsProveAFailureOfAnyShape() {
    ProcessResult result = control("roughness", Cases.SKEWED, null, 1.0);
    assertEquals(Answer.NOT_MET, result.verdict().answer());
    assertWarns("not normal", result.warnings());
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 60})
  void oneRoundedNormalSampleInAHundredIsDoubted(int count) {
    long doubted =
        IntStream.range(0, 300)
            .mapToObj(i -> drawn(count, 5, () -> Math.rint(100 + 3 * random.nextGaussian())))
            .filter(readings -> doubts(control("d", readings, 0.0, 200.0)).contains("not-normal"))
            .count();
    assertEquals(3, doubted, 4);
  }

  /** 0.5 % of this lognormal process lie above 3.63, where a Cpk of 1.33 promises 33 ppm. */
  @Test
  void aLognormalProcessThatFailsIsNeverCalledCapable() {
    for (int trial = 0; trial < 50; trial++) {
      String readings = drawn(125, 5, () -> Math.exp(0.5 * random.nextGaussian()));
      assertFalse(control("d", readings, null, 3.63).isCapable(), readings);
    }
  }

  @Test
  void coarseReadingsJudgeNoControlWithOrWithoutAResolution() {
    String readings =
        "14 14 14;".repeat(8) + "13.99 14 14; 14.01 14 14.01;" + "14 14 14;".repeat(8);
    ProcessSample sample = bench.sample(readings, 13.95, 14.05);
    for (int run = 0; run < 2; run++) {
      ProcessResult result = METROLOGY.control(sample);
      assertEquals("Too coarse to judge control", result.verdict().headline());
      assertEquals(List.of("coarse-readings"), doubts(result));
      sample.setInstrument(bench.caliper());
    }
    assertEquals(Answer.UNDECIDED, control("d", readings, null, null).verdict().answer());
    assertEquals(Answer.NOT_MET, control("d", "5 5 5 5", 1.0, 4.0).verdict().answer());
  }

  /** The mean moving range gives a Cpk of 1.9, and the standard deviation a Ppk of 1.2. */
  @Test
  void aWanderingProcessIsJudgedByAllItsScatter() {
    ProcessResult result = control("length", Cases.WANDERING, 49.995, 50.005);
    assertTrue(cpk(result) > 1.33);
    assertTrue(doubts(result).contains("dependent-readings"), result.verdict().explanation());
  }

  @Test
  void theAdvisedMoveOfTheMeanMakesTheProcessCapable() {
    ProcessResult result = control("d", Cases.RUNOUT, -0.002, 0.028);
    assertMentions(
        "The mean is at fault: reset the machine, and move its mean up by 0.00774.",
        result.verdict().explanation());
    String moved = Readings.parse(Cases.RUNOUT).map(value -> value + 0.00774).toString();
    assertTrue(control("d", moved, -0.002, 0.028).isCapable());
  }

  @Test
  void aChangeOfUnitOrOfSignChangesNoVerdict() {
    for (int trial = 0; trial < 60; trial++) {
      double sigma = 0.2 + 3 * random.nextDouble();
      Readings readings =
          Readings.parse(drawn(40, 4, () -> Math.rint(50 + sigma * random.nextGaussian())));
      ProcessResult plain = control("d", readings.toString(), 42.0, 60.0);
      ProcessResult other =
          control("d", readings.map(value -> -0.0254 * value).toString(), -1.524, -1.0668);
      assertEquals(plain.verdict().answer(), other.verdict().answer());
      assertEquals(doubts(plain), doubts(other));
    }
  }
}
