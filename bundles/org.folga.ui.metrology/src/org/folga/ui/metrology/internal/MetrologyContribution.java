package org.folga.ui.metrology.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.folga.analysis.AnalysisOptions;
import org.folga.core.Progress;
import org.folga.drawing.MetrologyPlots;
import org.folga.metrology.BudgetResult;
import org.folga.metrology.Corrections;
import org.folga.metrology.Metrology;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.ModelPackage;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.metrology.BudgetCorrelation;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.CalibrationPoint;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.Instrument;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.model.metrology.MetrologyPackage;
import org.folga.model.metrology.ProcessSample;
import org.folga.model.metrology.ReadingSet;
import org.folga.model.metrology.UncertaintyBudget;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.MetrologyChapters;
import org.folga.report.Section;
import org.folga.ui.Contribution;
import org.folga.ui.Contributions;
import org.folga.ui.Look;
import org.folga.ui.Workbench;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Tells the workbench of instruments, inspections, processes and budgets. */
@Component
public final class MetrologyContribution implements Contribution {

  /** The size of a plot in the result view. */
  private static final double PLOT_WIDTH = 340;

  private static final double PLOT_HEIGHT = 230;

  @Reference private Metrology metrology;

  @Override
  public int order() {
    return 600;
  }

  @Override
  public void contribute(Workbench workbench, Contributions to) {
    tree(to);
    properties(to);
    results(to);
    to.add("Instrument", Study.class, Additions::instrument);
    to.add("Inspection", Study.class, Additions::inspection);
    to.add("Process Sample", Study.class, Additions::sample);
    to.add("Uncertainty Budget", Study.class, Additions::budget);
    Stream.of(Readers.PIECES, Readers.PROCESSES, Readers.BUDGET).forEach(to::importer);
    List.of(Instrument.class, Inspection.class, ProcessSample.class, UncertaintyBudget.class)
        .forEach(type -> to.editor(type, MeasureEditor.ID));
    to.dependent(
        MetrologyPackage.Literals.BUDGET_CORRELATION__FIRST,
        MetrologyPackage.Literals.BUDGET_CORRELATION__SECOND);
  }

  private static void tree(Contributions to) {
    to.group(ModelPackage.Literals.STUDY__INSTRUMENTS, "Instruments");
    to.group(ModelPackage.Literals.STUDY__INSPECTIONS, "Inspections");
    to.group(ModelPackage.Literals.STUDY__PROCESS_SAMPLES, "Processes");
    to.group(ModelPackage.Literals.STUDY__BUDGETS, "Budgets");
    to.icon(Instrument.class, Look.iconUrl("instrument"));
    to.icon(Inspection.class, Look.iconUrl("part"));
    to.icon(ReadingSet.class, Look.iconUrl("measurement"));
    to.icon(UncertaintyBudget.class, Look.iconUrl("budget"));
    to.icon(BudgetInput.class, Look.iconUrl("variation"));
    to.icon(BudgetCorrelation.class, Look.iconUrl("correlation"));
    to.label(CalibrationPoint.class, point -> Corrections.format(List.of(point)));
    to.detail(ProcessSample.class, ReadingFields::count);
    to.detail(
        Inspection.class,
        piece -> piece.getMachine() == null ? "" : Elements.name(piece.getMachine()));
  }

  private void properties(Contributions to) {
    to.fields(Instrument.class, InstrumentFields.instrument());
    to.fields(Dimension.class, InstrumentFields.dimension(metrology));
    to.fields(Study.class, InstrumentFields.study());
    to.fields(Inspection.class, ReadingFields.inspection());
    to.fields(MeasurementSeries.class, ReadingFields.series());
    to.fields(ProcessSample.class, ReadingFields.sample());
    to.fields(UncertaintyBudget.class, BudgetFields.budget());
    to.fields(BudgetInput.class, BudgetFields.input());
    to.fields(BudgetCorrelation.class, BudgetFields.correlation());
  }

  private void results(Contributions to) {
    to.result(
        Instrument.class,
        (instrument, progress) -> MetrologyChapters.instrument(instrument, metrology));
    to.result(
        Inspection.class,
        (piece, progress) ->
            keeping(MetrologyChapters.inspection(piece, metrology), Block.Facts.class::isInstance));
    to.result(
        MeasurementSeries.class,
        (series, progress) ->
            Specification.hasReadings(series)
                ? withoutFigures(MetrologyChapters.measurement(metrology.measure(series)))
                : new Section(
                    "",
                    Optional.of(
                        new Conclusion(Outcome.NEUTRAL, "Not measured yet", "Type its readings.")),
                    List.of(),
                    List.of()));
    to.result(
        ProcessSample.class,
        (sample, progress) -> withoutFigures(MetrologyChapters.process(metrology.control(sample))));
    to.result(UncertaintyBudget.class, this::budget);
    to.verdict(
        Inspection.class,
        (piece, progress) -> outcome(MetrologyChapters.inspection(piece, metrology)));
    to.verdict(
        ProcessSample.class,
        (sample, progress) -> outcome(MetrologyChapters.process(metrology.control(sample))));
  }

  /** The page shows the inputs, so this has the plot and the figures of the result. */
  private Section budget(UncertaintyBudget budget, Progress progress) {
    BudgetResult result = metrology.evaluate(budget, AnalysisOptions.DEFAULT, progress);
    Section section =
        keeping(
            MetrologyChapters.budget(budget, result),
            block -> block instanceof Block.Facts || block instanceof Block.Heading);
    List<Block> blocks = new ArrayList<>(section.blocks());
    blocks.add(
        0,
        new Block.Figure(
            "The distribution of the result.",
            () -> MetrologyPlots.budget(result).draw(PLOT_WIDTH, PLOT_HEIGHT)));
    return new Section(section.title(), section.conclusion(), section.problems(), blocks);
  }

  private static Optional<Outcome> outcome(Section section) {
    return section
        .conclusion()
        .map(Conclusion::outcome)
        .filter(outcome -> outcome != Outcome.NEUTRAL);
  }

  /** A section without the plots that the editor shows at a better size. */
  private static Section withoutFigures(Section section) {
    return keeping(section, block -> !(block instanceof Block.Figure));
  }

  private static Section keeping(Section section, Predicate<Block> wanted) {
    return new Section(
        section.title(),
        section.conclusion(),
        section.problems(),
        section.blocks().stream().filter(wanted).toList());
  }
}
