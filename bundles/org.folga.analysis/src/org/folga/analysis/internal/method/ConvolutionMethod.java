package org.folga.analysis.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Convolution;
import org.folga.analysis.Estimate;
import org.folga.core.Distribution;
import org.folga.core.Progress;
import org.osgi.service.component.annotations.Component;

/**
 * The distribution of a linear chain. Its normal links, correlated or not, add up in closed form;
 * the others must be independent, and are added on a lattice, or value by value if all are
 * measured.
 */
@Component
public final class ConvolutionMethod implements AnalysisMethod {

  @Override
  public String id() {
    return CONVOLUTION;
  }

  @Override
  public String label() {
    return "Convolution";
  }

  @Override
  public Optional<Estimate> estimate(ChainModel chain, AnalysisOptions options, Progress progress) {

    if (!suits(chain)) {
      return Optional.empty();
    }
    return Tangent.at(chain, chain.means())
        .map(
            tangent -> {
              Distribution sum = sum(chain, tangent, progress);
              return new Convolution(
                  Binned.centralRange(sum),
                  Tangent.ppm(chain, sum.outside(Tangent.lenientLimits(chain))),
                  Binned.histogram(sum));
            });
  }

  /** Whether a chain is linear, and its correlated links are all normal. */
  static boolean suits(ChainModel chain) {
    return chain.function().isLinear()
        && chain.correlations().stream()
            .allMatch(pair -> isNormal(chain, pair.first()) && isNormal(chain, pair.second()));
  }

  private static Distribution sum(ChainModel chain, Tangent tangent, Progress progress) {
    double[] variances = tangent.variances();
    double normalVariance = 0;
    List<LatticeSum.Link> links = new ArrayList<>();
    for (int i = 0; i < variances.length; i++) {
      if (isNormal(chain, i)) {
        normalVariance += variances[i];
      } else if (variances[i] > 0) {
        links.add(
            new LatticeSum.Link(chain.inputs().get(i).distribution(), tangent.sensitivity(i)));
      }
    }
    if (links.isEmpty()) {
      return Distribution.normal(tangent.value(), tangent.sigma());
    }
    if (normalVariance > 0) {
      links.add(new LatticeSum.Link(Distribution.normal(0, Math.sqrt(normalVariance)), 1));
    }
    return DiscreteSum.of(links, tangent.value(), tangent.sigma(), progress)
        .orElseGet(() -> LatticeSum.of(links, tangent.value(), progress));
  }

  private static boolean isNormal(ChainModel chain, int input) {
    return chain.inputs().get(input).distribution().isNormal();
  }
}
