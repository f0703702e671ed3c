package org.folga.ui.internal.imports.model;

import static org.folga.ui.internal.imports.model.PreviewSession.cell;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.folga.exchange.Column;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.TableSource;
import org.folga.model.Study;
import org.folga.ui.TableReader;
import org.junit.jupiter.api.Test;

class MarkedSheetTest {
  private static final String FORM =
      """
      Lid gap
      Min gap,0.1

      name,nominal,tolerance (µm),direction,Drawn by
      pocket,30,100,+,Ana
      insert,29.7,50,-,Rui
      Total,0.3,150
      """;

  @Test
  void eachRowHasItsRoleInTheMarginAndAnEmptyRowHasNone() {
    assertEquals(
        List.of("title", "requirement", "", "headings", "data", "data", "total"),
        PreviewSession.of(FORM).margins(7));
  }

  @Test
  void aColumnShowsItsMeaningAndUnitAndAnUnusedOneIsNotRead() {
    PreviewSession session = PreviewSession.of(FORM);

    assertEquals("tolerance (µm)", session.meaningAt("C5"));
    assertEquals("not used", session.meaningAt("E5"));
    assertEquals(
        new MarkedSheet.Mark(Optional.of(RowRole.DATA), true), session.sheet().mark(cell("C5")));
    assertFalse(session.sheet().mark(cell("E5")).isRead());
  }

  @Test
  void theEvidenceIsSaidInSentences() {
    MarkedSheet sheet = PreviewSession.of(FORM).sheet();

    assertEquals(
        "\"nominal\" is read as nominal, because its heading says so.",
        Explanations.ofColumn(sheet, cell("B5")));
    assertEquals(
        "\"tolerance (µm)\" is read as tolerance in µm, because its heading says so.",
        Explanations.ofColumn(sheet, cell("C5")));
    assertTrue(
        Explanations.ofRow(sheet, cell("A2"))
            .startsWith("Row 2 states the requirement, because it "));
    assertEquals("Row 3 is empty.", Explanations.ofRow(sheet, cell("A3")));
  }

  @Test
  void aTransposedTableIsMarkedWhereItLiesOnTheSheet() {
    PreviewSession session =
        PreviewSession.of(
            "name,pocket,insert\nnominal,30,29.7\ntolerance,0.1,0.05\ndirection,1,-1");

    assertEquals("29.7", session.sheet().text(cell("C2")));
    assertEquals("nominal", session.meaningAt("C2"));
    assertEquals(List.of("headings", "data", "data"), session.margins(3));
    assertTrue(
        Explanations.ofRow(session.sheet(), cell("C2")).startsWith("Column C is read as data"));
  }

  @Test
  void tablesOneUnderAnotherEachHaveTheirOwnMeanings() {
    PreviewSession session =
        PreviewSession.of(
            """
            name,nominal,tolerance,direction
            pocket,30,0.1,+
            insert,29.7,0.05,-

            name,direction,nominal,tolerance
            slot,+,8,0.1
            tongue,-,7.5,0.1
            """);

    assertEquals("nominal", session.meaningAt("B3"));
    assertEquals("direction", session.meaningAt("B6"));
    assertTrue(session.sheet().startsFurtherTable(cell("B5")));
    assertFalse(session.sheet().startsFurtherTable(cell("B1")));
  }

  @Test
  void tablesSideBySideShareTheHeader() {
    PreviewSession session =
        PreviewSession.of(
            """
            name,size,direction,,name,direction,size
            pocket,30 ±0.1,+,,slot,+,8 ±0.1
            insert,29.7 ±0.05,-,,tongue,-,7.5 ±0.1
            """);

    assertEquals(2, session.sheet().tables().size());
    assertEquals("size", session.meaningAt("B2"));
    assertEquals("", session.meaningAt("D2"));
    assertEquals("direction", session.meaningAt("F2"));
    assertFalse(session.sheet().startsFurtherTable(cell("F1")));
  }

  @Test
  void aReaderWithoutAKindIsPreviewedInItsOwnWay() {
    TableReader wide =
        new TableReader() {
          @Override
          public String title() {
            return "Masses";
          }

          @Override
          public List<Column> columns() {
            return List.of(Column.text("name"));
          }

          @Override
          public Table preview(TableSource source) {
            return source.preview(columns()).withOthers();
          }

          @Override
          public Imported read(TableSource source, Study study) {
            return new Imported(study, "", List.of());
          }
        };
    var session = new PreviewSession(wide, ImportInput.ofText("rows", "name,gross\nbolt,2\nnut,1"));

    assertEquals("gross", session.meaningAt("B2"));
  }
}
