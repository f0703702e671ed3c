/**
 * Reads tables that are text: finds their encoding, and then whether separators, Markdown's bars or
 * spaces divide their lines into cells.
 */
package org.folga.exchange.internal.format.text;
