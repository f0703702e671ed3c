package org.folga.ui.synthesis.internal;

import static org.folga.model.ModelPackage.Literals.STUDY__ALLOCATIONS;
import static org.folga.model.ModelPackage.Literals.STUDY__MACHINES;
import static org.folga.model.ModelPackage.Literals.STUDY__PROCESS_OPTIONS;
import static org.folga.model.ModelPackage.Literals.STUDY__SELECTIONS;
import static org.folga.model.design.DesignPackage.Literals.CHAIN__LOSS_AT_LIMIT;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.MACHINE__HOLDS;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.MACHINE__SETUP_COST;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.MACHINE__SETUP_TIME;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.PROCESS_OPTION__DIMENSION;
import static org.folga.model.manufacturing.ManufacturingPackage.Literals.PROCESS_OPTION__MACHINE;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.Doubt;
import org.folga.core.Numbers;
import org.folga.core.Progress;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Allocation;
import org.folga.model.design.Chain;
import org.folga.model.design.CostCurve;
import org.folga.model.design.CostPoint;
import org.folga.model.design.Dimension;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.ProcessOption;
import org.folga.model.manufacturing.Selection;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.SynthesisChapters;
import org.folga.synthesis.AllocationResult;
import org.folga.synthesis.CostNotation;
import org.folga.synthesis.Optimality;
import org.folga.synthesis.ProcessSelection;
import org.folga.synthesis.SelectionResult;
import org.folga.synthesis.ToleranceAllocation;
import org.folga.ui.Contribution;
import org.folga.ui.Contributions;
import org.folga.ui.Fields;
import org.folga.ui.Look;
import org.folga.ui.Workbench;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Allocations, costs, selections and machines in the tree, the Add menu and the properties. */
@Component
public final class SynthesisContribution implements Contribution {
  /** The tree only asks whether there is a solution, which the first one found tells. */
  private static final Duration GLANCE = Duration.ZERO;

  @Reference private ChainAnalysis analysis;
  @Reference private ToleranceAllocation allocation;
  @Reference private ProcessSelection selection;

  @Override
  public int order() {
    return 300;
  }

  @Override
  public void contribute(Workbench workbench, Contributions to) {
    allocations(to);
    selections(to);
  }

  private void allocations(Contributions to) {
    var fields = new AllocationFields(allocation);
    to.group(STUDY__ALLOCATIONS, "Allocations");
    to.icon(Allocation.class, Look.iconUrl("allocation"));
    to.add("Allocation", Study.class, Requests::allocation);
    to.editor(Allocation.class, AllocationEditor.PART);
    to.fields(Allocation.class, fields.all());
    to.verdict(Allocation.class, this::glance);
    to.result(
        Allocation.class,
        (request, progress) ->
            SynthesisChapters.summary(
                allocation.allocate(
                    request, AnalysisOptions.DEFAULT, ToleranceAllocation.TIME_LIMIT, progress)));
    to.fields(Dimension.class, fields.ofDimension());
    to.icon(CostCurve.class, Look.iconUrl("cost"));
    to.label(CostCurve.class, curve -> Objects.requireNonNullElse(curve.getProcess(), "Cost"));
    to.detail(CostCurve.class, CostNotation::text);
    to.add("Cost Curve", Dimension.class, Requests::curve);
    to.fields(CostCurve.class, fields.ofCurve());
    to.label(
        CostPoint.class,
        point -> Numbers.plain(point.getWidth()) + " costs " + Numbers.plain(point.getCost()));
    to.importer(new CostTableReader(analysis.families()));
  }

  private void selections(Contributions to) {
    to.group(STUDY__SELECTIONS, "Selections");
    to.icon(Selection.class, Look.iconUrl("allocation"));
    to.add("Selection of Machines", Study.class, Requests::selection);
    to.editor(Selection.class, SelectionEditor.PART);
    to.fields(Selection.class, SelectionFields.all());
    to.verdict(
        Selection.class,
        (request, progress) -> {
          SelectionResult result = selection.select(request, GLANCE, progress);
          return trouble(result.assignment().optimality(), result.doubts());
        });
    to.result(
        Selection.class,
        (request, progress) ->
            SynthesisChapters.summary(
                selection.select(request, ToleranceAllocation.TIME_LIMIT, progress)));
    to.fields(Dimension.class, SelectionFields.ofDimension());
    to.fields(
        Chain.class,
        List.of(
            Fields.<Chain>of(CHAIN__LOSS_AT_LIMIT)
                .withPlaceholder("none")
                .when(
                    chain ->
                        Elements.study(chain)
                            .filter(study -> !study.getSelections().isEmpty())
                            .isPresent())));
    to.group(STUDY__MACHINES, "Machines");
    to.icon(Machine.class, Look.iconUrl("machine"));
    to.add(
        "Machine",
        Study.class,
        study -> Requests.machine(study, Studies.freshName(study, "machine")));
    to.fields(
        Machine.class,
        List.of(
            Fields.of(MACHINE__HOLDS).withLabel("Holds ±"),
            Fields.of(MACHINE__SETUP_COST).withLabel("Set-up cost"),
            Fields.of(MACHINE__SETUP_TIME).withLabel("Set-up time").withUnit("min")));
    to.group(STUDY__PROCESS_OPTIONS, "Process options");
    to.icon(ProcessOption.class, Look.iconUrl("operation"));
    to.label(
        ProcessOption.class,
        option ->
            option.getDimension() == null || option.getMachine() == null
                ? "Incomplete option"
                : Elements.name(option.getDimension())
                    + " on "
                    + Elements.name(option.getMachine()));
    to.editor(ProcessOption.class, SelectionEditor.PART);
    to.fields(ProcessOption.class, SelectionFields.ofOption());
    to.dependent(PROCESS_OPTION__DIMENSION, PROCESS_OPTION__MACHINE);
    to.importer(new OptionTableReader());
  }

  /** Simulates only where the quick look leaves a doubt. */
  private Optional<Outcome> glance(Allocation request, Progress progress) {
    AllocationResult result =
        allocation.allocate(request, AnalysisOptions.ANALYTIC, GLANCE, progress);
    if (trouble(result.optimality(), result.doubts()).equals(Optional.of(Outcome.UNDECIDED))) {
      result =
          allocation.allocate(
              request, AnalysisOptions.DEFAULT, ToleranceAllocation.TIME_LIMIT, progress);
    }
    return trouble(result.optimality(), result.doubts());
  }

  private static Optional<Outcome> trouble(Optimality optimality, List<Doubt> doubts) {
    if (optimality.status() == Optimality.Status.INFEASIBLE) {
      return Optional.of(Outcome.NO_SOLUTION);
    }
    return Optional.of(Outcome.UNDECIDED)
        .filter(outcome -> !optimality.isSolved() || !doubts.isEmpty());
  }
}
