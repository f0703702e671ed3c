package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.AXIS;
import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CLASS;
import static org.folga.exchange.internal.readings.ReadingColumns.DATE;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.MEAN;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_LABEL;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_READING;
import static org.folga.exchange.internal.readings.ReadingColumns.RANGE;
import static org.folga.exchange.internal.readings.ReadingColumns.READING;
import static org.folga.exchange.internal.readings.ReadingColumns.REPEAT;
import static org.folga.exchange.internal.readings.ReadingColumns.SIZE;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.TRIAL;
import static org.folga.exchange.internal.readings.ReadingColumns.TYPE;
import static org.folga.exchange.internal.readings.ReadingColumns.UNIT;
import static org.folga.exchange.internal.readings.ReadingColumns.UNUSED;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;
import static org.folga.exchange.internal.readings.ReadingColumns.VERDICT;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Keys;

/** Corrects the meanings that headings suggest, where the cells under them say otherwise. */
final class HeadingRules {
  private static final int MOST_TRIALS = 30;

  private final InterpretationDraft draft;
  private final Contents contents;

  HeadingRules(InterpretationDraft draft) {
    this.draft = draft;
    contents = new Contents(draft);
  }

  void apply() {
    for (Heading heading : contents.headings()) {
      if (!draft.isChosen(heading) && !findNumberedReadings(heading)) {
        correct(heading);
      }
    }
    draft.unknown().forEach(this::recognise);
    findVerdictsUnderResults();
    keepOneName();
    freeColumnsWithOwnLimits();
    freeHeadingsWithLimits();
  }

  /** "Sample 12 ±0.05" heads a characteristic, and so does "Value 12 ±0.05" beside another. */
  private void freeHeadingsWithLimits() {
    List<Heading> limited =
        contents.headings().stream()
            .filter(each -> CellTexts.calloutIn(each.text()).isPresent())
            .filter(
                each ->
                    contents.holdsResults(each)
                        && !ReadingColumns.means(each, ReadingColumns.TEMPERATURE))
            .toList();
    boolean several =
        limited.stream().map(each -> CellTexts.calloutIn(each.text())).distinct().count() > 1;
    if (limited.containsAll(contents.headings(VALUES)) && (several || !contents.hasAny(VALUES))) {
      limited.forEach(draft::forget);
    }
  }

  /**
   * A column to which a row such as "USL" gives a limit is a characteristic, whatever its heading.
   */
  private void freeColumnsWithOwnLimits() {
    List<List<Cell>> limits = contents.rowsOfLimits();
    List<Heading> limited =
        contents.headings().stream()
            .filter(
                heading ->
                    limits.stream()
                        .anyMatch(row -> Cells.startsWithNumber(Cells.at(row, heading.index()))))
            .filter(contents::holdsResults)
            .toList();
    if (limited.stream()
        .anyMatch(
            heading -> heading.column().isEmpty() && Numbering.of(heading.text()).isEmpty())) {
      limited.stream()
          .filter(
              heading ->
                  !ReadingColumns.means(heading, List.of(PIECE, PIECE_LABEL, SUBGROUP))
                      && !contents.counts(heading))
          .forEach(draft::forget);
    }
  }

  private boolean findNumberedReadings(Heading heading) {
    Optional<Numbering> numbering = Numbering.of(heading.text());
    if (numbering.isEmpty() || contents.holdsWords(heading) && !contents.holdsVerdicts(heading)) {
      return false;
    }
    if (numbering.get().isOfRepeats()) {
      draft.assign(heading, REPEAT, Evidence.label("its heading numbers a repeat"));
    } else if (numbering.get().isOfPieces()) {
      draft.assign(heading, PIECE_READING, Evidence.label("its heading numbers a piece"));
    } else if (numbering.get().isOfReadings()) {
      draft.assign(heading, READING, Evidence.label("its heading numbers a reading"));
    } else if (contents.holdsDecimals(heading)
        && (ReadingColumns.means(heading, List.of(TYPE, RANGE, DATE, SUBGROUP, SIZE))
                && !contents.most(heading, cell -> CellTexts.isCallout(cell.text()))
            || ReadingColumns.means(heading, UNUSED)
                && !WORDS.has("calypso", numbering.get().stem()))) {
      draft.forget(heading);
    } else {
      return false;
    }
    return true;
  }

  private void correct(Heading heading) {
    if (ReadingColumns.means(heading, List.of(REPEAT, TRIAL))) {
      draft.assign(
          heading,
          holdsTrialNumbers(heading) ? TRIAL : REPEAT,
          Evidence.label("its heading says so"));
    } else if (isCharacteristic(heading)) {
      draft.forget(heading);
    } else if (ReadingColumns.means(heading, UNUSED) && contents.most(heading, CellTexts::isDate)) {
      draft.assign(heading, DATE, Evidence.content("it holds dates or times"));
    } else if (ReadingColumns.means(heading, PIECE)) {
      weakenPartNumber(heading);
    } else if (ReadingColumns.means(heading, List.of(CLASS, UNIT))
        && contents.all(heading, CellTexts::isWhole)) {
      draft.assign(heading, PIECE_LABEL, Evidence.content("it holds whole numbers"));
    } else if (ReadingColumns.means(heading, NAME)) {
      correctName(heading);
    }
  }

