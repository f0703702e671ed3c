package org.folga.ui.metrology.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.folga.core.InputException;
import org.folga.drawing.MetrologyPlots;
import org.folga.metrology.Measurement;
import org.folga.metrology.Metrology;
import org.folga.metrology.Specification;
import org.folga.model.Elements;
import org.folga.model.metrology.Inspection;
import org.folga.model.metrology.MeasurementSeries;
import org.folga.report.Conclusion;
import org.folga.report.MetrologyChapters;
import org.folga.ui.Change;
import org.folga.ui.EditorPage;
import org.folga.ui.ElementTable;
import org.folga.ui.Field;
import org.folga.ui.Fields;
import org.folga.ui.Workbench;
import org.folga.ui.diagram.PlotView;

/**
 * The inspection sheet of a piece: a row for each characteristic, and the zones of the selected
 * one.
 */
final class InspectionPage {

  private final Workbench workbench;
  private final Metrology metrology;
  private final EditorPage<Inspection> page;
  private final ElementTable<MeasurementSeries> table;
  private final PlotView plot;
  private Map<String, Measurement> results = Map.of();

  InspectionPage(Composite parent, Workbench workbench, Metrology metrology) {
    this.workbench = workbench;
    this.metrology = metrology;
    page =
        new EditorPage<>(
            parent,
            workbench,
            Inspection.class,
            "Inspect a piece",
            "Type readings, or import them from a table or a QIF file. Each characteristic gets its"
                + " result, its uncertainty and a decision on its conformity.");
    Runnable add = () -> Additions.reveal(workbench, "add inspection", Additions::inspection);
    page.invite("Add a piece", add);
    Readers.invite(Readers.PIECES, page, workbench);
    page.button("Next piece", piece -> add.run());
    page.button("Import…", piece -> workbench.importFile(Readers.PIECES));
    var sash = new SashForm(page.body(), SWT.VERTICAL);
    table = new ElementTable<>(sash, workbench, columns(), this::rows);
    table.allowNewRows("Add", () -> Additions.series(page.element().orElseThrow()));
    plot = new PlotView(sash);
    page.onShow(
        piece ->
            workbench.compute(
                page,
                "Evaluating readings",
                piece,
                (twin, progress) -> measure(twin),
                this::show,
                problems -> show(Map.of())));
    workbench.watch(page, this::draw, Change.SELECTION);
  }

  Control control() {
    return page;
  }

  private List<MeasurementSeries> rows() {
    return page.element().<List<MeasurementSeries>>map(Inspection::getSeries).orElse(List.of());
  }

  private List<Field<? super MeasurementSeries>> columns() {
    return List.of(
        Fields.<MeasurementSeries>text("Name", Specification::nameOf, this::rename)
            .withWidth(7)
            .withHint("The name of a dimension brings its limits and its instrument."),
        ReadingFields.readings().withWidth(21),
        ReadingFields.limits().withWidth(13),
        Fields.<MeasurementSeries>shownNumber(
                "Result", series -> result(series).map(Measurement::statement).orElse(""))
            .withWidth(20),
        Fields.<MeasurementSeries>shown(
                "Decision", series -> decision(series).map(Conclusion::signed).orElse(""))
            .withWidth(16)
            .withOutcome(series -> decision(series).map(Conclusion::outcome)));
  }

  private void rename(MeasurementSeries series, String name) {
    series.setName(name);
    workbench.study().getDimensions().stream()
        .filter(dimension -> Elements.name(dimension).equals(name))
        .findFirst()
        .ifPresent(series::setDimension);
  }

  private Optional<Measurement> result(MeasurementSeries series) {
    return Optional.ofNullable(series.getId()).map(results::get);
  }

  private Optional<Conclusion> decision(MeasurementSeries series) {
    return result(series)
        .filter(result -> result.conformity().isPresent())
        .flatMap(result -> MetrologyChapters.measurement(result).conclusion());
  }

  private Map<String, Measurement> measure(Inspection piece) {
    return piece.getSeries().stream()
        .flatMap(series -> measure(series).stream())
        .collect(Collectors.toMap(result -> result.specification().id(), Function.identity()));
  }

  private Optional<Measurement> measure(MeasurementSeries series) {
    try {
      return Optional.of(metrology.measure(series));
    } catch (InputException reportedAsAProblem) {
      return Optional.empty();
    }
  }

  private void show(Map<String, Measurement> fresh) {
    results = fresh;
    table.refresh();
    draw();
  }

  private void draw() {
    workbench
        .current(MeasurementSeries.class)
        .filter(rows()::contains)
        .or(() -> rows().stream().findFirst())
        .flatMap(this::result)
        .ifPresentOrElse(result -> plot.show(MetrologyPlots.conformity(result)::draw), plot::clear);
  }
}
