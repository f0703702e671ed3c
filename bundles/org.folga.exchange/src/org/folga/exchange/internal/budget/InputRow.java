package org.folga.exchange.internal.budget;

import static org.folga.exchange.internal.budget.BudgetColumns.CONFIDENCE;
import static org.folga.exchange.internal.budget.BudgetColumns.CONTRIBUTION;
import static org.folga.exchange.internal.budget.BudgetColumns.DISTRIBUTION;
import static org.folga.exchange.internal.budget.BudgetColumns.DIVISOR;
import static org.folga.exchange.internal.budget.BudgetColumns.EXPANDED;
import static org.folga.exchange.internal.budget.BudgetColumns.FACTOR;
import static org.folga.exchange.internal.budget.BudgetColumns.FREEDOM;
import static org.folga.exchange.internal.budget.BudgetColumns.HALF_WIDTH;
import static org.folga.exchange.internal.budget.BudgetColumns.MAX;
import static org.folga.exchange.internal.budget.BudgetColumns.MIN;
import static org.folga.exchange.internal.budget.BudgetColumns.NAME;
import static org.folga.exchange.internal.budget.BudgetColumns.NOTE;
import static org.folga.exchange.internal.budget.BudgetColumns.QUOTED;
import static org.folga.exchange.internal.budget.BudgetColumns.READINGS;
import static org.folga.exchange.internal.budget.BudgetColumns.SIZE;
import static org.folga.exchange.internal.budget.BudgetColumns.SPREADS;
import static org.folga.exchange.internal.budget.BudgetColumns.STANDARD;
import static org.folga.exchange.internal.budget.BudgetColumns.VALUE;
import static org.folga.exchange.internal.budget.BudgetColumns.WORDS;
import static org.folga.exchange.internal.budget.BudgetColumns.error;
import static org.folga.exchange.internal.budget.BudgetColumns.states;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.metrology.InputShape;
import org.folga.metrology.Readings;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.MetrologyFactory;

/** Reads one row into an input, whichever way it states the uncertainty. */
final class InputRow {
  /** A sheet's 1.73 is √3. */
  private static final double ROUNDED_DIVISOR = 0.005;

  /**
   * One way in which a row states its uncertainty.
   *
   * @param divisor what turns the figure into a standard uncertainty
   */
  private record Spread(Column column, double figure, double divisor) {
    double standardUncertainty() {
      return figure / divisor;
    }
  }

  private final Table table;
  private final Row row;
  private final Amounts amounts;
  private final BudgetInput input = MetrologyFactory.eINSTANCE.createBudgetInput();
  private final Coverage coverage;
  private InputShape shape;
  private Double estimate;
  private double standardUncertainty;

  /** Reads a row. */
  InputRow(Table table, Row row) {
    this.table = table;
    this.row = row;
    amounts = new Amounts(table, row);
    input.setName(row.requiredText(NAME));
    input.setNote(row.has(NOTE) ? row.text(NOTE) : null);
    shape = states(row, DISTRIBUTION) ? row.parse(DISTRIBUTION, InputRow::shape) : null;
    coverage = Coverage.of(row);
    readDegreesOfFreedom();
    boolean derived = Stream.of(READINGS, SIZE, MIN, MAX).anyMatch(column -> states(row, column));
    if (table.has(VALUE) && (states(row, VALUE) || !derived)) {
      estimate = row.text(VALUE).matches("[-–—]+") ? 0 : amounts.value(VALUE);
    }
    input.setValue(estimate == null && !derived ? Double.valueOf(0) : estimate);
    readUncertainty();
    input.setDistribution(shape == null ? null : shape.word());
    input.setUnitLabel(amounts.unit().isEmpty() ? null : amounts.unit());
  }

  Row row() {
    return row;
  }

  BudgetInput input() {
    return input;
  }

  double estimate() {
    return estimate == null ? 0 : estimate;
  }

  double standardUncertainty() {
    return standardUncertainty;
  }

  String unit() {
    return amounts.unit();
  }

  private static InputShape shape(String text) {
    String name = Coverage.without(text);
    return InputShape.parse(name.isEmpty() ? "normal" : WORDS.topicOf("shape.", name).orElse(name));
  }

