package org.folga.analysis.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.core.DistributionFamily;
import org.folga.core.Limits;
import org.folga.core.Scatter;

/** Tells what is known of the parts as made from what the drawing alone says. */
final class Processes {

  private Processes() {}

  /** Whether an input has measured values, and a tolerance apart from their extremes. */
  static boolean isMeasured(Input input) {
    if (!DistributionFamily.MEASURED.equals(input.family().name())) {
      return false;
    }
    DoubleSummaryStatistics values =
        input.scatter().parameters().stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return !input.size().limits().equals(new Limits(values.getMin(), values.getMax()));
  }

  /** Whether an input's process is measured, or has a stated sigma, Cp or shift. */
  static boolean isKnown(Input input) {
    Scatter scatter = input.scatter();
    return isMeasured(input)
        || scatter.sigma().isPresent()
        || scatter.cp().isPresent()
        || scatter.shift() != 0;
  }

  /** The ppm of an input's parts that are outside its tolerance. */
  static double ppmOutside(Input input) {
    Limits limits = input.size().limits();
    double rounding = 1e-14 * (Math.abs(limits.min()) + Math.abs(limits.max()));
    return 1e6 * input.distribution().outside(limits.widened(rounding));
  }

  /** Measured values that centre outside the tolerance cannot speak for the drawing. */
  static boolean isOffDrawing(Input input) {
    return isMeasured(input) && !input.size().limits().contains(input.distribution().mean());
  }

  /** The chain with each measured input centred in its tolerance; nothing if it has none. */
  static Optional<ChainModel> asDrawn(ChainModel chain) {
    if (chain.inputs().stream().noneMatch(Processes::isMeasured)) {
      return Optional.empty();
    }
    DistributionFamily normal =
        DistributionFamily.find(DistributionFamily.standard(), DistributionFamily.NORMAL);
    List<Input> inputs =
        chain.inputs().stream()
            .map(
                input ->
                    isMeasured(input)
                        ? Input.of(
                            input.id(),
                            input.name(),
                            input.unit(),
                            input.size(),
                            normal,
                            Scatter.DEFAULT)
                        : input)
            .toList();
    return Optional.of(chain.withInputs(inputs));
  }
}
