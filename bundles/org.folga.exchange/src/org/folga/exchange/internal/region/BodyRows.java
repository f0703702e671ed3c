package org.folga.exchange.internal.region;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.RowReading;
import org.folga.exchange.RowRole;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;

/**
 * Goes down the rows under one set of headings, and tells the data from comments, captions, spare
 * rows, requirements and totals. A row that nothing sets apart is data, so that a fault in it is
 * refused and not passed over.
 */
final class BodyRows {
  private static final int MOST_REMEMBERED = 10_000;
  private static final RowReading SPARE =
      new RowReading(RowRole.SPARE, Evidence.content("it is not filled in"));
  private static final RowReading COMMENT =
      new RowReading(RowRole.IGNORE, Evidence.label("it is a comment"));

  private final Grid grid;
  private final boolean requirements;
  private final RowAdvice advice;
  private final RowShape shape;
  private final Totals totals;
  private final SortedMap<Integer, RowReading> rows = new TreeMap<>();
  private final BitSet unsure = new BitSet();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, RowRole> labelRoles = new HashMap<>();

  /** Whether a total, a requirement or a caption for them has come since the last row of data. */
  private boolean ended;

  /** Whether the row above holds only words such as "Min" and "Max", and is no record. */
  private boolean underLimitHeadings;

  private int lastData = -1;

  BodyRows(RowShape shape, boolean requirements, RowAdvice advice) {
    grid = advice.grid();
    this.shape = shape;
    this.requirements = requirements;
    this.advice = advice;
    totals = new Totals(grid, shape);
  }

  SortedMap<Integer, RowReading> rows() {
    return rows;
  }

  BitSet unsure() {
    return unsure;
  }

  List<Problem> problems() {
    return problems;
  }

  /** The index of the last row of data, or -1. */
  int lastData() {
    return lastData;
  }

  /** Takes a row in a role that is already known. */
  void add(int index, List<Cell> row, RowReading reading) {
    underLimitHeadings =
        reading.role() != RowRole.DATA && reading.role() != RowRole.HEADINGS && headsLimits(row);
    if (reading != RowReading.DATA) {
      rows.put(index, reading);
    }
    if (reading.role() == RowRole.DATA) {
      ended = false;
      lastData = index;
      shape.learn(row);
      totals.count(index);
    } else if (reading.role() == RowRole.TOTAL || reading.role() == RowRole.REQUIREMENT) {
      ended = shape.hasData();
    }
  }

  private static boolean headsLimits(List<Cell> row) {
    List<Cell> filled = Cells.filled(row);
    return filled.size() > 1
        && !Cells.hasNumber(row)
        && filled.stream()
                .filter(
                    cell ->
                        RowLabels.isRequirement(cell.text()) || RowLabels.isStatistic(cell.text()))
                .count()
            > 1;
  }

  /** Finds the role of the next row. */
  void add(int index, List<Cell> row) {
    int labelColumn = shape.labelColumn(row);
    String label = labelColumn < 0 ? "" : row.get(labelColumn).text();
    RowReading reading = byMarks(index, row);
    if (reading == null) {
      reading = byLabel(index, row, label);
    }
    if (reading == null && !shape.touchesKnownColumn(row)) {
      unsure.set(index);
      return;
    }
    if (reading == null && (ended || !label.isEmpty() || isSetApart(index))) {
      reading = byPlace(index, row, label);
    }
    add(index, row, reading == null ? RowReading.DATA : reading);
    if (reading != null && RowLabels.isSubtotal(label)) {
      ended = false;
    }
  }

  /** A part may be called "#10 screw", and a cell may hold "#REF!". */
  private RowReading byMarks(int index, List<Cell> row) {
    String first = "";
    for (int column = 0; first.isEmpty(); column++) {
      first = row.get(column).text();
    }
    boolean marked = first.startsWith("#") || first.startsWith("//") || first.startsWith("```");
    if (marked && !Cells.hasNumber(row) && !first.matches("#[\\p{Lu}\\d¡¿]\\S*+")) {
      return COMMENT;
    }
    if (first.startsWith("# ")) {
      warn(
          index,
          "This row starts with #, so it was taken for a comment and not read.",
          "comment-row");
      return COMMENT;
    }
    if ((ended || isSetApart(index))
        && RowLabels.isTitleBlock(Cells.filled(row))
        && !isLikeData(row)) {
      return new RowReading(RowRole.TITLE, Evidence.label("it is labelled " + Words.quote(first)));
    }
    return shape.isSpare(row) ? SPARE : null;
  }

  private boolean isLikeData(List<Cell> row) {
    return shape.isComplete(row) && shape.hasWordsOfData(row) && shape.hasNumbersOfData(row);
  }

  private RowReading byLabel(int index, List<Cell> row, String label) {
    boolean sums = false;
    for (int column = 0; column < row.size(); column++) {
      sums |= row.get(column).kind() == Cell.Kind.SUM && shape.isKnown(column);
    }
    RowRole role = label.isEmpty() || !RowLabels.mayBeKeyword(label) ? RowRole.DATA : roleOf(label);
    if (sums
        && (label.isEmpty() || role == RowRole.TOTAL || RowLabels.role(label) == RowRole.TOTAL)) {
      problems.add(totals.judge(index, row, label, true, advice));
      return new RowReading(RowRole.TOTAL, Evidence.content("its formulas add up the rows above"));
    }
    if (role == RowRole.DATA) {
      return null;
    }
    var labelled = new RowReading(role, Evidence.label("it is labelled " + Words.quote(label)));
    if (role == RowRole.REQUIREMENT) {
      return requirement(index, row, label, labelled);
    }
    if (RowLabels.isTotal(label)) {
      problems.add(totals.judge(index, row, label, ended, advice));
      return labelled;
    }
    return shape.hasData() && (ended || !shape.hasWordsOfData(row)) ? labelled : null;
  }

