package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Verdict;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.model.Elements;
import org.folga.model.design.Dimension;
import org.folga.model.design.FeatureSide;
import org.folga.standards.Grade;
import org.folga.standards.ToleranceClass;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.AllocationResult.ChainOutcome;
import org.folga.synthesis.Allotment.Share;
import org.folga.synthesis.Budget;
import org.folga.synthesis.CostModel;
import org.folga.synthesis.Costing;
import org.folga.synthesis.Optimality;
import org.folga.synthesis.ProcessCurve;
import org.folga.synthesis.Proposal;
import org.folga.synthesis.Unknown;

/**
 * Puts a confirmed draft into the terms of the result, with all that the user should know of it.
 */
final class Findings {
  /** A width under this share of what its chains allow is as good as none. */
  private static final double VANISHING = 1e-5;

  /** A nominal that moves by more than this share of itself hints at a wrong sign or limit. */
  static final double FAR = 0.05;

  private static final int MOST_ALIKE = 3;

  private final Draft draft;
  private final Settings settings;

  Findings(Draft draft, Settings settings) {
    this.draft = draft;
    this.settings = settings;
  }

  /**
   * The result.
   *
   * @param shown the round whose widths and costs are given
   * @param drafted the round whose sizes are in the draft
   */
  AllocationResult result(
      Round shown, Round drafted, Optimality optimality, List<Gauge.Reading> readings) {
    List<Problem> remarks = new ArrayList<>(draft.remarks);
    Map<Integer, Double> sigmas =
        settings.rule().scalesProcesses() ? new ProcessScaling(draft, settings).sigmas() : Map.of();
    List<Proposal> proposals = new ArrayList<>();
    for (int i = 0; i < draft.members.size(); i++) {
      Member member = draft.members.get(i);
      Share share = shown.allotment().shares().get(i);
      var ofOnePiece =
          new Share(share.width(), share.step(), member.unknown().cheapest(share.width()));
      Size placed =
          member.kept()
              ? member.present().orElseThrow()
              : member.place(drafted.allotment().shares().get(i), draft.placement(i));
      for (Dimension piece : member.pieces()) {
        proposals.add(propose(member, piece, ofOnePiece, placed, sigmas.get(i)));
      }
      remarkOn(proposals.get(proposals.size() - 1), Elements.location(member.dimension()), remarks);
    }
    List<ChainOutcome> chains = new ArrayList<>();
    for (Gauge.Reading reading : readings) {
      int r = chains.size();
      chains.add(outcome(shown, r, reading.result()));
      remarkOn(
          draft.aims.get(r), reading.result(), drafted.budgets().get(r), shown != drafted, remarks);
    }
    warnOfVanishing(shown, remarks);
    if (settings.hasTarget()
        && !settings.rule().scalesProcesses()
        && draft.aims.stream().noneMatch(aim -> aim.statistical)) {
      remarks.add(
          Problem.warning(
              settings.location(),
              "The target has no effect, since every chain is shared in the worst case.",
              "Take RSS as the basis, or drop the target."));
    }
    return new AllocationResult(
        settings.rule(),
        optimality,
        shown.problem(),
        proposals,
        chains,
        List.of(),
        onceEach(remarks));
  }

  /** The remarks, with the first of a kind standing for all where there are many. */
  private static List<Problem> onceEach(List<Problem> remarks) {
    Map<Object, List<Problem>> kinds = new LinkedHashMap<>();
    remarks.stream()
        .distinct()
        .forEach(
            each ->
                kinds
                    .computeIfAbsent(
                        each.code().isEmpty() ? each.cause() : each.code(),
                        kind -> new ArrayList<>())
                    .add(each));
    List<Problem> said = new ArrayList<>();
    for (List<Problem> alike : kinds.values()) {
      Problem first = alike.get(0);
      String cause = first.cause() + " There are " + (alike.size() - 1) + " more like it.";
      said.addAll(
          alike.size() <= MOST_ALIKE
              ? alike
              : List.of(
                  new Problem(
                      first.severity(), first.location(), cause, first.cure(), first.code())));
    }
    return said;
  }

