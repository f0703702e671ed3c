package org.folga.report.internal.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.util.Matrix;
import org.folga.drawing.Colour;
import org.folga.drawing.Painter;
import org.folga.drawing.Pen;
import org.folga.drawing.Point;
import org.folga.drawing.Shape;

/** Paints shapes as vectors on a page whose y axis points down. */
final class PdfPainter implements Painter {

  /** How far the control points of a Bézier quarter circle lie from its ends, in radii. */
  private static final double KAPPA = 0.5522847498;

  private final PDPageContentStream stream;
  private final PdfFonts fonts;

  private interface Work {
    void run() throws IOException;
  }

  PdfPainter(PDPageContentStream stream, PdfFonts fonts) {
    this.stream = stream;
    this.fonts = fonts;
  }

  @Override
  public void line(Shape.Line line) {
    unchecked(
        () -> {
          use(line.pen());
          trace(line.points());
          if (line.closed()) {
            stream.closePath();
          }
          stream.stroke();
        });
  }

  @Override
  public void area(Shape.Area area) {
    unchecked(
        () -> {
          stream.setNonStrokingColor(colour(area.fill()));
          trace(area.corners());
          stream.fillEvenOdd();
        });
  }

  @Override
  public void ellipse(Shape.Ellipse ellipse) {
    unchecked(
        () -> {
          use(ellipse.pen());
          stream.setNonStrokingColor(colour(ellipse.fill()));
          Point centre = ellipse.box().centre();
          double across = ellipse.box().width() / 2;
          double down = ellipse.box().height() / 2;
          stream.moveTo((float) (centre.x() + across), (float) centre.y());
          int cos = 1;
          int sin = 0;
          for (int quarter = 0; quarter < 4; quarter++) {
            stream.curveTo(
                (float) (centre.x() + across * (cos - KAPPA * sin)),
                    (float) (centre.y() + down * (sin + KAPPA * cos)),
                (float) (centre.x() + across * (KAPPA * cos - sin)),
                    (float) (centre.y() + down * (KAPPA * sin + cos)),
                (float) (centre.x() - across * sin), (float) (centre.y() + down * cos));
            int turned = -sin;
            sin = cos;
            cos = turned;
          }
          stream.closeAndFillAndStroke();
        });
  }

  @Override
  public void text(Shape.Text text) {
    unchecked(
        () -> {
          PdfFonts.Line line = fonts.line(text.text(), text.lettering());
          float size = (float) text.lettering().size();
          // A glyph may be wider than a figure has allowed for, and must not cover its neighbours.
          double natural = line.width() * size;
          double width = Math.min(natural, text.lettering().width(text.text()));
          Matrix place =
              Matrix.getRotateInstance(
                  -Math.toRadians(text.degrees()),
                  (float) text.anchor().x(),
                  (float) text.anchor().y());
          place.translate((float) (-text.align().share() * width), (float) text.baselineDrop());
          place.scale(width < natural ? (float) (width / natural) : 1, -1);
          stream.setNonStrokingColor(colour(text.lettering().colour()));
          stream.setStrokingColor(colour(text.lettering().colour()));
          stream.beginText();
          stream.setTextMatrix(place);
          for (PdfFonts.Run run : line.runs()) {
            stream.setFont(run.font(), size);
            stream.showText(run.text());
          }
          stream.endText();
        });
  }

  private void use(Pen pen) throws IOException {
    float[] dashes = new float[pen.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = pen.dashes().get(i).floatValue();
    }
    stream.setStrokingColor(colour(pen.colour()));
    stream.setLineWidth((float) pen.width());
    stream.setLineDashPattern(dashes, 0);
  }

  private void trace(List<Point> points) throws IOException {
    for (int i = 0; i < points.size(); i++) {
      if (i == 0) {
        stream.moveTo((float) points.get(i).x(), (float) points.get(i).y());
      } else {
        stream.lineTo((float) points.get(i).x(), (float) points.get(i).y());
      }
    }
  }

  private static PDColor colour(Colour colour) {
    int rgb = colour.rgb();
    return new PDColor(
        new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f},
        PDDeviceRGB.INSTANCE);
  }

  private static void unchecked(Work work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
