package org.folga.report.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.Judgement;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.drawing.SynthesisPlots;
import org.folga.model.manufacturing.SelectionGoal;
import org.folga.report.Block;
import org.folga.report.Block.Column;
import org.folga.report.Conclusion;
import org.folga.report.Data;
import org.folga.synthesis.Optimality;
import org.folga.synthesis.SelectionProblem;
import org.folga.synthesis.SelectionResult;
import org.folga.synthesis.SelectionResult.Candidate;
import org.folga.synthesis.SelectionResult.Choice;

/** Describes the result of a selection, for people and for scripts. */
public final class SelectionAccount {
  private static final int FIGURE_WIDTH = 720;
  private static final int FIGURE_HEIGHT = 320;

  private final SelectionResult result;
  private final SelectionProblem problem;
  private final List<SelectionProblem.Option> choice;
  private final Optimality optimality;
  private final boolean byCost;

  /** Prepares the account of a result. */
  public SelectionAccount(SelectionResult result) {
    this.result = result;
    problem = result.problem();
    choice = result.assignment().choice();
    optimality = result.assignment().optimality();
    byCost = result.goal() == SelectionGoal.COST;
  }

  /** The answer in plain words. */
  public Conclusion conclusion() {
    if (!optimality.isSolved()) {
      return Wording.unsolved(optimality, result.assignment().obstacles());
    }
    List<String> machines =
        result.dimensions().stream()
            .map(each -> each.chosen().orElseThrow().machine())
            .distinct()
            .toList();
    List<String> shares = new ArrayList<>();
    if (problem.setUp(choice) > 0) {
      shares.add(Wording.amount(problem.setUp(choice)) + " of set-up");
    }
    if (loss() > 0) {
      shares.add(Wording.amount(loss()) + " of expected loss");
    }
    String text =
        "The total "
            + (byCost ? "cost" : "time")
            + " is "
            + Wording.amount(result.objective())
            + (byCost ? "" : " min")
            + (shares.isEmpty() ? "" : ", with " + Words.list(shares))
            + (machines.size() == 1 ? ", all on " : ", on ")
            + Words.quotedList(machines)
            + "."
            + Wording.comparison(result.presentObjective(), result.objective().orElseThrow());
    return Conclusion.of(
        Judgement.met(Wording.headline(optimality, true), text + Wording.unproved(optimality))
            .despite(result.doubts()));
  }

  /** The evidence. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(Wording.further(result.assignment().obstacles()));
    if (optimality.isSolved()) {
      blocks.add(choices());
      blocks.addAll(problem.stacks().isEmpty() ? List.of() : List.of(chains()));
    }
    blocks.add(
        new Block.Details(
            List.of(
                new Block.Figure(
                    "What each machine takes for each dimension, against what it holds",
                    () -> SynthesisPlots.candidates(result).draw(FIGURE_WIDTH, FIGURE_HEIGHT)),
                new Block.Heading("All options"),
                options())));
    return blocks;
  }

  /** The chains, and where the figures of the choice come from, as facts. */
  public List<Block> brief() {
    List<Block> blocks = new ArrayList<>(Wording.further(result.assignment().obstacles()));
    blocks.addAll(Wording.asFacts(chains()));
    List<Block.Fact> origins =
        result.dimensions().stream()
            .flatMap(
                each ->
                    each.chosen().map(own -> new Block.Fact(each.name(), origins(own))).stream())
            .filter(fact -> !fact.value().isEmpty())
            .toList();
    blocks.addAll(
        origins.isEmpty()
            ? List.of()
            : List.of(new Block.Heading("Where the figures come from"), new Block.Facts(origins)));
    return blocks;
  }

