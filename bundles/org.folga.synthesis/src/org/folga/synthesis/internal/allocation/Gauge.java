package org.folga.synthesis.internal.allocation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Estimate;
import org.folga.analysis.Requirement;
import org.folga.analysis.Rss;
import org.folga.analysis.Simulation;
import org.folga.analysis.Verdict;
import org.folga.analysis.WorstCase;
import org.folga.core.Extremes;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Progress;

/** Has the analysis judge a drafted chain, and measures how much room that chain really needs. */
final class Gauge {
  /**
   * A simulation is made long enough to expect this many failures, within {@link #MOST_SAMPLES}.
   */
  private static final double FAILURES = 50;

  private static final long MOST_SAMPLES = 30_000_000;
  private static final int MOST_TRIALS = 30;
  private static final double PRECISION = 3e-4;

  private final ChainAnalysis analysis;
  private final AnalysisOptions options;

  /**
   * A judgement.
   *
   * @param met whether the figures meet the requirement and the targets. The verdict may still be
   *     undecided, by a doubt that no other widths would settle
   * @param refuted whether the requirement is known to be broken, and not just too close to call
   */
  record Reading(ChainResult result, boolean met, boolean refuted) {}

  Gauge(ChainAnalysis analysis, AnalysisOptions options) {
    this.analysis = analysis;
    this.options = options;
  }

  /** Judges a chain, with a simulation only where nothing else can tell or a target asks for it. */
  Reading read(ChainModel chain, Aim aim, Progress progress) {
    Requirement asked = chain.requirement();
    ChainModel judged =
        aim.statistical
            ? chain
            : with(chain, asked.limits(), Optional.of(AnalysisMethod.WORST_CASE));
    ChainResult result = analysis.analyse(judged, AnalysisOptions.ANALYTIC, Progress.NONE);
    if (aim.statistical && options.samples() > 0 && needsSimulation(result, aim)) {
      result = analysis.analyse(judged, simulation(result, aim), progress);
    }
    Verdict.Status status = result.verdict().status();
    boolean met =
        status == Verdict.Status.MET || status == Verdict.Status.UNDECIDED && passes(result, aim);
    return new Reading(
        result,
        met && (!aim.usesAllRejects() || meetsTargets(result, aim)),
        status == Verdict.Status.NOT_MET);
  }

  private static boolean needsSimulation(ChainResult analytic, Aim aim) {
    return aim.settings.hasTarget()
        || analytic.verdict().status() == Verdict.Status.UNDECIDED
        || analytic.convolution().isEmpty() && (aim.usesAllRejects() || aim.isCurved());
  }

  /** Whether the figures pass, whatever doubts there are about them. */
  private static boolean passes(ChainResult result, Aim aim) {
    if (!aim.statistical) {
      Extremes extremes = result.worstCase().extremes();
      return !extremes.undefinedSomewhere()
          && aim.limits.widened(1e-12 * aim.width).contains(extremes.bounds());
    }
    return Stream.of(result.statistics(), result.estimate(method(result)))
        .flatMap(Optional::stream)
        .allMatch(
            estimate ->
                estimate.ppm().isPresent()
                    ? ppm(estimate) <= result.chain().requirement().allowedPpm()
                        || aim.isCurved() && result.histogram().isEmpty()
                    : aim.isCurved() || aim.limits.contains(estimate.range()));
  }

  /** Whether the true share of rejects is all that limits a chain. */
  boolean isLimitedByRejects(Reading reading, Aim aim) {
    return aim.settings.targetCpk().isEmpty()
        && List.of(AnalysisMethod.CONVOLUTION, AnalysisMethod.MONTE_CARLO)
            .contains(method(reading.result));
  }

  /** The range about its own middle that a chain needs in order to be met. */
  Limits need(Reading reading, Aim aim, Progress progress) {
    ChainResult result = reading.result;
    double place = aim.place(result.chain());
    if (!aim.limits.isTwoSided()) {
      // A skewed process or a placement may have carried it away from the limit, and given room.
      boolean gained = aim.usesAllRejects() && aim.limits.hasMin() == place > aim.centre;
      return need(
          result, aim, method(result), new Span(gained ? aim.centre : place, 1, 1), progress);
    }
    if (aim.offCentre > 0 && aim.usesAllRejects() && aim.settings.targetCpk().isEmpty()) {
      // It cannot be centred, so nearly all its rejects may fall beyond the nearer limit.
      double far = aim.farOverNear();
      double middle = place + aim.skew;
      Span span = middle < aim.centre ? new Span(middle, 1, far) : new Span(middle, far, 1);
      return need(result, aim, method(result), span, progress);
    }
    return need(result, aim, method(result), centred(result, aim, method(result)), progress);
  }

