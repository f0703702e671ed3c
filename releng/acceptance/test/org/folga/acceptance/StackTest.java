package org.folga.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code folga stack} and {@code folga run}, as scripts rely on them. */
class StackTest {

  private static final String CLUTCH = "acos((hub + (r1 + r2)/2) / (cage - (r1 + r2)/2))";

  @TempDir private Path folder;

  private static JsonObject chain(Folga.Result result, int index) {
    return result.json().getAsJsonArray("chains").get(index).getAsJsonObject();
  }

  private static double figure(JsonObject chain, String group, String key) {
    return chain.getAsJsonObject(group).get(key).getAsDouble();
  }

  @Test
  void theMainJobPrintsItsVerdictAndWritesItsReport() throws IOException {
    Path report = folder.resolve("motor.html");
    String output =
        Folga.run("run", "examples/motor.folga", "--report", report.toString(), "--check")
            .expectStatus(0)
            .output();
    assertTrue(output.contains("0.0615 ±0.0955") && output.contains("✓ Met statistically"), output);
    String html = Files.readString(report);
    assertTrue(html.contains("0.0615 ±0.0955") && html.contains("<svg"));
  }

  @Test
  void aSheetInALegacyCodePageIsReadAsItsSummarySays() throws IOException {
    String sheet =
        "规格下限,0.2\n规格上限,0.6\n名称,尺寸,增减环,是否计入\n槽,30 ±0.1,增环,是\n圈,29.7 ±0.05,减环,是\n垫,1 ±0.1,减环,否\n";
    Files.write(folder.resolve("lid.csv"), sheet.getBytes("GBK"));
    String output =
        Folga.in(folder)
            .withBundlesApart()
            .execute("stack", "lid.csv", "--method", "worst-case", "--check")
            .expectStatus(1)
            .output();
    assertTrue(
        output.contains("2 rows of data") && output.contains("1-2 requirement; 6 left out"),
        output);
    assertTrue(output.contains("0.300 ±0.150"), output);
  }

  @Test
  void aWorkbookIsReadWithOrWithoutTheClassArchive() throws IOException {
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            """
            <Types><Override PartName="/xl/workbook.xml" ContentType=
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>
            """,
            "xl/workbook.xml",
            """
            <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
            <sheets><sheet name="Sizes" sheetId="1" r:id="one"/></sheets></workbook>
            """,
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='one' Target='worksheets/one.xml'/></Relationships>",
            "xl/worksheets/one.xml",
            """
            <worksheet><sheetData>
            <row r="1"><c r="A1" t="inlineStr"><is><t>name</t></is></c>
            <c r="B1" t="inlineStr"><is><t>size</t></is></c></row>
            <row r="2"><c r="A2" t="inlineStr"><is><t>bore</t></is></c>
            <c r="B2" t="inlineStr"><is><t>25 H7</t></is></c></row>
            </sheetData></worksheet>
            """);
    try (var book = new ZipOutputStream(Files.newOutputStream(folder.resolve("bore.xlsx")))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        book.putNextEntry(new ZipEntry(part.getKey()));
        book.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }

