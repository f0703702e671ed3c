package org.folga.report.internal.xlsx;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.folga.analysis.Capability;
import org.folga.analysis.ChainModel;
import org.folga.analysis.ChainResult;
import org.folga.analysis.Input;
import org.folga.analysis.InputCorrelation;
import org.folga.analysis.Rss;
import org.folga.core.Distribution;
import org.folga.core.DistributionFamily;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.SpreadsheetFormulas.Cell;
import org.folga.drawing.Colour;

/**
 * A chain as a spreadsheet that recalculates: change a size, and worst case, RSS and ppm follow.
 * Folga's own figures stand beside the live ones, as a check. Each formula is saved with its value,
 * so a cell is written after those that it uses.
 */
final class StackSheet {

  private static final String GENERAL = "0.000000";
  private static final String SCIENTIFIC = "0.000E+00";
  private static final List<String> HEADINGS =
      List.of(
          "Link",
          "Nominal",
          "Upper deviation",
          "Lower deviation",
          "Sensitivity",
          "Unit",
          "Distribution",
          "Middle",
          "Mean",
          "Sigma",
          "Worst case ±",
          "Variance",
          "Share",
          "Sensitivity at the middles");

  private static final int MIN_ROW = 4;
  private static final int MAX_ROW = 5;
  private static final int FIRST_RESULT_ROW = 8;
  private static final int FIRST_LINK_ROW = 21;

  private static final String MIN = "B" + MIN_ROW;
  private static final String MAX = "B" + MAX_ROW;
  private static final String MIDDLE = "B" + (FIRST_RESULT_ROW + 1);
  private static final String HALF_WIDTH = "B" + (FIRST_RESULT_ROW + 2);
  private static final String MEAN = "B" + (FIRST_RESULT_ROW + 5);
  private static final String SIGMA = "B" + (FIRST_RESULT_ROW + 6);

  private final ChainResult result;
  private final ChainModel chain;
  private final Sheet sheet;
  private final boolean linear;

  /** The worst case takes its tangent at the middles, and RSS at the means, which may differ. */
  private final boolean twoTangents;

  private final LiveChain live;
  private final int lastLinkRow;

  /** The headings of the correlations follow the links after an empty row. */
  private final int lastRow;

  StackSheet(ChainResult result, Sheet sheet) {
    this.result = result;
    this.sheet = sheet;
    chain = result.chain();
    linear = chain.function().isLinear();
    twoTangents = !linear && chain.inputs().stream().anyMatch(StackSheet::isOffCentre);
    lastLinkRow = FIRST_LINK_ROW + Math.max(0, chain.inputs().size() - 1);
    lastRow =
        chain.correlations().isEmpty()
            ? lastLinkRow
            : lastLinkRow + 2 + chain.correlations().size();
    live = new LiveChain(chain.function(), sheet, FIRST_LINK_ROW, lastRow + 2);
  }

  void write() {
    sheet.title(chain.name(), 14);
    sheet.paragraph(
        0,
        "Change the blue cells, and the live figures follow."
            + (linear
                ? ""
                : " This chain is not linear, so they are those of its tangent: see the report for"
                    + " its true worst case and simulation."),
        Colour.MUTED);
    Limits limits = chain.requirement().limits();
    sheet.at(MIN_ROW).text(0, "Lower limit").input(1, limits.min()).text(2, chain.unit().symbol());
    sheet.at(MAX_ROW).text(0, "Upper limit").input(1, limits.max()).text(2, chain.unit().symbol());
    sheet
        .at(FIRST_LINK_ROW - 1)
        .headings(
            HEADINGS.subList(0, HEADINGS.size() - (twoTangents ? 0 : 1)),
            IntStream.range(0, HEADINGS.size()).mapToObj(i -> i != 0 && i != 5 && i != 6).toList());
    chain.inputs().forEach(this::link);
    sensitivities();
    if (!chain.correlations().isEmpty()) {
      sheet
          .at(lastLinkRow + 2)
          .headings(List.of("Correlated links", "Coefficient"), List.of(false, true));
      chain.correlations().forEach(this::correlation);
    }
    results();
    rejects(limits);
    linkRows().forEach(this::share);
    IntStream.rangeClosed(lastLinkRow + 3, lastRow).forEach(this::share);
    live.writeSteps();
  }

