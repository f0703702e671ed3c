package org.folga.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Convolution;
import org.folga.analysis.Requirement;
import org.folga.analysis.Rss;
import org.folga.analysis.Simulation;
import org.folga.analysis.internal.method.Copula;
import org.folga.analysis.internal.method.Tangent;
import org.folga.core.Doubt;
import org.folga.core.Extremes;
import org.folga.core.Judgement.Answer;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;

/**
 * Compares the methods with each other. It warns where one of them would mislead, and states the
 * doubts that could change a verdict.
 */
final class MethodCrossCheck {

  /** So many standard errors apart, two methods do not differ by chance. */
  private static final double STANDARD_ERRORS = 5;

  /** Per kelvin: that of aluminium, the most among the usual metals. */
  private static final double GREAT_EXPANSION = 24e-6;

  /** Two shares outside differ when one is this many times the other. */
  private static final double PPM_RATIO = 1.25;

  /** Shares below this many ppm are too small to be worth a warning. */
  private static final double LEAST_PPM = 1;

  /** So are shares that the allowed one exceeds this many times. */
  private static final double NEGLIGIBLE = 100;

  /** Two means, sigmas or extremes differ when they are this share of the spread apart. */
  private static final double SPREAD_SHARE = 0.1;

  private final ChainResult result;
  private final ChainModel chain;
  private final List<Problem> found = new ArrayList<>();

  private final Optional<Limits> jump;

  MethodCrossCheck(ChainResult result) {
    this.result = result;
    chain = result.chain();
    // The steps of round, floor and ceil are meant; a whole turn is not.
    jump =
        chain
            .function()
            .jump(chain.box())
            .filter(sides -> !chain.function().rounds() || isWholeTurn(sides));
    domain();
    if (chain.function().isLinear()) {
      normality();
    } else if (jump.isEmpty()
        && !chain.function().rounds()
        && result.worstCase().range().isTwoSided()) {
      linearisation()
          .ifPresent(
              evidence ->
                  warn(
                      "linearisation",
                      "Linearisation misleads here: " + evidence + ".",
                      "Rely on the simulation and the true worst case, not on RSS."));
      extremes().ifPresent(text -> found.add(Problem.note(chain.location(), text)));
    }
    inspection();
    correlations();
    wear();
  }

  /** What is worth knowing, whatever the verdict. */
  List<Problem> warnings() {
    return found;
  }

  /** The doubts about what a method answers. */
  List<Doubt> doubts(Answer answer, String method, Optional<Diagnosis> diagnosis) {
    List<Doubt> doubts = new ArrayList<>();
    jump.ifPresent(
        sides ->
            doubts.add(
                Doubt.eitherWay(
                    "jump",
                    chain.location(),
                    "These figures cannot be trusted, since the formula jumps within the"
                        + " tolerances.",
                    "Write it without the jump.")));
    if (!AnalysisMethod.WORST_CASE.equals(method)) {
      Stream.of(AnalysisMethod.CONVOLUTION, AnalysisMethod.MONTE_CARLO)
          .filter(other -> !other.equals(method))
          .flatMap(other -> Rejects.by(other, result).stream())
          .flatMap(other -> disagreement(answer, method, other).stream())
          .findFirst()
          .ifPresent(doubts::add);
    }
    diagnosis.flatMap(each -> unknownGrowth(answer, each)).ifPresent(doubts::add);
    return doubts;
  }

  /** A method that gives only a range is meant to be cautious, so its failure stands. */
  private Optional<Doubt> disagreement(Answer answer, String method, Rejects other) {
    double allowed = chain.requirement().allowedPpm();
    Optional<Rejects> own = Rejects.by(method, result);
    boolean contradicts =
        answer == Answer.MET && other.against(allowed) == Answer.NOT_MET
            || answer == Answer.NOT_MET && other.against(allowed) == Answer.MET && own.isPresent();
    if (!contradicts || own.filter(each -> isChance(each, other)).isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        Doubt.eitherWay(
            "methods-disagree",
            chain.location(),
            "But by %s, %s ppm fail."
                .formatted(Rejects.name(other.finding()), Rejects.figure(other.ppm())),
            chain.requirement().method().isPresent()
                ? "Leave the choice of method to Folga."
                : "Check the distributions of the inputs."));
  }

