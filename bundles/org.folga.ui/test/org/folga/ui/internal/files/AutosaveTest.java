package org.folga.ui.internal.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.folga.model.StudyOrigin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutosaveTest {
  @TempDir Path folder;

  @Test
  void aCopyIsOfferedOnlyOnceItsOwnerIsGoneAndRemembersItsFile() throws IOException {
    var origin = new StudyOrigin(folder.resolve("two\nlines.folga"), "abc");
    try (Autosave own = Autosave.create(folder)) {
      own.write(new byte[] {1}, Optional.of(origin));
      assertEquals(List.of(), Autosave.abandoned(folder));
    }
    try (Autosave left = Autosave.abandoned(folder).get(0)) {
      assertEquals(Optional.of(origin), left.origin());
      left.clear();
    }
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void recentFilesAreSharedLatestFirstWithoutThoseThatAreGone() throws IOException {
    Path list = folder.resolve("recent.txt");
    List<Path> files =
        List.of(
            Files.createFile(folder.resolve("a")),
            Files.createFile(folder.resolve("b")),
            Files.createFile(folder.resolve("c")));
    files.forEach(new RecentFiles(list)::add);
    new RecentFiles(list).add(files.get(0));
    Files.delete(files.get(1));
    assertEquals(List.of(files.get(0), files.get(2)), new RecentFiles(list).files());
  }
}
