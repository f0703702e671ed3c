package org.folga.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results that refer to a plan in another document. */
class QifCompanionTest extends QifFixture {

  private static final String ID = "0b7a3c52-1d0e-4f66-9a41-5c2e7d9f0a11";
  private static final List<String> SPIGOT = List.of("Spigot|14|13.98..14.02 mm|14.031");

  private static String plan(String id) {
    String tolerance = tags("Tolerance", tags("MaxValue", 0.02, "MinValue", -0.02));
    return document(tags("QPId", id) + MILLIMETRES, "Diameter", tolerance, tags("TargetValue", 14))
        .replace("bore", "Spigot")
        .replaceFirst("(?s)<Results>.*</Results>", "");
  }

  private static String reference(String id, String uri) {
    return tags(
        "ExternalQIFReferences",
        "<ExternalQIFDocument id='1'>" + tags("QPId", id, "URI", uri) + "</ExternalQIFDocument>");
  }

  private static String results(String uri, String units, double value) {
    String measurement =
        "<DiameterCharacteristicMeasurement id='3'><CharacteristicItemId"
            + " xId='3'>1</CharacteristicItemId>"
            + tags("Value", value)
            + "</DiameterCharacteristicMeasurement>";
    return tags(
        "QIFDocument",
        tags("QPId", "results")
            + reference(ID, uri)
            + units
            + tags("MeasurementResults", tags("CharacteristicMeasurements", measurement)));
  }

  private static String results(String uri) {
    return results(uri, MILLIMETRES, 14.031);
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  private void name(Path companion) {
    options = options.with(FileOptions.AUTOMATIC.withCompanion(companion));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"./my plan.qif", ".\\MY%20PLAN.QIF", "C:\\plans\\my plan.qif", "renamed.qif", ""})
  void thePlanInTheSameFolderIsFoundByItsQpid(String uri) throws IOException {
    write("my plan.qif", plan(ID.toUpperCase(Locale.ROOT)));
    write("another.qif", plan("other").replace("Spigot", "Wrong"));
    assertEquals(SPIGOT, read(results(uri)));
    assertNoted("Also read, since the file refers to it: \"my plan.qif\"");
  }

  @Test
  void aPlanInAnotherFolderIsReadOnlyOnceTheUserNamesIt() throws IOException {
    Path plan = write("plans/plan.qif", plan(ID));
    for (String uri : List.of("plans/plan.qif", plan.toString(), plan.toUri().toString())) {
      assertRefused("refers to \"plan.qif\" with the QPId \"" + ID, results(uri));
      assertRefused("(--companion)", results(uri));
    }
    name(plan);
    assertEquals(SPIGOT, read(results("plans/plan.qif")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkOutOfTheFolderIsNotFollowed() throws IOException {
    Files.createSymbolicLink(folder.resolve("plan.qif"), write("plans/plan.qif", plan(ID)));
    assertRefused("not in its folder", results("plan.qif"));
  }

  @Test
  void anotherRevisionOfThePlanIsRefusedEvenIfItIsNamed() throws IOException {
    Path plan = write("plan.qif", plan("other"));
    assertRefused("another document or revision, is in \"plan.qif\"", results("plan.qif"));
    name(plan);
    assertRefused("another document or revision, is in \"plan.qif\".", results("plan.qif"));
  }

  @Test
  void twoFilesOfOneQpidAreNotChosenBetween() throws IOException {
    write("a.qif", plan(ID).replace("Spigot", "Wrong"));
    Path right = write("b.qif", plan(ID));
    assertRefused("\"a.qif\" and \"b.qif\" all have the QPId", results("plan.qif"));
    name(right);
    assertEquals(SPIGOT, read(results("plan.qif")));
  }

  @Test
  void aNamedFileToWhichNothingRefersIsPointedOut() throws IOException {
    name(write("run.qif", results("results.QIF")));
    assertEquals(List.of("Spigot|14|13.98..14.02 mm|null"), read(plan(ID)));
    assertNoted("nothing in the results refers to it: \"run.qif\"");
  }

  @Test
  void aPlanWithoutAQpidIsFoundByItsName() throws IOException {
    write("plan.qif", plan("").replace("<QPId></QPId>", ""));
    assertEquals(SPIGOT, read(results("plan.qif")));
  }

  @Test
  void eachDocumentHasItsOwnUnits() throws IOException {
    write("plan.qif", plan(ID));
    assertEquals(
        List.of("Spigot|14|13.98..14.02 mm|13.97"),
        read(results("plan.qif", units(unit("LinearUnit", "inch", "0.0254"), ""), 0.55)));
    assertEquals(SPIGOT, read(results("plan.qif", "", 14.031)));
    assertNoted("qif-unit-assumed");
  }

  @Test
  void aStatisticalStudyBringsTheResultsThatItCounts() throws IOException {
    write("plan.qif", plan(ID));
    write("run.qif", results("plan.qif"));
    String stats = tags("MeasuredIds", tags("Ids", "<Id xId='3'>1</Id>"));
    assertEquals(
        SPIGOT,
        read(
            tags(
                "QIFDocument",
                reference("results", "run.qif")
                    + tags("CharacteristicsStats", tags("DiameterCharacteristicStats", stats)))));
  }
}
