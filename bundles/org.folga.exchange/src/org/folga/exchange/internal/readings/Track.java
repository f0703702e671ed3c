package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.ERROR;
import static org.folga.exchange.internal.readings.ReadingColumns.FACTOR;
import static org.folga.exchange.internal.readings.ReadingColumns.INSTRUMENT;
import static org.folga.exchange.internal.readings.ReadingColumns.RESOLUTION;
import static org.folga.exchange.internal.readings.ReadingColumns.UNCERTAINTY;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Label;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.model.metrology.ReadingSet;

/** The readings of one characteristic, as the rows of a table add to them. */
final class Track {

  private static final Pattern UNIT_AT_END = Pattern.compile("(?<=[\\d\\s.])[^\\d\\s.,;]++$");

  private static final Pattern GROUPED =
      Pattern.compile("[-+]?+[1-9]\\d{0,2}(?: \\d{3})++[.,]\\d++\\D*+");
  private static final Pattern MAY_BE_GROUPED = Pattern.compile("[-+]?+[1-9]\\d?+ \\d{3}");

  private final Table table;
  private final String name;
  private final Row firstRow;
  private final Readings.Builder readings = new Readings.Builder();
  private final Set<String> subgroups = new HashSet<>();
  private String subgroup = "";
  private Statement statement = Statement.NONE;
  private Unit unit = Unit.NONE;
  private boolean started;
  private double bonus;

  Track(Table table, String name, Row firstRow) {
    this.table = table;
    this.name = name;
    this.firstRow = firstRow;
  }

  String name() {
    return name;
  }

  Row firstRow() {
    return firstRow;
  }

  Statement statement() {
    return statement;
  }

  boolean hasReadings() {
    return started;
  }

  /** Takes what a row asks. Later rows may repeat that or leave it out, but not change it. */
  void state(Statement stated) {
    adopt(stated.unit());
    if (stated.isEmpty()) {
      return;
    }
    if (!statement.isEmpty() && !statement.in(unit).equals(stated.in(unit))) {
      throw new InputException(
          "The nominal or the limits of "
              + Words.quote(name)
              + " differ from those in an earlier row.",
          "Make them equal, use another name, or ignore the column (--column \"HEADING=ignore\").");
    }
    statement = stated;
  }

  /** Takes a nominal or a limit from a row of a wide table; null leaves one as it is. */
  void amend(Double nominal, Double min, Double max) {
    Limits limits = statement.limits();
    statement =
        new Statement(
            unit,
            nominal == null ? statement.nominal() : nominal,
            new Limits(min == null ? limits.min() : min, max == null ? limits.max() : max));
  }

  /** Widens the upper limit by the bonus of a material condition. */
  void allow(Row row) {
    bonus = row.optionalNumber(ReadingColumns.BONUS, unit).orElse(bonus);
  }

  /** The numbers of a column in this track's unit, which the first one that states any decides. */
  List<Double> numbers(Row row, Column column, Unit ofRow) {
    adopt(table.unit(column));
    String text = row.text(column);
    boolean bare = isBare(text);
    if (unit == Unit.NONE && !bare) {
      UNIT_AT_END
          .matcher(text)
          .results()
          .findFirst()
          .flatMap(found -> Label.unit(found.group()))
          .ifPresent(this::adopt);
    }
    Unit read = ofRow.or(unit);
    List<Double> values =
        bare || isGrouped(row, column)
            ? List.of(row.number(column, read))
            : row.numbers(column, read);
    return read == unit ? values : values.stream().map(value -> read.convert(value, unit)).toList();
  }

