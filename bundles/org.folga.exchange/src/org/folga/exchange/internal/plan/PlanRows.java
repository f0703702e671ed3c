package org.folga.exchange.internal.plan;

import static org.folga.exchange.internal.plan.PlanColumns.AFTER;
import static org.folga.exchange.internal.plan.PlanColumns.COST;
import static org.folga.exchange.internal.plan.PlanColumns.DATUM;
import static org.folga.exchange.internal.plan.PlanColumns.ECCENTRICITY;
import static org.folga.exchange.internal.plan.PlanColumns.FIXED;
import static org.folga.exchange.internal.plan.PlanColumns.KIND;
import static org.folga.exchange.internal.plan.PlanColumns.MACHINE;
import static org.folga.exchange.internal.plan.PlanColumns.MAX;
import static org.folga.exchange.internal.plan.PlanColumns.MAX_WIDTH;
import static org.folga.exchange.internal.plan.PlanColumns.MIN_WIDTH;
import static org.folga.exchange.internal.plan.PlanColumns.NAME;
import static org.folga.exchange.internal.plan.PlanColumns.NOTE;
import static org.folga.exchange.internal.plan.PlanColumns.OPERATION;
import static org.folga.exchange.internal.plan.PlanColumns.PLAN;
import static org.folga.exchange.internal.plan.PlanColumns.SIZE;
import static org.folga.exchange.internal.plan.PlanColumns.SURFACE;
import static org.folga.exchange.internal.plan.PlanColumns.WORDS;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Prices;
import org.folga.exchange.Row;
import org.folga.exchange.RowGroup;
import org.folga.exchange.Table;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.DimensionKind;
import org.folga.model.design.Part;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.BlankDimension;
import org.folga.model.manufacturing.ChartDirection;
import org.folga.model.manufacturing.Condition;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DistanceLimit;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.EccentricityLimit;
import org.folga.model.manufacturing.LayerKind;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.MethodDimension;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.OperationKind;
import org.folga.model.manufacturing.ProcessPlan;
import org.folga.model.manufacturing.WorkingDimension;
import org.folga.standards.Tolerances;

/** Turns the rows of a table into a part and its plan. */
public final class PlanRows {

  private static final ManufacturingFactory MAKE = ManufacturingFactory.eINSTANCE;
  private static final Map<String, OperationKind> KINDS =
      WORDS.choices(
          OperationKind.VALUES.stream()
              .collect(
                  Collectors.toMap(
                      kind -> "kind." + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                      kind -> kind)));

  private final RowGroup group;
  private final Study study;
  private final ProcessPlan plan = MAKE.createProcessPlan();
  private final Map<Integer, String> operations = new HashMap<>();
  private final Set<String> sizeNames = new HashSet<>();
  private final Map<Column, String> saidOfOperation = new HashMap<>();
  private final Map<Integer, MethodDimension> methods = new HashMap<>();
  private final boolean radial;
  private final SurfaceRows surfaces;
  private final Lengths lengths;
  private final RowSizes sizes;

  /** Adds the plans of some tables to an empty study, and gives the rows of each. */
  public static List<RowGroup> read(List<Table> tables, Study study) {
    List<RowGroup> groups = RowGroup.of(tables, PLAN);
    Unit unit =
        tables.stream()
            .flatMap(table -> table.columns().stream().map(table::unit))
            .filter(Unit::isLength)
            .min(PlanRows::coarsest)
            .orElse(Unit.NONE);
    // Where only tolerances say that they are in micrometres, the sizes are in millimetres.
    boolean onlyTolerances =
        unit == Unit.MICROMETRE
            && tables.stream().anyMatch(table -> table.has(SIZE) && table.unit(SIZE) == Unit.NONE);
    unit = onlyTolerances ? Unit.MILLIMETRE : unit;
    study.setUnit(Elements.unitKind(unit));
    tables.forEach(table -> Prices.check(table, COST));
    for (RowGroup group : groups) {
      new PlanRows(group, group.name(groups, study.getName()), study, unit).read();
    }
    return groups;
  }

  private PlanRows(RowGroup group, String name, Study study, Unit unit) {
    this.group = group;
    this.study = study;
    Table table = group.table();
    for (Row row : group.rows()) {
      operations.put(row.line(), row.cell(table.heading(OPERATION).orElseThrow()).text());
    }
    List<RowKind> kinds = operations.values().stream().map(RowKind::of).toList();
    radial =
        kinds.contains(RowKind.CYLINDER)
            || !kinds.contains(RowKind.FACE)
                && group.rows().stream().anyMatch(row -> row.has(ECCENTRICITY));
    lengths = new Lengths(table, unit.or(Unit.MILLIMETRE));
    sizes = new RowSizes(lengths);
    Part part = named(DesignFactory.eINSTANCE.createPart(), name);
    study.getParts().add(part);
    surfaces = new SurfaceRows(part, radial, kinds.stream().anyMatch(RowKind::isSurface));
    plan.setPart(part);
    plan.setDirection(radial ? ChartDirection.RADIAL : ChartDirection.AXIAL);
    study.getPlans().add(named(plan, name));
  }

