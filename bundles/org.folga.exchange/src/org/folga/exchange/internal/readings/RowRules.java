package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.AXIS;
import static org.folga.exchange.internal.readings.ReadingColumns.BALLOON;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.MAX;
import static org.folga.exchange.internal.readings.ReadingColumns.MEAN;
import static org.folga.exchange.internal.readings.ReadingColumns.MIN;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.NOMINAL;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE_LABEL;
import static org.folga.exchange.internal.readings.ReadingColumns.READING;
import static org.folga.exchange.internal.readings.ReadingColumns.SIZE;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.UNIT;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;
import static org.folga.exchange.internal.readings.ReadingColumns.WORDS;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Column;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Region;
import org.folga.exchange.RowRole;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/** Tells the rows of readings from those that give limits, statistics or a serial number. */
final class RowRules {
  private static final int MOST_NAMES = 10_000;

  private final Set<String> names = new HashSet<>();
  private final InterpretationDraft draft;
  private final Contents contents;
  private final Region region;
  private final Grid grid;

  /** The columns after the first that name the pieces, and so may label a row. */
  private final List<Integer> laterLabels;

  private final RowMeanings meanings = new RowMeanings();

  RowRules(InterpretationDraft draft) {
    this.draft = draft;
    contents = new Contents(draft);
    region = draft.region();
    grid = region.grid();
    laterLabels =
        contents.headings().stream()
            .skip(1)
            .filter(
                each ->
                    ReadingColumns.means(each, List.of(PIECE, PIECE_LABEL, SUBGROUP))
                        || ReadingColumns.says(each, "counter")
                        || each.text().isEmpty())
            .map(Heading::index)
            .toList();
  }

  /** Runs before the columns are looked into, so that they show only readings. */
  void setLabelledRowsApart() {
    Map<Integer, Column> labelled = new TreeMap<>();
    for (int index = region.bodyStart(); index < region.end(); index++) {
      RowRole role = draft.row(index).role();
      if (role != RowRole.HEADINGS
          && role != RowRole.IGNORE
          && !draft.isChosen(index)
          && mayBeLabelled(index)) {
        findLabel(index, labelled);
      }
    }
    // Beside the names of a long table, "Range" and "Size" are names too.
    boolean named =
        contents.hasAny(List.of(NAME))
            && labelled.values().stream()
                .noneMatch(meaning -> LIMITS.contains(meaning) && !meaning.equals(SIZE));
    labelled.forEach(
        (index, meaning) -> {
          if (!isCharacteristic(grid.row(index), meaning, named)) {
            setApart(index, meaning);
          }
        });
  }

  /** Spares the rows of a long table, which start with a number or with one of a few names. */
  private boolean mayBeLabelled(int index) {
    String first = grid.firstText(index);
    if (Character.isDigit(first.charAt(0))) {
      return !laterLabels.isEmpty()
          && laterLabels.contains(RowMeanings.labelColumn(grid.row(index)));
    }
    if (draft.row(index).role() == RowRole.DATA && names.contains(first)) {
      return false;
    }
    boolean plain =
        meanings.of(first).isEmpty()
            && !isSerialNumber(first)
            && (RowMeanings.isNumbered(first) || !WORDS.has("end-of-file", first));
    if (plain && names.size() < MOST_NAMES) {
      names.add(first);
    }
    return !plain || draft.row(index).role() != RowRole.DATA;
  }

  private void findLabel(int index, Map<Integer, Column> labelled) {
    List<Cell> row = grid.row(index);
    String label = RowMeanings.label(row);
    if (label.isEmpty()) {
      return;
    }
    Optional<Column> meaning = meanings.of(label);
    if (meaning.isPresent()) {
      labelled.put(index, meaning.get());
    } else if (draft.row(index).role() == RowRole.TOTAL
        && WORDS.has("reading", label)
        && !isVerdictRow(label, row)) {
      assign(index, RowRole.DATA, "it is labelled " + Words.quote(label));
    } else if (isSerialNumber(label)) {
      assign(index, RowRole.TITLE, "it names the piece");
      if (index + 1 < region.end() && draft.row(index + 1).role() == RowRole.HEADINGS) {
        draft.withdrawNotes(index + 1);
      }
    } else if (WORDS.has("end-of-file", label) && Cells.filled(row).size() == 1) {
      assign(index, RowRole.TITLE, "it ends the file");
    }
  }

