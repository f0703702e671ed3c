package org.folga.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.folga.cli.internal.Components.Ending;
import org.folga.core.InputException;
import org.folga.model.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class TargetsTest {
  @TempDir private Path folder;
  private Path study;
  private String first;

  /** Runs a line in which each word that starts with a slash is a file of the test's folder. */
  private Ending folga(String line) {
    return Components.folga(
        Stream.of((line + " --samples 0").split(" "))
            .map(word -> word.startsWith("/") ? folder + word : word)
            .toList());
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @BeforeEach
  void saveAStudy() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "name,size\na,10 ±0.1");
    folga("stack /t.csv --save /s.folga");
    study = folder.resolve("s.folga");
    first = Files.readString(study);
  }

  @Test
  void eachStudyThatIsReplacedIsKept() throws IOException {
    Ending ending = folga("stack /t.csv --min 9 --save /s.folga");
    folga("stack /t.csv --min 8 --save /s.folga");

    assertTrue(ending.err().contains("kept as s.folga.1.bak"), ending.err());
    assertEquals(first, Files.readString(folder.resolve("s.folga.1.bak")));
    assertEquals(List.of("s.folga", "s.folga.1.bak", "s.folga.2.bak", "t.csv"), files());
  }

  @Test
  void noCopyIsLeftByTheSameStudyAFailureOrAnUpdate() throws IOException {
    folga("stack /t.csv --save /s.folga");
    folga("stack /absent.csv --save /s.folga");
    folga("stack /s.folga --min 9 --save /s.folga");

    assertNotEquals(first, Files.readString(study));
    assertEquals(List.of("s.folga", "t.csv"), files());
  }

  @Test
  void aStudyThatChangedSinceItWasReadIsNotOverwritten() throws IOException {
    TableFlags flags = CommandLine.populateCommand(new TableFlags(), "--save", study.toString());
    Study opened = flags.load(study).study();
    FileTime time = Files.getLastModifiedTime(study);
    String theirs = first.replace("10", "11");
    Files.setLastModifiedTime(Files.writeString(study, theirs), time);

    assertThrows(InputException.class, () -> flags.save(opened));
    assertEquals(theirs, Files.readString(study));
  }

  @Test
  void aStudyThatAppearsWhileTheCommandRunsIsKept() throws IOException {
    Path file = folder.resolve("new.folga");
    TableFlags flags = CommandLine.populateCommand(new TableFlags(), "--save", file.toString());
    Study opened = flags.load(study).study();
    Files.writeString(file, "theirs");
    flags.save(opened);

    assertEquals(first, Files.readString(file));
    assertEquals("theirs", Files.readString(folder.resolve("new.folga.1.bak")));
  }

  @Test
  void aSizeThatIsSavedKeepsTheStudyThatItReplaces() throws IOException {
    Ending ending = Components.folga(List.of("tolerance", "25 g6", "--save", study.toString()));

    assertTrue(ending.err().contains("kept as s.folga.1.bak"), ending.err());
    assertEquals(List.of("s.folga", "s.folga.1.bak", "t.csv"), files());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stack /t.csv --save /t.csv                       | 2 | End it in .folga
          stack /t.csv --report /no/r.html                 | 2 | Its folder does not exist
          allocate /t.csv --save /n.folga --apply /n.folga | 2 | Two options would write
          stack /s.folga --sheet 2                         | 2 | go with a table
          run /t.csv                                       | 2 | such as folga stack
          /t.csv                                           | 2 | a command must come first
          stack /t.csv --check                             | 0 | nothing was checked
          """)
  void aSlipIsNamedAndWritesNothing(String line, int status, String expected) throws IOException {
    Ending ending = folga(line);

    assertEquals(status, ending.status());
    assertTrue(ending.err().contains(expected), ending.err());
    assertEquals(List.of("s.folga", "t.csv"), files());
  }
}
