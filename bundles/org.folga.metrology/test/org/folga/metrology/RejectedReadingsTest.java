package org.folga.metrology;

import static org.folga.metrology.Bench.METROLOGY;
import static org.folga.metrology.Bench.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.folga.core.Limits;
import org.folga.metrology.Conformity.Decision;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.ProcessSample;
import org.junit.jupiter.api.Test;

/** Leaving a reading out never turns a piece into a good one. */
class RejectedReadingsTest {

  private final Bench bench = new Bench();

  private MeasurementSeries series(String readings, Instrument instrument, Double min, Double max) {
    MeasurementSeries series = bench.series(readings, instrument);
    series.setMin(min);
    series.setMax(max);
    return series;
  }

  private static Conformity judge(MeasurementSeries series) {
    return METROLOGY.measure(series).conformity().orElseThrow();
  }

  @Test
  void aRejectedReadingOutsideTheLimitsLeavesThePieceUndecided() {
    MeasurementSeries series = series("20.01 20.02 20.00 20.01 20.02 20.09", null, 19.95, 20.05);
    Conformity conformity = judge(series);
    assertEquals(Decision.UNDECIDED, conformity.decision());
    assertEquals(20.012, conformity.value(), 1e-12);
    assertMentions("reading 20.09 lies outside the limits", conformity.doubt().orElseThrow());
    assertTrue(conformity.probability().isEmpty());

    series.setReadings("20.01 20.02 20.00 20.01 20.02");
    assertEquals(Decision.CONFORMS, judge(series).decision());
  }

  @Test
  void soItDoesWhereTheOthersAreEqualAndTheLimitsAloneDecide() {
    assertEquals(Decision.UNDECIDED, judge(series("5 5 5 4 5", null, 4.9, null)).decision());
  }

  @Test
  void aRejectedReadingInsideTheLimitsMattersOnlyIfItChangesTheDecision() {
    // With all five the mean is 10.08 and U is 2.87 × 0.02, which reaches 10.137.
    String readings = "10.1 10.1 10 10.1 10.1";
    Conformity near = judge(series(readings, null, 9.9, 10.13));
    assertEquals(Decision.UNDECIDED, near.decision());
    assertMentions("with all readings kept", near.doubt().orElseThrow());
    assertEquals(Decision.CONFORMS, judge(series(readings, null, 9.9, 10.14)).decision());
  }

  @Test
  void aPieceThatFailsWithoutTheStrayReadingStillFails() {
    assertEquals(
        Decision.NONCONFORMING,
        judge(series("10.3 10.3 10 10.3 10.3", null, 9.9, 10.1)).decision());
  }

  @Test
  void aRandomSeriesConformsOnlyIfItsRejectedReadingsAreInsideAndChangeNothing() {
    var random = new Random(13);
    var limits = new Limits(9.9, 10.1);
    Instrument caliper = bench.caliper();
    int conforming = 0;
    int doubted = 0;
    for (int trial = 0; trial < 1500; trial++) {
      double centre = 9.88 + 0.24 * random.nextDouble();
      double scatter = random.nextInt(3) * 0.005;
      double[] values = new double[5 + random.nextInt(20)];
      Arrays.setAll(values, i -> centre + scatter * random.nextGaussian());
      for (int stray = random.nextInt(3); stray > 0; stray--) {
        values[random.nextInt(values.length)] += 0.1 * random.nextGaussian();
      }
      String readings = Readings.of(values).toString();
      MeasurementSeries series =
          series(readings, random.nextBoolean() ? caliper : null, limits.min(), limits.max());
      series.setRepeatability(random.nextInt(4) == 0 ? 0.005 : null);
      Measurement result = METROLOGY.measure(series);
      Conformity conformity = result.conformity().orElseThrow();
      doubted += conformity.doubt().isPresent() ? 1 : 0;
      if (conformity.decision() == Decision.CONFORMS) {
        conforming += result.rejected().isEmpty() ? 0 : 1;
        assertTrue(result.rejected().stream().allMatch(limits::contains), readings);
        Bench.piece(series).setKeepOutliers(true);
        assertEquals(Decision.CONFORMS, judge(series).decision(), readings);
      }
    }
    assertTrue(conforming > 100 && doubted > 100, conforming + " and " + doubted);
  }

  @Test
  void thinningAMeasuredShapeKeepsARarePieceOutsideTheLimits() {
    double[] values = new double[1000];
    Arrays.setAll(values, i -> 10 + (i % 11 - 5) * 0.001);
    values[400] = 10.3;
    ProcessSample sample = bench.sample(Readings.of(values).toString(), null, null);
    Dimension dimension = bench.dimension("10 ±0.1");
    sample.setDimension(dimension);
    METROLOGY.adopt(sample, true);
    assertEquals(200, dimension.getParameters().size());
    assertEquals(9.995, dimension.getParameters().get(0));
    assertEquals(10.3, dimension.getParameters().get(199));
  }
}
