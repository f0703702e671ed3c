package org.folga.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.UserFiles;

/**
 * The file that a study belongs to, by which a save can tell whether it would destroy the work of
 * another program.
 *
 * @param file its absolute path
 * @param digest the SHA-256 of what it held when this program last read or wrote it
 */
public record StudyOrigin(Path file, String digest) {
  /** A study as it was read, and where from. */
  public record Loaded(Study study, StudyOrigin origin) {}

  /**
   * Reads a study.
   *
   * @throws InputException if the file is unreadable or damaged
   */
  public static Loaded load(Path file) {
    return UserFiles.read(
        file,
        in -> {
          byte[] content = in.readNBytes((int) UserFiles.LARGEST);
          return new Loaded(
              StudyFiles.read(new ByteArrayInputStream(content), Location.of(file.toString())),
              of(file, content));
        });
  }

  /**
   * Writes a study atomically, whatever the file holds.
   *
   * @throws InputException if the file cannot be written
   */
  public static StudyOrigin save(Study study, Path file) {
    var content = new ByteArrayOutputStream();
    return UserFiles.exclusively(
        file,
        () -> {
          UserFiles.write(
              file,
              out -> {
                StudyFiles.write(study, content);
                content.writeTo(out);
              });
          return of(file, content.toByteArray());
        });
  }

  /**
   * Writes a study to this file unless that now holds something else. No other Folga can save
   * between the check and the writing.
   *
   * @return the new origin, or nothing if the file was changed and so was left alone
   * @throws InputException if the file cannot be read or written
   */
  public Optional<StudyOrigin> update(Study study) {
    return UserFiles.exclusively(
        file, () -> wasChangedElsewhere() ? Optional.empty() : Optional.of(save(study, file)));
  }

  private boolean wasChangedElsewhere() {
    return Files.isRegularFile(file)
        && !equals(UserFiles.read(file, in -> of(file, in.readAllBytes())));
  }

  private static StudyOrigin of(Path file, byte[] content) {
    try {
      return new StudyOrigin(
          absolute(file),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Dropping "link/.." from a path would make it name another file. */
  private static Path absolute(Path file) {
    Path plain = file.toAbsolutePath().normalize();
    try {
      return Files.isSameFile(plain, file) ? plain : file.toAbsolutePath();
    } catch (IOException absent) {
      return file.toAbsolutePath();
    }
  }
}
