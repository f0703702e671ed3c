package org.folga.ui.internal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.folga.core.InputException;
import org.folga.core.UserFiles;
import org.folga.model.StudyFiles;
import org.folga.model.StudyOrigin;

/**
 * A copy of unsaved work, in a folder that all workbenches share. Its owner holds a lock, which the
 * system releases however the process ends, so a copy whose lock is free was left by a crash.
 */
public final class Autosave implements AutoCloseable {
  private static final String LOCK = ".lock";
  private static final String ORIGIN = ".origin";

  /** The locks of this process, which closing a second channel on their files would release. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path stem;
  private final FileChannel lock;

  private Autosave(Path stem, FileChannel lock) {
    this.stem = stem;
    this.lock = lock;
    HELD.add(stem);
  }

  /** Takes a new, empty place in a folder. */
  public static Autosave create(Path folder) throws IOException {
    Files.createDirectories(folder);
    keepPrivate(folder);
    Optional<Autosave> place = Optional.empty();
    while (place.isEmpty()) {
      place = claim(folder.resolve(UUID.randomUUID().toString()));
    }
    return place.get();
  }

  /** Takes the copies whose owners are gone, the latest first. Close each of them. */
  public static List<Autosave> abandoned(Path folder) throws IOException {
    List<Autosave> found = new ArrayList<>();
    try (DirectoryStream<Path> copies =
        Files.newDirectoryStream(folder, "*" + StudyFiles.EXTENSION)) {
      for (Path copy : copies) {
        String name = copy.getFileName().toString();
        claim(folder.resolve(name.substring(0, name.length() - StudyFiles.EXTENSION.length())))
            .ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparing(Autosave::time).reversed());
    return found;
  }

  /** The copy of the study. */
  public Path file() {
    return sibling(StudyFiles.EXTENSION);
  }

  /** When the copy was made. */
  public Instant time() {
    return Instant.ofEpochMilli(file().toFile().lastModified());
  }

  /** The file that the study belongs to, if it was ever saved. */
  public Optional<StudyOrigin> origin() {
    try {
      String[] lines = Files.readString(sibling(ORIGIN)).split("\n", 2);
      return lines.length == 2
          ? Optional.of(new StudyOrigin(Path.of(lines[1]), lines[0]))
          : Optional.empty();
    } catch (IOException | InvalidPathException unknown) {
      return Optional.empty();
    }
  }

  /**
   * Replaces the copy atomically.
   *
   * @throws InputException if it cannot be written
   */
  public void write(byte[] study, Optional<StudyOrigin> origin) {
    String text = origin.map(known -> known.digest() + "\n" + known.file()).orElse("");
    UserFiles.write(sibling(ORIGIN), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    UserFiles.write(file(), out -> out.write(study));
  }

  /** Deletes the copy, and keeps the place. */
  public void clear() throws IOException {
    Files.deleteIfExists(file());
    Files.deleteIfExists(sibling(ORIGIN));
  }

  /** Gives the place up. A copy in it stays for the next start. */
  @Override
  public void close() throws IOException {
    lock.close();
    HELD.remove(stem);
    if (!Files.exists(file())) {
      Files.deleteIfExists(sibling(LOCK));
    }
  }

  private Path sibling(String ending) {
    return Path.of(stem + ending);
  }

  private static Optional<Autosave> claim(Path stem) throws IOException {
    if (HELD.contains(stem)) {
      return Optional.empty();
    }
    FileChannel channel =
        FileChannel.open(Path.of(stem + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(new Autosave(stem, channel));
  }

  /** A copy must not show others a study that its own file hides from them. */
  private static void keepPrivate(Path folder) {
    try {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    } catch (IOException | UnsupportedOperationException noModesOnThisDrive) {
      return;
    }
  }
}
