package org.folga.ui.internal.imports;

import org.eclipse.swt.graphics.Color;
import org.folga.exchange.RowRole;
import org.folga.ui.Look;

/** The colours of the rows' roles. Red and amber are left to problems. */
final class Palette {
  private static final Color VIOLET = new Color(0x6B, 0x4F, 0xA0);
  private static final Color TEAL = new Color(0x0B, 0x72, 0x85);

  private Palette() {}

  /** The colour of a role's word in the margin. */
  static Color word(RowRole role) {
    return switch (role) {
      case HEADINGS -> Look.INK;
      case DATA -> Look.MUTED;
      case TITLE -> VIOLET;
      case REQUIREMENT -> Look.GOOD;
      case TOTAL -> TEAL;
      case SPARE, IGNORE -> Look.FAINT;
    };
  }

  /** The background of the cells that have a role. */
  static Color background(RowRole role) {
    return role == RowRole.DATA ? Look.PAPER : Look.tint(word(role));
  }
}
