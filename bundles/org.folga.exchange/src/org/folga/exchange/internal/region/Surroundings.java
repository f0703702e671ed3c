package org.folga.exchange.internal.region;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.folga.exchange.Cell;
import org.folga.exchange.Evidence;
import org.folga.exchange.Grid;
import org.folga.exchange.Heading;
import org.folga.exchange.LabelledValues;
import org.folga.exchange.LabelledValues.Figure;
import org.folga.exchange.Region;
import org.folga.exchange.RowReading;
import org.folga.exchange.RowRole;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/** Pairs the labels above, beside and under a table with their values. */
public final class Surroundings {
  private static final int MOST_VALUES = 2000;
  private static final int ROWS_BESIDE = 100;
  private static final Pattern COMMENT_MARK = Pattern.compile("^(?:#++|//) *+");
  private static final Pattern IN_ONE_CELL =
      Pattern.compile("([^:=：<>]*[^:=：<> ]) *+[:=：] *+(.++)");

  /** A label that runs into its value: "Gap 0.2 to 0.6", "Gap (0.2..0.6)", "Gap ≥ 0.2". */
  private static final Pattern RUN_ON =
      Pattern.compile(
          "([^\\d(≤≥<>]*[^\\d(≤≥<> ]) *+(?:\\(([-+≤≥<>]?+ ?+[\\d.].*)\\)|(?<="
              + " )([-+±]?+[\\d.].*+)|([≤≥<>].*+))");

  private static final Pattern DECIMAL = Pattern.compile("\\d[.,]\\d|\\.\\d|[≤≥<>±]");

  private final Grid grid;
  private final List<LabelledValues> values = new ArrayList<>();
  private String caption = "";
  private List<Cell> headings = List.of();

  private Surroundings(Grid grid) {
    this.grid = grid;
  }

  /** The labelled values of a region whose rows have these roles, and whose columns these uses. */
  public static List<LabelledValues> of(
      Region region, SortedMap<Integer, RowReading> rows, List<Heading> used) {
    var around = new Surroundings(region.grid());
    BitSet unsure = region.unsure();
    int previous = -2;
    for (var entry : rows.entrySet()) {
      int index = entry.getKey();
      RowReading reading = entry.getValue();
      if (index != previous + 1 || reading.role() == RowRole.HEADINGS) {
        around.caption = "";
        around.headings = List.of();
      }
      previous = index;
      if (around.values.size() < MOST_VALUES && (holdsValues(reading) || unsure.get(index))) {
        around.read(index, region.grid().row(index), reading);
      }
    }
    var beside = new Surroundings(region.grid());
    int right = used.isEmpty() ? Grid.MOST_COLUMNS : used.get(used.size() - 1).index() + 1;
    for (int index = region.first();
        index < Math.min(region.end(), region.bodyStart() + ROWS_BESIDE);
        index++) {
      RowRole role = rows.getOrDefault(index, RowReading.DATA).role();
      List<Cell> row = region.grid().row(index);
      if (row.size() > right + 1
          && (role == RowRole.DATA || role == RowRole.HEADINGS || role == RowRole.SPARE)) {
        beside.read(index, rightOfGap(row, right, region), RowReading.DATA);
      }
    }
    around.values.addAll(beside.values);
    return List.copyOf(around.values);
  }

  private static boolean holdsValues(RowReading reading) {
    return switch (reading.role()) {
      case TITLE, REQUIREMENT, TOTAL -> true;
      case IGNORE -> reading.evidence().basis() == Evidence.Basis.LABEL;
      case HEADINGS, DATA, SPARE -> false;
    };
  }

  /** The cells beyond the first empty column to the right of the table; the others are empty. */
  private static List<Cell> rightOfGap(List<Cell> row, int right, Region region) {
    int gap = right;
    for (Heading heading : region.headings()) {
      gap += heading.index() == gap ? 1 : 0;
    }
    List<Cell> cells = new ArrayList<>(row);
    Collections.fill(cells.subList(0, Math.min(gap, cells.size())), Cell.EMPTY);
    return cells;
  }

  private void read(int index, List<Cell> row, RowReading reading) {
    int before = values.size();
    int column = 0;
    while (column < row.size()) {
      column = row.get(column).isEmpty() ? column + 1 : readEntry(index, row, column, reading);
    }
    if (values.size() > before + 1 && isRowNumber(values.get(before))) {
      values.remove(before);
    }
    boolean figures =
        values.subList(before, values.size()).stream()
            .anyMatch(value -> !value.figures().isEmpty());
    List<Cell> filled = Cells.filled(row);
    if (!figures && !filled.isEmpty()) {
      headings = row;
      if (filled.size() == 1
          || RowLabels.role(filled.get(0).text()) != RowRole.TITLE
              && !isSide(filled.get(0).text())) {
        caption = filled.get(0).text();
      }
    }
  }

