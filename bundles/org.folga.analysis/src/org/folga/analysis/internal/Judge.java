package org.folga.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainResult;
import org.folga.analysis.ChainResult.Finding;
import org.folga.analysis.Input;
import org.folga.analysis.Requirement;
import org.folga.analysis.Simulation;
import org.folga.analysis.Verdict;
import org.folga.analysis.Verdict.Status;
import org.folga.analysis.internal.method.Tangent;
import org.folga.core.Extremes;
import org.folga.core.Judgement;
import org.folga.core.Judgement.Answer;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Words;

/**
 * Decides whether a chain meets its requirement, and says so in plain words. Unless the user chose
 * a method, the worst case decides where it holds, and otherwise the convolution or the simulation.
 * What is known of the parts as made gets a verdict beside that on the drawing.
 */
final class Judge {

  private static final double RSS_MARGIN = 10;

  private final ChainResult result;
  private final Requirement requirement;
  private final Limits lenient;
  private final Extremes extremes;

  /** What one method says, before the doubts are weighed. */
  private record Ruling(Judgement judgement, String method, Optional<Diagnosis> diagnosis) {
    Answer answer() {
      return judgement.answer();
    }

    Ruling saying(String headline, String before, String after) {
      String explanation = (before + judgement.explanation() + " " + after).strip();
      return new Ruling(Judgement.of(answer(), headline, explanation), method, diagnosis);
    }
  }

  private Judge(ChainResult result) {
    this.result = result;
    requirement = result.chain().requirement();
    lenient = Tangent.lenientLimits(result.chain());
    extremes = result.worstCase().extremes();
  }

  /**
   * The verdict.
   *
   * @param drawn the result without the measured values, if there are any
   */
  static Verdict verdict(ChainResult result, Optional<ChainResult> drawn, MethodCrossCheck check) {
    var judge = new Judge(result);
    if (!judge.requirement.limits().isStated()) {
      return new Verdict(
          Status.NO_LIMITS,
          Optional.empty(),
          "No limits stated",
          "In the worst case it spans "
              + result.format(judge.extremes.bounds())
              + ". State a lower or an upper limit to have it judged.");
    }
    Ruling own = judge.decide();
    boolean onDrawing = AnalysisMethod.WORST_CASE.equals(own.method);
    Optional<Ruling> asDrawn =
        onDrawing ? Optional.of(own) : drawn.map(each -> new Judge(each).decide());
    Optional<Ruling> asMade = onDrawing ? judge.asMade() : Optional.of(own);
    if (asDrawn.isEmpty() || asMade.isEmpty()) {
      return weigh(own, check, Optional.empty(), Optional.empty());
    }
    return weigh(
        judge.both(asDrawn.get(), asMade.get()),
        check,
        asDrawn.map(each -> weigh(each, check, Optional.empty(), Optional.empty())),
        asMade.map(each -> weigh(each, check, Optional.empty(), Optional.empty())));
  }

  private static Verdict weigh(
      Ruling ruling, MethodCrossCheck check, Optional<Verdict> asDrawn, Optional<Verdict> asMade) {
    Judgement verdict =
        ruling.judgement.despite(check.doubts(ruling.answer(), ruling.method, ruling.diagnosis));
    Status status =
        switch (verdict.answer()) {
          case MET -> Status.MET;
          case NOT_MET -> Status.NOT_MET;
          case UNDECIDED, NOT_JUDGED -> Status.UNDECIDED;
        };
    // What to change is advice on a failure, and must not be given for one that is in doubt.
    String advice =
        ruling.diagnosis.filter(any -> status == Status.NOT_MET).map(Diagnosis::text).orElse("");
    return new Verdict(
        status,
        Optional.of(ruling.method),
        verdict.headline(),
        (verdict.explanation() + " " + advice).strip(),
        verdict.doubts(),
        asDrawn,
        asMade);
  }

