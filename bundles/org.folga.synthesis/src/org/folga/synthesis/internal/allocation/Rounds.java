package org.folga.synthesis.internal.allocation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.folga.analysis.ChainModel;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Progress;
import org.folga.synthesis.AllocationProblem;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.Allotment;
import org.folga.synthesis.Optimality;
import org.folga.synthesis.internal.Deadline;
import org.folga.synthesis.internal.continuous.Ranges;

/**
 * Solves the problem, drafts the sizes and has them judged, until the analysis agrees. Each round
 * learns how much room every chain really needs. Linear chains of normal processes need one round.
 */
final class Rounds {
  private static final int MOST_ROUNDS = 20;

  /** After so many rounds, any result that is met will do. */
  private static final int POLISHING_ROUNDS = 6;

  /** With more links than this to convolve or simulate in each round, one correction must do. */
  private static final int MOST_POLISHED_LINKS = 300;

  /** The rounds that are still spent on a first result once the time is up. */
  private static final int LATE_ROUNDS = 4;

  /** A change of a budget that is not worth another round. */
  private static final double SETTLED = 1e-3;

  /** The cost rises with the square of a wrong weight, so a change of one counts only so much. */
  private static final double WEIGHT_DRIFT = 0.05;

  private final Draft draft;
  private final Settings settings;
  private final Gauge gauge;
  private final Deadline deadline;
  private final CostBound bound;
  private final Obstacles obstacles;
  private final Map<Integer, TrialAssemblies> samples = new HashMap<>();

  private Optional<Round> unrefuted = Optional.empty();
  private Optional<AllocationResult> confirmed = Optional.empty();
  private List<Gauge.Reading> firstReadings = List.of();

  /** What the analysis said of the tightest widths, if it was asked. */
  private List<Gauge.Reading> tightestReadings = List.of();

  Rounds(Draft draft, Settings settings, Gauge gauge, Deadline deadline) {
    this.draft = draft;
    this.settings = settings;
    this.gauge = gauge;
    this.deadline = deadline;
    bound = new CostBound(draft);
    obstacles = new Obstacles(draft, settings);
  }

  AllocationResult run() {
    int late = 0;
    try {
      for (int count = 0; count < MOST_ROUNDS && late <= LATE_ROUNDS; count++) {
        deadline.report("Allocating", count / (count + 1.0));
        Optional<AllocationResult> result = play(count);
        if (result.isPresent()) {
          return result.get();
        }
        late += deadline.isCancelled() ? 1 : 0;
      }
    } catch (CancellationException e) {
      return confirmed.orElseGet(obstacles::stopped);
    }
    return confirmed.orElseGet(() -> obstacles.unconfirmed(firstReadings));
  }

  /** One round, and the result if it is the last. */
  private Optional<AllocationResult> play(int count) {
    if (draft.aims.stream().anyMatch(aim -> !(aim.room() > 0))) {
      return confirmed.or(() -> Optional.of(obstacles.misplaced()));
    }
    Round searched = solve();
    boolean solved = searched.allotment().optimality().isSolved();
    if (!solved && (confirmed.isPresent() || !restsOnTangents(searched))) {
      return confirmed.or(() -> Optional.of(obstacles.overrun(searched, tightestReadings)));
    }
    return judge(solved ? searched : tightest(searched), solved, count);
  }

  /** Has the answer of a round judged, and learns from it unless it is the last. */
  private Optional<AllocationResult> judge(Round round, boolean solved, int count) {
    List<Gauge.Reading> readings = tryOut(round);
    tightestReadings = solved ? tightestReadings : readings;
    if (count == 0) {
      firstReadings = readings;
      unrefuted = Optional.of(round).filter(first -> solved && mayStand(readings));
    }
    boolean met = readings.stream().allMatch(Gauge.Reading::met);
    if (met) {
      confirm(round, readings);
    }
    if (confirmed.isPresent() && (count >= polishingRounds() || deadline.isCancelled())) {
      return confirmed;
    }
    double drift = learn(round, readings, solved && count > 0);
    return confirmed.filter(result -> met && solved && drift < SETTLED);
  }

  private int polishingRounds() {
    int links =
        IntStream.range(0, draft.aims.size())
            .filter(r -> !draft.aims.get(r).exact && draft.aims.get(r).statistical)
            .map(r -> draft.models().get(r).inputs().size())
            .sum();
    return links > MOST_POLISHED_LINKS ? 1 : POLISHING_ROUNDS;
  }

