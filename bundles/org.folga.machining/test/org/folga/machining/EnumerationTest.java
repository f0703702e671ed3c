package org.folga.machining;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.folga.core.Limits;
import org.folga.core.Progress;
import org.folga.model.Study;
import org.junit.jupiter.api.Test;

/** Sets the search against trying everything, with the formulas of the thesis written out anew. */
class EnumerationTest {

  /** One operation at one spindle speed for all passes; nothing if a limit forbids it. */
  private static Optional<Effort> attempt(
      TurningProblem problem,
      Removal cut,
      Cutter tool,
      int passes,
      double feed,
      double rpm,
      boolean strict) {
    LatheData lathe = problem.lathe();
    TaylorLaw law = tool.law();
    Cutter.Edge edge = tool.edge();
    boolean facing = cut.kind() == Removal.Kind.FACING;
    double depth = (facing ? cut.length() : (cut.outer() - cut.inner()) / 2) / passes;
    double sine = Math.sin(Math.toRadians(edge.enteringAngle()));
    double force =
        problem.material().specificForce()
            * Math.pow(feed * sine, problem.material().thicknessExponent())
            * depth
            / sine;
    double roughest =
        Math.min(
            Math.sqrt(0.031 * edge.noseRadius() * cut.finish().ra()),
            Math.sqrt(0.008 * edge.noseRadius() * cut.finish().rz()));
    boolean chip =
        feed <= Math.min(roughest, edge.thicknessFactor() * edge.noseRadius() / sine)
            && depth <= edge.widthFactor() * edge.length() * sine;
    boolean drive =
        force * Math.PI * cut.outer() * rpm / 6e7 <= lathe.drive().power()
            && feed * rpm <= lathe.drive().maxFeedRate();
    if (!chip
        || !drive
        || !law.validity().feed().contains(feed)
        || !law.validity().depth().widened(1e-12).contains(depth)) {
      return Optional.empty();
    }
    double wear =
        Math.min(
            cut.kind() == Removal.Kind.ROUGHING ? tool.wear().roughing() : tool.wear().finishing(),
            cut.width() / 2 / Math.tan(Math.toRadians(edge.clearanceAngle())));
    double x = -1 / law.lifeExponent();
    double k =
        Math.pow(
            law.constant()
                * Math.pow(feed, law.feedExponent())
                * Math.pow(depth, law.depthExponent())
                * Math.pow(wear, law.wearExponent()),
            x);
    double time = (facing ? (cut.outer() - cut.inner()) / 2 : cut.length()) / (feed * rpm);
    double edges = 0;
    for (int pass = 0; pass < passes; pass++) {
      double powerOfDiameter =
          facing
              ? (Math.pow(cut.outer(), x + 1) - Math.pow(cut.inner(), x + 1))
                  / (x + 1)
                  / (cut.outer() - cut.inner())
              : Math.pow(cut.outer() - 2 * pass * depth, x);
      double life = k / Math.pow(Math.PI * rpm / 1000, x) / powerOfDiameter;
      if (life < law.validity().life().min() || strict && life > law.validity().life().max()) {
        return Optional.empty();
      }
      edges += time / Math.min(life, law.validity().life().max());
    }
    double minutes =
        passes * (time + lathe.times().passReturn())
            + edges * (lathe.times().toolChange() + tool.regrindTime());
    return Optional.of(
        new Effort(minutes, minutes * lathe.hourlyRate() / 60 + edges * tool.edgeCost()));
  }

  private static List<Effort> everything(TurningProblem problem, Removal cut, boolean strict) {
    List<Effort> all = new ArrayList<>();
    LatheData.Drive drive = problem.lathe().drive();
    List<Double> speeds =
        drive.isGeared()
            ? drive.gears()
            : DoubleStream.iterate(
                    drive.spindle().min(), drive.spindle()::contains, rpm -> rpm * 1.02)
                .boxed()
                .toList();
    int most = cut.kind() == Removal.Kind.FINISHING ? 1 : (int) (cut.stock() * 10 + 1e-9);
    for (Cutter tool : problem.lathe().cutters()) {
      for (int passes = 1; passes <= most; passes++) {
        for (double feed : problem.lathe().drive().feeds()) {
          for (double rpm : speeds) {
            attempt(problem, cut, tool, passes, feed, rpm, strict).ifPresent(all::add);
          }
        }
      }
    }
    return all.isEmpty() && strict ? everything(problem, cut, false) : all;
  }

