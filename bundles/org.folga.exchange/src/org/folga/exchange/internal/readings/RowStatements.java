package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.AXIS;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.MINUS;
import static org.folga.exchange.internal.readings.ReadingColumns.NOMINAL;
import static org.folga.exchange.internal.readings.ReadingColumns.SIZE;
import static org.folga.exchange.internal.readings.ReadingColumns.UNIT;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.folga.core.ControlFrame;
import org.folga.core.Problem;
import org.folga.exchange.Cell;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Keys;

/** What the columns of limits ask in each row. Most tables repeat a few statements many times. */
final class RowStatements {
  private static final int MOST_REMEMBERED = 50_000;
  private static final int SAMPLE_ROWS = 200;

  private final Table table;
  private final Figures figures;
  private final List<Heading> stating;
  private final Map<List<Object>, Statement> remembered = new HashMap<>();
  private final Map<Identity, Boolean> zones = new HashMap<>();
  private final boolean minusIsUnsigned;

  RowStatements(Table table, Figures figures) {
    this.table = table;
    this.figures = figures;
    stating =
        table.headings().stream()
            .filter(
                heading ->
                    ReadingColumns.means(heading, LIMITS) || ReadingColumns.means(heading, UNIT))
            .toList();
    minusIsUnsigned =
        table.has(AXIS)
            && table.has(MINUS)
            && table.rows().stream()
                    .limit(SAMPLE_ROWS)
                    .mapToDouble(
                        row -> CellTexts.roughly(row.cell(table.heading(MINUS).orElseThrow())))
                    .filter(Double::isFinite)
                    .map(Math::signum)
                    .sum()
                > 0;
  }

  Statement of(Row row, Identity identity) {
    if (stating.isEmpty()) {
      return Statement.NONE;
    }
    boolean zone = isZone(identity);
    List<Object> key = new ArrayList<>(stating.size() + 1);
    key.add(zone);
    stating.forEach(heading -> key.add(row.cell(heading)));
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(
        key,
        any ->
            StatementReader.read(
                stating.stream().map(heading -> cell(row, heading)).toList(), zone, figures));
  }

  /** The requirement of a row as it is written, for the note of an attribute. */
  String text(Row row) {
    return stating.stream()
        .filter(heading -> ReadingColumns.means(heading, List.of(SIZE, NOMINAL)))
        .map(heading -> row.cell(heading).text())
        .collect(Collectors.joining(" "))
        .strip();
  }

  private StatedCell cell(Row row, Heading heading) {
    Cell cell = row.cell(heading);
    // Where PC-DMIS shows the minus tolerance without its sign, a negative one lies above nominal.
    if (minusIsUnsigned && ReadingColumns.means(heading, MINUS) && CellTexts.roughly(cell) < 0) {
      table.note(
          Problem.warning(
                  row.location(heading),
                  "The other minus tolerances have no sign, so this one was taken to lie above the"
                      + " nominal.",
                  "If it lies below, write it without its sign.")
              .coded("negative-minus"));
      cell = Cell.of("+" + cell.text().substring(1));
    }
    return new StatedCell(
        heading.column().orElseThrow(), cell, Figures.unit(heading), row.location(heading));
  }

  private boolean isZone(Identity identity) {
    if (!identity.axis().isEmpty()) {
      return WORDS.has("zone-axis", identity.axis());
    }
    return zones.computeIfAbsent(identity, each -> namesZone(each.name() + " " + each.type()));
  }

  /** Whether a name is that of a geometric tolerance, and not of a coordinate: "Position X". */
  static boolean namesZone(String name) {
    List<String> words = Keys.words(name);
    return words.stream().noneMatch(word -> WORDS.has("coordinate", word))
        && (WORDS.mentions("zone", name)
            || words.stream()
                .anyMatch(word -> word.length() > 5 && ControlFrame.kindOf(word).isPresent())
            || !name.isBlank()
                && !Character.isLetterOrDigit(name.strip().charAt(0))
                && ControlFrame.kindOf(name.strip()).isPresent());
  }
}
