package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.BONUS;
import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;
import static org.folga.exchange.internal.readings.ReadingColumns.DEVIATION;
import static org.folga.exchange.internal.readings.ReadingColumns.VALUES;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Grid;
import org.folga.exchange.Table;

/** Questions readings that cannot well belong to their limits, and results that could mislead. */
final class Plausibility {
  private static final double INCH = 25.4;

  /** A reading so many times its nominal, or so small a part of it, has a slip in it. */
  private static final double FAR = 50;

  /** Deviations lie within so many widths of the tolerance from zero. */
  private static final double WIDTHS = 3;

  private final Set<List<String>> asked = new HashSet<>();

  private Plausibility() {}

  /** Gives each characteristic a warning of each kind at most. */
  static void question(List<Track> tracks, boolean byPiece) {
    var checks = new Plausibility();
    for (Track track : tracks) {
      if (track.hasReadings() && !track.isAttribute()) {
        checks.questionSize(track, track.seen().getMin());
        checks.questionSize(track, track.seen().getMax());
        if (byPiece) {
          checks.questionResult(track);
        }
      }
    }
  }

  private void questionSize(Track track, double reading) {
    Statement stated = track.statement();
    Limits limits = stated.limits();
    double size = size(stated);
    if (size == 0 || limits.contains(reading) && limits.isStated() && !stated.isFinish()) {
      return;
    }
    double ratio = Math.abs(reading / size);
    String subject = "The reading " + Numbers.plain(reading) + " of " + Words.quote(track.name());
    if (isDeviation(track, size)) {
      warn(
          track,
          "deviations-for-readings",
          subject + " looks like a deviation from its nominal, " + Numbers.plain(size) + ".",
          ReadingColumns.means(track.column(), CHARACTERISTIC)
              ? "If the readings are deviations, give their limits as deviations too, with a"
                  + " nominal of 0."
              : "If the readings are deviations, head them \"deviation\" ("
                  + asDeviations(track.table())
                  + ").");
    } else if (limits.isTwoSided() && (isNear(ratio, INCH) || isNear(ratio, 1 / INCH))) {
      warn(
          track,
          "implausible-reading",
          subject
              + " and its nominal "
              + Numbers.plain(size)
              + " differ by about 25.4 times, as millimetres and inches do.",
          "State the unit of each in its heading, like \"Actual (in)\" and \"Nominal (mm)\".");
    } else if (ratio > FAR || ratio < 1 / FAR) {
      warn(
          track,
          "implausible-reading",
          subject + " is far from " + Numbers.plain(size) + ", which is asked for.",
          "Check its decimal mark and its unit.");
    }
  }

  private static double size(Statement stated) {
    Limits limits = stated.limits();
    if (limits.isTwoSided()) {
      return limits.contains(0) ? 0 : Objects.requireNonNullElse(stated.nominal(), limits.middle());
    }
    return limits.isStated()
        ? (limits.hasMax() ? limits.max() : limits.min())
        : Objects.requireNonNullElse(stated.nominal(), 0.0);
  }

  private static boolean isDeviation(Track track, double size) {
    Limits limits = track.statement().limits();
    double furthest = Math.max(Math.abs(track.seen().getMin()), Math.abs(track.seen().getMax()));
    return limits.isTwoSided()
        && furthest <= WIDTHS * limits.width()
        && furthest < Math.abs(size) / 4
        && Math.abs(furthest * INCH - Math.abs(size)) > limits.width();
  }

  private static String asDeviations(Table table) {
    return table.headings().stream()
        .filter(heading -> ReadingColumns.means(heading, VALUES))
        .map(
            heading ->
                "--column \"" + Grid.letters(heading.index()) + "=" + DEVIATION.name() + "\"")
        .collect(Collectors.joining(" "));
  }

  private static boolean isNear(double ratio, double factor) {
    return Math.abs(ratio / factor - 1) < 0.1;
  }

  private void questionResult(Track track) {
    Limits limits = track.limits();
    DoubleSummaryStatistics seen = track.seen();
    Statement stated = track.statement();
    String name = Words.quote(track.name());
    if (limits.contains(seen.getAverage())
        && !limits.contains(new Limits(seen.getMin(), seen.getMax()))) {
      warn(
          track,
          "repeat-outside",
          "The readings of "
              + name
              + " were read as repeats on one piece. Their mean lies within the limits, but not"
              + " each of them.",
          "If they are of different pieces or places, have each judged by itself (--no-repeats).");
    } else if (stated.kind() == Statement.Kind.ZONE_WITH_BONUS
        && seen.getMax() > limits.max()
        && !track.firstRow().has(BONUS)) {
      warn(
          track,
          "bonus-not-given",
          name + " exceeds its zone, and was judged without the bonus of its material condition.",
          "Give the bonus of each piece in a column \"bonus\".");
    } else if (!limits.isStated() && stated.kind() == Statement.Kind.ATTRIBUTE) {
      warn(
          track,
          "no-limits",
          name + " has a reading, but its requirement gives no limits to judge that by.",
          "Give the limits, or write Accept or Reject as the result.");
    }
  }

  private void warn(Track track, String code, String cause, String cure) {
    if (asked.add(List.of(track.name(), code))) {
      Location place =
          track.seen().getCount() == 1
              ? track.firstRow().location(track.column())
              : track.column().in(track.table().grid());
      track.table().note(Problem.warning(place, cause, cure).coded(code));
    }
  }
}
