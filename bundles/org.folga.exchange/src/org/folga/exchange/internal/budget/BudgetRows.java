package org.folga.exchange.internal.budget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.TableSource;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.chain.CorrelationRows;
import org.folga.exchange.internal.table.Label;
import org.folga.metrology.InputShape;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.metrology.BudgetCorrelation;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.model.metrology.UncertaintyBudget;

/** Reads the inputs of a budget. Its numbers may be in any unit, so none is converted unasked. */
public final class BudgetRows {

  private static final Column NAME =
      Column.text("name", words("symbol, variable, nome, nombre, simbolo"))
          .orElse(
              words(
                  "input, quantity, source, component, grandeza, fonte, magnitud, fuente, grosse,"
                      + " description"))
          .required();
  private static final Column VALUE =
      Column.number("value", words("estimate, valor, estimativa, estimacion, wert, schatzwert"))
          .orElse(words("nominal, mean"))
          .hintedBy("valu", "valo", "estim");
  private static final Column STANDARD =
      Column.number(
              "u",
              words(
                  "standard uncertainty, std uncertainty, sigma, incerteza padrao, incertidumbre"
                      + " tipica, standardunsicherheit"))
          .hintedBy("uncert", "incert", "unsich");
  private static final Column HALF_WIDTH =
      Column.number(
              "halfwidth",
              words(
                  "a, ±, semi range, bound, tolerance, meia largura, semiamplitude, semiamplitud,"
                      + " halbweite"))
          .hintedBy("half", "semi");
  private static final Column EXPANDED =
      Column.number(
          "expanded",
          words(
              "expanded uncertainty, incerteza expandida, incertidumbre expandida, erweiterte"
                  + " unsicherheit"));
  private static final Column FACTOR =
      Column.number(
          "k",
          words("coverage factor, fator de abrangencia, factor de cobertura, erweiterungsfaktor"));
  private static final Column FREEDOM =
      Column.number(
              "dof",
              words(
                  "df, nu, ν, degrees of freedom, graus de liberdade, gl, grados de libertad,"
                      + " freiheitsgrade"))
          .hintedBy("freed", "liber", "freih");
  private static final Column READINGS =
      Column.number("readings", words("reading, observations, leituras, lecturas, messwerte"))
          .repeated();
  private static final Column SENSITIVITY =
      Column.number(
              "sensitivity",
              words("c, ci, sensitivity coefficient, sensibilidade, sensibilidad, empfindlichkeit"))
          .hintedBy("sensi", "divis");
  private static final Column DISTRIBUTION =
      Vocabulary.common().column(Column.Content.TEXT, "distribution");
  private static final Column UNIT = Vocabulary.common().column(Column.Content.TEXT, "unit");
  private static final Column NOTE =
      Vocabulary.common().column(Column.Content.TEXT, "note").repeated();
  private static final Pattern INFINITE =
      Pattern.compile("(?i)∞|inf(?:init[eoy])?\\.?|unendlich|-");

  /** Every column, in the order in which they are offered to the user. */
  public static final List<Column> COLUMNS =
      List.of(
          NAME,
          VALUE,
          STANDARD,
          HALF_WIDTH,
          EXPANDED,
          FACTOR,
          DISTRIBUTION,
          FREEDOM,
          READINGS,
          SENSITIVITY,
          UNIT,
          NOTE);

  private final Table table;
  private final UncertaintyBudget budget = MetrologyFactory.eINSTANCE.createUncertaintyBudget();
  private final Map<String, Integer> lines = new HashMap<>();
  private final StringBuilder sum = new StringBuilder();

  /** Prepares to read a table. */
  public BudgetRows(Table table) {
    this.table = table;
  }

  private static String[] words(String list) {
    return list.split(", ");
  }

  /** The budget. */
  public UncertaintyBudget read(Optional<String> formula) {
    if (Stream.of(STANDARD, HALF_WIDTH, EXPANDED, READINGS).noneMatch(table::has)) {
      throw new InputException(
          table.location(),
          "No column gives an uncertainty.",
          "Add a column \"u\", \"halfwidth\", \"expanded\" or \"readings\".");
    }
    table.forEach(this::add);
    if (formula.isPresent() && table.has(SENSITIVITY)) {
      table.note(
          Problem.note(
              table.location(SENSITIVITY),
              "The sensitivities come from the formula, so this column is not used."));
    }
    budget.setFormula(formula.orElseGet(() -> sum.toString().replaceFirst("^ \\+ ", "").strip()));
    return budget;
  }

