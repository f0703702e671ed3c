package org.folga.standards;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.FeatureSide;
import org.folga.standards.internal.Demands;
import org.folga.standards.internal.Lengths;

/**
 * The one place that turns what a dimension stores into its size, and back.
 *
 * <p>A dimension stores a nominal, perhaps deviations or a class, and any number of reasons. Each
 * demands a width, and the tightest governs (Oliveira, 3.1). With none of them, the general
 * tolerance of the study applies. Nothing derived is stored, so the tolerance follows the nominal.
 */
public final class Tolerances {

  /** The share of its width by which a restated tolerance may differ, since it is often rounded. */
  private static final double ROUNDING = 0.02;

  /** Inches are written to four decimals. */
  private static final double INCH_ROUNDING = 5e-5;

  private Tolerances() {}

  /**
   * The size of a dimension in its own unit, or nothing if no tolerance applies to it.
   *
   * @throws InputException located at the dimension, if what it stores is not a size
   */
  public static Optional<Size> size(Dimension dimension) {
    return governing(dimension).map(Demand::size);
  }

  /**
   * The size that was typed, or nothing for a bare nominal.
   *
   * @param unit the unit that applies where none was typed
   * @throws InputException if there is no such size
   */
  public static Optional<Size> size(TypedSize typed, Unit unit) {
    if (typed instanceof TypedSize.Classed classed) {
      return Optional.of(sizeOfClass(classed, typed.unit().or(unit)));
    }
    return typed instanceof TypedSize.Toleranced given
        ? Optional.of(given.size())
        : Optional.empty();
  }

  /**
   * The limits of any callout, a tolerance class included. They are in the callout's own unit, if
   * it has one.
   *
   * @param unit the unit that applies where none was typed
   * @throws InputException if it has a class that is not defined at its size
   */
  public static Limits limits(Callout callout, Unit unit) {
    return callout instanceof Callout.Sized sized
        ? size(sized.size(), unit).map(Size::limits).orElse(Limits.NONE)
        : callout.limits();
  }

  /**
   * The size of a class, which figures in brackets may restate as deviations, in µm or as limits.
   */
  private static Size sizeOfClass(TypedSize.Classed typed, Unit unit) {
    Size size = ToleranceClass.parse(typed.toleranceClass()).size(typed.nominal(), unit);
    if (typed.restated().isEmpty()) {
      return size;
    }
    Limits given = typed.restated().get();
    double rounding = Math.max(ROUNDING * size.width(), unit == Unit.INCH ? INCH_ROUNDING : 0);
    boolean agrees =
        Stream.<DoubleUnaryOperator>of(
                deviation -> deviation,
                micrometres -> Lengths.fromMicrometres(micrometres, unit),
                limit -> limit - size.nominal())
            .anyMatch(
                reading ->
                    Math.abs(reading.applyAsDouble(given.min()) - size.lower()) <= rounding
                        && Math.abs(reading.applyAsDouble(given.max()) - size.upper()) <= rounding);
    if (!agrees) {
      throw new InputException(
          "%s %s is %s, which the figures in brackets contradict."
              .formatted(
                  Numbers.plain(size.nominal()),
                  typed.toleranceClass(),
                  Lengths.shown(size, unit).deviations()),
          "Correct them, or write either the class or the deviations.");
    }
    return size;
  }

  /**
   * All demands on a dimension: its typed tolerance first, then its reasons in their order.
   *
   * @throws InputException located at the dimension, if one of them gives no size
   */
  public static List<Demand> demands(Dimension dimension) {
    return InputException.located(Elements.location(dimension), () -> Demands.of(dimension));
  }

  /**
   * The tightest demand on a dimension; of equals, the first.
   *
   * @throws InputException located at the dimension, if a demand gives no size
   */
  public static Optional<Demand> governing(Dimension dimension) {
    return demands(dimension).stream()
        .min(Comparator.comparingDouble(demand -> Lengths.width(demand.size())));
  }

  /**
   * The greatest width that the reasons of a dimension allow, if it has any. A wider tolerance can
   * be assigned, but will not govern.
   *
   * @throws InputException located at the dimension, if a demand gives no size
   */
  public static OptionalDouble widest(Dimension dimension) {
    return demands(dimension).stream()
        .filter(demand -> demand.source().isPresent())
        .mapToDouble(demand -> Lengths.width(demand.size()))
        .min();
  }

  /** The class of a dimension, if it has one that governs. It does not fail for a faulty one. */
  public static Optional<ToleranceClass> toleranceClass(Dimension dimension) {
    try {
      return governing(dimension)
          .filter(demand -> demand.source().isEmpty())
          .flatMap(demand -> Demands.typedClass(dimension));
    } catch (InputException faulty) {
      return Optional.empty();
    }
  }

