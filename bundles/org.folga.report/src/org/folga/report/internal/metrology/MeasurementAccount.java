package org.folga.report.internal.metrology;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.drawing.MetrologyPlots;
import org.folga.metrology.Fitness;
import org.folga.metrology.Measurement;
import org.folga.metrology.Readings;
import org.folga.metrology.Specification;
import org.folga.metrology.Uncertainty;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Data;

/** Describes the result of one series of readings. */
public record MeasurementAccount(Measurement result) {

  private static final int MOST_SHOWN = 30;

  /** The decision, or the result where nothing is asked of it. */
  public Conclusion conclusion() {
    Specification specification = result.specification();
    return result
        .conformity()
        .map(
            conformity ->
                Pieces.conclusion(
                    conformity,
                    result.statement(),
                    Pieces.limits(conformity.limits(), specification.unit())))
        .orElseGet(
            () ->
                new Conclusion(
                    Conclusion.Outcome.NEUTRAL,
                    "Result " + result.statement(),
                    result
                            .uncertainty()
                            .map(
                                known ->
                                    "The coverage is "
                                        + Pieces.percent(known.coverage())
                                        + ", with k = "
                                        + Numbers.fixed(known.coverageFactor(), 2)
                                        + ". ")
                            .orElse("")
                        + "No limits are given."));
  }

  /** The zones, the way from the readings to the result, and the budget. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Pieces.figure(
            "The result against the zones of ISO 14253-1.",
            220,
            () -> MetrologyPlots.conformity(result)));
    blocks.add(new Block.Facts(facts()));
    result.uncertainty().map(this::budget).ifPresent(blocks::add);
    return blocks;
  }

  private List<Block.Fact> facts() {
    Unit unit = result.specification().unit();
    Readings readings = result.readings();
    List<Block.Fact> facts = new ArrayList<>();
    facts.add(new Block.Fact("Readings", listed(readings.stream(), readings.size())));
    facts.add(
        new Block.Fact(
            "Rejected",
            result.rejected().isEmpty()
                ? "none"
                : listed(
                    result.rejected().stream().mapToDouble(value -> value),
                    result.rejected().size())));
    if (result.correction() != 0) {
      facts.add(
          new Block.Fact("Correction", unit.label(Numbers.significant(result.correction(), 3))));
    }
    if (readings.size() > 1) {
      facts.add(
          new Block.Fact("Mean", unit.label(Numbers.resolving(result.mean(), result.sigma()))));
      facts.add(
          new Block.Fact("Standard deviation", unit.label(Numbers.significant(result.sigma(), 3))));
    }
    result
        .uncertainty()
        .ifPresent(
            known -> {
              facts.addAll(Pieces.coverage(known, unit::label));
              result
                  .conformity()
                  .ifPresent(
                      conformity ->
                          facts.add(
                              new Block.Fact(
                                  "Zone of conformity",
                                  conformity
                                      .conformityZone()
                                      .map(zone -> rounded(zone, known).describe(unit))
                                      .orElse("none"))));
            });
    result
        .fitness()
        .ifPresent(
            fitness ->
                facts.add(
                    new Block.Fact(
                        "Instrument",
                        fitness.instrument()
                            + ": "
                            + InstrumentAccount.verdict(fitness)
                            + (fitness.status() == Fitness.Status.UNKNOWN
                                ? ", as " + fitness.reason()
                                : ""))));
    return facts;
  }

  private static Limits rounded(Limits zone, Uncertainty known) {
    return Limits.of(
        zone.hasMin()
            ? Numbers.parse(Uncertainty.round(zone.min(), known.expandedUncertainty()))
            : null,
        zone.hasMax()
            ? Numbers.parse(Uncertainty.round(zone.max(), known.expandedUncertainty()))
            : null);
  }

  private static String listed(DoubleStream values, int count) {
    return values.limit(MOST_SHOWN).mapToObj(Numbers::plain).collect(Collectors.joining(", "))
        + (count > MOST_SHOWN ? " and " + (count - MOST_SHOWN) + " more" : "");
  }

  private Block budget(Uncertainty known) {
    return new Block.Table(
        List.of(
            Block.Column.text("Source"),
            Block.Column.text("Type"),
            Block.Column.number(Pieces.heading("u", result.specification().unit())),
            Block.Column.number("ν"),
            Block.Column.number("Share")),
        known.terms().stream()
            .map(
                term ->
                    List.of(
                        term.name(),
                        term.evaluation(),
                        Numbers.significant(term.standardUncertainty(), 3),
                        Pieces.freedom(term.degreesOfFreedom()),
                        Pieces.variance(known, term)))
            .toList());
  }

  Data data() {
    return Pieces.data(result.specification())
        .put("count", result.readings().size())
        .put("mean", result.mean())
        .put("rejected", result.rejected())
        .put("correction", result.correction())
        .put(
            "sigma",
            result.readings().size() > 1
                ? OptionalDouble.of(result.sigma())
                : OptionalDouble.empty())
        .putAll(Pieces.data(result.uncertainty(), result.conformity()))
        .put("instrument", result.fitness().map(InstrumentAccount::data));
  }
}
