package org.folga.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.internal.notation.FrameGrammar;

/**
 * A feature control frame as it was typed (ISO 1101, ASME Y14.5). Its lengths are all in one unit.
 *
 * @param zone its full width or diameter, if one was typed
 * @param unit the unit typed with the zone, or {@link Unit#NONE}
 * @param diametral whether the zone is a cylinder
 * @param modifier the material condition of the toleranced feature
 * @param offset how far the middle of an unequally disposed zone lies outside the material: -0.1
 *     both for {@code 0.4 UZ -0.1} and for {@code 0.4 Ⓤ 0.1}
 * @param projection the height of a projected zone, as in {@code Ⓟ 10}
 * @param otherSymbols what else follows the zone, such as {@code CZ}, {@code (F)} or {@code /100}
 * @param datums primary first
 */
public record ControlFrame(
    Kind kind,
    OptionalDouble zone,
    Unit unit,
    boolean diametral,
    Modifier modifier,
    double offset,
    OptionalDouble projection,
    List<String> otherSymbols,
    List<Datum> datums) {

  /** The geometric characteristic. */
  public enum Kind {
    POSITION,
    COAXIALITY,
    SYMMETRY,
    SURFACE_PROFILE,
    LINE_PROFILE,
    CIRCULAR_RUNOUT,
    TOTAL_RUNOUT,
    PARALLELISM,
    PERPENDICULARITY,
    ANGULARITY,
    FLATNESS,
    STRAIGHTNESS,
    CIRCULARITY,
    CYLINDRICITY
  }

  /** The material condition at which a zone, or a datum, applies. */
  public enum Modifier {
    NONE,
    MAXIMUM_MATERIAL,
    LEAST_MATERIAL
  }

  /** A reference to a datum, such as {@code A}, {@code A-B} or {@code BⓂ}. */
  public record Datum(String label, Modifier modifier) {}

  /** Keeps its own copies of the lists. */
  public ControlFrame {
    otherSymbols = List.copyOf(otherSymbols);
    datums = List.copyOf(datums);
  }

  /**
   * Reads a frame, with or without a zone. An M or L after a datum is its modifier, unless a bar
   * stands between them.
   *
   * @throws InputException for anything else
   */
  public static ControlFrame parse(String text) {
    return FrameGrammar.parse(text);
  }

  /** The characteristic with whose name or symbol a text starts, if it starts with one. */
  public static Optional<Kind> kindOf(String text) {
    return FrameGrammar.kindOf(text);
  }

  /** Whether the feature, or a datum, is taken at maximum or least material. */
  public boolean hasMaterialModifier() {
    return modifier != Modifier.NONE
        || datums.stream().anyMatch(datum -> datum.modifier() != Modifier.NONE);
  }
}
