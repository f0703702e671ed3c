package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.analysis.Histogram;
import org.folga.core.Distribution;
import org.folga.core.InputException;
import org.folga.core.Judgement.Answer;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.metrology.ControlChart;
import org.folga.metrology.ProcessResult;
import org.folga.metrology.ProcessResult.Indices;
import org.folga.metrology.ProcessResult.Overall;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.ProcessSample;
import org.folga.standards.MeasuredSizes;

/** Charts one process, and sets it against its limits (Lopes, 4). */
final class ProcessEvaluation {

  private static final int TRUSTED_POINTS = 20;
  private static final int MOST_BINS = 40;

  /** So many readings show the step in which all of them were taken. */
  private static final int STEP_SAMPLE = 2000;

  private final ProcessSample sample;
  private final Specification specification;
  private final Readings indicated;
  private final NaturalZero zero;
  private final Limits limits;
  private final Location location;
  private final Optional<Calibration> calibration;
  private final List<Problem> warnings = new ArrayList<>();

  ProcessEvaluation(ProcessSample sample) {
    this.sample = sample;
    specification = Specification.of(sample);
    indicated = Readings.parse(sample.getReadings());
    zero = NaturalZero.of(sample, specification, indicated);
    limits = zero.binding(specification.limits());
    location = Elements.location(sample);
    calibration =
        Specification.instrumentOf(sample).map(each -> new Calibration(each, specification.unit()));
  }

  /** The readings with the instrument's corrections; none if there is only a summary. */
  Readings corrected() {
    return calibration
        .filter(each -> indicated.size() > 0)
        .map(each -> each.correct(indicated, location, warnings::add))
        .orElse(indicated);
  }

  ProcessResult evaluate() {
    if (zero == NaturalZero.YES) {
      warnings.add(
          Problem.note(location, "Zero is a natural bound, so only the upper limit counts.")
              .coded("natural-bound"));
    }
    var doubts = new ProcessDoubts(chart(), location);
    doubtRevision(doubts);
    return doubts.weigh(
        indicated, calibration.map(Calibration::resolution).orElse(OptionalDouble.empty()), zero);
  }

  /** The sample may recall former limits, and so may the measured values that came from it. */
  private void doubtRevision(ProcessDoubts doubts) {
    Dimension dimension = sample.getDimension();
    if (dimension == null || sample.getMin() != null || sample.getMax() != null) {
      return;
    }
    Optional<String> own = MeasuredSizes.formerLimits(sample);
    boolean adopted =
        MeasuredSizes.isRevised(dimension)
            && Adoption.cameFrom(
                dimension, new ProcessEvaluation(sample).corrected(), specification.unit());
    if (own.isPresent()) {
      doubts.revised(own.get(), adopted ? "the sample and of its dimension" : "the sample");
    } else if (adopted) {
      doubts.revised(dimension.getMeasuredAgainst(), "the dimension");
    }
  }

  private ProcessResult chart() {
    Checks.positive("required Cpk", sample.getRequiredCpk());
    Readings readings = corrected();
    if (readings.size() == 0) {
      return fromSummary();
    }
    if (sample.getMean() != null || sample.getMeanRange() != null) {
      warnings.add(
          Problem.warning(
              location,
              "There are readings, so the stated mean and mean range are not used.",
              "Remove them."));
    }
    Subgroups subgroups = Subgroups.of(readings, sample.getSubgroupSize());
    if (subgroups.means().length < TRUSTED_POINTS) {
      warnings.add(
          Problem.note(
              location,
              "Limits that rest on "
                  + subgroups.means().length
                  + " points are provisional: take "
                  + TRUSTED_POINTS
                  + " or more."));
    }
    if (Arrays.stream(subgroups.sizes()).anyMatch(size -> size != subgroups.usualSize())) {
      warnings.add(
          Problem.note(
              location,
              "The subgroups differ in size. Each has its own limits, and those quoted are for "
                  + subgroups.usualSize()
                  + " readings."));
    }
    return result(subgroups, readings.size(), readings.mean(), Optional.of(overall(readings)));
  }

  private ProcessResult fromSummary() {
    if (Stream.of(
            sample.getMean(),
            sample.getMeanRange(),
            sample.getSubgroups(),
            sample.getSubgroupSize())
        .anyMatch(Objects::isNull)) {
      throw new InputException(
          "There are no readings.",
          "Give them, or else the mean, the mean range, and the size and number of the subgroups.");
    }
    warnings.add(
        Problem.note(
            location, "Only a summary is given, so the process is taken to be in control."));
    Subgroups subgroups =
        Subgroups.summary(sample.getSubgroups(), sample.getSubgroupSize(), sample.getMeanRange());
    return result(
        subgroups,
        (long) sample.getSubgroups() * sample.getSubgroupSize(),
        sample.getMean(),
        Optional.empty());
  }

  private ProcessResult result(
      Subgroups subgroups, long count, double mean, Optional<Overall> overall) {
    double sigma = subgroups.sigma();
    ControlChart means = ShewhartChart.location(subgroups, mean);
    ControlChart ranges = ShewhartChart.spread(subgroups);
    Optional<Indices> capability =
        Capabilities.indices(limits, mean, sigma, count, subgroups.degreesOfFreedom());
    calibration
        .flatMap(each -> Aptitude.of(each.instrument(), specification))
        .flatMap(each -> Aptitude.warning(each, location))
        .ifPresent(warnings::add);
    Distribution process = Distribution.normal(mean, overall.map(Overall::sigma).orElse(sigma));
    return new ProcessResult(
        specification,
        count,
        subgroups.usualSize(),
        mean,
        sigma,
        means,
        ranges,
        overall,
        capability,
        sample.getRequiredCpk(),
        capability.map(known -> Capabilities.tests(limits, means, ranges, sigma)),
        calibration
            .filter(each -> capability.isPresent())
            .flatMap(each -> Laboratory.risks(limits, process, each)),
        warnings);
  }

  private Overall overall(Readings readings) {
    double sigma = readings.sigma();
    Optional<Indices> performance =
        Capabilities.indices(limits, readings.mean(), sigma, readings.size(), readings.size() - 1);
    return new Overall(
        sigma,
        readings.span(),
        readings.stream()
            .filter(value -> !limits.contains(value))
            .filter(value -> SeriesDoubts.unguarded(limits, value).finding() != Answer.MET)
            .count(),
        histogram(readings),
        performance);
  }

  /** Bins that each hold the same number of the steps in which readings are taken. */
  private static Histogram histogram(Readings readings) {
    Limits span = readings.span();
    if (span.width() == 0) {
      return new Histogram(span, List.of(1.0));
    }
    double[] some = readings.stream().limit(STEP_SAMPLE).distinct().sorted().toArray();
    double wanted = span.width() / Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt(readings.size())));
    double step =
        IntStream.range(1, some.length)
            .mapToDouble(i -> some[i] - some[i - 1])
            .min()
            .orElse(wanted);
    double width = step * Math.ceil(wanted / step - 1e-6);
    double start = span.min() - step / 2;
    long[] counts = new long[(int) ((span.max() - start) / width) + 1];
    readings.stream().forEach(value -> counts[(int) ((value - start) / width)]++);
    return new Histogram(
        new Limits(start, start + counts.length * width),
        Arrays.stream(counts).mapToObj(count -> (double) count / readings.size()).toList());
  }
}
