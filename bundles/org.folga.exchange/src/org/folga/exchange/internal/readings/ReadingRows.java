package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.PIECE;
import static org.folga.exchange.internal.readings.ReadingColumns.READING;
import static org.folga.exchange.internal.readings.ReadingColumns.SUBGROUP;
import static org.folga.exchange.internal.readings.ReadingColumns.TEMPERATURE;
import static org.folga.exchange.internal.readings.ReadingColumns.UNUSED;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Heading;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.model.metrology.ProcessSample;

/** Sorts the readings of a table by piece and characteristic, whatever its layout. */
public final class ReadingRows {

  private static final int MOST_TRACKS = 20_000;
  private static final Pattern COUNTED =
      Pattern.compile("(?:sample|obs|rep|run|amostra|muestra)?\\d+");
  private static final Pattern OF_PIECE = Pattern.compile("(?:piece|part|sn|peca|pieza|teil)\\d+");

  /** What the columns of numbers stand for. */
  private enum Layout {
    /** More readings of the row's characteristic. */
    REPEATS,
    /** Each is a piece. */
    PIECES,
    /** Each is a characteristic. */
    CHARACTERISTICS
  }

  private final Table table;
  private final String tableName;
  private final boolean byPiece;
  private final List<Column> columns;
  private final Layout layout;
  private final boolean severalInRow;
  private final List<Column> stating;
  private final Map<String, Map<String, Track>> pieces = new LinkedHashMap<>();
  private final Map<List<String>, Statement> statements = new HashMap<>();
  private final Map<String, String> spellings = new HashMap<>();
  private String name;
  private String piece;
  private int tracks;
  private boolean started;

  /**
   * Reads all rows.
   *
   * @param byPiece whether the pieces are kept apart, as in an inspection
   * @throws InputException with the errors of the rows
   */
  public ReadingRows(Table table, String tableName, boolean byPiece) {
    this.table = table;
    this.tableName = tableName;
    this.byPiece = byPiece;
    columns = table.has(READING) ? List.of(READING) : table.others();
    if (columns.isEmpty()) {
      throw new InputException(
          table.location(),
          "No column holds readings.",
          "Head one \"reading\", or say which it is (--column \"HEADING=reading\").");
    }
    layout = layout();
    severalInRow = layout == Layout.REPEATS && (columns.size() > 1 || headings(READING).size() > 1);
    stating =
        Stream.concat(
                Stream.of(
                    ReadingColumns.NOMINAL,
                    ReadingColumns.MIN,
                    ReadingColumns.MAX,
                    ReadingColumns.UNIT),
                ReadingColumns.TOLERANCES.stream())
            .filter(table::has)
            .toList();
    explain();
    table.forEach(this::read);
  }

  private Layout layout() {
    if (table.has(READING) || allHeadings(COUNTED)) {
      return Layout.REPEATS;
    }
    if (allHeadings(OF_PIECE)) {
      return table.has(NAME) ? Layout.PIECES : Layout.REPEATS;
    }
    return table.has(NAME) || allHeadings(Pattern.compile(""))
        ? Layout.REPEATS
        : Layout.CHARACTERISTICS;
  }

  private boolean allHeadings(Pattern pattern) {
    return columns.stream()
        .flatMap(column -> headings(column).stream())
        .allMatch(heading -> pattern.matcher(Words.key(heading)).matches());
  }

  private List<String> headings(Column column) {
    return table.headings().stream()
        .filter(heading -> heading.column().equals(Optional.of(column)))
        .map(Heading::text)
        .toList();
  }

