package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.metrology.Specification;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.UnitKind;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.MetrologyFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsReaderTest {

  private final Study study = Studies.create("test");

  private static TableSource source(String rows) {
    return TableSource.ofText("table", rows.replace('|', '\n'));
  }

  private List<String> samples(String rows) {
    return ReadingsReader.samples(source(rows), study).added().stream()
        .map(sample -> sample.getName() + ": " + sample.getReadings())
        .toList();
  }

  private List<String> series(String rows) {
    return ReadingsReader.inspections(source(rows), study).added().stream()
        .flatMap(
            piece ->
                piece.getSeries().stream()
                    .map(
                        each -> piece.getName() + "/" + each.getName() + ": " + each.getReadings()))
        .toList();
  }

  private void assertRefused(String words, String rows) {
    String message = assertThrows(InputException.class, () -> samples(rows)).getMessage();
    assertTrue(message.contains(words), message);
    assertTrue(study.eContents().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "subgroup,value|1,1.5|1,2.5|2,3.5|2,4.5",
        "Amostra;Medição|A;1,5|;2,5|B;3,5|;4,5",
        "sample,x1,x2,Mean,Range|1,1.5,2.5,2,1|2,3.5,4.5,4,1|Mean,2.5,3.5,3,1",
        "x1,x2|1.5,2.5|3.5,4.5",
        "subgroup,operator,1,2|1,A,1.5,2.5|2,B,3.5,4.5",
        "subgroup,1,2|1,1.5,2.5|2,3.5,4.5",
        "readings|1.5 2.5|3.5 4.5",
        "1.5,2.5|3.5,4.5"
      })
  void everyLayoutGivesTheSameSubgroups(String rows) {
    assertEquals(List.of("table: 1.5 2.5; 3.5 4.5"), samples(rows));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "piece,name,reading|1,bore,10.1|1,depth,5.5|2,bore,10.2|2,depth,5.6",
        "serial,date,bore,depth|1,2024-03-01,10.1,5.5|2,2024-03-02,10.2,5.6",
        "name,part 1,part 2|bore,10.1,10.2|depth,5.5,5.6"
      })
  void longAndWideTablesGiveTheSameProcessesAndPieces(String rows) {
    assertEquals(List.of("bore: 10.1 10.2", "depth: 5.5 5.6"), samples(rows));
    assertEquals(
        List.of(
            "piece 1/bore: 10.1", "piece 1/depth: 5.5", "piece 2/bore: 10.2", "piece 2/depth: 5.6"),
        series(rows).stream().map(line -> line.replace("part", "piece")).toList());
  }

  @Test
  void rowsOfOneNameAreRepeatsOnlyIfTheyAreNumberedAsSuch() {
    assertEquals(
        List.of("piece 1/bore: 10.1", "piece 2/bore: 10.2", "piece 3/bore: 10.3"),
        series("name,value|bore,10.1|bore,10.2|,10.3"));
    assertEquals(
        List.of("table/bore: 10.1 10.2 10.3"),
        series("name,trial,value|bore,1,10.1|bore,2,10.2|,3,10.3"));
  }

  @Test
  void spacesThatGroupThousandsPartNoReadings() {
    assertRefused("one reading or several", "name;value|a;1 250");
    assertEquals(List.of("a: 1250.125 1250.5"), samples("name;value|a;1 250,125|a;1\u202f250,5"));
  }

  @Test
  void namesThatDifferOnlyInSpellingAreQuestioned() {
    assertTrue(
        ReadingsReader.samples(source("name,value|bore,1|Bore,2"), study)
            .notes()
            .toString()
            .contains("two characteristics"));
    assertEquals(List.of(), ReadingsReader.samples(source("name,value|D,1|d,2"), study).notes());
  }

  @Test
  void limitsComeFromSizesOrFromOneLimit() {
    series("name,size,max,unit,x1|pin,25 g6,,mm,24.99|roughness,,2,µm,1.7");
    List<MeasurementSeries> read = study.getInspections().get(0).getSeries();
    assertEquals(new Limits(24.98, 24.993), Specification.of(read.get(0)).limits());
    assertEquals(Limits.of(null, 2.0), Specification.of(read.get(1)).limits());
    assertEquals(UnitKind.MICROMETRE, read.get(1).getUnit());
  }

  @Test
  void labelledRowsOfAWideTableAreLimitsAboveAndExtremesBelow() {
    String rows = "piece,bore,depth|min,10,5|USL,10.3,6|1,10.1,5.5|2,10.2,5.6|min,10.1,5.5";
    assertEquals(List.of("bore: 10.1 10.2", "depth: 5.5 5.6"), samples(rows));
    assertEquals(new Limits(10, 10.3), Specification.of(study.getProcessSamples().get(0)).limits());
    assertEquals(4, series(rows).size());
    assertEquals(
        new Limits(5, 6),
        Specification.of(study.getInspections().get(1).getSeries().get(1)).limits());
  }

  @Test
  void unitsAreConvertedToThatOfTheFirstReading() {
    assertEquals(List.of("table: 1.5 0.0025"), samples("value|1.5 mm|2.5 µm"));
    assertEquals(List.of("bore: 25.4 25.4"), samples("name,unit,value|bore,mm,25.4|bore,in,1"));
  }

  @Test
  void readingsAreTiedToWhatTheStudyHasOfTheirNames() {
    Dimension bore = DesignFactory.eINSTANCE.createDimension();
    bore.setName("bore");
    study.getDimensions().add(bore);
    Instrument caliper = MetrologyFactory.eINSTANCE.createInstrument();
    caliper.setName("Caliper");
    study.getInstruments().add(caliper);
    var read =
        ReadingsReader.inspections(
            source("name,instrument,temperature,value|bore,caliper,23,10.1|depth,rule,23,5"),
            study);
    MeasurementSeries first = read.added().get(0).getSeries().get(0);
    assertSame(bore, first.getDimension());
    assertSame(caliper, first.getInstrument());
    assertEquals(23, read.added().get(0).getTemperature());
    assertTrue(read.notes().toString().contains("instrument \"rule\""));
  }

  @Test
  void rowsWithTheSameFiguresShareAnInstrument() {
    series("name,instrument u,instrument k,resolution,value|a,0.02,2.2,0.01,1|b,0.02,2.2,0.01,2");
    assertEquals(
        List.of(2.2), study.getInstruments().stream().map(Instrument::getCoverageFactor).toList());
  }

  @Test
  void badInputIsPlacedAndLeavesTheStudyAlone() {
    assertRefused("row 3, column \"value\"", "name,value|a,1.5|a,1.5x");
    assertRefused("differ from those in an earlier row", "name,min,max,value|a,1,2,1.5|a,1,3,1.5");
    assertRefused("state no unit", "value|1.5|2.5 µm");
    assertRefused("No column holds readings", "name,colour|a,red");
    assertRefused("not clear whose", "a,b,min,max|1,2,0,3");
  }
}
