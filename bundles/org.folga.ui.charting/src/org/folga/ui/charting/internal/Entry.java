package org.folga.ui.charting.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.charting.Plans;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.drawing.ChartDiagram;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.design.DimensionKind;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.EccentricityLimit;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.model.manufacturing.WorkingDimension;
import org.folga.standards.Tolerances;
import org.folga.ui.Fields;

/**
 * What can be typed into a zone of the sheet.
 *
 * @param label the edit, as it follows "Undo"
 * @param text what the field starts with
 * @param write takes the entry within an edit, or throws an {@link InputException}
 */
record Entry(String label, String text, Consumer<String> write) {

  /** The entry for an aspect of an element, if it has one. */
  static Optional<Entry> of(Element element, String role) {
    return Optional.ofNullable(
        switch (role) {
          case ChartDiagram.NAME, ChartDiagram.SURFACE -> name(element);
          case ChartDiagram.WIDTH ->
              element instanceof WorkingDimension size
                  ? new Entry(
                      "change tolerance",
                      SizeEntries.text(SizeEntries.width(size)),
                      text -> SizeEntries.setWidth(size, text))
                  : limits(element);
          case ChartDiagram.LIMITS -> limits(element);
          case ChartDiagram.STOCK ->
              element instanceof Cut cut
                  ? new Entry(
                      "change least stock",
                      SizeEntries.text(cut.getLeastStock()),
                      text -> cut.setLeastStock(SizeEntries.length(text, cut)))
                  : null;
          default -> null;
        });
  }

  private static Entry name(Element element) {
    Element named =
        element instanceof DrawingCondition drawn
                && drawn.getName() == null
                && drawn.getDimension() != null
            ? drawn.getDimension()
            : element;
    return new Entry("rename", Elements.name(named), text -> Fields.name().write(named, text));
  }

  private static Entry limits(Element element) {
    if (element instanceof WorkingDimension size) {
      return new Entry(
          "change limits",
          SizeEntries.limits(size),
          text -> SizeEntries.setLimits(size, SizeEntries.parseLimits(text, size)));
    }
    if (element instanceof DistanceLimit limit) {
      return new Entry(
          "change limits",
          SizeEntries.limits(limit.getMin(), limit.getMax()),
          text -> SizeEntries.setLimits(limit, SizeEntries.parseLimits(text, limit)));
    }
    if (element instanceof EccentricityLimit limit) {
      return new Entry(
          "change limit", Numbers.plain(limit.getMax()), text -> limit.setMax(offset(text, limit)));
    }
    if (element instanceof Operation operation) {
      return new Entry(
          "change eccentricity",
          "±" + SizeEntries.text(operation.getEccentricity()),
          text -> operation.setEccentricity(offset(text, operation)));
    }
    if (element instanceof DrawingCondition drawn && drawn.getDimension() != null) {
      Dimension dimension = drawn.getDimension();
      String mark = dimension.getKind() == DimensionKind.DIAMETER ? "⌀" : "";
      return new Entry(
          "change size",
          mark + (isBlank(dimension) ? "" : Tolerances.notation(dimension)),
          text -> setSize(drawn, text));
    }
    return null;
  }

  private static double offset(String text, EObject owner) {
    Double offset = SizeEntries.length(text.replaceFirst("^\\s*(±|\\+/?-)", ""), owner);
    if (offset == null) {
      throw new InputException(
          "The offset is missing.", "Give how far the axes may lie apart; 0 for not at all.");
    }
    return offset;
  }

  private static boolean isBlank(Dimension dimension) {
    return dimension.getNominal() == 0 && dimension.getUpper() == null;
  }

  /** A new dimension that is given only one limit becomes a note of the drawing. */
  private static void setSize(DrawingCondition condition, String text) {
    Dimension dimension = condition.getDimension();
    if (!text.strip().matches("(?i)([<>≤≥]|min|max|at ).*")) {
      Tolerances.assignText(dimension, text);
      return;
    }
    Study study = Elements.study(condition).orElseThrow();
    if (!isBlank(dimension)
        || Plans.isFromAxis(dimension)
        || EcoreUtil.UsageCrossReferencer.find(dimension, study).size() > 1) {
      throw new InputException(
          "A dimension of the part has two limits.",
          "Write it like 20 ±0.1, or add a limit on the distance beside it.");
    }
    DistanceLimit limit =
        new Planning((ProcessPlan) condition.eContainer())
            .addLimit(
                ManufacturingFactory.eINSTANCE.createDistanceLimit(),
                dimension.getFrom(),
                dimension.getTo());
    SizeEntries.setLimits(limit, SizeEntries.parseLimits(text, limit));
    EcoreUtil.remove(condition);
    EcoreUtil.remove(dimension);
  }
}
