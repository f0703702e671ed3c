package org.folga.analysis.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.folga.analysis.AnalysisMethod;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResolver;
import org.folga.analysis.Input;
import org.folga.analysis.PathStep;
import org.folga.analysis.Requirement;
import org.folga.core.DistributionFamily;
import org.folga.core.Formula;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.Contact;
import org.folga.model.design.Dimension;
import org.folga.model.design.Quantity;
import org.folga.model.design.SurfaceChain;
import org.folga.model.design.Variation;
import org.folga.standards.Tolerances;

/** Resolves the chains of one study, with indexes that all of them share. */
public final class StudyResolver implements ChainResolver {

  private final Study study;
  private final List<DistributionFamily> families;
  private final List<String> methods;
  private final Units units;
  private final Names names;
  private final Discovery discovery;
  private final Correlations correlations;

  /** Indexes a study, whose chains may name the given families and methods. */
  public StudyResolver(
      Study study, List<DistributionFamily> families, List<AnalysisMethod> methods) {
    this.study = Studies.identify(study);
    this.families = families;
    this.methods = methods.stream().map(AnalysisMethod::id).toList();
    units = new Units(study);
    names = new Names(Studies.quantities(study));
    discovery = new Discovery(study);
    correlations = new Correlations(study);
  }

  @Override
  public ChainModel resolve(Chain chain) {
    Requirement requirement = requirement(chain);
    var scope = new Scope(families, units);
    ChainCompiler.Value value =
        new ChainCompiler(scope, units, names, discovery).value(chain, null);
    Formula function = scope.builder().build(value.term());
    List<Input> inputs = scope.inputs(function);
    return new ChainModel(
        chain.getId(),
        Elements.name(chain),
        value.unit(),
        function,
        inputs,
        correlations.among(inputs, Elements.location(chain)),
        requirement,
        scope.remarks(),
        temperature(chain, inputs));
  }

  /** That of the chain, unless all its dimensions are at one other. */
  private OptionalDouble temperature(Chain chain, List<Input> inputs) {
    if (chain.getTemperature() == null) {
      return OptionalDouble.empty();
    }
    List<Double> found =
        inputs.stream()
            .flatMap(input -> Studies.find(study, input.id()).stream())
            .filter(Dimension.class::isInstance)
            .map(each -> Thermal.temperature((Dimension) each, chain.getTemperature()))
            .distinct()
            .toList();
    return OptionalDouble.of(found.size() == 1 ? found.get(0) : chain.getTemperature());
  }

  @Override
  public List<PathStep> path(SurfaceChain chain) {
    return discovery.path(chain);
  }

  @Override
  public Optional<Quantity> quantity(String name) {
    List<Quantity> found = names.matches(name);
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  @Override
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(correlations.problems());
    var scope = new Scope(families, units);
    var terms = new VariationTerms(scope);
    for (Variation variation : Studies.variations(study)) {
      try {
        check(variation, terms);
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    problems.addAll(scope.remarks());
    study.getContacts().forEach(contact -> check(contact).ifPresent(problems::add));
    problems.addAll(discovery.loops());
    for (Chain chain : study.getChains()) {
      try {
        problems.addAll(resolve(chain).remarks());
      } catch (InputException e) {
        problems.addAll(awaitsTolerances(e.problems()) ? List.of() : e.problems());
      }
    }
    return problems.stream().distinct().toList();
  }

  @Override
  public boolean awaitsTolerances(List<Problem> problems) {
    return !(study.getAllocations().isEmpty() && study.getSelections().isEmpty())
        && problems.stream()
            .allMatch(
                problem ->
                    problem
                        .location()
                        .elementId()
                        .flatMap(id -> Studies.find(study, id))
                        .filter(StudyResolver::isBare)
                        .isPresent());
  }

  private static boolean isBare(Element element) {
    try {
      return element instanceof Dimension dimension && Tolerances.size(dimension).isEmpty();
    } catch (InputException faulty) {
      return false;
    }
  }

  private static void check(Variation variation, VariationTerms terms) {
    // A dimension without a tolerance is a fault only in a chain that uses it.
    if (!(variation instanceof Dimension dimension) || Tolerances.size(dimension).isPresent()) {
      terms.of(variation);
    }
    if (variation.getFrom() != null && variation.getFrom() == variation.getTo()) {
      throw new InputException(
          Elements.location(variation),
          "It starts and ends at the same surface.",
          "Choose two surfaces.");
    }
  }

  private static Optional<Problem> check(Contact contact) {
    if (contact.getFirst() == null
        || contact.getSecond() == null
        || Elements.part(contact.getFirst()) == Elements.part(contact.getSecond())) {
      return Optional.of(
          Problem.error(
              Elements.location(contact),
              "It does not join surfaces of two parts.",
              "Choose a surface of each part that touches."));
    }
    return Optional.empty();
  }

  private Requirement requirement(Chain chain) {
    Optional<String> method = Optional.ofNullable(chain.getMethod()).filter(id -> !id.isBlank());
    if (method.isPresent() && !methods.contains(method.get())) {
      throw new InputException(
          Elements.location(chain),
          "There is no analysis method called " + Words.quote(method.get()) + ".",
          "Choose among " + Words.list(methods) + ", or install the bundle that adds it.");
    }
    if (!(chain.getAllowedPpm() >= 0 && chain.getAllowedPpm() <= 1e6)) {
      throw new InputException(
          Elements.location(chain),
          "It allows " + Numbers.plain(chain.getAllowedPpm()) + " ppm outside its limits.",
          "Allow from 0 to 1000000; three sigma is 2700.");
    }
    return new Requirement(
        Elements.limits(chain),
        method,
        chain.getAllowedPpm(),
        Elements.optional(chain.getWornLimit()));
  }
}
