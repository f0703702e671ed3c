package org.folga.exchange.internal.format.display;

import org.folga.exchange.Cell;

/**
 * What a number format makes of a number.
 *
 * @param misleading whether the format hides the number or its sign, or changes its digits, so that
 *     the user must be told how it was read
 */
public record Shown(Cell cell, boolean misleading) {

  static Shown number(String digits) {
    return new Shown(new Cell(Cell.Kind.NUMBER, digits), false);
  }

  static Shown text(String text) {
    return new Shown(Cell.of(text), false);
  }

  Shown misleadingIf(boolean doubt) {
    return doubt ? new Shown(cell, true) : this;
  }
}
