package org.folga.charting.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.folga.charting.Plans;
import org.folga.core.Doubt;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.manufacturing.ProcessPlan;

/** Collects the problems of one plan, each placed at its element. */
final class Findings {

  private static final int DECIMALS = 6;

  private final ProcessPlan plan;
  private final Unit unit;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  Findings(ProcessPlan plan) {
    this.plan = plan;
    this.unit = Plans.unit(plan);
  }

  /** The name of an element, in quotes. */
  static String quoted(Element element) {
    return Words.quote(Plans.name(element));
  }

  void error(Element element, String cause, String cure) {
    problems.add(Problem.error(location(element), cause, cure));
  }

  void warning(Element element, String cause, String cure) {
    problems.add(Problem.warning(location(element), cause, cure));
  }

  /** A reason why a plan that holds on paper may not hold in the shop. */
  void doubt(String code, Element element, String cause, String cure) {
    Doubt doubt = Doubt.mayBeWorse(code, location(element), cause, cure);
    doubts.add(doubt);
    problems.add(doubt.warning());
  }

  List<Doubt> doubts() {
    return doubts.stream().distinct().toList();
  }

  void note(Element element, String text) {
    problems.add(Problem.note(location(element), text));
  }

  void add(Element element, InputException fault) {
    problems.addAll(fault.at(location(element)).problems());
  }

  boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  /** The problems, gravest first. */
  List<Problem> problems() {
    return problems.stream().distinct().sorted(Comparator.comparing(Problem::severity)).toList();
  }

  /** A length with the unit of the plan. */
  String length(double value) {
    return unit.label(Numbers.plain(Double.parseDouble(Numbers.fixed(value, DECIMALS))));
  }

  private Location location(Element element) {
    String place = "plan " + quoted(plan);
    return Location.element(
        element.getId(),
        element == plan ? place : place + ", " + Elements.kind(element) + " " + quoted(element));
  }
}
