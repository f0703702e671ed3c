package org.folga.drawing.internal.standards;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.drawing.Draft;
import org.folga.drawing.Drawing;
import org.folga.drawing.Pen;
import org.folga.drawing.Point;
import org.folga.model.design.Characteristic;

/** Strokes the symbols of ISO 1101, each within 8 pixels of a centre. */
public final class Symbols {

  private static final int SIDE = 16;

  private static final Map<Character, Characteristic> CHARACTERISTICS =
      Map.ofEntries(
          Map.entry('⌖', Characteristic.POSITION),
          Map.entry('⌾', Characteristic.COAXIALITY),
          Map.entry('⌯', Characteristic.SYMMETRY),
          Map.entry('⌓', Characteristic.SURFACE_PROFILE),
          Map.entry('⌒', Characteristic.LINE_PROFILE),
          Map.entry('⌰', Characteristic.TOTAL_RUNOUT),
          Map.entry('⫽', Characteristic.PARALLELISM),
          Map.entry('⟂', Characteristic.PERPENDICULARITY),
          Map.entry('⏊', Characteristic.PERPENDICULARITY),
          Map.entry('⦟', Characteristic.ANGULARITY),
          Map.entry('⏥', Characteristic.FLATNESS),
          Map.entry('⏤', Characteristic.STRAIGHTNESS),
          Map.entry('⌭', Characteristic.CYLINDRICITY));

  private static final int SEGMENTS = 32;

  private final Draft draft;
  private final Point centre;
  private final Pen pen;

  Symbols(Draft draft, Point centre, Pen pen) {
    this.draft = draft;
    this.centre = centre;
    this.pen = pen;
  }

  /** See {@link org.folga.drawing.StandardsDrawings#symbol}. */
  public static Optional<Drawing> of(int character) {
    var draft = new Draft();
    var symbols = new Symbols(draft, new Point(SIDE / 2.0, SIDE / 2.0), Pen.THIN);
    if (Character.isBmpCodePoint(character) && CHARACTERISTICS.containsKey((char) character)) {
      symbols.characteristic(CHARACTERISTICS.get((char) character));
    } else {
      symbols.dimensioning(character);
    }
    return Optional.of(draft.finish("", SIDE, SIDE)).filter(symbol -> !symbol.marks().isEmpty());
  }

  /** Counterbore, countersink, conical taper, slope, dimension origin and all around. */
  private Symbols dimensioning(int character) {
    return switch (character) {
      case '⌴' -> line(-6.5, -3, -6.5, 6, 6.5, 6, 6.5, -3);
      case '⌵' -> line(-7, -2, 0, 6, 7, -2);
      case '⌲' -> line(-5, -4.5, 6, 0, -5, 4.5, -5, -4.5).line(-8, 0, 8, 0);
      case '⌳' -> line(-7, -2, 7, 6, -7, 6, -7, -2);
      case '⌱' -> circle(3).line(0, -7, 0, 7).line(3, 0, 8, 0).line(6, -2, 8, 0, 6, 2);
      case '⌮' -> circle(3).line(-7, 7, 0, 0, 8, 0);
      default -> this;
    };
  }

  Symbols characteristic(Characteristic characteristic) {
    return switch (characteristic) {
      case POSITION -> circle(4.5).line(-7.5, 0, 7.5, 0).line(0, -7.5, 0, 7.5);
      case COAXIALITY -> circle(3.5).circle(7);
      case SYMMETRY -> line(-7.5, 0, 7.5, 0).line(-4.5, -4, 4.5, -4).line(-4.5, 4, 4.5, 4);
      case SURFACE_PROFILE -> dome().line(-7.5, 4, 7.5, 4);
      case LINE_PROFILE -> dome();
      case CIRCULAR_RUNOUT -> arrow(0);
      case TOTAL_RUNOUT -> arrow(-3.5).arrow(3.5).line(-7.5, 7, -0.5, 7);
      case PARALLELISM -> line(-6.5, 6.5, 1, -6.5).line(-1, 6.5, 6.5, -6.5);
      case PERPENDICULARITY -> line(-7, 6, 7, 6).line(0, 6, 0, -7);
      case ANGULARITY -> line(7, 5, -7, 5, 5, -5);
      case FLATNESS -> line(-8, 4, -3.5, -4, 8, -4, 3.5, 4, -8, 4);
      case STRAIGHTNESS -> line(-7, 0, 7, 0);
      case CIRCULARITY -> circle(6);
      case CYLINDRICITY -> circle(4).line(-7.8, 6.5, -1.1, -6.5).line(1.1, 6.5, 7.8, -6.5);
    };
  }

  Symbols diameter() {
    return circle(4).line(-3.5, 6, 3.5, -6);
  }

  Symbols mostMaterial() {
    return circle(7.5).line(-3.5, 3.5, -3.5, -3.5, 0, 1.5, 3.5, -3.5, 3.5, 3.5);
  }

  Symbols leastMaterial() {
    return circle(7.5).line(-2, -4, -2, 3.5, 3, 3.5);
  }

  Symbols projected() {
    return circle(7.5).line(-2, 4, -2, -4, 1.5, -4, 3, -2.8, 3, -0.7, 1.5, 0.5, -2, 0.5);
  }

  private Symbols arrow(double x) {
    draft.fill(points(x + 4, -7, x + 3.3, -0.4, x - 1.3, -3), pen.colour());
    return line(x - 4, 7, x + 1.5, -2.6);
  }

  private Symbols circle(double radius) {
    draft.outline(arc(centre, radius, SEGMENTS - 1), pen);
    return this;
  }

  private Symbols dome() {
    draft.line(arc(centre.moved(0, 4), 7.5, SEGMENTS / 2), pen);
    return this;
  }

  private Symbols line(double... coordinates) {
    draft.line(points(coordinates), pen);
    return this;
  }

  private List<Point> points(double... coordinates) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      points.add(centre.moved(coordinates[i], coordinates[i + 1]));
    }
    return points;
  }

  /** Circles are strokes too: an ellipse would be filled, and hide what it crosses. */
  private static List<Point> arc(Point middle, double radius, int segments) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= segments; i++) {
      double angle = 2 * Math.PI * i / SEGMENTS;
      points.add(middle.moved(radius * Math.cos(angle), -radius * Math.sin(angle)));
    }
    return points;
  }
}
