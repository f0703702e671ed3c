package org.folga.exchange.internal.qif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;

/** The table that the reader of readings gets: a row for each value of each piece. */
final class LongTable {

  private static final List<String> HEADINGS =
      List.of(
          "piece",
          "name",
          "note",
          "nominal",
          "min",
          "max",
          "bonus",
          "unit",
          "reading",
          "subgroup",
          "instrument",
          "resolution",
          "instrument error",
          "no thermal terms",
          "not in statistics");

  private final List<Line> lines = new ArrayList<>();

  /** A row. An empty text, or a number that is null or infinite, leaves its cell empty. */
  static final class Line {

    private final Map<String, Cell> cells = new HashMap<>();

    Line text(String heading, String text) {
      if (!text.isEmpty()) {
        cells.put(heading, Cell.of(text));
      }
      return this;
    }

    Line flag(String heading, boolean yes) {
      return text(heading, yes ? "yes" : "");
    }

    Line number(String heading, Double value) {
      if (value != null && Double.isFinite(value)) {
        cells.put(heading, new Cell(Cell.Kind.NUMBER, Numbers.significant(value, 15)));
      }
      return this;
    }

    /** A length in another unit than that of the row. */
    Line length(String heading, Double value, Unit unit) {
      return value == null || unit == Unit.NONE
          ? number(heading, value)
          : text(heading, unit.label(Numbers.significant(value, 12)));
    }
  }

  Line add(String piece, String name) {
    var line = new Line().text("piece", piece).text("name", name);
    lines.add(line);
    return line;
  }

  int size() {
    return lines.size();
  }

  /** Adds the rows to a grid, under the headings that they fill. */
  void writeTo(Grid.Builder grid) {
    List<String> used =
        HEADINGS.stream()
            .filter(
                heading ->
                    "reading".equals(heading)
                        || lines.stream().anyMatch(line -> line.cells.containsKey(heading)))
            .toList();
    grid.add(1, false, used.stream().map(Cell::of).toList());
    int number = 1;
    for (Line line : lines) {
      grid.add(
          ++number,
          false,
          used.stream().map(heading -> line.cells.getOrDefault(heading, Cell.EMPTY)).toList());
    }
  }
}
