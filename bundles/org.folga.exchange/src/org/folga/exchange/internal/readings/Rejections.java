package org.folga.exchange.internal.readings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.exchange.Table;

/** What a file itself rejects does not pass: where no value explains it, it counts as a defect. */
final class Rejections {
  private static final int MOST_LISTED = 10;
  private static final String SUFFIX = "(file's verdict)";
  private static final Identity OVERALL = Identity.named("Overall status");

  private final Table table;
  private final Lot lot;
  private final List<Rejection> all = new ArrayList<>();

  private record Rejection(Location place, List<Track> tracks) {}

  Rejections(Table table, Lot lot) {
    this.table = table;
    this.lot = lot;
  }

  /** Notes that the file rejects at least one of some results. */
  void add(Location place, Collection<Track> tracks) {
    all.add(new Rejection(place, List.copyOf(tracks)));
  }

  /** Runs once all repeats are read, and gives the number of rejections that no value explains. */
  int settle() {
    List<Rejection> unexplained =
        all.stream().filter(each -> each.tracks().stream().noneMatch(Track::fails)).toList();
    unexplained.forEach(this::countAsDefect);
    unexplained.stream().limit(MOST_LISTED).forEach(this::warn);
    return unexplained.size();
  }

  /** A verdict on several pieces does not say which is bad, so none of them passes. */
  private void countAsDefect(Rejection rejection) {
    List<Characteristic> judged =
        rejection.tracks().stream().map(Track::characteristic).distinct().toList();
    Characteristic verdict =
        (judged.size() == 1 && !table.has(ReadingColumns.CHARACTERISTIC)
                ? judged.get(0)
                : lot.characteristics().of(OVERALL, Statement.NONE))
            .part(SUFFIX);
    for (Track track : rejection.tracks()) {
      List<Track> piece = lot.pieces().of(track);
      if (piece.stream().noneMatch(each -> each.characteristic() == verdict)) {
        Track defect = lot.newTrack(table, verdict, track.firstRow(), track.column());
        defect.judge(false, "Rejected in the file");
        piece.add(defect);
      }
    }
  }

  private void warn(Rejection rejection) {
    boolean limited = rejection.tracks().stream().anyMatch(each -> each.limits().isStated());
    table.note(
        Problem.warning(
                rejection.place(),
                (limited
                        ? "The file rejects this, but no result lies outside its limits."
                        : "The file rejects this, and gives no limits for it.")
                    + " It counts as a defect.",
                "Look up the reason, and check the limits against the drawing.")
            .coded("verdict-differs"));
  }
}
