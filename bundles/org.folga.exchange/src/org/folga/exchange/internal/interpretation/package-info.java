/** The third step of reading a table: gives each column and row its role, with the evidence. */
package org.folga.exchange.internal.interpretation;
