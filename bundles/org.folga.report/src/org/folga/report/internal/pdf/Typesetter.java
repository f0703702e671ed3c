package org.folga.report.internal.pdf;

import java.util.List;
import org.folga.core.Problem;
import org.folga.core.Problems;
import org.folga.drawing.Align;
import org.folga.drawing.Box;
import org.folga.drawing.Colour;
import org.folga.drawing.Draft;
import org.folga.drawing.Drawing;
import org.folga.drawing.Lettering;
import org.folga.drawing.Pen;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Report;
import org.folga.report.Section;
import org.folga.report.internal.Summary;

/** Lays a report out on pages, as the same plain shapes that its figures are made of. */
final class Typesetter {

  private static final Lettering BODY = new Lettering(11, false, Colour.INK);
  private static final Lettering SMALL = new Lettering(10, false, Colour.INK);
  private static final double LEADING = 1.2;
  private static final double GAP = 10;
  private static final double INDENT = 14;
  private static final double FIGURE_SCALE = 0.88;

  /** What a figure leaves of a page for its heading and caption. */
  private static final double FIGURE_ROOM = Pages.HEIGHT - 120;

  private final Pages pages = new Pages();

  private final PdfFonts fonts;

  private Typesetter(PdfFonts fonts) {
    this.fonts = fonts;
  }

  static List<List<Pages.Placed>> set(Report report, PdfFonts fonts) {
    var setter = new Typesetter(fonts);
    setter.header(report);
    if (Summary.isNeeded(report)) {
      new TableSetter(Summary.of(report), fonts).addTo(setter.pages);
    }
    report.sections().forEach(setter::section);
    if (!report.generalProblems().isEmpty()) {
      setter.heading("Remarks on the input", 15);
      report.generalProblems().forEach(setter::problem);
    }
    return setter.pages.finish(report.title());
  }

  private void header(Report report) {
    lines("FOLGA TOLERANCE REPORT", new Lettering(9, false, Colour.ACCENT)).forEach(pages::add);
    lines(report.title(), new Lettering(22, true, Colour.INK)).forEach(pages::add);
    report
        .description()
        .lines()
        .forEach(text -> lines(text, BODY.in(Colour.MUTED)).forEach(pages::add));
    pages.add(new Draft().line(0, 6, Pages.WIDTH, 6, Pen.OUTLINE).finish("", Pages.WIDTH, 6 + GAP));
  }

  private void section(Section section) {
    heading(section.title(), 15);
    section.conclusion().ifPresent(this::conclusion);
    Problems.once(section.problems()).forEach(this::problem);
    section.allBlocks().forEach(this::block);
  }

  private void heading(String text, double size) {
    pages.hold(space(0.6 * size));
    lines(text, new Lettering(size, true, Colour.INK)).forEach(pages::hold);
    pages.hold(space(4));
  }

  private void conclusion(Conclusion conclusion) {
    Colour colour = conclusion.outcome().colour();
    pages.hold(band("", new Lettering(4, false, colour), colour, colour.tint()));
    var strong = new Lettering(13, true, colour);
    fonts
        .wrap(conclusion.signed(), strong, Pages.WIDTH - 2 * INDENT)
        .forEach(line -> pages.hold(band(line, strong, colour, colour.tint())));
    fonts
        .wrap(conclusion.explanation(), BODY, Pages.WIDTH - 2 * INDENT)
        .forEach(line -> pages.add(band(line, BODY, colour, colour.tint())));
    pages.add(band("", new Lettering(4, false, colour), colour, colour.tint()));
    pages.skip(GAP);
  }

  private void problem(Problem problem) {
    Colour colour =
        switch (problem.severity()) {
          case ERROR -> Colour.BAD;
          case WARNING -> Colour.CAUTION;
          case NOTE -> Colour.RULE;
        };
    fonts
        .wrap(Summary.sentence(problem), SMALL, Pages.WIDTH - 2 * INDENT)
        .forEach(line -> pages.add(band(line, SMALL, colour, Colour.PAPER)));
    pages.skip(GAP / 2);
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      heading(heading.text(), 12);
      return;
    }
    if (block instanceof Block.Paragraph paragraph) {
      lines(paragraph.text(), BODY).forEach(pages::add);
    } else if (block instanceof Block.Facts facts) {
      facts(facts.facts());
    } else if (block instanceof Block.Table table) {
      new TableSetter(table, fonts).addTo(pages);
    } else if (block instanceof Block.Figure figure) {
      figure(figure);
    }
    pages.skip(GAP);
  }

  private void facts(List<Block.Fact> facts) {
    double left = 6;
    double labelWidth =
        Math.min(
            0.35 * Pages.WIDTH,
            1
                + facts.stream()
                    .mapToDouble(fact -> fonts.width(fact.label(), SMALL))
                    .max()
                    .orElse(0));
    double valueLeft = left + labelWidth + 2 * GAP;
    double pitch = LEADING * SMALL.height();
    pages.keepTogether(facts.size() * pitch);
    for (Block.Fact fact : facts) {
      List<String> label = fonts.wrap(fact.label(), SMALL, labelWidth);
      List<String> value = fonts.wrap(fact.value(), SMALL, Pages.WIDTH - valueLeft);
      for (int i = 0; i < Math.max(label.size(), value.size()); i++) {
        pages.add(
            new Draft()
                .text(
                    left,
                    pitch / 2,
                    i < label.size() ? label.get(i) : "",
                    SMALL.in(Colour.MUTED),
                    Align.START)
                .text(
                    valueLeft, pitch / 2, i < value.size() ? value.get(i) : "", SMALL, Align.START)
                .finish("", Pages.WIDTH, pitch));
      }
    }
  }

  private void figure(Block.Figure figure) {
    Drawing drawing = figure.drawing().get();
    double scale =
        Math.min(
            FIGURE_SCALE, Math.min(Pages.WIDTH / drawing.width(), FIGURE_ROOM / drawing.height()));
    var caption = new Lettering(9, false, Colour.MUTED);
    List<String> lines = fonts.wrap(figure.caption(), caption, Pages.WIDTH);
    double pitch = LEADING * caption.height();
    pages.reserve(drawing.height() * scale + lines.size() * pitch);
    pages.add(drawing, scale);
    lines.forEach(
        line ->
            pages.add(
                new Draft()
                    .text(Pages.WIDTH / 2.0, pitch / 2, line, caption, Align.MIDDLE)
                    .finish("", Pages.WIDTH, pitch)));
  }

  private List<Drawing> lines(String text, Lettering lettering) {
    double pitch = LEADING * lettering.height();
    return fonts.wrap(text, lettering, Pages.WIDTH).stream()
        .map(
            line ->
                new Draft()
                    .text(0, pitch / 2, line, lettering, Align.START)
                    .finish("", Pages.WIDTH, pitch))
        .toList();
  }

  /** One line of a call-out. Its ground overlaps the next one's, so that no seam shows. */
  private static Drawing band(String line, Lettering lettering, Colour bar, Colour ground) {
    double pitch = LEADING * lettering.height();
    return new Draft()
        .fill(Box.sized(0, 0, Pages.WIDTH, pitch + 0.7).corners(), ground)
        .fill(Box.sized(0, 0, 4, pitch + 0.7).corners(), bar)
        .text(INDENT, pitch / 2, line, lettering, Align.START)
        .finish("", Pages.WIDTH, pitch);
  }

  private static Drawing space(double height) {
    return new Draft().finish("", Pages.WIDTH, height);
  }
}
