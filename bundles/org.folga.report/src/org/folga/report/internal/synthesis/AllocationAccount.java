package org.folga.report.internal.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Estimate;
import org.folga.analysis.Simulation;
import org.folga.analysis.Verdict;
import org.folga.core.Judgement;
import org.folga.core.Numbers;
import org.folga.core.Progress;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.drawing.SynthesisPlots;
import org.folga.report.Block;
import org.folga.report.Block.Column;
import org.folga.report.Conclusion;
import org.folga.report.Data;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.AllocationResult.ChainOutcome;
import org.folga.synthesis.AllocationRule;
import org.folga.synthesis.Proposal;
import org.folga.synthesis.Unknown;

/** Describes the result of an allocation, for people and for scripts. */
public final class AllocationAccount {
  private static final int DIGITS = 5;
  private static final int MOST_TRADE_OFFS = 3;
  private static final int MOST_MOVES = 4;
  private static final int FIGURE_WIDTH = 720;
  private static final int FIGURE_HEIGHT = 320;

  private final AllocationResult result;

  /** Prepares the account of a result. */
  public AllocationAccount(AllocationResult result) {
    this.result = result;
  }

  /** The answer in plain words. */
  public Conclusion conclusion() {
    if (!result.optimality().isSolved()) {
      return Wording.unsolved(result.optimality(), result.obstacles());
    }
    var text = new StringBuilder(result.rule().label());
    text.append(
        result.dimensions().stream().anyMatch(each -> each.share().step().isPresent())
                && !result.rule().needsGrades()
            ? ", in ISO grades"
            : "");
    if (result.cost().isPresent()) {
      text.append(": the total cost is ")
          .append(Wording.amount(result.cost()))
          .append('.')
          .append(Wording.comparison(result.presentCost(), result.cost().getAsDouble()));
    } else {
      text.append('.');
    }
    List<String> overrun =
        result.chains().stream()
            .filter(chain -> chain.presentSpread().orElse(0) > chain.width() * (1 + 1e-6))
            .map(chain -> chain.confirmation().chain().name())
            .toList();
    text.append(
        overrun.isEmpty()
            ? ""
            : " The present tolerances are too wide for " + Words.quotedList(overrun) + ".");
    if (result.chains().stream()
        .allMatch(chain -> chain.confirmation().verdict().status() == Verdict.Status.MET)) {
      text.append(" With the proposed sizes, the analysis finds ")
          .append(
              result.chains().size() == 1
                  ? "the chain"
                  : result.chains().size() == 2
                      ? "both chains"
                      : "all " + result.chains().size() + " chains")
          .append(" met.");
    }
    text.append(moves());
    boolean searched = AllocationRule.LEAST_COST.equals(result.rule().id());
    text.append(searched ? Wording.unproved(result.optimality()) : "");
    return Conclusion.of(
        Judgement.met(Wording.headline(result.optimality(), searched), text.toString())
            .despite(result.doubts()));
  }

  /** A sentence on the sizes that move, after a space. */
  private String moves() {
    List<String> moves =
        result.dimensions().stream()
            .filter(each -> each.shift() != 0)
            .map(
                each ->
                    Words.quote(each.name())
                        + " by "
                        + each.unit().label(Numbers.signed(each.shift())))
            .toList();
    if (moves.isEmpty()) {
      return "";
    }
    return " It moves "
        + (moves.size() > MOST_MOVES ? moves.size() + " sizes" : Words.list(moves))
        + ".";
  }

