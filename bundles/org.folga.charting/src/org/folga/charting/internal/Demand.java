package org.folga.charting.internal;

import java.util.List;
import java.util.Optional;
import org.folga.charting.Plans;
import org.folga.charting.Resultant;
import org.folga.core.Limits;
import org.folga.model.Element;
import org.folga.model.design.Surface;

/**
 * Limits on the position of node {@code to} minus that of node {@code from}.
 *
 * @param element the condition, or for a stock its cut
 * @param name what the user calls it
 * @param kind where it comes from
 * @param surfaces the surfaces between which it lies: one for a radius, else two
 * @param from the node from which it counts
 * @param to the node to which it counts
 * @param required its limits
 * @param path the chain between the nodes; nothing where a fault of the plan breaks it
 */
record Demand(
    Element element,
    String name,
    Resultant.Kind kind,
    List<Surface> surfaces,
    int from,
    int to,
    Limits required,
    Optional<List<Term>> path) {

  /** Whether it is what a cut removes. What is left of a layer is solved like a condition. */
  boolean isStock() {
    return kind == Resultant.Kind.STOCK && !Plans.isLayer(element);
  }

  /** Whether its mean belongs in the middle of its limits, and not next to one of them. */
  boolean isCentred() {
    return !isStock() && required.isTwoSided();
  }

  List<Term> terms() {
    return path.orElse(List.of());
  }
}
