package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.NOTE;
import static org.folga.exchange.internal.chain.DimensionColumns.TEMPERATURE;
import static org.folga.exchange.internal.chain.DimensionColumns.UNIT;

import java.util.List;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.Vocabulary;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.FormulaChain;

/** Adds the chains of a table of formulas to a study. A formula may use a chain of any row. */
public final class ChainRows {

  private static final Vocabulary WORDS = Vocabulary.common();
  private static final Column TITLE =
      WORDS
          .column(Column.Content.TEXT, "name")
          .orElse(WORDS.words("chain-name.vague").toArray(String[]::new));
  private static final Column FORMULA = WORDS.column(Column.Content.TEXT, "formula").required();
  private static final Column METHOD = WORDS.column(Column.Content.TEXT, "method");
  private static final Column PPM = WORDS.column(Column.Content.NUMBER, "ppm");
  private static final Column LEAST =
      MIN.orElse(WORDS.words("least").toArray(String[]::new))
          .hintedBy("tol", "min", "low", "limit", "nomin");
  private static final Column GREATEST =
      MAX.orElse(WORDS.words("greatest").toArray(String[]::new))
          .hintedBy("tol", "max", "upp", "limit");
  private static final double MILLION = 1e6;

  /** The columns of a table of chains. */
  public static final List<Column> COLUMNS =
      List.of(TITLE, FORMULA, LEAST, GREATEST, UNIT, TEMPERATURE, METHOD, PPM, NOTE);

  /** A table of chains. */
  public static final TableKind KIND = TableKind.of(COLUMNS);

  private ChainRows() {}

  static boolean isFormula(String heading) {
    return WORDS.has("formula", heading);
  }

  /** Reads all rows, and throws their errors together. */
  public static void read(Table table, Study study, Names names) {
    if (table.rows().size() > DimensionRows.MOST) {
      throw new InputException(
          table.location(),
          "The table has more than " + DimensionRows.MOST + " chains.",
          "Split it.");
    }
    List<FormulaChain> chains = table.map(row -> chain(table, row, names));
    table.forEach(row -> row.parse(FORMULA, names::usedBy));
    study.getChains().addAll(chains);
  }

  private static FormulaChain chain(Table table, Row row, Names names) {
    FormulaChain chain = DesignFactory.eINSTANCE.createFormulaChain();
    chain.setName(row.has(TITLE) ? row.text(TITLE) : names.fresh("chain of row " + row.line()));
    if (!names.add(chain)) {
      throw row.error(
          TITLE,
          "A dimension or another chain is called " + Words.quote(chain.getName()) + " too.",
          "Give each its own name.");
    }
    chain.setFormula(row.requiredText(FORMULA));
    Unit unit = row.has(UNIT) ? SizeReader.unit(row, UNIT) : row.unit(MIN).or(row.unit(MAX));
    chain.setUnit(Elements.unitKind(unit));
    row.optionalNumber(MIN, unit).ifPresent(chain::setMin);
    row.optionalNumber(MAX, unit).ifPresent(chain::setMax);
    InputException.located(row.location(MIN), () -> Limits.of(chain.getMin(), chain.getMax()));
    Details.temperature(table, row).ifPresent(chain::setTemperature);
    chain.setMethod(row.has(METHOD) ? CellWords.method(row.text(METHOD)) : null);
    row.optionalNumber(PPM).ifPresent(chain::setAllowedPpm);
    if (chain.getAllowedPpm() < 0 || chain.getAllowedPpm() > MILLION) {
      throw row.error(
          PPM,
          row.text(PPM) + " is not a share in parts per million.",
          "Give a number from 0 to 1000000.");
    }
    chain.setNote(row.has(NOTE) ? row.text(NOTE) : null);
    return chain;
  }
}
