package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.Input;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Allocation;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.FeatureSide;
import org.folga.model.design.Placement;
import org.folga.standards.Tolerances;
import org.folga.synthesis.AllocationProblem;
import org.folga.synthesis.Budget;
import org.folga.synthesis.CostModel;
import org.folga.synthesis.Unknown;
import org.folga.synthesis.internal.Digits;

/**
 * A private copy of a study, in which sizes are tried out. Its chains are read afresh after each
 * change, so what is confirmed is just what the analysis will see once the result is applied.
 */
final class Draft {
  final List<Member> members = new ArrayList<>();
  final List<Aim> aims = new ArrayList<>();
  final List<Problem> remarks = new ArrayList<>();

  /** The members whose nominals may move. */
  final List<Integer> movable = new ArrayList<>();

  /** The members that would be free to move, but are left where their values lie. */
  final List<Integer> held = new ArrayList<>();

  private final Study study;
  private final List<Chain> chains;
  private final ChainAnalysis analysis;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Settings settings;
  private List<ChainModel> models;

  /** Whether the user has named the dimensions that may move. */
  final boolean balancingNamed;

  /** Whether a dimension keeps its middle whatever its side, unless it is bare and may move. */
  boolean keepsMiddles;

  Draft(
      Allocation original, Settings settings, ChainAnalysis analysis, List<CostModel> costModels) {
    this.analysis = analysis;
    this.settings = settings;
    Study source =
        Studies.identify(
            Elements.study(original)
                .orElseThrow(() -> new IllegalArgumentException("The allocation is in no study")));
    study = EcoreUtil.copy(source);
    Allocation request = study.getAllocations().get(source.getAllocations().indexOf(original));
    final Set<Dimension> bare = lendTolerances();
    var pieces = new Pieces(study);
    var requirements = new Requirements(study, request, settings, pieces);
    chains = new ArrayList<>(requirements.asked());
    int asked = chains.size();
    refresh();
    chains.addAll(requirements.others(models, bare, analysis, remarks));
    refresh();
    models.forEach(
        model ->
            aims.add(
                new Aim(model, aims.size() < asked ? settings : settings.forOtherRequirement())));
    enrol(
        asked,
        pieces,
        (dimension, input) ->
            Member.of(
                pieces.of(dimension),
                requirements.mates(dimension),
                input.unit(),
                bare.contains(dimension) ? Optional.empty() : Optional.of(input.size()),
                costModels));
    balancingNamed = !request.getBalancing().isEmpty();
    for (int i = 0; i < members.size() && !request.isKeepNominals(); i++) {
      Member member = members.get(i);
      boolean offered =
          request.getBalancing().isEmpty()
              ? !member.kept()
              : member.pieces().stream().anyMatch(request.getBalancing()::contains);
      if (offered
          && !member.startsAtZero()
          && !DistributionFamily.MEASURED.equals(member.dimension().getDistribution())) {
        movable.add(i);
      } else if (offered && (balancingNamed || !member.startsAtZero())) {
        held.add(i);
      }
    }
    IntStream.range(0, aims.size())
        .filter(r -> membersOf(r).anyMatch(i -> members.get(i).startsAtZero()))
        .forEach(r -> aims.get(r).followFormula());
  }

  /** The chains as they were at the last {@link #refresh()}, in the order of the aims. */
  List<ChainModel> models() {
    return models;
  }

  void refresh() {
    ChainResolver resolver = analysis.resolver(study);
    List<Problem> faults = new ArrayList<>();
    models = new ArrayList<>();
    for (Chain chain : chains) {
      try {
        models.add(resolver.resolve(chain));
      } catch (InputException e) {
        faults.addAll(e.problems());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults.stream().distinct().toList());
    }
  }

  /** The index of the member that an input is, or -1. */
  int indexOf(Input input) {
    return indices.getOrDefault(input.id(), -1);
  }

  /** Where the width of a member is laid. */
  Placement placement(int member) {
    boolean placed = members.get(member).present().isPresent() || !movable.contains(member);
    return keepsMiddles && placed ? Placement.KEEP_MIDDLE : settings.placement();
  }

  /** Whether the middle of a member changes with its width. */
  boolean isLaidToOneSide(int member) {
    return members.get(member).side(placement(member)) != FeatureSide.UNSTATED;
  }

  /** Whether a chain lies where it does whatever the widths are, and no nominal can move it. */
  boolean isPinned(int chain) {
    return membersOf(chain).noneMatch(i -> movable.contains(i) || isLaidToOneSide(i));
  }

