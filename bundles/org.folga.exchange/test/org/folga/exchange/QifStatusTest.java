package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.folga.model.metrology.ProcessSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The file's own verdicts, its pieces, and its statistical studies. */
class QifStatusTest extends QifFixture {

  private static final String VERDICT = "piece 1|bore (file's verdict)|NONCONFORMING";

  /** A document of 10 ±0.02 with these runs, and more after them. */
  private static String runs(String runs, String more) {
    String tolerance = tags("Tolerance", tags("MaxValue", 0.02, "MinValue", -0.02));
    return document(MILLIMETRES, "Diameter", tolerance, tags("TargetValue", 10))
        .replaceFirst("(?s)<Results>.*</Results>", tags("Results", runs) + more);
  }

  private static String run(String more, String... measurements) {
    return tags(
        "MeasurementResults",
        tags("CharacteristicMeasurements", String.join("", measurements)) + more);
  }

  private static String measurement(int id, String content) {
    return "<DiameterCharacteristicMeasurement id='%s'>%s</DiameterCharacteristicMeasurement>"
        .formatted(id, tags("CharacteristicItemId", 3) + content);
  }

  private static String component(int id, String serial, String status) {
    return "<ActualComponent id='%s'>%s</ActualComponent>"
        .formatted(
            id, tags("SerialNumber", serial, "Status", tags("InspectionStatusEnum", status)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SYSERROR", "NOT_ANALYZED", "INDETERMINATE"})
  void aVoidMeasurementIsNotMeasuredWhateverItsValue(String word) throws IOException {
    assertEquals(
        List.of("bore|10|9.9..10.2 mm|null"),
        read(diameter(MILLIMETRES, status(word) + tags("Value", 10))));
    assertNoted("severity=WARNING");
    assertNoted("says " + word + ", so it counts as not measured");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FAIL", "REWORK"})
  void aFailureThatNoValueExplainsStillFailsThePiece(String word) throws IOException {
    read(diameter(MILLIMETRES, status(word) + tags("Value", 10)));
    assertEquals(List.of("piece 1|bore|CONFORMS", VERDICT), decisions());
    assertNoted("says " + word + " of a value that lies within the limits");
  }

  @Test
  void oneBadFeatureExplainsTheFailureOfItsPattern() throws IOException {
    read(
        diameter(
            MILLIMETRES, status("FAIL") + tags("Value", 10), status("FAIL") + tags("Value", 11)));
    assertEquals(List.of("piece 1|bore|CONFORMS", "piece 1|bore #2|NONCONFORMING"), decisions());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Thread", "WeldFillet", "UserDefinedAttribute", "Position"})
  void aGaugeThatFailsAPieceIsBelieved(String kind) throws IOException {
    read(document(MILLIMETRES, kind, tags("ToleranceValue", 1), "", status("FAIL")));
    assertEquals(List.of(VERDICT), decisions());
  }

  @ParameterizedTest
  @CsvSource({"scratched, NONCONFORMING", "clean, CONFORMS"})
  void anAttributeIsJudgedByItsListedValues(String value, String decision) throws IOException {
    String lists =
        tags(
            "PassValues",
            tags("StringValue", "clean"),
            "FailValues",
            tags("StringValue", "Scratched"));
    read(document(MILLIMETRES, "UserDefinedAttribute", "", lists, tags("Value", value)));
    assertEquals(List.of("piece 1|bore (file's verdict)|" + decision), decisions());
  }

  @Test
  void aReferenceDimensionNeedsNoAnalysisAndNoValue() throws IOException {
    assertEquals(
        List.of("bore||no limits|12"),
        read(
            document(
                MILLIMETRES,
                "LinearCoordinate",
                tags("NonTolerance", "MEASURED"),
                "",
                status("NOT_ANALYZED") + tags("Value", 12),
                status("BASIC_OR_TED"))));
    assertFalse(notes.contains("WARNING"), notes);
  }

  @ParameterizedTest
  @CsvSource({
    "FAIL, Overall status (file's verdict)|NONCONFORMING",
    "SYSERROR, Overall status|none"
  })
  void theStatusOfARunCountsWhereNoCharacteristicExplainsIt(String word, String row)
      throws IOException {
    String status = tags("InspectionStatus", tags("InspectionStatusEnum", word));
    read(runs(run(status, measurement(1, tags("Value", 10))), ""));
    assertEquals(List.of("piece 1|bore|CONFORMS", "piece 1|" + row), decisions());
  }

  @Test
  void eachMeasurementBelongsToItsActualComponent() throws IOException {
    String run =
        run(
            tags("InspectionStatus", tags("InspectionStatusEnum", "FAIL"))
                + tags("ActualComponentIds", tags("Id", 50, "Id", 51, "Id", 52, "Id", 53)),
            measurement(1, tags("ActualComponentId", 52, "Value", 10.05)),
            measurement(2, tags("ActualComponentId", 50, "Value", 10)),
            measurement(3, tags("ActualComponentId", 51, "Value", 10.01)));
    String components =
        component(50, "SN0", "PASS")
            + component(51, "SN1", "PASS")
            + component(52, "SN2", "PASS")
            + component(53, "SN3", "FAIL");
    read(runs(run + tags("ActualComponentSet", components), ""));
    assertEquals(
        List.of(
            "SN2|bore|NONCONFORMING",
            "SN0|bore|CONFORMS",
            "SN1|bore|CONFORMS",
            "SN3|Overall status (file's verdict)|NONCONFORMING"),
        decisions());
  }

  @Test
  void aNameInTheFileIsNeverMistakenForThatOfAnExtreme() throws IOException {
    String other =
        "<DiameterCharacteristicItem id='4'>%s</DiameterCharacteristicItem></CharacteristicItems>"
            .formatted(tags("Name", "bore (max)", "CharacteristicNominalId", 2));
    String run =
        run(
            "",
            measurement(1, tags("MaxValue", 10.03)),
            measurement(2, tags("Value", 9.99)).replace("Id>3<", "Id>4<"));
    read(runs(run, "").replace("</CharacteristicItems>", other));
    assertEquals(
        List.of("piece 1|bore (max) (value)|NONCONFORMING", "piece 1|bore (max)|CONFORMS"),
        decisions());
  }

  @ParameterizedTest
  @ValueSource(strings = {"MeasuredIds", "ActualIds"})
  void anExcludedReadingLeavesTheStatisticsButNotTheInspection(String list) throws IOException {
    double[] values = {10.001, 9.998, 10.002, 9.999, 10.003, 10.5, 10, 9.997, 10.002};
    String runs =
        IntStream.range(0, values.length)
            .mapToObj(i -> run("", measurement(i, tags("Value", values[i]))))
            .collect(Collectors.joining());
    String exclusion = tags("Id", 5, "Reason", tags("ExclusionReasonEnum", "FLIER"));
    String subgroups =
        IntStream.of(0, 3, 6)
            .mapToObj(
                i ->
                    tags("Ids", tags("Id", i, "Id", i + 1, "Id", i + 2))
                        + (i == 3 ? tags("Exclusions", tags("Exclusion", exclusion)) : ""))
            .map(ids -> tags("Subgroup", tags(list, ids)))
            .collect(Collectors.joining());
    read(
        runs(
            runs,
            tags(
                "CharacteristicsStats",
                tags("DiameterCharacteristicStats", tags("Subgroups", subgroups)))));
    assertEquals("piece 6|bore|NONCONFORMING", decisions().get(5));
    assertNoted("excludes this reading, for \"FLIER\"");

    ProcessSample sample =
        ReadingsReader.samples(open(folder.resolve("results.QIF")), study).added().get(0);
    assertEquals("10.001 9.998 10.002; 9.999 10.003; 10 9.997 10.002", sample.getReadings());
  }

  @Test
  void whatElseBearsOnAVerdictIsNamed() throws IOException {
    String more = tags("InspectionTraceability", tags("Errors", tags("Error", "probe crash")));
    String content =
        tags("Status", tags("OtherCharacteristicStatus", "HOLD"), "DatumsOk", false)
            + "<Value combinedUncertainty='0.01' meanError='0'>10</Value>";
    read(runs(run(more, measurement(1, content)), ""));
    List.of("\"probe crash\"", "status \"HOLD\"", "qif-datums-failed", "qif-uncertainty-not-used")
        .forEach(this::assertNoted);
  }
}
