package org.folga.report.internal.metrology;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.folga.core.Doubt;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Unit;
import org.folga.drawing.MetrologyPlots;
import org.folga.drawing.Plot;
import org.folga.metrology.Conformity;
import org.folga.metrology.Risks;
import org.folga.metrology.Specification;
import org.folga.metrology.Uncertainty;
import org.folga.report.Block;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;

/** The wording, the tables and the data that the accounts of metrology share. */
final class Pieces {

  static final String ABSENT = "–";

  private static final double PLOT_WIDTH = 720;

  private Pieces() {}

  static Block figure(String caption, double height, Supplier<Plot> plot) {
    return new Block.Figure(caption, () -> plot.get().draw(PLOT_WIDTH, height));
  }

  static Block details(Block... blocks) {
    return new Block.Details(List.of(blocks));
  }

  static String heading(String title, Unit unit) {
    return unit == Unit.NONE ? title : title + " (" + unit.symbol() + ")";
  }

  static String percent(double share) {
    return Numbers.plain(100 * share) + " %";
  }

  /** A probability, which is never rounded to certainty. */
  static String probability(double share) {
    if (share > 0.9999) {
      return "over 99.99 %";
    }
    return share < 0.0001 ? "under 0.01 %" : Numbers.fixed(100 * share, 2) + " %";
  }

  static String share(double share) {
    return share >= 0.01 ? Numbers.significant(100 * share, 3) + " %" : Numbers.ppm(1e6 * share);
  }

  static String freedom(double degrees) {
    return degrees >= 1e6 ? "∞" : Numbers.significant(degrees, 4);
  }

  /** Limits without the noise of a conversion or of a CAD system. */
  static String limits(Limits limits, Unit unit) {
    return new Limits(tidy(limits.min()), tidy(limits.max())).describe(unit);
  }

  private static double tidy(double value) {
    return Double.isFinite(value) ? Numbers.parse(Numbers.significant(value, 8)) : value;
  }

  static String word(Conformity.Decision decision) {
    return decision.name().toLowerCase(Locale.ROOT);
  }

  static Outcome outcome(Conformity.Decision decision) {
    return switch (decision) {
      case CONFORMS -> Outcome.GOOD;
      case UNDECIDED -> Outcome.UNDECIDED;
      case NONCONFORMING -> Outcome.FAILED;
    };
  }

  /** A decision in a few words. */
  static String headline(Conformity conformity) {
    return conformity.verdict("").headline();
  }

  /** The conclusion on a result that is written as given. */
  static Conclusion conclusion(Conformity conformity, String result, String limits) {
    String place =
        switch (conformity.finding()) {
          case MET -> " lies within ";
          case NOT_MET -> " lies outside ";
          case UNDECIDED, NOT_JUDGED -> " reaches across a limit of ";
        };
    return Conclusion.of(
        conformity.verdict(result + place + "the tolerance, " + limits + "." + chance(conformity)));
  }

  private static String chance(Conformity conformity) {
    if (conformity.doubt().isPresent()) {
      return "";
    }
    if (conformity.probability().isPresent()) {
      return " The probability of conformity is "
          + probability(conformity.probability().getAsDouble())
          + ".";
    }
    return conformity.guardBand() > 0
        ? " The uncertainty of the instrument is not known."
        : " Its uncertainty is not known.";
  }

  static List<Data> doubts(List<Doubt> doubts) {
    return doubts.stream()
        .map(
            doubt ->
                new Data()
                    .put("code", doubt.code())
                    .put("cause", doubt.cause())
                    .put("cure", doubt.cure()))
        .toList();
  }

  static List<Block.Fact> coverage(Uncertainty result, UnaryOperator<String> label) {
    return List.of(
        new Block.Fact(
            "Standard uncertainty u",
            label.apply(Numbers.significant(result.standardUncertainty(), 4))),
        new Block.Fact("Degrees of freedom", freedom(result.degreesOfFreedom())),
        new Block.Fact(
            "Coverage factor k",
            Numbers.fixed(result.coverageFactor(), 3) + " at " + percent(result.coverage())),
        new Block.Fact(
            "Expanded uncertainty U",
            label.apply(Numbers.significant(result.expandedUncertainty(), 4))));
  }

