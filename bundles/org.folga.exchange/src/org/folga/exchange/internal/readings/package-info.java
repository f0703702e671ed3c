/**
 * Tables of readings. {@link org.folga.exchange.internal.readings.ReadingsKind} and its rules
 * decide what each column and row is; {@link org.folga.exchange.internal.readings.Lot} then
 * collects the readings by piece and characteristic, and adds them to a study.
 */
package org.folga.exchange.internal.readings;
