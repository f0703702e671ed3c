package org.folga.ui.synthesis.internal;

import static org.folga.model.design.DesignPackage.Literals.ALLOCATION__BALANCING;
import static org.folga.model.design.DesignPackage.Literals.ALLOCATION__CHAINS;
import static org.folga.model.design.DesignPackage.Literals.ALLOCATION__ISO_GRADES;
import static org.folga.model.design.DesignPackage.Literals.ALLOCATION__KEEP_NOMINALS;
import static org.folga.model.design.DesignPackage.Literals.ALLOCATION__PLACEMENT;
import static org.folga.model.design.DesignPackage.Literals.ALLOCATION__TARGET_CPK;
import static org.folga.model.design.DesignPackage.Literals.ALLOCATION__TARGET_PPM;
import static org.folga.model.design.DesignPackage.Literals.COST_CURVE__MAX_WIDTH;
import static org.folga.model.design.DesignPackage.Literals.COST_CURVE__MIN_WIDTH;
import static org.folga.model.design.DesignPackage.Literals.COST_CURVE__PROCESS;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__FIXED;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__MAX_WIDTH;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__MIN_WIDTH;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__SAME_AS;
import static org.folga.model.design.DesignPackage.Literals.DIMENSION__WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.folga.model.Elements;
import org.folga.model.design.Allocation;
import org.folga.model.design.CostCurve;
import org.folga.model.design.Dimension;
import org.folga.model.design.StackBasis;
import org.folga.synthesis.AllocationRule;
import org.folga.synthesis.CostNotation;
import org.folga.synthesis.Costing;
import org.folga.synthesis.ToleranceAllocation;
import org.folga.ui.Field;
import org.folga.ui.Fields;

/** The fields of an allocation, and of the costs and bounds that it works from. */
record AllocationFields(ToleranceAllocation service) {
  static final String COST_HINT =
      "A formula in T, the full width: 2 + 0.5/T^2. Or points as width=cost, to be fitted: 0.01=12;"
          + " 0.02=7; 0.05=4. Or a model with its parameters: power: 0.5; -2.";

  /** The settings that are changed most often. */
  List<Field<? super Allocation>> main() {
    return List.of(
        Fields.<Allocation, String>choice(
            "Rule",
            request -> service.rules().stream().map(AllocationRule::id).toList(),
            this::ruleLabel,
            request -> Objects.requireNonNullElse(request.getRule(), AllocationRule.LEAST_COST),
            Allocation::setRule),
        Fields.<Allocation, StackBasis>choice(
                "Basis",
                request -> StackBasis.VALUES,
                basis -> basis == StackBasis.RSS ? "RSS" : "Worst case",
                Allocation::getBasis,
                Allocation::setBasis)
            .withHint("How widths add up, in the chains that name no method of their own."),
        Fields.<Allocation>of(ALLOCATION__ISO_GRADES).withLabel("ISO grades"));
  }

  List<Field<? super Allocation>> all() {
    List<Field<? super Allocation>> fields = new ArrayList<>(main());
    fields.addAll(
        List.of(
            Fields.<Allocation>of(ALLOCATION__CHAINS).withPlaceholder("all with limits"),
            Fields.<Allocation>of(ALLOCATION__TARGET_PPM)
                .withLabel("Target ppm")
                .withPlaceholder("as each chain allows"),
            Fields.<Allocation>of(ALLOCATION__TARGET_CPK)
                .withLabel("Target Cpk")
                .withPlaceholder("none"),
            Fields.of(ALLOCATION__PLACEMENT),
            Fields.of(ALLOCATION__KEEP_NOMINALS),
            Fields.<Allocation>of(ALLOCATION__BALANCING)
                .withLabel("Balance with")
                .withPlaceholder("any")
                .when(request -> !request.isKeepNominals())));
    return fields;
  }

  List<Field<? super Dimension>> ofDimension() {
    return List.of(
        Fields.heading("Allocation"),
        Fields.of(DIMENSION__FIXED),
        Fields.<Dimension>of(DIMENSION__SAME_AS).withPlaceholder("no other piece"),
        Fields.<Dimension>text(
                "Cost",
                dimension ->
                    dimension.getCosts().stream().map(CostNotation::text).findFirst().orElse(""),
                (dimension, text) ->
                    setCost(dimension, dimension.getCosts().stream().findFirst(), text))
            .withHint(COST_HINT)
            .withPlaceholder("such as 2 + 0.5/T")
            .when(dimension -> dimension.getCosts().size() < 2),
        Fields.of(DIMENSION__WEIGHT),
        Fields.<Dimension>of(DIMENSION__MIN_WIDTH)
            .withLabel("Least width")
            .withUnit(dimension -> Elements.unit(dimension).symbol()),
        Fields.<Dimension>of(DIMENSION__MAX_WIDTH)
            .withLabel("Greatest width")
            .withUnit(dimension -> Elements.unit(dimension).symbol()));
  }

  List<Field<? super CostCurve>> ofCurve() {
    return List.of(
        Fields.of(COST_CURVE__PROCESS),
        Fields.<CostCurve>text("Cost", CostNotation::text, this::assign).withHint(COST_HINT),
        Fields.<CostCurve>shown("Fitted as", this::fitted)
            .when(curve -> !curve.getPoints().isEmpty()),
        Fields.<CostCurve>of(COST_CURVE__MIN_WIDTH).withLabel("Least width"),
        Fields.<CostCurve>of(COST_CURVE__MAX_WIDTH).withLabel("Greatest width"));
  }

  /** Sets, adds or, for no text, removes a cost curve. */
  void setCost(Dimension dimension, Optional<CostCurve> curve, String text) {
    if (text.isEmpty()) {
      curve.ifPresent(dimension.getCosts()::remove);
    } else {
      assign(curve.orElseGet(() -> Requests.curve(dimension)), text);
    }
  }

  /** The formula that the points of a curve give; nothing if it has none. */
  String fitted(CostCurve curve) {
    return curve.getPoints().isEmpty() ? "" : Costing.of(curve, service.costModels()).description();
  }

  /** Refuses a text that reads well but gives no curve, such as too few points. */
  private void assign(CostCurve curve, String text) {
    CostNotation.assign(curve, text);
    Costing.of(curve, service.costModels());
  }

  private String ruleLabel(String id) {
    return service.rules().stream()
        .filter(rule -> rule.id().equals(id))
        .map(AllocationRule::label)
        .findFirst()
        .orElse(id);
  }
}
