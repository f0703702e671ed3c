package org.folga.report.internal.metrology;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.drawing.MetrologyPlots;
import org.folga.metrology.ControlChart;
import org.folga.metrology.ProcessResult;
import org.folga.metrology.ProcessResult.Index;
import org.folga.metrology.ProcessResult.Indices;
import org.folga.metrology.ProcessResult.Overall;
import org.folga.metrology.ProcessResult.Tests;
import org.folga.metrology.Specification;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.report.Section;

/** Describes the control charts and the capability of a process. */
public record ProcessAccount(ProcessResult result) {

  private static final int MOST_SIGNALS_IN_DATA = 1000;

  /** The account for people. */
  public Section section() {
    Unit unit = result.specification().unit();
    List<Block> blocks = new ArrayList<>(List.of(facts(), charts()));
    if (result.overall().isPresent()) {
      for (ControlChart chart : List.of(result.location(), result.spread())) {
        blocks.add(
            Pieces.figure(
                chart.name() + " chart, with limits at three sigma.",
                210,
                () -> MetrologyPlots.control(result, chart)));
      }
      signals().ifPresent(blocks::add);
    }
    result.capability().map(this::indices).ifPresent(blocks::add);
    blocks.add(
        Pieces.figure(
            "The process against its limits.", 230, () -> MetrologyPlots.capability(result)));
    result.tests().map(this::tests).ifPresent(blocks::add);
    result.risks().ifPresent(risks -> blocks.addAll(Pieces.risks(risks, unit)));
    return new Section(
        "Process: " + result.specification().name(),
        Optional.of(Conclusion.of(result.verdict())),
        result.warnings(),
        blocks);
  }

  private Block facts() {
    Specification specification = result.specification();
    Unit unit = specification.unit();
    List<Block.Fact> facts = new ArrayList<>();
    facts.add(
        new Block.Fact(
            "Readings",
            result.count()
                + (result.subgroupSize() == 1
                    ? " individuals"
                    : ", in subgroups of " + result.subgroupSize())));
    if (specification.limits().isStated()) {
      facts.add(new Block.Fact("Limits", Pieces.limits(specification.limits(), unit)));
      result
          .overall()
          .ifPresent(
              all -> facts.add(new Block.Fact("Found outside", Long.toString(all.outside()))));
    }
    facts.add(new Block.Fact("Mean", unit.label(result.format(result.mean()))));
    facts.add(
        new Block.Fact("Sigma within", unit.label(Numbers.significant(result.sigmaWithin(), 3))));
    result
        .overall()
        .ifPresent(
            all ->
                facts.add(
                    new Block.Fact(
                        "Sigma overall", unit.label(Numbers.significant(all.sigma(), 3)))));
    return new Block.Facts(facts);
  }

  private Block charts() {
    return new Block.Table(
        List.of(
            Block.Column.text("Chart"),
            Block.Column.number("Lower limit"),
            Block.Column.number("Centre"),
            Block.Column.number("Upper limit"),
            Block.Column.number("Signals")),
        Stream.of(result.location(), result.spread())
            .map(
                chart ->
                    List.of(
                        chart.name(),
                        result.format(chart.limits().min()),
                        result.format(chart.centre()),
                        result.format(chart.limits().max()),
                        chart.size() == 0
                            ? Pieces.ABSENT
                            : Integer.toString(chart.signals().size())))
            .toList());
  }

  private Optional<Block> signals() {
    List<List<String>> rows = new ArrayList<>();
    for (ControlChart chart : List.of(result.location(), result.spread())) {
      for (ControlChart.Rule rule : ControlChart.Rule.values()) {
        List<String> points =
            chart.signals().stream()
                .filter(signal -> signal.rule() == rule)
                .map(signal -> Integer.toString(signal.point() + 1))
                .toList();
        if (!points.isEmpty()) {
          rows.add(List.of(chart.name() + " " + rule.description(), Words.list(points)));
        }
      }
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Block.Table(
                List.of(
                    Block.Column.text("Signal"),
                    Block.Column.text(result.subgroupSize() == 1 ? "Pieces" : "Subgroups")),
                rows));
  }

