package org.folga.exchange.internal.readings;

/**
 * What a table says of the piece on which a reading was taken.
 *
 * @param label its name for people; empty if nothing names it
 * @param unique whether the name is that of one piece, so that a second reading is a repeat
 * @param context its subgroup and its day, which two pieces of one name do not share
 * @param trial the number of the repeat; null if the table has no such column
 */
record PieceName(String label, boolean unique, String context, String trial) {
  /** The piece of one column among several in this row. */
  PieceName in(String column) {
    return new PieceName(label.isEmpty() ? column : label + ", " + column, unique, context, trial);
  }
}
