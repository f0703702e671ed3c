package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.EXCESS;
import static org.folga.exchange.internal.readings.ReadingColumns.NOTE;
import static org.folga.exchange.internal.readings.ReadingColumns.VERDICT;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Heading;
import org.folga.exchange.Interpretation;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Cells;

/** Compares the file's own verdict on each row with what its readings and limits give. */
final class FileVerdicts {
  private static final int MOST_LISTED = 10;

  private final Table table;
  private final List<Heading> judging;
  private final Map<Heading, Boolean> columnsPass = new LinkedHashMap<>();
  private final Map<Heading, Set<Track>> tracks = new LinkedHashMap<>();
  private final List<Heading> notes;
  private final Set<String> unknown = new HashSet<>();
  private final Rejections rejections;
  private int compared;
  private int differing;

  FileVerdicts(Table table, Rejections rejections) {
    this.rejections = rejections;
    notes = ReadingColumns.headings(table, List.of(NOTE));
    this.table = table;
    judging =
        table.headings().stream()
            .filter(heading -> ReadingColumns.means(heading, List.of(VERDICT, EXCESS)))
            .filter(heading -> table.rows().stream().anyMatch(row -> !row.cell(heading).isEmpty()))
            .toList();
  }

  /** Whether a cell says yes or no in a word. A digit or a cross may mean either. */
  static boolean isYesOrNo(Cell cell) {
    return cell.text().matches("(?i)[^\\dx-]++")
        && (WORDS.has("common.yes", cell.text()) || WORDS.has("common.no", cell.text()));
  }

  /** What a cell under a heading such as "Passed" says. */
  static Optional<Boolean> verdict(Cell cell) {
    return CellTexts.verdict(cell.text())
        .or(
            () ->
                isYesOrNo(cell)
                    ? Optional.of(WORDS.has("common.yes", cell.text()))
                    : Optional.empty());
  }

  /** Whether the file passes a row; nothing if it does not say. */
  Optional<Boolean> of(Row row) {
    if (notes.stream().anyMatch(heading -> WORDS.has("fail", row.cell(heading).text()))) {
      return Optional.of(false);
    }
    return judging.stream()
        .flatMap(heading -> says(row, heading).stream())
        .reduce(Boolean::logicalAnd);
  }

  boolean rejects(Row row) {
    return !of(row).orElse(true);
  }

  /** Notes a result that a verdict on its column, or on the whole table, would cover. */
  void watch(Heading column, Track track) {
    tracks.computeIfAbsent(column, any -> new LinkedHashSet<>()).add(track);
  }

  private Optional<Boolean> says(Row row, Heading heading) {
    Cell cell = row.cell(heading);
    if (ReadingColumns.means(heading, VERDICT)) {
      // A form may have two columns to tick: "OK" and "Not OK".
      boolean ticked = table.has(EXCESS) && cell.text().equalsIgnoreCase("x");
      return ticked ? Optional.of(true) : verdict(cell).or(() -> inOtherWords(row, heading));
    }
    if (CellTexts.isBlank(cell)) {
      return table.has(VERDICT) ? Optional.empty() : Optional.of(true);
    }
    if (CellTexts.isResult(cell)) {
      return Optional.of(CellTexts.roughly(cell) == 0);
    }
    return Optional.of(
        isYesOrNo(cell) ? WORDS.has("common.no", cell.text()) : WORDS.has("pass", cell.text()));
  }

  /** A rejection may go on with its reason, as in "Failed: burr". Other words get a warning. */
  private Optional<Boolean> inOtherWords(Row row, Heading heading) {
    Cell cell = row.cell(heading);
    Optional<Boolean> start =
        Stream.of(" - |[,;:(（，：]", " ")
            .flatMap(end -> CellTexts.verdict(cell.text().split(end, 2)[0].strip()).stream())
            .findFirst();
    if (start.isEmpty()
        && !CellTexts.isBlank(cell)
        && unknown.size() < MOST_LISTED
        && unknown.add(cell.text())) {
      table.note(
          Problem.warning(
                  row.location(heading),
                  "Folga does not know the verdict "
                      + Words.quote(cell.text())
                      + ", so the readings alone decide.",
                  "Write NG if it rejects the row.")
              .coded("unknown-verdict"));
    }
    return start.filter(passed -> !passed);
  }

