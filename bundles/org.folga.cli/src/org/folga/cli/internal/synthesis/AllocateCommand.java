package org.folga.cli.internal.synthesis;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.Requirement;
import org.folga.cli.CliCommand;
import org.folga.cli.internal.ChainFlags;
import org.folga.cli.internal.SimulationOptions;
import org.folga.cli.internal.TableFlags;
import org.folga.core.Distribution;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.exchange.AllocationColumns;
import org.folga.exchange.ChainReader;
import org.folga.exchange.Importer;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Allocation;
import org.folga.model.design.Chain;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.Placement;
import org.folga.model.design.StackBasis;
import org.folga.report.Chapter;
import org.folga.report.Report;
import org.folga.report.SynthesisChapters;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.AllocationRule;
import org.folga.synthesis.ToleranceAllocation;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code folga allocate}. */
@Component(property = CliCommand.NAME + "=allocate")
@Command(
    description = "Share the limits of chains among their dimensions, at least cost or by a rule.",
    footer = {
      "",
      "Columns: those of stack, where a tolerance may be left out; and cost, weight, minwidth,"
          + " maxwidth,",
      "fixed, process. A cost is a formula in T, the full width (2 + 0.5/T^2), or points to fit",
      "(0.01=12; 0.02=7; 0.05=4). Rows with one name and different processes are alternatives.",
      "",
      "Example:",
      "  folga allocate examples/five-parts.csv --min 0.15 --max 0.65 --iso"
    })
public final class AllocateCommand implements CliCommand {
  @Reference private ChainAnalysis analysis;
  @Reference private ToleranceAllocation allocation;
  @Reference private List<Importer> importers;

