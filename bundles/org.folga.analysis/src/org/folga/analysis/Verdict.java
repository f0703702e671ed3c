package org.folga.analysis;

import java.util.List;
import java.util.Optional;
import org.folga.core.Doubt;

/**
 * Whether a chain meets its requirement.
 *
 * @param status the answer
 * @param method the id of the method that it rests on
 * @param headline the answer in a few words: {@code Met statistically}
 * @param explanation the reason, in whole sentences with the figures
 * @param doubts those that keep it undecided, which the explanation tells
 * @param asDrawn the verdict on the drawing alone, where something is known of the parts as made
 * @param asMade the verdict on those parts
 */
public record Verdict(
    Status status,
    Optional<String> method,
    String headline,
    String explanation,
    List<Doubt> doubts,
    Optional<Verdict> asDrawn,
    Optional<Verdict> asMade) {

  /** Keeps its own copy of the doubts. */
  public Verdict {
    doubts = List.copyOf(doubts);
  }

  /** A single verdict, about which there is no doubt. */
  public Verdict(Status status, Optional<String> method, String headline, String explanation) {
    this(status, method, headline, explanation, List.of(), Optional.empty(), Optional.empty());
  }

  /** The possible answers. */
  public enum Status {
    MET("✓", "met"),
    NOT_MET("✗", "not met"),
    /** The simulation has not run or drew too few samples, or a doubt could change the answer. */
    UNDECIDED("?", "undecided"),
    NO_LIMITS("–", "no limits");

    private final String sign;
    private final String word;

    Status(String sign, String word) {
      this.sign = sign;
      this.word = word;
    }

    /** A sign that tells the status without colour. */
    public String sign() {
      return sign;
    }

    /** The status in lower-case words. */
    public String word() {
      return word;
    }
  }
}
