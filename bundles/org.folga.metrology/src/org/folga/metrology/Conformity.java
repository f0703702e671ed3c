package org.folga.metrology;

import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Limits;

/**
 * A result against its limits, by the rule of ISO 14253-1:1998.
 *
 * @param limits the limits, of which there is at least one
 * @param value the result
 * @param guardBand its expanded uncertainty; zero where that is unknown, so the limits alone decide
 * @param probability that the true value lies within the limits, where the uncertainty is known
 * @param doubt why a result in the zone of conformity is undecided all the same, as a sentence that
 *     also says what to do: a rejected reading speaks against it
 */
public record Conformity(
    Limits limits,
    double value,
    double guardBand,
    OptionalDouble probability,
    Optional<String> doubt) {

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

  /** A result against which nothing else speaks. */
  public Conformity(Limits limits, double value, double guardBand, OptionalDouble probability) {
    this(limits, value, guardBand, probability, Optional.empty());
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

  /** What the result proves. */
  public Decision decision() {
    double slack = ROUNDING * Math.abs(value);
    if (conformityZone().filter(zone -> zone.widened(slack).contains(value)).isPresent()) {
      return doubt.isPresent() ? Decision.UNDECIDED : Decision.CONFORMS;
    }
    return limits.widened(guardBand + slack).contains(value)
        ? Decision.UNDECIDED
        : Decision.NONCONFORMING;
  }
}
