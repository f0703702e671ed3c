package org.folga.ui.metrology.internal;

import static org.folga.model.metrology.MetrologyPackage.Literals.INSPECTION__COVERAGE;
import static org.folga.model.metrology.MetrologyPackage.Literals.INSPECTION__KEEP_OUTLIERS;
import static org.folga.model.metrology.MetrologyPackage.Literals.INSPECTION__MACHINE;
import static org.folga.model.metrology.MetrologyPackage.Literals.INSPECTION__TEMPERATURE;
import static org.folga.model.metrology.MetrologyPackage.Literals.INSPECTION__TEMPERATURE_DIFFERENCE;
import static org.folga.model.metrology.MetrologyPackage.Literals.MEASUREMENT_SERIES__EXPANSION;
import static org.folga.model.metrology.MetrologyPackage.Literals.MEASUREMENT_SERIES__IGNORE_TEMPERATURE;
import static org.folga.model.metrology.MetrologyPackage.Literals.MEASUREMENT_SERIES__MEASURED_AGAINST;
import static org.folga.model.metrology.MetrologyPackage.Literals.MEASUREMENT_SERIES__REPEATABILITY;
import static org.folga.model.metrology.MetrologyPackage.Literals.PROCESS_SAMPLE__MEAN;
import static org.folga.model.metrology.MetrologyPackage.Literals.PROCESS_SAMPLE__MEAN_RANGE;
import static org.folga.model.metrology.MetrologyPackage.Literals.PROCESS_SAMPLE__MEASURED_AGAINST;
import static org.folga.model.metrology.MetrologyPackage.Literals.PROCESS_SAMPLE__REQUIRED_CPK;
import static org.folga.model.metrology.MetrologyPackage.Literals.PROCESS_SAMPLE__SUBGROUPS;
import static org.folga.model.metrology.MetrologyPackage.Literals.PROCESS_SAMPLE__SUBGROUP_SIZE;
import static org.folga.model.metrology.MetrologyPackage.Literals.READING_SET__DIMENSION;
import static org.folga.model.metrology.MetrologyPackage.Literals.READING_SET__INSTRUMENT;
import static org.folga.model.metrology.MetrologyPackage.Literals.READING_SET__UNIT;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.LimitsNotation;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.ReadingSet;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** The fields of inspections, series and process samples. */
final class ReadingFields {

  /** A longer text would slow a text field down, and nobody would edit it there. */
  private static final int LONGEST_EDITED = 20_000;

  private ReadingFields() {}

  /** Limits in one field, in the unit of an object. */
  static <T> Field<T> limits(
      String label,
      Function<T, Unit> unit,
      Function<T, Limits> getter,
      BiConsumer<T, Double> min,
      BiConsumer<T, Double> max) {
    return Fields.text(
        label,
        getter.andThen(LimitsNotation::format),
        (T object, String text) -> {
          Limits typed = LimitsNotation.parse(text, unit.apply(object));
          min.accept(object, typed.hasMin() ? Double.valueOf(typed.min()) : null);
          max.accept(object, typed.hasMax() ? Double.valueOf(typed.max()) : null);
        });
  }

  /** The limits that apply. Those of the dimension are shown, but stay its own. */
  static Field<ReadingSet> limits() {
    return ReadingFields.<ReadingSet>limits(
            "Limits",
            Specification::unitOf,
            set -> Specification.of(set).limits(),
            ReadingSet::setMin,
            ReadingSet::setMax)
        .withTyped(set -> LimitsNotation.format(Limits.of(set.getMin(), set.getMax())))
        .withHint("Like 11.9..12.1, 12 ±0.1 or max 2. If empty, those of the dimension.");
  }

  private static <T extends ReadingSet> Field<T> measuredAgainst(Field<T> field) {
    return field
        .withLabel("Measured against")
        .withPlaceholder("the present limits")
        .withHint(
            "The limits that the dimension had when the readings were taken. Clear it if the"
                + " readings stand for the present size.")
        .when(set -> set.getDimension() != null);
  }

