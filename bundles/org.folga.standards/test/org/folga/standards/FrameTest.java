package org.folga.standards;

import static org.folga.standards.Bench.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Optional;
import org.folga.core.ControlFrame;
import org.folga.core.InputException;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.Characteristic;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.MaterialSide;
import org.folga.model.design.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {

  private final Bench bench = new Bench();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "position Ø0.3 M A B M",
        "position Ø0.3 MMC A B(M)",
        "position Ø0.3 A B L",
        "position Ø0.3 A M B",
        "position Ø0.3 A BM",
        "position Ø0.3 A, B, M",
        "position Ø0.3 A B MMB C LMB",
        "position Ø0.3 A B mmc",
        "position Ø0.3 A B M C",
        "position Ø0.3 A B C (L)",
        "⌖|Ø0.3Ⓜ|A|BⓂ|C",
        "⌖|Ø0.3|A|B M|C",
        "⌖|Ø0.3|A|B|Ⓜ",
        "coaxiality Ø0.1 A-B Ⓜ",
        "位置度 φ0.3 Ａ Ｂ（Ｍ）"
      })
  void aModifierAfterADatumIsNeitherADatumNorDropped(String text) {
    assertEquals(
        "datum-shift",
        assertThrows(InputException.class, () -> Frame.parse(text)).problems().get(0).code());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          position Ø0.3 | A | B | M      ; position Ø0.3 | A | B | M
          position Ø0.3 MMC M A          ; position Ø0.3 MMC | M | A
          position Ø0.3 | L              ; position Ø0.3 | L
          position Ø0.3 A B RMB          ; position Ø0.3 | A | B
          position 0.3 N G               ; position 0.3 | N | G
          position Ø0.2 P U              ; position Ø0.2 | P | U
          position Ø0.2 Ⓟ 10 A           ; position Ø0.2 P 10 | A
          ⌖ ⌀0,2ⓂⓅ12,5 A B               ; position Ø0.2 MMC P 12.5 | A | B
          profile 0.4 U 0.1 A            ; surface profile 0.4 UZ -0.1 | A
          profile of a line .02 Ⓤ .01    ; line profile 0.02
          Rundlauf 0,03 zu A-B           ; circular run-out 0.03 | A-B
          planéité 20 µm                 ; flatness 20 µm
          """)
  void aFrameIsReadAndWrittenBack(String typed, String written) {
    Frame frame = Frame.parse(typed);
    assertEquals(written, frame.toString());
    assertEquals(frame, Frame.parse(written));
  }

  @ParameterizedTest
  @CsvSource({
    "position 0.2 U 0.1 A, belongs once after the zone of a profile",
    "profile 0.1 U 0.4 A, Write the whole zone first",
    "position 0.2 Ⓟ A, without its height",
    "flatness 0.05/100, cannot take into account",
    "flatness 0.05 Ⓕ, cannot take into account",
    "position 0.2 m A, is not a geometric tolerance"
  })
  void whatCannotBeKeptIsRefused(String text, String words) {
    assertRefused(words, () -> Frame.parse(text));
  }

  @Test
  void aToleranceKeepsOffsetAndProjectionUntilItIsRetyped() {
    GeometricTolerance tolerance = bench.tolerance("position Ø0.2 Ⓟ 10 A", null);
    assertEquals(Optional.of("position Ø0.2 P 10 | A"), LinkNotation.describe(tolerance));
    assertEquals("projected-zone", GeometricLinks.notes(tolerance).get(0).code());
    LinkNotation.assign(tolerance, "profile of a surface 0.4 U 0.1", name -> Optional.empty());
    assertEquals(Optional.of("surface profile 0.4 UZ -0.1"), LinkNotation.describe(tolerance));
    tolerance.setCharacteristic(Characteristic.FLATNESS);
    assertRefused("not a profile", () -> GeometricLinks.allowance(tolerance));
    assertRefused(
        "cannot be projected",
        () -> GeometricLinks.allowance(bench.tolerance("flatness 0.1 P 10", null)));
  }

  @Test
  void moreMaterialMovesALeftFaceToTheLeft() {
    GeometricTolerance profile = bench.tolerance("profile 0.4 U 0.1", null);
    Surface face = Bench.DESIGN.createSurface();
    profile.setTo(face);
    assertRefused("material side", () -> GeometricLinks.allowance(profile));
    face.setMaterial(MaterialSide.RIGHT);
    assertEquals(new Size(0, 0.3, -0.1), GeometricLinks.allowance(profile).offsets());
    face.setMaterial(MaterialSide.LEFT);
    assertEquals(new Size(0, 0.1, -0.3), GeometricLinks.allowance(profile).offsets());
  }

  @Test
  void aZoneIsConvertedToTheUnitOfItsTolerance() {
    GeometricTolerance tolerance = bench.tolerance("flatness 0.1 mm", null);
    Frame.parse("flatness .002 in").applyTo(tolerance);
    assertEquals(Unit.MILLIMETRE, Elements.unit(tolerance));
    assertEquals(0.0508, tolerance.getZone());
  }

  @Test
  void aDatumThatLooksLikeAModifierIsPointedOut() {
    GeometricTolerance tolerance = bench.tolerance("position Ø0.3 | A | B | M", null);
    assertEquals("datum-like-modifier", GeometricLinks.notes(tolerance).get(0).code());
  }

  @Test
  void theGrammarKnowsTheCharacteristicsOfTheModel() {
    assertEquals(
        Characteristic.VALUES.stream().map(Enum::name).sorted().toList(),
        Arrays.stream(ControlFrame.Kind.values()).map(Enum::name).sorted().toList());
  }
}
