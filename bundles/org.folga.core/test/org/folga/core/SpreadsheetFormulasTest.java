package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpreadsheetFormulasTest {

  private static String cell(int index) {
    return "A" + (index + 1);
  }

  private static String cells(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(SpreadsheetFormulasTest::cell)
        .collect(Collectors.joining(","));
  }

  private static Optional<String> written(String formula) {
    return Formula.parse(formula).toSpreadsheet(SpreadsheetFormulasTest::cell);
  }

  @Test
  void aCallTakesUpTo255Arguments() {
    assertEquals("MIN(" + cells(0, 70) + ")", written("min(" + cells(0, 70) + ")").orElseThrow());
    assertEquals("SQRT(SUMSQ(A1,A2,A3))", written("hypot(a, b, c)").orElseThrow());
    assertEquals("MAX(MIN(A1,A2),A3)", written("max(min(a, b), c)").orElseThrow());
    assertEquals(
        "MAX(MAX(" + cells(0, 255) + ")," + cells(255, 300) + ")",
        written("max(" + cells(0, 300) + ")").orElseThrow());
  }

  @Test
  void oneCellNestsAtMost64Functions() {
    assertTrue(written("sin(".repeat(64) + "a" + ")".repeat(64)).isPresent());
    assertTrue(written("sin(".repeat(65) + "a" + ")".repeat(65)).isEmpty());
  }

  /** Java would go on to atan(∞) = π/2, where a spreadsheet shows the division by zero. */
  @Test
  void anErrorInAPartIsAnErrorOfTheWhole() {
    SpreadsheetFormulas formulas =
        SpreadsheetFormulas.value(
            Formula.parse("atan(1/a)"), new double[] {0}, i -> "A1", i -> "B1");
    assertEquals(new SpreadsheetFormulas.Cell("ATAN(1/A1)", Double.NaN), formulas.results().get(0));
  }
}
