package org.folga.report.internal.metrology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.folga.analysis.Simulation;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.drawing.MetrologyPlots;
import org.folga.metrology.BudgetResult;
import org.folga.metrology.BudgetResult.MonteCarlo;
import org.folga.metrology.Conformity;
import org.folga.metrology.Uncertainty;
import org.folga.model.Elements;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.report.Section;

/** Describes an uncertainty budget. */
public record BudgetAccount(UncertaintyBudget budget, BudgetResult result) {

  /** The account for people. */
  public Section section() {
    List<Block> blocks = new ArrayList<>();
    List<Block.Fact> facts = new ArrayList<>();
    facts.add(
        new Block.Fact(
            "Formula",
            budget.getFormula() == null || budget.getFormula().isBlank()
                ? "the sum of the inputs"
                : budget.getFormula()));
    result.firstOrder().ifPresent(known -> facts.addAll(Pieces.coverage(known, result::label)));
    result
        .secondOrder()
        .ifPresent(
            second ->
                facts.add(
                    new Block.Fact(
                        "u to second order", result.label(Numbers.significant(second, 4)))));
    result
        .correlations()
        .forEach(
            pair ->
                facts.add(
                    new Block.Fact(
                        "r(" + pair.first() + ", " + pair.second() + ")",
                        Numbers.significant(pair.coefficient(), 4))));
    blocks.add(new Block.Facts(facts));
    result.firstOrder().map(this::terms).ifPresent(blocks::add);
    result
        .monteCarlo()
        .ifPresent(
            run -> {
              blocks.add(new Block.Heading("Simulation"));
              blocks.add(simulation(run));
            });
    blocks.add(
        Pieces.figure(
            "The distribution of the result, with its "
                + Pieces.percent(result.coverage())
                + " intervals.",
            260,
            () -> MetrologyPlots.budget(result)));
    return new Section(
        "Budget: " + result.name(), Optional.of(conclusion()), result.warnings(), blocks);
  }

  private Conclusion conclusion() {
    String check = result.monteCarlo().map(this::check).orElse("");
    Optional<Uncertainty> usable =
        result
            .firstOrder()
            .filter(
                known -> known.standardUncertainty() > 0 || result.secondOrder().orElse(1) == 0);
    if (usable.isEmpty() && result.conformity().isPresent() && result.monteCarlo().isPresent()) {
      Conformity conformity = result.conformity().get();
      return Pieces.conclusion(
          conformity,
          "The simulated %s interval, %s,"
              .formatted(
                  Pieces.percent(result.coverage()),
                  result.label(range(result.monteCarlo().get().symmetric()))),
          result.label(Pieces.limits(conformity.limits(), Unit.NONE)));
    }
    if (usable.isEmpty()) {
      return result
          .monteCarlo()
          .map(
              run ->
                  new Conclusion(
                      Outcome.NEUTRAL,
                      "Result " + result.label(range(run.shortest())),
                      "This is the shortest "
                          + Pieces.percent(result.coverage())
                          + " interval of the simulation. The first order says nothing here."))
          .orElse(
              new Conclusion(
                  Outcome.UNDECIDED, "No uncertainty to first order", "Simulate the budget."));
    }
    String statement = result.label(usable.get().statement());
    return result
        .conformity()
        .map(
            conformity ->
                Pieces.conclusion(
                    conformity,
                    statement,
                    result.label(Pieces.limits(conformity.limits(), Unit.NONE))))
        .map(
            plain -> new Conclusion(plain.outcome(), plain.headline(), plain.explanation() + check))
        .orElseGet(
            () ->
                new Conclusion(
                    Outcome.NEUTRAL,
                    "Result " + statement,
                    "The coverage is "
                        + Pieces.percent(result.coverage())
                        + ", with k = "
                        + Numbers.fixed(usable.get().coverageFactor(), 2)
                        + "."
                        + check));
  }

