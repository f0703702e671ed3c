package org.folga.exchange.internal.qif;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.core.UserFiles;
import org.folga.core.Words;
import org.folga.exchange.SourceFile;

/**
 * Finds the documents to which a QIF file refers. A reference only says what to look for: nothing
 * is read but the files in the first file's folder and those that the user names.
 */
final class Companions {

  /** The code of the problem that a document is not at hand. */
  static final String MISSING = "qif-missing-document";

  /** The QPId is the first element of a document, after at most some comments. */
  private static final int HEAD = 1 << 16;

  private static final int MOST_SEARCHED = 5000;
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|$)");
  private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]++:)?QIFDocument[\\s>/]");
  private static final Pattern QPID =
      Pattern.compile("QIFDocument[^<]*+<(?:[\\w.-]++:)?QPId>\\s*+([^<\\s]++)");

  private final Optional<Path> folder;
  private final List<Path> named;
  private final Map<Path, Document> opened = new LinkedHashMap<>();
  private final Map<Path, Optional<String>> identities = new HashMap<>();
  private final Map<Node, Document> found = new HashMap<>();
  private final Map<Node, InputException> missed = new HashMap<>();

  /** For content that lies in no folder. */
  Companions() {
    folder = Optional.empty();
    named = List.of();
  }

  Companions(SourceFile file) {
    folder = Optional.ofNullable(file.path().toAbsolutePath().getParent());
    named = file.options().companions();
  }

  /** Whether some content starts like a QIF document. */
  static boolean isQif(byte[] content) {
    return ROOT.matcher(head(content)).find();
  }

  /** The start of a file as text. Without its zero bytes, UTF-16 reads like UTF-8 here. */
  private static String head(byte[] content) {
    String text =
        new String(content, 0, Math.min(HEAD, content.length), StandardCharsets.ISO_8859_1);
    return COMMENT.matcher(text.replace("\0", "")).replaceAll("");
  }

  /** Says which further files were read, and which of those that the user names were not. */
  List<Problem> remarks() {
    List<Problem> remarks = new ArrayList<>();
    if (!opened.isEmpty()) {
      String text = "Also read, since the file refers to it: " + names(opened.keySet()) + ".";
      remarks.add(Problem.note(Location.UNKNOWN, text).coded("qif-companion"));
    }
    List<Path> unused = named.stream().filter(file -> !opened.containsKey(file)).toList();
    if (!unused.isEmpty()) {
      remarks.add(
          Problem.warning(
                  Location.UNKNOWN,
                  "Not read, since nothing in the results refers to it: " + names(unused) + ".",
                  "Open the file with the results, and name its plan (--companion).")
              .coded("qif-companion-not-used"));
    }
    return remarks;
  }

  private static String names(Collection<Path> files) {
    return Words.quotedList(files.stream().map(Companions::name).distinct().toList());
  }

  /**
   * The document that an {@code ExternalQIFDocument} describes.
   *
   * @throws InputException with the code {@link #MISSING}, if it is not at hand or is damaged
   */
  Document open(Node reference) {
    if (!found.containsKey(reference) && !missed.containsKey(reference)) {
      try {
        found.put(reference, opened.computeIfAbsent(locate(reference), this::read));
      } catch (InputException e) {
        missed.put(reference, e.coded(MISSING));
      }
    }
    if (missed.containsKey(reference)) {
      throw missed.get(reference);
    }
    return found.get(reference);
  }

  private Document read(Path file) {
    return UserFiles.read(
        file,
        in ->
            new Document(
                in.readNBytes((int) UserFiles.LARGEST), Location.of(file.toString()), this));
  }

  private Path locate(Node reference) {
    String uri = reference.textOf("URI").orElse("").replace('\\', '/');
    String fileName = decoded(uri.substring(uri.lastIndexOf('/') + 1));
    Optional<String> wanted = reference.textOf("QPId").map(id -> id.toLowerCase(Locale.ROOT));
    List<Path> beside = beside(fileName);
    Predicate<Path> hasName = file -> name(file).equalsIgnoreCase(fileName);
    Predicate<Path> hasId = file -> wanted.isPresent() && identity(file).equals(wanted);
    Predicate<Path> lacksId = file -> wanted.isEmpty() || identity(file).isEmpty();
    boolean local = uri.replaceFirst("^\\./", "").indexOf('/') < 0;
    return named.stream()
        .filter(hasId)
        .findFirst()
        .or(() -> named.stream().filter(hasName.and(lacksId)).findFirst())
        .or(() -> beside.stream().filter(hasName.and(hasId)).findFirst())
        .or(() -> beside.stream().filter(file -> local).filter(hasName.and(lacksId)).findFirst())
        .or(() -> only(beside.stream().filter(Companions::isQifName).filter(hasId).toList()))
        .or(() -> named.stream().filter(file -> named.size() == 1).filter(lacksId).findFirst())
        .orElseThrow(
            () ->
                missing(
                    fileName,
                    wanted,
                    Stream.concat(named.stream(), beside.stream().filter(hasName))
                        .filter(lacksId.negate())
                        .toList()));
  }

  /** The one file that has a QPId under another name than that in the reference. */
  private static Optional<Path> only(List<Path> files) {
    if (files.size() > 1) {
      throw new InputException(
          "The files "
              + names(files)
              + " all have the QPId of a document to which this file refers.",
          "Keep only the right one in the folder, or name it (--companion).");
    }
    return files.stream().findFirst();
  }

  private static InputException missing(String fileName, Optional<String> id, List<Path> others) {
    String document =
        (fileName.isEmpty() ? "another QIF document" : Words.quote(fileName))
            + id.map(text -> " with the QPId " + Words.quote(text)).orElse("");
    String mismatch =
        others.isEmpty()
            ? ""
            : " Another QPId, and so another document or revision, is in " + names(others) + ".";
    return new InputException(
        "The file refers to " + document + ", which is not in its folder." + mismatch,
        "Copy that document into the same folder, or name it (--companion).");
  }

  /** The folder's QIF files and any file of a name. A link may lead out of it, so none counts. */
  private List<Path> beside(String fileName) {
    if (folder.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.get())) {
      return files
          .filter(file -> isQifName(file) || name(file).equalsIgnoreCase(fileName))
          .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .sorted(
              Comparator.comparing((Path file) -> !name(file).equalsIgnoreCase(fileName))
                  .thenComparing(Comparator.naturalOrder()))
          .limit(MOST_SEARCHED)
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of();
    }
  }

  /** The QPId of a file. One that the user names must be readable; any other need not be. */
  private Optional<String> identity(Path file) {
    return identities.computeIfAbsent(
        file,
        key ->
            QPID.matcher(head(start(file)))
                .results()
                .findFirst()
                .map(match -> match.group(1).toLowerCase(Locale.ROOT)));
  }

  private byte[] start(Path file) {
    try {
      return UserFiles.read(file, in -> in.readNBytes(HEAD));
    } catch (InputException e) {
      if (named.contains(file)) {
        throw e;
      }
      return new byte[0];
    }
  }

  private static boolean isQifName(Path file) {
    String name = name(file).toLowerCase(Locale.ROOT);
    return name.endsWith(".qif") || name.endsWith(".xml");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String decoded(String segment) {
    try {
      return URLDecoder.decode(segment.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return segment;
    }
  }
}
