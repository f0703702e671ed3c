package org.folga.exchange.internal.qif;

import org.folga.core.Limits;
import org.folga.core.Numbers;

/**
 * One value of a measurement that is judged by itself.
 *
 * @param label what tells it from the measurement's main value, for which it is empty
 * @param reading null where there is none that can be used
 * @param bonus what a material condition adds to the upper limit
 */
record Aspect(String label, Requirement requirement, Double reading, double bonus) {

  boolean isOutside() {
    Limits limits = requirement.limits();
    return reading != null
        && (reading < limits.min() || reading > Numbers.sum(limits.max(), bonus));
  }

  Aspect withoutReading() {
    return new Aspect(label, requirement, null, 0);
  }
}