  private String check(MonteCarlo run) {
    if (run.confirms()) {
      return " The simulation confirms this interval.";
    }
    boolean wider =
        result.firstOrder().filter(known -> known.interval().contains(run.symmetric())).isPresent();
    return " The simulation does not confirm this interval: it gives "
        + range(run.symmetric())
        + (wider
            ? ", so the first order errs on the safe side."
            : ", which should be quoted instead.");
  }

  private String range(Limits interval) {
    return Uncertainty.round(interval.min(), interval.width() / 2)
        + ".."
        + Uncertainty.round(interval.max(), interval.width() / 2);
  }

  private Block terms(Uncertainty known) {
    List<Block.Column> columns =
        new ArrayList<>(List.of(Block.Column.text("Input"), Block.Column.text("Type")));
    Stream.of("Value", "u", "Sensitivity", "Contribution", "ν", "Share")
        .map(Block.Column::number)
        .forEach(columns::add);
    Map<String, String> units = new HashMap<>();
    budget.getInputs().stream()
        .filter(input -> input.getUnitLabel() != null && !input.getUnitLabel().isBlank())
        .forEach(input -> units.put(Elements.name(input), " " + input.getUnitLabel().strip()));
    return new Block.Table(
        columns,
        known.terms().stream()
            .map(
                term ->
                    List.of(
                        term.name(),
                        term.evaluation(),
                        Numbers.plain(term.value()) + units.getOrDefault(term.name(), ""),
                        Numbers.significant(term.standardUncertainty(), 3)
                            + units.getOrDefault(term.name(), ""),
                        Numbers.significant(term.sensitivity(), 4),
                        Numbers.significant(term.contribution(), 3),
                        Pieces.freedom(term.degreesOfFreedom()),
                        Pieces.variance(known, term)))
            .toList());
  }

  private Block simulation(MonteCarlo run) {
    Simulation simulation = run.simulation();
    List<Block.Fact> facts =
        new ArrayList<>(
            List.of(
                new Block.Fact(
                    "Samples", simulation.samples() + ", with seed " + simulation.seed()),
                new Block.Fact(
                    "Mean",
                    result.label(
                        Uncertainty.round(simulation.mean(), run.symmetric().width() / 4))),
                new Block.Fact(
                    "Standard uncertainty",
                    result.label(Numbers.significant(simulation.sigma(), 3))),
                new Block.Fact("Symmetric interval", result.label(range(run.symmetric()))),
                new Block.Fact("Shortest interval", result.label(range(run.shortest())))));
    if (result.firstOrder().isPresent()) {
      facts.add(
          new Block.Fact(
              "First order",
              (run.confirms() ? "confirmed" : "not confirmed")
                  + ": off by "
                  + Numbers.significant(run.departure(), 2)
                  + ", allowed "
                  + Numbers.significant(run.allowedDeparture(), 2)));
    }
    return new Block.Facts(facts);
  }

  /** The account for scripts. */
  public Data data() {
    return new Data()
        .put("name", result.name())
        .put("value", result.value())
        .put("unit", result.unitLabel().isEmpty() ? null : result.unitLabel())
        .put(
            "correlations",
            result.correlations().stream()
                .map(
                    pair ->
                        new Data()
                            .put("first", pair.first())
                            .put("second", pair.second())
                            .put("coefficient", pair.coefficient()))
                .toList())
        .put("coverage", budget.getCoverage())
        .put("uSecondOrder", result.secondOrder())
        .putAll(Pieces.data(result.firstOrder(), result.conformity()))
        .put(
            "monteCarlo",
            result
                .monteCarlo()
                .map(
                    run ->
                        new Data()
                            .put("samples", run.simulation().samples())
                            .put("mean", run.simulation().mean())
                            .put("u", run.simulation().sigma())
                            .put("low", run.symmetric().min())
                            .put("high", run.symmetric().max())
                            .put("shortestLow", run.shortest().min())
                            .put("shortestHigh", run.shortest().max())
                            .put("undefined", run.simulation().undefined())
                            .put("confirms", run.confirms())));
  }
}
