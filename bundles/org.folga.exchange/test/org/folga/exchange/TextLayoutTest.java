package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Samples.assertRefused;
import static org.folga.exchange.Samples.csv;
import static org.folga.exchange.Samples.links;
import static org.folga.exchange.Workbooks.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.folga.core.InputException;
import org.folga.core.Problem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts here, ¶ ends a line. */
class TextLayoutTest {

  private static Grid grid(String text) {
    return csv(text.replace('¶', '\n')).sheets().get(0);
  }

  @Test
  void dittoMarksSwallowNoRows() {
    TableSource source =
        csv(
            "name,size,direction,note",
            "housing,20 ±0.1,+,as drawn",
            "spacer,5 ±0.1,-,\"",
            "washer,1 ±0.1,-,\"",
            "shaft,13.5 ±0.1,-,");
    assertEquals(
        "+1 housing 20 ±0.1, -1 spacer 5 ±0.1, -1 washer 1 ±0.1, -1 shaft 13.5 ±0.1",
        links(new ChainReader().read(source)));
  }

  @Test
  void aStrayQuoteAndAnInchMarkSwallowNoRows() {
    TableSource source =
        csv(
            "name\tsize\tdirection\tnote",
            "housing\t20 ±0.1\t+\t\"A side",
            "washer\t1 ±0.1\t-\tstock",
            "shaft\t18.5 ±0.1\t-\t3/4\" bar");
    assertEquals(
        "+1 housing 20 ±0.1, -1 washer 1 ±0.1, -1 shaft 18.5 ±0.1",
        links(new ChainReader().read(source)));
    assertNoted(source.sheets().get(0).notes(), "read as part of the text: D2.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          n,v,t,d¶a,1,",-¶b,2,",+         ! n|v|t|d / a|1|"|- / b|2|"|+
          n,v,t,d¶a,1,","¶b,2,3,"         ! n|v|t|d / a|1|"|" / b|2|3|"
          n;v;t¶a;1; " ¶¶"b;c";2;3        ! n|v|t / a|1|" / b;c|2|3
          n,v,t,d,e¶a,1,"¶b,2,"           ! n|v|t|d|e / a|1|" / b|2|"
          n,t,v¶a,",3/4"¶b,x,1            ! n|t|v / a|"|3/4" / b|x|1
          n,v,t¶a,1,"x¶1/2",2,y           ! n|v|t / a|1|"x / 1/2"|2|y
          n,v¶"A" side,1¶b,2"             ! n|v / "A" side|1 / b|2"
          v¶1¶"¶"¶2                       ! v / 1 / " / " / 2
          n,v,t¶a,1,"see¶rev A, 2 mm"     ! n|v|t / a|1|see rev A, 2 mm
          n,v,t¶a,1,"¶two"¶b,2,","        ! n|v|t / a|1|two / b|2|,
          n,t,v¶a,"¶",1                   ! n|t|v / a||1
          "n¶x","v¶(mm)"¶"a¶b",1          ! n x|v (mm) / a b|1
          n,v,d¶a,"20 +0,1¶-0,05",+       ! n|v|d / a|20 +0,1/-0,05|+
          n,v¶1,"9,98¶10,01"              ! n|v / 1|9,98 10,01
          `# a "remark¶n,v¶a,1"`          ! `# a "remark / n|v / a|1"`
          `# columns: n,v¶a,1`            ! `# columns: n|v / a|1`
          """)
  void aQuoteOpensACellOnlyWhereThatGivesARowOfTheTable(String text, String cells) {
    assertEquals(cells, shown(grid(text)));
  }

  @Test
  void linesThatMayBeRowsOrOneCellAreRefusedAndEitherCureWorks() {
    String text = "n,v,t¶a,1,\"x¶b,2,y¶c,3,3/4\"";
    assertRefused(() -> grid(text), "row 2", "closes 2 lines below");
    assertEquals("n|v|t / a|1|x / b|2|y / c|3|3/4\"", shown(grid(text.replace("\"x", "x"))));
    assertEquals("n|v|t / a|1|x b,2,y c,3,3/4", shown(grid(text.replace("x¶b,2,y¶", "x b,2,y "))));
  }

  @Test
  void whatASpreadsheetWritesIsReadBackOrSeldomRefused() throws IOException {
    var random = new Random(5);
    List<String> parts = List.of("a", "b c", "12", "3.5", ",", ";", "\"", "\n", " ");
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(",;\t".charAt(trial % 3)).get();
      var text = new StringBuilder();
      format.printRecord(text, "name", "size", "note");
      List<List<Cell>> expected = new ArrayList<>();
      for (int row = 0; row < 4; row++) {
        String note =
            random
                .ints(random.nextInt(6), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
        List<String> cells = trial % 2 == 0 ? List.of("p", "1", note) : List.of("p", note, "1");
        format.printRecord(text, cells.toArray());
        expected.add(cells.stream().map(Cell::of).toList());
      }
      try {
        Grid grid = csv(text.toString()).sheets().get(0);
        assertEquals(
            expected, List.of(grid.row(1), grid.row(2), grid.row(3), grid.row(4)), text::toString);
        assertEquals(5, grid.size(), text::toString);
      } catch (InputException doubtful) {
        refused++;
      }
    }
    assertEquals(0, refused, 5);
  }

  @Test
  void aMarkdownTableIsAChain() {
    TableSource source =
        csv(
            "| Part | Nominal | Tolerance | Direction |",
            "|---|---|---|---|",
            "| pocket | 30 | ±0.1 | + |",
            "| insert | 29.7 | ±0.05 | - |");
    assertEquals("+1 pocket 30 ±0.1, -1 insert 29.7 ±0.05", links(new ChainReader().read(source)));
    assertEquals(3, source.sheets().get(0).number(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '\'',
      textBlock =
          """
          n | v¶:--|--:¶a | 1,5¶- | -                          ! n|v / a|1,5 / -|-
          |n|v|¶|-|-|¶||1|¶|-|-|                               ! n|v / |1 / -|-
          +---+---+¶| n | v |¶+===+===+¶| a | 1 |¶+---+---+    ! n|v / a|1
          ┌───┬───┐¶│ n │ v │¶├───┼───┤¶│ a │ 1 │              ! n|v / a|1
          ||n||v||¶|a|1|                                       ! n|v / a|1
          '## Lid¶One, two.¶¶|n|v|¶|---|---|¶|a|1|¶¶## Pin¶|n|v|¶|-|-|¶|b|2|' ! Lid / One, two. / n|v / a|1 / Pin / n|v / b|2
          |**n**|`v`|¶|---|---|¶|*a*|__1__|¶|a*b*c|x**2+y**2|  ! n|v / a|1 / a*b*c|x**2+y**2
          |n|v|¶|---|---|¶|[a](b.pdf)|5 &plusmn;1|¶|a\\_b|\\-| ! n|v / a|5 ±1 / a_b|-
          |n|v|¶|---|---|¶|a|20<sup>0</sup><sub>-0.1</sub>|    ! n|v / a|20 0/-0.1
          |n|v|¶|---|---|¶|a|~~2~~ 5|¶|~~b~~|~~3~~|            ! n|v / a|5
          n|v¶a|1¶|2                                           ! n|v / a|1 / |2
          """)
  void barsAndRulesAreNoCells(String text, String cells) {
    assertEquals(cells, shown(grid(text)));
  }

  @Test
  void anEscapedBarStaysInItsCell() {
    assertEquals(List.of(Cell.of("a|b"), Cell.of("1")), grid("|n|v|¶|---|---|¶|a\\|b|1|").row(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          bore len¶12.01 40.2¶12.03 40.1                       ! bore|len / 12.01|40.2 / 12.03|40.1
          bore len¶12,01 40,2¶12,03 40,1                       ! bore|len / 12,01|40,2 / 12,03|40,1
          Lid data¶bore (mm) len (mm)¶12 40                    ! Lid data / bore (mm)|len (mm) / 12|40
          bore len¶mm mm¶12 40                                 ! bore|len / mm|mm / 12|40
          `# bore len¶12 40¶# end`                             ! `# bore|len / 12|40 / # end`
          12.01 40.2¶12.03 40.1                                ! 12.01|40.2 / 12.03|40.1
          time bore¶2024-05-01 08:00 12.1                      ! time|bore / 2024-05-01 08:00|12.1
          name nom tol¶pin 20 ±0.1¶left spacer 5 0.1           ! name|nom|tol / pin|20|±0.1 / left spacer|5|0.1
          name size dir¶pin 20 ±0.1 +¶"cap 2" 5 +0.1 -0.2 -    ! name|size|dir / pin|20 ±0.1|+ / cap 2|5 +0.1 -0.2|-
          pin 20 ±0.1 +¶end cap 5 H7 -                         ! pin|20 ±0.1|+ / end cap|5 H7|-
          Part name  Size¶---------  ----¶end cap    20 ±0.1   ! Part name|Size / end cap|20 ±0.1
          n    nom   tol   dir¶a    20          -¶b    5     0.1   + ! n|nom|tol|dir / a|20||- / b|5|0.1|+
          name   nom  tol¶end cap 20  0.1¶a       5   0.2      ! name|nom|tol / end cap|20|0.1 / a|5|0.2
          Rev 2, draft¶n  v¶a  1¶b  2¶¶n  v  t¶c  3  4         ! Rev 2, draft / n|v / a|1 / b|2 / n|v|t / c|3|4
          """)
  void spacesMaySeparateColumns(String text, String cells) {
    assertEquals(cells, shown(grid(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "size¶20 ±0.1¶5 ±0.2",
        "Shaft size¶20 ±0.1¶5 H7¶12 mm",
        "Drawn shaft size¶20 +0.1 -0.2",
        "20 ±0.1¶5 ±0.2",
        "20 +0.1 -0.2¶5 +0.2 -0.1",
        "readings¶1.5 2.5¶1.6 2.4",
        "Lid data¶readings¶1.5  2.5",
        "Bore diameter¶1.5 1.6 1.4¶1.5 1.7 1.6",
        "12.01 12.03¶12.02 12.00¶11.99 12.01",
        "Total length¶1 234,5¶1 235,5",
        "size¶20 ±0,1¶5,5 +0,2/-0,1",
        "readings¶1,5 2,5¶1,6 2,4",
        "name¶end cap¶left spacer"
      })
  void aSingleColumnIsNotSplit(String text) {
    assertEquals(text.replace("¶", " / ").replace("  ", " "), shown(grid(text)));
  }

  @Test
  void likeNumbersUnderTwoWordsGetAWarningAndEitherCureWorks() {
    String rows = "¶12.01 12.03¶12.02 12.00";
    assertEquals(Severity.WARNING, grid("Bore diameter" + rows).notes().get(0).severity());
    assertEquals("Bore / 12.01 12.03 / 12.02 12.00", shown(grid("Bore" + rows)));
    Grid columns = grid("left  right" + rows);
    assertEquals("left|right / 12.01|12.03 / 12.02|12.00", shown(columns));
    assertEquals(Severity.NOTE, columns.notes().get(0).severity());
  }

  @Test
  void aRowThatLacksAValueBetweenSingleSpacesIsRefused() {
    var refusal = assertThrows(InputException.class, () -> grid("a b c¶1 2 3¶1 3¶1 2 3"));
    assertEquals("misaligned-row", refusal.problems().get(0).code());
    assertNoted(refusal.problems(), "row 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K0100 2¶K1001 LID-7¶K2002/1 Seat¶18.006\u00140\u000F0.011",
        "K1001/1 LID-7¶K2001/1 1",
        "18.006\u00140\u001404.03.2025/08:10:02\u000F0.011\u00140"
      })
  void aqdefIsRefusedByName(String text) {
    assertRefused(() -> grid(text), "AQDEF", "CSV, XLSX or QIF");
  }
}
