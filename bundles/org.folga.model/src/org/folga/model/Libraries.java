package org.folga.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.folga.core.InputException;
import org.folga.core.Problem;
import org.folga.core.UserFiles;
import org.folga.core.Words;
import org.folga.model.internal.LibraryPaths;
import org.folga.model.internal.Mirror;
import org.folga.model.internal.SeenEntry;

/**
 * Shares the resources of a shop among studies.
 *
 * <p>A library is a study file. Each element directly in it is an entry, of whatever type. A study
 * names the library by a relative path and holds linked copies of the entries that it uses, so it
 * is whole without the library. Loading never follows the path: {@link #refresh} does, one level
 * deep, and says what it changed. In these methods {@code studyFile} is where the study is saved.
 */
public final class Libraries {

  private Libraries() {}

  /**
   * Brings the linked copies up to date. It never fails: where a library or an entry cannot be had,
   * the copy stays as it was saved.
   *
   * @return a note for each copy that changed, with old and new values, and a warning for each
   *     library or entry that is missing
   */
  public static List<Problem> refresh(Study study, Path studyFile) {
    List<Problem> problems = new ArrayList<>();
    for (Library library : Studies.identify(study).getLibraries()) {
      try {
        problems.addAll(refresh(library, open(library, studyFile)));
      } catch (InputException e) {
        Problem first = e.problems().get(0);
        problems.add(
            Problem.warning(
                Elements.location(library),
                "It cannot be used, so the figures saved in the study stand, and may be out of"
                    + " date. "
                    + Words.quote(String.valueOf(library.getPath()))
                    + ": "
                    + first.cause(),
                first.cure()));
      }
    }
    return problems;
  }

  private static List<Problem> refresh(Library library, Study content) {
    List<Problem> problems = new ArrayList<>();
    String file = Words.quote(library.getPath());
    Map<Element, Element> copies = copies(library, content);
    var mirror = new Mirror(content, owner(library), copies, (e, c) -> tie(library, c, e));
    for (LibraryLink link : links(library)) {
      Element copy = link.getCopy();
      Optional<Element> entry = entry(link, content);
      if (entry.isEmpty()) {
        problems.add(
            Problem.warning(
                Elements.location(copy),
                "The library %s no longer holds it, so the figures saved in the study stand."
                    .formatted(file),
                "Save it to the library again, or unlink it."));
        continue;
      }
      List<String> changes = mirror.update(entry.get(), copy);
      SeenEntry.remember(link, entry.get());
      if (!changes.isEmpty()) {
        problems.add(
            Problem.note(
                Elements.location(copy),
                "Updated from the library %s: %s.".formatted(file, Words.list(changes))));
      }
    }
    return problems;
  }

  /**
   * What a refresh would change, without changing it.
   *
   * @param content the opened library
   * @return a few words for each change, by the id of each linked copy that differs from its entry
   */
  public static Map<String, List<String>> differences(Library library, Study content) {
    Study study = owner(library);
    Library twin =
        Studies.identify(EcoreUtil.copy(study))
            .getLibraries()
            .get(study.getLibraries().indexOf(library));
    Map<Element, Element> copies = copies(twin, content);
    var mirror = new Mirror(content, owner(twin), copies, (entry, copy) -> {});
    Map<String, List<String>> differences = new HashMap<>();
    copies.forEach((entry, copy) -> differences.put(copy.getId(), mirror.update(entry, copy)));
    differences.values().removeIf(List::isEmpty);
    return differences;
  }

  /**
   * The library of a study that lies in a given file, which is added if the study lacks it.
   *
   * @throws InputException if no relative path leads there, or it is the study itself
   */
  public static Library attach(Study study, Path studyFile, Path libraryFile) {
    String path = LibraryPaths.relative(studyFile, libraryFile);
    for (Library known : study.getLibraries()) {
      if (path.equals(known.getPath())) {
        return known;
      }
    }
    Library library = ModelFactory.eINSTANCE.createLibrary();
    library.setName(path.substring(path.lastIndexOf('/') + 1));
    library.setPath(path);
    Studies.identify(study).getLibraries().add(library);
    return library;
  }

  /**
   * The file of a library, which need not exist.
   *
   * @throws InputException unless its path is relative and names a study file
   */
  public static Path file(Library library, Path studyFile) {
    return LibraryPaths.resolve(studyFile, library.getPath());
  }

  /**
   * Reads what a library holds now.
   *
   * @throws InputException if its path is not allowed, or the file cannot be read
   */
  public static Study open(Library library, Path studyFile) {
    return StudyFiles.load(LibraryPaths.existing(file(library, studyFile)));
  }

  /** The entries of an opened library. */
  public static List<Element> entries(Study content) {
    return content.eContents().stream()
        .filter(object -> object instanceof Element && !(object instanceof Library))
        .map(Element.class::cast)
        .toList();
  }

  /**
   * Takes an entry of the opened library into the study, with the entries that it refers to.
   *
   * @return the linked copy, which is the one that the study has already, if any
   */
  public static Element link(Library library, Element entry) {
    Study content = Elements.study(entry).orElseThrow();
    return new Mirror(
            content, owner(library), copies(library, content), (e, c) -> tie(library, c, e))
        .counterpart(entry);
  }