  private void explain() {
    List<String> unused = new ArrayList<>(headings(UNUSED));
    unused.addAll(
        headings(byPiece ? SUBGROUP : ReadingColumns.BONUS).stream()
            .filter(heading -> !byPiece || !severalInRow && !table.has(PIECE))
            .toList());
    if (!unused.isEmpty()) {
      table.note(Problem.note(table.location(), "Not used: " + Words.quotedList(unused) + "."));
    }
    if (layout == Layout.REPEATS && !table.has(READING) && columns.size() > 1) {
      table.note(
          Problem.note(
              table.location(),
              "The columns "
                  + Words.quotedList(columns.stream().map(Column::name).toList())
                  + " were taken as readings of one characteristic."));
    }
    if (layout == Layout.CHARACTERISTICS
        && columns.size() > 1
        && stating.stream().anyMatch(column -> column != ReadingColumns.UNIT)) {
      table.note(
          Problem.error(
              table.location(),
              "Columns of limits stand beside several characteristics, so it is not clear whose"
                  + " they are.",
              "Give the limits in rows labelled LSL and USL, or use a row for each"
                  + " characteristic."));
    }
  }

  private void read(Row row) {
    if (!table.has(NAME) && isLabelled(row)) {
      return;
    }
    name = carried(row, NAME, name, tableName);
    piece = byPiece ? piece(row) : "";
    if (isLeftOut(row)) {
      return;
    }
    Statement stated =
        stating.isEmpty()
            ? Statement.NONE
            : statements.computeIfAbsent(
                stating.stream().map(row::text).toList(), cells -> Statement.of(table, row));
    int count = 0;
    for (Column column : columns) {
      Track track =
          track(
              layout == Layout.PIECES && byPiece ? column.name() : piece,
              layout == Layout.CHARACTERISTICS ? column.name() : name,
              row);
      track.state(stated);
      if (byPiece) {
        track.allow(row);
      } else {
        track.enter(row.text(SUBGROUP));
      }
      List<Double> values = track.numbers(row, column, stated.unit());
      track.add(values);
      count += values.size();
    }
    started |= count > 0;
    if (count == 0 && stated.isEmpty()) {
      table.note(Problem.note(row.location(), "This row has no reading."));
    }
    if (isSubgroup(count)) {
      track(piece, name, row).endSubgroup();
    }
  }

  private boolean isLeftOut(Row row) {
    return !byPiece && row.flag(ReadingColumns.NOT_IN_STATISTICS);
  }

  /** Whether a row with so many readings is a subgroup by itself. */
  private boolean isSubgroup(int count) {
    return !byPiece
        && !table.has(SUBGROUP)
        && layout == Layout.REPEATS
        && (severalInRow || count > 1);
  }

  /** Rows of repeated readings that name nothing are pieces of their own. */
  private String piece(Row row) {
    if (table.has(PIECE) || table.has(NAME) || !severalInRow) {
      return carried(row, PIECE, piece, tableName);
    }
    return row.has(SUBGROUP) ? row.text(SUBGROUP) : "row " + row.line();
  }

  /** An empty cell repeats the one above, as under a merged cell. */
  private String carried(Row row, Column column, String above, String otherwise) {
    if (!table.has(column)) {
      return otherwise;
    }
    return row.has(column) || above == null ? row.requiredText(column) : above;
  }

  private Track track(String ofPiece, String ofName, Row row) {
    return pieces
        .computeIfAbsent(ofPiece, key -> new LinkedHashMap<>())
        .computeIfAbsent(
            ofName,
            key -> {
              if (++tracks > MOST_TRACKS) {
                throw new InputException(
                    "The table has more than " + MOST_TRACKS + " series.",
                    "Chart so many pieces as a process (folga spc), or split the table.");
              }
              String other = spellings.putIfAbsent(Words.key(key), key);
              if (other != null && !other.equals(key) && Words.key(key).matches(".*\\p{L}{3}.*")) {
                table.note(
                    Problem.warning(
                        table.location(),
                        Words.quote(other)
                            + " and "
                            + Words.quote(key)
                            + " were read as two characteristics.",
                        "Spell them alike if they are one."));
              }
              return new Track(table, key, row);
            });
  }

  private boolean isLabelled(Row row) {
    String label = row.cell(table.headings().get(0)).text();
    Optional<LabelledRow> kind = LabelledRow.of(label, !started);
    if (kind.isEmpty()) {
      return false;
    }
    if (kind.get() == LabelledRow.OTHER || severalInRow) {
      table.note(
          Problem.warning(
              row.location(),
              "The row " + Words.quote(label) + " holds no readings, and was not read.",
              "If it gives a limit, state that in a column or as an option."));
      return true;
    }
    for (Column column : columns) {
      Track track = track("", layout == Layout.CHARACTERISTICS ? column.name() : tableName, row);
      for (Double value : track.numbers(row, column, Unit.NONE)) {
        track.amend(
            kind.get() == LabelledRow.NOMINAL ? value : null,
            kind.get() == LabelledRow.MIN ? value : null,
            kind.get() == LabelledRow.MAX ? value : null);
      }
    }
    return true;
  }

