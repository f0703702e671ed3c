package org.folga.exchange.internal.readings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Table;
import org.folga.exchange.internal.table.Keys;

/** All characteristics of a file. Two features are never merged, whatever their names. */
final class Characteristics {
  private static final int MOST_OF_ONE_NAME = 2000;

  private final Map<Identity, List<Characteristic>> all = new LinkedHashMap<>();
  private final Map<Identity, Characteristic> latest = new HashMap<>();
  private final Map<Identity, Identity> firstSpellings = new HashMap<>();

  /** An identity as it was first written, since full-width letters make no other name. */
  Identity spelled(Identity identity) {
    return latest.containsKey(identity)
        ? identity
        : firstSpellings.computeIfAbsent(identity.plain(), any -> identity);
  }

  /** The characteristic of a row. Under a known name, another nominal makes another feature. */
  Characteristic of(Identity written, Statement stated) {
    Identity identity = spelled(written);
    Characteristic last = latest.get(identity);
    if (last != null
        && (last.statement() == stated || !last.statement().isOfAnotherFeature(stated))) {
      return last;
    }
    List<Characteristic> alike = all.computeIfAbsent(identity, any -> new ArrayList<>(1));
    Characteristic found =
        alike.stream()
            .filter(each -> !each.statement().isOfAnotherFeature(stated))
            .findFirst()
            .orElse(null);
    if (found == null) {
      if (alike.size() >= MOST_OF_ONE_NAME) {
        throw new InputException(
                "More than " + MOST_OF_ONE_NAME + " rows of one name differ in their nominal.",
                "Correct it, or ignore the column (--column \"HEADING=ignore\").")
            .coded("too-large");
      }
      found = new Characteristic(identity, alike.isEmpty() ? "" : " #" + (alike.size() + 1));
      alike.add(found);
    }
    latest.put(identity, found);
    return found;
  }

  /** Gives each the shortest name that no other has. */
  void name(Table table) {
    Map<String, List<Identity>> byName = new LinkedHashMap<>();
    all.keySet()
        .forEach(
            each ->
                byName.computeIfAbsent(each.names().get(0), any -> new ArrayList<>()).add(each));
    Map<String, String> spellings = new HashMap<>();
    byName.forEach(
        (name, alike) -> {
          int last = alike.get(0).names().size() - 1;
          int length =
              IntStream.range(0, last)
                  .filter(
                      i ->
                          alike.stream().map(each -> each.names().get(i)).distinct().count()
                              == alike.size())
                  .findFirst()
                  .orElse(last);
          alike.forEach(each -> call(each, each.names().get(length), table));
          String other = spellings.putIfAbsent(Keys.unsigned(name), name);
          if (other != null && Keys.unsigned(name).matches(".*\\p{L}{3}.*")) {
            table.note(
                Problem.warning(
                        table.location(),
                        Words.quote(other)
                            + " and "
                            + Words.quote(name)
                            + " were read as two characteristics.",
                        "Spell them alike if they are one.")
                    .coded("similar-names"));
          }
        });
  }

  private void call(Identity identity, String name, Table table) {
    List<Characteristic> alike = all.get(identity);
    alike.forEach(each -> each.call(name));
    if (alike.size() > 1) {
      table.note(
          Problem.warning(
                  table.location(),
                  "The rows of "
                      + Words.quote(name)
                      + " ask for different sizes, and were read as "
                      + alike.size()
                      + " characteristics.",
                  "Give each its own name, or correct the size if they are one.")
              .coded("shared-name"));
    }
  }
}
