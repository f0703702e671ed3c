package org.folga.analysis.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.folga.analysis.PathStep;
import org.folga.core.Formula;
import org.folga.core.FormulaBuilder.Term;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.QuantityUnit;
import org.folga.core.Unit;
import org.folga.core.UnitFormula;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.FormulaChain;
import org.folga.model.design.LinkChain;
import org.folga.model.design.Quantity;
import org.folga.model.design.SurfaceChain;
import org.folga.model.design.Variation;

/** Writes one chain, with the chains that it uses, as a single term over its variations. */
final class ChainCompiler {

  private static final int DEEPEST = 100;

  private final Scope scope;
  private final Units units;
  private final Names names;
  private final Discovery discovery;
  private final VariationTerms variations;
  private final List<Chain> enclosing = new ArrayList<>();
  private final Map<Use, Value> known = new HashMap<>();

  /** The units of formulas that give an angle and state no unit, as other formulas take them. */
  private final Map<Quantity, QuantityUnit> madeAngles = new HashMap<>();

  /** A term and its unit, which is {@link Unit#NONE} for a formula whose unit cannot be told. */
  record Value(Term term, Unit unit) {}

  /** A quantity at a working temperature, or at none. */
  private record Use(Quantity quantity, Double temperature) {}

  private record Summand(Quantity quantity, double sensitivity) {}

  ChainCompiler(Scope scope, Units units, Names names, Discovery discovery) {
    this.scope = scope;
    this.units = units;
    this.names = names;
    this.discovery = discovery;
    variations = new VariationTerms(scope);
  }

  /** The value of a quantity at a working temperature, which may be {@code null}. */
  Value value(Quantity quantity, Double temperature) {
    var use = new Use(quantity, temperature);
    Value value = known.get(use);
    if (value == null) {
      value =
          quantity instanceof Chain chain
              ? chain(chain, temperature)
              : variation((Variation) quantity, temperature);
      known.put(use, value);
    }
    return value;
  }

  private Value variation(Variation variation, Double temperature) {
    Term term = variations.of(variation);
    if (temperature != null && variation instanceof Dimension dimension) {
      term = term.times(Thermal.growth(dimension, temperature, scope));
    }
    return new Value(term, scope.unit(variation));
  }

  private Value chain(Chain chain, Double outerTemperature) {
    enter(chain);
    Double temperature = outerTemperature;
    if (chain.getTemperature() != null) {
      temperature = chain.getTemperature();
      Thermal.check(temperature, chain);
    }
    Value value =
        chain instanceof FormulaChain formula
            ? formula(formula, temperature)
            : sum(chain, temperature);
    enclosing.remove(chain);
    return value;
  }

  private void enter(Chain chain) {
    if (enclosing.contains(chain)) {
      List<Chain> circle = enclosing.subList(enclosing.indexOf(chain), enclosing.size());
      throw new InputException(
          Elements.location(chain),
          "It depends on itself, through "
              + Words.quotedList(circle.stream().map(Elements::name).toList())
              + ".",
          "Take one of these references out.");
    }
    if (enclosing.size() == DEEPEST) {
      throw new InputException(
          Elements.location(enclosing.get(0)),
          "Chains are nested more than " + DEEPEST + " deep.",
          "Merge some of them.");
    }
    enclosing.add(chain);
  }

  private List<Summand> summands(Chain chain) {
    if (chain instanceof SurfaceChain gap) {
      List<PathStep> path = discovery.path(gap);
      Discovery.detours(gap, path).forEach(scope::remark);
      return path.stream()
          .filter(step -> step.element() instanceof Variation)
          .map(step -> new Summand((Variation) step.element(), step.sensitivity()))
          .toList();
    }
    var links = ((LinkChain) chain).getLinks();
    if (links.isEmpty() || links.stream().anyMatch(link -> link.getQuantity() == null)) {
      throw new InputException(
          Elements.location(chain),
          links.isEmpty() ? "It has no links." : "One of its links names no dimension.",
          "Choose the dimensions that it adds up.");
    }
    return links.stream()
        .map(link -> new Summand(link.getQuantity(), link.getSensitivity()))
        .toList();
  }