  private static boolean isSerialNumber(String label) {
    int colon = label.indexOf(':');
    return colon > 0
        ? WORDS.has("piece", label.substring(0, colon))
        : !RowMeanings.isNumbered(label) && WORDS.has("serial", label);
  }

  private boolean isCharacteristic(List<Cell> row, Column meaning, boolean named) {
    Optional<Heading> name = draft.heading(NAME);
    if (name.isEmpty() || name.get().index() != RowMeanings.labelColumn(row)) {
      return false;
    }
    boolean states =
        Contents.at(row, contents.headings(LIMITS)).stream().anyMatch(cell -> !cell.isEmpty());
    return states && isNamed(row)
        || named
            && !meaning.equals(UNIT)
            && !meaning.equals(MEAN)
            && !contents.hasAny(LIMITS)
            && draft.has(READING);
  }

  private void setApart(int index, Column meaning) {
    boolean states = LIMITS.contains(meaning) || meaning.equals(UNIT);
    assign(
        index,
        states ? RowRole.REQUIREMENT : RowRole.TOTAL,
        "it is labelled " + Words.quote(RowMeanings.label(grid.row(index))));
  }

  private void assign(int index, RowRole role, String reason) {
    draft.withdrawNotes(index);
    draft.assignRow(index, role, Evidence.label(reason));
  }

  /** Runs once it is known which columns hold readings. */
  void settle() {
    List<Heading> values = contents.headings(VALUES);
    List<Integer> apart =
        IntStream.range(region.first(), region.end())
            .filter(index -> draft.row(index).role() != RowRole.DATA && !draft.isChosen(index))
            .boxed()
            .toList();
    for (int index : apart) {
      if (index < region.bodyStart()) {
        findLimitsAboveHeadings(index, values);
      } else if (!UnlabelledLimits.includes(draft, index)) {
        reclaim(index, values);
      }
    }
    List<Integer> limits =
        apart.stream().filter(index -> draft.row(index).role() == RowRole.REQUIREMENT).toList();
    List<Integer> extremes =
        limits.stream()
            .filter(index -> RowMeanings.isExtreme(RowMeanings.label(grid.row(index))))
            .toList();
    if (!extremes.isEmpty()) {
      settleExtremes(extremes, limits, values);
    }
  }

  /** A row of the title block whose figures stand right over the columns of a wide table. */
  private void findLimitsAboveHeadings(int index, List<Heading> values) {
    List<Cell> row = grid.row(index);
    int first = RowMeanings.labelColumn(row);
    Optional<Column> meaning = meanings.of(RowMeanings.label(row)).filter(LIMITS::contains);
    long over = Cells.filled(Contents.at(row, values)).size();
    if (draft.row(index).role() == RowRole.TITLE
        && meaning.isPresent()
        && draft.headings(CHARACTERISTIC).size() > 1
        && values.stream().noneMatch(heading -> heading.index() == first)
        && over > 0
        && over == Cells.filled(row).size() - 1) {
      setApart(index, meaning.get());
    }
  }

  /** "Gap", "Linear" and "Actual" end a stack-up, but here they start a row of readings. */
  private void reclaim(int index, List<Heading> values) {
    List<Cell> row = grid.row(index);
    RowRole role = draft.row(index).role();
    String label = RowMeanings.label(row);
    boolean filled =
        Contents.at(row, values).stream()
            .anyMatch(
                cell -> CellTexts.isResult(cell) || CellTexts.verdict(cell.text()).isPresent());
    if (isSerial(label)) {
      questionSerialRow(index, values);
      return;
    }
    if (!filled || role == RowRole.HEADINGS || role == RowRole.IGNORE) {
      return;
    }
    boolean stating = !Cells.filled(Contents.at(row, contents.headings(LIMITS))).isEmpty();
    boolean understood = isUnderstood(label, row);
    if (stating && isNamed(row) || !understood && namesReadings(label)) {
      draft.withdrawNotes(index);
      draft.assignRow(index, RowRole.DATA, Evidence.content("it is filled in like the other rows"));
    } else if (!understood) {
      draft.withdrawNotes(index);
      draft.assignRow(index, RowRole.IGNORE, Evidence.label("its label is not understood"));
      Doubts.askAboutRow(draft, index, label);
    }
  }

