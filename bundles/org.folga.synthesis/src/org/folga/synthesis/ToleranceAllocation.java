package org.folga.synthesis;

import java.time.Duration;
import java.util.List;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.InputException;
import org.folga.core.Progress;
import org.folga.model.design.Allocation;
import org.folga.synthesis.internal.allocation.Allocator;

/** The service that allocates the tolerances of a study, with every registered rule and model. */
public interface ToleranceAllocation {
  /** How long a search runs before its best result so far is given, unless another is asked. */
  Duration TIME_LIMIT = Duration.ofSeconds(20);

  /** The service with Folga's own rules and models, for use without a framework. */
  static ToleranceAllocation standard() {
    return Allocator.standard();
  }

  /** Like {@link #standard()}, with a check of the process plans that must hold the new sizes. */
  static ToleranceAllocation standard(PlanCheck check) {
    return Allocator.checking(check);
  }

  /** The rules, least cost first. */
  List<AllocationRule> rules();

  /** The cost models that a study can name. */
  List<CostModel> costModels();

  /**
   * Finds the widths, lays them on the nominals, balances the chains, and has the analysis confirm
   * the result. Where it does not, as for a non-linear chain, the search is repeated with less to
   * share. The study is read and not changed.
   *
   * @param request an allocation of a study
   * @param options for the simulations that confirm the result
   * @param progress when it cancels, the best result so far is returned, as after the time limit
   * @throws InputException if the request, or something that it uses, is faulty
   */
  AllocationResult allocate(
      Allocation request, AnalysisOptions options, Duration timeLimit, Progress progress);
}
