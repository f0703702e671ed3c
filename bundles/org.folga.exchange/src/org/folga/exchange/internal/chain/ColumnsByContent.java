package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.ADDING;
import static org.folga.exchange.internal.chain.DimensionColumns.DIRECTION;
import static org.folga.exchange.internal.chain.DimensionColumns.LENGTH;
import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MEAN;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.MINUS;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.NOMINAL;
import static org.folga.exchange.internal.chain.DimensionColumns.NOTE;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SENSITIVITY;
import static org.folga.exchange.internal.chain.DimensionColumns.SIDE;
import static org.folga.exchange.internal.chain.DimensionColumns.SIGMA;
import static org.folga.exchange.internal.chain.DimensionColumns.SIGMA_LEVEL;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZE;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZES;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_FACTORS;
import static org.folga.exchange.internal.chain.DimensionColumns.SUBTRACTING;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCES;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.folga.core.Callout;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.TypedSize;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableOptions;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.interpretation.UnknownColumns;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.Typography;

/** Settles, by what their cells hold, the columns of a stack-up whose headings leave a doubt. */
final class ColumnsByContent {
  /** The numbers of sigmas within a tolerance that spreadsheets list under "sigma". */
  static final Set<Double> SIGMA_LEVELS = Set.of(2.0, 3.0, 4.0, 4.5, 5.0, 6.0);

  private static final Vocabulary WORDS = Vocabulary.common();

  private final InterpretationDraft draft;

  ColumnsByContent(InterpretationDraft draft) {
    this.draft = draft;
  }

  /** Whether cells are all directions, and of both signs. */
  static boolean holdsDirections(List<Cell> cells) {
    List<Double> signs =
        cells.stream()
            .filter(cell -> !CellWords.isClosing(cell.text()))
            .map(cell -> CellWords.direction(cell.text()).orElse(0.0))
            .toList();
    return signs.contains(-1.0)
        && signs.contains(1.0)
        && signs.stream().allMatch(sign -> Math.abs(sign) == 1);
  }

  void settle() {
    releaseMisleadingHeadings();
    tellNamesFromDirections();
    findSizesBySign();
    StackMatrix.find(draft);
    findDirections();
    findSizes();
    findUnsignedLowerDeviations();
    findSigmaLevels();
    new RequirementColumns(draft).find();
    findNames();
  }

  private void releaseMisleadingHeadings() {
    for (Heading heading : draft.headings(NOMINAL)) {
      // Beside the sizes, a vague heading such as "mean" or "length" does not stand for the
      // nominal.
      if (draft.has(SIZE) && NOMINAL.fallbacks().contains(key(heading))) {
        Stream.of(MEAN, LENGTH)
            .filter(column -> column.isCalled(key(heading)))
            .findFirst()
            .ifPresentOrElse(
                column -> draft.assign(heading, column, Evidence.label("its heading says so")),
                () -> draft.forget(heading));
      }
    }
    for (Heading heading : draft.headings(STACK)) {
      List<Cell> cells = draft.sample(heading);
      boolean distinct =
          cells.size() == draft.sample().size()
              && cells.stream().distinct().count() == cells.size();
      if (cells.isEmpty()
          || distinct
          || holdsDirections(cells)
          || cells.stream().anyMatch(cell -> cell.text().matches("[-+]?+\\d*+[.,]\\d++|-\\d++"))) {
        draft.forget(heading);
      }
    }
  }

  /**
   * In Chinese and Japanese, one heading serves for the names of links and for their directions.
   */
  private void tellNamesFromDirections() {
    for (Heading heading : draft.headings(NAME)) {
      if (!draft.has(DIRECTION)
          && DIRECTION.isCalled(key(heading))
          && holdsDirections(draft.sample(heading))) {
        draft.assign(heading, DIRECTION, Evidence.content("its cells are directions"));
      }
    }
    for (Heading heading : draft.headings(DIRECTION)) {
      if (NAME.fallbacks().contains(key(heading))
          && draft.sample(heading).stream()
              .noneMatch(cell -> CellWords.direction(cell.text()).isPresent())) {
        draft.passOver(heading, Evidence.content("it holds symbols, and no directions"));
      }
    }
  }

