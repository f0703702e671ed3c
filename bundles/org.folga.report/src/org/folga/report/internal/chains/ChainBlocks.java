package org.folga.report.internal.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Contributor;
import org.folga.analysis.Estimate;
import org.folga.analysis.Input;
import org.folga.analysis.Simulation;
import org.folga.analysis.Verdict;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.drawing.ChainDiagram;
import org.folga.drawing.ChainPlots;
import org.folga.model.DistributionNotation;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.FormulaChain;
import org.folga.model.design.Part;
import org.folga.model.design.SurfaceChain;
import org.folga.model.design.Variation;
import org.folga.report.Block;
import org.folga.report.Block.Column;
import org.folga.report.Block.Fact;
import org.folga.standards.LinkNotation;
import org.folga.standards.Tolerances;

/** The evidence on one chain: diagram, distribution, contributors, inputs, method and seed. */
public final class ChainBlocks {

  private static final String ABSENT = "–";
  private static final int PLOT_WIDTH = 720;
  private static final int PLOT_HEIGHT = 260;
  private static final int LONGEST_PARAMETER_LIST = 4;

  private final Study study;
  private final Chain chain;
  private final ChainResolver resolver;
  private final ChainResult result;
  private final Unit unit;

  /** Describes the result of a chain of a study. */
  public ChainBlocks(Study study, Chain chain, ChainResolver resolver, ChainResult result) {
    this.study = study;
    this.chain = chain;
    this.resolver = resolver;
    this.result = result;
    unit = result.chain().unit();
  }

  /** The blocks in the order of reading. */
  public List<Block> all() {
    return List.of(
        new Block.Figure(
            "The chain and its links.",
            () -> ChainDiagram.of(chain, resolver, Optional.of(result)).drawing()),
        details(
            new Block.Heading("Distribution"),
            new Block.Figure(
                "How the assemblies are distributed.",
                () -> ChainPlots.distribution(result, PLOT_WIDTH, PLOT_HEIGHT))),
        methods(),
        figures(),
        details(
            new Block.Heading("Contributors"),
            new Block.Figure(
                "Each input's share of the variance.",
                () ->
                    ChainPlots.contributors(
                        result, PLOT_WIDTH, ChainPlots.contributorsHeight(result)))),
        contributors(),
        details(new Block.Heading("Inputs"), inputs()),
        new Block.Details(correlations()),
        details(
            new Block.Heading("Method"), MethodNotes.of(result), new Block.Calculation(result)));
  }

  private static Block details(Block... blocks) {
    return new Block.Details(List.of(blocks));
  }

  private Block methods() {
    List<List<String>> rows = new ArrayList<>();
    for (ChainResult.Finding finding : result.findings()) {
      rows.add(row(finding.label(), finding.estimate().range(), outside(finding.estimate())));
    }
    if (!result.chain().function().isLinear()) {
      result
          .worstCase()
          .linearised()
          .ifPresent(range -> rows.add(1, row("Worst case, linearised", range, "")));
    }
    return new Block.Table(
        List.of(
            Column.text("Method"),
            Column.number(heading("Middle ± half width")),
            Column.number("Min"),
            Column.number("Max"),
            Column.number("Outside")),
        rows);
  }

  private List<String> row(String label, Limits range, String outside) {
    String centred =
        range.isTwoSided() ? cell(range.middle()) + " ±" + cell(range.width() / 2) : "unbounded";
    return List.of(label, centred, cell(range.min()), cell(range.max()), outside);
  }

  private String cell(double value) {
    return Numbers.aligned(value, result.spread());
  }

  private static String outside(Estimate estimate) {
    if (estimate.ppm().isEmpty()) {
      return "";
    }
    double ppm = estimate.ppm().getAsDouble();
    return ppm == 0 && estimate instanceof Simulation ? "none drawn" : Numbers.ppm(ppm);
  }

  /** The working temperature, and the dimensions that are at another. */
  private String temperatures(double working) {
    Map<Double, List<String>> others = new TreeMap<>();
    for (Input input : result.chain().inputs()) {
      if (Studies.find(study, input.id()).orElse(null) instanceof Dimension dimension) {
        Optional.ofNullable(dimension.getTemperature())
            .or(() -> Elements.part(dimension).map(Part::getTemperature))
            .filter(own -> own != working)
            .ifPresent(
                own -> others.computeIfAbsent(own, any -> new ArrayList<>()).add(input.name()));
      }
    }
    var text = new StringBuilder(Numbers.plain(working) + " °C");
    others.forEach(
        (own, names) ->
            text.append(
                "; %s at %s °C".formatted(Words.quotedList(names), Numbers.significant(own, 6))));
    return text.toString();
  }

