package org.folga.standards;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Characteristic;
import org.folga.model.design.Dimension;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.GeneralGeometryClass;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.MaterialCondition;
import org.folga.model.design.Quantity;
import org.folga.standards.internal.Features;
import org.folga.standards.internal.Lengths;

/**
 * What geometric tolerances and fastener float allow along the axis of a chain. Results are in the
 * unit of the element asked about. Whatever is wrong with it is thrown as an {@link InputException}
 * located there.
 */
public final class GeometricLinks {

  /** These control a surface and never an axis or a middle plane, so they know no bonus. */
  private static final Set<Characteristic> OF_SURFACES =
      EnumSet.of(
          Characteristic.SURFACE_PROFILE,
          Characteristic.LINE_PROFILE,
          Characteristic.CIRCULAR_RUNOUT,
          Characteristic.TOTAL_RUNOUT,
          Characteristic.CIRCULARITY,
          Characteristic.CYLINDRICITY);

  private GeometricLinks() {}

  /**
   * How a zone grows with the size of its feature (ISO 2692): by {@code sign * (size - start)}.
   *
   * @param start the size of the feature at which the zone is as stated
   * @param sign +1 if the zone grows with the feature, and -1 if it grows as the feature shrinks
   * @param greatest the bonus at the other limit of size
   */
  public record Bonus(Dimension feature, double start, int sign, double greatest) {}

  /**
   * What a geometric tolerance allows.
   *
   * @param zone the zone as stated, or as the general tolerance gives it
   * @param bonus how it grows, under MMC or LMC
   * @param lever the reach of a tilt over half the length on which it is toleranced; otherwise 1
   * @param middle where the middle of the zone lies along the link; 0 unless it is unequally
   *     disposed
   */
  public record Allowance(double zone, Optional<Bonus> bonus, double lever, double middle) {
    /** A zone that lies evenly about zero. */
    public Allowance(double zone, Optional<Bonus> bonus, double lever) {
      this(zone, bonus, lever, 0);
    }

    /** The zone with all its bonus. */
    public double widestZone() {
      return Numbers.sum(zone, bonus.map(Bonus::greatest).orElse(0.0));
    }

    /** How far the link can reach, on the side where it reaches further. */
    public double greatestOffset() {
      Size offsets = offsets();
      return Math.max(offsets.upper(), -offsets.lower());
    }

    /** How far the link can reach on each side, as deviations from zero. */
    public Size offsets() {
      double half = Lengths.tidy(lever * widestZone() / 2);
      return new Size(0, Numbers.sum(middle, half), Numbers.sum(middle, -half));
    }

    /** The boundary that the feature never crosses, where there is a bonus. */
    public OptionalDouble virtualSize() {
      return bonus.stream()
          .mapToDouble(growth -> Numbers.sum(growth.start(), -growth.sign() * zone))
          .findFirst();
    }
  }

  /** What a geometric tolerance allows. */
  public static Allowance allowance(GeometricTolerance tolerance) {
    return InputException.located(
        Elements.location(tolerance),
        () -> {
          requireLength(tolerance);
          checkProjection(tolerance);
          return new Allowance(
              zone(tolerance), bonus(tolerance), lever(tolerance), middle(tolerance));
        });
  }

  /**
   * The least and the greatest clearance on the diameter, within which a fastener floats. The least
   * is negative where some fasteners do not enter: see {@link Floats#interference}.
   */
  public static Limits clearance(FastenerFloat play) {
    return InputException.located(
        Elements.location(play),
        () -> {
          requireLength(play);
          Features.requirePair(play.getHole(), play.getFastener(), "fastener");
          Limits hole = size(play.getHole(), FeatureSide.INNER, play).limits();
          Limits fastener = size(play.getFastener(), FeatureSide.OUTER, play).limits();
          if (fastener.min() >= hole.max() && fastener.max() > hole.min()) {
            throw new InputException(
                "Even the smallest fastener, %s, has no room in the largest hole, %s."
                    .formatted(Numbers.plain(fastener.min()), Numbers.plain(hole.max())),
                "Open the hole, or remove the float: a pressed pin has none.");
          }
          return new Limits(
              Numbers.sum(hole.min(), -fastener.max()), Numbers.sum(hole.max(), -fastener.min()));
        });
  }

