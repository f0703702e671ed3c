package org.folga.cli.internal.standards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.analysis.ChainAnalysis;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.OpenedStudy;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.Unit;
import org.folga.model.Study;
import org.folga.report.Chapter;
import org.folga.report.Report;
import org.folga.report.StandardsChapters;
import org.folga.standards.Designation;
import org.folga.standards.FitAdvice.Basis;
import org.folga.standards.FitAdvice.Precision;
import org.folga.standards.FitKind;
import org.folga.standards.FitQuestion;
import org.folga.standards.Mating;
import org.folga.standards.TypedFit;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code folga fit}. */
@Component(property = CliCommand.NAME + "=fit")
@Command(
    description = "Look up ISO 286 limits and fits, or choose a fit.",
    footer = {
      "",
      "Examples:",
      "  folga fit \"25 H7\" \"25 g6\" \"25 H7/g6\"",
      "  folga fit \"50 H7/g6\" --temperature -40 --hole-expansion 23",
      "  folga fit 40 --clearance 0.024..0.092",
      "  folga fit 25 --use pulley",
      "  folga fit --hole \"25 0/-0.01\" --shaft \"25 k5\""
    })
public final class FitCommand implements CliCommand {

  @Reference private ChainAnalysis analysis;

  @Parameters(
      paramLabel = "SIZE",
      description = "A size with one class or two; a nominal alone, for advice; or a study.")
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--hole",
      paramLabel = "SIZE",
      description = "Instead: a hole with any tolerance.")
  private String hole;

  @Option(names = "--shaft", paramLabel = "SIZE", description = "And its shaft.")
  private String shaft;

  @Option(
      names = "--clearance",
      paramLabel = "MIN..MAX",
      description =
          "The clearance wanted at work, in mm; interference is negative. It judges a fit, and for"
              + " a nominal finds the widest fits.")
  private String clearance;

  @Option(names = "--basis", paramLabel = "hole|shaft", description = "For advice. Default: hole.")
  private Basis basis;

  @Option(
      names = "--precision",
      paramLabel = "LEVEL",
      description = "For advice: extra, precise, medium or coarse.")
  private Precision precision;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "For advice: clearance, transition or interference.")
  private FitKind kind;

  @Option(
      names = "--use",
      paramLabel = "WORDS",
      arity = "0..1",
      description = "For advice: the application. Without words, all are listed.")
  private String use;

  @Mixin private ThermalFlags thermal;

  @Override
  public Report run(Progress progress) {
    Optional<Path> file = Arguments.study(arguments);
    if (file.isPresent()) {
      return study(file.get());
    }
    Limits wanted =
        clearance == null
            ? Limits.NONE
            : Arguments.read("--clearance", clearance, FitQuestion::parseClearance);
    return hole == null && shaft == null
        ? report(List.of(), designations(wanted))
        : members(wanted);
  }

  private static Report report(List<Problem> remarks, Chapter chapter) {
    return new Report("Limits and fits", "", remarks, List.of(chapter));
  }

  private Report study(Path file) {
    boolean options =
        asksAdvice()
            || thermal.isGiven()
            || Stream.of(hole, shaft, clearance).anyMatch(Objects::nonNull);
    Arguments.refuseIf(options, "the options", "on a study, which states its own fits");
    OpenedStudy opened = OpenedStudy.of(file);
    Study study = opened.study();
    Chapter chapter =
        StandardsChapters.fits(study, analysis.families())
            .orElseThrow(
                () ->
                    new InputException(
                        Location.of(file.toString()),
                        "The study has no fit.",
                        "Add one in the workbench."));
    return Report.of(study, opened.notes(), List.of(chapter)).from(file);
  }

  private Chapter designations(Limits wanted) {
    if (arguments.isEmpty()) {
      throw new InputException("No size is given.", "Write one, like: folga fit \"25 H7/g6\".");
    }
    List<Designation> sizes = new ArrayList<>();
    List<Problem> faults = new ArrayList<>();
    for (String text : Arguments.sizes(arguments)) {
      try {
        sizes.add(Arguments.read("", text, Designation::parse));
      } catch (InputException e) {
        faults.addAll(e.problems());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    boolean advice = sizes.stream().anyMatch(Designation::isBare);
    refuseAdviceUnless(advice);
    boolean mating = advice || sizes.stream().anyMatch(size -> size.classes().isPresent());
    Arguments.refuseIf(
        !mating && (wanted.isStated() || thermal.isGiven()),
        "a clearance or temperature",
        "on a hole or a shaft alone");
    return StandardsChapters.fits(
        sizes,
        new FitQuestion(
            Objects.requireNonNullElse(basis, Basis.HOLE),
            Optional.ofNullable(precision),
            Optional.ofNullable(kind),
            Optional.ofNullable(use),
            wanted,
            thermal.hole(),
            thermal.shaft()));
  }

  private Report members(Limits wanted) {
    if (hole == null || shaft == null || !arguments.isEmpty()) {
      throw new InputException(
          "--hole and --shaft go together, and in place of a size.",
          "Give both, and no other size.");
    }
    refuseAdviceUnless(false);
    TypedFit typed =
        TypedFit.parse(
            hole, Arguments.place("--hole", hole), shaft, Arguments.place("--shaft", shaft));
    var mating =
        new Mating(typed.hole(), typed.shaft(), Unit.MILLIMETRE, thermal.hole(), thermal.shaft());
    return report(typed.remarksOn(mating), StandardsChapters.fit(mating, wanted));
  }

  private boolean asksAdvice() {
    return Stream.of(basis, precision, kind, use).anyMatch(Objects::nonNull);
  }

  private void refuseAdviceUnless(boolean bareNominal) {
    Arguments.refuseIf(
        asksAdvice() && !bareNominal,
        "--basis, --precision, --kind or --use",
        "once the tolerances are chosen");
  }
}
