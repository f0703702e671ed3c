package org.folga.exchange;

import static org.folga.exchange.internal.selection.OptionColumns.FORMULA;
import static org.folga.exchange.internal.selection.OptionColumns.LOSS;
import static org.folga.exchange.internal.selection.OptionColumns.MAX;
import static org.folga.exchange.internal.selection.OptionColumns.MIN;
import static org.folga.exchange.internal.selection.OptionColumns.NAME;
import static org.folga.exchange.internal.selection.OptionColumns.TOTAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.internal.chain.Names;
import org.folga.exchange.internal.selection.OptionKind;
import org.folga.exchange.internal.selection.OptionRows;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.FormulaChain;
import org.folga.model.design.Link;
import org.folga.model.design.LinkChain;
import org.folga.model.design.Quantity;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.Selection;
import org.folga.model.manufacturing.SelectionGoal;

/**
 * Reads a table with one row for each dimension and machine into a new study, with a selection.
 * Each setting changes this reader and returns it.
 */
public final class SelectionReader {
  private OptionalDouble total = OptionalDouble.empty();
  private Optional<SelectionGoal> goal = Optional.empty();
  private Optional<TableSource> chains = Optional.empty();

  /**
   * What was read.
   *
   * @param study the new study, which holds one selection
   * @param notes what was skipped or assumed
   */
  public record Result(Study study, List<Problem> notes) {}

  /** How the table is found and interpreted. */
  public static TableKind kind() {
    return new OptionKind();
  }

  /** The meanings that a column of the table can have. */
  public static List<Column> columns() {
    return kind().columns();
  }

  /**
   * Lets the sum of all dimensions, or that of each stack-up, vary by so much either way. Without
   * it, the sum has no limits.
   */
  public SelectionReader total(double halfWidth) {
    total = OptionalDouble.of(halfWidth);
    return this;
  }

  /** Sets what is minimised. Without it, that is the cost, unless the table has only times. */
  public SelectionReader goal(SelectionGoal newGoal) {
    goal = Optional.of(newGoal);
    return this;
  }

  /**
   * Takes the chains from a table, with name, formula, and a total or limits; the sum then needs a
   * total to be one.
   */
  public SelectionReader chains(TableSource table) {
    chains = Optional.of(table);
    return this;
  }

  /**
   * Reads the tables.
   *
   * @throws InputException with all errors of the first table that has any
   */
  public Result read(TableSource source) {
    Table table = source.tables(kind()).get(0);
    Study study = Studies.create(source.name());
    var rows = new OptionRows(table, study, goal);
    rows.read();
    List<Problem> notes = new ArrayList<>(table.notes());
    var names = new Names(study);
    if (total.isPresent() || chains.isEmpty()) {
      rows.stacks()
          .forEach((name, members) -> study.getChains().add(sum(name, members, rows, names)));
    }
    if (chains.isPresent()) {
      Table formulas = chains.get().table(List.of(NAME, FORMULA, TOTAL, MIN, MAX, LOSS));
      Prices.check(formulas, LOSS);
      study
          .getChains()
          .addAll(formulas.map(row -> chain(row, names, Elements.unit(study.getUnit()))));
      notes.addAll(formulas.notes());
    }
    Selection selection = ManufacturingFactory.eINSTANCE.createSelection();
    selection.setName("machines");
    selection.setGoal(rows.goal());
    study.getSelections().add(selection);
    return new Result(study, List.copyOf(notes));
  }

  private Chain sum(String name, List<Dimension> members, OptionRows rows, Names names) {
    LinkChain chain = DesignFactory.eINSTANCE.createLinkChain();
    chain.setName(names.fresh(name));
    double middle = 0;
    for (Dimension dimension : members) {
      Link link = DesignFactory.eINSTANCE.createLink();
      link.setQuantity(dimension);
      link.setSensitivity(rows.factor(dimension));
      chain.getLinks().add(link);
      middle = Numbers.sum(middle, link.getSensitivity() * dimension.getNominal());
    }
    if (total.isPresent()) {
      centre(chain, middle, total.getAsDouble());
    }
    names.add(chain);
    return chain;
  }

  private static Chain chain(Row row, Names names, Unit unit) {
    FormulaChain chain = DesignFactory.eINSTANCE.createFormulaChain();
    chain.setName(row.has(NAME) ? row.text(NAME) : names.fresh("chain of row " + row.line()));
    chain.setFormula(row.requiredText(FORMULA));
    List<Quantity> used = row.parse(FORMULA, names::usedBy);
    if (!used.stream().allMatch(Dimension.class::isInstance)) {
      throw row.error(FORMULA, "It uses another chain.", "Write it with dimensions only.");
    }
    if (!names.add(chain)) {
      throw row.error(
          NAME,
          "A dimension or another chain is called " + Words.quote(chain.getName()) + " too.",
          "Give each its own name.");
    }
    if (row.has(TOTAL) == (row.has(MIN) || row.has(MAX))) {
      throw row.error(
          TOTAL,
          "A chain needs either a total or limits.",
          "Give the total as ±, or else min and max.");
    }
    row.optionalNumber(MIN, unit).ifPresent(chain::setMin);
    row.optionalNumber(MAX, unit).ifPresent(chain::setMax);
    row.optionalNumber(LOSS).ifPresent(chain::setLossAtLimit);
    if (row.has(TOTAL)) {
      double middle =
          Formula.parse(chain.getFormula())
              .evaluate(
                  used.stream().mapToDouble(each -> ((Dimension) each).getNominal()).toArray());
      double halfWidth = row.number(TOTAL, unit);
      InputException.located(row.location(TOTAL), () -> centre(chain, middle, halfWidth));
    }
    return chain;
  }

  private static Chain centre(Chain chain, double middle, double halfWidth) {
    if (!(halfWidth > 0)) {
      throw new InputException(
          "The total is " + Numbers.plain(halfWidth) + ".",
          "Give how far the chain may vary either way, above 0.");
    }
    if (!Double.isFinite(middle)) {
      throw new InputException(
          "The formula has no value at the nominals.", "Give each dimension its nominal.");
    }
    chain.setMin(Numbers.sum(middle, -halfWidth));
    chain.setMax(Numbers.sum(middle, halfWidth));
    return chain;
  }
}
