package org.folga.exchange.internal.qif;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.standards.ToleranceClass;

/**
 * What a document asks of one value.
 *
 * @param nominal null if none is stated
 * @param limits on one side, both or neither
 */
record Requirement(Double nominal, Limits limits) {

  static final Requirement NONE = new Requirement(null, Limits.NONE);

  /** That of a geometric value, which is the width of the zone that the feature needs. */
  static Requirement zone(double width) {
    return new Requirement(0.0, Limits.of(null, width));
  }

  /** That of the signed deviations from a profile, whose zone may be disposed unequally. */
  static Requirement deviations(Node definition, Scale scale) {
    double width = scale.read(definition, "ToleranceValue");
    double centre =
        Objects.requireNonNullElse(scale.read(definition, "UnequallyDisposedZone"), 0.0);
    double upper =
        Objects.requireNonNullElse(
            scale.read(definition, "OuterDisposition"), Numbers.sum(width / 2, centre));
    return new Requirement(0.0, new Limits(Numbers.sum(upper, -width), upper));
  }

  /**
   * That of a size, an angle, a coordinate or a quantity of the user's.
   *
   * @throws InputException if the tolerance cannot be understood
   */
  static Requirement size(Node nominal, Node definition, Scale scale, Remarks.Subject remarks) {
    Double target = scale.read(nominal, "TargetValue");
    Optional<Node> fit = definition.child("LimitsAndFitsSpecification");
    if (fit.isPresent()) {
      return new Requirement(target, fit(fit.get(), required(target), scale.unit()));
    }
    Optional<Node> tolerance =
        definition
            .child("Tolerance")
            .or(() -> nominal.child("DefinedAsLimit").map(flag -> nominal));
    if (tolerance.isEmpty()) {
      return new Requirement(target, Limits.NONE);
    }
    Node values =
        tolerance.get().child("DefinitionId").isPresent()
            ? Document.follow(tolerance.get(), "DefinitionId", Document.Target.DEFAULT_TOLERANCE)
            : tolerance.get();
    if (tolerance.get().isTrue("DefinedAsLimit")) {
      return new Requirement(
          target, Limits.of(scale.read(values, "MinValue"), scale.read(values, "MaxValue")));
    }
    Limits deviations =
        Limits.of(scale.readDeviation(values, "MinValue"), scale.readDeviation(values, "MaxValue"));
    return new Requirement(target, about(required(target), deviations, remarks));
  }

  private static double required(Double target) {
    if (target == null) {
      throw new InputException(
          "Its tolerance needs a target value, and the file gives none.",
          "Give the characteristic its nominal, and export again.");
    }
    return target;
  }

  /** The limits of ISO 286. The attribute says hole or shaft, whatever the case of the letters. */
  private static Limits fit(Node fit, double target, Unit unit) {
    String letters = fit.textOf("FormVariance").orElse("");
    String cased =
        switch (fit.attribute("zoneVariance").orElse("")) {
          case "HOLE" -> letters.toUpperCase(Locale.ROOT);
          case "SHAFT" -> letters.toLowerCase(Locale.ROOT);
          default -> letters;
        };
    String grade = fit.textOf("Grade").orElse("").replaceFirst("(?i)^IT\\s*", "");
    if (unit == Unit.NONE) {
      throw new InputException(
          "Its tolerance class needs a unit of length, and the file states none.",
          "Export the file with its units.");
    }
    return ToleranceClass.parse(cased + grade).size(target, unit).limits();
  }

  private static Limits about(double target, Limits deviations, Remarks.Subject remarks) {
    if (target > 0 && deviations.contains(target) && deviations.min() > target / 2) {
      remarks.warn(
          "qif-deviations-as-limits",
          "The file calls "
              + deviations.describe(Unit.NONE)
              + " deviations, but they enclose the target, so they were taken as limits.",
          "Check them against the drawing.");
      return deviations;
    }
    return new Limits(Numbers.sum(target, deviations.min()), Numbers.sum(target, deviations.max()));
  }
}
