package org.folga.exchange;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.internal.chain.ChainRows;
import org.folga.exchange.internal.chain.CorrelationRows;
import org.folga.exchange.internal.chain.DimensionColumns;
import org.folga.exchange.internal.chain.DimensionRows;
import org.folga.exchange.internal.chain.Names;
import org.folga.exchange.internal.chain.StackKind;
import org.folga.exchange.internal.chain.StackMatrix;
import org.folga.exchange.internal.chain.StackStudy;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.FormulaChain;
import org.folga.model.design.Quantity;
import org.folga.model.design.Variation;

/**
 * Reads a table of dimensions into a new study. Unless told otherwise, it adds a chain for each
 * stack-up: the signed sum of its rows. Each setting changes this reader and returns it.
 *
 * <pre>{@code
 * ChainImport stack = new ChainReader().limits(Limits.of(0.0, null)).read(TableSource.open(file));
 * }</pre>
 */
public final class ChainReader {

  /** The temperature at which sizes are stated, in degrees Celsius. */
  private static final double REFERENCE_TEMPERATURE = 20;

  private List<Column> furtherColumns = List.of();
  private List<DistributionFamily> families = DistributionFamily.standard();
  private Limits limits = Limits.NONE;
  private Optional<String> formula = Optional.empty();
  private Optional<TableSource> chains = Optional.empty();
  private Optional<TableSource> correlations = Optional.empty();
  private boolean bareSizes;
  private boolean sum = true;

  /** Sets the requirement on the sum or formula, or else on each chain that has no limit. */
  public ChainReader limits(Limits requirement) {
    limits = requirement;
    return this;
  }

  /** Makes the chain a formula of the rows' names, instead of their sum. */
  public ChainReader formula(String text) {
    formula = Optional.of(text);
    return this;
  }

  /** Takes the chains from a table of formulas, instead of the sum of the rows. */
  public ChainReader chains(TableSource table) {
    chains = Optional.of(table);
    return this;
  }

  /** Takes correlations from a table of pairs. */
  public ChainReader correlations(TableSource table) {
    correlations = Optional.of(table);
    return this;
  }

  /** Sets the distributions that a row may name: all that are installed, not just Folga's own. */
  public ChainReader families(Collection<DistributionFamily> installed) {
    families = List.copyOf(installed);
    return this;
  }

  /**
   * Knows further columns, which the caller reads through {@link ChainImport#forEach}. One with the
   * name of a usual column, such as {@code process}, takes its place.
   */
  public ChainReader alsoReading(List<Column> columns) {
    furtherColumns = List.copyOf(columns);
    return this;
  }

  /** Lets a row lack a tolerance, where an allocation or a general tolerance will supply it. */
  public ChainReader allowingBareSizes() {
    bareSizes = true;
    return this;
  }

  /** Leaves out the sum of the rows, as for rows that are pasted into another study. */
  public ChainReader withoutSum() {
    sum = false;
    return this;
  }

  /** The meanings that a column of the table can have. */
  public List<Column> columns() {
    Map<Column, Column> all = new LinkedHashMap<>();
    Stream.concat(DimensionColumns.ALL.stream(), furtherColumns.stream())
        .forEach(column -> all.put(column, column));
    return List.copyOf(all.values());
  }

  /** How a table of dimensions is found and interpreted, under the settings so far. */
  public TableKind kind() {
    return new StackKind(columns(), formula.isEmpty() && chains.isEmpty());
  }

  /**
   * The first table as it would be understood, with any errors of its mapping among its notes.
   *
   * @throws InputException only if the chosen sheet does not exist
   */
  public Table preview(TableSource source) {
    return source.preview(kind()).get(0);
  }

  /**
   * Reads the tables. A file may hold several stack-ups, each with its requirement, and tables of
   * chains and of correlations; those given to this reader take the place of the file's own.
   *
   * @throws InputException with all errors of the first table that has any
   */
  public ChainImport read(TableSource source) {
    TableKind kind = kind();
    List<Table> found = source.tables(kind);
    try {
      return read(source.name(), found, kind);
    } catch (InputException e) {
      throw TableSource.amongSeveral(e.problems(), ofKind(found, kind));
    }
  }

