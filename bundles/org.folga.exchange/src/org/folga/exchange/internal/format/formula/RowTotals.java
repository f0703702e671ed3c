package org.folga.exchange.internal.format.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.folga.exchange.internal.format.formula.Expression.Call;
import org.folga.exchange.internal.format.formula.Expression.Constant;
import org.folga.exchange.internal.format.formula.Expression.Operation;
import org.folga.exchange.internal.format.formula.Expression.Reference;

/** Recognises the formulas that add up the rows above them. */
public final class RowTotals {

  private static final Set<String> SUMS =
      Set.of("SUM", "SUMSQ", "SUMPRODUCT", "SUMIF", "SUMIFS", "SUBTOTAL", "AVERAGE");
  private static final Set<String> WRAPPERS =
      Set.of("SQRT", "ABS", "POWER", "ROUND", "ROUNDUP", "ROUNDDOWN");

  /** A total that names its cells lies at most so many rows under the last of them. */
  private static final int FARTHEST = 3;

  private RowTotals() {}

  /**
   * Whether a formula is a sum over ranges above it, or names a run of rows one by one, as {@code
   * C2+C3-C4} does. A root, a rounding or a constant factor around it makes no difference.
   */
  public static boolean isTotal(Expression formula, Place place) {
    for (Reference range : references(formula)) {
      int last = Math.max(range.first().rowAt(place), range.last().rowAt(place));
      if (!range.sheet().isEmpty() || last == 0 || last >= place.row()) {
        return false;
      }
    }
    List<Expression> terms = terms(formula);
    return terms.stream().allMatch(RowTotals::sumsRange) || namesRows(terms, place);
  }

  /** The cells and ranges that a formula names. */
  static List<Reference> references(Expression formula) {
    List<Reference> references = new ArrayList<>();
    Deque<Expression> open = new ArrayDeque<>(List.of(formula));
    while (!open.isEmpty()) {
      Expression part = open.pop();
      if (part instanceof Reference reference) {
        references.add(reference);
      } else if (part instanceof Operation operation) {
        open.push(operation.left());
        open.push(operation.right());
      } else if (part instanceof Call call) {
        open.addAll(call.arguments());
      }
    }
    return references;
  }

  /** What a formula adds or subtracts, each part without what is wrapped around it. */
  private static List<Expression> terms(Expression formula) {
    List<Expression> terms = new ArrayList<>();
    Deque<Expression> open = new ArrayDeque<>(List.of(formula));
    while (!open.isEmpty()) {
      Expression part = open.pop();
      List<Expression> inner = inner(part);
      if (inner.isEmpty()) {
        terms.add(part);
      }
      open.addAll(inner);
    }
    return terms;
  }

  private static List<Expression> inner(Expression part) {
    if (part instanceof Operation operation) {
      if ("+-".contains(operation.operator())) {
        return List.of(operation.left(), operation.right());
      }
      if ("*/^".contains(operation.operator()) && operation.right() instanceof Constant) {
        return List.of(operation.left());
      }
      if ("*".equals(operation.operator()) && operation.left() instanceof Constant) {
        return List.of(operation.right());
      }
    } else if (part instanceof Call call && !call.arguments().isEmpty()) {
      if (WRAPPERS.contains(call.function())) {
        return call.arguments().subList(0, 1);
      }
      if (SUMS.contains(call.function()) && !sumsRange(call)) {
        return call.arguments();
      }
    }
    return List.of();
  }

  private static boolean sumsRange(Expression term) {
    return term instanceof Call call
        && SUMS.contains(call.function())
        && references(call).stream().anyMatch(range -> range.first().row() != range.last().row());
  }

  /** Each term is a cell of the formula's own column, or is made of several cells of one row. */
  private static boolean namesRows(List<Expression> terms, Place place) {
    var rows = new TreeSet<Integer>();
    for (Expression term : terms) {
      List<Reference> cells = references(term);
      if (cells.isEmpty()
          || cells.size() == 1 && cells.get(0).first().columnAt(place) != place.column()) {
        return false;
      }
      int row = cells.get(0).first().rowAt(place);
      if (!rows.add(row)
          || cells.stream()
              .anyMatch(
                  cell -> cell.first().rowAt(place) != row || cell.last().rowAt(place) != row)) {
        return false;
      }
    }
    return rows.size() > 1
        && rows.last() - rows.first() + 1 == rows.size()
        && place.row() - rows.last() <= FARTHEST;
  }
}
