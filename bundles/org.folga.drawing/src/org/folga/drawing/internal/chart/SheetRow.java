package org.folga.drawing.internal.chart;

import static org.folga.drawing.internal.chart.Ruling.PADDING;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.folga.charting.Chart;
import org.folga.charting.Resultant;
import org.folga.charting.WorkingSize;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.drawing.Align;
import org.folga.drawing.Box;
import org.folga.drawing.ChartDiagram;
import org.folga.drawing.Colour;
import org.folga.drawing.Draft;
import org.folga.drawing.Lettering;
import org.folga.drawing.Pen;
import org.folga.drawing.Point;
import org.folga.drawing.internal.chart.Ruling.Column;
import org.folga.model.design.MaterialSide;
import org.folga.model.manufacturing.LayerKind;

/** Draws one row of a sheet: a working dimension or a condition. */
final class SheetRow {

  private static final double DOT = 3.2;
  private static final double LAYER = 5;

  private final Chart chart;
  private final Ruling ruling;
  private final Draft ground;
  private final Draft draft;
  private final String id;
  private final Box row;
  private final double middle;
  private final List<Problem> problems;

  /** A row for an element. Its tint goes on the ground, below the lines of the surfaces. */
  SheetRow(Chart chart, Ruling ruling, Draft ground, Draft front, String id, Box row) {
    this.chart = chart;
    this.ruling = ruling;
    this.ground = ground;
    this.draft = front.of(id);
    this.id = id;
    this.row = row;
    middle = row.centre().y();
    problems =
        chart.problems().stream()
            .filter(problem -> problem.location().elementId().equals(Optional.ofNullable(id)))
            .toList();
    draft.zone(
        ChartDiagram.ROW,
        row,
        problems.stream().map(Problem::advice).collect(Collectors.joining("\n")));
  }

  /** A size of the blank, a cut or an eccentricity, lit if it is a link of the given chain. */
  void size(WorkingSize size, boolean isCut, Optional<Resultant> lit) {
    Optional<Resultant.Link> link =
        lit.stream()
            .flatMap(result -> result.chain().stream())
            .filter(each -> each.id().equals(id))
            .findFirst();
    Colour colour = link.isPresent() ? Colour.ACCENT : isCut ? Colour.INK : Colour.MUTED;
    link.ifPresent(this::light);
    name(size.name(), colour, Ruling.BADGE);
    Pen pen = Pen.of(colour, link.isPresent() ? 2 : 1.3);
    if (size.isLayer()) {
      layer(size, pen);
    } else if (chart.radial() && size.surfaceId().isEmpty()) {
      dimension(
          ruling.lane(size.datumId()).or(() -> Optional.of(ruling.axis())),
          Optional.of(ruling.axis()),
          pen.dashed());
    } else {
      dimension(
          chart.radial() ? Optional.of(ruling.axis()) : ruling.lane(size.datumId()),
          ruling.lane(size.surfaceId()),
          pen);
    }
    Lettering figures = size.given() ? Lettering.NORMAL : Lettering.STRONG;
    size.limits()
        .ifPresentOrElse(
            limits -> limits(limits, Column.MIN, Column.MAX, figures),
            () -> unknown(Column.MIN, Column.MAX));
    figure(Column.WIDTH, ruling.number(size.width().orElse(Double.NaN)), Lettering.NORMAL);
    draft.zone(
        ChartDiagram.LIMITS,
        box(Column.MIN, Column.MAX),
        size.given() ? "Given, and verified" : "Solved");
    draft.zone(
        ChartDiagram.WIDTH, box(Column.WIDTH, Column.WIDTH), "The full width of the tolerance");
    size.stock()
        .ifPresent(
            stock -> {
              result(stock);
              figure(Column.MARGIN, ruling.number(stock.required().min()), Lettering.NORMAL);
              draft.zone(
                  ChartDiagram.STOCK,
                  box(Column.MARGIN, Column.MARGIN),
                  size.isLayer()
                      ? "The least that must be left of it"
                      : "The thinnest layer that still cleans up");
            });
    if (isCut && size.stock().isEmpty() && !isFaulty()) {
      draft.text(
          ruling.left(Column.CHAIN) + PADDING, middle, "solid", Lettering.SMALL, Align.START);
    }
    verdict(size.stock());
  }

