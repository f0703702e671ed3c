package org.folga.exchange.internal.format.formula;

import java.util.Optional;
import java.util.function.Function;
import org.folga.exchange.internal.format.formula.Value.Area;

/** The functions that find a value in a range. */
final class Lookups {
  private Lookups() {}

  static Optional<Function<Arguments, Value>> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "VLOOKUP" -> given -> inTable(given.between(3, 4), true);
          case "HLOOKUP" -> given -> inTable(given.between(3, 4), false);
          case "LOOKUP" -> given -> beside(given.between(3, 3), 1);
          case "XLOOKUP" -> given -> beside(given.between(3, 4), 0);
          case "MATCH" ->
              given ->
                  Values.of(
                      1
                          + found(
                              position(
                                  given.between(2, 3).get(0), given.area(1), given.number(2, 1))));
          case "INDEX" -> given -> index(given.between(2, 3));
          default -> null;
        });
  }

  static boolean hasWildcard(String text) {
    return text.contains("*") || text.contains("?") || text.contains("~");
  }

  private static Value inTable(Arguments given, boolean vertical) {
    Area table = given.area(1);
    int offset = (int) given.number(2) - 1;
    Area keys = vertical ? table.column(0) : table.row(0);
    int position = found(position(given.get(0), keys, given.number(3, 1) == 0 ? 0 : 1));
    CellError.unless(offset >= 0, CellError.VALUE);
    CellError.unless(offset < (vertical ? table.columns() : table.rows()), CellError.REFERENCE);
    return Values.area(vertical ? table.at(position, offset) : table.at(offset, position));
  }

  private static Value beside(Arguments given, int order) {
    Area keys = given.area(1);
    Area results = given.area(2);
    NotCalculable.unless(keys.hasShapeOf(results));
    int position = position(given.get(0), keys, order);
    return position < 0 && given.count() > 3
        ? given.get(3)
        : Values.area(results.byIndex().apply(found(position)));
  }

  private static Value index(Arguments given) {
    Area table = given.area(0);
    boolean alongRow = given.count() == 2 && table.rows() == 1;
    NotCalculable.unless(given.count() == 3 || alongRow || table.columns() == 1);
    int row = alongRow ? 1 : (int) given.number(1);
    int column = (int) (alongRow ? given.number(1) : given.number(2, 1));
    NotCalculable.unless(row > 0 && column > 0);
    CellError.unless(row <= table.rows() && column <= table.columns(), CellError.REFERENCE);
    return Values.area(table.at(row - 1, column - 1));
  }

  private static int found(int position) {
    CellError.unless(position >= 0, CellError.NOT_FOUND);
    return position;
  }

  /**
   * Where a value stands among keys, from 0, or -1. In keys that are out of order, the answer would
   * depend on how the spreadsheet searches.
   *
   * @param order 0 for the first equal key; positive for the last that is not greater, among rising
   *     keys; negative for the last that is not less, among falling ones
   */
  private static int position(Value wanted, Area keys, double order) {
    Value key = Values.sound(wanted);
    NotCalculable.unless(keys.rows() == 1 || keys.columns() == 1);
    NotCalculable.unless(!(key instanceof Value.Text typed && hasWildcard(typed.text())));
    int position = -1;
    Value previous = null;
    for (int i = 0; i < keys.size() && !(key instanceof Value.Blank); i++) {
      Value candidate = keys.byIndex().apply(i);
      if (candidate.getClass() != key.getClass()) {
        continue;
      }
      if (order == 0 && Values.equal(candidate, key)) {
        return i;
      }
      if (order != 0) {
        NotCalculable.unless(previous == null || order * Values.compare(previous, candidate) <= 0);
        position = order * Values.compare(candidate, key) <= 0 ? i : position;
        previous = candidate;
      }
    }
    return position;
  }
}
