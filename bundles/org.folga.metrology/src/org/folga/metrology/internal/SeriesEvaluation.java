package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.folga.core.Distribution;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.metrology.Conformity;
import org.folga.metrology.Fitness;
import org.folga.metrology.Measurement;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.folga.metrology.Uncertainty;
import org.folga.metrology.Uncertainty.Term;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.Part;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.standards.MeasuredSizes;

/** Takes one series from its readings to a decision (Oliveira, 3.4.2 to 3.4.5). */
final class SeriesEvaluation {

  /** Of steel, in micrometres per metre and kelvin. */
  private static final double STEEL = 11.5;

  private static final double REFERENCE_TEMPERATURE = 20;
  private static final double ABSOLUTE_ZERO = -273.15;
  private static final double HOTTEST = 2000;

  private final MeasurementSeries series;
  private final Inspection inspection;
  private final Specification specification;
  private final Location location;
  private final Optional<Calibration> calibration;
  private final List<Problem> warnings = new ArrayList<>();

  private SeriesEvaluation(MeasurementSeries series) {
    this.series = series;
    inspection =
        series.eContainer() instanceof Inspection owner
            ? owner
            : MetrologyFactory.eINSTANCE.createInspection();
    specification = Specification.of(series);
    location = Checks.location(series);
    calibration =
        Specification.instrumentOf(series).map(each -> new Calibration(each, specification.unit()));
  }

  static Measurement of(MeasurementSeries series) {
    return Checks.at(series, () -> new SeriesEvaluation(series).measure());
  }

  private Measurement measure() {
    Readings indicated = Readings.parse(series.getReadings());
    if (indicated.size() == 0) {
      throw new InputException("There are no readings.", "Give at least one.");
    }
    MeasuredSizes.formerLimits(series).ifPresent(this::noteRevision);
    Checks.notNegative("repeatability", series.getRepeatability());
    double coverage = Checks.at(inspection, this::checkedCoverage);
    Readings corrected =
        calibration.map(each -> each.correct(indicated, location, warnings::add)).orElse(indicated);
    IntPredicate outlier = outliers(corrected);
    Readings kept = select(corrected, outlier.negate());
    List<Double> rejected = select(indicated, outlier).stream().boxed().toList();
    if (!rejected.isEmpty()) {
      warnings.add(
          Problem.note(
              location,
              "Chauvenet's criterion rejects "
                  + Words.list(rejected.stream().map(Numbers::plain).toList())
                  + "."));
    }
    Optional<Uncertainty> uncertainty = budget(kept, coverage, warnings::add);
    Optional<Fitness> fitness =
        calibration.flatMap(each -> Aptitude.of(each.instrument(), specification));
    fitness.flatMap(each -> Aptitude.warning(each, placeOfTolerance())).ifPresent(warnings::add);
    NaturalZero zero = NaturalZero.of(series, specification, indicated);
    Limits limits = zero.binding(specification.limits());
    Optional<Conformity> conformity = Optional.empty();
    if (limits.isStated()) {
      var doubts =
          new SeriesDoubts(conformity(limits, kept.mean(), uncertainty, warnings::add), location);
      if (!rejected.isEmpty()) {
        Consumer<Problem> unheard = problem -> {};
        doubts.rejected(
            select(corrected, outlier),
            conformity(limits, corrected.mean(), budget(corrected, coverage, unheard), unheard));
      }
      calibration.ifPresent(
          each -> uncertainty.ifPresent(known -> doubts.instrument(each, indicated, known)));
      if (zero == NaturalZero.PERHAPS) {
        doubts.zeroMayBeNatural();
      }
      conformity = Optional.of(doubts.weighed());
    }
    return new Measurement(
        specification,
        indicated,
        rejected,
        kept.mean() - select(indicated, outlier.negate()).mean(),
        kept.mean(),
        kept.sigma(),
        uncertainty,
        conformity,
        fitness,
        warnings);
  }