  private void confirm(Round round, List<Gauge.Reading> readings) {
    Round shown = unrefuted.filter(round::isTrimOf).orElse(round);
    // Grades are not rounded, so an earlier, cheaper choice of them has been judged just as it is.
    boolean dearer =
        settings.graded()
            && settings.minimisesCost()
            && confirmed
                .filter(old -> old.cost().orElse(0) < shown.allotment().cost().orElse(0))
                .isPresent();
    if (!dearer) {
      confirmed =
          Optional.of(
              new Findings(draft, settings)
                  .result(shown, round, bound.of(shown, deadline), readings));
    }
  }

  /** Whether widths that are at worst too close to call may stand, with only the sizes trimmed. */
  private boolean mayStand(List<Gauge.Reading> readings) {
    return !settings.hasTarget()
        && !settings.graded()
        && !settings.minimisesCost()
        && readings.stream().noneMatch(Gauge.Reading::refuted);
  }

  private Round solve() {
    Map<Integer, CurvedChain> curved = curved();
    boolean necessary = IntStream.range(0, draft.aims.size()).allMatch(bound::isNecessary);
    // Where further rounds will follow, they need their part of the time.
    Progress search = necessary ? deadline : deadline.half();
    CuttingPlanes.Outcome outcome =
        new CuttingPlanes(draft, draft.problem(Aim::budget), curved)
            .solve(problem -> apply(problem, search), search);
    return new Round(
        outcome.problem(),
        outcome.allotment(),
        draft.aims.stream().map(Aim::budget).toList(),
        necessary,
        curved,
        outcome.binding());
  }

  private Map<Integer, CurvedChain> curved() {
    Map<Integer, CurvedChain> curved = new TreeMap<>();
    for (int r = 0; r < draft.aims.size(); r++) {
      Aim aim = draft.aims.get(r);
      if (aim.isCurved()) {
        TrialAssemblies own =
            aim.statistical
                ? samples.computeIfAbsent(r, at -> new TrialAssemblies(draft.models().get(at)))
                : null;
        curved.put(r, new CurvedChain(draft, r, own));
      }
    }
    return curved;
  }

  private Allotment apply(AllocationProblem problem, Progress progress) {
    try {
      return InputException.located(
          settings.location(), () -> settings.rule().allocate(problem, progress));
    } catch (CancellationException e) {
      return Allotment.none(List.of());
    }
  }

  /** Whether only estimates say that nothing fits, so that the analysis must be asked. */
  private boolean restsOnTangents(Round round) {
    List<Allotment.Shortfall> shortfalls = round.allotment().shortfalls();
    return tightestReadings.isEmpty()
        && !shortfalls.isEmpty()
        && shortfalls.stream().noneMatch(each -> draft.aims.get(each.budget()).exact);
  }

  /** The round with the tightest widths that are allowed as its answer. */
  private Round tightest(Round round) {
    var unlimited = new AllocationProblem(round.problem().unknowns(), List.of());
    double[] widths = new Ranges(round.problem()).tightest();
    return new Round(
        round.problem(),
        Allotment.of(unlimited, Optimality.FEASIBLE, widths, List.of()),
        round.budgets(),
        false,
        round.curved(),
        Map.of());
  }

  private List<Gauge.Reading> tryOut(Round round) {
    for (int i = 0; i < draft.members.size(); i++) {
      Member member = draft.members.get(i);
      if (member.kept()) {
        member.setNominal(member.nominal());
      } else {
        member.resize(member.place(round.allotment().shares().get(i), draft.placement(i)));
      }
    }
    draft.refresh();
    double[] spreads = tangentSpreads(round.problem());
    Arrays.setAll(spreads, r -> spreads[r] * draft.aims.get(r).inflation);
    Map<Integer, BitSet> levers = new HashMap<>();
    round
        .curved()
        .forEach(
            (r, chain) -> {
              spreads[r] = spread(chain, draft.models().get(r));
              if (chain.floats && !chain.levers.isEmpty()) {
                levers.put(r, chain.levers);
              }
            });
    new Balancer(draft, spreads, levers).run();
    return IntStream.range(0, spreads.length)
        .mapToObj(r -> gauge.read(draft.models().get(r), draft.aims.get(r), simulations()))
        .toList();
  }

