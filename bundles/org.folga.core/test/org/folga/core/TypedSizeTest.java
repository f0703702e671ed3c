package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedSizeTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20 ±0.1           | 20   | 0.1   | -0.1   | NONE
          12,5 ±0,1         | 12.5 | 0.1   | -0.1   | NONE
          20+/-0.1          | 20   | 0.1   | -0.1   | NONE
          20 +0.1/−0.05     | 20   | 0.1   | -0.05  | NONE
          20 -0.05 +0.1     | 20   | 0.1   | -0.05  | NONE
          15 +0/-0.12       | 15   | 0     | -0.12  | NONE
          15 0/-0.12        | 15   | 0     | -0.12  | NONE
          15 +0.1           | 15   | 0.1   | 0      | NONE
          19 +0.041/+0.028  | 19   | 0.041 | 0.028  | NONE
          19.9..20.1        | 20   | 0.1   | -0.1   | NONE
          -1 to 3           | 1    | 2     | -2     | NONE
          ⌀20 mm ±5 µm      | 20   | 0.005 | -0.005 | MILLIMETRE
          30° ±0.5°         | 30   | 0.5   | -0.5   | DEGREE
          .375 ±.002 in     | 0.375| 0.002 | -0.002 | INCH
          """)
  void sizesAreReadAsOnADrawing(
      String text, double nominal, double upper, double lower, Unit unit) {
    assertEquals(
        new TypedSize.Toleranced(new Size(nominal, upper, lower), unit), TypedSize.parse(text));
  }

  @Test
  void aClassIsNotTakenForAnExponentOrAUnit() {
    assertEquals(new TypedSize.Classed(20, "e7", Unit.NONE), TypedSize.parse("20e7"));
    assertEquals(
        new TypedSize.Classed(25, "H7", Unit.NONE, Optional.of(new Limits(0, 0.021))),
        TypedSize.parse("25 H7 (+0.021/0)"));
    assertEquals(new TypedSize.Classed(25, "m6", Unit.MILLIMETRE), TypedSize.parse("25 mm m6"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "abc",
        "20 0.1",
        "20 ±-0.1",
        "20 ±5 µm",
        "20 mm ±1°",
        "1,234.5",
        "20 ±0.1 x",
        "1e+999"
      })
  void whatIsNotPlainlyASizeIsRefusedWithACure(String text) {
    Problem problem =
        assertThrows(InputException.class, () -> TypedSize.parse(text)).problems().get(0);
    assertFalse(problem.cure().isEmpty());
  }

  @Test
  void aPrintedSizeReadsBackTheSame() {
    var random = new Random(1);
    for (int i = 0; i < 500; i++) {
      int lower = random.nextInt(401) - 200;
      var size =
          new Size(
              (random.nextInt(200_000) - 20_000) / 1e3,
              (lower + random.nextInt(300)) / 1e3,
              lower / 1e3);
      assertEquals(new TypedSize.Toleranced(size, Unit.NONE), TypedSize.parse(size.toString()));
    }
  }

  @Test
  void anyTextGivesASizeOrAnExplainedRefusal() {
    var random = new Random(2);
    String[] pieces = {
      "20", "0", ",", ".", "..", "1", "e", "+", "-", "±", "/", " ", "H7", "mm", "°", "(", ")",
      "9e+307"
    };
    for (int i = 0; i < 20_000; i++) {
      var text = new StringBuilder();
      random.ints(1 + random.nextInt(7), 0, pieces.length).forEach(k -> text.append(pieces[k]));
      try {
        assertTrue(Double.isFinite(TypedSize.parse(text.toString()).nominal()), text::toString);
      } catch (InputException e) {
        assertFalse(e.problems().get(0).cure().isEmpty(), text::toString);
      }
    }
  }
}
