package org.folga.synthesis.internal.allocation;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.analysis.Requirement;
import org.folga.core.Extremes;
import org.folga.core.FormulaBuilder;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.synthesis.internal.Digits;
import org.folga.synthesis.internal.continuous.Bisection;
import org.folga.synthesis.internal.cost.CurveReader;

/**
 * Where one chain must lie and how wide it may be, with what the analysis has taught so far about
 * how the chain departs from its tangent.
 */
final class Aim {
  /** A formula that leaves its tangent by this share of the half width is not followed by it. */
  private static final double STRONG_BEND = 0.25;

  private static final Set<String> CLOSED_FORMS =
      Set.of(AnalysisMethod.RSS, AnalysisMethod.CONVOLUTION);

  final Settings settings;
  final boolean statistical;

  /** Whether its budget is its requirement: it is linear, and normal if it is statistical. */
  boolean exact;

  final Limits limits;

  /** The middle of the limits; with only one limit, the place where the chain lay at first. */
  final double centre;

  /** The width to share; not positive if the chain lies beyond its only limit. */
  final double width;

  private final double allowedPpm;

  /** Whether the formula has a kink, a flat place or a strong bend within the tolerances. */
  boolean bent;

  /** Whether its middle lay outside its limits before anything was changed. */
  final boolean startsOutside;

  /** Whether its worst case has so far always been found at a corner of the tolerances. */
  boolean cornersSuffice = true;

  /** Whether moving nominals has failed to bring it within its limits. */
  boolean stuck;

  /** For each input, its part in the rejects over its part in the variance, as a root. */
  double[] tailWeights;

  private final boolean linear;

  /** The true spread over that of the tangent, or of the sample that steers the search. */
  double inflation = 1;

  /** How far the middle of the true spread lies above the tangent's. */
  double skew;

  /** How far from the centre the chain stays, since no nominal can bring it there. */
  double offCentre;

  /** How far from the centre it lay in the last round, which narrower widths may have lessened. */
  double lastOffCentre;

  /** The share of the width that is held back, after rounds that just missed. */
  double reserve;

  Aim(ChainModel chain, Settings settings) {
    Requirement requirement = chain.requirement();
    limits = requirement.limits();
    if (!limits.isStated() || limits.width() == 0) {
      throw new InputException(
          chain.location(),
          "Its limits leave no width to share.",
          "Give it a lower and an upper limit that differ, or leave it out of the allocation.");
    }
    statistical = settings.isStatistical(requirement);
    this.settings = settings;
    allowedPpm =
        Math.min(requirement.allowedPpm(), settings.targetPpm().orElse(Double.POSITIVE_INFINITY));
    linear = chain.function().isLinear();
    exact =
        linear
            && (!statistical
                || chain.inputs().stream().allMatch(input -> input.distribution().isNormal())
                    && requirement.method().map(CLOSED_FORMS::contains).orElse(true));
    tailWeights = new double[chain.inputs().size()];
    Arrays.fill(tailWeights, 1);
    if (!Double.isFinite(place(chain))) {
      throw new InputException(
          chain.location(),
          "The formula has no value in the middle of the tolerances.",
          "Check the nominals, and that the limits are within the reach of the formula.");
    }
    startsOutside = !limits.contains(place(chain));
    noteBend(chain);
    centre = limits.isTwoSided() ? limits.middle() : place(chain);
    width =
        limits.isTwoSided()
            ? Numbers.sum(limits.max(), -limits.min())
            : 2 * Math.min(limits.max() - centre, centre - limits.min());
    if (width > CurveReader.WIDEST) {
      throw new InputException(
          chain.location(),
          "Its limits leave a width of " + Numbers.plain(width) + ", too great to compute with.",
          "Correct them, or leave out a limit that does not apply.");
    }
  }

  /** The {@code z} for which a normal process has so many ppm beyond {@code ±z} sigma. */
  static double sigmas(double ppm) {
    return Math.sqrt(2) * Erf.erfcInv(Math.max(1e-15, Math.min(0.999, ppm / 1e6)));
  }

  /** How many standard deviations must fit between the mean and the nearer limit. */
  double sigmas() {
    double least = 3 * settings.targetCpk().orElse(0);
    if (!exact || !usesAllRejects() || limits.isTwoSided() && offCentre == 0) {
      return Math.max(least, allowedPpm == Requirement.USUAL_PPM ? 3 : sigmas(allowedPpm));
    }
    double far = farOverNear();
    return Math.max(
        least,
        Bisection.last(
            z -> 5e5 * (Erf.erfc(z / Math.sqrt(2)) + beyond(z * far)) < allowedPpm * (1 - 1e-7),
            10,
            0.1));
  }

  private static double beyond(double z) {
    return z > 40 ? 0 : Erf.erfc(z / Math.sqrt(2));
  }

