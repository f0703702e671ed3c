package org.folga.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A verdict, for any engine. The engine states what its result says, and then every doubt about it:
 *
 * <pre>{@code
 * Judgement verdict = Judgement.met("Capable", "Cpk is 1.67; 1.33 is required.").despite(doubts);
 * problems.addAll(verdict.warnings());
 * }</pre>
 *
 * <p>The headline, the tree, the report, the JSON and the exit status all show that one verdict.
 *
 * @param answer its kind
 * @param headline the answer in a few words: {@code Met statistically}
 * @param explanation the reason, in whole sentences with the figures
 * @param doubts those that keep it undecided, which the explanation tells
 * @param warnings the other doubts, which cannot change this answer and are still worth knowing
 */
public record Judgement(
    Answer answer,
    String headline,
    String explanation,
    List<Doubt> doubts,
    List<Problem> warnings) {

  /** The possible answers. */
  public enum Answer {
    /** Met, conforms, capable or feasible. */
    MET,
    /** The opposite. */
    NOT_MET,
    /** The evidence does not decide. */
    UNDECIDED,
    /** No requirement was stated. */
    NOT_JUDGED
  }

  /** Keeps its own copies of the lists. */
  public Judgement {
    doubts = List.copyOf(doubts);
    warnings = List.copyOf(warnings);
  }

  /** What a result says by itself, before any doubt is weighed. */
  public static Judgement of(Answer answer, String headline, String explanation) {
    return new Judgement(answer, headline, explanation, List.of(), List.of());
  }

  /** A result that meets its requirement, unless a doubt says otherwise. */
  public static Judgement met(String headline, String explanation) {
    return of(Answer.MET, headline, explanation);
  }

  /** A result that fails its requirement, unless a doubt says otherwise. */
  public static Judgement notMet(String headline, String explanation) {
    return of(Answer.NOT_MET, headline, explanation);
  }

  /** A result that does not decide. */
  public static Judgement undecided(String headline, String explanation) {
    return of(Answer.UNDECIDED, headline, explanation);
  }

  /** A result that has no requirement. */
  public static Judgement notJudged(String headline, String explanation) {
    return of(Answer.NOT_JUDGED, headline, explanation);
  }

  /**
   * The verdict once the doubts are weighed. If any could change the answer, it is undecided, and
   * the explanation goes on with the cause and cure of each such doubt. The other doubts become
   * {@link #warnings}. Either way, each is said once.
   */
  public Judgement despite(Collection<Doubt> raised) {
    List<Doubt> deciding = new ArrayList<>();
    List<Problem> others = new ArrayList<>(warnings);
    for (Doubt doubt : raised.stream().distinct().filter(d -> !doubts.contains(d)).toList()) {
      if (doubt.couldChange(answer)) {
        deciding.add(doubt);
      } else if (!others.contains(doubt.warning())) {
        others.add(doubt.warning());
      }
    }
    if (deciding.isEmpty()) {
      return new Judgement(answer, headline, explanation, doubts, others);
    }
    String reasons =
        deciding.stream()
            .map(doubt -> doubt.warning().advice())
            .distinct()
            .collect(Collectors.joining(" "));
    return new Judgement(
        Answer.UNDECIDED,
        answer == Answer.UNDECIDED ? headline : "Undecided",
        (explanation + " " + reasons).strip(),
        Stream.concat(doubts.stream(), deciding.stream()).toList(),
        others);
  }
}