  /** Adds an inspection for each piece to a study. */
  public List<Inspection> inspections(Study study) {
    Map<String, Track> common = Objects.requireNonNullElse(pieces.remove(""), Map.of());
    Map<String, Dimension> dimensions = prepare(study);
    List<Inspection> inspections = new ArrayList<>();
    pieces.forEach(
        (title, own) -> {
          Inspection inspection = MetrologyFactory.eINSTANCE.createInspection();
          inspection.setName(Numbers.tryParse(title).isPresent() ? "piece " + title : title);
          Row first = own.values().iterator().next().firstRow();
          first.optionalNumber(TEMPERATURE).ifPresent(inspection::setTemperature);
          named(table, first, ReadingColumns.MACHINE, study.getMachines())
              .ifPresent(inspection::setMachine);
          for (Track track : own.values()) {
            MeasurementSeries series = MetrologyFactory.eINSTANCE.createMeasurementSeries();
            Optional.ofNullable(common.get(track.name()))
                .ifPresent(head -> track.state(head.statement()));
            track.fill(series, study, dimensions);
            series.setIgnoreTemperature(track.firstRow().flag(ReadingColumns.NO_THERMAL));
            inspection.getSeries().add(series);
          }
          inspections.add(inspection);
        });
    study.getInspections().addAll(inspections);
    return inspections;
  }

  /** Adds a sample for each characteristic that has readings to a study. */
  public List<ProcessSample> samples(Study study) {
    if (!started) {
      throw new InputException(
          table.location(), "There are no readings.", "Give a file of results.");
    }
    Map<String, Dimension> dimensions = prepare(study);
    List<ProcessSample> samples = new ArrayList<>();
    for (Track track : pieces.get("").values()) {
      if (track.hasReadings()) {
        ProcessSample sample = MetrologyFactory.eINSTANCE.createProcessSample();
        track.fill(sample, study, dimensions);
        samples.add(sample);
      } else {
        table.note(
            Problem.note(
                table.location(),
                Words.quote(track.name()) + " has no readings, and was left out."));
      }
    }
    study.getProcessSamples().addAll(samples);
    return samples;
  }

  /** Reads what can still fail, and gives the dimensions of the study by name. */
  private Map<String, Dimension> prepare(Study study) {
    if (pieces.isEmpty()) {
      throw new InputException(table.location(), "There are no readings.", "Add rows of them.");
    }
    for (Map<String, Track> own : pieces.values()) {
      own.values().forEach(Track::describedInstrument);
      if (byPiece
          && own.values().stream()
                  .map(track -> track.firstRow().optionalNumber(TEMPERATURE))
                  .filter(OptionalDouble::isPresent)
                  .distinct()
                  .count()
              > 1) {
        table.note(
            Problem.warning(
                table.location(TEMPERATURE),
                "The rows of a piece differ in temperature, and that of the first was taken.",
                "Give the one furthest from 20 °C."));
      }
    }
    return study.getDimensions().stream()
        .collect(Collectors.toMap(Elements::name, Function.identity(), (first, second) -> first));
  }

  /** The element that a cell names; if the study has none such, the user is told. */
  static <T extends Element> Optional<T> named(Table table, Row row, Column column, List<T> known) {
    String wanted = row.text(column);
    Optional<T> found =
        known.stream().filter(each -> Elements.name(each).equalsIgnoreCase(wanted)).findFirst();
    if (found.isEmpty() && !wanted.isEmpty()) {
      table.note(
          Problem.note(
              table.location(column),
              "Nothing is known of the "
                  + column.name()
                  + " "
                  + Words.quote(wanted)
                  + ", so it is left out."));
    }
    return found;
  }
}
