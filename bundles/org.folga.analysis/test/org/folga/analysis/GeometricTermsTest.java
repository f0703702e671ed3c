package org.folga.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.TypedSize;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.UnitKind;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.GeometricTolerance;
import org.folga.standards.Frame;
import org.folga.standards.LinkNotation;
import org.folga.standards.Tolerances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Geometric tolerances and fastener float as links; expected values are worked out by formula. */
class GeometricTermsTest {

  private static final DesignFactory DESIGN = DesignFactory.eINSTANCE;

  private final Study study = Studies.create("test");

  @ParameterizedTest
  @CsvSource({
    "profile 0.4 A,0.2",
    "runout 0.06 A,0.03",
    "flatness 0.1,0.05",
    "parallelism 0.2 A,0.1",
    "perpendicularity 0.3 A,0.15",
    "position Ø0.2 A,0.1"
  })
  void aZoneReachesHalfItsWidthEitherWay(String frame, double offset) {
    tolerance(frame, null);
    ChainResult result = analyse("zone");
    assertRange(-offset, offset, result);
    assertEquals(offset / 3, result.rss().orElseThrow().sigma(), 1e-12);
  }

  @Test
  void aTiltGrowsWithItsReach() {
    GeometricTolerance tilt = tolerance("perpendicularity 0.1 A", null);
    tilt.setLength(20.0);
    tilt.setReach(80.0);
    // A slope of 0.1 in 20, over 80.
    assertRange(-0.4, 0.4, analyse("zone"));
    Bench.assertMentions(analyse("zone").warnings(), "Folga 1.0 gave half");
  }

  @ParameterizedTest
  @CsvSource({
    "MMC,10 H11,4.9,5.19",
    "LMC,10 H11,4.855,5.145",
    "MMC,10 h11,4.81,5.1",
    "LMC,10 h11,4.855,5.145"
  })
  void theEdgeOfAFeatureStaysBetweenItsVirtualAndResultantBoundaries(
      String condition, String feature, double inner, double outer) {
    tolerance("position Ø0.2 " + condition, dimension("size", feature));
    // Adding half of size, zone and bonus apart would give a wider range.
    assertRange(inner, outer, analyse("size / 2 + zone"));
  }

  @Test
  void aZoneOfZeroLivesOnItsBonus() {
    tolerance("position Ø0 MMC", dimension("hole", "10 H11"));
    assertRange(-0.045, 0.045, analyse("zone"));
  }

  @Test
  void theBonusIsConvertedToTheUnitOfTheZone() {
    study.setUnit(UnitKind.MILLIMETRE);
    tolerance("position Ø200 MMC", dimension("hole", "10 H11")).setUnit(UnitKind.MICROMETRE);
    assertRange(-0.145, 0.145, analyse("zone"));
  }

  @Test
  void aFastenerFloatsUniformlyInTheClearanceThatItsSizesLeave() {
    play("9 H13", "8 h13");
    ChainResult result = analyse("play");
    assertRange(-0.72, 0.72, result);
    // The clearance c has mean 1.22 and variance 2 (0.22 / 6)²; the offset has variance E[c²] / 12.
    double sigma = Math.sqrt((1.22 * 1.22 + 2 * Math.pow(0.22 / 6, 2)) / 12);
    assertEquals(sigma, result.simulation().orElseThrow().sigma(), 0.005 * sigma);
  }

  @Test
  void aFastenerThatNeverEntersIsRefused() {
    play("8 H7", "8 s6");
    assertTrue(
        assertThrows(InputException.class, () -> analyse("play"))
            .getMessage()
            .contains("8.023, has no room in the largest hole, 8.015."));
  }

  /** The clearance is normal, 0.05 ±0.02 √2, so erfc(1.25) / 2 = 3.855 % are below zero. */
  @Test
  void aFastenerThatMayNotEnterGivesTheChainAndTheShareThatDoesNot() {
    play("5.05 ±0.06", "5 ±0.06");
    dimension("edge", "20 ±0.1");
    ChainResult result = analyse("edge + play");
    assertRange(19.815, 20.185, result);
    for (List<Problem> problems :
        List.of(result.warnings(), ChainAnalysis.standard().resolver(study).problems())) {
      List<Problem> found =
          problems.stream().filter(problem -> "float-interference".equals(problem.code())).toList();
      assertEquals(1, found.size());
      assertEquals(Problem.Severity.WARNING, found.get(0).severity());
      assertTrue(found.get(0).cause().contains("3.85 % of the fasteners do not enter"));
      assertTrue(found.get(0).cure().contains("open the hole by 0.07."));
    }
  }

