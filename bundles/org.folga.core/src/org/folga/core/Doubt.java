package org.folga.core;

/**
 * A problem that could change a verdict. An engine states every such problem as a doubt, never as a
 * plain warning, and makes its verdict with {@link Judgement#despite}.
 *
 * @param code its kind, for scripts: lower-case words joined by hyphens, as in {@link Problem}
 * @param location where it is
 * @param cause why the result cannot be trusted, as a sentence with the figures
 * @param cure what would settle it, as a sentence
 * @param direction which verdict it could overturn
 */
public record Doubt(
    String code, Location location, String cause, String cure, Direction direction) {

  /** Which way the truth may lie from the result. */
  public enum Direction {
    /** It may be worse: a pass is in doubt, and a failure stands. */
    MAY_BE_WORSE,
    /** It may be better: a failure is in doubt, and a pass stands. */
    MAY_BE_BETTER,
    /** It may lie on either side: neither a pass nor a failure stands. */
    EITHER_WAY
  }

  /** A doubt that could overturn a pass or a failure. */
  public static Doubt eitherWay(String code, Location location, String cause, String cure) {
    return new Doubt(code, location, cause, cure, Direction.EITHER_WAY);
  }

  /** A doubt that could overturn a pass only. */
  public static Doubt mayBeWorse(String code, Location location, String cause, String cure) {
    return new Doubt(code, location, cause, cure, Direction.MAY_BE_WORSE);
  }

  /** A doubt that could overturn a failure only. */
  public static Doubt mayBeBetter(String code, Location location, String cause, String cure) {
    return new Doubt(code, location, cause, cure, Direction.MAY_BE_BETTER);
  }

  /** Whether it speaks against this answer. Every doubt is a reason for "undecided". */
  public boolean couldChange(Judgement.Answer answer) {
    return switch (answer) {
      case MET -> direction != Direction.MAY_BE_BETTER;
      case NOT_MET -> direction != Direction.MAY_BE_WORSE;
      case UNDECIDED -> true;
      case NOT_JUDGED -> false;
    };
  }

  /** This doubt as a warning with its code. */
  public Problem warning() {
    return new Problem(Problem.Severity.WARNING, location, cause, cure, code);
  }
}
