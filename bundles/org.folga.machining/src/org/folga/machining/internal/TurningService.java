package org.folga.machining.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.machining.Comparison;
import org.folga.machining.Shaft;
import org.folga.machining.Turning;
import org.folga.machining.TurningOutcome;
import org.folga.machining.TurningPlan;
import org.folga.machining.TurningProblem;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.model.manufacturing.Lathe;
import org.folga.model.manufacturing.ProcessOption;
import org.folga.model.manufacturing.SelectionGoal;
import org.folga.model.manufacturing.ToolLife;
import org.folga.model.manufacturing.TurningJob;
import org.folga.model.manufacturing.TurningTool;
import org.folga.synthesis.ProcessFigures;
import org.osgi.service.component.annotations.Component;

/** Plans jobs, checks the shop, and gives process selection its costs and times. */
@Component
public final class TurningService implements Turning, StudyCheck, ProcessFigures {

  @Override
  public Shaft shaft(TurningJob job) {
    return new ShaftReader(job).read();
  }

  @Override
  public Comparison compare(TurningJob job, Progress progress) {
    Order order = Order.of(job);
    List<Lathe> lathes = lathes(job);
    boolean leastTime = job.getGoal() == SelectionGoal.TIME;
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Lathe lathe : lathes) {
      progress.report("Planning " + Elements.name(job), entries.size() / (double) lathes.size());
      entries.add(entry(order, lathe, leastTime, progress));
    }
    return new Comparison(order.shaft(), leastTime, order.batch(), entries, order.notes());
  }

  private static List<Lathe> lathes(TurningJob job) {
    List<Lathe> lathes = Order.lathes(job);
    if (lathes.isEmpty()) {
      throw new InputException(
          Elements.location(job),
          "The study has no lathe for it.",
          "Add one, or take one from a library.");
    }
    return lathes;
  }

  private static Comparison.Entry entry(
      Order order, Lathe lathe, boolean leastTime, Progress progress) {
    var faults = new Faults();
    Optional<Problem> toolless = order.toolless(lathe);
    Optional<TurningProblem> problem =
        toolless.isPresent() ? Optional.empty() : faults.attempt(() -> order.on(lathe));
    String name = Elements.name(lathe);
    if (problem.isEmpty()) {
      return new Comparison.Entry(
          lathe.getId(),
          name,
          Optional.empty(),
          List.of(),
          toolless.map(List::of).orElse(faults.errors()));
    }
    TurningOutcome outcome =
        leastTime ? problem.get().leastTime(progress) : problem.get().leastCost(progress);
    if (outcome instanceof TurningPlan plan) {
      var accuracy = new Accuracy(order, lathe);
      return new Comparison.Entry(
          lathe.getId(),
          name,
          Optional.of(plan),
          List.of(),
          PlanRemarks.of(plan, Elements.location(lathe)),
          accuracy.shortfalls(),
          accuracy.doubts());
    }
    return new Comparison.Entry(
        lathe.getId(),
        name,
        Optional.empty(),
        ((TurningOutcome.Impossible) outcome).obstacles(),
        List.of());
  }

  /** A fault is an error where a job depends on it, and otherwise a warning. */
  @Override
  public List<Problem> check(Study study) {
    var used = new Faults();
    Set<Problem> warnings = new LinkedHashSet<>();
    for (TurningJob job : study.getTurningJobs()) {
      Optional<Order> order = used.attempt(() -> Order.of(job));
      for (Lathe lathe : used.attempt(() -> lathes(job)).orElse(List.of())) {
        List<ToolLife> lives =
            job.getMaterial() == null ? List.of() : Shop.lives(lathe, job.getMaterial());
        if (!lives.isEmpty()) {
          used.attempt(() -> Shop.lathe(lathe, lives));
        }
        order.flatMap(read -> read.toolless(lathe)).ifPresent(warnings::add);
        if (!lives.isEmpty()) {
          order
              .flatMap(read -> used.attempt(() -> new Accuracy(read, lathe).warnings()))
              .ifPresent(warnings::addAll);
        }
      }
    }
    List<Problem> problems = new ArrayList<>(used.errors());
    shopFaults(study).stream()
        .filter(fault -> !problems.contains(fault))
        .forEach(
            fault -> warnings.add(Problem.warning(fault.location(), fault.cause(), fault.cure())));
    problems.addAll(warnings);
    return problems;
  }

  private static List<Problem> shopFaults(Study study) {
    var faults = new Faults();
    study.getMaterials().forEach(material -> faults.attempt(() -> Shop.force(material)));
    Studies.all(study, Lathe.class)
        .forEach(lathe -> faults.attempt(() -> Shop.lathe(lathe, List.of())));
    for (TurningTool tool : study.getTools()) {
      if (tool.getLives().isEmpty()) {
        faults.add(
            tool,
            "It has no law of life, so it is never chosen.",
            "Add one for each material that it cuts.");
      }
      for (ToolLife life : tool.getLives()) {
        faults.attempt(() -> Shop.cutter(life));
        if (life.getMaterial() == null) {
          faults.add(life, "It names no material.", "Choose the one that it was measured in.");
        }
      }
    }
    return faults.errors();
  }

  @Override
  public Map<Kind, Figure> figures(ProcessOption option, Set<Kind> missing) {
    return option.getMachine() instanceof Lathe lathe
        ? OptionFigures.of(option.getDimension(), lathe, missing)
        : Map.of();
  }
}
