package org.folga.report.internal.chains;

import java.util.ArrayList;
import java.util.List;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainResult;
import org.folga.analysis.InflatedRss;
import org.folga.analysis.Simulation;
import org.folga.core.Numbers;
import org.folga.report.Block;
import org.folga.report.Block.Fact;

/** Tells the reader of a report how its figures came about, so that they can be reproduced. */
final class MethodNotes {

  private MethodNotes() {}

  static Block of(ChainResult result) {
    List<Fact> notes = new ArrayList<>();
    for (ChainResult.Finding finding : result.findings()) {
      boolean decides = result.verdict().method().filter(finding.method()::equals).isPresent();
      notes.add(
          new Fact(
              finding.label(),
              note(finding, result) + (decides ? " The verdict rests on this method." : "")));
    }
    result
        .functionalCapability()
        .ifPresent(
            indices ->
                notes.add(
                    new Fact(
                        "Bulba and Ho",
                        "Cp %s and Cpk %s set the scatter against the width that the inputs' tolerances add up to, %s, and not against the requirement. They rate the processes, and decide nothing."
                            .formatted(
                                Numbers.fixed(indices.cp(), 2),
                                Numbers.fixed(indices.cpk(), 2),
                                result.chain().unit().label(result.format(indices.width()))))));
    return new Block.Facts(notes);
  }

  private static String note(ChainResult.Finding finding, ChainResult result) {
    return switch (finding.method()) {
      case AnalysisMethod.WORST_CASE ->
          result.chain().function().isLinear()
              ? "Every link at its least favourable limit."
              : "The extremes of the formula itself over all sizes within tolerance, by interval"
                  + " branch and bound.";
      case AnalysisMethod.RSS ->
          "The chain linearised at the process means and taken as normal; mean ± 3 sigma.";
      case AnalysisMethod.MODIFIED_RSS ->
          "RSS times "
              + Numbers.fixed(((InflatedRss) finding.estimate()).factor(), 3)
              + ", from 1 + 0.5 (WC − RSS) / (RSS (√n − 1)), to allow for drift.";
      case AnalysisMethod.EVANS ->
          "RSS times a flat 1.5, to allow for processes that are off centre.";
      case AnalysisMethod.CONVOLUTION ->
          "The links' own distributions added without sampling; the range holds 99.73 %.";
      case AnalysisMethod.MONTE_CARLO -> simulation((Simulation) finding.estimate());
      default -> "Added by another bundle, as " + finding.method() + ".";
    };
  }

  private static String simulation(Simulation simulation) {
    return "%s assemblies drawn with seed %s; the range holds 99.73 %%."
            .formatted(simulation.samples(), simulation.seed())
        + (simulation.importanceSamples() == 0
            ? ""
            : " Failures are too rare to count, so their share comes from "
                + simulation.importanceSamples()
                + " importance samples.")
        + simulation
            .ppmInterval()
            .map(
                interval ->
                    " With 95 %% confidence, %s to %s lie outside."
                        .formatted(Numbers.ppm(interval.min()), Numbers.ppm(interval.max())))
            .orElse("");
  }
}
