package org.folga.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prepares problems for people. */
public final class Problems {

  private static final int PLACES_NAMED = 3;

  private Problems() {}

  /**
   * The problems, in which a warning or note that several elements of a study share is said once.
   * It names the first few and counts the rest. Errors stay apart, since each must be mended.
   */
  public static List<Problem> once(List<Problem> problems) {
    Map<Object, List<Problem>> groups = new LinkedHashMap<>();
    for (Problem problem : problems.stream().distinct().toList()) {
      Object key =
          problem.isError() || problem.location().elementId().isEmpty()
              ? problem
              : List.of(problem.severity(), problem.advice(), problem.code());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(problem);
    }
    return groups.values().stream().map(Problems::merged).toList();
  }

  private static Problem merged(List<Problem> group) {
    Problem first = group.get(0);
    if (group.size() == 1) {
      return first;
    }
    // The kind is named once: dimension "a", "b" and "c".
    String place = first.location().text();
    String kind = place.substring(0, Math.max(0, place.indexOf('"')));
    List<String> places = new ArrayList<>(List.of(place));
    for (Problem other : group.subList(1, Math.min(PLACES_NAMED, group.size()))) {
      String text = other.location().text();
      places.add(text.startsWith(kind + '"') ? text.substring(kind.length()) : text);
    }
    if (group.size() > PLACES_NAMED) {
      places.add(group.size() - PLACES_NAMED + " more");
    }
    return new Problem(
        first.severity(),
        new Location(Words.list(places), first.location().elementId()),
        first.cause(),
        first.cure(),
        first.code());
  }
}
