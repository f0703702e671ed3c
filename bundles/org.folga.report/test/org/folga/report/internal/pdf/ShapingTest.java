package org.folga.report.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapingTest {

  /** As in Unicode's own examples, capitals stand for letters that run from right to left. */
  private static String hebrew(String text) {
    int[] codes = text.chars().map(c -> c >= 'A' && c <= 'Z' ? c - 'A' + 0x5D0 : c).toArray();
    return new String(codes, 0, codes.length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ABC DEF                    | FED CBA
          ABC 12                     | 12 CBA
          ABC (DE)                   | (ED) CBA
          ABC x DEF                  | FED x CBA
          ABC 2.5 DE                 | ED 2.5 CBA
          ABC 20 +0.1/-0.2           | CBA 20 +0.1/-0.2
          ABC 9.9..10.1              | CBA 9.9..10.1
          [AB CD] - EF               | [DC BA] - FE
          AB - CD                    | BA - DC
          chain "AB CD": 3 links     | chain "DC BA": 3 links
          AB is the greatest of them | BA is the greatest of them
          """)
  void namesRunFromRightToLeftAndFiguresKeepTheirOrder(String typed, String drawn) {
    int[] codes = Shaping.visual(hebrew(typed));
    assertEquals(hebrew(drawn), new String(codes, 0, codes.length));
  }

  /** The forms, from left to right, are those of Unicode's charts. */
  @ParameterizedTest
  @CsvSource({
    "عمود, 62F FEEE FEE4 FECB",
    "سلام, 645 FEFC FEB3",
    "لا, FEFB",
    "بَب, FE90 64E FE91",
    "ب\u200Cب, 628 628",
    "بـب, FE90 640 FE91",
    "پیچ, FB7B FBFF FB58",
    "\u110E\u116E\u11A8, CD95"
  })
  void lettersAreJoined(String typed, String drawn) {
    assertEquals(
        drawn,
        Arrays.stream(Shaping.visual(typed))
            .mapToObj("%X"::formatted)
            .collect(Collectors.joining(" ")));
  }
}
