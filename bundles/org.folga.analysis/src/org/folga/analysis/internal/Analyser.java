package org.folga.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.ChainResult;
import org.folga.analysis.ChainResult.Finding;
import org.folga.analysis.internal.method.ConvolutionMethod;
import org.folga.analysis.internal.method.EvansMethod;
import org.folga.analysis.internal.method.ModifiedRssMethod;
import org.folga.analysis.internal.method.MonteCarloMethod;
import org.folga.analysis.internal.method.RssMethod;
import org.folga.analysis.internal.method.WorstCaseMethod;
import org.folga.analysis.internal.resolve.StudyResolver;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps the registered methods and distributions, and applies them. */
@Component
public final class Analyser implements ChainAnalysis, StudyCheck {

  private static final List<String> ORDER =
      List.of(
          AnalysisMethod.WORST_CASE,
          AnalysisMethod.RSS,
          AnalysisMethod.MODIFIED_RSS,
          AnalysisMethod.EVANS,
          AnalysisMethod.CONVOLUTION,
          AnalysisMethod.MONTE_CARLO);

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<AnalysisMethod> methods = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  private final List<DistributionFamily> families = new CopyOnWriteArrayList<>();

  /** See {@link ChainAnalysis#standard()}. */
  public static Analyser standard() {
    var analyser = new Analyser();
    analyser.families.addAll(DistributionFamily.standard());
    analyser.methods.addAll(
        List.of(
            new WorstCaseMethod(),
            new RssMethod(),
            new ModifiedRssMethod(),
            new EvansMethod(),
            new ConvolutionMethod(),
            new MonteCarloMethod()));
    return analyser;
  }

  @Override
  public List<AnalysisMethod> methods() {
    return methods.stream()
        .filter(method -> isNamed(method::id))
        .sorted(Comparator.comparingInt(Analyser::rank).thenComparing(AnalysisMethod::id))
        .toList();
  }

  @Override
  public List<DistributionFamily> families() {
    return families.stream()
        .filter(family -> isNamed(family::name))
        .sorted(
            Comparator.comparing(
                    (DistributionFamily family) -> !DistributionFamily.NORMAL.equals(family.name()))
                .thenComparing(DistributionFamily::name))
        .toList();
  }

  @Override
  public ChainResolver resolver(Study study) {
    return new StudyResolver(study, families(), methods());
  }

  @Override
  public List<Problem> check(Study study) {
    return resolver(study).problems();
  }

  @Override
  public ChainResult analyse(ChainModel chain, AnalysisOptions options, Progress progress) {
    if (!(Math.abs(chain.function().evaluate(chain.middles())) < 1e100)) {
      throw new InputException(
          chain.location(),
          "The formula has no usable value in the middle of the tolerances.",
          "Look for a division by zero, the root or logarithm of a negative number, or asin or acos"
              + " beyond 1.");
    }
    ChainResult made = estimate(chain, options, progress);
    Optional<ChainResult> drawn =
        Processes.asDrawn(chain)
            .filter(any -> chain.requirement().limits().isStated())
            .map(
                model ->
                    estimate(
                        model, isSimulated(made) ? options : options.withSamples(0), progress));
    return Conclusions.draw(made, drawn);
  }

  /** Whether a statistical verdict would rest on the simulation. */
  private static boolean isSimulated(ChainResult result) {
    return result.convolution().isEmpty()
        || result
            .chain()
            .requirement()
            .method()
            .filter(AnalysisMethod.MONTE_CARLO::equals)
            .isPresent();
  }

  private ChainResult estimate(ChainModel chain, AnalysisOptions options, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    List<Problem> warnings = new ArrayList<>(chain.remarks());
    for (AnalysisMethod method : methods()) {
      progress.checkCancelled();
      try {
        method
            .estimate(chain, options, progress)
            .ifPresent(
                estimate -> findings.add(new Finding(method.id(), method.label(), estimate)));
      } catch (RuntimeException | LinkageError e) {
        if (e instanceof CancellationException || ORDER.contains(method.id())) {
          throw e;
        }
        warnings.add(
            Problem.warning(
                chain.location(),
                "The method " + Words.quote(method.id()) + " failed: " + e + ".",
                "Tell the maker of the bundle that adds it."));
      }
    }
    return Conclusions.draft(chain, findings, warnings);
  }

  /** An added service that cannot even name itself is left out, so that the others still work. */
  private static boolean isNamed(Supplier<String> name) {
    try {
      return name.get() != null;
    } catch (RuntimeException | LinkageError e) {
      return false;
    }
  }

  private static int rank(AnalysisMethod method) {
    return ORDER.contains(method.id()) ? ORDER.indexOf(method.id()) : ORDER.size();
  }
}
