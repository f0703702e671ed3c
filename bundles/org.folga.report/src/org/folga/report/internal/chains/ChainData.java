package org.folga.report.internal.chains;

import java.util.Locale;
import java.util.Optional;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Contributor;
import org.folga.analysis.Estimate;
import org.folga.analysis.FunctionalCapability;
import org.folga.analysis.InflatedRss;
import org.folga.analysis.Rss;
import org.folga.analysis.Simulation;
import org.folga.analysis.Verdict;
import org.folga.analysis.WorstCase;
import org.folga.core.Limits;
import org.folga.core.Unit;
import org.folga.report.Data;

/** The JSON of a chain. The objects of the methods are always there; their figures may be null. */
public final class ChainData {

  private ChainData() {}

  /** The object that stands in {@code chains}. */
  public static Data of(ChainResult result) {
    Unit unit = result.chain().unit();
    return new Data()
        .put("name", result.chain().name())
        .put("unit", unit == Unit.NONE ? null : unit.symbol())
        .put("limits", range(Optional.of(result.chain().requirement().limits())))
        .put("verdict", verdict(result.verdict()))
        .put("nominal", result.nominal())
        .put("worstCase", worstCase(result.worstCase()))
        .put(
            "rss",
            new Data()
                .put("mean", result.rss().map(Rss::mean))
                .put("sigma", result.rss().map(Rss::sigma))
                .putAll(estimate(result.rss())))
        .put("modifiedRss", inflated(result.estimate(AnalysisMethod.MODIFIED_RSS)))
        .put("evans", inflated(result.estimate(AnalysisMethod.EVANS)))
        .put("convolution", estimate(result.convolution()))
        .put("monteCarlo", simulation(result.simulation()))
        .put(
            "methods",
            result.findings().stream()
                .map(
                    finding ->
                        new Data()
                            .put("id", finding.method())
                            .putAll(estimate(Optional.of(finding.estimate()))))
                .toList())
        .put(
            "capability",
            new Data().put("cp", result.capability().cp()).put("cpk", result.capability().cpk()))
        .put("functionalCapability", result.functionalCapability().map(ChainData::functional))
        .put("wearLife", result.wearLife().map(life -> range(Optional.of(life))))
        .put("contributors", result.contributors().stream().map(ChainData::contributor).toList());
  }

  private static Data verdict(Verdict verdict) {
    return new Data()
        .put("status", verdict.status().name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .put("method", verdict.method())
        .put("text", verdict.headline() + ". " + verdict.explanation())
        .put(
            "doubts",
            verdict.doubts().stream()
                .map(
                    doubt ->
                        new Data()
                            .put("code", doubt.code())
                            .put("cause", doubt.cause())
                            .put("cure", doubt.cure()))
                .toList())
        .put("asDrawn", verdict.asDrawn().map(ChainData::verdict))
        .put("asMade", verdict.asMade().map(ChainData::verdict));
  }

  private static Data worstCase(WorstCase worstCase) {
    return range(Optional.of(worstCase.range()))
        .put("proved", worstCase.extremes().isProved())
        .put("linearised", range(worstCase.linearised()));
  }

  private static Data inflated(Optional<Estimate> estimate) {
    return range(estimate.map(Estimate::range))
        .put("factor", estimate.map(InflatedRss.class::cast).map(InflatedRss::factor));
  }

  private static Data simulation(Optional<Simulation> simulation) {
    Optional<Limits> interval = simulation.flatMap(Simulation::ppmInterval);
    return new Data()
        .put("samples", simulation.map(Simulation::samples).orElse(0L))
        .put("seed", simulation.map(Simulation::seed))
        .put("mean", simulation.map(Simulation::mean))
        .put("sigma", simulation.map(Simulation::sigma))
        .putAll(estimate(simulation))
        .put("ppmLow", interval.map(Limits::min))
        .put("ppmHigh", interval.map(Limits::max))
        .put("importanceSamples", simulation.map(Simulation::importanceSamples))
        .put("undefined", simulation.map(Simulation::undefined))
        .put("seconds", simulation.map(Simulation::seconds));
  }

  private static Data functional(FunctionalCapability indices) {
    return new Data()
        .put("width", indices.width())
        .put("sigma", indices.sigma())
        .put("k", indices.offset())
        .put("cp", indices.cp())
        .put("cpk", indices.cpk());
  }

  private static Data contributor(Contributor contributor) {
    return new Data()
        .put("name", contributor.input().name())
        .put("sensitivity", contributor.sensitivity())
        .put("variancePercent", contributor.variancePercent())
        .put("worstCasePercent", contributor.worstCasePercent());
  }

  private static Data estimate(Optional<? extends Estimate> estimate) {
    return range(estimate.map(Estimate::range)).put("ppm", estimate.map(Estimate::ppm));
  }

  private static Data range(Optional<Limits> range) {
    return new Data().put("min", range.map(Limits::min)).put("max", range.map(Limits::max));
  }
}
