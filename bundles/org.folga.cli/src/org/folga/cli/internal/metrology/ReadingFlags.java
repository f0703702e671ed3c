package org.folga.cli.internal.metrology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.folga.cli.internal.OpenedStudy;
import org.folga.cli.internal.TableFlags;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.Importer;
import org.folga.exchange.ReadingsReader;
import org.folga.exchange.TableSource;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.ReadingSet;
import org.folga.report.Chapter;
import org.folga.report.Report;
import org.folga.standards.Tolerances;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which readings are meant, and what is asked of them. */
final class ReadingFlags {

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A CSV or XLSX table of readings, a QIF file, or a study.")
  private Path file;

  @Option(
      names = "--readings",
      paramLabel = "\"X X ...\"",
      description = "The readings, instead of a file.")
  private String readings;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The one characteristic of the file to take, or a name for the readings.")
  private String name;

  @Option(names = "--min", paramLabel = "L", description = "The lower limit.")
  private Double min;

  @Option(names = "--max", paramLabel = "U", description = "The upper limit.")
  private Double max;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description = "The limits as on a drawing: \"25 g6\", \"12 ±0.1\".")
  private String size;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of readings that state none: mm, um, inch, deg or rad.")
  private Unit unit;

  private final List<Problem> notes = new ArrayList<>();

  boolean hasFile() {
    return file != null;
  }

  boolean hasReadings() {
    return readings != null;
  }

  /** The study of the file, or a new one with the table read into it. */
  Study open(
      TableFlags table,
      InstrumentFlags instruments,
      List<Importer> importers,
      BiFunction<TableSource, Study, List<Problem>> reader) {
    if (file != null && readings != null) {
      throw new InputException("There are both a file and --readings.", "Give one of them.");
    }
    if (file != null && StudyFiles.isStudy(file)) {
      OpenedStudy opened = table.load(file);
      notes.addAll(opened.notes());
      instruments.prepare(opened.study());
      return opened.study();
    }
    Optional<TableSource> source =
        Optional.ofNullable(file).map(path -> table.open(path, importers));
    Study study =
        Studies.create(
            source.map(TableSource::name).orElse(Objects.requireNonNullElse(name, "Measurement")));
    instruments.prepare(study);
    source.ifPresent(cells -> notes.addAll(reader.apply(cells, study)));
    return study;
  }

  /** Gives new readings their name, and what was typed. */
  <T extends ReadingSet> T fill(T set) {
    set.setName(Objects.requireNonNullElse(name, "readings"));
    if (readings != null) {
      set.setReadings(
          InputException.located(Location.of("--readings"), () -> Readings.parse(readings))
              .toString());
      if (!Specification.hasReadings(set)) {
        throw new InputException(
            Location.of("--readings"), "There are no readings.", "Give at least one.");
      }
    }
    return set;
  }

  /** Those of some readings that the options choose, with the limits and the instrument given. */
  <T extends ReadingSet> List<T> choose(Study study, List<T> all, InstrumentFlags instruments) {
    List<T> chosen =
        all.stream().filter(set -> name == null || Specification.nameOf(set).equals(name)).toList();
    List<String> names =
        (chosen.isEmpty() ? all : chosen).stream().map(Specification::nameOf).distinct().toList();
    if (chosen.isEmpty() && !all.isEmpty()) {
      throw new InputException(
          Location.of("--name"),
          "Nothing is called " + Words.quote(name) + ".",
          "Choose among " + Words.quotedList(names) + ".");
    }
    Optional<Dimension> drawn = dimension();
    List<T> measured = chosen.stream().filter(set -> !ReadingsReader.isAttribute(set)).toList();
    long count = measured.stream().map(Specification::nameOf).distinct().count();
    if (count > 1 && (drawn.isPresent() || min != null || max != null)) {
      throw new InputException(
          "There are "
              + count
              + " characteristics, so it is not clear which one the limits are for.",
          "Choose among "
              + Words.quotedList(names)
              + " with --name, or give the limits in the table.");
    }
    for (T set : measured) {
      applyUnit(set, drawn);
      applyLimits(set, drawn);
      instruments.instrument(study, Specification.unitOf(set)).ifPresent(set::setInstrument);
    }
    return chosen;
  }

  private void applyUnit(ReadingSet set, Optional<Dimension> drawn) {
    Unit own = Specification.unitOf(set);
    if (own == Unit.NONE) {
      set.setUnit(
          Elements.unitKind(unit == null ? drawn.map(Elements::unit).orElse(Unit.NONE) : unit));
    } else if (unit != null && unit != own) {
      throw new InputException(
          Location.of("--unit"),
          "The input says that it is in " + own.symbol() + ".",
          "Leave the option out, or correct the input.");
    }
  }

  private void applyLimits(ReadingSet set, Optional<Dimension> drawn) {
    if (drawn.isEmpty() && min == null && max == null) {
      return;
    }
    Specification stated =
        drawn
            .map(Specification::of)
            .orElseGet(() -> Specification.of(set))
            .in(Specification.unitOf(set));
    Limits limits =
        InputException.located(
            Location.of("--min and --max"),
            () ->
                new Limits(
                    min == null ? stated.limits().min() : min,
                    max == null ? stated.limits().max() : max));
    stated.nominal().ifPresent(set::setNominal);
    set.setMin(limits.hasMin() ? limits.min() : null);
    set.setMax(limits.hasMax() ? limits.max() : null);
  }

  /** The dimension that {@code --size} describes, which is in no study. */
  Optional<Dimension> dimension() {
    if (size == null) {
      return Optional.empty();
    }
    return Optional.of(
        InputException.located(
            Location.of("--size"),
            () -> {
              if (min != null || max != null) {
                throw new InputException(
                    "The limits are given twice.", "Leave out --size, or --min and --max.");
              }
              Dimension dimension = DesignFactory.eINSTANCE.createDimension();
              dimension.setName(Objects.requireNonNullElse(name, "size"));
              dimension.setUnit(Elements.unitKind(Objects.requireNonNullElse(unit, Unit.NONE)));
              Tolerances.assign(dimension, TypedSize.parse(size, Elements.unit(dimension)));
              if (Tolerances.size(dimension).isEmpty()) {
                throw new InputException(
                    Words.quote(size) + " has no tolerance.",
                    "Write it like \"25 g6\" or \"12 ±0.1\".");
              }
              return dimension;
            }));
  }

  /** The report, with what was noticed in reading. */
  Report report(Study study, List<Chapter> chapters) {
    Report report = Report.of(study, notes, chapters);
    return file == null ? report : report.from(file);
  }
}