  /** Compares a row, whose results have gone into some tracks. */
  void compare(Row row, List<Entry> entries, Set<Track> own) {
    List<Entry> judged =
        entries.stream()
            .filter(entry -> entry.limits().isStated() || entry.results().isVerdict())
            .toList();
    judged.forEach(
        entry -> columnsPass.merge(entry.column().heading(), passes(entry), Boolean::logicalAnd));
    for (Entry entry : entries) {
      Heading column = entry.column().heading();
      if (!entry.tracks().isEmpty() && Results.isMarkedAsRejected(row.cell(column))) {
        compare(false, false, entry.tracks(), () -> row.location(column));
      }
    }
    of(row)
        .filter(said -> !said || !judged.isEmpty())
        .ifPresent(
            said ->
                compare(said, judged.stream().allMatch(FileVerdicts::passes), own, row::location));
  }

  private static boolean passes(Entry entry) {
    return entry.results().form() != Results.Form.FAIL
        && entry.values().stream().allMatch(entry.limits()::contains);
  }

  private void compare(
      boolean said, boolean passes, Collection<Track> own, Supplier<Location> place) {
    compared++;
    if (!said) {
      rejections.add(place.get(), own);
    } else if (!passes && differing++ < MOST_LISTED) {
      table.note(
          Problem.warning(
                  place.get(),
                  "The file accepts this, but a reading lies outside its limits.",
                  "Check the limits and the readings against the drawing.")
              .coded("verdict-differs"));
    }
  }

  /** A row under the readings may give a verdict on each column, and any row one on the table. */
  private void compareOtherRows() {
    Interpretation read = table.interpretation();
    for (int index : read.rows().keySet()) {
      RowRole role = read.row(index).role();
      if (role != RowRole.TOTAL && role != RowRole.TITLE) {
        continue;
      }
      List<Cell> cells = read.cells(index);
      int before = compared;
      if (index >= read.region().bodyStart() && namesVerdict(RowMeanings.label(cells))) {
        tracks
            .keySet()
            .forEach(heading -> compareColumn(index, heading, Cells.at(cells, heading.index())));
      }
      if (compared == before && rejectsAll(cells)) {
        List<Track> all = tracks.values().stream().flatMap(Set::stream).toList();
        compare(false, false, all, () -> table.grid().location(index));
      }
    }
  }

  private void compareColumn(int index, Heading heading, Cell cell) {
    verdict(cell)
        .filter(said -> !said || columnsPass.containsKey(heading))
        .ifPresent(
            said ->
                compare(
                    said,
                    columnsPass.getOrDefault(heading, true),
                    tracks.get(heading),
                    () -> table.grid().location(index, heading.index())));
  }

  private static boolean namesVerdict(String label) {
    return WORDS.has("verdict", label) || WORDS.has("reading", label);
  }

  /** "Result: FAIL", in one cell or two. "Pass" beside "Fail" is a choice to tick. */
  private static boolean rejectsAll(List<Cell> row) {
    List<String> parts =
        row.stream()
            .flatMap(cell -> Stream.of(cell.text().split("[:：]")))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .toList();
    return parts.size() == 2
        && namesVerdict(parts.get(0))
        && CellTexts.verdict(parts.get(0)).isEmpty()
        && WORDS.has("fail", parts.get(1));
  }

  void report() {
    compareOtherRows();
    differing += rejections.settle();
    if (differing > MOST_LISTED) {
      table.note(
          Problem.warning(
                  table.location(),
                  "The file's own verdict differs from Folga's in "
                      + Words.count(differing, "place")
                      + ".",
                  "Check which columns give the limits.")
              .coded("verdict-differs"));
    } else if (differing == 0 && compared > 0) {
      table.note(
          Problem.note(
                  table.location(),
                  "The file's own verdicts agree with the readings and limits, in "
                      + Words.count(compared, "place")
                      + ".")
              .coded("verdict-agrees"));
    }
  }
}
