package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.ERROR;
import static org.folga.exchange.internal.readings.ReadingColumns.FACTOR;
import static org.folga.exchange.internal.readings.ReadingColumns.INSTRUMENT;
import static org.folga.exchange.internal.readings.ReadingColumns.RESOLUTION;
import static org.folga.exchange.internal.readings.ReadingColumns.UNCERTAINTY;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MetrologyFactory;

/** Finds the instrument and the machine that a row names or describes. */
final class Equipment {
  private Equipment() {}

  /** The instrument whose figures the first row of a track states. */
  static Optional<Instrument> described(Track track) {
    Row row = track.firstRow();
    if (track.isAttribute() || !row.has(UNCERTAINTY) && !row.has(RESOLUTION) && !row.has(ERROR)) {
      return Optional.empty();
    }
    Unit unit = track.unit();
    Instrument instrument = MetrologyFactory.eINSTANCE.createInstrument();
    Unit stated = unit.isLength() ? row.unit(row.has(RESOLUTION) ? RESOLUTION : ERROR) : Unit.NONE;
    boolean apart =
        stated.isLength()
            && !row.has(UNCERTAINTY)
            && (!row.has(ERROR) || row.unit(ERROR) != Unit.NONE);
    Unit own = apart ? stated : unit.or(Unit.MILLIMETRE);
    instrument.setName(row.has(INSTRUMENT) ? row.text(INSTRUMENT) : "as stated");
    instrument.setUnit(Elements.unitKind(apart ? stated : unit));
    row.optionalNumber(UNCERTAINTY, own).ifPresent(instrument::setUncertainty);
    row.optionalNumber(RESOLUTION, own).ifPresent(instrument::setResolution);
    row.optionalNumber(ERROR, own).ifPresent(instrument::setMaxError);
    row.optionalNumber(FACTOR).ifPresent(instrument::setCoverageFactor);
    return Optional.of(instrument);
  }

  /** The instrument of a track in a study, to which one that is described is added. */
  static Optional<Instrument> instrument(Track track, Study study) {
    return track.isAttribute()
        ? Optional.empty()
        : described(track)
            .map(described -> share(described, study))
            .or(() -> named(track, INSTRUMENT, study.getInstruments()));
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

  /** The element that a cell names; if the study has none such, the user is told. */
  static <T extends Element> Optional<T> named(Track track, Column column, List<T> known) {
    String wanted = track.firstRow().text(column);
    Optional<T> found =
        known.stream().filter(each -> Elements.name(each).equalsIgnoreCase(wanted)).findFirst();
    if (found.isEmpty() && !wanted.isEmpty()) {
      track
          .table()
          .note(
              Problem.note(
                      track.table().location(column),
                      "Nothing is known of the "
                          + column.name()
                          + " "
                          + Words.quote(wanted)
                          + ", so it is left out.")
                  .coded("unknown-equipment"));
    }
    return found;
  }
}
