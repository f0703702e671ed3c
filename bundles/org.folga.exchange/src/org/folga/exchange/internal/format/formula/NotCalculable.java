package org.folga.exchange.internal.format.formula;

/**
 * Folga cannot tell for certain what a spreadsheet would make of a formula. This is no error of the
 * spreadsheet, so {@code IFERROR} does not catch it.
 */
public final class NotCalculable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** It has no stack trace, since a large sheet may meet it in every row. */
  public NotCalculable() {
    super(null, null, false, false);
  }

  static void unless(boolean certain) {
    if (!certain) {
      throw new NotCalculable();
    }
  }
}
