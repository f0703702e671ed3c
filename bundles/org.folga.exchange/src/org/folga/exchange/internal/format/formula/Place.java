package org.folga.exchange.internal.format.formula;

/**
 * The cell of a formula. Sheets and columns count from 0, and rows from 1.
 *
 * @param rowShift how far it lies below the cell for which a shared formula was written
 * @param columnShift how far it lies to the right of that cell
 */
public record Place(int sheet, int row, int column, int rowShift, int columnShift) {}