  /** Two columns of which each row fills one hold the sizes that add and those that subtract. */
  private void findSizesBySign() {
    for (Heading adding :
        Stream.concat(draft.headings(PLUS).stream(), draft.headings(ADDING).stream()).toList()) {
      for (Heading subtracting :
          Stream.concat(draft.headings(MINUS).stream(), draft.headings(SUBTRACTING).stream())
              .toList()) {
        boolean marks = !draft.holdsNumbers(adding) && !draft.holdsNumbers(subtracting);
        boolean hasSize = draft.has(NOMINAL) || draft.has(SIZE);
        if (marks == hasSize
            && namesNoTolerance(adding)
            && namesNoTolerance(subtracting)
            && areExclusive(adding, subtracting)) {
          Evidence evidence = Evidence.content("each row fills one of the two");
          draft.assign(adding, ADDING, evidence);
          draft.assign(subtracting, SUBTRACTING, evidence);
          return;
        }
      }
    }
  }

  private static boolean namesNoTolerance(Heading heading) {
    return !WORDS.mentions("deviation-word", heading.text());
  }

  private boolean areExclusive(Heading first, Heading second) {
    return !draft.sample().isEmpty()
        && draft.sample().stream().noneMatch(row -> isFilled(row, first) && isFilled(row, second))
        && draft.sample().stream().anyMatch(row -> isFilled(row, first) || isFilled(row, second));
  }

  private static boolean isFilled(List<Cell> row, Heading heading) {
    return Signs.isEntry(Cells.at(row, heading.index()));
  }

  /** Directions under an unknown heading would leave every row positive. */
  private void findDirections() {
    List<Heading> candidates =
        Stream.of(draft.unknown(), draft.headings(SIDE), draft.headings(NOTE))
            .flatMap(List::stream)
            .filter(heading -> !draft.isChosen(heading))
            .toList();
    for (Heading heading : candidates) {
      List<Cell> cells = draft.sample(heading);
      if (Stream.of(DIRECTION, SENSITIVITY, SUBTRACTING, STACK_FACTORS).noneMatch(draft::has)
          && holdsDirections(cells)) {
        if (cells.stream()
            .anyMatch(
                cell ->
                    CellWords.isSpatial(cell.text())
                        && Character.isLetter(cell.text().charAt(0)))) {
          draft.note(
              Problem.error(
                      draft.location(heading),
                      "This heading is not known, but the column seems to hold directions.",
                      "Say whether it does (%s or %s)."
                          .formatted(
                              draft.option(heading, DIRECTION.name()),
                              draft.option(heading, TableOptions.IGNORE)))
                  .coded("unknown-column"));
        } else {
          assume(heading, DIRECTION, "its cells are directions");
        }
      }
    }
  }

  private void findSizes() {
    if (TOLERANCES.stream().noneMatch(draft::has)) {
      only(cell -> Typography.plain(cell.text()).matches("(?:±|\\+/?+-) ?+[\\d.,]++\\D*+"))
          .ifPresent(heading -> assume(heading, TOLERANCE, "its cells start with ±"));
    }
    if (SIZES.stream().anyMatch(draft::has) || draft.has(MIN) || draft.has(MEASURED)) {
      return;
    }
    only(ColumnsByContent::isToleranced)
        .ifPresent(heading -> assume(heading, SIZE, "its cells are sizes with their tolerances"));
    List<Heading> conditions =
        draft.unknown().stream()
            .filter(heading -> SizeReader.isMaterialLimit(heading) && draft.holdsNumbers(heading))
            .toList();
    if (!draft.has(SIZE) && conditions.size() == 2) {
      Evidence evidence = Evidence.label("the sizes at most and least material are the two limits");
      draft.assign(conditions.get(0), MIN, evidence);
      draft.assign(conditions.get(1), MAX, evidence);
    }
    Optional<Heading> upper = draft.heading(UPPER);
    Optional<Heading> lower = draft.heading(LOWER);
    if (!draft.has(SIZE)
        && upper.isPresent()
        && lower.isPresent()
        && namesNoTolerance(upper.get())
        && draft.sample().stream()
            .allMatch(row -> number(row, upper.get()) * number(row, lower.get()) > 0)) {
      Evidence evidence = Evidence.content("there is no nominal, so these are the limits");
      draft.assign(upper.get(), MAX, evidence);
      draft.assign(lower.get(), MIN, evidence);
    }
  }