  private void readDegreesOfFreedom() {
    if (states(row, FREEDOM) && !WORDS.has("infinite", row.text(FREEDOM))) {
      input.setDegreesOfFreedom(row.number(FREEDOM));
      if (input.getDegreesOfFreedom() < 1) {
        throw row.error(
            FREEDOM,
            row.text(FREEDOM) + " degrees of freedom are too few.",
            "Give 1 or more, or leave the cell empty for infinitely many.");
      }
    }
  }

  private void readUncertainty() {
    List<Spread> ways =
        SPREADS.stream()
            .filter(column -> states(row, column) || column.equals(MIN) && states(row, MAX))
            .map(this::spread)
            .toList();
    if (ways.isEmpty()) {
      noteConstant();
      return;
    }
    Spread first = ways.get(0);
    standardUncertainty = first.standardUncertainty();
    for (Spread other : ways.subList(1, ways.size())) {
      if (!Amounts.agree(other.standardUncertainty(), standardUncertainty)) {
        throw error(
            row,
            other.column,
            "uncertainty-twice",
            "The uncertainty is stated in more than one way: this gives u = %s, and the column %s gives %s."
                .formatted(
                    Numbers.significant(other.standardUncertainty(), 3),
                    Words.quote(table.heading(first.column).orElseThrow().text()),
                    Numbers.significant(standardUncertainty, 3)),
            "Keep the one that is right.");
      }
    }
    store(first);
    if (first.column.equals(STANDARD)) {
      checkNothingDividesU();
    }
  }

  /** A constant has a value, and nothing that describes an uncertainty. */
  private void noteConstant() {
    String cause = Words.quote(input.getName()) + " has no uncertainty, and counts as a constant.";
    boolean meant =
        estimate() != 0
            && Stream.of(DISTRIBUTION, DIVISOR, FREEDOM, CONTRIBUTION)
                .noneMatch(column -> states(row, column));
    table.note(
        (meant
                ? Problem.note(row.location(), cause)
                : Problem.warning(
                    row.location(),
                    cause,
                    "Give its uncertainty, or 0 if that is too small to count."))
            .coded("constant-input"));
  }

  private void store(Spread spread) {
    boolean bounds = List.of(SIZE, MIN, HALF_WIDTH).contains(spread.column);
    InputShape ofBounds = shape == null ? InputShape.UNIFORM : shape;
    if (spread.column.equals(READINGS)) {
      return;
    }
    if (spread.divisor == ofBounds.divisor() && (bounds || Coverage.isBounded(shape))) {
      input.setHalfWidth(spread.figure);
    } else if (spread.divisor == 1 && !spread.column.equals(EXPANDED)) {
      input.setStandardUncertainty(spread.figure);
    } else {
      input.setExpandedUncertainty(spread.figure);
      input.setCoverageFactor(spread.divisor);
    }
  }

  private Spread spread(Column column) {
    if (column.equals(READINGS)) {
      Readings readings = amounts.readings();
      input.setReadings(readings.toString());
      estimate = estimate == null ? readings.mean() : estimate;
      return new Spread(
          column, readings.size() > 1 ? readings.sigma() : 0, Math.sqrt(readings.size()));
    }
    double figure =
        column.equals(SIZE) || column.equals(MIN)
            ? halfWidth(column)
            : amounts.spread(column, estimate);
    return new Spread(column, figure, column.equals(STANDARD) ? 1 : divisor(column));
  }

  /** The estimate lies midway between bounds, unless the row gives one (GUM 4.3.7 and 4.3.8). */
  private double halfWidth(Column column) {
    Limits bounds = amounts.bounds(column);
    Size size = Size.between(bounds);
    if (estimate == null) {
      estimate = size.nominal();
      input.setValue(estimate);
    } else if (!bounds.contains(estimate)) {
      throw error(
          row,
          column,
          "value-outside-bounds",
          "The value " + Numbers.plain(estimate) + " lies outside its bounds.",
          "Give the bounds themselves, and not their distances from the value.");
    }
    return size.halfWidth();
  }

