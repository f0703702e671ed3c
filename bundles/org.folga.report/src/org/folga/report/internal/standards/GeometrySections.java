package org.folga.report.internal.standards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Limits;
import org.folga.core.Problem;
import org.folga.core.Unit;
import org.folga.drawing.Drawing;
import org.folga.drawing.StandardsDrawings;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.design.FastenerFloat;
import org.folga.model.design.GeometricTolerance;
import org.folga.model.design.Variation;
import org.folga.report.Block;
import org.folga.report.Block.Column;
import org.folga.report.Chapter;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.report.Section;
import org.folga.standards.AchievableTolerances;
import org.folga.standards.GeometricLinks;
import org.folga.standards.GeometricLinks.Allowance;
import org.folga.standards.LinkNotation;
import org.folga.standards.ProcessQuestion;
import org.folga.standards.ProcessVerdict;

/** Lists the geometric tolerances and floats of a study, and sets them against their processes. */
public final class GeometrySections {

  private final List<GeometricTolerance> drawn = new ArrayList<>();
  private final List<List<String>> links = new ArrayList<>();
  private final List<List<String>> processes = new ArrayList<>();
  private final List<Data> tolerances = new ArrayList<>();
  private final List<Data> floats = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private int notHeld;

  private GeometrySections() {}

  /** See {@link org.folga.report.StandardsChapters#geometry(Study)}. */
  public static Optional<Chapter> of(Study study) {
    var sections = new GeometrySections();
    try {
      AchievableTolerances tables = AchievableTolerances.of(study);
      study.getVariations().forEach(variation -> sections.add(variation, tables));
    } catch (InputException e) {
      sections.problems.addAll(e.problems());
    }
    return sections.links.isEmpty() && sections.problems.isEmpty()
        ? Optional.empty()
        : Optional.of(sections.chapter());
  }

  /** See {@link org.folga.report.StandardsChapters#geometry(GeometricTolerance)}. */
  public static Section of(GeometricTolerance tolerance) {
    AchievableTolerances tables = AchievableTolerances.of(Elements.study(tolerance).orElseThrow());
    ProcessQuestion question = ProcessQuestion.of(tolerance);
    Drawing frame = StandardsDrawings.frames(List.of(tolerance));
    String offset = offsets(GeometricLinks.allowance(tolerance), Elements.unit(tolerance));
    List<Block> blocks =
        new ArrayList<>(
            List.of(new Block.Figure("In a chain it reaches " + offset + ".", () -> frame)));
    Optional<Section> processes = Optional.empty();
    if (question.size().isPresent()) {
      processes = Optional.of(LookUps.achievable(tables, question).sections().get(0));
      blocks.addAll(processes.get().blocks());
    } else {
      blocks.add(
          new Block.Paragraph(
              "Give the "
                  + question.sizeName()
                  + " of the feature to see which processes hold it."));
    }
    Optional<Conclusion> ofAll = processes.flatMap(Section::conclusion);
    try {
      Optional<Conclusion> ofItsOwn =
          GeometricLinks.judge(tolerance, tables).map(GeometrySections::judgement);
      return new Section(Elements.name(tolerance), ofItsOwn.or(() -> ofAll), List.of(), blocks);
    } catch (InputException e) {
      return new Section(Elements.name(tolerance), ofAll, e.problems(), blocks);
    }
  }

  private static String offsets(Allowance allowance, Unit unit) {
    return allowance.middle() == 0
        ? "±" + Figures.labelled(allowance.greatestOffset(), unit)
        : unit.label(allowance.offsets().deviations());
  }

  private static Conclusion judgement(ProcessVerdict verdict) {
    return verdict.isHeld()
        ? new Conclusion(Outcome.GOOD, "Held by its process", verdict.finding())
        : new Conclusion(
            Outcome.FAILED,
            "Tighter than its process holds",
            verdict.finding() + " " + verdict.cure());
  }

