package org.folga.ui.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.folga.analysis.AnalysisOptions;
import org.folga.analysis.ChainAnalysis;
import org.folga.analysis.ChainResolver;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Progress;
import org.folga.core.Words;
import org.folga.exchange.Importer;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyCheck;
import org.folga.model.design.Chain;
import org.folga.report.Conclusion.Outcome;
import org.folga.ui.ChainState;
import org.folga.ui.Change;
import org.folga.ui.TableReader;
import org.folga.ui.Workbench;
import org.folga.ui.internal.imports.Imports;
import org.folga.ui.internal.study.Computations;
import org.folga.ui.internal.study.Deletion;
import org.folga.ui.internal.study.History;
import org.folga.ui.internal.study.LiveResults;
import org.folga.ui.internal.study.Merging;
import org.folga.ui.internal.study.Registry;
import org.folga.ui.internal.study.Review;
import org.folga.ui.internal.study.Selection;
import org.folga.ui.internal.study.Tasks;
import org.folga.ui.internal.widgets.Clipboards;

/** The workbench behind the views, with what only Folga's own views and commands may do. */
public final class Desk implements Workbench {

  private static final int REVIEW_DELAY_MILLIS = 150;

  private final Display display;
  private final Frame frame;
  private final Dialogs dialogs;
  private final List<StudyCheck> checks;
  private final Registry registry = new Registry();
  private final Watchers watchers;
  private final Imports imports;
  private final Tasks tasks;
  private final LiveResults results;
  private final Computations computations;
  private final Set<Widget> owners = new HashSet<>();
  private final Runnable reviewer = this::review;
  private History history;
  private Selection selection;
  private Review review = Review.NONE;
  private boolean reviewDue;
  private Optional<Path> file = Optional.empty();
  private List<Problem> openingNotes = List.of();
  private Consumer<String> statusLine = message -> {};

  Desk(
      Display display,
      Frame frame,
      Dialogs dialogs,
      ChainAnalysis analysis,
      List<StudyCheck> checks,
      List<Importer> formats) {
    imports = new Imports(this, frame, formats);
    this.display = display;
    this.frame = frame;
    this.dialogs = dialogs;
    this.checks = checks;
    watchers = new Watchers(display);
    tasks =
        new Tasks(
            work -> Job.createSystem("Folga", (ICoreRunnable) monitor -> work.run()).schedule(),
            this::later,
            Defects::record);
    computations = new Computations(tasks);
    // The numbers are those of the command line, while one processor is left to the window.
    AnalysisOptions usual = AnalysisOptions.DEFAULT;
    var options =
        new AnalysisOptions(usual.samples(), usual.seed(), Math.max(1, usual.threads() - 1));
    results =
        new LiveResults(
            analysis,
            options,
            tasks,
            () -> current(Chain.class),
            () -> watchers.fire(Change.RESULTS));
    frame.onRearranged(watchers::deliverSoon);
    open(Studies.create(Merging.UNTITLED), false);
  }

  /** Makes another study the open one, with a history of its own. */
  public void open(Study study, boolean unsaved) {
    history = new History(study, unsaved);
    selection = new Selection(study);
    List<EReference> groups = List.copyOf(registry.groups().keySet());
    Stream<EObject> judged =
        study.eContents().stream()
            .sorted(Comparator.comparing(object -> groups.indexOf(object.eContainmentFeature())))
            .filter(
                object ->
                    registry.judge(object).isPresent() || registry.resultOf(object).isPresent());
    selection.set(
        List.of(
            Stream.<EObject>concat(study.getChains().stream(), judged).findFirst().orElse(study)));
    review = Review.NONE;
    refresh(Change.values());
  }

  /** The edits of the open study. */
  public History history() {
    return history;
  }

  /** Undoes the last edit. */
  public void undo() {
    history.undoLabel().ifPresent(label -> step(history::undo, "Undone: " + label + "."));
  }

  /** Makes the last undone edit again. */
  public void redo() {
    history.redoLabel().ifPresent(label -> step(history::redo, "Redone: " + label + "."));
  }

  /** What was contributed. */
  public Registry registry() {
    return registry;
  }

  /** The background work. */
  public Tasks tasks() {
    return tasks;
  }

  /** Whether any result or check is still to come. */
  public boolean isBusy() {
    return reviewDue || results.isReading() || !tasks.running().isEmpty();
  }

  /** The contributed verdict of an element, as of the last review. */
  public Optional<Outcome> verdict(Element element) {
    return Optional.ofNullable(review.verdicts().get(element.getId()));
  }

  /** Names what shows the messages of {@link #say}. */
  public void onMessage(Consumer<String> listener) {
    statusLine = listener;
  }

  @Override
  public Study study() {
    return history.study();
  }

  @Override
  public Optional<Path> file() {
    return file;
  }

  /** Notes where the study lies, and what was noticed on opening it. */
  public void locate(Optional<Path> place, List<Problem> notes) {
    file = place;
    openingNotes = notes;
  }

