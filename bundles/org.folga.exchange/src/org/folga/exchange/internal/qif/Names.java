package org.folga.exchange.internal.qif;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.folga.exchange.Cell;

/** Gives each thing a name of its own, since rows of one name would pass for repeated readings. */
final class Names {

  private final Map<Object, String> given = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /**
   * The name of a thing.
   *
   * @param distinction what is put in brackets after the wanted name, if another thing has that
   */
  String of(Object thing, String wanted, String distinction) {
    return given.computeIfAbsent(
        thing,
        key -> {
          String name = Cell.of(wanted).text();
          while (name.isEmpty() || !taken.add(name)) {
            name = Cell.of(name + " (" + distinction + ")").text();
          }
          return name;
        });
  }
}
