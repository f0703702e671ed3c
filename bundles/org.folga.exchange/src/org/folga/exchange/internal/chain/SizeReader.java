package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.CLASS;
import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.MINUS;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;
import static org.folga.exchange.internal.chain.DimensionColumns.WIDTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Label;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.standards.Tolerances;

/**
 * Reads the size of one row. Spreadsheets often state a tolerance twice, as deviations and as the
 * limits derived from them; then all statements must agree.
 */
public final class SizeReader {

  /** The share of the width by which a derived figure may differ, since it is often rounded. */
  static final double ROUNDING = 0.02;

  private static final Pattern PER_CENT = Pattern.compile("[-+−]?+ ?+[\\d.,]++ ?+%");

  private final Table table;
  private final Row row;
  private final NominalCell cell;
  private final Optional<Column> sizeColumn;
  private final Optional<TypedSize> typed;
  private final Unit unit;

  /** A tolerance as one column states it. A symmetric one may restate just the width. */
  private record Statement(Column column, TypedSize size, boolean widthOnly) {}

  public SizeReader(Table table, Row row) {
    this.table = table;
    this.row = row;
    cell = new NominalCell(table, row);
    sizeColumn = cell.column();
    typed = cell.size();
    unit = RowUnit.of(table, row, cell);
  }

  /** The unit of the row, or {@link Unit#NONE}. */
  public Unit unit() {
    return unit;
  }

  /** The nominal size, if a cell states it. */
  Optional<Double> nominal() {
    return typed.map(TypedSize::nominal);
  }

  NominalCell cell() {
    return cell;
  }

  /** The size, if the row gives it a tolerance. */
  Optional<Size> size() {
    return statements().stream().findFirst().map(this::size);
  }

  /** Gives a dimension its size, and tells whether that has a tolerance. */
  public boolean assignTo(Dimension dimension) {
    List<Statement> statements = statements();
    dimension.setUnit(Elements.unitKind(unit));
    if (statements.isEmpty()) {
      Tolerances.assign(
          dimension,
          new TypedSize.Bare(
              row.has(MEASURED) && typed.isEmpty() ? mean() : requiredNominal(), unit));
      return false;
    }
    Statement first = statements.get(0);
    Size size = size(first);
    Tolerances.assign(dimension, first.size);
    for (Statement other : statements.subList(1, statements.size())) {
      Size restated = size(other);
      double offset =
          other.widthOnly || first.widthOnly ? 0 : Math.abs(restated.middle() - size.middle());
      if (Math.max(offset, Math.abs(restated.width() - size.width()))
          > ROUNDING * size.width() + Math.ulp(size.nominal())) {
        throw contradiction(other.column, restated.toString(), first.column, size.toString());
      }
    }
    return true;
  }

  private Size size(Statement statement) {
    return row.at(statement.column, () -> Tolerances.size(statement.size, unit).orElseThrow());
  }

  /** The unit that a cell names. */
  public static Unit unit(Row row, Column column) {
    return row.parse(
        column,
        text ->
            Label.unit(text)
                .orElseThrow(
                    () ->
                        new InputException(
                            Words.quote(text)
                                + " is not a unit of length or angle that Folga knows.",
                            "Use mm, µm, cm, m, in, ° or rad.")));
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    typed
        .filter(size -> !(size instanceof TypedSize.Bare))
        .ifPresent(
            size -> statements.add(new Statement(sizeColumn.orElseThrow(), inUnit(size), false)));
    if (row.has(SIZE) && row.has(NOMINAL)) {
      checkNominal();
    }
    if (row.has(CLASS)) {
      statements.add(notation(CLASS));
    }
    if (Stream.of(UPPER, PLUS, LOWER, MINUS).anyMatch(row::has)) {
      statements.add(oneCellForBothSides().map(this::notation).orElseGet(this::deviations));
    }
    if (row.has(TOLERANCE)) {
      statements.add(
          RowUnit.isOneNumber(row, TOLERANCE) ? symmetric(TOLERANCE, 1) : notation(TOLERANCE));
    }
    if (row.has(WIDTH)) {
      statements.add(symmetric(WIDTH, 0.5));
    }
    if (row.has(MIN) || row.has(MAX)) {
      statements.add(limits());
    }
    if (cell.isBasic() && statements.isEmpty()) {
      statements.add(
          new Statement(
              sizeColumn.orElseThrow(),
              new TypedSize.Toleranced(Size.symmetric(requiredNominal(), 0), unit),
              false));
    }
    statements.sort(Comparator.comparing(Statement::widthOnly));
    return statements;
  }

