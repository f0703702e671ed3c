package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.exchange.internal.qif.QifXmlImporter;
import org.folga.metrology.Metrology;
import org.folga.metrology.Specification;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.junit.jupiter.api.io.TempDir;

/** Writes small QIF documents, and reads them as inspections. */
abstract class QifFixture {

  static final String MILLIMETRES =
      units(unit("LinearUnit", "mm", "0.001") + unit("AngularUnit", "degree", "0.017453293"), "");
  static final String DEVIATIONS =
      "<Tolerance><MaxValue>0.2</MaxValue><MinValue>-0.1</MinValue><DefinedAsLimit>false</DefinedAsLimit></Tolerance>";

  @TempDir Path folder;

  final Study study = Studies.create("test");
  String notes = "";
  TableOptions options = TableOptions.AUTOMATIC;

  static String unit(String kind, String name, String factor) {
    return "<%1$s><UnitName>%2$s</UnitName><UnitConversion><Factor>%3$s</Factor></UnitConversion></%1$s>"
        .formatted(kind, name, factor);
  }

  static String units(String primary, String other) {
    return "<FileUnits><PrimaryUnits>%s</PrimaryUnits><OtherUnits>%s</OtherUnits></FileUnits>"
        .formatted(primary, other);
  }

  /** A document with one characteristic, which one piece has measured as often as given. */
  static String document(
      String units, String kind, String definition, String nominal, String... measurements) {
    String results =
        Stream.of(measurements)
            .map(
                content ->
                    "<%1$sCharacteristicMeasurement id='9'><CharacteristicItemId>3</CharacteristicItemId>%2$s</%1$sCharacteristicMeasurement>"
                        .formatted(kind, content))
            .collect(Collectors.joining());
    return """
    <QIFDocument xmlns="http://qifstandards.org/xsd/qif3">%1$s<Characteristics>
    <DefaultToleranceDefinitions>
      <LinearTolerance id="7"><MaxValue>0.5</MaxValue><MinValue>-0.5</MinValue></LinearTolerance>
    </DefaultToleranceDefinitions>
    <CharacteristicDefinitions>
      <%2$sCharacteristicDefinition id="1">%3$s</%2$sCharacteristicDefinition>
    </CharacteristicDefinitions>
    <CharacteristicNominals><%2$sCharacteristicNominal id="2">
      <CharacteristicDefinitionId>1</CharacteristicDefinitionId>%4$s
    </%2$sCharacteristicNominal></CharacteristicNominals>
    <CharacteristicItems><%2$sCharacteristicItem id="3">
      <Name>bore</Name><CharacteristicNominalId>2</CharacteristicNominalId>
    </%2$sCharacteristicItem></CharacteristicItems></Characteristics>
    <Results><MeasurementResultsSet><MeasurementResults id="8"><MeasuredCharacteristics>
      <CharacteristicMeasurements>%5$s</CharacteristicMeasurements>
    </MeasuredCharacteristics></MeasurementResults></MeasurementResultsSet></Results>
    </QIFDocument>
    """
        .formatted(units, kind, definition, nominal, results);
  }

  static String diameter(String units, String... measurements) {
    return document(units, "Diameter", DEVIATIONS, "<TargetValue>10</TargetValue>", measurements);
  }

  static String status(String word) {
    return "<Status><CharacteristicStatusEnum>" + word + "</CharacteristicStatusEnum></Status>";
  }

  /** Elements from pairs of a name and a text. */
  static String tags(Object... pairs) {
    var text = new StringBuilder();
    for (int i = 0; i < pairs.length; i += 2) {
      text.append("<%1$s>%2$s</%1$s>".formatted(pairs[i], pairs[i + 1]));
    }
    return text.toString();
  }

  TableSource open(Path file) {
    return TableSource.open(file, List.of(ReadingsReader.qif(), new QifXmlImporter()), options);
  }

  List<String> read(Path file) {
    var result = ReadingsReader.inspections(open(file), study);
    notes = result.notes().toString();
    return result.added().stream()
        .flatMap(piece -> piece.getSeries().stream())
        .map(
            series -> {
              Specification asked = Specification.of(series);
              return "%s|%s|%s|%s"
                  .formatted(
                      asked.name(),
                      asked.nominal().isPresent()
                          ? Numbers.plain(asked.nominal().getAsDouble())
                          : "",
                      asked.limits().describe(asked.unit()),
                      series.getReadings());
            })
        .toList();
  }

  List<String> read(String content) throws IOException {
    return read(Files.writeString(folder.resolve("results.QIF"), content));
  }

  /** Each piece of the study with its characteristics, as the engine decides on them. */
  List<String> decisions() {
    Metrology metrology = Metrology.standard();
    return study.getInspections().stream()
        .flatMap(
            piece ->
                piece.getSeries().stream()
                    .map(
                        series ->
                            piece.getName()
                                + "|"
                                + series.getName()
                                + "|"
                                + Optional.of(series)
                                    .filter(Specification::hasReadings)
                                    .flatMap(read -> metrology.measure(read).conformity())
                                    .map(conformity -> conformity.decision().name())
                                    .orElse("none")))
        .toList();
  }

  void assertNoted(String words) {
    assertTrue(notes.contains(words), notes);
  }

  void assertRefused(String words, String content) {
    String message = assertThrows(InputException.class, () -> read(content)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
