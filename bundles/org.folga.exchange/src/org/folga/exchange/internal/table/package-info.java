/** What all steps of reading a table ask of single cells: their words, numbers and units. */
package org.folga.exchange.internal.table;