  static String variance(Uncertainty result, Uncertainty.Term term) {
    return Numbers.fixed(100 * result.share(term), 1) + " %";
  }

  static Data data(Optional<Uncertainty> result, Optional<Conformity> conformity) {
    return new Data()
        .put("u", result.map(Uncertainty::standardUncertainty))
        .put("dof", result.map(Uncertainty::degreesOfFreedom))
        .put("k", result.map(Uncertainty::coverageFactor))
        .put("expanded", result.map(Uncertainty::expandedUncertainty))
        .put("statement", result.map(Uncertainty::statement))
        .put("decision", conformity.map(known -> word(known.decision())))
        .put("doubt", conformity.flatMap(Conformity::doubt))
        .put(
            "doubts", doubts(conformity.map(known -> known.verdict("").doubts()).orElse(List.of())))
        .put("probability", conformity.map(Conformity::probability))
        .put("conformityZone", conformity.flatMap(Conformity::conformityZone).map(Pieces::data))
        .put(
            "terms",
            result.stream()
                .flatMap(known -> known.terms().stream().map(term -> data(known, term)))
                .toList());
  }

  private static Data data(Uncertainty result, Uncertainty.Term term) {
    return new Data()
        .put("name", term.name())
        .put("u", term.standardUncertainty())
        .put("sensitivity", term.sensitivity())
        .put("dof", term.degreesOfFreedom())
        .put("variancePercent", 100 * result.share(term));
  }

  static Data data(Limits limits) {
    return new Data().put("min", limits.min()).put("max", limits.max());
  }

  static Data data(Specification specification) {
    return new Data()
        .put("name", specification.name())
        .put("unit", specification.unit() == Unit.NONE ? null : specification.unit().symbol())
        .put("nominal", specification.nominal())
        .putAll(data(specification.limits()));
  }

  static Data data(Risks risks) {
    Risks.Rule guarded = risks.guarded();
    return new Data()
        .put("u", risks.standardUncertainty())
        .putAll(data(risks.at(0)))
        .put("guarded", new Data().put("guardBand", guarded.guardBand()).putAll(data(guarded)));
  }

  private static Data data(Risks.Rule rule) {
    return new Data()
        .put("falseAcceptPpm", 1e6 * rule.falseAccept())
        .put("falseRejectPpm", 1e6 * rule.falseReject());
  }

  /** The risks under three rules of acceptance, and their curves. */
  static List<Block> risks(Risks risks, Unit unit) {
    return List.of(
        new Block.Table(
            List.of(
                Block.Column.text("Sorting by one reading"),
                Block.Column.number(heading("Guard band", unit)),
                Block.Column.text("Accept"),
                Block.Column.number("Bad accepted"),
                Block.Column.number("Good rejected")),
            List.of(
                rule("At the limits", risks, risks.at(0)),
                rule("Narrowed by 2 u", risks, risks.at(2 * risks.standardUncertainty())),
                rule("For " + share(risks.allowedFalseAccept()), risks, risks.guarded()))),
        figure(
            "Wrong decisions against the guard band, as shares of all pieces.",
            240,
            () -> MetrologyPlots.risks(risks, unit)));
  }

  private static List<String> rule(String name, Risks risks, Risks.Rule rule) {
    DoubleUnaryOperator round =
        value ->
            Double.isFinite(value)
                ? Numbers.parse(Uncertainty.round(value, risks.standardUncertainty()))
                : value;
    return List.of(
        name,
        Numbers.significant(rule.guardBand(), 3),
        risks
            .acceptance(rule)
            .map(
                zone ->
                    new Limits(round.applyAsDouble(zone.min()), round.applyAsDouble(zone.max()))
                        .describe(Unit.NONE))
            .orElse("nothing"),
        share(rule.falseAccept()),
        share(rule.falseReject()));
  }
}
