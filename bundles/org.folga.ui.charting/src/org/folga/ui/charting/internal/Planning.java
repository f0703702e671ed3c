package org.folga.ui.charting.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.folga.charting.Plans;
import org.folga.charting.Resultant;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.DimensionKind;
import org.folga.model.design.Part;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.BlankDimension;
import org.folga.model.manufacturing.ChartDirection;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.EccentricityLimit;
import org.folga.model.manufacturing.LayerKind;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.MethodDimension;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.ProcessPlan;

/** The changes by which a plan is built. Each is to be made within an edit. */
record Planning(ProcessPlan plan) {

  private static final ManufacturingFactory MAKE = ManufacturingFactory.eINSTANCE;
  private static final int OPERATION_STEP = 10;
  private static final double FIRST_WIDTH = 0.2;
  private static final double FIRST_WIDTH_IN_INCHES = 0.01;

  /** I and O are passed over, as on drawings. */
  private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

  /** Adds a plan for a part, or for a new one, with the conditions that its drawing already has. */
  static ProcessPlan start(Study study, Optional<Part> chosen, ChartDirection direction) {
    Part part =
        chosen.orElseGet(
            () -> {
              Part fresh = DesignFactory.eINSTANCE.createPart();
              fresh.setName(Studies.freshName(study, "part"));
              study.getParts().add(fresh);
              return fresh;
            });
    ProcessPlan plan = MAKE.createProcessPlan();
    plan.setName(Studies.freshName(study, "plan"));
    plan.setPart(part);
    plan.setDirection(direction);
    study.getPlans().add(plan);
    while (Plans.surfaces(plan).size() < (Plans.isRadial(plan) ? 1 : 2)) {
      new Shaping(plan).addSurface();
    }
    new Planning(plan).addDrawingConditions();
    return plan;
  }

  /** Adds an operation at the end, like the one before it. */
  Operation addOperation() {
    List<Operation> operations = plan.getOperations();
    Operation operation = MAKE.createOperation();
    double highest =
        operations.stream()
            .flatMapToDouble(known -> Numbers.tryParse(Elements.name(known)).stream())
            .max()
            .orElse(0);
    operation.setName(Numbers.plain((Math.floor(highest / OPERATION_STEP) + 1) * OPERATION_STEP));
    if (!operations.isEmpty()) {
      operation.setKind(operations.get(operations.size() - 1).getKind());
    }
    if (Plans.isRadial(plan)) {
      operation.setEccentricity(firstWidth() / 2);
    }
    operations.add(operation);
    return operation;
  }

  /** Adds a cut at a place in an operation. Its tolerance starts as that of the plan's last cut. */
  Cut addCut(Operation operation, int index, Surface datum, Surface surface) {
    List<Cut> earlier = Plans.cuts(plan);
    Cut cut = MAKE.createCut();
    cut.setName(
        freshName(
            number ->
                LETTERS.charAt(number % LETTERS.length())
                    + (number < LETTERS.length()
                        ? ""
                        : Integer.toString(number / LETTERS.length() + 1))));
    cut.setDatum(Plans.isRadial(plan) ? null : datum);
    cut.setSurface(surface);
    cut.setWidth(
        earlier.stream()
            .filter(known -> !Plans.isLayer(known))
            .map(Cut::getWidth)
            .filter(Objects::nonNull)
            .reduce((first, second) -> second)
            .orElse(firstWidth()));
    operation.getCuts().add(index, cut);
    return cut;
  }

  /** Adds an operation at the end that makes a layer on a surface, still without a thickness. */
  Cut addLayer(Surface surface, LayerKind kind) {
    Cut layer = addCut(addOperation(), 0, null, surface);
    layer.setLayer(kind);
    layer.setWidth(null);
    return layer;
  }

  BlankDimension addBlank(Surface datum, Surface surface) {
    BlankDimension size = MAKE.createBlankDimension();
    size.setName(freshName(number -> "G" + (number + 1)));
    size.setDatum(Plans.isRadial(plan) ? null : datum);
    size.setSurface(surface);
    plan.getBlank().add(size);
    return size;
  }

