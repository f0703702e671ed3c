package org.folga.ui.standards.internal;

import static org.folga.model.design.DesignPackage.Literals.ACHIEVABLE_TOLERANCE__CHARACTERISTIC;
import static org.folga.model.design.DesignPackage.Literals.ACHIEVABLE_TOLERANCE__ECONOMIC;
import static org.folga.model.design.DesignPackage.Literals.ACHIEVABLE_TOLERANCE__FINEST;
import static org.folga.model.design.DesignPackage.Literals.ACHIEVABLE_TOLERANCE__OVER;
import static org.folga.model.design.DesignPackage.Literals.ACHIEVABLE_TOLERANCE__PER_LENGTH;
import static org.folga.model.design.DesignPackage.Literals.ACHIEVABLE_TOLERANCE__UP_TO;
import static org.folga.model.design.DesignPackage.Literals.FASTENER_FLOAT__FASTENER;
import static org.folga.model.design.DesignPackage.Literals.FASTENER_FLOAT__HOLE;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__CHARACTERISTIC;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__CONDITION;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__DIAMETRAL;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__FEATURE;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__FINEST;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__LENGTH;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__PROJECTION;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__REACH;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__ZONE;
import static org.folga.model.design.DesignPackage.Literals.GEOMETRIC_TOLERANCE__ZONE_OFFSET;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.model.Elements;
import org.folga.model.design.AchievableTolerance;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.Quantity;
import org.folga.standards.AchievableTolerances;
import org.folga.standards.Frame;
import org.folga.standards.GeometricLinks;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** The fields of geometric tolerances, of fastener float, and of what a shop's processes hold. */
final class GeometryFields {

  private static final String MILLIMETRES = "mm";
  private static final int DIGITS = 5;

  private GeometryFields() {}

  static List<Field<? super GeometricTolerance>> forAdviser() {
    return List.of(
        Fields.<GeometricTolerance>text(
                "Frame",
                tolerance -> Frame.of(tolerance).toString(),
                (tolerance, text) -> Frame.parse(text).applyTo(tolerance))
            .withHint(
                "The whole frame at once, like position dia 0.2 MMC A B C, or runout 0.03 A-B."),
        Fields.of(GEOMETRIC_TOLERANCE__CHARACTERISTIC).withLabel("Controls"),
        Fields.<GeometricTolerance>of(GEOMETRIC_TOLERANCE__ZONE)
            .withUnit(GeometryFields::unit)
            .withPlaceholder("general"),
        Fields.<GeometricTolerance>of(GEOMETRIC_TOLERANCE__ZONE_OFFSET)
            .withLabel("Offset (UZ)")
            .withUnit(GeometryFields::unit)
            .when(
                tolerance ->
                    Frame.isProfile(tolerance.getCharacteristic())
                        || tolerance.getZoneOffset() != 0),
        Fields.<GeometricTolerance>of(GEOMETRIC_TOLERANCE__PROJECTION)
            .withLabel("Projected by")
            .withUnit(GeometryFields::unit)
            .withPlaceholder("not projected")
            .when(
                tolerance ->
                    Frame.canBeProjected(tolerance.getCharacteristic())
                        || tolerance.getProjection() != null),
        Fields.of(GEOMETRIC_TOLERANCE__DIAMETRAL).withLabel("Cylindrical zone"),
        Fields.of(GEOMETRIC_TOLERANCE__CONDITION).withLabel("Material"),
        Fields.of(GEOMETRIC_TOLERANCE__FEATURE).withPlaceholder("none"),
        Fields.<GeometricTolerance>of(GEOMETRIC_TOLERANCE__LENGTH)
            .withUnit(GeometryFields::unit)
            .withPlaceholder("not given"),
        Fields.<GeometricTolerance>of(GEOMETRIC_TOLERANCE__REACH)
            .withUnit(GeometryFields::unit)
            .withPlaceholder("its length")
            .when(
                tolerance ->
                    Frame.isOrientation(tolerance.getCharacteristic())
                        || tolerance.getReach() != null),
        Fields.<GeometricTolerance, String>choice(
                "Made by",
                GeometryFields::processes,
                process -> Objects.requireNonNullElse(process, "not stated"),
                GeometricTolerance::getProcess,
                GeometricTolerance::setProcess)
            .withHint("The process against which the zone is checked."),
        Fields.<GeometricTolerance>of(GEOMETRIC_TOLERANCE__FINEST)
            .withLabel("At its finest")
            .when(tolerance -> tolerance.getProcess() != null));
  }

  static List<Field<? super GeometricTolerance>> ofTolerance() {
    List<Field<? super GeometricTolerance>> fields = new ArrayList<>(forAdviser());
    fields.add(Fields.shown("In a chain", GeometryFields::offsets));
    return fields;
  }

  static List<Field<? super FastenerFloat>> ofFloat() {
    return List.of(
        Fields.of(FASTENER_FLOAT__HOLE),
        Fields.of(FASTENER_FLOAT__FASTENER),
        Fields.<FastenerFloat>shown(
            "In a chain", play -> offset(play, GeometricLinks.clearance(play).max() / 2)));
  }

  static List<Field<? super AchievableTolerance>> ofOverride() {
    return List.of(
        Fields.of(ACHIEVABLE_TOLERANCE__CHARACTERISTIC).withLabel("Controls"),
        Fields.of(ACHIEVABLE_TOLERANCE__ECONOMIC).withLabel("Holds").withUnit(MILLIMETRES),
        Fields.of(ACHIEVABLE_TOLERANCE__FINEST)
            .withLabel("At its finest")
            .withUnit(MILLIMETRES)
            .withPlaceholder("the same"),
        Fields.of(ACHIEVABLE_TOLERANCE__PER_LENGTH)
            .withUnit(MILLIMETRES)
            .withPlaceholder("whatever the length"),
        Fields.of(ACHIEVABLE_TOLERANCE__OVER).withLabel("Sizes over").withUnit(MILLIMETRES),
        Fields.of(ACHIEVABLE_TOLERANCE__UP_TO).withUnit(MILLIMETRES).withPlaceholder("any"));
  }

  private static List<String> processes(GeometricTolerance tolerance) {
    AchievableTolerances tables;
    try {
      tables =
          Elements.study(tolerance)
              .map(AchievableTolerances::of)
              .orElse(AchievableTolerances.builtIn());
    } catch (InputException reportedAsAProblem) {
      tables = AchievableTolerances.builtIn();
    }
    List<String> names = new ArrayList<>(tables.processes(tolerance.getCharacteristic()));
    names.add(0, null);
    return names;
  }

  private static String offsets(GeometricTolerance tolerance) {
    GeometricLinks.Allowance allowance = GeometricLinks.allowance(tolerance);
    return allowance.middle() == 0
        ? offset(tolerance, allowance.greatestOffset())
        : "up to " + Elements.unit(tolerance).label(allowance.offsets().deviations());
  }

  private static String offset(Quantity link, double greatest) {
    return "up to ±" + Elements.unit(link).label(Numbers.significant(greatest, DIGITS));
  }

  private static String unit(Quantity quantity) {
    return Elements.unit(quantity).symbol();
  }
}
