package org.folga.analysis.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Contributor;
import org.folga.analysis.Estimate;
import org.folga.analysis.Input;
import org.folga.core.Distribution;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Words;

/** Says whether the mean or the spread makes a chain fail, and what to change. */
final class Diagnosis {

  private static final int NEWTON_STEPS = 8;

  private final ChainResult result;
  private final ChainModel chain;
  private final Limits limits;
  private final Limits range;
  private final boolean statistical;

  /** The range is the one that must lie within the limits. */
  private Diagnosis(ChainResult result, Limits range, boolean statistical) {
    this.result = result;
    this.range = range;
    this.statistical = statistical;
    chain = result.chain();
    limits = chain.requirement().limits();
  }

  /** Of a chain whose worst case must hold. */
  static Diagnosis ofWorstCase(ChainResult result) {
    return new Diagnosis(result, result.worstCase().range(), false);
  }

  /**
   * Of a chain that an estimate judges: by its reject rate, if it has one, or else by its range.
   */
  static Diagnosis of(ChainResult result, Estimate estimate) {
    Limits central = estimate.range();
    if (estimate.ppm().isEmpty()) {
      return new Diagnosis(result, central, true);
    }
    // The range holds three sigma. It is stretched as a normal one would be to the rate allowed.
    var requirement = result.chain().requirement();
    double tail = 1e-6 * requirement.allowedPpm() / (requirement.limits().isTwoSided() ? 2 : 1);
    double sigmas = -Distribution.normal(0, 1).quantile(Math.max(1e-12, Math.min(0.4, tail)));
    boolean normal =
        result.chain().inputs().stream().allMatch(input -> input.distribution().isNormal());
    double stretch = normal ? sigmas / 3 : Math.max(1, sigmas / 3);
    return new Diagnosis(
        result, Limits.around(central.middle(), stretch * central.width() / 2), true);
  }

  /** How far all assemblies can move either way and still pass; negative if they fail. */
  double margin() {
    return Math.min(range.min() - limits.min(), limits.max() - range.max());
  }

  /** Whether it passes when all assemblies move by any of the given amounts. */
  boolean passesFrom(Limits moves) {
    return limits.contains(new Limits(range.min() + moves.min(), range.max() + moves.max()));
  }

  /** Whether it fails wherever its mean lies. */
  boolean isTooWide() {
    return range.width() > limits.width();
  }

  /** One or two sentences; empty if neither mean nor spread explains the failure. */
  String text() {
    if (!range.isTwoSided() || margin() >= 0) {
      return "";
    }
    double move = move();
    Optional<String> remedy = remedy(move);
    String offset =
        "%she mean is %s too %s"
            .formatted(
                chain.temperature().isPresent()
                    ? "At " + Numbers.plain(chain.temperature().getAsDouble()) + " °C t"
                    : "T",
                amount(Math.abs(move)),
                move > 0 ? "low" : "high");
    if (isTooWide()) {
      String spread =
          "spread is too wide, %s where the limits leave %s: %s."
              .formatted(
                  "±" + amount(range.width() / 2), "±" + amount(limits.width() / 2), tighten());
      return remedy.isPresent() && Math.abs(move) > range.width() / 12
          ? offset + ": " + remedy.get() + ". Also, the " + spread
          : "The " + spread;
    }
    if (remedy.isEmpty()) {
      return "The spread is too wide for the limit: " + tighten() + ".";
    }
    boolean eitherHelps = !limits.isTwoSided() && limits.contains(range.middle());
    return offset
        + (eitherHelps
            ? " for this spread: " + remedy.get() + ", or " + tighten()
            : ": " + remedy.get())
        + ".";
  }

  /** To the middle of two limits, or just clear of one. */
  double move() {
    if (limits.isTwoSided()) {
      return limits.middle() - range.middle();
    }
    return 1.02 * (limits.hasMin() ? -margin() : margin());
  }

  private Optional<String> remedy(double move) {
    double[] means = statistical ? chain.means() : chain.middles();
    double[] slopes = chain.function().gradient(means);
    Optional<Integer> offCentre =
        IntStream.range(0, means.length)
            .boxed()
            .filter(i -> Processes.isKnown(chain.inputs().get(i)))
            .filter(i -> -slopes[i] * offCentre(i, means) / move > 0.5)
            .max(Comparator.comparingDouble(i -> Math.abs(slopes[i] * offCentre(i, means))));
    if (offCentre.isPresent()) {
      Input input = chain.inputs().get(offCentre.get());
      double offset = offCentre(offCentre.get(), means);
      return Optional.of(
          "centre the process of %s, which runs %s %s the middle of its tolerance"
              .formatted(
                  Words.quote(input.name()),
                  input.unit().label(Numbers.significant(Math.abs(offset), 2)),
                  offset > 0 ? "above" : "below"));
    }
    return IntStream.range(0, means.length)
        .boxed()
        .filter(i -> Math.abs(slopes[i] * nominal(i)) > 1e-9 * Math.abs(move))
        .max(
            Comparator.comparing((Integer i) -> chain.inputs().get(i).size().width() > 0)
                .thenComparingDouble(i -> Math.abs(slopes[i] * nominal(i)))
                .thenComparing(i -> chain.inputs().get(i).name()))
        .flatMap(i -> moveNominal(i, means, move));
  }

  private double offCentre(int input, double[] means) {
    return means[input] - chain.inputs().get(input).size().middle();
  }

  private double nominal(int input) {
    return chain.inputs().get(input).size().nominal();
  }

  /** Newton's method finds the nominal, which must keep its sign. */
  private Optional<String> moveNominal(int index, double[] means, double move) {
    double target = chain.function().evaluate(means) + move;
    double[] point = means.clone();
    double slope = 1;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      slope = chain.function().gradient(point)[index];
      point[index] += (target - chain.function().evaluate(point)) / slope;
    }
    double change = point[index] - means[index];
    boolean found = Math.abs(chain.function().evaluate(point) - target) <= 1e-6 * Math.abs(move);
    if (!found || chain.function().rounds() || !((nominal(index) + change) / nominal(index) > 0)) {
      return Optional.empty();
    }
    // Few digits, but enough to land within the room that the spread leaves.
    double room =
        limits.isTwoSided() && !isTooWide()
            ? (limits.width() - range.width()) / 2
            : 0.02 * Math.abs(move);
    double step =
        Math.max(1e-6 * Math.abs(change), Math.min(Math.abs(change) / 10, room / Math.abs(slope)));
    Input input = chain.inputs().get(index);
    return Optional.of(
        "move the nominal of %s from %s to %s"
            .formatted(
                Words.quote(input.name()),
                Numbers.plain(nominal(index)),
                input.unit().label(Numbers.resolving(nominal(index) + change, 100 * step))));
  }

  private String tighten() {
    boolean byWidth =
        !statistical
            && result.contributors().stream().anyMatch(each -> each.worstCasePercent() > 0);
    return result.contributors().stream()
        .max(
            Comparator.comparingDouble(
                byWidth ? Contributor::worstCasePercent : Contributor::variancePercent))
        .filter(first -> !chain.function().rounds())
        .map(Contributor::input)
        .map(
            input ->
                (statistical
                            && (input.scatter().sigma().isPresent()
                                || input.distribution().discreteValues().length > 0)
                        ? "reduce the scatter of "
                        : "tighten ")
                    + Words.quote(input.name())
                    + (result.contributors().size() > 1 ? " first" : ""))
        .orElse("tighten the tolerances, or round in finer steps");
  }

  private String amount(double value) {
    return chain.unit().label(Numbers.significant(value, 3));
  }
}