  private void results() {
    Optional<Limits> worst = result.worstCase().linearised();
    Optional<Rss> rss = result.rss();
    String kind = linear ? "Worst case, " : "Linearised worst case, ";
    sheet
        .at(FIRST_RESULT_ROW - 1)
        .headings(List.of("Result", "Live", "As exported"), List.of(false, true, true));
    result("Nominal", value('B'), boxed(result.nominal()));
    result(kind + "middle", value('H'), worst.map(Limits::middle));
    result(kind + "±", sum('K', lastLinkRow), worst.map(range -> range.width() / 2));
    result(kind + "min", MIDDLE + "-" + HALF_WIDTH, worst.map(Limits::min));
    result(kind + "max", MIDDLE + "+" + HALF_WIDTH, worst.map(Limits::max));
    result("RSS, mean", value('I'), rss.map(Rss::mean));
    Cell variance = sum('L', lastRow);
    result(
        "RSS, sigma",
        new Cell(
            "SQRT(MAX(0," + variance.formula() + "))", Math.sqrt(Math.max(0, variance.value()))),
        rss.map(Rss::sigma));
    result("RSS, min", MEAN + "-3*" + SIGMA, rss.map(each -> each.range().min()));
    result("RSS, max", MEAN + "+3*" + SIGMA, rss.map(each -> each.range().max()));
  }

  /** The figures that need a limit. A limit that is not stated is infinite here. */
  private void rejects(Limits limits) {
    Optional<Rss> rss = result.rss();
    double sigma = sheet.value(SIGMA);
    double toMin = (sheet.value(MEAN) - limits.min()) / sigma;
    double toMax = (limits.max() - sheet.value(MEAN)) / sigma;
    String below = "IF(ISNUMBER(%1$s),NORMSDIST((%1$s-%2$s)/%3$s),0)".formatted(MIN, MEAN, SIGMA);
    String above = "IF(ISNUMBER(%1$s),NORMSDIST((%2$s-%1$s)/%3$s),0)".formatted(MAX, MEAN, SIGMA);
    judged(
        "RSS, ppm outside",
        new Cell("1000000*(" + below + "+" + above + ")", 1e6 * (tail(toMin) + tail(toMax))),
        rss.flatMap(each -> boxed(each.ppm())));
    String nearer =
        "MIN(IF(ISNUMBER(%1$s),%3$s-%1$s,1E+300),IF(ISNUMBER(%2$s),%2$s-%3$s,1E+300))"
            .formatted(MIN, MAX, MEAN);
    judged(
        "RSS, Cpk",
        new Cell(nearer + "/(3*" + SIGMA + ")", Math.min(toMin, toMax) / 3),
        rss.flatMap(each -> boxed(Capability.of(each.mean(), each.sigma(), limits).cpk())));
  }

  private static double tail(double sigmas) {
    return Double.isNaN(sigmas) ? sigmas : Distribution.normal(0, 1).cumulative(-sigmas);
  }

  /** A result that is empty without a limit, or without variation. */
  private void judged(String label, Cell cell, Optional<Double> exported) {
    String formula =
        "IF(OR(COUNT(%s:%s)=0,%s=0),\"\",%s)".formatted(MIN, MAX, SIGMA, cell.formula());
    Limits limits = chain.requirement().limits();
    double sigma = sheet.value(SIGMA);
    boolean unlimited = !Double.isFinite(limits.min()) && !Double.isFinite(limits.max());
    if (sigma == 0 || unlimited && !Double.isNaN(sigma)) {
      sheet.emptyFormula(1, formula, GENERAL);
      label(label, exported);
    } else {
      result(label, new Cell(formula, cell.value()), exported);
    }
  }

  private void result(String label, Cell cell, Optional<Double> exported) {
    sheet.formula(1, cell.formula(), cell.value(), GENERAL);
    label(label, exported);
  }

  private void result(String label, String arithmetic, Optional<Double> exported) {
    sheet.arithmetic(1, arithmetic, GENERAL);
    label(label, exported);
  }

  private void label(String label, Optional<Double> exported) {
    sheet.text(0, label).number(2, exported.orElse(Double.NaN), GENERAL).next();
  }

  /** The chain with each link at the value in the given column. */
  private Cell value(char column) {
    if (!linear) {
      return live.value(column);
    }
    double offset = chain.function().evaluate(new double[chain.inputs().size()]);
    return new Cell(
        "SUMPRODUCT(%s,%s)%s"
            .formatted(range('E', lastLinkRow), range(column, lastLinkRow), plus(offset, "")),
        offset + linkRows().mapToDouble(row -> at('E', row) * at(column, row)).sum());
  }

