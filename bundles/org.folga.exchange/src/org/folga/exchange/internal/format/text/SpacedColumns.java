package org.folga.exchange.internal.format.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.folga.exchange.internal.format.text.SpacedLine.Piece;

/**
 * The columns of a table that spaces separate.
 *
 * @param headings where each stands in the first line of the table
 * @param aligned whether wide gaps separate them there, so that a cell's position tells its column
 */
record SpacedColumns(List<Piece> headings, boolean aligned) {

  /** The cells of a line; nothing if it cannot be told which column each belongs to. */
  Optional<List<String>> cells(SpacedLine line) {
    List<Piece> parts = line.betweenGaps();
    if (parts.size() == headings.size()) {
      return Optional.of(line.texts(parts));
    }
    if (aligned && (parts.size() > 1 || line.text().startsWith("  "))) {
      Optional<List<String>> placed =
          byPosition(line, parts).or(() -> byPosition(line, line.words()));
      if (placed.isPresent() || line.withNames(line.sizes()).size() != headings.size()) {
        return placed;
      }
    }
    List<Supplier<List<Piece>>> ways =
        List.of(
            line::words,
            line::sizes,
            () -> line.withNames(line.words()),
            () -> line.withNames(line.sizes()),
            () -> line.withNames(line.sizesWithDeviations()));
    return ways.stream()
        .map(Supplier::get)
        .filter(pieces -> pieces.size() == headings.size())
        .findFirst()
        .map(line::texts);
  }

  /** Each piece must stand under one heading, or follow such a piece after a single space. */
  private Optional<List<String>> byPosition(SpacedLine line, List<Piece> pieces) {
    List<String> cells = new ArrayList<>(Collections.nCopies(headings.size(), ""));
    int column = -1;
    int end = -2;
    for (Piece piece : pieces) {
      int[] over =
          IntStream.range(0, headings.size())
              .filter(i -> headings.get(i).overlaps(piece))
              .toArray();
      if (over.length > 1 || over.length == 0 && piece.start() > end + 1) {
        return Optional.empty();
      }
      column = over.length == 0 ? column : over[0];
      cells.set(column, (cells.get(column) + " " + line.text(piece)).strip());
      end = piece.end();
    }
    return Optional.of(cells);
  }
}
