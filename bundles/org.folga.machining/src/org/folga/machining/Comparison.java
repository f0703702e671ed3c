package org.folga.machining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.folga.core.Doubt;
import org.folga.core.Problem;

/**
 * A turning job, planned on each of its lathes.
 *
 * @param shaft what is made
 * @param leastTime whether time was minimised, and not cost
 * @param batch how many, and by when
 * @param entries one for each lathe, in the order of the study
 * @param notes how the job was understood
 */
public record Comparison(
    Shaft shaft,
    boolean leastTime,
    TurningProblem.Batch batch,
    List<Entry> entries,
    List<Problem> notes) {

  /** Keeps its own copies of the lists. */
  public Comparison {
    entries = List.copyOf(entries);
    notes = List.copyOf(notes);
  }

  /**
   * The job on one lathe.
   *
   * @param id that of the lathe in the study
   * @param name its name
   * @param plan the plan, if there is one
   * @param obstacles the limits that forbid one
   * @param problems what is wrong with the lathe or its tools, and remarks on the plan
   * @param shortfalls the sizes that the lathe is known not to hold
   * @param doubts why the plan may not hold a size or a finish
   */
  public record Entry(
      String id,
      String name,
      Optional<TurningPlan> plan,
      List<Obstacle> obstacles,
      List<Problem> problems,
      List<Problem> shortfalls,
      List<Doubt> doubts) {
    /** Keeps its own copies of the lists. */
    public Entry {
      obstacles = List.copyOf(obstacles);
      problems = List.copyOf(problems);
      shortfalls = List.copyOf(shortfalls);
      doubts = List.copyOf(doubts);
    }

    /** An entry with nothing to say of accuracy. */
    public Entry(
        String id,
        String name,
        Optional<TurningPlan> plan,
        List<Obstacle> obstacles,
        List<Problem> problems) {
      this(id, name, plan, obstacles, problems, List.of(), List.of());
    }

    /** Whether there is a plan, it meets any deadline, and no size is known to be missed. */
    public boolean succeeds() {
      return shortfalls.isEmpty()
          && plan.filter(found -> found.pace() != TurningPlan.Pace.LATE).isPresent();
    }
  }

  /**
   * Of the lathes that make the batch in time, the cheapest or the fastest, as was asked. One whose
   * plan is in doubt comes after the others.
   */
  public Optional<Entry> best() {
    return entries.stream()
        .filter(Entry::succeeds)
        .min(
            Comparator.<Entry, Boolean>comparing(entry -> !entry.doubts().isEmpty())
                .thenComparingDouble(
                    entry -> {
                      Effort effort = entry.plan().orElseThrow().effort();
                      return leastTime ? effort.time() : effort.cost();
                    }));
  }
}
