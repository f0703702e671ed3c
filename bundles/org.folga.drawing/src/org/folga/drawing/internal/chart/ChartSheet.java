package org.folga.drawing.internal.chart;

import static org.folga.drawing.internal.chart.Ruling.PADDING;
import static org.folga.drawing.internal.chart.Ruling.ROW;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.charting.Chart;
import org.folga.charting.ChartSurface;
import org.folga.charting.Resultant;
import org.folga.charting.Setup;
import org.folga.charting.WorkingSize;
import org.folga.drawing.Align;
import org.folga.drawing.Box;
import org.folga.drawing.ChartDiagram;
import org.folga.drawing.Colour;
import org.folga.drawing.Draft;
import org.folga.drawing.Drawing;
import org.folga.drawing.Lettering;
import org.folga.drawing.Pen;
import org.folga.drawing.internal.chart.Ruling.Column;

/** Lays a chart out once, from top to bottom. */
public final class ChartSheet {

  private static final double HEAD = 122;
  private static final double MARGIN = 5;
  private static final double HEADING_ROW = 17;
  private static final Pen HAIR = Pen.of(Colour.RULE, 1);
  private static final Pen RULE = Pen.of(Colour.FAINT, 1);
  private static final Pen SURFACE = Pen.of(Colour.MUTED, 1);
  private static final Lettering HEADING = Lettering.SMALL;

  private final Chart chart;
  private final Optional<Resultant> lit;
  private final List<String> selected;
  private final boolean editing;
  private final Ruling ruling;
  private final Draft ground = new Draft();
  private final Draft rules = new Draft();
  private final Draft front = new Draft();
  private final Draft marks = new Draft();

  /** The height from which each surface exists. Above it, its line is dashed. */
  private final Map<String, Double> madeAt = new HashMap<>();

  private double cursor = HEAD;

  /** Prepares the sheet, with a selection and with empty rows if it is for editing. */
  public ChartSheet(Chart chart, List<String> selected, boolean editing) {
    this.chart = chart;
    this.selected = selected;
    lit = selected.size() == 1 ? chart.resultant(selected.get(0)) : Optional.empty();
    this.editing = editing;
    ruling = new Ruling(chart);
  }

  /** The picture. */
  public Drawing draw() {
    new TitleBlock(chart, ruling).draw(front);
    headings(
        List.of(
            "Operation",
            "Cut",
            chart.radial() ? "Working radius" : "Working dimension",
            chart.cuts().stream().anyMatch(WorkingSize::isLayer)
                ? "Stock, or layer left"
                : "Stock removed",
            "least"));
    double processTop = cursor;
    blank();
    chart.setups().forEach(this::setup);
    emptyRow(
        ChartDiagram.NEW_OPERATION,
        "New operation",
        chart.radial()
            ? "Drag from the axis to a cylinder to cut it."
            : "Drag from a datum to a surface to cut it.");
    columnRules(processTop, Column.NAME);
    headings(List.of("Condition", "", "Required", "Achieved", "margin"));
    double conditionsTop = cursor;
    conditions();
    columnRules(conditionsTop, Column.LANES);
    var lines = new Draft();
    surfaceLines(lines);
    new Outline(
            chart,
            ruling,
            new Box(ruling.left(Column.LANES), 14, ruling.right(Column.LANES), HEAD - 14))
        .draw(lines);
    front.outline(new Box(0, 0, ruling.width(), cursor).corners(), Pen.THIN);
    var sheet = new Draft();
    // Half a pixel puts each rule on one row of pixels.
    List.of(ground, rules, lines, front, marks)
        .forEach(layer -> sheet.place(layer.finish("", 0, 0), MARGIN + 0.5, MARGIN + 0.5));
    return sheet.finish(
        "Tolerance chart: " + chart.name(),
        ruling.width() + 2 * MARGIN + 1,
        cursor + 2 * MARGIN + 1);
  }