  private void add(Variation variation, AchievableTolerances tables) {
    try {
      if (variation instanceof GeometricTolerance tolerance) {
        addTolerance(tolerance, tables);
      } else if (variation instanceof FastenerFloat play) {
        addFloat(play);
      }
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
  }

  private void addTolerance(GeometricTolerance tolerance, AchievableTolerances tables) {
    Allowance allowance = GeometricLinks.allowance(tolerance);
    Unit unit = Elements.unit(tolerance);
    String frame = GeometricLinks.frame(tolerance).toString();
    drawn.add(tolerance);
    links.add(
        List.of(
            Elements.name(tolerance),
            frame,
            unit.label(
                allowance.bonus().isPresent()
                    ? Figures.range(new Limits(allowance.zone(), allowance.widestZone()), unit)
                    : Figures.length(allowance.zone(), unit)),
            allowance.virtualSize().isPresent()
                ? Figures.labelled(allowance.virtualSize().getAsDouble(), unit)
                : "",
            offsets(allowance, unit)));
    Data data =
        new Data()
            .put("name", Elements.name(tolerance))
            .put("frame", frame)
            .put("zone", allowance.zone())
            .put("bonus", allowance.bonus().map(GeometricLinks.Bonus::greatest))
            .put("virtualSize", allowance.virtualSize())
            .put("greatestOffset", allowance.greatestOffset())
            .put("upper", allowance.offsets().upper())
            .put("lower", allowance.offsets().lower())
            .put("projection", Elements.optional(tolerance.getProjection()));
    tolerances.add(data.put("process", null));
    GeometricLinks.judge(tolerance, tables)
        .ifPresent(verdict -> data.put("process", judged(tolerance, verdict)));
  }

  private Data judged(GeometricTolerance tolerance, ProcessVerdict verdict) {
    if (!verdict.isHeld()) {
      notHeld++;
      problems.add(
          Problem.warning(Elements.location(tolerance), verdict.finding(), verdict.cure()));
    }
    processes.add(
        List.of(
            Elements.name(tolerance),
            verdict.process().process() + (verdict.finest() ? ", at its finest" : ""),
            Figures.length(verdict.held(), Unit.MILLIMETRE),
            Figures.length(verdict.allowed(), Unit.MILLIMETRE),
            verdict.isHeld() ? "held" : "not held",
            verdict.process().source()));
    return new Data()
        .put("name", verdict.process().process())
        .put("holds", verdict.held())
        .put("allowed", verdict.allowed())
        .put("held", verdict.isHeld());
  }

  private void addFloat(FastenerFloat play) {
    Limits clearance = GeometricLinks.clearance(play);
    Unit unit = Elements.unit(play);
    links.add(
        List.of(
            Elements.name(play),
            LinkNotation.describe(play).orElseThrow(),
            unit.label(Figures.range(clearance, unit)),
            "",
            "±" + Figures.labelled(clearance.max() / 2, unit)));
    floats.add(
        new Data()
            .put("name", Elements.name(play))
            .put("minClearance", clearance.min())
            .put("maxClearance", clearance.max())
            .put("greatestOffset", clearance.max() / 2));
  }

  private Chapter chapter() {
    List<Block> blocks = new ArrayList<>();
    if (!drawn.isEmpty()) {
      // Laid out now, since the study may have changed by the time that a format asks for it.
      Drawing frames = StandardsDrawings.frames(drawn);
      blocks.add(new Block.Figure("The feature control frames.", () -> frames));
    }
    if (!links.isEmpty()) {
      blocks.add(
          new Block.Table(
              List.of(
                  Column.text("Name"),
                  Column.text("Says"),
                  Column.number("Zone or clearance"),
                  Column.number("Virtual size"),
                  Column.number("In a chain")),
              links));
    }
    if (!processes.isEmpty()) {
      blocks.add(
          new Block.Table(
              List.of(
                  Column.text("Name"),
                  Column.text("Process"),
                  Column.number("Holds (mm)"),
                  Column.number("Allowed (mm)"),
                  Column.text("Verdict"),
                  Column.text("Source")),
              processes));
    }
    return new Chapter(
        List.of(
            new Section(
                "Geometric tolerances",
                conclusion(),
                problems.stream().distinct().toList(),
                blocks)),
        new Data().put("geometricTolerances", tolerances).put("floats", floats));
  }

  private Optional<Conclusion> conclusion() {
    if (processes.isEmpty()) {
      return Optional.empty();
    }
    String count = "Tolerances that name a process: " + processes.size() + ".";
    return Optional.of(
        notHeld == 0
            ? new Conclusion(
                Outcome.GOOD,
                "Held by their processes",
                count + " None is tighter than its process.")
            : new Conclusion(
                Outcome.FAILED,
                "Tighter than the process holds",
                count + " Too tight: " + notHeld + "."));
  }
}
