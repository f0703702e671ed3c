package org.folga.synthesis.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.Input;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.manufacturing.ProcessOption;
import org.folga.model.manufacturing.Selection;
import org.folga.model.manufacturing.SelectionGoal;
import org.folga.standards.Tolerances;
import org.folga.synthesis.SelectionProblem;
import org.folga.synthesis.SelectionProblem.Job;
import org.folga.synthesis.SelectionProblem.Link;
import org.folga.synthesis.SelectionProblem.Loss;
import org.folga.synthesis.SelectionProblem.Stack;
import org.folga.synthesis.SelectionProblem.Station;
import org.folga.synthesis.SelectionResult;
import org.folga.synthesis.SelectionResult.Candidate;
import org.folga.synthesis.internal.Digits;

/** Reads the selection of a study as a problem, and its solution back in the study's terms. */
final class Poser {
  private final Study study;
  private final Selection request;
  private final Candidates candidates;
  private final Map<Dimension, List<Candidate>> offers = new LinkedHashMap<>();
  private final Map<String, Integer> jobOf = new HashMap<>();
  private final List<Problem> remarks = new ArrayList<>();

  /** The id of the chain of each stack. */
  final List<String> posed = new ArrayList<>();

  /** Whether a stack is only an estimate of its chain, so that the search proves nothing. */
  boolean approximates;

  Poser(Study study, Selection request, Candidates candidates) {
    this.study = study;
    this.request = request;
    this.candidates = candidates;
    List<Problem> leftOut = new ArrayList<>();
    for (ProcessOption option : study.getProcessOptions()) {
      List<Candidate> own =
          offers.computeIfAbsent(option.getDimension(), dimension -> new ArrayList<>());
      jobOf.putIfAbsent(option.getDimension().getId(), jobOf.size());
      try {
        own.add(candidates.of(option));
      } catch (InputException e) {
        leftOut.addAll(e.at(location(option)).problems());
      }
    }
    if (offers.isEmpty()) {
      throw new InputException(
          Elements.location(request),
          "No dimension has a machine to choose from.",
          "Add a process option for each machine that can make a dimension.");
    }
    if (offers.values().stream().allMatch(List::isEmpty)) {
      throw new InputException(leftOut);
    }
    leftOut.forEach(
        problem ->
            remarks.add(
                Problem.warning(
                    problem.location(),
                    problem.cause() + " The option is left out.",
                    problem.cure())));
  }

  static Location location(ProcessOption option) {
    return Location.element(
        option.getId(),
        Words.quote(Elements.name(option.getDimension()))
            + " on "
            + Words.quote(Elements.name(option.getMachine())));
  }

  SelectionProblem problem(ChainAnalysis analysis) {
    boolean byCost = request.getGoal() == SelectionGoal.COST;
    List<Station> stations =
        candidates.machines().stream()
            .map(
                machine ->
                    new Station(
                        Elements.name(machine),
                        Elements.optional(byCost ? machine.getSetupCost() : machine.getSetupTime())
                                .orElse(0)
                            / request.getBatch()))
            .toList();
    return new SelectionProblem(
        stations, offers.keySet().stream().map(this::job).toList(), stacks(analysis));
  }

  SelectionResult result(SelectionProblem problem, SelectionProblem.Assignment assignment) {
    List<SelectionResult.Choice> choices = new ArrayList<>();
    offers.forEach(
        (dimension, own) -> {
          int job = choices.size();
          choices.add(
              new SelectionResult.Choice(
                  dimension.getId(),
                  Elements.name(dimension),
                  Elements.unit(dimension),
                  own,
                  own.stream()
                      .filter(
                          each ->
                              dimension.getMachine() != null
                                  && each.machineId().equals(dimension.getMachine().getId()))
                      .findFirst(),
                  own.stream()
                      .filter(
                          each ->
                              assignment.optimality().isSolved()
                                  && each.option().equals(assignment.choice().get(job)))
                      .findFirst()));
        });
    return new SelectionResult(request.getGoal(), problem, assignment, choices, remarks);
  }

