package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.MACHINE;
import static org.folga.exchange.internal.readings.ReadingColumns.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Heading;
import org.folga.exchange.ReadingsReader;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.chain.Temperatures;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.ReadingSet;

/** The readings of all tables of a file, by piece and characteristic, on their way into a study. */
public final class Lot {
  private static final int MOST_TRACKS = 20_000;

  private final List<Table> tables;
  private final List<Table> ofReadings;
  private final ListedLimits listed = new ListedLimits();
  private final String fileName;
  private final ReadingsKind kind;
  private final Characteristics characteristics = new Characteristics();
  private final Pieces pieces;
  private final Map<Characteristic, Track> processes = new LinkedHashMap<>();
  private final List<Track> tracks = new ArrayList<>();

  /**
   * Reads all rows.
   *
   * @throws InputException with the errors of the rows
   */
  public Lot(List<Table> tables, String fileName, ReadingsKind kind) {
    this.tables = tables;
    this.fileName = fileName;
    this.kind = kind;
    pieces = new Pieces(kind.repeats());
    ofReadings = tables.stream().filter(table -> table.kind() != ListedLimits.KIND).toList();
    tables.stream().filter(table -> table.kind() == ListedLimits.KIND).forEach(listed::read);
    for (Table table : ofReadings) {
      new ReadingRows(table, this, title(table)).read();
    }
    listed.reportUnused();
    if (tracks.isEmpty() || !kind.byPiece() && tracks.stream().noneMatch(Track::hasReadings)) {
      throw new InputException(
              tables.get(0).location(), "There are no readings.", "Give a file of results.")
          .coded("no-readings");
    }
    characteristics.name(tables.get(0));
    tracks.forEach(Equipment::described);
    Plausibility.question(tracks, kind.byPiece());
  }

  /** What tells a table from the others of its file; empty if there are none. */
  private String title(Table table) {
    String sheet = table.grid().name();
    if (ofReadings.size() == 1) {
      return "";
    }
    if (!sheet.isEmpty()
        && ofReadings.stream().filter(each -> each.grid().name().equals(sheet)).count() == 1) {
      return sheet;
    }
    String title = table.interpretation().title();
    return title.isEmpty() ? "table " + (ofReadings.indexOf(table) + 1) : title;
  }

  ReadingsKind kind() {
    return kind;
  }

  String fileName() {
    return fileName;
  }

  Characteristics characteristics() {
    return characteristics;
  }

  ListedLimits listed() {
    return listed;
  }

  Pieces pieces() {
    return pieces;
  }

  /** The one track of a characteristic in a process. */
  Track process(Table table, Characteristic characteristic, Row row, Heading column) {
    Track track = processes.get(characteristic);
    if (track == null) {
      track = newTrack(table, characteristic, row, column);
      processes.put(characteristic, track);
    }
    return track;
  }

  Track newTrack(Table table, Characteristic characteristic, Row row, Heading column) {
    if (tracks.size() >= MOST_TRACKS) {
      throw new InputException(
              table.location(),
              "The table has more than " + MOST_TRACKS + " series.",
              "Chart so many pieces as a process (folga spc), or split the table.")
          .coded("too-large");
    }
    var track = new Track(table, characteristic, row, column);
    tracks.add(track);
    return track;
  }

  /** What was skipped or assumed, gravest first. */
  public List<Problem> notes() {
    return tables.stream()
        .flatMap(table -> table.notes().stream())
        .distinct()
        .sorted(Comparator.comparing(Problem::severity))
        .toList();
  }

  /** Adds an inspection for each piece to a study. */
  public List<Inspection> inspections(Study study) {
    pieces
        .firstSplit()
        .filter(any -> kind.repeats() == ReadingsReader.Repeats.AS_STATED)
        .ifPresent(Lot::adviseOnRepeats);
    Map<String, List<Track>> named = pieces.byName(fileName);
    List<Inspection> inspections = new ArrayList<>();
    Map<Track, MeasurementSeries> series = new LinkedHashMap<>();
    named.forEach(
        (name, own) -> {
          Inspection inspection = MetrologyFactory.eINSTANCE.createInspection();
          inspection.setName(name);
          temperature(own).ifPresent(inspection::setTemperature);
          Equipment.named(own.get(0), MACHINE, study.getMachines())
              .ifPresent(inspection::setMachine);
          for (Track track : own) {
            MeasurementSeries one = MetrologyFactory.eINSTANCE.createMeasurementSeries();
            one.setIgnoreTemperature(!track.isThermal());
            inspection.getSeries().add(one);
            series.put(track, one);
          }
          inspections.add(inspection);
        });
    fill(series, study);
    study.getInspections().addAll(inspections);
    return inspections;
  }

  private static void adviseOnRepeats(Track track) {
    track
        .table()
        .note(
            Problem.warning(
                    track.table().location(),
                    Words.quote(track.name())
                        + " has further readings, and nothing says that they are repeats. Each was"
                        + " judged as a piece of its own.",
                    "If they repeat one another on one piece, number them in a column \"repeat\","
                        + " or say so (--repeats).")
                .coded("pieces-or-repeats"));
  }

  private static OptionalDouble temperature(List<Track> own) {
    double[] stated =
        own.stream()
            .flatMapToDouble(
                track -> Temperatures.celsius(track.table(), track.firstRow()).stream())
            .distinct()
            .toArray();
    if (stated.length > 1) {
      Table table = own.get(0).table();
      table.note(
          Problem.warning(
                  table.location(TEMPERATURE),
                  "The rows of a piece differ in temperature, and that of the first was taken.",
                  "Give the one furthest from 20 °C.")
              .coded("several-temperatures"));
    }
    return Arrays.stream(stated).findFirst();
  }

  /** Adds a sample for each characteristic that has readings to a study. */
  public List<ProcessSample> samples(Study study) {
    Map<Track, ProcessSample> samples = new LinkedHashMap<>();
    for (Track track : tracks) {
      if (track.hasReadings()) {
        samples.put(track, MetrologyFactory.eINSTANCE.createProcessSample());
      } else {
        track
            .table()
            .note(
                Problem.note(
                        track.table().location(),
                        Words.quote(track.name()) + " has no readings, and was left out.")
                    .coded("no-readings"));
      }
    }
    fill(samples, study);
    study.getProcessSamples().addAll(samples.values());
    return List.copyOf(samples.values());
  }

  /** Fills the elements, and ties them to what the study has of their names. */
  private static void fill(Map<Track, ? extends ReadingSet> sets, Study study) {
    Map<String, Dimension> dimensions =
        study.getDimensions().stream()
            .collect(
                Collectors.toMap(Elements::name, Function.identity(), (first, second) -> first));
    sets.forEach(
        (track, set) -> {
          track.fill(set);
          set.setDimension(track.isAttribute() ? null : dimensions.get(track.name()));
          set.setInstrument(Equipment.instrument(track, study).orElse(null));
        });
  }
}
