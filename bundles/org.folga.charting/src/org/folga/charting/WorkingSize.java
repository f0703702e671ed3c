package org.folga.charting;

import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Limits;
import org.folga.model.manufacturing.LayerKind;

/**
 * A size of the blank, a cut, or the eccentricity of a set-up.
 *
 * @param id its element in the study
 * @param name its name
 * @param datumId the surface from which it is set; none for a radius
 * @param surfaceId the surface that it places; none for an eccentricity
 * @param limits nothing where the plan leaves it free; one-sided for a blank without tolerance
 * @param width the full width of its tolerance, where it has one
 * @param given whether the plan states the limits, so that they were verified instead of solved
 * @param stock the layer that a cut removes; nothing for a cut from the solid. For a coating or a
 *     case, what later cuts leave of it
 * @param layer what it makes, if it is no cut; its limits are then a thickness, and it has no datum
 */
public record WorkingSize(
    String id,
    String name,
    Optional<String> datumId,
    Optional<String> surfaceId,
    Optional<Limits> limits,
    OptionalDouble width,
    boolean given,
    Optional<Resultant> stock,
    LayerKind layer) {

  /** A size that makes no layer. */
  public WorkingSize(
      String id,
      String name,
      Optional<String> datumId,
      Optional<String> surfaceId,
      Optional<Limits> limits,
      OptionalDouble width,
      boolean given,
      Optional<Resultant> stock) {
    this(id, name, datumId, surfaceId, limits, width, given, stock, LayerKind.NONE);
  }

  /** Whether it makes a coating or a hardened case. */
  public boolean isLayer() {
    return layer != LayerKind.NONE;
  }
}
