package org.folga.ui.internal.imports;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.folga.core.Problem.Severity;
import org.folga.core.Words;
import org.folga.ui.Look;
import org.folga.ui.internal.imports.model.Corrector;
import org.folga.ui.internal.imports.model.MarkedSheet;
import org.folga.ui.internal.imports.model.ShownProblem;
import org.folga.ui.internal.widgets.Texts;

/** A tab for each sheet of a workbook, which says whether anything on it is imported. */
final class SheetTabs {
  private final CTabFolder folder;
  private final Corrector corrector;

  SheetTabs(Composite parent, Corrector corrector, List<String> names, Consumer<String> viewer) {
    this.corrector = corrector;
    folder = new CTabFolder(parent, SWT.FLAT);
    folder.setBackground(Look.PANEL);
    folder.setForeground(Look.MUTED);
    folder.setSelectionBackground(Look.PAPER);
    folder.setSelectionForeground(Look.INK);
    folder.setTabHeight(Texts.lineHeight() + 8);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 2).applyTo(folder);
    names.forEach(name -> new CTabItem(folder, SWT.NONE).setData(name));
    folder.addListener(SWT.Selection, event -> viewer.accept((String) event.item.getData()));
  }

  /** Follows the preview, and marks the sheets that have errors or warnings. */
  void refresh(List<ShownProblem> problems) {
    for (CTabItem tab : folder.getItems()) {
      String name = (String) tab.getData();
      int tables = corrector.preview().sheet(name).map(sheet -> sheet.tables().size()).orElse(0);
      tab.setText(
          LegacyActionTools.escapeMnemonics(name)
              + ": "
              + (tables == 0 ? "not imported" : Words.count(tables, "table"))
              + "  ");
      tab.setImage(
          problems.stream()
              .filter(problem -> problem.cell().filter(at -> at.sheet().equals(name)).isPresent())
              .map(ShownProblem::severity)
              .filter(severity -> severity != Severity.NOTE)
              .sorted()
              .findFirst()
              .map(OutcomePanel::icon)
              .orElse(null));
      if (corrector.sheet().map(MarkedSheet::name).filter(name::equals).isPresent()) {
        folder.setSelection(tab);
      }
    }
  }
}
