package org.folga.report.internal.charts;

import static org.folga.report.Block.Column.number;
import static org.folga.report.Block.Column.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.folga.charting.Balance;
import org.folga.charting.Chart;
import org.folga.charting.Resultant;
import org.folga.charting.Setup;
import org.folga.charting.WorkingSize;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.drawing.ChartDiagram;
import org.folga.model.manufacturing.LayerKind;
import org.folga.report.Block;
import org.folga.report.Conclusion;

/** The sheet and the tables of one chart. */
public final class ChartBlocks {

  private static final double NOISE = 1e-9;

  private final Chart chart;
  private final int decimals;

  /** Prepares the account of a chart. */
  public ChartBlocks(Chart chart) {
    this.chart = chart;
    decimals = chart.decimals();
  }

  /** The sheet, the operation sheet and the conditions, and in a report both bases side by side. */
  public List<Block> all() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Figure(
            "The tolerance chart. A dot marks the datum of a cut, and an arrow the surface that it"
                + " makes.",
            () -> ChartDiagram.of(chart)));
    if (!chart.sizes().isEmpty()) {
      blocks.add(new Block.Heading(withUnit("Operation sheet")));
      blocks.add(operationSheet());
    }
    if (!chart.resultants().stream().allMatch(chart::isStock)) {
      blocks.add(
          new Block.Heading(withUnit(chart.radial() ? "Conditions, on radii" : "Conditions")));
      blocks.add(conditions());
    }
    if (!chart.resultants().isEmpty()) {
      blocks.add(
          new Block.Details(
              List.of(
                  new Block.Heading(withUnit("Chains in the worst case and by RSS")),
                  bothBases(),
                  new Block.Paragraph(
                      "RSS gives the mean ± 3 sigma, where each working dimension is independent,"
                          + " normal and centred, with Cp 1. The method is that of Lopes, chapter"
                          + " 7."))));
    }
    return blocks;
  }

  /** What balancing changed. */
  public List<Block> balance(Balance balance) {
    if (balance.changes().isEmpty()) {
      return List.of(new Block.Paragraph("Balancing changes no tolerance."));
    }
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(withUnit("Balanced tolerances")),
                new Block.Table(
                    List.of(text("Cut"), number("Planned"), number("Balanced")),
                    balance.changes().stream()
                        .map(
                            change ->
                                List.of(
                                    change.name(),
                                    figure(change.before().orElse(Double.NaN)),
                                    figure(change.width())))
                        .toList())));
    List<Block.Fact> costs = new ArrayList<>();
    balance
        .costBefore()
        .ifPresent(
            cost -> costs.add(new Block.Fact("Cost as planned", Numbers.significant(cost, 5))));
    balance
        .costAfter()
        .ifPresent(
            cost -> costs.add(new Block.Fact("Cost as balanced", Numbers.significant(cost, 5))));
    if (!costs.isEmpty()) {
      blocks.add(new Block.Facts(costs));
    }
    return blocks;
  }

  /** The verdict on a condition or a stock whose limits are known. */
  public Conclusion conclusion(Resultant result) {
    String headline;
    if (chart.isStock(result)) {
      headline =
          result.met()
              ? "Cut " + result.name() + " cleans up"
              : "The stock of " + result.name() + " is out of limits";
    } else {
      headline = result.name() + (result.met() ? " is met" : " cannot be held");
    }
    return new Conclusion(
        result.met() ? Conclusion.Outcome.GOOD : Conclusion.Outcome.FAILED,
        headline,
        "%s gives %s, where %s is required."
            .formatted(
                result.chain().isEmpty() ? "One set-up" : result.formula(),
                chart.unit().label(range(result.achieved())),
                range(Optional.of(result.required()))));
  }

  /** The links of a chain with their shares of its spread, and its limits on both bases. */
  public List<Block> chain(Resultant result) {
    Map<String, Double> widths = new HashMap<>();
    Stream.concat(
            chart.sizes().stream(),
            chart.setups().stream().flatMap(setup -> setup.eccentricity().stream()))
        .forEach(size -> widths.put(size.id(), size.width().orElse(0)));
    ToDoubleFunction<Resultant.Link> load =
        link -> Math.pow(widths.get(link.id()), chart.statistical() ? 2 : 1);
    double total = result.chain().stream().mapToDouble(load).sum();
    return List.of(
        new Block.Table(
            List.of(text("Link"), number("Tolerance"), number("Share")),
            result.chain().stream()
                .map(
                    link ->
                        widths.get(link.id()) == 0
                            ? List.of(link.name(), "", "")
                            : List.of(
                                link.name(),
                                figure(widths.get(link.id())),
                                Numbers.fixed(100 * load.applyAsDouble(link) / total, 0) + " %"))
                .toList()),
        new Block.Facts(
            List.of(
                new Block.Fact("Worst case", range(result.worstCase())),
                new Block.Fact("RSS", range(result.rss())))));
  }

  private Block operationSheet() {
    List<List<String>> rows = new ArrayList<>();
    for (WorkingSize size : chart.blank()) {
      rows.add(row(rows.isEmpty() ? "Blank" : "", size, ""));
    }
    for (Setup setup : chart.setups()) {
      String heading =
          setup.name()
              + " "
              + setup.description()
              + (setup.machine().isEmpty() ? "" : ", " + setup.machine());
      int first = rows.size();
      setup
          .eccentricity()
          .ifPresent(
              offset ->
                  rows.add(
                      List.of(
                          heading,
                          offset.name(),
                          "centre on "
                              + (offset.datumId().isPresent()
                                  ? chart.surfaceName(offset.datumId())
                                  : "the blank"),
                          offset
                              .limits()
                              .map(limits -> "within " + Numbers.plain(limits.max()))
                              .orElse("?"),
                          "",
                          "",
                          "",
                          "")));
      for (WorkingSize cut : setup.cuts()) {
        String operation = rows.size() == first ? heading : "";
        rows.add(
            cut.isLayer()
                ? layerRow(operation, cut)
                : row(
                    operation,
                    cut,
                    cut.stock()
                        .map(stock -> range(stock.achieved()) + (stock.broken() ? " ✗" : ""))
                        .orElse("solid")));
      }
    }
    String of = chart.radial() ? " radius" : "";
    return new Block.Table(
        List.of(
            text("Operation"),
            text("Cut"),
            text("Surface"),
            number(chart.radial() ? "Diameter" : "Set to"),
            number("Min" + of),
            number("Max" + of),
            number("Tolerance"),
            number("Stock")),
        rows);
  }

  private List<String> row(String operation, WorkingSize size, String stock) {
    String surface =
        chart.surfaceName(size.surfaceId())
            + (chart.radial() ? "" : " from " + chart.surfaceName(size.datumId()));
    return List.of(
        operation,
        size.name(),
        surface,
        size.limits().map(this::setting).orElse("?"),
        size.limits().map(limits -> figure(limits.min())).orElse("?"),
        size.limits().map(limits -> figure(limits.max())).orElse("?"),
        figure(size.width().orElse(Double.NaN)),
        stock);
  }

  /** A thickness is no radius, so it has its own words and is never doubled. */
  private List<String> layerRow(String operation, WorkingSize layer) {
    return List.of(
        operation,
        layer.name(),
        chart.surfaceName(layer.surfaceId()),
        range(layer.limits()) + (layer.layer() == LayerKind.CASE ? " deep" : " thick"),
        "",
        "",
        figure(layer.width().orElse(Double.NaN)),
        "");
  }

  /** A size as the machinist sets it: its mean, and a diameter instead of a radius. */
  private String setting(Limits limits) {
    double factor = chart.radial() ? 2 : 1;
    if (!limits.isTwoSided()) {
      return range(Optional.of(new Limits(factor * limits.min(), factor * limits.max())));
    }
    return exact(factor * limits.middle()) + " ±" + exact(factor * limits.width() / 2);
  }

  private Block conditions() {
    return new Block.Table(
        List.of(
            text("Condition"),
            text("Chain"),
            number("Required"),
            number("Achieved"),
            number("Margin"),
            text("Verdict")),
        chart.resultants().stream()
            .filter(result -> !chart.isStock(result))
            .map(
                condition ->
                    List.of(
                        title(condition),
                        condition.formula(),
                        range(Optional.of(condition.required())),
                        range(condition.achieved()),
                        figure(condition.margin().orElse(Double.NaN)),
                        condition.met() ? "✓ met" : condition.broken() ? "✗ not met" : "? unknown"))
            .toList());
  }

  /** The name of a condition; for a layer, that of what is left of it. */
  private String title(Resultant result) {
    return result.name() + (result.kind() == Resultant.Kind.STOCK ? ", finished" : "");
  }

  private Block bothBases() {
    return new Block.Table(
        List.of(
            text("Resultant"),
            text("Chain"),
            number("Required"),
            number("Worst case"),
            number("RSS")),
        chart.resultants().stream()
            .map(
                result ->
                    List.of(
                        chart.isStock(result) ? "stock of " + result.name() : title(result),
                        result.formula(),
                        range(Optional.of(result.required())),
                        range(result.worstCase()),
                        range(result.rss())))
            .toList());
  }

  private String range(Optional<Limits> known) {
    Limits limits = known.orElse(Limits.NONE);
    if (limits.isTwoSided()) {
      return figure(limits.min()) + ".." + figure(limits.max());
    }
    if (limits.hasMin()) {
      return "at least " + figure(limits.min());
    }
    return limits.hasMax() ? "at most " + figure(limits.max()) : "?";
  }

  /** Half of a tolerance may need one decimal more than the chart. */
  private String exact(double value) {
    String longer = Numbers.fixed(value, decimals + 1);
    return longer.endsWith("0") || Math.abs(Double.parseDouble(longer) - value) > NOISE
        ? figure(value)
        : longer;
  }

  private String figure(double value) {
    return Double.isFinite(value) ? Numbers.fixed(value, decimals) : "";
  }

  private String withUnit(String heading) {
    return chart.unit() == Unit.NONE ? heading : heading + " (" + chart.unit().symbol() + ")";
  }
}
