package org.folga.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.UserFiles;
import org.folga.model.Libraries;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.StudyOrigin;

/** Saves the studies of one command, so that no work is lost, whatever else saves at that time. */
public final class StudySaver {
  private final List<Problem> notes = new ArrayList<>();
  private Optional<StudyOrigin> origin = Optional.empty();

  /** A command, or a group of its options, that saves through a saver. */
  public interface Owner {
    /** Its saver. */
    StudySaver saver();
  }

  /** Opens the study that the command works on. */
  OpenedStudy load(Path file) {
    StudyOrigin.Loaded loaded = StudyOrigin.load(file);
    origin = Optional.of(loaded.origin());
    return new OpenedStudy(loaded.study(), Libraries.refresh(loaded.study(), file));
  }

  /**
   * Saves a study. The file that was read is updated, but not over changes made to it meanwhile.
   * Any other study that is replaced is kept beside it.
   */
  public void save(Study study, Path file) {
    origin.ifPresent(read -> Libraries.relocate(study, read.file(), file));
    if (origin.isPresent() && Targets.isSame(origin.get().file(), file)) {
      origin = Optional.of(origin.get().update(study).orElseThrow(() -> changedMeanwhile(file)));
    } else {
      UserFiles.exclusively(file, () -> keepingOld(file, () -> StudyFiles.save(study, file)))
          .ifPresent(notes::add);
    }
  }

  /** Where the replaced studies are kept. */
  List<Problem> notes() {
    return List.copyOf(notes);
  }

  /**
   * Keeps what a file holds beside it while some work may replace it. The copy is made first, so
   * that no interruption can lose it, and is taken away again if the file stays the same.
   *
   * @return a note that names the copy, if it stays
   */
  static Optional<Problem> keepingOld(Path file, Runnable work) {
    Optional<Path> copy = UserFiles.backUp(file);
    try {
      work.run();
    } finally {
      copy = copy.filter(kept -> !UserFiles.discardIfEqual(kept, file));
    }
    return copy.map(
        kept ->
            Problem.note(
                    Location.of(file.toString()),
                    "It held a different study, which is kept as " + kept.getFileName() + ".")
                .coded("study-kept"));
  }

  private static InputException changedMeanwhile(Path file) {
    return new InputException(
            Location.of(file.toString()),
            "Another program has changed the file since this command read it, so it was not saved.",
            "Run the command again.")
        .coded("changed-meanwhile");
  }
}
