package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.AXIS;
import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CLASS;
import static org.folga.exchange.internal.readings.ReadingColumns.GREATEST;
import static org.folga.exchange.internal.readings.ReadingColumns.LEAST;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.LOWER;
import static org.folga.exchange.internal.readings.ReadingColumns.MAX;
import static org.folga.exchange.internal.readings.ReadingColumns.MIN;
import static org.folga.exchange.internal.readings.ReadingColumns.MINUS;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.NOMINAL;
import static org.folga.exchange.internal.readings.ReadingColumns.NOTE;
import static org.folga.exchange.internal.readings.ReadingColumns.PLUS;
import static org.folga.exchange.internal.readings.ReadingColumns.READING;
import static org.folga.exchange.internal.readings.ReadingColumns.SIZE;
import static org.folga.exchange.internal.readings.ReadingColumns.TOLERANCE;
import static org.folga.exchange.internal.readings.ReadingColumns.TYPE;
import static org.folga.exchange.internal.readings.ReadingColumns.UPPER;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;
import static org.folga.exchange.internal.readings.ReadingColumns.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.folga.core.Callout;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableOptions;
import org.folga.exchange.internal.chain.SizeRules;
import org.folga.exchange.internal.table.Cells;

/** Finds the columns of limits by what they hold, and tells them from the extremes of readings. */
final class LimitRules {
  private final InterpretationDraft draft;
  private final Contents contents;

  LimitRules(InterpretationDraft draft) {
    this.draft = draft;
    contents = new Contents(draft);
  }

  /** Runs before the layout is known, so that no requirement is taken for a name or a reading. */
  void findCallouts() {
    boolean sized = draft.has(SIZE) || draft.has(NOMINAL);
    List<Heading> candidates = new ArrayList<>(draft.unknown());
    candidates.addAll(sized ? List.of() : contents.open(NAME, TYPE, NOTE));
    for (Heading heading : candidates) {
      if (contents.most(heading, cell -> CellTexts.isDeviations(cell.text()))
          && !draft.has(TOLERANCE)) {
        draft.assign(heading, TOLERANCE, Evidence.content("it holds tolerances"));
      } else if (holdsCallouts(heading) && !namesByLimits(heading)) {
        draft.assign(heading, SIZE, Evidence.content("it holds sizes with their tolerances"));
      }
    }
    contents.open(SIZE).forEach(this::correctSize);
    boolean toleranced = contents.hasAny(List.of(TOLERANCE, UPPER, PLUS, CLASS, WIDTH));
    for (Heading heading : contents.open(NAME, TYPE)) {
      if (toleranced
          && !contents.hasAny(List.of(SIZE, NOMINAL))
          && contents.holdsResults(heading)
          && !contents.counts(heading)) {
        draft.assign(heading, NOMINAL, Evidence.content("it holds numbers beside tolerances"));
      }
    }
  }

  /** The names that start the rows stay names where each has its limits in it. */
  private boolean namesByLimits(Heading heading) {
    return ReadingColumns.means(heading, NAME)
        && heading.index() == 0
        && draft.unknown().stream().noneMatch(contents::holdsWords)
        && contents.all(heading, cell -> CellTexts.calloutIn(cell.text()).isPresent());
  }

  /** "6.62/6.58" may be two results, and "M8" or "R1" a name: some cell must be plainer. */
  private boolean holdsCallouts(Heading heading) {
    boolean numbered = Numbering.of(heading.text()).isPresent();
    // Among the readings of a wide table, ">0.5" is one beyond the range of the instrument.
    boolean readings =
        !contents.hasAny(VALUES)
            && !contents.hasAny(List.of(NAME, BALLOON))
            && contents.holdsResults(heading);
    return contents.most(heading, cell -> Callout.tryParse(cell.text()).isPresent())
        && contents.cells(heading).stream()
            .filter(cell -> !(readings && cell.text().matches("[<>].*")))
            .anyMatch(
                cell ->
                    CellTexts.calloutIn(cell.text()).isPresent()
                        && (!CellTexts.isResult(cell) || !numbered && contents.hasAny(VALUES)));
  }

  /** "Dimension" and "Specification" may head names, and "Size" the readings of a wide table. */
  private void correctSize(Heading heading) {
    List<Cell> cells = contents.cells(heading);
    if (!cells.isEmpty()
        && cells.stream().noneMatch(cell -> Callout.tryParse(cell.text()).isPresent())
        && (ReadingColumns.says(heading, "size.vague") || contents.headings(LIMITS).size() > 1)
        && cells.stream().noneMatch(Cells::startsWithNumber)) {
      draft.assign(heading, draft.has(NAME) ? TYPE : NAME, Evidence.content("it holds names"));
    } else if (!contents.hasAny(List.of(NAME, BALLOON))
        && !contents.hasAny(VALUES)
        && contents.headings(LIMITS).size() == 1
        && contents.all(heading, cell -> Numbers.tryParse(cell.text()).isPresent())) {
      draft.forget(heading);
    }
  }

  /** Runs once it is known which columns hold readings. */
  void apply() {
    findExtremes();
    findUnheadedLimits();
    findUnsignedLower();
    SizeRules.interpret(draft);
  }

