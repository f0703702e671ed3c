package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.standards.Tolerances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small forms of the stack-ups that engineers keep. The worst cases were added up by hand. */
class StackFilesTest {
  private static TableSource file(String name) {
    return TableSource.open(Path.of("test/org/folga/exchange/stacks", name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bilingual.csv            | stack 0.3..0.7
          body-heading.csv         | stack 7.85..8.15
          comment-heading.csv      | stack 0.15..0.45 against 0.2..0.6
          dir-chinese.csv          | stack 0.1..0.5
          ditto-marks.csv          | stack 0.1..0.9
          goals-above.csv          | stack 0.15..0.45 against 0.2..0.6
          inch-marks.tsv           | stack 0.2..0.8
          include-column.csv       | stack 0.15..0.45
          leading-dot-limits.csv   | stack 0.008..0.014
          limits-high-first.csv    | stack 0.001..0.004
          markdown.md              | stack 0.15..0.45
          micron-deviations.csv    | stack 0.007..0.041
          requirement-row.csv      | stack 0.15..0.45 against 0.2..0.6
          sigma-level.csv          | stack 0.09..0.51
          stack-id-column.csv      | lid 0.15..0.45; latch 0.3..0.7
          stack-per-sheet.xlsx     | Lid 0.15..0.45 against 0.2..0.4; Latch 0.3..0.7 against 0.1..0.9
          template-spare-rows.xlsx | stack 0.3..0.7 against 0.2..0.8
          tol-only.csv             | stack -0.4..0.4
          transposed.csv           | stack 0.15..0.45
          two-columns.csv          | stack 0.1..0.5
          two-sections.csv         | gap 0.15..0.45 against 0.1..0.5
          two-stacks-one-sheet.csv | Lid gap 0.15..0.45; Latch gap 0.3..0.7
          wrong-sheet.xlsx         | stack 0.15..0.45
          """)
  void eachFileGivesItsWorstCaseAndItsLimits(String name, String expected) {
    assertEquals(expected, Stacks.results(new ChainReader().read(file(name)).study()));
  }

  @Test
  void theOnlyColumnOfTextGivesTheNames() {
    assertEquals(
        "+1 plate 3 ±0.1, +1 spacer 5 ±0.05",
        Samples.links(new ChainReader().read(file("body-heading.csv"))));
  }

  @Test
  void aSigmaLevelIsThreeTimesCp() {
    assertEquals(
        List.of(4.0 / 3, 2.0),
        new ChainReader()
            .read(file("sigma-level.csv")).study().getDimensions().stream()
                .map(Dimension::getCp)
                .toList());
  }

  @Test
  void aSizeThatIsNoLinkSaysWhyAtItsCell() {
    List<Problem> problems =
        assertThrows(InputException.class, () -> new ChainReader().read(file("drawing-sizes.csv")))
            .problems();
    assertEquals(
        List.of("not-a-link B7", "not-a-link B8", "not-a-link B14"),
        problems.stream()
            .map(
                problem ->
                    problem.code() + " " + problem.location().cell().orElseThrow().reference())
            .toList());
  }

  @Test
  void theOtherSizesOfADrawingAreReadWhereNoSumNeedsThemAll() {
    ChainImport read = new ChainReader().formula("a").read(file("drawing-sizes.csv"));
    assertEquals(
        "a 11.9..12.1, b 11.9..12.1, c 0.359375..0.390625, d 7.9..8.1, e 3.9..4.1, h 15..15, i"
            + " 11.76..12.24, j 11.982..12, k 11.95..12.1, l 11.9..12.1, n 0.497..0.503in, o"
            + " 20.25..20.75°",
        String.join(
            ", ", read.study().getDimensions().stream().map(StackFilesTest::limits).toList()));
  }

  private static String limits(Dimension dimension) {
    Limits limits = Tolerances.size(dimension).orElseThrow().limits();
    return dimension.getName()
        + " "
        + Stacks.rounded(limits.min())
        + ".."
        + Stacks.rounded(limits.max())
        + Elements.unit(dimension).symbol();
  }

  @Test
  void theInterpretationGivesEachRowItsRoleAndSaysItInThreeLines() {
    Interpretation read =
        new ChainReader().preview(file("template-spare-rows.xlsx")).interpretation();
    assertEquals(
        List.of(
            "sheet \"Door gap\", A1:F3: 2 rows of data",
            "Columns: A \"No.\" not used, B name, C nominal, D upper, E lower and F direction",
            "Other rows: 9-10 requirement; 7-8 totals; 4-5 spare"),
        read.summary());
    assertEquals("it is not filled in", read.row(3).evidence().text());
    assertNoted(
        new ChainReader().read(file("template-spare-rows.xlsx")).notes(), "totals in row 8 agree");
  }

  @Test
  void aProblemInATransposedTableHasTheCellOfTheSheet() {
    Problem problem =
        assertThrows(
                InputException.class,
                () ->
                    new ChainReader()
                        .read(Samples.csv("name,a,b", "nominal,30,x1", "tolerance,0.1,0.1")))
            .problems()
            .get(0);
    assertEquals("t.csv, column C, row \"nominal\"", problem.location().text());
    assertEquals("C2", problem.location().cell().orElseThrow().reference());
  }

  @Test
  void aRangeOrASheetPicksOneStackUp() {
    TableOptions range =
        TableOptions.AUTOMATIC.with(
            LayoutOptions.AUTOMATIC.withRange(Optional.of(CellRange.parse("A7:D9"))));
    assertEquals(
        "stack 0.3..0.7",
        Stacks.results(
            new ChainReader().read(file("two-stacks-one-sheet.csv").with(range)).study()));
    assertEquals(
        "stack 0.3..0.7 against 0.1..0.9",
        Stacks.results(
            new ChainReader()
                .read(file("stack-per-sheet.xlsx").with(TableOptions.AUTOMATIC.withSheet("Latch")))
                .study()));
  }

  @Test
  void aRoleForARowIsNotAppliedToEverySheet() {
    TableOptions row = TableOptions.AUTOMATIC.with(LayoutOptions.AUTOMATIC.withRow("5=ignore"));
    assertRefused(() -> new ChainReader().read(file("stack-per-sheet.xlsx").with(row)), "--sheet");
  }

  @Test
  void limitsBesideTheTableReplaceItsOwnAndSaySo() {
    ChainImport read = new ChainReader().limits(Limits.of(0.0, null)).read(file("goals-above.csv"));
    assertEquals("stack 0.15..0.45 against 0..0.6", Stacks.results(read.study()));
    assertNoted(read.notes(), "The sheet requires 0.2..0.6, but 0..0.6 was taken");
  }

  @Test
  void severalStackUpsCannotJoinOneChain() {
    assertRefused(
        () -> new ChainReader().withoutSum().read(file("stack-id-column.csv")), "2 stack-ups");
  }
}
