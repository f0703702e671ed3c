package org.folga.exchange.internal.chain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.folga.core.Words;
import org.folga.exchange.Column;
import org.folga.exchange.Row;
import org.folga.exchange.Table;
import org.folga.exchange.TableKind;
import org.folga.exchange.Vocabulary;
import org.folga.model.Study;
import org.folga.model.design.Correlation;
import org.folga.model.design.DesignFactory;
import org.folga.model.design.Variation;

/** Adds the correlations of a table of pairs to a study. */
public final class CorrelationRows {

  private static final Column FIRST =
      Vocabulary.common().column(Column.Content.TEXT, "first").required();
  private static final Column SECOND =
      Vocabulary.common().column(Column.Content.TEXT, "second").required();
  private static final Column COEFFICIENT =
      Vocabulary.common().column(Column.Content.NUMBER, "coefficient").required();

  /** The columns of a table of correlations. */
  public static final List<Column> COLUMNS = List.of(FIRST, SECOND, COEFFICIENT);

  /** A table of correlations. */
  public static final TableKind KIND = TableKind.of(COLUMNS);

  private CorrelationRows() {}

  /** Reads all rows, and throws their errors together. */
  public static void read(Table table, Study study, Names names) {
    Map<Set<Variation>, Integer> lines = new HashMap<>();
    study
        .getCorrelations()
        .addAll(
            table.map(
                row -> {
                  Correlation correlation = DesignFactory.eINSTANCE.createCorrelation();
                  correlation.setFirst(variation(row, FIRST, names));
                  correlation.setSecond(variation(row, SECOND, names));
                  correlation.setCoefficient(row.number(COEFFICIENT));
                  if (correlation.getFirst() == correlation.getSecond()) {
                    throw row.error(
                        SECOND,
                        "The row names one dimension twice.",
                        "Name the two that vary together.");
                  }
                  if (Math.abs(correlation.getCoefficient()) > 1) {
                    throw row.error(
                        COEFFICIENT,
                        row.text(COEFFICIENT) + " is not a coefficient of correlation.",
                        "Give one from -1 to 1.");
                  }
                  Integer earlier =
                      lines.putIfAbsent(
                          Set.of(correlation.getFirst(), correlation.getSecond()), row.line());
                  if (earlier != null) {
                    throw row.error(
                        FIRST, "This pair is in row " + earlier + " too.", "Keep one of the rows.");
                  }
                  return correlation;
                }));
  }

  private static Variation variation(Row row, Column column, Names names) {
    if (row.parse(column, names::find) instanceof Variation variation) {
      return variation;
    }
    throw row.error(column, Words.quote(row.text(column)) + " is a chain.", "Name a dimension.");
  }
}
