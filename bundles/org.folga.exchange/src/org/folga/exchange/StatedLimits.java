package org.folga.exchange;

import java.util.List;
import java.util.Optional;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Unit;
import org.folga.exchange.internal.interpretation.LimitFigures;
import org.folga.exchange.internal.table.Amount;

/**
 * The limits that some labelled values state together: "LSL 0.2" with "USL 0.6", "Requirement 0.4
 * ±0.2", or two figures under "Min" and "Max".
 *
 * @param unit the unit in which they are stated; none for that of the table
 * @param location the first cell that states them
 */
public record StatedLimits(Limits limits, Unit unit, Location location) {
  /**
   * Reads the values that stand around a table, whatever their role. Those without a figure are
   * passed over, and a nominal alone gives no limits.
   *
   * @throws org.folga.core.InputException if they contradict each other, or can be read in two ways
   */
  public static Optional<StatedLimits> of(Table table, List<LabelledValues> values) {
    var figures = new LimitFigures(table);
    values.forEach(figures::add);
    return figures.limits();
  }

  /** The limits in another unit. */
  public Limits in(Unit target) {
    return new Limits(convert(limits.min(), target), convert(limits.max(), target));
  }

  private double convert(double limit, Unit target) {
    return Double.isFinite(limit) ? new Amount(limit, unit).in(target) : limit;
  }
}
