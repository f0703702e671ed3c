package org.folga.ui.charting.internal;

import static org.folga.model.manufacturing.ManufacturingPackage.Literals.CONDITION__INSPECTED_FROM;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.CUT__FIXED;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.CUT__LAYER;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.DISTANCE_LIMIT__FROM;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.DISTANCE_LIMIT__TO;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.DRAWING_CONDITION__DIMENSION;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.ECCENTRICITY_LIMIT__FROM;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.ECCENTRICITY_LIMIT__TO;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.METHOD_DIMENSION__FROM_AFTER;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.METHOD_DIMENSION__TO_AFTER;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.OPERATION__KIND;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.OPERATION__LOCATED_ON;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.OPERATION__MACHINE;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.PROCESS_PLAN__BASIS;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.PROCESS_PLAN__DIRECTION;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.PROCESS_PLAN__PART;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.WORKING_DIMENSION__DATUM;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.WORKING_DIMENSION__SURFACE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.folga.charting.Plans;
import org.folga.drawing.ChartDiagram;
import org.folga.model.Element;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.DesignPackage;
import org.folga.model.design.Surface;
import org.folga.model.design.SurfaceKind;
import org.folga.model.manufacturing.BlankDimension;
import org.folga.model.manufacturing.Condition;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.EccentricityLimit;
import org.folga.model.manufacturing.MethodDimension;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.model.manufacturing.WorkingDimension;
import org.folga.synthesis.CostNotation;
import org.folga.ui.Contributions;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** The properties of the elements of a plan. */
final class PlanFields {

  private PlanFields() {}

  static void contribute(Contributions to) {
    to.fields(
        Surface.class,
        List.of(
            Fields.of(DesignPackage.Literals.SURFACE__KIND),
            Fields.<Surface>of(DesignPackage.Literals.SURFACE__INNER)
                .withLabel("Inner face")
                .when(surface -> surface.getKind() == SurfaceKind.FACE)));
    to.fields(
        ProcessPlan.class,
        List.of(
            Fields.of(PROCESS_PLAN__PART),
            Fields.of(PROCESS_PLAN__DIRECTION),
            Fields.of(PROCESS_PLAN__BASIS),
            length("Stock step", ProcessPlan::getStockStep, ProcessPlan::setStockStep)
                .withPlaceholder("no rounding")
                .withHint("The mean stock of each cut is rounded up to a multiple of this.")));
    to.fields(
        Operation.class,
        List.of(
            Fields.of(OPERATION__KIND),
            Fields.of(OPERATION__MACHINE),
            PlanFields.<Operation>surface(OPERATION__LOCATED_ON)
                .withLabel("Centred on")
                .withPlaceholder("the blank")
                .when(PlanFields::isRadial),
            length("Eccentricity", Operation::getEccentricity, Operation::setEccentricity)
                .when(PlanFields::isRadial)));
    to.fields(BlankDimension.class, new ArrayList<>(size("open")));
    List<Field<? super Cut>> cut = new ArrayList<>(size("what is left"));
    cut.addAll(
        List.of(
            Fields.<Cut>of(CUT__LAYER)
                .withHint(
                    "A coating or a hardened case, instead of a cut. Tolerance and limits are then"
                        + " those of its thickness."),
            length("Least left", Cut::getLeastStock, Cut::setLeastStock)
                .withHint("What the finished part must have of the layer, on each side.")
                .when(Plans::isLayer),
            length("Most left", Cut::getGreatestStock, Cut::setGreatestStock)
                .withPlaceholder("any")
                .when(Plans::isLayer),
            length("Least stock", Cut::getLeastStock, Cut::setLeastStock)
                .when(each -> !Plans.isLayer(each))
                .withPlaceholder("by kind of operation"),
            length("Greatest stock", Cut::getGreatestStock, Cut::setGreatestStock)
                .when(each -> !Plans.isLayer(each))
                .withPlaceholder("any"),
            Fields.heading("Balancing"),
            length("Narrowest", Cut::getMinWidth, Cut::setMinWidth)
                .withPlaceholder("as the machine"),
            length("Widest", Cut::getMaxWidth, Cut::setMaxWidth).withPlaceholder("any"),
            Fields.<Cut>text(
                    "Cost",
                    each -> each.getCost() == null ? "" : CostNotation.text(each.getCost()),
                    PlanFields::setCost)
                .withPlaceholder("such as 2/T")
                .withHint(
                    "A formula in the tolerance T, or points such as 0.05=4; 0.1=2.5; 0.2=2."),
            Fields.of(CUT__FIXED)));
    to.fields(Cut.class, cut);
    conditions(to);
  }