  private Cell sum(char column, int last) {
    return new Cell(
        "SUM(" + range(column, last) + ")",
        IntStream.rangeClosed(FIRST_LINK_ROW, last).mapToDouble(row -> at(column, row)).sum());
  }

  /** The cells of a link that depend on no other link. */
  private void link(Input input) {
    Size size = input.size();
    int row = sheet.row();
    sheet
        .text(0, input.name())
        .input(1, size.nominal())
        .input(2, size.upper())
        .input(3, size.lower());
    sheet.text(5, input.unit().symbol()).text(6, input.family().name());
    sheet.arithmetic(7, "B%1$s+(C%1$s+D%1$s)/2".formatted(row), GENERAL);
    double lean = input.distribution().mean() - size.middle() - input.scatter().shift();
    boolean scales =
        input.distribution().sigma() > 0
            && size.width() > 0
            && input.scatter().sigma().isEmpty()
            && !DistributionFamily.MEASURED.equals(input.family().name());
    if (scales) {
      double share = Math.abs(lean) < 1e-9 * size.width() ? 0 : lean / size.width();
      sheet.arithmetic(
          8,
          "H" + row + plus(input.scatter().shift(), "") + plus(share, "*" + width(row)),
          GENERAL);
      sheet.arithmetic(
          9,
          width(row) + "/" + Numbers.plain(size.width() / input.distribution().sigma()),
          GENERAL);
    } else {
      sheet.arithmetic(8, "H" + row + plus(input.scatter().shift() + lean, ""), GENERAL);
      sheet.input(9, input.distribution().sigma());
    }
    sheet.next();
  }

  /** The sensitivity of each link, and what follows from it. */
  private void sensitivities() {
    if (linear) {
      double[] slopes = chain.function().gradient(chain.means());
      linkRows().forEach(row -> sheet.at(row).input(4, slopes[row - FIRST_LINK_ROW]));
    } else {
      slopes(4, 'I');
    }
    if (twoTangents) {
      slopes(HEADINGS.size() - 1, 'H');
    }
    String worstCaseSlope = twoTangents ? "ABS(N" : "ABS(E";
    linkRows()
        .forEach(
            row ->
                sheet
                    .at(row)
                    .arithmetic(10, worstCaseSlope + row + ")*" + width(row) + "/2", GENERAL)
                    .arithmetic(11, "(E%1$s*J%1$s)^2".formatted(row), SCIENTIFIC));
  }

  private void slopes(int column, char point) {
    sheet.at(FIRST_LINK_ROW);
    for (Cell slope : live.sensitivities(point)) {
      sheet.formula(column, slope.formula(), slope.value(), GENERAL).next();
    }
  }

  private void correlation(InputCorrelation pair) {
    String names =
        chain.inputs().get(pair.first()).name()
            + " with "
            + chain.inputs().get(pair.second()).name();
    String variance =
        "2*B%1$s*E%2$s*J%2$s*E%3$s*J%3$s"
            .formatted(sheet.row(), FIRST_LINK_ROW + pair.first(), FIRST_LINK_ROW + pair.second());
    sheet.text(0, names).input(1, pair.coefficient()).arithmetic(11, variance, SCIENTIFIC).next();
  }

  private void share(int row) {
    double sigma = sheet.value(SIGMA);
    sheet
        .at(row)
        .formula(
            12,
            "IF(%1$s=0,0,L%2$s/%1$s^2)".formatted(SIGMA, row),
            sigma == 0 ? 0 : at('L', row) / (sigma * sigma),
            "0.0%");
  }

  private IntStream linkRows() {
    return IntStream.range(FIRST_LINK_ROW, FIRST_LINK_ROW + chain.inputs().size());
  }

  private double at(char column, int row) {
    return sheet.value(String.valueOf(column) + row);
  }

  private static boolean isOffCentre(Input input) {
    return Math.abs(input.distribution().mean() - input.size().middle())
        > 1e-9 * input.size().width();
  }

  private static String range(char column, int last) {
    return "" + column + FIRST_LINK_ROW + ":" + column + last;
  }

  private static String width(int row) {
    return "(C" + row + "-D" + row + ")";
  }

  private static String plus(double value, String factor) {
    return value == 0 || !Double.isFinite(value)
        ? ""
        : Numbers.signed(value).replace('e', 'E') + factor;
  }

  private static Optional<Double> boxed(OptionalDouble value) {
    return value.stream().boxed().findFirst();
  }
}