  static Field<ReadingSet> instrument() {
    return Fields.<ReadingSet>of(READING_SET__INSTRUMENT)
        .withPlaceholder(set -> Specification.instrumentOf(set).map(Elements::name).orElse(""));
  }

  /** Readings as they are stored: checked, and with decimal points. */
  static String normalised(String typed) {
    Readings readings = Readings.parse(typed);
    return readings.size() == 0 ? null : readings.toString();
  }

  static Field<ReadingSet> readings() {
    return Fields.<ReadingSet>text(
            "Readings", ReadingSet::getReadings, (set, text) -> set.setReadings(normalised(text)))
        .withHint("With spaces between them: 12.07 12.09 12.13")
        .when(ReadingFields::isShort);
  }

  private static boolean isShort(ReadingSet set) {
    return set.getReadings() == null || set.getReadings().length() <= LONGEST_EDITED;
  }

  static String count(ReadingSet set) {
    try {
      return Words.count(Readings.parse(set.getReadings()).size(), "reading");
    } catch (InputException reportedAsAProblem) {
      return "";
    }
  }

  private static Field<ReadingSet> tooMany() {
    return Fields.shown("Readings", ReadingFields::count).when(set -> !isShort(set));
  }

  static List<Field<? super MeasurementSeries>> series() {
    return List.of(
        readings(),
        tooMany(),
        Fields.of(READING_SET__DIMENSION),
        limits(),
        measuredAgainst(Fields.<MeasurementSeries>of(MEASUREMENT_SERIES__MEASURED_AGAINST)),
        instrument(),
        Fields.of(READING_SET__UNIT),
        Fields.<MeasurementSeries>of(MEASUREMENT_SERIES__REPEATABILITY)
            .withPlaceholder("from the readings"),
        Fields.<MeasurementSeries>of(MEASUREMENT_SERIES__EXPANSION).withUnit("µm/(m·K)"),
        Fields.<MeasurementSeries>of(MEASUREMENT_SERIES__IGNORE_TEMPERATURE)
            .withLabel("No thermal terms"));
  }

  static List<Field<? super Inspection>> inspection() {
    return List.of(
        Fields.<Inspection>of(INSPECTION__MACHINE).withLabel("Made on"),
        Fields.<Inspection>of(INSPECTION__TEMPERATURE).withUnit("°C"),
        Fields.<Inspection>of(INSPECTION__TEMPERATURE_DIFFERENCE)
            .withLabel("Difference")
            .withUnit("K"),
        Fields.<Inspection>of(INSPECTION__COVERAGE).withUnit("%"),
        Fields.of(INSPECTION__KEEP_OUTLIERS));
  }

  static List<Field<? super ProcessSample>> sample() {
    Predicate<ProcessSample> summary =
        sample ->
            !Specification.hasReadings(sample)
                || sample.getMean() != null
                || sample.getMeanRange() != null;
    return List.of(
        Fields.of(READING_SET__DIMENSION),
        limits(),
        measuredAgainst(Fields.<ProcessSample>of(PROCESS_SAMPLE__MEASURED_AGAINST)),
        instrument(),
        Fields.<ProcessSample>of(PROCESS_SAMPLE__SUBGROUP_SIZE)
            .withPlaceholder("as the readings are divided"),
        Fields.<ProcessSample>of(PROCESS_SAMPLE__REQUIRED_CPK).withLabel("Required Cpk"),
        Fields.of(READING_SET__UNIT),
        readings().withHint("With spaces between them, and a semicolon after each subgroup."),
        tooMany(),
        Fields.<ProcessSample>heading("Or a summary").when(summary),
        Fields.<ProcessSample>of(PROCESS_SAMPLE__MEAN).when(summary),
        Fields.<ProcessSample>of(PROCESS_SAMPLE__MEAN_RANGE).when(summary),
        Fields.<ProcessSample>of(PROCESS_SAMPLE__SUBGROUPS).when(summary));
  }
}
