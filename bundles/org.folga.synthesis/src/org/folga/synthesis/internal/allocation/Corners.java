package org.folga.synthesis.internal.allocation;

import java.util.List;
import org.folga.core.Formula;
import org.folga.core.Limits;

/**
 * A quick guess at the extremes of a formula, with each input at a limit or in the middle. Most
 * extremes lie there. The values do occur, but nothing says that none is worse.
 */
final class Corners {
  private static final int MOST_SWEEPS = 4;

  private Corners() {}

  /** The worst point that changing one input at a time leads to, upwards for a positive sign. */
  static double[] worst(Formula function, List<Limits> box, int sign) {
    double[] worst = null;
    for (int start = 0; start < 3; start++) {
      double[] point = new double[box.size()];
      for (int k = 0; k < point.length; k++) {
        point[k] = place(box.get(k), start);
      }
      climb(function, box, sign, point);
      if (worst == null || height(function, sign, point) > height(function, sign, worst)) {
        worst = point;
      }
    }
    return worst;
  }

  private static void climb(Formula function, List<Limits> box, int sign, double[] point) {
    double height = height(function, sign, point);
    boolean rising = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && rising; sweep++) {
      rising = false;
      for (int k = 0; k < point.length; k++) {
        double kept = point[k];
        for (int where = 0; where < 3; where++) {
          point[k] = place(box.get(k), where);
          double tried = point[k] == kept ? height : height(function, sign, point);
          if (tried > height) {
            height = tried;
            kept = point[k];
            rising = true;
          }
        }
        point[k] = kept;
      }
    }
  }

  /** A point at which the formula has no value is the worst of all. */
  private static double height(Formula function, int sign, double[] point) {
    double value = function.evaluate(point);
    return Double.isFinite(value) ? sign * value : Double.POSITIVE_INFINITY;
  }

  private static double place(Limits limits, int where) {
    return where == 0 ? limits.middle() : where == 1 ? limits.min() : limits.max();
  }
}