  private static boolean isChance(Rejects one, Rejects other) {
    // A 95 % interval is four standard errors wide, and a convolution is good to four digits.
    double error = (one.interval().width() + other.interval().width()) / 4 + 2e-5 * one.ppm();
    return Math.abs(one.ppm() - other.ppm()) <= STANDARD_ERRORS * error;
  }

  /** Whether the links that have no coefficient of expansion could grow across the margin. */
  private Optional<Doubt> unknownGrowth(Answer answer, Diagnosis diagnosis) {
    Set<String> ids =
        chain.remarks().stream()
            .filter(remark -> "no-expansion".equals(remark.code()))
            .flatMap(remark -> remark.location().elementId().stream())
            .collect(Collectors.toSet());
    if (ids.isEmpty() || answer == Answer.NOT_MET && diagnosis.isTooWide()) {
      return Optional.empty();
    }
    double[] middles = chain.middles();
    double[] slopes = chain.function().gradient(middles);
    double heat = GREAT_EXPANSION * (chain.temperature().orElse(20) - 20);
    double towards = diagnosis.margin() < 0 ? Math.signum(diagnosis.move()) : 0;
    double up = 0;
    double down = 0;
    for (int i = 0; i < slopes.length; i++) {
      double growth = ids.contains(chain.inputs().get(i).id()) ? slopes[i] * middles[i] * heat : 0;
      up += Math.max(0, growth);
      down += Math.min(0, growth);
    }
    boolean couldChange =
        answer == Answer.MET
            ? up - down > 0 && !diagnosis.passesFrom(new Limits(down, up))
            : (towards > 0 ? up : -down) > Math.abs(diagnosis.margin());
    return Optional.of(
            Doubt.eitherWay(
                "no-expansion",
                chain.location(),
                "But the growth of the links that have no coefficient of expansion could change"
                    + " that.",
                "Give each one, or 0 if it does not grow."))
        .filter(any -> couldChange);
  }

  private static boolean isWholeTurn(Limits sides) {
    return Math.abs(sides.width() / 360 - 1) < 1e-6 || Math.abs(sides.width() / Math.PI - 2) < 1e-6;
  }

  private void domain() {
    Extremes extremes = result.worstCase().extremes();
    long undefined = result.simulation().map(Simulation::undefined).orElse(0L);
    String cure = "Check whether such parts can be assembled at all.";
    if (undefined > 0) {
      warn(
          "undefined-region",
          "The formula has no value for %s of the %s simulated assemblies, which count as outside."
              .formatted(undefined, result.simulation().orElseThrow().samples()),
          cure);
    } else if (extremes.undefinedSomewhere() && extremes.bounds().isTwoSided()) {
      warn("undefined-region", "The formula has no value for some sizes within tolerance.", cure);
    }
    if (jump.isPresent()) {
      warn(
          "jump",
          "The formula jumps between %s and %s within the tolerances."
              .formatted(
                  result.format(jump.get().min()),
                  chain.unit().label(result.format(jump.get().max()))),
          isWholeTurn(jump.get())
              ? "For an angle near ±180°, write atan2(-y, -x) + 180° in place of atan2(y, x)."
              : "Look for a divisor that changes its sign; atan2(y, x) has no jump where atan(y/x)"
                  + " has one.");
    } else if (!extremes.bounds().isTwoSided()) {
      warn(
          "pole",
          "The worst case has no bound: the formula seems to divide by zero within the tolerances.",
          "Check its denominators and tangents.");
    } else if (!extremes.isProved()
        && !result.format(extremes.found()).equals(result.format(extremes.bounds()))) {
      warn(
          "worst-case-bound",
          "The worst case shown is a safe bound: the extremes actually found are "
              + result.format(extremes.found())
              + ".",
          "Writing each variable once in the formula would close the gap.");
    }
  }

  private Optional<String> linearisation() {
    if (result.rss().isEmpty()) {
      return Optional.of("the formula has no tangent at the process means");
    }
    Rss rss = result.rss().get();
    return result.simulation().flatMap(simulation -> against(rss, simulation));
  }

