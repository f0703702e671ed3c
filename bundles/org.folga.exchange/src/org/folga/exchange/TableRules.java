package org.folga.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.internal.interpretation.UnknownColumns;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Keys;
import org.folga.exchange.internal.table.Label;

/** Rules that several kinds of table share, for their {@link TableKind#interpret}. */
public final class TableRules {
  private static final Pattern LAST_WORD =
      Pattern.compile("(?i)(.+?)(?:,? (?:in|em|en) | / |[ _,]++)([^ _,]++)");

  private TableRules() {}

  /** Finds a unit that ends a heading without brackets, as in "Speed ft/min". */
  public static void findTrailingUnit(
      InterpretationDraft draft, Column column, Predicate<String> isUnit) {
    List<Heading> candidates = draft.has(column) ? draft.headings(column) : draft.unknown();
    for (Heading heading : candidates) {
      Matcher parts = LAST_WORD.matcher(heading.text());
      if (heading.unit().isEmpty()
          && !column.isCalled(Keys.of(heading.text()))
          && parts.matches()
          && isUnit.test(parts.group(2))
          && (draft.isChosen(heading) || column.isCalled(Keys.of(parts.group(1))))) {
        Evidence evidence = Evidence.label("its heading says so");
        draft.assign(heading, column, evidence);
        draft.assignUnit(heading, parts.group(2), evidence);
      }
    }
  }

  /** Gives the lengths that state no unit the one of a column, in which all rows must agree. */
  public static void applyUnitColumn(InterpretationDraft draft, Column units) {
    Optional<Heading> column = draft.heading(units).filter(found -> !draft.sample(found).isEmpty());
    if (column.isEmpty()) {
      return;
    }
    List<Unit> stated =
        texts(draft.table(), column.get()).stream()
            .map(text -> Label.unit(text).filter(Unit::isLength).orElse(Unit.NONE))
            .distinct()
            .toList();
    if (stated.size() != 1 || stated.contains(Unit.NONE)) {
      draft.note(
          Problem.error(
                  draft.location(column.get()),
                  "The rows do not all state one unit of length.",
                  "Write the unit after each number, like 20 µm, and delete this column.")
              .coded("doubtful-unit"));
      return;
    }
    for (ColumnReading reading : draft.columns()) {
      Heading heading = reading.heading();
      if (heading.unit().isEmpty()
          && heading
              .column()
              .filter(found -> found.content() == Column.Content.MEASURE)
              .isPresent()) {
        draft.assignUnit(
            heading, stated.get(0).symbol(), Evidence.content("the column of units says so"));
      }
    }
  }

  /** Reads "±0.1" as 0.1 in a column of half widths. */
  public static void dropEitherSign(InterpretationDraft draft, Column halfWidths) {
    for (Heading heading : draft.headings(halfWidths)) {
      for (Row row : draft.table().rows()) {
        Matcher sign = StatedNumber.EITHER_SIGN.matcher(row.cell(heading).text());
        if (sign.find()) {
          draft.amend(row.index(), heading, Cell.of(sign.replaceFirst("")));
        }
      }
    }
  }

  /** Leaves out the rows of a form that have at most a 0 or a dash in some columns. */
  public static void leaveOutSpareRows(InterpretationDraft draft, List<Column> essential) {
    List<Heading> headings =
        essential.stream().flatMap(one -> draft.headings(one).stream()).toList();
    if (!essential.stream().filter(Column::isRequired).allMatch(draft::has)) {
      return;
    }
    for (Row row : draft.table().rows()) {
      if (headings.stream()
          .map(heading -> row.cell(heading).text())
          .allMatch(TableRules::isUnfilled)) {
        draft.assignRow(row.index(), RowRole.SPARE, Evidence.content("it is not filled in"));
      }
    }
  }

  private static boolean isUnfilled(String text) {
    return text.isEmpty()
        || Numbers.tryParse(text).orElse(1) == 0
        || Vocabulary.common().has("placeholder", text);
  }

  /**
   * Warns of each unknown column that may change the result: one of numbers, which may be factors
   * or limits, and one that parts the rows into groups.
   *
   * @param grouping the meaning of a column that tells several things of this kind apart
   * @param harmless whether a heading is known to have no bearing on this kind of table
   */
  public static void warnOfUnknownColumns(
      InterpretationDraft draft, Column grouping, Predicate<String> harmless) {
    Table table = draft.table();
    for (Heading heading : draft.unknown()) {
      List<String> texts = texts(table, heading);
      if (texts.isEmpty() || harmless.test(heading.text()) || isHarmless(draft, heading)) {
        continue;
      }
      String ignore = draft.option(heading, TableOptions.IGNORE);
      if (draft.holdsNumbers(heading)) {
        draft.note(
            Problem.warning(
                    draft.location(heading),
                    "This heading is not known, so the numbers under it were not used.",
                    "Say what they are, or that they do not count (%s or %s)."
                        .formatted(draft.option(heading, "MEANING"), ignore))
                .coded("unknown-column"));
      } else if (!draft.has(grouping) && formGroups(texts, table.rows().size())) {
        draft.note(
            Problem.warning(
                    draft.location(heading),
                    "This column parts the rows into %s, but all were read together."
                        .formatted(Words.quotedList(texts.stream().distinct().toList())),
                    "Say whether each is a %s of its own, or the column does not count (%s or %s)."
                        .formatted(grouping.name(), draft.option(heading, grouping.name()), ignore))
                .coded("possible-groups"));
      }
    }
  }

  private static boolean isHarmless(InterpretationDraft draft, Heading heading) {
    // An "n" that does not count the rows is a number of readings or of pieces.
    return Cells.areCounting(draft.sample(heading))
        || UnknownColumns.isHarmless(heading) && !"n".equalsIgnoreCase(heading.text());
  }

  /** Whether there are several names, each for two rows or more on average, and not yes or no. */
  private static boolean formGroups(List<String> texts, int rows) {
    int names = new HashSet<>(texts).size();
    Vocabulary words = Vocabulary.common();
    return names > 1
        && 2 * names <= rows
        && !texts.stream().allMatch(text -> words.has("yes", text) || words.has("no", text));
  }

  private static List<String> texts(Table table, Heading heading) {
    List<String> texts = new ArrayList<>();
    table.rows().forEach(row -> texts.add(row.cell(heading).text()));
    texts.removeIf(String::isEmpty);
    return texts;
  }

  /** The first cell of a row that holds words; empty if none does. */
  public static String label(List<Cell> row) {
    return row.stream().filter(Cells::isWords).map(Cell::text).findFirst().orElse("");
  }
}
