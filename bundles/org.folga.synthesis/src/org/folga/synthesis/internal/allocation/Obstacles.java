package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.model.design.FeatureSide;
import org.folga.standards.MeasuredSizes;
import org.folga.synthesis.AllocationProblem;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.Allotment;
import org.folga.synthesis.Allotment.Culprit;
import org.folga.synthesis.Obstacle;
import org.folga.synthesis.Optimality;
import org.folga.synthesis.Unknown;
import org.folga.synthesis.internal.Digits;
import org.folga.synthesis.internal.continuous.Ranges;

/** Says why an allocation has no result, and what the least change is that gives it one. */
final class Obstacles {
  private static final int DIGITS = 4;
  private static final int CURES_OFFERED = 3;

  private final Draft draft;
  private final Settings settings;

  Obstacles(Draft draft, Settings settings) {
    this.draft = draft;
    this.settings = settings;
  }

  /** For chains whose middle lies on or beyond a limit. */
  AllocationResult misplaced() {
    List<Obstacle> obstacles = new ArrayList<>();
    for (int r = 0; r < draft.aims.size(); r++) {
      Aim aim = draft.aims.get(r);
      ChainModel chain = draft.models().get(r);
      if (!(aim.room() > 0)) {
        obstacles.add(
            new Obstacle(
                List.of(chain.name()),
                chain.inputs().stream().map(Input::name).toList(),
                OptionalDouble.empty(),
                "%s middle of %s lies at %s, and %s is required, so no tolerance is small enough."
                    .formatted(
                        hasMoved(r)
                            ? "With the nominals placed as well as they can be, the"
                            : "The",
                        Words.quote(chain.name()),
                        chain.unit().label(Numbers.significant(aim.place(chain), 7)),
                        aim.limits.describe(chain.unit())),
                "Move it by more than %s: %s."
                    .formatted(
                        chain.unit().label(Numbers.significant(Math.abs(aim.room()) / 2, DIGITS)),
                        remedy(r))));
      }
    }
    boolean proved =
        IntStream.range(0, draft.aims.size()).anyMatch(this::isSurelyMisplaced)
            || draft.held.isEmpty()
                && draft.aims.stream().allMatch(aim -> aim.width > 0)
                && IntStream.range(0, draft.members.size())
                    .noneMatch(i -> draft.isLaidToOneSide(i) && !draft.movable.contains(i))
                && new Balancer(draft, new double[draft.aims.size()], Map.of()).provesMisplaced();
    return result(proved ? Optimality.INFEASIBLE : Optimality.UNDECIDED, obstacles);
  }

  private boolean hasMoved(int chain) {
    return draft
        .membersOf(chain)
        .mapToObj(draft.members::get)
        .anyMatch(member -> member.size().nominal() != member.nominal());
  }

  private String remedy(int chain) {
    if (!draft.aims.get(chain).limits.isTwoSided()) {
      return "change a nominal, or state both limits so that one is solved";
    }
    Set<Integer> own = draft.membersOf(chain).boxed().collect(Collectors.toSet());
    boolean contested =
        hasMoved(chain)
            && IntStream.range(0, draft.aims.size())
                .anyMatch(
                    r ->
                        r != chain
                            && !(draft.aims.get(r).room() > 0)
                            && draft.membersOf(r).anyMatch(own::contains));
    boolean measured =
        own.stream().anyMatch(i -> MeasuredSizes.hasReadings(draft.members.get(i).dimension()));
    return contested
        ? "widen its limits, since another chain pulls the same dimensions the other way"
        : "change a nominal, or name one that "
            + (measured ? "is not measured and " : "")
            + "may move so far (--balance)";
  }

  private boolean isSurelyMisplaced(int r) {
    Aim aim = draft.aims.get(r);
    return !(aim.room() > 0)
        && !mayGainRoom(r)
        && !hasUntriedMove(r)
        && (aim.isLinear() || !aim.statistical)
        && (aim.width <= 0 || draft.isPinned(r));
  }