    for (Folga folga : List.of(Folga.in(folder), Folga.in(folder).withBundlesApart())) {
      JsonObject bore = chain(folga.execute("stack", "bore.xlsx", "--json"), 0);
      assertEquals(25.021, figure(bore, "worstCase", "max"), 1e-12);
    }
  }

  @Test
  void theJsonOfAChainHasEveryKeyOfTheContract() {
    JsonObject motor =
        chain(Folga.run("stack", "examples/motor.csv", "--min", "0", "--json").expectStatus(0), 0);
    Map.of(
            "worstCase", List.of("min", "max"),
            "rss", List.of("mean", "sigma", "min", "max", "ppm"),
            "convolution", List.of("ppm"),
            "monteCarlo",
                List.of(
                    "samples", "mean", "sigma", "ppm", "ppmLow", "ppmHigh", "undefined", "seconds"),
            "capability", List.of("cpk"))
        .forEach(
            (group, keys) ->
                keys.forEach(key -> assertTrue(Double.isFinite(figure(motor, group, key)), key)));
    assertTrue(motor.getAsJsonObject("capability").get("cp").isJsonNull());
    assertEquals(0.064, motor.get("nominal").getAsDouble(), 1e-12);
    assertEquals(-0.034, figure(motor, "worstCase", "min"), 1e-12);
    assertEquals(0.038076 / 3, figure(motor, "rss", "sigma"), 2e-7);
    JsonObject first = motor.getAsJsonArray("contributors").get(0).getAsJsonObject();
    assertEquals("Tapped hole", first.get("name").getAsString());
    assertEquals(1, first.get("sensitivity").getAsDouble());
    assertEquals(62.08, first.get("variancePercent").getAsDouble(), 0.01);
  }

  @Test
  void aSavedTableGivesTheSameFiguresOnOtherThreadsInAnotherLocale() {
    String study = folder.resolve("clutch.folga").toString();
    var fromTable =
        Folga.run(
                "stack",
                "examples/clutch.csv",
                "--formula",
                CLUTCH,
                "--min",
                "0,087",
                "--max",
                "0.157",
                "--threads",
                "1",
                "--save",
                study,
                "--json")
            .expectStatus(0);
    assertTrue(fromTable.error().contains("Linearisation misleads"), fromTable.error());
    JsonObject first = chain(fromTable, 0);
    assertEquals(5056, figure(first, "monteCarlo", "ppm"), 284);

    Folga turkish =
        Folga.in(folder).with("FOLGA_JAVA_OPTS", "-Duser.language=tr -Duser.country=TR");
    JsonObject second =
        chain(
            turkish
                .execute("run", "clutch.folga", "--threads", "3", "--json", "--check")
                .expectStatus(1),
            0);
    first.getAsJsonObject("monteCarlo").remove("seconds");
    second.getAsJsonObject("monteCarlo").remove("seconds");
    assertEquals(first, second);
  }

  @Test
  void chainsOfASecondTableMayUseEachOther() throws IOException {
    Files.writeString(
        folder.resolve("sizes.csv"), "name,size,distribution\na,10 ±0.1,uniform\nb,4 ±0.2,\n");
    Files.writeString(
        folder.resolve("chains.csv"), "name,formula,min,max\ngap,a - b,5,7\nrest,gap - a,,-3\n");
    var result =
        Folga.in(folder)
            .execute("stack", "sizes.csv", "--chains", "chains.csv", "--samples", "1e3", "--json")
            .expectStatus(0);
    assertEquals(6.3, figure(chain(result, 0), "worstCase", "max"), 1e-12);
    assertEquals(-3.8, figure(chain(result, 1), "worstCase", "max"), 1e-12);
  }

  @Test
  void badInputNamesFileRowAndColumnWithoutAStackTrace() throws IOException {
    Files.writeString(folder.resolve("bad.csv"), "name,nominal,tolerance\na,10,0.1\nb,ten,0.1\n");
    var result = Folga.in(folder).execute("stack", "bad.csv", "--json").expectStatus(2);
    JsonObject problem = result.json().getAsJsonArray("problems").get(0).getAsJsonObject();
    assertEquals("not-a-number", problem.get("code").getAsString());
    assertEquals("B3", problem.get("cell").getAsString());
    assertTrue(
        result.error().matches("error: bad.csv, row 3, column .*nominal.*ten.*\\R"),
        result.error());
  }

  @Test
  void theHelpListsTheCommandsAndGivesAnExample() {
    String overview = Folga.run("--help").expectStatus(0).output();
    assertTrue(overview.contains("\n  stack ") && overview.contains("\n  run "), overview);
    assertFalse(overview.contains("could not start"), overview);
    assertTrue(
        Folga.run("stack", "--help")
            .expectStatus(0)
            .output()
            .contains("folga stack examples/motor.csv"));
  }
}
