package org.folga.exchange.internal.format.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.folga.core.CellAddress;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Grid;
import org.folga.exchange.internal.format.display.Remarks;
import org.folga.exchange.internal.format.display.StackedDeviations;
import org.folga.exchange.internal.format.text.Fields.Split;

/**
 * Reads rows whose cells a character separates. A quote may open a cell of several lines, or be a
 * ditto or inch mark. The rows above tell which: the right reading gives a row as wide as they are.
 */
final class SeparatedRows {

  /** The apostrophe by which a spreadsheet is told that a cell is text. */
  private static final Pattern GUARDED = Pattern.compile("'[-+=@'\\d]");

  private final Lines lines;
  private final char separator;
  private final Fields fields;
  private int widest;
  private int previous;

  SeparatedRows(Lines lines, char separator) {
    this.lines = lines;
    this.separator = separator;
    fields = new Fields(separator);
  }

  void addTo(Grid.Builder grid) throws IOException {
    var remarks = new Remarks();
    for (String line = lines.peek(0); line != null; line = lines.peek(0)) {
      Split row = row(line);
      if (row.stray() >= 0 && !isDitto(row) && !isComment(line)) {
        CellAddress address = CellAddress.of("", lines.row(), row.stray());
        remarks.add(Remarks.Kind.STRAY_QUOTE, address, address.reference());
      }
      List<Cell> cells = new ArrayList<>(row.width());
      for (String text : row.fields()) {
        boolean guarded = text.startsWith("'") && GUARDED.matcher(text).lookingAt();
        cells.add(Cell.of(guarded ? text.substring(1) : StackedDeviations.joined(text)));
      }
      grid.add(lines.row(), false, cells);
      if (!line.isBlank() && !isComment(line)) {
        previous = row.width();
        widest = Math.max(widest, previous);
      }
      lines.endRow(row.lines());
    }
    remarks.tell(grid.separatedBy(separator));
  }

  private static boolean isComment(String line) {
    return line.startsWith("# ");
  }

  private Split row(String line) throws IOException {
    Split alone = alone(line);
    if (alone.stray() < 0 || isComment(line)) {
      return alone;
    }
    Optional<Split> quoted = fields.ofRecord(lines);
    if (quoted.isPresent() && quoted.get().lines() > 1) {
      return choose(alone, quoted.get());
    }
    // Only a separator after the quote could have been meant as text.
    if (isDitto(alone) || alone.stray() == alone.width() - 1 || separator == '\t' && fits(alone)) {
      return alone;
    }
    if (fits(alone) && line.indexOf('"') != line.lastIndexOf('"')) {
      return alone;
    }
    throw lines.refusal(
        "unclosed-quote",
        "A quote opens here and is never closed at the end of a cell.",
        "Close or remove the quote. Inside a quoted cell, write a quote twice.");
  }

  /** A line as a row by itself. Two ditto marks are no pair of quotes, if the row has room. */
  private Split alone(String line) {
    Split dittos = fields.ofLine(line, true);
    return dittos.stray() < 0 || dittos.width() <= widest ? dittos : fields.ofLine(line, false);
  }

  private static boolean isDitto(Split row) {
    return row.stray() >= 0 && "\"".equals(row.fields().get(row.stray()).strip());
  }

  private boolean fits(Split row) {
    return row.width() == widest || row.width() == previous;
  }

  /** Chooses between a row on each line, and one row with a cell of several lines. */
  private Split choose(Split first, Split quoted) throws IOException {
    List<Split> others = new ArrayList<>();
    for (int i = 1; i < quoted.lines(); i++) {
      if (!lines.peek(i).isBlank()) {
        others.add(alone(lines.peek(i)));
      }
    }
    boolean allFit = fits(first) && others.stream().allMatch(this::fits);
    boolean alike = areAlike(first, others);
    boolean closedByDitto = isDitto(others.get(others.size() - 1));
    boolean rows =
        isDitto(first)
            ? !fits(quoted) || allFit && (alike || closedByDitto) || alike && closedByDitto
            : allFit && !fits(quoted);
    if (rows) {
      return first;
    }
    if (alike && (!fits(quoted) || others.stream().anyMatch(this::fits))) {
      throw lines.refusal(
          "doubtful-quote",
          "A quote opens here and closes "
              + Words.count(quoted.lines() - 1L, "line")
              + " below, but those lines look like rows of the table.",
          "If they are rows, remove the quote that opens here. If they are one cell, put it on one"
              + " line.");
    }
    return quoted;
  }

  /** Whether two of the lines have a number in the same column, as the rows of a table do. */
  private boolean areAlike(Split first, List<Split> others) {
    BitSet seen = numbers(first);
    seen.clear(first.stray());
    for (Split other : others) {
      BitSet numbers = numbers(other);
      numbers.clear(first.stray());
      if (other.width() > 1 && numbers.intersects(seen)) {
        return first.width() <= widest || first.width() == other.width();
      }
      seen.or(numbers);
    }
    return false;
  }

  private static BitSet numbers(Split row) {
    var numbers = new BitSet();
    for (int i = 0; i < row.width(); i++) {
      numbers.set(i, SpacedLine.startsWithNumber(row.fields().get(i)));
    }
    return numbers;
  }
}