  /**
   * How to understand an unequal or projected zone, a reach, and a datum called M or L, in a chain.
   */
  public static List<Problem> notes(GeometricTolerance tolerance) {
    Stream<Problem> onDatums =
        tolerance.getDatums().stream()
            .filter(datum -> "M".equals(datum) || "L".equals(datum))
            .map(
                datum ->
                    Problem.note(
                            Elements.location(tolerance),
                            "Its %s is taken as a datum. If it stands for %sMC, the chain lacks that bonus or datum shift: write %sMC in its place."
                                .formatted(datum, datum, datum))
                        .coded("datum-like-modifier"));
    return Stream.of(noteOnZone(tolerance).stream(), noteOnReach(tolerance).stream(), onDatums)
        .flatMap(notes -> notes)
        .toList();
  }

  private static Optional<Problem> noteOnReach(GeometricTolerance tolerance) {
    return Optional.ofNullable(tolerance.getReach())
        .map(
            reach ->
                Problem.note(
                        Elements.location(tolerance),
                        "Its slope is zone / length, so it moves a point by up to zone × reach /"
                            + " length either way. Folga 1.0 gave half of that.")
                    .coded("tilt-reach"));
  }

  private static Optional<Problem> noteOnZone(GeometricTolerance tolerance) {
    Unit unit = Elements.unit(tolerance);
    Location place = Elements.location(tolerance);
    if (tolerance.getZoneOffset() != 0) {
      String cause =
          "Its zone is unequally disposed, so it reaches "
              + unit.label(allowance(tolerance).offsets().deviations())
              + (tolerance.getTo() == null
                  ? ", where plus is more material. Give it a negative direction if more material"
                      + " makes the result smaller."
                  : ", where plus is to the right.");
      return Optional.of(Problem.note(place, cause).coded("unequal-zone"));
    }
    return Optional.ofNullable(tolerance.getProjection())
        .map(
            height ->
                Problem.note(
                        place,
                        "Its zone is projected %s beyond the face. The link is the offset of a pin or screw %s, not of the hole inside the part."
                            .formatted(
                                unit.label(Numbers.plain(height)),
                                tolerance.getReach() == null
                                    ? "up to that height"
                                    : "at its reach"))
                    .coded("projected-zone"));
  }

  /** The frame to draw, with the general zone where none is stated. It does not fail. */
  public static Frame frame(GeometricTolerance tolerance) {
    Frame frame = Frame.of(tolerance);
    try {
      return frame.zone().isPresent()
          ? frame
          : frame.withZone(Numbers.parse(Numbers.significant(zone(tolerance), 5)));
    } catch (InputException faulty) {
      return frame;
    }
  }

  /** Sets a tolerance against its process; nothing if it names none. */
  public static Optional<ProcessVerdict> judge(
      GeometricTolerance tolerance, AchievableTolerances tables) {
    if (tolerance.getProcess() == null || tolerance.getProcess().isBlank()) {
      return Optional.empty();
    }
    ProcessQuestion question = ProcessQuestion.of(tolerance);
    Achievable row =
        InputException.located(
            Elements.location(tolerance), () -> tables.held(question, tolerance.getProcess()));
    double allowed = question.zone().orElseThrow();
    List<Achievable> capable =
        tables.at(question).stream().filter(other -> other.holds(allowed, false)).toList();
    return Optional.of(new ProcessVerdict(row, tolerance.isFinest(), allowed, capable));
  }

  private static double zone(GeometricTolerance tolerance) {
    if (tolerance.getZone() == null) {
      return generalZone(tolerance);
    }
    boolean leansOnBonus =
        tolerance.getZone() == 0 && tolerance.getCondition() != MaterialCondition.REGARDLESS;
    return leansOnBonus ? 0 : Lengths.positive(tolerance.getZone(), "Its zone");
  }

  /** ISO 2768-2 derives circularity and parallelism from the tolerance of size. */
  private static double generalZone(GeometricTolerance tolerance) {
    GeneralGeometryClass general =
        Elements.study(tolerance).map(Study::getGeneralGeometry).orElse(GeneralGeometryClass.NONE);
    if (general == GeneralGeometryClass.NONE) {
      throw new InputException(
          "It has no zone.", "Give one, or give the study a general geometric tolerance.");
    }
    Unit unit = Elements.unit(tolerance);
    Characteristic characteristic = tolerance.getCharacteristic();
    double runout = GeneralTolerances.zone(general, Characteristic.CIRCULAR_RUNOUT, 1, unit);
    return switch (characteristic) {
      case CIRCULAR_RUNOUT -> runout;
      case CIRCULARITY ->
          Math.min(runout, Lengths.width(featureSize(tolerance, "Its general zone")));
      case PARALLELISM ->
          Math.max(
              Lengths.width(featureSize(tolerance, "Its general zone")),
              GeneralTolerances.zone(
                  general, Characteristic.FLATNESS, length(tolerance, "Its general zone"), unit));
      case STRAIGHTNESS, FLATNESS, PERPENDICULARITY, SYMMETRY ->
          GeneralTolerances.zone(
              general, characteristic, length(tolerance, "Its general zone"), unit);
      default ->
          throw new InputException(
              "ISO 2768-2 gives no general zone for " + Frame.name(characteristic) + ".",
              "Give the zone.");
    };
  }