  private static void conditions(Contributions to) {
    Field<Condition> inspected =
        PlanFields.<Condition>surface(CONDITION__INSPECTED_FROM).withPlaceholder("not decided");
    to.fields(
        DrawingCondition.class,
        List.of(
            Fields.of(DRAWING_CONDITION__DIMENSION),
            limits("Size").when(drawn -> ((DrawingCondition) drawn).getDimension() != null),
            inspected));
    to.fields(
        DistanceLimit.class,
        List.of(
            surface(DISTANCE_LIMIT__FROM),
            surface(DISTANCE_LIMIT__TO),
            limits("Limits").withPlaceholder("such as min 5"),
            stage(METHOD_DIMENSION__FROM_AFTER),
            stage(METHOD_DIMENSION__TO_AFTER),
            inspected));
    to.fields(
        EccentricityLimit.class,
        List.of(
            surface(ECCENTRICITY_LIMIT__FROM),
            surface(ECCENTRICITY_LIMIT__TO),
            limits("Greatest offset"),
            inspected));
  }

  private static List<Field<WorkingDimension>> size(String withoutWidth) {
    return List.of(
        PlanFields.<WorkingDimension>surface(WORKING_DIMENSION__DATUM)
            .when(size -> !isRadial(size) && !Plans.isLayer(size)),
        surface(WORKING_DIMENSION__SURFACE),
        Fields.<WorkingDimension>text(
                "Tolerance",
                size -> SizeEntries.text(SizeEntries.width(size)),
                SizeEntries::setWidth)
            .withUnit(size -> SizeEntries.unit(size).symbol())
            .withPlaceholder(withoutWidth)
            .withHint("The full width, or a half width such as ±0.1."),
        PlanFields.<WorkingDimension>limits("Limits")
            .withPlaceholder("solved")
            .withHint(
                "Limits that are given, such as 19.3..19.5 or min 7.6, are verified instead of"
                    + " solved."));
  }

  private static <T extends Element> Field<T> limits(String label) {
    return Fields.text(
        label,
        element -> entry(element).text(),
        (element, text) -> entry(element).write().accept(text));
  }

  private static Entry entry(Element element) {
    return Entry.of(element, ChartDiagram.LIMITS).orElseThrow();
  }

  private static Field<DistanceLimit> stage(EReference reference) {
    return Fields.<DistanceLimit>reference(reference, limit -> plan(limit).getOperations())
        .withPlaceholder("finished")
        .when(MethodDimension.class::isInstance);
  }

  private static <T extends EObject> Field<T> surface(EReference reference) {
    return Fields.reference(reference, owner -> Plans.surfaces(plan(owner)));
  }

  private static <T extends EObject> Field<T> length(
      String label, Function<T, Double> getter, BiConsumer<T, Double> setter) {
    return Fields.<T>text(
            label,
            owner -> SizeEntries.text(getter.apply(owner)),
            (owner, text) -> setter.accept(owner, SizeEntries.length(text, owner)))
        .withUnit(owner -> SizeEntries.unit(owner).symbol());
  }

  private static void setCost(Cut cut, String text) {
    if (text.isEmpty()) {
      cut.setCost(null);
      return;
    }
    if (cut.getCost() == null) {
      cut.setCost(DesignFactory.eINSTANCE.createCostCurve());
    }
    CostNotation.assign(cut.getCost(), text);
  }

  private static boolean isRadial(EObject object) {
    return Plans.isRadial(plan(object));
  }

  /** The plan that holds an object. */
  static ProcessPlan plan(EObject object) {
    return object instanceof ProcessPlan plan ? plan : plan(object.eContainer());
  }
}
