package org.folga.synthesis.internal.allocation;

import java.util.List;
import java.util.OptionalDouble;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.Requirement;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.design.Allocation;
import org.folga.model.design.Placement;
import org.folga.model.design.StackBasis;
import org.folga.synthesis.AllocationRule;

/**
 * A request, checked.
 *
 * @param graded whether the widths must be ISO grades
 * @param placement where the widths are laid; about their middles if no nominal may move
 */
record Settings(
    Location location,
    AllocationRule rule,
    boolean worstCase,
    boolean graded,
    OptionalDouble targetPpm,
    OptionalDouble targetCpk,
    Placement placement) {
  private static final double LEAST_PPM = 1e-3;
  private static final double MOST_PPM = 5e5;
  private static final double MOST_CPK = 10;

  static Settings of(Allocation request, List<AllocationRule> rules) {
    Location location = Elements.location(request);
    String id = request.getRule() == null ? AllocationRule.LEAST_COST : request.getRule();
    AllocationRule rule =
        rules.stream()
            .filter(each -> Words.key(each.id()).equals(Words.key(id)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        location,
                        "There is no allocation rule called " + Words.quote(id) + ".",
                        "Choose among "
                            + Words.list(rules.stream().map(AllocationRule::id).toList())
                            + ", or install the bundle that adds it."));
    OptionalDouble ppm = Elements.optional(request.getTargetPpm());
    OptionalDouble cpk = Elements.optional(request.getTargetCpk());
    if (!(ppm.orElse(1) >= LEAST_PPM && ppm.orElse(1) <= MOST_PPM)) {
      throw new InputException(
          location,
          "The target is " + Numbers.plain(ppm.getAsDouble()) + " ppm.",
          "Ask for 0.001 to 500000 ppm; for none at all, take the worst case as the basis.");
    }
    if (!(cpk.orElse(1) > 0 && cpk.orElse(1) <= MOST_CPK)) {
      throw new InputException(
          location,
          "The target Cpk is " + Numbers.plain(cpk.getAsDouble()) + ".",
          "Ask for one above 0 and up to 10, such as 1.33.");
    }
    if (rule.scalesProcesses() && cpk.isEmpty()) {
      throw new InputException(
          location,
          "The rule " + Words.quote(rule.id()) + " has no capability to aim at.",
          "Give a target Cpk, such as 1.33.");
    }
    boolean keepsMiddles = request.isKeepNominals() && request.getPlacement() == Placement.BY_SIDE;
    return new Settings(
        location,
        rule,
        request.getBasis() == StackBasis.WORST_CASE,
        request.isIsoGrades() || rule.needsGrades(),
        ppm,
        cpk,
        keepsMiddles ? Placement.KEEP_MIDDLE : request.getPlacement());
  }

  /** The settings for a requirement that is only to be kept: it is judged as it asks itself. */
  Settings forOtherRequirement() {
    return new Settings(
        location, rule, false, graded, OptionalDouble.empty(), OptionalDouble.empty(), placement);
  }

  /** Whether the rule seeks the least cost, and so must use all that a requirement allows. */
  boolean minimisesCost() {
    return AllocationRule.LEAST_COST.equals(rule.id());
  }

  boolean hasTarget() {
    return targetPpm.isPresent() || targetCpk.isPresent();
  }

  /** Whether a chain is shared statistically: as its own method says, or else as the basis does. */
  boolean isStatistical(Requirement requirement) {
    return !rule.scalesProcesses()
        && requirement.allowedPpm() > 0
        && requirement
            .method()
            .map(method -> !AnalysisMethod.WORST_CASE.equals(method))
            .orElse(!worstCase);
  }
}
