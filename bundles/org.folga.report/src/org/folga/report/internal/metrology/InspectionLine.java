package org.folga.report.internal.metrology;

import java.util.Optional;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.metrology.Conformity;
import org.folga.metrology.Conformity.Decision;
import org.folga.metrology.Measurement;
import org.folga.metrology.Specification;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.report.Conclusion.Outcome;

/** A characteristic of one piece, without a result while it has no readings. */
record InspectionLine(
    MeasurementSeries series, Specification specification, Optional<Measurement> result) {

  Optional<Conformity> conformity() {
    return result.flatMap(Measurement::conformity);
  }

  boolean is(Decision decision) {
    return conformity().filter(conformity -> conformity.decision() == decision).isPresent();
  }

  /** Whether it has a result, and no limits to judge that by. */
  boolean isUnjudged() {
    return result.isPresent() && conformity().isEmpty();
  }

  /** Whether it keeps its piece from passing. */
  boolean needsAttention() {
    return !is(Decision.CONFORMS) && !isUnjudged();
  }

  Optional<String> doubt() {
    return conformity().flatMap(Conformity::doubt);
  }

  Optional<String> note() {
    return Optional.ofNullable(series.getNote()).filter(text -> !text.isBlank());
  }

  Optional<String> limits() {
    return Optional.of(specification.limits())
        .filter(Limits::isStated)
        .map(limits -> Pieces.limits(limits, Unit.NONE));
  }

  /** The decision with its sign. */
  Optional<String> decision() {
    return result.isEmpty()
        ? Optional.of(Outcome.UNDECIDED.sign() + " Not measured")
        : conformity()
            .map(each -> Pieces.outcome(each.decision()).sign() + " " + Pieces.headline(each));
  }

  /** How far the result lies beyond a limit: {@code 0.011 over}. */
  Optional<String> excess() {
    return conformity()
        .filter(each -> !is(Decision.CONFORMS) && !each.limits().contains(each.value()))
        .map(
            each ->
                each.value() > each.limits().max()
                    ? Numbers.significant(each.value() - each.limits().max(), 3) + " over"
                    : Numbers.significant(each.limits().min() - each.value(), 3) + " under");
  }
}
