package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.AXIS;
import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.DATE;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.NOTE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_LABEL;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_READING;
import static org.folga.exchange.internal.readings.ReadingColumns.REPEAT;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.TRIAL;
import static org.folga.exchange.internal.readings.ReadingColumns.TYPE;
import static org.folga.exchange.internal.readings.ReadingColumns.UNUSED;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.ReadingsReader.Repeats;

/**
 * Finds the columns that tell characteristics, pieces and subgroups apart, where no heading does.
 */
final class NameRules {
  private static final int LARGEST_SUBGROUP = 25;

  private final InterpretationDraft draft;
  private final ReadingsKind kind;
  private final Contents contents;
  private final List<Heading> values;

  NameRules(InterpretationDraft draft, ReadingsKind kind) {
    this.draft = draft;
    this.kind = kind;
    contents = new Contents(draft);
    values = contents.headings(VALUES);
  }

  void apply() {
    if (!draft.has(CHARACTERISTIC)) {
      findName();
      draft.unknown().stream().filter(contents::holdsWords).forEach(this::findType);
    }
    contents.open(UNUSED).stream()
        .filter(this::isCounter)
        .findFirst()
        .ifPresent(this::placeCounter);
    if (!isNamed()) {
      findPieceLabel();
      findSubgroupsByTime();
    }
  }

  private boolean isNamed() {
    return contents.hasAny(List.of(NAME, BALLOON, AXIS));
  }

  private boolean limitsVary() {
    return contents.headings(LIMITS).stream().anyMatch(heading -> contents.distinct(heading) > 1);
  }

  private void findName() {
    if (draft.has(NAME)) {
      return;
    }
    boolean listed = limitsVary() || draft.has(BALLOON) || draft.has(AXIS);
    Stream<Heading> words =
        Stream.of(
                draft.unknown(),
                contents.open(TYPE),
                contents.open(NOTE).stream()
                    .filter(each -> ReadingColumns.says(each, "name.vaguer"))
                    .toList(),
                // The corner of a table with a column for each piece says "Sample" or "Part".
                contents.open(PIECE, PIECE_LABEL, SUBGROUP, UNUSED).stream()
                    .filter(each -> values.size() > 1 && each.equals(contents.headings().get(0)))
                    .toList())
            .flatMap(List::stream)
            .filter(contents::holdsWords);
    words
        .filter(
            heading ->
                listed && !isOfPiece(heading)
                    || draft.has(PIECE_READING)
                        && (heading.column().isEmpty() || ReadingColumns.means(heading, NOTE))
                    || contents.differBy(heading, values))
        .findFirst()
        .ifPresent(
            heading -> draft.assign(heading, NAME, Evidence.content("it tells the rows apart")));
  }

  private boolean isOfPiece(Heading heading) {
    return ReadingColumns.means(heading, List.of(PIECE, PIECE_LABEL, SUBGROUP, UNUSED))
        || contents.all(
            heading, cell -> Numbering.of(cell.text()).filter(Numbering::isOfPieces).isPresent());
  }

  /** Words that differ between the rows of one name may tell its features apart, or its pieces. */
  private void findType(Heading heading) {
    List<Heading> keys = contents.headings(List.of(NAME, BALLOON, AXIS, TYPE, PIECE, TRIAL));
    if (!isNamed()
        || contents.follows(heading, keys)
        || contents.all(heading, FileVerdicts::isYesOrNo)) {
      return;
    }
    if (decidesLimits(heading, keys)) {
      draft.assign(heading, TYPE, Evidence.content("the limits of one name change with it"));
    } else if (kind.byPiece()) {
      draft.assign(
          heading,
          draft.has(PIECE) ? TYPE : PIECE_LABEL,
          Evidence.content("it tells the rows of one name apart"));
    }
  }

  /** All pieces have the same limits, so what changes them is a property, such as "Roundness". */
  private boolean decidesLimits(Heading heading, List<Heading> keys) {
    List<Heading> limits = contents.headings(LIMITS);
    List<Heading> further = Stream.concat(keys.stream(), Stream.of(heading)).toList();
    return !isOfPiece(heading)
        && contents.cells(heading).size() == draft.sample().size()
        && keys.stream().allMatch(key -> contents.cells(key).size() == draft.sample().size())
        && limits.stream().anyMatch(limit -> !contents.follows(limit, keys))
        && limits.stream().allMatch(limit -> contents.follows(limit, further));
  }

  private boolean isCounter(Heading heading) {
    return ReadingColumns.says(heading, "counter")
        || draft.columns().stream()
            .anyMatch(
                column ->
                    column.heading().equals(heading)
                        && column
                            .evidence()
                            .filter(why -> why.basis() == Evidence.Basis.CONTENT)
                            .isPresent()
                        && !contents.all(heading, cell -> cell.text().matches("[01]")));
  }

  /** A number in each row is that of a characteristic, of a piece, or just of the row. */
  private void placeCounter(Heading heading) {
    List<Heading> names = contents.headings(List.of(NAME, AXIS));
    boolean recurs = contents.distinct(heading) < contents.cells(heading).size();
    boolean fixesName = names.stream().allMatch(name -> contents.follows(name, List.of(heading)));
    boolean lists =
        names.isEmpty()
            ? limitsVary() || draft.has(PIECE_READING) && contents.hasAny(LIMITS)
            : recurs
                    && fixesName
                    && draft.has(PIECE)
                    && names.stream().anyMatch(name -> contents.distinct(name) > 1)
                || kind.byPiece() && values.size() > 1 && contents.hasAny(LIMITS);
    if (lists && !draft.has(BALLOON)) {
      draft.assign(heading, BALLOON, Evidence.content("it numbers the characteristics"));
    } else if (numbersPieces(names.isEmpty() || recurs && !fixesName)) {
      draft.assign(heading, PIECE_LABEL, Evidence.label("it numbers the pieces"));
    }
  }

  private boolean numbersPieces(boolean could) {
    return could
        && kind.byPiece()
        && !contents.hasAny(List.of(PIECE, TRIAL, BALLOON))
        && (kind.repeats() != Repeats.ASSUMED || draft.headings(REPEAT).size() > 1);
  }

  private void findPieceLabel() {
    Heading first = contents.headings().get(0);
    if (draft.unknown().contains(first)
        && contents.holdsWords(first)
        && !contents.all(first, FileVerdicts::isYesOrNo)
        && numbersPieces(true)) {
      draft.assign(first, PIECE_LABEL, Evidence.position("it starts each row with a name"));
    }
  }

  /** Pieces that were taken at one time, in lots of one size, are a subgroup. */
  private void findSubgroupsByTime() {
    List<Heading> times =
        contents.open(DATE).stream().filter(each -> contents.all(each, CellTexts::isDate)).toList();
    if (kind.byPiece()
        || draft.has(SUBGROUP)
        || times.isEmpty()
        || values.size() > 1 && !draft.has(CHARACTERISTIC)) {
      return;
    }
    List<List<Cell>> stamps = draft.sample().stream().map(row -> Contents.at(row, times)).toList();
    int size = (int) stamps.stream().takeWhile(stamps.get(0)::equals).count();
    if (size > 1
        && size <= LARGEST_SUBGROUP
        && stamps.size() >= 2 * size
        && IntStream.range(1, stamps.size())
            .allMatch(i -> stamps.get(i).equals(stamps.get(i - 1)) == (i % size != 0))) {
      times.forEach(
          heading ->
              draft.assign(
                  heading,
                  SUBGROUP,
                  Evidence.content("each of its times has " + size + " readings")));
    }
  }
}
