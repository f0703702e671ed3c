package org.folga.metrology;

import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.UnitKind;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.ReadingSet;
import org.folga.standards.Tolerances;

/**
 * What was measured, and what is asked of it.
 *
 * @param id the id of the element that holds the readings, or of the dimension
 * @param name its name for people
 * @param unit the unit of its readings and of all results
 * @param nominal its nominal value, if it has one
 * @param limits its limits, on one side, both or neither
 */
public record Specification(
    String id, String name, Unit unit, OptionalDouble nominal, Limits limits) {

  /**
   * What readings state themselves, completed from their dimension and their study.
   *
   * @throws InputException if the limits are faulty, or the units do not agree
   */
  public static Specification of(ReadingSet set) {
    Unit unit = unitOf(set);
    Optional<Specification> drawn = Optional.ofNullable(set.getDimension()).map(Specification::of);
    return InputException.located(
        Elements.location(set),
        () -> {
          Optional<Specification> converted = drawn.map(each -> each.in(unit));
          Limits own = Limits.of(set.getMin(), set.getMax());
          return new Specification(
              set.getId(),
              nameOf(set),
              unit,
              set.getNominal() == null && converted.isPresent()
                  ? converted.get().nominal
                  : Elements.optional(set.getNominal()),
              own.isStated() ? own : converted.map(Specification::limits).orElse(own));
        });
  }

  /**
   * What the drawing asks of a dimension.
   *
   * @throws InputException if its tolerance is faulty
   */
  public static Specification of(Dimension dimension) {
    return new Specification(
        dimension.getId(),
        Elements.name(dimension),
        Elements.unit(dimension),
        OptionalDouble.of(dimension.getNominal()),
        Tolerances.size(dimension).map(Size::limits).orElse(Limits.NONE));
  }

  /** Whether readings say only that an attribute has a defect or none, and so measure nothing. */
  public static boolean isAttribute(ReadingSet set) {
    return set instanceof MeasurementSeries series
        && series.isIgnoreTemperature()
        && set.getMin() == null
        && Double.valueOf(0).equals(set.getMax())
        && ("0".equals(set.getReadings()) || "1".equals(set.getReadings()));
  }

  /** The name of readings, or else that of their dimension. */
  public static String nameOf(ReadingSet set) {
    boolean named = set.getName() != null && !set.getName().isBlank();
    return Elements.name(named || set.getDimension() == null ? set : set.getDimension());
  }

  /** The unit of readings: their own, or that of their dimension, or that of their study. */
  public static Unit unitOf(ReadingSet set) {
    Unit inherited =
        set.getDimension() == null
            ? Elements.unit(Elements.study(set).map(Study::getUnit).orElse(UnitKind.NONE))
            : Elements.unit(set.getDimension());
    return Elements.unit(set.getUnit()).or(inherited);
  }

  /** Whether any readings have been entered yet. */
  public static boolean hasReadings(ReadingSet set) {
    return set.getReadings() != null && !set.getReadings().isBlank();
  }

  /** The instrument of readings, or else the one chosen for their dimension. */
  public static Optional<Instrument> instrumentOf(ReadingSet set) {
    return Optional.ofNullable(set.getInstrument())
        .or(() -> Optional.ofNullable(set.getDimension()).map(Dimension::getInstrument));
  }

  /**
   * The width against which an instrument is judged. An upper limit alone counts from zero where
   * the nominal is zero, as for a tolerance of form.
   */
  public OptionalDouble width() {
    if (limits.isTwoSided()) {
      return OptionalDouble.of(Numbers.sum(limits.max(), -limits.min()));
    }
    boolean fromZero = limits.hasMax() && limits.max() > 0 && nominal.orElse(1) == 0;
    return fromZero ? OptionalDouble.of(limits.max()) : OptionalDouble.empty();
  }

  /**
   * This specification in another unit; its numbers stay where either unit is none.
   *
   * @throws InputException between a length and an angle
   */
  public Specification in(Unit target) {
    double factor = unit.convert(1, target);
    return new Specification(
        id,
        name,
        target,
        nominal.stream().map(value -> value * factor).findFirst(),
        new Limits(limits.min() * factor, limits.max() * factor));
  }
}
