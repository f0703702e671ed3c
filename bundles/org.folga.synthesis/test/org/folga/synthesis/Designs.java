package org.folga.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Verdict;
import org.folga.core.DistributionFamily;
import org.folga.core.Limits;
import org.folga.core.Progress;
import org.folga.core.TypedSize;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Allocation;
import org.folga.model.design.Chain;
import org.folga.model.design.CostCurve;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.Fit;
import org.folga.model.design.FormulaChain;
import org.folga.model.design.StackBasis;
import org.folga.standards.Fits;
import org.folga.standards.Tolerances;

/** Builds small studies for the tests. */
final class Designs {
  final Study study = Studies.create("test");
  final Allocation request = DesignFactory.eINSTANCE.createAllocation();

  Designs() {
    study.getAllocations().add(request);
  }

  /** Sanz et al., case 1. */
  static Designs fiveParts() {
    var design = new Designs();
    design.costed("x1", "30", "1/(T/2)^2");
    design.costed("x2", "40", "1/(T/2)^2");
    design.costed("x3", "61.6", "1.5/(T/2)^3");
    design.costed("x4", "4", "0.8/(T/2)^1.7");
    design.costed("x5", "4", "0.8/(T/2)^1.7");
    design.chain("x1 + x2 - x3 - x4 - x5", 0.15, 0.65);
    return design;
  }

  Dimension dimension(String name, String size) {
    Dimension dimension = DesignFactory.eINSTANCE.createDimension();
    dimension.setName(name);
    study.getDimensions().add(dimension);
    Tolerances.assign(dimension, TypedSize.parse(size));
    return dimension;
  }

  Dimension costed(String name, String size, String cost) {
    Dimension dimension = dimension(name, size);
    CostCurve curve = DesignFactory.eINSTANCE.createCostCurve();
    CostNotation.assign(curve, cost);
    dimension.getCosts().add(curve);
    return dimension;
  }

  Chain chain(String formula, Double min, Double max) {
    FormulaChain chain = DesignFactory.eINSTANCE.createFormulaChain();
    chain.setName("gap" + (study.getChains().size() + 1));
    chain.setFormula(formula);
    chain.setMin(min);
    chain.setMax(max);
    study.getChains().add(chain);
    return chain;
  }

  Designs by(String rule, StackBasis basis) {
    request.setRule(rule);
    request.setBasis(basis);
    return this;
  }

  /** Makes every dimension uniform, and lets each chain lose what lies beyond two sigma. */
  Designs uniformAtTwoSigma() {
    study.getDimensions().forEach(dimension -> dimension.setDistribution("uniform"));
    study.getChains().forEach(chain -> chain.setAllowedPpm(45500.263896));
    return this;
  }

  AllocationResult allocate() {
    return allocate(AnalysisOptions.DEFAULT.withSamples(200_000));
  }

  AllocationResult allocate(AnalysisOptions options) {
    return ToleranceAllocation.standard()
        .allocate(request, options, ToleranceAllocation.TIME_LIMIT, Progress.NONE);
  }

  /** The analysis of each chain, in a copy of the study to which a result has been applied. */
  List<ChainResult> applied(AllocationResult result, AnalysisOptions options) {
    Study copy = EcoreUtil.copy(study);
    result.applyTo(copy);
    ChainAnalysis analysis = ChainAnalysis.standard();
    return copy.getChains().stream()
        .map(
            chain ->
                analysis.analyse(analysis.resolver(copy).resolve(chain), options, Progress.NONE))
        .toList();
  }

  /** Whether every chain and fit of the study is met once a result has been applied. */
  void assertMetWith(AllocationResult result, AnalysisOptions options, String label) {
    assertTrue(result.optimality().isSolved(), label + ": " + result.obstacles());
    for (ChainResult chain : applied(result, options)) {
      assertEquals(Verdict.Status.MET, chain.verdict().status(), label + ": " + chain.verdict());
    }
    Study copy = EcoreUtil.copy(study);
    result.applyTo(copy);
    for (Fit fit : copy.getFits()) {
      Limits clearance = Fits.mating(fit, DistributionFamily.standard()).clearance();
      assertTrue(Fits.wanted(fit).contains(clearance), label + ": " + clearance);
    }
  }

  Fit fit(Dimension hole, Dimension shaft, Double least, Double most) {
    Fit fit = DesignFactory.eINSTANCE.createFit();
    fit.setName("bearing");
    fit.setHole(hole);
    fit.setShaft(shaft);
    fit.setMinClearance(least);
    fit.setMaxClearance(most);
    study.getFits().add(fit);
    return fit;
  }

  static double[] widths(AllocationResult result) {
    return result.dimensions().stream()
        .filter(each -> each.role() != Proposal.Role.KEPT)
        .mapToDouble(each -> each.share().width())
        .toArray();
  }

  static List<String> grades(AllocationResult result) {
    return result.dimensions().stream()
        .map(each -> each.share().step().orElseThrow().label())
        .toList();
  }

  static List<String> sizes(AllocationResult result) {
    return result.dimensions().stream().map(each -> each.size().toString()).toList();
  }
}
