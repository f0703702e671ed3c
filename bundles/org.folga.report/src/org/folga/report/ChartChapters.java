package org.folga.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.charting.Balance;
import org.folga.charting.Chart;
import org.folga.charting.Redimensioning;
import org.folga.charting.Resultant;
import org.folga.core.Doubt;
import org.folga.core.Judgement;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.internal.charts.ChartBlocks;
import org.folga.report.internal.charts.ChartData;
import org.folga.report.internal.charts.TransferAccount;

/** Writes the chapters on tolerance charts and on the transfer of dimensions. */
public final class ChartChapters {

  private ChartChapters() {}

  /** A section for each chart, with its sheet and its operation sheet. */
  public static Chapter of(List<Chart> charts) {
    return new Chapter(
        charts.stream().map(chart -> section(chart, conclusion(chart), List.of())).toList(),
        new Data().put("charts", charts.stream().map(ChartData::of).toList()));
  }

  /** Like {@link #of}, with the widths that balancing changed. */
  public static Chapter ofBalanced(List<Balance> balances) {
    List<Section> sections = new ArrayList<>();
    for (Balance balance : balances) {
      Conclusion own = conclusion(balance.chart());
      Conclusion conclusion =
          balance.chart().holdsOnPaper()
              ? own
              : new Conclusion(
                  Outcome.NO_SOLUTION,
                  "No tolerances that can be held meet the plan",
                  own.explanation());
      sections.add(
          section(balance.chart(), conclusion, new ChartBlocks(balance.chart()).balance(balance)));
    }
    return new Chapter(
        sections, new Data().put("charts", balances.stream().map(ChartData::of).toList()));
  }

  /** A section for each transfer, with its cures where it is impossible. */
  public static Chapter ofTransfers(Redimensioning result, Unit unit) {
    return new TransferAccount(unit).chapter(result);
  }

  /**
   * A short account for a narrow view: of the chain of a condition or of a cut's stock, or for any
   * other element of the whole chart.
   */
  public static Section detail(Chart chart, String elementId) {
    var blocks = new ChartBlocks(chart);
    return chart
        .resultant(elementId)
        .filter(result -> result.achieved().isPresent())
        .map(
            result ->
                new Section(
                    result.name(),
                    Optional.of(blocks.conclusion(result)),
                    chart.problems().stream()
                        .filter(
                            problem ->
                                problem.location().elementId().equals(Optional.of(elementId)))
                        .map(
                            problem ->
                                new Problem(
                                    problem.severity(),
                                    Location.UNKNOWN,
                                    problem.cause(),
                                    problem.cure()))
                        .toList(),
                    blocks.chain(result)))
        .orElseGet(
            () ->
                new Section(
                    chart.name(), Optional.of(conclusion(chart)), untold(chart), List.of()));
  }

  /** The verdict on a chart. */
  public static Conclusion conclusion(Chart chart) {
    return Conclusion.of(verdict(chart));
  }

  private static Judgement verdict(Chart chart) {
    return finding(chart).despite(chart.doubts());
  }

  /** The problems of a chart, less the doubts that its verdict tells. */
  private static List<Problem> untold(Chart chart) {
    List<Problem> told = verdict(chart).doubts().stream().map(Doubt::warning).toList();
    return chart.problems().stream().filter(problem -> !told.contains(problem)).toList();
  }

  private static Judgement finding(Chart chart) {
    String basis = chart.statistical() ? "by RSS" : "in the worst case";
    List<Resultant> broken = chart.resultants().stream().filter(Resultant::broken).toList();
    if (!broken.isEmpty()) {
      long conditions = broken.stream().filter(result -> !chart.isStock(result)).count();
      List<String> misses =
          broken.stream()
              .map(
                  result ->
                      chart.subject(result)
                          + " by "
                          + chart.unit().label(Numbers.significant(-result.margin().orElse(0), 3)))
              .toList();
      return Judgement.notMet(
          conditions > 0
              ? Words.count(conditions, "condition") + " cannot be held"
              : "The stock of " + Words.count(broken.size(), "cut") + " is out of limits",
          "Beyond a limit "
              + basis
              + ": "
              + Words.list(misses)
              + "."
              + fault(chart, broken.get(0)));
    }
    if (!chart.isComplete() || chart.resultants().isEmpty()) {
      return Judgement.undecided(
          "The plan is not complete",
          chart.isComplete()
              ? "It has no condition and removes no stock yet."
              : "It is solved as far as its errors allow.");
    }
    long solved = chart.sizes().stream().filter(size -> !size.given()).count();
    long given = chart.sizes().size() - solved;
    return Judgement.met(
        "The plan holds " + basis,
        "Every condition is met, and every cut cleans up. "
            + Words.count(solved, "working dimension")
            + " solved"
            + (given > 0 ? ", " + given + " verified." : "."));
  }

  /** Whether the spread or the mean of a resultant is at fault, where it has two limits. */
  private static String fault(Chart chart, Resultant broken) {
    if (!broken.required().isTwoSided()) {
      return "";
    }
    double spread = broken.achieved().orElseThrow().width();
    double allowed = broken.required().width();
    return spread > allowed * (1 + 1e-6)
        ? " %s varies by %s where %s is allowed: tighten one of its links."
            .formatted(
                broken.formula(),
                chart.unit().label(Numbers.significant(spread, 4)),
                Numbers.significant(allowed, 4))
        : " The spread of %s fits, but its mean is off: change the sizes that fix it."
            .formatted(broken.formula());
  }

  private static Section section(Chart chart, Conclusion conclusion, List<Block> first) {
    return new Section(
        "Tolerance chart: " + chart.name(),
        Optional.of(conclusion),
        untold(chart),
        Stream.concat(first.stream(), new ChartBlocks(chart).all().stream()).toList());
  }
}