  private double divisor(Column column) {
    Coverage ofColumn = Coverage.in(table.heading(column).map(Heading::text).orElse(""));
    boolean quoted = column.equals(EXPANDED) || column.equals(QUOTED);
    // Some sheets fill in k for every row, bounds included.
    boolean ofBounds =
        Coverage.isBounded(shape) && !column.equals(EXPANDED) || shape == null && !quoted;
    Coverage stated = coverage.or(ofColumn);
    if (ofBounds && stated.factor() != null && !states(row, DIVISOR)) {
      InputShape bounded = shape == null ? InputShape.UNIFORM : shape;
      warnOfUnusedFactor(stated.factor(), bounded.divisor());
      return bounded.divisor();
    }
    InputShape covered =
        shape == null && Double.valueOf(100).equals(stated.percent()) ? InputShape.UNIFORM : shape;
    Optional<Double> byCoverage =
        InputException.located(
            row.location(CONFIDENCE), () -> stated.divisor(covered, input.getDegreesOfFreedom()));
    if (states(row, DIVISOR)) {
      return statedDivisor(ofBounds ? Optional.empty() : byCoverage, quoted);
    }
    return byCoverage.orElseGet(() -> usualDivisor(column));
  }

  private double statedDivisor(Optional<Double> byCoverage, boolean quoted) {
    double divisor = row.parse(DIVISOR, Coverage::divisor);
    InputShape bounded = shape == null && !quoted ? InputShape.UNIFORM : shape;
    if (Coverage.isBounded(bounded) && isNear(divisor, bounded.divisor())) {
      return bounded.divisor();
    }
    // A figure may also be a standard uncertainty already, or the full width of its bounds.
    boolean odd =
        Coverage.isBounded(shape)
            ? divisor != 1 && !isNear(divisor, 2 * shape.divisor())
            : byCoverage.filter(expected -> Math.abs(divisor / expected - 1) > 0.05).isPresent();
    if (odd) {
      table.note(
          Problem.warning(
                  row.location(DIVISOR),
                  "The divisor %s was used, though the rest of the row calls for %s."
                      .formatted(
                          row.text(DIVISOR),
                          Numbers.significant(
                              Coverage.isBounded(shape)
                                  ? shape.divisor()
                                  : byCoverage.orElseThrow(),
                              4)),
                  "Correct the one that is wrong.")
              .coded("doubtful-divisor"));
    }
    return divisor;
  }

  private double usualDivisor(Column column) {
    if (column.equals(EXPANDED)) {
      double usual = input.getCoverageFactor();
      table.note(
          Problem.note(
                  table.location(column),
                  "An expanded uncertainty without a k was divided by "
                      + Numbers.plain(usual)
                      + ".")
              .coded("usual-coverage"));
      return usual;
    }
    if (column.equals(QUOTED) && !Coverage.isBounded(shape)) {
      throw error(
          row,
          column,
          "missing-divisor",
          "The row does not say by what this uncertainty is divided.",
          "Give its divisor, k or level of confidence. That of a standard uncertainty is 1.");
    }
    return (shape == null ? InputShape.UNIFORM : shape).divisor();
  }

  private void checkNothingDividesU() {
    if (states(row, DIVISOR) && row.parse(DIVISOR, Coverage::divisor) != 1 || isWideLevel()) {
      Column other = states(row, DIVISOR) ? DIVISOR : CONFIDENCE;
      throw error(
          row,
          other,
          "doubtful-divisor",
          "The row has a %s, though its standard uncertainty needs none."
              .formatted(other.equals(DIVISOR) ? "divisor" : "level of confidence"),
          "Head the column to which it belongs \"uncertainty\". If u has been divided already and"
              + " there is no such column, empty this cell.");
    }
    if (coverage.factor() != null) {
      warnOfUnusedFactor(coverage.factor(), 1);
    }
  }

  /** One standard uncertainty covers 58 % to 68 %, by the shape. */
  private boolean isWideLevel() {
    return coverage.factor() == null && coverage.percent() != null && coverage.percent() > 70;
  }

  private void warnOfUnusedFactor(double factor, double used) {
    if (!isNear(factor, used)) {
      table.note(
          Problem.warning(
                  row.location(FACTOR),
                  "This k is not used, since the row has no expanded uncertainty.",
                  "If the row's figure is one, put it in a column \"expanded\".")
              .coded("unused-factor"));
    }
  }

  private static boolean isNear(double figure, double exact) {
    return Math.abs(figure / exact - 1) <= ROUNDED_DIVISOR;
  }
}
