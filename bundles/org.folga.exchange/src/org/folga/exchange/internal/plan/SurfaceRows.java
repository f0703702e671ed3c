package org.folga.exchange.internal.plan;

import static org.folga.exchange.internal.plan.PlanColumns.MATERIAL;
import static org.folga.exchange.internal.plan.PlanColumns.NAME;
import static org.folga.exchange.internal.plan.PlanColumns.SURFACE;
import static org.folga.exchange.internal.plan.PlanColumns.WORDS;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.MaterialSide;
import org.folga.model.design.Part;
import org.folga.model.design.Surface;
import org.folga.model.design.SurfaceKind;

/** The surfaces of a table: listed in rows of their own, or else numbered from left to right. */
final class SurfaceRows {

  /** A side of the material, and whether the face is the floor of a bore. */
  private record Side(MaterialSide material, boolean inner) {}

  private static final Side LEFT = new Side(MaterialSide.LEFT, false);
  private static final Side RIGHT = new Side(MaterialSide.RIGHT, false);
  private static final Map<String, Side> FACE_SIDES =
      WORDS.choices(
          Map.of(
              "left",
              LEFT,
              "right",
              RIGHT,
              "left-inner",
              new Side(MaterialSide.LEFT, true),
              "right-inner",
              new Side(MaterialSide.RIGHT, true)));
  private static final Map<String, Side> CYLINDER_SIDES =
      WORDS.choices(Map.of("shaft", LEFT, "bore", RIGHT));

  private final Part part;
  private final boolean radial;
  private final boolean listed;
  private final Map<String, Surface> byName = new LinkedHashMap<>();

  SurfaceRows(Part part, boolean radial, boolean listed) {
    this.part = part;
    this.radial = radial;
    this.listed = listed;
  }

  /** Reads the row of a surface, whose name may stand in either column. */
  void declare(Row row) {
    Column column = row.has(SURFACE) || !row.has(NAME) ? SURFACE : NAME;
    String name = row.requiredText(column);
    if (byName.containsKey(key(name))) {
      throw row.error(
          column,
          "Surface " + Words.quote(name) + " is listed twice.",
          "Give each surface of a plan one row. Several plans need a column \"plan\".");
    }
    readSide(row, add(name, byName.size()));
  }

  /** The surface that a cell names. */
  Surface find(Row row, Column column) {
    String name = row.requiredText(column);
    Surface surface = byName.get(key(name));
    if (surface != null) {
      return surface;
    }
    if (listed) {
      throw row.error(
          column,
          "There is no surface " + Words.quote(name) + ".",
          "Choose among "
              + Words.quotedList(byName.values().stream().map(Surface::getName).toList())
              + ", or add a row for it.");
    }
    OptionalDouble number = Numbers.tryParse(name);
    if (number.isEmpty()) {
      throw row.error(
          column,
          "The place of surface " + Words.quote(name) + " is unknown.",
          radial
              ? "List the cylinders from the axis outwards, in rows whose operation is"
                  + " \"cylinder\", or number them so."
              : "List the faces from left to right, in rows whose operation is \"face\", or number"
                  + " them so.");
    }
    return add(key(name), number.getAsDouble());
  }

  /** Takes the side of a surface's material from a row, if it gives one. */
  void readSide(Row row, Surface surface) {
    if (!row.has(MATERIAL)) {
      return;
    }
    Side side = row.choice(MATERIAL, radial ? CYLINDER_SIDES : FACE_SIDES);
    if (surface.getMaterial() != MaterialSide.UNSTATED && surface.getMaterial() != side.material) {
      throw row.error(
          MATERIAL,
          "An earlier row has the material of "
              + Words.quote(surface.getName())
              + " on the other side.",
          "Correct one of them.");
    }
    surface.setMaterial(side.material);
    surface.setInner(surface.isInner() || side.inner);
  }

  /** Puts the surfaces in order. The material of an end face can only lie towards the other end. */
  void finish() {
    List<Surface> ordered =
        byName.values().stream().sorted(Comparator.comparingDouble(Surface::getLocation)).toList();
    for (int index = 0; index < ordered.size(); index++) {
      part.getSurfaces().move(index, ordered.get(index));
    }
    if (!radial && ordered.size() > 1) {
      assume(ordered.get(0), MaterialSide.RIGHT);
      assume(ordered.get(ordered.size() - 1), MaterialSide.LEFT);
    }
  }

  private static void assume(Surface surface, MaterialSide side) {
    if (surface.getMaterial() == MaterialSide.UNSTATED) {
      surface.setMaterial(side);
    }
  }

  private Surface add(String name, double location) {
    Surface surface = DesignFactory.eINSTANCE.createSurface();
    surface.setName(name);
    surface.setLocation(location);
    surface.setKind(radial ? SurfaceKind.CYLINDER : SurfaceKind.FACE);
    part.getSurfaces().add(surface);
    byName.put(key(name), surface);
    return surface;
  }

  /** A spreadsheet may write surface 2 as 2.0. */
  private static String key(String name) {
    OptionalDouble number = Numbers.tryParse(name);
    return number.isPresent()
        ? Numbers.plain(number.getAsDouble())
        : Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
