package org.folga.exchange.internal.format;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.folga.core.InputException;
import org.folga.core.Location;
import org.folga.core.UserFiles;
import org.folga.exchange.FileOptions;
import org.folga.exchange.Grid;
import org.folga.exchange.Importer;
import org.folga.exchange.SourceFile;

/** Hands a file to the importer of its format. */
public final class SheetFiles {
  private SheetFiles() {}

  /**
   * Reads a file by the first importer that claims its extension and its content. Any other file is
   * read as a workbook or as text, whichever it is.
   *
   * @throws InputException if the file is unreadable, too large, or no table
   */
  public static List<Grid> read(Path file, Collection<Importer> importers, FileOptions options) {
    try {
      return UserFiles.read(
          file,
          in -> {
            byte[] content = in.readNBytes((int) UserFiles.LARGEST + 1);
            if (content.length > UserFiles.LARGEST) {
              throw new InputException(
                  Location.of(file.toString()),
                  "The input is larger than " + (UserFiles.LARGEST >> 20) + " MB.",
                  "Split it.");
            }
            return importer(file, content, importers).read(new SourceFile(file, content, options));
          });
    } catch (InputException e) {
      throw e.coded("unreadable-file");
    }
  }

  private static Importer importer(Path file, byte[] content, Collection<Importer> importers) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return importers.stream()
        .filter(importer -> claims(importer, name, content))
        .findFirst()
        .or(
            () ->
                Importer.standard().stream()
                    .filter(importer -> importer.recognises(content))
                    .findFirst())
        .orElseThrow();
  }

  /** An added importer that fails on being asked must not keep the others from their files. */
  private static boolean claims(Importer importer, String fileName, byte[] content) {
    try {
      return importer.extensions().stream().anyMatch(fileName::endsWith)
          && importer.recognises(content);
    } catch (RuntimeException | LinkageError faulty) {
      return false;
    }
  }
}
