package org.folga.exchange.internal.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.exchange.ChainImport;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.model.Study;
import org.folga.model.design.Dimension;
import org.folga.model.design.Variation;

/** The dimensions of all stack-ups of a file. One that stands alike in several is one dimension. */
final class DimensionPool {
  private final List<Table> tables;
  private final Study study;
  private final RowNames names;
  private final Details details;
  private final List<ChainImport.Entry> entries = new ArrayList<>();
  private final Map<String, Integer> firstByName = new HashMap<>();
  private final List<String> shared = new ArrayList<>();

  DimensionPool(List<Table> tables, Study study, boolean namesMatter) {
    this.tables = tables;
    this.study = study;
    names = new RowNames(tables, namesMatter);
    details = new Details(study);
  }

  static void requireRoom(Table table, int dimensions) {
    if (dimensions > DimensionRows.MOST) {
      throw new InputException(
              table.location(),
              "The table has more than " + DimensionRows.MOST + " dimensions.",
              "Split it.")
          .coded("too-large");
    }
  }

  RowNames names() {
    return names;
  }

  Details details() {
    return details;
  }

  List<ChainImport.Entry> entries() {
    return entries;
  }

  /**
   * Names and adds a dimension, unless another stack-up has its like, and gives the place of its
   * entry.
   *
   * @param taken what its own stack-up has already
   */
  int add(Dimension dimension, String name, double sensitivity, Row row, Set<Variation> taken) {
    Optional<Integer> like =
        Optional.ofNullable(firstByName.get(name))
            .filter(
                index ->
                    !taken.contains(entries.get(index).dimension())
                        && isAlike(entries.get(index).dimension(), dimension));
    if (like.isPresent()) {
      shared.add(name);
      return like.get();
    }
    dimension.setName(names.give(row, name));
    if (!name.isEmpty()) {
      firstByName.putIfAbsent(name, entries.size());
    }
    entries.add(new ChainImport.Entry(dimension, sensitivity, List.of(row)));
    return entries.size() - 1;
  }

  private static boolean isAlike(Dimension first, Dimension second) {
    return first.getPart() == second.getPart()
        && first.eClass().getEAllAttributes().stream()
            .filter(
                attribute ->
                    !attribute.isID() && !Set.of("name", "note").contains(attribute.getName()))
            .allMatch(attribute -> Objects.equals(first.eGet(attribute), second.eGet(attribute)));
  }

  /** Adds the row of another process to an entry. */
  void addRow(int index, Row row) {
    ChainImport.Entry entry = entries.get(index);
    entries.set(
        index,
        new ChainImport.Entry(
            entry.dimension(),
            entry.sensitivity(),
            Stream.concat(entry.rows().stream(), Stream.of(row)).toList()));
  }

  void finish() {
    names.finish();
    study.getDimensions().addAll(entries.stream().map(ChainImport.Entry::dimension).toList());
    if (!shared.isEmpty()) {
      Table table = tables.get(0);
      table.note(
          Problem.note(
                  table.location(),
                  "Rows of several stack-ups with one name and size are one dimension: "
                      + Words.quotedList(shared.stream().distinct().toList())
                      + ".")
              .coded("shared-dimension"));
    }
  }
}
