package org.folga.report.internal.xlsx;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A list without repeats, to which the parts of a workbook refer by index. */
final class Numbering<T> {

  private final Map<T, Integer> indices = new LinkedHashMap<>();

  /** The index of an item, from 0. A new item is added at the end. */
  int indexOf(T item) {
    return indices.computeIfAbsent(item, added -> indices.size());
  }

  /** The items as the children of an element; nothing if there are none. */
  String xml(String element, Function<T, String> child) {
    return indices.isEmpty()
        ? ""
        : "<%1$s count=\"%2$s\">%3$s</%1$s>".formatted(element, indices.size(), children(child));
  }

  String children(Function<T, String> child) {
    return indices.keySet().stream().map(child).collect(Collectors.joining());
  }
}
