package org.folga.ui.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Libraries;
import org.folga.model.Studies;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.StudyOrigin;
import org.folga.model.UnitKind;
import org.folga.ui.Change;
import org.folga.ui.internal.Desk;
import org.folga.ui.internal.Dialogs;
import org.folga.ui.internal.Frame;
import org.folga.ui.internal.study.Merging;
import org.folga.ui.internal.widgets.Entry;

/** Which file the open study belongs to, and the commands that change that. No work is lost. */
public final class Documents {
  private static final List<String> ENDINGS = List.of(StudyFiles.EXTENSION);

  private final Desk desk;
  private final Frame frame;
  private final Dialogs dialogs;
  private final RecentFiles recent;
  private final Recovery recovery;
  private Optional<StudyOrigin> origin = Optional.empty();
  private long changes;

  private enum Outcome {
    SAVED,
    FAILED,
    CHANGED_ELSEWHERE
  }

  /** Keeps the recent files and the autosave in a folder. */
  public Documents(Desk desk, Frame frame, Dialogs dialogs, Path folder) {
    this.desk = desk;
    this.frame = frame;
    this.dialogs = dialogs;
    recent = new RecentFiles(folder.resolve("recent.txt"));
    recovery = new Recovery(desk, dialogs, folder.resolve("autosave"), () -> origin);
  }

  /** Offers what a crash has left, and opens the file that was named unless that was recovered. */
  public void start(Optional<Path> argument) {
    desk.watch(frame.shell(), this::followStudy, Change.STUDY);
    recovery.offer((study, file) -> adopt(study, file, true));
    argument
        .filter(file -> !desk.file().equals(Optional.of(file.toAbsolutePath().normalize())))
        .ifPresent(this::open);
  }

  /** The files that were last used. */
  public List<Path> recent() {
    return recent.files();
  }

  /** Starts an empty study in millimetres. */
  public void create() {
    if (create(UnitKind.MILLIMETRE)) {
      frame.activate(Frame.DIMENSIONS);
    }
  }

  /** Starts an empty study, and tells whether the user allowed that. */
  public boolean create(UnitKind unit) {
    if (!mayLeave()) {
      return false;
    }
    Study study = Studies.create(Merging.UNTITLED);
    study.setUnit(unit);
    adopt(study, Optional.empty(), false);
    return true;
  }

  /** Asks for a file, and opens it. */
  public void open() {
    desk.askFileToOpen("Open Study", ENDINGS).ifPresent(this::open);
  }

  /** Opens a file. If it is damaged, the open study stays. */
  public void open(Path file) {
    load(
        file,
        loaded -> {
          adopt(loaded.study(), Optional.of(loaded.origin()), false);
          followLibraries(loaded.origin().file());
          remember(loaded.origin().file());
        });
  }

  /** Opens a file as a study that belongs to no file, so that an example is never overwritten. */
  public void openCopy(Path file) {
    load(
        file,
        loaded -> {
          adopt(loaded.study(), Optional.empty(), false);
          followLibraries(file);
        });
  }

  /** Saves the study, and tells whether that was done. */
  public boolean save() {
    return origin.isPresent() ? Entry.commitFocused() && saveOver(origin.get()) : saveAs();
  }

  /** Saves the study under a name that is asked for, and tells whether that was done. */
  public boolean saveAs() {
    return Entry.commitFocused()
        && desk.askFileToSave("Save Study", ENDINGS).map(this::write).orElse(false);
  }

  /** Asks about unsaved work, and tells whether the study may be replaced or closed. */
  public boolean mayLeave() {
    Entry.commitFocused();
    if (!desk.history().isUnsaved()) {
      return true;
    }
    int answer =
        dialogs.ask(
            "Save the changes to " + Words.quote(name()) + "?",
            "If you do not save them, they are lost.",
            "&Save",
            "Do&n't Save",
            "Cancel");
    return answer == 0 ? save() : answer == 1;
  }

  /** Ends the work in good order, so that the next start has nothing to recover. */
  public void close() {
    recovery.close();
  }

  private void load(Path file, Consumer<StudyOrigin.Loaded> taker) {
    if (!mayLeave()) {
      return;
    }
    long before = changes;
    desk.tasks()
        .start(
            "Opening " + file.getFileName(),
            progress -> {
              StudyOrigin.Loaded loaded = StudyOrigin.load(file);
              progress.checkCancelled();
              return loaded;
            },
            loaded -> {
              if (changes == before || mayLeave()) {
                taker.accept(loaded);
              }
            },
            problems ->
                desk.complain(
                    Words.quote(String.valueOf(file.getFileName())) + " cannot be opened",
                    problems));
  }

  private void adopt(Study study, Optional<StudyOrigin> file, boolean unsaved) {
    origin = file;
    desk.locate(file.map(StudyOrigin::file), List.of());
    frame.showStudy();
    desk.open(study, unsaved);
    desk.selection().forEach(desk::reveal);
  }

  private void followLibraries(Path file) {
    List<Problem> notes = new ArrayList<>();
    desk.edit(
        "update from the libraries", () -> notes.addAll(Libraries.refresh(desk.study(), file)));
    desk.locate(Optional.of(file), notes);
    if (desk.history().isUnsaved()) {
      desk.say("The study was updated from its libraries. Problems lists the changes.");
    }
  }

  private boolean saveOver(StudyOrigin known) {
    Outcome outcome = write(known.file(), known::update);
    if (outcome != Outcome.CHANGED_ELSEWHERE) {
      return outcome == Outcome.SAVED;
    }
    int answer =
        dialogs.ask(
            Words.quote(name()) + " was changed by another program",
            "Saving over it would destroy those changes.",
            "Save &As…",
            "&Overwrite",
            "Cancel");
    return answer == 0 ? saveAs() : answer == 1 && write(known.file());
  }

  private boolean write(Path file) {
    return write(file, study -> Optional.of(StudyOrigin.save(study, file))) == Outcome.SAVED;
  }

  /**
   * The name and the paths that saving gives a study are no edit: Undo belongs to the user's work.
   */
  private Outcome write(Path file, Function<Study, Optional<StudyOrigin>> saving) {
    Study study = desk.study();
    String name = study.getName();
    if (Merging.UNTITLED.equals(name)) {
      study.setName(file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""));
    }
    desk.file().ifPresent(old -> Libraries.relocate(study, old, file));
    Optional<StudyOrigin> saved = Optional.empty();
    List<Problem> problems = List.of();
    try {
      saved = saving.apply(study);
    } catch (InputException e) {
      problems = e.problems();
    }
    if (saved.isEmpty()) {
      study.setName(name);
      desk.file().ifPresent(old -> Libraries.relocate(study, file, old));
      if (problems.isEmpty()) {
        return Outcome.CHANGED_ELSEWHERE;
      }
      desk.complain("The study was not saved", problems);
      return Outcome.FAILED;
    }
    origin = saved;
    desk.history().markSaved();
    desk.locate(origin.map(StudyOrigin::file), List.of());
    desk.followEdit();
    desk.say("Saved " + file + ".");
    remember(origin.get().file());
    return Outcome.SAVED;
  }

  private void remember(Path file) {
    dialogs.startBeside(file);
    try {
      recent.add(file);
    } catch (InputException e) {
      desk.say(e.getMessage());
    }
  }

  private void followStudy() {
    changes++;
    frame.window().setLabel((desk.history().isUnsaved() ? "*" : "") + name() + " – Folga");
    recovery.follow();
  }

  private String name() {
    return origin
        .map(known -> known.file().getFileName().toString())
        .orElse(Elements.name(desk.study()));
  }
}