  private Block.Table choices() {
    List<List<String>> rows = new ArrayList<>();
    for (Choice each : result.dimensions()) {
      Optional<Candidate> chosen = each.chosen();
      rows.add(
          List.of(
              each.name(),
              each.present().map(Candidate::machine).orElse(""),
              chosen.map(Candidate::machine).orElse(""),
              chosen.map(own -> half(own.halfWidth().value(), each.unit())).orElse(""),
              problem.jobs().get(rows.size()).limit().stream()
                  .mapToObj(limit -> half(limit, each.unit()))
                  .findFirst()
                  .orElse(""),
              chosen.map(own -> Wording.amount(own.price().value())).orElse(""),
              chosen.map(this::origins).orElse("")));
    }
    return Wording.trimmed(
        List.of(
            Column.text("Dimension"),
            Column.text("Present machine"),
            Column.text("Machine"),
            Column.number("Tolerance"),
            Column.number("Limit"),
            Column.number(price()),
            Column.text("From")),
        rows);
  }

  private Block.Table chains() {
    return Wording.trimmed(
        List.of(
            Column.text("Chain"),
            Column.text("Basis"),
            Column.number("Total"),
            Column.number("Used"),
            Column.number("Expected loss")),
        problem.stacks().stream()
            .map(
                stack ->
                    List.of(
                        stack.name(),
                        stack.statistical() ? "RSS" : "worst case",
                        half(stack.halfWidth(), Unit.NONE),
                        optimality.isSolved() ? half(stack.spread(choice), Unit.NONE) : "",
                        optimality.isSolved() && stack.loss().coefficient() > 0
                            ? Wording.amount(stack.expectedLoss(choice))
                            : ""))
            .toList());
  }

  private Block.Table options() {
    List<List<String>> rows = new ArrayList<>();
    for (int job = 0; job < result.dimensions().size(); job++) {
      Choice each = result.dimensions().get(job);
      for (Candidate own : each.candidates()) {
        String state = problem.jobs().get(job).admits(own.option()) ? "" : "beyond the limit";
        rows.add(
            List.of(
                each.name(),
                own.machine(),
                half(own.halfWidth().value(), each.unit()),
                Wording.amount(own.price().value()),
                origins(own),
                each.chosen().equals(Optional.of(own)) ? "✓ chosen" : state));
      }
    }
    return Wording.trimmed(
        List.of(
            Column.text("Dimension"),
            Column.text("Machine"),
            Column.number("Holds"),
            Column.number(price()),
            Column.text("From"),
            Column.text("Remark")),
        rows);
  }

  /** The value of the key {@code selection}. */
  public Data data() {
    boolean solved = optimality.isSolved();
    return Wording.status(optimality)
        .put("confirmed", solved && result.doubts().isEmpty())
        .put("goal", result.goal().getLiteral())
        .put("objective", result.objective())
        .put("setup", solved ? problem.setUp(choice) : Double.NaN)
        .put("loss", solved ? loss() : Double.NaN)
        .put(
            "choices",
            result.dimensions().stream()
                .flatMap(
                    each ->
                        each.chosen().stream()
                            .map(
                                own ->
                                    new Data()
                                        .put("dimension", each.name())
                                        .put("machine", own.machine())
                                        .put("tolerance", own.halfWidth().value())
                                        .put(result.goal().getLiteral(), own.price().value())
                                        .put("toleranceOrigin", own.halfWidth().origin())
                                        .put(
                                            result.goal().getLiteral() + "Origin",
                                            own.price().origin())))
                .toList())
        .put(
            "chains",
            problem.stacks().stream()
                .map(
                    stack ->
                        new Data()
                            .put("name", stack.name())
                            .put("total", stack.halfWidth())
                            .put("used", solved ? stack.spread(choice) : Double.NaN))
                .toList())
        .put("obstacles", Wording.data(result.assignment().obstacles()));
  }

  private double loss() {
    return problem.stacks().stream().mapToDouble(stack -> stack.expectedLoss(choice)).sum();
  }

  private String price() {
    return byCost ? "Cost" : "Time (min)";
  }

  /** Where the figures of a candidate come from; nothing if both were typed. */
  private String origins(Candidate candidate) {
    return candidate.price().isTyped() && candidate.halfWidth().isTyped()
        ? ""
        : (byCost ? "cost: " : "time: ")
            + candidate.price().origin()
            + "; tolerance: "
            + candidate.halfWidth().origin();
  }

  private static String half(double halfWidth, Unit unit) {
    return unit.label("±" + Numbers.significant(halfWidth, 5));
  }
}
