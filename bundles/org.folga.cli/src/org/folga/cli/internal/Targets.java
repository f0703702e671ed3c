package org.folga.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.Problem;
import org.folga.model.StudyFiles;
import org.folga.report.Report;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The files that a command line asks to have written, and the care taken of what they replace. */
final class Targets {
  private static final List<String> STUDY_OPTIONS = List.of("--save", "--apply");

  /** The files that the command works on. */
  private final List<Path> subjects = new ArrayList<>();

  /** Those that it only consults, such as a library. */
  private final List<Path> inputs = new ArrayList<>();

  private final List<Path> studies = new ArrayList<>();

  private final Optional<StudySaver> saver;

  private Targets(CommandSpec command) {
    saver =
        Stream.concat(Stream.of(command), command.mixins().values().stream())
            .map(CommandSpec::userObject)
            .filter(StudySaver.Owner.class::isInstance)
            .map(owner -> ((StudySaver.Owner) owner).saver())
            .findFirst();
  }

  /** Refuses, before any long work, a file that could not or should not be written. */
  static Targets checked(ParseResult parsed, List<Path> reports) {
    var targets = new Targets(parsed.commandSpec());
    parsed.matchedArgs().stream().distinct().forEach(targets::sort);
    for (Path report : reports) {
      requireFolder(report);
      if (Stream.of(targets.subjects, targets.inputs, targets.studies)
          .flatMap(List::stream)
          .anyMatch(other -> isSame(other, report))) {
        throw new InputException(
            Location.of(report.toString()),
            "The report would replace a file that this command uses.",
            "Give it another name.");
      }
    }
    return targets;
  }

  static boolean isSame(Path one, Path other) {
    try {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
          || Files.isSameFile(one, other);
    } catch (IOException absent) {
      return false;
    }
  }

  /**
   * Runs a command. Where it replaces a study other than the one that it read, the old one is kept
   * beside it. Folga's own commands see to that as they save. For that of an add-on, which saves in
   * its own way, the copy is made before it starts.
   */
  Report keepingOldStudies(Supplier<Report> command) {
    return saver.isPresent()
        ? command.get().noting(saver.get().notes())
        : keeping(studies.stream().filter(study -> !isSubject(study)).toList(), command);
  }

  private static Report keeping(List<Path> files, Supplier<Report> command) {
    if (files.isEmpty()) {
      return command.get();
    }
    List<Report> reports = new ArrayList<>();
    Optional<Problem> note =
        StudySaver.keepingOld(
            files.get(0), () -> reports.add(keeping(files.subList(1, files.size()), command)));
    return reports.get(0).noting(note.stream().toList());
  }

  private void sort(ArgSpec argument) {
    String name = argument instanceof OptionSpec option ? option.longestName() : "";
    Object value = argument.getValue();
    if (STUDY_OPTIONS.contains(name) && value instanceof Path study) {
      addStudy(name, study);
    } else if (!"--report".equals(name)) {
      (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
          .filter(Path.class::isInstance)
          .map(Path.class::cast)
          .forEach(argument.isPositional() ? subjects::add : inputs::add);
    }
  }

  private void addStudy(String option, Path study) {
    Location location = Location.of(option + " " + study);
    if (!StudyFiles.isStudy(study)) {
      throw new InputException(location, "This is not the name of a study.", "End it in .folga.");
    }
    if (studies.stream().anyMatch(other -> isSame(other, study))) {
      throw new InputException(
          location, "Two options would write this file.", "Give each a name of its own.");
    }
    requireFolder(study);
    studies.add(study);
  }

  private static void requireFolder(Path file) {
    if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw new InputException(
          Location.of(file.toString()),
          "Its folder does not exist.",
          "Create it, or name another.");
    }
  }

  private boolean isSubject(Path study) {
    return subjects.stream().anyMatch(subject -> isSame(subject, study));
  }
}
