package org.folga.exchange.internal.selection;

import static org.folga.exchange.internal.selection.OptionColumns.COST;
import static org.folga.exchange.internal.selection.OptionColumns.DIMENSION;
import static org.folga.exchange.internal.selection.OptionColumns.DIRECTION;
import static org.folga.exchange.internal.selection.OptionColumns.HOLDS;
import static org.folga.exchange.internal.selection.OptionColumns.LIMIT;
import static org.folga.exchange.internal.selection.OptionColumns.MACHINE;
import static org.folga.exchange.internal.selection.OptionColumns.MEAN;
import static org.folga.exchange.internal.selection.OptionColumns.NOMINAL;
import static org.folga.exchange.internal.selection.OptionColumns.NOTE;
import static org.folga.exchange.internal.selection.OptionColumns.PART;
import static org.folga.exchange.internal.selection.OptionColumns.SETUP;
import static org.folga.exchange.internal.selection.OptionColumns.SETUP_COST;
import static org.folga.exchange.internal.selection.OptionColumns.SETUP_TIME;
import static org.folga.exchange.internal.selection.OptionColumns.SHIFT;
import static org.folga.exchange.internal.selection.OptionColumns.STACK;
import static org.folga.exchange.internal.selection.OptionColumns.TIME;
import static org.folga.exchange.internal.selection.OptionColumns.UNCERTAINTY;
import static org.folga.exchange.internal.selection.OptionColumns.WORDS;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Prices;
import org.folga.exchange.Row;
import org.folga.exchange.RowGroup;
import org.folga.exchange.SignedFactor;
import org.folga.exchange.StatedNumber;
import org.folga.exchange.Table;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.Part;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.ProcessOption;
import org.folga.model.manufacturing.SelectionGoal;
import org.folga.standards.Tolerances;

/** Adds the rows of a table, each a machine for a dimension, to a study. */
public final class OptionRows {
  /** Two machines for one dimension seldom differ more; millimetres and micrometres do. */
  private static final double WIDEST_RATIO = 200;

  private final Table table;
  private final Study study;
  private final SelectionGoal goal;
  private final Map<String, Dimension> dimensions = new LinkedHashMap<>();
  private final Map<String, Machine> machines = new LinkedHashMap<>();
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<Dimension, Double> factors = new HashMap<>();
  private final Map<ProcessOption, Double> means = new HashMap<>();
  private final Map<Dimension, Double> firstHeld = new HashMap<>();
  private final List<ProcessOption> options = new ArrayList<>();

  /** What a row has said of a dimension or machine, so that another row cannot contradict it. */
  private final Map<List<Object>, Statement> statements = new HashMap<>();

  private final Map<String, List<Dimension>> stacks = new LinkedHashMap<>();
  private Unit unit = Unit.NONE;

  /** That of a nominal or a mean which states none. */
  private Unit sizeUnit = Unit.NONE;

  private record Statement(Object value, int line) {}

  /**
   * Prepares to read a table.
   *
   * @param asked what is to be minimised; if absent, the cost, unless there are only times
   */
  public OptionRows(Table table, Study study, Optional<SelectionGoal> asked) {
    this.table = table;
    this.study = study;
    goal =
        asked.orElse(table.has(TIME) && !table.has(COST) ? SelectionGoal.TIME : SelectionGoal.COST);
  }

  /** What is to be minimised. */
  public SelectionGoal goal() {
    return goal;
  }

  /** The dimensions of each stack-up by its name. Without a column for that, all are in one. */
  public Map<String, List<Dimension>> stacks() {
    return stacks;
  }

  /** The factor of a dimension in its sum. */
  public double factor(Dimension dimension) {
    return factors.getOrDefault(dimension, 1.0);
  }

