package org.folga.core;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Says a warning or a note once where many rows repeat it. Two are of one kind if they differ only
 * in their place and their figures. Errors are all kept, since each must be corrected.
 */
public final class RepeatedProblems {

  /** So many of one kind are still worth reading one by one. */
  private static final int MOST = 5;

  private static final Pattern FIGURE = Pattern.compile("-?\\d[\\d.]*+(?:e-?\\d++)?");

  private final Map<String, Set<Problem>> kinds = new HashMap<>();

  /** Counts the kinds among all problems of a result. */
  public RepeatedProblems(Collection<Problem> all) {
    all.stream()
        .filter(problem -> !problem.isError())
        .forEach(
            problem ->
                kinds.computeIfAbsent(kind(problem), any -> new LinkedHashSet<>()).add(problem));
  }

  /**
   * Some of those problems. Of a frequent kind only the first of all stays, and counts the rest.
   */
  public List<Problem> condense(Collection<Problem> some) {
    return some.stream()
        .filter(
            problem ->
                alike(problem).size() <= MOST || alike(problem).iterator().next().equals(problem))
        .map(problem -> alike(problem).size() <= MOST ? problem : counting(problem))
        .toList();
  }

  private Problem counting(Problem first) {
    return new Problem(
        first.severity(),
        first.location(),
        first.cause() + " There are " + (alike(first).size() - 1) + " more cases like this.",
        first.cure(),
        first.code());
  }

  private Set<Problem> alike(Problem problem) {
    return kinds.getOrDefault(kind(problem), Set.of());
  }

  private static String kind(Problem problem) {
    return problem.severity() + problem.code() + FIGURE.matcher(problem.advice()).replaceAll("#");
  }
}