  private static void agrees(TurningProblem problem) {
    List<List<Effort>> all =
        problem.removals().stream().map(cut -> everything(problem, cut, true)).toList();
    if (!(problem.leastCost(Progress.NONE) instanceof TurningPlan cheapest)) {
      assertTrue(all.stream().anyMatch(List::isEmpty));
      return;
    }
    var fastest = (TurningPlan) problem.leastTime(Progress.NONE);
    for (int i = 0; i < all.size(); i++) {
      assertEquals(
          all.get(i).stream().mapToDouble(Effort::cost).min().orElseThrow(),
          cheapest.operations().get(i).effort().cost(),
          1e-9);
      assertEquals(
          all.get(i).stream().mapToDouble(Effort::time).min().orElseThrow(),
          fastest.operations().get(i).effort().time(),
          1e-9);
    }
  }

  private static TurningProblem random(Random random, boolean geared) {
    List<Cutter> tools = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      var validity =
          random.nextBoolean()
              ? TaylorLaw.Validity.ANY
              : new TaylorLaw.Validity(
                  new Limits(0.1, 1), new Limits(0.5, 10), new Limits(4, 100), Limits.NONE);
      var law =
          new TaylorLaw(
              random.nextDouble(200, 700),
              -random.nextDouble(0.1, 0.5),
              -random.nextDouble(0.2),
              -random.nextDouble(0.15, 0.5),
              random.nextInt(2) * 0.3,
              validity);
      tools.add(
          new Cutter(
              "T" + i,
              new Cutter.Edge(0.4 + 0.8 * i, 8, random.nextDouble(45, 95), 7, 0.6, 0.5),
              new Cutter.Wear(0.25, 0.5),
              random.nextDouble(2, 20),
              i,
              law));
    }
    List<Double> gears =
        geared
            ? List.of(125.0, 200.0, 315.0, 500.0, 630.0, 800.0, 1000.0, 1600.0, 2500.0)
            : List.of();
    var drive =
        new LatheData.Drive(
            random.nextDouble(0.5, 12),
            new Limits(125, 2500),
            gears,
            List.of(0.08, 0.12, 0.16, 0.2, 0.3, 0.45),
            random.nextDouble(150, 900));
    var lathe =
        new LatheData(
            "L",
            drive,
            new LatheData.Times(10, 1, random.nextInt(2) * 0.05, 1),
            random.nextDouble(15, 90),
            OptionalDouble.empty(),
            tools);
    double bar = random.nextDouble(30, 150);
    double size = bar - random.nextDouble(4, 14);
    List<Removal> cuts =
        List.of(
            new Removal(
                Removal.Kind.ROUGHING, 0, bar, size + 2, 120, Finish.ANY, Double.POSITIVE_INFINITY),
            new Removal(
                Removal.Kind.FINISHING,
                0,
                size + 2,
                size,
                120,
                Finish.ofRa(random.nextDouble(0.3, 4)),
                0.04),
            new Removal(
                Removal.Kind.FACING,
                0,
                bar,
                random.nextDouble(size),
                2,
                Finish.ofRa(3),
                Double.POSITIVE_INFINITY));
    return new TurningProblem(
        cuts,
        new Kienzle(1900, 0.78),
        lathe,
        new TurningProblem.Batch(20, Double.POSITIVE_INFINITY, 0, 0));
  }

  private static TurningProblem due(TurningProblem problem, double deadline) {
    return new TurningProblem(
        problem.removals(),
        problem.material(),
        problem.lathe(),
        new TurningProblem.Batch(problem.batch().pieces(), deadline, 0, 0));
  }

  /** A deadline between the times of the cheapest and the fastest plan, if they differ. */
  private static OptionalDouble tight(TurningProblem problem, Random random) {
    if (problem.leastCost(Progress.NONE) instanceof TurningPlan slow
        && problem.leastTime(Progress.NONE) instanceof TurningPlan fast
        && slow.batchTime() > fast.batchTime() * 1.001) {
      return OptionalDouble.of(random.nextDouble(fast.batchTime(), slow.batchTime()));
    }
    return OptionalDouble.empty();
  }

  /** The least cost of a piece over all combinations of three operations within a deadline. */
  private static double cheapestWithin(TurningProblem problem, double deadline) {
    Effort fixed = Effort.sum(problem.fixedExpenses().values());
    List<Effort> plans = List.of(fixed);
    for (Removal cut : problem.removals()) {
      List<Effort> options = unbeaten(everything(problem, cut, true));
      plans = plans.stream().flatMap(plan -> options.stream().map(plan::plus)).toList();
    }
    return plans.stream()
        .filter(plan -> plan.time() * problem.batch().pieces() <= deadline)
        .mapToDouble(Effort::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static List<Effort> unbeaten(List<Effort> all) {
    return all.stream()
        .filter(
            one ->
                all.stream()
                    .noneMatch(other -> other.time() < one.time() && other.cost() < one.cost()))
        .toList();
  }

  @Test
  void theManualLatheOfTheThesisAgrees() {
    agrees(Examples.plan(Examples.shaftEnd(), 1).problem());
  }

  @Test
  void theThreeLathesOfThePaperAgree() {
    Study study = Examples.forgedShaft();
    IntStream.range(0, 3).forEach(lathe -> agrees(Examples.plan(study, lathe).problem()));
  }

  @Test
  void randomGearboxesAgree() {
    var random = new Random(1);
    IntStream.range(0, 20).forEach(round -> agrees(random(random, true)));
  }

  @Test
  void theCheapestGearedPlanWithinItsDeadlineAgrees() {
    var random = new Random(2);
    int tried = 0;
    while (tried < 12) {
      TurningProblem problem = random(random, true);
      OptionalDouble deadline = tight(problem, random);
      if (deadline.isPresent()) {
        var plan = (TurningPlan) due(problem, deadline.getAsDouble()).leastCost(Progress.NONE);
        assertEquals(TurningPlan.Pace.HURRIED, plan.pace());
        assertEquals(cheapestWithin(problem, deadline.getAsDouble()), plan.effort().cost(), 1e-8);
        tried++;
      }
    }
  }

  /** A finishing pass and a face run at one spindle speed, which a grid comes near. */
  @Test
  void aContinuousDriveIsAsCheapAsTheBestPointOfAFineGrid() {
    var random = new Random(4);
    int compared = 0;
    for (int round = 0; round < 12; round++) {
      TurningProblem problem = random(random, false);
      if (problem.leastCost(Progress.NONE) instanceof TurningPlan plan) {
        for (CuttingData data : plan.operations().subList(1, 3)) {
          double grid =
              everything(problem, data.removal(), !data.isLifeCapped()).stream()
                  .mapToDouble(Effort::cost)
                  .min()
                  .orElseThrow();
          assertEquals(1.01, grid / data.effort().cost(), 0.01 + 1e-9, "round " + round);
          compared++;
        }
      }
    }
    assertTrue(compared > 12, compared + " compared");
  }

  @Test
  void continuousDriveMeetsItsDeadlineAndIsNeverDearerThanGears() {
    var random = new Random(3);
    int tried = 0;
    while (tried < 8) {
      TurningProblem problem = random(random, false);
      OptionalDouble deadline = tight(problem, random);
      if (deadline.isEmpty()
          || problem.lathe().cutters().stream()
              .anyMatch(tool -> tool.law().validity().life().hasMax())) {
        continue;
      }
      LatheData lathe = problem.lathe();
      LatheData.Drive drive = lathe.drive();
      List<Double> gears =
          DoubleStream.iterate(125, rpm -> rpm <= 2500, rpm -> rpm * 1.08).boxed().toList();
      var geared =
          new LatheData(
              "G",
              new LatheData.Drive(
                  drive.power(), drive.spindle(), gears, drive.feeds(), drive.maxFeedRate()),
              lathe.times(),
              lathe.hourlyRate(),
              lathe.setupCost(),
              lathe.cutters());
      var plan = (TurningPlan) due(problem, deadline.getAsDouble()).leastCost(Progress.NONE);
      var rival =
          (TurningPlan)
              due(
                      new TurningProblem(
                          problem.removals(), problem.material(), geared, problem.batch()),
                      deadline.getAsDouble())
                  .leastCost(Progress.NONE);
      assertTrue(plan.batchTime() <= deadline.getAsDouble() + 1e-6);
      assertEquals(0, plan.costGap());
      assertTrue(
          rival.pace() == TurningPlan.Pace.LATE
              || plan.effort().cost() <= rival.effort().cost() + 1e-9);
      tried++;
    }
  }

  @Test
  void underDeadlineAllFreeOperationsShareOneLife() {
    Study study = Examples.shaftEnd();
    study.getTurningJobs().get(0).setDeadline(18.4);
    TurningPlan plan = Examples.plan(study, 0);
    assertEquals(18.4, plan.batchTime(), 1e-7);
    double life = plan.operations().get(0).toolLife();
    assertTrue(life < 80);
    plan.operations().stream()
        .filter(data -> data.binding().speed().isEmpty())
        .forEach(data -> assertEquals(life, data.toolLife(), 1e-6));
    assertEquals(TurningPlan.Pace.LATE, Examples.plan(study, 1).pace());
  }
}
