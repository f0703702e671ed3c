package org.folga.core;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Reads and writes the user's files, and turns a failure into an {@link InputException}. */
public final class UserFiles {

  /** The size of the largest file that is read, in bytes. */
  public static final long LARGEST = 100L << 20;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
  private static final int RENAMINGS = 8;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(20);

  private UserFiles() {}

  /** Gives a finished draft its name. */
  @FunctionalInterface
  interface Renaming {
    void run() throws IOException;
  }

  /** Makes something of a stream. */
  @FunctionalInterface
  public interface Reading<T> {
    /** Reads the stream, which the caller closes. */
    T from(InputStream in) throws IOException;
  }

  /** Fills a stream. */
  @FunctionalInterface
  public interface Writing {
    /** Writes to the stream, which the caller closes. */
    void to(OutputStream out) throws IOException;
  }

  /** Reads a file of at most {@link #LARGEST} bytes. */
  public static <T> T read(Path file, Reading<T> reading) {
    Location location = Location.of(file.toString());
    refuseFolder(file);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      if (Files.size(file) > LARGEST) {
        throw new InputException(
            location, "The file is larger than " + (LARGEST >> 20) + " MB.", "Split it.");
      }
      return reading.from(in);
    } catch (NoSuchFileException e) {
      throw new InputException(location, "There is no such file.", "Check its name and folder.");
    } catch (IOException e) {
      throw new InputException(
          location, "The file cannot be read: " + reason(e) + ".", "Check that you may read it.");
    }
  }

  /**
   * Writes a file atomically. The content goes to a file beside it, is flushed to the disk, and
   * then takes its place, so a failure leaves the old file whole. Permissions and links are kept.
   */
  public static void write(Path file, Writing writing) {
    refuseFolder(file);
    try {
      Path target = target(file);
      boolean exists = Files.exists(target);
      if (exists && !Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      if (exists && !Files.isRegularFile(target)) {
        throw new IOException("it is not a regular file");
      }
      replace(target, Optional.of(target).filter(old -> exists), writing);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /**
   * Does work that reads, checks or copies a file and then writes it, as one step: such work of
   * other threads and processes on the same file waits until it is done. Calls may be nested. Keep
   * the work short, and ask the user nothing in it.
   *
   * @throws InputException if the folder cannot be written, or stays busy for half a minute
   */
  public static <T> T exclusively(Path file, Supplier<T> work) {
    refuseFolder(file);
    try {
      return FolderLock.holding(target(file).getParent(), LONGEST_WAIT, work);
    } catch (FolderLock.Busy e) {
      throw new InputException(
              Location.of(file.toString()),
              "Another Folga is saving in this folder, and has not finished.",
              "Nothing was changed. Let it finish or end it, then save again.")
          .coded("folder-busy");
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /**
   * Copies a file to the first free name of {@code NAME.1.bak}, {@code NAME.2.bak} and so on. The
   * copy is as private as the file, also while it is written.
   *
   * @return the copy, or nothing if the file is absent or empty
   */
  public static Optional<Path> backUp(Path file) {
    return Files.isRegularFile(file) && file.toFile().length() > 0
        ? Optional.of(exclusively(file, () -> copyToFreeName(file)))
        : Optional.empty();
  }

  /** Deletes a backup that is certain to hold the same as its file, and tells whether it did. */
  public static boolean discardIfEqual(Path backup, Path file) {
    try {
      return Files.mismatch(file, backup) < 0 && Files.deleteIfExists(backup);
    } catch (IOException inDoubt) {
      return false;
    }
  }

  private static Path copyToFreeName(Path file) {
    for (int number = 1; ; number++) {
      Path copy = file.resolveSibling(file.getFileName() + "." + number + ".bak");
      if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
        try {
          replace(copy, Optional.of(file), out -> out.write(read(file, InputStream::readAllBytes)));
        } catch (IOException e) {
          throw unwritable(copy, e);
        }
        return copy;
      }
    }
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  /** Writes through a draft, which gets the permissions of the original if there is one. */
  private static void replace(Path target, Optional<Path> original, Writing writing)
      throws IOException {
    Path draft =
        target.resolveSibling(
            ".folga-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    draft.toFile().deleteOnExit(); // Ctrl-C runs no finally block.
    try {
      if (original.isPresent()) {
        Permissions.createAsPrivateAs(original.get(), draft);
      } else {
        Files.createFile(draft);
      }
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS))) {
        writing.to(out);
      }
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      if (original.isPresent()) {
        Permissions.copy(original.get(), draft);
      }
      rename(target, FIRST_PAUSE, () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Windows refuses to replace a file that is open, which it often is for a moment only. */
  static void rename(Path target, Duration firstPause, Renaming renaming) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        renaming.run();
        return;
      } catch (NoSuchFileException | AtomicMoveNotSupportedException lasting) {
        throw lasting;
      } catch (FileSystemException refusal) {
        if (attempt == RENAMINGS) {
          throw new InputException(
                  Location.of(target.toString()),
                  "The file cannot be replaced: "
                      + reason(refusal)
                      + ". Another program, such as a viewer or a virus scanner, may hold it open.",
                  "Nothing was changed. Close it there and try again, or choose another name.")
              .coded("file-held");
        }
        LockSupport.parkNanos(firstPause.toNanos() << (attempt - 1));
      }
    }
  }

  private static InputException unwritable(Path file, IOException failure) {
    return new InputException(
        Location.of(file.toString()),
        "The file cannot be written: " + reason(failure) + ".",
        "Nothing was changed. Choose a folder that exists, has room, and that you may write in.");
  }

  private static void refuseFolder(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(Location.of(file.toString()), "This is a folder.", "Name a file.");
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : failure.getMessage();
  }
}
