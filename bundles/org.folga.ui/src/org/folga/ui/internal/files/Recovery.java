package org.folga.ui.internal.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.folga.core.InputException;
import org.folga.core.Words;
import org.folga.model.Elements;
import org.folga.model.Study;
import org.folga.model.StudyFiles;
import org.folga.model.StudyOrigin;
import org.folga.ui.internal.Desk;
import org.folga.ui.internal.Dialogs;

/** Keeps the {@link Autosave} in step with the open study, and offers what a crash has left. */
final class Recovery {
  private static final int DELAY_MILLIS = 1000;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.UK)
          .withZone(ZoneId.systemDefault());

  private final Desk desk;
  private final Dialogs dialogs;
  private final Path folder;
  private final Supplier<Optional<StudyOrigin>> origin;
  private final Display display = Display.getCurrent();

  /** One thread, so that a late write never follows the clearing that came after it. */
  private final ExecutorService disk =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "Folga autosave"));

  private Autosave own;
  private boolean scheduled;

  Recovery(Desk desk, Dialogs dialogs, Path folder, Supplier<Optional<StudyOrigin>> origin) {
    this.desk = desk;
    this.dialogs = dialogs;
    this.folder = folder;
    this.origin = origin;
  }

  /** Brings the copy up to date: within a second after an edit, and at once after saving. */
  void follow() {
    if (!desk.history().isUnsaved()) {
      onDisk(() -> own().clear());
    } else if (!scheduled) {
      scheduled = true;
      display.timerExec(
          DELAY_MILLIS,
          () -> {
            scheduled = false;
            if (desk.history().isUnsaved() && !disk.isShutdown()) {
              write();
            }
          });
    }
  }

  /** Offers each abandoned copy until one is taken. */
  void offer(BiConsumer<Study, Optional<StudyOrigin>> taker) {
    boolean taken = false;
    try {
      for (Autosave left :
          Files.isDirectory(folder) ? Autosave.abandoned(folder) : List.<Autosave>of()) {
        try (left) {
          taken = taken || offer(left, taker);
        }
      }
    } catch (IOException e) {
      warn(e);
    }
  }

  /** Deletes the copy, since the user has chosen to leave. */
  void close() {
    onDisk(
            () -> {
              own().clear();
              own().close();
            })
        .join();
    disk.shutdown();
  }

  private boolean offer(Autosave left, BiConsumer<Study, Optional<StudyOrigin>> taker)
      throws IOException {
    Study study;
    try {
      study = StudyFiles.load(left.file());
    } catch (InputException e) {
      if (dialogs.ask(
              "Unsaved work was found, but cannot be read",
              e.getMessage(),
              "&Keep the File",
              "&Discard")
          == 1) {
        left.clear();
      }
      return false;
    }
    String file =
        left.origin()
            .map(known -> "The file " + known.file() + " stays as it is until you save.")
            .orElse("The study has never been saved.");
    int answer =
        dialogs.ask(
            "Recover the unsaved work on " + Words.quote(Elements.name(study)) + "?",
            "Folga did not close properly. It kept your changes of "
                + TIME.format(left.time())
                + ". "
                + file,
            "&Recover",
            "&Discard",
            "Ask &Later");
    if (answer == 0) {
      taker.accept(study, left.origin());
    }
    if (answer == 1 || answer == 0 && write().join()) {
      left.clear();
    }
    return answer == 0;
  }

  private CompletableFuture<Boolean> write() {
    var content = new ByteArrayOutputStream();
    try {
      StudyFiles.write(desk.study(), content);
    } catch (IOException e) {
      warn(e);
      return CompletableFuture.completedFuture(false);
    }
    Optional<StudyOrigin> file = origin.get();
    return onDisk(() -> own().write(content.toByteArray(), file));
  }

  private Autosave own() throws IOException {
    if (own == null) {
      own = Autosave.create(folder);
    }
    return own;
  }

  private CompletableFuture<Boolean> onDisk(DiskWork work) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            work.run();
            return true;
          } catch (IOException | InputException e) {
            display.asyncExec(() -> warn(e));
            return false;
          }
        },
        disk);
  }

  private void warn(Exception failure) {
    desk.say("Autosave does not work, so save often. " + failure.getMessage());
  }

  private interface DiskWork {
    void run() throws IOException;
  }
}
