package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.DEVIATION;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_LABEL;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_READING;
import static org.folga.exchange.internal.readings.ReadingColumns.READING;
import static org.folga.exchange.internal.readings.ReadingColumns.REPEAT;
import static org.folga.exchange.internal.readings.ReadingColumns.TRIAL;
import static org.folga.exchange.internal.readings.ReadingColumns.UNUSED;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;
import static org.folga.exchange.internal.readings.ReadingColumns.VERDICT;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.core.Problem;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/** Decides which columns hold readings, and whether they are pieces, repeats or characteristics. */
final class LayoutRules {
  private static final String FLAGS = "it holds only 0 and 1";

  private final InterpretationDraft draft;
  private final ReadingsKind kind;
  private final Contents contents;

  LayoutRules(InterpretationDraft draft, ReadingsKind kind) {
    this.draft = draft;
    this.kind = kind;
    contents = new Contents(draft);
  }

  void apply() {
    findCounters();
    freeCoordinate();
    boolean chosen = contents.headings(List.of(DEVIATION)).stream().anyMatch(draft::isChosen);
    List<Heading> numbers = draft.unknown().stream().filter(contents::holdsResults).toList();
    if (contents.hasAny(List.of(READING, PIECE_READING, REPEAT)) || chosen) {
      joinNumbered(numbers);
    } else if (draft.has(CHARACTERISTIC)) {
      takeAsCharacteristics(numbers, "it holds numbers under a heading of its own");
    } else if (!numbers.isEmpty()) {
      place(withoutConstants(numbers));
    }
    passOverDeviations();
    applyRepeats();
    findAttributes();
    contents.headings(VALUES).forEach(this::dropRemark);
  }

  /** Whole numbers that count, or are all 0 or 1, are no readings beside a column that may be. */
  private void findCounters() {
    Map<Heading, String> found = new LinkedHashMap<>();
    for (Heading heading : draft.unknown()) {
      boolean first = heading.equals(contents.headings().get(0));
      if (Numbering.of(heading.text()).isPresent() || !heading.unit().isEmpty()) {
        continue;
      }
      if (contents.all(heading, cell -> cell.text().matches("[01]")) && draft.sample().size() > 1) {
        found.put(heading, FLAGS);
      } else if (contents.counts(heading)
          || contents.rises(heading)
              && (first || contents.cells(heading).get(0).text().length() > 5)) {
        found.put(heading, "it counts");
      }
    }
    boolean others =
        contents.hasAny(VALUES)
            || draft.unknown().stream()
                .anyMatch(heading -> !found.containsKey(heading) && contents.holdsResults(heading));
    if (others) {
      found.forEach(this::passOver);
    }
  }

  private void passOver(Heading heading, String reason) {
    draft.assign(heading, UNUSED, Evidence.content(reason));
    if (reason.equals(FLAGS) && contents.distinct(heading) > 1 && !draft.isChosen(heading)) {
      draft.note(
          Problem.warning(
                  draft.location(heading),
                  "This column holds only 0 and 1, and was not used. All rows were read.",
                  "If only the rows with a 1 count, say so ("
                      + draft.option(heading, "include")
                      + ").")
              .coded("unknown-column"));
    }
  }

  /** "X" heads the readings of a control chart, but beside "Y" it is one characteristic. */
  private void freeCoordinate() {
    if (draft.unknown().stream().anyMatch(heading -> ReadingColumns.says(heading, "coordinate"))) {
      contents.open(READING).stream()
          .filter(heading -> ReadingColumns.says(heading, "coordinate"))
          .forEach(draft::forget);
    }
  }

  /** Bare numbers go on from a heading of readings: "Results", "2", "3". */
  private void joinNumbered(List<Heading> numbers) {
    List<Heading> values = contents.headings(VALUES);
    Heading last = values.get(values.size() - 1);
    int next = last.index() + 1;
    for (Heading heading : numbers) {
      boolean unheaded = heading.text().isEmpty() && heading.index() == next;
      if (unheaded || Numbering.of(heading.text()).isPresent() && isAlike(heading, last)) {
        draft.assign(
            heading,
            last.column().orElseThrow(),
            Evidence.position("it goes on from the readings"));
        next = heading.index() + 1;
      }
    }
  }

