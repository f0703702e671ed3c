package org.folga.metrology;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Doubt;
import org.folga.core.Judgement;
import org.folga.core.Judgement.Answer;
import org.folga.core.Limits;

/**
 * A result against its limits, by the rule of ISO 14253-1:1998.
 *
 * @param limits the limits, of which there is at least one
 * @param value the result
 * @param guardBand its expanded uncertainty; zero where that is unknown, so the limits alone decide
 * @param probability that the true value lies within the limits, where the uncertainty is known
 * @param doubts what could change the decision that the zones give
 */
public record Conformity(
    Limits limits, double value, double guardBand, OptionalDouble probability, List<Doubt> doubts) {

  /** Of the value: the noise of binary arithmetic, which must not put it beyond a limit. */
  private static final double ROUNDING = 1e-14;

  /** The answers, from the best to the worst. */
  public enum Decision {
    /** Within the limits narrowed by the uncertainty. */
    CONFORMS,
    UNDECIDED,
    /** Outside the limits widened by the uncertainty. */
    NONCONFORMING
  }

  /** Keeps its own copy of the doubts. */
  public Conformity {
    doubts = List.copyOf(doubts);
  }

  /** A result against which nothing else speaks. */
  public Conformity(Limits limits, double value, double guardBand, OptionalDouble probability) {
    this(limits, value, guardBand, probability, List.of());
  }

  /** Judges a result whose uncertainty is known. */
  public static Conformity of(Limits limits, Uncertainty result) {
    return new Conformity(
        limits,
        result.value(),
        result.expandedUncertainty(),
        OptionalDouble.of(Math.max(0, 1 - result.distribution().outside(limits))));
  }

  /** The results that prove conformity; none if the uncertainty is above half the tolerance. */
  public Optional<Limits> conformityZone() {
    double from = limits.min() + guardBand;
    double to = limits.max() - guardBand;
    return from <= to ? Optional.of(new Limits(from, to)) : Optional.empty();
  }

  /** What the result proves, once the doubts are weighed. */
  public Decision decision() {
    return switch (doubts.isEmpty() ? finding() : verdict("").answer()) {
      case MET -> Decision.CONFORMS;
      case NOT_MET -> Decision.NONCONFORMING;
      case UNDECIDED, NOT_JUDGED -> Decision.UNDECIDED;
    };
  }

  /** What the zones say, before any doubt is weighed. */
  public Answer finding() {
    double slack = ROUNDING * Math.abs(value);
    if (conformityZone().filter(zone -> zone.widened(slack).contains(value)).isPresent()) {
      return Answer.MET;
    }
    return limits.widened(guardBand + slack).contains(value) ? Answer.UNDECIDED : Answer.NOT_MET;
  }

  /**
   * The verdict in words. One without a probability of conformity claims no proof.
   *
   * @param explanation sentences that tell the {@link #finding}
   */
  public Judgement verdict(String explanation) {
    boolean proved = probability.isPresent();
    Answer finding = finding();
    String headline =
        switch (finding) {
          case MET -> proved ? "Conforms" : "Within limits";
          case NOT_MET -> proved ? "Does not conform" : "Outside limits";
          case UNDECIDED, NOT_JUDGED -> "Undecided";
        };
    return Judgement.of(finding, headline, explanation).despite(doubts);
  }

  /** The cause and cure of each doubt that keeps the result undecided, if there is one. */
  public Optional<String> doubt() {
    return Optional.of(doubts.isEmpty() ? "" : verdict("").explanation())
        .filter(text -> !text.isEmpty());
  }
}