  private void blank() {
    if (chart.blank().isEmpty() && !editing) {
      return;
    }
    front.text(PADDING, cursor + ROW / 2, "Blank", Lettering.STRONG.in(Colour.MUTED), Align.START);
    for (WorkingSize size : chart.blank()) {
      size.surfaceId().ifPresent(id -> madeAt.put(id, 0.0));
      size.datumId().ifPresent(id -> madeAt.put(id, 0.0));
      nextRow(size.id(), Column.NAME).size(size, false, lit);
    }
    emptyRow(ChartDiagram.NEW_BLANK, "", "Drag between two lines to dimension the blank.");
    rule(0, RULE);
  }

  private void setup(Setup setup) {
    double top = cursor;
    setup
        .eccentricity()
        .ifPresent(offset -> nextRow(setup.id(), Column.NAME).size(offset, false, lit));
    for (WorkingSize cut : setup.cuts()) {
      if (madeAt.isEmpty()) {
        cut.datumId().ifPresent(id -> madeAt.put(id, 0.0));
      }
      cut.surfaceId().ifPresent(id -> madeAt.putIfAbsent(id, cursor + 3));
      nextRow(cut.id(), Column.NAME).size(cut, true, lit);
    }
    Draft draft = front.of(setup.id());
    if (cursor == top) {
      draft.zone(ChartDiagram.ROW, new Box(0, top, ruling.width(), top + ROW), "");
      cursor += ROW;
    }
    double room = ruling.room(Column.OPERATION);
    String name = Lettering.STRONG.shorten(setup.name(), room);
    double indent = Lettering.STRONG.width(name) + PADDING;
    draft.text(PADDING, top + ROW / 2, name, Lettering.STRONG, Align.START);
    if (room - indent > 2 * PADDING) {
      draft.text(
          PADDING + indent,
          top + ROW / 2,
          Lettering.SMALL.shorten(setup.description(), room - indent),
          Lettering.SMALL,
          Align.START);
    }
    if (cursor - top > ROW) {
      draft.text(
          PADDING,
          top + 1.3 * ROW,
          Lettering.SMALL.shorten(setup.machine(), room),
          Lettering.SMALL,
          Align.START);
    }
    mark(setup.id(), new Box(0, top, ruling.right(Column.OPERATION), cursor));
    draft.zone(
        ChartDiagram.NAME,
        new Box(0, top, ruling.right(Column.OPERATION), cursor),
        setup.description() + (setup.machine().isEmpty() ? "" : ", on " + setup.machine()));
    rule(0, RULE);
  }

  private void conditions() {
    for (Resultant condition : chart.conditions()) {
      nextRow(condition.id(), Column.OPERATION)
          .condition(condition, lit.equals(Optional.of(condition)));
    }
    emptyRow(
        ChartDiagram.NEW_CONDITION,
        "New condition",
        "Drag between two lines to state a size of the drawing.");
  }

  private SheetRow nextRow(String id, Column first) {
    var row =
        new SheetRow(
            chart,
            ruling,
            ground,
            front,
            id,
            new Box(ruling.left(first), cursor, ruling.width(), cursor + ROW));
    mark(id, new Box(ruling.left(first), cursor, ruling.width(), cursor + ROW));
    cursor += ROW;
    rule(ruling.left(first), HAIR);
    return row;
  }

  private void mark(String id, Box box) {
    if (selected.contains(id)) {
      marks.outline(box.corners(), Pen.of(Colour.ACCENT, 1.5));
    }
  }

  private void emptyRow(String role, String label, String hint) {
    if (editing) {
      front.of(chart.id()).zone(role, new Box(0, cursor, ruling.width(), cursor + ROW), "");
      front.text(
          PADDING,
          cursor + ROW / 2,
          Lettering.SMALL.shorten(label, ruling.right(Column.NAME) - PADDING),
          Lettering.SMALL,
          Align.START);
      front.fill(
          new Box(ruling.left(Column.MIN) + 1, cursor + 1, ruling.width() - 1, cursor + ROW - 1)
              .corners(),
          Colour.PAPER);
      front.text(
          ruling.left(Column.MIN) + PADDING, cursor + ROW / 2, hint, Lettering.SMALL, Align.START);
      cursor += ROW;
    }
  }

