/** Turns the bytes of text files and workbooks into grids of what their cells show. */
package org.folga.exchange.internal.format;
