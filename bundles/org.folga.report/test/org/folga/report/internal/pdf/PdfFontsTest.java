package org.folga.report.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.folga.core.Problem;
import org.folga.report.Block;
import org.folga.report.Chapter;
import org.folga.report.Data;
import org.folga.report.Report;
import org.folga.report.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Characters that the bundled font lacks, with fonts made here in place of the computer's. */
class PdfFontsTest {

  private static final int FIRST_IDEOGRAPH = 0x4E00;

  @TempDir private Path folder;

  private final List<Path> installed = new ArrayList<>();
  private final List<TextPosition> drawn = new ArrayList<>();
  private List<Problem> warnings;

  private void install(String name, byte[] font) throws IOException {
    installed.add(Files.write(folder.resolve(name), font));
  }

  private Optional<Glyph> glyph(int code, String text) {
    return new SystemFonts(() -> installed, () -> text).glyph(code, false);
  }

  /** The text of a PDF that has a name in a table, beside a size. */
  private String written(String name, Supplier<List<Path>> fonts) throws IOException {
    var table =
        new Block.Table(
            List.of(Block.Column.text("Name"), Block.Column.text("Size")),
            List.of(List.of(name, "§20")));
    var section = new Section("Part", Optional.empty(), List.of(), List.of(table));
    var report = new Report("T", "", List.of(), List.of(new Chapter(List.of(section), new Data())));
    var bytes = new ByteArrayOutputStream();
    warnings = new PdfFormat(fonts).write(report, bytes);
    try (PDDocument document = Loader.loadPDF(bytes.toByteArray())) {
      return new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition position) {
          drawn.add(position);
          super.processTextPosition(position);
        }
      }.getText(document);
    }
  }

  private void assertLeftOfTheSize() {
    float size =
        drawn.stream()
            .filter(each -> "§".equals(each.getUnicode()))
            .findFirst()
            .orElseThrow()
            .getX();
    assertTrue(size < 540, "the size is off the page");
    drawn.stream()
        .takeWhile(each -> !"§".equals(each.getUnicode()))
        .filter(each -> each.getUnicode().charAt(0) >= FIRST_IDEOGRAPH)
        .forEach(each -> assertTrue(each.getX() + each.getWidth() < size));
  }

  private static String ideographs(int count) {
    return new String(IntStream.range(0, count).map(i -> FIRST_IDEOGRAPH + i).toArray(), 0, count);
  }

  @Test
  void symbolsAndCommonAlphabetsNeedNoSystemFont() throws IOException {
    String symbols = "⌖◎⌾⌯⌓⌒↗⌰∥⫽⟂⊥∠⏥⏤○⌭⌀⌴⌵↧⌲⌳⌱⌮□ⓂⓁⓅⒻⓉⒺⓈⓊⒾ";
    String text = written(symbols + " Вал ציר عمود", () -> fail("The fonts were looked for"));
    assertTrue(text.contains(symbols), text);
    assertEquals(List.of(), warnings);
  }

  @Test
  void moreIdeographsThanOneFontHoldsStaySearchableAndInTheirColumn() throws IOException {
    install("wide.otf", TinyFont.postScript(FIRST_IDEOGRAPH, 300, 1000).file());
    String text = written(ideographs(300), () -> installed);
    assertTrue(text.replaceAll("\\s", "").contains(ideographs(300)), text);
    assertEquals(List.of(), warnings);
    assertLeftOfTheSize();
  }

  @Test
  void linesAreBrokenByTheWidthsOfTheFontThatDraws() throws IOException {
    install("narrow.ttf", TinyFont.trueType(FIRST_IDEOGRAPH, 100, 500).file());
    assertTrue(written(ideographs(100), () -> installed).contains(ideographs(100)));
    assertLeftOfTheSize();
  }

  @Test
  void whatNoFontHasIsABoxWithAWarning() throws IOException {
    String text = written("轴承座内孔深度".repeat(20), List::of);
    assertEquals(List.of("missing-glyphs"), warnings.stream().map(Problem::code).toList());
    assertTrue(warnings.get(0).cause().contains("轴 (U+8F74)"));
    assertTrue(text.contains("Warning: No font"), text);
    assertLeftOfTheSize();
  }

  @Test
  void aScriptThatOnlyItsFontCanShapeGetsAWarning() throws IOException {
    install("devanagari.ttf", TinyFont.trueType(0x900, 128, 600).file());
    written("किनारा", () -> installed);
    assertEquals(List.of("unshaped-script"), warnings.stream().map(Problem::code).toList());
  }

  @Test
  void aCollectionGivesOutlinesOfBothKinds() throws IOException {
    install(
        "both.TTC",
        TinyFont.collection(
            List.of(TinyFont.trueType('轴', 1, 900), TinyFont.postScript(0x20BB7, 1, 800))));
    assertEquals(
        new Rectangle2D.Double(0, 0, 900, 700),
        glyph('轴', "").orElseThrow().filled().getBounds2D());
    assertEquals(
        new Rectangle2D.Double(0, 0, 800, 700),
        glyph(0x20BB7, "").orElseThrow().filled().getBounds2D());
    assertEquals(Optional.empty(), glyph('承', ""));
  }

  /** In DejaVu Sans, W is 2025 of 2048 units wide. */
  @Test
  void aRealFontIsReadPastDamagedAndRestrictedOnes() throws IOException {
    install("empty.ttf", new byte[0]);
    install("text.otf", "This is no font, whatever its name says.".getBytes(UTF_8));
    install("restricted.ttf", TinyFont.trueType('W', 1, 500).named("A Sans JP", 2).file());
    installed.add(folder.resolve("gone.ttf"));
    try (InputStream in =
        PdfFonts.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")) {
      install("real.ttf", in.readAllBytes());
    }
    assertEquals(1000.0 * 2025 / 2048, glyph('W', "").orElseThrow().advance(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"直径 轴承, 901", "直径 ベアリング, 902", "直徑 軸承, 903", "直 베어링, 904"})
  void anIdeographComesFromTheFaceForTheReportsLanguage(String text, int advance)
      throws IOException {
    List<String> regions = List.of("SC", "JP", "TC", "KR");
    install(
        "cjk.ttc",
        TinyFont.collection(
            IntStream.range(0, regions.size())
                .mapToObj(
                    i -> TinyFont.trueType('直', 1, 901 + i).named("Sans " + regions.get(i), 0))
                .toList()));
    assertEquals(advance, glyph('直', text).orElseThrow().advance());
  }
}
