package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.COUNT;
import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.PROCESS;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.ChainImport;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Amount;
import org.folga.model.Elements;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.Variation;
import org.folga.standards.Tolerances;

/** Turns the rows of one stack-up into dimensions and geometric links, each with its factor. */
final class StackRows {
  private static final int MOST_COPIES = 1000;

  private final Table table;
  private final DimensionPool pool;
  private final GeometricRows geometric;
  private final DimensionRows.Rules rules;
  private final Signs signs;
  private final Plausibility plausibility;
  private final Map<Variation, Double> factors = new LinkedHashMap<>();
  private final Map<String, Integer> entryByName = new HashMap<>();
  private String previousName = "";

  StackRows(Table table, DimensionPool pool, GeometricRows geometric, DimensionRows.Rules rules) {
    this.table = table;
    this.pool = pool;
    this.geometric = geometric;
    this.rules = rules;
    signs = new Signs(table);
    plausibility = new Plausibility(table);
  }

  /** The factor of each dimension and geometric link that was read, in the order of the rows. */
  Map<Variation, Double> factors() {
    return factors;
  }

  void read(Row row) {
    if (GeometricRows.holder(row).isPresent()) {
      Variation link = geometric.start(row);
      link.setName(pool.names().give(row, row.text(NAME)));
      factors.put(link, Signs.of(row));
      return;
    }
    sizeOf(row).ifPresent(size -> read(row, size));
  }

  /** A size that is no link, such as "R4 max", is passed over only where it would not be added. */
  private Optional<SizeReader> sizeOf(Row row) {
    try {
      return Optional.of(new SizeReader(table, row));
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      if (!problem.code().equals(Callout.NOT_A_LINK)) {
        throw e;
      }
      if (rules.namesMatter() || Signs.of(row) == 0) {
        table.note(
            Problem.note(problem.location(), problem.cause() + " The row was left out.")
                .coded(problem.code()));
        return Optional.empty();
      }
      String option = table.interpretation().option(row.line(), RowRole.IGNORE);
      throw new InputException(
              problem.location(),
              problem.cause(),
              problem.cure() + " Or leave the row out (" + option + ").")
          .coded(problem.code());
    }
  }

  private void read(Row row, SizeReader size) {
    String name =
        !row.has(NAME) && row.has(PROCESS) && table.has(NAME) ? previousName : row.text(NAME);
    previousName = name;
    Integer earlier = entryByName.get(name);
    if (earlier != null && isAlternative(pool.entries().get(earlier), row)) {
      addAlternative(earlier, row, size);
      return;
    }
    int copies = copies(row, size);
    Dimension first = null;
    for (int copy = 0; copy < copies; copy++) {
      Dimension read = dimension(row, size);
      double sensitivity = Signs.of(row);
      Tolerances.size(read)
          .ifPresent(known -> plausibility.add(row, known, Elements.unit(read), sensitivity));
      int index = pool.add(read, name, sensitivity, row, factors.keySet());
      Dimension dimension = pool.entries().get(index).dimension();
      if (first == null) {
        first = dimension;
      } else {
        dimension.setSameAs(first);
      }
      factors.put(dimension, sensitivity);
      entryByName.put(dimension.getName(), index);
      entryByName.putIfAbsent(name, index);
      signs.add(row, dimension, sensitivity);
    }
  }

  void finish() {
    plausibility.finish(!rules.namesMatter());
    if (!rules.namesMatter()) {
      signs.finish();
    }
  }

  private Dimension dimension(Row row, SizeReader size) {
    Dimension dimension = DesignFactory.eINSTANCE.createDimension();
    boolean toleranced = size.assignTo(dimension);
    var scatter = new ScatterReader(table, row, dimension, rules.families());
    if (!toleranced && !rules.bareSizes() && !scatter.deriveTolerance()) {
      throw row.error(
          TOLERANCES.stream()
              .filter(table::has)
              .findFirst()
              .orElse(table.has(SIZE) ? SIZE : NOMINAL),
          "The size " + Numbers.plain(dimension.getNominal()) + " has no tolerance.",
          "Give it one, or a sigma. For a basic size, give a tolerance of 0.");
    }
    scatter.finish();
    pool.details().read(table, row, dimension);
    return dimension;
  }

  private int copies(Row row, SizeReader size) {
    double copies = row.optionalNumber(COUNT).orElse(1);
    if (copies != Math.rint(copies) || copies < 1 || copies > MOST_COPIES) {
      throw row.error(
          COUNT,
          Words.quote(row.text(COUNT)) + " is not a number of parts.",
          "Give a whole number from 1 to " + MOST_COPIES + ".");
    }
    if (copies > 1 && Math.abs(Signs.of(row)) != 1) {
      throw row.error(
          COUNT,
          "The row has both a number of parts and a factor, which may count them already.",
          "Keep one of them.");
    }
    if (size.cell().features() > 1 && !row.has(COUNT) && !rules.namesMatter()) {
      table.note(
          Problem.warning(
                  row.location(),
                  "The size stands for "
                      + size.cell().features()
                      + " like features on its drawing, and was added once.",
                  "If all of them lie in the chain, give their number in a column \"quantity\".")
              .coded("count-of-features"));
    }
    DimensionPool.requireRoom(table, pool.entries().size() + (int) copies);
    return (int) copies;
  }

  private static boolean isAlternative(ChainImport.Entry entry, Row row) {
    return row.has(PROCESS)
        && entry.rows().size() < MOST_COPIES
        && entry.rows().stream()
            .noneMatch(other -> other.text(PROCESS).equalsIgnoreCase(row.text(PROCESS)));
  }

  private void addAlternative(int index, Row row, SizeReader size) {
    ChainImport.Entry entry = pool.entries().get(index);
    Dimension dimension = entry.dimension();
    boolean otherSize =
        size.nominal()
            .filter(
                nominal ->
                    new Amount(nominal, size.unit()).in(Elements.unit(dimension))
                        != dimension.getNominal())
            .isPresent();
    if (otherSize || Signs.isStated(row) && Signs.of(row) != factors.get(dimension)) {
      throw row.error(
          otherSize ? NOMINAL : DIRECTION,
          "This is another process for %s of row %s, but its %s differs."
              .formatted(
                  Words.quote(dimension.getName()),
                  entry.rows().get(0).line(),
                  otherSize ? "nominal size" : "direction"),
          "Make them agree, or give a separate part its own name.");
    }
    pool.addRow(index, row);
    table.note(
        Problem.note(
                table.location(PROCESS),
                "Rows with one name and different processes are one dimension, whose size is in the"
                    + " first of them.")
            .coded("processes"));
  }
}
