package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.folga.core.Limits;
import org.folga.exchange.internal.qif.QifXmlImporter;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QifTest extends QifFixture {

  /** The public samples of the QIF community, where a checkout has them beside it. */
  private static final Path SAMPLES =
      Path.of(System.getProperty("folga.qif", "../../../shared/data/qif"));

  private static Path sample(String name) {
    assumeTrue(Files.isDirectory(SAMPLES), "The public QIF samples are not at " + SAMPLES);
    return SAMPLES.resolve(name);
  }

  @Test
  void prefixesAndTheNamesOfVersion2MakeNoDifference() throws IOException {
    String plain = diameter(MILLIMETRES, "<Value> 10.05 </Value>");
    List<String> expected = List.of("bore|10|9.9..10.2 mm|10.05");
    assertEquals(expected, read(plain));
    assertEquals(expected, read(plain.replaceAll("<(/?)", "<$1q:").replace("xmlns=", "xmlns:q=")));
    assertEquals(
        expected, read(plain.replace("CharacteristicMeasurement", "CharacteristicActual")));
  }

  @Test
  void aValueIsInItsOwnUnitOrElseInThatForCharacteristics() throws IOException {
    String units =
        units(
            unit("LinearUnit", "mm", "0.001") + unit("PMILinearUnit", "inch", "0.0254"),
            unit("LinearUnit", "cm", "0.01"));
    assertEquals(
        List.of("bore|10|9.9..10.2 in|10.1", "bore #2|10|9.9..10.2 in|10"),
        read(diameter(units, "<Value>10.1</Value>", "<Value linearUnit='cm'>25.4</Value>")));
  }

  @Test
  void metresBecomeMillimetresAndAnglesKeepTheirUnit() throws IOException {
    assertEquals(
        List.of("bore|10000|9900..10200 mm|10050"),
        read(diameter(units(unit("LinearUnit", "meter", "1"), ""), "<Value>10.05</Value>")));
    assertEquals(
        List.of("bore|30|29.9..30.2°|30.1"),
        read(
            document(
                MILLIMETRES,
                "AngleBetween",
                DEVIATIONS,
                "<TargetValue>30</TargetValue>",
                "<Value>30.1</Value>")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "Flatness! <ToleranceValue>0.5</ToleranceValue>! ! at most 0.5 mm",
        "Position! <ToleranceValue>0.5</ToleranceValue>! <Bonus>0.1</Bonus>! at most 0.6 mm",
        "PointProfile! <ToleranceValue>1</ToleranceValue>! ! -0.5..0.5 mm",
        "PointProfile! <ToleranceValue>1</ToleranceValue><OuterDisposition>0.8</OuterDisposition>!"
            + " ! -0.2..0.8 mm",
        "PointProfile!"
            + " <ToleranceValue>1</ToleranceValue><UnequallyDisposedZone>-0.1</UnequallyDisposedZone>!"
            + " ! -0.6..0.4 mm",
        "Radius! <Tolerance><MaxValue>2</MaxValue><DefinedAsLimit>1</DefinedAsLimit></Tolerance>! !"
            + " at most 2 mm",
        "Length!"
            + " <Tolerance><DefinitionId>7</DefinitionId><DefinedAsLimit>false</DefinedAsLimit></Tolerance>!"
            + " ! 0.5..1.5 mm",
        "Length! <NonTolerance>MEASURED</NonTolerance>! ! no limits"
      })
  void eachKindOfToleranceGivesItsLimits(String kind, String definition, String more, String limits)
      throws IOException {
    String measurement = "<Value>0.3</Value>" + Objects.requireNonNullElse(more, "");
    assertEquals(
        limits,
        read(document(MILLIMETRES, kind, definition, "<TargetValue>1</TargetValue>", measurement))
            .get(0)
            .split("\\|")[2]);
  }

  @Test
  void whatIsNotUnderstoodIsListed() throws IOException {
    assertEquals(
        List.of("bore|10|9.9..10.2 mm|11", "bore #3||no limits|null", "bore #4||no limits|null"),
        read(
            diameter(
                MILLIMETRES,
                status("PASS") + "<Value>11</Value>",
                status("PASS"),
                "<Value>red</Value>",
                "<Value linearUnit='ell'>1</Value>")));
    assertNoted("says PASS of a value that lies outside");
    assertNoted("\"bore #2\": The file says PASS, and gives no value");
    assertNoted("\"red\", is not a number");
    assertNoted("unit \"ell\"");
  }

  @Test
  void aDocumentWithoutAReadableCharacteristicIsRefusedWithTheReasons() {
    assertRefused(
        "leads to nothing",
        diameter(MILLIMETRES, "<Value>1</Value>").replace("ItemId>3", "ItemId>4"));
    assertRefused("not a QIF document", "<html/>");
    assertRefused("well-formed", diameter(MILLIMETRES, "<Value>1</Value>").substring(0, 400));
  }

  @Test
  void aFileThatEndsInXmlIsKnownByItsContent() throws IOException {
    String content = diameter(MILLIMETRES, "<Value>10.3</Value>");
    assertEquals(
        List.of("bore|10|9.9..10.2 mm|10.3"),
        read(Files.writeString(folder.resolve("run.XML"), content, StandardCharsets.UTF_16)));
    byte[] other = "<!-- no <QIFDocument> --><Workbook/>".getBytes(StandardCharsets.UTF_8);
    assertFalse(new QifXmlImporter().recognises(other));
  }

  @Test
  void entitiesAndDeepNestingAreRefused() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "10");
    assertRefused(
        "DOCTYPE",
        "<!DOCTYPE q [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]>"
            + diameter(MILLIMETRES, "<Value>&e;</Value>"));
    assertRefused("nested", "<QIFDocument><Product>" + "<a>".repeat(10_000));
  }

  @Test
  void thePublicSampleGivesItsOwnValues() {
    List<String> read = read(sample("QIF_Results_Sample.QIF"));
    assertEquals(13, read.size());
    assertTrue(
        read.containsAll(
            List.of(
                "1|2466.72924805|no limits|2466.9",
                "2|774.269897461|774.069897461..774.469897461 mm|774.31",
                "3||944.802746582..945.202746582 mm|944.84",
                "4|0|-0.5..1 mm|-0.886195693015347",
                "6|10|9.6..10.4 mm|9.499476",
                "8||9.6..10.4 mm|10.199988",
                "9|0|at most 1 mm|1.13768113315028")),
        read.toString());
  }

  @Test
  void thePublicWidgetAgreesWithItsOwnVerdictsAndItsPlan() {
    List<String> read = read(sample("WIDGET_QIF_RESULTS.QIF"));
    assertEquals(42, read.size());
    assertTrue(read.contains("8|25.4|25.25..25.55 mm|25.39"), read.toString());
    assertFalse(notes.contains("The file says") || notes.contains("Not read"), notes);
    List<String> planned = read(sample("WIDGET_QIF_PLAN.QIF"));
    assertEquals(26, planned.size());
    assertTrue(planned.contains("8|25.4|25.25..25.55 mm|null"), planned.toString());
  }

  @Test
  void thePublicCapabilityStudyGivesItsMeanDeviationAndSubgroups() {
    var result = ReadingsReader.samples(open(sample("qif2_capability_study.QIF")), study);
    Readings readings = Readings.parse(result.added().get(0).getReadings());
    assertEquals(1.984466667, readings.mean(), 1e-9);
    assertEquals(0.078690898, readings.sigma(), 1e-9);
    assertEquals(10, readings.subgroups());
    assertEquals(new Limits(1.8, 2.2), Specification.of(result.added().get(0)).limits());
    assertTrue(result.notes().toString().contains("taken as limits"));
  }
}