  @Parameters(paramLabel = "TABLE", description = "A CSV or XLSX table of dimensions, or a study.")
  private Path file;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description =
          "least-cost (default), equal, proportional, equal-grade, weights, sensitivity or"
              + " target-cp.")
  private String rule;

  @Option(
      names = "--basis",
      paramLabel = "rss|worst-case",
      description = "How widths add up, in chains that name no method. Default: rss.")
  private String basis;

  @Option(names = "--iso", description = "Give each dimension an ISO 286 grade.")
  private boolean iso;

  @Option(
      names = {"--ppm", "--target-ppm"},
      paramLabel = "PPM",
      description = "Aim at this share outside the limits, confirmed by simulation.")
  private Double ppm;

  @Option(
      names = {"--cpk", "--target-cpk", "--cp"},
      paramLabel = "CPK",
      description = "Aim at this capability, confirmed by simulation.")
  private Double cpk;

  @Option(
      names = "--sigmas",
      paramLabel = "Z",
      description =
          "How many standard deviations must fit on each side. Default: 3, or for least cost the"
              + " 2700 ppm that they leave.")
  private Double sigmas;

  @Option(
      names = "--place",
      paramLabel = "HOW",
      description =
          "by-side (default: minus for outer sizes, plus for inner ones), symmetric or"
              + " keep-middle.")
  private String placement;

  @Option(
      names = "--balance",
      paramLabel = "NAME",
      description =
          "A dimension whose nominal may move to bring a chain within its limits. May be repeated."
              + " Default: any.")
  private List<String> balancing = new ArrayList<>();

  @Option(
      names = "--keep-nominals",
      description = "Move no nominal, even if that leaves less to share.")
  private boolean keepNominals;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Which allocation of a study. Default: all.")
  private String name;

  @Mixin private SearchFlags search;
  @Mixin private ChainFlags chains;
  @Mixin private SimulationOptions simulation;
  @Mixin private TableFlags table;

  @Override
  public Report run(Progress progress) {
    Duration timeLimit = search.timeLimit();
    var reader =
        new ChainReader()
            .families(analysis.families())
            .allowingBareSizes()
            .alsoReading(AllocationColumns.ALL);
    ChainFlags.Loaded loaded = chains.load(file, reader, table, importers);
    loaded.table().ifPresent(AllocationColumns::read);
    Study study = loaded.study();
    if (study.getChains().stream().noneMatch(chain -> Elements.limits(chain).isStated())) {
      throw new InputException(
          Location.of(file.toString()),
          "No chain has limits, so there is nothing to share.",
          "Give --min and --max, or --chains.");
    }
    if (study.getAllocations().isEmpty()) {
      Allocation request = DesignFactory.eINSTANCE.createAllocation();
      request.setName("tolerances");
      study.getAllocations().add(request);
    }
    List<Allocation> requests = SearchFlags.named(study.getAllocations(), name);
    search.requireOne(requests);
    requests.forEach(request -> adjust(request, study));
    loosen(study, loaded.table().isPresent());
    List<AllocationResult> results = new ArrayList<>();
    Chapter chapter =
        SynthesisChapters.allocations(
            requests,
            request -> {
              results.add(allocation.allocate(request, simulation.options(), timeLimit, progress));
              return results.get(results.size() - 1);
            });

    results.stream()
        .filter(result -> result.optimality().isSolved())
        .forEach(result -> search.apply(study, table, result::applyTo));
    table.save(study);
    return Report.of(study, loaded.notes(), List.of(chapter)).from(file);
  }

  private void adjust(Allocation request, Study study) {
    Optional.ofNullable(rule).ifPresent(request::setRule);
    Optional.ofNullable(basis)
        .ifPresent(
            text -> request.setBasis(SearchFlags.literal("--basis", text, StackBasis.VALUES)));
    Optional.ofNullable(placement)
        .ifPresent(
            text -> request.setPlacement(SearchFlags.literal("--place", text, Placement.VALUES)));
    Optional.ofNullable(ppm).ifPresent(request::setTargetPpm);
    Optional.ofNullable(cpk).ifPresent(request::setTargetCpk);
    // Least cost would spend all the rejects that so many sigmas allow on the nearer side.
    boolean cheapest =
        request.getRule() == null
            || Words.key(request.getRule()).equals(Words.key(AllocationRule.LEAST_COST));
    if (sigmas != null
        && cheapest
        && request.getTargetCpk() == null
        && request.getTargetPpm() == null
        && request.getBasis() == StackBasis.RSS) {
      request.setTargetCpk(sigmas / 3);
    }
    request.setIsoGrades(request.isIsoGrades() || iso);
    request.setKeepNominals(request.isKeepNominals() || keepNominals);
    if (!balancing.isEmpty()) {
      ChainResolver resolver = analysis.resolver(study);
      request.getBalancing().clear();
      balancing.forEach(
          wanted ->
              request
                  .getBalancing()
                  .add(
                      resolver
                          .quantity(wanted)
                          .filter(Dimension.class::isInstance)
                          .map(Dimension.class::cast)
                          .orElseThrow(
                              () ->
                                  new InputException(
                                      Location.of("--balance"),
                                      "No one dimension is called " + Words.quote(wanted) + ".",
                                      "Choose among "
                                          + Words.quotedList(
                                              study.getDimensions().stream()
                                                  .map(Elements::name)
                                                  .toList())
                                          + "."))));
    }
  }

  /** A chain's own allowance is its z. That of a table's chain gives way to a looser target. */
  private void loosen(Study study, boolean fromTable) {
    if (sigmas != null && !(sigmas > 0 && sigmas <= 7)) {
      throw new InputException(
          Location.of("--sigmas"),
          "It is " + Numbers.plain(sigmas) + ".",
          "Give a number above 0 and up to 7.");
    }
    double asked = Math.max(ppm == null ? 0 : ppm, cpk == null || cpk >= 1 ? 0 : beyond(3 * cpk));
    for (Chain chain : study.getChains()) {
      if (sigmas != null) {
        chain.setAllowedPpm(sigmas == 3 ? Requirement.USUAL_PPM : beyond(sigmas));
      } else if (fromTable && chain.getAllowedPpm() == Requirement.USUAL_PPM && asked < 1e6) {
        chain.setAllowedPpm(Math.max(Requirement.USUAL_PPM, asked));
      }
    }
  }

  private static double beyond(double z) {
    return 2e6 * Distribution.normal(0, 1).survival(z);
  }
}
