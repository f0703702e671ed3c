package org.folga.report.internal.standards;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.folga.core.DistributionFamily;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.drawing.StandardsDrawings;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.Fit;
import org.folga.report.Block;
import org.folga.report.Block.Fact;
import org.folga.report.Chapter;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.report.Section;
import org.folga.standards.Findings;
import org.folga.standards.FitKind;
import org.folga.standards.FitMember;
import org.folga.standards.Fits;
import org.folga.standards.Mating;
import org.folga.standards.ToleranceClass;
import org.folga.standards.Warmth;

/** The full account of a fit. */
public final class FitSections {

  /** Beyond this no machine works, and the linear law of expansion is far from true. */
  private static final double HOTTEST = 600;

  private FitSections() {}

  /** A fit that no study keeps. */
  public static Chapter of(Mating mating, Limits wanted) {
    return new Chapter(
        List.of(section(mating, wanted)), new Data().put("fits", List.of(data(mating, wanted))));
  }

  /** The fits of a study. */
  public static Optional<Chapter> of(Study study, Collection<DistributionFamily> families) {
    List<Section> sections = new ArrayList<>();
    List<Data> rows = new ArrayList<>();
    for (Fit fit : study.getFits()) {

      try {
        Mating mating = Fits.mating(fit, families);
        sections.add(section(fit, mating));
        rows.add(new Data().put("name", Elements.name(fit)).putAll(data(mating, Fits.wanted(fit))));
      } catch (InputException e) {
        sections.add(Section.failed(title(fit), e.problems()));
      }
    }
    return sections.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chapter(sections, new Data().put("fits", rows)));
  }

  /** The section of a study's fit. */
  public static Section section(Fit fit, Mating mating) {
    return section(title(fit), mating, Fits.wanted(fit), Findings.about(fit, mating));
  }

  static Section section(Mating mating, Limits wanted) {
    return section("Fit: " + mating.describe(), mating, wanted, List.of());
  }

  private static Section section(
      String title, Mating mating, Limits wanted, List<Problem> problems) {
    return new Section(
        title,
        Optional.of(conclusion(mating, wanted)),
        problems,
        List.of(
            new Block.Facts(facts(mating)),
            new Block.Figure(
                "The tolerance zones, and the least and greatest clearance. Interference is"
                    + " negative.",
                () ->
                    StandardsDrawings.zones(
                        mating, Figures.PICTURE_WIDTH, Figures.PICTURE_HEIGHT))));
  }

  private static String title(Fit fit) {
    return "Fit: " + Elements.name(fit);
  }

  /** The top-level keys hold the fit at 20 °C, and "working" the same at its temperatures. */
  static Data data(Mating mating, Limits wanted) {
    return new Data()
        .put("size", mating.describe())
        .put("nominal", mating.hole().size().nominal())
        .put("unit", mating.unit().symbol())
        .put("hole", data(mating.hole()))
        .put("shaft", data(mating.shaft()))
        .putAll(state(mating.atReference()))
        .put(
            "working",
            mating.isAtReference()
                ? null
                : state(mating)
                    .put("holeTemperature", mating.holeWarmth().temperature())
                    .put("shaftTemperature", mating.shaftWarmth().temperature()))
        .put("shrinkTemperature", mating.shrinkTemperature())
        .put("turningTemperature", turningTemperature(mating))
        .put("met", wanted.isStated() ? wanted.contains(mating.clearance()) : null);
  }

  static Data data(FitMember member) {
    return Figures.data(member.size())
        .put("class", member.toleranceClass().map(ToleranceClass::toString));
  }

  private static Data state(Mating mating) {
    return new Data()
        .put("minClearance", mating.clearance().min())
        .put("maxClearance", mating.clearance().max())
        .put("kind", mating.kind().toString())
        .put("interferenceProbability", mating.interferenceProbability());
  }

  private static Conclusion conclusion(Mating mating, Limits wanted) {
    String kind =
        switch (mating.kind()) {
          case CLEARANCE -> "Clearance fit";
          case TRANSITION -> "Transition fit";
          case INTERFERENCE -> "Interference fit";
        };
    String headline = kind + (mating.isAtReference() ? "" : " at work");
    String odds =
        mating.kind() == FitKind.TRANSITION
            ? " Pairs that interfere: " + Figures.share(mating.interferenceProbability()) + "."
            : "";
    String explanation =
        "Parts within their limits have " + inWords(mating) + "." + odds + atAssembly("it", mating);
    if (!wanted.isStated()) {
      return new Conclusion(Outcome.NEUTRAL, headline, explanation);
    }
    boolean met = wanted.contains(mating.clearance());
    return new Conclusion(
        met ? Outcome.GOOD : Outcome.FAILED,
        headline + (met ? ", as wanted" : ", not as wanted"),
        explanation + " The clearance wanted is " + wanted.describe(mating.unit()) + ".");
  }

  /** A sentence on a fit that is of another kind when it is put together than at work, or none. */
  static String atAssembly(String subject, Mating mating) {
    Mating cold = mating.atReference();
    if (cold.kind() == mating.kind()) {
      return "";
    }
    return " At assembly, at 20 °C, %s has %s%s."
        .formatted(
            subject,
            inWords(cold),
            cold.kind() == FitKind.TRANSITION
                ? ", and " + Figures.share(cold.interferenceProbability()) + " of pairs interfere"
                : "");
  }

  private static String inWords(Mating mating) {
    Limits clearance = mating.clearance();
    Unit unit = mating.unit();
    return switch (mating.kind()) {
      case CLEARANCE ->
          Figures.length(clearance.min(), unit)
              + " to "
              + Figures.labelled(clearance.max(), unit)
              + " of clearance";
      case INTERFERENCE ->
          Figures.length(-clearance.max(), unit)
              + " to "
              + Figures.labelled(-clearance.min(), unit)
              + " of interference";
      case TRANSITION ->
          "from "
              + Figures.labelled(-clearance.min(), unit)
              + " of interference to "
              + Figures.labelled(clearance.max(), unit)
              + " of clearance";
    };
  }

  private static List<Fact> facts(Mating mating) {
    Unit unit = mating.unit();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Hole", member(mating.hole(), unit)));
    facts.add(new Fact("Shaft", member(mating.shaft(), unit)));
    if (mating.isAtReference()) {
      addState(facts, mating, "");
    } else {
      addState(facts, mating.atReference(), " at 20 °C");
      facts.add(new Fact("Hole at work", warmth(mating.holeWarmth())));
      facts.add(new Fact("Shaft at work", warmth(mating.shaftWarmth())));
      addState(facts, mating, " at work");
    }
    turningTemperature(mating)
        .ifPresent(
            temperature ->
                facts.add(
                    new Fact(
                        mating.atReference().kind() == FitKind.CLEARANCE
                            ? "May start to bind"
                            : "May come loose",
                        "with both parts at " + Numbers.fixed(temperature, 0) + " °C")));
    mating
        .shrinkTemperature()
        .ifPresent(
            temperature ->
                facts.add(
                    new Fact(
                        "Slides together",
                        temperature > HOTTEST
                            ? "not by heat alone: the hole would need over 600 °C"
                            : "with the hole above "
                                + Numbers.fixed(Math.ceil(temperature), 0)
                                + " °C, at "
                                + expansion(mating.holeWarmth()))));
    return facts;
  }

  private static Optional<Double> turningTemperature(Mating mating) {
    return mating.turningTemperature().stream()
        .filter(temperature -> temperature <= HOTTEST)
        .boxed()
        .findFirst();
  }

  private static void addState(List<Fact> facts, Mating mating, String when) {
    facts.add(
        new Fact(
            "Clearance" + when,
            mating.unit().label(Figures.range(mating.clearance(), mating.unit()))
                + " ("
                + mating.kind()
                + ")"));
    double probability = mating.interferenceProbability();
    boolean strays = mating.kind() == FitKind.CLEARANCE && probability >= Figures.NEGLIGIBLE;
    facts.add(
        new Fact(
            "Pairs that interfere" + when,
            Figures.share(probability) + (strays ? ", from parts beyond their limits" : "")));
  }

  private static String member(FitMember member, Unit unit) {
    return member.describe(unit) + " = " + unit.label(Figures.range(member.size().limits(), unit));
  }

  private static String warmth(Warmth warmth) {
    return Numbers.plain(warmth.temperature()) + " °C, " + expansion(warmth);
  }

  private static String expansion(Warmth warmth) {
    return Numbers.plain(warmth.expansion()) + " µm/(m·K)";
  }
}
