package org.folga.exchange;

/** What a row of a sheet was taken for, and why. */
public record RowReading(RowRole role, Evidence evidence) {
  /** A row under the headings that nothing sets apart. */
  public static final RowReading DATA =
      new RowReading(RowRole.DATA, Evidence.position("it stands under the headings"));
}
