package org.folga.charting;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.folga.core.Unit;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.Surface;
import org.folga.model.design.SurfaceKind;
import org.folga.model.manufacturing.ChartDirection;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.LayerKind;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;

/** Questions about a process plan that need no solving. */
public final class Plans {

  private Plans() {}

  /** Whether the plan works on radii. */
  public static boolean isRadial(ProcessPlan plan) {
    return plan.getDirection() == ChartDirection.RADIAL;
  }

  /** The unit of the plan's values, which is that of its study. */
  public static Unit unit(ProcessPlan plan) {
    return Elements.study(plan).map(study -> Elements.unit(study.getUnit())).orElse(Unit.NONE);
  }

  /** The name of an element. A drawing condition without one goes by that of its dimension. */
  public static String name(Element element) {
    boolean unnamed = element.getName() == null || element.getName().isBlank();
    return unnamed
            && element instanceof DrawingCondition condition
            && condition.getDimension() != null
        ? Elements.name(condition.getDimension())
        : Elements.name(element);
  }

  /** The faces of the plan's part from left to right, or its cylinders from the axis outwards. */
  public static List<Surface> surfaces(ProcessPlan plan) {
    if (plan.getPart() == null) {
      return List.of();
    }
    SurfaceKind kind = isRadial(plan) ? SurfaceKind.CYLINDER : SurfaceKind.FACE;
    return plan.getPart().getSurfaces().stream()
        .filter(surface -> surface.getKind() == kind)
        .sorted(Comparator.comparingDouble(Surface::getLocation))
        .toList();
  }

  /** The cuts of all operations, in the order of the process. */
  public static List<Cut> cuts(ProcessPlan plan) {
    return plan.getOperations().stream()
        .flatMap(operation -> operation.getCuts().stream())
        .toList();
  }

  /** The dimensions of the drawing that the plan could hold, but has no condition for. */
  public static List<Dimension> unchartedDimensions(ProcessPlan plan) {
    List<Surface> surfaces = surfaces(plan);
    List<Dimension> charted =
        plan.getConditions().stream()
            .flatMap(
                condition ->
                    condition instanceof DrawingCondition drawn
                        ? Stream.ofNullable(drawn.getDimension())
                        : Stream.empty())
            .toList();
    return Elements.study(plan).stream()
        .flatMap(study -> study.getDimensions().stream())
        .filter(dimension -> !charted.contains(dimension))
        .filter(dimension -> dimension.getTo() != null && surfaces.contains(dimension.getTo()))
        .filter(
            dimension ->
                isRadial(plan) && isFromAxis(dimension)
                    || dimension.getFrom() != null && surfaces.contains(dimension.getFrom()))
        .toList();
  }

  /** Whether a dimension is a radius or a diameter of its second surface. */
  public static boolean isFromAxis(Dimension dimension) {
    return dimension.getFrom() == null || dimension.getFrom().getKind() == SurfaceKind.AXIS;
  }

  /** Whether an element makes a coating or a hardened case, and so is no cut. */
  public static boolean isLayer(Element element) {
    return element instanceof Cut cut && cut.getLayer() != LayerKind.NONE;
  }

  /** Whether an operation makes layers and cuts nothing, so that it needs no set-up on an axis. */
  public static boolean makesOnlyLayers(Operation operation) {
    return !operation.getCuts().isEmpty() && operation.getCuts().stream().allMatch(Plans::isLayer);
  }
}
