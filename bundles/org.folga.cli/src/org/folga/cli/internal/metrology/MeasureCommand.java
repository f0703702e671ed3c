package org.folga.cli.internal.metrology;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.TableFlags;
import org.folga.core.InputException;
import org.folga.core.Progress;
import org.folga.exchange.Importer;
import org.folga.exchange.ReadingsReader;
import org.folga.exchange.ReadingsReader.Repeats;
import org.folga.metrology.Metrology;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.MetrologyFactory;
import org.folga.report.Chapter;
import org.folga.report.MetrologyChapters;
import org.folga.report.Report;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code folga measure}. */
@Component(property = CliCommand.NAME + "=measure")
@Command(
    description = "Take readings to a result with its uncertainty, and judge its conformity.",
    footer = {
      "",
      "Columns: name and reading, or a column for each characteristic; and optionally piece, size"
          + " or",
      "min and max, unit, temperature, instrument, instrument u, instrument k, resolution.",
      "Each reading in a table is a piece, unless a heading such as trial or repeat says"
          + " otherwise.",
      "With --size and no readings, it says which instruments are fit, and with what risks.",
      "",
      "Examples:",
      "  folga measure --readings \"12.07 12.09 12.13\" --instrument-u 0.02 --instrument-k 2.2 \\",
      "      --resolution 0.01 --min 11.9 --max 12.2",
      "  folga measure --size \"20 ±0.1\" --library examples/shop-library.folga --instrument"
          + " Caliper"
    })
public final class MeasureCommand implements CliCommand {

  @Reference private Metrology metrology;
  @Reference private List<Importer> importers;

  @Mixin private ReadingFlags readings;
  @Mixin private InstrumentFlags instruments;

  @Option(names = "--temperature", paramLabel = "C", description = "While measuring. Default: 20.")
  private Double temperature;

  @Option(
      names = "--temperature-difference",
      paramLabel = "K",
      description = "How far piece and instrument may differ. Default: 0.3.")
  private Double difference;

  @Option(
      names = "--expansion",
      paramLabel = "A",
      description = "The expansion of the piece in µm/(m·K). Default: 11.5.")
  private Double expansion;

  @Option(names = "--no-thermal", description = "Leave the thermal terms out, as for a roughness.")
  private boolean noThermal;

  @Option(
      names = "--repeatability",
      paramLabel = "S",
      description = "The known standard deviation of one reading.")
  private Double repeatability;

  @Option(
      names = "--repeats",
      negatable = true,
      description =
          "Whether the readings of a name in a table are repeats on one piece. Default: only where"
              + " the table says so.")
  private Boolean repeats;

  @Option(names = "--keep-outliers", description = "Do not apply Chauvenet's criterion.")
  private boolean keepOutliers;

  @Option(
      names = "--coverage",
      paramLabel = "PERCENT",
      description = "The coverage probability. Default: 95.45.")
  private Double coverage;

  @Option(
      names = "--cp",
      paramLabel = "CP",
      description = "With --size and no readings: the capability of the process. Default: 1.")
  private Double cp;

  @Mixin private TableFlags table;

  @Override
  public Report run(Progress progress) {
    Study study =
        readings.open(
            table,
            instruments,
            importers,
            (source, into) -> ReadingsReader.inspections(source, into, repeats()).notes());
    if (readings.hasReadings()) {
      Inspection piece = MetrologyFactory.eINSTANCE.createInspection();
      piece.getSeries().add(readings.fill(MetrologyFactory.eINSTANCE.createMeasurementSeries()));
      piece.setName(piece.getSeries().get(0).getName());
      study.getInspections().add(piece);
    } else if (!readings.hasFile()
        || study.getInspections().isEmpty() && readings.dimension().isPresent()) {
      addDimension(study);
    }
    List<MeasurementSeries> chosen =
        readings.choose(study, Studies.all(study, MeasurementSeries.class), instruments);
    chosen.forEach(this::adjust);
    table.save(study);
    keepOnly(study, new HashSet<>(chosen));
    List<Chapter> chapters = new ArrayList<>();
    if (!study.getInstruments().isEmpty() && !study.getDimensions().isEmpty()) {
      chapters.add(MetrologyChapters.instruments(study, metrology));
    }
    if (chapters.isEmpty() && chosen.isEmpty()) {
      throw new InputException(
          "There are no readings, and no instrument to judge.",
          "Give readings, or describe an instrument, or name a --library.");
    }
    chapters.add(MetrologyChapters.inspections(study, metrology));
    return readings.report(study, chapters);
  }

  private Repeats repeats() {
    if (repeats == null) {
      return Repeats.AS_STATED;
    }
    return repeats ? Repeats.ASSUMED : Repeats.NONE;
  }

  private void addDimension(Study study) {
    Dimension dimension =
        readings
            .dimension()
            .orElseThrow(
                () ->
                    new InputException(
                        "There is nothing to measure.",
                        "Give --readings, a file of them, or a --size for which to judge"
                            + " instruments."));
    dimension.setCp(cp);
    study.getDimensions().add(dimension);
    instruments.instrument(study, Elements.unit(dimension)).ifPresent(dimension::setInstrument);
  }

  private void adjust(MeasurementSeries series) {
    var piece = (Inspection) series.eContainer();
    Optional.ofNullable(temperature).ifPresent(piece::setTemperature);
    Optional.ofNullable(difference).ifPresent(piece::setTemperatureDifference);
    Optional.ofNullable(coverage).ifPresent(piece::setCoverage);
    piece.setKeepOutliers(keepOutliers || piece.isKeepOutliers());
    Optional.ofNullable(expansion).ifPresent(series::setExpansion);
    Optional.ofNullable(repeatability)
        .filter(any -> !ReadingsReader.isAttribute(series))
        .ifPresent(series::setRepeatability);
    series.setIgnoreTemperature(noThermal || series.isIgnoreTemperature());
  }

  private static void keepOnly(Study study, Set<MeasurementSeries> chosen) {
    study.getInspections().forEach(piece -> piece.getSeries().retainAll(chosen));
    study
        .getInspections()
        .removeAll(
            study.getInspections().stream().filter(piece -> piece.getSeries().isEmpty()).toList());
  }
}