  private boolean isUnderstood(String label, List<Cell> row) {
    return meanings.of(label).isPresent()
        || WORDS.has("common.total", label)
        || label.contains(":")
        || RowMeanings.isOfTitleBlock(label)
        || isVerdictRow(label, row)
        || row.stream().anyMatch(cell -> cell.kind() == Cell.Kind.SUM);
  }

  private boolean isNamed(List<Cell> row) {
    return Cells.filled(Contents.at(row, contents.headings(List.of(NAME, BALLOON, AXIS)))).stream()
        .anyMatch(cell -> !WORDS.has("common.total", cell.text()));
  }

  private static boolean isVerdictRow(String label, List<Cell> row) {
    return WORDS.has("reading", label) && row.stream().noneMatch(CellTexts::isResult);
  }

  /** A row of serial numbers across the characteristics shows that the table runs the other way. */
  private void questionSerialRow(int index, List<Heading> values) {
    if (draft.has(CHARACTERISTIC)
        && Cells.filled(Contents.at(grid.row(index), values)).stream().distinct().count() > 1
        && Cells.filled(grid.row(index)).size() > values.size()) {
      draft.note(
          Problem.error(
                  grid.location(index),
                  "This row gives each column a piece of its own, but the columns were taken for"
                      + " characteristics.",
                  "Say that the headings run down the side, or that the row does not count"
                      + " (--transposed or "
                      + draft.option(grid.number(index), RowRole.IGNORE)
                      + ").")
              .coded("doubtful-layout"));
    }
  }

  private boolean namesReadings(String label) {
    return WORDS.has("reading", label) || draft.has(NAME) && !label.isEmpty();
  }

  private static boolean isSerial(String label) {
    return !label.isEmpty() && isSerialNumber(label);
  }

  /**
   * "Min" and "Max" are limits above the readings. Under them they are extremes, if they can be.
   */
  private void settleExtremes(List<Integer> extremes, List<Integer> limits, List<Heading> values) {
    int firstData =
        IntStream.range(region.bodyStart(), region.end())
            .filter(index -> draft.row(index).role() == RowRole.DATA)
            .findFirst()
            .orElse(region.end());
    List<Column> others =
        limits.stream().filter(index -> !extremes.contains(index)).map(this::meaning).toList();
    boolean toleranced = !List.of(NOMINAL, UNIT, MIN, MAX).containsAll(others);
    boolean statedAbove = extremes.get(0) < firstData;
    List<Integer> under = extremes.stream().filter(index -> index > firstData).toList();
    boolean attained = under.stream().allMatch(index -> isAttained(index, values));
    for (int index : extremes) {
      boolean stated = toleranced || others.contains(meaning(index));
      if (stated || index > firstData && (statedAbove || attained)) {
        draft.assignRow(
            index, RowRole.TOTAL, Evidence.content("it gives extremes of the readings"));
      } else if (index > firstData) {
        draft.note(
            Problem.warning(
                    grid.location(index),
                    "This row was taken for a limit, since it does not hold the extremes of the"
                        + " readings.",
                    "If it is no limit, say so ("
                        + draft.option(grid.number(index), RowRole.TOTAL)
                        + ").")
                .coded("doubtful-row"));
      }
    }
  }

  private Column meaning(int index) {
    return meanings.of(RowMeanings.label(grid.row(index))).orElse(SIZE);
  }

  /** Whether each figure of a row is the least or the greatest of its column. */
  private boolean isAttained(int index, List<Heading> values) {
    List<Cell> figures = Contents.at(grid.row(index), values);
    List<DoubleSummaryStatistics> found =
        values.stream().map(heading -> new DoubleSummaryStatistics()).toList();
    for (int data = region.bodyStart(); data < region.end(); data++) {
      if (draft.row(data).role() == RowRole.DATA) {
        List<Cell> cells = Contents.at(grid.row(data), values);
        for (int i = 0; i < cells.size(); i++) {
          Numbers.tryParse(cells.get(i).text()).ifPresent(found.get(i));
        }
      }
    }
    boolean least = WORDS.has("least", Label.of(RowMeanings.label(grid.row(index))).name());
    return IntStream.range(0, figures.size())
        .filter(i -> CellTexts.isResult(figures.get(i)))
        .allMatch(
            i ->
                CellTexts.roughly(figures.get(i))
                    == (least ? found.get(i).getMin() : found.get(i).getMax()));
  }
}
