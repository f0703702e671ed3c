package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Distribution;
import org.folga.core.Doubt;
import org.folga.core.Doubt.Direction;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.metrology.ProcessResult;
import org.folga.metrology.ProcessResult.Overall;
import org.folga.metrology.Readings;

/** Tests what charts and indices assume: fine steps, independent readings and a normal process. */
final class ProcessDoubts {

  /** A chart of ranges needs room for four values: 0 and three steps. */
  private static final int FEWEST_STEPS = 3;

  private static final double NOT_NORMAL = 0.01;
  private static final double HARDLY_NORMAL = 0.05;

  /** Above this W a departure is too small to matter, though thousands of readings prove it. */
  private static final double NEARLY_NORMAL = 0.998;

  /** A Cpk so many times the one that is asked leaves room for a mild departure. */
  private static final double AMPLE = 1.5;

  /** A weaker autocorrelation changes sigma by less than about 10 %. */
  private static final double NOTABLE_DEPENDENCE = 0.2;

  private final ProcessResult result;
  private final Location location;
  private final List<Doubt> doubts = new ArrayList<>();
  private final List<Problem> remarks = new ArrayList<>();
  private final boolean reachesCpk;

  /** Whether readings outside the limits prove a failure, whatever is assumed. */
  private final boolean seenToFail;

  /** Starts from a result that has no doubts yet. */
  ProcessDoubts(ProcessResult result, Location location) {
    this.result = result;
    this.location = location;
    reachesCpk = cpk() >= result.requiredCpk();
    seenToFail = result.overall().filter(all -> all.outside() > 0).isPresent();
  }

  /**
   * The result with its doubts.
   *
   * @param indicated the readings as they were taken; none if there is only a summary
   */
  ProcessResult weigh(Readings indicated, OptionalDouble resolution, NaturalZero zero) {
    double step = indicated.size() == 0 ? 0 : step(indicated, resolution);
    if (result.sigmaWithin() == 0
        || result.spread().limits().max() < FEWEST_STEPS * Math.max(step, resolution.orElse(0))) {
      coarse(Math.max(step, resolution.orElse(0)));
    } else if (indicated.size() > 0) {
      control();
      dependence(Autocorrelation.upTo(1, indicated));
      if (result.capability().isPresent() && indicated.size() >= ShapiroWilk.FEWEST) {
        normality(ShapiroWilk.of(indicated.stream().toArray(), step));
      }
      strays();
    }
    if (zero == NaturalZero.PERHAPS) {
      zeroMayBeNatural();
    }
    List<Problem> warnings = new ArrayList<>(result.warnings());
    warnings.addAll(remarks);
    warnings.addAll(with(List.of()).verdict().warnings());
    return with(warnings);
  }

  /** For readings of pieces that were made to other limits than the present ones. */
  void revised(String formerLimits, String recordHolder) {
    doubts.add(
        Doubt.eitherWay(
            "readings-of-other-revision",
            location,
            "The readings were taken against %s, and do not stand for the revised size."
                .formatted(formerLimits),
            "Measure parts of this revision. If the readings do stand for it, clear \"Measured"
                + " against\" of "
                + recordHolder
                + "."));
  }

  /** Two distinct values show a gap, which need not be the step where a resolution is stated. */
  private static double step(Readings indicated, OptionalDouble resolution) {
    return resolution.isPresent() && indicated.stream().distinct().limit(3).count() < 3
        ? resolution.getAsDouble()
        : ReadingStep.of(indicated);
  }

  private double cpk() {
    return result.capability().map(indices -> indices.actual().value()).orElse(Double.NaN);
  }

  private void add(String code, boolean mayBeBetter, String cause, String cure) {
    doubts.add(
        new Doubt(
            code,
            location,
            cause,
            cure,
            mayBeBetter && !seenToFail ? Direction.EITHER_WAY : Direction.MAY_BE_WORSE));
  }

  private void coarse(double step) {
    add(
        ProcessVerdict.COARSE,
        true,
        result.sigmaWithin() == 0
            ? "Every range is zero, so the readings are too coarse to judge the process."
            : "The readings are too coarse to judge control: their step, %s, hides most of the scatter, so neither signals nor indices can be trusted."
                .formatted(result.specification().unit().label(Numbers.significant(step, 3))),
        "Measure with a finer resolution.");
  }

  private void control() {
    if (reachesCpk && !result.isInControl()) {
      add(
          "out-of-control",
          false,
          ProcessVerdict.signals(result) + ", so the process may not stay as it is.",
          "Find the cause first.");
    }
  }

  /** Neighbours that are alike make the sigma within, and with it the control limits, too small. */
  private void dependence(Autocorrelation order) {
    if (!order.isDependent() || order.first() < NOTABLE_DEPENDENCE) {
      return;
    }
    String cause =
        order.finding() + ", so the sigma within is less than the scatter of the process.";
    String cure = "Look for a drift or a shift, or take the pieces further apart.";
    Optional<Double> ppk =
        result.overall().flatMap(Overall::performance).map(all -> all.actual().value());
    if (reachesCpk && ppk.orElseThrow() < result.requiredCpk()) {
      add(
          "dependent-readings",
          false,
          cause + " With all the scatter the index, Ppk, is " + Numbers.fixed(ppk.get(), 2) + ".",
          cure);
    } else {
      remarks.add(Problem.warning(location, cause, cure).coded("dependent-readings"));
    }
  }

  private void normality(ShapiroWilk test) {
    double level = cpk() < AMPLE * result.requiredCpk() && reachesCpk ? HARDLY_NORMAL : NOT_NORMAL;
    if (test.p() < level && test.w() < NEARLY_NORMAL) {
      add(
          "not-normal",
          result.isInControl(),
          "The readings are not normal, as Cpk and the expected shares assume: a normal process would look like this with a chance of %s (Shapiro-Wilk test)."
              .formatted(test.p() < 1e-4 ? "under 0.0001" : Numbers.significant(test.p(), 1)),
          "Look at the histogram, and judge the process by a distribution that fits it.");
    }
  }

  /** More readings outside the limits than a process with the Cpk that is asked would give. */
  private void strays() {
    long outside = result.overall().orElseThrow().outside();
    double expected =
        2 * result.count() * Distribution.normal(0, 1).survival(3 * result.requiredCpk());
    if (reachesCpk && outside > expected + 3 * Math.sqrt(expected)) {
      add(
          "readings-outside",
          false,
          "Readings lie outside the limits: %s of %s.".formatted(outside, result.count()),
          "Find out what happened to those pieces.");
    }
  }

  private void zeroMayBeNatural() {
    Limits limits = result.specification().limits();
    double upper = (limits.max() - result.mean()) / (3 * result.sigmaWithin());
    if (result.capability().isPresent() && !reachesCpk && upper >= result.requiredCpk()) {
      add(
          "natural-bound",
          true,
          "Only the lower limit, 0, keeps Cpk down; without it Cpk is "
              + Numbers.fixed(upper, 2)
              + ".",
          NaturalZero.CURE + " If it can, move the mean up.");
    }
  }

  private ProcessResult with(List<Problem> warnings) {
    return new ProcessResult(
        result.specification(),
        result.count(),
        result.subgroupSize(),
        result.mean(),
        result.sigmaWithin(),
        result.location(),
        result.spread(),
        result.overall(),
        result.capability(),
        result.requiredCpk(),
        result.tests(),
        result.risks(),
        warnings,
        doubts);
  }
}
