package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.junit.jupiter.api.Test;

/** The columns by which an importer, such as that of QIF, says more of a reading. */
class ReadingMarksTest {

  private final Study study = Studies.create("test");

  private List<MeasurementSeries> series(String text) {
    return ReadingsReader.inspections(TableSource.ofText("rows", text), study).added().stream()
        .flatMap(piece -> piece.getSeries().stream())
        .toList();
  }

  @Test
  void aRowCanSayThatItHasNoThermalTerms() {
    assertEquals(
        List.of(true, false),
        series("name,reading,no thermal terms\nhardness,61,yes\nbore,10,\n").stream()
            .map(MeasurementSeries::isIgnoreTemperature)
            .toList());
  }

  @Test
  void aReadingThatIsNotInTheStatisticsIsStillInspected() {
    String text = "piece,name,reading,not in statistics\nA,bore,10.1,\nB,bore,12,yes\nC,bore,9.9,";
    assertEquals(
        "10.1 9.9",
        ReadingsReader.samples(TableSource.ofText("rows", text), study)
            .added()
            .get(0)
            .getReadings());
    assertEquals(
        List.of("10.1", "12", "9.9"),
        series(text).stream().map(MeasurementSeries::getReadings).toList());
  }

  @Test
  void anInstrumentKeepsTheUnitOfItsOwnFigures() {
    Instrument instrument =
        series("name,unit,reading,resolution,instrument error\nbore,in,0.5,0.001 mm,0.002 mm\n")
            .get(0)
            .getInstrument();
    assertEquals(Unit.MILLIMETRE, Elements.unit(instrument.getUnit()));
    assertEquals(0.001, instrument.getResolution());
    assertEquals(0.002, instrument.getMaxError());
  }
}
