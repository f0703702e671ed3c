package org.folga.report;

import org.folga.core.Judgement;
import org.folga.drawing.Colour;

/**
 * An answer in plain words.
 *
 * @param outcome its kind, which decides sign, colour and exit status
 * @param headline a few words: {@code Met in the worst case}
 * @param explanation whole sentences with the figures and the method
 */
public record Conclusion(Outcome outcome, String headline, String explanation) {

  /** An engine's verdict. Its {@link Judgement#warnings} belong among the section's problems. */
  public static Conclusion of(Judgement verdict) {
    Outcome outcome =
        switch (verdict.answer()) {
          case MET -> Outcome.GOOD;
          case NOT_MET -> Outcome.FAILED;
          case UNDECIDED -> Outcome.UNDECIDED;
          case NOT_JUDGED -> Outcome.NEUTRAL;
        };
    return new Conclusion(outcome, verdict.headline(), verdict.explanation());
  }

  /** The sign of the outcome, and the headline. */
  public String signed() {
    return outcome.sign() + " " + headline;
  }

  /** The kinds of answer. */
  public enum Outcome {
    /** A requirement is met, or a solution was found. */
    GOOD("✓", Colour.GOOD),
    /** A requirement is broken: exit status 1 with {@code --check}. */
    FAILED("✗", Colour.BAD),
    /** No solution exists: exit status 1. */
    NO_SOLUTION("✗", Colour.BAD),
    /** The evidence does not decide: exit status 1 with {@code --check}. */
    UNDECIDED("?", Colour.CAUTION),
    /** A result that no requirement judges. */
    NEUTRAL("–", Colour.MUTED);

    private final String sign;
    private final Colour colour;

    Outcome(String sign, Colour colour) {
      this.colour = colour;
      this.sign = sign;
    }

    /** Its colour in the palette of drawings. */
    public Colour colour() {
      return colour;
    }

    /** A sign that tells the outcome without colour. */
    public String sign() {
      return sign;
    }
  }
}