  private void checkNominal() {
    double nominal = row.number(NOMINAL, unit);
    if (nominal != requiredNominal()) {
      throw contradiction(NOMINAL, Numbers.plain(nominal), SIZE, Numbers.plain(requiredNominal()));
    }
  }

  private TypedSize inUnit(TypedSize size) {
    return size instanceof TypedSize.Toleranced given
        ? new TypedSize.Toleranced(given.size(), unit)
        : ((TypedSize.Classed) size).at(size.nominal(), unit);
  }

  private Statement symmetric(Column column, double halfWidthPerValue) {
    double value = row.number(column, unit);
    if (value < 0 || value > 0 && row.text(column).startsWith("+")) {
      throw row.error(
          column,
          Words.quote(row.text(column))
              + " has a sign, but this column is for a tolerance to both sides.",
          "Write it without the sign, or give both deviations like 0/-0.1.");
    }
    return new Statement(
        column,
        toleranced(column, () -> Size.symmetric(requiredNominal(), value * halfWidthPerValue)),
        true);
  }

  /** What follows the nominal on a drawing: {@code ±0.1}, {@code +0.1/-0.05} or {@code H7}. */
  private Statement notation(Column column) {
    Unit own = table.unit(column).or(unit);
    TypedSize size =
        row.parse(
            column,
            text -> {
              try {
                boolean unsigned = text.matches("[\\d./ ]++[^-+\\d]*+") && !text.startsWith("0/");
                String tolerance = (unsigned ? "±" : "") + text;
                return text.endsWith("%")
                    ? TypedSize.parse(Numbers.plain(requiredNominal()) + " " + tolerance)
                    : TypedSize.parse(own.label("0") + " " + tolerance);
              } catch (InputException e) {
                throw new InputException(
                    Words.quote(row.text(column)) + " is not a tolerance.",
                    "Write it like 0.1, ±0.1, +0.1/-0.05 or H7.");
              }
            });
    if (size instanceof TypedSize.Classed classed) {
      return new Statement(column, classed.at(requiredNominal(), unit), false);
    }
    if (!(size instanceof TypedSize.Toleranced given)
        || given.nominal() != 0 && !row.text(column).endsWith("%")) {
      throw row.error(
          column,
          Words.quote(row.text(column)) + " is not a tolerance.",
          "Write it like 0.1, ±0.1, +0.1/-0.05 or H7.");
    }
    Size deviations = given.size();
    return new Statement(
        column,
        toleranced(
            column,
            () ->
                new Size(
                    requiredNominal(),
                    new Amount(deviations.upper(), given.unit()).in(unit),
                    new Amount(deviations.lower(), given.unit()).in(unit))),
        deviations.upper() == -deviations.lower());
  }

  /** The column of one side that holds the whole tolerance, such as ±0.1, beside an empty one. */
  private Optional<Column> oneCellForBothSides() {
    List<Column> filled = Stream.of(UPPER, PLUS, LOWER, MINUS).filter(row::has).toList();
    return filled.size() == 1
            && !RowUnit.isOneNumber(row, filled.get(0))
            && !isPerCent(filled.get(0))
        ? Optional.of(filled.get(0))
        : Optional.empty();
  }

