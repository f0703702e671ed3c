package org.folga.metrology;

import static org.folga.metrology.Bench.METROLOGY;
import static org.folga.metrology.Bench.assertMentions;
import static org.folga.metrology.Bench.assertWarns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.folga.metrology.Conformity.Decision;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.junit.jupiter.api.Test;

class ConformityDoubtsTest {

  private static final String NEAR_THE_TOP = "30.014 30.013 30.014 30.015 30.014";

  private final Bench bench = new Bench();

  private Instrument instrument(Double uncertainty, Double error) {
    Instrument instrument = Bench.FACTORY.createInstrument();
    instrument.setUncertainty(uncertainty);
    instrument.setMaxError(error);
    bench.study.getInstruments().add(instrument);
    return instrument;
  }

  private Measurement measure(
      String name, String readings, Instrument instrument, double min, double max) {
    MeasurementSeries series = bench.series(readings, instrument);
    series.setName(name);
    series.setMin(min);
    series.setMax(max);
    series.setIgnoreTemperature(true);
    return METROLOGY.measure(series);
  }

  private Conformity seat(String readings, Instrument instrument) {
    return measure("seat", readings, instrument, 30.002, 30.015).conformity().orElseThrow();
  }

  @Test
  void theErrorOfAnInstrumentStandsForAMissingUncertainty() {
    Measurement result = measure("seat", NEAR_THE_TOP, instrument(null, 0.002), 30.002, 30.015);
    assertEquals(
        Math.sqrt(0.002 * 0.002 / 3 + 5e-7 / 5),
        result.uncertainty().orElseThrow().standardUncertainty(),
        1e-9);
    assertEquals(Decision.UNDECIDED, result.conformity().orElseThrow().decision());
  }

  @Test
  void anErrorThatNoCertificateCorrectsIsADoubtBesideTheUncertainty() {
    Instrument micrometer = instrument(0.0002, 0.002);
    assertMentions("may be off by 0.002", seat(NEAR_THE_TOP, micrometer).doubt().orElseThrow());
    assertEquals(Decision.UNDECIDED, seat(NEAR_THE_TOP, micrometer).decision());
    assertEquals(Decision.UNDECIDED, seat("30.016", micrometer).decision());
    assertEquals(Decision.CONFORMS, seat("30.008", micrometer).decision());
    micrometer.getPoints().addAll(Corrections.parse("25=0; 50=0"));
    assertEquals(Decision.CONFORMS, seat(NEAR_THE_TOP, micrometer).decision());
  }

  @Test
  void noErrorWithinTheGreatestOneMakesABadPieceConform() {
    var random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      double truth = 30.015 + 1e-6 + 0.002 * random.nextDouble();
      double reading = truth + 0.002 * (2 * random.nextDouble() - 1);
      Instrument used = instrument(trial % 2 == 0 ? null : Double.valueOf(0.0002), 0.002);
      assertTrue(seat(Double.toString(reading), used).decision() != Decision.CONFORMS);
    }
  }

  @Test
  void withoutAnInstrumentNothingIsProved() {
    Conformity conformity = seat(NEAR_THE_TOP, null);
    assertEquals("Within limits", conformity.verdict("").headline());
    assertTrue(conformity.probability().isEmpty());
  }

  @Test
  void theStepOfTheReadingsIsADoubtWhereNoResolutionIsStated() {
    Conformity conformity =
        seat("30.01 ".repeat(3) + "30 30.01 30.02 " + "30.01 ".repeat(3), instrument(0.001, null));
    assertEquals(Decision.UNDECIDED, conformity.decision());
    assertMentions("steps of 0.01", conformity.doubt().orElseThrow());
  }

  @Test
  void aFlatnessNearZeroConformsAndAGapDoesNot() {
    Instrument probe = instrument(0.004, null);
    assertEquals(
        Decision.CONFORMS,
        measure("face flatness", "0.002", probe, 0, 0.05).conformity().orElseThrow().decision());
    for (String name : new String[] {"gap", "M7"}) {
      Conformity conformity = measure(name, "0.002", probe, 0, 0.05).conformity().orElseThrow();
      assertEquals(Decision.UNDECIDED, conformity.decision());
      assertEquals(name.equals("M7"), conformity.doubt().isPresent());
    }
  }

  /** NumPy gives 0.0002677 with the two lags that are beyond chance. */
  @Test
  void readingsThatWanderAreWorthFewer() {
    MeasurementSeries series = bench.series(Cases.WANDERING, null);
    series.setIgnoreTemperature(true);
    Bench.piece(series).setKeepOutliers(true);
    Measurement result = METROLOGY.measure(series);
    assertEquals(0.0002677, result.uncertainty().orElseThrow().standardUncertainty(), 1e-7);
    assertWarns("autocorrelation is 0.62", result.warnings());
  }
}