  IntStream membersOf(int chain) {
    return models.get(chain).inputs().stream().mapToInt(this::indexOf).filter(i -> i >= 0);
  }

  /** The width of each member in the working copy. */
  double[] widths() {
    return members.stream().mapToDouble(member -> member.size().width()).toArray();
  }

  /**
   * The chains linearised where they now lie. The first unknowns are the members; the rest stand
   * for what no width of theirs can change, such as a geometric tolerance or a stated sigma.
   *
   * @param widthOf the width of each budget
   */
  AllocationProblem problem(ToDoubleFunction<Aim> widthOf) {
    List<Unknown> unknowns =
        members.stream()
            .map(Member::unknownOfAllPieces)
            .collect(Collectors.toCollection(ArrayList::new));
    List<Budget> budgets = new ArrayList<>();
    for (Aim aim : aims) {
      ChainModel model = models.get(budgets.size());
      double[] slopes = aim.slopes(model);
      double sigmas = aim.statistical ? aim.sigmas() : 0;
      List<Budget.Term> terms = new ArrayList<>();
      for (Input input : model.inputs()) {
        double slope = slopes[terms.size()];
        double weight = aim.tailWeights[terms.size()];
        if (!aim.followsWidth(input)) {
          terms.add(new Budget.Term(unknowns.size(), slope, weight * 2 * sigmas));
          unknowns.add(Unknown.fixed("sigma of " + input.name(), input.distribution().sigma()));
        } else if (indexOf(input) >= 0) {
          terms.add(new Budget.Term(indexOf(input), slope, weight * aim.dispersion(input, sigmas)));
        } else {
          terms.add(
              new Budget.Term(unknowns.size(), slope, weight * aim.dispersion(input, sigmas)));
          unknowns.add(Unknown.fixed(input.name(), Digits.tidy(input.size().width())));
        }
      }
      budgets.add(Pieces.budget(model, aim.statistical, widthOf.applyAsDouble(aim), terms));
    }
    return new AllocationProblem(unknowns, budgets);
  }

  /** Gives a passing tolerance to the dimensions that have none, so that chains can be read. */
  private Set<Dimension> lendTolerances() {
    Set<Dimension> bare = new HashSet<>();
    for (Dimension dimension : study.getDimensions()) {
      try {
        if (Tolerances.size(dimension).isEmpty()) {
          double halfWidth =
              dimension.getSigma() == null
                  ? 1e-4 * Math.max(1, Math.abs(dimension.getNominal()))
                  : 3 * dimension.getSigma();
          Tolerances.assign(
              dimension,
              new TypedSize.Toleranced(
                  Size.symmetric(dimension.getNominal(), Digits.tidy(halfWidth)), Unit.NONE));
          bare.add(dimension);
        }
      } catch (InputException e) {
        // The resolver reports it, if a chain uses this dimension.
        continue;
      }
    }
    return bare;
  }

  /** Makes a member of each dimension in use. Only those of the first chains are allocated. */
  private void enrol(int askedChains, Pieces pieces, BiFunction<Dimension, Input, Member> reader) {
    Map<String, Input> inputs = new HashMap<>();
    Set<String> asked = new HashSet<>();
    Set<String> effective = new HashSet<>();
    for (int r = 0; r < models.size(); r++) {
      Aim aim = aims.get(r);
      double[] slopes = aim.slopes(models.get(r));
      for (int k = 0; k < slopes.length; k++) {
        Input input = models.get(r).inputs().get(k);
        String id = pieces.firstId(input.id());
        inputs.put(id, input);
        if (r < askedChains) {
          asked.add(id);
          if (aim.followsWidth(input)
              && (slopes[k] != 0 || aim.bent && Aim.dependsOn(models.get(r), k))) {
            effective.add(id);
          }
        }
      }
    }
    var roll = new Roll(settings);
    for (Dimension dimension : study.getDimensions()) {
      String id = dimension.getId();
      Input input = inputs.get(id);
      if (input != null) {
        roll.call(
            () -> reader.apply(dimension, input),
            input,
            asked.contains(id),
            effective.contains(id));
      }
    }
    members.addAll(roll.close(remarks));
    for (int i = 0; i < members.size(); i++) {
      for (Dimension piece : members.get(i).pieces()) {
        indices.put(piece.getId(), i);
      }
    }
  }
}