  /** Reads all rows, and throws their errors together. */
  public void read() {
    Column price = goal == SelectionGoal.COST ? COST : TIME;
    if (!table.has(price) || !table.has(HOLDS) && !table.has(UNCERTAINTY)) {
      String missing = table.has(price) ? HOLDS.name() : price.name();
      throw new InputException(
              table.location(),
              "The table has no column " + Words.quote(missing) + ".",
              "Add it, or say which column it is (--column \"HEADING=" + missing + "\").")
          .coded("missing-column");
    }
    boolean timed =
        table.heading(SETUP).filter(heading -> TIME.hasUnit(heading.unit())).isPresent();
    if (timed && goal == SelectionGoal.COST) {
      throw new InputException(
              table.location(SETUP),
              "This set-up is a time, and the cost is what is minimised.",
              "Head the column \"setup time\", and give any cost of a set-up under \"setup cost\".")
          .coded("doubtful-unit");
    }
    Prices.check(table, COST, SETUP_COST, SETUP);
    unit = unit(table.has(HOLDS) ? HOLDS : UNCERTAINTY);
    boolean drawn = table.map(row -> row.has(NOMINAL) && drawnSize(row).isPresent()).contains(true);
    sizeUnit = drawn && unit == Unit.MICROMETRE ? Unit.MILLIMETRE : unit;
    List<RowGroup> groups = RowGroup.of(List.of(table), STACK);
    for (RowGroup group : groups) {
      List<Dimension> members = new ArrayList<>();
      stacks.put(group.name(groups, "stack"), members);

      group.forEach(row -> read(row, price, members));
    }
    means.forEach(
        (option, mean) -> option.setShift(Numbers.sum(mean, -option.getDimension().getNominal())));
    study.setUnit(Elements.unitKind(unit));
    study.getParts().addAll(parts.values());
    study.getDimensions().addAll(dimensions.values());
    study.getMachines().addAll(machines.values());
    study.getProcessOptions().addAll(options);
  }

  /** The unit of what the machines hold. A bare number beside micrometres is in millimetres. */
  private Unit unit(Column held) {
    List<Unit> own =
        table.map(row -> row.has(held) ? List.of(row.unit(held)) : List.<Unit>of()).stream()
            .flatMap(List::stream)
            .toList();
    if (!own.isEmpty() && !own.contains(Unit.NONE)) {
      return table.unit(held).or(own.get(0));
    }
    List<Unit> stated =
        Stream.concat(own.stream(), table.columns().stream().map(table::unit))
            .filter(Unit::isLength)
            .toList();
    return stated.stream()
        .filter(found -> found != Unit.MICROMETRE)
        .findFirst()
        .orElse(stated.isEmpty() ? Unit.NONE : Unit.MILLIMETRE);
  }

  private void read(Row row, Column price, List<Dimension> members) {

    Dimension dimension =
        named(dimensions, row.requiredText(DIMENSION), DesignFactory.eINSTANCE::createDimension);
    Machine machine =
        named(machines, row.requiredText(MACHINE), ManufacturingFactory.eINSTANCE::createMachine);
    Statement twin =
        statements.putIfAbsent(List.of(dimension, machine), new Statement(machine, row.line()));
    if (twin != null) {
      throw row.error(
          MACHINE,
          "Row " + twin.line + " has " + Words.quote(dimension.getName()) + " on this machine too.",
          "Keep one of them. If the dimension is in several chains, give their formulas"
              + " (--chains).");
    }
    row.requiredText(price);
    if (!members.contains(dimension)) {
      members.add(dimension);
    }
    if (!row.has(UNCERTAINTY)) {
      row.number(table.has(HOLDS) ? HOLDS : UNCERTAINTY);
    }
    ProcessOption option = ManufacturingFactory.eINSTANCE.createProcessOption();

    option.setDimension(dimension);
    option.setMachine(machine);
    amount(row, COST).ifPresent(option::setCost);
    amount(row, TIME).ifPresent(option::setTime);
    amount(row, HOLDS).ifPresent(option::setHolds);
    amount(row, UNCERTAINTY).ifPresent(option::setUncertainty);
    option.setNote(row.has(NOTE) ? row.text(NOTE) : null);
    readMean(row, option);
    describe(row, dimension);
    if (row.has(HOLDS) && option.getHolds() > 0) {
      checkPlausible(row, dimension, option.getHolds());
    }
    amount(row, SETUP_COST)
        .ifPresent(cost -> machine.setSetupCost(agreed(row, SETUP_COST, machine, cost)));
    amount(row, SETUP_TIME)
        .ifPresent(time -> machine.setSetupTime(agreed(row, SETUP_TIME, machine, time)));
    Consumer<Double> setUp =
        goal == SelectionGoal.COST ? machine::setSetupCost : machine::setSetupTime;
    amount(row, SETUP).map(value -> agreed(row, SETUP, machine, value)).ifPresent(setUp);
    options.add(option);
  }

  private void checkPlausible(Row row, Dimension dimension, double holds) {
    double ratio = holds / firstHeld.computeIfAbsent(dimension, any -> holds);
    boolean oversized = dimension.getNominal() > 0 && holds > dimension.getNominal();
    if (oversized || Math.max(ratio, 1 / ratio) > WIDEST_RATIO) {
      table.note(
          Problem.warning(
                  row.location(HOLDS),
                  oversized
                      ? "This tolerance is larger than its size."
                      : "This tolerance is out of all proportion to that of the dimension's first"
                          + " machine.",
                  "State the units, like \"holds (µm)\" in a heading or 4 µm in a cell.")
              .coded("implausible-size"));
    }
  }