  /** Two even spreads of ±0.06, 0.05 apart, overlap in a triangle: 0.07² / 2 / 0.12² = 17.0 %. */
  @Test
  void theShareThatDoesNotEnterFollowsTheDistributions() {
    play("5.05 ±0.06", "5 ±0.06");
    study.getDimensions().forEach(size -> size.setDistribution("uniform"));
    assertTrue(analyse("play").warnings().get(0).cause().contains(" 17 % "));
  }

  /** The clearance is normal, 0 ±0.02 √2. Half the pairs have no float, so E[c²] is halved. */
  @Test
  void aFastenerThatDoesNotEnterHasNoFloat() {
    play("5 ±0.06", "5 ±0.06");
    ChainResult result = analyse("play");
    assertRange(-0.06, 0.06, result);
    double sigma = Math.sqrt(0.0008 / 2 / 12);
    assertEquals(sigma, result.simulation().orElseThrow().sigma(), 0.02 * sigma);
  }

  @ParameterizedTest
  @CsvSource({
    "profile 0.4 U 0.1 A,-0.3,0.1",
    "profile 0.4 Ⓤ 0.1 A,-0.3,0.1",
    "profile 0.4 UZ -0.1 A,-0.3,0.1",
    "⌓|0.4(U)0|A|B,-0.4,0",
    "line profile 0.4 U 0.4,0,0.4",
    "⌒ 0.2 UZ+0.5 A,0.4,0.6"
  })
  void anUnequalProfileReachesFurtherOnOneSide(String frame, double min, double max) {
    tolerance(frame, null);
    ChainResult result = analyse("zone");
    assertRange(min, max, result);
    assertEquals((min + max) / 2, result.rss().orElseThrow().mean(), 1e-12);
    assertEquals((max - min) / 6, result.rss().orElseThrow().sigma(), 1e-12);
  }

  @Test
  void aProjectedZoneLimitsTheTiltOverItsHeight() {
    GeometricTolerance tilt = tolerance("perpendicularity Ø0.1 Ⓟ 40 A", null);
    tilt.setLength(10.0);
    assertRange(-0.05, 0.05, analyse("zone"));
    tilt.setReach(80.0);
    assertRange(-0.2, 0.2, analyse("zone"));
  }

  /** The thinnest wall is 39.9 / 2 - 10.2 / 2 - (0.3 + 0.2) / 2 - 0.2 / 2. */
  @Test
  void theAdviceOnDatumShiftGivesTheRightWall() {
    String cure =
        assertThrows(InputException.class, () -> Frame.parse("position Ø0.3 M A B M"))
            .problems()
            .get(0)
            .cure();
    String[] quoted = cure.split("\"");
    Dimension outer = dimension("outer", "40 ±0.1");
    outer.setSide(FeatureSide.OUTER);
    Dimension bore = dimension("bore", "10 +0.2/0");
    bore.setSide(FeatureSide.INNER);
    tolerance(quoted[1], bore);
    GeometricTolerance shift = DESIGN.createGeometricTolerance();
    shift.setName("shift");
    study.getVariations().add(shift);
    LinkNotation.assign(shift, quoted[3], name -> Optional.of(outer));
    assertRange(14.5, 15.2, analyse("outer / 2 - bore / 2 + zone + shift"));
  }

  private static void assertRange(double min, double max, ChainResult result) {
    Limits range = result.worstCase().range();
    assertEquals(min, range.min(), 1e-7);
    assertEquals(max, range.max(), 1e-7);
  }

  private ChainResult analyse(String formula) {
    var chain = DESIGN.createFormulaChain();
    chain.setFormula(formula);
    study.getChains().add(chain);
    ChainAnalysis analysis = ChainAnalysis.standard();
    return analysis.analyse(
        analysis.resolver(study).resolve(chain), AnalysisOptions.DEFAULT, Progress.NONE);
  }

  private Dimension dimension(String name, String size) {
    Dimension dimension = DESIGN.createDimension();
    dimension.setName(name);
    Tolerances.assign(dimension, TypedSize.parse(size));
    study.getDimensions().add(dimension);
    return dimension;
  }

  private GeometricTolerance tolerance(String frame, Dimension feature) {
    GeometricTolerance tolerance = DESIGN.createGeometricTolerance();
    tolerance.setName("zone");
    Frame.parse(frame).applyTo(tolerance);
    tolerance.setFeature(feature);
    study.getVariations().add(tolerance);
    return tolerance;
  }

  private void play(String hole, String fastener) {
    FastenerFloat play = DESIGN.createFastenerFloat();
    play.setName("play");
    play.setHole(dimension("hole", hole));
    play.setFastener(dimension("bolt", fastener));
    study.getVariations().add(play);
  }
}