  private Optional<String> against(Rss rss, Simulation simulation) {
    if (simulation
        .ppmInterval()
        .filter(interval -> differs(rss.ppm().orElseThrow(), interval))
        .filter(
            interval ->
                Math.max(interval.max(), rss.ppm().orElseThrow())
                    > chain.requirement().allowedPpm() / NEGLIGIBLE)
        .isPresent()) {
      return Optional.of(
          "RSS puts %s outside, but the simulation finds %s"
              .formatted(
                  Numbers.ppm(rss.ppm().orElseThrow()),
                  Numbers.ppm(simulation.ppm().orElseThrow())));
    }
    double noise = 4 / Math.sqrt(simulation.samples());
    double apart =
        Math.max(
            Math.abs(rss.mean() - simulation.mean()), Math.abs(rss.sigma() - simulation.sigma()));
    if (simulation.sigma() > 0 && apart > (SPREAD_SHARE + noise) * simulation.sigma()) {
      return Optional.of(
          "RSS gives mean %s and sigma %s, but the simulation %s and %s"
              .formatted(
                  result.format(rss.mean()),
                  Numbers.significant(rss.sigma(), 3),
                  result.format(simulation.mean()),
                  Numbers.significant(simulation.sigma(), 3)));
    }
    return Optional.empty();
  }

  private Optional<String> extremes() {
    Limits exact = result.worstCase().extremes().found();
    return result
        .worstCase()
        .linearised()
        .filter(
            line ->
                Math.max(Math.abs(line.min() - exact.min()), Math.abs(line.max() - exact.max()))
                    > SPREAD_SHARE * exact.width() / 2)
        .filter(line -> !result.format(line).equals(result.format(exact)))
        .map(
            line ->
                "Linearised, its worst case would be %s. The true one, %s, is used."
                    .formatted(result.format(line), result.format(exact)));
  }

  private void normality() {
    double exact =
        result.convolution().map(Convolution::ppm).map(ppm -> ppm.orElse(-1)).orElse(-1.0);
    double normal = result.rss().map(rss -> rss.ppm().orElse(-1)).orElse(-1.0);
    if (exact >= 0 && normal >= 0 && differs(normal, new Limits(exact, exact))) {
      found.add(
          Problem.note(
              chain.location(),
              "It is not normal: RSS puts %s outside, but the convolution of its true shapes gives %s."
                  .formatted(Numbers.ppm(normal), Numbers.ppm(exact))));
    }
  }

  /** The worst case speaks of parts within tolerance, which a poor process does not deliver. */
  private void inspection() {
    double ppm = result.statistics().map(estimate -> estimate.ppm().orElse(0)).orElse(0.0);
    boolean holds = Tangent.lenientLimits(chain).contains(result.worstCase().range());
    boolean unjudged =
        chain.requirement().method().isPresent()
            && chain.inputs().stream().noneMatch(Processes::isMeasured);
    if (holds
        && unjudged
        && ppm > PPM_RATIO * Math.max(chain.requirement().allowedPpm(), Requirement.USUAL_PPM)) {
      warn(
          "poor-process",
          "The worst case holds, but the processes as stated make parts outside tolerance, and "
              + Numbers.ppm(ppm)
              + " of assemblies would fail.",
          "Inspect those parts, or improve their sigma or shift.");
    }
  }

  private void correlations() {
    if (result.simulation().isPresent()) {
      for (Copula copula : Copula.of(chain)) {
        if (!copula.isFaithful()) {
          warn(
              "weak-correlation",
              "The shapes of "
                  + Words.quotedList(
                      copula.members().stream().map(i -> chain.inputs().get(i).name()).toList())
                  + " do not allow correlations as strong as stated, so the simulation uses the"
                  + " nearest possible ones.",
              "Weaken the correlations.");
        }
      }
    }
  }

  private void wear() {
    chain
        .requirement()
        .wornLimit()
        .ifPresent(
            worn -> {
              if (result.worstCase().range().contains(worn)) {
                warn(
                    "worn-when-new",
                    "Some assemblies are worn out when new: as made, it spans "
                        + result.format(result.worstCase().range())
                        + ".",
                    "Tighten the tolerances, or move the chain away from its worn limit.");
              }
            });
  }

  private static boolean differs(double ppm, Limits truth) {
    return ppm > Math.max(LEAST_PPM, PPM_RATIO * truth.max())
        || truth.min() > Math.max(LEAST_PPM, PPM_RATIO * ppm);
  }

  private void warn(String code, String cause, String cure) {
    found.add(Problem.warning(chain.location(), cause, cure).coded(code));
  }
}
