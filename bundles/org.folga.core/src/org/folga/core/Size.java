package org.folga.core;

import org.folga.core.internal.notation.Micrometres;

/**
 * A nominal size with its signed deviations, all in one unit.
 *
 * @param nominal the size from which the deviations count
 * @param upper the greatest size minus the nominal
 * @param lower the least size minus the nominal
 */
public record Size(double nominal, double upper, double lower) {

  /**
   * Checks the values.
   *
   * @throws InputException if one is not finite, or the deviations are in the wrong order
   */
  public Size {
    if (!Double.isFinite(Math.abs(nominal) + Math.abs(upper) + Math.abs(lower))) {
      throw new InputException("The size is not a finite number.", "Correct it.");
    }
    if (upper < lower) {
      throw new InputException(
          "The upper deviation %s is below the lower deviation %s."
              .formatted(Numbers.signed(upper), Numbers.signed(lower)),
          "Swap them, or correct their signs.");
    }
  }

  /** The size {@code nominal ± halfWidth}. */
  public static Size symmetric(double nominal, double halfWidth) {
    return new Size(nominal, halfWidth, 0 - halfWidth);
  }

  /** The size that fills two-sided limits, with its nominal in their middle. */
  public static Size between(Limits limits) {
    return symmetric(
        Numbers.sum(limits.min(), limits.max()) / 2, Numbers.sum(limits.max(), -limits.min()) / 2);
  }

  /** The least and the greatest size. */
  public Limits limits() {
    return new Limits(Numbers.sum(nominal, lower), Numbers.sum(nominal, upper));
  }

  /** The full width of the tolerance. */
  public double width() {
    return upper - lower;
  }

  /** Half the width of the tolerance. */
  public double halfWidth() {
    return width() / 2;
  }

  /** The size midway between the limits. */
  public double middle() {
    return nominal + (upper + lower) / 2;
  }

  /** The deviations as on a drawing: {@code ±0.1} or {@code +0.1/-0.05}. */
  public String deviations() {
    return upper == -lower
        ? "±" + Numbers.plain(upper)
        : Numbers.signed(upper) + "/" + Numbers.signed(lower);
  }

  /**
   * The size as on a drawing, which {@link TypedSize#parse} reads back. Deviations that would be
   * taken for micrometres get a trailing zero: {@code 30 +21.0/0}.
   */
  @Override
  public String toString() {
    return Numbers.plain(nominal) + " " + Micrometres.unmistakable(this);
  }
}