  private static Optional<Bonus> bonus(GeometricTolerance tolerance) {
    if (tolerance.getCondition() == MaterialCondition.REGARDLESS) {
      return Optional.empty();
    }
    if (OF_SURFACES.contains(tolerance.getCharacteristic())) {
      throw new InputException(
          "MMC and LMC do not apply to " + Frame.name(tolerance.getCharacteristic()) + ".",
          "Remove the modifier.");
    }
    Size size = featureSize(tolerance, "Its bonus");
    FeatureSide side = Tolerances.side(tolerance.getFeature());
    if (side == FeatureSide.UNSTATED) {
      throw new InputException(
          "Its bonus depends on whether "
              + Elements.describe(tolerance.getFeature())
              + " is a hole or a shaft.",
          "Set the side of that dimension to inner or outer, or give it a class such as H13.");
    }
    boolean growsWithSize =
        side == FeatureSide.INNER == (tolerance.getCondition() == MaterialCondition.MAXIMUM);
    Limits limits = size.limits();
    return Optional.of(
        new Bonus(
            tolerance.getFeature(),
            growsWithSize ? limits.min() : limits.max(),
            growsWithSize ? 1 : -1,
            Lengths.width(size)));
  }

  private static double lever(GeometricTolerance tolerance) {
    if (tolerance.getReach() == null) {
      return 1;
    }
    if (!Frame.isOrientation(tolerance.getCharacteristic())) {
      throw new InputException(
          "It has a reach, but is not a tolerance of orientation.", "Remove the reach.");
    }
    // The feature may run from one side of its zone to the other, so the slope is zone / length.
    return 2
        * Lengths.positive(tolerance.getReach(), "Its reach")
        / (tolerance.getProjection() == null
            ? length(tolerance, "The effect of its reach")
            : tolerance.getProjection());
  }

  /** Between two surfaces a link counts to the right, on whichever side the material is. */
  private static double middle(GeometricTolerance tolerance) {
    double offset = tolerance.getZoneOffset();
    if (offset != 0 && !Frame.isProfile(tolerance.getCharacteristic())) {
      throw new InputException(
          "Its zone is unequally disposed, but it is not a profile.", "Set its offset to 0.");
    }
    if (offset == 0 || tolerance.getTo() == null) {
      return offset;
    }
    return switch (tolerance.getTo().getMaterial()) {
      case LEFT -> offset;
      case RIGHT -> -offset;
      case UNSTATED ->
          throw new InputException(
              "Its zone is unequally disposed, so it matters on which side of "
                  + Elements.describe(tolerance.getTo())
                  + " the material lies.",
              "State the material side of that surface.");
    };
  }

  private static void checkProjection(GeometricTolerance tolerance) {
    if (tolerance.getProjection() == null) {
      return;
    }
    if (!Frame.canBeProjected(tolerance.getCharacteristic())) {
      throw new InputException(
          "A zone of " + Frame.name(tolerance.getCharacteristic()) + " cannot be projected.",
          "Remove the height of the projected zone.");
    }
    Lengths.positive(tolerance.getProjection(), "The height of its projected zone");
  }

  private static double length(GeometricTolerance tolerance, String dependant) {
    if (tolerance.getLength() == null) {
      throw new InputException(
          dependant + " depends on the length of the feature.", "Give that length.");
    }
    return Lengths.positive(tolerance.getLength(), "The length of the feature");
  }

  private static Size featureSize(GeometricTolerance tolerance, String dependant) {
    if (tolerance.getFeature() == null) {
      throw new InputException(
          dependant + " depends on the size of the feature.", "Name the dimension of the feature.");
    }
    return size(tolerance.getFeature(), FeatureSide.UNSTATED, tolerance);
  }

  private static Size size(Dimension feature, FeatureSide side, Quantity user) {
    return Lengths.convert(
        Features.size(feature, side),
        Elements.unit(feature).or(Unit.MILLIMETRE),
        Elements.unit(user).or(Unit.MILLIMETRE));
  }

  private static void requireLength(Quantity link) {
    if (Elements.unit(link).isAngle()) {
      throw new InputException(
          "Its unit is an angle, but a zone is a length.", "Give it a unit of length.");
    }
  }
}
