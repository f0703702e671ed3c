package org.folga.charting;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Limits;

/**
 * A distance that results from a chain of working dimensions, beside what is required of it.
 *
 * @param id the condition, or for a stock its cut
 * @param name the name of that element
 * @param kind where the requirement comes from
 * @param fromId one of its surfaces; none for a radius
 * @param toId the other one
 * @param required the limits to keep
 * @param chain its links: those that add to it, those that take from it, then the eccentricities
 * @param achieved the limits on which the verdict rests; nothing if a fault prevents them
 * @param worstCase the limits that no part within the working limits can exceed
 * @param rss the mean ± 3 sigma, where each link is independent and normal with Cp 1
 * @param betterDatum where it is not met, the one change of datum that narrows it most
 */
public record Resultant(
    String id,
    String name,
    Kind kind,
    Optional<String> fromId,
    Optional<String> toId,
    Limits required,
    List<Link> chain,
    Optional<Limits> achieved,
    Optional<Limits> worstCase,
    Optional<Limits> rss,
    Optional<DatumChange> betterDatum) {

  /** Far below any measurement, and far above the rounding error of a chain. */
  private static final double NOISE = 1e-8;

  /** Where a requirement comes from. */
  public enum Kind {
    /** A dimension or a note of the drawing. */
    DRAWING,
    /** A limit that the planner sets. */
    METHOD,
    /** A limit on the offset between two axes. */
    ECCENTRICITY,
    /** The layer that a cut must remove, or what must be left of a coating or a case. */
    STOCK
  }

  /**
   * A working dimension that enters a chain with the sign +1 or -1; 0 for an eccentricity, which
   * counts either way.
   */
  public record Link(String id, String name, int sign) {}

  /**
   * A datum that shortens a chain, and spoils the tolerance of no condition that holds now.
   *
   * @param elementId the cut, or in a radial chart the operation, that should take it
   * @param name the name of that element
   * @param datumId the surface to work from
   * @param width the width of the resultant with that datum
   */
  public record DatumChange(String elementId, String name, String datumId, double width) {}

  /** Keeps its own copy of the chain. */
  public Resultant {
    chain = List.copyOf(chain);
  }

  /** Whether the achieved limits are known and lie within the required ones. */
  public boolean met() {
    return achieved.filter(required.widened(NOISE)::contains).isPresent();
  }

  /** Whether the achieved limits are known and reach beyond the required ones. */
  public boolean broken() {
    return achieved.isPresent() && !met();
  }

  /**
   * How far the achieved limits stay inside the required ones where they are nearest; negative if
   * outside.
   */
  public OptionalDouble margin() {
    return achieved.stream()
        .mapToDouble(
            limits ->
                Math.min(
                    required.hasMin() ? limits.min() - required.min() : Double.POSITIVE_INFINITY,
                    required.hasMax() ? required.max() - limits.max() : Double.POSITIVE_INFINITY))
        .map(margin -> Math.abs(margin) <= NOISE ? 0 : margin)
        .filter(Double::isFinite)
        .findFirst();
  }

  /** The chain as a sum, such as {@code C + D − B − K}. */
  public String formula() {
    var text = new StringBuilder();
    for (Link link : chain) {
      String sign = link.sign() == 0 ? "±" : link.sign() > 0 ? "+" : "−";
      text.append(text.isEmpty() ? sign.replace("+", "") : " " + sign + " ");
      text.append(link.name());
    }
    return text.toString();
  }
}
