package org.folga.metrology.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.metrology.InstrumentFigure;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.metrology.CalibrationPoint;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.InstrumentKind;

/** The figures of an instrument, checked, and expressed in the unit of what it measures. */
final class Calibration {

  private static final double ROUNDING = 1e-12;

  private final Instrument instrument;
  private final Unit unit;
  private final double factor;
  private final double[] indications;
  private final double[] corrections;

  /**
   * Reads an instrument. Plain numbers count as millimetres, unless it measures angles.
   *
   * @throws InputException if it is faulty, or cannot measure in that unit
   */
  Calibration(Instrument instrument, Unit unit) {
    this.instrument = check(instrument);
    this.unit = unit;
    if (!measures(instrument, unit)) {
      throw new InputException(
          "The " + Elements.describe(instrument) + " does not measure " + quantity(unit) + ".",
          "Choose another one.");
    }
    Unit own = InstrumentFigure.unit(instrument);
    factor = own.convert(1, unit.or(own.isLength() ? Unit.MILLIMETRE : own));
    List<CalibrationPoint> points =
        instrument.getPoints().stream()
            .sorted(Comparator.comparingDouble(CalibrationPoint::getIndication))
            .toList();
    indications = points.stream().mapToDouble(point -> factor * point.getIndication()).toArray();
    corrections = points.stream().mapToDouble(point -> factor * point.getCorrection()).toArray();
  }

  static boolean measures(Instrument instrument, Unit unit) {
    return unit == Unit.NONE || unit.isAngle() == InstrumentFigure.unit(instrument).isAngle();
  }

  static String quantity(Unit unit) {
    return unit.isAngle() ? "angles" : "lengths";
  }

  /** The instrument, if its figures make sense. */
  static Instrument check(Instrument instrument) {
    return Checks.at(
        instrument,
        () -> {
          Limits.of(instrument.getRangeMin(), instrument.getRangeMax());
          Checks.notNegative("resolution", instrument.getResolution());
          Checks.notNegative("greatest error", instrument.getMaxError());
          Checks.notNegative("uncertainty", instrument.getUncertainty());
          Checks.positive("divisor of the error", instrument.getMaxErrorDivisor());
          Checks.positive("divisor of the uncertainty", instrument.getUncertaintyDivisor());
          Checks.positive("coverage factor", instrument.getCoverageFactor());
          if (InstrumentFigure.unit(instrument).isAngle()
              && (instrument.getMaxErrorDivisor() != null
                  || instrument.getUncertaintyDivisor() != null)) {
            throw new InputException(
                "It measures angles, but a figure grows with a length.", "Remove the term in L.");
          }
          Set<Double> seen = new HashSet<>();
          for (CalibrationPoint point : instrument.getPoints()) {
            if (!seen.add(point.getIndication() + 0.0)) {
              throw new InputException(
                  "The certificate has two points at " + Numbers.plain(point.getIndication()) + ".",
                  "Keep one.");
            }
          }
          return instrument;
        });
  }

  Instrument instrument() {
    return instrument;
  }

  Limits range() {
    Limits own = Limits.of(instrument.getRangeMin(), instrument.getRangeMax());
    return new Limits(factor * own.min(), factor * own.max());
  }

  /** Whether it can indicate all these values; a dial indicator, once it is set on a master. */
  boolean covers(Limits values) {
    double slack = ROUNDING * Math.max(Math.abs(values.min()), Math.abs(values.max()));
    return instrument.getKind() == InstrumentKind.DIAL_INDICATOR
        ? values.width() <= range().width() + slack
        : range().widened(slack).contains(values);
  }

  OptionalDouble resolution() {
    return figure(instrument.getResolution(), null, 0);
  }

  OptionalDouble expandedUncertainty(double length) {
    return figure(instrument.getUncertainty(), instrument.getUncertaintyDivisor(), length);
  }

  OptionalDouble maxError(double length) {
    return figure(instrument.getMaxError(), instrument.getMaxErrorDivisor(), length);
  }

  /**
   * The standard uncertainty of its calibration (Oliveira, 3.49), or else that of its greatest
   * error; zero if neither is stated.
   */
  double inherited(double length) {
    return isCertified()
        ? expandedUncertainty(length).orElseThrow() / instrument.getCoverageFactor()
        : errorUncertainty(length);
  }

  /** Whether it states an uncertainty. */
  boolean isCertified() {
    return expandedUncertainty(1).orElse(0) > 0;
  }

  /** The standard uncertainty of an error anywhere within its greatest one (GUM 4.3.7). */
  double errorUncertainty(double length) {
    return maxError(length).orElse(0) / Math.sqrt(3);
  }

  /** Whether the points of its certificate give the error of all these indications. */
  boolean corrects(Limits span) {
    return indications.length == 1 && range().contains(span)
        || indications.length > 1
            && new Limits(indications[0], indications[indications.length - 1]).contains(span);
  }

  /** The standard uncertainty of its resolution (Oliveira, 3.51); zero if it is not stated. */
  double rounding() {
    return resolution().orElse(0) / Math.sqrt(12);
  }

  /** L/K micrometres for L millimetres is the share 1 / (1000 K) of a length in any unit. */
  private OptionalDouble figure(Double constant, Double divisor, double length) {
    if (constant == null && divisor == null) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        (constant == null ? 0 : factor * constant)
            + (divisor == null ? 0 : Math.abs(length) / (1000 * divisor)));
  }

  /**
   * Readings with the certificate's corrections, which are interpolated linearly and held beyond
   * its ends.
   *
   * @throws InputException if the instrument cannot have indicated one of them
   */
  Readings correct(Readings readings, Location location, Consumer<Problem> warnings) {
    Limits span = readings.span();
    if (!covers(span)) {
      throw outOfRange(readings);
    }
    if (indications.length == 0) {
      return readings;
    }
    if (instrument.getKind() == InstrumentKind.DIAL_INDICATOR && !range().contains(span)) {
      warnings.accept(
          Problem.warning(
              location,
              "The readings are sizes, not indications of the dial, so its certificate cannot"
                  + " correct them.",
              "Give the indications, with the limits as deviations from the master."));
      return readings;
    }
    if (indications.length == 1) {
      return readings.map(value -> value + corrections[0]);
    }
    var certified = new Limits(indications[0], indications[indications.length - 1]);
    if (!certified.contains(span)) {
      warnings.accept(
          Problem.warning(
              location,
              "Readings lie beyond the points of the certificate, "
                  + certified.describe(unit)
                  + ", and take the correction of the nearest.",
              "Have the instrument calibrated over the range in use."));
    }
    UnivariateFunction curve = new LinearInterpolator().interpolate(indications, corrections);
    return readings.map(
        value -> value + curve.value(Math.max(certified.min(), Math.min(certified.max(), value))));
  }

  private InputException outOfRange(Readings readings) {
    String range =
        " the range of the " + Elements.describe(instrument) + ", " + range().describe(unit) + ".";
    String cure = "Correct the readings or their unit, or name the instrument that took them.";
    return IntStream.range(0, readings.size())
        .filter(i -> !covers(Limits.around(readings.get(i), 0)))
        .boxed()
        .findFirst()
        .map(
            i ->
                new InputException(
                    "Reading "
                        + (i + 1)
                        + ", "
                        + unit.label(Numbers.plain(readings.get(i)))
                        + ", is outside"
                        + range,
                    cure))
        .orElseGet(() -> new InputException("The readings differ by more than" + range, cure));
  }
}
