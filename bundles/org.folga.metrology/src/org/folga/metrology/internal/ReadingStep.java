package org.folga.metrology.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.folga.metrology.Readings;

/** Finds the step in which readings were written down. */
final class ReadingStep {

  /** So many readings show the step in which all of them were taken. */
  private static final int SAMPLE = 2000;

  private static final MathContext WITHOUT_NOISE = new MathContext(12);

  private ReadingStep() {}

  /** The greatest common divisor of their differences; zero if they are all equal. */
  static double of(Readings readings) {
    BigDecimal origin = new BigDecimal(readings.get(0), WITHOUT_NOISE);
    BigDecimal step = BigDecimal.ZERO;
    for (double value : readings.stream().limit(SAMPLE).distinct().toArray()) {
      BigDecimal difference = new BigDecimal(value, WITHOUT_NOISE).subtract(origin);
      int scale = Math.max(step.scale(), difference.scale());
      BigInteger divisor =
          step.setScale(scale).unscaledValue().gcd(difference.setScale(scale).unscaledValue());
      step = new BigDecimal(divisor, scale);
    }
    return step.doubleValue();
  }
}
