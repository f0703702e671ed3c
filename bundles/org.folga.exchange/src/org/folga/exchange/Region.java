package org.folga.exchange;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.folga.core.Problem;

/**
 * One table of a sheet, with the rows around it that belong to it: title block, requirement, totals
 * and spare rows. Its columns have no meanings yet. Rows are given by their index in the grid.
 *
 * @param grid the sheet, cut down to the table's columns, and turned if the table is transposed
 * @param first the first row, which may lie in the title block
 * @param bodyStart the first row under the headings
 * @param end the row after the last
 * @param headings each column that holds anything, from left to right
 * @param rows the rows that are no plain data
 * @param unsure the rows of data that fill no column with a known heading
 * @param problems what was passed over, or is in doubt
 */
public record Region(
    Grid grid,
    int first,
    int bodyStart,
    int end,
    List<Heading> headings,
    SortedMap<Integer, RowReading> rows,
    BitSet unsure,
    List<Problem> problems) {
  /** Keeps its own copies. */
  public Region {
    headings = List.copyOf(headings);
    rows = Collections.unmodifiableSortedMap(new TreeMap<>(rows));
    unsure = (BitSet) unsure.clone();
    problems = List.copyOf(problems);
  }

  @Override
  public BitSet unsure() {
    return (BitSet) unsure.clone();
  }
}
