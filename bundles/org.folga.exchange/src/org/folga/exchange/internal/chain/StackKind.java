package org.folga.exchange.internal.chain;

import static org.folga.exchange.internal.chain.DimensionColumns.LOWER;
import static org.folga.exchange.internal.chain.DimensionColumns.MAX;
import static org.folga.exchange.internal.chain.DimensionColumns.MEASURED;
import static org.folga.exchange.internal.chain.DimensionColumns.MIN;
import static org.folga.exchange.internal.chain.DimensionColumns.MINUS;
import static org.folga.exchange.internal.chain.DimensionColumns.PLUS;
import static org.folga.exchange.internal.chain.DimensionColumns.SIZES;
import static org.folga.exchange.internal.chain.DimensionColumns.STACK_FACTORS;
import static org.folga.exchange.internal.chain.DimensionColumns.TOLERANCE;
import static org.folga.exchange.internal.chain.DimensionColumns.UPPER;
import static org.folga.exchange.internal.chain.DimensionColumns.WIDTH;

import java.util.List;
import java.util.Set;
import org.folga.exchange.Column;
import org.folga.exchange.InterpretationDraft;
import org.folga.exchange.TableKind;

/**
 * A table of dimensions, whose rows form one stack-up or several.
 *
 * @param columns the meanings that a column can have
 * @param summed whether the rows will be added up, so that one of them may be the result
 */
public record StackKind(List<Column> columns, boolean summed) implements TableKind {
  /** Keeps its own copy of the columns. */
  public StackKind {
    columns = List.copyOf(columns);
  }

  @Override
  public boolean suits(Set<Column> named, List<String> unknown) {
    boolean limits =
        named.contains(MIN)
            && named.contains(MAX)
            && unknown.stream().noneMatch(ChainRows::isFormula);
    boolean tolerances =
        named.contains(TOLERANCE)
            || named.contains(WIDTH)
            || (named.contains(UPPER) || named.contains(PLUS))
                && (named.contains(LOWER) || named.contains(MINUS));
    boolean vagueOnly =
        unknown.stream().anyMatch(ChainRows::isFormula) && !tolerances && named.contains(MIN);
    return !vagueOnly && SIZES.stream().anyMatch(named::contains)
        || named.contains(MEASURED)
        || limits
        || tolerances && named.size() > 1;
  }

  @Override
  public boolean readsSeveralTables() {
    return true;
  }

  @Override
  public boolean readsRequirements() {
    return true;
  }

  @Override
  public List<TableKind> companions() {
    return List.of(ChainRows.KIND, CorrelationRows.KIND);
  }

  @Override
  public void interpret(InterpretationDraft draft) {
    new HeadlessColumns(draft).guess();
    new ColumnsByContent(draft).settle();
    SizeRules.interpret(draft);
    SpareRows.mark(draft);
    var checks = new StackColumnChecks(draft);
    if (checks.sizesAreComplete() && summed && !draft.has(STACK_FACTORS)) {
      new StackBreaks(draft).find();
      ClosingRows.find(draft);
    }
    checks.questionUnknown(summed);
  }
}
