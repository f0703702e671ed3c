package org.folga.ui.standards.internal;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.folga.analysis.ChainAnalysis;
import org.folga.core.InputException;
import org.folga.core.Words;
import org.folga.drawing.Drawing;
import org.folga.drawing.StandardsDrawings;
import org.folga.model.Elements;
import org.folga.model.design.Fit;
import org.folga.report.Block;
import org.folga.report.Section;
import org.folga.report.StandardsChapters;
import org.folga.standards.Designation;
import org.folga.standards.FitClasses;
import org.folga.standards.FitQuestion;
import org.folga.standards.FitQuestion.Answer;
import org.folga.standards.Fits;
import org.folga.standards.Mating;
import org.folga.ui.Change;
import org.folga.ui.Form;
import org.folga.ui.Look;
import org.folga.ui.SectionView;
import org.folga.ui.Workbench;
import org.folga.ui.diagram.PlotView;

/**
 * Looks up a fit and lists others that would serve. It changes the study only through its buttons.
 * Selecting a fit of the study starts it from that fit.
 */
public final class FitCalculator {

  static final String PART = "org.folga.ui.standards.fits";

  private static final int FORM_WIDTH = 245;
  private static final int LIST_WIDTH = 135;
  private static final int PLOT_HEIGHT = 190;
  private static final int FIRST_PICTURED = 2;

  @Inject private Workbench workbench;
  @Inject private ChainAnalysis analysis;

  private final FitDraft draft = new FitDraft();
  private SidePanel side;
  private Form<FitDraft> form;
  private AnswerList list;
  private PlotView plot;
  private SectionView account;
  private List<Answer> answers = List.of();
  private Optional<Fit> selected = Optional.empty();
  private List<?> loaded = List.of();
  private double loadedNominal;

  @PostConstruct
  void create(Composite parent) {
    Composite page = SidePanel.page(parent, 3);
    side = new SidePanel(page, FORM_WIDTH);
    form = side.add(new Form<>(side.body(), workbench, FitDraft.fields()));
    form.onEntry(this::ask);
    side.button("Add to study", () -> draft.size().classes().isPresent(), this::add);
    side.button("Apply to the fit", this::appliesToSelected, this::apply);
    list = new AnswerList(page, answer -> choose(answer.classes()));
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(LIST_WIDTH, SidePanel.LEAST_HEIGHT)
        .minSize(1, SidePanel.LEAST_HEIGHT)
        .applyTo(list.control());
    Composite right = Look.grid(page, 1, 0);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(right);
    plot = new PlotView(right);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(1, PLOT_HEIGHT)
        .minSize(1, PLOT_HEIGHT)
        .applyTo(plot.control());
    account = new SectionView(right);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(1, PLOT_HEIGHT)
        .minSize(1, SidePanel.LEAST_HEIGHT)
        .applyTo(account);
    ask();
    workbench.watch(page, this::follow, Change.STUDY, Change.SELECTION);
  }

  @Focus
  void focus() {
    side.body().forceFocus();
  }

  /** Loads the selected fit, unless it is as it was last loaded: then the user's trial stays. */
  private void follow() {
    selected =
        workbench.selection().stream()
            .filter(Fit.class::isInstance)
            .map(Fit.class::cast)
            .findFirst();
    side.setTitle(
        selected
            .map(fit -> "Trials for " + Words.quote(Elements.name(fit)))
            .orElse("Fit calculator"));
    try {
      selected.ifPresent(this::load);
    } catch (InputException shownAsItsResult) {
      loaded = List.of();
      side.refresh();
    }
  }

  private void load(Fit fit) {
    Mating mating = Fits.mating(fit, analysis.families());
    List<?> state = List.of(fit, mating, Fits.wanted(fit));
    if (!state.equals(loaded)) {
      loaded = state;
      draft.load(mating, Fits.wanted(fit));
      loadedNominal = draft.size().nominal();
      ask();
    }
  }

  private void ask() {
    try {
      answers = draft.question().answers(draft.size().nominal());
      show();
    } catch (InputException e) {
      answers = List.of();
      list.show(answers, Optional.empty());
      widenList();
      plot.clear();
      account.show(e.problems());
    }
  }

  private void choose(FitClasses classes) {
    draft.setSize(Designation.of(draft.size().nominal(), classes));
    show();
  }

  private void show() {
    Designation size = draft.size();
    FitQuestion question = draft.question();
    form.show(draft);
    side.refresh();
    list.show(answers, size.classes());
    widenList();
    if (size.isBare()) {
      List<Designation> first =
          answers.stream()
              .limit(FIRST_PICTURED)
              .map(answer -> Designation.of(size.nominal(), answer.classes()))
              .toList();
      plot.show(
          (width, height) ->
              first.isEmpty() ? Drawing.EMPTY : StandardsDrawings.zones(first, width, height));
    } else if (size.classes().isPresent()) {
      Mating mating = question.mating(size.classes().get(), size.nominal());
      plot.show((width, height) -> StandardsDrawings.zones(mating, width, height));
    } else {
      plot.show((width, height) -> StandardsDrawings.zones(List.of(size), width, height));
    }
    Section section = StandardsChapters.fits(List.of(size), question).sections().get(0);
    account.show(
        new Section(
            section.title(), section.conclusion(), section.problems(), blocks(section, size)));
  }

  /** The picture and the list of answers have their own places here. */
  private List<Block> blocks(Section section, Designation size) {
    List<Block> blocks = new ArrayList<>();
    if (size.isBare() && !answers.isEmpty()) {
      blocks.add(new Block.Paragraph("Choose one in the list to see it in full."));
    } else if (answers.isEmpty() && !size.isBare()) {
      blocks.add(new Block.Paragraph("No fit answers all that is asked on the left."));
    }
    if (!size.isBare()) {
      section.blocks().stream()
          .filter(block -> !(block instanceof Block.Figure))
          .forEach(blocks::add);
    }
    answers.stream()
        .filter(
            answer ->
                size.classes().equals(Optional.of(answer.classes())) && !answer.remark().isEmpty())
        .forEach(answer -> blocks.add(new Block.Paragraph("In the tables: " + answer.remark())));
    return blocks;
  }

  private void add() {
    List<Fit> added = new ArrayList<>();
    FitClasses classes = draft.size().classes().orElseThrow();
    if (workbench.tryEdit(
        "add fit",
        () ->
            added.add(
                Fits.add(workbench.study(), draft.size().nominal(), classes, draft.question())))) {
      workbench.select(added);
    }
  }

  /** Only classes are applied, so a trial at another nominal says nothing of the selected fit. */
  private boolean appliesToSelected() {
    return selected.isPresent()
        && !loaded.isEmpty()
        && draft.size().classes().isPresent()
        && draft.size().nominal() == loadedNominal;
  }

  private void apply() {
    Fit fit = selected.orElseThrow();
    FitClasses classes = draft.size().classes().orElseThrow();
    if (workbench.tryEdit("apply fit", () -> Fits.assign(fit, classes))) {
      workbench.say(Words.quote(Elements.name(fit)) + " is now " + classes + ".");
    }
  }

  private void widenList() {
    ((GridData) list.control().getLayoutData()).widthHint =
        list.showsTwoStates() ? list.width() : LIST_WIDTH;
    list.control().requestLayout();
  }
}
