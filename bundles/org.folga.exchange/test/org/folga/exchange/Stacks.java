package org.folga.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.folga.core.Formula;
import org.folga.core.Limits;
import org.folga.core.LimitsNotation;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Size;
import org.folga.core.Unit;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Chain;
import org.folga.model.design.Dimension;
import org.folga.model.design.FormulaChain;
import org.folga.model.design.LinkChain;
import org.folga.standards.Tolerances;

/** Says what a study holds in the words in which the tests state it, and follows advice. */
final class Stacks {
  private static final Pattern OPTION =
      Pattern.compile("--(column|row|sheet|range) (?:\"([^\"]*)\"|([^ )]+))");

  private Stacks() {}

  /** Each chain as {@code name 0.15..0.45 against 0.2..0.6}, with its worst case. */
  static String results(Study study) {
    return study.getChains().stream()
        .map(chain -> chain.getName() + " " + result(study, chain))
        .collect(Collectors.joining("; "));
  }

  /** The worst case of a linear chain, and its limits. */
  static String result(Study study, Chain chain) {
    Unit unit =
        Elements.unit(chain.getUnit()).or(Elements.unit(study.getUnit())).or(Unit.MILLIMETRE);
    double middle = 0;
    double halfWidth = 0;
    for (Dimension dimension : study.getDimensions()) {
      Size size = Tolerances.size(dimension).orElseThrow();
      double factor = Elements.unit(dimension).convert(factor(chain, dimension), unit);
      middle += factor * size.middle();
      halfWidth += Math.abs(factor) * size.halfWidth();
    }
    Limits limits = Elements.limits(chain);
    return rounded(middle - halfWidth)
        + ".."
        + rounded(middle + halfWidth)
        + (limits.isStated() ? " against " + LimitsNotation.format(limits) : "");
  }

  static String rounded(double value) {
    return Numbers.plain(Math.rint(value * 1e8) / 1e8 + 0.0);
  }

  private static double factor(Chain chain, Dimension dimension) {
    if (chain instanceof LinkChain sum) {
      return sum.getLinks().stream()
          .filter(link -> link.getQuantity() == dimension)
          .mapToDouble(link -> link.getSensitivity())
          .sum();
    }
    Formula formula = Formula.parse(((FormulaChain) chain).getFormula());
    return formula.evaluate(
        formula.variables().stream()
            .mapToDouble(name -> name.equals(dimension.getName()) ? 1 : 0)
            .toArray());
  }

  /** A source under one of the alternatives, from 0, that a problem offers in brackets. */
  static TableSource following(TableSource source, Problem problem, int alternative) {
    String offered = problem.cure().substring(problem.cure().indexOf("(--") + 1);
    List<String> alternatives = new ArrayList<>(List.of(offered.split(" or (?=--)")));
    TableOptions options = source.options();
    Matcher option = OPTION.matcher(alternatives.get(alternative));
    while (option.find()) {
      String value = option.group(2) == null ? option.group(3) : option.group(2);
      options =
          switch (option.group(1)) {
            case "column" -> options.withMeaning(value);
            case "row" -> options.with(options.layout().withRow(value));
            case "range" ->
                options.with(options.layout().withRange(Optional.of(CellRange.parse(value))));
            default -> options.withSheet(value);
          };
    }
    return source.with(options);
  }
}