  /** Reads the surfaces, wherever they stand, and then the other rows in their order. */
  private void read() {
    group.forEach(
        row -> {
          if (kind(row) == RowKind.FACE && radial) {
            throw row.error(
                OPERATION,
                "The table lists both faces and cylinders.",
                "Give the lengths and the radii a table each.");
          } else if (kind(row).isSurface()) {
            surfaces.declare(row);
          }
        });
    group.forEach(
        row -> {
          sizes.checkUse(row, kind(row), radial);
          switch (kind(row)) {
            case BLANK -> plan.getBlank().add(blank(row));
            case DRAWING -> add(drawing(row), row);
            case METHOD ->
                add(
                    distance(
                        methods.computeIfAbsent(row.line(), any -> MAKE.createMethodDimension()),
                        row),
                    row);
            case COAXIAL -> add(eccentricity(row), row);
            case CUT -> operation(row).getCuts().add(cut(row));
            default -> {}
          }
        });
    group.forEach(
        row -> {
          if (row.has(AFTER) && methods.containsKey(row.line())) {
            readStage(row, methods.get(row.line()));
          } else if (row.has(AFTER)) {
            throw row.error(
                AFTER,
                "Only a method dimension is taken after an operation.",
                "Empty the cell, or write \"method\" as the operation.");
          }
        });
    surfaces.finish();
    if (plan.getConditions().isEmpty()) {
      group
          .table()
          .note(
              Problem.warning(
                      group.table().location(OPERATION),
                      "No row of "
                          + Words.quote(plan.getName())
                          + " is a condition, so nothing is checked against a drawing.",
                      "Write \"drawing\" as the operation of each size that the part must have.")
                  .coded("no-conditions"));
    }
  }

  /** Tolerances in micrometres beside sizes in millimetres make a plan in millimetres. */
  private static int coarsest(Unit first, Unit second) {
    return Boolean.compare(first == Unit.MICROMETRE, second == Unit.MICROMETRE);
  }

  private RowKind kind(Row row) {
    return RowKind.of(operations.get(row.line()));
  }

  private BlankDimension blank(Row row) {
    return size(MAKE.createBlankDimension(), row);
  }

  private Cut cut(Row row) {
    var layers = new LayerRows(lengths);
    Cut cut = MAKE.createCut();
    cut.setLayer(layers.kind(row));
    layers.readStock(row, size(cut, row));
    cut.setMinWidth(lengths.length(row, MIN_WIDTH));
    cut.setMaxWidth(lengths.length(row, MAX_WIDTH));
    cut.setFixed(row.flag(FIXED));
    if (row.has(COST)) {
      cut.setCost(Prices.curve(row, COST));
    }
    return cut;
  }

  private <T extends WorkingDimension> T size(T size, Row row) {
    String name = row.has(NAME) ? row.text(NAME) : "row" + row.line();
    if (!sizeNames.add(name)) {
      throw row.error(
          NAME,
          "An earlier row is also called " + Words.quote(name) + ".",
          "Give each working dimension of a plan a name of its own. Several plans need a column"
              + " \"plan\".");
    }
    size.setSurface(surfaces.find(row, SURFACE));
    surfaces.readSide(row, size.getSurface());
    boolean layer = size instanceof Cut cut && cut.getLayer() != LayerKind.NONE;
    size.setDatum(radial || layer ? null : surfaces.find(row, DATUM));
    Limits limits = sizes.limits(row);
    size.setMin(limits.hasMin() ? limits.min() : null);
    size.setMax(limits.hasMax() ? limits.max() : null);
    size.setWidth(limits.isTwoSided() ? null : lengths.width(row));
    size.setNote(row.has(NOTE) ? row.text(NOTE) : null);
    return named(size, name);
  }

  /** The operation of a cut's row, which takes whatever that row says of it. */
  private Operation operation(Row row) {
    String name = operations.get(row.line());
    List<Operation> known = plan.getOperations();
    if (name.isEmpty()) {
      throw row.error(
          OPERATION,
          "The row belongs to no operation.",
          "Write its number, or blank, drawing, face or cylinder.");
    }
    if (known.isEmpty() || !known.get(known.size() - 1).getName().equals(name)) {
      if (known.stream().anyMatch(earlier -> earlier.getName().equals(name))) {
        throw row.error(
            OPERATION,
            "Operation " + Words.quote(name) + " has ended in an earlier row.",
            "List the cuts in the order of the process. If another plan starts here, name the plan"
                + " of each row in a column \"plan\".");
      }
      known.add(named(MAKE.createOperation(), name));
      saidOfOperation.clear();
    }
    Operation operation = known.get(known.size() - 1);
    once(row, KIND, column -> readKind(row, operation));
    once(row, MACHINE, column -> operation.setMachine(machine(row.text(column))));
    if (radial) {
      once(row, DATUM, column -> operation.setLocatedOn(surfaces.find(row, column)));
      once(row, ECCENTRICITY, column -> operation.setEccentricity(lengths.length(row, column)));
    }
    return operation;
  }