  /** Measured parts speak for their drawing, unless they were made to another. */
  private Ruling both(Ruling drawn, Ruling made) {
    boolean byWorstCase = AnalysisMethod.WORST_CASE.equals(drawn.method);
    List<String> strays =
        result.chain().inputs().stream().filter(Processes::isOffDrawing).map(Input::name).toList();
    if (drawn.answer() == Answer.MET) {
      if (made.answer() == Answer.MET) {
        return byWorstCase ? drawn : made;
      }
      return made.answer() == Answer.NOT_MET
          ? made.saying("Not met as made", "The drawing holds, but the parts as made do not. ", "")
          : made.saying(
              "Undecided as made", "The drawing holds, but the parts as made may not. ", "");
    }
    if (made.answer() == Answer.NOT_MET && !byWorstCase) {
      return made;
    }
    if (byWorstCase || !strays.isEmpty()) {
      String why =
          strays.isEmpty()
              ? ""
              : "The measured values of %s lie outside the tolerance, so they do not stand for this drawing."
                  .formatted(Words.quotedList(strays));
      return drawn.saying(
          drawn.answer() == Answer.NOT_MET && !byWorstCase
              ? "Not met as drawn"
              : drawn.judgement.headline(),
          "",
          why);
    }
    return made.answer() == Answer.MET && drawn.answer() == Answer.NOT_MET
        ? made.saying(
            "Met as made, but not as drawn",
            "",
            "This holds only while the parts stay as they were measured.")
        : made;
  }

  /** The worst case speaks of parts within tolerance, which a known process may not deliver. */
  private Optional<Ruling> asMade() {
    List<Input> known =
        result.chain().inputs().stream()
            .filter(requirement.method().isPresent() ? Processes::isMeasured : Processes::isKnown)
            .toList();
    boolean harmless =
        known.stream().mapToDouble(Processes::ppmOutside).sum() <= requirement.allowedPpm();
    if (harmless && known.stream().noneMatch(Processes::isMeasured)) {
      return Optional.empty();
    }
    Optional<Ruling> ruling = Rejects.best(result).map(this::byRate);
    if (harmless && lenient.contains(extremes.bounds())) {
      // Parts within tolerance cannot fail, whatever the tails of the assumed distributions say.
      return Optional.of(
          ruling.filter(each -> each.answer() == Answer.MET).orElseGet(this::byWorstCase));
    }
    // Without a simulation, RSS may clear the processes, but only by a wide margin.
    if (ruling.isEmpty()
        && Rejects.by(AnalysisMethod.RSS, result)
            .filter(rss -> rss.ppm() < requirement.allowedPpm() / RSS_MARGIN)
            .isPresent()) {
      return Optional.empty();
    }
    return ruling.or(
        () ->
            Optional.of(
                undecided(
                    AnalysisMethod.MONTE_CARLO,
                    "Some are outside their tolerances. Only a simulation can tell how many"
                        + " assemblies fail.")));
  }

  private Ruling decide() {
    if (requirement.method().isPresent()) {
      return chosen(requirement.method().get());
    }
    Ruling worstCase = byWorstCase();
    if (worstCase.answer() == Answer.MET) {
      return worstCase;
    }
    return Rejects.best(result)
        .map(this::byRate)
        .orElseGet(
            () ->
                undecided(
                    AnalysisMethod.MONTE_CARLO,
                    worstCase.judgement.explanation()
                        + " Only a simulation can tell how rare that is."));
  }

  private Ruling chosen(String method) {
    if (AnalysisMethod.WORST_CASE.equals(method)) {
      return byWorstCase();
    }
    return result.findings().stream()
        .filter(finding -> finding.method().equals(method))
        .findFirst()
        .map(
            finding ->
                finding.estimate().ppm().isPresent()
                    ? byRate(new Rejects(finding))
                    : byRange(finding))
        .orElseGet(
            () ->
                undecided(
                    method,
                    AnalysisMethod.MONTE_CARLO.equals(method)
                        ? "The verdict rests on the simulation, which has not run."
                        : "The method "
                            + Words.quote(method)
                            + " does not suit this chain. Choose another, such as monte-carlo."));
  }

