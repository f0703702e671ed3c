package org.folga.report.internal.machining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.core.Judgement;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.machining.Comparison;
import org.folga.machining.Effort;
import org.folga.machining.Expense;
import org.folga.machining.Shaft;
import org.folga.machining.TurningPlan;
import org.folga.model.Elements;
import org.folga.model.manufacturing.TurningJob;
import org.folga.report.Block;
import org.folga.report.Block.Column;
import org.folga.report.Block.Table;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Section;

/** The lathes of a job side by side: totals, steps and breakdown. */
public final class JobAccount {
  private final TurningJob job;
  private final Comparison comparison;
  private final List<TurningPlan> plans;

  /** The account of a job that has been planned. */
  public JobAccount(TurningJob job, Comparison comparison) {
    this.job = job;
    this.comparison = comparison;
    plans = comparison.entries().stream().flatMap(entry -> entry.plan().stream()).toList();
  }

  /** The title of a job's section. */
  public static String title(TurningJob job) {
    return "Turning: " + Elements.name(job);
  }

  /**
   * The section.
   *
   * @param alone whether no set-up sheets follow, so that it must tell their doubts too
   */
  public Section section(boolean alone) {
    List<Block> blocks = new ArrayList<>(List.of(totals()));
    for (Comparison.Entry entry : comparison.entries()) {
      entry
          .obstacles()
          .forEach(
              obstacle ->
                  blocks.add(new Block.Paragraph(entry.name() + ": " + obstacle.message())));
    }
    comparison.best().ifPresent(best -> blocks.addAll(reasonsAgainstOthers(best)));
    if (!plans.isEmpty()) {
      blocks.addAll(
          List.of(
              new Block.Heading("Cost of one piece"),
              breakdown(Effort::cost),
              new Block.Heading("Minutes for one piece"),
              breakdown(Effort::time)));
      blocks.addAll(List.of(new Block.Heading("Cost and minutes of each step"), steps()));
    }
    if (alone) {
      comparison.entries().stream()
          .filter(entry -> entry.plan().isPresent())
          .forEach(
              entry ->
                  entry
                      .problems()
                      .forEach(
                          doubt ->
                              blocks.add(
                                  new Block.Paragraph(entry.name() + ": " + doubt.advice()))));
    }
    List<Problem> problems =
        Stream.concat(
                comparison.notes().stream(),
                comparison.entries().stream()
                    .filter(entry -> entry.plan().isEmpty())
                    .flatMap(entry -> entry.problems().stream()))
            .distinct()
            .toList();
    return new Section(title(job), Optional.of(conclusion(problems)), problems, blocks);
  }

  /** Why a lathe that has a plan was passed over, unless the verdict says the same. */
  private List<Block> reasonsAgainstOthers(Comparison.Entry best) {
    List<Block> blocks = new ArrayList<>();
    for (Comparison.Entry entry : comparison.entries()) {
      entry.shortfalls().forEach(shortfall -> blocks.add(new Block.Paragraph(shortfall.advice())));
      entry.doubts().stream()
          .filter(doubt -> !best.doubts().contains(doubt))
          .forEach(
              doubt ->
                  blocks.add(new Block.Paragraph(entry.name() + ": " + doubt.warning().advice())));
    }
    return blocks;
  }

  private Conclusion conclusion(List<Problem> problems) {
    Optional<TurningPlan> best = comparison.best().flatMap(Comparison.Entry::plan);
    if (best.isPresent()) {
      TurningPlan plan = best.get();
      return Conclusion.of(
          Judgement.met(
                  superlative(plan) + plan.problem().lathe().name(),
                  "One piece costs %s and takes %s min. The batch of %s takes %s min%s.%s"
                      .formatted(
                          Numbers.fixed(plan.effort().cost(), 2),
                          Numbers.fixed(plan.effort().time(), 2),
                          comparison.batch().pieces(),
                          Numbers.fixed(plan.batchTime(), 1),
                          hasDeadline()
                              ? " of the "
                                  + Numbers.plain(comparison.batch().deadline())
                                  + " allowed"
                              : "",
                          plan.pace() == TurningPlan.Pace.HURRIED
                              ? " To meet the deadline it cuts faster than is cheapest."
                              : ""))
              .despite(comparison.best().orElseThrow().doubts()));
    }
    if (problems.stream().anyMatch(Problem::isError)) {
      return new Conclusion(Outcome.UNDECIDED, "No result", "The input must be mended first.");
    }
    List<Problem> shortfalls =
        comparison.entries().stream().flatMap(entry -> entry.shortfalls().stream()).toList();
    if (!plans.isEmpty() && shortfalls.size() == plans.size()) {
      return new Conclusion(
          Outcome.NO_SOLUTION,
          "The sizes cannot be held",
          shortfalls.stream().map(Problem::cause).collect(Collectors.joining(" "))
              + " "
              + shortfalls.get(0).cure());
    }
    return comparison.entries().stream()
        .filter(entry -> entry.shortfalls().isEmpty())
        .flatMap(entry -> entry.plan().stream())
        .min(Comparator.comparingDouble(TurningPlan::batchTime))
        .map(
            fastest ->
                new Conclusion(
                    Outcome.NO_SOLUTION,
                    "The deadline cannot be met",
                    "At its fastest the batch takes %s min on %s, and %s are allowed."
                        .formatted(
                            Numbers.fixed(fastest.batchTime(), 2),
                            fastest.problem().lathe().name(),
                            Numbers.plain(comparison.batch().deadline()))))
        .orElseGet(
            () ->
                new Conclusion(
                    Outcome.NO_SOLUTION,
                    "It cannot be cut",
                    comparison.entries().stream()
                        .flatMap(entry -> entry.obstacles().stream())
                        .findFirst()
                        .map(
                            first ->
                                "%s is forbidden by %s."
                                    .formatted(first.removal().name(), first.limit().label()))
                        .orElse("No lathe has a tool for its material.")));
  }