  private ChainImport read(String name, List<Table> found, TableKind kind) {
    List<Table> dimensions =
        ofKind(found, kind).stream().flatMap(table -> StackMatrix.split(table).stream()).toList();
    List<Table> formulas =
        chains
            .map(other -> other.tables(ChainRows.KIND))
            .orElse(formula.isPresent() ? List.of() : ofKind(found, ChainRows.KIND));
    List<Table> pairs =
        correlations
            .map(other -> other.tables(CorrelationRows.KIND))
            .orElse(ofKind(found, CorrelationRows.KIND));
    Study study = Studies.create(name);
    boolean byFormula = formula.isPresent() || !formulas.isEmpty();
    var stacks =
        new StackStudy(dimensions, study, new DimensionRows.Rules(bareSizes, byFormula, families));
    var names = new Names(study);
    formulas.forEach(table -> ChainRows.read(table, study, names));
    pairs.forEach(table -> CorrelationRows.read(table, study, names));
    if (formula.isPresent()) {
      Chain chain = formulaChain(formula.get(), names);
      study.getChains().add(chain);
      stacks.require(chain, limits);
    } else if (byFormula) {
      requireUnlimited(study, formulas.get(0));
      stacks.warnOfUnusedLimits();
    } else if (sum) {
      stacks.addSums(names, limits);
    } else {
      requireOne(stacks, dimensions.get(0));
      stacks.warnOfUnusedLimits();
    }
    if (byFormula) {
      noteWhatFormulasPassOver(dimensions.get(0), stacks.factors(), study, names);
    }
    letWarmPartsGrow(study);
    return new ChainImport(
        study,
        Stream.of(dimensions, formulas, pairs).flatMap(List::stream).toList(),
        stacks.entries());
  }

  private static List<Table> ofKind(List<Table> tables, TableKind kind) {
    return tables.stream().filter(table -> table.kind() == kind).toList();
  }

  private static void requireOne(StackStudy stacks, Table table) {
    if (stacks.size() > 1) {
      throw new InputException(
              table.location(),
              "There are "
                  + stacks.size()
                  + " stack-ups here, and their rows cannot all join one chain.",
              "Take the rows of one, or import the file as new chains.")
          .coded("several-tables");
    }
  }

  private static Chain formulaChain(String text, Names names) {
    InputException.located(Location.of("the formula"), () -> names.usedBy(text));
    FormulaChain chain = DesignFactory.eINSTANCE.createFormulaChain();
    chain.setName(names.fresh("result"));
    chain.setFormula(text);
    return chain;
  }

  private void requireUnlimited(Study study, Table table) {
    List<Chain> unlimited =
        study.getChains().stream()
            .filter(chain -> chain.getMin() == null && chain.getMax() == null)
            .toList();
    unlimited.forEach(chain -> StackStudy.setLimits(chain, limits));
    if (limits.isStated() && unlimited.size() < study.getChains().size()) {
      table.note(
          Problem.warning(
              table.location(),
              "The limits given beside this table apply only to chains that have none in it.",
              "Change a chain's limits in the table."));
    }
  }

  private static void noteWhatFormulasPassOver(
      Table table, Map<Variation, Double> factors, Study study, Names names) {
    List<Variation> links =
        factors.keySet().stream().filter(variation -> factors.get(variation) != 0).toList();
    List<String> signed =
        links.stream().filter(link -> factors.get(link) != 1).map(Variation::getName).toList();
    if (!signed.isEmpty()) {
      table.note(
          Problem.warning(
              table.location(),
              "The directions of "
                  + Words.quotedList(signed)
                  + " are not applied: a formula takes each size as it is.",
              "See that the formula has the signs, and ignore the column (--column"
                  + " direction=ignore)."));
    }
    Set<Quantity> used =
        study.getChains().stream()
            .flatMap(chain -> names.usedBy(((FormulaChain) chain).getFormula()).stream())
            .collect(Collectors.toSet());
    List<String> unused =
        links.stream().filter(link -> !used.contains(link)).map(Variation::getName).toList();
    if (!unused.isEmpty()) {
      table.note(
          Problem.note(table.location(), "No formula uses " + Words.quotedList(unused) + "."));
    }
  }

  /** Nothing grows in a chain without a temperature, even a part that states its own. */
  private static void letWarmPartsGrow(Study study) {
    if (study.getDimensions().stream().anyMatch(dimension -> dimension.getTemperature() != null)) {
      study.getChains().stream()
          .filter(chain -> chain.getTemperature() == null)
          .forEach(chain -> chain.setTemperature(REFERENCE_TEMPERATURE));
    }
  }
}
