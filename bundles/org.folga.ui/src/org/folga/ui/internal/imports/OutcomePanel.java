package org.folga.ui.internal.imports;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.folga.core.CellAddress;
import org.folga.core.Problem.Severity;
import org.folga.report.Conclusion;
import org.folga.ui.Inspection;
import org.folga.ui.Look;
import org.folga.ui.VerdictBanner;
import org.folga.ui.internal.fields.Names;
import org.folga.ui.internal.imports.model.Corrector;
import org.folga.ui.internal.imports.model.MarkedTable;
import org.folga.ui.internal.imports.model.Remedy;
import org.folga.ui.internal.imports.model.SheetCell;
import org.folga.ui.internal.imports.model.ShownProblem;
import org.folga.ui.internal.widgets.Scroller;

/** What would come of the import: the verdict, the problems with their remedies, and the tables. */
final class OutcomePanel extends Scroller {
  private static final int MOST_ITEMS = 30;

  private final Corrector corrector;
  private final Consumer<CellAddress> revealer;
  private final VerdictBanner verdict;
  private final Composite list;

  /** A click on a problem or a table has its place revealed. */
  OutcomePanel(Composite parent, Corrector corrector, Consumer<CellAddress> revealer) {
    super(parent, 0);
    this.corrector = corrector;
    this.revealer = revealer;
    verdict = new VerdictBanner(page());
    list = Look.grid(page(), 2, 2);
    ((GridLayout) list.getLayout()).verticalSpacing = 10;
    GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
  }

  static Image icon(Severity severity) {
    return Look.icon(severity.name().toLowerCase(Locale.ROOT));
  }

  /** Changes the verdict alone. */
  void show(Conclusion conclusion) {
    verdict.show(conclusion);
  }

  /** Lists errors and warnings, then the tables, then the notes. */
  void show(List<ShownProblem> problems) {
    Stream.of(list.getChildren()).forEach(Control::dispose);
    List<ShownProblem> shown = problems.stream().limit(MOST_ITEMS).toList();
    shown.stream().filter(problem -> problem.severity() != Severity.NOTE).forEach(this::add);
    List<MarkedTable> tables = corrector.preview().tables();
    tables.stream().limit(MOST_ITEMS).forEach(this::add);
    addRest(tables.size(), "tables");
    shown.stream().filter(problem -> problem.severity() == Severity.NOTE).forEach(this::add);
    addRest(problems.size(), "messages");
    Scroller.rearrange(list);
    setOrigin(0, 0);
  }

  private void addRest(int count, String things) {
    if (count > MOST_ITEMS) {
      Label rest =
          Look.label(list, "And " + (count - MOST_ITEMS) + " more " + things + ".", Look.MUTED);
      GridDataFactory.fillDefaults().span(2, 1).applyTo(rest);
    }
  }

  private void add(MarkedTable table) {
    SheetCell corner = table.corner();
    CellAddress address = CellAddress.of(table.sheet(), corner.row(), corner.column());
    Composite item = addItem(Look.icon("import"));
    addText(item, "table", Names.capitalised(table.summary()), Optional.of(address));
  }

  private void add(ShownProblem problem) {
    Composite item = addItem(icon(problem.severity()));
    String place = Names.capitalised(problem.place());
    if (!place.isEmpty() && problem.cell().isPresent()) {
      var link = new Link(item, SWT.NONE);
      link.setBackground(Look.PAPER);
      link.setLinkForeground(Look.ACCENT);
      link.setText("<a>" + LegacyActionTools.escapeMnemonics(place).replace('<', '‹') + "</a>");
      link.addListener(SWT.Selection, event -> problem.cell().ifPresent(revealer));
      GridDataFactory.swtDefaults().grab(true, false).applyTo(link);
    }
    boolean elsewhere = !place.isEmpty() && problem.cell().isEmpty();
    addText(item, "problem", (elsewhere ? place + ": " : "") + problem.text(), problem.cell());
    for (Remedy remedy : problem.remedies()) {
      Control button = Look.button(item, remedy.label(), () -> corrector.change(remedy.change()));
      button.setToolTipText(LegacyActionTools.escapeMnemonics(remedy.label()));
      GridDataFactory.swtDefaults().grab(true, false).indent(0, 2).applyTo(button);
    }
  }

  private Composite addItem(Image image) {
    Label icon = Look.label(list, "", Look.INK);
    icon.setImage(image);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Composite item = Look.grid(list, 1, 0);
    ((GridLayout) item.getLayout()).verticalSpacing = 2;
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(item);
    return item;
  }

  private void addText(Composite item, String name, String text, Optional<CellAddress> place) {
    Label label = Look.label(item, text, Look.INK);
    Inspection.name(label, name);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(label);
    place.ifPresent(
        address -> {
          label.setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
          label.addListener(SWT.MouseUp, event -> revealer.accept(address));
        });
  }
}
