package org.folga.exchange;

import java.util.List;
import org.folga.core.Location;

/**
 * A label above, beside or under a table, with the values that go with it: {@code Min gap | 0.2},
 * {@code Units: inch}, or {@code Worst case | 0.15 | 0.45}.
 *
 * @param index its row in the grid
 * @param role {@link RowRole#REQUIREMENT} or {@link RowRole#TOTAL} where a label or the user says
 *     so, and otherwise {@link RowRole#TITLE}
 * @param label empty for figures that have only a heading above them
 * @param caption the last caption above it, such as "Results"; empty if there is none
 * @param text the words that follow the label; empty if there are none
 * @param figures the numbers and sizes that follow it
 * @param location the cell of its label, or of its first figure
 */
public record LabelledValues(
    int index,
    RowRole role,
    String label,
    String caption,
    String text,
    List<Figure> figures,
    Location location) {
  /**
   * A number or a size beside a label.
   *
   * @param column where it stands, from 0
   * @param heading the words right above it in its own block; empty if there are none
   * @param unit the unit in the cell after it, or in its label or heading; empty if there is none
   */
  public record Figure(Cell cell, int column, String heading, String unit) {}

  /** Keeps its own copy of the figures. */
  public LabelledValues {
    figures = List.copyOf(figures);
  }
}
