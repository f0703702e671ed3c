package org.folga.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import org.folga.core.InputException;
import org.folga.model.manufacturing.Machine;
import org.folga.model.manufacturing.ManufacturingFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyOriginTest {
  @TempDir private Path folder;

  @Test
  void aChangeByAnotherProgramIsSeenEvenWithTheSameSizeAndTime() throws IOException {
    Path file = folder.resolve("a.folga");
    StudyOrigin origin = StudyOrigin.save(Studies.create("one"), file);
    assertEquals(origin, StudyOrigin.load(file).origin());
    FileTime time = Files.getLastModifiedTime(file);
    Files.setLastModifiedTime(
        Files.writeString(file, Files.readString(file).replace("\"one\"", "\"two\"")), time);

    assertTrue(origin.update(Studies.create("mine")).isEmpty());
    assertEquals("two", StudyFiles.load(file).getName());
  }

  @Test
  void aFileThatWasOnlyTouchedIsUpdated() throws IOException {
    Path file = folder.resolve("a.folga");
    StudyOrigin origin = StudyOrigin.save(Studies.create("one"), file);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));

    assertTrue(origin.update(Studies.create("mine")).isPresent());
    assertEquals("mine", StudyFiles.load(file).getName());
  }

  @Test
  void aStudyFromAnOldCodePageKeepsEveryCharacterWhenItIsSaved() throws IOException {
    Path file = folder.resolve("a.folga");
    StudyFiles.save(Studies.create("Ø20"), file);
    Files.writeString(
        file,
        Files.readString(file).replace("UTF-8", "windows-1252"),
        Charset.forName("windows-1252"));
    Study study = StudyFiles.load(file);
    study.setName(study.getName() + " at 3σ");
    StudyFiles.save(study, file);

    assertEquals("Ø20 at 3σ", StudyFiles.load(file).getName());
  }

  @Test
  void entriesThatArePublishedAtOnceAllReachTheLibrary() throws InterruptedException {
    Path file = folder.resolve("shop.folga");
    List<Thread> users =
        IntStream.range(0, 8).mapToObj(user -> new Thread(() -> publish(user, file))).toList();
    users.forEach(Thread::start);
    for (Thread user : users) {
      user.join();
    }
    assertEquals(8, StudyFiles.load(file).getMachines().size());
  }

  private void publish(int user, Path library) {
    Study study = Studies.create("study");
    Machine machine = ManufacturingFactory.eINSTANCE.createLathe();
    machine.setName("lathe " + user);
    study.getMachines().add(machine);
    Path file = folder.resolve(user + ".folga");
    Libraries.publish(Libraries.attach(study, file, library), file, machine);
  }

  @Test
  void anEntryThatAnotherStudyHasChangedIsNotOverwrittenUntilItIsTakenOver() {
    Path shop = folder.resolve("shop.folga");
    Path file = folder.resolve("s.folga");
    publish(1, shop);
    Study mine = Studies.create("mine");
    Library myLibrary = Libraries.attach(mine, file, shop);
    Library theirLibrary = Libraries.attach(Studies.create("theirs"), file, shop);
    var myLathe = (Machine) Libraries.link(myLibrary, StudyFiles.load(shop).getMachines().get(0));
    var theirLathe =
        (Machine) Libraries.link(theirLibrary, StudyFiles.load(shop).getMachines().get(0));
    for (double holds : List.of(0.02, 0.01)) {
      theirLathe.setHolds(holds);
      Libraries.publish(theirLibrary, file, theirLathe);
    }

    myLathe.setNote("overhauled");
    assertThrows(InputException.class, () -> Libraries.publish(myLibrary, file, myLathe));
    Libraries.refresh(mine, file);
    myLathe.setNote("overhauled");
    Libraries.publish(myLibrary, file, myLathe);

    Machine saved = StudyFiles.load(shop).getMachines().get(0);
    assertEquals(0.01, saved.getHolds());
    assertEquals("overhauled", saved.getNote());
  }
}
