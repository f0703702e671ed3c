package org.folga.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.folga.core.Problem;
import org.folga.core.Problems;
import org.folga.core.Progress;
import org.folga.report.Conclusion;
import org.folga.report.Conclusion.Outcome;
import org.folga.report.Section;
import org.folga.ui.internal.section.BlockList;
import org.folga.ui.internal.widgets.FormRow;
import org.folga.ui.internal.widgets.Scroller;

/** Shows a section of a report: its conclusion, problems, facts, tables and figures. */
public final class SectionView extends Composite {
  private static final int PATIENCE_MILLIS = 400;

  private final Runnable showWaiting = this::showWaiting;
  private final Scroller scroller;
  private final VerdictBanner banner;
  private final BlockList blocks;
  private String waitingFor = "";

  /** An empty view, which scrolls when it must. */
  public SectionView(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    scroller = new Scroller(this, 10);
    banner = new VerdictBanner(scroller.page());
    FormRow.include(banner, false);
    blocks = new BlockList(scroller.page());
  }

  /** Shows a section, without its title. The view keeps its scroll position. */
  public void show(Section section) {
    getDisplay().timerExec(-1, showWaiting);
    FormRow.include(banner, section.conclusion().isPresent());
    section.conclusion().ifPresent(banner::show);
    blocks.show(Problems.once(section.problems()), section.blocks());
    Scroller.rearrange(scroller.page());
  }

  /** Shows why there is no result. */
  public void show(List<Problem> problems) {
    show(
        problems.stream().anyMatch(Problem::isError)
            ? Section.failed("", problems)
            : new Section("", Optional.empty(), problems, List.of()));
  }

  /**
   * Computes a section as {@link Workbench#compute} does, and shows it or its failure. If that
   * takes long, the conclusion that is out of date gives way to the label meanwhile.
   */
  public <E extends EObject> void compute(
      Workbench workbench, String label, E subject, BiFunction<E, Progress, Section> work) {
    waitingFor = label;
    getDisplay().timerExec(PATIENCE_MILLIS, showWaiting);
    workbench.compute(this, label, subject, work, this::show, this::show);
  }

  private void showWaiting() {
    if (!isDisposed()) {
      FormRow.include(banner, true);
      banner.show(new Conclusion(Outcome.NEUTRAL, waitingFor + "…", ""));
      Scroller.rearrange(scroller.page());
    }
  }
}