  /** The time limit ends a simulation only if there is a result to give. */
  private Progress simulations() {
    return confirmed.isPresent() ? deadline : deadline.withoutLimit();
  }

  /** What the balancer must keep inside. It finds a worst case for itself. */
  private double spread(CurvedChain curved, ChainModel drafted) {
    Aim aim = curved.aim;
    if (curved.floats && aim.statistical) {
      return Math.min(aim.width, aim.width + 2 * curved.excess(draft.widths()));
    }
    aim.skew = 0;
    return aim.limits.contains(aim.place(drafted)) ? 0 : aim.width;
  }

  /** The spread of each chain's budget at the drafted widths. */
  private double[] tangentSpreads(AllocationProblem problem) {
    double[] drafted = draft.widths();
    double[] widths = new double[problem.unknowns().size()];
    Arrays.setAll(
        widths, i -> i < drafted.length ? drafted[i] : problem.unknowns().get(i).widths().min());
    return problem.budgets().stream()
        .limit(draft.aims.size())
        .mapToDouble(budget -> budget.spread(widths))
        .toArray();
  }

  /** Updates the aims, and returns the greatest share by which a budget has changed. */
  private double learn(Round round, List<Gauge.Reading> readings, boolean holdBack) {
    double[] before = tangentSpreads(round.problem());
    double[] now = tangentSpreads(draft.problem(aim -> 1));
    double drift = 0;
    for (int r = 0; r < now.length; r++) {
      Aim aim = draft.aims.get(r);
      Gauge.Reading reading = readings.get(r);
      CurvedChain curved = round.curved().get(r);
      aim.noteBend(draft.models().get(r));
      if (curved != null) {
        drift = Math.max(drift, learnCurved(r, curved, reading));
      } else if (aim.isCurved()) {
        aim.startAfresh();
        drift = 1;
        continue;
      } else {
        if (aim.lastOffCentre < aim.offCentre - SETTLED * aim.room()) {
          // Only half the way, since a wider tolerance may push it back.
          aim.offCentre = (aim.offCentre + aim.lastOffCentre) / 2;
        }
        drift = Math.max(drift, learnTangent(aim, reading, now[r]));
        drift =
            Math.max(drift, Math.abs(now[r] / aim.budget() - before[r] / round.budgets().get(r)));
      }
      if (!reading.met() && holdBack) {
        aim.reserve = Math.min(0.5, Math.max(2e-4, 2.5 * aim.reserve));
      }
    }
    return drift;
  }

  private double learnTangent(Aim aim, Gauge.Reading reading, double spread) {
    boolean aimed = aim.usesAllRejects();
    if (aim.exact || !(spread > 0) || !aimed && reading.met()) {
      return 0;
    }
    ChainModel chain = reading.result().chain();
    Limits need = gauge.need(reading, aim, simulations());
    // A rule without a target keeps to its basis, even where the true tails would allow more.
    aim.inflation = Math.max(aimed ? 0.1 : 1, need.width() / spread);
    aim.skew = need.middle() - aim.place(chain);
    if (!aimed || !settings.minimisesCost() || !gauge.isLimitedByRejects(reading, aim)) {
      return 0;
    }
    double[] old = aim.tailWeights;
    aim.tailWeights = TailWeights.of(chain, aim, need.width() / 2);
    return WEIGHT_DRIFT
        * IntStream.range(0, old.length)
            .mapToDouble(k -> Math.abs(aim.tailWeights[k] / old[k] - 1))
            .max()
            .orElse(0);
  }

  /** A curved chain is searched anew if it has moved, or if its sample was off the mark. */
  private double learnCurved(int r, CurvedChain searched, Gauge.Reading reading) {
    Aim aim = searched.aim;
    var drafted = new CurvedChain(draft, r, samples.get(r));
    double[] widths = draft.widths();
    double expected = searched.excess(widths);
    if (aim.statistical && reading.result().histogram().isPresent()) {
      Limits need = gauge.needAsItLies(reading, aim, drafted.floats, simulations());
      aim.inflation = drafted.stretchFor(widths, (need.width() - aim.width) / 2);
      aim.skew = drafted.floats ? need.middle() - aim.place(drafted.chain) : 0;
    }
    double change = 2 * Math.abs(drafted.excess(widths) - expected) / aim.width;
    return searched.floats != drafted.floats || Double.isNaN(change) ? 1 : change;
  }
}
