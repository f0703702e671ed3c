package org.folga.ui.internal.imports;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.folga.core.CellAddress;
import org.folga.core.Problem;
import org.folga.exchange.TableSource;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.ui.Look;
import org.folga.ui.TableReader;
import org.folga.ui.Workbench;
import org.folga.ui.internal.fields.Names;
import org.folga.ui.internal.imports.model.Corrections;
import org.folga.ui.internal.imports.model.Corrector;
import org.folga.ui.internal.imports.model.ImportInput;
import org.folga.ui.internal.imports.model.MarkedSheet;
import org.folga.ui.internal.imports.model.Preview;
import org.folga.ui.internal.imports.model.ShownProblem;
import org.folga.ui.internal.widgets.Texts;

/**
 * Shows how a file is understood and what would come of it, while the user corrects that. After
 * each correction the file is interpreted, and then read into a copy of the study, both in the
 * background.
 */
final class ImportDialog extends Dialog {
  private static final String HINT =
      "To correct a column or a row, click its meaning or its role, or press Space in the sheet.";
  private static final int WIDTH_IN_DIGITS = 170;
  private static final int HEIGHT_IN_LINES = 40;
  private static final int SCREEN_MARGIN = 48;

  /** A calculation that ends sooner does not change the verdict, which would only flicker. */
  private static final int PATIENCE_MILLIS = 250;

  private final Workbench workbench;
  private final TableReader reader;
  private final ImportInput input;
  private final Corrector corrector = new Corrector(this::interpret);
  private final Runnable showWaiting = this::showWaiting;
  private OptionsBar options;
  private Optional<SheetTabs> tabs = Optional.empty();
  private PreviewGrid grid;
  private SelectionPanel selection;
  private OutcomePanel outcome;
  private List<ShownProblem> problems = List.of();
  private boolean ready;
  private boolean untouched = true;

  /** Starts with the automatic reading of the input. */
  ImportDialog(
      Shell parent, Workbench workbench, TableReader reader, ImportInput input, Preview first) {
    super(parent);
    this.workbench = workbench;
    this.reader = reader;
    this.input = input;
    corrector.show(first);
  }

  /** The cells with what the user has decided, once the import has been confirmed. */
  TableSource source() {
    return corrector.preview().source().orElseThrow();
  }

  /** The reader, or the variant of it that the user has chosen. */
  TableReader reader() {
    return corrector.corrections().choose(reader);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getParentShell().getMonitor().getClientArea();
    return new Point(
        Math.min(WIDTH_IN_DIGITS * Texts.width("0"), screen.width - SCREEN_MARGIN),
        Math.min(HEIGHT_IN_LINES * Texts.lineHeight(), screen.height - SCREEN_MARGIN));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import " + reader.title() + ": " + input.name());
    Composite area = Look.grid(parent, 2, 10);
    ((GridLayout) area.getLayout()).horizontalSpacing = 12;
    ((GridLayout) area.getLayout()).verticalSpacing = 10;
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    List<String> sheets = corrector.preview().sheets().stream().map(MarkedSheet::name).toList();
    options =
        new OptionsBar(
            area, corrector, sheets, input.isTextFile(), reader.kind().readsSeveralTables());
    Composite left = Look.grid(area, 1, 0);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(left);
    Composite frame = Look.grid(left, 1, 0);
    frame.setBackground(Look.LINE);
    GridLayoutFactory.fillDefaults().margins(1, 1).spacing(0, 1).applyTo(frame);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
    if (sheets.size() > 1) {
      tabs = Optional.of(new SheetTabs(frame, corrector, sheets, this::view));
    }
    grid = new PreviewGrid(frame, corrector, this::followSelection);
    selection = new SelectionPanel(left, corrector);
    outcome = new OutcomePanel(area, corrector, this::reveal);
    GridDataFactory.fillDefaults().hint(19 * Texts.lineHeight(), 1).applyTo(outcome);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    ((GridLayout) parent.getLayout()).numColumns++;
    ((GridLayout) parent.getLayout()).makeColumnsEqualWidth = false;
    ((GridLayout) parent.getLayout()).marginHeight = 8;
    GridDataFactory.fillDefaults().grab(true, false).applyTo(parent);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(Look.label(parent, HINT, Look.MUTED));
    createButton(parent, IDialogConstants.OK_ID, "&Import", true);
    createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
  }

