package org.folga.charting;

import static org.folga.charting.Shop.assertLimits;
import static org.folga.charting.Shop.assertSays;
import static org.folga.charting.Shop.limits;
import static org.folga.charting.Shop.result;
import static org.folga.charting.Shop.size;
import static org.folga.core.Problem.Severity.ERROR;
import static org.folga.core.Problem.Severity.NOTE;
import static org.folga.core.Problem.Severity.WARNING;
import static org.folga.model.design.MaterialSide.LEFT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.folga.core.Problem;
import org.folga.model.design.MaterialSide;
import org.folga.model.manufacturing.BlankDimension;
import org.folga.model.manufacturing.ChartDirection;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.Operation;
import org.junit.jupiter.api.Test;

class DiagnosisTest {

  private final Shop shop = Shop.flangeLengths();

  private static long errors(Chart chart) {
    return chart.problems().stream().filter(Problem::isError).count();
  }

  @Test
  void conditionThatCannotBeHeldSaysByHowMuchAndOffersADatum() {
    shop.cut("K").setWidth(0.4);
    shop.cut("E").setWidth(0.3);
    Chart chart = shop.solve();
    assertSays(
        chart, WARNING, "D − E varies by 0.5 mm, which is 0.1 mm more than the 0.4 mm allowed");
    assertSays(chart, WARNING, "Make cut \"E\" from \"L\": the chain then varies by 0.3 mm");
    assertEquals(
        Optional.of(
            new Resultant.DatumChange(shop.cut("E").getId(), "E", shop.surface("L").getId(), 0.3)),
        result(chart, "L-P").betterDatum());
    shop.cut("E").setDatum(shop.surface("L"));
    assertTrue(result(shop.solve(), "L-P").met());
  }

  @Test
  void datumThatWouldSpoilAnotherConditionIsNotOffered() {
    shop.cut("K").setWidth(0.4);
    Resultant result = result(shop.solve(), "S-R");
    assertTrue(result.broken());
    assertEquals(Optional.empty(), result.betterDatum(), "K from R would make L-S 0.6 wide");
  }

  @Test
  void radialChartOffersAnotherLocatingSurface() {
    Shop radii = Shop.flangeRadii();
    radii.get(Operation.class, "50").setLocatedOn(radii.surface("circle"));
    Chart chart = radii.solve();
    assertLimits(-0.14, 0.14, result(chart, "counterbore to bore").achieved().orElseThrow());
    assertSays(chart, WARNING, "Centre operation \"50\" on \"bore\"");
  }

  @Test
  void datumNotYetMadeIsOneErrorAndTheRestIsSolved() {
    shop.cut("E").setDatum(shop.surface("Q"));
    Chart chart = shop.solve();
    assertSays(
        chart,
        ERROR,
        "cut \"E\": Its datum \"Q\" is not yet made: it first appears with cut \"H\"");
    assertEquals(1, errors(chart));
    assertLimits(6.6, 7.1, limits(chart, "A"));
    assertEquals(Optional.empty(), result(chart, "L-P").achieved());
    assertFalse(chart.holds());
  }

  @Test
  void surfaceNeverCutIsNamed() {
    shop.get(Operation.class, "40").getCuts().clear();
    shop.surface("boss", LEFT);
    Chart chart = shop.solve();
    assertSays(chart, ERROR, "\"L-P\": Surface \"P\" is never cut");
    assertSays(chart, WARNING, "\"boss\": It is never cut");
  }

  @Test
  void dimensionLeftFreeIsNamedAndTheForgottenDimensionToo() {
    shop.plan.getConditions().remove(2);
    Chart chart = shop.solve();
    assertSays(chart, ERROR, "cut \"E\": This dimension is left free");
    assertSays(chart, WARNING, "Dimension \"L-P\" of the drawing is not among its conditions");
    assertEquals(Optional.empty(), size(chart, "E").limits());
    assertEquals(1, errors(chart));
  }

  @Test
  void blankThatIsTooSmallDoesNotCleanUp() {
    shop.get(BlankDimension.class, "G1").setMin(7.3);
    Chart chart = shop.solve();
    assertSays(chart, WARNING, "cut \"A\": The cut may not clean up");
    assertTrue(chart.conditions().stream().allMatch(Resultant::met));
  }

