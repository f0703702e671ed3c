package org.folga.exchange;

import java.nio.file.Path;
import org.folga.core.Location;

/**
 * A file as an {@link Importer} gets it.
 *
 * @param path where it lies
 * @param content all its bytes, which the importer must not change
 * @param options what the user has decided about it
 */
public record SourceFile(Path path, byte[] content, FileOptions options) {
  /** The file, for {@link Grid.Builder} and for messages. */
  public Location origin() {
    return Location.of(path.toString());
  }
}
