package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Workbooks.formula;
import static org.folga.exchange.Workbooks.last;
import static org.folga.exchange.Workbooks.shown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.folga.core.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookFormulasTest {

  private static final String EXCEL = "<fileVersion appName='xl'/>";
  private static final String CALCULATE_ON_LOAD = "<calcPr fullCalcOnLoad='1'/>";

  private static Workbooks sizes() {
    return new Workbooks().row(50, 0.1, "+").row(20, 0.05, "-").row(29, 0.02, "-");
  }

  /** The cell F5, beside the sizes, a sheet of general tolerances and a defined name. */
  private static Cell calculated(String formula) {
    return last(
        sizes()
            .row()
            .row("", "", "", "", "", formula(formula))
            .sheet("ISO 2768")
            .row(0.5, 0.1)
            .row(6, 0.2)
            .row(30, 0.3)
            .row(120, 0.5)
            .settings(
                "<definedNames><definedName name='Share'>S!$B$1</definedName>"
                    + "<definedName name='Above'>S!A1</definedName>"
                    + "<definedName name='Itself'>Itself+1</definedName></definedNames>")
            .grid());
  }

  /** The values are those that LibreOffice Calc gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2^2                                                 | 4
          2^3^2                                                | 64
          2^-1                                                 | 0.5
          1+2*3-4/8                                            | 6.5
          50%*A1                                               | 25
          -A1%                                                 | -0.5
          1+2&3                                                | 33
          1+1=2                                                | true
          "a"="A"                                              | true
          A1>A2                                                | true
          0.1+0.2=0.3                                          | true
          0.3-0.1-0.2                                          | 0
          D1=""                                                | true
          D1=0                                                 | true
          D1                                                   | 0
          D1+1                                                 | 1
          "0.5"+1                                              | 1.5
          "x"+1                                                | #VALUE!
          "a">5                                                | true
          A1&" ±"&B1                                           | 50 ±0.1
          1/0                                                  | #DIV/0!
          IFERROR(1/D1,7)                                      | 7
          IF(A1="","",-1)                                      | -1
          IF(D1,1/0,2)                                         | 2
          IF(A1>60,1)                                          | false
          IFS(A1<10,1,A1<100,2)                                | 2
          CHOOSE(2,5,6,7)                                      | 6
          SWITCH(C2,"+",1,"-",-1)                              | -1
          SUM(A1:C3)                                           | 99.17
          SUM(A:A)                                             | 99
          SUM(A1,2,C1)                                         | 52
          SQRT(SUMSQ(B1:B3))                                   | 0.113578166916005
          SUMPRODUCT(A1:A3,B1:B3)                              | 6.58
          SUMPRODUCT((C1:C3="-")*A1:A3)                        | 49
          SUMPRODUCT(--(A1:A3>25),ABS(B1:B3))                  | 0.12
          SUMIF(C1:C3,"+",A1:A3)-SUMIF(C1:C3,"-",A1:A3)        | 1
          SUMIF(A1:A3,">=29")                                  | 79
          SUMIFS(A1:A3,C1:C3,"-",B1:B3,"<0.05")                | 29
          COUNTIF(C1:C3,"<>+")                                 | 2
          COUNT(A1:D3)                                         | 6
          COUNTA(A1:D3)                                        | 9
          MIN(A1:A3,25)                                        | 20
          MAX(D1:D3)                                           | 0
          AVERAGE(A1:A4)                                       | 33
          AVERAGE(D1:D3)                                       | #DIV/0!
          MEDIAN(A1:B3)                                        | 10.05
          STDEV(A1:A3)                                         | 15.3948043183407
          STDEVP(A1:A3)                                        | 12.5698050899765
          PRODUCT(B1:B3)                                       | 0.0001
          ROUND(2.675,2)                                       | 2.68
          ROUND(-2.5,0)                                        | -3
          ROUND(1234,-2)                                       | 1200
          ROUNDUP(0.1+0.2,1)                                   | 0.3
          ROUNDUP(-1.21,1)                                     | -1.3
          ROUNDDOWN(4.35*100,0)                                | 435
          INT(-1.5)                                            | -2
          TRUNC(-1.57,1)                                       | -1.5
          MOD(-7,3)                                            | 2
          MROUND(1.237,0.005)                                  | 1.235
          CEILING(0.121,0.01)                                  | 0.13
          FLOOR(0.129,0.01)                                    | 0.12
          POWER(A1,1/3)                                        | 3.68403149864039
          LOG(8,2)+LN(EXP(2))+LOG10(1000)                      | 8
          A1*SIN(RADIANS(30))                                  | 25
          DEGREES(ATAN2(1,2))                                  | 63.434948822922
          COS(PI())+TAN(1)+ASIN(0.5)+ACOS(0.5)+ATAN(2)         | 3.23535276924389
          SIGN(-B1)                                            | -1
          IF(AND(A1>1,OR(B1>1,NOT(ISBLANK(C1)))),1,2)          | 1
          IF(ISNUMBER(C1),1,IF(ISTEXT(C1),2,3))                | 2
          VLOOKUP(29,A1:B3,2,FALSE)                            | 0.02
          VLOOKUP(30,A1:B3,2,0)                                | #N/A
          VLOOKUP(A2,'ISO 2768'!$A$1:$B$4,2)                   | 0.2
          HLOOKUP(2,{1,2;10,20},2,FALSE)                       | 20
          LOOKUP(7,'ISO 2768'!A1:A4,'ISO 2768'!B1:B4)          | 0.2
          INDEX(A1:A3,MATCH("-",C1:C3,0))                      | 20
          INDEX(A1:B3,3,2)                                     | 0.02
          IFNA(MATCH(1,A1:A3,0),9)                             | 9
          Share*A1                                             | 5
          TEXT(B2,"0.000")                                     | 0.050
          CONCATENATE(UPPER("h"),7)                            | H7
          LEFT("20 H7",2)+LEN(TRIM(" a  b "))                  | 23
          MID("abcd",2,2)&RIGHT("abcd")                        | bcd
          VALUE("1.5")                                         | 1.5
          """)
  void aFormulaWithoutAValueIsCalculated(String formula, String expected) {
    String text = calculated(formula).text();
    if (Numbers.tryParse(expected).isPresent()) {
      assertEquals(Numbers.parse(expected), Numbers.parse(text), 1e-12);
    } else {
      assertEquals(expected, text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RAND()",
        "IFERROR(INDIRECT(\"A1\"),0)",
        "[1]Sheet1!A1",
        "Table1[Size]",
        "Absent!A1",
        "Unknown",
        "Above",
        "Itself",
        "F5+1",
        "A1:A3*2",
        "SUM(ABS(A1:A3))",
        "\"0,5\"+1",
        "\"1/2\"+1",
        "0^0",
        "VLOOKUP(25,A1:B3,2)",
        "MATCH(\"*\",C1:C3,0)",
        "SUM(A1:XFD1048576)",
        "1+",
        "ROUND(1)"
      })
  void whatIsNotCertainStaysUncalculated(String formula) {
    Cell cell = calculated(formula);
    assertEquals(new Cell(Cell.Kind.UNCALCULATED, "=" + formula), cell);
    assertEquals("uncalculated-formula", cell.fault().orElseThrow().code());
  }

  @Test
  void depthIsBounded() {
    assertEquals(
        Cell.Kind.UNCALCULATED, calculated("(".repeat(3000) + "1" + ")".repeat(3000)).kind());
    assertEquals(Cell.Kind.UNCALCULATED, calculated("1+".repeat(4000) + "1").kind());
    var book = new Workbooks();
    IntStream.rangeClosed(1, 2000).forEach(row -> book.row(formula("A" + (row + 1))));
    assertEquals(Cell.Kind.UNCALCULATED, book.row(1).grid().row(0).get(0).kind());
  }

  @Test
  void aRunningTotalMayBeOfAnyLength() {
    Workbooks book =
        new Workbooks().row(1).row("<c><f t='shared' si='0' ref='A2:A2000'>A1+$A$1</f></c>");
    IntStream.rangeClosed(3, 2000).forEach(row -> book.row("<c><f t='shared' si='0'/></c>"));
    assertEquals("2000", last(book.grid()).text());
  }

  @Test
  void anArrayFormulaWorksOnEachCellAndABlockIsRefusedWhole() {
    Grid grid =
        sizes()
            .row("<c><f t='array' ref='A4'>MAX(IF(C1:C3=\"-\",A1:A3))</f><v>0</v></c>")
            .row("<c><f t='array' ref='A5:B5'>A1:B1*2</f><v>0</v></c>", 0, 0)
            .settings(CALCULATE_ON_LOAD)
            .grid();
    assertEquals("29", grid.row(3).get(0).text());
    assertEquals(
        List.of(Cell.Kind.UNCALCULATED, Cell.Kind.UNCALCULATED, Cell.Kind.NUMBER),
        grid.row(4).stream().map(Cell::kind).toList());
  }

  private static Grid saved(String settings) {
    return new Workbooks()
        .row(
            4,
            "<c><f>A1*2</f><v>0</v></c>",
            "<c><f>A1*3</f><v>9</v></c>",
            "<c><f>RAND()</f><v>0</v></c>",
            "<c><f>RAND()</f><v>0.5</v></c>",
            "<c t='str'><f>T(A1)</f><v></v></c>")
        .settings(settings)
        .grid();
  }

  @Test
  void aSpreadsheetsOwnValuesAreKeptWithAWarningForAWrongZero() {
    Grid grid = saved(EXCEL);
    assertEquals("4|0|9|0|0.5|", shown(grid));
    assertEquals(1, grid.notes().size());
    assertNoted(grid.notes(), "value 0, which was used, though they give another: B1.");
  }

  @Test
  void aWorkbookThatAsksToBeCalculatedKeepsNoPlaceholder() {
    Grid grid = saved(EXCEL + CALCULATE_ON_LOAD);
    assertEquals("4|8|12|=RAND()|0.5|=T(A1)", shown(grid));
    assertNoted(grid.notes(), "Folga calculated them: B1 and C1.");
  }

  @Test
  void aZeroFromAnUnnamedProgramIsChecked() {
    assertEquals("4|8|9|0|0.5|", shown(saved("")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SUM(B1:B3)                                 | SUM
          B1+B2+B3                                   | SUM
          +B1-B2-B3                                  | SUM
          SUM(B1,B2,B3)                              | SUM
          SQRT(B1^2+B2^2+B3^2)                       | SUM
          A1*B1+A2*B2+A3*B3                          | SUM
          1.5*SQRT(SUMSQ($B$1:$B$3))                 | SUM
          SUMPRODUCT(A1:A3,B1:B3)                    | SUM
          SUMIF(C1:C3,"+",A1:A3)-SUMIF(C1:C3,"-",A1:A3) | SUM
          B3                                         | NUMBER
          B3+0.1                                     | NUMBER
          B1+B3                                      | NUMBER
          A2+A3                                      | NUMBER
          A3*B3                                      | NUMBER
          SUM(A3:B3)                                 | NUMBER
          A4*SUM(B1:B3)                              | NUMBER
          SUM(Other!B1:B3)                           | NUMBER
          """)
  void aFormulaThatAddsUpTheRowsAboveIsMarked(String formula, Cell.Kind kind) {
    assertEquals(kind, last(sizes().row(1, "<c><f>" + formula + "</f><v>7</v></c>").grid()).kind());
  }

  @Test
  void aTotalIsMarkedWhenItIsSharedCalculatedOrShownWithAUnit() {
    Grid grid =
        sizes()
            .format("0.0\" mm\"")
            .row(
                "<c><f t='shared' si='1' ref='A4:B4'>SUM(A1:A3)</f></c>",
                "<c s='1'><f t='shared' si='1'/></c>")
            .grid();
    assertEquals(
        List.of(new Cell(Cell.Kind.SUM, "99"), new Cell(Cell.Kind.SUM, "0.17 mm")), grid.row(3));
  }
}