  private static boolean isRowNumber(LabelledValues value) {
    return value.label().isEmpty()
        && value.figures().size() == 1
        && value.figures().get(0).heading().isEmpty()
        && value.figures().get(0).cell().text().matches("\\d++");
  }

  private static boolean isSide(String text) {
    return Vocabulary.common().mentions("least", text)
        || Vocabulary.common().mentions("greatest", text);
  }

  /** Reads a label with what follows it, and gives the column after that. */
  private int readEntry(int index, List<Cell> row, int start, RowReading reading) {
    boolean labelled = !isFigure(row.get(start));
    String label = labelled ? COMMENT_MARK.matcher(row.get(start).text()).replaceFirst("") : "";
    String text = "";
    List<Figure> figures = new ArrayList<>();
    List<String> parts = split(label);
    if (!parts.isEmpty()) {
      label = parts.get(0);
      if (isFigure(Cell.of(parts.get(1)))) {
        figures.add(new Figure(Cell.of(parts.get(1)), start, "", unitIn(label)));
      } else {
        text = parts.get(1);
      }
    }
    int end = readFigures(row, labelled ? start + 1 : start, label, figures);
    if (figures.isEmpty() && text.isEmpty() && end < row.size() && takesWords(label)) {
      text = row.get(end++).text();
    }
    values.add(
        new LabelledValues(
            index,
            role(label, figures, reading),
            label.replaceFirst(" *+[:：=]$", ""),
            caption,
            text,
            figures,
            grid.location(index, start)));
    return end;
  }

  private int readFigures(List<Cell> row, int from, String label, List<Figure> figures) {
    int column = from;
    for (; column < row.size(); column++) {
      Cell cell = row.get(column);
      if (isFigure(cell)) {
        String heading =
            Cells.filled(headings).size() > 1 || label.isEmpty()
                ? Cells.at(headings, column).text()
                : "";
        figures.add(
            new Figure(
                cell, column, heading, unitIn(label).isEmpty() ? unitIn(heading) : unitIn(label)));
      } else if (!figures.isEmpty() && Label.unit(cell.text()).isPresent()) {
        figures.replaceAll(
            figure ->
                new Figure(
                    figure.cell(),
                    figure.column(),
                    figure.heading(),
                    figure.unit().isEmpty() ? cell.text() : figure.unit()));
      } else if (!cell.isEmpty() && !isJoint(cell.text())) {
        break;
      }
    }
    return column;
  }

  private static boolean isFigure(Cell cell) {
    return Cells.startsWithNumber(cell)
        || cell.text().matches("(?i)m(?:in|ax)\\.?+ ?+[-+]?+[\\d.,]++ ?+\\p{L}{0,2}");
  }

  /** What stands in a cell of its own between two limits, or in place of one. */
  private static boolean isJoint(String text) {
    return text.length() <= 3 && text.matches("[-–~…=:]|\\.++|to|bis");
  }

  private static List<String> split(String label) {
    Matcher colon = IN_ONE_CELL.matcher(label);
    if (colon.matches()) {
      return List.of(colon.group(1), colon.group(2));
    }
    Matcher runOn = RUN_ON.matcher(label);
    if (!runOn.matches()) {
      return List.of();
    }
    String value =
        runOn.group(2) != null
            ? runOn.group(2)
            : runOn.group(3) != null ? runOn.group(3) : runOn.group(4);
    String name = runOn.group(1);
    boolean ofLimits =
        RowLabels.role(name) != RowRole.TITLE
            || RowLabels.isStatistic(name)
            || Vocabulary.common().mentions("closing", name);
    return ofLimits && DECIMAL.matcher(value).find() ? List.of(name, value) : List.of();
  }

  private static boolean takesWords(String label) {
    Vocabulary words = Vocabulary.common();
    return label.endsWith(":")
        || words.has("title", label)
        || words.has("title-block", label)
        || words.spells(label, "dimensions");
  }

  private static String unitIn(String label) {
    String remark = Label.of(label.replaceFirst("[:：]$", "")).remark();
    return Label.unit(remark).isPresent() ? remark : "";
  }

  private RowRole role(String label, List<Figure> figures, RowReading reading) {
    boolean stated = reading.role() == RowRole.REQUIREMENT || reading.role() == RowRole.TOTAL;
    if (stated && (reading.evidence().isChosen() || RowLabels.role(label) == RowRole.TITLE)) {
      return reading.role();
    }
    RowRole role = RowLabels.role(label);
    for (int i = 0; role == RowRole.TITLE && i < figures.size(); i++) {
      role = RowLabels.role(figures.get(i).heading());
    }
    return role == RowRole.TITLE
            && (RowLabels.isRequirement(caption) || RowLabels.isResult(caption))
        ? RowLabels.role(caption)
        : role;
  }
}
