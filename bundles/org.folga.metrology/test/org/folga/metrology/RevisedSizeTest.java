package org.folga.metrology;

import static org.folga.metrology.Bench.METROLOGY;
import static org.folga.metrology.Bench.assertRefused;
import static org.folga.metrology.Bench.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.core.Doubt;
import org.folga.core.Judgement.Answer;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.ProcessSample;
import org.folga.standards.Tolerances;
import org.junit.jupiter.api.Test;

class RevisedSizeTest {

  private final Bench bench = new Bench();
  private final Dimension dimension = bench.dimension("0.02 ±0.05");

  private ProcessSample sample(String readings) {
    ProcessSample sample = bench.sample(readings, null, null);
    sample.setDimension(dimension);
    return sample;
  }

  @Test
  void aSampleIsUndecidedUntilTheUserSaysThatItStands() {
    ProcessSample sample = sample(Cases.RUNOUT);
    assertTrue(METROLOGY.control(sample).isCapable());
    Tolerances.assignText(dimension, "0.02 ±0.06");
    var verdict = METROLOGY.control(sample).verdict();
    assertEquals(Answer.UNDECIDED, verdict.answer());
    assertEquals(
        List.of("readings-of-other-revision"), verdict.doubts().stream().map(Doubt::code).toList());
    assertRefused("taken against -0.03..0.07", () -> METROLOGY.adopt(sample, true));
    sample.setMeasuredAgainst(null);
    assertTrue(METROLOGY.control(sample).isCapable());
  }

  @Test
  void aSampleRecallsItsFirstSizeAndStandsForItAgain() {
    ProcessSample sample = sample(Cases.RUNOUT);
    Tolerances.assignText(dimension, "0.02 ±0.06");
    Tolerances.assignText(dimension, "0.02 ±0.07");
    assertEquals("-0.03..0.07", sample.getMeasuredAgainst());
    Tolerances.assignText(dimension, "0.02 ±0.05");
    assertTrue(METROLOGY.control(sample).isCapable());
  }

  @Test
  void readingsTakenAfterTheRevisionStand() {
    ProcessSample empty = sample(null);
    Tolerances.assignText(dimension, "0.02 ±0.06");
    assertNull(empty.getMeasuredAgainst());
    assertTrue(METROLOGY.control(sample(Cases.RUNOUT)).isCapable());
  }

  @Test
  void aPieceIsJudgedAgainstTheRevisedSizeWithANote() {
    MeasurementSeries series = bench.series("0.02 0.021", bench.measuringMachine());
    series.setDimension(dimension);
    Tolerances.assignText(dimension, "0.02 ±0.06");
    Measurement measurement = METROLOGY.measure(series);
    assertEquals(0.08, measurement.specification().limits().max(), 1e-12);
    assertWarns("measured against -0.03..0.07", measurement.warnings());
  }
}