  /** Said of the dimension, so that all its pieces share one note. */
  private void noteRevision(String formerLimits) {
    if (series.getMin() == null && series.getMax() == null) {
      warnings.add(
          Problem.note(
                  placeOfTolerance(),
                  "Pieces that were measured against %s are judged against the revised size."
                      .formatted(formerLimits))
              .coded("measured-against-other-size"));
    }
  }

  /** The dimension, where that gives the limits, so that all its pieces share one warning. */
  private Location placeOfTolerance() {
    boolean own =
        series.getDimension() == null || series.getMin() != null || series.getMax() != null;
    return own ? location : Elements.location(series.getDimension());
  }

  private double checkedCoverage() {
    Checks.within("temperature in °C", inspection.getTemperature(), ABSOLUTE_ZERO, HOTTEST);
    Checks.notNegative("difference of temperature", inspection.getTemperatureDifference());
    return Checks.coverage(inspection.getCoverage());
  }

  /** Chauvenet's criterion, in one pass (Oliveira, 3.44 to 3.48). */
  private IntPredicate outliers(Readings readings) {
    double mean = readings.mean();
    double bound =
        readings.sigma() * Distribution.normal(0, 1).quantile(1 - 0.25 / readings.size());
    return i ->
        !inspection.isKeepOutliers() && bound > 0 && Math.abs(readings.get(i) - mean) > bound;
  }

  private static Readings select(Readings readings, IntPredicate wanted) {
    return Readings.of(
        IntStream.range(0, readings.size()).filter(wanted).mapToDouble(readings::get).toArray());
  }

  private Optional<Uncertainty> budget(Readings kept, double coverage, Consumer<Problem> remarks) {
    if (calibration.isEmpty() && Specification.isAttribute(series)) {
      return Optional.empty();
    }
    double length = Math.abs(kept.mean());
    double inherited = calibration.map(each -> each.inherited(length)).orElse(0.0);
    double rounding = calibration.map(Calibration::rounding).orElse(0.0);
    Term scatter = scatter(kept, remarks);
    if (inherited + rounding + scatter.standardUncertainty() == 0) {
      remarks.accept(
          Problem.warning(
                  Elements.location(inspection),
                  "Where no instrument states its uncertainty and no readings differ, the"
                      + " uncertainty is unknown, and the limits alone decide.",
                  "Give the instrument's uncertainty and resolution.")
              .coded("unknown-uncertainty"));
      return Optional.empty();
    }
    explainGaps(kept, remarks);
    List<Term> terms =
        new ArrayList<>(
            List.of(
                calibration.filter(each -> inherited > 0 && !each.isCertified()).isPresent()
                    ? term("Error of the instrument", "B, uniform", inherited)
                    : term("Instrument", "B, normal", inherited),
                scatter,
                term("Resolution", "B, uniform", rounding)));
    if (!series.isIgnoreTemperature() && !specification.unit().isAngle()) {
      terms.addAll(thermalTerms(length));
    }
    double variance = terms.stream().mapToDouble(Term::variance).sum();
    if (!Double.isFinite(variance)) {
      throw new InputException(
          "The uncertainty is too large to compute with.",
          "Check the figures of the instrument, and the temperatures.");
    }
    double freedom = scatter.degreesOfFreedom() * Math.pow(variance / scatter.variance(), 2);
    return Optional.of(Uncertainty.of(kept.mean(), Math.sqrt(variance), freedom, coverage, terms));
  }

  private boolean knowsInstrument() {
    return calibration
        .filter(each -> each.expandedUncertainty(0).isPresent() || each.maxError(0).isPresent())
        .isPresent();
  }

