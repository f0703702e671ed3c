package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.GREATEST;
import static org.folga.exchange.internal.readings.ReadingColumns.LEAST;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_READING;
import static org.folga.exchange.internal.readings.ReadingColumns.READING;
import static org.folga.exchange.internal.readings.ReadingColumns.REPEAT;
import static org.folga.exchange.internal.readings.ReadingColumns.VERDICT;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.readings.Results.Form;
import org.folga.exchange.internal.table.Amount;
import org.folga.exchange.internal.table.Label;

/** Takes the rows of a table to their pieces, so that each result is judged by itself. */
final class InspectedRows implements Destination {
  private final Table table;
  private final Lot lot;
  private final PieceNames names;
  private final FileVerdicts verdicts;
  private final List<Heading> values;
  private final Set<Track> ofRow = new LinkedHashSet<>();
  private final boolean wide;
  private final boolean named;
  private final boolean severalPieces;
  private final Set<String> forInformation = new LinkedHashSet<>();

  InspectedRows(Table table, Lot lot, String title, List<Heading> values) {
    this.table = table;
    this.lot = lot;
    this.values = values;
    names = new PieceNames(table, title);
    verdicts = new FileVerdicts(table, new Rejections(table, lot));
    wide = table.has(CHARACTERISTIC);
    named = table.has(NAME) || table.has(BALLOON);
    severalPieces =
        !wide
            && values.size() > 1
            && !values.stream().allMatch(each -> ReadingColumns.means(each, REPEAT))
            && !isSpan();
  }

  /** Whether two columns give the least and the greatest result of one piece. */
  private boolean isSpan() {
    return values.size() == 2 && values.stream().allMatch(each -> sideOf(each).isPresent());
  }

  private static Optional<String> sideOf(Heading heading) {
    String key = Label.key(Label.of(heading.text()).name());
    if (LEAST.isCalled(key) || WORDS.has("least", key)) {
      return Optional.of("(min)");
    }
    return GREATEST.isCalled(key) || WORDS.has("greatest", key)
        ? Optional.of("(max)")
        : Optional.empty();
  }

  @Override
  public void add(Row row, List<Entry> entries, RowStatements statements) {
    PieceName piece = names.of(row);
    ofRow.clear();
    if (entries.stream().noneMatch(entry -> entry.results().isGiven())
        && settleWithoutResult(row, piece, entries.get(0), statements)) {
      return;
    }
    boolean keepsEmpty = wide && !piece.label().isEmpty();
    Track repeated = null;
    for (Entry entry : entries) {
      PieceName own = pieceOf(entry, piece);
      if (entry.results().isVerdict()) {
        judge(row, own, entry, entry.results().form() == Form.PASS, statements.text(row));
      } else if (isRepeat(entry)) {
        repeated = repeated == null ? track(row, own, entry, entry.characteristic()) : repeated;
        addAll(row, entry, repeated);
      } else if (keepsEmpty || entry.results() != Results.EMPTY) {
        addEach(row, own, entry);
      }
    }
    if (ofRow.isEmpty() && verdicts.rejects(row)) {
      Entry first = entries.get(0);
      track(row, pieceOf(first, piece), first, first.characteristic());
    }
    verdicts.compare(row, entries, ofRow);
  }

  private PieceName pieceOf(Entry entry, PieceName piece) {
    return severalPieces && !isRepeat(entry) ? piece.in(entry.column().identity().name()) : piece;
  }

  private static boolean isRepeat(Entry entry) {
    return ReadingColumns.means(entry.column().heading(), REPEAT)
        && entry.results().form() != Form.SPAN
        && (entry.statement().count() == 1 || entry.results().amounts().size() < 2);
  }

  /** Deals with a row that has no result, unless it belongs to a wide table and says NA. */
  private boolean settleWithoutResult(
      Row row, PieceName piece, Entry first, RowStatements statements) {
    Statement stated = first.statement();
    PieceName own = pieceOf(first, piece);
    Optional<Boolean> verdict = verdicts.of(row);
    if (wide && verdicts.rejects(row)) {
      return false;
    }
    if (!wide
        && verdict.isPresent()
        && (!verdict.get() || table.has(VERDICT) && !stated.limits().isStated())) {
      judge(row, own, first, verdict.get(), statements.text(row));
    } else if (stated.kind() == Statement.Kind.FOR_INFORMATION) {
      forInformation.add(first.characteristic().name());
    } else if (named || !wide && !stated.isEmpty()) {
      track(row, own, first, first.characteristic());
    } else if (first.results() == Results.EMPTY
        && values.stream().allMatch(each -> row.cell(each).isEmpty())) {
      table.note(Problem.note(row.location(), "This row has no reading.").coded("no-readings"));
    } else {
      return false;
    }
    return true;
  }

