package org.folga.standards;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.Characteristic;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.MaterialCondition;
import org.folga.standards.internal.FrameParser;
import org.folga.standards.internal.Lengths;

/**
 * What a feature control frame says (ISO 1101).
 *
 * @param zone its full width or diameter; none where the general tolerance applies
 * @param diametral whether the zone is a cylinder
 * @param datums primary first
 * @param offset how far the middle of an unequally disposed zone lies outside the material
 * @param projection the height of a projected zone
 * @param unit the unit typed with the zone, or {@link Unit#NONE} for that of its tolerance
 */
public record Frame(
    Characteristic characteristic,
    OptionalDouble zone,
    boolean diametral,
    MaterialCondition condition,
    List<String> datums,
    double offset,
    OptionalDouble projection,
    Unit unit) {

  /** Keeps its own copy of the datums. */
  public Frame {
    datums = List.copyOf(datums);
  }

  /** A frame whose zone is evenly disposed, and not projected. */
  public Frame(
      Characteristic characteristic,
      OptionalDouble zone,
      boolean diametral,
      MaterialCondition condition,
      List<String> datums) {
    this(characteristic, zone, diametral, condition, datums, 0, OptionalDouble.empty(), Unit.NONE);
  }

  /**
   * Reads a frame such as {@code position ⌀0.2 MMC | A | B}, {@code ⌖ Ø0,2 Ⓜ Ⓟ 10 A B}, {@code
   * profile 0.4 Ⓤ 0.1 A} or {@code flatness 0.05}.
   *
   * @throws InputException for anything else; with the code {@code datum-shift} for a datum at MMC
   *     or LMC
   */
  public static Frame parse(String text) {
    return FrameParser.parse(text);
  }

  /** The characteristic with whose name or symbol a text starts, if it starts with one. */
  public static Optional<Characteristic> characteristicOf(String text) {
    return FrameParser.characteristic(text);
  }

  /** The frame of a tolerance as it is stored. */
  public static Frame of(GeometricTolerance tolerance) {
    return new Frame(
        tolerance.getCharacteristic(),
        Elements.optional(tolerance.getZone()),
        tolerance.isDiametral(),
        tolerance.getCondition(),
        tolerance.getDatums(),
        tolerance.getZoneOffset(),
        Elements.optional(tolerance.getProjection()),
        Unit.NONE);
  }

  /** A characteristic in lower-case words: {@code circular run-out}. */
  public static String name(Characteristic characteristic) {
    return characteristic
        .getName()
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ')
        .replace("runout", "run-out");
  }

  /** Whether a characteristic limits a tilt. */
  public static boolean isOrientation(Characteristic characteristic) {
    return characteristic == Characteristic.PARALLELISM
        || characteristic == Characteristic.PERPENDICULARITY
        || characteristic == Characteristic.ANGULARITY;
  }

  /** Whether a characteristic is the profile of a line or of a surface. */
  public static boolean isProfile(Characteristic characteristic) {
    return characteristic == Characteristic.SURFACE_PROFILE
        || characteristic == Characteristic.LINE_PROFILE;
  }

  /** Whether the zone of a characteristic can be projected: it locates or tilts an axis. */
  public static boolean canBeProjected(Characteristic characteristic) {
    return isOrientation(characteristic)
        || characteristic == Characteristic.POSITION
        || characteristic == Characteristic.COAXIALITY
        || characteristic == Characteristic.SYMMETRY;
  }

  /** This frame with a given zone. */
  public Frame withZone(double newZone) {
    return new Frame(
        characteristic,
        OptionalDouble.of(newZone),
        diametral,
        condition,
        datums,
        offset,
        projection,
        unit);
  }

  /** The zone in millimetres, where no unit means millimetres. */
  public OptionalDouble zoneInMillimetres() {
    return zone.stream().map(width -> Lengths.toMillimetres(width, unit)).findFirst();
  }

  /** Stores this frame in a tolerance, in its unit. One without a unit takes the frame's. */
  public void applyTo(GeometricTolerance tolerance) {
    if (unit != Unit.NONE && !Elements.unit(tolerance).isLength()) {
      tolerance.setUnit(Elements.unitKind(unit));
    }
    Unit own = Elements.unit(tolerance);
    tolerance.setZoneOffset(converted(offset, own));
    tolerance.setProjection(
        projection.isPresent() ? converted(projection.getAsDouble(), own) : null);
    tolerance.setCharacteristic(characteristic);
    tolerance.setZone(zone.isPresent() ? converted(zone.getAsDouble(), own) : null);
    tolerance.setDiametral(diametral);
    tolerance.setCondition(condition);
    if (!tolerance.getDatums().equals(datums)) {
      tolerance.getDatums().clear();
      tolerance.getDatums().addAll(datums);
    }
  }

  private double converted(double length, Unit target) {
    return unit == Unit.NONE ? length : Lengths.tidy(unit.convert(length, target));
  }

  /** The frame in words that any font can show, which {@link #parse} reads back. */
  @Override
  public String toString() {
    var text = new StringBuilder(name(characteristic));
    if (diametral || zone.isPresent()) {
      text.append(diametral ? " Ø" : " ");
      zone.ifPresent(width -> text.append(unit.label(Numbers.plain(width))));
    }
    if (offset != 0) {
      text.append(" UZ ").append(Numbers.signed(offset));
    }
    if (condition != MaterialCondition.REGARDLESS) {
      text.append(' ').append(condition.getLiteral().toUpperCase(Locale.ROOT));
    }
    projection.ifPresent(height -> text.append(" P ").append(Numbers.plain(height)));
    datums.forEach(datum -> text.append(" | ").append(datum));
    return text.toString();
  }
}
