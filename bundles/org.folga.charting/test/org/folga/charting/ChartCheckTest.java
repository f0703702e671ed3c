package org.folga.charting;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.folga.charting.internal.ChartCheck;
import org.folga.model.design.Dimension;
import org.junit.jupiter.api.Test;

class ChartCheckTest {
  @Test
  void planHoldsUntilItsDimensionIsNarrowerThanItsCuts() {
    Shop shop = Shop.shaft();
    Dimension shoulder = shop.study.getDimensions().get(1);
    // The cuts of 0.2 and 0.1 need ±0.15.
    shoulder.setUpper(0.16);
    shoulder.setLower(-0.16);
    assertTrue(new ChartCheck().holds(shop.plan));
    shoulder.setUpper(0.14);
    shoulder.setLower(-0.14);
    assertFalse(new ChartCheck().holds(shop.plan));
  }
}
