package org.folga.ui.machining.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.Words;
import org.folga.model.Element;
import org.folga.model.Elements;
import org.folga.model.Libraries;
import org.folga.model.Library;
import org.folga.model.StudyFiles;
import org.folga.ui.Field;
import org.folga.ui.Fields;
import org.folga.ui.Workbench;

/** What the user can do with the libraries of the open study. */
final class Sharing {
  private static final List<String> ENDINGS = List.of(StudyFiles.EXTENSION);

  private final Workbench workbench;

  Sharing(Workbench workbench) {
    this.workbench = workbench;
  }

  /** The fields of a resource, headed by its library while it is linked to one. */
  <T extends Element> List<Field<? super T>> around(List<Field<? super T>> fields) {
    Predicate<T> linked = element -> Libraries.origin(element).isPresent();
    List<Field<? super T>> all = new ArrayList<>();
    all.add(
        Fields.<T>shown(
                "Library", element -> Libraries.origin(element).map(Library::getPath).orElse(""))
            .withHint(
                "An edit here lasts until the study is next opened, unless it is saved to the"
                    + " library.")
            .when(linked));
    all.add(
        Fields.<T>button(
                "Save to library",
                element -> Libraries.origin(element).ifPresent(library -> save(library, element)))
            .when(linked));
    all.addAll(fields);
    return all;
  }

  /**
   * The file of the open study.
   *
   * @throws InputException if it has none yet
   */
  Path studyFile() {
    return workbench
        .file()
        .orElseThrow(
            () ->
                new InputException(
                    "A library is found from the folder of the study, which has not been saved.",
                    "Save the study first."));
  }

  void attachExisting() {
    attach(() -> workbench.askFileToOpen("Use a Library", ENDINGS), false);
  }

  void attachNew() {
    attach(() -> workbench.askFileToSave("New Library", ENDINGS), true);
  }

  /** A file that exists is never emptied: it is used as it is. */
  private void attach(Supplier<Optional<Path>> ask, boolean create) {
    try {
      Path study = studyFile();
      List<Library> attached = new ArrayList<>();
      ask.get()
          .ifPresent(
              file ->
                  workbench.edit(
                      "add library",
                      () -> {
                        Library library = Libraries.attach(workbench.study(), study, file);
                        if (create) {
                          Libraries.create(file);
                        }
                        Libraries.open(library, study);
                        attached.add(library);
                      }));
      attached.forEach(workbench::reveal);
    } catch (InputException e) {
      workbench.complain("The library cannot be used", e.problems());
    }
  }

  void save(Library library, Element element) {
    if (workbench.tryEdit(
        "link to library", () -> Libraries.publish(library, studyFile(), element))) {
      workbench.say(
          "Saved "
              + Words.quote(Elements.name(element))
              + " to "
              + library.getPath()
              + ". Other studies get it when they are next opened or run.");
    }
  }

  void refresh() {
    List<Problem> news = new ArrayList<>();
    if (workbench.tryEdit(
        "update from library",
        () -> news.addAll(Libraries.refresh(workbench.study(), studyFile())))) {
      workbench.say(
          news.isEmpty()
              ? "The study agrees with its libraries."
              : news.stream().map(Problem::message).collect(Collectors.joining(" ")));
    }
  }
}
