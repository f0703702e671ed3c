package org.folga.charting;

import static org.folga.model.design.MaterialSide.LEFT;
import static org.folga.model.design.MaterialSide.RIGHT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.folga.core.Limits;
import org.folga.model.Studies;
import org.folga.model.UnitKind;
import org.folga.model.design.Dimension;
import org.folga.model.design.StackBasis;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.BlankDimension;
import org.folga.model.manufacturing.ChartDirection;
import org.folga.model.manufacturing.Condition;
import org.folga.model.manufacturing.Cut;
import org.folga.model.manufacturing.DrawingCondition;
import org.folga.model.manufacturing.LayerKind;
import org.folga.model.manufacturing.Operation;
import org.folga.model.manufacturing.WorkingDimension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Machines seeded random plans, by moving coordinates cut by cut, without the solver's tree. Every
 * corner of the working limits is tried, so the extremes found are the true ones.
 */
class MachiningSimulationTest {

  private static final int PLANS = 200;
  private static final double ERROR_ALLOWED = 1e-7;

  @ParameterizedTest
  @EnumSource(ChartDirection.class)
  void partsMadeAtTheLimitsReachExactlyWhatTheChartSays(ChartDirection direction) {
    int met = 0;
    int broken = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      Shop shop = randomPlan(new Random(seed), direction);
      Chart chart = shop.solve();
      verify(shop, chart, seed);
      met += (int) chart.conditions().stream().filter(Resultant::met).count();
      broken += (int) chart.conditions().stream().filter(Resultant::broken).count();
    }
    assertTrue(met > PLANS && broken > PLANS / 10, met + " met, " + broken + " broken");
  }

  @ParameterizedTest
  @EnumSource(StackBasis.class)
  void balancingMendsEveryChainOfCutsAndSpoilsNoPlan(StackBasis basis) {
    for (int seed = 0; seed < PLANS / 2; seed++) {
      Shop shop = randomPlan(new Random(seed), ChartDirection.AXIAL);
      shop.plan.setBasis(basis);
      Chart chart = Charting.standard().balance(shop.plan, Balance.Goal.WIDEST).chart();
      for (Resultant condition : chart.conditions()) {
        assertTrue(condition.met() || condition.formula().contains("bar"), seed + ": " + condition);
      }
      assertTrue(chart.holds() || !shop.solve().holds(), "seed " + seed);
      if (basis == StackBasis.WORST_CASE) {
        verify(shop, chart, seed);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(StackBasis.class)
  void offeredDatumGivesThePromisedWidthAndBreaksNoCondition(StackBasis basis) {
    int offers = 0;
    for (int seed = 0; seed < PLANS; seed++) {
      Shop shop = randomPlan(new Random(seed), ChartDirection.AXIAL);
      shop.plan.setBasis(basis);
      Chart before = shop.solve();
      for (Resultant failing :
          before.conditions().stream()
              .filter(condition -> condition.betterDatum().isPresent())
              .limit(1)
              .toList()) {
        Resultant.DatumChange change = failing.betterDatum().orElseThrow();
        shop.cut(change.name())
            .setDatum(shop.surface(before.surfaceName(Optional.of(change.datumId()))));
        Chart after = shop.solve();
        assertEquals(
            change.width(),
            after.resultant(failing.id()).flatMap(Resultant::achieved).orElseThrow().width(),
            ERROR_ALLOWED);
        before.conditions().stream()
            .filter(Resultant::met)
            .forEach(met -> assertTrue(after.resultant(met.id()).orElseThrow().met()));
        offers++;
      }
    }
    assertTrue(offers > PLANS / 10, offers + " offers");
  }

  @ParameterizedTest
  @EnumSource(ChartDirection.class)
  void coatingsAndCasesReachExactlyWhatTheChartSays(ChartDirection direction) {
    int holding = 0;
    for (int seed = 0; seed < PLANS / 4; seed++) {
      var random = new Random(seed);
      Shop shop = randomPlan(random, direction);
      addLayer(shop, LayerKind.CASE, random);
      addLayer(shop, LayerKind.COATING, random);
      Chart chart = shop.solve();
      verify(shop, chart, seed);
      holding += chart.holds() ? 1 : 0;
    }
    assertTrue(holding > 2 && holding < PLANS / 4, holding + " hold");
  }

  @ParameterizedTest
  @EnumSource(ChartDirection.class)
  void theUnitTheOrderOfConditionsAndAnUnusedSurfaceChangeNoVerdict(ChartDirection direction) {
    for (int seed = 0; seed < PLANS / 2; seed++) {
      Shop shop = randomPlan(new Random(seed), direction);
      shop.plan.setBasis(StackBasis.VALUES.get(seed % 2));
      List<Object> verdicts = verdicts(shop);
      ECollections.reverse(shop.plan.getConditions());
      assertEquals(verdicts, verdicts(shop), "order, seed " + seed);
      shop.surface("unused", LEFT);
      assertEquals(verdicts, verdicts(shop), "surface, seed " + seed);
      toInches(shop);
      assertEquals(verdicts, verdicts(shop), "unit, seed " + seed);
    }
  }

  private static List<Object> verdicts(Shop shop) {
    Chart chart = shop.solve();
    return List.of(
        chart.holds(),
        chart.conditions().stream()
            .filter(Resultant::met)
            .map(Resultant::id)
            .collect(Collectors.toSet()));
  }

  /** The drawing stays in millimetres. */
  private static void toInches(Shop shop) {
    shop.study.setUnit(UnitKind.INCH);
    shop.study.getDimensions().forEach(dimension -> dimension.setUnit(UnitKind.MILLIMETRE));
    shop.plan
        .getOperations()
        .forEach(setup -> setup.setEccentricity(inches(setup.getEccentricity())));
    Plans.cuts(shop.plan).forEach(cut -> cut.setLeastStock(inches(cut.getLeastStock())));
    for (WorkingDimension size : Studies.all(shop.study, WorkingDimension.class)) {
      size.setWidth(inches(size.getWidth()));
      size.setMin(inches(size.getMin()));
    }
  }

  private static Double inches(Double millimetres) {
    return millimetres == null ? null : Double.valueOf(millimetres / 25.4);
  }

  /** Puts a layer on the first surface: a case at any stage, and a coating after the case. */
  private static void addLayer(Shop shop, LayerKind kind, Random random) {
    List<Operation> operations = shop.plan.getOperations();
    int earliest =
        operations.indexOf(
                operations.stream().filter(Plans::makesOnlyLayers).findFirst().orElse(null))
            + 1;
    Operation operation = shop.operation(kind.getLiteral());
    Cut layer = shop.cut(kind.getLiteral(), null, "s0", 0.02, 0.05);
    layer.setLayer(kind);
    layer.setGreatestStock(random.nextBoolean() ? null : 0.1 + random.nextInt(10) / 5.0);
    shop.plan
        .getOperations()
        .move(earliest + random.nextInt(operations.size() - earliest), operation);
  }

  private static void verify(Shop shop, Chart chart, int seed) {
    assertTrue(chart.isComplete(), () -> seed + ": " + chart.problems());
    List<WorkingSize> sizes = new ArrayList<>(chart.sizes());
    chart.setups().forEach(setup -> setup.eccentricity().ifPresent(sizes::add));
    Map<String, Limits> seen = new HashMap<>();
    for (int corner = 0; corner < 1 << sizes.size(); corner++) {
      Map<String, Double> values = new HashMap<>();
      for (int index = 0; index < sizes.size(); index++) {
        Limits limits = sizes.get(index).limits().orElseThrow();
        values.put(sizes.get(index).id(), (corner >> index & 1) == 0 ? limits.min() : limits.max());
      }
      machine(shop, values)
          .forEach(
              (id, value) ->
                  seen.merge(
                      id,
                      new Limits(value, value),
                      (known, next) ->
                          new Limits(Math.min(known.min(), value), Math.max(known.max(), value))));
    }
    assertEquals(seen.size(), chart.resultants().size());
    for (Resultant result : chart.resultants()) {
      Limits made = seen.get(result.id());
      String place = "seed " + seed + ", " + result.name();
      assertEquals(made.min(), result.achieved().orElseThrow().min(), ERROR_ALLOWED, place);
      assertEquals(made.max(), result.achieved().orElseThrow().max(), ERROR_ALLOWED, place);
      assertEquals(result.required().widened(ERROR_ALLOWED).contains(made), result.met(), place);
    }
  }

  /** Makes one part, and returns each stock and each condition as measured on it. */
  private static Map<String, Double> machine(Shop shop, Map<String, Double> values) {
    boolean radial = Plans.isRadial(shop.plan);
    Map<Surface, Double> place = new HashMap<>(Map.of(shop.surface("s0"), 0.0));
    Map<Surface, Double> centre = new HashMap<>();
    Map<String, Double> measured = new HashMap<>();
    Map<Cut, Double> bottoms = new HashMap<>(); // Of layers, whose material is on the right.
    shop.plan
        .getBlank()
        .forEach(
            size ->
                place.put(
                    size.getSurface(),
                    values.get(size.getId()) + (radial ? 0 : place.get(size.getDatum()))));
    for (Operation operation : shop.plan.getOperations()) {
      if (Plans.makesOnlyLayers(operation)) {
        Cut layer = operation.getCuts().get(0);
        double top = place.get(layer.getSurface());
        if (layer.getLayer() == LayerKind.CASE) {
          bottoms.put(layer, top + values.get(layer.getId()));
        } else {
          bottoms.forEach((under, bottom) -> measured.put(under.getId(), bottom - top));
          bottoms.clear();
          bottoms.put(layer, top);
          place.put(layer.getSurface(), top - values.get(layer.getId()));
        }
        continue;
      }
      double axis =
          radial
              ? centre.getOrDefault(operation.getLocatedOn(), 0.0) + values.get(operation.getId())
              : 0;
      for (Cut cut : operation.getCuts()) {
        Surface surface = cut.getSurface();
        double value = values.get(cut.getId());
        double reached =
            radial
                ? axis + value
                : place.get(cut.getDatum())
                    + Math.signum(surface.getLocation() - cut.getDatum().getLocation()) * value;
        centre.put(surface, axis);
        Double before = place.put(surface, reached);
        if (before != null) {
          measured.put(
              cut.getId(), surface.getMaterial() == RIGHT ? reached - before : before - reached);
        }
      }
    }
    bottoms.forEach(
        (layer, bottom) -> measured.put(layer.getId(), bottom - place.get(layer.getSurface())));
    for (Condition condition : shop.plan.getConditions()) {
      Dimension dimension = ((DrawingCondition) condition).getDimension();
      measured.put(
          condition.getId(),
          place.get(dimension.getTo())
              - (dimension.getFrom() == null
                  ? centre.get(dimension.getTo())
                  : place.get(dimension.getFrom())));
    }
    return measured;
  }

  /** Faces 20 apart, each cut once or twice; some blanks are given, and some are too small. */
  private static Shop randomPlan(Random random, ChartDirection direction) {
    var shop = new Shop(direction);
    boolean radial = direction == ChartDirection.RADIAL;
    int count = radial ? 2 : 3 + random.nextInt(2);
    List<String> made = new ArrayList<>();
    List<String> toCut = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      String name = "s" + index;
      shop.surface(name, index == 0 || index < count - 1 && random.nextBoolean() ? RIGHT : LEFT);
      toCut.add(random.nextInt(toCut.size() + 1), name);
      if (index == 0 || index == count - 1) {
        made.add(name);
      }
      if (radial) {
        shop.condition(null, name, 40 * (index + 1), 0.1 + random.nextInt(3) / 10.0);
        shop.blank("raw" + index, null, name).setWidth(1.0);
      } else if (index > 0) {
        int other = random.nextInt(index);
        shop.condition("s" + other, name, 20 * (index - other), 0.05 + random.nextInt(8) / 20.0);
      }
    }
    if (radial) {
      shop.condition("s0", "s1", 20, 0.1 + random.nextInt(5) / 10.0);
    } else {
      BlankDimension bar = shop.blank("bar", "s0", "s" + (count - 1));
      bar.setWidth(1.0);
      bar.setMin(random.nextBoolean() ? null : 20 * (count - 1) + random.nextInt(20) / 10.0);
    }
    for (int extra = radial ? 1 : 3; extra > 0; extra--) {
      toCut.add(random.nextInt(toCut.size() + 1), "s" + random.nextInt(count));
    }
    cutInTurn(shop, toCut, made, random);
    return shop;
  }

  private static void cutInTurn(Shop shop, List<String> toCut, List<String> made, Random random) {
    for (String surface : toCut) {
      List<String> datums = made.stream().filter(name -> !name.equals(surface)).toList();
      String datum = datums.get(random.nextInt(datums.size()));
      int number = shop.plan.getOperations().size();
      shop.setup("op" + number, datum, random.nextInt(3) / 20.0);
      shop.cut(
          "c" + number,
          datum,
          surface,
          0.02 + random.nextInt(10) / 50.0,
          made.contains(surface) ? random.nextInt(4) / 10.0 : null);
      if (!made.contains(surface)) {
        made.add(surface);
      }
    }
  }
}
