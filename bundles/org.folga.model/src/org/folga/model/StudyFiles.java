package org.folga.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.UserFiles;
import org.folga.model.internal.StudyResource;

/** Loads and saves studies as XMI. Loading reads the one file and nothing that it refers to. */
public final class StudyFiles {

  /** The ending of a study's file name. */
  public static final String EXTENSION = ".folga";

  private StudyFiles() {}

  /** Whether a file is named like a study. */
  public static boolean isStudy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /**
   * Loads a study, which comes in an EMF resource of its own.
   *
   * @throws InputException if the file is unreadable, damaged, or from a newer Folga
   */
  public static Study load(Path file) {
    return UserFiles.read(file, in -> read(in, Location.of(file.toString())));
  }

  /** Like {@link #load}, from a stream whose origin the location names. */
  public static Study read(InputStream in, Location origin) throws IOException {
    try {
      return Studies.identify(StudyResource.read(in));
    } catch (InputException e) {
      throw e.at(origin);
    }
  }

  /**
   * Saves a study atomically: the file holds either the old study or the new one. To save a study
   * that was read from the same file, use {@link StudyOrigin#update}.
   *
   * @throws InputException if the file cannot be written
   */
  public static void save(Study study, Path file) {
    StudyOrigin.save(study, file);
  }

  /** Writes a study to a stream, in the same bytes for the same study. */
  public static void write(Study study, OutputStream out) throws IOException {
    StudyResource.write(Studies.identify(study), out);
  }
}
