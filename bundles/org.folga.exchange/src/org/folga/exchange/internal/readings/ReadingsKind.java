package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.GREATEST;
import static org.folga.exchange.internal.readings.ReadingColumns.LEAST;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_LABEL;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.folga.exchange.Column;
import org.folga.exchange.Grid;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.exchange.TableKind;

/**
 * A table of readings, in any layout.
 *
 * @param byPiece whether the pieces are judged one by one, as in an inspection
 * @param repeats what the user has said of repeated readings
 */
public record ReadingsKind(boolean byPiece, Repeats repeats) implements TableKind {
  @Override
  public List<Column> columns() {
    return ReadingColumns.ALL;
  }

  @Override
  public boolean suits(Set<Column> named, List<String> unknown) {
    return !unknown.isEmpty()
        || Stream.of(VALUES, List.of(PIECE, PIECE_LABEL, SUBGROUP, LEAST, GREATEST))
            .flatMap(List::stream)
            .anyMatch(named::contains);
  }

  @Override
  public List<Integer> headingRows(Grid grid) {
    return HeadingRow.of(grid);
  }

  @Override
  public boolean readsSeveralTables() {
    return true;
  }

  @Override
  public boolean readsRequirements() {
    return true;
  }

  @Override
  public List<TableKind> companions() {
    return List.of(ListedLimits.KIND);
  }

  @Override
  public void interpret(InterpretationDraft draft) {
    new RowRules(draft).setLabelledRowsApart();
    UnlabelledLimits.find(draft);
    new HeadingRules(draft).apply();
    var limits = new LimitRules(draft);
    limits.findCallouts();
    new LayoutRules(draft, this).apply();
    limits.apply();
    new NameRules(draft, this).apply();
    new RowRules(draft).settle();
    new Doubts(draft, byPiece).raise();
  }
}