  @Override
  public void create() {
    super.create();
    getShell().layout(true, true);
    setReady(false);
    showWaiting();
    show(corrector.preview());
    grid.setFocus();
  }

  @Override
  protected void okPressed() {
    if (options.commit() && ready) {
      super.okPressed();
    }
  }

  private void interpret(Corrections corrections) {
    untouched = false;
    setReady(false);
    getShell().getDisplay().timerExec(PATIENCE_MILLIS, showWaiting);
    workbench.compute(
        outcome,
        "",
        workbench.study(),
        (copy, progress) -> Preview.of(reader, input, corrections),
        this::show,
        this::refuse);
  }

  private void show(Preview preview) {
    corrector.show(preview);
    refresh();
    preview
        .source()
        .ifPresentOrElse(
            source ->
                workbench.compute(
                    outcome,
                    "",
                    workbench.study(),
                    (copy, progress) -> preview.corrections().choose(reader).read(source, copy),
                    this::accept,
                    errors -> refuse(preview.problemsWith(errors))),
            () -> refuse(preview.problems()));
  }

  private void accept(TableReader.Imported imported) {
    boolean doubtful =
        imported.notes().stream().anyMatch(note -> note.severity() != Problem.Severity.NOTE);
    conclude(
        new Conclusion(
            doubtful ? Outcome.UNDECIDED : Outcome.GOOD,
            doubtful ? "Check the warnings first" : "Ready to import",
            Names.capitalised(imported.summary()) + "."),
        imported.notes());
    setReady(true);
  }

  private void refuse(List<Problem> errors) {
    String hint =
        corrector.preview().sheets().isEmpty() && input.isTextFile()
            ? "If the file is text, try another encoding."
            : "";
    conclude(new Conclusion(Outcome.FAILED, "This cannot be imported yet", hint), errors);
    // Once the user is at work, the cursor stays where it is.
    if (untouched && !problems.isEmpty()) {
      problems.get(0).cell().ifPresent(this::reveal);
    }
  }

  private void conclude(Conclusion verdict, List<Problem> found) {
    getShell().getDisplay().timerExec(-1, showWaiting);
    problems = ShownProblem.of(found, input.location(), corrector.preview());
    Control focus = getShell().getDisplay().getFocusControl();
    outcome.show(verdict);
    outcome.show(problems);
    refresh();
    if (focus != null && (focus.isDisposed() || !focus.isEnabled() || !focus.isVisible())) {
      grid.setFocus();
    }
  }

  private void showWaiting() {
    if (!outcome.isDisposed()) {
      outcome.show(new Conclusion(Outcome.NEUTRAL, "Reading…", ""));
    }
  }

  private void setReady(boolean isReady) {
    ready = isReady;
    getButton(IDialogConstants.OK_ID).setEnabled(isReady);
  }

  private void view(String sheet) {
    if (options.commit()) {
      corrector.view(sheet);
    }
    refresh();
  }

  private void reveal(CellAddress address) {
    view(address.sheet());
    corrector
        .sheet()
        .filter(sheet -> sheet.name().equals(address.sheet()))
        .ifPresent(sheet -> grid.reveal(sheet.cellOf(address)));
    grid.setFocus();
  }

  private void refresh() {
    options.refresh();
    tabs.ifPresent(shown -> shown.refresh(problems));
    grid.show(corrector.sheet(), problems);
    followSelection();
  }

  private void followSelection() {
    corrector.select(grid.cursor(), grid.selected());
    selection.refresh();
  }
}
