package org.folga.ui.charting.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.folga.charting.Chart;
import org.folga.charting.Plans;
import org.folga.charting.Resultant;
import org.folga.charting.WorkingSize;
import org.folga.core.Limits;
import org.folga.drawing.ChartDiagram;
import org.folga.model.Element;
import org.folga.model.design.MaterialSide;
import org.folga.model.design.Surface;
import org.folga.model.manufacturing.LayerKind;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.folga.model.manufacturing.WorkingDimension;
import org.folga.ui.Workbench;

/** The menu of the sheet, which offers what applies to the selection. */
final class ChartMenu {

  private final Board board;
  private final Workbench workbench;
  private Menu menu;

  ChartMenu(Board board) {
    this.board = board;
    workbench = board.workbench();
  }

  void attach(Control sheet) {
    menu = new Menu(sheet);
    menu.addListener(SWT.Show, event -> fill());
    sheet.setMenu(menu);
  }

  private void fill() {
    List.of(menu.getItems()).forEach(MenuItem::dispose);
    board
        .chart()
        .ifPresent(
            chart -> {
              List<Element> selected =
                  board.selected().stream()
                      .filter(element -> board.drawing().bounds(element.getId()).isPresent())
                      .toList();
              board
                  .lit()
                  .flatMap(Resultant::betterDatum)
                  .ifPresent(
                      change ->
                          edit(
                              (chart.radial() ? "Centre Operation %s on %s" : "Make Cut %s from %s")
                                  .formatted(
                                      change.name(),
                                      chart.surfaceName(Optional.of(change.datumId()))),
                              "change datum",
                              () -> new Planning(board.plan()).apply(change)));
              if (selected.size() == 1) {
                offerFor(selected.get(0));
              }
              offerLimits(chart, selected);
              if (!selected.isEmpty()) {
                add("Delete", () -> workbench.delete(selected));
                new MenuItem(menu, SWT.SEPARATOR);
              }
              offerAdditions(chart, selected);
            });
  }

  private void offerFor(Element element) {
    field("Edit Tolerance", element, element instanceof WorkingDimension ? ChartDiagram.WIDTH : "");
    field("Edit Limits", element, ChartDiagram.LIMITS);
    field(
        Plans.isLayer(element) ? "Edit Least Left" : "Edit Least Stock",
        element,
        ChartDiagram.STOCK);
    field("Rename", element, element instanceof Surface ? ChartDiagram.SURFACE : ChartDiagram.NAME);
    if (element instanceof Surface surface) {
      boolean radial = Plans.isRadial(board.plan());
      side(radial ? "Make It an Outside" : "Put Material on the Left", surface, MaterialSide.LEFT);
      side(radial ? "Make It a Bore" : "Put Material on the Right", surface, MaterialSide.RIGHT);
      if (!radial) {
        edit(
            surface.isInner() ? "Draw as an Outer Face" : "Draw as an Inner Face",
            "redraw surface",
            () -> surface.setInner(!surface.isInner()));
      }
      offerLayers(surface);
    }
  }

  private void offerLayers(Surface surface) {
    var planning = new Planning(board.plan());
    add(
        "Add a Coating",
        () ->
            board.add(
                "add coating",
                ChartDiagram.LIMITS,
                () -> planning.addLayer(surface, LayerKind.COATING)));
    add(
        "Add Case Hardening",
        () ->
            board.add(
                "add case hardening",
                ChartDiagram.LIMITS,
                () -> planning.addLayer(surface, LayerKind.CASE)));
    add(
        "Limit the Layer Ground Off",
        () ->
            board.add(
                "add method dimension",
                ChartDiagram.LIMITS,
                () ->
                    planning.addLimit(
                        ManufacturingFactory.eINSTANCE.createMethodDimension(), surface, surface)));
  }

  /** Solved limits can be kept, and given ones solved again: of the selection, or else of all. */
  private void offerLimits(Chart chart, List<Element> selected) {
    List<WorkingSize> sizes =
        chart.sizes().stream()
            .filter(
                size ->
                    selected.isEmpty()
                        || selected.stream().anyMatch(element -> element.getId().equals(size.id())))
            .toList();
    String which = selected.isEmpty() ? "All Limits" : "Limits";
    if (sizes.stream().anyMatch(size -> !size.given() && size.limits().isPresent())) {
      edit(
          "Keep " + which + " as Solved",
          "keep limits",
          () -> sizes.forEach(size -> size.limits().ifPresent(limits -> setLimits(size, limits))));
    }
    if (sizes.stream().anyMatch(WorkingSize::given)) {
      edit(
          "Solve " + which + " Again",
          "release limits",
          () -> sizes.forEach(size -> setLimits(size, Limits.NONE)));
    }
  }

  private void offerAdditions(Chart chart, List<Element> selected) {
    var planning = new Planning(board.plan());
    add(
        "Add Surface",
        () ->
            board.add("add surface", ChartDiagram.SURFACE, new Shaping(board.plan())::addSurface));
    add(
        "Add Operation",
        () -> board.add("add operation", ChartDiagram.NAME, planning::addOperation));
    if (selected.size() == 2
        && selected.get(0) instanceof Surface from
        && selected.get(1) instanceof Surface to) {
      add(
          "Add Method Dimension",
          () ->
              board.add(
                  "add method dimension",
                  ChartDiagram.LIMITS,
                  () ->
                      planning.addLimit(
                          ManufacturingFactory.eINSTANCE.createMethodDimension(), from, to)));
      if (chart.radial()) {
        add(
            "Add Eccentricity Limit",
            () ->
                board.add(
                    "add eccentricity limit",
                    ChartDiagram.LIMITS,
                    () -> planning.addEccentricityLimit(from, to)));
      }
    }
    if (!Plans.unchartedDimensions(board.plan()).isEmpty()) {
      edit("Add the Drawing's Other Dimensions", "add conditions", planning::addDrawingConditions);
    }
  }

  private void setLimits(WorkingSize size, Limits limits) {
    board
        .find(size.id())
        .ifPresent(element -> SizeEntries.setLimits((WorkingDimension) element, limits));
  }

  private void side(String label, Surface surface, MaterialSide side) {
    if (surface.getMaterial() != side) {
      edit(label, "turn surface", () -> surface.setMaterial(side));
    }
  }

  private void field(String label, Element element, String role) {
    if (board.drawing().zone(element.getId(), role).isPresent()) {
      add(label, () -> board.edit(element, role));
    }
  }

  private void edit(String label, String step, Runnable change) {
    add(label, () -> workbench.tryEdit(step, change));
  }

  private void add(String label, Runnable action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(LegacyActionTools.escapeMnemonics(label));
    item.addListener(SWT.Selection, event -> action.run());
  }
}
