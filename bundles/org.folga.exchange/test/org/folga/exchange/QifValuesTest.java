package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Unit;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which values of a measurement are judged, against which limits and in which unit. */
class QifValuesTest extends QifFixture {

  private static final String ZONE = tags("ToleranceValue", 0.2);

  private List<String> read(String kind, String definition, String measurement) throws IOException {
    return read(document(MILLIMETRES, kind, definition, "", measurement));
  }

  @Test
  void theExtremesOfASizeAreJudgedBesideItsValue() throws IOException {
    read(diameter(MILLIMETRES, tags("Value", 10.005, "MaxValue", 10.1, "MinValue", 9.87)));
    assertEquals(
        List.of(
            "piece 1|bore|CONFORMS",
            "piece 1|bore (max)|CONFORMS",
            "piece 1|bore (min)|NONCONFORMING"),
        decisions());
  }

  @Test
  void extremesWithoutAValueWillDo() throws IOException {
    assertEquals(
        List.of("bore (max)|0|at most 0.2 mm|0.25"),
        read("CircularRunout", ZONE, tags("MaxValue", 0.25, "MinValue", 0.1)));
  }

  @Test
  void theWorstDeviationsOfAProfileAreHeldAgainstItsDisposedZone() throws IOException {
    assertEquals(
        List.of(
            "bore|0|at most 0.2 mm|0.1",
            "bore (worst positive)|0|0..0.2 mm|0.05",
            "bore (worst negative)|0|0..0.2 mm|-0.05"),
        read(
            "SurfaceProfile",
            ZONE + tags("OuterDisposition", 0.2),
            tags("Value", 0.1, "WorstPositiveDeviation", 0.05, "WorstNegativeDeviation", -0.05)));
  }

  @Test
  void theDeviationsOfPointsGiveTheWorst() throws IOException {
    String points =
        Stream.of(0.02, -0.13, 0.07)
            .map(value -> tags("PointDeviation", tags("Deviation", value)))
            .collect(Collectors.joining());
    assertEquals(
        List.of(
            "bore (worst positive)|0|-0.1..0.1 mm|0.07",
            "bore (worst negative)|0|-0.1..0.1 mm|-0.13"),
        read("LineProfile", ZONE, tags("PointDeviations", points)));
  }

  @Test
  void aZoneThatMayBeOffsetLimitsOnlyTheRange() throws IOException {
    assertEquals(
        List.of("bore (range)|0|at most 0.2 mm|0.15"),
        read(
            "SurfaceProfile",
            ZONE + tags("OffsetZone", true),
            tags("WorstPositiveDeviation", 0.45, "WorstNegativeDeviation", 0.3)));
  }

  @Test
  void aNegativeValueNeverSlipsUnderAnUpperLimit() throws IOException {
    assertEquals(
        List.of("bore (deviation)|0|-0.1..0.1 mm|-0.15"),
        read("SurfaceProfile", ZONE, tags("Value", -0.15)));
    assertEquals(List.of("bore|0|at most 0.2 mm|0.3"), read("Symmetry", ZONE, tags("Value", -0.3)));
    assertNoted("qif-negative-zone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Measurement", "Actual"})
  void eachSegmentOfACompositeFrameHasItsOwnLimit(String ending) throws IOException {
    String frame =
        ZONE
            + tags("SecondCompositeSegmentPositionDefinition", tags("ToleranceValue", 0.05))
            + tags("ThirdCompositeSegmentPositionDefinition", tags("ToleranceValue", 0.02));
    String second = tags("SecondCompositeSegmentPosition" + ending, tags("Value", 0.08));
    assertEquals(
        List.of("bore|0|at most 0.2 mm|0.1", "bore (segment 2)|0|at most 0.05 mm|0.08"),
        read("Position", frame, tags("Value", 0.1) + second));
    assertNoted("does not check segment 3");
  }

  @Test
  void aTolerancePerUnitAreaIsToldFromTheOverallOne() throws IOException {
    String frame = ZONE + tags("ToleranceZonePerUnitArea", tags("ToleranceValuePerUnit", 0.05));
    assertEquals(
        List.of("bore|0|at most 0.05 mm|0.06", "bore (overall)|0|at most 0.2 mm|0.15"),
        read("Flatness", frame, tags("Value", 0.06, "MaxFlatness", 0.15)));
    assertEquals(
        List.of("bore|0|at most 0.2 mm|0.06"), read("Flatness", frame, tags("Value", 0.06)));
    assertNoted("does not check its tolerance per unit");
  }

  @ParameterizedTest
  @CsvSource({"MAXIMUM, 1, 0.5", "LEAST, 0.3, 0.3", "REGARDLESS, 1, 0.2"})
  void aBonusCountsAsFarAsTheFrameAllows(String condition, double cap, String limit)
      throws IOException {
    assertEquals(
        List.of("bore|0|at most " + limit + " mm|0.4"),
        read(
            "Position",
            ZONE + tags("MaterialCondition", condition, "MaximumToleranceValue", cap),
            tags("Value", 0.4, "Bonus", 0.3)));
  }

  /** The limits are those of the tables of ISO 286-2. */
  @ParameterizedTest
  @CsvSource({
    "HOLE, H, 7, 10, 10..10.015",
    "SHAFT, G, IT6, 25, 24.98..24.993",
    "HOLE, f, 8, 40, 40.025..40.064"
  })
  void aToleranceClassGivesTheLimits(
      String zone, String letters, String grade, int size, String limits) throws IOException {
    String fit =
        "<LimitsAndFitsSpecification zoneVariance='%s'>%s</LimitsAndFitsSpecification>"
            .formatted(zone, tags("FormVariance", letters, "Grade", grade));
    assertEquals(
        List.of("bore|" + size + "|" + limits + " mm|10.05"),
        read(
            document(
                MILLIMETRES, "Diameter", fit, tags("TargetValue", size), tags("Value", 10.05))));
  }