  /** Whether a dimension is an inner or an outer size: as it states, or else as its class tells. */
  public static FeatureSide side(Dimension dimension) {
    if (dimension.getSide() != FeatureSide.UNSTATED) {
      return dimension.getSide();
    }
    try {
      return Demands.typedClass(dimension).map(Tolerances::side).orElse(FeatureSide.UNSTATED);
    } catch (InputException faulty) {
      return FeatureSide.UNSTATED;
    }
  }

  /** A symmetric class also serves for steps and distances, so it tells nothing. */
  private static FeatureSide side(ToleranceClass toleranceClass) {
    if (toleranceClass.letters().equalsIgnoreCase("js")) {
      return FeatureSide.UNSTATED;
    }
    return toleranceClass.isHole() ? FeatureSide.INNER : FeatureSide.OUTER;
  }

  /**
   * The size as on a drawing, without its unit: {@code 20 ±0.1} or {@code 25 H7 (+0.021/0)}. It
   * does not fail for a faulty dimension.
   */
  public static String describe(Dimension dimension) {
    try {
      Unit unit = Elements.unit(dimension);
      Optional<ToleranceClass> toleranceClass = toleranceClass(dimension);
      if (toleranceClass.isPresent()) {
        return toleranceClass.get().describe(dimension.getNominal(), unit);
      }
      return governing(dimension)
          .filter(demand -> demand.source().isPresent() || dimension.getUpper() == null)
          .map(derived -> Lengths.shown(derived.size(), unit).toString())
          .orElseGet(() -> notation(dimension));
    } catch (InputException faulty) {
      return notation(dimension);
    }
  }

  /**
   * What the user typed, for a field that edits it: {@code 20}, {@code 20 ±0.1} or {@code 25 H7}.
   * Unlike {@link #describe} it holds nothing derived, so assigning it again changes nothing.
   */
  public static String notation(Dimension dimension) {
    String nominal = Numbers.plain(dimension.getNominal());
    if (Demands.hasClass(dimension)) {
      return nominal + " " + dimension.getToleranceClass();
    }
    Double upper = dimension.getUpper();
    Double lower = dimension.getLower();
    if (upper == null || lower == null) {
      return nominal;
    }
    try {
      return new Size(dimension.getNominal(), upper, lower).toString();
    } catch (InputException faulty) {
      return nominal + " " + Numbers.signed(upper) + "/" + Numbers.signed(lower);
    }
  }

  /**
   * Gives a dimension the size that was typed. Its reasons stay. A class also says whether the size
   * is an inner or an outer one.
   *
   * @throws InputException before anything is changed, if there is no such size
   */
  public static void assign(Dimension dimension, TypedSize typed) {
    Optional<Size> size = size(typed, Elements.unit(dimension));
    Optional<ToleranceClass> toleranceClass =
        typed instanceof TypedSize.Classed classed
            ? Optional.of(ToleranceClass.parse(classed.toleranceClass()))
            : Optional.empty();
    Optional<Size> deviations = size.filter(any -> toleranceClass.isEmpty());
    dimension.setNominal(typed.nominal());
    dimension.setUpper(deviations.map(Size::upper).orElse(null));
    dimension.setLower(deviations.map(Size::lower).orElse(null));
    dimension.setToleranceClass(toleranceClass.map(ToleranceClass::toString).orElse(null));
    toleranceClass
        .map(Tolerances::side)
        .filter(side -> side != FeatureSide.UNSTATED)
        .ifPresent(dimension::setSide);
    if (typed.unit() != Unit.NONE) {
      dimension.setUnit(Elements.unitKind(typed.unit()));
    }
  }

  /**
   * Gives a dimension the size that a text says, read among values in the dimension's unit. Its
   * measured values stay with the size that they were taken against.
   *
   * @throws InputException before anything is changed, if the text is no such size
   */
  public static void assignText(Dimension dimension, String text) {
    TypedSize typed = TypedSize.parse(text, Elements.unit(dimension));
    MeasuredSizes.revise(dimension, () -> assign(dimension, typed));
  }

  /** Gives a dimension a size in its own unit. Its reasons stay: see {@link #widest}. */
  public static void assign(Dimension dimension, Size size) {
    assign(dimension, new TypedSize.Toleranced(size, Unit.NONE));
  }

  /**
   * Gives a dimension a class at its nominal. Its reasons stay: see {@link #widest}.
   *
   * @throws InputException before anything is changed, if the class is not defined there
   */
  public static void assign(Dimension dimension, ToleranceClass toleranceClass) {
    assign(
        dimension,
        new TypedSize.Classed(dimension.getNominal(), toleranceClass.toString(), Unit.NONE));
  }
}
