package org.folga.standards;

import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Scatter;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.DimensionKind;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.Fit;
import org.folga.model.design.Part;
import org.folga.standards.internal.Features;
import org.folga.standards.internal.Lengths;

/** Reads and edits the fits that a study keeps. */
public final class Fits {

  private Fits() {}

  /**
   * The hole and shaft of a fit at their working temperatures, in the unit of the hole. Each has
   * the distribution of its dimension, and the temperature and expansion of its dimension, or else
   * of its part; the temperature of the fit serves where those state none.
   *
   * @param families the distributions that the dimensions may name
   * @throws InputException located at the fit or at one of its dimensions
   */
  public static Mating mating(Fit fit, Collection<DistributionFamily> families) {
    return InputException.located(
        Elements.location(fit),
        () -> {
          Features.requirePair(fit.getHole(), fit.getShaft(), "shaft");
          Unit unit = Elements.unit(fit.getHole()).or(Unit.MILLIMETRE);
          return new Mating(
              member(fit.getHole(), FeatureSide.INNER, unit, families),
              member(fit.getShaft(), FeatureSide.OUTER, unit, families),
              unit,
              warmth(fit.getHole(), fit),
              warmth(fit.getShaft(), fit));
        });
  }

  /**
   * The clearance wanted of a fit, in the unit of its hole.
   *
   * @throws InputException if its limits are in the wrong order
   */
  public static Limits wanted(Fit fit) {
    return InputException.located(
        Elements.location(fit), () -> Limits.of(fit.getMinClearance(), fit.getMaxClearance()));
  }

  /**
   * Adds a fit to a study, with a new dimension for each member.
   *
   * @param nominal in millimetres
   * @param question its clearance and thermal states are kept with the fit
   */
  public static Fit add(Study study, double nominal, FitClasses classes, FitQuestion question) {
    Fit fit = DesignFactory.eINSTANCE.createFit();
    fit.setName(Studies.freshName(study, "fit"));
    study.getFits().add(fit);
    fit.setHole(addMember(study, "hole", nominal, classes.hole(), question.hole()));
    fit.setShaft(addMember(study, "shaft", nominal, classes.shaft(), question.shaft()));
    Limits wanted = question.clearance();
    fit.setMinClearance(wanted.hasMin() ? wanted.min() : null);
    fit.setMaxClearance(wanted.hasMax() ? wanted.max() : null);
    return fit;
  }

  /**
   * Gives the dimensions of a fit some classes, at the nominal of its hole.
   *
   * @throws InputException before anything is changed, if they are not defined there
   */
  public static void assign(Fit fit, FitClasses classes) {
    Features.requirePair(fit.getHole(), fit.getShaft(), "shaft");
    Unit unit = Elements.unit(fit.getHole());
    double nominal = fit.getHole().getNominal();
    classes.at(nominal, unit);
    double shaftNominal =
        Lengths.fromMillimetres(
            Lengths.toMillimetres(nominal, unit), Elements.unit(fit.getShaft()));
    var shaft = new TypedSize.Classed(shaftNominal, classes.shaft().toString(), Unit.NONE);
    MeasuredSizes.revise(fit.getHole(), () -> Tolerances.assign(fit.getHole(), classes.hole()));
    MeasuredSizes.revise(fit.getShaft(), () -> Tolerances.assign(fit.getShaft(), shaft));
  }

  private static Dimension addMember(
      Study study, String stem, double nominal, ToleranceClass toleranceClass, Warmth warmth) {
    Dimension member = DesignFactory.eINSTANCE.createDimension();
    member.setName(Studies.freshName(study, stem));
    member.setKind(DimensionKind.DIAMETER);
    study.getDimensions().add(member);
    boolean inherits = Elements.unit(member).or(Unit.MILLIMETRE) == Unit.MILLIMETRE;
    Tolerances.assign(
        member,
        new TypedSize.Classed(
            nominal, toleranceClass.toString(), inherits ? Unit.NONE : Unit.MILLIMETRE));
    if (!warmth.equals(Warmth.REFERENCE)) {
      member.setTemperature(warmth.temperature());
      member.setExpansion(warmth.expansion());
    }
    return member;
  }

  /** A dimension as a hole or a shaft, in a given unit and with its own distribution. */
  static FitMember member(
      Dimension dimension, FeatureSide side, Unit unit, Collection<DistributionFamily> families) {
    Unit own = Elements.unit(dimension).or(Unit.MILLIMETRE);
    Size size = Lengths.convert(Features.size(dimension, side), own, unit);
    Scatter stated = Elements.scatter(dimension);
    return InputException.located(
        Elements.location(dimension),
        () -> {
          DistributionFamily family =
              DistributionFamily.find(families, dimension.getDistribution());
          Scatter scatter =
              converted(
                  stated, own.convert(1, unit), family.name().equals(DistributionFamily.MEASURED));
          return new FitMember(
              size, Tolerances.toleranceClass(dimension), family.create(size, scatter));
        });
  }

  private static Scatter converted(Scatter scatter, double factor, boolean measured) {
    OptionalDouble sigma = scatter.sigma().stream().map(value -> value * factor).findFirst();
    return new Scatter(
        sigma,
        scatter.cp(),
        scatter.shift() * factor,
        scatter.parameters().stream().map(value -> measured ? value * factor : value).toList());
  }

  private static Warmth warmth(Dimension dimension, Fit fit) {
    double temperature =
        inherited(dimension, dimension.getTemperature(), Part::getTemperature)
            .orElse(Objects.requireNonNullElse(fit.getTemperature(), Warmth.REFERENCE_TEMPERATURE));
    Optional<Double> expansion = inherited(dimension, dimension.getExpansion(), Part::getExpansion);
    if (expansion.isEmpty() && temperature != Warmth.REFERENCE_TEMPERATURE) {
      throw new InputException(
          Elements.location(dimension),
          "It works away from 20 °C, but has no coefficient of expansion.",
          "Give one to it or to its part: 11.5 µm/(m·K) for steel.");
    }
    return InputException.located(
        Elements.location(dimension),
        () -> new Warmth(temperature, expansion.orElse(Warmth.STEEL)));
  }

  private static Optional<Double> inherited(
      Dimension dimension, Double own, Function<Part, Double> ofPart) {
    return Optional.ofNullable(own).or(() -> Elements.part(dimension).map(ofPart));
  }
}
