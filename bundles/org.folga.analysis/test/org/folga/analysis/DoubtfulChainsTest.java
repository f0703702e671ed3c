package org.folga.analysis;

import static org.folga.analysis.Bench.assertMentions;
import static org.folga.analysis.Bench.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.folga.analysis.Verdict.Status;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.Problems;
import org.folga.model.DistributionNotation;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.Part;
import org.folga.standards.Tolerances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains on which a plain verdict would mislead. */
class DoubtfulChainsTest {

  private final Bench bench = new Bench();

  private static void assertSays(Verdict verdict, String text) {
    assertTrue(verdict.explanation().contains(text), verdict.explanation());
  }

  private static List<String> codes(ChainResult result) {
    return result.warnings().stream().map(Problem::code).toList();
  }

  @Test
  void aSumOfReadingsOnALimitIsInside() {
    Dimension housing = bench.size("h", "20 ±0.05", "measured(19.96; 19.98; 20.00; 20.02; 20.04)");
    Dimension shaft = bench.size("s", "19.9 ±0.05", "measured(19.86; 19.88; 19.90; 19.92; 19.94)");
    ChainResult result =
        bench.analyse(within(0.02, 0.18, bench.sum(List.of(housing, shaft), 1, -1)));
    assertEquals(0, result.convolution().orElseThrow().ppm().orElseThrow());
    assertEquals(Status.MET, result.verdict().status());
  }

  /** By quadrature 0.532 ppm fail, most of them in a sliver beside b = 0. */
  @ParameterizedTest
  @ValueSource(strings = {"a + 0.000002/abs(b)", "a + 0.000002/(abs(b) + 1e-9)"})
  void failuresBesideAPoleAreNotOverlooked(String formula) {
    bench.size("a", "0 ±3");
    bench.size("b", "0.2 ±0.3");
    Chain chain = within(null, 5.2, bench.formula(formula));
    chain.setAllowedPpm(0.3);
    ChainResult result = bench.simulate(chain, 100_000);
    assertEquals(Status.UNDECIDED, result.verdict().status());
    assertTrue(result.simulation().orElseThrow().ppmInterval().orElseThrow().contains(0.532));
    assertEquals(!formula.contains("1e-9"), codes(result).contains("pole"));
  }

  @Test
  void theSeamOfAnAngleGivesNoVerdictUntilTheAdviceIsFollowed() {
    bench.size("x", "-55 ±0.2");
    bench.size("y", "0 ±0.2");
    ChainResult seam =
        bench.simulate(within(179.5, 180.5, bench.formula("deg(atan2(y, x))")), 1000);
    assertEquals(Status.UNDECIDED, seam.verdict().status());
    assertEquals(List.of("jump"), codes(seam));
    ChainResult turned =
        bench.analyse(within(179.5, 180.5, bench.formula("deg(atan2(-y, -x) + 180°)")));
    assertEquals(Status.MET, turned.verdict().status());
    assertEquals(
        180 + Math.toDegrees(Math.atan(0.2 / 54.8)), turned.worstCase().range().max(), 1e-6);
    assertTrue(codes(bench.analyse(bench.formula("atan(x/y)"))).contains("jump"));
    assertEquals(-1, codes(bench.analyse(bench.formula("sin(atan2(y, x))"))).indexOf("jump"));
  }

  @Test
  void aShimInStepsLeavesHalfAStepEitherWay() {
    bench.size("seat", "41 ±0.15");
    bench.size("stack", "40 ±0.1");
    ChainResult result =
        bench.analyse(
            within(
                0.045, 0.095, bench.formula("seat - stack - 0.05*round((seat-stack-0.07)/0.05)")));
    assertEquals(0.045, result.worstCase().range().min(), 1e-9);
    assertEquals(0.095, result.worstCase().range().max(), 1e-9);
    assertEquals(Status.MET, result.verdict().status());
    assertEquals(List.of(), result.warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sin(tilt)",
        "sind(tilt)",
        "sin(radians(tilt))",
        "sin(tilt*pi/180)",
        "cosd(90 - tilt)"
      })
  void degreesAreConvertedOnce(String sine) {
    bench.size("lever", "80 ±0.1");
    bench.size("tilt", "25° ±0.5°");
    Limits range = bench.analyse(bench.formula("lever*" + sine)).worstCase().range();
    assertEquals(79.9 * Math.sin(Math.toRadians(24.5)), range.min(), 1e-6);
    assertEquals(80.1 * Math.sin(Math.toRadians(25.5)), range.max(), 1e-6);
    bench.assertRefused(bench.formula("lever + tilt"), "adds or compares");
  }

  @Test
  void degreesThatAnInnerChainMakesStayDegrees() {
    bench.size("rise", "1 ±0");
    bench.size("gain", "2 ±0");
    bench.formula("asind(rise/gain)").setName("angle");
    assertEquals(60, bench.analyse(bench.formula("angle*gain")).nominal().orElseThrow(), 1e-9);
    assertEquals(32, bench.analyse(bench.formula("angle + gain")).nominal().orElseThrow(), 1e-9);
    assertEquals(0.5, bench.analyse(bench.formula("sin(angle)")).nominal().orElseThrow(), 1e-9);
  }

