package org.folga.exchange.internal.readings;

import java.util.List;
import org.folga.exchange.Cell;

/** Whether the lower deviations of a table are written with their sign. */
enum LowerSign {
  /** Some have one, or all are zero. */
  SHOWN,
  /** None has one, and some would not lie below the upper deviation without it. */
  LEFT_OUT,
  /** None has one, and all make sense with either. */
  DOUBTFUL;

  /** What the pairs of an upper and a lower deviation show. */
  static LowerSign of(List<List<Cell>> pairs) {
    LowerSign found = SHOWN;
    for (List<Cell> pair : pairs) {
      double upper = CellTexts.roughly(pair.get(0));
      double lower = CellTexts.roughly(pair.get(1));
      if (lower < 0 || upper < 0 || lower > 0 && pair.get(1).text().startsWith("+")) {
        return SHOWN;
      }
      if (lower > 0 && found != LEFT_OUT) {
        found = lower >= upper ? LEFT_OUT : DOUBTFUL;
      }
    }
    return found;
  }
}