  /**
   * The condition on the drawing's dimension between two surfaces, which is added if there is none.
   * Without a first surface, it is a diameter.
   */
  DrawingCondition addCondition(Surface first, Surface second) {
    boolean backwards = first != null && first.getLocation() > second.getLocation();
    Surface from = backwards ? second : first;
    Surface to = backwards ? first : second;
    Dimension dimension =
        study().getDimensions().stream()
            .filter(
                known ->
                    known.getTo() == to
                        && (from == null ? Plans.isFromAxis(known) : known.getFrom() == from))
            .findFirst()
            .orElseGet(() -> addDimension(from, to));
    return plan.getConditions().stream()
        .filter(DrawingCondition.class::isInstance)
        .map(DrawingCondition.class::cast)
        .filter(known -> known.getDimension() == dimension)
        .findFirst()
        .orElseGet(() -> addCondition(dimension));
  }

  /** Adds a condition for each dimension of the part that has none. */
  void addDrawingConditions() {
    Plans.unchartedDimensions(plan).forEach(this::addCondition);
  }

  /** Adds a note of the drawing or a method dimension, still without limits. */
  <T extends DistanceLimit> T addLimit(T limit, Surface from, Surface to) {
    limit.setName(
        Studies.freshName(study(), limit instanceof MethodDimension ? "method" : "limit"));
    limit.setFrom(from);
    limit.setTo(to);
    plan.getConditions().add(limit);
    return limit;
  }

  EccentricityLimit addEccentricityLimit(Surface from, Surface to) {
    if (!Plans.isRadial(plan)) {
      throw new InputException(
          "An axial plan has no eccentricities.", "Add the limit to a radial plan.");
    }
    EccentricityLimit limit = MAKE.createEccentricityLimit();
    limit.setName(Studies.freshName(study(), "offset"));
    limit.setFrom(from);
    limit.setTo(to);
    limit.setMax(firstWidth() / 2);
    plan.getConditions().add(limit);
    return limit;
  }

  /** Gives a cut, or the operation of a radial plan, the datum that a chart offers. */
  void apply(Resultant.DatumChange change) {
    Surface datum = (Surface) Studies.find(study(), change.datumId()).orElseThrow();
    Element element = Studies.find(study(), change.elementId()).orElseThrow();
    if (element instanceof Cut cut) {
      // Limits from the old datum mean nothing from the new one.
      SizeEntries.setLimits(cut, Limits.NONE);
      cut.setDatum(datum);
    } else {
      ((Operation) element).setLocatedOn(datum);
    }
  }

  /** Puts an item before the one that now has an index in a list, from wherever it is. */
  static <T> void move(T item, EList<T> list, int index) {
    int present = list.indexOf(item);
    if (present < 0) {
      list.add(index, item);
    } else {
      list.move(index > present ? index - 1 : index, present);
    }
  }

  private DrawingCondition addCondition(Dimension dimension) {
    DrawingCondition condition = MAKE.createDrawingCondition();
    condition.setDimension(dimension);
    plan.getConditions().add(condition);
    return condition;
  }

  private Dimension addDimension(Surface from, Surface to) {
    Dimension dimension = DesignFactory.eINSTANCE.createDimension();
    dimension.setName(Studies.freshName(study(), "d"));
    dimension.setFrom(from);
    dimension.setTo(to);
    dimension.setKind(from == null ? DimensionKind.DIAMETER : DimensionKind.LENGTH);
    dimension.setPart(from == null ? plan.getPart() : null);
    study().getDimensions().add(dimension);
    return dimension;
  }

  private String freshName(IntFunction<String> series) {
    Set<String> taken =
        Stream.concat(plan.getBlank().stream(), Plans.cuts(plan).stream())
            .map(Elements::name)
            .collect(Collectors.toSet());
    return IntStream.iterate(0, number -> number + 1)
        .mapToObj(series)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private double firstWidth() {
    return Plans.unit(plan) == Unit.INCH
        ? FIRST_WIDTH_IN_INCHES
        : Unit.MILLIMETRE.convert(FIRST_WIDTH, Plans.unit(plan));
  }

  private Study study() {
    return Elements.study(plan).orElseThrow();
  }
}
