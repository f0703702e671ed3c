package org.folga.exchange.internal.interpretation;

import java.util.List;
import java.util.Optional;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableOptions;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Label;
import org.folga.exchange.internal.table.Typography;

/** Looks into the columns whose headings are not known, for units, signs and selectors. */
public final class UnknownColumns {
  private static final Vocabulary WORDS = Vocabulary.common();

  private UnknownColumns() {}

  /**
   * Whether a heading is that of something which has no bearing on a result, such as a supplier.
   */
  public static boolean isHarmless(Heading heading) {
    return WORDS.has("harmless", Label.of(heading.text()).name())
        || WORDS.has("counter", heading.text())
        || MappingCheck.isDerived(heading);
  }

  /** Takes a column of units for that, where the kind has a meaning for one. */
  static void findUnits(InterpretationDraft draft, List<Column> meanings) {
    Optional<Column> unit =
        meanings.stream().filter(column -> column.name().equals("unit")).findFirst();
    for (Heading heading : draft.unknown()) {
      if (unit.isPresent() && !draft.has(unit.get()) && holdsUnits(draft.sample(heading))) {
        draft.assign(heading, unit.get(), Evidence.content("its cells are units"));
        draft.note(
            Problem.warning(
                    draft.location(heading),
                    "This heading is not known. The column was read as the units of the rows.",
                    "If it is something else, say so ("
                        + draft.option(heading, TableOptions.IGNORE)
                        + ").")
                .coded("assumed-column"));
      }
    }
  }

  /** Says which of the columns that are still unknown could change the result. */
  static void warn(InterpretationDraft draft) {
    for (Heading heading : draft.unknown()) {
      List<Cell> cells = draft.sample(heading);
      if (cells.isEmpty() || isHarmless(heading)) {
        continue;
      }
      if (holdsFlags(cells, draft.sample().size())) {
        warnOfSelector(draft, heading);
      } else if (holdsUnits(cells) || holdsSigns(cells)) {
        draft.note(
            Problem.warning(
                    draft.location(heading),
                    "This column seems to hold "
                        + (holdsUnits(cells) ? "units" : "signs")
                        + ", and was not read.",
                    "Put them beside the values, or say that it does not count ("
                        + draft.option(heading, TableOptions.IGNORE)
                        + ").")
                .coded("unknown-column"));
      }
    }
  }

  private static void warnOfSelector(InterpretationDraft draft, Heading heading) {
    boolean includes = isHinted(heading, "include");
    boolean excludes = isHinted(heading, "exclude");
    String ignore = draft.option(heading, TableOptions.IGNORE);
    String cause = "This heading is not known, but the column says yes or no to each row.";
    draft.note(
        (includes != excludes
                ? Problem.error(
                    draft.location(heading),
                    cause,
                    "Say whether it switches rows on and off (%s or %s)."
                        .formatted(draft.option(heading, includes ? "include" : "exclude"), ignore))
                : Problem.warning(
                    draft.location(heading),
                    cause + " All rows were read.",
                    "If only the rows with a yes count, say so ("
                        + draft.option(heading, "include")
                        + ")."))
            .coded("unknown-column"));
  }

  private static boolean isHinted(Heading heading, String topic) {
    return WORDS.mentions(topic + ".hints", heading.text())
        || heading.text().length() > 2 && WORDS.mentions(topic, heading.text());
  }

  /** Whether some rows have a yes, and others a no or nothing. */
  private static boolean holdsFlags(List<Cell> cells, int rows) {
    long yes = cells.stream().filter(Selectors::isYes).count();
    long no = cells.stream().filter(Selectors::isNo).count();
    return yes + no == cells.size()
        && yes < rows
        && (yes > 0 || cells.stream().anyMatch(cell -> cell.text().length() > 1));
  }

  private static boolean holdsUnits(List<Cell> cells) {
    return cells.stream().allMatch(cell -> Label.unit(cell.text()).isPresent())
        && cells.stream()
            .anyMatch(
                cell ->
                    Label.unit(cell.text()).filter(unit -> unit != Unit.METRE).isPresent()
                        && !cell.text().equals("\""));
  }

  private static boolean holdsSigns(List<Cell> cells) {
    return cells.stream().allMatch(cell -> Typography.plain(cell.text()).matches("[-+]|[-+]?+1"))
        && cells.stream().anyMatch(cell -> Typography.plain(cell.text()).startsWith("-"))
        && cells.stream().anyMatch(cell -> !Typography.plain(cell.text()).equals("-"));
  }
}
