package org.folga.exchange;

import static org.folga.exchange.Samples.assertNoted;
import static org.folga.exchange.Workbooks.last;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormatsTest {

  private static Grid formatted(Workbooks book, String stored) {
    return book.row("<c s='1'><v>" + stored + "</v></c>").grid();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.0                               | 1.2345  | NUMBER | 1.2345
          0" µm"                            | 5       | TEXT   | 5 µm
          0" µm"                            | 1.234   | TEXT   | 1.2340 µm
          0\\ \\µ\\m                        | -5      | TEXT   | -5 µm
          0.0 mm                            | 5       | TEXT   | 5 mm
          General" mm"                      | 5.5     | TEXT   | 5.5 mm
          0.000\\"                          | 0.5     | TEXT   | 0.5"
          0.0°                              | 30      | TEXT   | 30°
          \\-0.00                           | 0.05    | NUMBER | -0.05
          \\-0.00                           | 0       | NUMBER | 0
          "+"0.00                           | -0.05   | NUMBER | -0.05
          "±"0.00                           | 0.1     | TEXT   | ±0.1
          "Ø"0.0" H7"                       | 20      | TEXT   | Ø20 H7
          +0.00;-0.00;0                     | 0.1     | NUMBER | +0.1
          +0.00;-0.00;0                     | -0.1    | NUMBER | -0.1
          +0.00;−0.00" mm";0                | -0.1    | TEXT   | -0.1 mm
          0.00;0.00-                        | -0.1    | NUMBER | -0.1
          0.00_);(0.00)                     | -0.1    | NUMBER | -0.1
          0.00;[Red]0.00                    | -0.1    | NUMBER | -0.1
          0.00;-0.00;"-"??                  | 0       | NUMBER | 0
          0.00;-0.00;                       | 0       | NUMBER | 0
          "+";"-"                           | -0.5    | NUMBER | -0.5
          [=1]"yes";[=0]"no"                | 0       | TEXT   | no
          [<1]0.000" mm";0" µm"             | 0.02    | TEXT   | 0.02 mm
          [<1]0.000" mm";0" µm"             | -0.02   | TEXT   | -0.02 mm
          [<1]0.000" mm";0" µm"             | 20      | TEXT   | 20 µm
          [>=1000]0.0," m";0" mm"           | -20     | TEXT   | -20 mm
          [<0]"-"0.0;0.0                    | -2      | NUMBER | -2
          0.000," mm"                       | 25      | TEXT   | 0.025 mm
          0.0,,                             | 2500000 | NUMBER | 2.5
          _(* #,##0.00_)                    | 1234.5  | NUMBER | 1234.5
          `#\\ ##0.0`                       | 1234.5  | NUMBER | 1234.5
          ?/8                               | 0.375   | NUMBER | 0.375
          `# ??/??\\"`                      | 1.375   | TEXT   | 1.3750"
          0.00E+00                          | 1.15E-5 | NUMBER | 0.0000115
          0.0%                              | 0.05    | TEXT   | 5%
          0"%"                              | 5       | TEXT   | 5%
          "$"#,##0.00_);\\("$"#,##0.00\\)   | -20     | NUMBER | -20
          0.00\\ [$€-407]                   | 20      | NUMBER | 20
          -"R$"\\ 0.00                      | 20      | NUMBER | -20
          0" pcs"                           | 2       | NUMBER | 2
          "P-"000                           | 7       | TEXT   | P-007
          0.0,"k"                           | 2500    | TEXT   | 2.5k
          @                                 | 1.234   | NUMBER | 1.234
          [$-411]ggge"年"m"月"d"日"         | 45413   | DATE   | 2024-05-01
          mm:ss.0                           | 45413.5 | DATE   | 2024-05-01T12:00
          """)
  void aSignOrAUnitCountsAndRoundingDoesNot(
      String code, String stored, Cell.Kind kind, String text) {
    Grid grid = formatted(new Workbooks().format(code), stored);
    assertEquals(new Cell(kind, text), last(grid));
    assertEquals(List.of(), grid.notes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.00;0.00 | -0.1  | 0.1
          ;;;       | 5     | 5
          "0."000   | 25    | 0.025
          0\\.000   | 12345 | 12.3450
          00-00     | 1.5   | 1.5
          """)
  void aFormatThatHidesOrChangesANumberGetsAWarning(String code, String stored, String text) {
    Grid grid = formatted(new Workbooks().format(code), stored);
    assertEquals(text, last(grid).text());
    assertNoted(grid.notes(), "A1 (" + stored + ", read as " + text + ")");
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 22, 27, 31, 36, 45, 47, 50, 56, 58, 71, 81})
  void everyBuiltInDateIsADate(int id) {
    assertEquals(
        new Cell(Cell.Kind.DATE, "2024-05-01"),
        last(formatted(new Workbooks().builtInFormat(id), "45413")));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 12, 37, 44, 48, 49, 59, 70})
  void theOtherBuiltInFormatsLeaveANumber(int id) {
    assertEquals(
        new Cell(Cell.Kind.NUMBER, "-1.5"),
        last(formatted(new Workbooks().builtInFormat(id), "-1.5")));
  }

  @Test
  void datesMayCountFrom1904() {
    Workbooks book = new Workbooks().builtInFormat(14).settings("<workbookPr date1904='1'/>");
    assertEquals("1905-01-01", last(formatted(book, "366")).text());
  }

  @Test
  void aTextGetsTheLiteralsOfItsSection() {
    Grid grid =
        new Workbooks().format("0;0;0;@\" µm\"").row("<c s='1' t='str'><v>5</v></c>").grid();
    assertEquals("5 µm", last(grid).text());
  }

  @Test
  void aFilledCellDoesNotTakeTheStyleOfItsColumn() {
    Workbooks book =
        new Workbooks()
            .format("0\" µm\"")
            .around("<cols><col min='1' max='1' style='1'/></cols>", "");
    assertEquals(new Cell(Cell.Kind.NUMBER, "5"), last(book.row(5).grid()));
  }
}
