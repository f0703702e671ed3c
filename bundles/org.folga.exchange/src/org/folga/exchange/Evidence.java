package org.folga.exchange;

/**
 * Why a column or a row has its role.
 *
 * @param basis what kind of reason it is
 * @param text the reason, as it follows "because": {@code its cells are all + or -}
 */
public record Evidence(Basis basis, String text) {
  /** The user has said so. */
  public static final Evidence CHOSEN = new Evidence(Basis.USER, "you chose so");

  /** The kinds of reason, the surest first. */
  public enum Basis {
    /** A decision of the user, which no rule overturns. */
    USER,
    /** A heading or a label. */
    LABEL,
    /** What the cells hold. */
    CONTENT,
    /** Where it stands. */
    POSITION
  }

  /** A reason in a heading or a label. */
  public static Evidence label(String text) {
    return new Evidence(Basis.LABEL, text);
  }

  /** A reason in what the cells hold. */
  public static Evidence content(String text) {
    return new Evidence(Basis.CONTENT, text);
  }

  /** A reason in where something stands. */
  public static Evidence position(String text) {
    return new Evidence(Basis.POSITION, text);
  }

  /** Whether the user has decided. */
  public boolean isChosen() {
    return basis == Basis.USER;
  }
}
