package org.folga.cli.internal.standards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.OpenedStudy;
import org.folga.cli.internal.StudySaver;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Progress;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.report.Chapter;
import org.folga.report.Report;
import org.folga.report.StandardsChapters;
import org.folga.standards.AchievableTolerances;
import org.folga.standards.Frame;
import org.folga.standards.ProcessQuestion;
import org.folga.standards.Tolerances;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code folga tolerance}. */
@Component(property = CliCommand.NAME + "=tolerance")
@Command(
    description = "Set a tolerance from machine, finish, fit or grade; see what processes hold.",
    footer = {
      "",
      "Of several demands the tightest governs. A nominal alone lists the grades.",
      "",
      "Examples:",
      "  folga tolerance 70 --machine 10 --ra 3",
      "  folga tolerance \"10 +0.033/0\" --reamer",
      "  folga tolerance --geometry \"runout 0.05\" --diameter 40",
      "  folga tolerance --finish-for gear",
      "  folga tolerance examples/pump-shaft.folga"
    })
public final class ToleranceCommand implements CliCommand, StudySaver.Owner {

  @Parameters(
      paramLabel = "SIZE",
      description = "A size such as 70, 25 g6 or 10 +0.033/0; or a study.")
  private List<String> arguments = new ArrayList<>();

  @Mixin private ReasonFlags reasons;

  @Option(
      names = "--geometry",
      paramLabel = "TOLERANCE",
      description =
          "List what processes hold of a characteristic, such as flatness; with a zone in mm, which"
              + " of them hold it. A study adds its own processes.")
  private String geometry;

  @Option(
      names = "--diameter",
      paramLabel = "MM",
      description = "For --geometry: that of the feature.")
  private Double diameter;

  @Option(
      names = "--length",
      paramLabel = "MM",
      description = "For --geometry: that of the feature.")
  private Double length;

  @Option(
      names = "--finish-for",
      paramLabel = "WORDS",
      arity = "0..1",
      description = "The usual Ra of an application. Without words, all are listed.")
  private String application;

  @Option(
      names = "--save",
      paramLabel = "FILE.folga",
      description = "Keep the size and its reasons as a study.")
  private Path saved;

  private final StudySaver saver = new StudySaver();

  @Override
  public StudySaver saver() {
    return saver;
  }

  @Override
  public Report run(Progress progress) {
    Optional<Path> file = Arguments.study(arguments);
    boolean size = file.isEmpty() && !arguments.isEmpty();
    Arguments.refuseIf(
        !size && (reasons.isGiven() || saved != null), "a demand or --save", "without a size");
    Arguments.refuseIf(
        geometry == null && (diameter != null || length != null),
        "--diameter or --length",
        "without --geometry");
    Optional<OpenedStudy> study = file.map(OpenedStudy::of);
    List<Chapter> chapters = new ArrayList<>();
    if (geometry != null) {
      chapters.add(achievable(study.map(OpenedStudy::study)));
    }
    if (application != null) {
      chapters.add(StandardsChapters.roughness(application));
    }
    if (size) {
      chapters.add(0, size(String.join(" ", arguments)));
    } else if (chapters.isEmpty()) {
      return all(
          study.orElseThrow(
              () ->
                  new InputException(
                      "No size is given.", "Write one, like: folga tolerance 70 --machine 10.")),
          file.orElseThrow());
    }
    return new Report("Tolerances", "", study.map(OpenedStudy::notes).orElse(List.of()), chapters);
  }

  private Chapter achievable(Optional<Study> study) {
    Frame frame = Arguments.read("--geometry", geometry, Frame::parse);
    return StandardsChapters.achievable(
        study.map(AchievableTolerances::of).orElse(AchievableTolerances.builtIn()),
        new ProcessQuestion(
            frame.characteristic(),
            Elements.optional(diameter),
            Elements.optional(length),
            frame.zoneInMillimetres()));
  }

  private Chapter size(String text) {
    Study study = Studies.create("Tolerance");
    Dimension dimension = DesignFactory.eINSTANCE.createDimension();
    dimension.setName(text);
    study.getDimensions().add(dimension);
    Tolerances.assign(dimension, TypedSize.parse(text, Unit.NONE));
    reasons.applyTo(dimension);
    Arguments.refuseIf(
        reasons.isGiven() && Tolerances.size(dimension).isEmpty(),
        "--least or --reamer",
        "on a size without a tolerance");
    Chapter chapter = StandardsChapters.tolerance(dimension);
    if (saved != null) {
      dimension.setName("size");
      saver.save(study, saved);
    }
    return chapter;
  }

  private static Report all(OpenedStudy opened, Path file) {
    Study study = opened.study();
    List<Chapter> chapters =
        Stream.of(StandardsChapters.tolerances(study), StandardsChapters.geometry(study))
            .flatMap(Optional::stream)
            .toList();
    if (chapters.isEmpty()) {
      throw new InputException(
          Location.of(file.toString()),
          "The study has no class, reason, general tolerance or geometric tolerance.",
          "Add one in the workbench.");
    }
    return Report.of(study, opened.notes(), chapters).from(file);
  }
}
