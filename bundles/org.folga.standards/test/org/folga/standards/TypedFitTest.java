package org.folga.standards;

import static org.folga.standards.Bench.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.core.Callout;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.model.design.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedFitTest {

  private static TypedFit fit(String hole, String shaft) {
    return TypedFit.parse(hole, Location.of("hole"), shaft, Location.of("shaft"));
  }

  private static Mating mating(TypedFit fit) {
    return new Mating(fit.hole(), fit.shaft(), Unit.MILLIMETRE);
  }

  @ParameterizedTest
  @CsvSource({
    ".7520-.7500, .7490-.7480, 0.001, 0.004,",
    "30 +21/0 µm, 30 -7/-20 µm, 0.007, 0.041,",
    "1.5005 ±0.0005 in, 1.502 ±0.0002, -0.05588, -0.02032, unit-assumed",
    ".7520-.7500, .7490-.7480 in, 0.0254, 0.1016, unit-assumed",
    "1 +0.001/0 in, 25.4 0/-0.01, 0, 0.0354, unit-assumed",
    "25 H7, 30 g6, -4.993, -4.959, nominals-far-apart",
    "25 H7, 20 h6, 5, 5.034, nominals-far-apart"
  })
  void aHoleAndAShaftAreReadTogether(
      String hole, String shaft, double min, double max, String remark) {
    TypedFit fit = fit(hole, shaft);
    assertEquals(min, mating(fit).clearance().min(), 1e-9);
    assertEquals(max, mating(fit).clearance().max(), 1e-9);
    assertEquals(
        remark == null ? List.of() : List.of(remark),
        fit.remarks().stream().map(Problem::code).toList());
  }

  @Test
  void anInchFitIsAlsoGivenInInches() {
    TypedFit fit = fit("1.5005 ±0.0005 in", "1.502 ±0.0002");
    assertTrue(
        fit.remarksOn(mating(fit)).get(1).cause().contains("0.0008..0.0022 in of interference"));
  }

  @Test
  void whatCannotBeAFitIsRefused() {
    assertRefused("far apart", () -> fit("1.5005 ±0.0005 in", "1.502 ±0.0002 mm"));
    assertRefused("far apart", () -> fit("1.5005 ±0.0005", "38.1 h6"));
    assertRefused("30 +21/0 µm", () -> fit("30 +21/0", "30 -7/-20"));
  }

  @Test
  void aFitOfAStudyIsQuestionedToo() {
    var bench = new Bench();
    bench.fit("1.5005 ±0.0005 in", "1.502 ±0.0002");
    assertTrue(bench.problems().get(0).contains("far apart"));
  }

  @Test
  void aClearanceAndADesignationTakeAnyNotation() {
    assertEquals(new Limits(0.002, 0.005), FitQuestion.parseClearance(".002...005"));
    assertEquals(new Limits(-0.04, -0.01), FitQuestion.parseClearance("-40..-10 µm"));
    assertEquals(Limits.of(0.02, null), FitQuestion.parseClearance("0.02.."));
    assertEquals(Limits.of(null, -0.01), FitQuestion.parseClearance("..-0.01"));
    assertEquals("25 H7/g6", Designation.parse("2X φ25 H 7 / g 6").toString());
  }

  @Test
  void theLimitsOfACalloutIncludeThoseOfAClass() {
    assertEquals(
        new Limits(11.982, 12), Tolerances.limits(Callout.parse("2X φ12h7"), Unit.MILLIMETRE));
    assertEquals(Limits.of(null, 4.0), Tolerances.limits(Callout.parse("R4 max"), Unit.NONE));
  }

  @Test
  void whatACellShowsReadsBack() {
    Dimension wide = new Bench().dimension("30 +21/0 mm");
    Tolerances.assignText(wide, Tolerances.notation(wide));
    assertEquals(new Limits(30, 51), Tolerances.size(wide).orElseThrow().limits());
    Dimension coat = new Bench().dimension("20 µm ±5");
    Tolerances.assignText(coat, "20 +8/0 µm");
    assertEquals(new Limits(20, 28), Tolerances.size(coat).orElseThrow().limits());
  }
}