  private void judge(Row row, PieceName piece, Entry entry, boolean passed, String requirement) {
    Track track = track(row, piece, entry, entry.characteristic());
    if (track.hasReadings()) {
      track = track(row, piece, entry, entry.characteristic().part("(gauge)"));
    }
    String note = (requirement.isEmpty() ? "Attribute" : requirement + ", attribute") + ": ";
    track.judge(passed, note + (passed ? "accepted" : "rejected"));
  }

  private static void addAll(Row row, Entry entry, Track track) {
    entry.results().amounts().forEach(amount -> entry.addTo(track, amount, row));
    track.allow(row);
  }

  /** Several results in one cell are those of several features, or else of several pieces. */
  private void addEach(Row row, PieceName piece, Entry entry) {
    Results results = entry.results();
    List<Amount> amounts = results.amounts();
    Characteristic whole =
        !wide && !severalPieces && values.size() == 2 && isSpan()
            ? entry.characteristic().part(sideOf(entry.column().heading()).orElseThrow())
            : entry.characteristic();
    boolean features = listsFeatures(row, piece, entry);
    if (amounts.size() < 2) {
      addAll(row, entry, track(row, piece, entry, whole));
      return;
    }
    boolean rising = amounts.get(0).value() <= amounts.get(1).value();
    for (int i = 0; i < amounts.size(); i++) {
      Characteristic own = whole;
      if (results.form() == Form.SPAN) {
        own = whole.part(i == 0 == rising ? "(min)" : "(max)");
      } else if (features) {
        own = whole.part("(" + (i + 1) + ")");
      }
      Track track = track(row, piece, entry, own);
      entry.addTo(track, amounts.get(i), row);
      track.allow(row);
    }
  }

  private boolean listsFeatures(Row row, PieceName piece, Entry entry) {
    return entry.statement().count() > 1
        || table.has(BALLOON)
        || row.cell(entry.column().heading()).text().contains("/")
        || !piece.label().isEmpty() && !piece.unique() && lot.kind().repeats() != Repeats.ASSUMED;
  }

  private Track track(Row row, PieceName piece, Entry entry, Characteristic characteristic) {
    boolean ownRow = !named && !wide && values.size() > 1;
    Track track =
        lot.pieces()
            .next(
                piece,
                characteristic,
                table,
                ownRow,
                () -> lot.newTrack(table, characteristic, row, entry.column().heading()));
    track.state(entry.statement());
    ofRow.add(track);
    verdicts.watch(entry.column().heading(), track);
    return track;
  }

  @Override
  public void finish() {
    verdicts.report();
    if (!forInformation.isEmpty()) {
      table.note(
          Problem.note(
                  table.location(),
                  "Basic and reference sizes without a result were left out: "
                      + Words.quotedList(List.copyOf(forInformation))
                      + ".")
              .coded("for-information"));
    }
    if (severalPieces
        && table.has(READING)
        && lot.kind().repeats() == Repeats.AS_STATED
        && values.stream().noneMatch(each -> each.text().matches("\\d++#?+"))
        && table.interpretation().columns().stream()
            .noneMatch(
                each -> each.isChosen() && ReadingColumns.means(each.heading(), PIECE_READING))) {
      table.note(
          Problem.warning(
                  table.location(),
                  "Nothing says that the columns "
                      + Words.quotedList(
                          values.stream()
                              .map(
                                  each ->
                                      each.text().isEmpty()
                                          ? Grid.letters(each.index())
                                          : each.text())
                              .toList())
                      + " are repeats, so each was judged as a piece of its own.",
                  "If they repeat one another on one piece, head them \"repeat 1\", \"repeat 2\""
                      + " and so on, or say so (--repeats).")
              .coded("pieces-or-repeats"));
    }
  }
}