  private Block figures() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Requirement", result.chain().requirement().limits().describe(unit)));
    result.verdict().asDrawn().ifPresent(drawn -> facts.add(new Fact("As drawn", brief(drawn))));
    result.verdict().asMade().ifPresent(made -> facts.add(new Fact("As made", brief(made))));
    if (chain instanceof FormulaChain formula) {
      facts.add(new Fact("Formula", formula.getFormula()));
    }
    if (chain instanceof SurfaceChain gap && gap.getPosition() != null) {
      facts.add(new Fact("Position", Elements.name(gap.getPosition())));
    }
    result
        .chain()
        .temperature()
        .ifPresent(celsius -> facts.add(new Fact("Temperature", temperatures(celsius))));
    result
        .nominal()
        .ifPresent(nominal -> facts.add(new Fact("Nominal", unit.label(result.format(nominal)))));
    result
        .simulation()
        .filter(unused -> !result.chain().function().isLinear())
        .map(simulation -> moments(simulation.mean(), simulation.sigma()))
        .or(() -> result.rss().map(rss -> moments(rss.mean(), rss.sigma())))
        .ifPresent(facts::add);
    result
        .capability()
        .cpk()
        .ifPresent(
            cpk ->
                facts.add(
                    new Fact(
                        "Capability",
                        result.capability().cp().stream()
                                .mapToObj(cp -> "Cp " + index(cp) + ", ")
                                .findFirst()
                                .orElse("")
                            + "Cpk "
                            + index(cpk))));
    result
        .wearLife()
        .ifPresent(
            life ->
                facts.add(
                    new Fact(
                        "Wear life",
                        result.format(life)
                            + ", until it is worn out at "
                            + unit.label(
                                Numbers.plain(
                                    result.chain().requirement().wornLimit().orElseThrow())))));
    return new Block.Facts(facts);
  }

  /** The headline and the first sentence. */
  private static String brief(Verdict verdict) {
    return "%s %s. %s"
        .formatted(
            verdict.status().sign(),
            verdict.headline(),
            verdict.explanation().split("(?<=\\.) (?=\\p{Lu})")[0]);
  }

  private Fact moments(double mean, double sigma) {
    return new Fact(
        "Mean, sigma",
        unit.label(result.format(mean)) + ", " + unit.label(Numbers.significant(sigma, 4)));
  }

  private Block contributors() {
    return new Block.Table(
        List.of(
            Column.text("Contributor"),
            Column.text("Size"),
            Column.number("Sensitivity"),
            Column.number("Variance"),
            Column.number("Worst case")),
        result.contributors().stream().map(this::contributor).toList());
  }

  private List<String> contributor(Contributor contributor) {
    OptionalDouble slope = contributor.sensitivity();
    return List.of(
        contributor.input().name(),
        size(contributor.input()),
        slope.isPresent()
            ? (slope.getAsDouble() > 0 ? "+" : "") + Numbers.significant(slope.getAsDouble(), 4)
            : ABSENT,
        Numbers.fixed(contributor.variancePercent(), 1) + " %",
        slope.isPresent() ? Numbers.fixed(contributor.worstCasePercent(), 1) + " %" : ABSENT);
  }

  private Block inputs() {
    return new Block.Table(
        List.of(
            Column.text("Input"),
            Column.text("Size"),
            Column.number("Min"),
            Column.number("Max"),
            Column.text("Distribution"),
            Column.number("Mean"),
            Column.number("Sigma")),
        result.chain().inputs().stream().map(this::input).toList());
  }

  private List<String> input(Input input) {
    List<Double> parameters = input.scatter().parameters();
    String family = input.family().name();
    return List.of(
        input.name(),
        size(input),
        Numbers.plain(input.size().limits().min()),
        Numbers.plain(input.size().limits().max()),
        parameters.size() > LONGEST_PARAMETER_LIST
            ? family + ", " + parameters.size() + " values"
            : new DistributionNotation(family, parameters).toString(),
        Numbers.resolving(input.distribution().mean(), input.distribution().sigma()),
        Numbers.significant(input.distribution().sigma(), 3));
  }

  private List<Block> correlations() {
    List<Input> inputs = result.chain().inputs();
    List<List<String>> rows =
        result.chain().correlations().stream()
            .map(
                pair ->
                    List.of(
                        inputs.get(pair.first()).name(),
                        inputs.get(pair.second()).name(),
                        Numbers.plain(pair.coefficient())))
            .toList();
    return rows.isEmpty()
        ? List.of()
        : List.of(
            new Block.Table(
                List.of(
                    Column.text("Input"), Column.text("Varies with"), Column.number("Correlation")),
                rows));
  }

  /** The size as on the drawing, with its unit where that is not the chain's. */
  private String size(Input input) {
    Element element = Studies.find(study, input.id()).orElse(null);
    if (element instanceof Variation link && LinkNotation.describe(link).isPresent()) {
      return LinkNotation.describe(link).orElseThrow();
    }
    String size =
        element instanceof Dimension dimension
            ? Tolerances.describe(dimension)
            : input.size().toString();
    return input.unit() == unit ? size : input.unit().label(size);
  }

  private String heading(String text) {
    return unit == Unit.NONE ? text : text + " (" + unit.symbol() + ")";
  }

  private static String index(double value) {
    return Numbers.fixed(value, 2);
  }
}
