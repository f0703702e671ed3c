package org.folga.synthesis.internal.allocation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.model.design.Allocation;
import org.folga.model.design.Dimension;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.AllocationRule;
import org.folga.synthesis.CostModel;
import org.folga.synthesis.PlanCheck;
import org.folga.synthesis.ToleranceAllocation;
import org.folga.synthesis.internal.Deadline;
import org.folga.synthesis.internal.Guard;
import org.folga.synthesis.internal.rules.GuardedRule;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps the registered rules and cost models, and allocates with them. */
@Component
public final class Allocator implements ToleranceAllocation, StudyCheck {
  private static final List<String> RULE_ORDER =
      AllocationRule.standard().stream().map(AllocationRule::id).toList();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<AllocationRule> rules = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<CostModel> models = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<PlanCheck> planChecks = new CopyOnWriteArrayList<>();

  private final ChainAnalysis analysis;

  /** An allocator without rules or models, which the framework then adds. */
  @Activate
  public Allocator(@Reference ChainAnalysis analysis) {
    this.analysis = analysis;
  }

  /** Folga's own rules and models, and any further rules. */
  public static Allocator standard(AllocationRule... further) {
    var allocator = new Allocator(ChainAnalysis.standard());
    allocator.rules.addAll(AllocationRule.standard());
    allocator.rules.addAll(List.of(further));
    allocator.models.addAll(CostModel.standard());
    return allocator;
  }

  /** See {@link ToleranceAllocation#standard(PlanCheck)}. */
  public static Allocator checking(PlanCheck check) {
    Allocator allocator = standard();
    allocator.planChecks.add(check);
    return allocator;
  }

  @Override
  public List<AllocationRule> rules() {
    return Guard.named(rules, AllocationRule::id)
        .<AllocationRule>map(GuardedRule::new)
        .sorted(
            Comparator.comparingInt(
                    (AllocationRule rule) ->
                        Math.floorMod(RULE_ORDER.indexOf(rule.id()), RULE_ORDER.size() + 1))
                .thenComparing(AllocationRule::id))
        .toList();
  }

  @Override
  public List<CostModel> costModels() {
    return Guard.named(models, CostModel::id).sorted(Comparator.comparing(CostModel::id)).toList();
  }

  @Override
  public AllocationResult allocate(
      Allocation request, AnalysisOptions options, Duration timeLimit, Progress progress) {
    AllocationResult found = search(request, options, timeLimit, progress);
    return new AllocationResult(
        found.rule(),
        found.optimality(),
        found.problem(),
        found.dimensions(),
        found.chains(),
        found.obstacles(),
        found.remarks(),
        PlanDoubts.of(
            Elements.study(request).orElseThrow(), found, planChecks.stream().findFirst()));
  }

  private AllocationResult search(
      Allocation request, AnalysisOptions options, Duration timeLimit, Progress progress) {
    Settings settings = Settings.of(request, rules());
    var deadline = new Deadline(progress, timeLimit);
    var gauge = new Gauge(analysis, options);
    var draft = new Draft(request, settings, analysis, costModels());
    AllocationResult bySide = new Rounds(draft, settings, gauge, deadline).run();
    if (!mayBeMisplaced(draft, bySide)) {
      return bySide;
    }
    var second = new Draft(request, settings, analysis, costModels());
    second.keepsMiddles = true;
    second.remarks.add(
        Problem.note(
                settings.location(),
                "The tolerances stay about their present middles. Laid to one side of their"
                    + " nominals, they would push a chain off centre or move a nominal far.")
            .coded("middles-kept"));
    AllocationResult aboutMiddles = new Rounds(second, settings, gauge, deadline).run();
    if (!bySide.optimality().isSolved() || !aboutMiddles.optimality().isSolved()) {
      return bySide.optimality().isSolved() ? bySide : aboutMiddles;
    }
    double gain = usedShare(second, aboutMiddles) / usedShare(draft, bySide) - 1;
    boolean better =
        farthestMove(bySide) > Findings.FAR
            ? farthestMove(aboutMiddles) < farthestMove(bySide)
            : gain > 1e-3;
    return better ? aboutMiddles : bySide;
  }

  /** Whether laying widths to one side, which moves their middles, may have done harm. */
  private static boolean mayBeMisplaced(Draft draft, AllocationResult result) {
    boolean far = !result.optimality().isSolved() || farthestMove(result) > Findings.FAR;
    boolean stuck = far || draft.aims.stream().anyMatch(aim -> aim.stuck);
    return IntStream.range(0, draft.members.size())
        .filter(i -> draft.isLaidToOneSide(i) && !draft.members.get(i).startsAtZero())
        .anyMatch(
            i ->
                draft.movable.contains(i)
                    ? far && draft.members.get(i).present().isPresent()
                    : stuck);
  }

  /** The greatest share of itself by which a size is moved. */
  private static double farthestMove(AllocationResult result) {
    return result.dimensions().stream()
        .filter(each -> each.shift() != 0)
        .mapToDouble(each -> Math.abs(each.shift() / (each.size().nominal() - each.shift())))
        .max()
        .orElse(0);
  }

  /** How much of their limits the chains use, summed over all of them. */
  private static double usedShare(Draft draft, AllocationResult result) {
    return IntStream.range(0, draft.aims.size())
        .mapToDouble(
            r ->
                result.chains().get(r).confirmation().worstCase().extremes().found().width()
                    / draft.aims.get(r).width)
        .sum();
  }

  @Override
  public List<Problem> check(Study study) {
    List<Problem> problems = new ArrayList<>();
    List<CostModel> known = costModels();
    try {
      study.getAllocations().forEach(request -> Settings.of(request, rules()));
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
    for (Dimension dimension : study.getDimensions()) {
      try {
        Member.bounds(dimension);
        Member.costings(dimension, known);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    return problems;
  }
}
