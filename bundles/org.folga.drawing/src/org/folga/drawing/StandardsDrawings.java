package org.folga.drawing;

import java.util.List;
import java.util.Optional;
import org.folga.drawing.internal.standards.FrameLayout;
import org.folga.drawing.internal.standards.FrameSheet;
import org.folga.drawing.internal.standards.Symbols;
import org.folga.drawing.internal.standards.ZoneLayout;
import org.folga.model.design.GeometricTolerance;
import org.folga.standards.Designation;
import org.folga.standards.Frame;
import org.folga.standards.Mating;

/** Pictures of tolerance zones and of geometric tolerances. */
public final class StandardsDrawings {

  private StandardsDrawings() {}

  /**
   * The zones of a hole and its shaft about the zero line, with both extreme clearances; away from
   * 20 °C, beside the zones at work.
   */
  public static Drawing zones(Mating mating, double width, double height) {
    return ZoneLayout.of(mating, width, height);
  }

  /** The zones of a few sizes with classes, side by side on one scale. */
  public static Drawing zones(List<Designation> sizes, double width, double height) {
    return ZoneLayout.of(sizes, width, height);
  }

  /**
   * A feature control frame, 22 pixels high and without a margin. Its symbols are strokes, so they
   * need no font.
   */
  public static Drawing frame(Frame frame, Colour colour) {
    return FrameLayout.of(frame, colour);
  }

  /**
   * A symbol of technical drawing that common fonts lack, such as ⌖ or ⌴, as strokes in a square of
   * 16 pixels; nothing for any other character.
   */
  public static Optional<Drawing> symbol(int character) {
    return Symbols.of(character);
  }

  /** The frames of some tolerances under one another, each with its name. */
  public static Drawing frames(List<GeometricTolerance> tolerances) {
    return FrameSheet.of(tolerances);
  }
}