  private Job job(Dimension dimension) {
    OptionalDouble limit = Elements.optional(dimension.getFunctionalLimit());
    // A dimension that has a machine has that machine's tolerance, which says nothing of function.
    if (limit.isEmpty() && dimension.getMachine() == null) {
      limit =
          Tolerances.size(dimension).stream()
              .mapToDouble(size -> Digits.tidy(size.halfWidth()))
              .findFirst();
    }
    Optional<String> part =
        Optional.of(Elements.part(dimension).map(Elements::name).orElse("the part"))
            .filter(name -> request.isOneMachine());
    return new Job(
        Elements.name(dimension),
        offers.get(dimension).stream().map(Candidate::option).toList(),
        request.isIgnoreLimits() ? OptionalDouble.empty() : limit,
        part);
  }

  /** Reads the chains from a copy, in which the dimensions without a tolerance are lent one. */
  private List<Stack> stacks(ChainAnalysis analysis) {
    Study copy = EcoreUtil.copy(study);
    copy.getDimensions().stream()
        .filter(
            dimension ->
                jobOf.containsKey(dimension.getId()) && Tolerances.size(dimension).isEmpty())
        .forEach(
            dimension ->
                Tolerances.assign(
                    dimension,
                    new TypedSize.Toleranced(
                        Size.symmetric(dimension.getNominal(), 0), Unit.NONE)));
    ChainResolver resolver = analysis.resolver(copy);
    List<Chain> listed =
        copy.getSelections().get(study.getSelections().indexOf(request)).getChains();
    List<Stack> stacks = new ArrayList<>();
    for (Chain chain : listed.isEmpty() ? copy.getChains() : listed) {
      if (Elements.limits(chain).isStated()) {
        ChainModel model = resolver.resolve(chain);
        if (model.inputs().stream().anyMatch(input -> jobOf.containsKey(input.id()))) {
          posed.add(chain.getId());
          stacks.add(
              stack(
                  model,
                  request.getGoal() == SelectionGoal.COST
                      ? Elements.optional(chain.getLossAtLimit()).orElse(0)
                      : 0));
        }
      }
    }
    if (stacks.isEmpty()) {
      remarks.add(
          Problem.warning(
              Elements.location(request),
              "No chain with limits uses these dimensions, so only their own limits bind.",
              "Give a chain its limits."));
    }
    return stacks;
  }

  private Stack stack(ChainModel chain, double lossAtLimit) {
    double middle = chain.function().evaluate(chain.middles());
    double[] slopes =
        Arrays.stream(chain.function().gradient(chain.middles()))
            .map(slope -> Double.isFinite(slope) ? slope : 0)
            .toArray();
    Limits limits = chain.requirement().limits();
    double total = Math.min(limits.max() - middle, middle - limits.min());
    if (!(total > 0)) {
      throw new InputException(
          chain.location(),
          "Its middle lies at "
              + Numbers.significant(middle, 7)
              + ", and "
              + limits.describe(chain.unit())
              + " is required.",
          "Correct its limits or a nominal, so that it lies between them.");
    }
    total = Double.parseDouble(Numbers.significant(total, 10));
    List<Link> links = new ArrayList<>();
    List<Double> given = new ArrayList<>();
    for (int k = 0; k < slopes.length; k++) {
      Input input = chain.inputs().get(k);
      if (jobOf.containsKey(input.id())) {
        links.add(new Link(jobOf.get(input.id()), slopes[k]));
      } else {
        given.add(
            slopes[k]
                * (request.isStatistical()
                    ? 3 * input.distribution().sigma()
                    : input.size().halfWidth()));
      }
    }
    approximates |=
        !chain.function().isLinear() || request.isStatistical() && !chain.correlations().isEmpty();
    Loss loss =
        lossAtLimit == 0 || !limits.isTwoSided()
            ? Loss.NONE
            : new Loss(
                lossAtLimit / Math.pow(limits.width() / 2, 2),
                Double.parseDouble(Numbers.resolving(middle - limits.middle(), total * 1e-8)));
    return new Stack(chain.name(), request.isStatistical(), total, links, given, loss);
  }
}
