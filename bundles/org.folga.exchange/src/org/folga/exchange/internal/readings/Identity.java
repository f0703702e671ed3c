package org.folga.exchange.internal.readings;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.folga.exchange.internal.table.Typography;

/** What tells one characteristic of a table from the others. Any part may be empty. */
record Identity(String balloon, String name, String axis, String type) {
  static Identity named(String name) {
    return new Identity("", name, "", "");
  }

  /** The same with full-width letters and digits as usual ones. */
  Identity plain() {
    return new Identity(
        Typography.plain(balloon),
        Typography.plain(name),
        Typography.plain(axis),
        Typography.plain(type));
  }

  /** The names that it can go by, the shortest first. */
  List<String> names() {
    String main = name.isEmpty() ? balloon : name;
    return List.of(
        join(main.isEmpty() && axis.isEmpty() ? type : main, axis),
        join(main, axis, type),
        join(balloon, name, axis),
        join(balloon, name, axis, type));
  }

  private static String join(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }
}
