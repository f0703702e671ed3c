/**
 * The grammar of drawing notation. {@code DrawingText} makes a text plain, a {@code Cursor} walks
 * over it, and {@code CalloutParser} hands each kind of callout to its grammar. The words of all
 * languages are in {@code words.txt}.
 */
package org.folga.core.internal.notation;