  private void readMean(Row row, ProcessOption option) {
    if (row.has(MEAN) && (row.has(SHIFT) || !table.has(NOMINAL))) {
      throw row.error(
          MEAN,
          "A mean counts from the nominal, in place of a shift.",
          "Give a nominal and a mean, or a shift alone.");
    }
    if (row.has(MEAN)) {
      means.put(option, size(row, MEAN));
    }
    row.optionalNumber(SHIFT, unit).ifPresent(option::setShift);
  }

  private void describe(Row row, Dimension dimension) {
    amount(row, LIMIT)
        .ifPresent(limit -> dimension.setFunctionalLimit(agreed(row, LIMIT, dimension, limit)));
    if (row.has(NOMINAL)) {
      readSize(row, dimension);
    }
    if (row.has(DIRECTION)) {
      factors.put(dimension, agreed(row, DIRECTION, dimension, SignedFactor.of(row, DIRECTION)));
    }
    if (row.has(PART)) {
      dimension.setPart(
          agreed(
              row,
              PART,
              dimension,
              named(parts, row.text(PART), DesignFactory.eINSTANCE::createPart)));
    }
  }

  /** The tolerance of a size as on a drawing is the limit of its dimension, about its middle. */
  private void readSize(Row row, Dimension dimension) {
    Optional<TypedSize> typed = drawnSize(row);
    if (typed.isEmpty()) {
      dimension.setNominal(agreed(row, NOMINAL, dimension, size(row, NOMINAL)));
      return;
    }
    Unit own = typed.get().unit().or(table.unit(NOMINAL)).or(sizeUnit);
    Size size =
        InputException.located(
            row.location(NOMINAL), () -> Tolerances.size(typed.get(), own).orElseThrow());
    dimension.setNominal(
        agreed(row, NOMINAL, dimension, rounded(own.convert(size.middle(), unit))));
    dimension.setFunctionalLimit(
        agreed(row, LIMIT, dimension, rounded(own.convert(size.halfWidth(), unit))));
  }

  private Optional<TypedSize> drawnSize(Row row) {
    return row.parse(
            NOMINAL,
            text ->
                Numbers.tryParse(text).isPresent()
                    ? Optional.<TypedSize>empty()
                    : Optional.of(TypedSize.parse(text, table.unit(NOMINAL))))
        .filter(size -> !(size instanceof TypedSize.Bare));
  }

  private double size(Row row, Column column) {
    return rounded(sizeUnit.convert(row.number(column, sizeUnit), unit));
  }

  private static double rounded(double value) {
    return Double.parseDouble(Numbers.plain(value));
  }

  private Optional<Double> amount(Row row, Column column) {
    if (!row.has(column)) {
      return Optional.empty();
    }
    double value;
    if (column.equals(TIME)
        || column.equals(SETUP_TIME)
        || column.equals(SETUP) && goal == SelectionGoal.TIME) {
      value = StatedNumber.of(row, column, TIME::hasUnit).inBaseUnit(WORDS, "time-unit");
    } else {
      value =
          column.content() == Column.Content.MEASURE
              ? rounded(row.number(column, unit))
              : row.number(column);
    }
    if (value < 0) {
      throw row.error(column, Words.quote(row.text(column)) + " is negative.", "Give 0 or more.");
    }
    return Optional.of(value);
  }

  private <T> T agreed(Row row, Column column, Element owner, T value) {
    Statement first =
        statements.putIfAbsent(List.of(owner, column), new Statement(value, row.line()));
    if (first != null && !first.value.equals(value)) {
      throw row.error(
          column,
          "Row "
              + first.line
              + " gives "
              + Words.quote(owner.getName())
              + " another "
              + column.name()
              + ".",
          "Make them agree, or give it in one row only.");
    }
    return value;
  }

  /**
   * The element of a name, whatever its spacing; names that differ only in case or punctuation are
   * warned of.
   */
  private <T extends Element> T named(Map<String, T> known, String name, Supplier<T> maker) {
    return known.computeIfAbsent(
        name.replaceAll("\\s+", " "),
        key -> {
          T element = maker.get();
          element.setName(key);
          Statement alike =
              statements.putIfAbsent(
                  List.of(
                      element.eClass(), Words.key(Normalizer.normalize(key, Normalizer.Form.NFKC))),
                  new Statement(key, 0));
          if (alike != null) {
            table.note(
                Problem.warning(
                        table.location(),
                        Words.quote(key)
                            + " and "
                            + Words.quote((String) alike.value)
                            + " are taken as two.",
                        "If they are one, spell them alike.")
                    .coded("similar-names"));
          }
          return element;
        });
  }
}
