package org.folga.analysis.internal.resolve;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.folga.core.QuantityUnit;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Quantity;
import org.folga.model.design.Variation;

/** The units in which the chains of a study are worked out. */
final class Units {

  private static final Pattern MAKES_DEGREES =
      Pattern.compile("(?i)\\b(?:deg|degrees|asind|acosd|atand)\\s*\\(|\\b180\\s*/\\s*(?:pi\\b|π)");
  private static final Pattern CONVERTS_ANGLES =
      Pattern.compile("(?i)\\b(?:rad|radians)\\s*\\(|/\\s*(?:180|360)\\b");

  private final Unit base;

  Units(Study study) {
    Set<Unit> used = EnumSet.noneOf(Unit.class);
    for (Quantity quantity : Studies.quantities(study)) {
      Unit unit = Elements.unit(quantity);
      if (unit.isLength() || unit == Unit.NONE && quantity instanceof Variation) {
        used.add(unit);
      }
    }
    Unit stated = Elements.unit(study.getUnit());
    if (stated.isLength() || used.isEmpty()) {
      base = stated.isLength() ? stated : Unit.NONE;
    } else {
      base = used.size() == 1 ? used.iterator().next() : Unit.MILLIMETRE;
    }
  }

  /** Whether the text of a formula turns radians into degrees by itself. */
  static boolean makesDegrees(String formula) {
    return MAKES_DEGREES.matcher(formula).find();
  }

  /** Whether the text of a formula turns degrees into radians or turns by itself. */
  static boolean convertsAngles(String formula) {
    return CONVERTS_ANGLES.matcher(formula).find();
  }

  /**
   * The unit of a formula's result. An angle in radians is shown as the plain number that it is.
   */
  static Unit ofResult(QuantityUnit unit) {
    return unit.drawingUnit() == Unit.RADIAN ? Unit.NONE : unit.drawingUnit();
  }

  /** The study's unit of length; failing that, the only one used; failing that, millimetres. */
  Unit base() {
    return base;
  }

  /**
   * The unit in which a value enters a formula. The study's unit of length counts as unstated,
   * since a factor or a count in that study has it too.
   */
  QuantityUnit inFormula(Quantity quantity, Unit unit) {
    boolean inherited = unit == base && Elements.unit(quantity.getUnit()) == Unit.NONE;
    return inherited ? QuantityUnit.UNSTATED : QuantityUnit.of(unit);
  }

  /** The unit of a sum that states none. */
  Unit ofSum(List<Unit> terms) {
    return !terms.isEmpty() && terms.stream().allMatch(Unit::isAngle) ? terms.get(0) : base;
  }
}
