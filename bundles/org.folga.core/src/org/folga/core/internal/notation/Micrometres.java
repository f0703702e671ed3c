package org.folga.core.internal.notation;

import org.folga.core.Callout;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.Unit;

/**
 * Tells deviations that were copied from a table of fits, in micrometres, from those that are in
 * the unit of their nominal.
 */
public final class Micrometres {

  /** The tables of ISO 286 end here. */
  private static final double LARGEST_NOMINAL = 3150;

  /** About IT4, in tolerance factors. As millimetres it is wider than IT18, the widest grade. */
  private static final double FINEST_GRADE = 4;

  private static final double LEAST_DEVIATION = 3;
  private static final double LEAST_SHARE = 0.03;

  private Micrometres() {}

  /** The deviations of a size, written so that they are not questioned when read back. */
  public static String unmistakable(Size size) {
    // The text has twelve digits, so it is their values that will be judged.
    if (Math.max(size.upper(), -size.lower()) < LEAST_DEVIATION - 1
        || !areLikely(
            new Size(
                Figure.rounded(size.nominal()),
                Figure.rounded(size.upper()),
                Figure.rounded(size.lower())))) {
      return size.deviations();
    }
    return size.upper() == -size.lower()
        ? "±" + padded(Numbers.plain(size.upper()))
        : padded(Numbers.signed(size.upper())) + "/" + padded(Numbers.signed(size.lower()));
  }

  private static String padded(String figure) {
    if ("0".equals(figure) || figure.contains("e")) {
      return figure;
    }
    return figure + (figure.contains(".") ? "0" : ".0");
  }

  /**
   * Refuses deviations that were typed without a unit and are likely to be micrometres. A trailing
   * zero, as in {@code +21.0}, says that a figure is meant as it stands.
   */
  static void question(Cursor in, Size size, Unit unit, Figure first, Figure second) {
    Unit likely = unit.or(in.surroundings()).or(Unit.MILLIMETRE);
    if (likely != Unit.MILLIMETRE && likely != Unit.INCH
        || in.isTrusting()
        || !in.otherUnit().isEmpty()
        || isDeliberate(first)
        || isDeliberate(second)
        || !areLikely(size)) {
      return;
    }
    String nominal = Numbers.plain(size.nominal());
    boolean inch = likely == Unit.INCH;
    String fine = inch ? "thou" : "µm";
    String lead = inch || size.upper() == -size.lower() ? likely.label(nominal) : nominal;
    InputException refusal =
        in.refusal(
            "has deviations that are very large for its size. They look like "
                + (inch ? "thousandths of an inch." : "micrometres."),
            "Write %s %s %s if they are, or %s %s %s if they are not."
                .formatted(
                    lead, size.deviations(), fine, nominal, size.deviations(), likely.symbol()));
    throw refusal.coded(Callout.DEVIATIONS_IN_MICROMETRES);
  }

  private static boolean isDeliberate(Figure figure) {
    return figure.isFraction()
        || figure.digits().contains("e")
        || figure.number() != 0 && figure.decimals() > 0 && figure.digits().endsWith("0");
  }

  private static boolean areLikely(Size size) {
    double nominal = size.nominal();
    double reach = Math.max(size.upper(), -size.lower());
    boolean tabulated = size.upper() * 2 % 1 == 0 && size.lower() * 2 % 1 == 0;
    if (!tabulated || nominal <= 0 || nominal > LARGEST_NOMINAL || reach < LEAST_DEVIATION) {
      return false;
    }
    if (size.upper() == -size.lower()) {
      // Forces, resistances and rough lengths have wide tolerances too, but in round figures.
      boolean wide = reach > nominal / 3 || reach > nominal / 10 && reach > 6;
      return reach > LEAST_DEVIATION && (reach > nominal || wide && reach % 5 != 0);
    }
    // The standard tolerance factor of ISO 286-1, in micrometres.
    double factor = 0.45 * Math.cbrt(nominal) + 0.001 * nominal;
    return reach >= FINEST_GRADE * factor && reach >= LEAST_SHARE * nominal;
  }
}
