package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final int SAVES = 40;

  @TempDir private Path folder;

  /** Another process, which says when it is ready, and goes on when its input ends. */
  static final class Rival {
    private Rival() {}

    public static void main(String[] arguments) {
      Path file = Path.of(arguments[1]);
      if ("hold".equals(arguments[0])) {
        UserFiles.exclusively(file, Rival::await);
      } else {
        await();
        IntStream.range(0, SAVES).forEach(save -> addOneByte(file));
      }
    }

    static int addOneByte(Path file) {
      return UserFiles.exclusively(
          file,
          () -> {
            int length = UserFiles.read(file, InputStream::readAllBytes).length;
            UserFiles.write(file, out -> out.write(new byte[length + 1]));
            return length;
          });
    }

    private static int await() {
      System.out.println();
      try {
        return System.in.read();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static Process start(String task, Path file) throws IOException, URISyntaxException {
    Process rival =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                home(Rival.class) + File.pathSeparator + home(UserFiles.class),
                Rival.class.getName(),
                task,
                file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    rival.getInputStream().read();
    return rival;
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void processesAndThreadsThatSaveAtOnceLoseNothingAndLeaveNothing() throws Exception {
    Path file = Files.createFile(folder.resolve("study"));
    List<Process> rivals = List.of(start("add", file), start("add", file));
    for (Process rival : rivals) {
      rival.getOutputStream().close();
    }
    IntStream.range(0, SAVES).parallel().forEach(save -> Rival.addOneByte(file));
    for (Process rival : rivals) {
      assertEquals(0, rival.waitFor());
    }
    assertEquals(3 * SAVES, Files.size(file));
    assertArrayEquals(new String[] {"study"}, folder.toFile().list());
  }

  @Test
  void theLockEndsWithAProcessThatIsKilled() throws Exception {
    Path file = Files.createFile(folder.resolve("study"));
    Process rival = start("hold", file);
    try {
      assertThrows(FolderLock.Busy.class, () -> FolderLock.holding(folder, Duration.ZERO, () -> 0));
    } finally {
      rival.toHandle().destroyForcibly();
      rival.waitFor();
    }
    Rival.addOneByte(file);
    assertEquals(1, Files.size(file));
    assertArrayEquals(new String[] {"study"}, folder.toFile().list());
  }
}
