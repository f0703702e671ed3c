package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.MAX;
import static org.folga.exchange.internal.readings.ReadingColumns.MIN;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.folga.core.Unit;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.NumberReader;

/** Reads the numbers of one table of readings, in whichever cell they stand. */
final class Figures {
  private static final Pattern ONE_NUMBER =
      Pattern.compile("[-+]?+ ?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+ ?+(\\D*+)");

  private final NumberReader numbers;

  Figures(Table table) {
    Interpretation read = table.interpretation();
    List<Heading> numeric =
        table.headings().stream()
            .filter(heading -> heading.column().filter(Column::isNumeric).isPresent())
            .toList();
    numbers =
        new NumberReader(
            table.grid(),
            read.decimalMark(),
            () ->
                IntStream.range(read.region().bodyStart(), read.region().end())
                    .filter(
                        index ->
                            read.row(index).role() == RowRole.DATA
                                || read.row(index).role() == RowRole.REQUIREMENT)
                    .mapToObj(read::cells)
                    .mapMulti(
                        (cells, each) ->
                            numeric.forEach(
                                heading -> each.accept(Cells.at(cells, heading.index())))),
            table::note);
  }

  /** The number in a cell, with the unit that the cell itself states. */
  Amount amount(Cell cell) {
    return numbers.amount(cell, "", true, unit -> false);
  }

  /** The text of a cell, in which each number has a point and no grouping. */
  String plain(Cell cell) {
    return numbers.plain(cell);
  }

  boolean isOneNumber(Cell cell) {
    Matcher number = ONE_NUMBER.matcher(plain(cell));
    return number.matches()
        && (number.group(1).isEmpty() || Label.unit(number.group(1)).isPresent());
  }

  /** A figure of a requirement, in the unit of that. */
  double number(StatedCell cell, Unit unit, String otherUnit) {
    return cell.read(
        () -> {
          Amount amount = amount(withoutWords(cell, otherUnit));
          Unit own = amount.unit().or(otherUnit.isEmpty() ? cell.unit() : Unit.NONE);
          return new Amount(amount.value(), own).in(unit);
        });
  }

  /** A limit may say again what its heading does: "Ø10.1", "0.05 max", "62 HRC". */
  private static Cell withoutWords(StatedCell cell, String otherUnit) {
    String text = cell.cell().text();
    String side =
        cell.meaning().equals(MIN) ? "min\\.?|≥" : cell.meaning().equals(MAX) ? "max\\.?|≤" : "Ø";
    String bare = text.replaceAll("(?i)^(?:[Ø⌀∅]|" + side + ")| ?(?:" + side + ")$", "");
    bare = bare.endsWith(otherUnit) ? bare.substring(0, bare.length() - otherUnit.length()) : bare;
    return bare.equals(text) ? cell.cell() : Cell.of(bare);
  }

  static Unit unit(Heading heading) {
    return Label.unit(heading.unit()).orElse(Unit.NONE);
  }
}