  private static Proposal propose(
      Member member, Dimension piece, Share share, Size placed, Double sigma) {
    Size size = member.size();
    double shift = Numbers.sum(size.limits().min(), -placed.limits().min());
    return new Proposal(
        piece.getId(),
        Elements.name(piece),
        member.unit(),
        role(member, share),
        member.present(),
        share,
        size,
        shift,
        share.step().flatMap(step -> toleranceClass(member, size, step)),
        Elements.optional(sigma),
        member.presentCost(),
        member.costings());
  }

  private static Proposal.Role role(Member member, Share share) {
    Limits own = member.unknown().widths();
    Limits process = share.process().map(ProcessCurve::widths).orElse(Limits.NONE);
    if (member.kept()) {
      return Proposal.Role.KEPT;
    }
    if (share.width() <= Math.max(own.min(), process.min())) {
      return Proposal.Role.AT_LEAST_WIDTH;
    }
    return share.width() >= Math.min(own.max(), process.max())
        ? Proposal.Role.AT_GREATEST_WIDTH
        : Proposal.Role.FREE;
  }

  private static Optional<String> toleranceClass(Member member, Size size, Unknown.Step step) {
    String symmetric = member.dimension().getSide() == FeatureSide.INNER ? "JS" : "js";
    String code =
        (size.upper() == 0 ? "h" : size.lower() == 0 ? "H" : symmetric)
            + Grade.parse(step.label()).number();
    try {
      return Optional.of(code)
          .filter(
              name -> ToleranceClass.parse(name).size(size.nominal(), member.unit()).equals(size));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private ChainOutcome outcome(Round round, int r, ChainResult confirmation) {
    Aim aim = draft.aims.get(r);
    Budget budget = round.problem().budgets().get(r);
    CurvedChain curved = round.curved().get(r);
    double scale = curved == null ? aim.room() / budget.width() : 1;
    ToDoubleFunction<double[]> spread =
        widths ->
            curved == null
                ? scale * budget.spread(widths)
                : Arrays.stream(curved.free).anyMatch(i -> !(widths[i] > 0))
                    ? Double.NaN
                    : Math.max(0, aim.width + 2 * curved.excess(widths));
    double[] present = round.allotment().widths();
    for (int i = 0; i < draft.members.size(); i++) {
      present[i] = draft.members.get(i).present().map(Size::width).orElse(Double.NaN);
    }
    List<Double> savings = round.allotment().savings();
    return new ChainOutcome(
        aim.statistical,
        aim.room(),
        DoubleStream.of(spread.applyAsDouble(round.allotment().widths()))
            .filter(Double::isFinite)
            .findFirst()
            .orElse(aim.width),
        DoubleStream.of(spread.applyAsDouble(present)).filter(Double::isFinite).findFirst(),
        savings.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(savings.get(r) / scale),
        confirmation);
  }

  private static void remarkOn(Proposal proposal, Location location, List<Problem> remarks) {
    for (Costing costing : proposal.costings()) {
      List<CostModel.Sample> samples = costing.samples();
      boolean chosen = proposal.share().process().equals(Optional.of(costing.curve()));
      if (chosen
          && !samples.isEmpty()
          && !new Limits(samples.get(0).width(), samples.get(samples.size() - 1).width())
              .contains(proposal.share().width())) {
        remarks.add(
            Problem.warning(
                    location,
                    "Its width of "
                        + Numbers.significant(proposal.share().width(), 3)
                        + " lies outside the points that its cost was fitted to.",
                    "Add a point near it, or bound the width.")
                .coded("cost-extrapolated"));
      }
    }
    if (6 * proposal.sigma().orElse(0) > proposal.size().width()) {
      remarks.add(
          Problem.warning(
                  location,
                  "At the sigma found, its process is not capable of its own tolerance.",
                  "Sort its parts, raise the target, or take the proportional rule with this Cpk.")
              .coded("process-not-capable"));
    }
    double before = proposal.size().nominal() - proposal.shift();
    if (before != 0
        && Math.abs(proposal.shift())
            > Math.max(FAR * Math.abs(before), 3 * proposal.size().width())) {
      remarks.add(
          Problem.warning(
                  location,
                  "It must move from "
                      + Numbers.plain(before)
                      + " to "
                      + Numbers.plain(proposal.size().nominal())
                      + " to bring a chain between its limits.",
                  "If that is not meant, check the directions, the nominals and the limits.")
              .coded("nominal-moved-far"));
    }
    if (proposal.share().cost().orElse(0) < 0) {
      remarks.add(
          Problem.warning(
                  location,
                  "Its cost is negative at the width found.",
                  "Bound the width to the range in which the curve is valid.")
              .coded("negative-cost"));
    }
  }

  private static void remarkOn(
      Aim aim, ChainResult result, double budget, boolean trimmed, List<Problem> remarks) {
    ChainModel chain = result.chain();
    remarks.addAll(chain.remarks());
    String change = Numbers.significant(100 * Math.abs(1 - budget / aim.room()), 2) + " %";
    if (trimmed && budget < aim.room()) {
      remarks.add(
          Problem.note(
                  chain.location(),
                  "The proposed sizes are "
                      + change
                      + " tighter than the widths found, so that a simulation can confirm them.")
              .coded("sizes-trimmed"));
    } else if (!aim.isCurved() && Math.abs(1 - budget / aim.room()) > 2e-3) {
      remarks.add(
          Problem.note(
                  chain.location(),
                  "It is given "
                      + change
                      + (budget < aim.room() ? " less" : " more")
                      + " than the linear "
                      + (aim.statistical ? "RSS" : "worst case")
                      + " would allow, to follow what the analysis finds.")
              .coded("not-linear-rss"));
    }
    if (aim.offCentre > 1e-6 * aim.width) {
      remarks.add(
          Problem.warning(
                  chain.location(),
                  "It lies "
                      + chain.unit().label(Numbers.significant(aim.offCentre, 3))
                      + " off centre, which leaves "
                      + Numbers.significant(aim.room(), 4)
                      + " of its width of "
                      + Numbers.significant(aim.width, 4)
                      + " to share.",
                  "To use all of it, move its limits, or let a nominal move that acts on it alone.")
              .coded("off-centre"));
    }
    if (result.verdict().status() == Verdict.Status.MET
        && aim.statistical
        && aim.settings.hasTarget()
        && result.histogram().isEmpty()) {
      remarks.add(
          Problem.warning(
                  chain.location(),
                  "Its target is not confirmed, since no simulation was run.",
                  "Allow samples to have it confirmed.")
              .coded("target-unconfirmed"));
    }
    if (aim.statistical && aim.settings.targetPpm().orElse(0) > chain.requirement().allowedPpm()) {
      remarks.add(
          Problem.note(
                  chain.location(),
                  "It allows "
                      + Numbers.plain(chain.requirement().allowedPpm())
                      + " ppm, which is stricter than the target and so governs.")
              .coded("chain-stricter"));
    }
  }

  private void warnOfVanishing(Round round, List<Problem> remarks) {
    double[] widths = round.allotment().widths();
    BitSet telling = new BitSet();
    for (Budget budget : round.problem().budgets()) {
      budget.terms().stream()
          .filter(
              term -> Math.abs(term.factor()) * widths[term.unknown()] > VANISHING * budget.width())
          .forEach(term -> telling.set(term.unknown()));
    }
    for (int i = telling.nextClearBit(0);
        i < draft.members.size();
        i = telling.nextClearBit(i + 1)) {
      Member member = draft.members.get(i);
      if (role(member, round.allotment().shares().get(i)) == Proposal.Role.FREE
          && !settings.graded()) {
        remarks.add(
            Problem.warning(
                    Elements.location(member.dimension()),
                    "It gets next to no tolerance, since nothing makes a tight one dear enough.",
                    "Give it the least width that can be made.")
                .coded("vanishing-width"));
      }
    }
  }
}
