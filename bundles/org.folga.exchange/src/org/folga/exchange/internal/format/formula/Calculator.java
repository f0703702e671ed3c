package org.folga.exchange.internal.format.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.folga.exchange.internal.format.formula.Expression.Call;
import org.folga.exchange.internal.format.formula.Expression.Constant;
import org.folga.exchange.internal.format.formula.Expression.Corner;
import org.folga.exchange.internal.format.formula.Expression.Name;
import org.folga.exchange.internal.format.formula.Expression.Operation;
import org.folga.exchange.internal.format.formula.Expression.Reference;
import org.folga.exchange.internal.format.formula.Value.Area;

/** Calculates the formulas of one workbook, within one bound on depth and one on work. */
public final class Calculator {

  /** Of operations within each other, through all the cells that wait for each other. */
  private static final int DEEPEST = 400;

  /** Operations, cells looked at and characters handled, over the whole workbook. */
  private static final long MOST_STEPS = 50_000_000;

  private final Book book;
  private final Map<String, Optional<Expression>> definitions = new HashMap<>();
  private int depth;
  private long steps;

  /** What an operation does with a range where it expects one value. */
  private enum Ranges {
    /** It is not calculated. */
    REFUSED,
    /** It works on each cell, as within {@code SUMPRODUCT}, where {@code IF} still does not. */
    EACH_CELL,
    /** It works on each cell, and so does {@code IF}. */
    ARRAY_FORMULA
  }

  /**
   * Prepares to calculate in a workbook, which may call back for the cells that it is asked for.
   */
  public Calculator(Book book) {
    this.book = book;
  }

  /**
   * The number, text, truth value or error that a formula gives.
   *
   * @param array whether it was entered as an array formula
   * @throws NotCalculable if that is not certain, or past a bound
   */
  public Value calculate(Expression formula, Place place, boolean array) {
    Value value =
        nested(
            () ->
                Values.single(
                    evaluate(formula, place, array ? Ranges.ARRAY_FORMULA : Ranges.REFUSED)));
    return value instanceof Value.Blank ? Values.of(0) : value;
  }

  private Value nested(Supplier<Value> operation) {
    NotCalculable.unless(++steps <= MOST_STEPS && depth < DEEPEST);
    depth++;
    try {
      return counted(operation.get());
    } catch (CellError error) {
      return error.value();
    } finally {
      depth--;
    }
  }

  private Value counted(Value value) {
    steps += value instanceof Value.Text typed ? 1 + typed.text().length() : 1;
    NotCalculable.unless(steps <= MOST_STEPS);
    return value;
  }

  private Value evaluate(Expression expression, Place place, Ranges ranges) {
    if (expression instanceof Constant constant) {
      return constant.value() instanceof Area array
          ? new Area(array.rows(), array.columns(), i -> counted(array.byIndex().apply(i)))
          : counted(constant.value());
    }
    if (expression instanceof Reference reference) {
      return counted(cells(reference, place));
    }
    if (expression instanceof Operation operation) {
      return nested(
          () ->
              onEach(
                  List.of(
                      evaluate(operation.left(), place, ranges),
                      evaluate(operation.right(), place, ranges)),
                  ranges,
                  pair -> Values.operate(operation.operator(), pair.get(0), pair.get(1))));
    }
    return nested(
        () ->
            expression instanceof Call call
                ? call(call, place, ranges)
                : evaluate(definition((Name) expression, place), place, ranges));
  }

  private Expression definition(Name name, Place place) {
    String text = book.definition(name.name(), place.sheet()).orElseThrow(NotCalculable::new);
    return definitions
        .computeIfAbsent(text, key -> FormulaParser.parse(key).filter(Calculator::isFixed))
        .orElseThrow(NotCalculable::new);
  }

  /** A name with a relative reference means another cell wherever it is used. */
  private static boolean isFixed(Expression definition) {
    return RowTotals.references(definition).stream()
        .allMatch(range -> isFixed(range.first()) && isFixed(range.last()));
  }

  private static boolean isFixed(Corner corner) {
    return corner.fixedRow() && corner.fixedColumn();
  }

  private Area cells(Reference range, Place place) {
    int sheet =
        range.sheet().isEmpty()
            ? place.sheet()
            : book.sheet(range.sheet()).orElseThrow(NotCalculable::new);
    boolean wholeColumns = range.first().row() == 0;
    int firstRow = wholeColumns ? 1 : range.first().rowAt(place);
    int lastRow = wholeColumns ? book.lastRow(sheet) + 1 : range.last().rowAt(place);
    int top = Math.min(firstRow, lastRow);
    int left = Math.min(range.first().columnAt(place), range.last().columnAt(place));
    int rows = Math.abs(lastRow - firstRow) + 1;
    int columns = Math.abs(range.last().columnAt(place) - range.first().columnAt(place)) + 1;
    NotCalculable.unless(top > 0 && left >= 0 && (long) rows * columns <= MOST_STEPS / 10);
    return new Area(
        rows, columns, i -> counted(book.value(sheet, top + i / columns, left + i % columns)));
  }

  private Value call(Call call, Place place, Ranges ranges) {
    Ranges inner =
        ranges == Ranges.REFUSED && "SUMPRODUCT".equals(call.function())
            ? Ranges.EACH_CELL
            : ranges;
    var arguments =
        new Arguments(
            call.arguments().size(), i -> evaluate(call.arguments().get(i), place, inner));
    Optional<Function<Arguments, Value>> ofValues = ScalarFunctions.named(call.function());
    if (ofValues.isPresent()) {
      return onEach(arguments.all(), ranges, values -> ofValues.get().apply(Arguments.of(values)));
    }
    Optional<Function<Arguments, Value>> choice = Choices.named(call.function());
    if (choice.isPresent() && ranges == Ranges.ARRAY_FORMULA) {
      return onEach(arguments.all(), ranges, values -> choice.get().apply(Arguments.of(values)));
    }
    return choice
        .or(() -> Aggregates.named(call.function()))
        .or(() -> Lookups.named(call.function()))
        .orElseThrow(NotCalculable::new)
        .apply(arguments);
  }

  /** Applies an operation to single values, or to each cell of ranges that have one shape. */
  private Value onEach(
      List<Value> operands, Ranges ranges, Function<List<Value>, Value> operation) {
    Area shape = null;
    for (Value operand : operands) {
      if (operand instanceof Area area && area.size() > 1) {
        NotCalculable.unless(ranges != Ranges.REFUSED && (shape == null || area.hasShapeOf(shape)));
        shape = area;
      }
    }
    return shape == null
        ? operation.apply(operands)
        : new Area(
            shape.rows(),
            shape.columns(),
            index ->
                nested(
                    () ->
                        Values.single(
                            operation.apply(
                                operands.stream().map(operand -> item(operand, index)).toList()))));
  }

  private Value item(Value operand, int index) {
    return counted(
        operand instanceof Area area && area.size() > 1 ? area.byIndex().apply(index) : operand);
  }
}
