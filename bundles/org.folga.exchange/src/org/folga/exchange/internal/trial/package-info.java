/** Reads a table of tool-life trials, with a row for each edge that was run until it was worn. */
package org.folga.exchange.internal.trial;
