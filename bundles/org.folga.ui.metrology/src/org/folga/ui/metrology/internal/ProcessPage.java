package org.folga.ui.metrology.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.folga.core.Words;
import org.folga.drawing.MetrologyPlots;
import org.folga.drawing.Plot;
import org.folga.metrology.Metrology;
import org.folga.metrology.ProcessResult;
import org.folga.model.Elements;
import org.folga.model.metrology.ProcessSample;
import org.folga.ui.EditorPage;
import org.folga.ui.Workbench;
import org.folga.ui.diagram.PlotView;

/** The two control charts of a process, beside its histogram. */
final class ProcessPage {

  private final EditorPage<ProcessSample> page;
  private final PlotView location;
  private final PlotView spread;
  private final PlotView histogram;

  ProcessPage(Composite parent, Workbench workbench, Metrology metrology) {
    page =
        new EditorPage<>(
            parent,
            workbench,
            ProcessSample.class,
            "Chart a process",
            "From one reading of each of many pieces: control charts, Cp and Cpk, and whether the"
                + " machine must be reset or cannot hold the tolerance.");
    Readers.invite(Readers.PROCESSES, page, workbench);
    page.invite(
        "Type readings",
        () -> Additions.reveal(workbench, "add process sample", Additions::sample));
    page.button("Use as normal", sample -> adopt(workbench, metrology, sample, false))
        .setToolTipText("Give its dimension the mean and the sigma of this process.");
    page.button("Use as measured", sample -> adopt(workbench, metrology, sample, true))
        .setToolTipText("Give its dimension the readings themselves as its distribution.");
    page.button("Import…", sample -> workbench.importFile(Readers.PROCESSES));
    var across = new SashForm(page.body(), SWT.HORIZONTAL);
    var charts = new SashForm(across, SWT.VERTICAL);
    location = new PlotView(charts);
    spread = new PlotView(charts);
    histogram = new PlotView(across);
    across.setWeights(2, 1);
    charts.setWeights(6, 5);
    page.onShow(
        sample ->
            workbench.compute(
                page,
                "Charting",
                sample,
                (twin, progress) -> plots(metrology.control(twin)),
                this::show,
                problems -> List.of(location, spread, histogram).forEach(PlotView::clear)));
  }

  Control control() {
    return page;
  }

  private static List<Plot> plots(ProcessResult result) {
    return List.of(
        MetrologyPlots.control(result, result.location()),
        MetrologyPlots.control(result, result.spread()),
        MetrologyPlots.capability(result));
  }

  private void show(List<Plot> plots) {
    location.show(plots.get(0)::draw);
    spread.show(plots.get(1)::draw);
    histogram.show(plots.get(2)::draw);
  }

  private static void adopt(
      Workbench workbench, Metrology metrology, ProcessSample sample, boolean keepShape) {
    if (workbench.tryEdit("use the measured process", () -> metrology.adopt(sample, keepShape))) {
      workbench.say(
          "Chains now take "
              + Words.quote(Elements.name(sample.getDimension()))
              + " from this process.");
    }
  }
}
