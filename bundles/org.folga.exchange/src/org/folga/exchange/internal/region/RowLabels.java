package org.folga.exchange.internal.region;

import java.util.List;
import org.folga.exchange.Cell;
import org.folga.exchange.RowRole;
import org.folga.exchange.Vocabulary;
import org.folga.exchange.internal.table.Cells;
import org.folga.exchange.internal.table.Label;

/** What the label of a row says that the row is. */
public final class RowLabels {
  private static final Vocabulary WORDS = Vocabulary.common();

  private RowLabels() {}

  /**
   * A quick test that spares names such as "part 12" all others: the words of labels have no
   * digits.
   */
  static boolean mayBeKeyword(String label) {
    return !Character.isDigit(label.charAt(label.length() - 1));
  }

  /** Whether it is "Total" or the like, and not "Total length". */
  static boolean isTotal(String label) {
    return WORDS.has("total", label)
        || isSubtotal(label)
        || WORDS.spells(name(label), "total", "total-of");
  }

  /** Whether it sums up only a part of the table. */
  public static boolean isSubtotal(String label) {
    return WORDS.spells(name(label), "subtotal", "total-of");
  }

  /** Whether it is made of the words for a result alone, as "Worst case max" is. */
  static boolean isResult(String label) {
    return WORDS.spells(
        name(label), "result", "statistic", "closing", "modifier", "total", "filler");
  }

  /** Whether it is made of the words for a requirement alone, as "Min. gap required" is. */
  static boolean isRequirement(String label) {
    return WORDS.spells(
        name(label), "requirement", "least", "greatest", "middle", "closing", "modifier", "filler");
  }

  /** Whether it is "Min gap", "Mean" or the like, which may be a result or a requirement. */
  public static boolean isStatistic(String label) {
    return WORDS.spells(name(label), "statistic", "closing", "modifier", "total", "filler");
  }

  /** Whether it is a label of a title block, such as "Checked by". */
  static boolean isOfTitleBlock(String label) {
    int colon = label.indexOf(':');
    return WORDS.has("title-block", colon > 0 ? label.substring(0, colon) : label);
  }

  /** Whether the filled cells of a row are "Units | mm", or several labels of a title block. */
  static boolean isTitleBlock(List<Cell> filled) {
    String first = filled.get(0).text();
    return filled.size() > 1
        && Cells.isWords(filled.get(0))
        && (filled.size() == 2
                && Label.unit(filled.get(1).text()).isPresent()
                && WORDS.spells(first, "dimensions")
            || isOfTitleBlock(first)
                && filled.stream()
                    .skip(1)
                    .anyMatch(
                        cell -> cell.kind() == Cell.Kind.DATE || isOfTitleBlock(cell.text())));
  }

  /** The role that the words of a label point to, where its row is known to hold no data. */
  public static RowRole role(String label) {
    if (WORDS.mentions("result", label) || WORDS.mentions("total", label) || isTotal(label)) {
      return WORDS.mentions("requirement", label) && !WORDS.mentions("result", label)
          ? RowRole.REQUIREMENT
          : RowRole.TOTAL;
    }
    return WORDS.mentions("requirement", label) || isRequirement(label)
        ? RowRole.REQUIREMENT
        : RowRole.TITLE;
  }

  /** A label without its unit or remark. */
  private static String name(String label) {
    boolean bracketed = label.endsWith(")") || label.endsWith("]") || label.endsWith("）");
    boolean inUnit = label.endsWith(" mm") || label.endsWith(" in");
    return bracketed && !label.startsWith("@") && !label.startsWith("=") || inUnit
        ? Label.of(label).name()
        : label;
  }
}
