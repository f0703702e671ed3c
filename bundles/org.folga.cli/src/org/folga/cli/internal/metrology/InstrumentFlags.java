package org.folga.cli.internal.metrology;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.LimitsNotation;
import org.folga.core.Location;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.metrology.Corrections;
import org.folga.metrology.InstrumentFigure;
import org.folga.metrology.Readings;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MetrologyFactory;
import picocli.CommandLine.Option;

/** The options that describe an instrument, or take one from a library. */
final class InstrumentFlags {

  @Option(
      names = "--instrument-u",
      paramLabel = "U",
      description = "The expanded uncertainty of the instrument: 0.02, or \"2 + L/244\" in µm.")
  private String uncertainty;

  @Option(
      names = "--instrument-k",
      paramLabel = "K",
      description = "Its coverage factor. Default: 2.")
  private Double coverageFactor;

  @Option(
      names = "--resolution",
      paramLabel = "R",
      description = "The least step of its indication.")
  private Double resolution;

  @Option(
      names = "--instrument-error",
      paramLabel = "E",
      description = "Its greatest error, written like U.")
  private String maxError;

  @Option(
      names = "--instrument-range",
      paramLabel = "FROM..TO",
      description = "What it can indicate. --range FROM..TO does the same.")
  private String range;

  @Option(
      names = "--correction",
      paramLabel = "AT=ADD",
      description = "A point of its certificate, such as 50=-0.01. May be repeated.")
  private List<String> corrections = new ArrayList<>();

  @Option(
      names = "--instrument-expansion",
      paramLabel = "A",
      description = "The expansion of its scale in µm/(m·K). Default: 11.5.")
  private Double expansion;

  @Option(
      names = "--library",
      paramLabel = "FILE.folga",
      description = "A file whose instruments may be named.")
  private Path library;

  @Option(
      names = "--instrument",
      paramLabel = "NAME",
      description = "An instrument of the study or of the library.")
  private String name;

  @Option(
      names = "--ratios",
      paramLabel = "\"U E R\"",
      description =
          "How many times its uncertainty, error and resolution a tolerance must be. Default: \"4 4"
              + " 6\".")
  private String ratios;

  @Option(
      names = "--risk",
      paramLabel = "PPM",
      description = "The share of false acceptance for which a guard band is found. Default: 100.")
  private Double risk;

  private final Map<Unit, Instrument> described = new EnumMap<>(Unit.class);

  /** Gives a study the instruments of the library, and what is asked of instruments. */
  void prepare(Study study) {
    if (library != null) {
      for (Instrument entry : EcoreUtil.copyAll(StudyFiles.load(library).getInstruments())) {
        if (study.getInstruments().stream()
            .noneMatch(known -> Elements.name(known).equals(Elements.name(entry)))) {
          entry.setName(Elements.name(entry));
          entry.setId(null);
          study.getInstruments().add(entry);
        }
      }
    }
    if (ratios != null) {
      Readings three =
          InputException.located(Location.of("--ratios"), () -> Readings.parse(ratios));
      if (three.size() != 3) {
        throw new InputException(
            Location.of("--ratios"), "There are not three numbers.", "Write them like \"4 4 6\".");
      }
      study.setUncertaintyRatio(three.get(0));
      study.setErrorRatio(three.get(1));
      study.setResolutionRatio(three.get(2));
    }
    Optional.ofNullable(risk).ifPresent(study::setAllowedFalseAcceptPpm);
  }

  /** The instrument that the options ask for, in the study; its figures are in the given unit. */
  Optional<Instrument> instrument(Study study, Unit unit) {
    boolean figures =
        Stream.of(uncertainty, coverageFactor, resolution, maxError, range, expansion)
                .anyMatch(Objects::nonNull)
            || !corrections.isEmpty();
    if (name != null && figures) {
      throw new InputException(
          Location.of("--instrument"),
          "An instrument is both named and described.",
          "Give its name or its figures.");
    }
    if (name != null) {
      return Optional.of(named(study));
    }
    return figures
        ? Optional.of(described.computeIfAbsent(unit, own -> describe(study, own)))
        : Optional.empty();
  }

  private Instrument named(Study study) {
    List<String> known = study.getInstruments().stream().map(Elements::name).toList();
    return study.getInstruments().stream()
        .filter(each -> Elements.name(each).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Location.of("--instrument"),
                    "There is no instrument called " + Words.quote(name) + ".",
                    known.isEmpty()
                        ? "Name the file that holds it with --library."
                        : "Choose among " + Words.quotedList(known) + "."));
  }

  private Instrument describe(Study study, Unit unit) {
    Instrument instrument = MetrologyFactory.eINSTANCE.createInstrument();
    instrument.setName(described.isEmpty() ? "as given" : "as given, in " + unit.symbol());
    instrument.setUnit(Elements.unitKind(unit));
    Unit own = InstrumentFigure.unit(instrument);
    figure("--instrument-u", uncertainty, own).setUncertainty(instrument);
    figure("--instrument-error", maxError, own).setMaxError(instrument);
    instrument.setResolution(resolution);
    Optional.ofNullable(coverageFactor).ifPresent(instrument::setCoverageFactor);
    Optional.ofNullable(expansion).ifPresent(instrument::setExpansion);
    Limits span =
        InputException.located(
            Location.of("--instrument-range"),
            () -> LimitsNotation.parse(Objects.requireNonNullElse(range, ""), own));
    instrument.setRangeMin(span.hasMin() ? span.min() : null);
    instrument.setRangeMax(span.hasMax() ? span.max() : null);
    instrument
        .getPoints()
        .addAll(
            InputException.located(
                Location.of("--correction"),
                () -> Corrections.parse(String.join(";", corrections))));
    study.getInstruments().add(instrument);
    return instrument;
  }

  private static InstrumentFigure figure(String option, String text, Unit unit) {
    return InputException.located(
        Location.of(option),
        () -> InstrumentFigure.parse(Objects.requireNonNullElse(text, ""), unit));
  }
}
