package org.folga.ui.machining.internal;

import static org.folga.ui.machining.internal.ShopFields.field;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.machining.Comparison;
import org.folga.machining.CuttingData;
import org.folga.machining.TurningPlan;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.SurfaceFinish;
import org.folga.model.design.ToleranceReason;
import org.folga.model.manufacturing.ManufacturingPackage.Literals;
import org.folga.model.manufacturing.ShaftStep;
import org.folga.model.manufacturing.TurningJob;
import org.folga.report.Conclusion;
import org.folga.standards.Roughness;
import org.folga.standards.Tolerances;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** The forms and columns of a turning job, its steps and its operations. */
final class JobFields {

  private JobFields() {}

  static List<Field<? super TurningJob>> job() {
    return List.of(
        Fields.of(Literals.TURNING_JOB__MATERIAL),
        field(Literals.TURNING_JOB__LATHES, "Lathes", "").withPlaceholder("all"),
        field(Literals.TURNING_JOB__GOAL, "Least", ""),
        field(Literals.TURNING_JOB__BATCH, "Batch", "pieces"),
        field(Literals.TURNING_JOB__DEADLINE, "Deadline", "min").withPlaceholder("none"),
        Fields.heading("Blank and stock"),
        field(Literals.TURNING_JOB__BAR_DIAMETER, "Bar diameter", "mm"),
        field(Literals.TURNING_JOB__BAR_LENGTH, "Bar length", "mm").withPlaceholder("as the shaft"),
        field(Literals.TURNING_JOB__FINISHING_DEPTH, "Finishing depth", "mm")
            .withPlaceholder("no finishing"),
        field(Literals.TURNING_JOB__FACING_DEPTH, "Facing depth", "mm")
            .withPlaceholder("no facing"),
        field(Literals.TURNING_JOB__FACED_END, "Face the end", ""),
        ShopFields.<TurningJob>field(Literals.TURNING_JOB__CENTRE_HOLE, "Centre hole", "mm")
            .when(TurningJob::isFacedEnd),
        field(Literals.TURNING_JOB__ROUGHING_RA, "Roughing Ra", "µm").withPlaceholder("any"),
        field(Literals.TURNING_JOB__OVERHEAD, "Overhead", "a piece"));
  }

  static List<Field<? super ShaftStep>> step() {
    return List.of(
        Fields.of(Literals.SHAFT_STEP__DIAMETER),
        Fields.of(Literals.SHAFT_STEP__LENGTH),
        field(Literals.SHAFT_STEP__BLANK_DIAMETER, "Blank diameter", "mm")
            .withPlaceholder("from the bar"),
        field(Literals.SHAFT_STEP__TRAVEL, "Travel", "mm").withPlaceholder("by the lengths"));
  }

  /** The sizes and the finish are those of the part's dimensions, which these columns edit. */
  static List<Field<? super ShaftStep>> stepColumns() {
    return List.of(
        Fields.<ShaftStep>name().withWidth(14),
        size("Diameter", ShaftStep::getDiameter),
        size("Length", ShaftStep::getLength),
        Fields.optionalNumber("Ra (µm)", JobFields::ra, JobFields::setRa)
            .when(step -> step.getDiameter() != null),
        field(Literals.SHAFT_STEP__BLANK_DIAMETER, "Blank Ø (mm)", ""),
        field(Literals.SHAFT_STEP__TRAVEL, "Travel (mm)", ""));
  }

  private static Field<ShaftStep> size(String label, Function<ShaftStep, Dimension> dimension) {
    return Fields.<ShaftStep>text(
            label,
            step -> Tolerances.notation(dimension.apply(step)),
            (step, text) -> Tolerances.assignText(dimension.apply(step), text))
        .withHint("As on a drawing: 25 g6, 40 ±0.03")
        .withWidth(12)
        .when(step -> dimension.apply(step) != null);
  }

  private static Double ra(ShaftStep step) {
    OptionalDouble ra = Roughness.statedRa(step.getDiameter());
    return ra.isPresent() ? Double.valueOf(ra.getAsDouble()) : null;
  }

