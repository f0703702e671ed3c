package org.folga.exchange;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.internal.interpretation.TitleBlock;
import org.folga.exchange.internal.region.RowAdvice;
import org.folga.exchange.internal.region.Surroundings;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/**
 * An {@link Interpretation} in the making, on which the rules of a {@link TableKind} work. What the
 * user has decided stays as it is, whatever a rule asks.
 */
public final class InterpretationDraft {
  private static final int SAMPLE_ROWS = 200;
  private static final RowReading OUTSIDE =
      new RowReading(RowRole.IGNORE, Evidence.content("it fills no column that is used"));

  private final Region region;
  private final TableOptions options;
  private final String selector;
  private final SortedMap<Integer, ColumnReading> columns = new TreeMap<>();
  private final SortedMap<Integer, RowReading> rows;
  private final SortedMap<Integer, String> sections = new TreeMap<>();
  private final Map<Integer, List<Cell>> amended = new HashMap<>();
  private final Set<Problem> problems;
  private List<List<Cell>> sample;

  /**
   * Starts from a region, in which no column has a meaning.
   *
   * @param selector the options that single the table out, each followed by a space; empty where
   *     the file has no other
   */
  public InterpretationDraft(Region region, TableOptions options, String selector) {
    this.region = region;
    this.options = options;
    this.selector = selector;
    rows = new TreeMap<>(region.rows());
    problems = new LinkedHashSet<>(region.problems());
    for (Heading heading : region.headings()) {
      columns.put(
          heading.index(),
          new ColumnReading(
              heading,
              Optional.empty(),
              unitEvidence(heading.unit(), Evidence.label("its heading says so"))));
    }
  }

  /** A draft that goes on from an interpretation. */
  public static InterpretationDraft from(Interpretation earlier) {
    var draft =
        new InterpretationDraft(
            earlier.region(),
            new TableOptions(Optional.empty(), Map.of(), earlier.decimalMark()),
            earlier.selector());
    earlier.columns().forEach(column -> draft.columns.put(column.heading().index(), column));
    draft.rows.putAll(earlier.rows());
    draft.rows.values().removeIf(OUTSIDE::equals);
    draft.sections.putAll(earlier.sections());
    draft.amended.putAll(earlier.amended());
    draft.problems.clear();
    draft.problems.addAll(earlier.problems());
    return draft;
  }

  /** The region that is being interpreted. */
  public Region region() {
    return region;
  }

  /** Every column that holds anything, from left to right, as it is understood so far. */
  public List<ColumnReading> columns() {
    return List.copyOf(columns.values());
  }

  /** The headings that have a meaning so far. */
  public List<Heading> headings(Column meaning) {
    return columns.values().stream()
        .map(ColumnReading::heading)
        .filter(heading -> heading.column().filter(meaning::equals).isPresent())
        .toList();
  }

  /** The first heading that has a meaning so far. */
  public Optional<Heading> heading(Column meaning) {
    return headings(meaning).stream().findFirst();
  }

  /** Whether a column has this meaning so far. */
  public boolean has(Column meaning) {
    return heading(meaning).isPresent();
  }

  /** The headings that have no meaning so far, and no reason to be passed over. */
  public List<Heading> unknown() {
    return columns.values().stream()
        .filter(ColumnReading::isUnknown)
        .map(ColumnReading::heading)
        .toList();
  }

  /** Whether the user has decided on a column. */
  public boolean isChosen(Heading heading) {
    return columns.get(heading.index()).isChosen();
  }

  /** Whether the user has decided on the row of an index. */
  public boolean isChosen(int index) {
    return row(index).evidence().isChosen();
  }

  /** The role that the user has given the row of a number, which may be an empty one. */
  public Optional<RowRole> chosenRole(int number) {
    return Optional.ofNullable(options.layout().rows().get(number));
  }

  /** Whether the unit of a column is the one that the user gave. */
  public boolean hasChosenUnit(Heading heading) {
    return columns.get(heading.index()).unitEvidence().filter(Evidence::isChosen).isPresent();
  }

  /** What the row of an index is taken for so far. */
  public RowReading row(int index) {
    return rows.getOrDefault(index, RowReading.DATA);
  }

  /** The first rows of data. */
  public List<List<Cell>> sample() {
    if (sample == null) {
      sample = new ArrayList<>();
      for (int index = region.bodyStart();
          index < region.end() && sample.size() < SAMPLE_ROWS;
          index++) {
        if (row(index).role() == RowRole.DATA) {
          sample.add(cells(index));
        }
      }
    }
    return Collections.unmodifiableList(sample);
  }

  /** The cells of a column in the first rows of data, without the empty ones. */
  public List<Cell> sample(Heading heading) {
    List<Cell> cells = new ArrayList<>();
    for (List<Cell> row : sample()) {
      if (!Cells.at(row, heading.index()).isEmpty()) {
        cells.add(row.get(heading.index()));
      }
    }
    return cells;
  }

  /** Whether most of the first cells of a column look like numbers or sizes. */
  public boolean holdsNumbers(Heading heading) {
    return Cells.areNumbers(sample(heading));
  }

  /** Gives a column a meaning. */
  public void assign(Heading heading, Column meaning, Evidence evidence) {
    change(heading, Optional.of(meaning), Optional.of(evidence));
  }

