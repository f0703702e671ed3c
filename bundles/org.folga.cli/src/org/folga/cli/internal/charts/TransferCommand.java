package org.folga.cli.internal.charts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.folga.charting.Redimensioning;
import org.folga.charting.Transfer;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.OpenedStudy;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.TypedSize;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.design.Part;
import org.folga.model.design.StackBasis;
import org.folga.model.design.Surface;
import org.folga.report.ChartChapters;
import org.folga.report.Report;
import org.folga.standards.Tolerances;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code folga transfer}. */
@Component(property = CliCommand.NAME + "=transfer")
@Command(
    description = "Replace dimensions of the drawing by ones that are easier to make.",
    footer = {
      "",
      "A size may have a name: \"G=3.833..3.863\".",
      "",
      "Examples:",
      "  folga transfer --replace \"20 ±0.25\" --keep \"50 ±0.1\"",
      "  folga transfer --replace C=45.593..45.745 --add G=3.833..3.863",
      "  folga transfer examples/flange.folga --datum S --replace Q-R",
      "  folga transfer examples/flange.folga --datum L"
    })
public final class TransferCommand implements CliCommand {

  @Parameters(
      paramLabel = "STUDY",
      arity = "0..1",
      description = "A study, in which the kept dimensions are found.")
  private Path file;

  @Option(
      names = "--replace",
      paramLabel = "SIZE",
      description = "A dimension that disappears; with a study, its name. May be repeated.")
  private List<String> replaced = new ArrayList<>();

  @Option(
      names = "--keep",
      paramLabel = "SIZE",
      description =
          "A dimension that stays and overlaps the replaced one: the new one is their difference."
              + " May be repeated.")
  private List<String> overlapping = new ArrayList<>();

  @Option(
      names = "--add",
      paramLabel = "SIZE",
      description =
          "A dimension that stays and prolongs the replaced one: the new one is their sum. May be"
              + " repeated.")
  private List<String> prolonging = new ArrayList<>();

