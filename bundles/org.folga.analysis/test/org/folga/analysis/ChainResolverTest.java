package org.folga.analysis;

import static org.folga.analysis.Bench.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import org.folga.core.Unit;
import org.folga.model.UnitKind;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.junit.jupiter.api.Test;

class ChainResolverTest {

  private final Bench bench = new Bench();

  private double nominal(Chain chain) {
    return bench.analyse(chain).nominal().orElseThrow();
  }

  @Test
  void linksInOtherUnitsAreConverted() {
    bench.study().setUnit(UnitKind.MILLIMETRE);
    Chain chain =
        bench.sum(
            List.of(
                bench.size("a", "10 ±0.1"),
                bench.size("b", "1 in ±0.01"),
                bench.size("c", "50 µm ±5")));
    assertEquals(35.45, nominal(chain), 1e-12);
    assertEquals(2 * 0.359, bench.analyse(chain).worstCase().range().width(), 1e-12);
    chain.setUnit(UnitKind.MICROMETRE);
    assertEquals(35_450, nominal(chain), 1e-9);
  }

  @Test
  void anglesEnterFormulasInRadiansAndLeaveInTheUnitOfTheChain() {
    bench.size("length", "100 mm ±0.1");
    bench.size("slope", "30° ±0.5°");
    assertEquals(50, nominal(bench.formula("length * sin(slope)")), 1e-12);
    for (String text : List.of("asin(50 / length)", "degrees(asin(50 / length))", "60° - slope")) {
      Chain angle = bench.formula(text);
      angle.setUnit(UnitKind.DEGREE);
      assertEquals(30, nominal(angle), 1e-12, text);
    }
    assertEquals(Unit.NONE, bench.resolve(bench.formula("length^2")).unit());
    assertMentions(bench.analyse(bench.formula("90 - slope")).warnings(), "taken as 90°");
    assertEquals(60, nominal(bench.formula("90 - slope")), 1e-12);
  }

  @Test
  void aLengthIsNeverAddedToAnAngle() {
    bench.assertRefused(
        bench.sum(List.of(bench.size("a", "1 mm ±1"), bench.size("b", "1° ±1"))),
        "link \"b\"",
        "cannot be expressed in mm");
  }

  @Test
  void aGuessedUnitIsOwnedUpTo() {
    assertMentions(
        bench
            .analyse(bench.sum(List.of(bench.size("a", "1 ±1"), bench.size("b", "1 in ±1"))))
            .warnings(),
        "taken as millimetres");
  }

  /** Aluminium outgrows steel by 100 mm × (23 − 11.5) µm/(m·K) × 80 K = 0.092 mm. */
  @Test
  void linksGrowAtTheWorkingTemperature() {
    Dimension housing = bench.between("housing", "100 ±0.1", "housing.a", "housing.b");
    bench.study().getParts().get(0).setExpansion(23.0);
    Dimension shaft = bench.size("shaft", "100 ±0.1");
    Chain cold = bench.sum(List.of(housing, shaft), 1, -1);
    Chain hot = bench.sum(List.of(cold));
    hot.setTemperature(100.0);
    assertMentions(
        bench.analyse(hot).warnings(), "dimension \"shaft\"", "no coefficient of expansion");

    shaft.setExpansion(11.5);
    assertEquals(0, nominal(cold), 1e-12);
    assertEquals(0.092, nominal(hot), 1e-12);
    shaft.setTemperature(180.0);
    assertEquals(0, nominal(hot), 1e-12);
    shaft.setExpansion(11.5e-6);
    bench.assertRefused(hot, "Write 11.5");
  }

  @Test
  void namesAreFoundLenientlyButNeverGuessed() {
    bench.size("Front bearing", "5 ±1");
    assertEquals(10, nominal(bench.formula("front_bearing + [Front bearing]")));
    bench.assertRefused(bench.formula("rear"), "uses \"rear\"", "[Front bearing]");
    bench.size("front-bearing", "6 ±1");
    bench.assertRefused(bench.formula("front_bearing"), "fits 2");
  }

  @Test
  void aChainThatUsesItselfIsNamed() {
    bench.formula("f2 + 1");
    bench.assertRefused(bench.formula("2 * f1"), "depends on itself", "\"f2\" and \"f1\"");
  }

  @Test
  void allFaultyLinksAreReportedAtOnce() {
    bench.assertRefused(
        bench.sum(List.of(bench.size("a", "5"), bench.size("b", "5 ±1", "weibull"))),
        "dimension \"a\": It has no tolerance",
        "dimension \"b\": There is no distribution");
  }

  @Test
  void faultyRequirementsAreRefused() {
    bench.size("a", "2 ±1");
    bench.assertRefused(Bench.within(2.0, 1.0, bench.formula("a")), "lower limit 2");
    bench.assertRefused(bench.formula("acos(a)"), "no usable value");
    bench.assertRefused(bench.formula("a +"), "formula \"a +\", character 4");
    Chain chain = bench.formula("a");
    chain.setMethod("guess");
    bench.assertRefused(chain, "no analysis method called \"guess\"");
  }

  @Test
  void aModelChangesOnlyWithWhatItUses() {
    Dimension used = bench.size("a", "5 ±1", "beta(2; 3)");
    Chain chain = bench.formula("a^2");
    ChainModel before = bench.resolve(chain);
    bench.size("b", "6 ±1");
    assertEquals(before, bench.resolve(chain));
    used.setUpper(2.0);
    assertNotEquals(before, bench.resolve(chain));
  }
}