  /** "Min" and "Max" give the extremes of the readings where other columns give the limits. */
  private void findExtremes() {
    List<Heading> values = contents.headings(VALUES);
    List<Heading> bare =
        contents.open(MIN, MAX).stream()
            .filter(each -> RowMeanings.isExtreme(each.text()))
            .toList();
    boolean stated =
        contents.headings(LIMITS).stream()
            .filter(heading -> !bare.contains(heading))
            .anyMatch(
                heading ->
                    !ReadingColumns.means(heading, List.of(NOMINAL, SIZE))
                        || contents.cells(heading).stream()
                            .anyMatch(cell -> CellTexts.isCallout(cell.text())));
    boolean attained =
        values.size() > 1 && bare.stream().allMatch(each -> isAttained(each, values));
    int lastValue = values.isEmpty() ? -1 : values.get(values.size() - 1).index();
    for (Heading heading : bare) {
      Column limit = heading.column().orElseThrow();
      boolean apart = heading.index() > lastValue || draft.headings(limit).size() > 1;
      if (attained || stated && (apart || draft.has(AXIS))) {
        draft.assign(
            heading,
            limit.equals(MIN) ? LEAST : GREATEST,
            Evidence.content("it gives extremes of the readings"));
      }
    }
    if (values.isEmpty()) {
      contents
          .open(LEAST, GREATEST)
          .forEach(
              heading ->
                  draft.assign(
                      heading, READING, Evidence.content("no other column holds readings")));
    }
  }

  private boolean isAttained(Heading heading, List<Heading> values) {
    for (List<Cell> row : draft.sample()) {
      Cell figure = Cells.at(row, heading.index());
      DoubleSummaryStatistics found =
          Arrays.stream(Contents.numbers(Contents.at(row, values))).summaryStatistics();
      if (found.getCount() > 0
          && CellTexts.roughly(figure)
              != (ReadingColumns.means(heading, MIN) ? found.getMin() : found.getMax())) {
        return false;
      }
    }
    return true;
  }

  /** Two columns of numbers that belong to the characteristic and enclose its readings. */
  private void findUnheadedLimits() {
    List<Heading> keys = contents.headings(List.of(NAME, BALLOON, AXIS, TYPE));
    List<Heading> pair =
        draft.unknown().stream()
            .filter(heading -> contents.holdsResults(heading) && contents.follows(heading, keys))
            .toList();
    if (pair.size() != 2
        || contents.headings(LIMITS).stream()
            .anyMatch(each -> !ReadingColumns.means(each, NOMINAL))) {
      return;
    }
    for (int low = 0; low < 2; low++) {
      Heading min = pair.get(low);
      Heading max = pair.get(1 - low);
      if (encloses(min, max)) {
        Evidence evidence = Evidence.content("it and another column enclose the readings");
        draft.assign(min, MIN, evidence);
        draft.assign(max, MAX, evidence);
        draft.note(
            Problem.warning(
                    draft.location(min),
                    "This column and "
                        + max.describe()
                        + " were taken for the limits, since they enclose the readings.",
                    "If they are no limits, say so (%s %s)."
                        .formatted(
                            draft.option(min, TableOptions.IGNORE),
                            draft.option(max, TableOptions.IGNORE)))
                .coded("limits-by-content"));
      }
    }
  }

  private boolean encloses(Heading min, Heading max) {
    List<Heading> values = contents.headings(VALUES);
    int balance = 0;
    for (List<Cell> row : draft.sample()) {
      double[] limits = Contents.numbers(Contents.at(row, List.of(min, max)));
      if (limits.length == 2) {
        if (limits[0] >= limits[1]) {
          return false;
        }
        for (double value : Contents.numbers(Contents.at(row, values))) {
          balance += limits[0] <= value && value <= limits[1] ? 2 : -1;
        }
      }
    }
    return balance > 0;
  }

  private void findUnsignedLower() {
    Optional<Heading> upper = draft.heading(UPPER).or(() -> draft.heading(PLUS));
    List<Heading> lower = contents.open(LOWER);
    if (upper.isEmpty() || lower.size() != 1) {
      return;
    }
    LowerSign sign =
        LowerSign.of(
            draft.sample().stream()
                .map(row -> Contents.at(row, List.of(upper.get(), lower.get(0))))
                .toList());
    if (sign == LowerSign.LEFT_OUT) {
      draft.assign(lower.get(0), MINUS, Evidence.content("its values lack their minus sign"));
    } else if (sign == LowerSign.DOUBTFUL && !areLimits(lower.get(0))) {
      draft.note(
          Problem.warning(
                  draft.location(lower.get(0)),
                  "No value of this column has a sign, so they were taken to lie above the"
                      + " nominal.",
                  "If they lie below it, say so ("
                      + draft.option(lower.get(0), MINUS.name())
                      + ").")
              .coded("unsigned-lower"));
    }
  }

  private boolean areLimits(Heading lower) {
    Optional<Heading> nominal = draft.heading(NOMINAL).or(() -> draft.heading(SIZE));
    return nominal.isEmpty()
        || draft.sample().stream()
            .map(row -> Contents.numbers(Contents.at(row, List.of(nominal.get(), lower))))
            .allMatch(pair -> pair.length < 2 || pair[1] == 0 || pair[1] > pair[0] / 2);
  }
}
