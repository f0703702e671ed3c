package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.BONUS;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.NOT_IN_STATISTICS;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.folga.core.Problem;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Amount;

/** Takes the rows of a table into process samples, with their subgroups. */
final class SampledRows implements Destination {
  private final Table table;
  private final Lot lot;
  private final Skipped skipped;
  private final List<Heading> subgroups;
  private final boolean rowIsSubgroup;
  private final boolean cellIsSubgroup;
  private final boolean hasExclusions;
  private final Set<Track> fed = new HashSet<>();

  SampledRows(Table table, Lot lot, List<Heading> values, Skipped skipped) {
    this.table = table;
    this.lot = lot;
    this.skipped = skipped;
    subgroups = ReadingColumns.headings(table, List.of(SUBGROUP));
    boolean individuals =
        table.has(NAME)
            && values.stream()
                .allMatch(
                    each ->
                        Numbering.of(each.text())
                            .filter(found -> WORDS.has("piece", found.stem()))
                            .isPresent());
    cellIsSubgroup = subgroups.isEmpty() && !table.has(CHARACTERISTIC) && !individuals;
    rowIsSubgroup = cellIsSubgroup && values.size() > 1;
    hasExclusions = table.has(NOT_IN_STATISTICS);
  }

  @Override
  public void add(Row row, List<Entry> entries, RowStatements statements) {
    if (hasExclusions && row.flag(NOT_IN_STATISTICS)) {
      return;
    }
    String subgroup =
        subgroups.size() == 1 ? row.cell(subgroups.get(0)).text() : row.text(SUBGROUP);
    Track track = null;
    int count = 0;
    for (Entry entry : entries) {
      track = lot.process(table, entry.characteristic(), row, entry.column().heading());
      if (track.table() != table && !subgroups.isEmpty() && fed.add(track)) {
        track.endSubgroup();
      }
      track.state(entry.statement());
      track.enter(subgroup);
      for (Amount amount : entry.results().amounts()) {
        entry.addTo(track, amount, row);
        count++;
      }
      if (entry.results().isVerdict()) {
        skipped.verdict(row, entry.column().heading());
      }
    }
    if (count == 0) {
      noteEmptyRow(row, entries);
    }
    if (track != null && (rowIsSubgroup || cellIsSubgroup && count > 1)) {
      track.endSubgroup();
    }
  }

  private void noteEmptyRow(Row row, List<Entry> entries) {
    if (entries.stream()
        .allMatch(entry -> entry.results() == Results.EMPTY && entry.statement().isEmpty())) {
      table.note(Problem.note(row.location(), "This row has no reading.").coded("no-readings"));
    }
  }

  @Override
  public void finish() {
    table
        .heading(BONUS)
        .ifPresent(
            heading ->
                table.note(
                    Problem.note(
                            table.location(BONUS),
                            "A process is judged without the bonus of single pieces.")
                        .coded("unused-column")));
  }
}