  private RowReading requirement(int index, List<Cell> row, String label, RowReading labelled) {
    if (!ended && shape.fillsKnownColumns(row) && shape.hasWordsOfData(row)) {
      problems.add(
          Problem.error(
                  grid.location(index),
                  "The row "
                      + Words.quote(label)
                      + " is named like a requirement, but filled in like the other rows.",
                  "Say whether it is the requirement or a record (%s or %s)."
                      .formatted(
                          advice.option(index, RowRole.REQUIREMENT),
                          advice.option(index, RowRole.DATA)))
              .coded("doubtful-row"));
    }
    return labelled;
  }

  /** Long tables repeat their few names, which are looked up once. */
  private RowRole roleOf(String label) {
    RowRole role = labelRoles.get(label);
    if (role == null) {
      role = RowRole.DATA;
      if (RowLabels.isTotal(label) || RowLabels.isResult(label)) {
        role = RowRole.TOTAL;
      } else if (requirements && RowLabels.isRequirement(label)) {
        role = RowRole.REQUIREMENT;
      }
      if (labelRoles.size() < MOST_REMEMBERED) {
        labelRoles.put(label, role);
      }
    }
    return role;
  }

  private RowReading byPlace(int index, List<Cell> row, String label) {
    boolean hasNumber = Cells.hasNumber(row);
    if (!hasNumber && shape.width() > 1 && !label.isEmpty() && Cells.filled(row).size() == 1) {
      return caption(index, label);
    }
    if (underLimitHeadings && label.isEmpty() && hasNumber) {
      return new RowReading(
          RowRole.TITLE, Evidence.position("it stands under the headings of a block of its own"));
    }
    if (ended) {
      return underTotals(row, label);
    }
    if (requirements && hasNumber && isAboutTheWhole(row, label)) {
      ended = true;
      return new RowReading(
          RowRole.TITLE,
          Evidence.label(
              "it is labelled " + Words.quote(label) + ", and is not filled in like the data"));
    }
    return amongData(index, row, label, hasNumber);
  }

  private boolean isAboutTheWhole(List<Cell> row, String label) {
    return shape.hasData()
        && !label.isEmpty()
        && !shape.isComplete(row)
        && !shape.hasNumbersOfData(row)
        && !shape.hasWordsOfData(row)
        && isLabelledAsFigure(row, label);
  }

  /** A name such as "limit stop" has the word of a requirement in it, so its row must show more. */
  private boolean isLabelledAsFigure(List<Cell> row, String label) {
    return RowLabels.isStatistic(label)
        || RowLabels.role(label) != RowRole.TITLE && shape.hasLessThanData(row);
  }

  private RowReading amongData(int index, List<Cell> row, String label, boolean hasNumber) {
    if (hasNumber && !isSetApart(index) && !label.endsWith(":")
        || !shape.hasData()
        || shape.isComplete(row) && hasNumber) {
      return null;
    }
    return afterData(index, row, label, hasNumber);
  }

  private RowReading afterData(int index, List<Cell> row, String label, boolean hasNumber) {
    if (isOfTitleBlock(row, label)) {
      return new RowReading(RowRole.TITLE, Evidence.label("it is labelled " + Words.quote(label)));
    }
    boolean figures = hasNumber && isLabelledAsFigure(row, label);
    boolean words =
        !hasNumber
            && shape.hasNumbersInEveryRow()
            && !shape.hasWordsOfData(row)
            && isSetApart(index);
    if (figures && requirements
        || words
            && (label.isEmpty()
                || RowLabels.isStatistic(label)
                || RowLabels.role(label) != RowRole.TITLE)) {
      ended = true;
      return new RowReading(RowRole.TITLE, Evidence.position("it stands apart, under the table"));
    }
    return words ? caption(index, label) : null;
  }

  /** A part may be called "sheet" or "drawing". */
  private boolean isOfTitleBlock(List<Cell> row, String label) {
    return RowLabels.isOfTitleBlock(label)
        && !shape.isComplete(row)
        && (shape.hasLessThanData(row) || label.contains(":"));
  }

  private RowReading underTotals(List<Cell> row, String label) {
    boolean named = RowLabels.isStatistic(label) || RowLabels.role(label) != RowRole.TITLE;
    if (shape.hasWordsOfData(row) && shape.hasNumbersOfData(row)
        || !named && shape.isComplete(row) && shape.hasNumbersOfData(row)) {
      return null;
    }
    return new RowReading(
        RowRole.TITLE,
        Evidence.position("it stands under the totals, and is not filled in like the data"));
  }

  private RowReading caption(int index, String text) {
    boolean explained =
        text.contains(":")
            || RowLabels.isOfTitleBlock(text)
            || Vocabulary.common().mentions("dimensions", text) && isSetApart(index);
    if (!ended && !explained) {
      problems.add(
          Problem.warning(
                  grid.location(index),
                  "This row holds only " + Words.quote(text) + ", and was not read.",
                  "Fill it in if it is more than a remark.")
              .coded("caption-row"));
    }
    return new RowReading(RowRole.TITLE, Evidence.content("it holds only words"));
  }

  private boolean isSetApart(int index) {
    return lastData >= 0 && grid.number(index) > grid.number(lastData) + 1;
  }

  private void warn(int index, String cause, String code) {
    problems.add(
        Problem.warning(
                grid.location(index),
                cause,
                "If it counts, say so (" + advice.option(index, RowRole.DATA) + ").")
            .coded(code));
  }
}