  /**
   * Makes each unknown column that holds numbers a column of measures, named after its heading.
   *
   * @param taken the meanings whose names the new ones must not have
   * @return the new meanings, from left to right
   */
  public List<Column> assignOthers(List<Column> taken) {
    List<Column> added = new ArrayList<>();
    for (Heading heading : unknown()) {
      if (holdsNumbers(heading)) {
        String name = Label.of(heading.text()).name();
        Column column = Column.measure(name);
        if (name.isEmpty() || has(column) || taken.contains(column)) {
          column = Column.measure((name + " " + Grid.letters(heading.index())).strip());
        }
        added.add(column);
        assign(heading, column, Evidence.label("it holds numbers under a heading of its own"));
      }
    }
    return added;
  }

  /** Says that a column is understood, and has no bearing on the result. */
  public void passOver(Heading heading, Evidence evidence) {
    change(heading, Optional.empty(), Optional.of(evidence));
  }

  /** Takes a column's meaning away, so that it is not understood. */
  public void forget(Heading heading) {
    change(heading, Optional.empty(), Optional.empty());
  }

  private void change(Heading heading, Optional<Column> meaning, Optional<Evidence> evidence) {
    ColumnReading old = columns.get(heading.index());
    if (!old.isChosen() || evidence.filter(Evidence::isChosen).isPresent()) {
      Heading was = old.heading();
      columns.put(
          was.index(),
          new ColumnReading(
              new Heading(was.index(), was.text(), was.unit(), meaning),
              evidence,
              old.unitEvidence()));
    }
  }

  /** Gives a column a unit; an empty one takes a remark in its heading for none. */
  public void assignUnit(Heading heading, String unit, Evidence evidence) {
    ColumnReading old = columns.get(heading.index());
    if (!hasChosenUnit(heading) || evidence.isChosen()) {
      Heading was = old.heading();
      columns.put(
          was.index(),
          new ColumnReading(
              new Heading(was.index(), was.text(), unit, was.column()),
              old.evidence(),
              unitEvidence(unit, evidence)));
    }
  }

  private static Optional<Evidence> unitEvidence(String unit, Evidence evidence) {
    return unit.isEmpty() ? Optional.empty() : Optional.of(evidence);
  }

  /** Gives the row of an index a role. */
  public void assignRow(int index, RowRole role, Evidence evidence) {
    if (!isChosen(index)) {
      rows.put(index, new RowReading(role, evidence));
      sample = null;
    }
  }

  /** Says that a new part of the data, such as another stack-up, starts at the row of an index. */
  public void startSection(int index, String title) {
    sections.put(index, title);
  }

  /** Reads one cell as another. */
  public void amend(int index, Heading heading, Cell cell) {
    List<Cell> cells = new ArrayList<>(cells(index));
    while (cells.size() <= heading.index()) {
      cells.add(Cell.EMPTY);
    }
    cells.set(heading.index(), cell);
    amended.put(index, List.copyOf(cells));
    sample = null;
  }

  /** Tells the user something. An error keeps the table from being read. */
  public void note(Problem problem) {
    problems.add(problem);
  }

  /** Takes back what has been said of the row of an index, once a rule understands it better. */
  public void withdrawNotes(int index) {
    Location row = region.grid().location(index);
    problems.removeIf(problem -> problem.location().equals(row));
  }

  /** The place of a column. */
  public Location location(Heading heading) {
    return heading.in(region.grid());
  }

  /** The option by which the user gives a column a meaning, for the advice in a message. */
  public String option(Heading heading, String meaning) {
    boolean byText =
        !heading.text().isEmpty()
            && !heading.text().contains("\"")
            && Words.quote(heading.text()).contains(heading.text())
            && region.headings().stream()
                    .filter(other -> other.text().equalsIgnoreCase(heading.text()))
                    .count()
                == 1;
    return "--column "
        + '"'
        + (byText ? heading.text() : Grid.letters(heading.index()))
        + "="
        + meaning
        + '"';
  }

  /** The options by which the user gives a row a role, for the advice in a message. */
  public String option(int number, RowRole role) {
    return new RowAdvice(region.grid(), selector).optionFor(number, role);
  }

  /** The table as it is understood so far, from which a rule may read values. */
  public Table table() {
    return new Table(build(), TableKind.of(List.of()));
  }

  /** The interpretation as it stands. */
  public Interpretation build() {
    List<Heading> used =
        columns.values().stream()
            .map(ColumnReading::heading)
            .filter(heading -> heading.column().isPresent())
            .toList();
    SortedMap<Integer, RowReading> all = new TreeMap<>(rows);
    BitSet unsure = region.unsure();

    unsure.stream()
        .filter(index -> !used.isEmpty() && !rows.containsKey(index) && isEmpty(cells(index), used))
        .forEach(index -> all.put(index, OUTSIDE));
    List<LabelledValues> values = Surroundings.of(region, all, used);
    Unit unit = TitleBlock.unit(values);
    return new Interpretation(
        region,
        columns(),
        Collections.unmodifiableSortedMap(all),
        Collections.unmodifiableSortedMap(new TreeMap<>(sections)),
        Map.copyOf(amended),
        values,
        TitleBlock.title(values, region.bodyStart()),
        unit,
        options.decimalMark(),
        selector,
        List.copyOf(problems));
  }

  private static boolean isEmpty(List<Cell> row, List<Heading> used) {
    return used.stream().allMatch(heading -> Cells.at(row, heading.index()).isEmpty());
  }

  private List<Cell> cells(int index) {
    List<Cell> cells = amended.get(index);
    return cells == null ? region.grid().row(index) : cells;
  }
}
