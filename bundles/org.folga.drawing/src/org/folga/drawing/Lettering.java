package org.folga.drawing;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.folga.drawing.internal.TextMetrics;

/**
 * How text is written, and how much room it takes. Widths are upper bounds that hold for DejaVu
 * Sans and for Arial and its metric twins (Helvetica, Liberation Sans), so no toolkit is needed to
 * lay text out.
 *
 * @param size the height of the em square, in pixels
 * @param bold whether the strokes are heavy
 * @param colour its colour
 */
public record Lettering(double size, boolean bold, Colour colour) {
  /** The font families for which the widths hold, the best first. */
  public static final List<String> FAMILIES =
      List.of("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans");

  /** Names and sizes. */
  public static final Lettering NORMAL = new Lettering(12, false, Colour.INK);

  /** Headings and results. */
  public static final Lettering STRONG = new Lettering(12, true, Colour.INK);

  /** Scales and remarks. */
  public static final Lettering SMALL = new Lettering(11, false, Colour.MUTED);

  /** This lettering in another colour. */
  public Lettering in(Colour newColour) {
    return new Lettering(size, bold, newColour);
  }

  /** This lettering with heavy strokes. */
  public Lettering heavy() {
    return new Lettering(size, true, colour);
  }

  /** The room that one line needs from top to bottom. */
  public double height() {
    return 1.2 * size;
  }

  /** The room that a line of text needs from left to right. */
  public double width(String text) {
    return size * TextMetrics.width(text, bold);
  }

  /** The text itself if it fits a width, and otherwise its start with an ellipsis. */
  public String shorten(String text, double width) {
    return TextMetrics.shorten(text, bold, width / size);
  }

  /** The text broken into lines that fit a width, at spaces where it can be. */
  public List<String> wrap(String text, double width) {
    return wrap(text, width, TextMetrics.widths(bold));
  }

  /** Like {@link #wrap(String, double)}, for a medium that knows each character's width in ems. */
  public List<String> wrap(String text, double width, IntToDoubleFunction ems) {
    return TextMetrics.wrap(text, ems, width / size);
  }
}
