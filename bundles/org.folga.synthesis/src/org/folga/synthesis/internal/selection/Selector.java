package org.folga.synthesis.internal.selection;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.Doubt;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.ProcessOption;
import org.folga.model.manufacturing.Selection;
import org.folga.synthesis.Optimality;
import org.folga.synthesis.ProcessFigures;
import org.folga.synthesis.ProcessSelection;
import org.folga.synthesis.SelectionProblem;
import org.folga.synthesis.SelectionResult;
import org.folga.synthesis.internal.Deadline;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps the registered sources of figures, and selects with them. */
@Component
public final class Selector implements ProcessSelection, StudyCheck {
  /** How often the search is repeated with less allowed to the chains that the analysis fails. */
  private static final int MOST_ROUNDS = 30;

  /** So many of those rounds are made even if the time is up. */
  private static final int LATE_ROUNDS = 4;

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<ProcessFigures> sources = new CopyOnWriteArrayList<>();

  private final ChainAnalysis analysis;

  /** A selector without sources of figures, which the framework then adds. */
  @Activate
  public Selector(@Reference ChainAnalysis analysis) {
    this.analysis = analysis;
  }

  /** See {@link ProcessSelection#standard}. */
  public static Selector standard(List<ProcessFigures> sources) {
    var selector = new Selector(ChainAnalysis.standard());
    selector.sources.addAll(sources);
    return selector;
  }

  @Override
  public SelectionResult select(Selection request, Duration timeLimit, Progress progress) {
    Study study =
        Studies.identify(
            Elements.study(request)
                .orElseThrow(() -> new IllegalArgumentException("The selection is in no study")));
    List<Problem> faults = check(study);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    var poser = new Poser(study, request, new Candidates(request.getGoal(), List.copyOf(sources)));
    SelectionProblem problem = poser.problem(analysis);
    progress.report("Selecting machines", 0);
    var deadline = new Deadline(progress, timeLimit);
    SelectionResult first = poser.result(problem, problem.solve(deadline));
    if (!first.assignment().optimality().isSolved()) {
      return concluded(first, !poser.approximates, List.of());
    }
    var check = new SelectionCheck(study, first, poser.posed, analysis, progress);
    List<Doubt> firstDoubts = check.doubts();
    for (int round = 0;
        round < MOST_ROUNDS
            && check.tightened().isPresent()
            && (round < LATE_ROUNDS || !deadline.isCancelled());
        round++) {
      SelectionProblem tighter = check.tightened().orElseThrow();
      SelectionResult next = poser.result(tighter, tighter.solve(deadline));
      if (!next.assignment().optimality().isSolved()) {
        break;
      }
      check = new SelectionCheck(study, next, poser.posed, analysis, progress);
      if (check.tightened().isEmpty()) {
        return concluded(poser.result(problem, next.assignment()), false, check.doubts());
      }
    }
    return concluded(first, !poser.approximates, firstDoubts);
  }

  /** A result with its doubts, which claims a proof only if the study's own problem was solved. */
  private static SelectionResult concluded(
      SelectionResult result, boolean exact, List<Doubt> doubts) {
    SelectionProblem.Assignment found = result.assignment();
    Optimality unproved =
        found.optimality().isSolved() ? Optimality.FEASIBLE : Optimality.UNDECIDED;
    return new SelectionResult(
        result.goal(),
        result.problem(),
        exact
            ? found
            : new SelectionProblem.Assignment(unproved, found.choice(), found.obstacles()),
        result.dimensions(),
        result.remarks(),
        doubts);
  }

  @Override
  public List<Problem> check(Study study) {
    List<Problem> problems = new ArrayList<>();
    Set<List<Element>> pairs = new HashSet<>();
    for (ProcessOption option : study.getProcessOptions()) {
      if (option.getDimension() == null || option.getMachine() == null) {
        problems.add(
            Problem.error(
                Elements.location(option),
                "It does not name both a dimension and a machine.",
                "Choose them, or delete it."));
      } else if (!pairs.add(List.of(option.getDimension(), option.getMachine()))) {
        problems.add(
            Problem.error(
                Poser.location(option),
                "This dimension has another option on the same machine.",
                "Keep one of them."));
      }
      Candidates.typed(option)
          .forEach(
              (kind, value) -> requireNotNegative(option, Candidates.word(kind), value, problems));
    }
    for (Machine machine : study.getMachines()) {
      requireNotNegative(machine, "half width held", machine.getHolds(), problems);
      requireNotNegative(machine, "set-up cost", machine.getSetupCost(), problems);
      requireNotNegative(machine, "set-up time", machine.getSetupTime(), problems);
    }
    study
        .getDimensions()
        .forEach(
            dimension ->
                requireNotNegative(
                    dimension, "functional limit", dimension.getFunctionalLimit(), problems));
    study
        .getChains()
        .forEach(
            chain ->
                requireNotNegative(chain, "loss at a limit", chain.getLossAtLimit(), problems));
    study.getSelections().stream()
        .filter(request -> request.getBatch() < 1)
        .forEach(
            request ->
                problems.add(
                    Problem.error(
                        Elements.location(request),
                        "Its batch is " + request.getBatch() + ".",
                        "Give 1 or more.")));
    return problems;
  }

  private static void requireNotNegative(
      Element element, String what, Double value, List<Problem> problems) {
    if (value != null && !(value >= 0 && Double.isFinite(value))) {
      problems.add(
          Problem.error(
              Elements.location(element),
              "Its " + what + " is " + Numbers.plain(value) + ".",
              "Give 0 or more."));
    }
  }
}
