package org.folga.analysis.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.analysis.Simulation;
import org.folga.core.Distribution;
import org.folga.core.Extremes;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Progress;

/** One Monte Carlo run. Threads take numbered batches, each with a random stream of its own. */
final class Simulator {

  private static final int BATCH = 1 << 14;
  private static final int PILOT = 1 << 11;
  private static final double Z_95 = 1.959963984540054;
  private static final double Z_SURE = 4;

  /** So many counted failures give their share to 5 %, with 95 % confidence. */
  private static final int ENOUGH_FAILURES = 1537;

  /** Whoever asks for fewer samples wants a quick look, and no search for rare failures. */
  private static final int LEAST_SAMPLES_TO_REFINE = 100_000;

  /** The share of each process, on either side, that lies beyond the search for spikes. */
  private static final double NEAR = 1e-7;

  /** A spike reaches so many usual ranges beyond the usual range. */
  private static final double SPIKE = 2;

  private final ChainModel chain;
  private final AnalysisOptions options;
  private final Progress progress;
  private final List<Copula> copulas;
  private final long batches;
  private final AtomicLong nextBatch = new AtomicLong();

  Simulator(ChainModel chain, AnalysisOptions options, Progress progress) {
    this.chain = chain;
    this.options = options;
    this.progress = progress;
    copulas = Copula.of(chain);
    batches = (options.samples() + BATCH - 1) / BATCH;
  }

  Simulation run() {
    final long start = System.nanoTime();
    Tally tally = simulate();
    if (tally.defined() < 2) {
      throw new InputException(
          chain.location(),
          "The formula has no value for the simulated assemblies.",
          "Check the shifts and sigmas of its inputs.");
    }
    Distribution distribution = tally.distribution();
    double counted = (double) tally.failures() / options.samples();
    Optional<ImportanceSampler.Share> rare = rareShare(tally.failures(), distribution);
    Limits interval =
        rare.map(share -> Limits.around(share.value(), Z_95 * share.error()))
            .orElse(wilson(counted, Z_95));
    return new Simulation(
        options.samples(),
        options.seed(),
        distribution.mean(),
        distribution.sigma(),
        Binned.centralRange(distribution),
        Tangent.ppm(chain, rare.map(ImportanceSampler.Share::value).orElse(counted)),
        Optional.of(new Limits(1e6 * interval.min(), 1e6 * interval.max()))
            .filter(unused -> chain.requirement().limits().isStated()),
        rare.map(ImportanceSampler.Share::samples).orElse(0L),
        tally.undefined(),
        Binned.histogram(distribution),
        distribution,
        (System.nanoTime() - start) / 1e9);
  }

  /** A better estimate where few failures were counted, and no convolution gives the exact one. */
  private Optional<ImportanceSampler.Share> rareShare(long failures, Distribution distribution) {
    boolean wanted =
        failures < ENOUGH_FAILURES
            && options.samples() >= LEAST_SAMPLES_TO_REFINE
            && chain.requirement().limits().isStated();
    if (!wanted
        || ConvolutionMethod.suits(chain)
        || chain.inputs().size() > ImportanceSampler.MOST_INPUTS
        || hasSpike(Binned.centralRange(distribution))) {
      return Optional.empty();
    }
    // More failures counted than it predicts would mean that it has missed a way to fail.
    Limits plausible = wilson((double) failures / options.samples(), Z_SURE);
    return new ImportanceSampler(
            new NormalSpace(chain, copulas), AssemblyLine.stream(options.seed(), -2), progress)
        .run()
        .filter(share -> failures < 2 || plausible.contains(share.value()));
  }

  /**
   * Whether the formula leaps far from its usual values near the processes, as beside a pole. The
   * failures there lie in a sliver that importance sampling does not find, so only counting is
   * safe.
   */
  private boolean hasSpike(Limits usual) {
    List<Limits> near =
        chain.inputs().stream()
            .map(Input::distribution)
            .map(each -> new Limits(each.quantile(NEAR), each.quantile(1 - NEAR)))
            .toList();
    if (!Double.isFinite(
        chain.function().evaluate(near.stream().mapToDouble(Limits::middle).toArray()))) {
      return true;
    }
    Extremes extremes = chain.function().extremes(near);
    if (!extremes.bounds().isTwoSided()) {
      return true;
    }
    Limits plausible = usual.widened(SPIKE * usual.width());
    if (usual.width() == 0 || plausible.contains(extremes.found())) {
      return false;
    }
    // A formula that merely grows fast has its extremes at the rim; a spike stays in a smaller box.
    Limits inner =
        chain
            .function()
            .extremes(near.stream().map(side -> side.widened(-side.width() / 20)).toList())
            .found();
    return inner.width() > 0.95 * extremes.found().width();
  }

  /** Wilson's score interval. Commons Math has one, but only for counts that fit an int. */
  private Limits wilson(double share, double z) {
    double prior = z * z / options.samples();
    double centre = (share + prior / 2) / (1 + prior);
    double halfWidth = Math.sqrt(prior * share * (1 - share) + prior * prior / 4) / (1 + prior);
    return new Limits(share == 0 ? 0 : centre - halfWidth, share == 1 ? 1 : centre + halfWidth);
  }

  private Tally simulate() {
    var own = new AssemblyLine(chain, copulas);
    Limits span = span(own);
    Limits limits = Tangent.lenientLimits(chain);
    int threads =
        (int)
            Math.min(
                batches,
                Math.min(options.threads(), 4L * Runtime.getRuntime().availableProcessors()));
    List<CompletableFuture<Tally>> others =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> work(new AssemblyLine(chain, copulas), new Tally(span, limits)),
                        Simulator::startThread))
            .limit(threads - 1)
            .toList();
    Tally tally = work(own, new Tally(span, limits));
    try {
      return others.stream().map(CompletableFuture::join).reduce(tally, Tally::merge);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void startThread(Runnable work) {
    var thread = new Thread(work, "Folga simulation");
    thread.setDaemon(true);
    thread.start();
  }

  private Tally work(AssemblyLine line, Tally tally) {
    try {
      for (long batch = nextBatch.getAndIncrement();
          batch < batches;
          batch = nextBatch.getAndIncrement()) {
        progress.checkCancelled();
        progress.report("Simulating " + chain.name(), (double) batch / batches);
        line.run(
            options.seed(),
            batch,
            (int) Math.min(BATCH, options.samples() - batch * BATCH),
            tally::add);
        tally.endBatch();
      }
      return tally;
    } finally {
      // When one thread fails or is cancelled, the others stop after their batch.
      nextBatch.set(batches);
    }
  }

  /** The span of the bins: three times that of a short pilot run without its wildest values. */
  private Limits span(AssemblyLine line) {
    DoubleStream.Builder pilot = DoubleStream.builder();
    line.run(
        options.seed(),
        -1,
        PILOT,
        (values, count) -> Arrays.stream(values, 0, count).forEach(pilot));
    double[] sorted = pilot.build().filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return Limits.around(chain.function().evaluate(chain.middles()), 1);
    }
    int wild = sorted.length / 1000;
    var bulk = new Limits(sorted[wild], sorted[sorted.length - 1 - wild]);
    double least = Math.max(1e-100, 1e-10 * Math.abs(bulk.middle()));
    return Limits.around(bulk.middle(), Math.max(least, 1.5 * bulk.width()));
  }
}