  private Value sum(Chain chain, Double temperature) {
    List<Summand> summands = summands(chain);
    List<Value> values =
        values(summands.stream().map(Summand::quantity).toList(), chain, temperature);
    Unit unit =
        Elements.unit(chain.getUnit()).or(units.ofSum(values.stream().map(Value::unit).toList()));
    Term total = scope.constant(0);
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      Unit own = unit.isAngle() ? value.unit() : value.unit().or(units.base());
      Location link =
          Elements.location(chain)
              .then("link " + Words.quote(Elements.name(summands.get(i).quantity())));
      double factor = InputException.located(link, () -> own.convert(1, unit));
      total = total.plus(value.term().times(summands.get(i).sensitivity() * factor));
    }
    return new Value(total, unit);
  }

  private Value formula(FormulaChain chain, Double temperature) {
    Location location = Elements.location(chain);
    String text = chain.getFormula() == null ? "" : chain.getFormula();
    Formula formula =
        InputException.located(
            location.then("formula " + Words.quote(text)), () -> Formula.parse(text));
    List<Quantity> used =
        InputException.located(
            location, () -> formula.variables().stream().map(names::require).toList());
    List<Value> values = values(used, chain, temperature);
    Map<String, Term> arguments = new HashMap<>();
    Map<String, QuantityUnit> inputUnits = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      arguments.put(formula.variables().get(i), values.get(i).term());
      inputUnits.put(
          formula.variables().get(i),
          madeAngles.getOrDefault(used.get(i), units.inFormula(used.get(i), values.get(i).unit())));
    }
    Unit stated = Elements.unit(chain.getUnit()).or(evidentUnit(formula, text, values));
    UnitFormula converted =
        InputException.located(
            location.then("formula " + Words.quote(text)),
            () ->
                UnitFormula.parse(
                    text, inputUnits::get, QuantityUnit.of(units.base()), QuantityUnit.of(stated)));
    if (stated == Unit.NONE && converted.unit().isAngle()) {
      madeAngles.put(chain, converted.unit());
    }
    converted.notes().forEach(note -> scope.remark(note.at(location)));
    if (temperature != null) {
      Thermal.noteTypedLengths(chain, converted.typedLengths(), temperature, scope);
    }
    return new Value(
        scope.builder().inline(converted.formula(), arguments::get),
        stated.or(Units.ofResult(converted.unit())));
  }

  /** A linear formula of lengths is a length, and one of angles an angle. Others do not tell. */
  private Unit evidentUnit(Formula formula, String text, List<Value> values) {
    List<Unit> terms = values.stream().map(Value::unit).toList();
    boolean alike =
        terms.stream().allMatch(Unit::isLength) || terms.stream().allMatch(Unit::isAngle);
    boolean converts =
        terms.stream().anyMatch(Unit::isAngle) && Units.convertsAngles(text)
            || Units.makesDegrees(text);
    return alike && formula.isLinear() && !converts ? units.ofSum(terms) : Unit.NONE;
  }

  /** The values of several quantities; the faults of all are reported together. */
  private List<Value> values(List<Quantity> quantities, Chain user, Double temperature) {
    List<Value> values = new ArrayList<>();
    List<Problem> faults = new ArrayList<>();
    for (Quantity quantity : quantities) {
      try {
        values.add(value(quantity, temperature));
      } catch (InputException e) {
        faults.addAll(e.problems());
        if (quantity instanceof Chain) {
          break;
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults.stream().distinct().toList());
    }
    warnOfMixedUnits(quantities, user);
    return values;
  }

  private void warnOfMixedUnits(List<Quantity> quantities, Chain user) {
    boolean unstated =
        quantities.stream()
            .anyMatch(each -> each instanceof Variation && Elements.unit(each) == Unit.NONE);
    boolean foreign = isForeign(user) || quantities.stream().anyMatch(ChainCompiler::isForeign);
    if (unstated && foreign) {
      scope.remark(
          Problem.warning(
              Elements.location(user),
              "It mixes inches or micrometres with sizes that have no unit, which are taken as"
                  + " millimetres.",
              "State the unit of the study."));
    }
  }

  private static boolean isForeign(Quantity quantity) {
    return Elements.unit(quantity).isLength() && Elements.unit(quantity) != Unit.MILLIMETRE;
  }
}
