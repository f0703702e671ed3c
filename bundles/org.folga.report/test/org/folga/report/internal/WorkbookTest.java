package org.folga.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.folga.exchange.ChainReader;
import org.folga.report.Block;
import org.folga.report.Chapter;
import org.folga.report.Data;
import org.folga.report.Report;
import org.folga.report.Reports;
import org.folga.report.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A workbook carries the values of its formulas, and keeps within Excel's limits. */
class WorkbookTest {

  @TempDir private Path folder;

  private Path file() {
    return folder.resolve("report.xlsx");
  }

  private Recalculation stack(String formula, String table) throws IOException {
    Reports.standard()
        .save(FileFormatsTest.report(new ChainReader().formula(formula), table), file());
    for (String written : matches("<f>([^<]*)", part("worksheets/sheet3"))) {
      assertWithinLimits(written);
    }
    return new Recalculation(file());
  }

  private void save(Section... sections) {
    var chapter = new Chapter(List.of(sections), new Data());
    Reports.standard().save(new Report("Title", "", List.of(), List.of(chapter)), file());
  }

  private static Section section(String title, Block... blocks) {
    return new Section(title, Optional.empty(), List.of(), List.of(blocks));
  }

  private String part(String name) throws IOException {
    try (var zip = new ZipFile(file().toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), UTF_8);
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(each -> each.group(1)).toList();
  }