  /**
   * Lower deviations without a sign, of which one is not below its upper one, can only lie below
   * the nominal.
   */
  private void findUnsignedLowerDeviations() {
    Optional<Heading> upper = draft.heading(UPPER);
    Optional<Heading> lower = draft.heading(LOWER).filter(heading -> !draft.isChosen(heading));
    if (upper.isPresent()
        && lower.isPresent()
        && draft.sample(lower.get()).stream().allMatch(cell -> cell.text().matches("[\\d.,]++"))
        && draft.sample().stream().noneMatch(row -> number(row, upper.get()) < 0)
        && draft.sample().stream()
            .anyMatch(
                row ->
                    number(row, lower.get()) > 0
                        && number(row, lower.get()) >= number(row, upper.get()))) {
      assume(lower.get(), MINUS, "its values have no sign, and cannot all lie above the nominal");
    }
  }

  private static boolean isToleranced(Cell cell) {
    return Cells.startsWithNumber(cell)
        && cell.text().matches(".*(?:[±+]|\\.\\.|\\d ?[A-Za-z]{1,2}\\d).*")
        && Callout.tryParse(cell.text())
            .filter(
                callout ->
                    callout instanceof Callout.Sized sized
                        && !(sized.size() instanceof TypedSize.Bare))
            .isPresent();
  }

  /** A "sigma" of 3 or 6 beside a tolerance of 0.1 counts the sigmas within that tolerance. */
  private void findSigmaLevels() {
    for (Heading heading : draft.headings(SIGMA)) {
      List<Cell> cells = draft.sample(heading);
      List<Heading> tolerances =
          Stream.of(TOLERANCE, UPPER, PLUS)
              .flatMap(column -> draft.heading(column).stream())
              .toList();
      boolean marked =
          !cells.isEmpty()
              && cells.stream().allMatch(cell -> cell.text().matches("(?iu).*\\d ?+(?:σ|sigma)"));
      boolean levels =
          !cells.isEmpty()
              && heading.unit().isEmpty()
              && cells.stream()
                  .allMatch(cell -> SIGMA_LEVELS.contains(Numbers.tryParse(cell.text()).orElse(0)))
              && tolerances.size() == 1
              && tolerances.get(0).unit().matches("|mm|in")
              && draft.sample().stream()
                  .allMatch(row -> !(Math.abs(number(row, tolerances.get(0))) >= 1));
      if (!draft.has(SIGMA_LEVEL) && !draft.isChosen(heading) && (marked || levels)) {
        assume(heading, SIGMA_LEVEL, "its cells are numbers of sigmas, wider than any tolerance");
      }
    }
  }

  private void findNames() {
    if (draft.has(NAME)) {
      return;
    }
    List<Heading> texts =
        draft.unknown().stream()
            .filter(
                heading ->
                    !draft.sample(heading).isEmpty()
                        && !draft.holdsNumbers(heading)
                        && !holdsDirections(draft.sample(heading)))
            .toList();
    texts.stream()
        .filter(
            heading ->
                texts.size() == 1
                        && !UnknownColumns.isHarmless(heading)
                        && 2 * distinct(heading) > draft.sample().size()
                    || distinct(heading) == draft.sample().size())
        .findFirst()
        .ifPresent(
            heading ->
                draft.assign(
                    heading,
                    NAME,
                    Evidence.content("it is the first column of words that tell the rows apart")));
  }

  private long distinct(Heading heading) {
    return draft.sample(heading).stream().distinct().count();
  }

  /** The one unknown column whose cells are all of a kind. */
  private Optional<Heading> only(Predicate<Cell> test) {
    List<Heading> found =
        draft.unknown().stream()
            .filter(
                heading ->
                    !draft.sample(heading).isEmpty()
                        && draft.sample(heading).stream().allMatch(test))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private void assume(Heading heading, Column meaning, String reason) {
    draft.assign(heading, meaning, Evidence.content(reason));
    draft.note(
        Problem.warning(
                draft.location(heading),
                "This column was read as \"" + meaning.name() + "\", because " + reason + ".",
                "If it is something else, say what (" + draft.option(heading, "MEANING") + ").")
            .coded("assumed-column"));
  }

  private static String key(Heading heading) {
    return Label.key(Label.of(heading.text()).name());
  }

  static double number(List<Cell> row, Heading heading) {
    return Numbers.tryParse(Cells.at(row, heading.index()).text().replace("±", ""))
        .orElse(Double.NaN);
  }
}