  /**
   * Two rows of headings: those of the first two columns, of two groups, and of the last figure.
   */
  private void headings(List<String> words) {
    double top = cursor;
    double upper = top + HEADING_ROW / 2 + 2;
    double lower = upper + HEADING_ROW - 1;
    cursor += 2 * HEADING_ROW + 2;
    front.box(new Box(0, top, ruling.width(), cursor), Colour.SHADE, Pen.THIN);
    front.text(PADDING, lower, words.get(0), HEADING.heavy(), Align.START);
    front.text(
        ruling.left(Column.NAME) + PADDING, lower, words.get(1), HEADING.heavy(), Align.START);
    front.text(
        (ruling.left(Column.MIN) + ruling.right(Column.WIDTH)) / 2,
        upper,
        words.get(2),
        HEADING.heavy(),
        Align.MIDDLE);
    front.text(
        (ruling.left(Column.CHAIN) + ruling.width()) / 2,
        upper,
        words.get(3),
        HEADING.heavy(),
        Align.MIDDLE);
    front.text(ruling.left(Column.CHAIN) + PADDING, lower, "chain", HEADING, Align.START);
    List<Column> columns =
        List.of(
            Column.MIN,
            Column.MAX,
            Column.WIDTH,
            Column.RESULT_MIN,
            Column.RESULT_MAX,
            Column.MARGIN);
    List<String> names = List.of("min", "max", "tol.", "min", "max", words.get(4));
    for (int index = 0; index < columns.size(); index++) {
      front.text(
          ruling.right(columns.get(index)) - PADDING, lower, names.get(index), HEADING, Align.END);
    }
    List.of(Column.LANES, Column.MIN, Column.CHAIN)
        .forEach(column -> front.line(ruling.left(column), top, ruling.left(column), cursor, RULE));
    if (chart.radial()) {
      front.text(ruling.axis(), lower, "axis", HEADING, Align.MIDDLE);
      front
          .of(chart.id())
          .zone(
              ChartDiagram.AXIS,
              new Box(
                  ruling.left(Column.LANES),
                  top,
                  2 * ruling.axis() - ruling.left(Column.LANES),
                  cursor),
              "");
    }
    for (ChartSurface surface : chart.surfaces()) {
      double x = ruling.lane(surface);
      front
          .of(surface.id())
          .text(
              x,
              lower,
              Lettering.STRONG.shorten(surface.name(), ruling.laneWidth(surface) - PADDING),
              Lettering.STRONG,
              Align.MIDDLE)
          .zone(
              ChartDiagram.SURFACE,
              new Box(
                  x - ruling.laneWidth(surface) / 2,
                  top == HEAD ? 0 : top,
                  x + ruling.laneWidth(surface) / 2,
                  cursor),
              surface.name());
      front.line(x, top, x, top + HEADING_ROW - 3, SURFACE);
      mark(
          surface.id(),
          new Box(
              x - ruling.laneWidth(surface) / 2 + 2,
              cursor - ROW + 2,
              x + ruling.laneWidth(surface) / 2 - 2,
              cursor - 1));
    }
  }

  private void surfaceLines(Draft lines) {
    for (ChartSurface surface : chart.surfaces()) {
      double x = ruling.lane(surface);
      double made = Math.max(HEAD, madeAt.getOrDefault(surface.id(), cursor));
      lines
          .line(x, HEAD / 2 + (chart.radial() ? 30 : 0), x, HEAD, SURFACE)
          .line(x, HEAD, x, made, RULE.dashed())
          .line(x, made, x, cursor, SURFACE);
    }
    if (chart.radial()) {
      lines.line(ruling.axis(), 10, ruling.axis(), cursor, Pen.CENTRE_LINE);
    }
  }

  private void columnRules(double top, Column first) {
    for (Column column : EnumSet.range(first, Column.VERDICT)) {
      boolean main = column == Column.LANES || column == Column.MIN || column == Column.CHAIN;
      rules.line(ruling.left(column), top, ruling.left(column), cursor, main ? RULE : HAIR);
    }
  }

  private void rule(double left, Pen pen) {
    rules.line(left, cursor, ruling.width(), cursor, pen);
  }
}
