package org.folga.report.internal.standards;

import static org.folga.core.Unit.MILLIMETRE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.folga.core.Numbers;
import org.folga.core.Size;
import org.folga.core.Words;
import org.folga.drawing.StandardsDrawings;
import org.folga.report.Block;
import org.folga.report.Block.Column;
import org.folga.report.Chapter;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Data;
import org.folga.report.Section;
import org.folga.standards.Designation;
import org.folga.standards.FitKind;
import org.folga.standards.FitMember;
import org.folga.standards.FitQuestion;
import org.folga.standards.FitQuestion.Answer;
import org.folga.standards.Mating;
import org.folga.standards.ToleranceClass;

/**
 * Answers a list of designations: single classes in one table, fits in full, nominals with advice.
 */
public final class FitLists {

  /** A search finds hundreds of fits, of which only the widest are worth making. */
  private static final int WIDEST_SHOWN = 10;

  private static final int MOST_PICTURED = 8;

  private final List<Section> sections = new ArrayList<>();
  private final List<Data> rows = new ArrayList<>();
  private final List<Designation> singles = new ArrayList<>();
  private final FitQuestion question;

  private FitLists(FitQuestion question) {
    this.question = question;
  }

  /** See {@link org.folga.report.StandardsChapters#fits(List, FitQuestion)}. */
  public static Chapter of(List<Designation> sizes, FitQuestion question) {
    var lists = new FitLists(question);
    sizes.forEach(lists::add);
    if (!lists.singles.isEmpty()) {
      lists.sections.add(0, limits(lists.singles));
    }
    return new Chapter(lists.sections, new Data().put("fits", lists.rows));
  }

  private void add(Designation size) {
    if (size.classes().isPresent()) {
      Mating mating = question.mating(size.classes().get(), size.nominal());
      sections.add(FitSections.section(mating, question.clearance()));
      rows.add(FitSections.data(mating, question.clearance()));
    } else if (!size.isBare()) {
      singles.add(size);
      rows.add(data(size));
    } else {
      advise(size.nominal());
    }
  }

  private static Data data(Designation size) {
    var data =
        new Data()
            .put("size", size.toString())
            .put("nominal", size.nominal())
            .put("unit", MILLIMETRE.symbol())
            .put(
                "hole",
                size.hole()
                    .map(hole -> FitSections.data(FitMember.of(hole, size.nominal(), MILLIMETRE))))
            .put(
                "shaft",
                size.shaft()
                    .map(
                        shaft ->
                            FitSections.data(FitMember.of(shaft, size.nominal(), MILLIMETRE))));
    List.of(
            "minClearance",
            "maxClearance",
            "kind",
            "interferenceProbability",
            "working",
            "shrinkTemperature",
            "turningTemperature",
            "met")
        .forEach(key -> data.put(key, null));
    return data;
  }

