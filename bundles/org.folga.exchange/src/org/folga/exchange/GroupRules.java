package org.folga.exchange;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.internal.table.Cells;

/** Rules for tables whose rows fall into groups, for their {@link TableKind#interpret}. */
public final class GroupRules {
  private GroupRules() {}

  /** Starts a section at each caption among the rows that names a new thing, as "Plan B" does. */
  public static void splitAtCaptions(InterpretationDraft draft, Predicate<String> namesThing) {
    Region region = draft.region();
    for (int index : region.rows().tailMap(region.bodyStart()).keySet()) {
      List<Cell> cells = Cells.filled(region.grid().row(index));
      if (draft.row(index).role() == RowRole.TITLE
          && cells.size() == 1
          && namesThing.test(cells.get(0).text())) {
        draft.startSection(index, cells.get(0).text());
        draft.withdrawNotes(index);
      }
    }
  }

  /**
   * Fills each empty cell of a column with the one above it, even where that is in a caption or in
   * a row that is switched off. What such a row alone says of its group is kept too.
   *
   * @param shared the columns that say something of a whole group, in any one of its rows
   */
  public static void fillDown(InterpretationDraft draft, Column naming, Column... shared) {
    Optional<Heading> heading = draft.heading(naming);
    if (heading.isEmpty()) {
      return;
    }
    keep(draft, fill(draft, heading.get()), shared);
  }

  /** Like {@link #fillDown}, for a column in which every row names its group. */
  public static void keepShared(InterpretationDraft draft, Column naming, Column... shared) {
    Map<Integer, String> groups = new TreeMap<>();
    for (Heading heading : draft.headings(naming)) {
      for (int index = draft.region().bodyStart(); index < draft.region().end(); index++) {
        groups.put(index, Cells.at(draft.region().grid().row(index), heading.index()).text());
      }
    }
    keep(draft, groups, shared);
  }

  private static void keep(
      InterpretationDraft draft, Map<Integer, String> groups, Column... shared) {
    for (Column column : shared) {
      draft.heading(column).ifPresent(found -> keep(draft, groups, found));
    }
  }

  /** Gives the group of each row that is a record, switched on or off. */
  private static Map<Integer, String> fill(InterpretationDraft draft, Heading heading) {
    Grid grid = draft.region().grid();
    Map<Integer, String> groups = new TreeMap<>();
    Set<Integer> sections = draft.build().sections().keySet();
    boolean struck = grid.notes().stream().anyMatch(note -> note.code().startsWith("struck"));
    Cell above = Cell.EMPTY;
    for (int index = draft.region().bodyStart(); index < draft.region().end(); index++) {
      Cell cell = Cells.at(grid.row(index), heading.index());
      if (sections.contains(index) && draft.row(index).role() != RowRole.DATA) {
        above = Cell.EMPTY;
      } else if (isRecord(draft, index)) {
        if (!cell.isEmpty() && !Cells.isDitto(cell)) {
          above = cell;
        } else if (!above.isEmpty() && draft.row(index).role() == RowRole.DATA) {
          draft.amend(index, heading, above);
          if (struck && grid.number(index) > grid.number(index - 1) + 1) {
            warnOfGap(draft, index, heading, above);
          }
        }
        groups.put(index, above.text());
      }
    }
    return groups;
  }

  private static boolean isRecord(InterpretationDraft draft, int index) {
    List<Cell> cells = Cells.filled(draft.region().grid().row(index));
    return switch (draft.row(index).role()) {
      case DATA -> true;
      case IGNORE -> !cells.get(0).text().matches("(?s)(?:#|//).*");
      case TITLE -> cells.size() == 1 && !cells.get(0).text().contains(":");
      case HEADINGS, REQUIREMENT, TOTAL, SPARE -> false;
    };
  }

  private static void warnOfGap(InterpretationDraft draft, int index, Heading heading, Cell above) {
    draft.note(
        Problem.warning(
                draft.region().grid().location(index, heading.index()),
                "This empty cell was read as "
                    + Words.quote(above.text())
                    + ", though a row that is struck out may lie between.",
                "Fill it in.")
            .coded("doubtful-row"));
  }

  private static void keep(
      InterpretationDraft draft, Map<Integer, String> groups, Heading heading) {
    Grid grid = draft.region().grid();
    Map<String, Cell> switchedOff = new HashMap<>();
    Set<String> stated = new HashSet<>();
    groups.forEach(
        (index, group) -> {
          Cell cell = Cells.at(grid.row(index), heading.index());
          if (!cell.isEmpty() && draft.row(index).role() == RowRole.DATA) {
            stated.add(group);
          } else if (!cell.isEmpty() && draft.row(index).role() == RowRole.IGNORE) {
            switchedOff.putIfAbsent(group, cell);
          }
        });
    groups.forEach(
        (index, group) -> {
          if (draft.row(index).role() == RowRole.DATA
              && switchedOff.containsKey(group)
              && stated.add(group)) {
            draft.amend(index, heading, switchedOff.get(group));
          }
        });
  }
}
