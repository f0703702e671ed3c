package org.folga.exchange.internal.readings;

import static org.folga.exchange.internal.readings.ReadingColumns.LIMITS;
import static org.folga.exchange.internal.readings.ReadingColumns.NAME;
import static org.folga.exchange.internal.readings.ReadingColumns.NOTE;
import static org.folga.exchange.internal.readings.ReadingColumns.UNIT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.internal.table.Label;

/** A table of its own that lists the limits of characteristics whose readings stand in another. */
final class ListedLimits {
  private static final List<Column> COLUMNS =
      Stream.concat(Stream.of(NAME, UNIT, NOTE), LIMITS.stream()).toList();

  static final TableKind KIND =
      new TableKind() {
        @Override
        public List<Column> columns() {
          return COLUMNS;
        }

        @Override
        public boolean suits(Set<Column> named, List<String> unknown) {
          return named.contains(NAME) && LIMITS.stream().anyMatch(named::contains);
        }

        @Override
        public void interpret(InterpretationDraft draft) {
          new LimitRules(draft).apply();
        }
      };

  private final Map<String, Statement> byName = new HashMap<>();
  private final Map<String, Runnable> complaints = new LinkedHashMap<>();

  /** Adds the rows of such a table. */
  void read(Table table) {
    var statements = new RowStatements(table, new Figures(table));
    table.forEach(
        row -> {
          String name = row.requiredText(NAME);
          Statement stated = statements.of(row, Identity.named(name));
          if (!byName.computeIfAbsent(key(name), any -> stated).equals(stated)) {
            throw new InputException(
                    Words.quote(name) + " is listed with other limits above.",
                    "Delete one of the rows.")
                .coded("contradictory-limits");
          }
          complaints.put(
              key(name),
              () ->
                  table.note(
                      Problem.warning(
                              row.location(),
                              "The limits of "
                                  + Words.quote(name)
                                  + " were not used: no readings without limits have that name.",
                              "Spell it as the table of readings does.")
                          .coded("unread-value")));
        });
  }

  /** What is asked of a characteristic, which may be nothing. */
  Statement of(String name) {
    complaints.remove(key(name));
    return byName.getOrDefault(key(name), Statement.NONE);
  }

  void reportUnused() {
    complaints.values().forEach(Runnable::run);
  }

  private static String key(String name) {
    return Label.of(name).name().toLowerCase(Locale.ROOT);
  }
}
