package org.folga.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The classes of a few commands, parsed and verified, for Java to map at the next start.
 *
 * <p>The start script names the folder, and uses what it finds there. Java checks each class
 * against the archive, so one that is out of date is only slower. Beside it lies the {@link
 * ClassPathCopy} that it was made from.
 */
record ClassArchive(Path folder, ClassPathCopy classPath) {
  /** The argument that makes the archive. */
  static final String PREPARE = "--prepare";

  /** The system property of the run whose classes are archived. */
  static final String REHEARSAL = "folga.rehearsal";

  private static final String FOLDER = "folga.classArchive";

  /** The archive that the start script named, if it did. */
  static Optional<ClassArchive> of(ClassPathCopy classPath) {
    return Optional.ofNullable(System.getProperty(FOLDER))
        .filter(name -> !name.contains(File.pathSeparator))
        .map(name -> new ClassArchive(Path.of(name).toAbsolutePath(), classPath));
  }

  /** Commands that between them load what most commands do. */
  static List<List<String>> rehearsal(Installation installation) {
    Path examples = installation.root().resolve("examples");
    return List.of(
        List.of("stack", examples.resolve("motor.csv").toString(), "--min", "0"),
        List.of("stack", examples.resolve("end-play.csv").toString(), "--samples", "0"),
        List.of("spc", examples.resolve("pin-process.csv").toString(), "--size", "12 h9"),
        List.of("fit", "25 H7/g6"),
        List.of("run", examples.resolve("motor.folga").toString(), "--json"),
        List.of("--help"));
  }

  /** Has another process make the archive, unless that was tried for this Java and product. */
  void makeLaterIfStale() {
    try {
      if (claim()) {
        java(
            classPath.installation().framework(),
            "-D" + FOLDER + "=" + folder,
            Main.class.getName(),
            PREPARE);
      }
    } catch (IOException unwritable) {
      // The command has done its work, and the next one will merely be as slow.
      return;
    }
  }

  /** Makes the archive. Each file takes its place whole, since commands may start meanwhile. */
  void make() throws IOException, InterruptedException, LaunchException {
    claim();
    Path scratch = folder.resolve(ProcessHandle.current().pid() + ".part");
    try {
      Path framework = classPath.write(folder, scratch);
      Process rehearsal =
          java(
              framework,
              "-XX:ArchiveClassesAtExit=" + scratch,
              "-D" + REHEARSAL + "=true",
              Main.class.getName());
      if (rehearsal.waitFor() != 0 || !Files.exists(scratch)) {
        throw new LaunchException("this Java cannot archive classes. Folga works without that.");
      }
      Files.move(scratch, folder.resolve("classes.jsa"), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(scratch);
    }
  }

  /** Records what the archive is for, and tells whether that is news. */
  private boolean claim() throws IOException {
    String fingerprint = classPath.stamp();
    Path record = folder.resolve("fingerprint");
    if (Files.exists(record) && Files.readString(record).equals(fingerprint)) {
      return false;
    }
    Files.createDirectories(folder);
    Files.writeString(record, fingerprint);
    return true;
  }

  private Process java(Path framework, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of("-cp", classPath.installation().launcher() + File.pathSeparator + framework));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }
}