  private String superlative(TurningPlan plan) {
    if (plan.costGap() > 0) {
      return "Best found on ";
    }
    return comparison.leastTime() ? "Fastest on " : "Cheapest on ";
  }

  private boolean hasDeadline() {
    return Double.isFinite(comparison.batch().deadline());
  }

  private Table totals() {
    List<List<String>> rows = new ArrayList<>();
    for (Comparison.Entry entry : comparison.entries()) {
      rows.add(
          entry
              .plan()
              .map(
                  plan ->
                      List.of(
                          entry.name(),
                          Numbers.fixed(plan.effort().cost(), 2),
                          Numbers.fixed(plan.effort().time(), 2),
                          Numbers.fixed(plan.batchTime(), 1),
                          remark(entry, plan)))
              .orElseGet(() -> List.of(entry.name(), "", "", "", failure(entry))));
    }
    return new Table(
        List.of(
            Column.text("Lathe"),
            Column.number("Cost"),
            Column.number("Time (min)"),
            Column.number("Batch (min)"),
            Column.text("Result")),
        rows);
  }

  private String remark(Comparison.Entry entry, TurningPlan plan) {
    if (!entry.shortfalls().isEmpty()) {
      return "cannot hold a size";
    }
    if (plan.pace() == TurningPlan.Pace.LATE) {
      return "too slow";
    }
    if (!entry.doubts().isEmpty()) {
      return "size or finish in doubt";
    }
    Comparison.Entry best = comparison.best().orElseThrow();
    if (best == entry) {
      return "best";
    }
    ToDoubleFunction<Effort> measure = comparison.leastTime() ? Effort::time : Effort::cost;
    double ratio =
        measure.applyAsDouble(plan.effort())
            / measure.applyAsDouble(best.plan().orElseThrow().effort());
    return "+" + Numbers.fixed(100 * (ratio - 1), 1) + " %";
  }

  private static String failure(Comparison.Entry entry) {
    if (entry.obstacles().isEmpty()) {
      return entry.problems().stream().anyMatch(Problem::isError) ? "bad input" : "no tool";
    }
    return "forbidden by "
        + Words.list(
            entry.obstacles().stream()
                .map(obstacle -> obstacle.limit().label())
                .distinct()
                .toList());
  }

  private Table breakdown(ToDoubleFunction<Effort> measure) {
    List<List<String>> rows = new ArrayList<>();
    for (Expense item : Expense.values()) {
      ToDoubleFunction<TurningPlan> share =
          plan -> measure.applyAsDouble(plan.expenses().getOrDefault(item, Effort.NONE));
      if (plans.stream().anyMatch(plan -> share.applyAsDouble(plan) > 0)) {
        rows.add(row(item.label(), share));
      }
    }
    rows.add(row("Total", plan -> measure.applyAsDouble(plan.effort())));
    return new Table(
        Stream.concat(
                Stream.of(Column.text("Item")),
                plans.stream().map(plan -> Column.number(plan.problem().lathe().name())))
            .toList(),
        rows);
  }

  private List<String> row(String label, ToDoubleFunction<TurningPlan> value) {
    return Stream.concat(
            Stream.of(label),
            plans.stream().map(plan -> Numbers.fixed(value.applyAsDouble(plan), 3)))
        .toList();
  }

  private Table steps() {
    List<List<String>> rows = new ArrayList<>();
    List<Shaft.Step> steps = comparison.shaft().steps();
    for (int i = 0; i < steps.size(); i++) {
      for (TurningPlan plan : plans) {
        rows.add(
            List.of(
                plan == plans.get(0) ? steps.get(i).name() : "",
                plan.problem().lathe().name(),
                Numbers.fixed(plan.effort(i).cost(), 3),
                Numbers.fixed(plan.effort(i).time(), 3)));
      }
    }
    return new Table(
        List.of(
            Column.text("Step"),
            Column.text("Lathe"),
            Column.number("Cost"),
            Column.number("Time (min)")),
        rows);
  }
}
