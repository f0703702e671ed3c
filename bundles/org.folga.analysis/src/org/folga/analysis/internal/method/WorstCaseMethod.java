package org.folga.analysis.internal.method;

import java.util.Optional;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Estimate;
import org.folga.analysis.WorstCase;
import org.folga.core.Extremes;
import org.folga.core.Limits;
import org.folga.core.Progress;
import org.osgi.service.component.annotations.Component;

/** The extremes over all inputs within their limits (Lopes, 5.8 to 5.11). */
@Component
public final class WorstCaseMethod implements AnalysisMethod {

  @Override
  public String id() {
    return WORST_CASE;
  }

  @Override
  public String label() {
    return "Worst case";
  }

  @Override
  public Optional<Estimate> estimate(ChainModel chain, AnalysisOptions options, Progress progress) {

    Optional<Limits> linearised =
        Tangent.at(chain, chain.middles())
            .map(tangent -> Limits.around(tangent.value(), tangent.width() / 2));
    Extremes extremes =
        linearised
            .filter(range -> chain.function().isLinear())
            .map(range -> new Extremes(range, range, false))
            .orElseGet(() -> chain.function().extremes(chain.box()));
    return Optional.of(new WorstCase(extremes, linearised));
  }
}