  @Test
  void aRoughnessHasAnUpperLimitAndNoThermalTerms() throws IOException {
    assertEquals(
        List.of("bore|0|at most 0.0016 mm|0.0032"),
        read(
            "SurfaceTexture",
            tags("RoughnessAverage", 0.0016),
            tags("RoughnessAverageValue", 0.0032)));
    assertTrue(first().isIgnoreTemperature());
  }

  @Test
  void aHardnessKeepsItsOwnUnit() throws IOException {
    String nominal =
        "<TargetValue unitName='HRC'>60</TargetValue><MaxValue unitName='HRC'>62</MaxValue>"
            + "<MinValue unitName='HRC'>58</MinValue><DefinedAsLimit>true</DefinedAsLimit>";
    assertEquals(
        List.of("bore|60|58..62|61", "bore #2||no limits|null"),
        read(
            document(
                MILLIMETRES,
                "UserDefinedUnit",
                "",
                nominal,
                "<Value unitName='HRC'>61</Value>",
                "<Value unitName='HRB'>60</Value>")));
    assertEquals("HRC", first().getNote());
    assertTrue(first().isIgnoreTemperature());
    assertNoted("\"HRB\" cannot be converted to \"HRC\"");
  }

  @Test
  void aForceIsConvertedToTheUnitOfItsLimits() throws IOException {
    String units = units(unit("ForceUnit", "kN", "1000"), unit("ForceUnit", "daN", "10"));
    assertEquals(
        List.of("bore|2|1.9..2.2|2.25"),
        read(
            document(
                units,
                "UserDefinedForce",
                DEVIATIONS,
                tags("TargetValue", 2),
                "<Value forceUnit='daN'>225</Value>")));
  }

  @Test
  void aTemperatureHasAnOffsetAndItsDeviationsHaveNone() throws IOException {
    String units =
        units(temperature("C", "1", "273.15"), temperature("F", "0.555555556", "459.67"));
    String tolerance =
        "<Tolerance><MaxValue temperatureUnit='F'>9</MaxValue><MinValue>-5</MinValue>"
            + "<DefinedAsLimit>false</DefinedAsLimit></Tolerance>";
    read(
        document(
            units,
            "UserDefinedTemperature",
            tolerance,
            "<TargetValue temperatureUnit='C'>20</TargetValue>",
            "<Value temperatureUnit='F'>77</Value>"));
    assertEquals("25", first().getReadings());
    assertEquals(15, first().getMin());
    assertEquals(25, first().getMax(), 1e-8);
  }

  private static String temperature(String name, String factor, String offset) {
    return tags(
        "TemperatureUnit",
        tags("UnitName", name, "UnitConversion", tags("Factor", factor, "Offset", offset)));
  }

  @Test
  void aTaperIsBroughtToTheDistanceOnTheDrawing() throws IOException {
    assertEquals(
        List.of("bore|5|4.9..5.2 mm|5.3"),
        read(
            document(
                MILLIMETRES,
                "ConicalTaper",
                DEVIATIONS,
                tags("TargetValue", 5, "Distance", 100),
                tags("Value", 2.65, "Distance", 50))));
  }

  @Test
  void aDeviceIsInThePrimaryUnitWhateverThatOfTheCharacteristics() throws IOException {
    Instrument micrometer =
        instrument(
            units(unit("LinearUnit", "mm", "0.001") + unit("PMILinearUnit", "inch", "0.0254"), ""),
            tags("LinearResolution", tags("LinearValue", 0.001))
                + tags(
                    "Accuracy",
                    tags(
                        "EnvironmentalRange",
                        tags("MaxAmbientTemperature", 295),
                        "AccuracyValue",
                        0.002)));
    assertEquals(Unit.INCH, Specification.unitOf(first()));
    assertEquals(Unit.MILLIMETRE, Elements.unit(micrometer.getUnit()));
    assertEquals(0.001, micrometer.getResolution());
    assertEquals(0.002, micrometer.getMaxError());
  }

  @Test
  void aMeasuringMachineHasItsCoarsestAxisAndItsErrorAtTheNominal() throws IOException {
    String axes = tags("XResolution", 0.125, "YResolution", 1.125, "ZResolution", 0.5);
    String error = tags("LinearError", tags("BaseError", 2, "ErrorRate", 0.000004));
    Instrument machine =
        instrument(
            units(unit("LinearUnit", "um", "0.000001") + unit("PMILinearUnit", "mm", "0.001"), ""),
            tags("CartesianResolution", tags("XYZResolution", axes))
                + tags("Accuracies", tags("CartesianCMMAccuracy", tags("ISO10360Test", error))));
    assertEquals(Unit.MICROMETRE, Elements.unit(machine.getUnit()));
    assertEquals(1.125, machine.getResolution());
    assertEquals(2.04, machine.getMaxError(), 1e-12);
  }

  private Instrument instrument(String units, String figures) throws IOException {
    String devices =
        tags("MeasurementDevices", "<Device id='7'><Name>d</Name>" + figures + "</Device>");
    read(diameter(units + devices, tags("MeasurementDeviceIds", tags("Id", 7), "Value", 10)));
    return first().getInstrument();
  }

  private MeasurementSeries first() {
    return study.getInspections().get(0).getSeries().get(0);
  }
}
