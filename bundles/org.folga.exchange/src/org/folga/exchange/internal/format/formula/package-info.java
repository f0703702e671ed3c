/**
 * Calculates the formulas of a workbook that were saved without a value, by Excel's rules. What it
 * cannot calculate for certain, it leaves uncalculated.
 */
package org.folga.exchange.internal.format.formula;