  /** The evidence. */
  public List<Block> blocks() {
    if (!result.optimality().isSolved()) {
      return Wording.further(result.obstacles());
    }
    List<Block> blocks = new ArrayList<>(List.of(dimensions(), chains()));
    List<Block> details = new ArrayList<>();
    List<Proposal> curves = SynthesisPlots.dearest(result);
    if (!curves.isEmpty()) {
      details.add(
          new Block.Figure(
              "Cost against tolerance"
                  + (curves.stream().anyMatch(each -> each.costings().size() > 1)
                      ? "; processes that are not chosen are dashed"
                      : ""),
              () -> SynthesisPlots.costCurves(curves).draw(FIGURE_WIDTH, FIGURE_HEIGHT)));
      IntStream.range(0, result.chains().size())
          .boxed()
          .sorted(Comparator.comparingDouble(r -> -percentSaving(result.chains().get(r)).orElse(0)))
          .limit(MOST_TRADE_OFFS)
          .forEach(
              r ->
                  details.add(
                      new Block.Figure(
                          "What a wider or narrower "
                              + Words.quote(result.chains().get(r).confirmation().chain().name())
                              + " would cost",
                          () ->
                              SynthesisPlots.tradeOff(result, r, result.tradeOff(r, Progress.NONE))
                                  .draw(FIGURE_WIDTH, FIGURE_HEIGHT))));
    }
    if (result.dimensions().stream()
        .flatMap(each -> each.costings().stream())
        .anyMatch(costing -> !costing.samples().isEmpty())) {
      blocks.add(curves());
    } else if (!curves.isEmpty()) {
      details.add(curves());
    }
    blocks.add(new Block.Details(details));
    return blocks;
  }

  /** The chains and the nominals that move, as facts. */
  public List<Block> brief() {
    List<Block> blocks = new ArrayList<>(Wording.further(result.obstacles()));
    blocks.addAll(Wording.asFacts(chains()));
    List<Block.Fact> remarks =
        result.dimensions().stream()
            .filter(
                each ->
                    each.shift() != 0
                        || each.role() != Proposal.Role.KEPT && each.role() != Proposal.Role.FREE)
            .map(each -> new Block.Fact(each.name(), remark(each)))
            .toList();
    blocks.addAll(
        remarks.isEmpty()
            ? List.of()
            : List.of(new Block.Heading("Dimensions"), new Block.Facts(remarks)));
    return blocks;
  }

  private Block.Table dimensions() {
    List<Unit> units = result.dimensions().stream().map(Proposal::unit).distinct().toList();
    String unit =
        units.size() == 1 && units.get(0) != Unit.NONE ? " (" + units.get(0).symbol() + ")" : "";
    return Wording.trimmed(
        List.of(
            Column.text("Dimension"),
            Column.text("Present" + unit),
            Column.text("Proposed" + unit),
            Column.number("Width"),
            Column.text("Unit"),
            Column.text("Grade"),
            Column.text("Process"),
            Column.number("Sigma"),
            Column.number("Present cost"),
            Column.number("Cost"),
            Column.text("Remark")),
        result.dimensions().stream()
            .map(
                each ->
                    List.of(
                        each.name(),
                        each.present().map(Size::toString).orElse(""),
                        each.describe(),
                        Numbers.significant(each.share().width(), DIGITS),
                        units.size() == 1 ? "" : each.unit().symbol(),
                        each.share().step().map(Unknown.Step::label).orElse(""),
                        each.process().orElse(""),
                        Wording.amount(each.sigma()),
                        Wording.amount(each.presentCost()),
                        Wording.amount(each.share().cost()),
                        remark(each)))
            .toList());
  }

  private Block.Table chains() {
    return Wording.trimmed(
        List.of(
            Column.text("Chain"),
            Column.text("Basis"),
            Column.number("Width"),
            Column.number("Used at present"),
            Column.number("Used"),
            Column.number("Saving if 1 % wider"),
            Column.text("Analysis")),
        result.chains().stream()
            .map(
                chain -> {
                  Unit unit = chain.confirmation().chain().unit();
                  DoubleFunction<String> used =
                      spread -> Numbers.fixed(100 * spread / chain.width(), 1) + " %";
                  return List.of(
                      chain.confirmation().chain().name(),
                      chain.statistical() ? "RSS" : "worst case",
                      unit.label(Numbers.significant(chain.width(), DIGITS)),
                      chain.presentSpread().stream().mapToObj(used).findFirst().orElse(""),
                      used.apply(chain.spread()),
                      percentSaving(chain).stream()
                          .mapToObj(saving -> Numbers.significant(saving, 3))
                          .findFirst()
                          .orElse(""),
                      confirmation(chain));
                })
            .toList());
  }

