/** What a cell shows to its reader: number formats, rich text, and deviations on two lines. */
package org.folga.exchange.internal.format.display;
