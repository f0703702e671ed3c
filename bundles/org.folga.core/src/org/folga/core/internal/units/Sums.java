package org.folga.core.internal.units;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.folga.core.InputException;
import org.folga.core.Numbers;
import org.folga.core.Words;
import org.folga.core.internal.Recorder;
import org.folga.core.internal.units.Part.Knowledge;

/** Brings parts that are added or compared to one unit, and refuses unlike ones. */
final class Sums {

  private final Recorder out;
  private final Conversions conversions;
  private final boolean givesLength;
  private final Set<Double> typedLengths = new LinkedHashSet<>();

  Sums(Recorder out, Conversions conversions, boolean givesLength) {
    this.out = out;
    this.conversions = conversions;
    this.givesLength = givesLength;
  }

  /**
   * Terms in one unit.
   *
   * @param steps the step of each
   * @param like a part whose unit they share
   */
  record Aligned(List<Integer> steps, Part like) {
    Part giving(int step) {
      return like.with(step, like.unit());
    }
  }

  Aligned align(List<Part> terms) {
    List<Part> quantities = terms.stream().filter(term -> !term.isBare()).toList();
    if (quantities.isEmpty()) {
      return new Aligned(
          terms.stream().map(Part::step).toList(), terms.get(0).giving(0, Powers.ONE));
    }
    Part lead =
        quantities.stream()
            .min(
                Comparator.comparing(
                        (Part part) ->
                            !part.unit().has(Symbol.ASKED_DEGREE) || !part.unit().isAngle())
                    .thenComparing(Part::knowledge)
                    .thenComparing(part -> !part.unit().isLength()))
            .orElseThrow();
    quantities.forEach(term -> check(lead, term));
    List<Part> numbers = terms.stream().filter(Part::isBare).toList();
    Powers unit = common(lead, quantities, numbers);
    if (unit.equals(Powers.of(Symbol.DEGREE))) {
      numbers.stream().filter(number -> out.value(number.step()) != 0).forEach(this::noteDegrees);
    }
    if (unit.isLength() || !lead.isKnown() && unit.equals(Powers.ONE)) {
      numbers.forEach(number -> typedLengths.add(Math.abs(out.value(number.step()))));
    }
    List<Integer> steps = new ArrayList<>();
    List<Double> shared = null;
    for (Part term : terms) {
      Part converted = converted(term, unit);
      steps.add(converted.step());
      shared = shared == null ? new ArrayList<>(converted.factors()) : shared;
      shared.retainAll(converted.factors());
    }
    if (isGrowth(lead, numbers)) {
      unit = Powers.ONE;
    }
    return new Aligned(steps, new Part(0, unit, knowledge(lead, quantities), shared, lead.name()));
  }

  /** In {@code 1 + 11.5e-6*(t - 20)} the typed number is per degree, so the sum has no unit. */
  private boolean isGrowth(Part lead, List<Part> numbers) {
    return lead.knowledge() == Knowledge.SCALED
        && lead.unit().kind().equals(Symbol.TEMPERATURE)
        && numbers.stream().anyMatch(number -> Math.abs(out.value(number.step())) == 1);
  }

  /** The numbers that were added to lengths, or to sizes that state no unit. */
  List<Double> typedLengths() {
    return typedLengths.stream().filter(length -> length != 0).toList();
  }

  private Part converted(Part term, Powers unit) {
    if (term.isBare() || term.unit().equals(unit)) {
      return term;
    }
    boolean alike = term.isKnown() && term.unit().isLike(unit);
    return alike || term.unit().isAngle() && unit.isAngle()
        ? conversions.to(term, unit)
        : conversions.working(term);
  }

  /** A scaled angle or number beside a size with no unit is rather a length, as in h + 50*tilt. */
  private static Knowledge knowledge(Part lead, List<Part> quantities) {
    boolean unsure =
        lead.knowledge() == Knowledge.SCALED
            && !lead.unit().isLength()
            && !lead.unit().has(Symbol.ASKED_DEGREE)
            && quantities.stream()
                .anyMatch(term -> !term.isKnown() || !term.unit().isLike(lead.unit()));
    return unsure ? Knowledge.UNKNOWN : lead.knowledge();
  }

  private Powers common(Part lead, List<Part> quantities, List<Part> numbers) {
    for (Part target : quantities.stream().filter(Part::isKnown).limit(20).toList()) {
      Powers unit = target.unit();
      if (quantities.stream()
          .anyMatch(term -> term.unit().isLike(unit) && conversions.isTyped(term, unit))) {
        return unit;
      }
    }
    boolean same =
        quantities.stream().allMatch(term -> term.isKnown() && term.unit().equals(lead.unit()));
    if (same && numbers.stream().allMatch(number -> keepsUnit(lead, number))) {
      return lead.unit();
    }
    return conversions.working(lead.unit());
  }

  /**
   * Whether a number is in the unit of the part that it is added to: 90 - tilt, but not 1 + pct.
   */
  private boolean keepsUnit(Part lead, Part number) {
    return lead.unit()
        .single()
        .map(
            symbol -> {
              if (symbol.isAngle()) {
                boolean arc =
                    givesLength && lead.factors().stream().anyMatch(factor -> Math.abs(factor) > 4);
                return !arc && !Conversions.has(number, Math.PI, 1e-3);
              }
              return !symbol.isLength()
                  && !(symbol.isRatio() && Math.abs(out.value(number.step())) == 1);
            })
        .orElse(false);
  }

  private void noteDegrees(Part number) {
    String value = Numbers.plain(out.value(number.step()));
    conversions.note(
        "number-in-degrees",
        "The number %s is taken as %s°, since it stands beside an angle in degrees."
            .formatted(value, value));
  }

  private static void check(Part lead, Part term) {
    if (lead.knowledge() != Knowledge.FIRM) {
      return;
    }
    if (term.knowledge() == Knowledge.FIRM && !term.unit().isLike(lead.unit())) {
      throw unlike(
          lead,
          term,
          "Check the formula, and the unit of each input. Give a plain factor no unit.");
    }
    if (term.knowledge() == Knowledge.FIRM && term.unit().hasOtherZeroThan(lead.unit())) {
      throw unlike(lead, term, "Give both on one scale, or give a difference in K.");
    }
    if (term.knowledge() == Knowledge.UNSTATED && lead.unit().equals(Powers.of(Symbol.DEGREE))) {
      throw unlike(lead, term, "If both are angles, state the unit of both.");
    }
  }

  private static InputException unlike(Part one, Part other, String cure) {
    return new InputException(
            "The formula adds or compares %s and %s.".formatted(describe(one), describe(other)),
            cure)
        .coded("unlike-quantities");
  }

  private static String describe(Part part) {
    String unit = part.unit().equals(Powers.ONE) ? "with no unit" : "in " + part.unit().text();
    return "a term " + unit + (part.name().isEmpty() ? "" : " (" + Words.quote(part.name()) + ")");
  }
}
