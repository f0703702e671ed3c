package org.folga.report.internal.pdf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.folga.drawing.Align;
import org.folga.drawing.Colour;
import org.folga.drawing.Draft;
import org.folga.drawing.Drawing;
import org.folga.drawing.Lettering;
import org.folga.drawing.Pen;
import org.folga.report.Block;

/** Sets a table across the column. Long cells wrap, and the headings repeat on each page. */
final class TableSetter {

  private static final double PADDING = 6;
  private static final double SIZE = 10;
  private static final double LEAST_SIZE = 7;

  private final Block.Table table;
  private final PdfFonts fonts;
  private final List<String> headings;
  private final Lettering lettering;
  private final double[] widths;

  TableSetter(Block.Table table, PdfFonts fonts) {
    this.fonts = fonts;
    this.table = table;
    headings = table.columns().stream().map(Block.Column::heading).toList();
    double room = Pages.WIDTH - 2 * PADDING * headings.size();
    double needed = Arrays.stream(measure(new Lettering(SIZE, false, Colour.INK), true)).sum();
    lettering =
        new Lettering(
            Math.max(LEAST_SIZE, Math.min(SIZE, SIZE * room / needed)), false, Colour.INK);
    widths = share(measure(lettering, true), measure(lettering, false), room);
  }

  void addTo(Pages pages) {
    Drawing head = row(headings, lettering.heavy(), Pen.THIN);
    pages.hold(head);
    List<Drawing> rows =
        table.rows().stream().map(cells -> row(cells, lettering, Pen.of(Colour.RULE, 1))).toList();
    pages.keepTogether(rows.stream().mapToDouble(Drawing::height).sum());
    boolean first = true;
    for (Drawing row : rows) {
      if (!first && pages.breaksBefore(row.height())) {
        pages.hold(head);
      }
      pages.add(row);
      first = false;
    }
  }

  /** The width of each column with its text wrapped wherever it can be, or not at all. */
  private double[] measure(Lettering font, boolean wrapped) {
    return IntStream.range(0, headings.size())
        .mapToDouble(
            column -> {
              boolean breakable = wrapped && !table.columns().get(column).numeric();
              double cells =
                  table.rows().stream()
                      .mapToDouble(row -> width(row.get(column), font, breakable))
                      .max()
                      .orElse(0);
              return 1 + Math.max(cells, width(headings.get(column), font.heavy(), wrapped));
            })
        .toArray();
  }

  private double width(String text, Lettering font, boolean wrapped) {
    return wrapped
        ? Math.min(
            Pages.WIDTH / 3.0,
            Arrays.stream(text.split(" "))
                .mapToDouble(word -> fonts.width(word, font))
                .max()
                .orElse(0))
        : Math.min(Pages.WIDTH, fonts.width(text, font));
  }

  /** Every column gets its least width, and the rest goes to those that would wrap. */
  private static double[] share(double[] least, double[] most, double room) {
    double leastSum = Arrays.stream(least).sum();
    double mostSum = Arrays.stream(most).sum();
    if (room >= mostSum) {
      return Arrays.stream(most).map(width -> width + (room - mostSum) / most.length).toArray();
    }
    if (room <= leastSum) {
      return Arrays.stream(least).map(width -> width * room / leastSum).toArray();
    }
    double share = (room - leastSum) / (mostSum - leastSum);
    return IntStream.range(0, least.length)
        .mapToDouble(i -> least[i] + share * (most[i] - least[i]))
        .toArray();
  }

  private Drawing row(List<String> cells, Lettering font, Pen rule) {
    var draft = new Draft();
    double pitch = 1.1 * font.height();
    double left = PADDING;
    int tallest = 1;
    for (int column = 0; column < widths.length; column++) {
      boolean numeric = table.columns().get(column).numeric();
      List<String> lines = fonts.wrap(cells.get(column), font, widths[column]);
      for (int i = 0; i < lines.size(); i++) {
        draft.text(
            numeric ? left + widths[column] : left,
            PADDING / 2 + (i + 0.5) * pitch,
            lines.get(i),
            font,
            numeric ? Align.END : Align.START);
      }
      tallest = Math.max(tallest, lines.size());
      left += widths[column] + 2 * PADDING;
    }
    double height = PADDING + tallest * pitch;
    return draft.line(0, height, Pages.WIDTH, height, rule).finish("", Pages.WIDTH, height);
  }
}
