package org.folga.exchange.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Row;
import org.folga.exchange.RowRole;
import org.folga.exchange.Table;

/** Questions the sizes of one stack-up that can be read, but that no drawing would have. */
final class Plausibility {
  private static final double HUNDREDFOLD = 100;

  /** From this size on, limits a hundredfold apart have surely lost a decimal mark. */
  private static final double SURELY_A_SLIP = 10;

  /** The share of its largest link that a gap stays under, in a loop that closes. */
  private static final double CLOSED = 0.25;

  private static final String CODE = "implausible-size";

  private final Table table;
  private final List<Link> links = new ArrayList<>();

  private record Link(Row row, Size size, Unit unit, double factor) {}

  Plausibility(Table table) {
    this.table = table;
  }

  /**
   * Takes a row's size.
   *
   * @throws org.folga.core.InputException if its limits are absurd, unless the user has said that
   *     the row is data
   */
  void add(Row row, Size size, Unit unit, double factor) {
    var link = new Link(row, size, unit, factor);
    if (table.interpretation().row(row.index()).evidence().isChosen()) {
      return;
    }
    links.add(link);
    if (isHundredfold(link) && Math.abs(size.nominal()) + size.halfWidth() >= SURELY_A_SLIP) {
      throw new InputException(
              "The limits "
                  + size.limits().describe(unit)
                  + " lie a hundredfold apart, as if one had lost its decimal mark.",
              "Correct it, or say that the row is right ("
                  + table.interpretation().option(row.line(), RowRole.DATA)
                  + ").")
          .coded(CODE);
    }
  }

  void finish(boolean summed) {
    warn(
        Plausibility::isHundredfold,
        "The limits lie a hundredfold apart",
        "See whether one has lost its decimal mark.");
    warn(
        link ->
            link.size.nominal() != 0
                && !link.unit.isAngle()
                && Math.max(Math.abs(link.size.upper()), Math.abs(link.size.lower()))
                    > Math.abs(link.size.nominal()),
        "The tolerance is larger than its size",
        "See whether it is in another unit, or has changed places with the size.");
    double[] widths =
        links.stream()
            .filter(link -> link.size.width() > 0 && !link.unit.isAngle())
            .mapToDouble(Plausibility::width)
            .sorted()
            .toArray();
    double usual = widths.length < 2 ? Double.POSITIVE_INFINITY : widths[(widths.length - 1) / 2];
    warn(
        link ->
            summed
                && !link.unit.isAngle()
                && width(link) >= HUNDREDFOLD / 2 * usual
                && link.size.width() >= CLOSED * Math.abs(link.size.nominal())
                && link.size.width() > 2,
        "The tolerance is out of all proportion to the others",
        "See whether it is in µm, or has lost its decimal mark.");
    questionUnits(summed);
  }

  private static double width(Link link) {
    return link.unit.convert(link.size.width(), Unit.MILLIMETRE);
  }

  private static boolean isHundredfold(Link link) {
    double min = Math.abs(link.size.nominal() + link.size.lower());
    double max = Math.abs(link.size.nominal() + link.size.upper());
    boolean sameSign =
        (link.size.nominal() + link.size.lower()) * (link.size.nominal() + link.size.upper()) > 0;
    return sameSign
        && Math.min(min, max) > 1e-9 * Math.max(min, max)
        && Math.max(min, max) >= (HUNDREDFOLD - 5) * Math.min(min, max);
  }

  /** An inch hole on a metric shaft: the numbers close the loop, and the converted sizes do not. */
  private void questionUnits(boolean summed) {
    List<Link> inches = links.stream().filter(link -> link.unit == Unit.INCH).toList();
    List<Link> unstated =
        links.stream().filter(link -> link.unit == Unit.NONE && link.size.nominal() != 0).toList();
    if (inches.isEmpty()
        || links.stream()
            .noneMatch(link -> link.unit == Unit.NONE || link.unit == Unit.MILLIMETRE)) {
      return;
    }
    boolean asTyped = summed && closes(1) && !closes(Unit.INCH.convert(1, Unit.MILLIMETRE));
    String cause = "Row " + inches.get(0).row.line() + " is in inches";
    if (asTyped && !unstated.isEmpty()) {
      table.note(
          Problem.error(
                  unstated.get(0).row.location(),
                  cause
                      + ", and this row states no unit. Its size suits inches, but would be taken"
                      + " as mm.",
                  "State the unit of every row, or of all in the heading.")
              .coded("doubtful-unit"));
    } else if (asTyped) {
      table.note(
          Problem.warning(
                  inches.get(0).row.location(),
                  "This row is in inches and others in mm, but the sizes only suit each other in"
                      + " one unit.",
                  "Check the units.")
              .coded("doubtful-unit"));
    } else if (!unstated.isEmpty()) {
      table.note(
          Problem.warning(
                  unstated.get(0).row.location(),
                  cause + ". Rows without a unit, such as this one, were taken as mm.",
                  "State the unit of every row.")
              .coded("doubtful-unit"));
    }
  }

  private boolean closes(double inch) {
    double[] shares =
        links.stream()
            .mapToDouble(
                link -> link.factor * link.size.nominal() * (link.unit == Unit.INCH ? inch : 1))
            .toArray();
    return Math.abs(Arrays.stream(shares).sum())
        < CLOSED * Arrays.stream(shares).map(Math::abs).max().orElse(0);
  }

  /** One warning for all rows of a kind. */
  private void warn(Predicate<Link> test, String cause, String cure) {
    List<Link> found = links.stream().filter(test).toList();
    if (!found.isEmpty()) {
      List<String> others =
          found.stream().skip(1).map(link -> Integer.toString(link.row.line())).toList();
      table.note(
          Problem.warning(
                  found.get(0).row.location(),
                  cause
                      + ": "
                      + found.get(0).size
                      + "."
                      + (others.isEmpty()
                          ? ""
                          : " So it is in "
                              + (others.size() == 1 ? "row " : "rows ")
                              + Words.list(others)
                              + "."),
                  cure)
              .coded(CODE));
      links.removeIf(link -> test.test(link) && link.unit != Unit.INCH);
    }
  }
}
