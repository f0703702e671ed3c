package org.folga.charting.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.folga.charting.Resultant;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.model.Elements;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.LayerKind;

/**
 * The coatings and hardened cases of a plan. A layer follows the surface as it is then, so its
 * thickness is a link of every chain through it. What is required of it is what later cuts leave:
 * the distance from its bottom to the surface, when that is finished or is coated again.
 */
final class Layers {
  /** A layer whose surface may still be cut. */
  private record Exposed(Cut layer, int bottom, Limits required) {}

  private final Tree tree;
  private final List<Exposed> exposed = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();

  Layers(Tree tree) {
    this.tree = tree;
  }

  /** What must be left of each layer that has been closed. */
  List<Demand> demands() {
    return demands;
  }

  /**
   * Makes a layer at a surface.
   *
   * @param surface the node of that surface now
   * @return its node afterwards
   */
  int make(Cut layer, int surface) {
    boolean coating = layer.getLayer() == LayerKind.COATING;
    int inwards = Route.intoMaterial(layer.getSurface());
    Limits given = PlanValues.given(layer);
    Limits required = required(layer, given);
    OptionalDouble width = width(layer, required);
    if (coating) {
      close(layer.getSurface(), surface);
    }
    int far = tree.addNode();
    tree.add(
        new Edge(
            tree.edges().size(),
            layer,
            Elements.name(layer),
            surface,
            far,
            coating ? -inwards : inwards,
            width,
            given));
    exposed.add(new Exposed(layer, coating ? surface : far, required));
    return coating ? far : surface;
  }

  /** Measures the exposed layers of a surface up to one of its nodes. */
  void close(Surface surface, int top) {
    for (Exposed open : exposed) {
      if (open.layer.getSurface() == surface) {
        boolean rightwards = Route.intoMaterial(surface) > 0;
        int from = rightwards ? top : open.bottom;
        int to = rightwards ? open.bottom : top;
        demands.add(
            new Demand(
                open.layer,
                Elements.name(open.layer),
                Resultant.Kind.STOCK,
                List.of(surface, surface),
                from,
                to,
                open.required,
                tree.path(from, to)));
      }
    }
    exposed.removeIf(open -> open.layer.getSurface() == surface);
  }

  private static Limits required(Cut layer, Limits given) {
    if (layer.getLeastStock() == null && !given.isStated()) {
      throw new InputException(
          "The layer has no thickness.",
          "Give the least and the greatest that the finished part must have, or the limits to"
              + " which it is made.");
    }
    return PlanValues.limits(
        layer.getLeastStock() == null ? Double.valueOf(0) : layer.getLeastStock(),
        layer.getGreatestStock());
  }

  /** A coating of which no more is known may use the whole of its limits. */
  private static OptionalDouble width(Cut layer, Limits required) {
    OptionalDouble width = PlanValues.width(layer);
    if (width.isPresent()) {
      return width;
    }
    if (layer.getLayer() == LayerKind.COATING && required.isTwoSided()) {
      return OptionalDouble.of(Numbers.sum(required.max(), -required.min()));
    }
    throw new InputException(
        "The layer has no tolerance.", "Give the full width by which its process varies.");
  }
}