  /** For a search that was stopped too soon. */
  AllocationResult stopped() {
    return result(
        Optimality.UNDECIDED,
        List.of(
            new Obstacle(
                List.of(),
                List.of(),
                OptionalDouble.empty(),
                "The search ended before it found any widths that fit.",
                "Give it more time, or choose another rule.")));
  }

  /**
   * For a problem that the rule could not solve.
   *
   * @param tightest what the analysis says of each chain at the tightest widths, if it was asked
   */
  AllocationResult overrun(Round round, List<Gauge.Reading> tightest) {
    List<Allotment.Shortfall> shortfalls = round.allotment().shortfalls();
    if (shortfalls.isEmpty()) {
      return stopped();
    }
    boolean proved = shortfalls.stream().anyMatch(each -> isProved(each, tightest));
    List<Obstacle> obstacles = new ArrayList<>();
    for (Allotment.Shortfall each : shortfalls) {
      Obstacle obstacle =
          round.curved().containsKey(each.budget())
              ? explain(round.problem(), round.curved().get(each.budget()))
              : explain(round.problem(), each);
      obstacles.add(proved ? obstacle : withUntriedMove(obstacle, each.budget()));
    }
    return result(proved ? Optimality.INFEASIBLE : Optimality.UNDECIDED, obstacles);
  }

  private Obstacle withUntriedMove(Obstacle obstacle, int chain) {
    if (!hasUntriedMove(chain)) {
      return obstacle;
    }
    return new Obstacle(
        obstacle.chains(),
        obstacle.dimensions(),
        obstacle.needed(),
        obstacle.cause(),
        obstacle.cure()
            + " Changing a nominal yourself may also help: the search does not move "
            + (draft.aims.get(chain).limits.isTwoSided()
                ? "a measured dimension or one that starts at zero."
                : "a chain away from its only limit."));
  }

  /** Whether no other widths, and no move that is allowed, could meet an overrun chain. */
  private boolean isProved(Allotment.Shortfall shortfall, List<Gauge.Reading> tightest) {
    int r = shortfall.budget();
    Aim aim = draft.aims.get(r);
    var bound = new CostBound(draft);
    boolean tooWideAnywhere =
        aim.exact && aim.limits.isTwoSided() && shortfall.leastWidth() > aim.width;
    if (mayGainRoom(r) || hasUntriedMove(r) && !tooWideAnywhere) {
      return false;
    }
    if (aim.exact) {
      return bound.isNecessary(r) || shortfall.leastWidth() > aim.width;
    }
    if (tightest.isEmpty() || !tightest.get(r).refuted()) {
      return false;
    }
    ChainModel chain = draft.models().get(r);
    // Wider tolerances hold the narrower ones. And by Birnbaum's theorem, a sum of symmetric links
    // with one peak only loses more as they widen.
    return aim.statistical
        ? aim.isLinear()
            && (aim.offCentre == 0 || draft.isPinned(r))
            && chain.correlations().isEmpty()
            && chain.inputs().stream().allMatch(Obstacles::isSymmetric)
        : bound.staysInPlace(r);
  }

  /**
   * Whether a move that the search never makes could help a chain: that of a measured dimension, or
   * one away from its only limit.
   */
  private boolean hasUntriedMove(int chain) {
    boolean oneLimit = !draft.aims.get(chain).limits.isTwoSided();
    return draft
        .membersOf(chain)
        .anyMatch(i -> draft.held.contains(i) || oneLimit && draft.movable.contains(i));
  }

  /** Whether a width laid to one side could carry a chain away from its only limit. */
  private boolean mayGainRoom(int chain) {
    return !draft.aims.get(chain).limits.isTwoSided()
        && draft
            .membersOf(chain)
            .anyMatch(i -> draft.members.get(i).side(settings.placement()) != FeatureSide.UNSTATED);
  }

  private static boolean isSymmetric(Input input) {
    return input.distribution().isNormal()
        || List.of("uniform", "triangular").contains(input.family().name())
            && input.scatter().parameters().isEmpty();
  }

