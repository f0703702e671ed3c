package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.folga.core.Judgement.Answer;
import org.junit.jupiter.api.Test;

class JudgementTest {

  private static final Location GAP = Location.of("gap");
  private static final Doubt WORSE = Doubt.mayBeWorse("skewed", GAP, "It is skewed.", "Fit it.");
  private static final Doubt BETTER = Doubt.mayBeBetter("coarse", GAP, "It is coarse.", "Refine.");
  private static final Doubt EITHER = Doubt.eitherWay("jump", GAP, "It jumps.", "Turn it.");
  private static final Judgement MET = Judgement.met("Met", "5 ppm fail.");
  private static final Judgement NOT_MET = Judgement.notMet("Not met", "5,000 ppm fail.");

  @Test
  void doubtThatCouldChangeTheAnswerMakesItUndecided() {
    assertEquals(
        new Judgement(
            Answer.UNDECIDED,
            "Undecided",
            "5 ppm fail. It is skewed. Fit it.",
            List.of(WORSE),
            List.of()),
        MET.despite(List.of(WORSE)));
    assertEquals(Answer.UNDECIDED, MET.despite(List.of(EITHER)).answer());
    assertEquals(Answer.UNDECIDED, NOT_MET.despite(List.of(EITHER)).answer());
    assertEquals(Answer.UNDECIDED, NOT_MET.despite(List.of(BETTER)).answer());
  }

  @Test
  void doubtThatPointsTheSameWayIsOnlyAWarning() {
    Judgement failed = NOT_MET.despite(List.of(WORSE));
    assertEquals(Answer.NOT_MET, failed.answer());
    assertEquals("5,000 ppm fail.", failed.explanation());
    assertEquals(
        List.of(Problem.warning(GAP, "It is skewed.", "Fit it.").coded("skewed")),
        failed.warnings());
    assertEquals(Answer.MET, MET.despite(List.of(BETTER)).answer());
  }

  @Test
  void resultWithoutARequirementKeepsItsDoubtsAsWarnings() {
    Judgement plain = Judgement.notJudged("No limits", "").despite(List.of(EITHER));
    assertEquals(Answer.NOT_JUDGED, plain.answer());
    assertEquals(List.of(EITHER.warning()), plain.warnings());
  }

  @Test
  void eachDoubtIsSaidOnce() {
    Judgement once = MET.despite(List.of(WORSE, BETTER));
    assertEquals(once, MET.despite(List.of(WORSE, BETTER, WORSE, BETTER)));
    assertEquals(once, once.despite(List.of(WORSE)));
    assertEquals(MET, MET.despite(List.of()));
  }
}
