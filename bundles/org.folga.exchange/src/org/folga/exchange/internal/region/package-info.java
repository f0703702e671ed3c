/** The second step of reading a table: finds the tables of a grid, and what stands around them. */
package org.folga.exchange.internal.region;
