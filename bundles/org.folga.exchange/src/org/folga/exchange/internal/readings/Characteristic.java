package org.folga.exchange.internal.readings;

import java.util.LinkedHashMap;
import java.util.Map;

/** One thing that is measured on the pieces. */
final class Characteristic {
  private final Identity identity;
  private final String suffix;
  private final Map<String, Characteristic> parts = new LinkedHashMap<>();
  private Statement statement = Statement.NONE;
  private String name;

  Characteristic(Identity identity, String suffix) {
    this.identity = identity;
    this.suffix = suffix;
    name = identity.names().get(0) + suffix;
  }

  Identity identity() {
    return identity;
  }

  String name() {
    return name;
  }

  /** Names it and its parts, once all characteristics are known. */
  void call(String unique) {
    name = unique + suffix;
    parts.values().forEach(part -> part.call(name));
  }

  /** What was last asked of it. A row that asks nothing goes on under that. */
  Statement statement() {
    return statement;
  }

  void state(Statement stated) {
    statement = stated;
  }

  /** One of several results in a cell, such as "#2" or "(max)". */
  Characteristic part(String label) {
    return parts.computeIfAbsent(label, any -> new Characteristic(identity, " " + label));
  }
}