  private Statement deviations() {
    Column above = table.has(UPPER) ? UPPER : PLUS;
    Column below = table.has(LOWER) ? LOWER : MINUS;
    double upper = side(above);
    double lower = below == MINUS ? 0 - Math.abs(side(below)) : side(below);
    double nominal = requiredNominal();
    if (below == MINUS && lower != 0 && row.text(MINUS).startsWith("+")) {
      throw row.error(
          MINUS,
          Words.quote(row.text(MINUS))
              + " has a plus sign, but this column lies below the nominal.",
          "For signed deviations, head the columns \"upper\" and \"lower\".");
    }
    if (lower > 0 && lower > nominal / 2 && lower <= nominal && nominal <= upper) {
      throw row.error(
          below,
          "The values look like the limits of the size, not like its deviations.",
          "Head the columns \"min\" and \"max\", or give deviations such as -0.1.");
    }
    if (lower > 0 && lower >= upper) {
      throw row.error(
          below,
          "The lower deviation "
              + Numbers.signed(lower)
              + " is not below the upper one, "
              + Numbers.signed(upper)
              + ".",
          "Give it its minus sign, or head the columns \"plus\" and \"minus\".");
    }
    return new Statement(below, toleranced(below, () -> new Size(nominal, upper, lower)), false);
  }

  private double side(Column column) {
    if (!row.has(column)) {
      throw row.error(
          column,
          "The cell is empty, so one side of the tolerance is unknown.",
          "Fill it in; write 0 for a deviation of zero.");
    }
    return isPerCent(column)
        ? row.parse(column, text -> Numbers.parse(text.replace("%", "").strip()))
            * Math.abs(requiredNominal())
            / 100
        : row.number(column, unit);
  }

  private boolean isPerCent(Column column) {
    return PER_CENT.matcher(row.text(column)).matches();
  }

  /** Whether a heading is MMC or LMC, either of which may be the greater size. */
  static boolean isMaterialLimit(Heading heading) {
    return Label.key(Label.of(heading.text()).name()).matches("[ml]m[cs](?:size)?+");
  }

  private Statement limits() {
    double first = row.number(MIN, unit);
    double second = row.number(MAX, unit);
    // The least of a size that subtracts is often written as -29.65, beside a greatest of -29.75.
    boolean anyOrder =
        first < 0 && second < 0
            || table.heading(MIN).filter(SizeReader::isMaterialLimit).isPresent();
    double min = anyOrder ? Math.min(first, second) : first;
    double max = anyOrder ? Math.max(first, second) : second;
    Limits limits = row.at(MIN, () -> new Limits(min, max));
    double nominal = nominal().orElse(0.0);
    if (Math.max(Math.abs(min), Math.abs(max)) < Math.abs(nominal) / 2) {
      throw row.error(
          MIN,
          "The values look like deviations, not like the limits of a size of "
              + Numbers.plain(nominal)
              + ".",
          "Head the columns \"lower\" and \"upper\", or give the least and greatest size.");
    }
    return new Statement(
        MIN,
        toleranced(
            MIN,
            () ->
                typed.isEmpty()
                    ? Size.between(limits)
                    : new Size(nominal, Numbers.sum(max, -nominal), Numbers.sum(min, -nominal))),
        false);
  }

  private TypedSize toleranced(Column column, Supplier<Size> size) {
    try {
      return new TypedSize.Toleranced(size.get(), unit);
    } catch (InputException e) {
      throw e.problems().get(0).location().text().isEmpty() ? e.at(row.location(column)) : e;
    }
  }

  /** In a table of tolerances alone, every row varies about zero. */
  private double requiredNominal() {
    if (typed.isEmpty() && !table.has(MIN) && !table.has(SIZE) && !table.has(NOMINAL)) {
      return 0;
    }
    return nominal()
        .orElseGet(
            () ->
                row.number(
                    Stream.of(NOMINAL, SIZE, MIN).filter(table::has).findFirst().orElse(NOMINAL)));
  }

  private double mean() {
    return Numbers.parse(
        Numbers.plain(
            row.numbers(MEASURED, unit).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0)));
  }

  private InputException contradiction(
      Column column, String value, Column other, String otherValue) {
    return row.error(
        column,
        "This makes the size %s, but %s makes it %s."
            .formatted(value, table.heading(other).orElseThrow().describe(), otherValue),
        "Correct one of them, or ignore a column (--column \"HEADING=ignore\").");
  }
}