  /** For chains that the analysis never found met. */
  AllocationResult unconfirmed(List<Gauge.Reading> readings) {
    return result(
        Optimality.UNDECIDED,
        readings.stream()
            .filter(reading -> !reading.met())
            .map(Gauge.Reading::result)
            .map(
                failed ->
                    new Obstacle(
                        List.of(failed.chain().name()),
                        failed.chain().inputs().stream().map(Input::name).toList(),
                        OptionalDouble.empty(),
                        "No widths were found with which the analysis confirms "
                            + Words.quote(failed.chain().name())
                            + ". Of the first that were tried it says: "
                            + failed.verdict().explanation(),
                        "Tighten the dimensions that are kept, or widen its limits."))
            .toList());
  }

  private static Obstacle explain(AllocationProblem problem, CurvedChain curved) {
    ChainModel chain = curved.chain;
    double excess = curved.excess(new Ranges(problem).tightest());
    boolean known = excess > 0 && Double.isFinite(excess);
    String amount = known ? chain.unit().label(Numbers.plain(Digits.up(excess, DIGITS))) : "";
    return new Obstacle(
        List.of(chain.name()),
        chain.inputs().stream().map(Input::name).toList(),
        known ? OptionalDouble.of(curved.aim.width + 2 * excess) : OptionalDouble.empty(),
        Words.quote(chain.name())
            + (known ? " passes its limits by " + amount : " fails")
            + ", even with every dimension as tight as it may be.",
        (known ? "Move its limits out by more than that, or" : "Change a nominal, or")
            + " tighten a dimension that is fixed or has a least width.");
  }

  private Obstacle explain(AllocationProblem problem, Allotment.Shortfall shortfall) {
    Aim aim = draft.aims.get(shortfall.budget());
    ChainModel chain = draft.models().get(shortfall.budget());
    double needed = shortfall.leastWidth() / aim.budget() * aim.room() + 2 * aim.offCentre;
    Function<Culprit, Unknown> unknown = culprit -> problem.unknowns().get(culprit.unknown());
    String cause =
        "%s needs a width of %s and has %s, even with every dimension as tight as it may be: %s."
            .formatted(
                Words.quote(chain.name()),
                chain.unit().label(Numbers.plain(Digits.up(needed, DIGITS))),
                Numbers.significant(aim.width, 7),
                Words.list(
                    shortfall.culprits().stream()
                        .map(
                            culprit ->
                                Words.quote(unknown.apply(culprit).name())
                                    + (unknown.apply(culprit).isFixed() ? " fixed at " : " at ")
                                    + Numbers.significant(culprit.leastWidth(), DIGITS))
                        .toList()));
    if (aim.offCentre > 0) {
      cause += " It also lies " + Numbers.significant(aim.offCentre, DIGITS) + " off centre.";
    }
    Stream<String> tighter =
        shortfall.culprits().stream()
            .filter(culprit -> culprit.curingWidth().orElse(0) > 0)
            .limit(CURES_OFFERED)
            .map(
                culprit ->
                    "let "
                        + Words.quote(unknown.apply(culprit).name())
                        + " be "
                        + Numbers.plain(Digits.down(culprit.curingWidth().getAsDouble(), DIGITS)));
    double wider = Digits.up(needed - aim.width, DIGITS);
    String first =
        aim.limits.isTwoSided()
            ? "Widen its limits by " + chain.unit().label(Numbers.plain(wider))
            : "Move its limit by " + chain.unit().label(Numbers.plain(wider / 2));
    return new Obstacle(
        List.of(chain.name()),
        shortfall.culprits().stream().map(unknown).map(Unknown::name).toList(),
        OptionalDouble.of(needed),
        cause,
        Stream.concat(Stream.of(first), tighter).collect(Collectors.joining(", or ", "", ".")));
  }

  private AllocationResult result(Optimality optimality, List<Obstacle> obstacles) {
    return new AllocationResult(
        settings.rule(),
        optimality,
        new AllocationProblem(List.of(), List.of()),
        List.of(),
        List.of(),
        obstacles,
        draft.remarks);
  }
}
