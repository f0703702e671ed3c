package org.folga.analysis.internal.resolve;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.folga.analysis.Input;
import org.folga.core.DistributionFamily;
import org.folga.core.Formula;
import org.folga.core.FormulaBuilder;
import org.folga.core.FormulaBuilder.Term;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Scatter;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.design.Variation;

/** What one chain gathers while it is read: its formula, its inputs and remarks. */
final class Scope {

  private final FormulaBuilder builder = new FormulaBuilder();
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final Set<Problem> remarks = new LinkedHashSet<>();
  private final List<DistributionFamily> families;
  private final Units units;

  Scope(List<DistributionFamily> families, Units units) {
    this.families = families;
    this.units = units;
  }

  /** The unit of a variation's values. */
  Unit unit(Variation variation) {
    return Elements.unit(variation).or(units.base());
  }

  /** The variable of a variation, which varies over the given size as its process says. */
  Term variable(Variation variation, Size size) {
    return variable(variation, size, DistributionFamily.NORMAL);
  }

  /** Likewise, with the family of distribution that applies if the variation names none. */
  Term variable(Variation variation, Size size, String usualFamily) {
    String named = variation.getDistribution();
    String family = named == null || named.isBlank() ? usualFamily : named;
    return variable(
        variation.getId(), () -> input(variation, size, family, Elements.scatter(variation)));
  }

  /** The variable of a dimension that varies as its drawing says, whatever was measured. */
  Term variableAsDrawn(Variation variation, Size size) {
    return variable(
        variation.getId(),
        () -> input(variation, size, DistributionFamily.NORMAL, Scatter.DEFAULT));
  }

  /** The variable with the given id; its input is made on first use. */
  Term variable(String id, Supplier<Input> input) {
    inputs.computeIfAbsent(id, unused -> input.get());
    return builder.variable(id);
  }

  Term constant(double value) {
    return builder.constant(value);
  }

  List<DistributionFamily> families() {
    return families;
  }

  FormulaBuilder builder() {
    return builder;
  }

  void remark(Problem problem) {
    remarks.add(problem);
  }

  List<Problem> remarks() {
    return List.copyOf(remarks);
  }

  /** The inputs of a formula that was built in this scope, in the order of its variables. */
  List<Input> inputs(Formula function) {
    return function.variables().stream().map(inputs::get).toList();
  }

  private Input input(Variation variation, Size size, String family, Scatter scatter) {
    return InputException.located(
        Elements.location(variation),
        () ->
            Input.of(
                variation.getId(),
                Elements.name(variation),
                unit(variation),
                size,
                DistributionFamily.find(families, family),
                scatter));
  }
}