  private Ruling byWorstCase() {
    String method = AnalysisMethod.WORST_CASE;
    String failed = "Not met in the worst case";
    if (extremes.undefinedSomewhere()) {
      return new Ruling(
          Judgement.notMet(failed, "For some parts within tolerance the formula has no value."),
          method,
          Optional.empty());
    }
    Optional<Diagnosis> diagnosis = Optional.of(Diagnosis.ofWorstCase(result));
    if (lenient.contains(extremes.bounds())) {
      String explanation =
          "Every assembly of parts within tolerance lies in %s, and %s is required."
              .formatted(result.format(extremes.bounds()), required());
      return new Ruling(Judgement.met("Met in the worst case", explanation), method, diagnosis);
    }
    return lenient.contains(extremes.found())
        ? undecided(
            method, "No assembly was found outside the limits, but none could be ruled out.")
        : new Ruling(Judgement.notMet(failed, worstCaseSentence()), method, diagnosis);
  }

  private Ruling byRate(Rejects rejects) {
    String sentence = rejects.sentence(requirement.allowedPpm());
    double undefined =
        rejects.finding().estimate() instanceof Simulation run
            ? 1e6 * run.undefined() / run.samples()
            : 0;
    Judgement judgement =
        switch (rejects.against(requirement.allowedPpm())) {
          case MET ->
              Judgement.met(
                  "Met statistically",
                  lenient.contains(extremes.found())
                      ? sentence
                      : sentence + " " + worstCaseSentence());
          case NOT_MET -> Judgement.notMet("Not met", sentence + withoutValue(undefined));
          default ->
              Judgement.undecided("Too close to call", sentence + " More samples would decide it.");
        };
    return new Ruling(
        judgement,
        rejects.finding().method(),
        Optional.of(Diagnosis.of(result, rejects.finding().estimate())));
  }

  /** Neither mean nor spread of the result explains assemblies that have no result. */
  private static String withoutValue(double ppm) {
    return ppm == 0
        ? ""
        : " The formula has no value for %s ppm, which count as failed: check it, and the sizes that it uses."
            .formatted(Rejects.figure(ppm));
  }

  private Ruling byRange(Finding finding) {
    Limits range = finding.estimate().range();
    String explanation =
        "By %s it lies in %s, and %s is required."
            .formatted(Rejects.name(finding), result.format(range), required());
    return new Ruling(
        lenient.contains(range)
            ? Judgement.met("Met statistically", explanation)
            : Judgement.notMet("Not met", explanation),
        finding.method(),
        Optional.of(Diagnosis.of(result, finding.estimate())));
  }

  private String required() {
    return requirement.limits().describe(result.chain().unit());
  }

  private String worstCaseSentence() {
    Limits found = extremes.found();
    Limits limits = requirement.limits();
    boolean under = found.min() < lenient.min();
    boolean over = found.max() > lenient.max();
    if (under && !extremes.bounds().hasMin() || over && !extremes.bounds().hasMax()) {
      return "The worst case is unbounded.";
    }
    List<String> overruns = new ArrayList<>();
    if (under) {
      overruns.add(overrun(found.min(), limits.min() - found.min(), "below the lower"));
    }
    if (over) {
      overruns.add(overrun(found.max(), found.max() - limits.max(), "above the upper"));
    }
    return "The worst case reaches " + String.join(", and ", overruns) + ".";
  }

  private String overrun(double value, double excess, String side) {
    var unit = result.chain().unit();
    return "%s, which is %s %s limit"
        .formatted(
            unit.label(result.format(value)), unit.label(Numbers.significant(excess, 3)), side);
  }

  private static Ruling undecided(String method, String explanation) {
    return new Ruling(Judgement.undecided("Undecided", explanation), method, Optional.empty());
  }
}
