package org.folga.analysis.internal.resolve;

import java.util.DoubleSummaryStatistics;
import org.folga.core.DistributionFamily;
import org.folga.core.Formula;
import org.folga.core.FormulaBuilder.Term;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.design.Centring;
import org.folga.model.design.Dimension;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.Variation;
import org.folga.standards.Floats;
import org.folga.standards.GeometricLinks;
import org.folga.standards.MeasuredSizes;
import org.folga.standards.Tolerances;

/** Says how each kind of variation enters the formula of a chain, in its own unit and at 20 °C. */
final class VariationTerms {

  private final Scope scope;

  VariationTerms(Scope scope) {
    this.scope = scope;
  }

  /** The term of a variation, or an {@link InputException} located at what is faulty. */
  Term of(Variation variation) {
    if (variation instanceof Dimension dimension) {
      return MeasuredSizes.isRevised(dimension)
          ? revised(dimension)
          : scope.variable(dimension, size(dimension));
    }
    if (variation instanceof Centring centring) {
      return centring(centring);
    }
    if (variation instanceof GeometricTolerance tolerance) {
      return geometric(tolerance);
    }
    if (variation instanceof FastenerFloat play) {
      return fastenerFloat(play);
    }
    throw fault(variation, "This kind of variation cannot be a link.", "Take it out of the chain.");
  }

  private Term revised(Dimension dimension) {
    scope.remark(
        Problem.warning(
                Elements.location(dimension),
                "Its measured values were taken against %s and do not stand for the revised size, so it is taken as drawn."
                    .formatted(dimension.getMeasuredAgainst()),
                "Measure parts of this revision. If the values do belong to it, clear \"Measured"
                    + " against\".")
            .coded("readings-of-other-revision"));
    return scope.variableAsDrawn(dimension, size(dimension));
  }

  /** The feature lies anywhere in its zone, which grows with its bonus. */
  private Term geometric(GeometricTolerance tolerance) {
    GeometricLinks.Allowance allowance = GeometricLinks.allowance(tolerance);
    GeometricLinks.notes(tolerance).forEach(scope::remark);
    if (allowance.middle() != 0) {
      // Only a profile is unequally disposed, and it has neither bonus nor lever.
      return scope.variable(tolerance, allowance.offsets());
    }
    Term zone = scope.constant(allowance.zone());
    if (allowance.bonus().isPresent()) {
      GeometricLinks.Bonus bonus = allowance.bonus().get();
      zone =
          zone.plus(
              in(bonus.feature(), tolerance)
                  .minus(scope.constant(bonus.start()))
                  .times(bonus.sign()));
    }
    var zones = new Limits(allowance.zone(), allowance.widestZone());
    return within(tolerance, zone, zones, DistributionFamily.NORMAL).times(allowance.lever());
  }

  /** The fastener lies anywhere in the clearance that the two sizes leave. */
  private Term fastenerFloat(FastenerFloat play) {
    Limits clearances = GeometricLinks.clearance(play);
    Term clearance = in(play.getHole(), play).minus(in(play.getFastener(), play));
    if (clearances.min() >= 0) {
      return within(play, clearance, clearances, "uniform");
    }
    Floats.interference(play, scope.families()).ifPresent(scope::remark);
    // A fastener that is too large has no float. The usual clearance must be above zero.
    Term room = scope.builder().inline(Formula.parse("max(c, 0)"), name -> clearance);
    return within(
        play,
        room,
        clearances.middle() > 0 ? clearances : new Limits(0, clearances.max()),
        "uniform");
  }

  /**
   * An offset of up to half a width either way, where the width depends on sizes. The variable is
   * the offset with those sizes in the middle of their limits, stretched in proportion. So its
   * sensitivity is 1, a stated sigma holds for typical parts, and a width of 0 is no obstacle.
   */
  private Term within(Variation variation, Term width, Limits widths, String usualFamily) {
    Term offset = scope.variable(variation, Size.symmetric(0, widths.middle() / 2), usualFamily);
    return widths.width() == 0 ? offset : offset.times(width.times(1 / widths.middle()));
  }

  /** The size of a feature, in the unit of the variation that asks. */
  private Term in(Dimension feature, Variation user) {
    return of(feature).times(scope.unit(feature).convert(1, scope.unit(user)));
  }

  /**
   * Lopes' centring dimensions (5.19) to (5.21) are limits that a gauge checks, so the offset may
   * grow by half of what each feature lacks of most material. That gives his widths (5.22) and
   * (5.23). The variable is the offset at most material, stretched in proportion.
   */
  private Term centring(Centring centring) {
    if (centring.getFirst() == null || centring.getSecond() == null) {
      throw fault(
          centring, "It does not name both features.", "Choose the two sizes that it centres.");
    }
    double halfWidth = centring.getHalfWidth();
    if (!(halfWidth > 0)) {
      throw fault(
          centring, "The offset allowed is " + Numbers.plain(halfWidth) + ".", "Give one above 0.");
    }
    Term offset = scope.variable(centring, Size.symmetric(0, halfWidth));
    Term bonus =
        departure(centring.getFirst(), centring)
            .plus(departure(centring.getSecond(), centring))
            .times(0.5);
    return offset.times(scope.constant(1).plus(bonus.times(1 / halfWidth)));
  }

  /** How far a feature is from most material, in the unit of the variation that asks. */
  private Term departure(Dimension feature, Variation user) {
    if (Tolerances.side(feature) == FeatureSide.UNSTATED) {
      throw fault(
          feature,
          "Its most material is needed by " + Elements.describe(user) + ".",
          "Say whether it is an outer or an inner size.");
    }
    var limits = size(feature).limits();
    Term departure =
        Tolerances.side(feature) == FeatureSide.OUTER
            ? scope.constant(limits.max()).minus(of(feature))
            : of(feature).minus(scope.constant(limits.min()));
    return departure.times(scope.unit(feature).convert(1, scope.unit(user)));
  }

  private static Size size(Dimension dimension) {
    return Tolerances.size(dimension).orElseGet(() -> sizeOfProcess(dimension));
  }

  /** Without a tolerance, the limits are the extreme measured values, or lie at three sigma. */
  private static Size sizeOfProcess(Dimension dimension) {
    double nominal = dimension.getNominal();
    if (MeasuredSizes.hasReadings(dimension)) {
      DoubleSummaryStatistics values =
          dimension.getParameters().stream().mapToDouble(Double::doubleValue).summaryStatistics();
      return new Size(
          nominal, Numbers.sum(values.getMax(), -nominal), Numbers.sum(values.getMin(), -nominal));
    }
    return Size.symmetric(
        nominal,
        3
            * Elements.scatter(dimension)
                .sigma()
                .orElseThrow(
                    () ->
                        fault(
                            dimension,
                            "It has no tolerance.",
                            "Give it one, or write ±0 if it is exact.")));
  }

  private static InputException fault(Element element, String cause, String cure) {
    return new InputException(Elements.location(element), cause, cure);
  }
}
