package org.folga.exchange.internal.chain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.LimitsNotation;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.core.Words;
import org.folga.exchange.ChainImport;
import org.folga.exchange.StatedLimits;
import org.folga.exchange.Table;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Dimension;
import org.folga.model.design.Link;
import org.folga.model.design.LinkChain;
import org.folga.model.design.Variation;

/**
 * Adds the dimensions of some tables to a study, and on demand a sum for each of their stack-ups.
 */
public final class StackStudy {
  private final Study study;
  private final List<Stack> stacks = new ArrayList<>();
  private final List<Map<Variation, Double>> factors = new ArrayList<>();
  private final DimensionRows rows;

  /**
   * Reads the dimensions.
   *
   * @throws InputException with all errors of the first table that has any
   */
  public StackStudy(List<Table> tables, Study study, DimensionRows.Rules rules) {
    this.study = study;
    rows = new DimensionRows(tables, study, rules);
    for (Table table : tables) {
      List<Stack> own = Stack.of(table).stream().map(Requirements::withLimitsBeside).toList();
      stacks.addAll(own);
      factors.addAll(rows.read(table, own));
    }
    rows.finish();
  }

  /** The dimensions in the order of their rows. */
  public List<ChainImport.Entry> entries() {
    return rows.entries();
  }

  /** The factor of each dimension and geometric link in the first stack-up that has it. */
  public Map<Variation, Double> factors() {
    Map<Variation, Double> all = new LinkedHashMap<>();
    factors.forEach(own -> own.forEach(all::putIfAbsent));
    return all;
  }

  /** The number of stack-ups. */
  public int size() {
    return stacks.size();
  }

  /** Adds a chain for each stack-up, with the limits that the caller gives or its sheet states. */
  public void addSums(Names names, Limits given) {
    for (int i = 0; i < stacks.size(); i++) {
      Stack stack = stacks.get(i);
      LinkChain chain = DesignFactory.eINSTANCE.createLinkChain();
      chain.setName(names.fresh(name(stack)));
      names.add(chain);
      factors.get(i).forEach((variation, factor) -> addLink(chain, variation, factor));
      List<Unit> units =
          factors.get(i).keySet().stream()
              .filter(Dimension.class::isInstance)
              .map(Elements::unit)
              .distinct()
              .toList();
      if (stacks.size() > 1
          && units.size() == 1
          && units.get(0) != Elements.unit(study.getUnit())) {
        chain.setUnit(Elements.unitKind(units.get(0)));
      }
      study.getChains().add(chain);
      if (stacks.size() > 1 && stack.rows().size() == 1) {
        stack
            .table()
            .note(
                Problem.warning(
                        stack.rows().get(0).location(),
                        "This row alone forms the stack-up " + Words.quote(chain.getName()) + ".",
                        "If it belongs to another, spell that one's name alike, or put it among its"
                            + " rows.")
                    .coded("single-link"));
      }
      require(chain, stack, given);
      SheetTotals.compare(stack);
    }
  }

  /** A row with the direction 0 is no link: it serves another, as a hole serves its position. */
  private static void addLink(LinkChain chain, Variation variation, double factor) {
    if (factor != 0) {
      Link link = DesignFactory.eINSTANCE.createLink();
      link.setQuantity(variation);
      link.setSensitivity(factor);
      chain.getLinks().add(link);
    }
  }

  private String name(Stack stack) {
    String sheet = stack.table().grid().name();
    boolean ownSheet =
        !sheet.isEmpty()
            && stacks.stream().filter(other -> other.table().grid().name().equals(sheet)).count()
                == 1;
    boolean ownTitle =
        !stack.title().isEmpty()
            && stacks.stream().filter(other -> other.title().equals(stack.title())).count() == 1;
    if (stacks.size() == 1 || !ownSheet && stack.title().isEmpty()) {
      return "stack";
    }
    return ownSheet && (!ownTitle || !sheet.matches("(?i)\\D{1,10} ?\\d++"))
        ? sheet
        : stack.title();
  }

  /** Gives the one formula of all rows the limits that the caller gives or the sheet states. */
  public void require(Chain formula, Limits given) {
    if (stacks.size() == 1) {
      require(formula, stacks.get(0), given);
    } else {
      setLimits(formula, given);
      warnOfUnusedLimits();
    }
  }

  /**
   * The caller's limits replace those of a single stack-up; of several, they fill in for those that
   * have none.
   */
  private void require(Chain chain, Stack stack, Limits given) {
    Optional<StatedLimits> stated;
    try {
      stated = Requirements.of(stack);
    } catch (InputException doubtful) {
      if (!given.isStated()) {
        throw doubtful;
      }
      stated = Optional.empty();
      stack
          .table()
          .note(
              unused(
                  doubtful.problems().get(0).location(),
                  "The requirement here was not read, as you have set limits."));
    }
    if (stated.isEmpty()) {
      setLimits(chain, given);
      return;
    }
    if (chain instanceof LinkChain && !given.isStated()) {
      Requirements.question(stack, stated.get());
    }
    Unit unit = Elements.unit(chain.getUnit()).or(Elements.unit(study.getUnit()));
    Limits own = stated.get().in(unit.or(Unit.MILLIMETRE));
    Limits limits =
        stacks.size() > 1
            ? own
            : InputException.located(
                stated.get().location(),
                () ->
                    new Limits(
                        given.hasMin() ? given.min() : own.min(),
                        given.hasMax() ? given.max() : own.max()));
    setLimits(chain, limits);
    Location place = stated.get().location();
    if (!limits.equals(own)) {
      stack
          .table()
          .note(
              unused(
                  place,
                  "The sheet requires "
                      + LimitsNotation.format(own)
                      + ", but "
                      + LimitsNotation.format(limits)
                      + " was taken, as you have set it."));
    } else if (given.isStated() && stacks.size() > 1) {
      stack
          .table()
          .note(
              unused(
                  place,
                  "This stack-up keeps its own limits, "
                      + LimitsNotation.format(own)
                      + ", and not those that you have set."));
    } else {
      stack
          .table()
          .note(
              Problem.note(
                      place, "The limits " + LimitsNotation.format(own) + " were read from here.")
                  .coded("requirement-read"));
    }
  }

  /** Says that the limits which the sheets state for their sums apply to nothing. */
  public void warnOfUnusedLimits() {
    for (Stack stack : stacks) {
      Optional<Location> place;
      try {
        place = Requirements.of(stack).map(StatedLimits::location);
      } catch (InputException doubtful) {
        place = Optional.of(doubtful.problems().get(0).location());
      }
      place.ifPresent(
          found ->
              stack
                  .table()
                  .note(
                      unused(
                          found,
                          "This requirement was not read, as the rows form no chain of their own"
                              + " here.")));
    }
  }

  private static Problem unused(Location place, String cause) {
    return Problem.warning(place, cause, "See that each chain has the limits that you mean.")
        .coded("requirement-replaced");
  }

  /** Gives a chain its limits, on either side or none. */
  public static void setLimits(Chain chain, Limits limits) {
    chain.setMin(limits.hasMin() ? limits.min() : null);
    chain.setMax(limits.hasMax() ? limits.max() : null);
  }
}