  private static String joined(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  private static void assertWithinLimits(String formula) {
    assertTrue(formula.length() < 8192);
    Deque<Integer> arguments = new ArrayDeque<>();
    for (char sign : formula.toCharArray()) {
      if (sign == '(') {
        arguments.push(1);
        assertTrue(arguments.size() <= 64, formula);
      } else if (sign == ',') {
        arguments.push(arguments.pop() + 1);
      } else if (sign == ')') {
        assertTrue(arguments.pop() <= 255, formula);
      }
    }
  }

  /** The sigmas 0.1 and 0.4/3 add up to 0.5/3, and the limit of 0 lies 3 sigma below the mean. */
  @Test
  void formulasAreSavedWithTheirValues() throws IOException {
    Recalculation sheet = stack("a - b", "name\tsize\na\t10.9 ±0.3\nb\t10 +0.8/0");
    assertEquals(0.9, sheet.saved("Nominal"), 1e-12);
    assertEquals(-0.2, sheet.saved("Worst case, min"), 1e-12);
    assertEquals(0.5 / 3, sheet.saved("RSS, sigma"), 1e-12);
    assertEquals(1349.898, sheet.saved("RSS, ppm outside"), 1e-3);
    assertEquals(1, sheet.saved("RSS, Cpk"), 1e-12);
    assertEquals(0.36, Double.parseDouble(sheet.raw("M21")), 1e-12);
    assertFalse(part("worksheets/sheet3").contains("</f></c>"));
  }

  @Test
  void theLeastOfManyLinksStaysLive() throws IOException {
    Recalculation sheet =
        stack(
            "min(" + joined(300, ",", i -> "p" + i) + ")",
            "name\tsize\n" + joined(300, "\n", i -> "p" + i + "\t" + (10 + i) + " ±0.3"));
    assertEquals(10, sheet.saved("Nominal"), 1e-12);
    assertEquals(0.1, sheet.saved("RSS, sigma"), 1e-12);
    sheet.type("B300", 5);
    sheet.type("C300", 0.9);
    assertEquals(5, sheet.result("Nominal"), 1e-12);
    assertEquals(0.2, sheet.result("RSS, sigma"), 1e-12);
  }

  @Test
  void aDeepFormulaStaysLiveInSteps() throws IOException {
    Recalculation sheet = stack("sin(".repeat(90) + "a" + ")".repeat(90), "name\tsize\na\t1 ±0.3");
    double value = 1;
    double slope = 1;
    for (int i = 0; i < 90; i++) {
      slope *= Math.cos(value);
      value = Math.sin(value);
    }
    assertEquals(value, sheet.saved("Nominal"), 1e-12);
    assertEquals(0.1 * slope, sheet.saved("RSS, sigma"), 1e-12);
    sheet.type("B21", -1);
    assertEquals(-value, sheet.result("Nominal"), 1e-12);
    assertEquals(0.1 * slope, sheet.result("RSS, sigma"), 1e-12);
  }

  /** The slope of a² is 20 at the middle, and 20.2 at the mean. */
  @Test
  void theWorstCaseTakesItsTangentAtTheMiddles() throws IOException {
    Recalculation sheet = stack("a^2", "name\tsize\tshift\na\t10 ±0.3\t0.1");
    assertEquals(6, sheet.saved("Linearised worst case, ±"), 1e-12);
    assertEquals(2.02, sheet.saved("RSS, sigma"), 1e-12);
  }

  @Test
  void aSlopeThatDoesNotExistIsAnErrorAndNoNumber() throws IOException {
    Recalculation sheet = stack("hypot(a, b)", "name\tsize\na\t0 ±0.1\nb\t0 ±0.1");
    assertEquals("#N/A", sheet.raw("E21"));
    assertEquals("#N/A", sheet.raw("B14"));
    assertEquals(List.of(), matches("(NaN|Infinity)", part("worksheets/sheet3")));
  }

  @Test
  void thePartsFollowTheSchema() throws IOException {
    stack("a", "name\tsize\na\t1 ±0.1");
    List<String> colours = matches("rgb=\"(\\w*)", part("styles"));
    assertTrue(
        !colours.isEmpty() && colours.stream().allMatch(rgb -> rgb.matches("FF[0-9A-F]{6}")));
    assertFalse(part("workbook").contains("definedNames"));
    assertEquals(List.of("A1:M21"), matches("dimension ref=\"([^\"]*)", part("worksheets/sheet3")));
    assertEquals(
        List.of(
            "sheetPr", "dimension", "sheetViews", "cols", "sheetData", "mergeCells", "pageSetup"),
        matches(
            "<(sheetPr|dimension|sheetViews|cols|sheetData|mergeCells|pageSetup)\\b",
            part("worksheets/sheet3")));
  }

  @Test
  void textStaysAsTypedAsFarAsACellCanHoldIt() throws IOException {
    List<List<String>> rows =
        List.of(
            List.of("_x0041_x0042_"),
            List.of("a\uFFFEb\uD800"),
            List.of("a" + "😀".repeat(17_000)));
    save(
        section(
            "Names",
            new Block.Table(List.of(Block.Column.text("Name")), rows),
            new Block.Paragraph("word ".repeat(9000))));
    List<String> texts = matches("<t [^>]*>([^<]*)", part("sharedStrings"));
    assertTrue(texts.contains("_x005F_x0041_x005F_x0042_"));
    assertTrue(texts.contains("a�b�"));
    assertTrue(texts.contains("a" + "😀".repeat(16_382) + "…"));
    try (var book = new ReadableWorkbook(file().toFile())) {
      String all =
          book.getSheet(1).orElseThrow().read().stream()
              .filter(row -> row.hasCell(0))
              .map(row -> row.getCellText(0))
              .collect(Collectors.joining(" "));
      assertEquals(9000, matches("(word)", all).size());
    }
  }

  @Test
  void namesOfSheetsAreShortAndPlain() throws IOException {
    save(section("'a/b:c*[d]?\\'"), section("Chain: " + "long ".repeat(20) + "end"), section(""));
    assertEquals(
        List.of("Summary", "1 a b c d", "2 Chain long lo…g long long end", "3"),
        matches("<sheet name=\"([^\"]*)", part("workbook")));
  }

  @Test
  void aTableTooWideForASheetGoesOnBelow() throws IOException {
    List<String> cells = IntStream.range(0, 16_385).mapToObj(Integer::toString).toList();
    save(
        section(
            "Wide",
            new Block.Table(
                Collections.nCopies(16_385, Block.Column.number("n")), List.of(cells))));
    String sheet = part("worksheets/sheet2");
    assertTrue(sheet.contains("ref=\"A1:XFD7\""));
    assertEquals(List.of("16384.0"), matches("r=\"B7\"[^>]*><v>([^<]*)", sheet));
  }
}
