package org.folga.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UserFilesTest {

  @TempDir private Path folder;

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("study"), "old");
    var failure =
        assertThrows(
            InputException.class,
            () ->
                UserFiles.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }));
    assertTrue(failure.getMessage().contains("No space left on device"));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsOfItsTargetAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("study"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    UserFiles.write(link, out -> out.write('n'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("n", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aMissingFileIsNamed() {
    Path file = folder.resolve("absent.csv");
    assertEquals(
        file + ": There is no such file. Check its name and folder.",
        assertThrows(InputException.class, () -> UserFiles.read(file, InputStream::read))
            .getMessage());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPrivateFileStaysPrivateInItsDraftAndItsBackup() throws IOException {
    Path file = Files.writeString(folder.resolve("study"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path backup = UserFiles.backUp(file).orElseThrow();
    List<String> modes = new ArrayList<>();
    UserFiles.write(
        file,
        out -> {
          for (String name : folder.toFile().list()) {
            modes.add(
                PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))));
          }
        });
    assertEquals(List.of("rw-------", "rw-------", "rw-------"), modes);
    assertEquals("old", Files.readString(backup));
  }

  @Test
  void aFileThatIsHeldForAMomentIsReplacedAfterwards() throws IOException {
    var attempts = new AtomicInteger();
    UserFiles.rename(
        folder,
        Duration.ZERO,
        () -> {
          if (attempts.incrementAndGet() < 3) {
            throw new AccessDeniedException("study");
          }
        });
    assertEquals(3, attempts.get());
  }

  @Test
  void aFileThatStaysHeldIsRefusedWithThatCause() {
    var failure =
        assertThrows(
            InputException.class,
            () ->
                UserFiles.rename(
                    folder,
                    Duration.ZERO,
                    () -> {
                      throw new AccessDeniedException("study");
                    }));
    assertTrue(failure.getMessage().contains("a viewer or a virus scanner"));
  }
}
