package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.ADDING;
import static org.folga.exchange.internal.chain.DimensionColumns.DISTRIBUTION;
import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.SIGMA;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.ChainImport;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Variation;

/** Adds the dimensions of some tables to a study, and remembers which rows gave each. */
public final class DimensionRows {
  /** The most dimensions of a table. Each takes about 2 kB, and no real chain comes near. */
  public static final int MOST = 100_000;

  private final List<Table> tables;
  private final Study study;
  private final Rules rules;
  private final DimensionPool pool;
  private final List<GeometricRows> geometric = new ArrayList<>();

  /**
   * What the caller asks of a table.
   *
   * @param bareSizes whether a row may lack a tolerance
   * @param namesMatter whether formulas will refer to the rows, so that names must not repeat
   * @param families the distributions that a row may name
   */
  public record Rules(boolean bareSizes, boolean namesMatter, List<DistributionFamily> families) {}

  DimensionRows(List<Table> tables, Study study, Rules rules) {
    this.tables = tables;
    this.study = study;
    this.rules = rules;
    pool = new DimensionPool(tables, study, rules.namesMatter);
  }

  /**
   * Reads all rows of a table, throws their errors together, and gives the factors of each
   * stack-up.
   */
  List<Map<Variation, Double>> read(Table table, List<Stack> stacks) {
    DimensionPool.requireRoom(table, table.rows().size());
    requireTolerances(table);
    var links = new GeometricRows(table, rules.families);
    geometric.add(links);
    List<StackRows> readers =
        stacks.stream().map(stack -> new StackRows(table, pool, links, rules)).toList();
    Map<Integer, StackRows> byIndex = new HashMap<>();
    for (int i = 1; i < stacks.size(); i++) {
      for (Row row : stacks.get(i).rows()) {
        byIndex.put(row.index(), readers.get(i));
      }
    }
    table.forEach(row -> byIndex.getOrDefault(row.index(), readers.get(0)).read(row));
    readers.forEach(StackRows::finish);
    warnOfUnsignedDeviations(table);
    table.checked();
    return readers.stream().map(StackRows::factors).toList();
  }

  /** Puts all that was read into the study. */
  void finish() {
    pool.finish();
    study.setUnit(Elements.unitKind(commonUnit()));
    geometric.forEach(links -> links.complete(study));
  }

  List<ChainImport.Entry> entries() {
    return pool.entries();
  }

  /** One message for a missing column, instead of one for each row. */
  private void requireTolerances(Table table) {
    boolean column =
        Stream.concat(TOLERANCES.stream(), Stream.of(SIZE, ADDING, SIGMA, MEASURED, DISTRIBUTION))
            .anyMatch(table::has);
    if (rules.bareSizes || column || table.rows().isEmpty()) {
      return;
    }
    Heading nominal = table.heading(NOMINAL).orElseThrow();
    if (table.rows().stream()
        .allMatch(row -> Numbers.tryParse(row.cell(nominal).text()).isPresent())) {
      List<String> unknown =
          table.unknown().stream().map(Heading::text).filter(text -> !text.isEmpty()).toList();
      throw new InputException(
              table.location(),
              "The table has no column of tolerances."
                  + (unknown.isEmpty()
                      ? ""
                      : " Not understood: " + Words.quotedList(unknown) + "."),
              "Add \"tolerance\" (±), or \"upper\" and \"lower\", or say which columns hold them"
                  + " (--column \"HEADING=MEANING\").")
          .coded("missing-column");
    }
  }

  /**
   * Press fits have positive lower deviations, but a table with nothing else has lost its signs.
   */
  private static void warnOfUnsignedDeviations(Table table) {
    if (!table.has(LOWER)) {
      return;
    }
    Heading lower = table.heading(LOWER).orElseThrow();
    boolean unsigned = false;
    for (Row row : table.rows()) {
      String text = row.cell(lower).text();
      double value = Numbers.tryParse(text.replaceFirst("\\D++$", "")).orElse(0);
      if (value < 0) {
        return;
      }
      unsigned |= value > 0 && !text.startsWith("+");
    }
    if (unsigned) {
      table.note(
          Problem.warning(
                  table.location(LOWER),
                  "No lower deviation is negative, so sizes lie above their nominals.",
                  "If the values lie below the nominals, head the column \"minus\" (--column \""
                      + lower.reference().substring(1)
                      + "=minus\").")
              .coded("unsigned-deviations"));
    }
  }

  /** The unit in the heading of the sizes, or else that of the first length if all state theirs. */
  private Unit commonUnit() {
    Table table = tables.get(0);
    List<Unit> lengths =
        pool.entries().stream()
            .map(entry -> Elements.unit(entry.dimension().getUnit()))
            .filter(unit -> !unit.isAngle())
            .distinct()
            .toList();
    if (lengths.isEmpty() || lengths.contains(Unit.NONE)) {
      return Unit.NONE;
    }
    Unit heading = table.unit(NOMINAL).or(table.unit(SIZE));
    Unit unit =
        heading.isLength()
            ? heading
            : lengths.contains(Unit.MILLIMETRE) ? Unit.MILLIMETRE : lengths.get(0);
    if (lengths.size() > 1 && tables.size() == 1) {
      table.note(
          Problem.note(
                  table.location(),
                  "The rows have different units; limits and results are in " + unit.symbol() + ".")
              .coded("mixed-units"));
    }
    return unit;
  }
}