  private static void setRa(ShaftStep step, Double ra) {
    if (ra != null && ra <= 0) {
      throw new InputException(
          "A roughness is above 0.", "Give Ra in micrometres, or leave it empty.");
    }
    List<ToleranceReason> reasons = step.getDiameter().getReasons();
    if (reasons.stream().noneMatch(SurfaceFinish.class::isInstance)) {
      reasons.add(DesignFactory.eINSTANCE.createSurfaceFinish());
    }
    for (ToleranceReason reason : List.copyOf(reasons)) {
      if (reason instanceof SurfaceFinish finish) {
        finish.setRa(ra);
        if (ra == null && finish.getRz() == null) {
          reasons.remove(finish);
        }
      }
    }
  }

  /** A lathe with what one piece takes on it. */
  static String summary(Comparison.Entry entry) {
    return entry.name()
        + ": "
        + entry
            .plan()
            .map(
                plan ->
                    Numbers.fixed(plan.effort().cost(), 2)
                        + " and "
                        + Numbers.fixed(plan.effort().time(), 2)
                        + " min a piece")
            .orElse("no plan");
  }

  static List<Field<? super Comparison.Entry>> latheColumns() {
    return List.of(
        Fields.shown("Lathe", Comparison.Entry::name).withWidth(14),
        total("Cost", plan -> plan.effort().cost()),
        total("Time (min)", plan -> plan.effort().time()),
        total("Batch (min)", TurningPlan::batchTime),
        Fields.shown("Result", JobFields::result).withWidth(30).withOutcome(JobFields::outcome));
  }

  private static Optional<Conclusion.Outcome> outcome(Comparison.Entry entry) {
    if (!entry.succeeds()) {
      return Optional.of(Conclusion.Outcome.FAILED);
    }
    return entry.doubts().isEmpty() ? Optional.empty() : Optional.of(Conclusion.Outcome.UNDECIDED);
  }

  private static Field<Comparison.Entry> total(String label, ToDoubleFunction<TurningPlan> value) {
    return Fields.shownNumber(
        label,
        entry -> entry.plan().map(plan -> Numbers.fixed(value.applyAsDouble(plan), 2)).orElse(""));
  }

  private static String result(Comparison.Entry entry) {
    if (entry.plan().isEmpty()) {
      return entry.obstacles().isEmpty()
          ? entry.problems().get(0).cause()
          : "Forbidden by " + entry.obstacles().get(0).limit().label();
    }
    if (!entry.shortfalls().isEmpty()) {
      return "Cannot hold a size";
    }
    if (entry.succeeds() && !entry.doubts().isEmpty()) {
      return "Size or finish in doubt";
    }
    return switch (entry.plan().get().pace()) {
      case FREE -> "Can be cut";
      case HURRIED -> "Hurried to meet the deadline";
      case LATE -> "Misses the deadline";
    };
  }

  static List<Field<? super CuttingData>> operationColumns() {
    return List.of(
        Fields.<CuttingData>shown("Operation", data -> data.removal().name()).withWidth(15),
        figure("Passes", data -> data.passes().size(), 0, "All of one depth"),
        figure("Depth", CuttingData::depth, 2, "Of each pass, in mm"),
        Fields.<CuttingData>shownNumber("Feed", data -> Numbers.plain(data.feed()))
            .withHint("In mm/rev")
            .withWidth(5),
        figure("Speed", CuttingData::speed, 1, "At the start of the first pass, in m/min"),
        figure("rpm", CuttingData::rpm, 0, "Of the first pass"),
        figure("Life", CuttingData::toolLife, 1, "Of an edge, in minutes"),
        figure("Time", CuttingData::cuttingTime, 3, "In the cut, in minutes"),
        figure("Cost", data -> data.effort().cost(), 3, "Of machine, operator and edges"),
        Fields.<CuttingData>shown("Limited by", data -> data.binding().describe()).withWidth(16),
        figure("kW", CuttingData::power, 2, "At the cut"),
        Fields.<CuttingData>shown("Tool", data -> data.cutter().name()).withWidth(12));
  }

  private static Field<CuttingData> figure(
      String label, ToDoubleFunction<CuttingData> value, int decimals, String hint) {
    return Fields.<CuttingData>shownNumber(
            label, data -> Numbers.fixed(value.applyAsDouble(data), decimals))
        .withHint(hint)
        .withWidth(5);
  }
}