  private void explainGaps(Readings kept, Consumer<Problem> remarks) {
    if (!knowsInstrument()) {
      remarks.accept(
          Problem.warning(
                  Elements.location(inspection),
                  "Where no instrument states its uncertainty or its error, that of the result is"
                      + " too small.",
                  "Give either from the instrument's certificate.")
              .coded("unknown-instrument"));
    }
    if (series.getRepeatability() == null && kept.size() == 1) {
      remarks.accept(
          Problem.warning(
              Elements.location(inspection),
              "A single reading shows no scatter, so its uncertainty leaves repeatability out.",
              "Take three readings or more, or give the repeatability."));
    } else if (series.getRepeatability() == null && kept.sigma() == 0) {
      remarks.accept(
          Problem.note(
              location, "The readings are equal, so the resolution stands for their scatter."));
    }
  }

  /** Oliveira, 3.50; or an established repeatability, as in GUM 4.2.4. */
  private Term scatter(Readings kept, Consumer<Problem> remarks) {
    Autocorrelation order = Autocorrelation.of(kept);
    if (series.getRepeatability() != null) {
      order =
          new Autocorrelation(
              order.first(), order.inflation(), kept.size(), series.getRepeatability());
    }
    order.warning(location).ifPresent(remarks);
    double ofMean = order.ofMean();
    if (series.getRepeatability() != null) {
      return term("Repeatability", "A, known", ofMean);
    }
    return ofMean == 0
        ? term("Repeatability", "A", 0)
        : new Term("Repeatability", "A", 0, ofMean, 1, order.degreesOfFreedom(), ofMean * ofMean);
  }

  /** Oliveira, 3.61 and 3.62. */
  private List<Term> thermalTerms(double length) {
    double ofPiece = expansion();
    double ofScale = calibration.map(each -> each.instrument().getExpansion()).orElse(STEEL);
    double scale = 1e-6 * length / Math.sqrt(3);
    return List.of(
        term(
            "Departure from 20 °C",
            "B, uniform",
            scale
                * Math.abs(
                    (ofPiece - ofScale) * (inspection.getTemperature() - REFERENCE_TEMPERATURE))),
        term(
            "Unequal temperatures",
            "B, uniform",
            scale * Math.abs(ofPiece + ofScale) / 2 * inspection.getTemperatureDifference()));
  }

  private double expansion() {
    Optional<Dimension> dimension = Optional.ofNullable(series.getDimension());
    return Optional.ofNullable(series.getExpansion())
        .or(() -> dimension.map(Dimension::getExpansion))
        .or(() -> dimension.flatMap(Elements::part).map(Part::getExpansion))
        .orElse(STEEL);
  }

  private static Term term(String name, String evaluation, double standardUncertainty) {
    return new Term(
        name,
        evaluation,
        0,
        standardUncertainty,
        1,
        Double.POSITIVE_INFINITY,
        standardUncertainty * standardUncertainty);
  }

  /** A budget that lacks the instrument still narrows the limits, but gives no probability. */
  private Conformity conformity(
      Limits limits, double mean, Optional<Uncertainty> uncertainty, Consumer<Problem> remarks) {
    if (uncertainty.isEmpty()) {
      return SeriesDoubts.unguarded(limits, mean);
    }
    Conformity judged = judge(limits, uncertainty.get(), location, remarks);
    return knowsInstrument()
        ? judged
        : new Conformity(limits, mean, judged.guardBand(), OptionalDouble.empty());
  }

  /** Judges a result, and warns if no result could have conformed. */
  static Conformity judge(
      Limits limits, Uncertainty result, Location location, Consumer<Problem> warnings) {
    Conformity conformity = Conformity.of(limits, result);
    if (conformity.conformityZone().isEmpty()) {
      warnings.accept(
          Problem.warning(
              location,
              "U = %s is above half the tolerance, %s, so no result could prove conformity."
                  .formatted(
                      Numbers.significant(result.expandedUncertainty(), 3),
                      Numbers.significant(limits.width() / 2, 6)),
              "Take more readings, or use a better instrument."));
    }
    return conformity;
  }
}
