package org.folga.core;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one thread of one process at a time save in a folder.
 *
 * <p>The lock is the system's, so it ends with its process, however that ends. It is held on an
 * empty file, since a lock on the saved file would stay behind on the content that is replaced. The
 * holder deletes that file, so whoever gets the lock must check that its file still has the name.
 */
final class FolderLock implements Closeable {
  static final String NAME = ".folga-saving.lock";

  private static final Duration PAUSE = Duration.ofMillis(10);

  /** The system's locks belong to a whole process, so its threads take turns here. */
  private static final ReentrantLock THREADS = new ReentrantLock();

  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;

  /** All stay open: closing any channel of a file would release the lock on it. */
  private final List<FileChannel> channels = new ArrayList<>();

  /** Another process kept the lock for longer than this one would wait. */
  static final class Busy extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private FolderLock(Path file) {
    this.file = file;
  }

  /** Does some work with the lock of a folder, which the thread may hold already. */
  static <T> T holding(Path folder, Duration patience, Supplier<T> work) throws IOException {
    Path file = folder.toRealPath().resolve(NAME);
    THREADS.lock();
    try {
      if (!HELD.add(file)) {
        return work.get();
      }
      try (var lock = new FolderLock(file)) {
        return lock.around(patience, work);
      } finally {
        HELD.remove(file);
      }
    } finally {
      THREADS.unlock();
    }
  }

  private <T> T around(Duration patience, Supplier<T> work) throws IOException {
    long start = System.nanoTime();
    while (!tryToTake()) {
      close();
      if (System.nanoTime() - start > patience.toNanos()) {
        throw new Busy();
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    try {
      return work.get();
    } finally {
      file.toFile().delete(); // If it stays, it stops nobody.
    }
  }

  private boolean tryToTake() throws IOException {
    try {
      create();
      FileChannel channel = open();
      try {
        if (channel.tryLock() == null) {
          return false;
        }
      } catch (IOException noLocksOnThisDrive) {
        return true; // A drive without locks must still take a save.
      }
      return isLockedHere(open());
    } catch (NoSuchFileException | AccessDeniedException e) {
      if (!Files.isWritable(file.getParent())) {
        throw e;
      }
      return false; // Its holder is creating or deleting it.
    }
  }

  /** Whoever may save in the folder must be able to wait for the lock. */
  private void create() throws IOException {
    try {
      Files.createFile(file);
    } catch (FileAlreadyExistsException heldOrLeft) {
      return;
    }
    Permissions.shareLikeItsFolder(file);
  }

  private FileChannel open() throws IOException {
    FileChannel channel = FileChannel.open(file, WRITE, NOFOLLOW_LINKS);
    channels.add(channel);
    return channel;
  }

  /** Java refuses a second lock on a file that it has locked, which tells that it is that file. */
  private static boolean isLockedHere(FileChannel channel) throws IOException {
    try {
      channel.tryLock();
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    while (!channels.isEmpty()) {
      channels.remove(0).close();
    }
  }
}
