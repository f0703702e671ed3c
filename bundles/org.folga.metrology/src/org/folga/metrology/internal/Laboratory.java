package org.folga.metrology.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.Distribution;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.RepeatedProblems;
import org.folga.metrology.BudgetResult;
import org.folga.metrology.Fitness;
import org.folga.metrology.Measurement;
import org.folga.metrology.Metrology;
import org.folga.metrology.ProcessResult;
import org.folga.metrology.Risks;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.standards.Tolerances;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The metrology service, and the check of what a study holds for it. */
@Component
public final class Laboratory implements Metrology, StudyCheck {

  private final ChainAnalysis analysis;

  /** A service that simulates with the given analysis, and knows its distributions. */
  @Activate
  public Laboratory(@Reference ChainAnalysis analysis) {
    this.analysis = analysis;
  }

  @Override
  public List<Fitness> fitness(Dimension dimension) {
    Specification specification = Specification.of(dimension);
    return Elements.study(dimension).stream()
        .flatMap(study -> study.getInstruments().stream())
        .flatMap(instrument -> Aptitude.of(instrument, specification).stream())
        .toList();
  }

  @Override
  public Optional<Risks> risks(Dimension dimension, Instrument instrument) {
    return Checks.at(
        dimension,
        () ->
            Tolerances.size(dimension)
                .flatMap(
                    size ->
                        risks(
                            size.limits(),
                            DistributionFamily.find(
                                    analysis.families(), dimension.getDistribution())
                                .create(size, Elements.scatter(dimension)),
                            new Calibration(instrument, Elements.unit(dimension)))));
  }

  /** The risks of one reading, whose uncertainty is that of calibration and resolution. */
  static Optional<Risks> risks(Limits limits, Distribution process, Calibration calibration) {
    double uncertainty = Math.hypot(calibration.inherited(process.mean()), calibration.rounding());
    return uncertainty > 0 && limits.width() > 0
        ? Optional.of(
            new Risks(
                limits,
                process,
                uncertainty,
                Policy.of(calibration.instrument()).allowedFalseAccept()))
        : Optional.empty();
  }

  @Override
  public Measurement measure(MeasurementSeries series) {
    return SeriesEvaluation.of(series);
  }

  @Override
  public BudgetResult evaluate(
      UncertaintyBudget budget, AnalysisOptions options, Progress progress) {
    return Checks.at(
        budget, () -> new BudgetEvaluation(analysis, budget).evaluate(options, progress));
  }

  @Override
  public ProcessResult control(ProcessSample sample) {
    return Checks.at(sample, () -> new ProcessEvaluation(sample).evaluate());
  }

  @Override
  public void adopt(ProcessSample sample, boolean keepShape) {
    Checks.at(sample, () -> Adoption.adopt(sample, keepShape));
  }

  @Override
  public List<Problem> check(Study study) {
    Set<Problem> problems = new LinkedHashSet<>();
    gather(study.getInstruments(), Laboratory::faults, problems);
    gather(study.getDimensions(), Laboratory::unfitChoice, problems);
    Set<Problem> measured = new LinkedHashSet<>();
    study.getInspections().forEach(piece -> gather(piece.getSeries(), this::warnings, measured));
    problems.addAll(new RepeatedProblems(measured).condense(measured));
    gather(study.getProcessSamples(), sample -> control(sample).warnings(), problems);
    gather(
        study.getBudgets(),
        budget -> evaluate(budget, AnalysisOptions.ANALYTIC, Progress.NONE).warnings(),
        problems);
    return problems.stream()
        .filter(problem -> problem.severity() != Problem.Severity.NOTE)
        .toList();
  }

  /** A characteristic that is still to be measured is no fault. */
  private List<Problem> warnings(MeasurementSeries series) {
    return Specification.hasReadings(series) ? measure(series).warnings() : List.of();
  }

  private static List<Problem> faults(Instrument instrument) {
    Policy.of(Calibration.check(instrument));
    return List.of();
  }

  private static List<Problem> unfitChoice(Dimension dimension) {
    return Optional.ofNullable(dimension.getInstrument())
        .flatMap(instrument -> Aptitude.of(instrument, Specification.of(dimension)))
        .flatMap(fitness -> Aptitude.warning(fitness, Elements.location(dimension)))
        .stream()
        .toList();
  }

  private static <T> void gather(
      List<T> elements, Function<T, List<Problem>> check, Set<Problem> problems) {
    for (T element : elements) {
      try {
        problems.addAll(check.apply(element));
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
  }
}