  private boolean isAlike(Heading heading, Heading readings) {
    return !contents.columnsDiffer(List.of(heading, readings));
  }

  /** Decides on the columns of numbers of a table in which no heading names readings. */
  private void place(List<Heading> numbers) {
    List<Heading> numbered = numbered(numbers);
    boolean differ = contents.columnsDiffer(numbers);
    if (rowsStateLimits()) {
      takeAsReadings(numbered.isEmpty() ? withoutLimitWords(numbers) : numbered);
    } else if (hasRowsOfLimits(numbers)) {
      takeAsCharacteristics(numbers, "rows give its own limits");
    } else if (numbers.stream().anyMatch(each -> CellTexts.calloutIn(each.text()).isPresent())) {
      takeAsCharacteristics(numbers, "the headings give limits");
    } else if (draft.has(NAME) && !(differ && draft.sample().size() > 1) && !namesPieces()) {
      takeAsReadings(numbered.isEmpty() ? numbers : numbered);
    } else if (numbered.equals(numbers) && !differ && !(draft.has(PIECE) && isNamed(numbers))) {
      takeAsReadings(numbers);
    } else if (isUnheaded(numbers)) {
      takeAsReadings(numbers);
    } else {
      takeAsCharacteristics(numbers, "it holds numbers under a heading of its own");
    }
  }

  private static boolean isUnheaded(List<Heading> numbers) {
    return numbers.size() == 1 && numbers.get(0).text().isEmpty();
  }

  private static List<Heading> withoutLimitWords(List<Heading> numbers) {
    return numbers.stream().filter(each -> !WORDS.mentions("limit-hint", each.text())).toList();
  }

  /** Those among some headings that are numbered alike, or that have no text; at least two. */
  private static List<Heading> numbered(List<Heading> numbers) {
    Map<String, List<Heading>> byStem = new LinkedHashMap<>();
    for (Heading heading : numbers) {
      (heading.text().isEmpty() ? Optional.of(new Numbering("")) : Numbering.of(heading.text()))
          .ifPresent(
              found -> byStem.computeIfAbsent(found.stem(), any -> new ArrayList<>()).add(heading));
    }
    return byStem.values().stream().anyMatch(alike -> alike.size() > 1)
        ? numbers.stream()
            .filter(heading -> byStem.values().stream().anyMatch(alike -> alike.contains(heading)))
            .toList()
        : List.of();
  }

  private static boolean isNamed(List<Heading> numbered) {
    return Numbering.of(numbered.get(0).text())
        .filter(found -> !found.stem().isEmpty())
        .isPresent();
  }

  /** Whether each row has a requirement of its own, so that it is a characteristic. */
  private boolean rowsStateLimits() {
    return contents.headings(LIMITS).stream()
        .filter(heading -> !RowMeanings.isExtreme(heading.text()) || draft.has(NAME))
        .anyMatch(
            heading ->
                contents.distinct(heading) > 1
                    || contents.hasAny(List.of(NAME, BALLOON)) && contents.distinct(heading) > 0);
  }

  /** Whether rows such as "USL" give limits, other than the same to all of a numbered series. */
  private boolean hasRowsOfLimits(List<Heading> numbers) {
    boolean series = numbered(numbers).equals(numbers) && !draft.has(PIECE);
    return contents.rowsOfLimits().stream()
        .map(row -> Cells.filled(Contents.at(row, numbers)))
        .anyMatch(
            limits ->
                series
                    ? limits.stream().distinct().count() > 1
                    : 2 * limits.size() > numbers.size());
  }

