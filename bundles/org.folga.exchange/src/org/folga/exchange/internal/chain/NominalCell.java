package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.ADDING;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZES;
import static org.folga.exchange.internal.chain.DimensionColumns.SUBTRACTING;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCES;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.folga.core.Callout;
import org.folga.core.Numbers;
import org.folga.core.TypedSize;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;

/** The cell of a row that states its nominal size, which may have a tolerance with it. */
final class NominalCell {
  private static final Pattern NOTATION =
      Pattern.compile("[±/⌀Øø∅…]|\\.\\.|\\d ?[-+] ?[\\d.]|\\d ?[A-Za-z]{1,2}\\d| to ");

  private final Table table;
  private final Row row;
  private final Optional<Column> column;
  private final Optional<TypedSize> size;
  private boolean basic;
  private int features = 1;

  NominalCell(Table table, Row row) {
    this.table = table;
    this.row = row;
    column = findSizeColumn();
    size = column.map(this::parse);
  }

  /** The column of the cell, if the row has one. */
  Optional<Column> column() {
    return column;
  }

  /** What the cell states. */
  Optional<TypedSize> size() {
    return size;
  }

  /** Whether the size is theoretically exact, as in "20 BSC". */
  boolean isBasic() {
    return basic;
  }

  /** How many like features the size stands for on its drawing, as in "4X Ø6.6". */
  int features() {
    return features;
  }

  private Optional<Column> findSizeColumn() {
    for (Column candidate : SIZES) {
      boolean signed = candidate == ADDING || candidate == SUBTRACTING;
      if (signed
          ? Signs.hasEntry(row, candidate) && row.text(candidate).matches(".*\\d.*")
          : row.has(candidate)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  private TypedSize parse(Column column) {
    String typedText = row.parse(column, Function.identity());
    // The column gives the sign of a size that subtracts, which may be typed there all the same.
    String text =
        column == SUBTRACTING ? typedText.replaceFirst("^-|^\\((.*)\\)$", "$1") : typedText;
    OptionalDouble number = Numbers.tryParse(text);
    if (number.isPresent()) {
      return new TypedSize.Bare(number.getAsDouble(), table.unit(column));
    }
    // Beside a tolerance, brackets may as well be the minus sign of accountants.
    boolean bracketed = text.matches("\\([\\d.]++\\)") && TOLERANCES.stream().anyMatch(row::has);
    if (bracketed
        || column != SIZE && !NOTATION.matcher(text).find() && Callout.tryParse(text).isEmpty()) {
      return new TypedSize.Bare(row.number(column), row.unit(column));
    }
    return row.parse(column, unused -> sizeOf(Callout.parse(text, table.unit(column)), text));
  }

  /** A basic or reference size takes the tolerance that the row states beside it. */
  private TypedSize sizeOf(Callout callout, String text) {
    features = callout.marks().count();
    basic = callout instanceof Callout.Basic;
    boolean reference =
        callout instanceof Callout.Reference
            && !text.startsWith("(")
            && TOLERANCES.stream().anyMatch(row::has);
    if (basic || reference) {
      return new TypedSize.Bare(callout.nominal().orElseThrow(), callout.unit());
    }
    return callout instanceof Callout.Sized sized
        ? sized.size()
        : TypedSize.parse(text, callout.unit());
  }
}
