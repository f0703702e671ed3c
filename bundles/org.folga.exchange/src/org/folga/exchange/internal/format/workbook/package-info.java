/**
 * Reads Office Open XML workbooks (ECMA-376), transitional and strict. The sheets are first kept as
 * they are stored, then their formulas are calculated, and then each becomes a grid of what it
 * shows.
 */
package org.folga.exchange.internal.format.workbook;
