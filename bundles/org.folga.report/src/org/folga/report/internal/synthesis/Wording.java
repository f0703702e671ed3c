package org.folga.report.internal.synthesis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.folga.core.Numbers;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.synthesis.Obstacle;
import org.folga.synthesis.Optimality;

/** What the accounts of an allocation and of a selection say alike. */
final class Wording {
  private static final int MOST_AS_FACTS = 30;

  private Wording() {}

  static String amount(double value) {
    return Numbers.significant(value, 6);
  }

  static String amount(OptionalDouble value) {
    return value.isPresent() ? amount(value.getAsDouble()) : "";
  }

  /** The answer where there is no solution. */
  static Conclusion unsolved(Optimality optimality, List<Obstacle> obstacles) {
    boolean proved = optimality.status() == Optimality.Status.INFEASIBLE;
    Obstacle first = obstacles.get(0);
    String more = obstacles.size() == 1 ? "" : " There is more at fault: see below.";
    return new Conclusion(
        Outcome.NO_SOLUTION,
        proved ? "Infeasible" : "No solution found",
        first.cause() + " " + first.cure() + more);
  }

  /** The obstacles after the first, which the conclusion gives. */
  static List<Block> further(List<Obstacle> obstacles) {
    return obstacles.stream()
        .skip(1)
        .<Block>map(obstacle -> new Block.Paragraph(obstacle.cause() + " " + obstacle.cure()))
        .toList();
  }

  /** The headline of a solution. One that no search has sought is only called feasible. */
  static String headline(Optimality optimality, boolean searched) {
    if (optimality.status() == Optimality.Status.OPTIMAL) {
      return "Optimal";
    }
    return optimality.gap().isPresent()
        ? "Best found, within "
            + Numbers.significant(100 * optimality.gap().getAsDouble(), 2)
            + " % of the optimum"
        : searched ? "Best found" : "Feasible";
  }

  /** A sentence on how a total compares with the present one, after a space. */
  static String comparison(OptionalDouble present, double proposed) {
    if (present.isEmpty()) {
      return "";
    }
    double saving = present.getAsDouble() - proposed;
    if (Math.abs(saving) <= 1e-6 * Math.abs(proposed)) {
      return " That is what it is at present.";
    }
    String share =
        present.getAsDouble() > 0
            ? " (" + Numbers.significant(100 * Math.abs(saving) / present.getAsDouble(), 3) + " %)"
            : "";
    return " That is "
        + Numbers.significant(Math.abs(saving), 4)
        + share
        + (saving > 0 ? " less" : " more")
        + " than the present "
        + amount(present)
        + ".";
  }

  /** A sentence on a search that has no proof, after a space. */
  static String unproved(Optimality optimality) {
    return optimality.status() == Optimality.Status.OPTIMAL
        ? ""
        : " It is not proved that nothing is better.";
  }

  /** A table without the columns in which no row has anything. */
  static Block.Table trimmed(List<Block.Column> columns, List<List<String>> rows) {
    List<Integer> filled =
        IntStream.range(0, columns.size())
            .filter(k -> rows.stream().anyMatch(row -> !row.get(k).isEmpty()))
            .boxed()
            .toList();
    return new Block.Table(
        filled.stream().map(columns::get).toList(),
        rows.stream().map(row -> filled.stream().map(row::get).toList()).toList());
  }

  /** The first rows of a table, each as a heading with its other cells as facts. */
  static List<Block> asFacts(Block.Table table) {
    return table.rows().stream()
        .limit(MOST_AS_FACTS)
        .<Block>flatMap(
            row ->
                Stream.of(
                    new Block.Heading(row.get(0)),
                    new Block.Facts(
                        IntStream.range(1, row.size())
                            .mapToObj(
                                k -> new Block.Fact(table.columns().get(k).heading(), row.get(k)))
                            .toList())))
        .toList();
  }

  static Data status(Optimality optimality) {
    return new Data().put("status", optimality.status().word()).put("gap", optimality.gap());
  }

  static List<Data> data(List<Obstacle> obstacles) {
    return obstacles.stream()
        .map(
            each ->
                new Data()
                    .put("chains", each.chains())
                    .put("dimensions", each.dimensions())
                    .put("needed", each.needed())
                    .put("cause", each.cause())
                    .put("cure", each.cure()))
        .toList();
  }
}
