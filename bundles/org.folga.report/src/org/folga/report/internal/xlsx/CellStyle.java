package org.folga.report.internal.xlsx;

import java.util.Optional;
import org.folga.drawing.Colour;

/**
 * How a cell looks.
 *
 * @param format the number format; empty for the general one
 * @param underlined whether the cell has a line along its bottom
 */
record CellStyle(
    Font font, Optional<Colour> fill, String format, Alignment alignment, boolean underlined) {

  static final CellStyle PLAIN =
      new CellStyle(Font.PLAIN, Optional.empty(), "", Alignment.RIGHT, false);

  /** A size in points, a weight and a colour. */
  record Font(int size, boolean bold, Colour colour) {
    static final Font PLAIN = new Font(10, false, Colour.INK);
  }

  /** Where the content lies in its cell. Indented text keeps clear of a number on its left. */
  record Alignment(String horizontal, String vertical, int indent, boolean wrapped) {
    static final Alignment RIGHT = new Alignment("right", "bottom", 0, false);

    static Alignment left(int column) {
      return new Alignment("left", "bottom", column == 0 ? 0 : 1, false);
    }

    Alignment wrappedAt(String edge) {
      return new Alignment(horizontal, edge, indent, true);
    }
  }

  static CellStyle of(Font font, Alignment alignment) {
    return new CellStyle(font, Optional.empty(), "", alignment, false);
  }

  static CellStyle number(String format) {
    return new CellStyle(Font.PLAIN, Optional.empty(), format, Alignment.RIGHT, false);
  }
}
