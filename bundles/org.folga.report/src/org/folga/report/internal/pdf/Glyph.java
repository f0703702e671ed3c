package org.folga.report.internal.pdf;

import java.awt.geom.Path2D;

/**
 * The shape of a character, in thousandths of an em, with y upwards from the baseline.
 *
 * @param advance how far it moves the next character along
 * @param filled its outline
 * @param stroked lines that are drawn with a pen, as those of a symbol are
 */
record Glyph(double advance, Path2D filled, Path2D stroked) {

  static final double EM = 1000;

  static Glyph filled(double advance, Path2D outline) {
    return new Glyph(advance, outline, new Path2D.Double());
  }
}
