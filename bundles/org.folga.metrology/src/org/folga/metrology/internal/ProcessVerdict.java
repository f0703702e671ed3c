package org.folga.metrology.internal;

import org.folga.core.Judgement;
import org.folga.core.Judgement.Answer;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.metrology.ProcessResult;
import org.folga.metrology.ProcessResult.Index;
import org.folga.metrology.ProcessResult.Indices;

/** Puts the control and the capability of a process into one verdict. */
public record ProcessVerdict(ProcessResult result) {

  /** The code of the doubt that the readings are too coarse for the charts. */
  public static final String COARSE = "coarse-readings";

  /** The verdict, with the doubts of the result weighed. */
  public Judgement verdict() {
    Judgement weighed = finding().despite(result.doubts());
    if (weighed.answer() != Answer.UNDECIDED) {
      return weighed;
    }
    String headline = state() + ", but not shown capable";
    if (result.isTooCoarse()) {
      headline =
          result.sigmaWithin() == 0 ? "No scatter to be seen" : "Too coarse to judge control";
    } else if (!result.isInControl()) {
      headline = state() + ", so its capability is not proved";
    }
    return new Judgement(
        Answer.UNDECIDED, headline, weighed.explanation(), weighed.doubts(), weighed.warnings());
  }

  private Judgement finding() {
    if (result.capability().isEmpty()) {
      return withoutIndices();
    }
    Indices indices = result.capability().get();
    double cpk = indices.actual().value();
    // Two decimals could show a Cpk that falls short as equal to the one that is asked.
    int decimals = cpk < result.requiredCpk() && cpk + 0.005 >= result.requiredCpk() ? 4 : 2;
    String figures =
        "%sCpk is %s, and %s is asked."
            .formatted(
                chanceSignals(), Numbers.fixed(cpk, decimals), Numbers.plain(result.requiredCpk()));
    if (cpk >= result.requiredCpk()) {
      return Judgement.met("In control and capable", figures);
    }
    boolean stands = result.doubts().stream().noneMatch(doubt -> doubt.couldChange(Answer.NOT_MET));
    return Judgement.notMet(
        result.isTooCoarse() ? "Not capable" : state() + ", and not capable",
        stands ? figures + " " + remedy(indices) : figures);
  }

  private Judgement withoutIndices() {
    long outside = result.overall().map(ProcessResult.Overall::outside).orElse(0L);
    if (outside > 0) {
      return Judgement.notMet(
          "Not capable",
          "Readings outside the limits: %s of %s.".formatted(outside, result.count()));
    }
    if (result.isTooCoarse()) {
      return Judgement.undecided("", "");
    }
    String explanation =
        result.isInControl() ? chanceSignals() : signals(result) + ": find the cause first. ";
    return Judgement.of(
        result.isInControl() ? Answer.MET : Answer.NOT_MET,
        state(),
        explanation + "No limits are given.");
  }

  private String state() {
    return result.isInControl() ? "In control" : "Out of control";
  }

  private String chanceSignals() {
    boolean none = result.location().signals().isEmpty() && result.spread().signals().isEmpty();
    return none || !result.isInControl() || result.isTooCoarse()
        ? ""
        : signals(result) + ", no more than chance gives at this length. ";
  }

  static String signals(ProcessResult result) {
    int count = result.location().signals().size() + result.spread().signals().size();
    return "The charts show " + Words.count(count, "signal");
  }

  /** Whether the mean or the spread is at fault, and the change that would reach the Cpk asked. */
  private String remedy(Indices indices) {
    String first =
        result.isInControl() || result.isTooCoarse()
            ? ""
            : signals(result) + ": find the cause first. ";
    return first + indices.potential().map(this::betweenLimits).orElseGet(this::towardsLimit);
  }

  private String betweenLimits(Index cp) {
    Limits limits = result.specification().limits();
    double offset = limits.middle() - result.mean();
    if (cp.value() >= result.requiredCpk()) {
      return "The mean is at fault: reset the machine, and " + move(offset) + ".";
    }
    double reach = 6 * result.requiredCpk();
    boolean offCentre = Math.abs(offset) > 2 * result.sigmaWithin() / Math.sqrt(result.count());
    return "The spread is at fault: the machine cannot hold this tolerance at that Cpk. Bring sigma from %s down to %s, or widen the tolerance to %s.%s"
        .formatted(
            amount(result.sigmaWithin()),
            amount(limits.width() / reach),
            amount(reach * result.sigmaWithin()),
            offCentre ? " Either way, " + move(offset) + "." : "");
  }

  private String towardsLimit() {
    Limits limits = result.specification().limits();
    double mean = result.mean();
    double reach = 3 * result.requiredCpk();
    double room = limits.hasMax() ? limits.max() - mean : mean - limits.min();
    double shift = (reach * result.sigmaWithin() - room) * (limits.hasMax() ? -1 : 1);
    // A mean is not sent from a positive size to a negative one, which may not exist.
    if (mean > 0 && limits.max() > 0 && mean + shift <= 0) {
      return room > 0
          ? "The spread is at fault: bring sigma from %s down to %s."
              .formatted(amount(result.sigmaWithin()), amount(room / reach))
          : "Both the mean and the spread are at fault: bring both down.";
    }
    return "The mean is at fault: "
        + move(shift)
        + (room > 0 ? ", or else bring sigma down to " + amount(room / reach) + "." : ".");
  }

  private String move(double shift) {
    return "move its mean " + (shift > 0 ? "up" : "down") + " by " + amount(Math.abs(shift));
  }

  private String amount(double value) {
    return result.specification().unit().label(Numbers.significant(value, 3));
  }
}