  private Limits need(ChainResult result, Aim aim, String method, Span span, Progress progress) {
    Settings settings = aim.settings;
    Limits range = range(result, method);
    double middle = span.middle();
    double half =
        result.estimate(method).orElseThrow().ppm().isPresent()
            ? reach(result, method, span, result.chain().requirement().allowedPpm(), progress)
            : Math.max(
                aim.limits.hasMax() ? (range.max() - middle) / span.above() : 0,
                aim.limits.hasMin() ? (middle - range.min()) / span.below() : 0);
    if (aim.statistical && settings.targetPpm().isPresent()) {
      half =
          Math.max(
              half,
              reach(
                  result, bestMethod(result), span, settings.targetPpm().getAsDouble(), progress));
    }
    if (aim.statistical && settings.targetCpk().isPresent()) {
      double sigma =
          simulated(result)
              .map(Simulation::sigma)
              .or(() -> result.rss().map(Rss::sigma))
              .orElse(0.0);
      double offset = mean(result, aim) - middle;
      double outwards =
          aim.limits.isTwoSided() ? Math.abs(offset) : aim.limits.hasMax() ? offset : -offset;
      half = Math.max(half, 3 * settings.targetCpk().getAsDouble() * sigma + outwards);
    }
    return Limits.around(middle, half);
  }

  /**
   * The range that a curved chain needs by its true distribution, and by its own method.
   *
   * @param floats whether it is taken about its own middle, and not about that of its limits
   */
  Limits needAsItLies(Reading reading, Aim aim, boolean floats, Progress progress) {
    ChainResult result = reading.result;
    Span span = floats ? centred(result, aim, bestMethod(result)) : new Span(aim.centre, 1, 1);
    return Stream.of(bestMethod(result), method(result))
        .distinct()
        .map(method -> need(result, aim, method, span, progress))
        .max(Comparator.comparingDouble(Limits::width))
        .orElseThrow();
  }

  /** Trial limits lie so many half widths below and above a middle. */
  private record Span(double middle, double below, double above) {
    Limits limits(Limits stated, double half) {
      return new Limits(
          stated.hasMin() ? middle - below * half : stated.min(),
          stated.hasMax() ? middle + above * half : stated.max());
    }
  }

  private static Span centred(ChainResult result, Aim aim, String method) {
    boolean byCpk = aim.statistical && aim.settings.targetCpk().isPresent();
    return new Span(byCpk ? mean(result, aim) : range(result, method).middle(), 1, 1);
  }

  private static Optional<Simulation> simulated(ChainResult result) {
    return result.simulation().filter(run -> !result.chain().function().isLinear());
  }

  private static double mean(ChainResult result, Aim aim) {
    return simulated(result).map(Simulation::mean).orElse(aim.place(result.chain()));
  }

  private static Limits range(ChainResult result, String method) {
    Estimate estimate = result.estimate(method).orElseThrow();
    return estimate instanceof WorstCase worst && !worst.range().isTwoSided()
        ? worst.extremes().found()
        : estimate.range();
  }

  /** The method that the chain names, if it suits, or else the best one. */
  private static String method(ChainResult result) {
    return result
        .chain()
        .requirement()
        .method()
        .filter(id -> result.estimate(id).isPresent())
        .orElse(bestMethod(result));
  }

  private static boolean meetsTargets(ChainResult result, Aim aim) {
    return aim.isCurved() && result.histogram().isEmpty()
        || result.statistics().map(Gauge::ppm).orElse(0.0)
                <= aim.settings.targetPpm().orElse(Double.POSITIVE_INFINITY) * (1 + 1e-9)
            && result.capability().cpk().orElse(Double.POSITIVE_INFINITY)
                >= aim.settings.targetCpk().orElse(0) * (1 - 1e-9);
  }

