package org.folga.report.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.folga.charting.Balance;
import org.folga.charting.Chart;
import org.folga.charting.Resultant;
import org.folga.charting.Setup;
import org.folga.charting.WorkingSize;
import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.report.Data;

/** A chart as scripts read it. An open side, and whatever could not be solved, is null. */
public final class ChartData {

  private ChartData() {}

  /** The sizes of the blank come first among its cuts. */
  public static Data of(Chart chart) {
    List<Data> cuts = new ArrayList<>();
    chart.blank().forEach(size -> cuts.add(size(chart, size, Optional.empty())));
    chart
        .setups()
        .forEach(
            setup -> setup.cuts().forEach(cut -> cuts.add(size(chart, cut, Optional.of(setup)))));
    return new Data()
        .put("name", chart.name())
        .put("direction", chart.radial() ? "radial" : "axial")
        .put("basis", chart.statistical() ? "rss" : "worst-case")
        .put("unit", chart.unit() == Unit.NONE ? null : chart.unit().symbol())
        .put("holds", chart.holds())
        .put(
            "doubts",
            chart.doubts().stream()
                .map(
                    doubt ->
                        new Data()
                            .put("code", doubt.code())
                            .put("message", doubt.warning().advice()))
                .toList())
        .put("cuts", cuts)
        .put(
            "conditions",
            chart.conditions().stream()
                .map(
                    condition ->
                        new Data()
                            .put("name", condition.name())
                            .put("kind", condition.kind().name().toLowerCase(Locale.ROOT))
                            .putAll(resultant(chart, condition)))
                .toList());
  }

  /** The balanced chart, with what changed. */
  public static Data of(Balance balance) {
    return of(balance.chart())
        .put(
            "balance",
            new Data()
                .put("costBefore", balance.costBefore())
                .put("cost", balance.costAfter())
                .put(
                    "changes",
                    balance.changes().stream()
                        .map(
                            change ->
                                new Data()
                                    .put("name", change.name())
                                    .put("before", change.before())
                                    .put("width", change.width()))
                        .toList()));
  }

  static Data limits(Optional<Limits> limits) {
    return new Data().put("min", limits.map(Limits::min)).put("max", limits.map(Limits::max));
  }

  private static Data size(Chart chart, WorkingSize size, Optional<Setup> setup) {
    return new Data()
        .put("name", size.name())
        .putAll(limits(size.limits()))
        .put("width", size.width())
        .put("operation", setup.map(Setup::name))
        .put(
            "datum",
            surface(
                chart,
                size.datumId()
                    .or(() -> setup.flatMap(Setup::eccentricity).flatMap(WorkingSize::datumId))))
        .put("surface", surface(chart, size.surfaceId()))
        .put("given", size.given())
        .put(
            "stock",
            size.stock().filter(any -> !size.isLayer()).map(stock -> resultant(chart, stock)))
        .put(
            "layer",
            size.stock()
                .filter(any -> size.isLayer())
                .map(left -> resultant(chart, left).put("kind", size.layer().getLiteral())));
  }

  private static Data resultant(Chart chart, Resultant result) {
    return limits(result.achieved())
        .put("met", result.achieved().map(known -> result.met()))
        .put("margin", result.margin())
        .put("required", limits(Optional.of(result.required())))
        .put("worstCase", limits(result.worstCase()))
        .put("rss", limits(result.rss()))
        .put(
            "chain",
            result.chain().stream()
                .map(link -> new Data().put("name", link.name()).put("sign", link.sign()))
                .toList())
        .put(
            "betterDatum",
            result
                .betterDatum()
                .map(
                    change ->
                        new Data()
                            .put("for", change.name())
                            .put("datum", surface(chart, Optional.of(change.datumId())))
                            .put("width", change.width())));
  }

  private static Optional<String> surface(Chart chart, Optional<String> id) {
    return Optional.of(chart.surfaceName(id)).filter(name -> !name.isEmpty());
  }
}
