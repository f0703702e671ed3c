package org.folga.report.internal.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.folga.drawing.Drawing;
import org.folga.drawing.Point;
import org.folga.drawing.Shape;
import org.folga.drawing.StandardsDrawings;

/** The characters that Folga draws itself: the symbols of GD&T, and a box for a missing one. */
final class SymbolGlyphs {

  private static final double ADVANCE = 1100;

  /** A symbol's centre is level with that of a capital letter. */
  private static final double MIDDLE = 365;

  private static final double PIXEL = 60;
  private static final double RADIUS = 470;
  private static final double CIRCLED_SCALE = 0.68;

  private SymbolGlyphs() {}

  /** A symbol, or a modifier such as Ⓜ, which is made from the glyph of its letter. */
  static Optional<Glyph> of(int code, IntFunction<Optional<Glyph>> letters) {
    return code >= 'Ⓐ' && code <= 'Ⓩ'
        ? letters.apply('A' + code - 'Ⓐ').map(SymbolGlyphs::circled)
        : StandardsDrawings.symbol(code).map(SymbolGlyphs::traced);
  }

  /** A box with a cross, which no symbol of a drawing resembles. */
  static Glyph missing() {
    var box = new Rectangle2D.Double(120, -40, 560, 810);
    var lines = new Path2D.Double(box);
    lines.moveTo(box.getMinX(), box.getMinY());
    lines.lineTo(box.getMaxX(), box.getMaxY());
    lines.moveTo(box.getMinX(), box.getMaxY());
    lines.lineTo(box.getMaxX(), box.getMinY());
    return new Glyph(2 * box.getCenterX(), new Path2D.Double(), lines);
  }

  private static Glyph circled(Glyph letter) {
    Rectangle2D ink = letter.filled().getBounds2D();
    var place = AffineTransform.getTranslateInstance(ADVANCE / 2, MIDDLE);
    place.scale(CIRCLED_SCALE, CIRCLED_SCALE);
    place.translate(-ink.getCenterX(), -ink.getCenterY());
    var circle =
        new Ellipse2D.Double(ADVANCE / 2 - RADIUS, MIDDLE - RADIUS, 2 * RADIUS, 2 * RADIUS);
    return new Glyph(ADVANCE, new Path2D.Double(letter.filled(), place), new Path2D.Double(circle));
  }

  private static Glyph traced(Drawing symbol) {
    var filled = new Path2D.Double();
    var stroked = new Path2D.Double();
    symbol.shapes(Shape.Area.class).forEach(area -> trace(area.corners(), true, filled));
    symbol.shapes(Shape.Line.class).forEach(line -> trace(line.points(), line.closed(), stroked));
    var place = AffineTransform.getTranslateInstance(ADVANCE / 2, MIDDLE);
    place.scale(PIXEL, -PIXEL);
    place.translate(-symbol.width() / 2, -symbol.height() / 2);
    filled.transform(place);
    stroked.transform(place);
    return new Glyph(ADVANCE, filled, stroked);
  }

  private static void trace(List<Point> points, boolean closed, Path2D path) {
    path.moveTo(points.get(0).x(), points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    if (closed) {
      path.closePath();
    }
  }
}