  private static Section limits(List<Designation> singles) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Table(
            List.of(
                Column.text("Size"),
                Column.text("Of a"),
                Column.number("Least (mm)"),
                Column.number("Greatest (mm)"),
                Column.number("Width (mm)")),
            singles.stream().map(FitLists::cells).toList()));
    if (singles.size() <= MOST_PICTURED) {
      blocks.add(
          new Block.Figure(
              "The tolerance zones.",
              () ->
                  StandardsDrawings.zones(singles, Figures.PICTURE_WIDTH, Figures.PICTURE_HEIGHT)));
    }
    return new Section("Limits by ISO 286", Optional.empty(), List.of(), blocks);
  }

  private static List<String> cells(Designation single) {
    ToleranceClass only = single.hole().or(single::shaft).orElseThrow();
    Size size = only.size(single.nominal(), MILLIMETRE);
    return List.of(
        only.describe(single.nominal(), MILLIMETRE),
        only.isHole() ? "hole" : "shaft",
        Numbers.plain(size.limits().min()),
        Numbers.plain(size.limits().max()),
        Figures.length(size.width(), MILLIMETRE));
  }

  private void advise(double nominal) {
    List<Answer> found = question.answers(nominal);
    List<Answer> shown = question.isSearch() ? found.stream().limit(WIDEST_SHOWN).toList() : found;
    shown.forEach(
        answer ->
            rows.add(
                FitSections.data(answer.mating(), question.clearance())
                    .put("remark", answer.remark())));
    List<Block> blocks = new ArrayList<>();
    if (!shown.isEmpty()) {
      blocks.add(table(shown));
    }
    if (question.use().isPresent()) {
      shown.forEach(
          answer -> blocks.add(new Block.Paragraph(answer.classes() + ": " + answer.remark())));
    }
    String title =
        "Fits for "
            + Numbers.plain(nominal)
            + " mm, on the "
            + question.basis().name().toLowerCase(Locale.ROOT)
            + " basis";
    sections.add(new Section(title, Optional.of(conclusion(found)), List.of(), blocks));
  }

  private Block table(List<Answer> answers) {
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.text("Fit"), Column.number("Hole (mm)"), Column.number("Shaft (mm)")));
    columns.addAll(
        answers.get(0).mating().isAtReference()
            ? List.of(
                Column.number("Clearance (mm)"), Column.text("Kind"), Column.number("Interfering"))
            : List.of(
                Column.number("At 20 °C (mm)"),
                Column.number("Interfering"),
                Column.number("At work (mm)"),
                Column.number("Interfering")));
    if (question.use().isEmpty()) {
      columns.add(Column.text(question.isSearch() ? "Remark" : "Precision"));
    }
    return new Block.Table(
        columns, answers.stream().map(answer -> cells(answer).subList(0, columns.size())).toList());
  }

  private static List<String> cells(Answer answer) {
    Mating mating = answer.mating();
    List<String> cells =
        new ArrayList<>(
            List.of(
                answer.classes().toString(),
                mating.hole().size().deviations(),
                mating.shaft().size().deviations()));
    if (!mating.isAtReference()) {
      cells.add(Figures.range(mating.atReference().clearance(), MILLIMETRE));
      cells.add(Figures.share(mating.atReference().interferenceProbability()));
    }
    cells.add(Figures.range(mating.clearance(), MILLIMETRE));
    if (mating.isAtReference()) {
      cells.add(mating.kind().toString());
    }
    cells.add(Figures.share(mating.interferenceProbability()));
    cells.add(answer.remark());
    return cells;
  }

  private Conclusion conclusion(List<Answer> found) {
    if (found.isEmpty()) {
      String cure =
          question.clearance().isStated()
              ? "Widen the clearance, or ask for less."
              : "The tables have none of that precision and kind.";
      if (question.use().isPresent()) {
        cure = "Try fewer or other words, such as pulley, gear or bush.";
      }
      return new Conclusion(Outcome.NO_SOLUTION, "No fit answers", cure);
    }
    if (question.isSearch()) {
      return new Conclusion(
          Outcome.GOOD,
          found.get(0).classes() + " is the widest",
          "The clearance%s stays within %s for %s. The widest are the cheapest to make, and come first.%s"
              .formatted(
                  found.get(0).mating().isAtReference() ? "" : " at work",
                  question.clearance().describe(MILLIMETRE),
                  Words.count(found.size(), "fit"),
                  atAssembly(found)));
    }
    return new Conclusion(
        Outcome.NEUTRAL,
        Words.count(found.size(), "fit"),
        "From Oliveira's "
            + (question.use().isPresent() ? "table of applications" : "tables of recommended fits")
            + ". Interference is negative clearance.");
  }

  /** How the first fit goes together, and which one needs no force, if that would surprise. */
  private static String atAssembly(List<Answer> found) {
    Answer first = found.get(0);
    String state = FitSections.atAssembly(first.classes().toString(), first.mating());
    if (state.isEmpty() || first.mating().kind() != FitKind.CLEARANCE) {
      return state;
    }
    return state
        + found.stream()
            .filter(answer -> answer.mating().atReference().kind() == FitKind.CLEARANCE)
            .findFirst()
            .map(answer -> " The widest that also has clearance then is " + answer.classes() + ".")
            .orElse(" None of these fits is sure to have clearance then.");
  }
}
