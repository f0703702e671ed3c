package org.folga.exchange.internal.qif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One actual component in one run, and how its characteristics have come out so far. */
final class Piece {

  private final String name;
  private final Map<Node, Integer> counts = new HashMap<>();
  private final Set<Node> outside = new HashSet<>();
  private final Map<Node, Rejection> rejections = new LinkedHashMap<>();
  private final List<String> passedAttributes = new ArrayList<>();
  private boolean incomplete;
  private boolean listed;

  /** The file's word that a characteristic fails, and its name. */
  record Rejection(String characteristic, String cause) {}

  Piece(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  /** Counts a measurement of an item, and gives its number from 1. */
  int count(Node item) {
    return counts.merge(item, 1, Integer::sum);
  }

  /** Takes note of a row. */
  void add(Node item, Aspect aspect) {
    listed = true;
    incomplete |= aspect.reading() == null;
    if (aspect.isOutside()) {
      outside.add(item);
    }
  }

  void reject(Node item, Rejection rejection) {
    rejections.putIfAbsent(item, rejection);
  }

  void pass(String attribute) {
    passedAttributes.add(attribute);
  }

  /** The file's rejections that no value explains. One bad feature fails its whole pattern. */
  List<Rejection> unexplained() {
    return rejections.entrySet().stream()
        .filter(entry -> !outside.contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The attributes that passed, if the piece has no row by which it would appear otherwise. */
  List<String> onlyPasses() {
    return listed || !rejections.isEmpty() ? List.of() : passedAttributes;
  }

  /** Whether its rows alone keep it from passing. */
  boolean isHeldBack() {
    return incomplete || !outside.isEmpty() || !rejections.isEmpty();
  }
}
