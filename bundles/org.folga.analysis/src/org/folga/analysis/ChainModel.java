package org.folga.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.folga.core.Formula;
import org.folga.core.Limits;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;

/**
 * A chain as pure mathematics, {@code Y = f(X1..Xn)}, detached from its study. Equal models have
 * equal results.
 *
 * @param id the id of the chain in its study
 * @param name its name for people
 * @param unit the unit of {@code Y} and of the requirement
 * @param function {@code f}, with units, thermal growth and inner chains worked in; its variables
 *     are the inputs, in their order
 * @param inputs the variables
 * @param correlations the pairs of inputs that are not independent
 * @param requirement what is asked of {@code Y}
 * @param remarks what was noticed while the chain was read from the study
 * @param temperature its working temperature in °C, if it has one; the function has the growth
 */
public record ChainModel(
    String id,
    String name,
    Unit unit,
    Formula function,
    List<Input> inputs,
    List<InputCorrelation> correlations,
    Requirement requirement,
    List<Problem> remarks,
    OptionalDouble temperature) {

  /** Keeps its own copies of the lists. */
  public ChainModel {
    inputs = List.copyOf(inputs);
    correlations = List.copyOf(correlations);
    remarks = List.copyOf(remarks);
    if (inputs.size() != function.variables().size()) {
      throw new IllegalArgumentException(
          inputs.size() + " inputs for the variables " + function.variables());
    }
  }

  /** A chain without a working temperature. */
  public ChainModel(
      String id,
      String name,
      Unit unit,
      Formula function,
      List<Input> inputs,
      List<InputCorrelation> correlations,
      Requirement requirement,
      List<Problem> remarks) {
    this(
        id,
        name,
        unit,
        function,
        inputs,
        correlations,
        requirement,
        remarks,
        OptionalDouble.empty());
  }

  /** This chain with other inputs in the same order, such as resized ones. */
  public ChainModel withInputs(List<Input> newInputs) {
    return new ChainModel(
        id, name, unit, function, newInputs, correlations, requirement, remarks, temperature);
  }

  /** The location of a problem with this chain. */
  public Location location() {
    return Location.element(id, "chain " + Words.quote(name));
  }

  /** One value of each input, as {@link #function()} takes them. */
  public double[] point(ToDoubleFunction<Input> value) {
    return inputs.stream().mapToDouble(value).toArray();
  }

  /** The limits of each input. */
  public List<Limits> box() {
    return inputs.stream().map(input -> input.size().limits()).toList();
  }

  /** The mean of each input's process. */
  public double[] means() {
    return point(input -> input.distribution().mean());
  }

  /** The middle of each input's tolerance. */
  public double[] middles() {
    return point(input -> input.size().middle());
  }
}
