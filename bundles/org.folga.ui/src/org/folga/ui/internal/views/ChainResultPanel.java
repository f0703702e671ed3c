package org.folga.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.folga.analysis.ChainResult;
import org.folga.core.Limits;
import org.folga.core.Numbers;
import org.folga.core.Problem;
import org.folga.core.Problems;
import org.folga.core.Unit;
import org.folga.drawing.ChainPlots;
import org.folga.model.Element;
import org.folga.model.Studies;
import org.folga.model.design.Chain;
import org.folga.model.design.Variation;
import org.folga.report.Block;
import org.folga.report.Block.Fact;
import org.folga.report.ChainChapters;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.ui.ChainState;
import org.folga.ui.Form;
import org.folga.ui.VerdictBanner;
import org.folga.ui.Workbench;
import org.folga.ui.diagram.PlotView;
import org.folga.ui.internal.design.ChainFields;
import org.folga.ui.internal.section.BlockList;
import org.folga.ui.internal.widgets.Entry;
import org.folga.ui.internal.widgets.FormRow;
import org.folga.ui.internal.widgets.Scroller;

/** One chain at a glance: its limits, its verdict, its distribution and what to change. */
final class ChainResultPanel extends Scroller {
  private static final int PLOT_HEIGHT = 150;
  private static final int TALLEST_PARETO = 220;

  private final Workbench workbench;
  private final PlotView distribution;
  private final PlotView contributors;
  private final Form<Chain> limits;
  private final VerdictBanner banner;
  private final BlockList figures;
  private ChainState shown;

  ChainResultPanel(Composite parent, Workbench workbench) {
    super(parent, 8);
    this.workbench = workbench;
    limits = new Form<>(page(), workbench, 2, List.of(ChainFields.min(), ChainFields.max()));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(limits);
    banner = new VerdictBanner(page());
    distribution = plot(PLOT_HEIGHT);
    contributors = plot(0);
    contributors.onClick(id -> Studies.find(workbench.study(), id).ifPresent(workbench::reveal));
    figures = new BlockList(page());
  }

  void focusLimits() {
    if (Entry.focused().filter(entry -> entry.getParent() == limits).isEmpty()) {
      limits.setFocus();
    }
  }

  void show(Chain chain) {
    limits.show(chain);
    contributors.select(
        workbench.selection().stream()
            .filter(Variation.class::isInstance)
            .map(object -> ((Element) object).getId())
            .toList());
    ChainState state = workbench.state(chain);
    if (state == shown
        || state.stale()
            && state.result().isPresent()
            && shown != null
            && state.result().equals(shown.result())) {
      return;
    }
    shown = state;
    FormRow.include(distribution.control(), state.result().isPresent());
    FormRow.include(contributors.control(), state.result().isPresent());
    if (state.result().isPresent()) {
      ChainResult result = state.result().get();
      banner.show(result.verdict());
      distribution.show((width, height) -> ChainPlots.distribution(result, width, height));
      contributors.show((width, height) -> ChainPlots.contributors(result, width, height));
      ((GridData) contributors.control().getLayoutData()).heightHint =
          (int) Math.min(TALLEST_PARETO, ChainPlots.contributorsHeight(result));
      figures.show(Problems.once(result.warnings()), List.of(methods(result), facts(result)));
    } else {
      banner.show(absence(state));
      figures.show(state.problems(), List.of());
    }
    rearrange(page());
  }

  private static Conclusion absence(ChainState state) {
    if (state.problems().stream().anyMatch(Problem::isError)) {
      return new Conclusion(Outcome.UNDECIDED, "No result", "This must be mended first:");
    }
    return new Conclusion(Outcome.NEUTRAL, state.stale() ? "Calculating…" : "Not analysed yet", "");
  }

  private PlotView plot(int height) {
    var view = new PlotView(page());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, height).applyTo(view.control());
    return view;
  }

  private static Block methods(ChainResult result) {
    String unit = result.chain().unit().symbol();
    List<List<String>> rows =
        result.findings().stream()
            .map(
                finding -> {
                  Limits range = finding.estimate().range();
                  OptionalDouble ppm = finding.estimate().ppm();
                  return List.of(
                      finding.label(),
                      result.format(range.min()) + ".." + result.format(range.max()),
                      ppm.isPresent()
                          ? Numbers.ppm(ppm.getAsDouble())
                              .replace(" ppm", "")
                              .replace("under ", "<")
                          : "");
                })
            .toList();
    return new Block.Table(
        List.of(
            Block.Column.text("Method"),
            Block.Column.number(unit.isEmpty() ? "Range" : "Range (" + unit + ")"),
            Block.Column.number("ppm out")),
        rows);
  }

  private static Block facts(ChainResult result) {
    Unit unit = result.chain().unit();
    List<Fact> facts = new ArrayList<>();
    result
        .verdict()
        .asDrawn()
        .ifPresent(
            drawn -> facts.add(new Fact("As drawn", ChainChapters.conclusion(drawn).signed())));
    result
        .verdict()
        .asMade()
        .ifPresent(made -> facts.add(new Fact("As made", ChainChapters.conclusion(made).signed())));
    result
        .nominal()
        .ifPresent(nominal -> facts.add(new Fact("Nominal", unit.label(result.format(nominal)))));
    result.capability().cp().ifPresent(cp -> facts.add(new Fact("Cp", Numbers.fixed(cp, 2))));
    result.capability().cpk().ifPresent(cpk -> facts.add(new Fact("Cpk", Numbers.fixed(cpk, 2))));
    result.wearLife().ifPresent(life -> facts.add(new Fact("Wear life", result.format(life))));
    result
        .simulation()
        .ifPresent(
            run -> {
              facts.add(new Fact("Simulated", run.samples() + " assemblies, seed " + run.seed()));
              facts.add(new Fact("Mean", unit.label(result.format(run.mean()))));
              facts.add(new Fact("Sigma", unit.label(Numbers.significant(run.sigma(), 3))));
            });
    return new Block.Facts(facts);
  }
}
