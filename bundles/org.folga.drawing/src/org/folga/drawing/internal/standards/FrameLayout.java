package org.folga.drawing.internal.standards;

import org.folga.core.Numbers;
import org.folga.drawing.Align;
import org.folga.drawing.Box;
import org.folga.drawing.Colour;
import org.folga.drawing.Draft;
import org.folga.drawing.Drawing;
import org.folga.drawing.Lettering;
import org.folga.drawing.Pen;
import org.folga.drawing.Point;
import org.folga.model.design.MaterialCondition;
import org.folga.standards.Frame;

/** Writes a feature control frame from left to right: symbol, zone, datums. */
public final class FrameLayout {

  static final double HEIGHT = 22;

  private static final double PADDING = 4;
  private static final double SYMBOL_WIDTH = 17;
  private static final double DIAMETER_WIDTH = 11;
  private static final double LONGEST_DATUM = 60;

  private final Draft content = new Draft();
  private final Pen pen;
  private final Lettering lettering;
  private double right = PADDING;

  private FrameLayout(Colour colour) {
    pen = Pen.THIN.in(colour);
    lettering = Lettering.NORMAL.in(colour);
  }

  /** See {@link org.folga.drawing.StandardsDrawings#frame}. */
  public static Drawing of(Frame frame, Colour colour) {
    return new FrameLayout(colour).draw(frame);
  }

  private Drawing draw(Frame frame) {
    symbol(SYMBOL_WIDTH).characteristic(frame.characteristic());
    divide();
    if (frame.diametral()) {
      symbol(DIAMETER_WIDTH).diameter();
    }
    text(frame.zone().isPresent() ? Numbers.plain(frame.zone().getAsDouble()) : "?");
    if (frame.offset() != 0) {
      take(PADDING);
      text("UZ" + Numbers.signed(frame.offset()));
    }
    if (frame.condition() == MaterialCondition.MAXIMUM) {
      symbol(SYMBOL_WIDTH).mostMaterial();
    } else if (frame.condition() == MaterialCondition.LEAST) {
      symbol(SYMBOL_WIDTH).leastMaterial();
    }
    if (frame.projection().isPresent()) {
      symbol(SYMBOL_WIDTH).projected();
      text(Numbers.plain(frame.projection().getAsDouble()));
    }
    for (String datum : frame.datums()) {
      divide();
      text(lettering.shorten(datum, LONGEST_DATUM));
    }
    double width = right + PADDING;
    return new Draft()
        .box(Box.sized(0, 0, width, HEIGHT).grown(-0.5, -0.5), Colour.PAPER, pen)
        .place(content.finish("", width, HEIGHT), 0, 0)
        .finish(frame.toString(), width, HEIGHT);
  }

  private Symbols symbol(double width) {
    return new Symbols(content, new Point(take(width), HEIGHT / 2), Pen.of(pen.colour(), 1.2));
  }

  private void text(String text) {
    content.text(
        take(Math.ceil(lettering.width(text)) + 2), HEIGHT / 2, text, lettering, Align.MIDDLE);
  }

  private void divide() {
    double x = take(2 * PADDING + 1);
    content.line(x, 0.5, x, HEIGHT - 0.5, pen);
  }

  /** Takes room for an item, and returns its middle. */
  private double take(double width) {
    right += width;
    return right - width / 2;
  }
}
