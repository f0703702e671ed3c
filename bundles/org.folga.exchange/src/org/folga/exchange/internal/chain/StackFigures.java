package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.COUNT;
import static org.folga.exchange.internal.chain.DimensionColumns.NAME;
import static org.folga.exchange.internal.chain.DimensionColumns.PROCESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.interpretation.Side;

/**
 * The sums that a spreadsheet works out under a stack-up, by which its totals are recognised and
 * checked. They are no analysis: they know no distribution, temperature or geometric tolerance.
 */
final class StackFigures {
  /** The share of its largest link that a gap stays under, in a loop that closes. */
  private static final double CLOSED = 0.25;

  private static final double TIGHTLY_CLOSED = 0.1;

  private int links;
  private boolean complete = true;
  private boolean anyAdds;
  private boolean anySubtracts;
  private Unit unit = Unit.NONE;
  private double nominal;
  private double middle;
  private double largest;
  private double adding;
  private double subtracting;
  private double plainSum;
  private double upperSum;
  private double lowerSum;
  private double halfWidth;
  private double squares;
  private double variance;

  private StackFigures() {}

  /** The sums of some rows. A row that cannot be read makes them incomplete. */
  static StackFigures of(Table table, List<Row> rows) {
    var figures = new StackFigures();
    for (Row row : rows) {
      try {
        if (GeometricRows.holder(row).isPresent() || row.has(PROCESS) && !row.has(NAME)) {
          figures.complete = false;
        } else {
          figures.add(new SizeReader(table, row), row);
        }
      } catch (InputException readLater) {
        figures.complete = false;
      }
    }
    return figures;
  }

  private void add(SizeReader reader, Row row) {
    Optional<Size> stated = reader.size();
    complete &= stated.isPresent();
    unit = links == 0 ? reader.unit() : unit;
    double scale = reader.unit().or(Unit.MILLIMETRE).convert(1, unit.or(Unit.MILLIMETRE));
    Size size = stated.orElseGet(() -> Size.symmetric(reader.nominal().orElse(0.0), 0));
    double factor = Signs.of(row) * scale;
    double copies = row.optionalNumber(COUNT).orElse(1);
    double share = copies * factor * size.nominal();
    links += factor == 0 ? 0 : 1;
    anyAdds |= share > 0 || size.nominal() == 0 && factor > 0;
    anySubtracts |= share < 0 || size.nominal() == 0 && factor < 0;
    nominal += share;
    middle += copies * factor * size.middle();
    largest = Math.max(largest, Math.abs(share));
    adding += Math.max(share, 0);
    subtracting -= Math.min(share, 0);
    plainSum += scale * size.nominal();
    upperSum += scale * size.upper();
    lowerSum += scale * size.lower();
    double half = Math.abs(factor) * size.halfWidth();
    halfWidth += copies * half;
    squares += copies * half * half;
    variance += copies * Math.pow(half / 3 / ScatterReader.cp(row).orElse(1), 2);
  }

  int links() {
    return links;
  }

  /** Whether every row had a size with a tolerance. */
  boolean isComplete() {
    return complete;
  }

  /** The unit of the figures, which is that of the first row. */
  Unit unit() {
    return unit;
  }

  boolean hasBothSigns() {
    return anyAdds && anySubtracts;
  }

  /** Whether the rows come back nearly to where they started, as a whole stack-up does. */
  boolean closesLoop() {
    return hasBothSigns() && Math.abs(nominal) < CLOSED * largest;
  }

  /** Whether these rows and some others would close a loop if one of the two subtracted. */
  boolean closesAgainst(StackFigures others) {
    return Math.abs(nominal - others.nominal) < TIGHTLY_CLOSED * Math.max(largest, others.largest);
  }

  boolean hasNominals() {
    return largest > 0;
  }

  double nominal() {
    return nominal;
  }

  Limits worstCase() {
    return new Limits(middle - halfWidth, middle + halfWidth);
  }

  /** The half width by root sum square, with each tolerance at three sigma. */
  double rss() {
    return Math.sqrt(squares);
  }

  /** Whether a size is the sum of the rows, with or without their signs. */
  boolean isSum(double size) {
    return hasNominals()
        && List.of(nominal, middle, plainSum).stream()
            .anyMatch(sum -> Math.abs(size - sum) <= 1e-9 * largest);
  }

  /** Whether limits lie so far from the worst case that no stack-up was designed to them. */
  boolean isFarFrom(Limits limits) {
    double distance = Math.max(limits.min() - middle, middle - limits.max());
    return complete && hasNominals() && distance > CLOSED * largest + 10 * halfWidth;
  }

  /** Whether limits have anything in common with the worst case. */
  boolean overlaps(Limits limits) {
    return hasNominals()
        && limits.min() <= middle + halfWidth
        && limits.max() >= middle - halfWidth;
  }

  /**
   * Whether a figure is one that these sums give.
   *
   * @param rounding how far the figure may have been rounded
   */
  boolean gives(double figure, double rounding, Optional<Side> side) {
    // A figure of one digit is not taken for all that rounds to it.
    double allowed = Math.min(rounding, 0.05 * halfWidth) + 1e-9 * (largest + halfWidth);
    return candidates(side).stream().anyMatch(candidate -> Math.abs(candidate - figure) <= allowed);
  }

  private List<Double> candidates(Optional<Side> side) {
    List<Double> candidates = new ArrayList<>();
    boolean low = side.filter(known -> known != Side.MIN).isEmpty();
    boolean high = side.filter(known -> known != Side.MAX).isEmpty();
    for (double half : List.of(halfWidth, rss(), 1.5 * rss(), 3 * Math.sqrt(variance))) {
      candidates.addAll(low ? List.of(middle - half) : List.of());
      candidates.addAll(high ? List.of(middle + half) : List.of());
      if (low == high) {
        candidates.addAll(
            List.of(
                half,
                -half,
                2 * half,
                middle + half - nominal,
                middle - half - nominal,
                nominal + half - middle));
      }
    }
    if (low == high) {
      candidates.addAll(
          List.of(
              nominal,
              middle,
              plainSum,
              adding,
              subtracting,
              -subtracting,
              upperSum,
              lowerSum,
              -lowerSum,
              squares,
              variance,
              Math.sqrt(variance)));
    } else {
      candidates.add(plainSum + (low ? lowerSum : upperSum));
    }
    return candidates;
  }
}
