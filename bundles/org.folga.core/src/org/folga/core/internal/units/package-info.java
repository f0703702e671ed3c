/** Units of any kind, and how they pass through a formula. */
package org.folga.core.internal.units;