  /** Leaves out the columns that never change, if their headings or their number suggest limits. */
  private List<Heading> withoutConstants(List<Heading> numbers) {
    List<Heading> constant =
        numbers.stream()
            .filter(each -> contents.distinct(each) == 1 && contents.cells(each).size() > 2)
            .toList();
    boolean pair = constant.size() == 2 && numbers.size() == 3;
    List<Heading> others =
        numbers.stream()
            .filter(
                each ->
                    !constant.contains(each) || !pair && !WORDS.mentions("limit-hint", each.text()))
            .toList();
    return others.isEmpty() || !contents.rowsOfLimits().isEmpty() || !numbered(numbers).isEmpty()
        ? numbers
        : others;
  }

  /** Whether the cells under a heading such as "Item" or "ID" are the numbers of pieces. */
  private boolean namesPieces() {
    return contents.open(NAME).stream()
        .anyMatch(
            heading ->
                contents.all(
                    heading,
                    cell ->
                        WORDS.has("reading", cell.text()) && cell.text().length() > 1
                            || Numbering.of(cell.text())
                                .filter(Numbering::isOfPieces)
                                .isPresent()));
  }

  private void takeAsReadings(List<Heading> numbers) {
    for (Heading heading : numbers) {
      boolean serial =
          Numbering.of(heading.text()).isPresent() && heading.text().matches(".*\\d{3}.*");
      draft.assign(
          heading,
          serial && numbers.size() > 1 ? PIECE_READING : READING,
          Evidence.content(
              numbers.size() > 1
                  ? "it holds numbers like its neighbours"
                  : "it holds the numbers"));
    }
  }

  private void takeAsCharacteristics(List<Heading> numbers, String reason) {
    numbers.forEach(heading -> draft.assign(heading, CHARACTERISTIC, Evidence.label(reason)));
    for (Heading heading : contents.open(NAME)) {
      boolean trials =
          contents.all(
              heading,
              cell -> Numbering.of(cell.text()).filter(Numbering::isOfRepeats).isPresent());
      draft.assign(
          heading,
          trials ? TRIAL : PIECE_LABEL,
          Evidence.content("the characteristics have columns of their own"));
    }
  }

  private void passOverDeviations() {
    List<Heading> open = contents.open(DEVIATION);
    if (contents.headings(VALUES).size() > open.size()) {
      open.forEach(
          heading -> draft.assign(heading, UNUSED, Evidence.label("it follows from the readings")));
    }
  }

  private void applyRepeats() {
    List<Heading> readings = contents.headings(List.of(READING, PIECE_READING));
    if (kind.repeats() == Repeats.ASSUMED) {
      readings.forEach(heading -> draft.assign(heading, REPEAT, Evidence.CHOSEN));
    } else if (kind.repeats() == Repeats.NONE) {
      draft
          .headings(REPEAT)
          .forEach(heading -> draft.assign(heading, PIECE_READING, Evidence.CHOSEN));
    } else if (draft.has(PIECE)
        && readings.size() > 1
        && readings.stream()
            .allMatch(
                each -> Numbering.of(each.text()).filter(Numbering::isOfReadings).isPresent())) {
      readings.forEach(
          heading -> draft.assign(heading, REPEAT, Evidence.label("each row names one piece")));
    }
  }

  /** In a wide table, a column of OK and NG under a heading of its own is checked by a gauge. */
  private void findAttributes() {
    for (Heading heading : draft.unknown()) {
      if (contents.holdsVerdicts(heading)) {
        draft.assign(
            heading,
            draft.has(CHARACTERISTIC) && kind.byPiece() ? CHARACTERISTIC : VERDICT,
            Evidence.content("it holds verdicts"));
      }
    }
  }

  /** "Mass (g)" and "Sample 1 (left)" need no unit of length: their remarks belong to the name. */
  private void dropRemark(Heading heading) {
    boolean named =
        ReadingColumns.means(heading, CHARACTERISTIC)
            || Numbering.of(heading.text()).isPresent() && !Label.isUnit(heading.unit())
            || CellTexts.calloutIn(heading.unit()).isPresent()
            || WORDS.has("reading.noun", heading.unit());
    if (named && !heading.unit().isEmpty() && Label.unit(heading.unit()).isEmpty()) {
      draft.assignUnit(heading, "", Evidence.label("its remark is no unit of length"));
    }
  }
}
