package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Samples.assertRefused;
import static org.folga.exchange.Workbooks.last;
import static org.folga.exchange.Workbooks.shown;
import static org.folga.exchange.Workbooks.struck;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.LinkChain;
import org.folga.standards.Tolerances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Merged cells, rich text and strikethrough, and whole workbooks from other programs. */
class WorkbookAppearanceTest {

  private static ChainImport read(String name) {
    return new ChainReader()
        .read(TableSource.open(Path.of("test/org/folga/exchange/workbooks", name + ".xlsx")));
  }

  /** A cell in which {...} is raised, [...] is lowered and ~...~ is struck out. */
  private static String rich(String marked) {
    String end = "</t></r><r><rPr/><t>";
    return "<c t='inlineStr'><is><r><t>"
        + marked
            .replaceAll("~(.*?)~", "</t></r><r><rPr><strike/></rPr><t>$1" + end)
            .replace("{", "</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>")
            .replace("[", "</t></r><r><rPr><vertAlign val='subscript'/></rPr><t>")
            .replaceAll("[}\\]]", end)
        + "</t></r></is></c>";
  }

  private static List<String> codes(Grid grid) {
    return grid.notes().stream().map(Problem::code).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xlsxwriter-formula | 0.83    | 1.17
          openpyxl-if        | 0.83    | 1.17
          strict             | 0.83    | 1.17
          merged-direction   | 0.83    | 1.17
          merged-unit        | 11.7238 | 12.0762
          rich-superscript   | 19.9    | 20
          rich-strike        | 4.9     | 5.1
          format-micron      | 0.893   | 1.107
          format-inch        | 24.4492 | 24.7508
          format-minus       | 19.95   | 20.1
          x000D              | 29.85   | 30.15
          """)
  void aWorkbookGivesTheWorstCaseThatItShows(String name, double min, double max) {
    double middle = 0;
    double halfWidth = 0;
    for (var link : ((LinkChain) read(name).study().getChains().get(0)).getLinks()) {
      Size size = Tolerances.size((Dimension) link.getQuantity()).orElseThrow();
      double factor =
          Elements.unit(link.getQuantity()).convert(link.getSensitivity(), Unit.MILLIMETRE);
      middle += factor * size.middle();
      halfWidth += Math.abs(factor) * size.halfWidth();
    }
    assertEquals(min, middle - halfWidth, 1e-9);
    assertEquals(max, middle + halfWidth, 1e-9);
  }

  @Test
  void aJapaneseDateIsNoSize() {
    assertRefused(() -> read("cjk-date"), "the date \"2026-05-01\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20{0}[-0.1]             | 20 0/-0.1
          20[-0.05]{+0.1} mm      | 20 +0.1/-0.05 mm
          Ø20H7{+0,021} [0]       | Ø20H7 +0,021/0
          20{+0.1}/[-0.05]        | 20 +0.1/-0.05
          20{0}-0.1               | 20 0 -0.1
          20{+0.1/0}              | 20 +0.1/0
          {+0.1}[0]               | +0.1/0
          20{H7}[g6]              | 20 H7/g6
          20{H7}                  | 20 H7
          1{1}/[2] ±.01           | 1 1/2 ±.01
          45{o}                   | 45°
          area (mm{2})            | area (mm²)
          CTE (10{-6} K{-1})      | CTE (10⁻⁶ K⁻¹)
          L[1]                    | L1
          D[max]                  | Dmax
          Tolerance{1}            | Tolerance
          20 ±0.1{2)}             | 20 ±0.1
          20{2}                   | 20^2
          20[1]5                  | 20 1 5
          ~2~5 ±0.1               | 5 ±0.1
          20 ~±0.2 ~±0.1          | 20 ±0.1
          20{~+0.2~}{+0.1}[0]     | 20 +0.1/0
          """)
  void raisedLoweredAndStruckPartsKeepTheirMeaning(String marked, String text) {
    assertEquals(text, last(new Workbooks().row(rich(marked)).grid()).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20 +0.1_x000D_&#10;   -0.05 | 20 +0.1/-0.05
          +0.1&#10;Ø20 0              | Ø20 +0.1/0
          0&#10;20&#10;-0,1           | 20 0/-0,1
          20&#10;+0.1&#10;-0.05       | 20 +0.1/-0.05
          +0.1&#10;-0.05              | +0.1/-0.05
          20&#10;-0.1                 | 20 -0.1
          9.98&#10;10.01              | 9.98 10.01
          a_x005F_x0041_              | a_x0041_
          """)
  void deviationsOnTwoLinesComeOutOnOne(String stored, String text) {
    assertEquals(text, last(new Workbooks().row(stored).grid()).text());
  }

  @Test
  void aGuideToPronunciationIsNoText() {
    String cell = "<c t='inlineStr'><is><t>公差</t><rPh sb='0' eb='2'><t>コウサ</t></rPh></is></c>";
    assertEquals("公差", shown(new Workbooks().row(cell).grid()));
  }

  @Test
  void aMergedCellRepeatsDownItsFirstColumnAndHidesWhatIsUnderIt() {
    Grid grid =
        new Workbooks()
            .row("a", "Tolerance", "stale", "-")
            .row("b", 1, 2, "+")
            .row("", "", "", "stale")
            .row("c", 3)
            .merged("B1:C1", "D1:D4")
            .grid();
    assertEquals("a|Tolerance||- / b|1|2|- / c|3||-", shown(grid));
    assertEquals(4, grid.number(2));
    assertEquals(Optional.of(CellRange.parse("D1:D4")), grid.merged(2, 3));
  }

  @Test
  void aStruckRowIsLeftOutWithANote() {
    Grid grid =
        new Workbooks()
            .row("name", "size")
            .row(struck("a"), struck(1), struck(""))
            .row(rich("~b~"), rich("~2~ ~±0.1~"), " ")
            .row("c", 3)
            .grid();
    assertEquals("name|size / c|3", shown(grid));
    assertNoted(grid.notes(), "struck out were left out: 2 and 3.");
    assertEquals(List.of("struck-row"), codes(grid));
  }

  @Test
  void aStruckRowLeavesItsMergedCellToTheRowsBelow() {
    Grid grid =
        new Workbooks().row("Lid", struck("a"), struck(1)).row("", "b", 2).merged("A1:A2").grid();
    assertEquals("Lid|b|2", shown(grid));
  }

  @Test
  void aRowWhoseNameAndNumbersAreStruckIsLeftOutWithAWarning() {
    Grid grid =
        new Workbooks()
            .row(1, struck("shim"), struck(2), "-", "gone in rev 3")
            .row(2, "pin", 5)
            .grid();
    assertEquals("2|pin|5", shown(grid));
    assertEquals(List.of("partly-struck-row"), codes(grid));
  }

  @Test
  void aStruckCellInALiveRowIsNeitherItsValueNorEmpty() {
    Grid grid =
        new Workbooks()
            .row("name", "size", "direction")
            .row("a", 1, struck("subtract"))
            .row("b", 2, struck("subtract"))
            .grid();
    assertEquals("struck-cell", last(grid).fault().orElseThrow().code());
    assertNoted(grid.notes(), "C2 and C3");
  }

  @Test
  void aStruckColumnOrRemarkIsLeftOutWithAWarning() {
    Grid grid =
        new Workbooks()
            .row("name", struck("tolerance"), "tolerance", "note")
            .row("a", struck(0.2), 0.1, struck("ask the supplier"))
            .row("b", struck(0.3), 0.2)
            .grid();
    assertEquals("name||tolerance|note / a||0.1| / b||0.2", shown(grid));
    assertEquals(List.of("struck-column", "struck-cell"), codes(grid));
  }

  @Test
  void aConditionalFormatThatStrikesOutGetsAWarning() {
    String rules =
        "<conditionalFormatting sqref='A1'><cfRule dxfId='0'/></conditionalFormatting>"
            + "<conditionalFormatting sqref='B1:B9'><cfRule dxfId='1'/></conditionalFormatting>";
    assertNoted(new Workbooks().row(1).around("", rules).grid().notes(), "not applied: \"B1:B9\".");
  }
}