  @Option(
      names = "--datum",
      paramLabel = "FACE",
      description =
          "With a study, the face from which the new dimensions start. Without --replace, every"
              + " face is dimensioned from it.")
  private String datumName;

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description = "The part of that face, where several have one of its name.")
  private String partName;

  @Option(
      names = "--least-width",
      paramLabel = "T",
      description = "The narrowest tolerance that can be held, as a full width.")
  private Double leastWidth;

  @Option(
      names = "--basis",
      paramLabel = "worst-case|rss",
      description = "How tolerances add up. Default: worst-case.")
  private String basis = "worst-case";

  @Override
  public Report run(Progress progress) {
    boolean statistical = Choices.basis(basis) == StackBasis.RSS;
    Transfer.Rules rules =
        InputException.located(
            Location.of("--least-width"),
            () -> new Transfer.Rules(statistical, Elements.optional(leastWidth)));
    return file == null ? ofSizes(rules) : ofStudy(rules);
  }

  private Report ofSizes(Transfer.Rules rules) {
    if (replaced.isEmpty()
        || overlapping.isEmpty() && prolonging.isEmpty()
        || datumName != null
        || partName != null) {
      throw new InputException(
          "A transfer needs --replace with --keep or --add, or else a study with --datum.",
          "For example: folga transfer --replace \"20 ±0.25\" --keep \"50 ±0.1\".");
    }
    var sizes = new TypedSizes();
    List<Transfer.Size> gone = sizes.read("--replace", replaced, "old");
    List<Transfer.Kept> kept = new ArrayList<>();
    sizes.read("--keep", overlapping, "kept").forEach(size -> kept.add(new Transfer.Kept(size, 1)));
    sizes.read("--add", prolonging, "added").forEach(size -> kept.add(new Transfer.Kept(size, -1)));
    List<Transfer> transfers =
        gone.stream()
            .map(
                size ->
                    Transfer.solve(
                        new Transfer.Request(
                            size.name().matches("old\\d*")
                                ? size.name().replace("old", "new")
                                : size.name() + "′",
                            size,
                            kept),
                        rules))
            .toList();
    return new Report(
        "Transfer of dimensions",
        "",
        sizes.doubts(),
        List.of(ChartChapters.ofTransfers(new Redimensioning(transfers, List.of()), sizes.unit)));
  }

  private Report ofStudy(Transfer.Rules rules) {
    if (datumName == null || !overlapping.isEmpty() || !prolonging.isEmpty()) {
      throw new InputException(
          "With a study, the kept dimensions are found from the new datum.",
          "Give --datum, and leave out --keep and --add.");
    }
    OpenedStudy opened = OpenedStudy.of(file);
    Study study = opened.study();
    List<Part> parts =
        partName == null
            ? study.getParts()
            : List.of(Choices.named("--part", partName, study.getParts()));
    Surface datum =
        Choices.named(
            "--datum",
            datumName,
            parts.stream().flatMap(part -> part.getSurfaces().stream()).toList());
    Part part = Elements.part(datum);
    List<Redimensioning.Step> steps = Redimensioning.fromDatum(part, datum);
    if (steps.isEmpty()) {
      throw new InputException(
          Location.of("--datum"),
          "Every face that is tied to "
              + Words.quote(datumName)
              + " is dimensioned from it already.",
          "Choose another face.");
    }
    List<Dimension> wanted =
        replaced.stream()
            .map(
                name ->
                    Choices.named(
                        "--replace",
                        name,
                        steps.stream().map(Redimensioning.Step::replaced).toList()))
            .toList();
    Redimensioning result =
        Redimensioning.solve(
            part,
            steps.stream()
                .filter(step -> wanted.isEmpty() || wanted.contains(step.replaced()))
                .toList(),
            rules);
    return Report.of(
            study,
            opened.notes(),
            List.of(ChartChapters.ofTransfers(result, Elements.unit(study.getUnit()))))
        .from(file);
  }

  /** Reads sizes into the unit of the first one. */
  private static final class TypedSizes {
    private final List<String> withoutUnit = new ArrayList<>();
    private Unit unit;
    private Unit foreign = Unit.NONE;

    /** A warning where some sizes have no unit, and others one that is not the millimetre. */
    List<Problem> doubts() {
      if (withoutUnit.isEmpty() || !foreign.isLength()) {
        return List.of();
      }
      return List.of(
          Problem.warning(
                  Location.UNKNOWN,
                  "Some sizes have the unit %s. Those without a unit are taken to have %s: %s."
                      .formatted(
                          Words.quote(foreign.symbol()),
                          Words.quote(unit.or(Unit.MILLIMETRE).symbol()),
                          Words.quotedList(withoutUnit)),
                  "Give every size its unit.")
              .coded("unit-assumed"));
    }

    List<Transfer.Size> read(String option, List<String> texts, String stem) {
      List<Transfer.Size> sizes = new ArrayList<>();
      for (String text : texts) {
        int equals = text.indexOf('=');
        String name =
            equals > 0
                ? text.substring(0, equals).strip()
                : stem + (texts.size() > 1 ? sizes.size() + 1 : "");
        sizes.add(
            InputException.located(
                Location.of(option),
                () -> new Transfer.Size(name, limits(text.substring(equals + 1)))));
      }
      return sizes;
    }

    private Limits limits(String text) {
      TypedSize typed = TypedSize.parse(text, unit == null ? Unit.NONE : unit);
      Limits limits =
          Tolerances.size(typed, unit == null ? Unit.NONE : unit)
              .orElseThrow(
                  () ->
                      new InputException(
                          "The size " + Words.quote(text) + " has no tolerance.",
                          "Write it like 20 ±0.1 or 19.9..20.1."))
              .limits();
      if (unit == null) {
        unit = typed.unit();
      }
      if (typed.unit() == Unit.NONE) {
        withoutUnit.add(text);
      } else if (typed.unit() != Unit.MILLIMETRE) {
        foreign = typed.unit();
      }
      Unit common = unit.or(Unit.MILLIMETRE);
      return new Limits(
          typed.unit().convert(limits.min(), common), typed.unit().convert(limits.max(), common));
    }
  }
}
