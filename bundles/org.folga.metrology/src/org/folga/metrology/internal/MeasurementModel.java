package org.folga.metrology.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.folga.analysis.ChainModel;
import org.folga.analysis.Input;
import org.folga.analysis.InputCorrelation;
import org.folga.analysis.Requirement;
import org.folga.core.DistributionFamily;
import org.folga.core.Formula;
import org.folga.core.FormulaBuilder;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.QuantityUnit;
import org.folga.core.Scatter;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.core.UnitFormula;
import org.folga.core.Words;
import org.folga.metrology.BudgetFormula;
import org.folga.metrology.InputShape;
import org.folga.model.Elements;
import org.folga.model.metrology.BudgetCorrelation;
import org.folga.model.metrology.BudgetInput;
import org.folga.model.metrology.UncertaintyBudget;

/**
 * A budget as pure mathematics.
 *
 * @param budget where it comes from
 * @param function the measurement function, with the conversions of its units
 * @param unit that of its result
 * @param sources its inputs, in the order of its variables
 * @param correlations the pairs of them that are not independent
 */
record MeasurementModel(
    UncertaintyBudget budget,
    Formula function,
    QuantityUnit unit,
    List<Source> sources,
    List<InputCorrelation> correlations) {

  private static final double ROUNDING = 1e-9;

  /** Reads a budget, with the errors of all its inputs at once. */
  static MeasurementModel of(UncertaintyBudget budget, Consumer<Problem> warnings) {
    Map<String, Source> named = sources(budget);
    UnitFormula converted = BudgetFormula.of(budget);
    Formula function = converted.formula();
    converted.notes().forEach(note -> warnings.accept(note.at(Elements.location(budget))));
    List<String> unknown =
        function.variables().stream().filter(name -> !named.containsKey(name)).toList();
    if (!unknown.isEmpty()) {
      throw new InputException(
          "The formula uses " + Words.quotedList(unknown) + ", which no input is called.",
          "The inputs are " + Words.quotedList(List.copyOf(named.keySet())) + ".");
    }
    for (Source source : named.values()) {
      if (!function.variables().contains(source.name())) {
        warnings.accept(
            Problem.warning(
                Elements.location(source.input()),
                "The formula does not use it, so it adds no uncertainty.",
                "Put it in the formula, or delete it."));
      }
    }
    List<Source> sources = function.variables().stream().map(named::get).toList();
    sources.forEach(source -> source.warning().ifPresent(warnings));
    var model =
        new MeasurementModel(
            budget, function, converted.unit(), sources, correlations(budget, sources));
    if (model.isPaired()) {
      model = model.pairing(new PairedReadings(sources).all());
    }
    model.checkCorrelations();
    return model;
  }

  boolean isPaired() {
    return Boolean.TRUE.equals(budget.getPaired());
  }

  /** Whether the budget gives a coefficient, even 0, for two of some inputs. */
  boolean statesCorrelation(List<Integer> group) {
    List<BudgetInput> inputs = group.stream().map(i -> sources.get(i).input()).toList();
    return budget.getCorrelations().stream()
        .anyMatch(pair -> inputs.contains(pair.getFirst()) && inputs.contains(pair.getSecond()));
  }

  /** This model with the correlations that the readings of some inputs show. */
  MeasurementModel pairing(List<Integer> group) {
    if (statesCorrelation(group)) {
      throw new InputException(
              "Paired readings give their own correlations, but one of those is stated too.",
              "Delete that correlation, or do not call the readings paired.")
          .coded("correlated-twice");
    }
    List<InputCorrelation> all =
        Stream.concat(
                correlations.stream(), new PairedReadings(sources).correlations(group).stream())
            .toList();
    return new MeasurementModel(budget, function, unit, sources, all);
  }

  /** The standard uncertainty to first order, with any sensitivities. */
  double standardUncertainty(double[] gradient) {
    var slopes = new ArrayRealVector(gradient);
    return Math.sqrt(Math.max(0, covariance().operate(slopes).dotProduct(slopes)));
  }

  private static Map<String, Source> sources(UncertaintyBudget budget) {
    if (budget.getInputs().isEmpty()) {
      throw new InputException("It has no inputs.", "Add one for each quantity of the formula.");
    }
    Map<String, Source> named = new LinkedHashMap<>();
    List<Problem> errors = new ArrayList<>();
    for (BudgetInput input : budget.getInputs()) {
      try {
        if (named.put(Elements.name(input), Source.of(input)) != null) {
          errors.add(
              Problem.error(
                  Elements.location(input), "Another input has the same name.", "Rename one."));
        }
      } catch (InputException e) {
        errors.addAll(e.problems());
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return named;
  }

  private static List<InputCorrelation> correlations(
      UncertaintyBudget budget, List<Source> sources) {
    List<BudgetInput> inputs = sources.stream().map(Source::input).toList();
    List<InputCorrelation> pairs = new ArrayList<>();
    Set<Set<BudgetInput>> seen = new HashSet<>();
    for (BudgetCorrelation pair : budget.getCorrelations()) {
      Checks.at(pair, () -> check(pair, seen));
      int first = inputs.indexOf(pair.getFirst());
      int second = inputs.indexOf(pair.getSecond());
      if (first >= 0
          && second >= 0
          && sources.get(first).standardUncertainty() > 0
          && sources.get(second).standardUncertainty() > 0
          && pair.getCoefficient() != 0) {
        pairs.add(new InputCorrelation(first, second, pair.getCoefficient()));
      }
    }
    return pairs;
  }

  private static double check(BudgetCorrelation pair, Set<Set<BudgetInput>> seen) {
    if (pair.getFirst() == null
        || pair.getSecond() == null
        || pair.getFirst() == pair.getSecond()) {
      throw new InputException(
          "It does not join two different inputs.", "Choose them, or delete it.");
    }
    if (!seen.add(Set.of(pair.getFirst(), pair.getSecond()))) {
      throw new InputException("These two inputs are correlated twice.", "Keep one coefficient.");
    }
    return Checks.within("coefficient", pair.getCoefficient(), -1, 1);
  }

  private void checkCorrelations() {
    if (!correlations.isEmpty()
        && StatUtils.min(new EigenDecomposition(correlationMatrix()).getRealEigenvalues())
            < -ROUNDING) {
      throw new InputException(
          "No quantities can have all these correlations at once.",
          "Check their signs, and add the pairs that are missing.");
    }
  }

  double[] estimates() {
    return sources.stream().mapToDouble(Source::value).toArray();
  }

  private RealMatrix correlationMatrix() {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(sources.size());
    for (InputCorrelation pair : correlations) {
      matrix.setEntry(pair.first(), pair.second(), pair.coefficient());
      matrix.setEntry(pair.second(), pair.first(), pair.coefficient());
    }
    return matrix;
  }

  RealMatrix covariance() {
    RealMatrix scales =
        MatrixUtils.createRealDiagonalMatrix(
            sources.stream().mapToDouble(Source::standardUncertainty).toArray());
    return scales.multiply(correlationMatrix()).multiply(scales);
  }

  boolean isCorrelated(Source source) {
    int index = sources.indexOf(source);
    return correlations.stream().anyMatch(pair -> pair.first() == index || pair.second() == index);
  }

  /** The shape in which a source is simulated. Without a variance it could keep no correlation. */
  InputShape drawn(Source source) {
    return isJoint(source) || source.isHeavyTailed() && isCorrelated(source)
        ? InputShape.NORMAL
        : source.shape();
  }

  /** Whether it is drawn with the other paired readings, from one multivariate t distribution. */
  boolean isJoint(Source source) {
    return isPaired() && source.readings().size() > 0 && source.shape() == InputShape.STUDENT;
  }

  /** This model as the chain to simulate. */
  ChainModel simulated() {
    ChainModel chain = asChain(this::drawn);
    List<Source> joint = sources.stream().filter(this::isJoint).toList();
    if (joint.isEmpty()) {
      return chain;
    }
    var builder = new FormulaBuilder();
    Map<String, FormulaBuilder.Term> terms = new LinkedHashMap<>();
    sources.forEach(source -> terms.put(source.name(), builder.variable(source.name())));
    // No input can have this name, since names in a formula are stripped.
    String name = " scale";
    FormulaBuilder.Term scale = builder.variable(name);
    for (Source source : joint) {
      FormulaBuilder.Term mean = builder.constant(source.value());
      terms.compute(source.name(), (any, drawn) -> mean.plus(drawn.minus(mean).times(scale)));
    }
    List<Input> inputs = new ArrayList<>(chain.inputs());
    inputs.add(
        new Input(
            name,
            name,
            Unit.NONE,
            Size.symmetric(1, 1),
            DistributionFamily.find(DistributionFamily.standard(), DistributionFamily.NORMAL),
            Scatter.DEFAULT,
            new StudentScale(
                joint.stream().mapToDouble(Source::degreesOfFreedom).min().orElseThrow())));
    return chain(builder.build(builder.inline(function, terms::get)), inputs);
  }

  /** This model as a chain, each of whose inputs has the shape that is chosen for it. */
  ChainModel asChain(Function<Source, InputShape> shape) {
    return chain(
        function, sources.stream().map(source -> source.asInput(shape.apply(source))).toList());
  }

  private ChainModel chain(Formula formula, List<Input> inputs) {
    return new ChainModel(
        budget.getId(),
        Elements.name(budget),
        Unit.NONE,
        formula,
        inputs,
        correlations,
        Requirement.of(Limits.NONE),
        List.of());
  }
}