  private Block indices(Indices within) {
    List<List<String>> rows = new ArrayList<>();
    addIndices(rows, "Cp", within);
    result
        .overall()
        .flatMap(Overall::performance)
        .ifPresent(overall -> addIndices(rows, "Pp", overall));
    return new Block.Table(
        List.of(
            Block.Column.text("Index"),
            Block.Column.number("Value"),
            Block.Column.number("95 % interval"),
            Block.Column.number("Expected outside")),
        rows);
  }

  private static void addIndices(List<List<String>> rows, String name, Indices indices) {
    indices.potential().ifPresent(index -> rows.add(row(name, index, "")));
    rows.add(row(name + "k", indices.actual(), Pieces.share(indices.ppm() / 1e6)));
  }

  private static List<String> row(String name, Index index, String outside) {
    return List.of(
        name,
        Numbers.fixed(index.value(), 2),
        Numbers.fixed(index.interval().min(), 2) + ".." + Numbers.fixed(index.interval().max(), 2),
        outside);
  }

  private Block tests(Tests tests) {
    List<List<String>> rows = new ArrayList<>();
    if (Double.isFinite(tests.allowedRange())) {
      rows.add(
          List.of(
              "Mean range",
              result.format(tests.meanRange()),
              "at most " + result.format(tests.allowedRange()),
              passed(tests.holds())));
    }
    rows.add(
        List.of(
            "Control limits inside the tolerance by",
            result.format(tests.margin()),
            "at least " + result.format(tests.neededMargin()),
            passed(tests.isWellSet())));
    return new Block.Table(
        List.of(
            Block.Column.text("Test for a Cpk of 1"),
            Block.Column.number("Found"),
            Block.Column.number("Needed"),
            Block.Column.text("Verdict")),
        rows);
  }

  private static String passed(boolean truth) {
    return truth ? Outcome.GOOD.sign() + " passed" : Outcome.FAILED.sign() + " failed";
  }

  /** The account for scripts. */
  public Data data() {
    Optional<Indices> performance = result.overall().flatMap(Overall::performance);
    var data =
        Pieces.data(result.specification())
            .put("count", result.count())
            .put("subgroupSize", result.subgroupSize())
            .put("mean", result.mean())
            .put("sigmaWithin", result.sigmaWithin())
            .put("sigmaOverall", result.overall().map(Overall::sigma))
            .put("outside", result.overall().map(Overall::outside))
            .put("inControl", result.isTooCoarse() ? null : Boolean.valueOf(result.isInControl()))
            .put("capable", result.capability().map(known -> result.isCapable()))
            .put(
                "verdict",
                result.verdict().answer().name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .put("doubts", Pieces.doubts(result.verdict().doubts()));
    put(data, "cp", result.capability().flatMap(Indices::potential));
    put(data, "cpk", result.capability().map(Indices::actual));
    put(data, "pp", performance.flatMap(Indices::potential));
    put(data, "ppk", performance.map(Indices::actual));
    return data.put("ppmWithin", result.capability().map(Indices::ppm))
        .put("ppmOverall", performance.map(Indices::ppm))
        .put("meanChart", data(result.location()))
        .put("rangeChart", data(result.spread()))
        .put(
            "tests",
            result
                .tests()
                .map(
                    tests ->
                        new Data()
                            .put("meanRange", tests.meanRange())
                            .put("allowedRange", tests.allowedRange())
                            .put("holds", tests.holds())
                            .put("margin", tests.margin())
                            .put("neededMargin", tests.neededMargin())
                            .put("wellSet", tests.isWellSet())
                            .put("reset", tests.reset())))
        .put("risks", result.risks().map(Pieces::data));
  }

  private static void put(Data data, String key, Optional<Index> index) {
    data.put(key, index.map(Index::value))
        .put(key + "Low", index.map(known -> known.interval().min()))
        .put(key + "High", index.map(known -> known.interval().max()));
  }

  private static Data data(ControlChart chart) {
    return new Data()
        .put("centre", chart.centre())
        .put("lower", chart.limits().min())
        .put("upper", chart.limits().max())
        .put("signalCount", chart.signals().size())
        .put(
            "signals",
            chart.signals().stream()
                .limit(MOST_SIGNALS_IN_DATA)
                .map(
                    signal ->
                        new Data()
                            .put("point", signal.point() + 1)
                            .put(
                                "rule",
                                signal.rule().name().toLowerCase(Locale.ROOT).replace('_', '-')))
                .toList());
  }
}