  /** Whether a text can only be one number without a unit, which is the quickest to read. */
  private static boolean isBare(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '-' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Whether the spaces in a cell group the thousands of one number, and part no readings. */
  private static boolean isGrouped(Row row, Column column) {
    String text = row.text(column);
    if (text.indexOf(' ') < 0) {
      return false;
    }
    String[] cells = text.split("; ");
    for (String cell : cells) {
      boolean grouped = GROUPED.matcher(cell).matches();
      if (grouped && cells.length == 1) {
        return true;
      }
      if (grouped || MAY_BE_GROUPED.matcher(cell).matches()) {
        throw row.error(
            column,
            Words.quote(cell) + " may be one reading or several.",
            "Take the spaces out of a number, or put a semicolon between readings.");
      }
    }
    return false;
  }

  private void adopt(Unit stated) {
    if (unit == Unit.NONE && stated != Unit.NONE) {
      if (started) {
        throw new InputException(
            "This row is in "
                + stated.symbol()
                + ", but earlier readings of "
                + Words.quote(name)
                + " state no unit.",
            "State the unit in the heading, or in every row.");
      }
      unit = stated;
    }
  }

  void add(List<Double> values) {
    values.forEach(readings::add);
    started |= !values.isEmpty();
  }

  void endSubgroup() {
    readings.endSubgroup();
  }

  /** Goes on in the subgroup of a label; an empty one continues the last. */
  void enter(String label) {
    if (!label.isEmpty() && !label.equals(subgroup)) {
      readings.endSubgroup();
      subgroup = label;
      if (!subgroups.add(label)) {
        table.note(
            Problem.warning(
                table.location(ReadingColumns.SUBGROUP),
                "Some labels come back after others, and each time start a new subgroup.",
                "Sort the rows by subgroup if they belong together."));
      }
    }
  }

  /**
   * Gives an element of a study what was read, and ties it to what the study has of these names.
   */
  void fill(ReadingSet set, Study study, Map<String, Dimension> dimensions) {
    Statement stated = statement.in(unit);
    set.setName(name);
    set.setUnit(Elements.unitKind(unit));
    set.setNominal(stated.nominal());
    set.setMin(stated.limits().hasMin() ? stated.limits().min() : null);
    set.setMax(stated.limits().hasMax() ? Numbers.sum(stated.limits().max(), bonus) : null);
    set.setReadings(started ? readings.build().toString() : null);
    set.setDimension(dimensions.get(name));
    if (firstRow.has(ReadingColumns.NOTE) && table.has(ReadingColumns.NAME)) {
      set.setNote(firstRow.text(ReadingColumns.NOTE));
    }
    set.setInstrument(
        describedInstrument()
            .map(described -> share(described, study))
            .or(() -> namedInstrument(study))
            .orElse(null));
  }

  /** The instrument whose figures the first row states. */
  Optional<Instrument> describedInstrument() {
    if (!firstRow.has(UNCERTAINTY) && !firstRow.has(RESOLUTION) && !firstRow.has(ERROR)) {
      return Optional.empty();
    }
    Instrument instrument = MetrologyFactory.eINSTANCE.createInstrument();
    Unit stated =
        unit.isLength() ? firstRow.unit(firstRow.has(RESOLUTION) ? RESOLUTION : ERROR) : Unit.NONE;
    boolean apart = stated.isLength() && !firstRow.has(UNCERTAINTY) && hasUnit(ERROR);
    Unit own = apart ? stated : unit.or(Unit.MILLIMETRE);
    instrument.setName(firstRow.has(INSTRUMENT) ? firstRow.text(INSTRUMENT) : "as stated");
    instrument.setUnit(Elements.unitKind(apart ? stated : unit));
    instrument.setUncertainty(Statement.number(firstRow, UNCERTAINTY, own));
    instrument.setResolution(Statement.number(firstRow, RESOLUTION, own));
    instrument.setMaxError(Statement.number(firstRow, ERROR, own));
    firstRow.optionalNumber(FACTOR).ifPresent(instrument::setCoverageFactor);
    return Optional.of(instrument);
  }

  private boolean hasUnit(Column column) {
    return !firstRow.has(column) || firstRow.unit(column) != Unit.NONE;
  }

  private static Instrument share(Instrument described, Study study) {
    for (Instrument known : study.getInstruments()) {
      if (known.eClass().getEAllAttributes().stream()
          .allMatch(
              feature ->
                  feature.isID() || Objects.equals(known.eGet(feature), described.eGet(feature)))) {
        return known;
      }
    }
    study.getInstruments().add(described);
    return described;
  }

  private Optional<Instrument> namedInstrument(Study study) {
    return ReadingRows.named(table, firstRow, INSTRUMENT, study.getInstruments());
  }
}