  /** RSS puts 14,286 ppm beyond ±0.245, and the truth is 2 × 0.275³ / 6, or 6,932 ppm. */
  @Test
  void aChosenMethodThatTheExactOneContradictsDecidesNothing() {
    List<Dimension> links =
        List.of("a", "b", "c").stream()
            .map(name -> bench.size(name, "10 ±0.1", "uniform"))
            .toList();
    Chain chain = within(29.755, 30.245, bench.sum(links));
    chain.setAllowedPpm(10_000);
    assertEquals(Status.MET, bench.analyse(chain).verdict().status());
    chain.setMethod(AnalysisMethod.RSS);
    Verdict verdict = bench.analyse(chain).verdict();
    assertEquals(Status.UNDECIDED, verdict.status());
    assertEquals("methods-disagree", verdict.doubts().get(0).code());
  }

  @Test
  void oversizePartsFailThoughTheirDrawingHolds() {
    Dimension body =
        bench.size("body", "60.06 ±0.015", "measured(60.085; 60.09; 60.095; 60.088; 60.092)");
    Chain chain =
        within(0.04, 0.1, bench.sum(List.of(body, bench.size("parts", "60 0/-0.02")), 1, -1));
    Verdict verdict = bench.analyse(chain).verdict();
    assertEquals(Status.NOT_MET, verdict.status());
    assertEquals(Status.MET, verdict.asDrawn().orElseThrow().status());
    assertSays(verdict, "500,000 ppm fail; 2,700 are allowed.");
    assertSays(verdict, "centre the process of \"body\", which runs 0.03 above");
  }

  @Test
  void readingsDoNotStandForARevisedSize() {
    Dimension body = bench.size("body", "60 ±0.03", "measured(59.995; 60; 60.005)");
    Chain chain = within(59.98, 60.02, bench.sum(List.of(body)));
    assertEquals("Met as made, but not as drawn", bench.analyse(chain).verdict().headline());
    body.setNominal(59.9);
    assertEquals("Not met as drawn", bench.analyse(chain).verdict().headline());
    body.setNominal(60);
    Tolerances.assignText(body, "59.99 ±0.03");
    assertEquals(Status.NOT_MET, bench.analyse(chain).verdict().status());
    assertMentions(bench.analyse(chain).warnings(), "taken against 59.97..60.03");
    DistributionNotation.parse("measured(59.99; 59.995)").applyTo(body);
    assertEquals(Status.MET, bench.analyse(chain).verdict().status());
  }

  /** 100 mm of aluminium less 100 mm of steel grow apart by 0.0805 over 70 K. */
  private Chain hotGap() {
    Dimension body = bench.size("body", "100.1 ±0.01");
    body.setExpansion(23.0);
    Dimension gear = bench.size("gear", "100 ±0.01");
    gear.setExpansion(11.5);
    Chain chain = within(0.05, 0.15, bench.sum(List.of(body, gear), 1, -1));
    chain.setTemperature(90.0);
    return chain;
  }

  @Test
  void aHotChainNamesTheOffsetTheTemperatureAndTheNominal() {
    assertSays(
        bench.analyse(hotGap()).verdict(),
        "At 90 °C the mean is 0.0807 too high: move the nominal of \"body\" from 100.1 to 100.019");
  }

  @Test
  void aMissingExpansionThatCouldMatterLeavesItUndecided() {
    Chain chain = hotGap();
    bench.study().getDimensions().forEach(dimension -> dimension.setExpansion(null));
    assertEquals(Status.UNDECIDED, bench.analyse(chain).verdict().status());
    assertEquals(1, Problems.once(bench.analyse(chain).warnings()).size());
    assertEquals(Status.MET, bench.analyse(within(-1.0, 1.0, chain)).verdict().status());
    assertEquals(Status.NOT_MET, bench.analyse(within(1.0, 2.0, chain)).verdict().status());
  }

  @Test
  void whatDoesNotGrowAsExpectedIsPointedOut() {
    Chain chain = hotGap();
    Part part = Bench.DESIGN.createPart();
    part.setExpansion(10.5);
    bench.study().getParts().add(part);
    bench.study().getDimensions().get(0).setPart(part);
    assertMentions(
        bench.analyse(chain).warnings(), "Its own expansion, 23, is used, and not the 10.5");
    Chain typed = bench.formula("gear - 99.9");
    typed.setTemperature(90.0);
    assertEquals(List.of("typed-length"), codes(bench.analyse(typed)));
    bench.size("stop", "99.9 ±0").setExpansion(11.5);
    Chain named = bench.formula("gear - stop");
    named.setTemperature(90.0);
    assertEquals(0.1 * (1 + 70 * 11.5e-6), bench.analyse(named).nominal().orElseThrow(), 1e-12);
  }
}