  /** The library from which an element, or the element that holds it, is refreshed. */
  public static Optional<Library> origin(Element element) {
    Element top = Mirror.top(element);
    return Elements.study(element).stream()
        .flatMap(study -> study.getLibraries().stream())
        .filter(library -> links(library).stream().anyMatch(link -> link.getCopy() == top))
        .findFirst();
  }

  /** Makes a linked copy the study's own, which no refresh touches. */
  public static void unlink(Element copy) {
    origin(copy).ifPresent(library -> library.getLinks().removeIf(link -> link.getCopy() == copy));
  }

  /**
   * Writes an element of the study to a library and links it, so that other studies get its
   * figures. What it refers to goes with it where the library lacks that. Other entries stay as the
   * file has them, even if another program publishes at the same time. A file that does not exist
   * is created.
   *
   * @throws InputException before the study is changed, if the file cannot be read or written, if
   *     the entry was changed there since this study last took it over, or if one of these elements
   *     belongs to another library
   */
  public static void publish(Library library, Path studyFile, Element element) {
    UserFiles.exclusively(file(library, studyFile), () -> writeEntry(library, studyFile, element))
        .forEach((copy, entry) -> tie(library, copy, entry));
  }

  /**
   * Creates an empty library, unless the file exists.
   *
   * @return whether it was created
   * @throws InputException if the file cannot be written
   */
  public static boolean create(Path file) {
    return !Files.exists(file)
        && UserFiles.exclusively(
            file,
            () -> {
              boolean absent = !Files.exists(file);
              if (absent) {
                StudyFiles.save(Studies.create("Library"), file);
              }
              return absent;
            });
  }

  /** Rereads the library, changes one entry, and returns the new entries by their copies. */
  private static Map<Element, Element> writeEntry(
      Library library, Path studyFile, Element element) {
    Path file = file(library, studyFile);
    Study content = file.toFile().exists() ? open(library, studyFile) : Studies.create("Library");
    Map<Element, Element> entries = new HashMap<>();
    copies(library, content).forEach((known, copy) -> entries.put(copy, known));
    Map<Element, Element> added = new LinkedHashMap<>();
    var mirror = new Mirror(owner(library), content, entries, added::put).withIdsFromNames();
    Element top = Mirror.top(element);
    Element entry = mirror.counterpart(top);
    List<LibraryLink> own = links(library).stream().filter(link -> link.getCopy() == top).toList();
    boolean stale =
        entries.containsKey(top)
            && own.stream().anyMatch(link -> SeenEntry.hasChanged(link, entry));
    List<String> changes = mirror.update(top, entry);
    if (stale && !changes.isEmpty()) {
      throw new InputException(
              Elements.location(top),
              "Someone has changed it in the library since this study took it over. Saving would change %s."
                  .formatted(Words.list(changes)),
              "Update the study from its library, make your change again, and save it then.")
          .coded("changed-meanwhile");
    }
    added.keySet().forEach(copy -> refuseForeign(library, copy));
    StudyFiles.save(content, file);
    own.forEach(link -> SeenEntry.remember(link, entry));
    return added;
  }

  /**
   * Keeps the libraries within reach of a study that is about to be saved in another place. A path
   * that cannot be rewritten stays, and the next refresh says so.
   */
  public static void relocate(Study study, Path oldFile, Path newFile) {
    for (Library library : study.getLibraries()) {
      try {
        library.setPath(LibraryPaths.relative(newFile, file(library, oldFile)));
      } catch (InputException outOfReach) {
        continue;
      }
    }
  }

  private static void refuseForeign(Library library, Element copy) {
    Optional<Library> other = origin(copy).filter(origin -> origin != library);
    if (other.isPresent()) {
      throw new InputException(
          Elements.location(copy),
          "It is linked to the " + Elements.describe(other.get()) + ".",
          "Unlink it first: an element follows one library.");
    }
  }

  private static void tie(Library library, Element copy, Element entry) {
    library.getLinks().removeIf(link -> link.getCopy() == copy || link.getCopy() == null);
    LibraryLink link = ModelFactory.eINSTANCE.createLibraryLink();
    link.setCopy(copy);
    link.setEntry(entry.getId());
    SeenEntry.remember(link, entry);
    library.getLinks().add(link);
  }

  /** The links whose copy has not been deleted. */
  private static List<LibraryLink> links(Library library) {
    return library.getLinks().stream()
        .filter(link -> link.getCopy() != null && !(link.getCopy() instanceof Library))
        .filter(link -> link.getCopy().eContainer() == library.eContainer())
        .toList();
  }

  private static Optional<Element> entry(LibraryLink link, Study content) {
    return Studies.find(content, link.getEntry())
        .filter(entry -> entry.eContainer() == content)
        .filter(entry -> entry.eClass() == link.getCopy().eClass());
  }

  /** The copy of each entry that has one. */
  private static Map<Element, Element> copies(Library library, Study content) {
    Map<Element, Element> copies = new HashMap<>();
    links(library)
        .forEach(link -> entry(link, content).ifPresent(e -> copies.put(e, link.getCopy())));
    return copies;
  }

  private static Study owner(Library library) {
    return Studies.identify((Study) library.eContainer());
  }
}
