package org.folga.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.folga.analysis.Capability;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResult;
import org.folga.analysis.ChainResult.Finding;
import org.folga.analysis.FunctionalCapability;
import org.folga.analysis.Verdict;
import org.folga.analysis.internal.method.Tangent;
import org.folga.core.Limits;
import org.folga.core.Problem;

/** Derives from the findings of the methods all else that a result holds. */
final class Conclusions {

  private static final Verdict PENDING =
      new Verdict(Verdict.Status.UNDECIDED, Optional.empty(), "", "");

  private Conclusions() {}

  /**
   * The whole result.
   *
   * @param drawn the {@link #draft} of the chain without its measured values, if it has any
   */
  static ChainResult draw(ChainResult draft, Optional<ChainResult> drawn) {
    var check = new MethodCrossCheck(draft);
    List<Problem> warnings = new ArrayList<>(draft.warnings());
    warnings.addAll(check.warnings());
    return new ChainResult(
        draft.chain(),
        draft.nominal(),
        draft.findings(),
        draft.contributors(),
        capability(draft).orElse(draft.capability()),
        functionalCapability(draft.chain()),
        wearLife(draft),
        Judge.verdict(draft, drawn, check),
        warnings);
  }

  /** The findings and the contributors, with no verdict yet. */
  static ChainResult draft(ChainModel chain, List<Finding> findings, List<Problem> remarks) {
    OptionalDouble nominal =
        DoubleStream.of(chain.function().evaluate(chain.point(input -> input.size().nominal())))
            .filter(Double::isFinite)
            .findFirst();
    return new ChainResult(
        chain,
        nominal,
        findings,
        Contributors.of(chain),
        new Capability(OptionalDouble.empty(), OptionalDouble.empty()),
        Optional.empty(),
        Optional.empty(),
        PENDING,
        remarks);
  }

  private static Optional<Capability> capability(ChainResult result) {
    Limits limits = result.chain().requirement().limits();
    return result
        .simulation()
        .filter(simulation -> !result.chain().function().isLinear())
        .map(simulation -> Capability.of(simulation.mean(), simulation.sigma(), limits))
        .or(() -> result.rss().map(rss -> Capability.of(rss.mean(), rss.sigma(), limits)));
  }

  /** Bulba and Ho, equations 1 to 6, with the sensitivities in the middle of the tolerances. */
  private static Optional<FunctionalCapability> functionalCapability(ChainModel chain) {
    double[] means = chain.means();
    double[] middles = chain.middles();
    return Tangent.at(chain, middles)
        .filter(tangent -> tangent.sigma() > 0 && tangent.width() > 0)
        .map(
            tangent -> {
              double shift =
                  Arrays.stream(
                          tangent.each(
                              i -> Math.abs(tangent.sensitivity(i) * (means[i] - middles[i]))))
                      .sum();
              return new FunctionalCapability(
                  tangent.width(), tangent.sigma(), shift / (tangent.width() / 2));
            });
  }

  /** Lopes, 5.1.2: the way from the values as made to the worn limit, on whichever side it lies. */
  private static Optional<Limits> wearLife(ChainResult result) {
    OptionalDouble wornLimit = result.chain().requirement().wornLimit();
    Limits made = result.worstCase().range();
    if (wornLimit.isEmpty() || !made.isTwoSided()) {
      return Optional.empty();
    }
    double worn = wornLimit.getAsDouble();
    return Optional.of(
        worn >= made.middle()
            ? new Limits(worn - made.max(), worn - made.min())
            : new Limits(made.min() - worn, made.max() - worn));
  }
}