  private void add(Row row) {
    BudgetInput input = MetrologyFactory.eINSTANCE.createBudgetInput();
    input.setName(row.requiredText(NAME));
    Integer earlier = lines.putIfAbsent(input.getName(), row.line());
    if (earlier != null) {
      throw row.error(
          NAME, Words.quote(input.getName()) + " is in row " + earlier + " too.", "Rename one.");
    }
    if (row.has(READINGS)) {
      input.setReadings(
          Readings.of(
                  row.numbers(READINGS, Unit.NONE).stream().mapToDouble(value -> value).toArray())
              .toString());
    }
    if (row.has(VALUE) || !row.has(READINGS)) {
      input.setValue(table.has(VALUE) ? row.number(VALUE) : 0);
    }
    readUncertainty(row, input);
    if (row.has(DISTRIBUTION)) {
      input.setDistribution(row.parse(DISTRIBUTION, InputShape::parse).word());
    }
    if (row.has(FREEDOM) && !INFINITE.matcher(row.text(FREEDOM)).matches()) {
      input.setDegreesOfFreedom(row.number(FREEDOM));
      if (input.getDegreesOfFreedom() < 1) {
        throw row.error(
            FREEDOM,
            row.text(FREEDOM) + " degrees of freedom are too few.",
            "Give 1 or more, or leave the cell empty for infinitely many.");
      }
    }
    String unit = row.has(UNIT) ? row.text(UNIT) : unit(VALUE);
    input.setUnitLabel(unit.isEmpty() ? null : unit);
    input.setNote(row.has(NOTE) ? row.text(NOTE) : null);
    double sensitivity = row.optionalNumber(SENSITIVITY).orElse(1);
    sum.append(sensitivity < 0 ? " - " : " + ")
        .append(Math.abs(sensitivity) == 1 ? "" : Numbers.plain(Math.abs(sensitivity)) + " * ")
        .append(Formula.reference(input.getName()));
    budget.getInputs().add(input);
  }

  private void readUncertainty(Row row, BudgetInput input) {
    List<Column> ways =
        Stream.of(STANDARD, HALF_WIDTH, EXPANDED, READINGS).filter(row::has).toList();
    if (ways.size() > 1) {
      throw row.error(
          ways.get(1),
          "The uncertainty is stated in more than one way.",
          "Keep one of u, half width, expanded uncertainty and readings.");
    }
    // Headings match in any letter case, but a capital U beside a k is the expanded uncertainty.
    boolean capital =
        table.has(FACTOR)
            && table
                .heading(STANDARD)
                .filter(heading -> "U".equals(Label.of(heading.text()).name()))
                .isPresent();
    input.setHalfWidth(spread(row, HALF_WIDTH));
    input.setStandardUncertainty(capital ? null : spread(row, STANDARD));
    input.setExpandedUncertainty(spread(row, capital && row.has(STANDARD) ? STANDARD : EXPANDED));
    if (input.getExpandedUncertainty() != null) {
      row.optionalNumber(FACTOR).ifPresent(input::setCoverageFactor);
    } else if (row.has(FACTOR)) {
      table.note(
          Problem.warning(
              row.location(FACTOR),
              "This k is not used, since the row has no expanded uncertainty.",
              "Put that in a column \"expanded\"."));
    }
    if (ways.isEmpty()) {
      table.note(
          Problem.note(
              row.location(),
              Words.quote(input.getName()) + " has no uncertainty, and counts as a constant."));
    }
  }

  /** A spread in the unit of the values; null if the cell is empty. */
  private Double spread(Row row, Column column) {
    if (!row.has(column)) {
      return null;
    }
    double value = row.number(column);
    if (value < 0) {
      throw row.error(column, row.text(column) + " is negative.", "Give 0 or more.");
    }
    if (unit(column).isEmpty()
        || unit(column).equals(unit(VALUE))
        || !table.has(VALUE) && !"%".equals(unit(column))) {
      return value;
    }
    if (table.unit(column) == Unit.NONE || table.unit(VALUE) == Unit.NONE) {
      throw row.error(
          column,
          "This column is in " + Words.quote(unit(column)) + ", and the values are not.",
          "Give both in one unit, and state it in both headings.");
    }
    return table.unit(column).convert(value, table.unit(VALUE));
  }

  private String unit(Column column) {
    return table.heading(column).map(Heading::unit).filter(Label::isUnit).orElse("");
  }

  /** See {@link org.folga.exchange.BudgetReader#correlate}. */
  public static List<Problem> correlate(UncertaintyBudget budget, TableSource source) {
    List<Column> columns = CorrelationRows.COLUMNS;
    Table pairs = source.table(columns);
    budget
        .getCorrelations()
        .addAll(
            pairs.map(
                row -> {
                  BudgetCorrelation pair = MetrologyFactory.eINSTANCE.createBudgetCorrelation();
                  pair.setFirst(row.parse(columns.get(0), name -> input(budget, name)));
                  pair.setSecond(row.parse(columns.get(1), name -> input(budget, name)));
                  pair.setCoefficient(row.number(columns.get(2)));
                  pair.setName(pair.getFirst().getName() + " and " + pair.getSecond().getName());
                  return pair;
                }));
    return pairs.notes();
  }

  private static BudgetInput input(UncertaintyBudget budget, String name) {
    return budget.getInputs().stream()
        .filter(input -> name.equals(input.getName()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "No input is called " + Words.quote(name) + ".",
                    "Choose among "
                        + Words.quotedList(budget.getInputs().stream().map(Elements::name).toList())
                        + "."));
  }
}
