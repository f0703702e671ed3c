package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.CHARACTERISTIC;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.folga.core.Numbers;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.exchange.Table;

/**
 * Sorts readings by piece. A further reading of a characteristic is of another piece, unless the
 * table says that it is a repeat.
 */
final class Pieces {
  private final Repeats repeats;
  private final Map<String, List<List<Track>>> byLabel = new LinkedHashMap<>();
  private final Map<List<Object>, Run> runs = new HashMap<>();
  private final Map<Track, List<Track>> byTrack = new HashMap<>();
  private Track firstSplit;

  /** The readings of one characteristic under one label, as far as they have come. */
  private static final class Run {
    private final Set<String> trials = new HashSet<>();
    private int pieces;
    private Track track;
    private String context;
  }

  Pieces(Repeats repeats) {
    this.repeats = repeats;
  }

  /**
   * The track of the next reading.
   *
   * @param ownRow whether each row is a piece of its own, even if repeats are assumed
   * @param fresh makes a new track
   */
  Track next(
      PieceName name,
      Characteristic characteristic,
      Table table,
      boolean ownRow,
      Supplier<Track> fresh) {
    Run run = runs.computeIfAbsent(List.of(name.label(), characteristic), any -> new Run());
    boolean newTrial = name.trial() != null && run.trials.add(name.trial());
    if (run.track != null && run.track.table() == table && !run.track.isAttribute()) {
      boolean stated = run.context.equals(name.context()) && name.unique() || newTrial;
      if (isRepeat(stated, ownRow)
          || !run.track.hasReadings() && name.label().isEmpty() && !table.has(CHARACTERISTIC)) {
        return run.track;
      }
      firstSplit = firstSplit == null ? run.track : firstSplit;
    }
    run.trials.retainAll(Collections.singleton(name.trial()));
    run.context = name.context();
    run.track = fresh.get();
    List<List<Track>> alike = byLabel.computeIfAbsent(name.label(), any -> new ArrayList<>());
    if (run.pieces == alike.size()) {
      alike.add(new ArrayList<>());
    }
    List<Track> piece = alike.get(run.pieces++);
    piece.add(run.track);
    byTrack.put(run.track, piece);
    return run.track;
  }

  /** All tracks of the piece of a track. What is added to them belongs to that piece. */
  List<Track> of(Track track) {
    return byTrack.get(track);
  }

  private boolean isRepeat(boolean stated, boolean ownRow) {
    return switch (repeats) {
      case AS_STATED -> stated;
      case ASSUMED -> stated || !ownRow;
      case NONE -> false;
    };
  }

  /** The first track whose next reading was taken for one of another piece, for want of a sign. */
  Optional<Track> firstSplit() {
    return Optional.ofNullable(firstSplit);
  }

  /** The tracks of each piece, by a name that no other has. */
  Map<String, List<Track>> byName(String fileName) {
    Map<String, List<Track>> named = new LinkedHashMap<>();
    byLabel.forEach(
        (label, alike) -> {
          String name = Numbers.tryParse(label).isPresent() ? "piece " + label : label;
          for (int i = 0; i < alike.size(); i++) {
            String own = name.isEmpty() ? fileName : name;
            if (alike.size() > 1) {
              own = (name.isEmpty() ? "piece " : name + " #") + (i + 1);
            }
            while (named.putIfAbsent(own, alike.get(i)) != null) {
              own += "'";
            }
          }
        });
    return named;
  }
}