  /** The distance to the farther limit over that to the nearer one. */
  double farOverNear() {
    return limits.isTwoSided() && room() > 0
        ? (width + 2 * offCentre) / room()
        : Double.POSITIVE_INFINITY;
  }

  /** The share that may fail, by the chain's own figure or by a stricter target. */
  double allowedPpm() {
    return allowedPpm;
  }

  /** Whether the true reject rate is the limit, and not so many sigmas on each side. */
  boolean usesAllRejects() {
    return statistical && (settings.hasTarget() || settings.minimisesCost());
  }

  /** Whether the search follows the formula itself, as a {@link CurvedChain}, and no tangent. */
  boolean isCurved() {
    return bent || !linear && !statistical && settings.minimisesCost();
  }

  boolean isLinear() {
    return linear;
  }

  /** Has the search follow the formula, since the chain's place changes with the widths. */
  void followFormula() {
    bent = true;
    exact = false;
  }

  /** Forgets what was learnt about its tangent. */
  void startAfresh() {
    inflation = 1;
    skew = 0;
    offCentre = 0;
    reserve = 0;
  }

  /** Looks whether the tangent still describes the chain at these sizes. */
  void noteBend(ChainModel chain) {
    bent = bent || !linear && bends(chain);
  }

  private boolean bends(ChainModel chain) {
    double[] point = point(chain);
    double[] slopes = chain.function().gradient(point);
    double sum = 0;
    double squares = 0;
    for (int k = 0; k < slopes.length; k++) {
      if (!Double.isFinite(slopes[k]) || slopes[k] == 0 && dependsOn(chain, k)) {
        return true;
      }
      double part = Math.abs(slopes[k]) * chain.inputs().get(k).size().halfWidth();
      sum += part;
      squares += part * part;
    }
    if (sum == 0) {
      return false;
    }
    // A statistical chain seldom comes near the corners of its tolerances.
    double share = statistical ? Math.sqrt(squares) / sum : 1;
    Extremes extremes =
        chain
            .function()
            .extremes(
                IntStream.range(0, point.length)
                    .mapToObj(
                        k ->
                            Limits.around(
                                point[k], share * chain.inputs().get(k).size().halfWidth()))
                    .toList());
    double reach = share * sum;
    double miss =
        Math.max(
            Math.abs(extremes.found().max() - place(chain) - reach),
            Math.abs(extremes.found().min() - place(chain) + reach));
    return extremes.undefinedSomewhere() || miss > STRONG_BEND * reach;
  }

  /** Whether an input changes the chain anywhere, even if it has no slope in the middle. */
  static boolean dependsOn(ChainModel chain, int input) {
    var builder = new FormulaBuilder();
    chain.function().variables().forEach(builder::variable);
    if (!chain.function().derivative(input).equals(builder.build(builder.constant(0)))) {
      return true;
    }
    // A staircase has no slope anywhere.
    double middle = chain.function().evaluate(chain.middles());
    return IntStream.rangeClosed(-3, 3)
        .anyMatch(
            power -> {
              double[] point = chain.middles();
              point[input] += Math.pow(-10, power);
              return Math.abs(chain.function().evaluate(point) - middle)
                  > 1e-9 * (1 + Math.abs(middle));
            });
  }

  /** What is left of the width where the chain lies. */
  double room() {
    return width - 2 * offCentre;
  }

  /** What the tangent may take up. */
  double budget() {
    return isCurved() ? width : room() * (1 - reserve) / inflation;
  }

  /** The value of the chain at the process means, or in the worst case at the middles. */
  double place(ChainModel chain) {
    return chain.function().evaluate(point(chain));
  }

  /** The sensitivities there, with 0 for those that it does not have. */
  double[] slopes(ChainModel chain) {
    return Arrays.stream(chain.function().gradient(point(chain)))
        .map(slope -> Double.isFinite(slope) ? slope : 0)
        .toArray();
  }

  /** Whether what an input adds to this chain grows with its width, as a known sigma does not. */
  boolean followsWidth(Input input) {
    if (!statistical) {
      return true;
    }
    double own = probe(input).size().width();
    return input.scatter().sigma().isEmpty()
        && input.resized(Size.symmetric(input.size().middle(), own)).distribution().sigma()
            > 1.01 * probe(input).distribution().sigma();
  }

  /** The spread of an input for each unit of its width, where so many sigmas must fit. */
  double dispersion(Input input, double sigmas) {
    return statistical
        ? Digits.tidy(
            2 * sigmas * probe(input).distribution().sigma() / probe(input).size().width())
        : 1;
  }

  /** The input, with a width if it has none. */
  static Input probe(Input input) {
    return input.size().width() > 0
        ? input
        : input.resized(Size.symmetric(input.size().middle(), 1));
  }

  private double[] point(ChainModel chain) {
    return statistical ? chain.means() : chain.middles();
  }
}