  @Test
  void heavyCutIsNamed() {
    shop.cut("K").setGreatestStock(1.0);
    assertSays(shop.solve(), WARNING, "can reach 1.1 mm, which is 0.1 mm over the greatest");
  }

  @Test
  void conditionOnARawSurfaceNeedsATolerancedBlank() {
    shop.surface("boss", LEFT);
    BlankDimension boss = shop.blank("G3", "S", "boss");
    shop.condition("L", "boss", 30, 2);
    assertSays(shop.solve(), ERROR, "\"G3\": It has no tolerance");
    boss.setWidth(1.0);
    assertTrue(shop.solve().holds());
    assertSays(
        shop.solve(), NOTE, "\"boss\": It is never cut, so its conditions rest on the blank");
  }

  @Test
  void differingDatumsAreNoted() {
    shop.plan.getConditions().get(1).setInspectedFrom(shop.surface("R"));
    shop.plan.getConditions().get(3).setInspectedFrom(shop.surface("Q"));
    Chart chart = shop.solve();
    assertSays(
        chart,
        NOTE,
        "The drawing places \"P\" from \"L\", but cut \"E\" makes it from \"R\", so D and E share"
            + " its tolerance");
    assertSays(
        chart, NOTE, "\"L-S\": It is inspected from \"R\", which is not its datum on the drawing");
    assertSays(chart, NOTE, "It is inspected from \"Q\", but cut \"H\" is set from \"R\"");
  }

  @Test
  void toleranceBelowTheMachineIsNamed() {
    Machine lathe = Shop.MAKE.createMachine();
    lathe.setHolds(0.125);
    shop.study.getMachines().add(lathe);
    shop.get(Operation.class, "30").setMachine(lathe);
    assertSays(shop.solve(), WARNING, "0.2 mm is narrower than the 0.25 mm that can be held");
  }

  @Test
  void spentToleranceIsNamed() {
    shop.cut("D").setWidth(0.4);
    shop.cut("E").setWidth(null);
    assertSays(shop.solve(), ERROR, "the other cuts leave none of the 0.4 mm that \"L-P\" allows");
  }

  @Test
  void faultsOfTheBlankAreNamed() {
    shop.blank("G3", "L", "R");
    assertSays(shop.solve(), ERROR, "\"G3\": The blank's other dimensions already fix this one");
    shop.plan.getBlank().remove(2);
    shop.blank("G4", "P", "Q");
    assertSays(shop.solve(), ERROR, "Nothing on the blank ties");
  }

  @Test
  void faultsOfSurfacesAreNamed() {
    shop.surface("R").setMaterial(MaterialSide.UNSTATED);
    shop.surface("P").setLocation(shop.surface("R").getLocation());
    shop.surface("Q").setLocation(99);
    Chart chart = shop.solve();
    assertSays(chart, ERROR, "the side of its material is not stated");
    assertSays(chart, ERROR, "have the same location");
    assertSays(chart, ERROR, "in the opposite order");
  }

  @Test
  void badNumbersAreRefusedWhereTheyStand() {
    shop.cut("A").setWidth(-0.5);
    shop.cut("B").setLeastStock(Double.NaN);
    shop.cut("C").setMin(6.0);
    shop.cut("C").setMax(5.0);
    shop.plan.setStockStep(Double.POSITIVE_INFINITY);
    Chart chart = shop.solve();
    assertSays(chart, ERROR, "cut \"A\": The tolerance is -0.5");
    assertSays(chart, ERROR, "cut \"B\": The least stock is undefined");
    assertSays(chart, ERROR, "cut \"C\": The lower limit 6");
    assertSays(chart, ERROR, "The step of the stock");
    assertEquals(8, chart.cuts().size());
  }

  @Test
  void bareElementsGiveErrorsAndNoException() {
    var bare = new Shop(ChartDirection.RADIAL);
    bare.plan.setPart(null);
    bare.plan.getBlank().add(Shop.MAKE.createBlankDimension());
    bare.operation("10").getCuts().add(Shop.MAKE.createCut());
    bare.plan
        .getConditions()
        .addAll(
            List.of(
                Shop.MAKE.createDrawingCondition(),
                Shop.MAKE.createMethodDimension(),
                Shop.MAKE.createEccentricityLimit()));
    assertEquals(6, errors(bare.solve()));
  }
}
