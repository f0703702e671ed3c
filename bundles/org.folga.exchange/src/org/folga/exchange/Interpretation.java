package org.folga.exchange;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.exchange.internal.interpretation.Summary;
import org.folga.exchange.internal.region.RowAdvice;

/**
 * How a {@link Region} is understood: the role and unit of each column and row, each with its
 * evidence. It is immutable. Rows are given by their index in the grid.
 *
 * @param columns from left to right
 * @param rows the rows that are no plain data
 * @param sections the titles of the parts into which the data fall, by the row at which each starts
 * @param amended the rows whose cells are read otherwise than they stand, as where a tolerance
 *     takes two rows
 * @param labelledValues what stands above, beside and under the table
 * @param title what the sheet calls the table; empty if nothing does
 * @param unit the unit that the title block states for all sizes
 * @param decimalMark the one that the user has chosen
 * @param selector the options that single the table out among others, each followed by a space
 * @param problems what was assumed, is in doubt, or keeps the table from being read
 */
public record Interpretation(
    Region region,
    List<ColumnReading> columns,
    SortedMap<Integer, RowReading> rows,
    SortedMap<Integer, String> sections,
    Map<Integer, List<Cell>> amended,
    List<LabelledValues> labelledValues,
    String title,
    Unit unit,
    Optional<Character> decimalMark,
    String selector,
    List<Problem> problems) {
  /** The cells, turned if the table is transposed. */
  public Grid grid() {
    return region.grid();
  }

  /** Every column that holds anything, from left to right, used or not. */
  public List<Heading> headings() {
    return columns.stream().map(ColumnReading::heading).toList();
  }

  /** What a row of the region was taken for. */
  public RowReading row(int index) {
    return rows.getOrDefault(index, RowReading.DATA);
  }

  /** The role under which to show a row: one of a title block has that of its values. */
  public RowRole shownRole(int index) {
    RowRole role = row(index).role();
    return role != RowRole.TITLE
        ? role
        : labelledValues.stream()
            .filter(value -> value.index() == index && value.role() != RowRole.TITLE)
            .map(LabelledValues::role)
            .findFirst()
            .orElse(role);
  }

  /** The cells of a row, as they are read. */
  public List<Cell> cells(int index) {
    List<Cell> cells = amended.isEmpty() ? null : amended.get(index);
    return cells == null ? grid().row(index) : cells;
  }

  /** The rows of data, from top to bottom. */
  public IntStream dataRows() {
    return IntStream.range(region.bodyStart(), region.end())
        .filter(index -> rows.isEmpty() || row(index).role() == RowRole.DATA);
  }

  /** This interpretation with other values around its table. */
  public Interpretation withLabelledValues(List<LabelledValues> values) {
    return new Interpretation(
        region,
        columns,
        rows,
        sections,
        amended,
        List.copyOf(values),
        title,
        unit,
        decimalMark,
        selector,
        problems);
  }

  /** The options by which the user gives a row another role, for the advice in a message. */
  public String option(int number, RowRole role) {
    return new RowAdvice(grid(), selector).optionFor(number, role);
  }

  /** All this in a few lines: where the table lies, and what its columns and other rows are. */
  public List<String> summary() {
    return Summary.of(this);
  }
}
