package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.core.Doubt;
import org.folga.core.Judgement.Answer;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.metrology.Conformity;
import org.folga.metrology.Readings;
import org.folga.metrology.Uncertainty;

/** Gathers what the budget of a series leaves out, where that would change its decision. */
final class SeriesDoubts {

  /** Fewer readings may share a coarse step by chance. */
  private static final int FEWEST_FOR_STEP = 5;

  private final Conformity judged;
  private final Location location;
  private final List<Doubt> doubts = new ArrayList<>();

  SeriesDoubts(Conformity judged, Location location) {
    this.judged = judged;
    this.location = location;
  }

  /**
   * The decision with its doubts. A probability that ignores them would mislead, and is dropped.
   */
  Conformity weighed() {
    return doubts.isEmpty()
        ? judged
        : new Conformity(
            judged.limits(), judged.value(), judged.guardBand(), OptionalDouble.empty(), doubts);
  }

  /**
   * Rejection improves an estimate, but is no evidence that a piece is good: the stray reading may
   * be the one that found the defect.
   *
   * @param withAll the decision if no reading is rejected
   */
  void rejected(Readings stray, Conformity withAll) {
    List<String> outside =
        stray.stream()
            .filter(value -> unguarded(judged.limits(), value).finding() != Answer.MET)
            .mapToObj(value -> Numbers.significant(value, 12))
            .toList();
    if (judged.finding() != Answer.MET || outside.isEmpty() && withAll.finding() == Answer.MET) {
      return;
    }
    String cause =
        outside.isEmpty()
            ? "The result would not conform with all readings kept."
            : (outside.size() == 1 ? "The rejected reading " : "The rejected readings ")
                + Words.list(outside)
                + (outside.size() == 1 ? " lies" : " lie")
                + " outside the limits.";
    doubts.add(
        Doubt.mayBeWorse(
            "rejected-reading",
            location,
            cause,
            "Measure the piece again, and delete a reading only if it proves a mistake."));
  }

  /**
   * The uncertainty of a calibration holds for corrected readings, and a budget knows the step of
   * the readings only from the instrument.
   */
  void instrument(Calibration calibration, Readings indicated, Uncertainty result) {
    double length = Math.abs(result.value());
    if (calibration.isCertified() && !calibration.corrects(indicated.span())) {
      widened(result, calibration.errorUncertainty(length))
          .map(
              expanded ->
                  Doubt.eitherWay(
                      "uncorrected-error",
                      location,
                      "The instrument may be off by %s, which no point of its certificate corrects. With that, U is %s and reaches across a limit."
                          .formatted(
                              Numbers.significant(calibration.maxError(length).orElseThrow(), 3),
                              expanded),
                      "Give the corrections of its certificate, or use a better instrument."))
          .ifPresent(doubts::add);
    }
    if (calibration.resolution().isEmpty() && indicated.size() >= FEWEST_FOR_STEP) {
      double step = ReadingStep.of(indicated);
      widened(result, step / Math.sqrt(12))
          .map(
              expanded ->
                  Doubt.eitherWay(
                      "coarse-readings",
                      location,
                      "The readings go in steps of %s. If that is the resolution, U is %s and reaches across a limit."
                          .formatted(Numbers.plain(step), expanded),
                      "Give the resolution of the instrument."))
          .ifPresent(doubts::add);
    }
  }

  /** The expanded uncertainty with one more term of type B, if that changes the decision. */
  private Optional<String> widened(Uncertainty result, double term) {
    if (term == 0 || judged.finding() == Answer.UNDECIDED) {
      return Optional.empty();
    }
    double u = Math.hypot(result.standardUncertainty(), term);
    double freedom = result.degreesOfFreedom() * Math.pow(u / result.standardUncertainty(), 4);
    Uncertainty wider = Uncertainty.of(result.value(), u, freedom, result.coverage(), List.of());
    return Optional.of(Conformity.of(judged.limits(), wider))
        .filter(other -> other.finding() == Answer.UNDECIDED)
        .map(other -> Numbers.significant(other.guardBand(), 2));
  }

  /** For a lower limit of zero that may be a natural bound. */
  void zeroMayBeNatural() {
    Limits upper = NaturalZero.YES.binding(judged.limits());
    if (judged.finding() == Answer.UNDECIDED
        && new Conformity(upper, judged.value(), judged.guardBand(), judged.probability()).finding()
            == Answer.MET) {
      doubts.add(
          Doubt.mayBeBetter(
              "natural-bound",
              location,
              "Only the lower limit, 0, is in doubt.",
              NaturalZero.CURE));
    }
  }

  /** A value against the limits alone. */
  static Conformity unguarded(Limits limits, double value) {
    return new Conformity(limits, value, 0, OptionalDouble.empty());
  }
}
