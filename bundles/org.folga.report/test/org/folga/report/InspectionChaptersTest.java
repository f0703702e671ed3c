package org.folga.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.core.Problem;
import org.folga.exchange.ReadingsReader;
import org.folga.exchange.TableSource;
import org.folga.metrology.Metrology;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.report.Conclusion.Outcome;
import org.junit.jupiter.api.Test;

/** From a table of readings to what the terminal and a script are told. */
class InspectionChaptersTest {

  private static final String HEADINGS = "piece,name,min,max,reading\n";

  private static Report report(String table) {
    Study study = Studies.create("lot");
    ReadingsReader.inspections(TableSource.ofText("lot", table), study);
    return Report.of(
        study, List.of(), List.of(MetrologyChapters.inspections(study, Metrology.standard())));
  }

  /** Pieces with twenty characteristics of 10 ±0.1, and one reading of each. */
  private static String lot(int pieces, String seventhOfTheFourth) {
    var table = new StringBuilder(HEADINGS);
    for (int piece = 1; piece <= pieces; piece++) {
      for (int name = 1; name <= 20; name++) {
        String reading = piece == 4 && name == 7 ? seventhOfTheFourth : "10.0" + piece % 10;
        table.append("SN" + piece + ",Bore " + name + ",9.9,10.1," + reading + "\n");
      }
    }
    return table.toString();
  }

  private static void assertSays(String words, Report report) {
    String text = Reports.standard().text(report).replaceAll("\\s+", " ");
    assertTrue(text.contains(words), text);
  }

  private static boolean passes(Report report) {
    return !report.concludes(Outcome.FAILED) && !report.concludes(Outcome.UNDECIDED);
  }

  @Test
  void aBadPieceIsNamedFirstAndMarkedAmongTheValues() {
    Report report = report(lot(5, "10.125"));
    assertTrue(report.concludes(Outcome.FAILED));
    assertSays(
        "✗ 1 piece does not conform. Within tolerance: 4 of 5 pieces. Outside: SN4.", report);
    assertSays("SN4 Bore 7 9.9..10.1 10.125 ✗ Outside limits 0.025 over", report);
    assertSays("Bore 7 9.9..10.1 10.010 10.020 10.030 ✗ 10.125 10.050", report);
    assertTrue(Reports.standard().text(report).lines().count() < 50);
    assertEquals(1, report.allProblems().size());
  }

  @Test
  void piecesInsideOrOnTheirLimitsPass() {
    assertTrue(passes(report(lot(5, "10.1"))));
  }

  @Test
  void aPieceWithAMissingReadingDoesNotPass() {
    Report report = report(lot(5, ""));
    assertFalse(passes(report));
    assertSays("SN4 Bore 7 9.9..10.1 – ? Not measured", report);
  }

  @Test
  void ofManyPiecesOnlyTheBadOnesGetASectionAndAllTheirData() {
    Report report = report(lot(30, "9.8"));
    assertEquals(
        List.of("Inspection of 30 pieces", "Inspection: SN4"),
        report.sections().stream().map(Section::title).toList());
    assertSays("Bore 7 9.9..10.1 30 9.80 10.09 ✗ 1", report);
    assertTrue(Reports.standard().json(report).contains("\"SN30\""));
  }

  @Test
  void theOnlyCharacteristicOfAPieceIsNamed() {
    assertSays("Spigot: 14.031 lies outside", report(HEADINGS + "A,Spigot,13.98,14.02,14.031\n"));
  }

  @Test
  void aRejectedReadingOutsideTheLimitsIsExplainedAndDoesNotPass() {
    String bore = HEADINGS + "A,bore,9.9,10.1,10.01 10.02 10.00 10.01 10.02 10.3\n";
    for (String table : List.of(bore, bore + "A,length,4,6,5\nB,length,4,6,5\n")) {
      Report report = report(table);
      assertFalse(passes(report));
      assertSays(
          "The rejected reading 10.3 lies outside the limits. Measure the piece again", report);
      assertTrue(Reports.standard().json(report).matches("(?s).*\"decision\": ?\"undecided\".*"));
    }
  }

  @Test
  void whatManyResultsShareIsSaidOnce() {
    var table = new StringBuilder(HEADINGS);
    for (int i = 0; i < 30; i++) {
      table.append("A,bore" + i + ",9.9,10.1,10.01 10.02 10.00 10.01 10.02 10.3" + i + "\n");
    }
    Report report = report(table.toString());
    assertSays("Likewise: bore1, bore2,", report);
    List<String> rejections =
        report.allProblems().stream()
            .map(Problem::cause)
            .filter(cause -> cause.contains("Chauvenet"))
            .toList();
    assertEquals(
        List.of("Chauvenet's criterion rejects 10.3. There are 29 more cases like this."),
        rejections);
  }
}
