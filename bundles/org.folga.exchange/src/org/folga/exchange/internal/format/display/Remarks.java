package org.folga.exchange.internal.format.display;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.folga.core.CellAddress;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Grid;

/** What the user is told about a sheet: one problem of each kind, which lists its places. */
public final class Remarks {

  private static final int MOST_LISTED = 8;

  private final Map<Kind, Places> byKind = new EnumMap<>(Kind.class);

  /** Its code, its cause with a gap for the places, and its cure, which a mere note lacks. */
  public enum Kind {
    CALCULATED(
        "formula-calculated",
        "The workbook has no up-to-date values for some formulas, so Folga calculated them: %s.",
        ""),
    OUT_OF_DATE(
        "formula-out-of-date",
        "Some formulas were saved with the value 0, which was used, though they give another: %s.",
        "Recalculate the workbook (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save"
            + " it."),
    STRUCK_ROW("struck-row", "Rows that are struck out were left out: %s.", ""),
    MOSTLY_STRUCK_ROW(
        "partly-struck-row",
        "Rows whose name and numbers are struck out were left out, though some of their cells are"
            + " not: %s.",
        "If such a row counts, remove the strikethrough."),
    STRUCK_COLUMN(
        "struck-column",
        "Columns that are struck out with their heading were left out: %s.",
        "If such a column counts, remove the strikethrough."),
    STRUCK_CELL(
        "struck-cell",
        "Cells that are struck out were not read, but the rest of their rows were: %s.",
        "To leave out a row, strike out all of it. To use a cell, remove the strikethrough."),
    MISLEADING_FORMAT(
        "misleading-format",
        "A number format hides or changes the digits or the sign of some cells: %s.",
        "Check how they were read, or give them a plain number format."),
    STRAY_QUOTE(
        "stray-quote", "A quote that opens no quoted cell was read as part of the text: %s.", ""),
    CONDITIONAL_FORMAT(
        "conditional-format",
        "A conditional format may strike out some cells, or add a unit or a sign, and was not"
            + " applied: %s.",
        "If it matters, format those cells directly.");

    private final String code;
    private final String cause;
    private final String cure;

    Kind(String code, String cause, String cure) {
      this.code = code;
      this.cause = cause;
      this.cure = cure;
    }
  }

  private static final class Places {
    private final CellAddress first;
    private final List<String> listed = new ArrayList<>();
    private int more;

    Places(CellAddress first) {
      this.first = first;
    }
  }

  /** Adds a place, with the words by which it is listed. */
  public void add(Kind kind, CellAddress address, String place) {
    Places places = byKind.computeIfAbsent(kind, key -> new Places(address));
    if (places.listed.size() < MOST_LISTED) {
      places.listed.add(place);
    } else {
      places.more++;
    }
  }

  /** Gives the grid of the sheet its problems. */
  public void tell(Grid.Builder grid) {
    byKind.forEach(
        (kind, places) -> {
          String list =
              places.more == 0
                  ? Words.list(places.listed)
                  : String.join(", ", places.listed) + " and " + places.more + " more";
          Location location = Location.cell(places.first, "");
          String cause = kind.cause.formatted(list);
          Problem problem =
              kind.cure.isEmpty()
                  ? Problem.note(location, cause)
                  : Problem.warning(location, cause, kind.cure);
          grid.note(problem.coded(kind.code));
        });
  }
}