  @Override
  public void edit(String label, Runnable change) {
    if (history.edit(label, change)) {
      frame.showStudy();
      followEdit();
    }
  }

  @Override
  public boolean tryEdit(String label, Runnable change) {
    try {
      edit(label, change);
      return true;
    } catch (InputException e) {
      complain("Cannot " + label, e.problems());
      return false;
    }
  }

  @Override
  public void delete(Collection<? extends EObject> objects) {
    List<? extends EObject> doomed = objects.stream().filter(object -> object != study()).toList();
    if (doomed.isEmpty()) {
      return;
    }
    String what =
        doomed.size() == 1
            ? Words.quote(registry.labelOf(doomed.get(0)))
            : Words.count(doomed.size(), "element");
    edit(
        "delete " + what,
        () -> {
          int more = Deletion.delete(study(), doomed, registry.dependentReferences()).size();
          say(
              "Deleted "
                  + what
                  + (more == 0 ? "" : " and " + Words.count(more, "dependent element"))
                  + ". Undo restores everything.");
        });
  }

  @Override
  public List<EObject> selection() {
    return selection.objects();
  }

  @Override
  public void select(List<? extends EObject> objects) {
    if (selection.set(objects)) {
      results.proceed();
      watchers.fire(Change.SELECTION);
    }
  }

  @Override
  public void reveal(EObject object) {
    select(List.of(object));
    registry.editorOf(object).ifPresent(frame::bringToTop);
  }

  @Override
  public <T> Optional<T> current(Class<T> type) {
    return selection.current(type);
  }

  @Override
  public ChainResolver resolver() {
    return results.resolver();
  }

  @Override
  public ChainState state(Chain chain) {
    return results.state(chain);
  }

  @Override
  public List<Problem> problems() {
    Set<Problem> all = new LinkedHashSet<>(review.problems());
    all.addAll(openingNotes);
    for (Chain chain : study().getChains()) {
      all.addAll(state(chain).problems());
      state(chain).result().ifPresent(result -> all.addAll(result.warnings()));
    }
    return all.stream().sorted(Comparator.comparing(Problem::severity)).toList();
  }

  @Override
  public void watch(Control owner, Runnable listener, Change... changes) {
    watchers.add(owner, listener, changes);
  }

  @Override
  public <E extends EObject, R> void compute(
      Widget owner,
      String label,
      E subject,
      BiFunction<E, Progress, R> work,
      Consumer<R> done,
      Consumer<List<Problem>> failed) {
    if (owners.add(owner)) {
      owner.addListener(
          SWT.Dispose,
          event -> {
            owners.remove(owner);
            computations.supersede(owner);
          });
    }
    computations.start(owner, label, subject, work, done, failed);
  }

  @Override
  public void importFile(TableReader reader) {
    imports.fromFile(reader);
  }

  @Override
  public void importText(TableReader reader, String text) {
    imports.fromText(reader, text);
  }

  @Override
  public String clipboard() {
    return Clipboards.read();
  }

  @Override
  public void say(String message) {
    statusLine.accept(message);
  }

  @Override
  public void complain(String headline, List<Problem> problems) {
    if (problems.equals(Tasks.CANCELLED)) {
      say("Cancelled.");
    } else {
      dialogs.complain(headline, problems);
    }
  }

  /** Tells of problems that did not stop the work. */
  public void warn(String headline, List<Problem> problems) {
    dialogs.ask(
        headline, String.join("\n\n", problems.stream().map(Problem::message).toList()), "OK");
  }

  @Override
  public Optional<Path> askFileToOpen(String title, List<String> endings) {
    return dialogs.fileToOpen(title, endings);
  }

  @Override
  public Optional<Path> askFileToSave(String title, List<String> endings) {
    return dialogs.fileToSave(title, Elements.name(study()), endings);
  }

  private void step(Runnable move, String message) {
    move.run();
    followEdit();
    say(message);
  }

  /** Brings results and views up to date with the study. */
  public void followEdit() {
    if (selection.followEdit()) {
      refresh(Change.STUDY, Change.RESULTS, Change.SELECTION);
    } else {
      refresh(Change.STUDY, Change.RESULTS);
    }
  }

  private void refresh(Change... changes) {
    computations.supersedeAll();
    results.update(study());
    reviewDue = true;
    display.timerExec(REVIEW_DELAY_MILLIS, reviewer);
    watchers.fire(changes);
  }

  private void review() {
    reviewDue = false;

    Consumer<Review> done =
        latest -> {
          review = latest;
          watchers.fire(Change.PROBLEMS);
        };
    computations.start(
        reviewer,
        "",
        study(),
        (copy, progress) -> Review.of(copy, checks, registry, tasks, progress),
        done,
        problems -> done.accept(new Review(problems, Map.of())));
  }

  private void later(Runnable work) {
    synchronized (Device.class) { // The lock under which a display is disposed.
      if (!display.isDisposed()) {
        display.asyncExec(work);
      }
    }
  }
}
