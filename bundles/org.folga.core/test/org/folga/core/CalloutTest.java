package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.folga.core.Callout.Marks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalloutTest {

  private static Problem refusal(String text) {
    return assertThrows(InputException.class, () -> TypedSize.parse(text, Unit.NONE), text)
        .problems()
        .get(0);
  }

  private static Limits limits(String text) {
    return ((TypedSize.Toleranced) TypedSize.parse(text)).size().limits();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "drawing-sizes.txt", delimiter = '|', quoteCharacter = '`')
  void aSizeHasTheLimitsThatTheDrawingMeans(String text, double min, double max, String unit) {
    assertEquals(new Limits(min, max), limits(text));
    assertEquals(unit == null ? "" : unit, TypedSize.parse(text).unit().symbol());
  }

  @ParameterizedTest
  @CsvSource({
    "φ12h7, 12, h7",
    "20 h 6, 20, h6",
    "20 m 6, 20, m6",
    "20m6, 20, m6",
    "20 N7, 20, N7",
    "20 g6, 20, g6",
    "20 x6, 20, x6",
    "20 H7 Ⓔ, 20, H7",
    "2X Ø8 H7 THRU, 8, H7",
    "Ø8 H7 (2X), 8, H7",
    "Ø8H7 深さ10, 8, H7",
    "２０Ｈ７, 20, H7"
  })
  void aClassIsReadWhateverStandsAroundIt(String text, double nominal, String toleranceClass) {
    assertEquals(new TypedSize.Classed(nominal, toleranceClass, Unit.NONE), TypedSize.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          25 H7 (+21/0 µm)       | 0  | 21
          25 H7 +0.021/0         | 0  | 0.021
          25 H7 (25.021/25.000)  | 25 | 25.021
          25 H7 (25..25.021)     | 25 | 25.021
          25 H7 (25.000-25.021)  | 25 | 25.021
          """)
  void figuresAfterAClassAreKeptForChecking(String text, double min, double max) {
    assertEquals(
        Optional.of(new Limits(min, max)), ((TypedSize.Classed) TypedSize.parse(text)).restated());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R4 max               | at most 4
          R0.5 MAX             | at most 0.5
          2X .03 R MAX.        | at most 0.03
          20 MIN               | at least 20
          ≤ 0.5                | at most 0.5
          >=3 mm               | at least 3 mm
          máx. 0,5             | at most 0.5
          no mínimo 3          | at least 3
          como máximo 2        | at most 2
          höchstens 0,2        | at most 0.2
          mind. 12             | at least 12
          0,4 maxi             | at most 0.4
          almeno 7             | at least 7
          不大于0.5            | at most 0.5
          最小3毫米            | at least 3 mm
          0.5以下              | at most 0.5
          Ra 1.6               | at most 1.6 µm
          Rz6,3 max            | at most 6.3 µm
          √Ra≤0.8μm            | at most 0.8 µm
          Ra 0.8-0.4           | 0.4..0.8 µm
          Ra 0.4...0.8         | 0.4..0.8 µm
          Ra 1.6 ±0.2          | 1.4..1.8 µm
          32 µin Ra            | at most 0.8128 µm
          Flatness 0.05        | at most 0.05
          Ebenheit 20 µm       | at most 20 µm
          平面度0.05           | at most 0.05
          .002 TIR             | at most 0.002
          4X ⌖ Ø0.2 Ⓜ A B      | at most 0.2
          58-62 HRC            | 58..62
          HRC 58~62            | 58..62
          50 ±8 N              | 42..58
          25 BSC               | no limits
          (30)                 | no limits
          Ø(30)                | no limits
          20 REF               | no limits
          2x45°                | no limits
          M8x1.25-6H           | no limits
          """)
  void anInspectorGetsTheLimitsOfAnyCallout(String text, String limits) {
    Callout callout = Callout.parse(text);
    assertEquals(limits, callout.limits().describe(callout.unit()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M8x1.25-6H",
        "M8",
        "4X M6 x 1 - 6g ↧12",
        "2-M5深さ10",
        "M10x1,5-6H/6g LH",
        "1/4-20 UNC",
        "1/4-20",
        ".250-20 UNC-2B THRU",
        "#10-32",
        "10-32 UNF-2A",
        "G1/4",
        "1/8-27 NPT",
        "Tr20x4"
      })
  void aThreadIsAnAttribute(String text) {
    assertTrue(Callout.parse(text).isAttribute());
  }

  @Test
  void countPrefixAndRemarksAreKept() {
    assertEquals(
        new Marks(4, "Ø", List.of("THRU", "(E)")), Callout.parse("4X dia 6.6 ±0.1 THRU Ⓔ").marks());
    assertEquals(new Callout.Fit(12, "H7", "g6", Unit.NONE, Marks.NONE), Callout.parse("12 H7/g6"));
    assertInstanceOf(Callout.Chamfer.class, Callout.parse("0.5 X 45°"));
    assertEquals(2, Callout.parse("2X 45°").marks().count());
  }

  @Test
  void aFrameTellsWhetherItHasAMaterialModifier() {
    for (String text :
        List.of("⌖ Ø0.2 Ⓜ A B", "position 0.2 A B(M)", "{\\Fgdt;j}%%v0.2{\\Fgdt;l}%%vA")) {
      assertTrue(((Callout.Geometric) Callout.parse(text)).hasMaterialModifier(), text);
    }
    assertFalse(((Callout.Geometric) Callout.parse("⌖|Ø0.2|A|M")).hasMaterialModifier());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          R4 max      | at most 4          | 0..4
          20 MIN      | at least 20        | 20..21
          (15)        | reference size     | 15 ±0
          12 H7/g6    | a fit              | 12 g6
          M8x1.25-6H  | a thread           | 7.76..7.97
          Ra 1.6      | Ra at most 1.6 µm  | 20 ±0.1
          1x45°       | a chamfer          | 1 ±0.1
          """)
  void whatIsNoLinkSaysWhatItIsAndWhatToWrite(String text, String understood, String instead) {
    Problem problem = refusal(text);
    assertEquals("not-a-link", problem.code());
    assertTrue(problem.cause().contains(understood), problem.cause());
    assertTrue(problem.cure().contains(instead), problem.cure());
    assertFalse(TypedSize.parse(instead) instanceof TypedSize.Bare);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5-0.1",
        "10-5",
        "10-32",
        ".250-20",
        "+0.1-0.05",
        "+0.1/-0.05",
        "20/0.1",
        "5/6",
        "30/32",
        "15/16 mm",
        ".5...1",
        "20..0.1",
        "10x20",
        "6x60°",
        "10 a 12",
        "20 ±5 µm",
        "10 ±1 mil",
        "Ø6-10 DEEP",
        "Ø6 ↧10 ±0.2",
        "(20 ±0.1)",
        "20 ±0.1 max",
        "[20 ±0.1]",
        "20°75'",
        "6' ±1\"",
        "20²",
        "50%",
        "2024-11-12",
        "3/4/5",
        "20 +0.021/0 µm",
        "20 ±0.1 [2.000]",
        "≮ 5",
        "1 250 ±1",
        "flatness",
        "Part 7"
      })
  void whatCanBeReadInTwoWaysOrInNoneIsRefused(String text) {
    assertEquals("bad-size", refusal(text).code());
    assertEquals(Optional.empty(), Callout.tryParse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          30 +21/0      | 30 +21/0 µm         | 30      | 30.021
          30 -7/-20     | 30 -7/-20 µm        | 29.98   | 29.993
          200 +46/0     | 200 +46/0 µm        | 200     | 200.046
          500 0/-40     | 500 0/-40 µm        | 499.96  | 500
          Ø6 (+12/0)    | 6 +12/0 µm          | 6       | 6.012
          25 -21        | 25 0/-21 µm         | 24.979  | 25
          30 mm +21/0   | 30 +21/0 µm         | 30      | 30.021
          25 ±6.5       | 25 mm ±6.5 µm       | 24.9935 | 25.0065
          1.5 in +5/0   | 1.5 in +5/0 thou    | 1.5     | 1.505
          """)
  void deviationsFromATableOfFitsAreQuestionedAndTheCureWorks(
      String text, String cure, double min, double max) {
    Problem problem = refusal(text);
    assertEquals("deviations-in-micrometres", problem.code());
    assertTrue(problem.cure().startsWith("Write " + cure + " if"), problem.cure());
    assertEquals(new Limits(min, max), limits(cure));
  }

  @Test
  void aProgramThatNamesNoSurroundingsGetsLargeDeviationsAsTheyStand() {
    assertEquals(new Limits(9, 15), limits("10 +5/-1"));
  }

  @Test
  void theSurroundingsSettleADoubt() {
    assertEquals(new Limits(30, 51), Callout.parse("30 +21/0", Unit.DEGREE).limits());
    assertEquals(new Limits(15, 25), LimitsNotation.parse("20 ±5 µm", Unit.MICROMETRE));
    assertEquals(new Limits(29.5, 30.5), LimitsNotation.parse("30 ±30'", Unit.DEGREE));
  }

  @Test
  void aUnitIsFoundInAnyWidth() {
    assertEquals(Optional.of(Unit.MILLIMETRE), Unit.find("ｍｍ"));
    assertEquals(Optional.of(Unit.MICROMETRE), Unit.find("㎛"));
    assertEquals(Optional.of(Unit.INCH), Unit.find("″"));
    assertEquals(Optional.empty(), Unit.find("Ｍ"));
    assertEquals(Optional.empty(), Unit.find("thou"));
  }
}