  private static void readKind(Row row, Operation operation) {
    if (LayerRows.named(row.text(KIND)).isPresent()) {
      operation.setNote(row.text(KIND));
    } else {
      operation.setKind(row.choice(KIND, KINDS));
    }
  }

  /** The stage at which a method dimension is taken; for a layer removed, that of its start. */
  private void readStage(Row row, MethodDimension method) {
    Operation after =
        row.choice(
            AFTER,
            plan.getOperations().stream()
                .collect(Collectors.toMap(Operation::getName, any -> any)));
    method.setFromAfter(after);
    method.setToAfter(method.getFrom() == method.getTo() ? null : after);
  }

  private void once(Row row, Column column, Consumer<Column> reader) {
    if (row.has(column)) {
      String earlier = saidOfOperation.putIfAbsent(column, row.text(column));
      if (earlier != null && !earlier.equalsIgnoreCase(row.text(column))) {
        throw row.error(
            column,
            "An earlier row of this operation says " + Words.quote(earlier) + ".",
            "Make them agree, or start a new operation.");
      }
      reader.accept(column);
    }
  }

  private Machine machine(String name) {
    return study.getMachines().stream()
        .filter(known -> known.getName().equalsIgnoreCase(name))
        .findFirst()
        .orElseGet(
            () -> {
              Machine machine = named(MAKE.createMachine(), name);
              study.getMachines().add(machine);
              return machine;
            });
  }

  /** A dimension of the part or, with one limit only, a note of its drawing. */
  private Condition drawing(Row row) {
    Optional<TypedSize> size = sizes.size(row);
    if (size.isEmpty()) {
      return distance(MAKE.createDistanceLimit(), row);
    }
    Dimension dimension = DesignFactory.eINSTANCE.createDimension();
    Surface to = surfaces.find(row, SURFACE);
    Surface from = radial && !row.has(DATUM) ? null : surfaces.find(row, DATUM);
    boolean backwards = from != null && from.getLocation() > to.getLocation();
    dimension.setFrom(backwards ? to : from);
    dimension.setTo(backwards ? from : to);
    dimension.setKind(from == null ? DimensionKind.DIAMETER : DimensionKind.LENGTH);
    String name = name(row, from, to);
    boolean ofOtherPlan =
        study.getDimensions().stream()
            .anyMatch(
                other ->
                    other.getName().equals(name) && other.getTo().eContainer() != plan.getPart());
    study
        .getDimensions()
        .add(named(dimension, ofOtherPlan ? name + " of " + plan.getName() : name));
    try {
      Tolerances.assign(dimension, size.get());
    } catch (InputException e) {
      throw e.at(row.location(SIZE));
    }
    DrawingCondition condition = MAKE.createDrawingCondition();
    condition.setDimension(dimension);
    return condition;
  }

  private DistanceLimit distance(DistanceLimit limit, Row row) {
    Limits limits = sizes.limits(row);
    if (!limits.isStated()) {
      throw row.error(
          SIZE,
          "The condition has no size and no limit.",
          "Give a size such as 20 ±0.1, or a min or a max.");
    }
    limit.setFrom(surfaces.find(row, DATUM));
    limit.setTo(surfaces.find(row, SURFACE));
    limit.setMin(limits.hasMin() ? limits.min() : null);
    limit.setMax(limits.hasMax() ? limits.max() : null);
    return named(limit, name(row, limit.getFrom(), limit.getTo()));
  }

  private EccentricityLimit eccentricity(Row row) {
    EccentricityLimit limit = MAKE.createEccentricityLimit();
    limit.setFrom(surfaces.find(row, DATUM));
    limit.setTo(surfaces.find(row, SURFACE));
    Double max = lengths.length(row, row.has(MAX) ? MAX : ECCENTRICITY);
    if (max == null) {
      throw row.error(
          MAX, "The condition has no limit.", "Give the greatest offset between the axes.");
    }
    limit.setMax(max);
    return named(limit, name(row, limit.getFrom(), limit.getTo()));
  }

  private void add(Condition condition, Row row) {
    condition.setNote(row.has(NOTE) ? row.text(NOTE) : null);
    plan.getConditions().add(condition);
  }

  private static String name(Row row, Surface from, Surface to) {
    if (row.has(NAME)) {
      return row.text(NAME);
    }
    return from == null ? to.getName() : from.getName() + "-" + to.getName();
  }

  private static <T extends Element> T named(T element, String name) {
    element.setName(name);
    return element;
  }
}
