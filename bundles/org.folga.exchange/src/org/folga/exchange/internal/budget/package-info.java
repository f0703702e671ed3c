/** Reads the table of an uncertainty budget, with a row for each input quantity. */
package org.folga.exchange.internal.budget;
