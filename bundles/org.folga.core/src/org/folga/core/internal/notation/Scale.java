package org.folga.core.internal.notation;

import java.util.Optional;
import org.folga.core.Unit;

/** What follows a figure and says how much it is: a unit, a part of one, or per cent. */
public enum Scale {
  NONE(Unit.NONE, 1),
  MILLIMETRE(Unit.MILLIMETRE, 1),
  MICROMETRE(Unit.MICROMETRE, 1),
  INCH(Unit.INCH, 1),
  DEGREE(Unit.DEGREE, 1),
  RADIAN(Unit.RADIAN, 1),
  CENTIMETRE(Unit.CENTIMETRE, 1),
  METRE(Unit.METRE, 1),
  THOU(Unit.INCH, 1e3),
  MICROINCH(Unit.INCH, 1e6),
  MINUTE(Unit.DEGREE, 60),
  SECOND(Unit.DEGREE, 3600),
  PERCENT(Unit.NONE, 100),
  /** Neither a length nor an angle. */
  OTHER_UNIT(Unit.NONE, 1);

  private final Unit unit;
  private final double parts;

  Scale(Unit unit, double parts) {
    this.unit = unit;
    this.parts = parts;
  }

  /** See {@link Unit#find}. */
  public static Optional<Unit> unitNamed(String text) {
    var in = new Cursor(text, Unit.NONE);
    Scale scale = in.scale();
    boolean whole = scale.unit != Unit.NONE && scale.parts == 1 && in.atEnd();
    return whole ? Optional.of(scale.unit) : Optional.empty();
  }

  /** The unit in which a figure of this scale is kept. */
  Unit unit() {
    return unit;
  }

  /** How many of this scale make one of its unit. */
  double parts() {
    return parts;
  }

  /** Whether it is a scale for deviations, beside a nominal in a coarser one. */
  boolean isFine() {
    return this == MICROMETRE || this == THOU || this == MICROINCH;
  }

  Scale or(Scale fallback) {
    return this == NONE ? fallback : this;
  }
}