  /** The value of the key {@code allocation}. */
  public Data data() {
    return Wording.status(result.optimality())
        .put("confirmed", result.optimality().isSolved() && result.doubts().isEmpty())
        .put("rule", result.rule().id())
        .put("cost", result.cost())
        .put("presentCost", result.presentCost())
        .put("dimensions", result.dimensions().stream().map(AllocationAccount::data).toList())
        .put("chains", result.chains().stream().map(AllocationAccount::data).toList())
        .put("obstacles", Wording.data(result.obstacles()));
  }

  private Block.Table curves() {
    return Wording.trimmed(
        List.of(
            Column.text("Dimension"),
            Column.text("Process"),
            Column.text("Cost curve"),
            Column.text("Widths"),
            Column.number("Points"),
            Column.number("RMS miss")),
        result.dimensions().stream()
            .flatMap(
                each ->
                    each.costings().stream()
                        .map(
                            costing ->
                                List.of(
                                    each.name(),
                                    costing.curve().name(),
                                    costing.description(),
                                    costing.curve().widths().isStated()
                                        ? costing.curve().widths().describe(each.unit())
                                        : "",
                                    costing.samples().isEmpty()
                                        ? ""
                                        : Integer.toString(costing.samples().size()),
                                    costing.residual().stream()
                                        .mapToObj(
                                            miss ->
                                                Numbers.resolving(
                                                    miss, 1e-2 * costing.samples().get(0).cost()))
                                        .findFirst()
                                        .orElse(""))))
            .toList());
  }

  private static OptionalDouble percentSaving(ChainOutcome chain) {
    return chain.saving().stream().map(saving -> saving * chain.width() / 100).findFirst();
  }

  private static String remark(Proposal proposal) {
    String role =
        switch (proposal.role()) {
          case FREE -> "";
          case AT_LEAST_WIDTH -> "least width";
          case AT_GREATEST_WIDTH -> "greatest width";
          case KEPT -> "kept";
        };
    String moved =
        proposal.shift() == 0 ? "" : "moved by " + Numbers.signed(proposal.shift()) + " to balance";
    return role.isEmpty() || moved.isEmpty() ? role + moved : role + ", " + moved;
  }

  private static String confirmation(ChainOutcome chain) {
    ChainResult analysed = chain.confirmation();
    String verdict = analysed.verdict().status().sign() + " " + analysed.verdict().status().word();
    if (!chain.statistical()) {
      return verdict + ": " + analysed.format(analysed.worstCase().range());
    }
    String ppm =
        analysed
            .statistics()
            .map(estimate -> ": " + Numbers.ppm(estimate.ppm().orElseThrow()))
            .orElse("");
    String simulated =
        analysed
            .simulation()
            .map(
                run ->
                    analysed.convolution().isPresent()
                        ? " (" + Numbers.ppm(run.ppm().orElseThrow()) + " simulated)"
                        : " simulated")
            .orElse("");
    return verdict
        + ppm
        + simulated
        + analysed.capability().cpk().stream()
            .mapToObj(cpk -> ", Cpk " + Numbers.fixed(cpk, 2))
            .findFirst()
            .orElse("");
  }

  private static Data data(Proposal proposal) {
    return new Data()
        .put("name", proposal.name())
        .put("width", proposal.share().width())
        .put("grade", proposal.share().step().map(Unknown.Step::label))
        .put("process", proposal.process())
        .put("cost", proposal.share().cost())
        .put("fixed", proposal.role() == Proposal.Role.KEPT)
        .put("presentWidth", proposal.present().map(Size::width))
        .put("nominal", proposal.size().nominal())
        .put("upper", proposal.size().upper())
        .put("lower", proposal.size().lower())
        .put("class", proposal.toleranceClass())
        .put("shift", proposal.shift())
        .put("sigma", proposal.sigma());
  }

  private static Data data(ChainOutcome chain) {
    ChainResult analysed = chain.confirmation();
    return new Data()
        .put("name", analysed.chain().name())
        .put("basis", chain.statistical() ? "rss" : "worst-case")
        .put("width", chain.width())
        .put("used", chain.spread())
        .put("multiplier", chain.saving())
        .put("met", analysed.verdict().status() == Verdict.Status.MET)
        .put("ppm", analysed.statistics().map(Estimate::ppm))
        .put("simulatedPpm", analysed.simulation().map(Simulation::ppm))
        .put("cpk", analysed.capability().cpk());
  }
}