  /** A condition, required beside achieved. */
  void condition(Resultant condition, boolean lit) {
    if (lit) {
      ground.fill(row.corners(), Colour.ACCENT_TINT);
    }
    Colour colour =
        condition.broken() ? Colour.BAD : condition.met() ? Colour.GOOD : Colour.CAUTION;
    String tag = condition.kind() == Resultant.Kind.METHOD ? "method" : "";
    draft.text(ruling.right(Column.NAME) - PADDING, middle, tag, Lettering.SMALL, Align.END);
    name(condition.name(), Colour.INK, Lettering.SMALL.width(tag));
    Pen pen = Pen.of(colour, lit ? 2 : 1.3);
    Optional<Double> from =
        condition.fromId().isEmpty() && chart.radial()
            ? Optional.of(ruling.axis())
            : ruling.lane(condition.fromId());
    Optional<Double> to = ruling.lane(condition.toId());
    if (from.isPresent() && to.isPresent()) {
      var start = new Point(from.get(), middle);
      var end = new Point(to.get(), middle);
      if (condition.kind() == Resultant.Kind.ECCENTRICITY) {
        draft.line(List.of(start, end), pen.dashed());
        List.of(start, end)
            .forEach(
                point ->
                    draft
                        .circle(point, 5, Colour.PAPER, Pen.of(colour, 1.2))
                        .circle(point, 2, Colour.PAPER, Pen.of(colour, 1.2)));
      } else {
        draft.doubleArrow(
            start.equals(end) ? start.moved(-11, 0) : start,
            start.equals(end) ? end.moved(11, 0) : end,
            pen);
      }
    }
    limits(condition.required(), Column.MIN, Column.MAX, Lettering.NORMAL);
    figure(Column.WIDTH, ruling.number(condition.required().width()), Lettering.NORMAL);
    draft.zone(ChartDiagram.LIMITS, box(Column.MIN, Column.WIDTH), "Required");
    result(condition);
    figure(
        Column.MARGIN,
        ruling.number(condition.margin().orElse(Double.NaN)),
        Lettering.NORMAL.in(condition.broken() ? Colour.BAD : Colour.INK));
    verdict(Optional.of(condition));
  }

  /** A bar beside the line of a surface: outside it for a coating, and inside for a case. */
  private void layer(WorkingSize size, Pen pen) {
    boolean coating = size.layer() == LayerKind.COATING;
    boolean materialOnLeft =
        chart.surfaces().stream()
            .anyMatch(
                surface ->
                    size.surfaceId().equals(Optional.of(surface.id()))
                        && surface.material() == MaterialSide.LEFT);
    ruling
        .lane(size.surfaceId())
        .ifPresent(
            x -> {
              double left = coating == materialOnLeft ? x : x - LAYER;
              draft.fill(Box.sized(left, middle - 6, LAYER, 12).corners(), pen.colour());
              boolean before = x - ruling.left(Column.LANES) > ruling.right(Column.LANES) - x;
              draft.text(
                  x + (before ? -2 : 2) * LAYER,
                  middle,
                  coating ? "coating" : "case",
                  Lettering.SMALL,
                  before ? Align.END : Align.START);
            });
  }

  private void light(Resultant.Link link) {
    ground.fill(box(Column.NAME, Column.WIDTH).corners(), Colour.ACCENT_TINT);
    String sign = link.sign() == 0 ? "±" : link.sign() > 0 ? "+" : "−";
    draft.text(
        ruling.right(Column.NAME) - 3, middle, sign, Lettering.STRONG.in(Colour.ACCENT), Align.END);
  }