  private static String bestMethod(ChainResult result) {
    return Stream.of(AnalysisMethod.CONVOLUTION, AnalysisMethod.MONTE_CARLO, AnalysisMethod.RSS)
        .filter(id -> result.estimate(id).isPresent())
        .findFirst()
        .orElse(AnalysisMethod.WORST_CASE);
  }

  /** The share outside; of a simulation, the most that it leaves possible. */
  private static double ppm(Estimate estimate) {
    return estimate instanceof Simulation run
        ? run.ppmInterval().orElseThrow().max()
        : estimate.ppm().orElse(0);
  }

  private AnalysisOptions simulation(ChainResult analytic, Aim aim) {
    ChainModel chain = analytic.chain();
    if (analytic.convolution().isPresent()
        && !chain.requirement().method().equals(Optional.of(AnalysisMethod.MONTE_CARLO))) {
      return options;
    }
    double ppm = aim.allowedPpm();
    long samples = Math.max(options.samples(), (long) Math.min(MOST_SAMPLES, FAILURES * 1e6 / ppm));
    if (samples * ppm / 1e6 < FAILURES / 5) {
      throw new InputException(
          chain.location(),
          "A simulation of "
              + samples
              + " assemblies cannot confirm "
              + Numbers.plain(ppm)
              + " ppm.",
          "Ask for "
              + Numbers.significant(FAILURES * 1e6 / ppm, 2)
              + " samples, or aim at a Cpk or at the worst case instead.");
    }
    return options.withSamples(samples);
  }

  /**
   * The least half width about a middle that leaves at most so many ppm outside. It moves the
   * limits and not the sizes, so every trial sees the same assemblies. The secant is taken in
   * normal scores, which are nearly proportional to the half width.
   */
  private double reach(
      ChainResult result, String methodId, Span span, double allowedPpm, Progress progress) {
    Limits range = range(result, methodId);
    AnalysisMethod method =
        analysis.methods().stream()
            .filter(each -> each.id().equals(methodId))
            .findFirst()
            .orElseThrow();
    AnalysisOptions same =
        result.simulation().map(run -> options.withSamples(run.samples())).orElse(options);
    Limits limits = result.chain().requirement().limits();
    double wanted = Aim.sigmas(allowedPpm);
    double half = range.width() / 6 * wanted;
    double lastHalf = 0;
    double lastScore = 0;
    double enough = Double.POSITIVE_INFINITY;
    double tooLittle = 0;
    for (int trial = 0;
        trial < MOST_TRIALS && half > 0 && tooLittle < enough * (1 - PRECISION);
        trial++) {
      ChainModel moved = with(result.chain(), span.limits(limits, half), Optional.empty());
      // Only a simulation is long enough to be worth stopping.
      Progress own = AnalysisMethod.MONTE_CARLO.equals(methodId) ? progress : Progress.NONE;
      double ppm = method.estimate(moved, same, own).map(Gauge::ppm).orElse(0.0);
      double score = Aim.sigmas(ppm);
      double ratio = wanted / score;
      double secant = half + (wanted - score) * (half - lastHalf) / (score - lastScore);
      lastHalf = half;
      lastScore = score;
      if (ppm <= allowedPpm) {
        enough = half;
        tooLittle = ratio > 1 - PRECISION ? half : tooLittle;
      } else {
        tooLittle = half;
      }
      double next = Math.min(2 * half, secant > 0 ? secant : half * ratio) * (1 + PRECISION / 4);
      boolean helpful =
          next > tooLittle && next < enough && (trial < 6 || Double.isInfinite(enough));
      half = helpful ? next : Math.min(2 * half, (tooLittle + enough) / 2);
    }
    // No width is enough where the formula has no value for too many assemblies: shrink by half.
    return Double.isFinite(enough)
        ? enough
        : Math.max(range.width(), limits.isTwoSided() ? limits.width() : 0);
  }

  private static ChainModel with(ChainModel chain, Limits limits, Optional<String> method) {
    Requirement old = chain.requirement();
    return new ChainModel(
        chain.id(),
        chain.name(),
        chain.unit(),
        chain.function(),
        chain.inputs(),
        chain.correlations(),
        new Requirement(limits, method, old.allowedPpm(), old.wornLimit()),
        chain.remarks(),
        chain.temperature());
  }
}