  private void correctName(Heading heading) {
    if (ReadingColumns.says(heading, "counter") && contents.all(heading, CellTexts::isWhole)) {
      draft.assign(heading, UNUSED, Evidence.label("it holds numbers that count"));
    } else if (heading.text().endsWith("#")) {
      draft.assign(heading, BALLOON, Evidence.label("its heading says so"));
    } else if (contents.holdsDecimals(heading)
        && !contents.hasAny(LIMITS)
        && heading.index() > 0
        && contents.headings(VALUES).stream()
            .allMatch(each -> ReadingColumns.says(each, "coordinate"))) {
      draft.forget(heading);
    }
  }

  private boolean holdsTrialNumbers(Heading heading) {
    return !contents.holdsDecimals(heading)
        && !contents.all(
            heading, cell -> CellTexts.isResult(cell) && CellTexts.roughly(cell) > MOST_TRIALS);
  }

  /** "Data" may head dates, "ID" the numbers of pieces and "R" ranges; or each a characteristic. */
  private boolean isCharacteristic(Heading heading) {
    return (ReadingColumns.says(heading, "also-a-characteristic")
            || ReadingColumns.means(heading, TYPE))
        && contents.holdsResults(heading)
        && (contents.holdsDecimals(heading) || contents.headings().size() == 1)
        && !(ReadingColumns.means(heading, RANGE) && contents.hasAny(List.of(MEAN, READING)));
  }

  /** "Part" may head the number of a drawing, which all pieces share. */
  private void weakenPartNumber(Heading heading) {
    if (ReadingColumns.says(heading, "serial")
        || contents.all(heading, cell -> cell.text().matches("\\D{0,2}\\d{1,3}|."))) {
      return;
    }
    if (ReadingColumns.says(heading, "part-number")
        || contents.distinct(heading) == 1
        || contents.all(heading, cell -> cell.text().matches("\\D++"))) {
      draft.assign(heading, PIECE_LABEL, Evidence.content("it may name a kind of part"));
    }
  }

  /** Gives a column without a known heading the meaning that its cells leave no doubt of. */
  private void recognise(Heading heading) {
    if (contents.most(heading, CellTexts::isDate)) {
      draft.assign(heading, DATE, Evidence.content("it holds dates or times"));
    } else if (ReadingColumns.says(heading, "counter") && !contents.holdsDecimals(heading)) {
      draft.assign(heading, UNUSED, Evidence.label("its heading says so"));
    } else if (namesNumber(heading) && contents.all(heading, CellTexts::isWhole)) {
      draft.assign(heading, UNUSED, Evidence.label("it holds the numbers of something else"));
    } else if (!draft.has(TRIAL)
        && contents.all(
            heading,
            cell -> Numbering.of(cell.text()).filter(Numbering::isOfRepeats).isPresent())) {
      draft.assign(heading, TRIAL, Evidence.content("it numbers repeats"));
    } else if (!draft.has(AXIS)
        && draft.has(NAME)
        && contents.all(heading, cell -> WORDS.has("axis-code", cell.text()))
        && contents.cells(heading).stream()
            .anyMatch(cell -> WORDS.has("coordinate", cell.text()))) {
      draft.assign(heading, AXIS, Evidence.content("it holds axes"));
    }
  }

  /** Whether a heading ends like "machine_id" or "Tool No". */
  private static boolean namesNumber(Heading heading) {
    List<String> words = Keys.words(heading.text());
    return words.size() > 1
        && words.get(words.size() - 1).length() > 1
        && heading.unit().isEmpty()
        && WORDS.has("number-word", words.get(words.size() - 1));
  }

  /** "Result" heads readings in one form, and OK or NG in another. */
  private void findVerdictsUnderResults() {
    List<Heading> judged =
        contents.open(READING).stream()
            .filter(heading -> Numbering.of(heading.text()).isEmpty())
            .filter(heading -> contents.holdsWords(heading) && contents.most(heading, this::judges))
            .toList();
    boolean others =
        Stream.concat(contents.headings(VALUES).stream(), draft.unknown().stream())
            .anyMatch(contents::holdsResults);
    if (others) {
      judged.forEach(
          heading -> draft.assign(heading, VERDICT, Evidence.content("it holds verdicts")));
    }
  }

  private boolean judges(Cell cell) {
    return CellTexts.verdict(cell.text()).isPresent() || FileVerdicts.isYesOrNo(cell);
  }

  /** A second name, or a feature beside the name, tells characteristics apart. */
  private void keepOneName() {
    Evidence further = Evidence.label("it names the characteristic further");
    contents.open(NAME).stream().skip(1).forEach(heading -> draft.assign(heading, TYPE, further));
    contents.open(BALLOON).stream()
        .skip(1)
        .forEach(heading -> draft.assign(heading, TYPE, further));
    if (draft.has(NAME)) {
      draft.unknown().stream()
          .filter(heading -> ReadingColumns.says(heading, "name.vague"))
          .filter(contents::holdsWords)
          .filter(heading -> !contents.most(heading, cell -> CellTexts.isCallout(cell.text())))
          .forEach(heading -> draft.assign(heading, TYPE, further));
    }
  }
}
