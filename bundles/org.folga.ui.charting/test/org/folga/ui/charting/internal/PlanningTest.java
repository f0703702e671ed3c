package org.folga.ui.charting.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.folga.charting.Charting;
import org.folga.charting.Plans;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.drawing.ChartDiagram;
import org.folga.exchange.TableSource;
import org.folga.model.Element;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.UnitKind;
import org.folga.model.design.Dimension;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.ChartDirection;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.LayerKind;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;
import org.junit.jupiter.api.Test;

class PlanningTest {

  private final Study study = Studies.create("test");
  private final ProcessPlan plan = Planning.start(study, Optional.empty(), ChartDirection.AXIAL);
  private final Planning planning = new Planning(plan);
  private final Surface left = Plans.surfaces(plan).get(0);
  private final Surface right = Plans.surfaces(plan).get(1);

  private static void type(Element element, String role, String text) {
    Entry.of(element, role).orElseThrow().write().accept(text);
  }

  private Cut cut() {
    return planning.addCut(planning.addOperation(), 0, left, right);
  }

  @Test
  void operationsCountInTensAndCutsByLetters() {
    List<String> names = IntStream.range(0, 25).mapToObj(number -> cut().getName()).toList();
    assertEquals("ABCDEFGHJKLMNPQRSTUVWXYZA2", String.join("", names));
    assertEquals("250", plan.getOperations().get(24).getName());
  }

  @Test
  void conditionUsesTheDimensionThatTheDrawingHas() {
    DrawingCondition first = planning.addCondition(right, left);
    assertSame(left, first.getDimension().getFrom());
    assertSame(first, planning.addCondition(left, right));
    ProcessPlan second = Planning.start(study, Optional.of(plan.getPart()), ChartDirection.AXIAL);
    assertSame(
        first.getDimension(), ((DrawingCondition) second.getConditions().get(0)).getDimension());
    assertEquals(1, study.getDimensions().size());
  }

  @Test
  void newConditionWithOneLimitBecomesANoteButASizedOneDoesNot() {
    type(planning.addCondition(left, right), ChartDiagram.LIMITS, "min 26.5");
    assertEquals(26.5, ((DistanceLimit) plan.getConditions().get(0)).getMin());
    assertTrue(study.getDimensions().isEmpty());
    DrawingCondition sized = planning.addCondition(left, right);
    type(sized, ChartDiagram.LIMITS, "30 h9");
    assertThrows(InputException.class, () -> type(sized, ChartDiagram.LIMITS, "min 5"));
  }

  @Test
  void givenLimitsKeepTheirMiddleAndLeaveTheirWidthWhenCleared() {
    Cut cut = cut();
    type(cut, ChartDiagram.LIMITS, "19.3..19.5");
    assertNull(cut.getWidth());
    type(cut, ChartDiagram.WIDTH, "±0,05");
    assertEquals("19.35..19.45", SizeEntries.limits(cut));
    type(cut, ChartDiagram.LIMITS, "");
    assertEquals(0.1, cut.getWidth());
    assertNull(cut.getMin());
  }

  @Test
  void lengthTakesAUnitAndRefusesASign() {
    Cut cut = cut();
    type(cut, ChartDiagram.STOCK, "50 um");
    assertEquals(0.05, cut.getLeastStock());
    assertThrows(InputException.class, () -> type(cut, ChartDiagram.WIDTH, "-0.1"));
    assertThrows(InputException.class, () -> type(cut, ChartDiagram.WIDTH, "wide"));
  }

  @Test
  void movedSurfaceTurnsItsDimensionsRound() {
    var shaping = new Shaping(plan);
    Surface first = shaping.addSurface();
    Surface second = shaping.addSurface();
    Dimension dimension = planning.addCondition(first, second).getDimension();
    shaping.move(second, 1);
    assertEquals(List.of(left, second, first, right), Plans.surfaces(plan));
    assertSame(second, dimension.getFrom());
  }

  @Test
  void rowMovesToTheGapThatWasAimedAt() {
    List<Operation> before =
        List.of(planning.addOperation(), planning.addOperation(), planning.addOperation());
    Planning.move(before.get(0), plan.getOperations(), 2);
    assertEquals(List.of(before.get(1), before.get(0), before.get(2)), plan.getOperations());
    Planning.move(before.get(2), plan.getOperations(), 0);
    assertEquals(List.of(before.get(2), before.get(1), before.get(0)), plan.getOperations());
  }

  @Test
  void radialPlanIsSolvedFromADiameter() {
    ProcessPlan radii = Planning.start(study, Optional.of(plan.getPart()), ChartDirection.RADIAL);
    var radial = new Planning(radii);
    Surface outside = Plans.surfaces(radii).get(0);
    radial.addBlank(null, outside);
    radial.addCut(radial.addOperation(), 0, null, outside);
    type(radial.addCondition(null, outside), ChartDiagram.LIMITS, "⌀60 ±0.2");
    assertEquals(
        Optional.of(Limits.of(30.7, null)),
        Charting.standard().solve(radii).blank().get(0).limits());
  }

  @Test
  void tableInAnotherUnitIsNotMergedSilently() {
    TableSource inches =
        TableSource.ofText("pin", "operation,datum,surface,width (in)\n10,1,2,0.01\n");
    assertThrows(InputException.class, () -> new PlanImport().read(inches, study));
    Study empty = Studies.create("empty");
    assertEquals("1 cut and 0 conditions", new PlanImport().read(inches, empty).summary());
    assertEquals(UnitKind.INCH, empty.getUnit());
  }

  @Test
  void aCoatingThatIsTypedIntoTheSheetMakesTheCutBeforeItShorter() {
    Cut cut = cut();
    type(planning.addCondition(left, right), ChartDiagram.LIMITS, "50 ±0.2");
    type(planning.addLayer(right, LayerKind.COATING), ChartDiagram.LIMITS, "0.02..0.04");

    Limits before = Charting.standard().solve(plan).cuts().get(0).limits().orElseThrow();
    assertEquals(49.97, before.middle(), 1e-9);
    assertEquals(cut.getWidth(), cut().getWidth());
  }
}
