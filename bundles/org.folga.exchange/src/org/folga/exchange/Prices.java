package org.folga.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.design.CostCurve;
import org.folga.model.design.DesignFactory;
import org.folga.synthesis.CostNotation;

/** Reads costs that carry a currency. Folga converts none, so all of a table must be in one. */
public final class Prices {
  private static final Pattern CURRENCY =
      Pattern.compile(
          "(?<!\\p{L})(?:(?:R|US|C|A|k)?+\\p{Sc}|(?i:EUR|USD|GBP|BRL|CHF|JPY|CNY|RMB)(?!\\p{L}))|[元円]");

  /** The signs and codes that may stand for one currency. */
  private static final List<Set<String>> SPELLINGS =
      List.of(
          Set.of("€", "EUR"),
          Set.of("$", "US$", "USD"),
          Set.of("£", "GBP"),
          Set.of("R$", "BRL"),
          Set.of("¥", "￥", "JPY", "円"),
          Set.of("¥", "￥", "CNY", "RMB", "元"));

  /** A cost by the hour or by the hundred, or a width in another unit than the dimension's. */
  private static final Pattern OTHER_BASIS =
      Pattern.compile("(?i)(?:/|per )\\s*+(?:h|hr|hour|min|std|hora)\\b|\\d{2}|[µμu]m\\b");

  private Prices() {}

  /**
   * Checks the headings and cells of some columns of costs, and warns of a heading that may not be
   * that of a cost for one piece.
   *
   * @throws InputException if they name different currencies
   */
  public static void check(Table table, Column... columns) {
    List<String> seen = new ArrayList<>();
    for (Column column : columns) {
      for (Heading heading : table.places(column)) {
        Location place = heading.in(table.grid());
        check(heading.text() + " " + heading.unit(), place, seen);
        table.rows().forEach(row -> check(row.cell(heading).text(), row.location(heading), seen));
        if (OTHER_BASIS.matcher(heading.unit()).find()) {
          table.note(
              Problem.warning(
                      place,
                      "The remark "
                          + Words.quote(heading.unit())
                          + " was not applied to the costs.",
                      "Give the cost of one piece, and any width in the unit of its dimension.")
                  .coded("doubtful-unit"));
        }
      }
    }
  }

  private static void check(String text, Location place, List<String> seen) {
    for (MatchResult found : CURRENCY.matcher(text).results().toList()) {
      String currency = found.group().toUpperCase(Locale.ROOT);
      if (!seen.contains(currency)) {
        seen.add(currency);
        if (seen.size() > 1 && SPELLINGS.stream().noneMatch(one -> one.containsAll(seen))) {
          throw new InputException(
                  place,
                  "This cost is in "
                      + found.group()
                      + ", and an earlier one in "
                      + seen.get(0)
                      + ".",
                  "Convert all costs to one currency.")
              .coded("mixed-currencies");
        }
      }
    }
  }

  /** The cost curve in a cell that must not be empty, whose figures may carry a currency. */
  public static CostCurve curve(Row row, Column column) {
    CostCurve curve = DesignFactory.eINSTANCE.createCostCurve();
    return row.parse(
        column,
        text -> {
          CostNotation.assign(curve, CURRENCY.matcher(text).replaceAll("").strip());
          return curve;
        });
  }
}
