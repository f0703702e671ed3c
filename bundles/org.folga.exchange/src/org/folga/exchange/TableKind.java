package org.folga.exchange;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What must be known of one kind of table to find it on a sheet and to interpret it. */
public interface TableKind {
  /** The columns that switch rows on and off, which every kind of table may have. */
  List<Column> SELECTORS =
      List.of(
          Vocabulary.common().column(Column.Content.TEXT, "include").hintedBy(),
          Vocabulary.common().column(Column.Content.TEXT, "exclude").hintedBy());

  /** A kind of table that is told by its headings alone. */
  static TableKind of(List<Column> columns) {
    List<Column> distinct = columns.stream().distinct().toList();
    return () -> distinct;
  }

  /** The meanings that a column can have. */
  List<Column> columns();

  /** The kind's own {@link #columns()}, and then the {@link #SELECTORS}. */
  default List<Column> meanings() {
    return Stream.concat(columns().stream(), SELECTORS.stream()).distinct().toList();
  }

  /**
   * Whether a row of headings may be that of such a table.
   *
   * @param named the meanings that its headings may have
   * @param unknown its other headings
   */
  default boolean suits(Set<Column> named, List<String> unknown) {
    return columns().stream().filter(Column::isRequired).allMatch(named::contains);
  }

  /**
   * The indices of rows of headings from the top, where the kind can tell them better than a count
   * of known headings does: a table whose headings are the user's own words has few.
   */
  default List<Integer> headingRows(Grid grid) {
    return List.of();
  }

  /** Whether all such tables of a file are read. Otherwise the user must choose among several. */
  default boolean readsSeveralTables() {
    return false;
  }

  /**
   * Whether the reader takes limits from {@link Interpretation#labelledValues()}. Only then does a
   * label such as "LSL" take a row out of the data; otherwise limits beside the table get a
   * warning.
   */
  default boolean readsRequirements() {
    return false;
  }

  /** Other kinds of table that may stand in the same file, and belong to this one. */
  default List<TableKind> companions() {
    return List.of();
  }

  /**
   * Settles what the headings leave open, by what the cells hold, and says what remains doubtful.
   * The usual checks for missing, doubled and unknown columns follow.
   */
  default void interpret(InterpretationDraft draft) {
    // The headings say all.
  }
}
