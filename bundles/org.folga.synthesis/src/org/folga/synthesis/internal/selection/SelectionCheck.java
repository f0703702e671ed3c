package org.folga.synthesis.internal.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.Verdict;
import org.folga.core.Doubt;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.Fit;
import org.folga.standards.Fits;
import org.folga.standards.Mating;
import org.folga.synthesis.SelectionProblem;
import org.folga.synthesis.SelectionProblem.Link;
import org.folga.synthesis.SelectionProblem.Stack;
import org.folga.synthesis.SelectionResult;

/** Applies a selection to a copy of its study, and judges every chain and fit that it touches. */
final class SelectionCheck {
  /** The share of its present load that a broken chain is allowed in the next search. */
  private static final double TIGHTER = 0.98;

  private final SelectionResult result;
  private final List<Doubt> doubts = new ArrayList<>();

  /** The chains that fail, by the index of their stack. */
  private final Map<Integer, ChainModel> broken = new HashMap<>();

  /**
   * Judges a solved selection.
   *
   * @param posed the ids of the chains that its stacks stand for
   */
  SelectionCheck(
      Study study,
      SelectionResult result,
      List<String> posed,
      ChainAnalysis analysis,
      Progress progress) {
    this.result = result;
    Study copy = EcoreUtil.copy(study);
    result.applyTo(copy);
    Set<String> chosen =
        result.dimensions().stream().map(SelectionResult.Choice::id).collect(Collectors.toSet());
    Map<Chain, Integer> stacks = new HashMap<>();
    for (Chain chain : copy.getChains()) {
      int stack = posed.indexOf(chain.getId());
      stacks.put(chain, stack);
      if (stack >= 0 && !result.problem().stacks().get(stack).statistical()) {
        chain.setMethod(AnalysisMethod.WORST_CASE);
      }
    }
    ChainResolver resolver = analysis.resolver(copy);
    for (Chain chain : copy.getChains()) {
      read(resolver, chain)
          .filter(model -> model.inputs().stream().anyMatch(input -> chosen.contains(input.id())))
          .ifPresent(model -> judge(model, stacks.get(chain), analysis, progress));
    }
    for (Fit fit : copy.getFits()) {
      if (Stream.of(fit.getHole(), fit.getShaft())
          .filter(Objects::nonNull)
          .anyMatch(each -> chosen.contains(each.getId()))) {
        judge(fit, analysis);
      }
    }
  }

  /** A chain that cannot be read has no verdict to lose, and says why in its own place. */
  private static Optional<ChainModel> read(ChainResolver resolver, Chain chain) {
    try {
      return Optional.of(resolver.resolve(chain))
          .filter(model -> model.requirement().limits().isStated());
    } catch (InputException unfinished) {
      return Optional.empty();
    }
  }

  private void judge(ChainModel chain, int stack, ChainAnalysis analysis, Progress progress) {
    if (stack >= 0
        && !result.problem().stacks().get(stack).statistical()
        && chain.function().isLinear()) {
      return;
    }
    Verdict verdict = verdict(chain, analysis, progress);
    if (verdict.status() != Verdict.Status.MET) {
      doubt(chain.location(), chain.name(), verdict.explanation());
    }
    if (verdict.status() == Verdict.Status.NOT_MET && stack >= 0) {
      broken.put(stack, chain);
    }
  }

  private void judge(Fit fit, ChainAnalysis analysis) {
    try {
      Mating mating = Fits.mating(fit, analysis.families());
      Limits wanted = Fits.wanted(fit);
      if (!wanted.contains(mating.clearance())) {
        doubt(
            Elements.location(fit),
            Elements.name(fit),
            "Its clearance is %s, and %s is wanted."
                .formatted(
                    mating.clearance().describe(mating.unit()), wanted.describe(mating.unit())));
      }
    } catch (InputException e) {
      doubt(Elements.location(fit), Elements.name(fit), e.problems().get(0).cause());
    }
  }

  private static Verdict verdict(ChainModel chain, ChainAnalysis analysis, Progress progress) {
    Verdict quick = analysis.analyse(chain, AnalysisOptions.ANALYTIC, Progress.NONE).verdict();
    try {
      return quick.status() == Verdict.Status.UNDECIDED
          ? analysis.analyse(chain, AnalysisOptions.DEFAULT, progress).verdict()
          : quick;
    } catch (CancellationException e) {
      return quick;
    }
  }

  private void doubt(Location location, String name, String reason) {
    doubts.add(
        Doubt.mayBeWorse(
            "selection-unconfirmed",
            location,
            "With these machines, " + Words.quote(name) + " is not shown to be met. " + reason,
            "Give its dimensions tighter limits, or widen its own."));
  }

  /** The first doubt, which stands for all. */
  List<Doubt> doubts() {
    return doubts.stream()
        .limit(1)
        .map(
            first ->
                doubts.size() == 1
                    ? first
                    : Doubt.mayBeWorse(
                        first.code(),
                        first.location(),
                        first.cause() + " There are " + (doubts.size() - 1) + " more like it.",
                        first.cure()))
        .toList();
  }

  /** The problem with less allowed to each broken chain, if there is one that less could help. */
  Optional<SelectionProblem> tightened() {
    SelectionProblem problem = result.problem();
    List<Stack> stacks = new ArrayList<>(problem.stacks());
    broken.forEach(
        (s, chain) -> {
          Stack old = stacks.get(s);
          List<Link> links = old.links().stream().map(link -> steepest(link, chain)).toList();
          double load =
              new Stack("", old.statistical(), 1, links, old.given(), old.loss())
                  .spread(result.assignment().choice());
          if (load > 0) {
            stacks.set(
                s,
                new Stack(
                    old.name(), old.statistical(), TIGHTER * load, links, old.given(), old.loss()));
          }
        });
    return Optional.of(new SelectionProblem(problem.stations(), problem.jobs(), stacks))
        .filter(next -> !next.equals(problem));
  }

  /** A link with the slope of its chord, where a kink or a bend makes that steeper. */
  private Link steepest(Link link, ChainModel chain) {
    int k = chain.function().variables().indexOf(result.dimensions().get(link.job()).id());
    double half = chain.inputs().get(k).size().halfWidth();
    double slope = link.sensitivity();
    for (int sign = -1; sign <= 1 && !chain.function().isLinear(); sign += 2) {
      double[] point = chain.middles();
      double middle = chain.function().evaluate(point);
      point[k] += sign * half;
      double chord = (chain.function().evaluate(point) - middle) / (sign * half);
      slope = Double.isFinite(chord) && Math.abs(chord) > Math.abs(slope) ? chord : slope;
    }
    return new Link(link.job(), slope);
  }
}