  private void name(String name, Colour colour, double spared) {
    var cell = new Box(row.left(), row.top(), ruling.right(Column.NAME), row.bottom());
    String shown = Lettering.STRONG.shorten(name, cell.width() - 2 * PADDING - spared);
    draft.text(cell.left() + PADDING, middle, shown, Lettering.STRONG.in(colour), Align.START);
    draft.zone(ChartDiagram.NAME, cell, shown.equals(name) ? "" : name);
  }

  /** A dot on the datum and an arrow on the surface; a ring, where they are the same line. */
  private void dimension(Optional<Double> datum, Optional<Double> surface, Pen pen) {
    if (datum.isPresent() && datum.equals(surface)) {
      draft.circle(
          new Point(datum.get(), middle), 2 * DOT, Colour.PAPER, Pen.of(pen.colour(), pen.width()));
    } else {
      surface.ifPresent(
          x -> draft.arrow(new Point(datum.orElse(x - 18), middle), new Point(x, middle), pen));
    }
    datum.ifPresent(x -> draft.dot(new Point(x, middle), DOT, pen.colour()));
  }

  private void result(Resultant result) {
    draft.text(
        ruling.left(Column.CHAIN) + PADDING,
        middle,
        Lettering.NORMAL.shorten(result.formula(), ruling.room(Column.CHAIN)),
        Lettering.NORMAL,
        Align.START);
    result
        .achieved()
        .ifPresentOrElse(
            limits ->
                limits(
                    limits,
                    Column.RESULT_MIN,
                    Column.RESULT_MAX,
                    Lettering.NORMAL.in(result.met() ? Colour.INK : Colour.BAD)),
            () -> unknown(Column.RESULT_MIN, Column.RESULT_MAX));
  }

  private void verdict(Optional<Resultant> result) {
    var centre = new Point(ruling.left(Column.VERDICT) + PADDING + 5, middle);
    boolean stock = result.filter(chart::isStock).isPresent();
    if (isFaulty() || result.filter(known -> known.achieved().isEmpty()).isPresent()) {
      Sign.UNKNOWN.draw(draft, centre, isFaulty() ? "fault" : "open", Lettering.SMALL);
    } else if (result.filter(Resultant::broken).isPresent()) {
      ground.fill(box(Column.CHAIN, Column.VERDICT).corners(), Colour.BAD_TINT);
      boolean thin = result.get().achieved().orElseThrow().min() < result.get().required().min();
      Sign.BAD.draw(
          draft, centre, stock ? thin ? "too thin" : "heavy" : "not met", Lettering.SMALL);
    } else if (problems.stream()
        .anyMatch(problem -> problem.severity() == Problem.Severity.WARNING)) {
      Sign.UNKNOWN.draw(draft, centre, "check", Lettering.SMALL);
    } else if (result.isPresent()) {
      Sign.GOOD.draw(draft, centre, stock ? "cleans up" : "met", Lettering.SMALL);
    }
  }

  private boolean isFaulty() {
    return problems.stream().anyMatch(Problem::isError);
  }

  private void limits(Limits limits, Column min, Column max, Lettering lettering) {
    figure(min, ruling.number(limits.min()), lettering);
    figure(max, ruling.number(limits.max()), lettering);
  }

  private void unknown(Column min, Column max) {
    figure(min, "?", Lettering.NORMAL.in(Colour.CAUTION));
    figure(max, "?", Lettering.NORMAL.in(Colour.CAUTION));
  }

  private void figure(Column column, String text, Lettering lettering) {
    draft.text(
        ruling.right(column) - PADDING,
        middle,
        lettering.shorten(text, ruling.room(column)),
        lettering,
        Align.END);
  }

  private Box box(Column first, Column last) {
    return new Box(ruling.left(first), row.top(), ruling.right(last), row.bottom());
  }
}
