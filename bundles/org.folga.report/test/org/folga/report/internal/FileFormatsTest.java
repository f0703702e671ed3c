package org.folga.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.Limits;
import org.folga.core.Progress;
import org.folga.exchange.ChainReader;
import org.folga.exchange.TableSource;
import org.folga.model.Study;
import org.folga.report.ChainChapters;
import org.folga.report.Report;
import org.folga.report.Reports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report as PDF and as a workbook. */
class FileFormatsTest {

  @TempDir private Path folder;

  /** The report on a table of links, whose chain must lie in 0..1000. */
  static Report report(ChainReader reader, String table) {
    Study study =
        reader.limits(new Limits(0, 1000)).read(TableSource.ofText("stack", table)).study();
    var chapter =
        ChainChapters.of(study, ChainAnalysis.standard(), AnalysisOptions.ANALYTIC, Progress.NONE);
    return Report.of(study, List.of(), List.of(chapter));
  }

  private Path save(ChainReader reader, String rows, String name) {
    Path file = folder.resolve(name);
    Reports.standard().save(report(reader, "name\tsize\n" + rows), file);
    return file;
  }

  @Test
  void aPdfKeepsTheSignsOfTheTradeAndDrawsInVectors() throws IOException {
    Path file = save(new ChainReader(), "⌀ bore µ σ\t10 ±0.3\n軸\t20 ±0.4", "a.pdf");
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      String text = new PDFTextStripper().getText(document);
      for (String expected : List.of("✓ Met in the worst case", "⌀ bore µ σ", "10 ±0.3", "軸")) {
        assertTrue(text.contains(expected), expected);
      }
      for (PDPage page : document.getPages()) {
        assertFalse(
            page.getResources().getXObjectNames().iterator().hasNext(), "a page holds an image");
      }
    }
  }

  @Test
  void aLongTableRunsOverPagesWithItsHeadings() throws IOException {
    String rows =
        IntStream.range(0, 70)
            .mapToObj(i -> "part" + i + "\t1 ±0.1")
            .collect(Collectors.joining("\n"));
    try (PDDocument document = Loader.loadPDF(save(new ChainReader(), rows, "b.pdf").toFile())) {
      List<String> lines = new PDFTextStripper().getText(document).lines().toList();
      assertEquals(
          70,
          lines.stream().filter(line -> line.matches("part\\d+ 1 ±0.1 0.9 1.1 normal.*")).count());
      assertTrue(lines.stream().filter(line -> line.startsWith("Input Size Min Max")).count() >= 2);
    }
  }

  @Test
  void aStackUpRecalculatesFromItsCellsAndNamesStayText() throws IOException {
    var sheet = new Recalculation(save(new ChainReader(), "=1+1\t10 ±0.3\nb\t20 +0.8/0", "c.xlsx"));
    assertEquals("=1+1", sheet.text("A21"));
    assertEquals(31.1, sheet.result("Worst case, max"), 1e-12);
    assertEquals(0.5 / 3, sheet.result("RSS, sigma"), 1e-12);
    sheet.type("C22", 0);
    assertEquals(30.3, sheet.result("Worst case, max"), 1e-12);
    assertEquals(0.1, sheet.result("RSS, sigma"), 1e-12);
  }

  /** The area a·b has the sensitivities b and a. */
  @Test
  void theSensitivitiesOfAFormulaAreLiveToo() throws IOException {
    var sheet =
        new Recalculation(
            save(new ChainReader().formula("a*b"), "a\t10 ±0.3\nb\t20 ±0.3", "d.xlsx"));
    sheet.type("B21", 15);
    assertEquals(300, sheet.result("Nominal"), 1e-12);
    assertEquals(2.5, sheet.result("RSS, sigma"), 1e-12);
  }
}
