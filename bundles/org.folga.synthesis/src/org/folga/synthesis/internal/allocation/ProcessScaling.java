package org.folga.synthesis.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Words;
import org.folga.synthesis.AllocationProblem;
import org.folga.synthesis.Allotment;
import org.folga.synthesis.Budget;
import org.folga.synthesis.Unknown;
import org.folga.synthesis.internal.Digits;

/**
 * Bulba and Ho's second example: the sigmas of the allocated dimensions keep their proportions, and
 * are scaled until each chain's width is the target Cp times its six sigma.
 */
final class ProcessScaling {
  private static final int DIGITS = 4;

  private final Draft draft;
  private final Settings settings;

  ProcessScaling(Draft draft, Settings settings) {
    this.draft = draft;
    this.settings = settings;
  }

  /**
   * The sigma of each allocated member, by its index.
   *
   * @throws InputException if the other processes already scatter too much
   */
  Map<Integer, Double> sigmas() {
    List<Unknown> unknowns = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    Map<Integer, Integer> scaled = new HashMap<>();
    List<Budget> budgets = new ArrayList<>();
    for (ChainModel chain : draft.models()) {
      Aim aim = draft.aims.get(budgets.size());
      double[] slopes =
          Arrays.stream(chain.function().gradient(chain.means()))
              .map(slope -> Double.isFinite(slope) ? slope : 0)
              .toArray();
      List<Budget.Term> terms = new ArrayList<>();
      for (Input input : chain.inputs()) {
        if (places.putIfAbsent(input.id(), unknowns.size()) == null) {
          unknowns.add(unknown(input));
        }
        if (!unknowns.get(places.get(input.id())).isFixed()) {
          scaled.put(places.get(input.id()), draft.indexOf(input));
        }
        terms.add(Budget.Term.of(places.get(input.id()), slopes[terms.size()]));
      }
      double sigma =
          (aim.room() > 0 ? aim.room() : aim.width) / (6 * settings.targetCpk().orElseThrow());
      budgets.add(new Budget(chain.name(), true, sigma, terms, chain.correlations()));
    }
    Allotment found =
        new AllocationProblem(unknowns, budgets)
            .share(
                (budget, term, level) ->
                    level * unknowns.get(term.unknown()).presentWidth().orElseThrow());
    if (!found.optimality().isSolved()) {
      throw new InputException(
          settings.location(),
          "The processes that are not allocated already scatter more than the target allows in "
              + Words.quotedList(
                  found.shortfalls().stream()
                      .map(each -> budgets.get(each.budget()).name())
                      .toList())
              + ".",
          "Lower the target, or free one of them.");
    }
    return scaled.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getValue,
                entry -> Digits.down(found.shares().get(entry.getKey()).width(), DIGITS),
                Math::min));
  }

  /** An unknown whose width stands for the sigma of an input. */
  private Unknown unknown(Input input) {
    int index = draft.indexOf(input);
    if (index < 0 || draft.members.get(index).kept()) {
      return Unknown.fixed(input.name(), input.distribution().sigma());
    }
    double present =
        input
            .resized(draft.members.get(index).present().orElse(input.size()))
            .distribution()
            .sigma();
    return present == 0
        ? Unknown.fixed(input.name(), 0)
        : new Unknown(
            input.name(),
            Limits.NONE,
            List.of(),
            List.of(),
            OptionalDouble.of(present),
            OptionalDouble.empty());
  }
}
