package org.folga.drawing.internal.chart;

import static org.folga.drawing.internal.chart.Ruling.PADDING;

import java.util.List;
import org.folga.charting.Chart;
import org.folga.charting.Resultant;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.drawing.Align;
import org.folga.drawing.Colour;
import org.folga.drawing.Draft;
import org.folga.drawing.Lettering;
import org.folga.drawing.Pen;
import org.folga.drawing.Point;
import org.folga.drawing.internal.chart.Ruling.Column;

/** What stands beside the outline: the key on its left, and the title and verdict on its right. */
record TitleBlock(Chart chart, Ruling ruling) {

  private static final Lettering TITLE = new Lettering(15, true, Colour.INK);
  private static final double LINE = 19;

  void draw(Draft draft) {
    double left = ruling.left(Column.MIN) + 2 * PADDING;
    double room = ruling.width() - left - PADDING;
    draft.text(left, 20, TITLE.shorten(chart.name(), room), TITLE, Align.START);
    String unit = chart.unit() == Unit.NONE ? "" : " in " + chart.unit().symbol();
    List<List<String>> facts =
        List.of(
            List.of("Part", chart.part()),
            List.of("Chart of", (chart.radial() ? "radii" : "lengths") + unit),
            List.of("Chains", chart.statistical() ? "root sum of squares" : "worst case"));
    double y = 24;
    for (List<String> fact : facts) {
      y += LINE;
      draft.text(left, y, fact.get(0), Lettering.SMALL, Align.START);
      draft.text(
          left + 62,
          y,
          Lettering.NORMAL.shorten(fact.get(1), room - 62),
          Lettering.NORMAL,
          Align.START);
    }
    verdict(draft, new Point(left + 4, y + LINE + 4));
    key(draft);
  }

  private void verdict(Draft draft, Point place) {
    List<Resultant> demands =
        chart.resultants().stream().filter(result -> !chart.isStock(result)).toList();
    long conditions = demands.stream().filter(Resultant::broken).count();
    long stocks = chart.resultants().stream().filter(Resultant::broken).count() - conditions;
    if (conditions > 0) {
      Sign.BAD.draw(
          draft,
          place,
          conditions + " of " + Words.count(demands.size(), "condition") + " cannot be held",
          Lettering.STRONG);
    } else if (stocks > 0) {
      Sign.BAD.draw(
          draft,
          place,
          "The stock of " + Words.count(stocks, "cut") + " is out of limits",
          Lettering.STRONG);
    } else if (chart.holds() && !chart.resultants().isEmpty()) {
      Sign.GOOD.draw(
          draft, place, "Every condition is met, and every cut cleans up", Lettering.STRONG);
    } else {
      boolean inDoubt = chart.holdsOnPaper() && !chart.resultants().isEmpty();
      Sign.UNKNOWN.draw(
          draft,
          place,
          inDoubt ? "Undecided: the plan is in doubt" : "The plan is not complete",
          Lettering.STRONG);
    }
  }

  private void key(Draft draft) {
    double left = 2 * PADDING;
    double text = left + 34;
    draft
        .dot(new Point(left + 13, 20), 3.2, Colour.INK)
        .text(text, 20, "datum", Lettering.SMALL, Align.START);
    draft
        .arrow(new Point(left, 20 + LINE), new Point(left + 26, 20 + LINE), Pen.THIN)
        .text(text, 20 + LINE, "surface cut", Lettering.SMALL, Align.START);
    draft
        .text(left + 13, 20 + 2 * LINE, "0.0", Lettering.STRONG, Align.MIDDLE)
        .text(text, 20 + 2 * LINE, "solved", Lettering.SMALL, Align.START);
    draft
        .text(left + 13, 20 + 3 * LINE, "0.0", Lettering.NORMAL, Align.MIDDLE)
        .text(text, 20 + 3 * LINE, "given", Lettering.SMALL, Align.START);
  }
}
